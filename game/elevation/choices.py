"""Choices: what a player settles about a file before walking it, and good ones to start from."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from ..maths.grids import Floats
from .meaning import corrected
from .raster import Raster
from .reducing import reduced
from .sea import suggested_level_m

LEAST_SIDE_CELLS = 8
FLAT_MODEL_M = 15.0
"""A model with less relief than this is a plain."""
_OVERVIEW_POINTS = 400

# For a file that gives no heights or no cell size.
_GUESSED_RANGE_M = (0.0, 2500.0)
_GUESSED_SLOPE = 0.33  # the usual slope from one point to the next, along a row or a column
_GUESSED_SIDE_BY_RELIEF = (8.0, 20.0)

_MODEL_SIDE_M = 1750.0
_ENOUGH_RELIEF_M = 70.0  # in the model
_LEAST_SUGGESTED_M, _LEAST_SUGGESTED_CELLS = 6000.0, 14
_SHRINK = 0.75
_SEARCH_STEPS = 12  # places tried along each side, for each size of square

_TROPICS_DEG, _FAR_NORTH_DEG = 24, 58


@dataclass(frozen=True)
class Square:
    """Part of a file, in its own cells. It is square on the ground, where cells may not be."""

    column: float
    row: float
    """Of its middle."""
    side_rows: float


@dataclass(frozen=True)
class Choices:
    square: Square
    climate: str
    range_m: tuple[float, float]
    """The heights of the file's lowest and highest points."""
    cell_m: float
    """Used if the file gives no cell size."""
    sea_level_m: float | None = None
    """None means the level that suits the square."""
    stretch: float = 1.0
    answers: Mapping[str, str] = field(default_factory=dict)
    """The player's own, in place of those in `Raster.assumed`. The rest is about the file as they make it."""


class Source:
    """A file that has been read, with a small copy that is quick to judge and to draw."""

    def __init__(self, raster: Raster, name: str) -> None:
        self.raster = raster
        self.name = name
        self.every = max(1, math.ceil(max(raster.rows, raster.columns) / _OVERVIEW_POINTS))
        self.every = min(self.every, max(min(raster.rows, raster.columns) // 2, 1))
        """How many of the file's points go to one of the overview's, along a side."""
        self.overview = reduced(raster.heights, self.every)
        self._corrected: tuple[Mapping[str, str], Source] | None = None

    def assuming(self, answers: Mapping[str, str]) -> "Source":
        """The file with these answers to what it leaves unsaid. Raises ElevationError."""
        if not answers:
            return self
        if self._corrected is None or self._corrected[0] != answers:
            self._corrected = None  # a huge grid's copy is let go before another is made
            self._corrected = answers, Source(corrected(self.raster, answers, self.name), self.name)
        return self._corrected[1]

    def in_metres(self, values: Floats, range_m: tuple[float, float]) -> Floats:
        if self.raster.in_metres:
            return values
        totals = self.raster.totals
        step_m = (range_m[1] - range_m[0]) / (totals.highest - totals.lowest or 1)
        return ((values.astype(np.float64) - totals.lowest) * step_m + range_m[0]).astype(np.float32)

    def cell_m(self, choices: Choices) -> tuple[float, float]:
        """East and north, in the middle of the square."""
        return self.raster.cell_at(choices.square.row) or (choices.cell_m, choices.cell_m)

    def cell_for_width_m(self, width_km: float) -> float:
        return width_km * 1000 / (self.raster.columns - 1)

    def columns_for_a_row(self, row: float) -> float:
        east_m, north_m = self.raster.cell_at(row) or (1.0, 1.0)
        return north_m / east_m

    @cached_property
    def whole(self) -> Square:
        """The square that takes in all of the file."""
        down, across = self.raster.rows - 1, self.raster.columns - 1
        return Square(across / 2, down / 2, max(down, across / self.columns_for_a_row(down / 2)))

    def kept_inside(self, square: Square) -> Square:
        """The nearest square that is of a size to walk, and takes in as much of the file as it can."""
        side_rows = max(square.side_rows, LEAST_SIDE_CELLS)
        if side_rows >= self.whole.side_rows:
            return self.whole

        def middle(wanted: float, side: float, last: int) -> float:
            return last / 2 if side >= last else min(max(wanted, side / 2), last - side / 2)

        row = middle(square.row, side_rows, self.raster.rows - 1)
        column = middle(square.column, side_rows * self.columns_for_a_row(row), self.raster.columns - 1)
        return Square(column, row, side_rows)

    def window(self, square: Square) -> tuple[slice, slice]:
        """The rows and the columns of the file that lie in the square."""

        def span(middle: float, side: float, count: int) -> slice:
            first = min(max(math.floor(middle - side / 2 + 0.5), 0), count - 2)
            return slice(first, min(max(math.floor(middle + side / 2 + 0.5) + 1, first + 2), count))

        side_columns = square.side_rows * self.columns_for_a_row(square.row)
        return (
            span(square.row, square.side_rows, self.raster.rows),
            span(square.column, side_columns, self.raster.columns),
        )

    def glimpse_m(self, choices: Choices) -> Floats:
        """A few hundred of the square's own points each way, in metres."""
        part = self.raster.heights[self.window(choices.square)]
        down, across = (1 + count // _OVERVIEW_POINTS for count in part.shape)
        return self.in_metres(part[::down, ::across], choices.range_m)

    def sea_level_m(self, choices: Choices) -> float:
        """The chosen level, or the one that suits the square."""
        if choices.sea_level_m is not None:
            return choices.sea_level_m
        return 0.0 if self.raster.exported else suggested_level_m(self.glimpse_m(choices))

    def suggested(self, range_m: tuple[float, float] | None = None, cell_m: float | None = None) -> Choices:
        """Choices that make a good world, given any that are settled already."""
        totals = self.raster.totals
        if self.raster.in_metres:
            range_m = totals.lowest, totals.highest
        range_m = range_m or _GUESSED_RANGE_M
        choices = Choices(self.whole, "temperate", range_m, cell_m or self._guessed_cell_m(range_m))
        square = self.whole if self.raster.exported else self._hilly_square(choices)
        return replace(choices, square=square, climate=self.climate_at(square))

    def climate_at(self, square: Square) -> str:
        latitude_deg = self.raster.latitude_at(square.row)
        if latitude_deg is None or _TROPICS_DEG <= abs(latitude_deg) <= _FAR_NORTH_DEG:
            return "temperate"
        return "tropical" if abs(latitude_deg) < _TROPICS_DEG else "boreal"

    def _guessed_cell_m(self, range_m: tuple[float, float]) -> float:
        """A size at which the land is hilly but can be walked."""
        heights = self.in_metres(self.overview, range_m)
        steps = np.concatenate([np.abs(np.diff(heights, axis=axis)).ravel() for axis in (0, 1)])
        steps = np.sort(steps[steps > 0])
        usual_step_m = float(steps[len(steps) * 2 // 3]) if len(steps) else 0.0
        relief_m = range_m[1] - range_m[0]
        cells = self.whole.side_rows
        least_m, most_m = (max(relief_m * share, 300.0) / cells for share in _GUESSED_SIDE_BY_RELIEF)
        return float(f"{min(max(usual_step_m / self.every / _GUESSED_SLOPE, least_m), most_m):.2g}")

    def _hilly_square(self, choices: Choices) -> Square:
        """All of the file, unless its model would be flat and that of a smaller square would not."""
        heights = self.in_metres(self.overview, choices.range_m)
        if choices.range_m[1] > 0:
            heights = np.maximum(heights, 0)  # the sea bed's hills are no use to a walker
        north_m = self.cell_m(choices)[1]
        least_rows = max(_LEAST_SUGGESTED_M / north_m, _LEAST_SUGGESTED_CELLS)

        def model_relief_m(square: Square) -> float:
            return self._relief_m(heights, square) * _MODEL_SIDE_M / (square.side_rows * north_m)

        best = self.whole
        while model_relief_m(best) < _ENOUGH_RELIEF_M and best.side_rows * _SHRINK >= least_rows:
            squares = self._squares_of(best.side_rows * _SHRINK, best)
            best = max(squares, key=lambda square: self._merit(heights, square))
        return best if model_relief_m(best) >= FLAT_MODEL_M else self.whole

    def _squares_of(self, side_rows: float, near: Square) -> list[Square]:
        """Squares of one size: all over the file, and more closely round the best one so far."""
        shares = [step / _SEARCH_STEPS for step in range(_SEARCH_STEPS + 1)]
        places = [(x * self.raster.columns, y * self.raster.rows) for y in shares for x in shares]
        nudges = [side_rows * step / 8 for step in range(-2, 3)]
        places += [(near.column + east, near.row + south) for south in nudges for east in nudges]
        return list(dict.fromkeys(self.kept_inside(Square(*place, side_rows)) for place in places))

    def _overview_of(self, heights: Floats, square: Square) -> Floats:
        rows, columns = (
            slice(span.start // self.every, span.stop // self.every + 1) for span in self.window(square)
        )
        return heights[rows, columns]

    def _relief_m(self, heights: Floats, square: Square) -> float:
        part = self._overview_of(heights, square)
        known = part[~np.isnan(part)]
        return float(known.max()) - float(known.min()) if known.size else 0.0

    def _merit(self, heights: Floats, square: Square) -> float:
        """Tall land, and plenty of it."""
        part = self._overview_of(heights, square)
        part = part[:: 1 + len(part) // 32, :: 1 + part.shape[1] // 32]
        known = np.sort(part[~np.isnan(part)])
        if not known.size:
            return 0.0
        lowest_m, middling_m, highest_m = (float(known[index]) for index in (0, len(known) // 2, -1))
        return (highest_m + middling_m / 2 - lowest_m * 1.5) * known.size / part.size
