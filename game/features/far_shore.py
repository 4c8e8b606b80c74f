"""The far shore: the island that comes after this one, and where its light shows."""

from dataclasses import dataclass
from itertools import count

from ..codes.seeds import seed_from
from ..codes.spec import WorldSpec
from ..geometry.exact_angles import exact_direction_of
from ..maths.exact import bearing_deg, key_of
from ..world.world import World
from ..worldgen.common.climates import choose_climate
from ..worldgen.island.landforms import choose_landform
from .once import once_per_land

BEYOND_THE_EDGE_M = 900.0


@dataclass(frozen=True)
class FarShore:
    spec: WorldSpec
    heading_deg: float
    """From the middle of this world."""
    x: float
    """This and the next are of its light, which is outside this world."""
    z: float


@once_per_land
def far_shore_of(world: World) -> FarShore:
    """It lies off the landing, where the round trip ends and a boat waits."""
    middle_m = world.extent_m / 2
    heading_deg = bearing_deg(world.spawn.x - middle_m, world.spawn.z - middle_m)
    east, south = exact_direction_of(heading_deg)
    away_m = middle_m / max(abs(east), abs(south)) + BEYOND_THE_EDGE_M
    return FarShore(_next_island(world), heading_deg, middle_m + east * away_m, middle_m + south * away_m)


def _next_island(world: World) -> WorldSpec:
    """The first of a series of seeds whose landform and climate are both new."""
    seeds = (seed_from("far shore", world.spec.seed, number) for number in count())
    return WorldSpec(next(seed for seed in seeds if _is_unlike(seed, world)))


def _is_unlike(seed: str, world: World) -> bool:
    key = key_of(seed)
    landform = choose_landform(key)
    return landform != world.landform and choose_climate(key, landform) != world.climate
