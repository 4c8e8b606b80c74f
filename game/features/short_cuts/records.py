"""What is laid for climbers, gliders and sailors."""

from dataclasses import dataclass
from enum import Enum

from ...geometry.points import Point
from ..crowding import Location
from ..errands.itinerary import Station


@dataclass(frozen=True)
class Launch:
    """A windsock beside a path, where the air rises."""

    at: Station
    """It faces the landing."""
    top_m: float
    """The air rises to this height above the sea."""
    landing: Point
    """Where a level glide from the top comes down, on the way to the beacon."""
    beacon: int
    rest_m: float
    """By the path, from the landing to the beacon."""


@dataclass(frozen=True)
class Climb:
    """Handholds, in a straight line up a cliff."""

    foot: Point
    """On a path."""
    top: Point
    holds: tuple[Station, ...]
    """From the bottom up. Each faces the rock."""


class Approach(Enum):
    """How a hideaway is reached."""

    CLIMB = "climb"
    SAIL = "sail"
    GLIDE = "glide"


class Treasure(Enum):
    """Saves know each by its value."""

    GLOVES = "gloves"
    CHART = "chart"
    SILK = "silk"


@dataclass(frozen=True)
class Hideaway:
    """Where the lamplighter left a chest: on a cliff, on stilts in the water, or under a balloon."""

    approach: Approach
    chest: Station
    seen_from: Point
    """On a path."""
    treasure: Treasure


@dataclass(frozen=True)
class ShortCuts:
    glider: Station | None
    launches: tuple[Launch, ...]
    climbs: tuple[Climb, ...]
    """Those that save a bend, and those that lead to a hideaway."""
    hideaways: tuple[Hideaway, ...]

    @property
    def places(self) -> list[Location]:
        """What stands beside the paths."""
        stations = [launch.at for launch in self.launches] + ([self.glider] if self.glider else [])
        return [(station.x, station.z) for station in stations]
