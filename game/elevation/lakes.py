"""Where the lakes are: level sheets with a shore that rises from them."""

import math

import numpy as np
from numpy.typing import NDArray

from ..maths.exact import Indices, Mask, tally
from ..maths.grids import Floats, edged, grow, regions
from ..worldgen.real.plot import DRY, FIRST_LAKE, MOST_LAKES, SEA
from .reducing import rank_of, rounding_m
from .sea import sea_in

_RIPPLES_M = 0.6  # a laser's heights of still water lie within this of each other
_ROUNDING_ERROR_M = 0.02  # and those of a level lake that was resampled, within this
_LEAST_RIPPLE_SHARE = 0.1  # of their range, from one point to the next
_LEAST_TURNING_SHARE = 0.5
_LEAST_POINTS = 12
_LEAST_POINTS_WITH_RIPPLES = 60
_LEAST_SHARE = 1 / 8000  # of the grid; a smaller lake would be a puddle in the model
_MOST_JUDGED = 150
_MOST_LOWER_RIM_SHARE = 0.25  # a lake spills in one place, but a terrace falls away all along one side
_LEAST_RISE_M = 0.3
_MOST_SPREAD = 1.5  # of its area, if the water rose; the floor of a gentle hollow would spread much more
_DEEPEST_POLDER_M = 12.0
_MOST_OF_THE_EDGE = 0.5  # a sheet that holds more of it is a plain


def water_in(heights: Floats, sea_level_m: float) -> NDArray[np.uint8]:
    """See `Plot.water`."""
    sea = sea_in(heights, sea_level_m)
    water = np.where(sea, np.uint8(SEA), np.uint8(DRY))
    padded = edged(np.where(sea, np.float32(np.nan), heights))
    across = padded[:, :-2], padded[:, 1:-1], padded[:, 2:]
    lows, highs = (
        np.minimum(np.minimum(*across[:2]), across[2]),
        np.maximum(np.maximum(*across[:2]), across[2]),
    )
    spread = np.maximum(np.maximum(highs[:-2], highs[2:]), highs[1:-1])
    spread -= np.minimum(np.minimum(lows[:-2], lows[2:]), lows[1:-1])
    rise_m = max(_LEAST_RISE_M, rounding_m(heights[:: 1 + len(heights) // 200]) * 1.5)

    number = FIRST_LAKE
    for ripples_m, least_points in ((0.0, _LEAST_POINTS), (_RIPPLES_M, _LEAST_POINTS_WITH_RIPPLES)):
        least_points = max(least_points, int(heights.size * _LEAST_SHARE))
        for window, core in _largest_patches((spread <= ripples_m) & (water == DRY), least_points // 3):
            lake = _lake_round(core, heights[window], water[window] == DRY, ripples_m, rise_m)
            if lake is None or np.count_nonzero(lake) < least_points or number - FIRST_LAKE == MOST_LAKES:
                continue
            if not _is_a_plain(heights, window, lake, sea_level_m):
                water[window][lake] = number
                number += 1
    return water


def _largest_patches(mask: Mask, least_points: int) -> list[tuple[tuple[slice, slice], Mask]]:
    """For each, a window with room round it, and the patch in that window."""
    if not mask.any():
        return []
    labels = regions(mask)
    points = np.flatnonzero(mask)
    owners = labels.ravel()[points]
    sizes = tally(owners)
    largest = np.argsort(-sizes, kind="stable")[:_MOST_JUDGED]
    largest = largest[sizes[largest] >= least_points]
    wanted = np.isin(owners, largest)
    points, owners = points[wanted], owners[wanted]
    patches = []
    for label in largest.tolist():
        rows, columns = np.divmod(points[owners == label], mask.shape[1])
        margin = math.isqrt(len(rows)) // 2 + 4
        window = _span(rows, margin), _span(columns, margin)
        patches.append((window, labels[window] == label))
    return patches


def _span(places: Indices, margin: int) -> slice:
    return slice(max(int(places.min()) - margin, 0), int(places.max()) + margin + 1)


def _lake_round(core: Mask, heights: Floats, free: Mask, ripples_m: float, rise_m: float) -> Mask | None:
    """The whole lake whose calm middle is `core`; or None if that is only flat ground."""
    surface = heights[core][:: 1 + int(np.count_nonzero(core)) // 5000]
    low_m, high_m = rank_of(surface, 0.01), rank_of(surface, 0.99)
    if high_m - low_m > ripples_m:
        return None
    if high_m - low_m > _ROUNDING_ERROR_M and not _is_rippled(core, heights, high_m - low_m):
        return None
    slack_m = (high_m - low_m) / 4
    above_the_bed = heights >= np.float32(low_m - slack_m)
    lake = _joined_to(core, free & above_the_bed & (heights <= np.float32(high_m + slack_m)))
    rim = grow(lake) & ~lake & ~np.isnan(heights)
    if not rim.any() or np.count_nonzero(rim & ~above_the_bed) > _MOST_LOWER_RIM_SHARE * np.count_nonzero(
        rim
    ):
        return None
    risen = _joined_to(lake, above_the_bed & (heights <= np.float32(high_m + slack_m + rise_m)))
    return lake if np.count_nonzero(risen) <= _MOST_SPREAD * np.count_nonzero(lake) else None


def _is_rippled(core: Mask, heights: Floats, range_m: float) -> bool:
    """Water goes up and down from one point to the next, but a field or a hollow is smooth."""
    steps = np.diff(heights, axis=1)
    inside = core[:, :-2] & core[:, 1:-1] & core[:, 2:]
    before, after = steps[:, :-1][inside], steps[:, 1:][inside]
    if len(before) < _LEAST_POINTS_WITH_RIPPLES // 3:
        return False
    turns = np.count_nonzero(before * after < 0)
    wavy = turns >= _LEAST_TURNING_SHARE * np.count_nonzero(before * after)
    return bool(wavy and rank_of(np.abs(before), 0.6) >= range_m * _LEAST_RIPPLE_SHARE)


def _joined_to(seed: Mask, mask: Mask) -> Mask:
    labels = regions(mask)
    reached = tally(labels[seed & mask], int(labels.max()) + 1) > 0
    return np.asarray(reached[labels])


def _is_a_plain(heights: Floats, window: tuple[slice, slice], lake: Mask, sea_level_m: float) -> bool:
    """A level sheet may also be a plain that fills the file, or the floor of a polder."""
    whole = np.zeros(heights.shape, dtype=bool)
    whole[window] = lake
    edge = np.concatenate((whole[0], whole[-1], whole[:, 0], whole[:, -1]))
    if np.count_nonzero(edge) > _MOST_OF_THE_EDGE * len(edge):
        return True
    if not 0 < sea_level_m - float(heights[window][lake].max()) < _DEEPEST_POLDER_M:
        return False
    return bool(np.count_nonzero(lake) * 2 > np.count_nonzero(_joined_to(whole, heights <= sea_level_m)))
