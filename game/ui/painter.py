"""Painter: collect a frame's sprites, placed in units."""

import pygame
from pygame import FRect

from . import shapes, text, theme
from .canvas import Sprite
from .theme import Colour


class Painter:
    def __init__(self, window: tuple[int, int], scale: float) -> None:
        self.scale = scale
        self.room = FRect(0, 0, window[0] / scale, window[1] / scale)
        self.sprites: list[Sprite] = []
        self.opacity = 1.0

    def pixels(self, units: float) -> int:
        return round(units * self.scale)

    def picture(
        self, surface: pygame.Surface, x: float, y: float, across: float = 0, down: float = 0
    ) -> None:
        """The point at those shares of its width and height goes at (x, y)."""
        if (eighths := round(self.opacity * 8)) > 0:
            left = self.pixels(x) - int(surface.get_width() * across)
            top = self.pixels(y) - int(surface.get_height() * down)
            self.sprites.append((surface if eighths >= 8 else shapes.faded(surface, eighths), left, top))

    def panel(
        self,
        box: FRect,
        colour: Colour = theme.DARK,
        alpha: int = theme.PANEL_ALPHA,
        edge: Colour | None = None,
        corner: float = theme.CORNER,
    ) -> None:
        self.picture(
            shapes.panel(
                self.pixels(box.width), self.pixels(box.height), self.pixels(corner), colour, alpha, edge
            ),
            *box.topleft,
        )

    def icon(
        self,
        name: str,
        x: float,
        y: float,
        size: float = 18,
        colour: Colour = theme.TEXT,
        turn_deg: float = 0,
        edge: Colour | None = None,
    ) -> None:
        self.picture(
            shapes.icon(name, self.pixels(size), colour, round(turn_deg / 5) * 5 % 360, edge), x, y, 0.5, 0.5
        )

    def width_of(self, words: str, size: int = theme.BODY) -> float:
        return text.width_of(words, self.pixels(size)) / self.scale

    def text(
        self,
        words: str,
        x: float,
        y: float,
        size: int = theme.BODY,
        colour: Colour = theme.TEXT,
        across: float = 0,
        most: float | None = None,
        halo: Colour | None = None,
    ) -> None:
        """One line, with its middle at height y, cut short if it is wider than `most`."""
        if most is not None:
            words = text.shorten(words, self.pixels(size), self.pixels(most))
        if words:
            self.picture(text.render(words, self.pixels(size), colour, halo), x, y, across, 0.5)

    def lines(self, words: str, width: float, size: int = theme.BODY) -> tuple[str, ...]:
        return text.wrap(words, self.pixels(size), self.pixels(width))

    def paragraph_height(self, words: str, width: float, size: int = theme.BODY) -> float:
        return len(self.lines(words, width, size)) * size * 1.4

    def paragraph(
        self,
        words: str,
        left: float,
        top: float,
        width: float,
        size: int = theme.BODY,
        colour: Colour = theme.TEXT,
        across: float = 0,
    ) -> float:
        """Returns its bottom."""
        for line in self.lines(words, width, size):
            self.text(line, left + width * across, top + size * 0.7, size, colour, across)
            top += size * 1.4
        return top

    def dialog(self, title: str, width: float, height: float) -> FRect:
        """A panel in the middle of the window, with a heading. Returns the room under that."""
        box = FRect(0, 0, width, height)
        box.center = self.room.center
        self.panel(box)
        self.text(
            title, box.left + theme.PAD, box.top + 34, theme.HEADING, theme.ACCENT, most=width - 2 * theme.PAD
        )
        return FRect(box.left + theme.PAD, box.top + 62, width - 2 * theme.PAD, height - 62 - theme.PAD)


def take_top(room: FRect, height: float = theme.ROW, gap: float = theme.GAP) -> FRect:
    """Cut a row off the top of `room`."""
    row = FRect(room.left, room.top, room.width, height)
    room.top, room.height = room.top + height + gap, room.height - height - gap
    return row


def take_bottom(room: FRect, height: float = theme.ROW) -> FRect:
    row = FRect(room.left, room.bottom - height, room.width, height)
    room.height -= height + theme.GAP
    return row


def split(box: FRect, *shares: float, gap: float = theme.GAP) -> list[FRect]:
    """Columns with widths in these proportions."""
    unit, left, columns = (box.width - gap * (len(shares) - 1)) / sum(shares), box.left, []
    for share in shares:
        columns.append(FRect(left, box.top, unit * share, box.height))
        left += unit * share + gap
    return columns
