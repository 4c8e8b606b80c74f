"""The one place that decides what a file is: a postcard, a land file or an elevation file."""

import os
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from ..codes.spec import Place, WorldSpec
from ..elevation.choices import Source
from ..elevation.colours import TILE_FORMATS, PictureNotHeights
from ..elevation.files import HEIGHT_PICTURE_SIGNATURES, PHOTOGRAPH_SIGNATURES, not_heights, read_elevation
from ..elevation.raster import ElevationError
from ..errors import StorageError
from . import pictures, plots
from .postcards import NotAPostcard, read_postcard
from .whole_files import TooLarge

Opened = tuple[WorldSpec, Place | None] | Source
"""A world that is ready to walk, or heights that need some choices first."""


def open_file(path: Path, report: Callable[[float], None] = lambda done: None) -> Opened:
    """Raises StorageError. `report` is as for `read_elevation`."""
    start = _start_of(path)
    suffix = path.suffix.lower()
    if start.startswith(plots.SIGNATURE) or suffix == plots.SUFFIX:
        return plots.read_land(path), None
    if start.startswith(HEIGHT_PICTURE_SIGNATURES):
        return _heights_or_postcard(path, report)
    is_a_photograph = start.startswith(PHOTOGRAPH_SIGNATURES) and suffix not in (".raw", ".r16", ".hgt")
    if is_a_photograph or (suffix in pictures.SUFFIXES and not suffix.startswith(".tif")):
        try:
            return read_postcard(path)
        except NotAPostcard as error:
            raise StorageError(f"{error}\n{not_heights(path.name)}") from error
    return Source(read_elevation(path, report), path.name)


def _heights_or_postcard(path: Path, report: Callable[[float], None]) -> Opened:
    """A PNG or a TIFF may be either. Even a grey one may be a postcard, unless it has a scale."""
    try:
        raster = read_elevation(path, report)
    except ElevationError as why_no_heights:
        try:
            return read_postcard(path)
        except (NotAPostcard, pictures.UnreadPicture, TooLarge) as why_no_postcard:
            if isinstance(why_no_heights, PictureNotHeights):
                raise StorageError(f"{why_no_postcard}\n{why_no_heights}") from why_no_postcard
            raise why_no_heights from why_no_postcard
    if raster.middle_cell_m is None and raster.format not in TILE_FORMATS:
        with suppress(NotAPostcard, pictures.UnreadPicture, TooLarge):
            return read_postcard(path)
    return Source(raster, path.name)


def _start_of(path: Path) -> bytes:
    """Empty if it cannot be read. The reader that comes next says why."""
    if os.path.isfile(path):
        with suppress(OSError), path.open("rb") as file:
            return file.read(len(plots.SIGNATURE))
    return b""
