"""Raster: the heights of a whole elevation file, with whatever the file says about its scale."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..errors import StorageError
from ..maths.grids import Floats
from .earth import degree_lengths_m
from .systems import MapSystem

MOST_HEIGHT_M = 30_000.0
"""Up or down. It leaves room for the volcanoes of Mars."""
USUAL_VOIDS = (-9999.0, -32767.0, -32768.0, 32767.0, 65535.0)
"""Many files use one without saying so."""

_BAND_CELLS = 1 << 18
_VOID_PAST = 99_998.0  # such as -99999 and -3.4e38


class ElevationError(StorageError):
    """An elevation file that cannot be read right."""


class NotHeights(ElevationError):
    """A sound file that holds something other than heights."""


@dataclass(frozen=True)
class Placement:
    """Where a grid lies, in the units of its own map."""

    west: float
    north: float
    """Of the middle of its first cell."""
    east_step: float
    south_step: float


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
class LeftOut:
    """Points that were changed on suspicion, kept so that the player can have them back."""

    border_bits: NDArray[np.uint8] | None = None
    """Each row of the mask of a border of zeros, packed."""
    spikes: tuple[tuple[int, int, float], ...] = ()
    """The row, the column and the height of each."""


@dataclass(frozen=True, eq=False)
class Raster:
    """A reader fills in the first group of fields. `meaning.interpreted` then works out the second."""

    format: str
    """The format's own name, such as "GeoTIFF"."""
    heights: Floats
    """[row from north, column from west]. A void is NaN."""
    in_metres: bool = True
    """False if the numbers only say what is higher than what."""
    placement: Placement | None = None
    system: MapSystem = field(default_factory=MapSystem)
    white: int | None = None
    """For numbers of a kind that may be shades of grey: the greatest that the kind can hold."""
    exported: bool = False
    """Whether Farshore wrote it, so that it is a whole world already, with its sea at 0."""
    remarks: tuple[str, ...] = ()
    """Sentences for the player on how it was read."""

    assumed: Mapping[str, str] = field(default_factory=dict)
    """What the file does not say: for each such topic in `assumptions.py`, the answer that was taken."""
    cell_m: tuple[float, float] | None = None
    """East and north, for a grid on a flat map."""
    graticule: Graticule | None = None
    latitude_deg: float | None = None
    """Of the middle, for a grid on a flat map."""
    left_out: LeftOut = LeftOut()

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
            known = self.heights[band]
            if np.isnan(least := known.min()):
                known = known[~np.isnan(known)]
                voids += self.heights[band].size - known.size
                least = known.min(initial=lowest)
            lowest = min(lowest, float(least))
            highest = float(known.max(initial=highest))
        return Totals(lowest, highest, voids)


def bands(grid: NDArray[Any]) -> Iterator[slice]:
    """A few rows at a time, so that work on a huge grid needs little more memory than the grid."""
    rows = max(1, _BAND_CELLS // grid.shape[1])
    return (slice(top, min(top + rows, len(grid))) for top in range(0, len(grid), rows))


def mark_voids(
    heights: Floats,
    declared: float | None = None,
    usual: tuple[float, ...] = USUAL_VOIDS,
    past: float = _VOID_PAST,
) -> None:
    """Turn into NaN the declared void, the `usual` stand-ins, and anything absurdly far from 0."""
    stand_ins = [float(np.float32(value)) for value in (*usual, declared) if value is not None]
    for band in bands(heights):
        part = heights[band]
        low, high = float(part.min()), float(part.max())  # both are NaN if any point is
        if not -past <= low <= high <= past:
            part[~(np.abs(part) <= past)] = np.nan  # this takes in every kind of NaN too
        for stand_in in stand_ins:
            if not (stand_in < low or stand_in > high):
                part[part == np.float32(stand_in)] = np.nan


def white_of(kind: np.dtype[Any]) -> int | None:
    """See `Raster.white`."""
    return (1 << 8 * kind.itemsize) - 1 if kind.kind == "u" and kind.itemsize <= 2 else None


def north_up(heights: Floats, placement: Placement) -> tuple[Floats, Placement]:
    """A file may give its steps as less than 0, and then starts in the south or the east."""
    rows, columns = heights.shape
    west = min(placement.west, placement.west + placement.east_step * (columns - 1))
    north = max(placement.north, placement.north - placement.south_step * (rows - 1))
    turned = heights[:: -1 if placement.south_step < 0 else 1, :: -1 if placement.east_step < 0 else 1]
    return turned, Placement(west, north, abs(placement.east_step), abs(placement.south_step))
