"""Reading: a file that is being read, and the limits that hold for every kind."""

import io
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import PurePosixPath
from typing import Any, BinaryIO

import numpy as np

from ..language import tr
from ..maths.grids import Floats
from .raster import ElevationError, bands

MOST_CELLS = 120_000_000
MOST_SIDE = 65_536
MOST_BYTES = 1500 << 20
MOST_COMPANION_BYTES = 8 << 20


@dataclass(frozen=True)
class Reading:
    name: str
    file: BinaryIO
    size_bytes: int
    report: Callable[[float], None]
    """Is told the share that is done, from 0 to 1. It may raise, to cancel."""
    beside: Callable[[str], bytes]
    """The small file of this name in the same folder. Empty if there is none."""
    folder: str = ""

    @property
    def suffix(self) -> str:
        return PurePosixPath(self.name).suffix.lower()

    def companion(self, *endings: str) -> bytes:
        """The first file beside this one with one of these endings instead. A * stands for its own."""
        path = PurePosixPath(self.name)
        found = (self.beside(path.stem + ending.replace("*", path.suffix)) for ending in endings)
        return next(filter(None, found), b"")

    def during(self, start: float, end: float) -> "Reading":
        """For a step that is only this part of the work."""
        return replace(self, report=lambda done: self.report(start + (end - start) * done))

    def of_bytes(self, data: bytes) -> "Reading":
        return replace(self, file=io.BytesIO(data), size_bytes=len(data))

    def take(self, count: int) -> bytes:
        """Exactly `count` more bytes."""
        data = self.file.read(count) if 0 <= count <= self.size_bytes else b""
        if len(data) != count:
            raise self.cut_short()
        return data

    def cut_short(self) -> ElevationError:
        return ElevationError(tr("{name} is cut short. Copy or download it again.", name=self.name))

    def damaged(self) -> ElevationError:
        return ElevationError(tr("{name} is damaged. Copy or download it again.", name=self.name))

    def turned(self) -> ElevationError:
        return ElevationError(
            tr("The grid in {name} is turned, so north is not up. Save it with north up.", name=self.name)
        )

    def check_size(self, size_bytes: int, most_bytes: int = MOST_BYTES) -> None:
        if size_bytes > most_bytes:
            raise ElevationError(
                tr(
                    "{name} holds {size} MB. The limit is {most} MB.",
                    name=self.name,
                    size=size_bytes >> 20,
                    most=most_bytes >> 20,
                )
            )

    def new_grid(self, rows: int, columns: int) -> Floats:
        """Room for the heights, once their number is known to be within the limits."""
        if min(rows, columns) < 2:
            raise ElevationError(tr("{name} has too few heights: it needs at least 2 by 2.", name=self.name))
        if rows * columns > MOST_CELLS or max(rows, columns) > MOST_SIDE:
            raise ElevationError(
                tr(
                    "{name} has {columns} by {rows} heights. "
                    "The limit is {millions} million in all, and {side} along a side.",
                    name=self.name,
                    columns=columns,
                    rows=rows,
                    millions=MOST_CELLS // 1_000_000,
                    side=MOST_SIDE,
                )
            )
        return np.empty((rows, columns), dtype=np.float32)

    def too_many_points(self, most: int) -> ElevationError:
        return ElevationError(
            tr(
                "{name} has more than the limit of {millions} million heights.",
                name=self.name,
                millions=most // 1_000_000,
            )
        )

    def packed_grid(self, rows: int, columns: int, kind: np.dtype[Any]) -> Floats:
        """Read a grid whose numbers follow each other with nothing between them."""
        heights = self.new_grid(rows, columns)
        for band in bands(heights):
            data = self.take(heights[band].size * kind.itemsize)
            heights[band] = np.frombuffer(data, kind).reshape(-1, columns)
            self.report(band.stop / rows)
        return heights


class Watched(io.BufferedIOBase):
    """A file for a library to read. It reports progress, and never asks for more than there is."""

    def __init__(self, reading: Reading) -> None:
        self._reading = reading

    def read(self, size: int | None = -1) -> bytes:
        self._reading.report(min(self.tell() / self._reading.size_bytes, 1))
        return self._reading.file.read(-1 if size is None else min(size, self._reading.size_bytes))

    def seek(self, offset: int, whence: int = 0) -> int:
        return self._reading.file.seek(offset, whence)

    def seekable(self) -> bool:
        return True

    def tell(self) -> int:
        return self._reading.file.tell()
