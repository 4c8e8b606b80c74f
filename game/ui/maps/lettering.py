"""Lettering: find room on a map for names and for the contours' heights. Nothing is written over anything."""

import math
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

import numpy as np
import pygame
from pygame import FRect

from ...language import format_number
from ...maths.exact import Mask
from ...maths.grids import Floats
from .. import text, theme
from ..painter import Painter
from ..theme import Colour
from .linework import BOLD_CONTOUR, InkLine
from .pen import distances_along

NAME_SIZE = 14
HEIGHT_SIZE = 11
HEIGHT_INK: Colour = (116, 62, 22)
_HALO: Colour = (247, 240, 218)
_LINE_HEIGHT = 1.15  # times the size of the letters
_SIDES = ((0, 1), (0, -1), (1, 0), (-1, 0), (1, 1), (-1, 1), (1, -1), (-1, -1))
_TRY_EVERY_UNITS = 14
_HEIGHTS_APART_UNITS = 44
_SAME_HEIGHT_APART_UNITS = 150
_MOST_TRIES = 7
_LEAST_STRAIGHTNESS = 0.93
_SHORTEST_CONTOUR_UNITS = 60


class MapWords(NamedTuple):
    words: str
    box: FRect
    size: int = NAME_SIZE
    colour: Colour = theme.INK
    turn_deg: int = 0
    """Anticlockwise."""

    def draw(self, painter: Painter) -> None:
        if self.turn_deg:
            picture = _turned(self.words, painter.pixels(self.size), self.colour, self.turn_deg)
            painter.picture(picture, *self.box.center, 0.5, 0.5)
        else:
            painter.text(self.words, *self.box.center, self.size, self.colour, 0.5, halo=_HALO)


@lru_cache(maxsize=256)
def _turned(words: str, pixels: int, colour: Colour, turn_deg: int) -> pygame.Surface:
    return pygame.transform.rotozoom(text.render(words, 2 * pixels, colour, _HALO), turn_deg, 0.5)


class Lettering:
    def __init__(self, painter: Painter, room: FRect, taken: list[FRect]) -> None:
        self._painter = painter
        self._room = room
        self._taken = list(taken)
        self.placed: list[MapWords] = []

    def place(self, words: MapWords) -> bool:
        """Whether there was room."""
        if not self._room.contains(words.box) or words.box.collidelist(self._taken) >= 0:
            return False
        self._taken.append(words.box)
        self.placed.append(words)
        return True

    def name(self, words: str, sign: FRect, size: int = NAME_SIZE, colour: Colour = theme.INK) -> bool:
        """Write it on the first free side of a sign, if there is one."""
        box = FRect(0, 0, self._painter.width_of(words, size) + 4, size * _LINE_HEIGHT)
        for gap in (0.5, 5.0):
            for across, down in _SIDES:
                reach = 0.6 if across and down else 1.0
                box.centerx = sign.centerx + across * (sign.width * reach + box.width + gap) / 2
                box.centery = sign.centery + down * (sign.height + box.height + gap) / 2
                if self.place(MapWords(words, box.clamp(self._room), size, colour)):
                    return True
        return False

    def name_a_new_sign(self, words: str, sign: FRect, size: int, colour: Colour) -> bool:
        """For a sign that is left out unless both it and its name have room."""
        if sign.collidelist(self._taken) >= 0 or not self.name(words, sign, size, colour):
            return False
        self._taken.append(sign)
        return True


def contour_heights(
    painter: Painter, contours: list[InkLine], units_per_m: float, is_seen: Callable[[Floats], Mask]
) -> list[list[MapWords]]:
    """Where they would go on the whole sheet: on straight stretches, well apart, and the bold ones first.

    Each comes with some other places nearby, in case a name has taken the best.
    """
    chosen = []
    middles, heights_m = np.empty((0, 2)), np.empty(0)
    for line in sorted(contours, key=lambda line: (line.kind is not BOLD_CONTOUR, -line.height_m)):
        words = format_number(line.height_m, "g")
        width = painter.width_of(words, HEIGHT_SIZE) + 3
        starts, places, ends = _straight_stretches(line.points * units_per_m, width)
        is_free = is_seen(places / units_per_m)
        apart = np.where(heights_m == line.height_m, _SAME_HEIGHT_APART_UNITS, _HEIGHTS_APART_UNITS)
        is_free &= (np.linalg.norm(places[:, None] - middles, axis=-1) > apart).all(axis=1)
        levelness = np.abs(ends - starts)[:, 0]
        while is_free.any():
            best = int((levelness * is_free + is_free).argmax())
            away = np.linalg.norm(places - places[best], axis=1)
            nearest = [each for each in away.argsort()[:_MOST_TRIES] if is_free[each]]
            chosen.append([_along(words, width, places[each], ends[each] - starts[each]) for each in nearest])
            middles, heights_m = np.vstack([middles, places[best]]), np.append(heights_m, line.height_m)
            is_free &= away > _SAME_HEIGHT_APART_UNITS
    return chosen


def _straight_stretches(points: Floats, length: float) -> tuple[Floats, Floats, Floats]:
    """Their starts, middles and ends."""
    along = distances_along(points)
    is_long = along[-1] > _SHORTEST_CONTOUR_UNITS
    places = np.arange(length, along[-1] - length if is_long else 0, _TRY_EVERY_UNITS)
    starts, middles, ends = (
        np.stack([np.interp(places + offset, along, points[:, axis]) for axis in (0, 1)], axis=1)
        for offset in (-length / 2, 0, length / 2)
    )
    is_straight = np.linalg.norm(ends - starts, axis=1) > length * _LEAST_STRAIGHTNESS
    return starts[is_straight], middles[is_straight], ends[is_straight]


def _along(words: str, width: float, middle: Floats, direction: Floats) -> MapWords:
    turn_deg = (math.degrees(math.atan2(-direction[1], direction[0])) + 90) % 180 - 90  # never upside down
    cos, sin = math.cos(math.radians(turn_deg)), abs(math.sin(math.radians(turn_deg)))
    box = FRect(0, 0, width * cos + HEIGHT_SIZE * sin, width * sin + HEIGHT_SIZE * cos)
    box.center = float(middle[0]), float(middle[1])
    return MapWords(words, box, HEIGHT_SIZE, HEIGHT_INK, round(turn_deg))
