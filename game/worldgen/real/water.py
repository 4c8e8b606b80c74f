"""Frozen since 1.1.0: lakes and rivers for a plot that does not mark its water: a version 1 land file."""

from dataclasses import replace

import numpy as np

from ...maths.exact import Mask, tally
from ...maths.grids import Floats, blur, enlarge, grow, regions
from ...world.world import Lake
from ..common.survey import Land
from ..island.beds import cut_rivers, find_waterfalls, flood_lakes
from ..island.drainage import fill_hollows
from ..island.waters import Catchment, find_catchment, trace_rivers
from .frame import CELL_M, Framing
from .mending import lowest_nearby

_LAKE_DEPTH_M = 4.0
_DRAINED_AS_M = 48.0  # a lower land is drained as if it were this tall, or silt would bury its shape
_MOST_TALLER = 32
_CATCHMENT_CELL_M = 4 * CELL_M
_BASIN_DEPTH_M = 12.0  # a deeper hollow, such as a crater, is not filled to its brim
_LEAST_BASIN_POINTS = 200
_MOST_BASINS = 12


def add_water(key: int, heights: Floats, real_lakes: Mask, frame: Framing) -> Land:
    """Water needs a sea all round to drain to. An export whose land runs to its edge gets none."""
    if max(float(heights[[0, -1]].max()), float(heights[:, [0, -1]].max())) > 0:
        return Land(heights, np.zeros_like(heights), frame.extent_m)
    if frame.as_it_is:
        _, catchment = find_catchment(key, heights[::2, ::2])
    else:
        heights, catchment = _drain(key, _with_lake_beds(heights, real_lakes), frame)
    heights, water = flood_lakes(heights, catchment)
    rivers = trace_rivers(key, heights, CELL_M, catchment)
    cut_rivers(heights, water, CELL_M, rivers)
    return Land(heights, water, frame.extent_m, rivers, catchment.lakes, find_waterfalls(rivers))


def _with_lake_beds(heights: Floats, real_lakes: Mask) -> Floats:
    """A file gives a lake's surface. Hollow it out, and it fills again to that level."""
    if not real_lakes.any():
        return heights
    deep = ~grow(~real_lakes, 2) & (heights > 2)
    return heights - blur(deep.astype(np.float32), 6) * np.clip(heights - 0.5, 0, _LAKE_DEPTH_M)


def _drain(key: int, heights: Floats, frame: Framing) -> tuple[Floats, Catchment]:
    """The heights with their small hollows silted up, and where the water goes."""
    taller = 1  # a power of two, so that dividing by it again is exact
    while (float(heights.max()) - frame.scale.beach_m) * taller < _DRAINED_AS_M and taller < _MOST_TALLER:
        taller *= 2
    floors = lowest_nearby(lowest_nearby(heights))[::2, ::2]
    ponds, pond_level = _ponds_in_basins(floors[::2, ::2])
    floors[::2, ::2][pond_level > 0] = 0  # water that gets there has arrived, as it has at the sea

    before = floors * np.float32(taller)
    silted, catchment = find_catchment(key, before)
    heights = heights + enlarge((silted - before) / np.float32(taller), frame.size, curved=False)
    if taller > 1:  # its lakes would be puddles
        in_lakes = blur((catchment.lake_level > 0).astype(np.float32))
        heights -= enlarge(in_lakes, frame.size, curved=False) * np.float32(1 - 1 / taller)
    lakes = [replace(lake, level_m=lake.level_m / taller) for lake in catchment.lakes]
    lake_level = np.maximum(catchment.lake_level / np.float32(taller), pond_level)
    return heights, replace(catchment, lakes=(*lakes, *ponds), lake_level=lake_level)


def _ponds_in_basins(floors: Floats) -> tuple[list[Lake], Floats]:
    """A pond with no outlet at the bottom of each deep basin; and their levels at their points."""
    depth = fill_hollows(np.ascontiguousarray(floors)) - floors
    labels = regions(depth > 0.3)
    deep = tally(labels[depth > _BASIN_DEPTH_M], int(labels.max()) + 1) > 0
    basins = np.flatnonzero(deep & (tally(labels) >= _LEAST_BASIN_POINTS))
    ponds = []
    levels = np.zeros_like(floors)
    for label in basins[:_MOST_BASINS].tolist():
        inside = labels == label
        row, column = divmod(int((depth * inside).argmax()), len(floors))
        level_m = float(floors[row, column] + np.float32(_LAKE_DEPTH_M))
        patches = regions(inside & (floors < np.float32(level_m)))
        pond = patches == patches[row, column]
        levels[pond] = level_m
        area_m2 = int(np.count_nonzero(pond)) * _CATCHMENT_CELL_M * _CATCHMENT_CELL_M
        ponds.append(Lake(column * _CATCHMENT_CELL_M, row * _CATCHMENT_CELL_M, level_m, area_m2))
    return ponds, levels
