"""The one door for elevation files: find out what a file is, unpack it if need be, and read it."""

import os
import warnings
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np

from ..errors import FarshoreError
from ..language import tr
from . import archives, sidecars
from .archives import Allowance, Archive
from .colours import PictureNotHeights
from .formats import bil, exr, pictures, tiff
from .formats.ascii_grid import read_ascii_grid, starts_like_a_grid
from .formats.bare_grids import NPY_SIGNATURE, read_hgt, read_npy, read_raw
from .formats.geotiff import read_geotiff
from .formats.xyz import read_xyz, starts_like_points
from .layers import GRID_SUFFIXES, likely_members, one_layer
from .meaning import interpreted
from .own_exports import GLB_SIGNATURE, read_glb
from .raster import ElevationError, NotHeights, Raster
from .reading import MOST_CELLS, MOST_COMPANION_BYTES, Reading
from .tiles import joined

HEIGHT_PICTURE_SIGNATURES = (*pictures.SIGNATURES, *tiff.SIGNATURES)
PHOTOGRAPH_SIGNATURES = (b"\xff\xd8\xff", b"GIF8", b"RIFF")

_RAW_SUFFIXES = (".r16", ".r32", ".raw")
_START_BYTES = 2048
_MOST_WRAPPINGS = 3  # such as zips in a tar in a .gz


def read_elevation(path: Path, report: Callable[[float], None] = lambda done: None) -> Raster:
    """Raises ElevationError. `report` is told the share that is done; a FarshoreError from it stops."""
    if os.path.exists(path) and not os.path.isfile(path):
        raise ElevationError(tr("{path} is not a file.", path=path))
    path = _grid_meant_by(path)
    try:
        file = path.open("rb")
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise ElevationError(tr("Could not read {path}: {reason}.", path=path, reason=reason)) from error
    with file, warnings.catch_warnings(), np.errstate(all="ignore"):
        warnings.simplefilter("ignore")
        size_bytes = os.fstat(file.fileno()).st_size
        folder = path.absolute().parent
        reading = Reading(
            path.name, file, size_bytes, report, partial(_small_file, folder), folder.as_posix()
        )
        try:
            return interpreted(_read(reading, Allowance(reading), _MOST_WRAPPINGS), path.name)
        except (FarshoreError, MemoryError):
            raise
        except Exception as error:  # a damaged file fails in more ways than any library lists
            raise reading.damaged() from error


def not_heights(name: str) -> PictureNotHeights:
    return PictureNotHeights(
        tr("A photograph or a drawing has no heights. If {name} does show them, it must be a PNG.", name=name)
    )


def _spellings(path: Path) -> list[Path]:
    return [path, path.with_suffix(path.suffix.upper())]


def _small_file(folder: Path, name: str) -> bytes:
    for path in filter(os.path.isfile, _spellings(folder / name)):
        with suppress(OSError), path.open("rb") as file:
            return file.read(MOST_COMPANION_BYTES)
    return b""


def _grid_meant_by(path: Path) -> Path:
    """A .hdr or a .prj stands for the grid beside it. Of files dropped together, any may come last."""
    if path.suffix.lower() not in sidecars.SUFFIXES:
        return path
    suffixes = (*GRID_SUFFIXES, ".png", ".bmp")
    grids = [each for suffix in suffixes for each in _spellings(path.with_suffix(suffix))]
    return next(filter(os.path.isfile, grids), path)


def _read(reading: Reading, allowance: Allowance, wrappings: int) -> Raster:
    """`wrappings` is how many more archives may be opened, one inside another."""
    reading.check_size(reading.size_bytes)
    start = reading.file.read(_START_BYTES)
    reading.file.seek(0)
    if not start:
        raise NotHeights(tr("{name} is empty.", name=reading.name))
    read_inner = partial(_read, allowance=allowance, wrappings=wrappings - 1)
    if wrappings and start.startswith(archives.GZIP_SIGNATURE):
        return archives.read_gzipped(reading, allowance, read_inner)
    is_a_zip = start.startswith(archives.ZIP_SIGNATURE) and reading.suffix not in (
        *_RAW_SUFFIXES,
        *bil.SUFFIXES,
    )
    if wrappings and (is_a_zip or archives.is_a_tar(start)):
        return _read_archive(reading, allowance, read_inner)
    reading = replace(reading, name=archives.name_inside(reading.name))  # a browser may have unpacked a .gz
    return _reader_for(reading, start)(reading)


def _reader_for(reading: Reading, start: bytes) -> Callable[[Reading], Raster]:
    suffix = reading.suffix
    if start.startswith(tiff.SIGNATURES):
        return read_geotiff
    if start.startswith(pictures.PNG_SIGNATURE):
        return pictures.read_png
    if start.startswith(NPY_SIGNATURE):
        return read_npy
    if start.startswith(GLB_SIGNATURE):
        return read_glb
    if start.startswith(exr.SIGNATURE):
        return exr.read_exr
    if suffix in _RAW_SUFFIXES:
        return read_raw
    if start.lstrip()[:14].lower().startswith((b"<!doctype html", b"<html", b"<?xml")):
        raise ElevationError(
            tr("{name} is a web page. The download may have needed a login.", name=reading.name)
        )
    if suffix == ".hgt":
        return read_hgt
    if suffix in bil.SUFFIXES or (suffix in bil.SHARED_SUFFIXES and bil.heading_beside(reading)):
        return bil.read_bil
    if start.startswith(pictures.BMP_SIGNATURE):
        return pictures.read_bmp
    if starts_like_a_grid(start):
        return read_ascii_grid
    if suffix == ".xyz" or starts_like_points(start):
        return read_xyz
    if suffix == ".asc":
        return read_ascii_grid
    if start.startswith(archives.OTHER_SIGNATURES):
        raise archives.cannot_unpack(reading)
    if start.startswith(PHOTOGRAPH_SIGNATURES):
        raise not_heights(reading.name)
    raise NotHeights(
        tr(
            "{name} is not a picture or an elevation file. Farshore reads postcards, {kinds}.",
            name=reading.name,
            kinds="GeoTIFF, .asc, .hgt, .xyz, .bil, .png, .bmp, .exr, .r16, .raw, .npy",
        )
    )


def _read_archive(reading: Reading, allowance: Allowance, read_inner: Callable[[Reading], Raster]) -> Raster:
    """A tile that is damaged stops it all, since leaving that out would silently give another land."""
    archive = Archive(reading, allowance)
    refusals = []
    for group in likely_members(archive.members()):
        found = []
        for number, member in enumerate(group):
            try:
                raster = archive.read(member, number / len(group), (number + 1) / len(group), read_inner)
            except NotHeights as refusal:
                refusals.append(refusal)
                continue
            found.append((member, raster))
            if sum(int(each.heights.size) for _, each in found) > MOST_CELLS:
                raise reading.too_many_points(MOST_CELLS)
        if found:
            tiles, remarks = one_layer(found)
            whole = tiles[0] if len(tiles) == 1 else joined(reading, tiles)
            return replace(whole, remarks=(*whole.remarks, *remarks))
    reason = f" {refusals[0]}" if len(refusals) == 1 else ""
    raise NotHeights(tr("{name} holds no elevation file.", name=reading.name) + reason)
