"""Frozen since 1.1.0: lay a plot out in the world, and let diamond-square fill in between its points."""

from dataclasses import dataclass

import numpy as np

from ...maths.diamond_square import Offsets, refine
from ...maths.exact import Mask, key_of
from ...maths.grids import Floats, blur, enlarge, slope, smoothstep
from .frame import CELL_M, Framing
from .mending import fill_voids, reaching_the_edge, still_water, without_terraces
from .plot import VOID, Plot

_UNSEEN_STEP_M = 0.03  # in the model; a lower terrace needs no smoothing
_MOST_LAKE_STEP_M = 0.3  # with taller steps than this, a level patch is more likely a terrace than a lake
_LEAST_LAKE_M2 = 3000.0
_DETAIL_ON_A_PLAIN = 0.012  # the reach of diamond-square's offsets, for each metre between its points
_DETAIL_BY_SLOPE = 0.2
_STEEPEST_DETAILED = 0.8
_RAGGED_COAST = 0.3


@dataclass(frozen=True)
class Relief:
    """A plot on the world's grid. Each array has a value for every point of the world."""

    heights: Floats
    """In the model's metres above the sea level."""
    surveyed: Mask
    """Where the file says something. The rest lies past its edges."""
    land: Mask
    lakes: Mask


def lay_plot(key: int, plot: Plot, frame: Framing) -> Relief:
    scale = frame.scale
    shrink = scale.stretch / scale.times
    known = plot.samples != VOID
    given = fill_voids(plot.heights_m() - np.float32(plot.sea_level_m), known) * np.float32(shrink)
    step_m = plot.step_m * shrink
    mended = without_terraces(given, step_m) if step_m > _UNSEEN_STEP_M else given

    across_m, down_m = plot.cell_east_m / scale.times, plot.cell_north_m / scale.times
    metres = np.arange(frame.size, dtype=np.float64) * CELL_M
    rows, columns = (metres - frame.north_m) / down_m, (metres - frame.west_m) / across_m

    def spread(grid: Floats) -> Floats:
        return between_rows(between_rows(grid.T, columns).T, rows)

    def spread_mask(mask: Mask) -> Floats:
        """Above 0 within the mask, and below 0 outside it."""
        signs = mask.astype(np.float32) * 2 - 1
        return spread(signs * 0.4 + blur(signs) * 0.6)

    heights = spread(mended)
    if frame.as_it_is:
        everywhere = np.ones(heights.shape, dtype=bool)
        return Relief(heights, everywhere, heights > 0, ~everywhere)

    spacing_m = min(across_m, down_m)
    detail = _detail(key, frame, spacing_m)
    ragged = detail * np.float32(_RAGGED_COAST * 2 / max(spacing_m, CELL_M))
    surveyed = _within(rows, len(given))[:, None] & _within(columns, given.shape[1])
    if (beyond := reaching_the_edge(~known)).any():
        surveyed &= spread_mask(~beyond) + ragged > 0
    # Storing the heights may have moved a flat sea by half a sample.
    dry = given > np.float32((plot.high_m - plot.low_m) * shrink / 65534)
    land = spread_mask(dry) + ragged > 0

    lakes = np.zeros_like(land)
    if step_m <= _MOST_LAKE_STEP_M:
        level = still_water(given, int(_LEAST_LAKE_M2 / (across_m * down_m)) + 4) & dry & known
        if level.any() and np.count_nonzero(level) * 2 < np.count_nonzero(dry & known):
            lakes = (spread_mask(level) > -0.5) & surveyed

    steepness = np.minimum(blur(slope(heights[::2, ::2], 2 * CELL_M), 2), _STEEPEST_DETAILED)
    roughness = enlarge(steepness, frame.size, curved=False) * _DETAIL_BY_SLOPE
    roughness += smoothstep(0, 4, heights) * _DETAIL_ON_A_PLAIN
    # Nothing that is made up may stand above the real summit.
    top_m = float(given.max())
    heights = np.minimum(heights, np.float32(top_m))
    heights += np.minimum(detail * roughness * ~lakes, (top_m - heights) * 0.5)
    return Relief(heights, surveyed, land, lakes)


def _within(places: Floats, count: int) -> Mask:
    """A plot that is thinner than one of the world's cells still gets a line of points."""
    slack = float(places[1] - places[0]) / 2
    return (places >= -slack) & (places <= count - 1 + slack)


def between_rows(grid: Floats, places: Floats) -> Floats:
    """New rows at these places, on a curve through the old ones (Catmull-Rom). Outside, the edge repeats."""
    last = len(grid) - 1
    places = np.clip(places, 0, last)
    before = np.floor(places).astype(np.int64)
    t = (places - before).astype(np.float32)[:, None]
    grid = np.ascontiguousarray(grid)
    a, b, c, d = (grid[np.clip(before + step, 0, last)] for step in (-1, 0, 1, 2))
    return b + t * 0.5 * ((c - a) + t * ((a * 2 - b * 5 + c * 4 - d) + t * ((b - c) * 3 + d - a)))


def _detail(key: int, frame: Framing, spacing_m: float) -> Floats:
    """Diamond-square that starts from the file's own spacing, so it adds only what is finer than that.

    An offset reaches as far as its points are apart.
    """
    size = frame.size
    while size > 9 and frame.extent_m / (size - 1) * 1.5 < spacing_m:
        size = size // 2 + 1
    detail = np.zeros((size, size), dtype=np.float32)
    if size == frame.size:
        return detail
    while len(detail) < frame.size:
        size = 2 * len(detail) - 1
        offsets = Offsets(key_of(key, "detail"), size, frame.extent_m / (size - 1), False)
        detail = blur(refine(detail, offsets, False))
    return detail
