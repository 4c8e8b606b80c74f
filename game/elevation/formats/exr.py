"""OpenEXR: one plain picture, in lines or in tiles, that is uncompressed or packed with RLE or ZIP."""

import struct
import zlib
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...language import tr
from ..colours import PictureNotHeights
from ..own_exports import note_beside, with_exported_scale
from ..raster import ElevationError, Raster, mark_voids
from ..reading import Reading

SIGNATURE = b"v/1\x01"
_DEEP_OR_IN_PARTS = 0x1800  # flags beside the version
_MOST_HEADING_BYTES = 1 << 20
_MOST_BLOCKS = 1 << 18
_MOST_BLOCK_BYTES = 1 << 26
_KINDS = ("<u4", "<f2", "<f4")
_RLE = 1
_LINES_IN_A_BLOCK = {0: 1, _RLE: 1, 2: 1, 3: 16}  # by compression: none, RLE, ZIPS and ZIP
_REFUSED = {4: "PIZ", 5: "PXR24", 6: "B44", 7: "B44A", 8: "DWAA", 9: "DWAB"}
_LIKELIEST_CHANNELS = ("Y", "R", "V", "Z")


@dataclass(frozen=True)
class _Heading:
    channels: dict[str, str]
    """Each one's kind of number, in the order that a line holds them."""
    compression: int
    top: int
    rows: int
    columns: int
    tile: tuple[int, int] | None
    """Its columns and rows."""
    length_bytes: int


def read_exr(reading: Reading) -> Raster:
    heading = _heading(reading)
    heights = reading.new_grid(heading.rows, heading.columns)
    reading.check_size(heights.size * _line_kind(heading, 1).itemsize)
    width, height = heading.tile or (heading.columns, _LINES_IN_A_BLOCK[heading.compression])
    across, down = -(-heading.columns // width), -(-heading.rows // height)
    if across * down > _MOST_BLOCKS:
        raise reading.damaged()
    reading.file.seek(heading.length_bytes)
    starts = np.frombuffer(reading.take(8 * across * down), "<u8").tolist()
    channel = next((name for name in _LIKELIEST_CHANNELS if name in heading.channels), None)
    channel = channel or next((name for name in heading.channels if name != "A"), "A")

    for number, start in enumerate(starts):
        row, column = divmod(number, across)
        window = heights[row * height : (row + 1) * height, column * width : (column + 1) * width]
        place = (column, row, 0, 0) if heading.tile else (heading.top + row * height,)
        lines = _block(reading, heading, start, place, window.shape)
        window[:] = lines[channel]
        if channel == "R" and "G" in heading.channels and _shows_colour(lines["R"], lines["G"]):
            raise PictureNotHeights(
                tr("{name} is a picture in colour, not one band of heights.", name=reading.name)
            )
        if "A" in heading.channels and channel != "A":
            window[lines["A"] == 0] = np.nan
        reading.report((number + 1) / len(starts))
    mark_voids(heights)
    return with_exported_scale(reading, Raster("OpenEXR", heights), note_beside(reading))


def _shows_colour(red: NDArray[Any], green: NDArray[Any]) -> bool:
    """Heights are grey, or are in the red channel alone."""
    return bool(((np.abs(red - green) > np.abs(red) * 0.01) & (green != 0)).any())


def _heading(reading: Reading) -> _Heading:
    """Each attribute is a name, a type, a length and a value. An empty name ends them."""
    data = reading.file.read(_MOST_HEADING_BYTES)
    if int.from_bytes(data[4:8], "little") & _DEEP_OR_IN_PARTS:
        raise _not_plain(reading)
    attributes = {}
    at = 8
    try:
        while data[at]:
            name_end = data.index(0, at)
            value_at = data.index(0, name_end + 1) + 5
            name, at = data[at:name_end], value_at + int.from_bytes(data[value_at - 4 : value_at], "little")
            attributes[name] = data[value_at:at]
    except (IndexError, ValueError) as error:
        raise reading.cut_short() from error

    compression = attributes[b"compression"][0]
    if compression not in _LINES_IN_A_BLOCK:
        raise ElevationError(
            tr(
                "{name} is compressed with {method}, which Farshore cannot read. Save it with ZIP instead.",
                name=reading.name,
                method=_REFUSED.get(compression, compression),
            )
        )
    left, top, right, bottom = struct.unpack("<4i", attributes[b"dataWindow"])
    tile = struct.unpack_from("<2I", attributes[b"tiles"]) if b"tiles" in attributes else None
    channels = _channels(reading, attributes[b"channels"])
    return _Heading(channels, compression, top, bottom - top + 1, right - left + 1, tile, at + 1)


def _channels(reading: Reading, data: bytes) -> dict[str, str]:
    channels = {}
    at = 0
    while data[at]:
        name_end = data.index(0, at)
        kind, every_column, every_row = struct.unpack_from("<I4x2i", data, name_end + 1)
        if every_column != 1 or every_row != 1:
            raise _not_plain(reading)
        channels[data[at:name_end].decode("latin-1")] = _KINDS[kind]
        at = name_end + 17
    return channels


def _not_plain(reading: Reading) -> ElevationError:
    return ElevationError(
        tr("{name} is not a plain .exr. Save it as one grey picture, with no layers.", name=reading.name)
    )


def _line_kind(heading: _Heading, columns: int) -> np.dtype[Any]:
    return np.dtype([(name, kind, (columns,)) for name, kind in heading.channels.items()])


def _block(
    reading: Reading, heading: _Heading, start: int, place: tuple[int, ...], shape: tuple[int, ...]
) -> NDArray[Any]:
    """The lines of the block at `start`, which must begin by naming its own place."""
    if not 0 < start < reading.size_bytes:
        raise reading.cut_short()
    reading.file.seek(start)
    *named, stored_bytes = struct.unpack(f"<{len(place) + 1}i", reading.take(4 * len(place) + 4))
    kind = _line_kind(heading, shape[1])
    size_bytes = kind.itemsize * shape[0]
    if tuple(named) != place or not stored_bytes <= size_bytes <= _MOST_BLOCK_BYTES:
        raise reading.damaged()
    data = reading.take(stored_bytes)
    if stored_bytes < size_bytes:  # a block that packing would not shrink is left as it is
        by_runs = heading.compression == _RLE
        data = (
            _without_runs(data, size_bytes) if by_runs else zlib.decompressobj().decompress(data, size_bytes)
        )
        if len(data) != size_bytes:
            raise reading.damaged()
        data = _unshuffled(data)
    return np.frombuffer(data, kind)


def _without_runs(data: bytes, most_bytes: int) -> bytes:
    """A count from 0 up repeats the next byte. One below 0 is followed by that many bytes, as they are."""
    whole = bytearray()
    at = 0
    while at < len(data) and len(whole) < most_bytes:
        count = data[at]
        end = at + 2 if count < 128 else at + 1 + 256 - count
        whole += data[at + 1 : end] * (count + 1 if count < 128 else 1)
        at = end
    return bytes(whole)


def _unshuffled(data: bytes) -> bytes:
    """Before packing, the even bytes were put ahead of the odd, and each became a step from the last."""
    steps = np.frombuffer(data, np.uint8).copy()
    steps[1:] -= 128
    return np.cumsum(steps, dtype=np.uint8).reshape(2, -1).T.tobytes()
