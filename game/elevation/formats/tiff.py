"""The TIFF container: its tags, and its samples one strip or tile at a time.

Pillow only undoes the compression. Given a whole file it would refuse 64-bit samples, misread compressed
big-endian ones, hold two copies of a huge grid, and neither report progress nor stop.
"""

import io
import struct
import zlib
from collections.abc import Iterator
from enum import IntEnum
from itertools import accumulate
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...language import tr
from ..raster import ElevationError
from ..reading import MOST_CELLS, Reading

SIGNATURES = (b"II*\0", b"MM\0*", b"II+\0", b"MM\0+")


class Tag(IntEnum):
    ROLE = 254
    WIDTH = 256
    HEIGHT = 257
    BITS = 258
    COMPRESSION = 259
    PHOTOMETRIC = 262
    STRIP_OFFSETS = 273
    ORIENTATION = 274
    SAMPLES = 277
    STRIP_ROWS = 278
    STRIP_BYTES = 279
    PLANAR = 284
    PREDICTOR = 317
    TILE_WIDTH = 322
    TILE_HEIGHT = 323
    TILE_OFFSETS = 324
    TILE_BYTES = 325
    EXTRA_SAMPLES = 338
    SAMPLE_FORMAT = 339
    PIXEL_SCALE = 33550
    TIE_POINTS = 33922
    TRANSFORMATION = 34264
    GEO_KEYS = 34735
    GEO_DOUBLES = 34736
    GEO_TEXT = 34737
    GDAL_METADATA = 42112
    GDAL_NODATA = 42113


_WANTED_TAGS = {tag.value for tag in Tag}
_TAG_KINDS = {1: "u1", 2: "u1", 3: "u2", 4: "u4", 8: "i2", 9: "i4", 11: "f4", 12: "f8", 16: "u8"}
_SAMPLE_KINDS = {1: "u", 2: "i", 3: "f"}
_LONG = 4
_UNCOMPRESSED = 1
_DEFLATE = (8, 32946)
_BY_PILLOW = (5, 32773, 34925, 50000)  # LZW, PackBits, LZMA and Zstandard
_REFUSED = {6: "JPEG", 7: "JPEG", 34712: "JPEG 2000", 34887: "LERC", 50001: "WebP", 50002: "JPEG XL"}
_DIFFERENCED, _FLOAT_DIFFERENCED = 2, 3
_MOST_TAG_BYTES = 1 << 23
_MOST_BLOCKS = 1 << 18
_MOST_BLOCK_BYTES = 4 * MOST_CELLS
_PIECE_BYTES = 1 << 22
_MOST_SAMPLES = 64
_MOST_PICTURES = 40
_WHOLE_MASK = 4  # the role of a picture that masks the first, and is no smaller copy


class Tiff:
    """A picture in a TIFF or BigTIFF file: the first, or the one whose tags are at `start`."""

    def __init__(self, reading: Reading, start: int | None = None) -> None:
        self._reading = reading
        reading.file.seek(0)
        signature = reading.take(4)
        self._order = "<" if signature.startswith(b"II") else ">"
        self._big = b"+" in signature
        self._tags, self._next = self._read_tags(start or self._unpack("4xQ" if self._big else "I")[0])
        self.columns = self.number(Tag.WIDTH, 0)
        self.rows = self.number(Tag.HEIGHT, 0)
        self.samples = self.number(Tag.SAMPLES, 1)
        self._compression = self.number(Tag.COMPRESSION, _UNCOMPRESSED)
        if self._compression not in (_UNCOMPRESSED, *_DEFLATE, *_BY_PILLOW):
            raise ElevationError(
                tr(
                    "{name} is compressed with {method}, which Farshore cannot read. "
                    "Save it with LZW or Deflate instead.",
                    name=reading.name,
                    method=_REFUSED.get(self._compression, self._compression),
                )
            )
        self._one_bit = self.number(Tag.BITS, 1) == 1 and self.number(Tag.ROLE, 0) == _WHOLE_MASK
        self.kind = np.dtype(np.uint8) if self._one_bit else self._sample_kind()
        in_planes = self.number(Tag.PLANAR, 1) != 1
        self._together = 1 if in_planes else self.samples
        """How many of a point's samples lie side by side."""

    def mask(self, reading: Reading) -> "Tiff | None":
        """The later picture that says which of this one's points are known."""
        start = self._next
        for _ in range(_MOST_PICTURES):
            if not 0 < start < self._reading.size_bytes:
                break
            tags, after = self._read_tags(start)
            if Tag.ROLE in tags and tags[Tag.ROLE].tolist() == [_WHOLE_MASK]:
                return Tiff(reading, start)
            start = after
        return None

    def numbers(self, tag: Tag) -> list[Any]:
        return self._tags[tag].tolist() if tag in self._tags else []

    def number(self, tag: Tag, usual: int) -> int:
        return int(next(iter(self.numbers(tag)), usual))

    def text(self, tag: Tag) -> str:
        return self._tags[tag].tobytes().decode("latin-1").strip("\0 ") if tag in self._tags else ""

    def blocks(self, sample: int) -> Iterator[tuple[tuple[slice, slice], NDArray[Any] | None]]:
        """Each block's rows and columns, and its numbers for one of the samples. An empty block has None."""
        reading = self._reading
        tiled = Tag.TILE_WIDTH in self._tags
        width = self.number(Tag.TILE_WIDTH, 0) if tiled else self.columns
        height = self.number(Tag.TILE_HEIGHT if tiled else Tag.STRIP_ROWS, self.rows)
        offsets = self.numbers(Tag.TILE_OFFSETS if tiled else Tag.STRIP_OFFSETS)
        lengths = self.numbers(Tag.TILE_BYTES if tiled else Tag.STRIP_BYTES)
        if min(width, height) < 1:
            raise reading.damaged()
        across, down = -(-self.columns // width), -(-self.rows // height)
        row_bytes = -(-width // 8) if self._one_bit else width * self._together * self.kind.itemsize
        plane, sample = divmod(sample, self._together)
        offsets, lengths = offsets[plane * across * down :], lengths[plane * across * down :]
        if not across * down <= min(len(offsets), len(lengths), _MOST_BLOCKS):
            raise reading.damaged()
        if tiled and across * down * width * height > 2 * MOST_CELLS:
            raise reading.damaged()
        reading.check_size(self.rows * self.columns * self._together * self.kind.itemsize)
        if any(start + length > reading.size_bytes for start, length in zip(offsets, lengths, strict=False)):
            raise reading.cut_short()

        # Calling on Pillow takes longer than a thin strip does to decode, so it gets many at once.
        in_bunches = self._compression in _BY_PILLOW and not tiled and all(lengths[:down])
        bunch = max(_PIECE_BYTES // (height * row_bytes), 1) if in_bunches else 1
        for number in range(0, across * down, bunch):
            top, left = number // across * height, number % across * width
            rows, columns = min(height * bunch, self.rows - top), min(width, self.columns - left)
            if not lengths[number]:
                yield (slice(top, top + rows), slice(left, left + columns)), None
                continue
            stored = [
                (offsets[each], lengths[each]) for each in range(number, min(number + bunch, across * down))
            ]
            for data in self._pieces(stored, rows, min(height, rows), row_bytes):
                block = self._unpredicted(data, width)[:, :columns, sample]
                yield (slice(top, top + len(block)), slice(left, left + columns)), block
                top += len(block)
                reading.report((number + 1) / (across * down) if tiled else top / self.rows)

    def _unpack(self, layout: str) -> tuple[Any, ...]:
        layout = self._order + layout
        return struct.unpack(layout, self._reading.take(struct.calcsize(layout)))

    def _read_tags(self, start: int) -> tuple[dict[int, NDArray[Any]], int]:
        """The tags at `start`, and where the next picture's are."""
        reading = self._reading
        big = self._big
        unpack = self._unpack
        offset, count = ("Q", "Q") if big else ("I", "H")

        def go_to(start: int) -> None:
            if start > reading.size_bytes:
                raise reading.cut_short()
            reading.file.seek(start)

        go_to(start)
        entries = [unpack(f"HH{offset}{8 if big else 4}s") for _ in range(min(unpack(count)[0], 1000))]
        after = int.from_bytes(reading.file.read(8 if big else 4), "little" if self._order == "<" else "big")
        tags = {}
        for tag, kind_number, length, inline in entries:
            if tag not in _WANTED_TAGS:
                continue
            if kind_number not in _TAG_KINDS or tag in tags:
                raise reading.damaged()
            kind = np.dtype(self._order + _TAG_KINDS[kind_number])
            size_bytes = length * kind.itemsize
            if size_bytes > _MOST_TAG_BYTES:
                raise reading.damaged()
            if size_bytes > len(inline):
                go_to(struct.unpack(self._order + offset, inline)[0])
                inline = reading.take(size_bytes)
            tags[tag] = np.frombuffer(inline[:size_bytes], kind)
        return tags, after

    def _sample_kind(self) -> np.dtype[Any]:
        letter = _SAMPLE_KINDS.get(self.number(Tag.SAMPLE_FORMAT, 1))
        bits = self.number(Tag.BITS, 1)
        whole_bytes = bits in (16, 32, 64) or (bits == 8 and letter != "f")
        if letter is None or not whole_bytes or not 1 <= self.samples <= _MOST_SAMPLES:
            raise ElevationError(
                tr(
                    "{name} is not one band of heights with 8, 16, 32 or 64 bits each.",
                    name=self._reading.name,
                )
            )
        return np.dtype(f"{self._order}{letter}{bits // 8}")

    def _pieces(
        self, stored: list[tuple[int, int]], rows: int, block_rows: int, row_bytes: int
    ) -> Iterator[bytes]:
        """The blocks at these offsets and lengths, uncompressed, some whole rows at a time.

        One strip may be the whole file.
        """
        reading = self._reading
        reading.file.seek(stored[0][0])
        stored_bytes = sum(int(length) for _, length in stored)
        step = max(1, _PIECE_BYTES // row_bytes)
        sizes = [min(step, rows - top) * row_bytes for top in range(0, rows, step)]
        if self._compression == _UNCOMPRESSED:
            if stored_bytes < rows * row_bytes:
                raise reading.damaged()
            yield from map(reading.take, sizes)
        elif stored_bytes > 2 * rows * row_bytes + _PIECE_BYTES or rows * row_bytes > _MOST_BLOCK_BYTES:
            raise reading.damaged()
        elif self._compression in _DEFLATE:
            yield from self._inflated(stored_bytes, sizes)
        else:
            strips = []
            for offset, length in stored:
                reading.file.seek(offset)
                strips.append(reading.take(length))
            picture = _decoded_by_pillow(strips, self._compression, rows, block_rows, row_bytes)
            for top in range(0, rows, step):
                yield picture.crop((0, top, row_bytes, min(top + step, rows))).tobytes()

    def _inflated(self, stored_bytes: int, sizes: list[int]) -> Iterator[bytes]:
        inflater = zlib.decompressobj()
        for size in sizes:
            piece = b""
            while len(piece) < size:
                packed = inflater.unconsumed_tail
                if not packed:
                    packed = self._reading.take(min(stored_bytes, _PIECE_BYTES))
                    stored_bytes -= len(packed)
                more = inflater.decompress(packed, size - len(piece))
                if not more and (not packed or inflater.eof):
                    raise self._reading.damaged()
                piece += more
            yield piece

    def _unpredicted(self, data: bytes, width: int) -> NDArray[Any]:
        """Undo the differences from one sample to the next that help a file to compress."""
        if self._one_bit:
            return np.unpackbits(np.frombuffer(data, np.uint8).reshape(-1, -(-width // 8)), axis=1)[..., None]
        predictor = 1 if self._compression == _UNCOMPRESSED else self.number(Tag.PREDICTOR, 1)
        size = self.kind.itemsize
        shape = (-1, width, self._together)
        if predictor == _DIFFERENCED:
            steps = np.frombuffer(data, f"{self._order}u{size}").reshape(shape)
            return np.cumsum(steps, axis=1, dtype=f"u{size}").view(self.kind.newbyteorder("="))
        if predictor == _FLOAT_DIFFERENCED:  # a row holds all its highest bytes first, then the next
            steps = np.frombuffer(data, np.uint8).reshape(-1, width * size, self._together)
            planes = np.cumsum(steps, axis=1, dtype=np.uint8).reshape(-1, size, width * self._together)
            joined = np.stack([planes[:, byte] for byte in range(size)], axis=-1)
            return joined.view(self.kind.newbyteorder(">")).reshape(shape)
        if predictor != 1:
            raise self._reading.damaged()
        return np.frombuffer(data, self.kind).reshape(shape)


def _decoded_by_pillow(
    strips: list[bytes], compression: int, rows: int, strip_rows: int, row_bytes: int
) -> Any:
    """The strips, handed over as a grey picture of their own in which each byte is a pixel."""
    from PIL import Image, TiffImagePlugin

    lengths = [len(strip) for strip in strips]
    *offsets, end = accumulate(lengths, initial=8)
    tags = {
        Tag.WIDTH: [row_bytes],
        Tag.HEIGHT: [rows],
        Tag.BITS: [8],
        Tag.COMPRESSION: [compression],
        Tag.PHOTOMETRIC: [1],
        Tag.STRIP_OFFSETS: offsets,
        Tag.STRIP_ROWS: [strip_rows],
        Tag.STRIP_BYTES: lengths,
    }
    lists = entries = b""
    for tag, values in tags.items():  # one value stands in its entry, and more stand where that points
        entries += struct.pack(
            "<HHII", tag, _LONG, len(values), end + len(lists) if values[1:] else values[0]
        )
        lists += struct.pack(f"<{len(values)}I", *values)
    heading = struct.pack("<4sI", SIGNATURES[0], end + len(lists))
    file = b"".join([heading, *strips, lists, struct.pack("<H", len(tags)), entries, bytes(4)])
    picture = TiffImagePlugin.TiffImageFile(io.BytesIO(file))
    picture.im = Image.new("L", (row_bytes, rows)).im  # given its memory, it applies no limit of its own
    picture.load()
    return picture
