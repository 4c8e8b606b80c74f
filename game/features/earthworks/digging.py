"""Dig level strips into a grid of heights, with a bank up or down from each edge to the land."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...maths.exact import Grid, Mask
from ...maths.grids import Floats, within
from ...world.world import World
from ..ground import lengths

BANK_SLOPE = 0.8
"""It can be walked up. A bank is steeper only where the hill leaves it no room."""
MOST_DEPTH_M = 3.0
"""Of a cut or a fill."""
_BANK_M = 6.0  # the widest that a bank may be
_BLUR_M = 1.0  # strips whose distances differ by less have much the same say
_ABOVE_WATER_M = 0.3  # nothing is cut lower, beside any water
_ROWS_AT_A_TIME = 256  # on the finest grid, the offers of a whole island would take 200 MB


class LevelStrips(NamedTuple):
    """Each is level from side to side, and may rise from its start to its end."""

    starts: Floats
    """This and the next are [strip, xyz]."""
    ends: Floats
    half_width_m: Floats


class Offers(NamedTuple):
    """Each array has an entry for every strip and every point of the grid that is within a bank of it."""

    points: NDArray[np.intp]
    level_m: Floats
    """The strip's height beside the point."""
    away_m: Floats
    """From the strip's middle line."""
    outside_m: Floats
    """From its edge, or 0 inside it."""


class Digger:
    def __init__(self, land: World) -> None:
        self._land = land
        self.heights: Grid = land.heights.copy()
        self.is_settled: Mask = land.water >= land.heights
        """The points that may not be moved. Water keeps its bed."""

    def dig(self, strips: LevelStrips) -> None:
        """What is made level stays so, whatever is dug later."""
        if not len(strips.starts):
            return
        cell_m = self._land.cell_m
        run_east, _, run_south = (strips.ends - strips.starts).T
        farthest_m = float((lengths(run_east, run_south) / 2 + strips.half_width_m).max()) + _BANK_M
        reach = int(farthest_m / cell_m + 0.5)
        middle_rows = ((strips.starts[:, 2] + run_south / 2) / cell_m + 0.5).astype(np.int64)
        for top in range(0, len(self.heights), _ROWS_AT_A_TIME):
            band = range(top, top + _ROWS_AT_A_TIME)
            touches = (middle_rows + reach >= band.start) & (middle_rows - reach < band.stop)
            if touches.any():
                near_strips = LevelStrips(*(values[touches] for values in strips))
                self._take_up(self._offers_of(near_strips, reach, band))

    def _take_up(self, offers: Offers) -> None:
        if not len(offers.points):
            return
        points, level_m, outside_m = _merged(offers)
        was_m = self.heights.take(points).astype(np.float64)
        wanted_m = np.clip(was_m, level_m - outside_m * BANK_SLOPE, level_m + outside_m * BANK_SLOPE)
        room_m = MOST_DEPTH_M * (1 - outside_m / _BANK_M)
        self._move(points, np.clip(wanted_m, was_m - room_m, was_m + room_m))
        self.is_settled.put(points[outside_m == 0], True)

    def _move(self, points: NDArray[np.intp], to_m: Floats) -> None:
        """A shore is never cut, or the water would creep up the slope between two points."""
        land_m = self._land.heights.take(points).astype(np.float64)
        size = len(self.heights)
        around = [points + down * size + across for down in (-1, 0, 1) for across in (-1, 0, 1)]
        waters_m = self._land.water.take(around, mode="clip")
        is_shore = (waters_m > self._land.heights.take(around, mode="clip")).any(axis=0)
        lowest_m = np.minimum(land_m, waters_m.max(axis=0).astype(np.float64) + _ABOVE_WATER_M)
        to_m = np.clip(to_m, land_m - MOST_DEPTH_M, land_m + MOST_DEPTH_M)
        to_m = np.maximum(to_m, np.where(is_shore, land_m, lowest_m))
        is_free = ~self.is_settled.take(points)
        self.heights.put(points[is_free], to_m[is_free].astype(np.float32))

    def _offers_of(self, strips: LevelStrips, reach: int, band: range) -> Offers:
        """For the points in a band of rows that are within `reach` points of a strip's middle."""
        cell_m = self._land.cell_m
        size = len(self.heights)
        x, y, z = strips.starts.T[..., None, None]
        run_east, rise_m, run_south = (strips.ends - strips.starts).T[..., None, None]
        half_width_m = strips.half_width_m[:, None, None]
        offsets = np.arange(-reach, reach + 1, dtype=np.int64)
        rows = within(((z + run_south / 2) / cell_m + 0.5).astype(np.int64) + offsets[:, None], 0, size - 1)
        columns = within(((x + run_east / 2) / cell_m + 0.5).astype(np.int64) + offsets, 0, size - 1)
        east, south = columns * cell_m - x, rows * cell_m - z
        along = (east * run_east + south * run_south) / (run_east * run_east + run_south * run_south + 1e-9)
        along = within(along, 0, 1)
        away_m = lengths(east - along * run_east, south - along * run_south)
        outside_m = np.maximum(away_m - half_width_m, 0)
        offers = (rows * size + columns).astype(np.intp), y + along * rise_m, away_m, outside_m
        is_near = (outside_m < _BANK_M) & (rows >= band.start) & (rows < band.stop)
        return Offers(*(values[is_near] for values in offers))


def _merged(offers: Offers) -> tuple[NDArray[np.intp], Floats, Floats]:
    """Each point once, with its level and how far it is outside the nearest strip."""
    points, which = np.unique(offers.points, return_inverse=True)
    # Where strips disagree, as at a hairpin, the nearest has by far the most say.
    say = 1 / (offers.away_m * offers.away_m + _BLUR_M * _BLUR_M)
    say = say * say * say * say
    outside_m = np.full(len(points), _BANK_M)
    np.minimum.at(outside_m, which, offers.outside_m)
    return points, np.bincount(which, say * offers.level_m) / np.bincount(which, say), outside_m
