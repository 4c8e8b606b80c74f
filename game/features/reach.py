"""Reach: where a walker can get to from the footpaths, without climbing."""

import numpy as np
from numpy.typing import NDArray

from ..maths.exact import Mask
from ..maths.grids import Floats, enlarge, regions
from ..world.world import MAX_WALK_SLOPE, SWIM_DEPTH_M, World
from .once import once_per_world
from .paths.effort import grid_side
from .paths.network import Network


def underfoot(world: World) -> tuple[Floats, Floats]:
    """The ground, and the height of a walker's or a swimmer's feet, on a grid twice as fine as homing's."""
    heights, water = (
        enlarge(grid, 4 * grid_side(world) - 3, curved=False) for grid in (world.heights, world.water)
    )
    return heights, np.maximum(heights, water - SWIM_DEPTH_M)


@once_per_world
def cliffs_of(world: World) -> Mask:
    """For each point of a grid, whether any triangle that touches it is too steep to walk."""
    _, surface = underfoot(world)
    cell_m = world.extent_m / (len(surface) - 1)
    east, south = surface[:, 1:] - surface[:, :-1], surface[1:] - surface[:-1]
    east, south = east * east, south * south
    most_rise = MAX_WALK_SLOPE * cell_m
    cells = np.pad(np.maximum(east[:-1] + south[:, 1:], east[1:] + south[:, :-1]) > most_rise * most_rise, 1)
    return cells[::2, ::2] | cells[1::2, ::2] | cells[::2, 1::2] | cells[1::2, 1::2]


@once_per_world
def patches_of(world: World) -> NDArray[np.int32]:
    """On the same grid, a number for each patch of land or water that cliffs enclose; and 0 on the cliffs."""
    return regions(~cliffs_of(world)).astype(np.int32)


class Reach:
    def __init__(self, world: World, network: Network) -> None:
        patches = patches_of(world)
        self._points_per_m = (len(patches) - 1) / world.extent_m
        on_foot = ~network.afloat
        with_a_path = np.zeros(int(patches.max()) + 1, dtype=bool)
        with_a_path[patches[self._line(network.z[on_foot]), self._line(network.x[on_foot])]] = True
        with_a_path[0] = False
        self._walkable = with_a_path[patches]

    def includes(self, x: Floats, z: Floats) -> Mask:
        """Whether these places can be walked or swum to."""
        return self._walkable[self._line(z), self._line(x)]

    def _line(self, metres: Floats) -> Floats:
        return (metres * self._points_per_m + 0.5).astype(np.int64)
