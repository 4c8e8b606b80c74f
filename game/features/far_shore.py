"""The far shore: the island that comes after this one, and where its light shows."""

from dataclasses import dataclass
from itertools import count
from typing import NamedTuple

from ..codes.seeds import seed_from
from ..codes.spec import WorldSpec
from ..geometry.exact_angles import exact_direction_of
from ..maths.exact import bearing_deg, key_of
from ..world.world import World
from ..worldgen.common.climates import choose_climate
from ..worldgen.island.landforms import choose_landform
from .once import once_per_land

BEYOND_THE_EDGE_M = 900.0


class IslandTraits(NamedTuple):
    seed: str
    landform: str
    climate: str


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
    spec = WorldSpec(island_after(traits_of(world)).seed)
    return FarShore(spec, heading_deg, middle_m + east * away_m, middle_m + south * away_m)


def traits_of(world: World) -> IslandTraits:
    return IslandTraits(world.spec.seed, world.landform, world.climate)


def traits_of_seed(seed: str) -> IslandTraits:
    """Of the island that it grows."""
    key = key_of(seed)
    landform = choose_landform(key)
    return IslandTraits(seed, landform, choose_climate(key, landform))


def island_after(island: IslandTraits) -> IslandTraits:
    """The first of a series of seeds whose landform and climate are both new."""
    others = (traits_of_seed(seed_from("far shore", island.seed, number)) for number in count())
    return next(
        each for each in others if each.landform != island.landform and each.climate != island.climate
    )
