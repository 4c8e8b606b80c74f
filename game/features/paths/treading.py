"""Wear the curves into the land as feet would: each point shifts sideways to where the going is easier."""

import numpy as np

from ...geometry.exact_angles import exact_direction_of
from ...maths.grids import Floats
from ...world.world import MAX_WALK_SLOPE, World
from ..clutter import Clutter
from ..ground import ground_at, lengths, water_at
from .effort import SAILING_DEPTH_M, grade_cost

HALF_WIDTH_M = 0.8
_SHIFTS_M = (0.9, 0.9, 0.6, 0.6, 0.6, 0.4, 0.4, 0.4, 0.25, 0.25, 0.15, 0.15, 0.08)
_TURNS = 3  # a point's bend depends on two others on each side, so only every third moves at a time
_ROOM_M = HALF_WIDTH_M + 0.5
_SEA_ROOM_M = 1.3  # of depth

# What each fault costs, in metres of level walking.
_BEND = 11.0
_CROWDING = 150.0
_CLIFF = 60.0
_WET_FEET = 6.0
_SHOALS = 12.0


class Treader:
    def __init__(self, world: World, clutter: Clutter) -> None:
        self._world = world
        self._clutter = clutter

    def best_spot(self, x: float, z: float, radii_m: tuple[float, ...]) -> tuple[float, float]:
        """The easiest place to stand on some circles round a point; on the first circle, if all are alike."""
        directions = [exact_direction_of(heading_deg) for heading_deg in range(0, 360, 30)]
        spots = np.array([(x + east * r, z + south * r, r) for r in radii_m for east, south in directions])
        spots[:, :2] = self._inside(spots[:, :2])
        spot_x, spot_z, radius_m = spots.T
        _, discomfort = self._underfoot(spot_x, spot_z)
        best = int((discomfort + np.abs(radius_m - radii_m[0])).argmin())
        return float(spot_x[best]), float(spot_z[best])

    def tread(self, points: Floats, chains: list[list[int]]) -> None:
        """`points` is [point, xz], and is changed in place. The ends of the chains stay."""
        fives = [
            (chain[max(i - 2, 0)], chain[i - 1], chain[i], chain[i + 1], chain[min(i + 2, len(chain) - 1)], i)
            for chain in chains
            for i in range(1, len(chain) - 1)
        ]
        table = np.array(fives, dtype=np.int64).reshape(-1, 6)
        groups = [table[table[:, -1] % _TURNS == turn, :-1].T for turn in range(_TURNS)]
        surface, _ = self._underfoot(*points.T)
        for shift_m in _SHIFTS_M:
            for group in groups:
                self._shift(points, surface, group, shift_m)

    def _shift(self, points: Floats, surface: Floats, group: Floats, shift_m: float) -> None:
        far_before, before, moving, after, far_after = group
        along = points[after] - points[before]
        sideways = along[:, ::-1] * (1, -1) * (shift_m / (lengths(*along.T) + 1e-6))[:, None]
        tries = self._inside(points[moving] + sideways * np.array((0.0, -1.0, 1.0))[:, None, None])
        heights, cost = self._underfoot(tries[..., 0], tries[..., 1])
        cost += _bend(points[before], tries, points[after])
        for neighbour, beyond in ((before, far_before), (after, far_after)):
            step = tries - points[neighbour]
            step_m = lengths(step[..., 0], step[..., 1]) + 1e-6
            cost += step_m * (1 + grade_cost(np.abs(heights - surface[neighbour]) / step_m))
            cost += np.where(beyond == neighbour, 0.0, _bend(points[beyond], points[neighbour], tries))
        chosen = cost.argmin(axis=0), np.arange(len(moving))
        points[moving] = tries[chosen]
        surface[moving] = heights[chosen]

    def _inside(self, places: Floats) -> Floats:
        return np.clip(places, 2.0, self._world.extent_m - 2.0)

    def _underfoot(self, x: Floats, z: Floats) -> tuple[Floats, Floats]:
        """The height of the ground or the water, and the cost of standing there."""
        ground, slope = ground_at(self._world, x, z)
        depth_m = water_at(self._world, x, z) - ground
        crowding = np.maximum(_ROOM_M - self._clutter.gap_m(x, z), 0)
        on_foot = 2 * slope * slope + _CLIFF * np.clip(slope - 0.85 * MAX_WALK_SLOPE, 0, 1)
        on_foot += _WET_FEET * np.clip(depth_m + 0.4, 0, 0.9)
        by_boat = _SHOALS * np.maximum(_SEA_ROOM_M - depth_m, 0)
        cost = np.where(depth_m > SAILING_DEPTH_M, by_boat, on_foot) + _CROWDING * crowding * (crowding + 0.3)
        return ground + np.maximum(depth_m, 0), cost


def _bend(before: Floats, here: Floats, after: Floats) -> Floats:
    bulge = before + after - 2 * here
    return _BEND * (bulge[..., 0] * bulge[..., 0] + bulge[..., 1] * bulge[..., 1])
