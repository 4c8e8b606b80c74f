"""Effort: what it costs a path to go from each point of a coarse grid to its sixteen neighbours."""

import numpy as np

from ...kinds.landmarks.pillars import CLEARING_M
from ...maths.exact import length
from ...maths.grids import Floats, blur, enlarge, fractal, grow, slope, smoothstep
from ...world.world import MAX_WALK_SLOPE, World
from ..clutter import Clutter
from ..ground import is_still, lengths
from ..search import BLOCKED, KINGS_STEPS, KNIGHTS_STEPS, Moves, Step, pairs

STEPS = KINGS_STEPS + KNIGHTS_STEPS
UNITS_PER_M = 10
"""A metre of level, open ground costs this much."""
STEEP_GRADE = 0.36397
"""Twenty degrees. A steeper path has steps."""
SAILING_DEPTH_M = 0.5
_SPACING_M = 8.0
_MOST_POINTS = 257

# Each is added to the cost of a metre, as so many metres of level ground.
_GRADE, _EASY_GRADE = 1.0, 0.3  # squaring the grade is what makes paths wind
_STEEPNESS = 42.0
_SIDE_SLOPE = 2.0
_CLIFF = 120.0
_WADING = 5.0
_SAILING = 1.1
_SHOALS = 2.0
_EDGE = 10.0
_WHIM = 0.9  # so that a path wanders on flat land too
_NO_VIEW = 0.5  # away from both ridges and water
_JETTY_M = 70.0  # for each landing, so that no path takes to the water for a few steps
_MONUMENT_M = 150  # for each place at which a move meets one
_MOST_COST = 1e6


def grade_cost(grade: Floats) -> Floats:
    """For each metre."""
    eased = grade / _EASY_GRADE
    return _GRADE * eased * eased + _STEEPNESS * np.clip(grade - 0.85 * STEEP_GRADE, 0, 0.2)


def grid_side(world: World) -> int:
    side = 5
    while side < _MOST_POINTS and (side - 1) * _SPACING_M < world.extent_m:
        side = 2 * side - 1
    return side


class Effort:
    def __init__(self, world: World, clutter: Clutter, key: int) -> None:
        self.side = grid_side(world)
        self.cell_m = world.extent_m / (self.side - 1)
        # The middle of every move is a point of a grid twice as fine, so the land is read on that.
        fine = 2 * self.side - 1
        heights = enlarge(world.heights, fine, curved=False)
        water = enlarge(world.water, fine, curved=False)
        self._surface = np.maximum(heights, water)
        depth_m = water - heights
        afloat = (depth_m > SAILING_DEPTH_M) & is_still(world, water)
        self.afloat = afloat[::2, ::2]
        self._per_m = self._cost_per_m(world, depth_m, afloat, key)
        self.moves = Moves.blocked(self.side, STEPS)
        for number, step in enumerate(STEPS):
            costs = self._costs_of(step)
            self.moves.allow(number, step, costs, costs)
        self._avoid_monuments(world, clutter)

    def point_at(self, x: float, z: float) -> int:
        row, column = (min(max(round(value / self.cell_m), 0), self.side - 1) for value in (z, x))
        return row * self.side + column

    def position(self, point: int) -> tuple[float, float]:
        row, column = divmod(point, self.side)
        return column * self.cell_m, row * self.cell_m

    def _cost_per_m(self, world: World, depth_m: Floats, afloat: Floats, key: int) -> Floats:
        fine = len(depth_m)
        steepness = slope(self._surface, self.cell_m / 2)
        cliffs = blur(smoothstep(0.8 * MAX_WALK_SLOPE, MAX_WALK_SLOPE, steepness))
        wet = (depth_m > -0.3).astype(np.float32)
        coarse = enlarge(self._surface, self.side)
        ridges = smoothstep(0.0, 1.5, coarse - blur(coarse, 6))
        waterside = smoothstep(0.0, 0.15, blur(enlarge(blur(wet), self.side), 6))
        whim = smoothstep(-0.7, 0.7, fractal(key, self.side, max(self.side // 16 + 1, 2), self.side // 2 + 1))
        liking = enlarge(_NO_VIEW * (1 - np.maximum(ridges, waterside)) + _WHIM * whim, fine, curved=False)
        on_foot = 0.5 + liking + _SIDE_SLOPE * steepness * steepness + _WADING * blur(wet)
        by_boat = 1 + _SAILING + _SHOALS * grow(~afloat, 2).astype(np.float32)
        per_m = np.where(afloat, by_boat, on_foot) + _CLIFF * cliffs
        per_m[[0, 1, -2, -1]] += _EDGE
        per_m[:, [0, 1, -2, -1]] += _EDGE
        return per_m

    def _avoid_monuments(self, world: World, clutter: Clutter) -> None:
        """Each move near one is felt along, because a wall is thinner than the grid."""
        steps = np.array([*STEPS, *((-down, -across) for down, across in STEPS)], dtype=np.int64)
        shares = np.arange(9)[:, None, None] / 8
        around = np.mgrid[-4:5, -4:5].reshape(2, -1, 1)
        for landmark in world.landmarks:
            row, column = divmod(self.point_at(landmark.x, landmark.z), self.side)
            rows, columns = (
                np.clip(around[0] + row, 0, self.side - 1),
                np.clip(around[1] + column, 0, self.side - 1),
            )
            x = (columns + steps[:, 1] * shares) * self.cell_m
            z = (rows + steps[:, 0] * shares) * self.cell_m
            from_beacon_m = lengths(x - landmark.x, z - landmark.z)
            in_the_way = (clutter.gap_m(x, z) < 1.2) & (from_beacon_m > 2.5) & (from_beacon_m < CLEARING_M)
            tolls = np.count_nonzero(in_the_way, axis=0) * _MONUMENT_M * UNITS_PER_M
            points = (rows * self.side + columns).ravel()
            self.moves.costs[points] = np.minimum(self.moves.costs[points] + tolls, BLOCKED)

    def _costs_of(self, step: Step) -> Floats:
        starts, ends = pairs(self.side, step)
        rows, columns = starts

        def along(grid: Floats, halves: int) -> Floats:
            """The fine grid at each move's start, middle or end."""
            down, across = (direction * halves for direction in step)
            return grid[
                2 * rows.start + down : 2 * rows.stop + down - 1 : 2,
                2 * columns.start + across : 2 * columns.stop + across - 1 : 2,
            ]

        half_m = length(*step) * self.cell_m / 2
        start, middle, end = (along(self._surface, halves) for halves in range(3))
        grades = grade_cost(np.abs(middle - start) / half_m) + grade_cost(np.abs(end - middle) / half_m)
        ground = (along(self._per_m, 0) + along(self._per_m, 2)) * 0.5 + along(self._per_m, 1)
        landing = (self.afloat[starts] != self.afloat[ends]).astype(np.float32) * _JETTY_M
        return np.minimum(((grades + ground) * half_m + landing) * UNITS_PER_M, _MOST_COST).astype(np.int32)
