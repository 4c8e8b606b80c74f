"""Homing: the easiest way back to a path from anywhere, on foot or by boat."""

from dataclasses import dataclass

import numpy as np

from ..maths.exact import Indices, Mask, length
from ..maths.grids import Floats, enlarge, grow
from ..world.world import World
from .far_shore import far_shore_of
from .features import features_of
from .ground import is_still
from .once import once_per_world
from .paths.effort import SAILING_DEPTH_M, UNITS_PER_M, grid_side
from .reach import cliffs_of, underfoot
from .search import BLOCKED, KINGS_STEPS, Moves, came_from, pairs, spread

_BAND = 12 * UNITS_PER_M
_THICK_M = 1.7  # a thinner solid is simply walked round

# Each is added to the cost of a metre.
_UPHILL = 2.0  # for a grade of 1
_SWIMMING = 1.0
_SLIDING = 4.0
_CLIMBING = 90.0
_MONUMENT = 30.0
_SHOALS = 3.0


@dataclass(frozen=True, eq=False)
class Homing:
    cell_m: float
    side: int
    onward: Indices
    """For each point of a grid, the next on the way. On a path it is the point itself."""

    def route_from(self, x: float, z: float) -> list[tuple[float, float]]:
        row, column = (min(max(round(value / self.cell_m), 0), self.side - 1) for value in (z, x))
        points = [row * self.side + column]
        while (further := self.onward.item(points[-1])) != points[-1]:
            points.append(further)
        return [(point % self.side * self.cell_m, point // self.side * self.cell_m) for point in points]


@once_per_world
def homing_on_foot(world: World) -> Homing:
    return _on_foot(world, is_outward=False)


@once_per_world
def homing_from_the_paths(world: World) -> Homing:
    """Its routes are to be walked backwards: they are the easiest ways from a path to anywhere."""
    return _on_foot(world, is_outward=True)


def _on_foot(world: World, is_outward: bool) -> Homing:
    side = 2 * grid_side(world) - 1
    cell_m = world.extent_m / (side - 1)
    heights, surface = underfoot(world)
    steep = cliffs_of(world)
    extra = np.where(surface > heights, np.float32(_SWIMMING), np.float32(0))[::2, ::2]
    extra = extra + _MONUMENT * _under_a_monument(world, side, cell_m).astype(np.float32)
    surface = surface[::2, ::2]

    # The search spreads outward from the paths, so a move home costs what it takes to walk it backwards.
    moves = Moves.blocked(side, KINGS_STEPS)
    for number, step in enumerate(KINGS_STEPS):
        starts, ends = pairs(side, step)
        step_m = length(*step) * cell_m
        fall = (surface[starts] - surface[ends]) / (-step_m if is_outward else step_m)
        level = 1 + (extra[starts] + extra[ends]) / 2
        on_a_cliff = steep[starts] | steep[ends]
        there, back = (_walking_cost(grade, level, on_a_cliff) * step_m for grade in (fall, -fall))
        moves.allow(number, step, there.astype(np.int32), back.astype(np.int32))
    network = features_of(world).paths.network
    return _toward(moves, cell_m, network.x[~network.afloat], network.z[~network.afloat])


def _walking_cost(grade: Floats, level: Floats, on_a_cliff: Mask) -> Floats:
    """For each metre."""
    cliff = np.where(grade < -0.6, np.float32(_SLIDING), _CLIMBING * np.clip(grade, 0.3, 20))
    return (level + _UPHILL * np.clip(grade, 0, 2) + np.where(on_a_cliff, cliff, np.float32(0))) * UNITS_PER_M


def _under_a_monument(world: World, side: int, cell_m: float) -> Mask:
    solids = features_of(world).solids
    under = np.zeros((side, side), dtype=bool)
    around = np.mgrid[-4:5, -4:5]
    for which in np.flatnonzero(solids.radius_m > _THICK_M):
        rows = np.clip(around[0] + round(float(solids.z[which]) / cell_m), 0, side - 1)
        columns = np.clip(around[1] + round(float(solids.x[which]) / cell_m), 0, side - 1)
        under[rows, columns] |= solids.gap_m(np.array(which), columns * cell_m, rows * cell_m) < 1
    return under


@once_per_world
def homing_by_boat(world: World) -> Homing:
    network = features_of(world).paths.network
    return _by_boat_toward(world, network.x[network.afloat], network.z[network.afloat])


@once_per_world
def homing_to_the_far_shore(world: World) -> Homing:
    """By boat, to the place on the world's edge that is nearest its light."""
    shore = far_shore_of(world)
    x, z = np.clip(np.array(((shore.x,), (shore.z,))), 0, world.extent_m)
    return _by_boat_toward(world, x, z)


def _by_boat_toward(world: World, x: Floats, z: Floats) -> Homing:
    side = grid_side(world)
    cell_m = world.extent_m / (side - 1)
    heights, water = (enlarge(grid, side, curved=False) for grid in (world.heights, world.water))
    afloat = (water - heights > SAILING_DEPTH_M) & is_still(world, water)
    extra = _SHOALS * grow(~afloat).astype(np.float32)
    moves = Moves.blocked(side, KINGS_STEPS)
    for number, step in enumerate(KINGS_STEPS):
        starts, ends = pairs(side, step)
        cost = ((1 + extra[starts] + extra[ends]) * (length(*step) * cell_m * UNITS_PER_M)).astype(np.int32)
        there, back = (np.where(afloat[points], cost, BLOCKED) for points in (ends, starts))
        moves.allow(number, step, there, back)
    return _toward(moves, cell_m, x, z)


def _toward(moves: Moves, cell_m: float, x: Floats, z: Floats) -> Homing:
    rows, columns = ((values / cell_m + 0.5).astype(np.int64) for values in (z, x))
    best = spread(moves, rows * moves.side + columns, _BAND)
    return Homing(cell_m, moves.side, came_from(moves, best).astype(np.int32))
