"""The woven ribbon along a postcard's foot, which spells its code in light and dark squares.

Squares are large and differ in brightness, so they outlast JPEG and shrinking. See docs/files.md.

A hunt's card has a long ribbon. Its first row is a whole ribbon of version 2, which an older Farshore reads
and refuses as newer. That row gives the length of the body, which fills the rows above it.
"""

import hashlib
import math
import re
import struct
import zlib
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

VERSION = 1
LONG_VERSION = 2
CARD_SIZE = (1600, 1120)
SQUARE = 8
MARGIN = 40
COLUMNS = (CARD_SIZE[0] - 2 * MARGIN) // SQUARE
MOST_ROWS = 44
"""Room for a code of over 1000 bytes. A ribbon has only as many rows as its code needs."""
MOST_BODY_BYTES = 4000
_DARK = (52, 104, 116)
_LIGHT = (238, 222, 186)
_MARK = b"FS"
_HEAD = struct.Struct(">2sBH")  # the mark, the version, the length of the code in bytes
_SUM = struct.Struct(">I")
# Mixed into the bits, so that any code makes an even weave.
_WEAVE = np.unpackbits(
    np.frombuffer(hashlib.shake_128(b"farshore ribbon").digest(MOST_BODY_BYTES + COLUMNS), np.uint8)
)

OPENING = (np.unpackbits(np.frombuffer(_MARK + b"\0", np.uint8)) ^ _WEAVE[:24])[:21].astype(bool)
"""Which of the first squares are dark. They are the same in every ribbon up to version 7."""


@dataclass(frozen=True)
class Woven:
    """What a ribbon says."""

    version: int
    code: str
    body: bytes | None = None
    """A long ribbon's, if it could be read."""

    @property
    def body_rows(self) -> int:
        """How many rows a long ribbon has above its first. Any other ribbon has none."""
        is_a_length = re.fullmatch("[0-9]{1,4}", self.code) and int(self.code) <= MOST_BODY_BYTES
        if self.version != LONG_VERSION or not is_a_length:
            return 0
        return math.ceil((int(self.code) + _SUM.size) * 8 / COLUMNS)


def weave(code: str) -> NDArray[np.uint8]:
    """The ribbon as [row, column, RGB] pixels. It is read from its bottom row up."""
    return _pixels(_rows_of(_message(VERSION, code)))


def weave_long(body: bytes) -> NDArray[np.uint8]:
    first_row = _rows_of(_message(LONG_VERSION, str(len(body))))
    return _pixels(np.concatenate((first_row, _rows_of(body))))


def _message(version: int, code: str) -> bytes:
    text = code.encode("utf-8")
    return _HEAD.pack(_MARK, version, len(text)) + text


def _rows_of(message: bytes) -> NDArray[np.uint8]:
    """Its bits and its checksum's, filled out to whole rows."""
    bits = np.unpackbits(np.frombuffer(message + _SUM.pack(zlib.crc32(message)), dtype=np.uint8))
    return np.pad(bits, (0, -len(bits) % COLUMNS))


def _pixels(bits: NDArray[np.uint8]) -> NDArray[np.uint8]:
    squares = (bits ^ _WEAVE[: len(bits)]).reshape(-1, COLUMNS)[::-1]
    return np.array((_LIGHT, _DARK), dtype=np.uint8)[squares.repeat(SQUARE, axis=0).repeat(SQUARE, axis=1)]


def rows_announced(first_row: NDArray[np.bool_]) -> int | None:
    """How many rows a ribbon has, by the dark squares of its first; None if that is no first row."""
    mark, _, length = _HEAD.unpack_from(_bytes_of(first_row))
    rows = math.ceil((_HEAD.size + length + _SUM.size) * 8 / COLUMNS)
    return rows if mark == _MARK and rows <= MOST_ROWS else None


def unpick(dark: NDArray[np.bool_]) -> Woven | None:
    """Read squares given as [row from the first, column]. None unless the checksum is right."""
    data = _bytes_of(dark)
    mark, version, length = _HEAD.unpack_from(data)
    end = _HEAD.size + length
    if mark != _MARK or data[end : end + _SUM.size] != _SUM.pack(zlib.crc32(data[:end])):
        return None
    return Woven(version, data[_HEAD.size : end].decode("utf-8", errors="replace"))


def unpick_body(first_row: Woven, dark: NDArray[np.bool_]) -> bytes | None:
    """Read the rows above a long ribbon's first. None unless the checksum is right."""
    data = _bytes_of(dark, after=COLUMNS)
    end = int(first_row.code)
    return data[:end] if data[end : end + _SUM.size] == _SUM.pack(zlib.crc32(data[:end])) else None


def _bytes_of(dark: NDArray[np.bool_], after: int = 0) -> bytes:
    return np.packbits(dark.ravel() ^ _WEAVE[after : after + dark.size]).tobytes()
