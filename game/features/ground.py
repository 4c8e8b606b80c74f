"""The ground and the water at many places at once: `World.ground` and `World.water_at` for arrays."""

import numpy as np

from ..maths.exact import Mask, root
from ..maths.grids import Floats, sample, within
from ..world.world import World

_LEVEL_M = 0.02


def ground_at(world: World, x: Floats, z: Floats) -> tuple[Floats, Floats]:
    """The height and the slope of the triangle under each place."""
    size = len(world.heights)
    across = within(x / world.cell_m, 0, size - 1)
    down = within(z / world.cell_m, 0, size - 1)
    column = np.minimum(across.astype(np.intp), size - 2)
    row = np.minimum(down.astype(np.intp), size - 2)
    east, south = across - column, down - row
    heights = world.heights.ravel()
    index = row * size + column
    upper = east >= south
    north_west = heights.take(index).astype(np.float64)
    south_east = heights[size + 1 :].take(index).astype(np.float64)
    corner = heights.take(index + np.where(upper, 1, size)).astype(np.float64)
    rise_east = np.where(upper, corner - north_west, south_east - corner)
    rise_south = np.where(upper, south_east - corner, corner - north_west)
    slope = root(rise_east * rise_east + rise_south * rise_south) / world.cell_m
    return north_west + rise_east * east + rise_south * south, slope


def water_at(world: World, x: Floats, z: Floats) -> Floats:
    return sample(world.water, z / world.cell_m, x / world.cell_m)


def is_still(world: World, levels: Floats) -> Mask:
    """Whether water at these levels is the sea or a lake, and no river."""
    still = np.abs(levels) < _LEVEL_M
    for lake in world.lakes:
        still |= np.abs(levels - lake.level_m) < _LEVEL_M
    return still


def lengths(east: Floats, south: Floats) -> Floats:
    return root(east * east + south * south)
