"""The pad on the screen: its tools, and the sheet that is painted by mouse, keyboard or game pad."""

from functools import lru_cache

import numpy as np
import pygame
from pygame import FRect

from ...codes.drawing import SIDE, Drawing, Paint
from ...language import tr
from ...ui import theme
from ...ui.gui import Gui
from ...ui.painter import split, take_top
from ...ui.printing.planning_grid import GUIDE_CELLS, PAINT_NAMES
from ...ui.surfaces import as_surface
from .pad import BRUSH_RADII, Pad
from .textbook_controls import CHOICE_HEIGHT, ROW_GAP

_COLOURS = ((36, 92, 148), (150, 196, 104), (158, 116, 66), (244, 240, 232))
"""By Paint. They differ in brightness too, for players who cannot tell green from brown."""
_PAINT_KEYS = (pygame.KSCAN_1, pygame.KSCAN_2, pygame.KSCAN_3, pygame.KSCAN_4)
_STEPS = {"up": (-1, 0), "down": (1, 0), "left": (0, -1), "right": (0, 1)}
_SWATCH_HEIGHT = 8


def show_tools(gui: Gui, room: FRect, pad: Pad) -> None:
    """The paints come last, so that they are the sheet's neighbours for Tab."""
    take_top(room, 6, 0)
    undo, clear = gui.buttons(
        take_top(room, CHOICE_HEIGHT, ROW_GAP), [tr("Undo"), tr("Clear")], size=theme.SMALL
    )
    if undo or gui.signal.edit == "undo":
        pad.undo()
    if clear:
        pad.clear()
    brushes = list(BRUSH_RADII)
    row = take_top(room, CHOICE_HEIGHT, ROW_GAP)
    pad.brush = gui.choice(tr("Brush"), row, pad.brush, brushes, [tr(name) for name in brushes], theme.SMALL)
    rows = [take_top(room, CHOICE_HEIGHT + _SWATCH_HEIGHT, ROW_GAP) for _ in range(2)]
    boxes = [box for row in rows for box in split(row, 1, 1, gap=ROW_GAP)]
    for paint, box in zip(Paint, boxes, strict=True):
        if gui.button(tr(PAINT_NAMES[paint]), box, on=paint == pad.paint, size=theme.SMALL):
            pad.paint = paint
        swatch = FRect(box.left + 10, box.top + 3, box.width - 20, _SWATCH_HEIGHT)
        gui.panel(swatch, _COLOURS[paint], 255, theme.DARK, corner=3)


@lru_cache(maxsize=8)
def _ring(pixels: int) -> pygame.Surface:
    """Light and dark, so that it shows on any paint."""
    surface = pygame.Surface((pixels + 6, pixels + 6), pygame.SRCALPHA)
    middle = surface.get_rect().center
    pygame.draw.circle(surface, theme.DARK, middle, pixels / 2 + 2, 4)
    pygame.draw.circle(surface, theme.TEXT, middle, pixels / 2 + 1, 2)
    return surface


class Sheet:
    def __init__(self, pad: Pad) -> None:
        self._pad = pad
        self._picture: pygame.Surface | None = None
        self._painted: Drawing | None = None

    def show(self, gui: Gui, box: FRect) -> None:
        pad = self._pad
        focused, held = gui.widget(box)
        if not focused:
            pad.lift()
        elif gui.signal.mouse:
            self._follow_the_mouse(gui, box, held)
        else:
            self._follow_the_keys(gui)
        if focused:
            gui.panel(box.inflate(6, 6), theme.ACCENT, 255, corner=2)
        if not gui.signal.mouse:  # one picture serves all the mouse's moves in a frame
            gui.picture(self._drawn(gui.pixels(box.width)), *box.topleft)
        if focused:
            self._show_brush(gui, box)

    def _follow_the_mouse(self, gui: Gui, box: FRect, held: bool) -> None:
        pad = self._pad
        if gui.signal.mouse == "wheel":
            notches = gui.take_wheel(box)
            brushes = list(BRUSH_RADII)
            sized = brushes[:-1]
            number = brushes.index(pad.brush) + int(np.sign(notches))
            pad.brush = sized[min(max(number, 0), len(sized) - 1)]
            return
        if not held:  # a nudge of the mouse must not drag a brush that the keyboard has put down
            pad.lift()
        x, y = gui.mouse
        if held or box.collidepoint(x, y):
            if gui.signal.mouse == "press":
                pad.lift()
            pad.move_to(int((y - box.top) / box.height * SIDE), int((x - box.left) / box.width * SIDE))
        if held and gui.signal.mouse == "press":
            pad.put_down()
        elif gui.signal.mouse == "release":
            pad.lift()

    def _follow_the_keys(self, gui: Gui) -> None:
        pad = self._pad
        signal = gui.signal
        if signal.scancode in _PAINT_KEYS:
            pad.paint = Paint(_PAINT_KEYS.index(signal.scancode))
        elif pad.brush_down and (gui.take("accept") or gui.take("back")):
            pad.lift()
        elif gui.take("accept"):
            pad.put_down()
        elif signal.menu in _STEPS:
            stride = 1 if signal.shift else BRUSH_RADII[pad.brush] // 2 + 1
            down, across = _STEPS[signal.menu]
            row, column = before = pad.cursor
            pad.move_to(row + down * stride, column + across * stride)
            if pad.cursor != before or pad.brush_down:  # or else the focus leaves by that edge
                gui.take(signal.menu)

    def _drawn(self, pixels: int) -> pygame.Surface:
        cells = self._pad.cells
        if self._picture is None or self._picture.get_width() != pixels or self._painted is not cells:
            places = np.arange(pixels) * SIDE // pixels
            picture = np.array(_COLOURS, dtype=np.uint8)[cells[np.ix_(places, places)]]
            guides = np.flatnonzero(np.diff(places // GUIDE_CELLS)) + 1
            picture[guides] -= picture[guides] // 7
            picture[:, guides] -= picture[:, guides] // 7
            self._picture = as_surface(picture)
            self._painted = cells
        return self._picture

    def _show_brush(self, gui: Gui, box: FRect) -> None:
        """A ring of the brush's size, round a dot of its paint, or a star while it is down."""
        pad = self._pad
        cell = box.width / SIDE
        row, column = pad.cursor
        x, y = box.left + (column + 0.5) * cell, box.top + (row + 0.5) * cell
        across = max((2 * BRUSH_RADII[pad.brush] + 1) * cell, 18)
        gui.picture(_ring(gui.pixels(across)), x, y, 0.5, 0.5)
        if pad.brush_down:
            gui.icon("star", x, y, 18, theme.ACCENT, edge=theme.DARK)
        else:
            gui.icon("dot", x, y, 10, _COLOURS[pad.paint], edge=theme.DARK)
