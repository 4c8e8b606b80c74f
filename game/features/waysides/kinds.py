"""The table of waysides. A new kind is a row here and a model in `render/models/waysides.py`."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, auto

from ...maths.exact import Mask
from ...world.world import Cover
from .spots import Spots


class Whereabouts(Enum):
    BY_A_PATH = auto()
    BY_A_SEA_LANE = auto()
    OFF_THE_PATH = auto()
    UP_A_CLIFF = auto()
    OUT_AT_SEA = auto()


class Facing(Enum):
    """What it faces."""

    AWAY_FROM_THE_PATH = auto()
    VIEW = auto()
    WATER = auto()


@dataclass(frozen=True)
class WaysideKind:
    suits: Callable[[Spots], Mask] = lambda spots: spots.free
    where: Whereabouts = Whereabouts.BY_A_PATH
    facing: Facing = Facing.AWAY_FROM_THE_PATH
    room_m: float = 1.2
    """From its middle to any trunk or boulder."""
    steepest: float = 0.45
    solid_m: float = 0.0
    """The radius of what stops a walker."""
    most: int = 99
    """On one island."""

    @property
    def floats(self) -> bool:
        return self.where in (Whereabouts.BY_A_SEA_LANE, Whereabouts.OUT_AT_SEA)


_GREEN = (Cover.GRASS, Cover.MEADOW, Cover.HEATH)
_BARE = (Cover.SCREE, Cover.ROCK, Cover.SNOW, Cover.HEATH)
ROPE_SLIDE = "rope-slide"

KINDS = {
    ROPE_SLIDE: WaysideKind(lambda spots: spots.view > 0.12, steepest=0.7, most=4),
    "bench": WaysideKind(
        lambda spots: spots.has_a_view(0.1), facing=Facing.VIEW, steepest=0.55, solid_m=0.45
    ),
    "swing": WaysideKind(lambda spots: spots.has_a_view(0.04), facing=Facing.VIEW, room_m=2.6, most=6),
    "skimming-stones": WaysideKind(lambda spots: spots.by_water, facing=Facing.WATER),
    "rock-pool": WaysideKind(lambda spots: spots.by_the_sea, room_m=1.8, steepest=0.25),
    "wreck": WaysideKind(lambda spots: spots.is_on(Cover.SAND), room_m=2.4, solid_m=0.9, most=3),
    "hot-spring": WaysideKind(lambda spots: spots.height_share > 0.2, room_m=2.2, steepest=0.2, most=3),
    "camp": WaysideKind(room_m=2.6, steepest=0.3, solid_m=0.4, most=6),
    "cairn": WaysideKind(lambda spots: spots.height_share > 0.1, steepest=1.0, room_m=0.8, solid_m=0.55),
    "chimes": WaysideKind(steepest=0.8, solid_m=0.3),
    "toadstools": WaysideKind(lambda spots: spots.is_on(Cover.FOREST), steepest=0.9),
    "beehives": WaysideKind(lambda spots: spots.is_on(*_GREEN), solid_m=0.7),
    "scarecrow": WaysideKind(lambda spots: spots.is_on(*_GREEN), steepest=0.7, solid_m=0.15, most=5),
    "snowman": WaysideKind(lambda spots: spots.is_on(Cover.SNOW), steepest=0.8, solid_m=0.55),
    "sandcastle": WaysideKind(lambda spots: spots.is_on(Cover.SAND), solid_m=0.7),
    "stone-owl": WaysideKind(lambda spots: ~spots.is_on(Cover.SAND), steepest=1.3, room_m=0.6, solid_m=0.4),
    "pinwheels": WaysideKind(steepest=1.3, room_m=0.6),
    "bell-buoy": WaysideKind(where=Whereabouts.BY_A_SEA_LANE),
    "fishing-floats": WaysideKind(where=Whereabouts.BY_A_SEA_LANE),
    "sunken-mast": WaysideKind(where=Whereabouts.BY_A_SEA_LANE),
    "crystals": WaysideKind(
        lambda spots: spots.is_on(Cover.FOREST, *_BARE), Whereabouts.OFF_THE_PATH, solid_m=0.7, most=3
    ),
    "eyrie": WaysideKind(where=Whereabouts.UP_A_CLIFF, steepest=0.55, most=2),
    "raft": WaysideKind(lambda spots: spots.depth_m > 6, Whereabouts.OUT_AT_SEA, most=2),
}
