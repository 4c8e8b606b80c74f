"""The key: a sample of each sign, line and pattern, with its meaning."""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np
import pygame
from pygame import FRect

from .. import theme
from ..painter import Painter, take_top
from ..theme import Colour
from .linework import BOLD_CONTOUR, CONTOUR
from .patterns import MapPattern
from .pen import LineKind, Pen
from .signs import SignKind

_SAMPLE = 28, 15
_GAP = 7
_ROW_SHARE = 1.45  # times the size of the letters
_LINE_SHARE = 1.12
_LONGEST_LINE = 10


class KeyRow(NamedTuple):
    words: str
    sample: SignKind | LineKind | MapPattern | Colour


class MapKey:
    """Rows laid out in as many columns as suit a width."""

    def __init__(self, painter: Painter, rows: list[KeyRow], width: float, size: int = theme.SMALL) -> None:
        self._size = size
        widest = min(painter.widest((row.words for row in rows), size), size * _LONGEST_LINE)
        longest_word = painter.widest((word for row in rows for word in row.words.split()), size)
        columns = max(int(width / (max(widest, longest_word) + _SAMPLE[0] + 2 * _GAP + 1)), 1)
        column_width = width / columns
        in_each = math.ceil(len(rows) / columns)
        self._places: list[tuple[KeyRow, tuple[str, ...], FRect]] = []
        top = 0.0
        for number, row in enumerate(rows):
            column, place = divmod(number, in_each)
            lines = painter.even_lines(row.words, column_width - _SAMPLE[0] - 2 * _GAP, size)
            height = max(size * _ROW_SHARE, _SAMPLE[1] + 3) + (len(lines) - 1) * size * _LINE_SHARE
            box = FRect(column * column_width, top if place else 0, column_width, height)
            self._places.append((row, lines, box))
            top = box.bottom
        self.height = max(box.bottom for _, _, box in self._places)

    def show(self, painter: Painter, room: FRect) -> None:
        """It is cut off the top of `room`."""
        left, top = take_top(room, self.height).topleft
        for (_, sample), lines, place in self._places:
            box = place.move(left, top)
            middle = box.left + _SAMPLE[0] / 2, box.centery
            if isinstance(sample, SignKind):
                painter.icon(sample.icon, *middle, min(sample.size, 19), sample.colour, edge=sample.edge)
            else:
                painter.picture(_sample(sample, painter.scale), *middle, 0.5, 0.5)
            for number, line in enumerate(lines):
                y = box.centery + (number - (len(lines) - 1) / 2) * self._size * _LINE_SHARE
                painter.text(line, box.left + _SAMPLE[0] + _GAP, y, self._size, theme.INK)


@lru_cache(maxsize=64)
def _sample(of: LineKind | MapPattern | Colour, scale: float) -> pygame.Surface:
    width, height = _SAMPLE
    size = round(width * scale), round(height * scale)
    pen = Pen(size, scale)
    if isinstance(of, LineKind):
        across = np.linspace(0, width, 15)
        wavy = np.stack([across, height / 2 + np.sin(across / 4.5) * 1.8 * of.bends], axis=1)
        if of is CONTOUR:
            pen.line(BOLD_CONTOUR, wavy - (0, 3))
            wavy += (0, 3)
        pen.line(of, wavy)
        return pen.finished()
    swatch = pygame.Surface(size, pygame.SRCALPHA)
    swatch.fill(of.wash if isinstance(of, MapPattern) else of)
    if isinstance(of, MapPattern):
        count = max(round(width / of.spacing), 1)
        downs = (0.3, 0.7) if of.spacing < height / 2 and not of.runs_downhill else (0.5,)
        places = np.array(
            [((n + down) / count * width, down * height) for n in range(count) for down in downs]
        )
        of.draw(pen, places, np.tile((0.0, 2.0), (len(places), 1)))
    swatch.blit(pen.finished(), (0, 0), None, pygame.BLEND_PREMULTIPLIED)
    pygame.draw.rect(swatch, (150, 138, 120), swatch.get_rect(), max(round(scale * 0.6), 1))
    return swatch
