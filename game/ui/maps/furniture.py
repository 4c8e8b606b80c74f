"""What stands round a map and in its corners: the frame, the grid's numbers, the scale bar and north."""

from functools import lru_cache

import pygame
from pygame import FRect

from ...geometry.angles import direction_of
from .. import theme
from ..hud import compass_letters, format_kilometres, format_metres
from ..painter import Painter
from .lettering import MapWords

MARGIN = 20
"""Units to the west and south of a map, for the grid's numbers."""
_NUMBER_SIZE = 12
NUMBER_INK = (28, 66, 112)
_LEAST_NUMBERS_APART = 17
_BAR_SIZE = 12
_BAR_PARTS = 5
_PAD = 7


def format_length(metres: float) -> str:
    return format_metres(metres) if metres < 1000 else format_kilometres(metres)


def rule(painter: Painter, box: FRect, colour: theme.Colour = theme.INK) -> None:
    painter.picture(_block(*(max(painter.pixels(side), 1) for side in box.size), colour), *box.topleft)


@lru_cache(maxsize=64)
def _block(width: int, height: int, colour: theme.Colour) -> pygame.Surface:
    block = pygame.Surface((width, height), pygame.SRCALPHA)
    block.fill(colour)
    return block


def outline(painter: Painter, box: FRect, width: float, colour: theme.Colour = theme.INK) -> None:
    for left in (box.left, box.right - width):
        rule(painter, FRect(left, box.top, width, box.height), colour)
    for top in (box.top, box.bottom - width):
        rule(painter, FRect(box.left, top, box.width, width), colour)


def draw_frame(
    painter: Painter, frame: FRect, eastings: dict[int, float], northings: dict[int, float]
) -> None:
    """The grid's lines are given by number, each with its place on the screen."""
    outline(painter, frame, 1.5)
    for number, x in _with_room(eastings, frame.left, frame.right - _NUMBER_SIZE / 2):
        rule(painter, FRect(x - 0.5, frame.bottom, 1, 4))
        painter.text(str(number), x, frame.bottom + MARGIN - 7, _NUMBER_SIZE, NUMBER_INK, 0.5)
    for number, y in _with_room(northings, frame.top + _NUMBER_SIZE / 2, frame.bottom):
        rule(painter, FRect(frame.left - 4, y - 0.5, 4, 1))
        painter.text(str(number), frame.left - 5, y, _NUMBER_SIZE, NUMBER_INK, 1)


def _with_room(lines: dict[int, float], least: float, most: float) -> list[tuple[int, float]]:
    """Where the lines are close, only every second or fifth has its number."""
    first, second, *_ = lines.values()
    every = next((step for step in (1, 2) if abs(second - first) * step >= _LEAST_NUMBERS_APART), 5)
    return [
        (number, at) for number, at in lines.items() if number % every == 0 and least - 1 <= at <= most + 1
    ]


class ScaleBar:
    def __init__(self, painter: Painter, units_per_real_m: float, longest: float) -> None:
        lengths_m = [
            digit * 10**power for power in range(8) for digit in (1, 2.5, 5) if digit * 10**power >= 5
        ]
        self.length_m = max((m for m in lengths_m if m * units_per_real_m <= longest), default=lengths_m[0])
        self.length = self.length_m * units_per_real_m
        self._words = format_length(self.length_m) if self.length_m != 2500 else format_metres(2500)
        width = self.length + painter.width_of(self._words, _BAR_SIZE) + 3 * _PAD
        self.box = FRect(0, 0, width, _BAR_SIZE + 8)

    def draw(self, painter: Painter) -> None:
        painter.panel(self.box, theme.PAPER, 235, corner=3)
        bar = FRect(self.box.left + _PAD, self.box.centery - 3, self.length, 6)
        outline(painter, bar, 1)
        for part in range(0, _BAR_PARTS, 2):
            rule(painter, FRect(bar.left + bar.width * part / _BAR_PARTS, bar.top, bar.width / _BAR_PARTS, 6))
        painter.text(self._words, bar.right + _PAD, bar.centery, _BAR_SIZE, theme.INK)


def draw_rose(painter: Painter, box: FRect) -> None:
    """`box` is as high as it is wide, and the letter's size more."""
    painter.picture(_rose(painter.pixels(box.width)), *box.midbottom, 0.5, 1)
    letter = FRect(box.topleft, (box.width, box.height - box.width))
    MapWords(compass_letters()[0], letter).draw(painter)


@lru_cache(maxsize=4)
def _rose(pixels: int) -> pygame.Surface:
    large = pygame.Surface((pixels * 4, pixels * 4), pygame.SRCALPHA)
    middle = pygame.Vector2(large.get_rect().center)
    radius = pixels * 2 - 2
    stroke = max(pixels // 16, 3)

    def at(heading_deg: float, share: float) -> pygame.Vector2:
        return middle + pygame.Vector2(direction_of(heading_deg)) * radius * share

    pygame.draw.circle(large, theme.PAPER, middle, radius * 0.68)
    for share in (0.68, 0.58):
        pygame.draw.circle(large, theme.INK, middle, radius * share, stroke)
    for heading_deg in (45, 135, 225, 315, 90, 180, 270, 0):
        tip = at(heading_deg, 0.62 if heading_deg % 90 else 1.0)
        dark = theme.EMBER if heading_deg == 0 else theme.INK
        for side_deg, colour in ((-45, theme.PAPER), (45, dark)):
            half = middle, tip, at(heading_deg + side_deg, 0.22)
            pygame.draw.polygon(large, colour, half)
            pygame.draw.polygon(large, theme.INK, half, stroke)
    return pygame.transform.smoothscale(large, (pixels, pixels))
