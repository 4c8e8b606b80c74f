"""GeoTIFF: what a TIFF's tags say about its heights and their place on the Earth."""

import re
from dataclasses import replace

import numpy as np

from ..language import tr
from ..maths.grids import Floats
from .colours import PictureNotHeights, pack_colours, raster_of_colours
from .earth import web_mercator
from .raster import FOOT_M, ElevationError, Graticule, Raster, Reading, mark_voids
from .tiff import Tag, Tiff

_MODEL_KEY, _PIXEL_KEY, _DATUM_KEY = 1024, 1025, 2048
_PROJECTION_KEY, _LENGTH_UNIT_KEY, _HEIGHT_UNIT_KEY = 3072, 3076, 4099
_IN_DEGREES = 2  # a value of the model key
_PIXEL_IS_POINT = 2
_WEB_MERCATOR = (3857, 3785)
_UNITS_M = {9001: 1.0, 9002: FOOT_M, 9003: 1200 / 3937, 9036: 1000.0}
_GREY, _RGB = (0, 1), 2
_FEET = re.compile(r"ft|f(oo|ee)t", re.IGNORECASE)
_TINY_CELL = 0.005  # with no word on its units, a cell this small is in degrees


def read_geotiff(reading: Reading) -> Raster:
    tiff = Tiff(reading)
    photometric = tiff.number(Tag.PHOTOMETRIC, 1)
    coloured = photometric == _RGB and tiff.samples >= 3 and tiff.kind == np.uint8
    if not coloured and (photometric not in _GREY or tiff.samples > 2):
        raise PictureNotHeights(
            tr("{name} is a picture in colour, not one band of heights.", name=reading.name)
        )
    if tiff.number(Tag.ORIENTATION, 1) != 1:
        raise _turned(reading)

    values = reading.new_grid(tiff.rows, tiff.columns)
    for top, left, block, rows, columns in tiff.blocks():
        window = values[top : top + rows, left : left + columns]
        if block is None:
            window[:] = np.nan
        elif coloured:
            window[:] = pack_colours(block)
        else:
            window[:] = block[..., 0]
            if tiff.samples == 2:  # the second is a mask
                window[block[..., 1] == 0] = np.nan
    keys = _geo_keys(tiff)
    raster = raster_of_colours(reading, values) if coloured else _with_units(tiff, keys, values)
    return _placed(reading, tiff, keys, raster)


def _turned(reading: Reading) -> ElevationError:
    return ElevationError(
        tr("The grid in {name} is turned, so north is not up. Save it with north up.", name=reading.name)
    )


def _geo_keys(tiff: Tiff) -> dict[int, int]:
    """The keys that hold one small number. Each takes four places, after a heading of four."""
    numbers = tiff.numbers(Tag.GEO_KEYS)
    entries = (numbers[start : start + 4] for start in range(4, len(numbers) - 3, 4))
    return {key: value for key, stored_in, _, value in entries if stored_in == 0}


def _with_units(tiff: Tiff, keys: dict[int, int], values: Floats) -> Raster:
    def item(role: str) -> str:
        found = re.search(rf'role="{role}"[^<>]{{0,80}}>([^<]{{1,80}})<', tiff.text(Tag.GDAL_METADATA))
        return found[1] if found else ""

    on_a_map = bool(tiff.numbers(Tag.PIXEL_SCALE) or tiff.numbers(Tag.TRANSFORMATION))
    shades = tiff.kind.itemsize == 1 or (tiff.kind.kind == "u" and not on_a_map)
    in_metres = bool(item("scale")) or not shades
    declared = tiff.text(Tag.GDAL_NODATA).replace(",", ".")
    mark_voids(values, float(declared) if declared else None, usual=in_metres and not item("scale"))

    # A map in feet gives its heights in feet too, unless it says otherwise.
    unit_m = _UNITS_M.get(keys.get(_HEIGHT_UNIT_KEY, keys.get(_LENGTH_UNIT_KEY, 0)), 1.0)
    if item("unittype"):
        unit_m = FOOT_M if _FEET.search(item("unittype")) else 1.0
    unit_m = min(unit_m, 1.0)
    values *= np.float32(float(item("scale") or 1) * unit_m)
    values += np.float32(float(item("offset") or 0) * unit_m)
    return Raster("GeoTIFF" if on_a_map else "TIFF", values, in_metres)


def _placed(reading: Reading, tiff: Tiff, keys: dict[int, int], raster: Raster) -> Raster:
    """The raster with north up, and with the size of its cells if the tags give it."""
    scale = tiff.numbers(Tag.PIXEL_SCALE)
    tie = tiff.numbers(Tag.TIE_POINTS)
    matrix = tiff.numbers(Tag.TRANSFORMATION)
    if scale:
        east_step, south_step = scale[:2]
        top = tie[4] + tie[1] * south_step if tie else 0.0
    elif matrix:
        if matrix[1] or matrix[4]:
            raise _turned(reading)
        east_step = matrix[0]
        south_step = -matrix[5]
        top = matrix[7]
    else:
        return raster
    first_row = top if keys.get(_PIXEL_KEY) == _PIXEL_IS_POINT else top - south_step / 2
    last_row = first_row - south_step * (raster.rows - 1)
    middle = (first_row + last_row) / 2
    heights = raster.heights[:: 1 if south_step > 0 else -1, :: 1 if east_step > 0 else -1]
    east_step, south_step = abs(east_step), abs(south_step)

    if _MODEL_KEY in keys:
        in_degrees = keys[_MODEL_KEY] == _IN_DEGREES
    else:
        in_degrees = _PROJECTION_KEY not in keys and (_DATUM_KEY in keys or south_step < _TINY_CELL)
    if in_degrees:
        if not abs(middle) <= 90:
            raise reading.damaged()
        graticule = Graticule(max(first_row, last_row), east_step, south_step)
        return replace(raster, heights=heights, graticule=graticule)
    unit_m = _UNITS_M.get(keys.get(_LENGTH_UNIT_KEY, 0), 1.0)
    latitude_deg = None
    if keys.get(_PROJECTION_KEY) in _WEB_MERCATOR:
        unit_m, latitude_deg = web_mercator(middle)
    cell_m = east_step * unit_m, south_step * unit_m
    return replace(raster, heights=heights, cell_m=cell_m, latitude_deg=latitude_deg)
