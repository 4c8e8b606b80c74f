"""Points that are not land, though the file does not say so: a border of zeros, and lone spikes."""

from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from ..maths.exact import Indices
from ..maths.grids import Floats
from .assumptions import BORDER, LEFT_OUT, SPIKES
from .raster import LeftOut, Raster, bands
from .reducing import rank_of

_SAMPLE_LINES = 128

# Zeros are the sea if the land comes down to meet them anywhere. They are padding if it never does.
_LOW_RIM_SHARE = 0.05
_CLIFF_OVER_USUAL = 3  # times the usual step from one point to the next
_LEAST_CLIFF_M = 150.0
_LEAST_CLIFF_ALL_ROUND_M = 30.0
_LEAST_CLIFF_OF_A_FRAME_M = 3.0
_LEAST_CLIFF_IN_SHADES = 0.25  # of the lightest

_LEAST_SPIKE_M = 20.0
_LEAST_SPIKE_SLOPE = 2.0
_LEAST_SPIKE_BY_RELIEF = 0.25  # for one that also stands this far above or below all the land
_LEAST_HIDDEN_SPIKE_BY_RELIEF = 0.75
_SPIKE_OVER_NEARBY = 4  # times the relief of the points round it
_NEARBY = np.arange(-2, 3, dtype=np.int64)
_MOST_POINTS_IN_A_SPIKE = 4
_MOST_SUSPECTS = 50_000  # with more than this, the land itself is full of cliffs


def without_blemishes(raster: Raster) -> Raster:
    """The raster with the border made voids and the spikes levelled, in place."""
    border_bits = _leave_out_the_border(raster)
    spikes = _level_the_spikes(raster)
    found = {BORDER: border_bits is not None, SPIKES: bool(spikes)}
    assumed = {**raster.assumed, **{topic: LEFT_OUT for topic in found if found[topic]}}
    return replace(raster, assumed=assumed, left_out=LeftOut(border_bits, spikes))


def put_back(raster: Raster, border: bool, spikes: bool) -> Floats:
    """A copy of its heights, with either or both as the file gave them."""
    heights = raster.heights.copy()
    if border and (bits := raster.left_out.border_bits) is not None:
        for band in bands(heights):
            heights[band][np.unpackbits(bits[band], axis=1, count=raster.columns) > 0] = 0
    for row, column, height in raster.left_out.spikes if spikes else ():
        heights[row, column] = height
    return heights


def _lines(heights: Floats) -> Floats:
    return heights[:: 1 + len(heights) // _SAMPLE_LINES]


def _leave_out_the_border(raster: Raster) -> NDArray[np.uint8] | None:
    """Returns its mask, packed."""
    heights = raster.heights
    sides = (heights, heights[::-1], heights.T, heights.T[::-1])  # each has one of the edges as its first row
    at_the_edges = [bool((side[0] == 0).any()) for side in sides]
    if not any(at_the_edges):
        return None
    rim, usual_step = _rim_and_usual_step(heights)
    if not rim.size:
        return None
    low_rim = rank_of(rim, _LOW_RIM_SHARE)
    cliff = usual_step * _CLIFF_OVER_USUAL
    if not raster.in_metres:
        least = raster.totals.highest * _LEAST_CLIFF_IN_SHADES
    elif all(at_the_edges):
        least = _LEAST_CLIFF_ALL_ROUND_M
    else:
        least = _LEAST_CLIFF_M

    inside = slice(0, 0), slice(0, 0)
    if low_rim <= max(least, cliff):
        widths = [_frame_width(side, max(cliff, _LEAST_CLIFF_OF_A_FRAME_M)) for side in sides]
        if not raster.in_metres or np.count_nonzero(widths) < 2:
            return None
        north, south, west, east = widths
        inside = slice(north, raster.rows - south), slice(west, raster.columns - east)
    border = heights == 0
    border[inside] = False
    heights[border] = np.nan
    return np.packbits(border, axis=1)


def _rim_and_usual_step(heights: Floats) -> tuple[Floats, float]:
    """How far from 0 the points beside zeros are; and how far apart any two other neighbours are."""
    rims, steps = [], []
    for lines in (_lines(heights), _lines(heights.T)):
        zero = lines == 0
        rises = np.abs(np.diff(lines, axis=1))
        known = ~np.isnan(rises)
        rims.append(rises[(zero[:, 1:] != zero[:, :-1]) & known])
        steps.append(rises[~(zero[:, 1:] | zero[:, :-1]) & known])
    usual = np.concatenate(steps)
    return np.concatenate(rims), rank_of(usual, 0.5) if usual.size else 0.0


def _frame_width(side: Floats, cliff: float) -> int:
    """How many rows of zeros it starts with, if they end at a straight cliff, as no coast does."""
    width = next((row for row in range(len(side)) if side[row].any()), 0)
    return width if np.count_nonzero(np.abs(side[width]) > cliff) * 2 > side.shape[1] else 0


def _level_the_spikes(raster: Raster) -> tuple[tuple[int, int, float], ...]:
    """A spike, or a pit, is a few points that stand farther from those round them than hills ever do.

    Returns them as they were.
    """
    heights = raster.heights
    sample = _lines(_lines(heights).T)
    sample = sample[~np.isnan(sample)]
    if sample.size < _NEARBY.size * _NEARBY.size:
        return ()
    stray_share = max(_MOST_POINTS_IN_A_SPIKE / sample.size, 0.002)
    bottom, top = rank_of(sample, stray_share), rank_of(sample, 1 - stray_share)
    relief = top - bottom
    least = relief * _LEAST_SPIKE_BY_RELIEF
    if raster.in_metres and (cell_m := raster.middle_cell_m):
        least = max(least, _LEAST_SPIKE_M, max(cell_m) * _LEAST_SPIKE_SLOPE)
    else:
        least = relief  # with no scale, it must stand out more
    if not least > 0:
        return ()

    rows, columns = _beside_cliffs(heights, least)
    near_rows, near_columns = rows[:, None, None] + _NEARBY[:, None], columns[:, None, None] + _NEARBY
    nearby = heights[near_rows.clip(0, raster.rows - 1), near_columns.clip(0, raster.columns - 1)]
    outside = (near_rows < 0) | (near_rows >= raster.rows) | (near_columns < 0)
    nearby[outside | (near_columns >= raster.columns)] = np.nan
    nearby = np.sort(nearby.reshape(len(rows), _NEARBY.size * _NEARBY.size), axis=1)  # NaN goes last
    counts = np.count_nonzero(~np.isnan(nearby), axis=1)
    strays = counts * _MOST_POINTS_IN_A_SPIKE // nearby.shape[1]
    each = np.arange(len(rows), dtype=np.int64)
    low, high = nearby[each, strays], nearby[each, counts - 1 - strays]
    own = heights[rows, columns]
    apart = np.maximum(own - high, low - own)
    spike = (apart > least) & (apart > (high - low) * _SPIKE_OVER_NEARBY)
    stands_out = np.maximum(own - top, bottom - own) > relief * _LEAST_SPIKE_BY_RELIEF
    spike &= stands_out | (apart > relief * _LEAST_HIDDEN_SPIKE_BY_RELIEF)
    heights[rows[spike], columns[spike]] = nearby[each, counts // 2][spike]
    return tuple(zip(rows[spike].tolist(), columns[spike].tolist(), own[spike].tolist(), strict=True))


def _beside_cliffs(heights: Floats, least: float) -> tuple[Indices, Indices]:
    """The rows and columns of points that are more than `least` from the one to their east or west."""
    found = [np.zeros((0, 2), dtype=np.int64)]
    count = 0
    for band in bands(heights):
        rises = np.diff(heights[band], axis=1)
        cliffs = np.abs(rises, out=rises) > least
        if cliffs.any():
            beside = np.pad(cliffs, ((0, 0), (1, 0))) | np.pad(cliffs, ((0, 0), (0, 1)))
            found.append(np.argwhere(beside) + np.array((band.start, 0), dtype=np.int64))
            count += len(found[-1])
        if count > _MOST_SUSPECTS:
            del found[1:]
            break
    rows, columns = np.concatenate(found).T
    return rows, columns
