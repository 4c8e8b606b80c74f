"""PNG: grey heightmaps, map tiles whose colours are heights, and the game's own export."""

import io
import re
from dataclasses import replace
from typing import Any

import numpy as np

from ..language import tr, tr_later
from .colours import PictureNotHeights, pack_colours, raster_of_colours, raster_of_shades
from .earth import EQUATOR_M, web_mercator
from .own_exports import PNG_NOTE, with_exported_scale
from .raster import ElevationError, Raster, Reading, bands

SIGNATURE = b"\x89PNG\r\n\x1a\n"
_ENDING = b"IEND"
_TAIL_BYTES = 1 << 16
_MOST_COLOUR_PIXELS = 36_000_000  # map tiles are small, so anything larger is a photograph
_MOST_ZOOM = 22
_TILE_NUMBERS = re.compile(
    r"(?<![0-9])z?([0-9]{1,2})[-_/ ]x?([0-9]{1,7})[-_/ ]y?([0-9]{1,7})(?:@2x)?\.[a-z]+$"
)


class _Watched(io.BufferedIOBase):
    """A file that reports how much of it has been read, which is all that Pillow lets one see."""

    def __init__(self, reading: Reading) -> None:
        self._reading = reading

    def read(self, size: int | None = -1) -> bytes:
        self._reading.report(0.9 * self.tell() / self._reading.size_bytes)
        return self._reading.file.read(-1 if size is None else min(size, self._reading.size_bytes))

    def seek(self, offset: int, whence: int = 0) -> int:
        return self._reading.file.seek(offset, whence)

    def tell(self) -> int:
        return self._reading.file.tell()


def read_png(reading: Reading) -> Raster:
    from PIL import PngImagePlugin

    reading.file.seek(max(reading.size_bytes - _TAIL_BYTES, 0))
    if _ENDING not in reading.file.read():
        raise reading.cut_short()
    reading.file.seek(0)
    watched: Any = _Watched(reading)
    picture = PngImagePlugin.PngImageFile(watched)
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

    for band in bands(values):
        part = picture.crop((0, band.start, picture.width, band.stop))
        values[band] = np.asarray(part) if grey else pack_colours(np.asarray(part.convert("RGBA")))
        reading.report(0.9 + 0.1 * band.stop / len(values))
    if not grey:
        return raster_of_colours(reading, values)
    if isinstance(transparent := picture.info.get("transparency"), int):
        values[values == transparent] = np.nan
    if picture.mode == "L":
        return raster_of_shades(reading, values)
    raster = Raster(tr_later("16-bit grey picture"), values, in_metres=False)
    return with_exported_scale(reading, raster, str(picture.info.get(PNG_NOTE, "")))


def with_tile_scale(raster: Raster, address: str) -> Raster:
    """A web map's tile has no scale inside it, but its zoom, x and y are often in its name or folders."""
    found = _TILE_NUMBERS.search(address.lower())
    if not found or raster.rows != raster.columns or not raster.in_metres or raster.exported:
        return raster
    zoom, x, y = map(int, found.groups())
    if zoom > _MOST_ZOOM or max(x, y) >= 1 << zoom:
        return raster
    tile_m = EQUATOR_M / (1 << zoom)
    true_metre, latitude_deg = web_mercator(EQUATOR_M / 2 - (y + 0.5) * tile_m)
    cell_m = tile_m * true_metre / raster.columns
    return replace(raster, cell_m=(cell_m, cell_m), latitude_deg=latitude_deg)
