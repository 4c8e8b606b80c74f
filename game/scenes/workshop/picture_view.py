"""The picture that a drawing was read from, beside the sheet, with the drawing's coast marked on it."""

from collections.abc import Callable

import numpy as np
import pygame
from pygame import FRect

from ...codes.drawing import SIDE
from ...codes.reading.reading import PictureReading
from ...language import tr
from ...maths.grids import grow
from ...ui import theme
from ...ui.gui import Gui
from ...ui.painter import take_top
from ...ui.surfaces import as_surface
from .pad import Pad
from .textbook_controls import CHOICE_HEIGHT, ROW_GAP


class PictureView:
    def __init__(self, pad: Pad) -> None:
        self._pad = pad
        self.shows_the_model = False
        self._open_as_heights: Callable[[], None] | None = None
        self._surface: pygame.Surface | None = None
        self._drawn_for: tuple[object, ...] = ()

    def begin(self, open_as_heights: Callable[[], None] | None) -> None:
        """For a new picture, which may also pass for heights."""
        self.shows_the_model = False
        self._open_as_heights = open_as_heights

    def show_buttons(self, gui: Gui, room: FRect) -> None:
        other = tr("Show the picture") if self.shows_the_model else tr("Show the model")

        def button(label: str) -> bool:
            return gui.button(label, take_top(room, CHOICE_HEIGHT, ROW_GAP), size=theme.SMALL)

        if button(tr("Swap land and sea")):
            self._pad.swap()
        self.shows_the_model ^= button(other)
        if self._open_as_heights is not None and button(tr("Open it as heights")):
            self._open_as_heights()

    def show_picture(self, gui: Gui, room: FRect, reading: PictureReading) -> None:
        rows, columns = reading.picture.shape[:2]
        box = FRect(0, 0, columns, rows).fit(room)
        size = max(gui.pixels(box.width), 1), max(gui.pixels(box.height), 1)
        wanted = (reading, self._pad.cells.tobytes(), size)
        if wanted != self._drawn_for and not gui.signal.mouse:  # one picture serves all the mouse's moves
            self._drawn_for = wanted
            self._surface = pygame.transform.smoothscale(self._with_the_coast(reading), size)
        if self._surface is not None:
            gui.picture(self._surface, *box.topleft)
        top, left, side = reading.square
        row, column = self._pad.cursor
        x = box.left + (left + (column + 0.5) * side / SIDE) * box.width / columns
        y = box.top + (top + (row + 0.5) * side / SIDE) * box.height / rows
        if box.collidepoint(x, y):
            gui.icon("dot", x, y, 9, theme.ACCENT, edge=theme.DARK)

    def _with_the_coast(self, reading: PictureReading) -> pygame.Surface:
        """A light line with dark edges shows on any colour. The sea is dimmed, to tell it from the land."""
        land = reading.land_on_the_picture(self._pad.cells)
        coast = grow(land) & grow(~land)
        pixels = np.where(land[..., None], reading.picture, reading.picture - (reading.picture >> 2))
        pixels[grow(coast, 2)] = theme.DARK
        pixels[grow(coast)] = theme.ACCENT
        return as_surface(pixels)
