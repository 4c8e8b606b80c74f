"""PNG and BMP: grey heightmaps, map tiles whose colours are heights, and the game's own export."""

import re
from dataclasses import replace
from typing import Any

import numpy as np

from ...language import tr, tr_later
from ..colours import TILE_FORMATS, PictureNotHeights, pack_colours, raster_of_colours, raster_of_shades
from ..earth import EQUATOR_M
from ..own_exports import PNG_NOTE, with_exported_scale
from ..raster import ElevationError, Placement, Raster, bands
from ..reading import Reading, Watched
from ..sidecars import with_sidecars
from ..systems import MapSystem, Mercator

PNG_SIGNATURE = b"\x89PNG\r\n\x1a\n"
BMP_SIGNATURE = b"BM"
SIGNATURES = (PNG_SIGNATURE, BMP_SIGNATURE)
_ENDING = b"IEND"
_TAIL_BYTES = 1 << 16
_MOST_COLOUR_PIXELS = 36_000_000  # map tiles are small, so anything larger is a photograph
_DECODING_SHARE = 0.9  # of the work
_MOST_ZOOM = 22
_TILE_NUMBERS = re.compile(
    r"(?<![0-9])z?([0-9]{1,2})[-_/ ]x?([0-9]{1,7})[-_/ ]y?([0-9]{1,7})(?:@2x)?\.[a-z]+$"
)


def read_png(reading: Reading) -> Raster:
    from PIL import PngImagePlugin

    reading.file.seek(max(reading.size_bytes - _TAIL_BYTES, 0))
    if _ENDING not in reading.file.read():
        raise reading.cut_short()
    reading.file.seek(0)
    return _read_picture(reading, PngImagePlugin.PngImageFile)


def read_bmp(reading: Reading) -> Raster:
    from PIL import BmpImagePlugin

    if int.from_bytes(reading.take(6)[2:], "little") > reading.size_bytes:
        raise reading.cut_short()
    reading.file.seek(0)
    return _read_picture(reading, BmpImagePlugin.BmpImageFile)


def _read_picture(reading: Reading, opener: Any) -> Raster:
    picture = opener(Watched(reading.during(0, _DECODING_SHARE)))
    if picture.mode == "1":
        raise PictureNotHeights(
            tr("{name} is only black and white, so it shows no heights.", name=reading.name)
        )
    grey = picture.mode == "L" or picture.mode.startswith("I")
    if not grey and picture.width * picture.height > _MOST_COLOUR_PIXELS:
        raise ElevationError(
            tr(
                "{file} has more than the limit of {millions} million pixels.",
                file=reading.name,
                millions=_MOST_COLOUR_PIXELS // 1_000_000,
            )
        )
    values = reading.new_grid(picture.height, picture.width)
    picture.load()

    copying = reading.during(_DECODING_SHARE, 1)
    for band in bands(values):
        part = picture.crop((0, band.start, picture.width, band.stop))
        values[band] = np.asarray(part) if grey else pack_colours(np.asarray(part.convert("RGBA")))
        copying.report(band.stop / len(values))
    if grey and isinstance(transparent := picture.info.get("transparency"), int):
        values[values == transparent] = np.nan
    if not grey:
        raster = _placed_by_its_name(reading, raster_of_colours(reading, values))
    elif picture.mode == "L":
        raster = raster_of_shades(reading, values)
    else:
        raster = Raster(tr_later("16-bit grey picture"), values, in_metres=False, white=65535)
        raster = with_exported_scale(reading, raster, str(picture.info.get(PNG_NOTE, "")))
    return raster if raster.exported else with_sidecars(reading, raster)


def _placed_by_its_name(reading: Reading, raster: Raster) -> Raster:
    """A web map's tile has no scale inside it, but its zoom, x and y are often in its name or folders."""
    found = _TILE_NUMBERS.search(f"{reading.folder}/{reading.name}".lower())
    if not found or raster.rows != raster.columns or raster.format not in TILE_FORMATS:
        return raster
    zoom, x, y = map(int, found.groups())
    if zoom > _MOST_ZOOM or max(x, y) >= 1 << zoom:
        return raster
    tile_m = EQUATOR_M / (1 << zoom)
    step_m = tile_m / raster.columns
    west_m = x * tile_m + step_m / 2 - EQUATOR_M / 2
    north_m = EQUATOR_M / 2 - y * tile_m - step_m / 2
    system = MapSystem(in_degrees=False, cell_unit_m=1.0, height_unit_m=1.0, mercator=Mercator())
    return replace(raster, placement=Placement(west_m, north_m, step_m, step_m), system=system)
