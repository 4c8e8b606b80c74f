"""Frozen since 1.2.0: dig the lakes that a plot marks, each at its own size and level."""

from dataclasses import dataclass

import numpy as np

from ...maths.exact import Mask
from ...maths.grids import Floats, blur, distance_to, grow, smoothstep
from ...world.world import Lake
from .frame import CELL_M, Framing
from .model import between_rows
from .plot import FIRST_LAKE, VOID, Plot

_DEPTH_M = 4.0
_LEAST_BED_M = 0.4  # over the sea
_SHELF_CELLS = 7  # the bed reaches its depth this far from the shore
_UNDER_BANK_CELLS = 3  # the water's level carries on this far under the land
_BANK_CELLS = 7  # and the land is held above that level for this far
_BANK_M = 0.2
_DAM_FALL_M = 0.8  # for each cell, where lower land must be built up to hold the water
_REACH_CELLS = 28
_LEAST_POINTS = 30
_LEVEL_STEP_M = 1 / 512  # no two lakes have one level, since the game tells them apart by it


@dataclass(frozen=True)
class _Basin:
    window: tuple[slice, slice]
    inside: Mask
    level_m: float


def dig_lakes(
    heights: Floats, plot: Plot, frame: Framing, surveyed: Mask
) -> tuple[Floats, Floats, tuple[Lake, ...]]:
    """The heights with beds and banks, the water's level at each point, and the lakes."""
    heights = heights.copy()
    water = np.zeros_like(heights)
    basins = _basins(heights, plot, frame, surveyed)
    for basin in basins:
        away = distance_to(basin.inside, _REACH_CELLS)
        bank = basin.level_m + np.minimum(blur(away) * _BANK_M, _BANK_M)
        bank -= np.maximum(away - _BANK_CELLS, 0) * _DAM_FALL_M
        ground = heights[basin.window]
        ground += np.maximum(bank - ground, 0) * smoothstep(_REACH_CELLS, _REACH_CELLS * 0.7, away)

    lakes = []
    for basin in basins:  # after all the banks, so that none is built in a neighbour
        offshore = blur(distance_to(~basin.inside, _SHELF_CELLS), 2)
        depth_m = min(_DEPTH_M, basin.level_m - _LEAST_BED_M)
        bed = basin.level_m - (offshore * np.float32(1 / _SHELF_CELLS)) * np.float32(depth_m)
        heights[basin.window][basin.inside] = bed[basin.inside]
        water[basin.window][grow(basin.inside, _UNDER_BANK_CELLS)] = basin.level_m
        lakes.append(_lake_in(basin))
    return heights, water, tuple(lakes)


def _basins(heights: Floats, plot: Plot, frame: Framing, surveyed: Mask) -> list[_Basin]:
    """Each leaves room for a bank between itself and the sea, or a lake before it."""
    assert plot.water is not None
    numbers = np.where(plot.samples == VOID, np.uint8(0), plot.water)
    if int(numbers.max()) < FIRST_LAKE:
        return []
    scale = frame.scale
    free = surveyed & ~grow(heights <= 0, _UNDER_BANK_CELLS)
    real_m = plot.heights_m()
    basins: list[_Basin] = []
    for number in range(FIRST_LAKE, int(numbers.max()) + 1):
        marked = numbers == number
        if not marked.any():
            continue
        window, inside = _on_the_world(marked, plot, frame)
        inside &= free[window]
        if np.count_nonzero(inside) < _LEAST_POINTS:
            continue
        free[window] &= ~grow(inside, 2 * _UNDER_BANK_CELLS)
        surface = np.sort(real_m[marked])
        above_m = max(float(surface[len(surface) // 2]) - plot.sea_level_m, 0) * scale.stretch / scale.times
        level_m = round((above_m + scale.beach_m) / _LEVEL_STEP_M) * _LEVEL_STEP_M
        while any(basin.level_m == level_m for basin in basins):
            level_m += _LEVEL_STEP_M
        basins.append(_Basin(window, inside, level_m))
    return basins


def _on_the_world(marked: Mask, plot: Plot, frame: Framing) -> tuple[tuple[slice, slice], Mask]:
    """A window of the world's grid with room for banks, and the marked points in it, with a smooth shore."""
    part = []
    window = []
    places = []
    for axis, start_m, cell_m in ((1, frame.north_m, plot.cell_north_m), (0, frame.west_m, plot.cell_east_m)):
        lines = np.flatnonzero(marked.any(axis=axis))
        first, last = max(int(lines[0]) - 3, 0), int(lines[-1]) + 3
        step_m = cell_m / frame.scale.times
        begin = max(int((start_m + first * step_m) / CELL_M) - _REACH_CELLS, 0)
        end = min(int((start_m + last * step_m) / CELL_M) + _REACH_CELLS + 1, frame.size)
        part.append(slice(first, last + 1))
        window.append(slice(begin, end))
        places.append((np.arange(begin, end, dtype=np.float64) * CELL_M - start_m) / step_m - first)
    signs = marked[part[0], part[1]].astype(np.float32) * 2 - 1
    signs = signs * 0.4 + blur(signs) * 0.6
    return (window[0], window[1]), between_rows(between_rows(signs.T, places[1]).T, places[0]) > 0


def _lake_in(basin: _Basin) -> Lake:
    """Its point is where it is widest."""
    rows, columns = basin.window
    step = 1 + min(basin.inside.shape) // 128
    coarse = basin.inside[::step, ::step] if basin.inside[::step, ::step].any() else basin.inside
    step = 1 if coarse is basin.inside else step
    row, column = divmod(int(distance_to(~coarse, 64).argmax()), coarse.shape[1])
    x, z = (columns.start + column * step) * CELL_M, (rows.start + row * step) * CELL_M
    return Lake(x, z, basin.level_m, int(np.count_nonzero(basin.inside)) * CELL_M * CELL_M)
