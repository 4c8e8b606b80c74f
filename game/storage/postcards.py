"""Postcard files: a picture whose place code is both in its metadata and in its ribbon."""

import itertools
import re
import time
import unicodedata
from contextlib import suppress
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from ..codes.codes import parse_code
from ..codes.spec import Place, WorldSpec
from ..errors import CodeError, StorageError
from ..language import tr
from . import ribbon
from .folder import Folder, Held
from .pictures import SUFFIXES, png_bytes, read_picture
from .ribbon_search import find_ribbons
from .whole_files import read_limited

MAX_BYTES = 64 << 20
NOTE = "Farshore"
FOLDER = "postcards"
CARDS_FOLDER = "cards"
_NAMING = f"{FOLDER}/naming"  # whoever has this turn may choose a name
_MOST_BYTES_OF_A_NAME = 60
_MOST_HELD_BYTES = 64 << 20


class NotAPostcard(StorageError):
    """A sound picture with no ribbon in it that can be read."""


def postcard_bytes(card: NDArray[np.uint8], code: str) -> bytes:
    return png_bytes(card, {NOTE: f"{ribbon.VERSION} {code}"})


def store_postcard(folder: Folder, card: NDArray[np.uint8], code: str, sender: str = "") -> Path:
    stem = file_stem(time.strftime("postcard-%Y%m%d-%H%M%S"), sender)
    return store_picture(folder, f"{FOLDER}/{stem}", postcard_bytes(card, code))


def file_stem(start: str, *names: str) -> str:
    """`start`, and then what any file system takes of a player's words: letters and digits of any script."""
    parts = [start]
    for name in names:
        words = "".join(
            letter if unicodedata.category(letter)[0] in "LMN" else " " for letter in name
        ).split()
        parts.append("_".join(words).encode()[:_MOST_BYTES_OF_A_NAME].decode(errors="ignore"))
    return "-".join(filter(None, parts))


def store_picture(folder: Folder, stem: str, data: bytes) -> Path:
    """Raises StorageError if it is on no disk. A few dozen such are held, and tried again."""
    folder.subfolder(FOLDER)  # which refuses if there is no folder at all
    with folder.turn(_NAMING):
        name = _unused_name(folder, stem)
        try:
            folder.write(name, data, hold=folder.held_bytes < _MOST_HELD_BYTES)
        except Held as error:
            words = tr("The postcard is not saved yet. Farshore keeps trying until you quit.")
            raise StorageError(words) from error
        places = [shelf.path / name for shelf in folder.shelves_with(name) if shelf.path]
    return places[-1]


def bring_home(folder: Folder, name: str) -> None:
    """It takes a new name if another postcard has come to have its own."""
    with folder.turn(_NAMING):
        data = folder.read(name, MAX_BYTES) if folder.is_stray(name) else None
        if data is None:
            folder.drop_stray(name)
            return
        if set(folder.read_each(name, MAX_BYTES)) == {data}:
            folder.write(name, data)
            return
        new_name = _unused_name(folder, name.removesuffix(".png"))
        folder.rename(name, new_name)
        with suppress(Held):
            folder.write(new_name, data)
        folder.troubles.clear(name)


def _unused_name(folder: Folder, stem: str) -> str:
    names = itertools.chain([f"{stem}.png"], (f"{stem}-{number}.png" for number in itertools.count(2)))
    return next(name for name in names if not folder.shelves_with(name))


def postcard_places(folder: Folder) -> list[tuple[Path, str]]:
    """Each one's folder and its name in it, the newest first. Hidden files, such as macOS makes, are none."""
    places = {name: shelf.path for shelf in folder.shelves() if shelf.path for name in shelf.names(FOLDER)}
    pictures = [name for name in places if name.lower().endswith(SUFFIXES) and "/." not in name]
    return [(places[name], name) for name in sorted(pictures, reverse=True)]


def read_postcard(path: Path) -> tuple[WorldSpec, Place]:
    return decode_postcard(read_limited(path, MAX_BYTES), path.name)


def decode_postcard(data: bytes, name: str) -> tuple[WorldSpec, Place]:
    return place_in(ribbons_in(data, name), name)


def ribbons_in(data: bytes, name: str) -> list[ribbon.Woven]:
    """What a picture's ribbon says, and then what its metadata says."""
    grey, notes = read_picture(data, name, None, "L")
    found = list(find_ribbons(grey))
    if len(found) > 1:
        raise StorageError(tr("{file} shows more than one postcard. Crop it to the one you want.", file=name))
    if noted := re.fullmatch(r"([0-9]{1,6}) (.+)", str(notes.get(NOTE, ""))):
        found.append(ribbon.Woven(int(noted[1]), noted[2]))
    return found


def place_in(found: list[ribbon.Woven], name: str) -> tuple[WorldSpec, Place]:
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
