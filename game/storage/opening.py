"""The one place that decides what a file is: a card, a land file, an elevation file or a drawing."""

import os
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from ..codes.reading.reading import PictureReading
from ..codes.reading.resemblance import Resemblance
from ..codes.spec import Place, WorldSpec
from ..elevation.choices import Source
from ..elevation.colours import TILE_FORMATS, PictureNotHeights
from ..elevation.files import HEIGHT_PICTURE_SIGNATURES, PHOTOGRAPH_SIGNATURES, not_heights, read_elevation
from ..elevation.raster import ElevationError
from ..errors import CodeError, StorageError
from ..hunts.records import Card
from ..language import tr
from . import pictures, plots
from .cards import read_any_card
from .postcards import NotAPostcard
from .tracing import read_drawing, read_unless_heights
from .whole_files import TooLarge

_UNREAD = (pictures.UnreadPicture, TooLarge)
_WHITE = 255


@dataclass(frozen=True)
class DrawnPicture:
    reading: PictureReading
    name: str
    as_heights: Source | None = None
    """What else it could be."""


Opened = tuple[WorldSpec, Place | None] | Card | Source | DrawnPicture
"""A world that is ready to walk, a hunt, or heights or a drawing that the player should see first."""


def open_file(
    path: Path, report: Callable[[float], None] = lambda done: None, to_draw: bool = False
) -> Opened:
    """Raises FarshoreError. `report` is as for `read_elevation`.

    `to_draw` is for the workshop, where a picture is a drawing unless it is plainly something else.
    """
    start = _start_of(path)
    suffix = path.suffix.lower()
    if start.startswith(plots.SIGNATURE) or suffix == plots.SUFFIX:
        return plots.read_land(path), None
    if start.startswith(HEIGHT_PICTURE_SIGNATURES):
        try:
            source = Source(read_elevation(path, report), path.name)
        except ElevationError as why_no_heights:
            return _postcard_or_drawing(path, why_no_heights, to_draw)
        return _heights_or_picture(path, source, to_draw)
    is_a_photograph = start.startswith(PHOTOGRAPH_SIGNATURES) and suffix not in (".raw", ".r16", ".hgt")
    if is_a_photograph or (suffix in pictures.SUFFIXES and not suffix.startswith(".tif")):
        return _postcard_or_drawing(path, None, to_draw)
    return Source(read_elevation(path, report), path.name)


def _postcard_or_drawing(path: Path, why_no_heights: ElevationError | None, to_draw: bool) -> Opened:
    is_only_a_picture = why_no_heights is None or isinstance(why_no_heights, PictureNotHeights)
    try:
        return read_any_card(path)
    except (NotAPostcard, *_UNREAD) as error:
        why_no_postcard = error
    try:
        reading = read_drawing(path)
    except (CodeError, *_UNREAD) as why_no_drawing:
        if why_no_heights and not is_only_a_picture:
            raise why_no_heights from why_no_drawing
        if to_draw or not isinstance(why_no_drawing, CodeError):
            raise
        advice = ""
    else:
        if reading.resemblance is not Resemblance.NONE or (to_draw and is_only_a_picture):
            return DrawnPicture(reading, path.name)
        advice = tr("If it is a drawing of an island, choose Draw and drop it there, or use --sketch.")
    if why_no_heights and not is_only_a_picture:
        raise why_no_heights
    raise StorageError(f"{why_no_postcard}\n{why_no_heights or not_heights(path.name)}\n{advice}".strip())


def _heights_or_picture(path: Path, source: Source, to_draw: bool) -> Opened:
    """Without a scale, greys may be a postcard or a drawing, and a few paints may pass for a map tile."""
    raster = source.raster
    is_a_tile = raster.format in TILE_FORMATS
    if raster.middle_cell_m is not None or raster.exported:
        return source
    if not is_a_tile:
        with suppress(NotAPostcard, *_UNREAD):
            return read_any_card(path)
    has_8_bits = not raster.in_metres and raster.totals.highest <= _WHITE
    with suppress(CodeError, *_UNREAD):
        if (has_8_bits or is_a_tile) and (reading := read_unless_heights(path, to_draw)):
            return DrawnPicture(reading, path.name, source)
    return source


def _start_of(path: Path) -> bytes:
    """Empty if it cannot be read. The reader that comes next says why."""
    if os.path.isfile(path):
        with suppress(OSError), path.open("rb") as file:
            return file.read(len(plots.SIGNATURE))
    return b""
