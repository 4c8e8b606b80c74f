"""Raster: the heights of a whole elevation file, with whatever the file says about its scale."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, BinaryIO

import numpy as np
from numpy.typing import NDArray

from ..errors import StorageError
from ..language import tr
from ..maths.grids import Floats
from .earth import degree_lengths_m

MOST_CELLS = 120_000_000
MOST_SIDE = 65_536
MOST_BYTES = 1500 << 20
MOST_HEIGHT_M = 30_000.0
"""Up or down. It leaves room for the volcanoes of Mars."""
CELL_RANGE_M = (0.001, 2_000_000.0)
FOOT_M = 0.3048

_BAND_CELLS = 1 << 20
_USUAL_VOIDS = (-9999.0, -32767.0, -32768.0, 32767.0, 65535.0)  # many files use one without saying so
_VOID_PAST = 99_998.0  # such as -99999 and -3.4e38


class ElevationError(StorageError):
    """An elevation file that cannot be read right."""


@dataclass(frozen=True)
class Reading:
    """A file that is being read."""

    name: str
    file: BinaryIO
    size_bytes: int
    report: Callable[[float], None]
    """Is told the share that is done, from 0 to 1. It may raise, to cancel."""
    companion: Callable[[str], bytes]
    """The small file beside this one whose name has the given ending instead. Empty if there is none."""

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

    def packed_grid(self, rows: int, columns: int, kind: np.dtype[Any]) -> Floats:
        """Read a grid whose numbers follow each other with nothing between them."""
        heights = self.new_grid(rows, columns)
        for band in bands(heights):
            data = self.take(heights[band].size * kind.itemsize)
            heights[band] = np.frombuffer(data, kind).reshape(-1, columns)
            self.report(band.stop / rows)
        return heights


@dataclass(frozen=True)
class Graticule:
    """Where a grid in degrees lies."""

    first_row_deg: float
    """The latitude of the northmost points."""
    east_step_deg: float
    north_step_deg: float


@dataclass(frozen=True)
class Totals:
    lowest: float
    highest: float
    voids: int


@dataclass(frozen=True, eq=False)
class Raster:
    format: str
    """The format's own name, such as "GeoTIFF"."""
    heights: Floats
    """[row from north, column from west]. A void is NaN."""
    in_metres: bool = True
    """False if the numbers only say what is higher than what."""
    cell_m: tuple[float, float] | None = None
    """East and north, for a grid on a flat map."""
    graticule: Graticule | None = None
    latitude_deg: float | None = None
    """Of the middle, for a grid on a flat map."""
    exported: bool = False
    """Whether Farshore wrote it, so that it is a whole world already, with its sea at 0."""

    @property
    def rows(self) -> int:
        return self.heights.shape[0]

    @property
    def columns(self) -> int:
        return self.heights.shape[1]

    def latitude_at(self, row: float) -> float | None:
        if self.graticule is None:
            return self.latitude_deg
        return self.graticule.first_row_deg - row * self.graticule.north_step_deg

    def cell_at(self, row: float) -> tuple[float, float] | None:
        """The metres from one point to the next, eastward and northward; or None if the file does not say."""
        if self.graticule is None:
            return self.cell_m
        east_m, north_m = degree_lengths_m(self.latitude_at(row) or 0.0)
        return east_m * self.graticule.east_step_deg, north_m * self.graticule.north_step_deg

    @property
    def middle_cell_m(self) -> tuple[float, float] | None:
        return self.cell_at((self.rows - 1) / 2)

    @cached_property
    def totals(self) -> Totals:
        lowest = float("inf")
        highest = float("-inf")
        voids = 0
        for band in bands(self.heights):
            known = self.heights[band][~np.isnan(self.heights[band])]
            voids += self.heights[band].size - known.size
            if known.size:
                lowest = min(lowest, float(known.min()))
                highest = max(highest, float(known.max()))
        return Totals(lowest, highest, voids)


def bands(grid: NDArray[Any]) -> Iterator[slice]:
    """A few rows at a time, so that work on a huge grid needs little more memory than the grid."""
    rows = max(1, _BAND_CELLS // grid.shape[1])
    return (slice(top, min(top + rows, len(grid))) for top in range(0, len(grid), rows))


def mark_voids(heights: Floats, declared: float | None = None, usual: bool = True) -> None:
    """Turn into NaN the declared void, anything absurd and, with `usual`, the customary stand-ins."""
    stand_ins = [*(_USUAL_VOIDS if usual else ()), *([] if declared is None else [declared])]
    for band in bands(heights):
        part = heights[band]
        void = ~(np.abs(part) <= _VOID_PAST)  # this takes in every kind of NaN too
        for stand_in in stand_ins:
            void |= part == np.float32(stand_in)
        part[void] = np.nan


def checked(raster: Raster, name: str) -> Raster:
    """The raster, if its numbers can be those of a land."""
    totals = raster.totals
    if totals.voids == raster.heights.size:
        raise ElevationError(tr("{name} has no heights: every cell is marked as missing.", name=name))
    cell_m = raster.middle_cell_m
    if cell_m and not all(CELL_RANGE_M[0] <= side <= CELL_RANGE_M[1] for side in cell_m):
        raise ElevationError(tr("{name} gives a cell size that no map can have.", name=name))
    if not raster.in_metres or raster.exported:
        return raster
    extreme = max(totals.lowest, totals.highest, key=abs)
    if abs(extreme) > MOST_HEIGHT_M:
        raise ElevationError(
            tr("{name} holds the number {number}, which is no height in metres.", name=name, number=extreme)
        )
    if cell_m is None and totals.lowest >= -1 and totals.highest <= 1:  # shares of an unstated range
        return replace(raster, in_metres=False)
    return raster
