"""The one door for elevation files: find out what a file is, unzip it if need be, and read it."""

import io
import os
import warnings
import zipfile
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from pathlib import Path, PurePosixPath
from typing import BinaryIO, cast

import numpy as np

from ..errors import FarshoreError
from ..language import tr
from . import png, tiff
from .ascii_grid import read_ascii_grid, starts_like_a_grid
from .bare_grids import NPY_SIGNATURE, read_hgt, read_npy, read_raw
from .colours import PictureNotHeights
from .geotiff import read_geotiff
from .own_exports import EXR_SIGNATURE, GLB_SIGNATURE, read_exr, read_glb
from .raster import MOST_BYTES, ElevationError, Raster, Reading, checked

HEIGHT_PICTURE_SIGNATURES = (png.SIGNATURE, *tiff.SIGNATURES)
PHOTOGRAPH_SIGNATURES = (b"\xff\xd8\xff", b"GIF8", b"BM", b"RIFF")

_ZIPPED_SUFFIXES = (".asc", ".hgt", ".tif", ".tiff")
_ZIP_SIGNATURE = b"PK"
_START_BYTES = 512
_MOST_COMPANION_BYTES = 1 << 16
_MOST_HELD_BYTES = 500 << 20  # a zipped TIFF is unpacked into memory, because its reader jumps about


def read_elevation(path: Path, report: Callable[[float], None] = lambda done: None) -> Raster:
    """Raises ElevationError. `report` is told the share that is done; a FarshoreError from it stops."""

    def companion(ending: str) -> bytes:
        beside = path.with_name(path.stem + ending)
        if os.path.isfile(beside):
            with suppress(OSError), beside.open("rb") as file:
                return file.read(_MOST_COMPANION_BYTES)
        return b""

    if os.path.exists(path) and not os.path.isfile(path):
        raise ElevationError(tr("{path} is not a file.", path=path))
    try:
        file = path.open("rb")
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise ElevationError(tr("Could not read {path}: {reason}.", path=path, reason=reason)) from error
    with file, warnings.catch_warnings(), np.errstate(all="ignore"):
        warnings.simplefilter("ignore")
        reading = Reading(path.name, file, os.fstat(file.fileno()).st_size, report, companion)
        try:
            raster = _read(reading)
        except (FarshoreError, MemoryError):
            raise
        except Exception as error:  # a damaged file fails in more ways than any library lists
            raise reading.damaged() from error
        if raster.middle_cell_m is None and path.suffix.lower().startswith(".png"):
            raster = png.with_tile_scale(raster, path.absolute().as_posix())
        return checked(raster, path.name)


def _read(reading: Reading) -> Raster:
    _check_size(reading.name, reading.size_bytes, MOST_BYTES)
    start = reading.file.read(_START_BYTES)
    reading.file.seek(0)
    suffix = PurePosixPath(reading.name).suffix.lower()
    if not start:
        raise ElevationError(tr("{name} is empty.", name=reading.name))
    if start.startswith(tiff.SIGNATURES):
        return read_geotiff(reading)
    if start.startswith(png.SIGNATURE):
        return png.read_png(reading)
    if start.startswith(NPY_SIGNATURE):
        return read_npy(reading)
    if start.startswith(GLB_SIGNATURE):
        return read_glb(reading)
    if start.startswith(EXR_SIGNATURE):
        return read_exr(reading)
    if suffix in (".r16", ".r32", ".raw"):
        return read_raw(reading)
    if start.startswith(_ZIP_SIGNATURE) and not isinstance(reading.file, zipfile.ZipExtFile):
        return _read_zip(reading)
    if start.lstrip()[:14].lower().startswith((b"<!doctype html", b"<html", b"<?xml")):
        raise ElevationError(
            tr("{name} is a web page. The download may have needed a login.", name=reading.name)
        )
    if suffix == ".hgt":
        return read_hgt(reading)
    if suffix == ".asc" or starts_like_a_grid(start):
        return read_ascii_grid(reading)
    if start.startswith(PHOTOGRAPH_SIGNATURES):
        raise not_heights(reading.name)
    raise ElevationError(
        tr(
            "{name} is not a picture or an elevation file. "
            "Farshore reads postcards, GeoTIFF, .asc, .hgt, .png, .r16, .raw and .npy.",
            name=reading.name,
        )
    )


def not_heights(name: str) -> PictureNotHeights:
    return PictureNotHeights(
        tr("A photograph or a drawing has no heights. If {name} does show them, it must be a PNG.", name=name)
    )


def _check_size(name: str, size_bytes: int, most_bytes: int) -> None:
    if size_bytes > most_bytes:
        raise ElevationError(
            tr(
                "{name} holds {size} MB. The limit is {most} MB.",
                name=name,
                size=size_bytes >> 20,
                most=most_bytes >> 20,
            )
        )


def _read_zip(reading: Reading) -> Raster:
    """Python never unpacks more than the size that a member declares, so checking that size is enough."""
    try:
        archive = zipfile.ZipFile(reading.file)
    except zipfile.BadZipFile as error:  # the list of members comes last
        raise reading.cut_short() from error
    members = {PurePosixPath(member.filename.replace("\\", "/")): member for member in archive.infolist()}
    grids = [at for at in members if at.suffix.lower() in _ZIPPED_SUFFIXES and not at.name.startswith(".")]
    if len(grids) != 1:
        raise ElevationError(
            tr(
                "{name} should hold one .asc, .hgt or .tif file, but it has {count}. "
                "Unzip it, and open the file that you want.",
                name=reading.name,
                count=len(grids),
            )
        )

    def unpack(member: zipfile.ZipInfo) -> BinaryIO:
        locked = member.flag_bits & 1
        if locked or member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise ElevationError(
                tr("{name} has a password or an unusual compression. Unzip it first.", name=reading.name)
            )
        return cast(BinaryIO, archive.open(member))

    def companion(ending: str) -> bytes:
        member = members.get(grids[0].with_name(grids[0].stem + ending))
        return unpack(member).read(_MOST_COMPANION_BYTES) if member else b""

    member = members[grids[0]]
    name = grids[0].name
    held = grids[0].suffix.lower().startswith(".tif")
    _check_size(reading.name, member.file_size, _MOST_HELD_BYTES if held else MOST_BYTES)
    inner = Reading(name, unpack(member), member.file_size, reading.report, companion)
    if not held:
        return _read(inner)
    memory = io.BytesIO()
    while data := inner.file.read(1 << 22):
        memory.write(data)
        reading.report(memory.tell() / member.file_size / 2)
    memory.seek(0)
    if not memory.getbuffer()[:4].tobytes().startswith(tiff.SIGNATURES):
        raise reading.damaged()
    return read_geotiff(replace(inner, file=memory, report=lambda done: reading.report(0.5 + done / 2)))
