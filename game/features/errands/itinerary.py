"""Itinerary: where an errand begins, and where it leads."""

from dataclasses import dataclass
from typing import NamedTuple


class Station(NamedTuple):
    """A place that an errand needs, and the way that it faces."""

    x: float
    y: float
    z: float
    heading_deg: float = 0.0


@dataclass(frozen=True)
class Itinerary:
    start: Station
    """Beside a path. What a granted wish changes stands here."""
    goals: tuple[Station, ...]
    """To be reached in this order."""
    landmark: int | None = None
    """One that its clue names or shows."""
    species: str = ""
    """The id of one that it is about."""
    friend: str = ""
    """The id of an islander to whom something is carried."""
