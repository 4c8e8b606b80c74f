"""Pad: a drawing while it is being painted, with its brush and its undo."""

from collections import deque
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...codes.drawing import EXAMPLE, SIDE, Drawing, Paint, check_land, drawing_of, letters_of
from ...codes.reading.reading import PictureReading
from ...codes.simplifying import simplified
from ...language import tr_later
from ...maths.grids import regions

Cell = tuple[int, int]
"""Row and column."""

FILL = tr_later("fill")
BRUSH_RADII = {
    tr_later("fine"): 0,
    tr_later("small"): 1,
    tr_later("medium"): 3,
    tr_later("large"): 6,
    FILL: 0,
}
"""In cells, by the brush's name. FILL paints the whole patch that it touches."""
_MOST_UNDONE = 200


class _Undone(NamedTuple):
    cells: Drawing
    reading: PictureReading | None = None


class Pad:
    def __init__(self, cells: Drawing | None = None, earlier: Sequence[Drawing] = ()) -> None:
        """With no `cells` it starts from the example. Undo goes back through `earlier`, from its end."""
        self.cells = drawing_of(EXAMPLE) if cells is None else cells
        """It is replaced, never changed, so `is` tells whether anything has been painted."""
        self.reading: PictureReading | None = None
        """Of the picture that the drawing came from."""
        self.paint = Paint.LOWLAND
        self.brush = "medium"
        self.cursor: Cell = (SIDE // 2, SIDE // 2)
        self.smoothed = False
        """Whether the last `letters` had to leave out some of the detail."""
        self._before_stroke: Drawing | None = None
        self._history: deque[_Undone] = deque(map(_Undone, earlier), maxlen=_MOST_UNDONE)
        self._swapped: Drawing | None = None
        self._spelt: Drawing | None = None
        self._letters = ""

    @property
    def brush_down(self) -> bool:
        return self._before_stroke is not None

    @property
    def sheets(self) -> list[Drawing]:
        """Each drawing that Undo can bring back, and then the present one."""
        return [*(step.cells for step in self._history), self.cells]

    def put_down(self) -> None:
        self.lift()
        self._before_stroke = self.cells
        self._dab(self.cursor)
        if self.brush == FILL:
            self.lift()

    def lift(self) -> None:
        if self._before_stroke is not None and self._before_stroke is not self.cells:
            self._history.append(_Undone(self._before_stroke, self.reading))
        self._before_stroke = None

    def move_to(self, row: int, column: int) -> None:
        """With the brush down, it paints all the way there."""
        row, column = (min(max(place, 0), SIDE - 1) for place in (row, column))
        from_row, from_column = self.cursor
        self.cursor = row, column
        if self.brush_down:
            dabs = max(abs(row - from_row), abs(column - from_column)) + 1
            for dab_row, dab_column in np.linspace((from_row, from_column), self.cursor, dabs).round():
                self._dab((int(dab_row), int(dab_column)))

    def _dab(self, cell: Cell) -> None:
        if self.brush == FILL:
            patches = regions(self.cells == self.cells[cell])
            touched = patches == patches[cell]
        else:
            row, column = cell
            down, across = np.ogrid[-row : SIDE - row, -column : SIDE - column]
            touched = np.hypot(down, across) <= BRUSH_RADII[self.brush] + 0.5
        if (self.cells[touched] != self.paint).any():
            self.cells = np.where(touched, np.uint8(self.paint), self.cells)

    def replace(self, cells: Drawing, reading: PictureReading | None = None) -> None:
        """This too can be undone."""
        self.lift()
        if not np.array_equal(cells, self.cells):
            self._history.append(_Undone(self.cells, self.reading))
            self.cells = cells
        self.reading = reading

    def clear(self) -> None:
        self.replace(np.zeros_like(self.cells), self.reading)

    def swap(self) -> None:
        """Land for sea, all over the picture. Swapping back loses nothing."""
        if self.cells is self._swapped:
            self.undo()
        elif self.reading is not None:
            swapped = self.reading.swapped(self.cells)
            self.replace(swapped.drawing, swapped)
            self._swapped = self.cells

    def undo(self) -> None:
        self.lift()
        if self._history:
            self.cells, self.reading = self._history.pop()

    def letters(self) -> str:
        """The drawing for a code, without the stroke that is being made. Raises CodeError."""
        cells = self.cells if self._before_stroke is None else self._before_stroke
        check_land(cells)
        if self._spelt is not cells:
            fitting = simplified(cells)
            self.smoothed = fitting is not cells
            self._spelt = cells
            self._letters = letters_of(fitting)
        return self._letters

    def is_spelt(self, letters: str) -> bool:
        """Whether these are the `letters` of all that is on the pad."""
        return self._spelt is self.cells and self._letters == letters
