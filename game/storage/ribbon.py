"""The woven ribbon along a postcard's foot, which spells its code in light and dark squares.

Squares are large and differ in brightness, so they outlast JPEG and shrinking. See docs/files.md.
"""

import hashlib
import struct
import zlib

import numpy as np
from numpy.typing import NDArray

VERSION = 1
CARD_SIZE = (1600, 1120)
SQUARE = 8
MARGIN = 40
COLUMNS = (CARD_SIZE[0] - 2 * MARGIN) // SQUARE
MOST_ROWS = 22
_DARK, _LIGHT = (52, 104, 116), (238, 222, 186)
_HEAD = struct.Struct(">2sBH")  # "FS", the version, the length of the code in bytes
_SUM = struct.Struct(">I")
# Mixed into the bits, so that any code makes an even weave.
_WEAVE = np.unpackbits(
    np.frombuffer(hashlib.shake_128(b"farshore ribbon").digest(COLUMNS * MOST_ROWS // 8 + 1), np.uint8)
)


def weave(code: str) -> NDArray[np.uint8]:
    """The ribbon as [row, column, RGB] pixels. It is read from its bottom row up."""
    text = code.encode("utf-8")
    message = _HEAD.pack(b"FS", VERSION, len(text)) + text
    bits = np.unpackbits(np.frombuffer(message + _SUM.pack(zlib.crc32(message)), dtype=np.uint8))
    bits = np.pad(bits, (0, -len(bits) % COLUMNS))
    squares = (bits ^ _WEAVE[: len(bits)]).reshape(-1, COLUMNS)[::-1]
    return np.array((_LIGHT, _DARK), dtype=np.uint8)[squares.repeat(SQUARE, axis=0).repeat(SQUARE, axis=1)]


def unpick(grey: NDArray[np.uint8]) -> tuple[int, bytes] | None:
    """The version and the code on a whole card, scaled to CARD_SIZE; or None if there is no sound ribbon."""
    band = grey[-MARGIN - MOST_ROWS * SQUARE : -MARGIN, MARGIN:-MARGIN].reshape(
        MOST_ROWS, SQUARE, COLUMNS, SQUARE
    )
    squares = band[:, 2:-2, :, 2:-2].mean(axis=(1, 3))[::-1]
    dark = (squares < np.percentile(squares[0], (15, 85)).mean()).ravel()
    data = np.packbits(dark ^ _WEAVE[: dark.size]).tobytes()
    mark, version, length = _HEAD.unpack_from(data)
    end = _HEAD.size + length
    if mark != b"FS" or data[end : end + _SUM.size] != _SUM.pack(zlib.crc32(data[:end])):
        return None
    return version, data[_HEAD.size : end]
