"""Postcard files: a picture whose place code is both in its metadata and in its ribbon."""

import re
import time
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from ..codes.codes import parse_code
from ..codes.spec import Place, WorldSpec
from ..errors import CodeError, StorageError
from ..language import tr
from . import ribbon
from .folder import Folder
from .pictures import SUFFIXES, png_bytes, read_picture
from .ribbon_search import find_ribbons
from .whole_files import read_limited, unused_path, write_whole

MAX_BYTES = 64 << 20
_NOTE = "Farshore"
FOLDER = "postcards"


class NotAPostcard(StorageError):
    """A sound picture with no ribbon in it that can be read."""


def postcard_bytes(card: NDArray[np.uint8], code: str) -> bytes:
    return png_bytes(card, {_NOTE: f"{ribbon.VERSION} {code}"})


def store_postcard(folder: Folder, card: NDArray[np.uint8], code: str) -> Path:
    path = unused_path(folder.subfolder(FOLDER), time.strftime("postcard-%Y%m%d-%H%M%S"), ".png")
    write_whole(path, postcard_bytes(card, code))
    return path


def stored_postcards(folder: Folder) -> list[Path]:
    """The newest first."""
    return [
        folder.subfolder(name) for name in reversed(folder.names(FOLDER)) if name.lower().endswith(SUFFIXES)
    ]


def read_postcard(path: Path) -> tuple[WorldSpec, Place]:
    return decode_postcard(read_limited(path, MAX_BYTES), path.name)


def decode_postcard(data: bytes, name: str) -> tuple[WorldSpec, Place]:
    grey, notes = read_picture(data, name, None, "L")
    found = list(find_ribbons(grey))
    if len(found) > 1:
        raise StorageError(tr("{file} shows more than one postcard. Crop it to the one you want.", file=name))
    if noted := re.fullmatch(r"([0-9]{1,6}) (.+)", str(notes.get(_NOTE, ""))):
        found.append(ribbon.Woven(int(noted[1]), noted[2]))
    problem: StorageError = NotAPostcard(
        tr("{file} is not a Farshore postcard, or the ribbon at its foot is cut off or too small.", file=name)
    )
    for woven in found:
        if woven.version > ribbon.VERSION:
            raise StorageError(tr("{file} was made by a newer Farshore.", file=name))
        try:
            spec, place = parse_code(woven.code)
        except CodeError as error:
            problem = StorageError(tr("{file}: {problem}", file=name, problem=error))
            continue
        if place is not None:  # a place code has check digits, so this is no accident
            return spec, place
    raise problem
