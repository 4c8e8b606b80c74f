"""LandmarkKind: all that there is to say of one kind of landmark."""

from dataclasses import dataclass
from typing import NamedTuple

from ...geometry.points import Point
from ..kind import Kind
from ..site import Site
from .pillars import BEACON, Pillar, SolidPart, solid_of
from .stairs import Stair


class Lamp(NamedTuple):
    """A lamp whose beams turn once the use of this name has started them."""

    use: str
    ahead_m: float
    up_m: float


class Beam(NamedTuple):
    lamp: Point
    heading_deg: float
    grown: float
    """From 0 to 1."""
    fall: float = 0.0
    """For each metre along it."""


@dataclass(frozen=True, eq=False, kw_only=True)
class LandmarkKind(Kind):
    """Mark its `id` with `tr_later`, because `info` shows it."""

    survey: str
    """Its measurements, for `info --json`. `journal.py` has the places that it may name."""
    sayings: tuple[str, ...]
    """What a player reads of it: one of these, marked with `tr_later`."""
    pillars: tuple[Pillar, ...]
    solids: tuple[SolidPart, ...] = ()
    """What stops a walker, if that is not simply its pillars."""
    door_ahead_m: float | None = None
    """From the beacon. The ground between the two is made level."""
    stair: Stair | None = None
    lamp: Lamp | None = None
    faces_its_beacon: bool = False
    map_share: float = 0.15
    """Its beacon reveals the map this far round it, as a share of the world's side."""
    animated_within_m: float = 160.0
    animation_reach_m: float = 30.0

    @property
    def solid_parts(self) -> tuple[SolidPart, ...]:
        """The beacon's, and then the monument's."""
        return solid_of(BEACON), *(self.solids or map(solid_of, self.pillars))


@dataclass(frozen=True)
class Monument(Site):
    """A landmark's site. Its beacon is at (x, y, z)."""

    kind: LandmarkKind
