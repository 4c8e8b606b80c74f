"""Turn a file's numbers into metres: by what it says, else by a guess, or as the player corrects that."""

import math
from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from ..language import tr
from ..maths.grids import Floats
from .assumptions import (
    ANSWERS,
    BORDER,
    CELL_UNIT,
    DEGREES,
    FEET,
    FIRST_ROW,
    HEIGHT_UNIT,
    KEPT,
    METRES,
    NORTH,
    SHADES,
    SPIKES,
)
from .blemishes import put_back, without_blemishes
from .earth import web_mercator
from .raster import MOST_HEIGHT_M, ElevationError, Graticule, Raster, mark_voids
from .systems import FOOT_M

_CELL_RANGE_M = (0.001, 2_000_000.0)
_UNITS_M = {METRES: 1.0, FEET: FOOT_M, SHADES: 1.0}
_CERTAINLY_DEGREES = 0.005
_ABSURD_SLOPE = 5.0
_HIGHEST_SUMMIT_M = 9000.0


def interpreted(raster: Raster, name: str) -> Raster:
    """The raster as a reader gave it, made ready to walk. Its heights are changed in place."""
    if raster.exported:
        return _checked(raster, name)
    if raster.placement is None and FIRST_ROW not in raster.assumed:
        raster = _assuming(raster, FIRST_ROW, NORTH)
    raster = _with_cells(_with_heights_in_metres(raster))
    raster = without_blemishes(raster)
    if raster.in_metres and raster.placement is None:
        totals = raster.totals
        if totals.lowest >= -1 and totals.highest <= 1:  # shares of an unstated range
            raster = _assuming(replace(raster, in_metres=False), HEIGHT_UNIT, SHADES)
    return _checked(raster, name)


def answers_for(raster: Raster, topic: str) -> tuple[str, ...]:
    """Those that suit this file's numbers."""
    if topic == CELL_UNIT and not _fits_the_globe(raster):
        return METRES, FEET
    if topic == HEIGHT_UNIT and not raster.in_metres:
        extreme = max(abs(raster.totals.lowest), abs(raster.totals.highest))
        return tuple(
            unit for unit in ANSWERS[topic] if unit == SHADES or extreme * _UNITS_M[unit] <= MOST_HEIGHT_M
        )
    return ANSWERS[topic]


def corrected(raster: Raster, answers: Mapping[str, str], name: str) -> Raster:
    """An interpreted raster, with other answers to what was assumed. Raises ElevationError."""
    before = {FIRST_ROW: NORTH, **raster.assumed}
    changed = {topic: answer for topic, answer in answers.items() if answer != before[topic]}
    heights = raster.heights
    if KEPT in changed.values():
        heights = put_back(raster, border=BORDER in changed, spikes=SPIKES in changed)
    if unit := changed.get(HEIGHT_UNIT):
        if (times := _UNITS_M[unit] / _UNITS_M[before[HEIGHT_UNIT]]) != 1:
            heights = heights * np.float32(times)
        raster = replace(raster, in_metres=unit != SHADES)
    if FIRST_ROW in changed:
        heights = heights[::-1]
    if unit := changed.get(CELL_UNIT):
        raster = _sized(raster, None if unit == DEGREES else _UNITS_M[unit])
    return _checked(replace(raster, heights=heights, assumed={**raster.assumed, **answers}), name)


def _assuming(raster: Raster, topic: str, answer: str) -> Raster:
    return replace(raster, assumed={**raster.assumed, topic: answer})


def _with_heights_in_metres(raster: Raster) -> Raster:
    system = raster.system
    unit_m = system.height_unit_m
    if unit_m is None:
        shades = not raster.in_metres if raster.white is None else _are_shades(raster, raster.white)
        if shades:
            return _assuming(replace(raster, in_metres=False), HEIGHT_UNIT, SHADES)
        cell_unit_m = system.cell_unit_m or 1.0
        in_feet = math.isclose(cell_unit_m, FOOT_M, rel_tol=0.001)  # such a map has its heights in feet too
        unit_m = cell_unit_m if in_feet else 1.0
        raster = _assuming(raster, HEIGHT_UNIT, FEET if in_feet else METRES)
    if raster.white:  # its usual voids were left, in case they were shades
        mark_voids(raster.heights)
    if unit_m != 1:
        raster.heights[...] *= np.float32(unit_m)
    return replace(raster, in_metres=True)


def _are_shades(raster: Raster, white: int) -> bool:
    """Whole numbers on a map are heights, unless they were stretched from black to white."""
    if raster.placement is None:
        return True
    if white <= _HIGHEST_SUMMIT_M:
        return raster.totals.lowest <= 1 and raster.totals.highest >= white - 1
    sample = _sample(raster.heights).copy()
    mark_voids(sample)
    return bool(np.count_nonzero(sample > MOST_HEIGHT_M) > sample.size // 1000)


def _with_cells(raster: Raster) -> Raster:
    placement, system = raster.placement, raster.system
    if placement is None:
        return raster
    too_fine_for_a_map = placement.south_step < _CERTAINLY_DEGREES and _fits_the_globe(raster)
    if system.in_degrees and _fits_the_globe(raster):
        return _sized(raster, None)
    stated = system.in_degrees is False or (system.cell_unit_m is not None and not system.in_degrees)
    if stated and not too_fine_for_a_map:
        return _sized(raster, system.cell_unit_m or 1.0)
    could_be_degrees = placement.south_step <= 1 and raster.in_metres and _fits_the_globe(raster)
    too_steep = could_be_degrees and _usual_step(raster.heights) > _ABSURD_SLOPE * placement.south_step
    if too_fine_for_a_map or too_steep:
        return _assuming(_sized(raster, None), CELL_UNIT, DEGREES)
    return _assuming(_sized(raster, 1.0), CELL_UNIT, METRES)


def _fits_the_globe(raster: Raster) -> bool:
    placement = raster.placement
    if placement is None:
        return False
    south = placement.north - placement.south_step * (raster.rows - 1)
    return abs(placement.west) <= 361 and south >= -91 and placement.north <= 91


def _sized(raster: Raster, unit_m: float | None) -> Raster:
    """With the size of its cells. A `unit_m` of None means degrees."""
    placement = raster.placement
    assert placement is not None
    if unit_m is None:
        graticule = Graticule(placement.north, placement.east_step, placement.south_step)
        return replace(raster, cell_m=None, graticule=graticule)
    latitude_deg = None
    if mercator := raster.system.mercator:
        middle_m = (
            (placement.north + (placement.north - placement.south_step * (raster.rows - 1))) / 2 * unit_m
        )
        true_metre, latitude_deg = web_mercator((middle_m - mercator.equator_m) / mercator.scale)
        unit_m *= true_metre / mercator.scale
    cell_m = placement.east_step * unit_m, placement.south_step * unit_m
    return replace(raster, cell_m=cell_m, graticule=None, latitude_deg=latitude_deg)


def _sample(heights: Floats) -> Floats:
    return heights[:: 1 + len(heights) // 64]


def _usual_step(heights: Floats) -> float:
    steps = np.abs(np.diff(_sample(heights), axis=1))
    known = steps[~np.isnan(steps)].tolist()
    return math.fsum(known) / max(len(known), 1)


def _checked(raster: Raster, name: str) -> Raster:
    """The raster, if its numbers can be those of a land."""
    totals = raster.totals
    if totals.voids == raster.heights.size:
        raise ElevationError(tr("{name} has no heights: every cell is marked as missing.", name=name))
    cell_m = raster.middle_cell_m
    if cell_m and not all(_CELL_RANGE_M[0] <= side <= _CELL_RANGE_M[1] for side in cell_m):
        raise ElevationError(tr("{name} gives a cell size that no map can have.", name=name))
    extreme = max(totals.lowest, totals.highest, key=abs)
    if raster.in_metres and not raster.exported and abs(extreme) > MOST_HEIGHT_M:
        raise ElevationError(
            tr("{name} holds the number {number}, which is no height in metres.", name=name, number=extreme)
        )
    return raster
