"""Frozen since 1.1.0: how large a world a plot needs, at what scale, and where in that world it lies."""

import math
from dataclasses import dataclass
from decimal import ROUND_CEILING, Context, Decimal

import numpy as np

from ...maths.grids import Floats
from ...world.scale import Scale
from .plot import Plot

CELL_M = 2.0
SKIRT_RUN = 1.7
"""Where the real land ends, it falls to the sea over about this many metres for each metre of height."""

_EXTENTS_M = (512.0, 1024.0, 2048.0)
_EXPORTED_EXTENTS_M = (128.0, 256.0, *_EXTENTS_M)
_OFFING_M = 104.0  # the beach and the open water at each edge of the world
_MOST_TOP_M = 700.0
_BEACH_M = 2.6
_TWO_DIGITS_UP = Context(prec=2, rounding=ROUND_CEILING)
_SAME_SIZE_M = 0.001


@dataclass(frozen=True)
class Framing:
    extent_m: float
    scale: Scale
    west_m: float
    north_m: float
    """Where the plot's first point lies in the world."""
    as_it_is: bool = False
    """Whether the plot fills the world, and keeps its own heights and shores."""

    @property
    def size(self) -> int:
        return int(self.extent_m / CELL_M) + 1


def frame_of(plot: Plot) -> Framing:
    """Life size if that fits. Otherwise the largest model that leaves room to slope down to the sea."""
    for extent_m in _EXPORTED_EXTENTS_M if plot.exported else ():
        if abs(plot.width_m - extent_m) + abs(plot.depth_m - extent_m) < _SAME_SIZE_M:
            return Framing(extent_m, Scale(), 0.0, 0.0, as_it_is=True)

    above = (plot.heights_m() - np.float32(plot.sea_level_m)) * np.float32(plot.stretch)
    above[np.isnan(above)] = 0
    west_m, east_m = _skirt_m(above), _skirt_m(above[:, ::-1])
    north_m, south_m = _skirt_m(above.T), _skirt_m(above.T[:, ::-1])
    across_m = plot.width_m + west_m + east_m
    down_m = plot.depth_m + north_m + south_m
    needed_m = max(across_m, down_m)
    extent_m = next((each for each in _EXTENTS_M if needed_m <= each - 2 * _OFFING_M), _EXTENTS_M[-1])
    least_times = max(needed_m / (extent_m - 2 * _OFFING_M), float(above.max()) / _MOST_TOP_M, 1.0)
    times = float(_TWO_DIGITS_UP.plus(Decimal(least_times)))

    left = (extent_m - across_m / times) / 2 + west_m / times
    top = (extent_m - down_m / times) / 2 + north_m / times
    square = (left, top, left + plot.width_m / times, top + plot.depth_m / times)
    return Framing(extent_m, Scale(times, plot.stretch, plot.sea_level_m, _BEACH_M, square), left, top)


def _skirt_m(above: Floats) -> float:
    """The real distance that nearly all the land on the first column needs, to fall to the sea."""
    edge = np.sort(above[:, 0])
    return max(float(edge[math.floor(0.93 * (len(edge) - 1))]), 0.0) * SKIRT_RUN
