"""Sum up a grid of any size: shrink it by averaging, with the sums always made in one order, or rank it."""

import numpy as np

from ..maths.grids import Floats

_BAND_CELLS = 1 << 21


def reduced(heights: Floats, every: int) -> Floats:
    """The mean of each block of `every` by `every` points, or NaN where most of them are.

    Points that are left over at the south and the east are dropped.
    """
    if every == 1:
        return heights
    rows, columns = heights.shape[0] // every, heights.shape[1] // every
    small = np.empty((rows, columns), dtype=np.float32)
    band = max(1, _BAND_CELLS // (columns * every * every))
    for top in range(0, rows, band):
        part = heights[top * every : min(top + band, rows) * every, : columns * every]
        void = np.isnan(part)
        if void.any():
            counts = _block_sums(~void, every)
            sums = _block_sums(np.where(void, np.float32(0), part), every)
            small[top : top + band] = sums / np.where(counts * 2 >= every * every, counts, np.nan)
        else:
            small[top : top + band] = _block_sums(part, every) / (every * every)
    return small


def _block_sums(grid: Floats, every: int) -> Floats:
    down = grid[::every].astype(np.float64)
    for row in range(1, every):
        down += grid[row::every]
    both = down[:, ::every].copy()
    for column in range(1, every):
        both += down[:, column::every]
    return both


def rank_of(values: Floats, share: float) -> float:
    """The value that this share of the others lie below. None may be NaN."""
    return float(np.sort(values, axis=None)[int(share * (values.size - 1) + 0.5)])


def rounding_m(heights: Floats) -> float:
    """The step that the heights were rounded to: the usual gap between one level and the next."""
    gaps = np.diff(np.sort(heights[~np.isnan(heights)]))
    rises = np.sort(gaps[gaps > 0])
    few_levels = 0 < len(rises) < len(gaps) / 2
    return float(rises[len(rises) // 4]) if few_levels else 0.0
