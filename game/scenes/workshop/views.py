"""The workshop's two pictures, side by side: a flat one from above, and a model that can be turned."""

from dataclasses import replace

import numpy as np
import pygame
from pygame import FRect

from ...language import tr
from ...maths.grids import Floats
from ...ui import theme
from ...ui.gui import Gui
from ...ui.model_light import ModelLook
from ...ui.model_view import MOST_WIRES, STRETCH, TableModel

_DRAG_TURN_DEG, _DRAG_TILT_DEG = 0.5, 0.4  # for each unit that the mouse moves
_KEY_TURN_DEG, _KEY_TILT_DEG = 10, 15
_LEAST_TILT_DEG, _MOST_TILT_DEG = 8, 88
_NEARLY_OVERHEAD_DEG = 70  # from here, Enter tilts the model back down
_BACK_DOWN_DEG = 55


def tiled(heights: Floats) -> Floats:
    """Two by two copies that share their edges."""
    return np.pad(np.tile(heights[:-1, :-1], (2, 2)), (0, 1), mode="wrap")


class Views:
    def __init__(self) -> None:
        self.look = ModelLook()
        self._model: TableModel | None = None
        self._flat: pygame.Surface | None = None
        self.pictures: dict[str, pygame.Surface] = {}
        """The "flat" and the "solid" one, as last drawn."""
        self._drawn_for: dict[str, object] = {}
        self._dragged_from: tuple[float, float] | None = None

    def show(self, model: TableModel, flat: pygame.Surface | None) -> None:
        self._model = model
        self._flat = flat

    def draw(self, gui: Gui, flat: FRect | None, solid: FRect) -> None:
        self._orbit(gui, solid)
        for name, box in (("flat", flat), ("solid", solid)):
            if box is None:
                continue
            size = gui.pixels(box.width), gui.pixels(box.height)
            if self._model is None or (name == "flat" and self._flat is None):
                gui.panel(box, theme.SUNKEN, 255, corner=0)
                continue
            key = (self._model, size, self.look if name == "solid" else None)
            # One drawing serves all the mouse's moves in a frame.
            if self._drawn_for.get(name) != key and not gui.signal.mouse:
                self._drawn_for[name] = key
                if name == "solid":
                    self.pictures[name] = self._model.picture(size, self.look)
                elif self._flat:
                    self.pictures[name] = pygame.transform.smoothscale(self._flat, size)
            if name in self.pictures:
                gui.picture(self.pictures[name], *box.topleft)
        words = tr("Drag to turn · heights ×{stretch:g}", stretch=STRETCH)
        if self.look.style == "wireframe" and self._model and self._model.points > MOST_WIRES:
            words += " · " + tr("1 line in {number}", number=(self._model.points - 1) // (MOST_WIRES - 1))
        width = solid.width - 16
        lines = gui.lines(words, width, theme.SMALL)
        for above, line in enumerate(reversed(lines)):
            y = solid.bottom - 14 - above * theme.SMALL * theme.LINE_SPACING
            gui.text(line, solid.left + 8, y, theme.SMALL, theme.MUTED, halo=theme.SUNKEN)

    def _orbit(self, gui: Gui, box: FRect) -> None:
        focused, held = gui.widget(box)
        turn, tilt = 0.0, 0.0
        if held and self._dragged_from and gui.signal.mouse == "move":
            x, y = gui.mouse
            from_x, from_y = self._dragged_from
            turn = (x - from_x) * _DRAG_TURN_DEG
            tilt = (y - from_y) * _DRAG_TILT_DEG
        if gui.signal.mouse:
            self._dragged_from = gui.mouse if held else None
        if focused:
            gui.panel(box.inflate(6, 6), theme.ACCENT, 255, corner=2)
            if gui.take("right"):
                turn += _KEY_TURN_DEG
            elif gui.take("left"):
                turn -= _KEY_TURN_DEG
            elif gui.take("accept"):
                tilt += -_BACK_DOWN_DEG if self.look.tilt_deg > _NEARLY_OVERHEAD_DEG else _KEY_TILT_DEG
        self.look = replace(
            self.look,
            turn_deg=(self.look.turn_deg + turn) % 360,
            tilt_deg=min(max(self.look.tilt_deg + tilt, _LEAST_TILT_DEG), _MOST_TILT_DEG),
        )

    def on_the_model(self, box: FRect, east: float, south: float, height_m: float) -> tuple[float, float]:
        assert self._model is not None
        x, y = self._model.project(box, self.look, east, south, height_m)
        return float(x), float(y)
