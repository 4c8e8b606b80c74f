"""What the nearer hills hide, so that it need not be drawn. It errs on the side of showing."""

import math
from bisect import bisect_left

import numpy as np

from ..geometry.points import Point, raised
from ..maths.exact import Mask
from ..maths.grids import Floats, enlarge
from ..world.world import World

_GRID = 257
_BEARINGS = 128
_FIRST_M = 12.0
_GROWTH = 1.14
_RINGS = 38
_RADII_M = (_FIRST_M * _GROWTH ** np.arange(_RINGS)).astype(np.float32)[:, None]
_ANGLES = (np.arange(_BEARINGS) + 0.5) * (math.tau / _BEARINGS) - math.pi
_STEPS = np.array((np.sin(_ANGLES), np.cos(_ANGLES)), dtype=np.float32)[:, None] * _RADII_M
_RINGS_M = _RADII_M.ravel()
_RINGS_LIST_M = _RINGS_M.tolist()
_REACHES_LIST = [1, 3, 7, 15]  # the horizon is kept as its lowest within so many bearings to each side
_REACHES = np.array(_REACHES_LIST)
_WIDTHS = len(_REACHES)
_BEARINGS_PER_RADIAN = _BEARINGS / math.tau
_SEA_REACHES_M = np.append(_RINGS_M, np.inf)  # the sea is judged ring by ring, and last all the rest of it


def low_ground(world: World) -> Floats:
    """On a coarse grid, the lowest ground round each point. Outside the world nothing hides anything."""
    low = np.pad(enlarge(world.heights, _GRID, curved=False), 2, constant_values=-1e4)
    low = np.minimum(np.minimum(low[:-2], low[2:]), low[1:-1])
    return np.ascontiguousarray(np.minimum(np.minimum(low[:, :-2], low[:, 2:]), low[:, 1:-1])[1:-1, 1:-1])


class Horizon:
    def __init__(self, low: Floats, extent_m: float, eye: Point, spare_m: float) -> None:
        """It holds for any eye within `spare_m` of this one."""
        self._eye = raised(eye, spare_m)
        at = (_STEPS + np.array(eye[::-2], dtype=np.float32)[:, None, None]) * ((_GRID - 1) / extent_m) + 0.5
        rows, columns = at.clip(0, _GRID - 1).astype(np.intp)
        # Far ground is drawn coarsely, which may shave its ridges.
        rise = (low.take(rows * _GRID + columns) - self._eye[1]) / _RADII_M - 0.012
        rise = np.maximum.accumulate(rise, axis=0)
        rise = np.concatenate((rise[:, -15:], rise, rise[:, :15]), axis=1)
        self._rise = np.full((_WIDTHS + 1, _RINGS + 1, _BEARINGS), -np.inf, dtype=np.float32)
        for width in range(_WIDTHS):
            step = 1 << width
            rise = np.minimum(np.minimum(rise[:, : -2 * step], rise[:, 2 * step :]), rise[:, step:-step])
            margin = 16 - 2 * step
            self._rise[width, 1:] = rise[:, margin : margin + _BEARINGS]

    def shows_sea(self, rings_m: Floats, sectors: int) -> Mask:
        """Whether the sea may show in each [band between two rings, sector clockwise from east]."""
        shown = -self._eye[1] / _SEA_REACHES_M[:, None] > self._rise[0]
        from_east = np.concatenate((shown[:, _BEARINGS // 2 :], shown[:, : _BEARINGS // 2]), axis=1)
        totals = np.zeros((len(shown) + 1, sectors), dtype=np.intp)
        totals[1:] = np.logical_or.reduce(from_east.reshape(len(shown), sectors, -1), axis=2).cumsum(axis=0)
        first = _SEA_REACHES_M.searchsorted(rings_m[:-1] * 0.9)  # a polygon's side is nearer than its corners
        last = _SEA_REACHES_M.searchsorted(rings_m[1:] * 1.1)
        return totals[last + 1] > totals[first]

    def shows_one(self, x: float, top: float, z: float, radius_m: float) -> bool:
        """As `shows`, which would take far longer for a few."""
        eye_x, eye_y, eye_z = self._eye
        distance = math.hypot(x - eye_x, z - eye_z) + 1e-3
        nearest = distance - radius_m
        if nearest < _FIRST_M:
            return True
        bearing = int(math.atan2(z - eye_z, x - eye_x) * _BEARINGS_PER_RADIAN + _BEARINGS / 2) % _BEARINGS
        width = bisect_left(_REACHES_LIST, radius_m * _BEARINGS_PER_RADIAN / nearest)
        rise = (top - eye_y) / (nearest if top > eye_y else distance + radius_m)
        return bool(rise > self._rise.item(width, bisect_left(_RINGS_LIST_M, nearest), bearing))

    def shows(self, centres: Floats, tops: Floats, radius_m: Floats | float) -> Mask:
        """For upright cylinders round centres [xyz, cylinder]: whether any part of each may be seen."""
        east, south = centres[0] - self._eye[0], centres[2] - self._eye[2]
        distance = np.hypot(east, south) + 1e-3
        nearest = np.maximum(distance - radius_m, 1)
        ring = _RINGS_M.searchsorted(nearest)
        turns = np.arctan2(south, east) / math.tau + 0.5
        bearing = (turns * _BEARINGS).astype(np.intp) % _BEARINGS
        width = _REACHES.searchsorted(radius_m * _BEARINGS_PER_RADIAN / nearest)
        above = tops - self._eye[1]
        return np.maximum(above / nearest, above / (distance + radius_m)) > self._rise[width, ring, bearing]
