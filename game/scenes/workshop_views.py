"""The workshop's two pictures, side by side: the heightmap in grey, and the model that can be turned."""

from dataclasses import replace

import numpy as np
import pygame
from pygame import FRect

from ..terrain.grids import Floats, enlarge
from ..terrain.lesson import Lesson, Point
from ..ui import theme
from ..ui.gui import Gui
from ..ui.model_view import MOST_WIRES, STRETCH, Look, Model, grey_picture

_MOST_MARKED = 33  # in a larger grid the marks would hide the land
_NEIGHBOUR = (110, 225, 235)


def tiled(heights: Floats) -> Floats:
    """Two by two copies that share their edges."""
    return np.pad(np.tile(heights[:-1, :-1], (2, 2)), (0, 1), mode="wrap")


class Views:
    def __init__(self) -> None:
        self.look = Look()
        self._model: Model | None = None
        self._grey: pygame.Surface | None = None
        self._cache: dict[str, tuple[object, pygame.Surface]] = {}
        self._dragged_from: tuple[float, float] | None = None
        self._size = 0

    def show(self, model: Model, heights: Floats, span_m: tuple[float, float]) -> None:
        self._model, self._size = model, len(heights)
        self._grey = grey_picture(enlarge(heights, min(max(len(heights), 129), 513), curved=False), *span_m)

    def draw(self, gui: Gui, flat: FRect, solid: FRect) -> None:
        self._orbit(gui, solid)
        for name, box in (("flat", flat), ("solid", solid)):
            size = gui.pixels(box.width), gui.pixels(box.height)
            if self._model is None or self._grey is None:
                gui.panel(box, theme.SUNKEN, 255, corner=0)
                continue
            key = (self._grey, size, self.look if name == "solid" else None)
            if (
                self._cache.get(name, (None,))[0] != key and not gui.signal.mouse
            ):  # one drawing serves a whole drag
                picture = (
                    self._model.picture(size, self.look)
                    if name == "solid"
                    else pygame.transform.smoothscale(self._grey, size)
                )
                self._cache[name] = key, picture
            if name in self._cache:
                gui.picture(self._cache[name][1], *box.topleft)
        words = f"Drag to turn · heights ×{STRETCH:g}"
        if self.look.style == "wireframe" and self._size > MOST_WIRES:
            words += f" · 1 line in {(self._size - 1) // (MOST_WIRES - 1)}"
        gui.text(
            words,
            solid.left + 8,
            solid.bottom - 14,
            theme.SMALL,
            theme.MUTED,
            most=solid.width - 16,
            halo=theme.SUNKEN,
        )

    def _orbit(self, gui: Gui, box: FRect) -> None:
        focused, held = gui.widget(box)
        turn, tilt = 0.0, 0.0
        if held and self._dragged_from and gui.signal.mouse == "move":
            turn = (self._dragged_from[0] - gui.mouse[0]) * -0.5
            tilt = (gui.mouse[1] - self._dragged_from[1]) * 0.4
        if gui.signal.mouse:
            self._dragged_from = gui.mouse if held else None
        if focused:
            gui.panel(box.inflate(6, 6), theme.ACCENT, 255, corner=2)
            turn += 10 * (gui.take("right") - gui.take("left"))
            tilt += (-55 if self.look.tilt_deg > 70 else 15) * gui.take("accept")
        self.look = replace(
            self.look,
            turn_deg=(self.look.turn_deg + turn) % 360,
            tilt_deg=min(max(self.look.tilt_deg + tilt, 8), 88),
        )

    def mark(
        self, gui: Gui, flat: FRect, solid: FRect, lesson: Lesson, step: int, point: Point, tiles: int
    ) -> None:
        """New points are diamonds, older ones dots, and those that `point` averages are ringed."""
        assert self._model is not None
        heights, new, known = lesson.heights(step), lesson.new_points(step), lesson.known_points(step)
        cells, model = (len(heights) - 1) * tiles, self._model

        def places(row: int, column: int) -> tuple[tuple[float, float], tuple[float, float]]:
            x, y = model.project(
                solid, self.look, column / cells, row / cells, heights.item(row, column) - lesson.sea_level
            )
            return (flat.left + flat.width * column / cells, flat.top + flat.height * row / cells), (
                float(x),
                float(y),
            )

        for line in range(1, tiles):
            gui.panel(
                FRect(flat.left + flat.width * line / tiles, flat.top - 6, 2, 12), theme.ACCENT, 255, corner=0
            )
            gui.panel(
                FRect(flat.left - 6, flat.top + flat.height * line / tiles, 12, 2),
                theme.ACCENT,
                255,
                corner=0,
            )
        size = min(max(flat.width / cells * 0.45, 6), 20)
        if lesson.spec.size <= 9:  # the points still to come
            for row, column in np.ndindex(lesson.spec.size, lesson.spec.size):
                share = 1 / (lesson.spec.size - 1) / tiles
                gui.icon(
                    "dot",
                    flat.left + flat.width * column * share,
                    flat.top + flat.height * row * share,
                    6,
                    theme.RAISED,
                    edge=theme.MUTED,
                )
        for row, column in (
            np.argwhere(known if cells < _MOST_MARKED - 1 else new).tolist() if cells < _MOST_MARKED else ()
        ):
            for x, y in places(row, column)[: 2 if cells <= 8 else 1]:
                fresh = bool(new[row, column])
                gui.icon(
                    "diamond" if fresh else "dot",
                    x,
                    y,
                    size if fresh else size * 0.6,
                    theme.ACCENT if fresh else theme.TEXT,
                    edge=theme.DARK,
                )
        total = lesson.sum_at(step, point)
        for spot, height in (*total.neighbours, (point, total.height)):
            own = spot == point
            for x, y in places(*spot):
                gui.icon(
                    "star" if own else "dot",
                    x,
                    y,
                    max(size, 10) * (1.5 if own else 1),
                    theme.ACCENT if own else theme.DARK,
                    edge=theme.DARK if own else _NEIGHBOUR,
                )
            if cells <= 4 or (own and cells <= 16):
                x, y = places(*spot)[0]
                x, y = min(max(x, flat.left + 26), flat.right - 26), y + (20 if y < flat.bottom - 30 else -20)
                gui.text(
                    f"{height:.2f}",
                    x,
                    y,
                    theme.BODY,
                    theme.ACCENT if own else _NEIGHBOUR,
                    0.5,
                    halo=theme.DARK,
                )
