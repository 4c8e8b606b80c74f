"""Painter: collect a frame's sprites, placed in units."""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple, TypeVar, cast

import pygame
from pygame import FRect

from ..language import spoken_catalogue, spoken_name
from . import paper, shapes, text, theme
from .canvas import Sprite
from .doodles import doodle
from .runs import LEFTWARD_MARK, reads_leftward
from .theme import Colour

_TIGHT_LINE_SPACING = 1.12
_MOST_SHRINK = 0.8


Result = TypeVar("Result")


class Kept(NamedTuple):
    """What a function drew and gave the last time, and all that this depended on."""

    key: object
    sprites: list[Sprite]
    result: object


class Painter:
    def __init__(self, window: tuple[int, int], scale: float, kept: dict[object, Kept] | None = None) -> None:
        """`kept` lasts from frame to frame."""
        self._kept = {} if kept is None else kept
        self.scale = scale
        self.room = FRect(0, 0, window[0] / scale, window[1] / scale)
        self.sprites: list[Sprite] = []
        self.opacity = 1.0
        self.palette: dict[Colour, Colour] = {}
        """Colours to show in place of those that are asked for."""

    @property
    def is_cramped(self) -> bool:
        """Whether large text leaves less than the usual room."""
        return self.room.width < theme.USUAL_ROOM[0] - 5 or self.room.height < theme.USUAL_ROOM[1] - 5

    def pixels(self, units: float) -> int:
        return round(units * self.scale)

    def picture(
        self, surface: pygame.Surface, x: float, y: float, across: float = 0, down: float = 0
    ) -> None:
        """The point at those shares of its width and height goes at (x, y)."""
        eighths = 8 if self.opacity >= 1 else round(self.opacity * 8)
        if eighths > 0:
            left = round(x * self.scale) - int(surface.width * across)
            top = round(y * self.scale) - int(surface.height * down)
            self.sprites.append((surface if eighths >= 8 else shapes.faded(surface, eighths), left, top))

    def kept(self, draw: Callable[..., Result], *arguments: object) -> Result:
        """As `draw(self, *arguments)`, which is not called again while the arguments stay the same."""
        key = arguments, self.scale, self.room, self.opacity, self.palette, spoken_catalogue()
        last = self._kept.get(draw)
        if last is not None and last.key == key:
            self.sprites += last.sprites
        else:
            first = len(self.sprites)
            result = draw(self, *arguments)
            self._kept[draw] = last = Kept(key, self.sprites[first:], result)
        return cast(Result, last.result)

    def panel(
        self,
        box: FRect,
        colour: Colour = theme.DARK,
        alpha: int = theme.PANEL_ALPHA,
        edge: Colour | None = None,
        corner: float = theme.CORNER,
    ) -> None:
        if self.palette:
            colour, edge = self._swapped(colour, edge)
        self.picture(
            shapes.panel(
                self.pixels(box.width), self.pixels(box.height), self.pixels(corner), colour, alpha, edge
            ),
            *box.topleft,
        )

    def _swapped(self, colour: Colour, edge: Colour | None) -> tuple[Colour, Colour | None]:
        """A mark with a dark outline is one that lies over a picture, and it keeps its colours."""
        if edge in (theme.DARK, theme.SUNKEN):
            return colour, edge
        return self.palette.get(colour, colour), edge and self.palette.get(edge, edge)

    def sheet(self, box: FRect | None = None) -> None:
        """A sheet of paper, by default over the whole window. Whatever is drawn after it is in ink."""
        box = box or self.room.inflate(2 * theme.CORNER, 2 * theme.CORNER)
        self.palette = theme.ON_PAPER
        size = self.pixels(box.width), self.pixels(box.height)
        self.picture(paper.shadow(*size, self.scale), *box.center, 0.5, 0.5)
        self.panel(box, theme.PAPER, 255)
        self.picture(paper.grain(*size, self.scale), *box.topleft)

    def doodle(self, name: str, x: float, y: float, size: float = 28) -> None:
        self.picture(doodle(name, self.pixels(size)), x, y, 0.5, 0.5)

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
        if self.palette:
            colour, edge = self._swapped(colour, edge)
        self.picture(
            shapes.icon(name, self.pixels(size), colour, round(turn_deg / 5) * 5 % 360, edge), x, y, 0.5, 0.5
        )

    def width_of(self, words: str, size: int = theme.BODY) -> float:
        return text.width_of(words, self.pixels(size)) / self.scale

    def widest(self, texts: Iterable[str], size: int = theme.BODY) -> float:
        return max((self.width_of(words, size) for words in texts), default=0)

    def shortened(self, words: str, most: float, size: int = theme.BODY) -> str:
        return text.shorten(words, self.pixels(size), self.pixels(most))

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
            words = self.shortened(words, most, size)
        if self.palette:
            colour, halo = self._swapped(colour, halo)
        if not words.isascii() and _is_in_a_leftward_language(words):
            words = LEFTWARD_MARK + words
        if words:
            self.picture(text.render(words, self.pixels(size), colour, halo), x, y, across, 0.5)

    def label(
        self,
        words: str,
        box: FRect,
        size: int = theme.BODY,
        colour: Colour = theme.TEXT,
        across: float = 0,
    ) -> None:
        """Words that must stay in `box`. If need be they are set a little smaller, or on more lines."""
        size, lines = self._fitted(words, box, size)
        line_height = size * _TIGHT_LINE_SPACING
        y = box.centery - (len(lines) - 1) * line_height / 2
        for line in lines:
            self.text(line, box.left + box.width * across, y, size, colour, across, box.width)
            y += line_height

    def _fitted(self, words: str, box: FRect, size: int) -> tuple[int, tuple[str, ...]]:
        least_on_one_line = max(round(size * _MOST_SHRINK), theme.SMALLEST)
        for smaller in range(size, least_on_one_line - 1, -1):
            if self.width_of(words, smaller) <= box.width:
                return smaller, (words,)
            if smaller == size and self._fits_wrapped(words, box, size):
                break
        for smaller in range(size, theme.SMALLEST - 1, -1):
            if self._fits_wrapped(words, box, smaller):
                return smaller, self.lines(words, box.width, smaller)
        return least_on_one_line, (words,)

    def _fits_wrapped(self, words: str, box: FRect, size: int) -> bool:
        count = len(self.lines(words, box.width, size))
        breaks_a_word = self.widest(words.split(), size) > box.width
        return not breaks_a_word and (count == 1 or count * size * _TIGHT_LINE_SPACING <= box.height)

    def lines(self, words: str, width: float, size: int = theme.BODY) -> tuple[str, ...]:
        return text.wrap(words, self.pixels(size), self.pixels(width))

    def even_lines(self, words: str, width: float, size: int = theme.BODY) -> tuple[str, ...]:
        return text.wrap_evenly(words, self.pixels(size), self.pixels(width))

    def paragraph_height(self, words: str, width: float, size: int = theme.BODY) -> float:
        return len(self.lines(words, width, size)) * size * theme.LINE_SPACING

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
        line_height = size * theme.LINE_SPACING
        if _is_in_a_leftward_language(words):
            across = 1 - across
        for line in self.lines(words, width, size):
            self.text(line, left + width * across, top + line_height / 2, size, colour, across)
            top += line_height
        return top


def _is_in_a_leftward_language(words: str) -> bool:
    """Each language is named in its own script."""
    return reads_leftward(spoken_name()) and reads_leftward(words)


def take_top(room: FRect, height: float = theme.ROW, gap: float = theme.GAP) -> FRect:
    """Cut a row off the top of `room`."""
    row = FRect(room.left, room.top, room.width, height)
    room.top += height + gap
    room.height -= height + gap
    return row


def take_bottom(room: FRect, height: float = theme.ROW) -> FRect:
    row = FRect(room.left, room.bottom - height, room.width, height)
    room.height -= height + theme.GAP
    return row


def split(box: FRect, *shares: float, gap: float = theme.GAP) -> list[FRect]:
    """Columns with widths in these proportions."""
    unit = (box.width - gap * (len(shares) - 1)) / sum(shares)
    left = box.left
    columns = []
    for share in shares:
        columns.append(FRect(left, box.top, unit * share, box.height))
        left += unit * share + gap
    return columns


def split_to_fit(
    box: FRect, shares: Sequence[float], needs: Sequence[float], gap: float = theme.GAP
) -> list[FRect]:
    """As `split`, but a column that needs more width takes it from those that have some to spare."""
    widths = [column.width for column in split(box, *shares, gap=gap)]
    lacking = sum(max(need - width, 0) for need, width in zip(needs, widths, strict=True))
    spare = sum(max(width - need, 0) for need, width in zip(needs, widths, strict=True))
    if lacking == 0:
        return split(box, *shares, gap=gap)
    kept = max(1 - lacking / spare, 0) if spare else 0
    fitted = [need + max(width - need, 0) * kept for need, width in zip(needs, widths, strict=True)]
    return split(box, *fitted, gap=gap)
