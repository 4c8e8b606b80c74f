"""Where on an island each kind of animal could live. The same bits on every machine, as `exact.py` asks."""

from dataclasses import dataclass
from enum import Enum

import numpy as np

from ..maths.exact import Mask
from ..maths.grids import Floats, coordinates, grow, sample
from ..world.world import Cover, World
from .once import once_per_land

_SPACING_M = 8.0
_MOST_POINTS = 257
_GENTLE_SLOPE, _CRAG_SLOPE, _BEACH_SLOPE = 0.75, 1.0, 0.4
_DRY_M = 0.1
_POND_DEPTH_M, _SEA_DEPTH_M, _OPEN_SEA_DEPTH_M = 0.4, 2.5, 7.0
_LEVEL_M = 0.02
_OPEN_SEA_POINTS = 4  # the open sea begins this many points from any shallows
_BORDER_POINTS = 2


class Habitat(Enum):
    MEADOW = "meadow"
    WOODS = "woods"
    CRAGS = "crags"
    BANK = "bank"
    """Beside a river or a lake."""
    LAKE = "lake"
    SHORE = "shore"
    SEA = "sea"
    OPEN_SEA = "open sea"


@dataclass(frozen=True, eq=False)
class HabitatMap:
    spacing_m: float
    """Point [row, column] lies at x = column * spacing_m, z = row * spacing_m."""
    masks: dict[Habitat, Mask]


@once_per_land
def habitats_of(world: World) -> HabitatMap:
    size = min(int(world.extent_m / _SPACING_M) + 1, _MOST_POINTS)
    spacing_m = world.extent_m / (size - 1)
    z, x = np.broadcast_arrays(*(line * spacing_m for line in coordinates(size)))

    def read(grid: Floats, east_m: float = 0.0, south_m: float = 0.0) -> Floats:
        return sample(grid, (z + south_m) / world.cell_m, (x + east_m) / world.cell_m)

    ground, water = read(world.heights), read(world.water)
    rise_east, rise_south = read(world.heights, east_m=1) - ground, read(world.heights, south_m=1) - ground
    slope_squared = rise_east * rise_east + rise_south * rise_south
    lines = np.arange(size, dtype=np.int64) * (len(world.cover) - 1) // (size - 1)
    cover = world.cover[lines][:, lines]

    def covered(*kinds: Cover) -> Mask:
        return np.isin(cover, kinds)

    def no_steeper_than(slope: float) -> Mask:
        return (depth_m < -_DRY_M) & (slope_squared < slope * slope)

    depth_m = water - ground
    fresh, salt = covered(Cover.RIVER_BED), covered(Cover.SEA_BED)
    still = fresh & (depth_m > _POND_DEPTH_M) & (np.abs(read(world.water, 3, 3) - water) < _LEVEL_M)
    high_ground = covered(Cover.HEATH, Cover.SCREE, Cover.SNOW) | grow(covered(Cover.ROCK))
    masks = {
        Habitat.MEADOW: no_steeper_than(_GENTLE_SLOPE) & covered(Cover.GRASS, Cover.MEADOW, Cover.HEATH),
        Habitat.WOODS: no_steeper_than(_GENTLE_SLOPE) & covered(Cover.FOREST),
        Habitat.CRAGS: no_steeper_than(_CRAG_SLOPE) & high_ground & ~covered(Cover.ROCK, Cover.SAND),
        Habitat.BANK: no_steeper_than(_GENTLE_SLOPE) & grow(fresh),
        Habitat.LAKE: ~grow(~still),
        Habitat.SHORE: no_steeper_than(_BEACH_SLOPE) & covered(Cover.SAND) & grow(salt, 2),
        Habitat.SEA: ~grow(~salt | (depth_m < _SEA_DEPTH_M)),
        Habitat.OPEN_SEA: ~grow(~salt | (depth_m < _OPEN_SEA_DEPTH_M), _OPEN_SEA_POINTS),
    }
    inside = np.pad(np.ones((size - 2 * _BORDER_POINTS,) * 2, dtype=bool), _BORDER_POINTS)
    return HabitatMap(spacing_m, {habitat: mask & inside for habitat, mask in masks.items()})
