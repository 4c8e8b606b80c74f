"""Doodles: the small ink and watercolour pictures on tabs and menus.

Each is a list of strokes on a grid of 24 by 24, with y down. Later strokes lie over earlier ones.
"""

import math
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

import pygame

from . import theme
from .theme import Colour

_GRID = 24
_FINE = 4  # they are drawn this many times too large, then shrunk
_PEN = 1.1

_WHITE = (255, 251, 240)
_SAND = (240, 212, 150)
_GOLD = (255, 194, 80)
_RED = (222, 92, 62)
_GREEN = (132, 184, 98)
_BLUE = (116, 184, 214)
_WOOD = (176, 124, 78)
_GREY = (178, 180, 184)


class PenStroke(NamedTuple):
    points: tuple[tuple[float, float], ...]
    fill: Colour | None
    """With none it is an open line."""


def _shape(fill: Colour | None, *numbers: float) -> PenStroke:
    return PenStroke(tuple(zip(numbers[::2], numbers[1::2], strict=True)), fill)


def _line(*numbers: float) -> PenStroke:
    return _shape(None, *numbers)


def _box(fill: Colour, left: float, top: float, right: float, bottom: float) -> PenStroke:
    return _shape(fill, left, top, right, top, right, bottom, left, bottom)


def _round(fill: Colour | None, x: float, y: float, *radii: float, squash: float = 1) -> PenStroke:
    """A circle. Several radii take turns, which gives it teeth."""
    corners = 32
    points = []
    for corner in range(corners):
        radius = radii[corner % len(radii)]
        angle = corner * math.tau / corners
        points.append((x + math.sin(angle) * radius, y - math.cos(angle) * radius * squash))
    return PenStroke(tuple(points), fill)


def _dot(x: float, y: float, radius: float = 0.4) -> PenStroke:
    return _round(theme.INK, x, y, radius)


_PILLAR = _shape(_GREY, 9, 13, 15, 13, 17, 22, 7, 22)
_BOWL = _shape(_WOOD, 5, 11, 19, 11, 16.5, 14.5, 7.5, 14.5)
_SEA = _shape(_BLUE, 1, 19, 5, 17.5, 9, 19, 14, 17.5, 19, 19, 23, 17.5, 22, 22, 2, 22)

DOODLES: dict[str, tuple[PenStroke, ...]] = {
    "wonder": (
        _shape(_GOLD, 12, 1, 15, 9, 23, 12, 15, 15, 12, 23, 9, 15, 1, 12, 9, 9),
        _round(_RED, 12, 12, 2.2),
    ),
    "map": (
        _shape(_BLUE, 2, 5, 9, 3, 9, 19, 2, 21),
        _shape(_GREEN, 9, 3, 15, 5, 15, 21, 9, 19),
        _shape(_SAND, 15, 5, 22, 3, 22, 19, 15, 21),
        _line(17, 9, 20, 12),
        _line(20, 9, 17, 12),
    ),
    "beacon": (
        _PILLAR,
        _shape(_GOLD, 12.5, 1, 14, 4.5, 17, 8, 15.5, 12, 8.5, 12, 7, 8, 9, 4.5, 10.5, 6.5),
        _BOWL,
    ),
    "unlit beacon": (_PILLAR, _BOWL),
    "person": (
        _shape(_RED, 4, 22, 6, 17, 12, 15, 18, 17, 20, 22),
        _round(_SAND, 12, 11.5, 5),
        _shape(_GOLD, 3, 9, 7, 7, 9, 2, 15, 2, 17, 7, 21, 9),
        _dot(10, 12),
        _dot(14, 12),
    ),
    "fox": (
        _shape(_RED, 3, 2, 9, 7, 15, 7, 21, 2, 22, 14, 12, 22, 2, 14),
        _shape(_WHITE, 2, 14, 8, 14.5, 12, 22),
        _shape(_WHITE, 22, 14, 16, 14.5, 12, 22),
        _dot(8.5, 12, 0.6),
        _dot(15.5, 12, 0.6),
        _dot(12, 21, 1),
    ),
    "boat": (
        _shape(_WHITE, 11, 1, 11, 14, 3, 14),
        _shape(_RED, 13, 3, 21, 14, 13, 14),
        _shape(_WOOD, 2, 16, 22, 16, 18, 21, 6, 21),
    ),
    "keys": (
        _box(_WHITE, 8, 3, 16, 11),
        _box(_WHITE, 1, 12, 8, 20),
        _box(_GOLD, 8, 12, 16, 20),
        _box(_WHITE, 16, 12, 23, 20),
        _line(10, 8, 12, 5.5, 14, 8),
    ),
    "notebook": (
        _box(theme.COVER, 4, 2, 20, 22),
        _box(_WOOD, 4, 2, 7, 22),
        _box(_WHITE, 10, 6, 17, 11),
        _shape(_RED, 14, 17, 17, 17, 17, 23, 15.5, 21.5, 14, 23),
    ),
    "letter": (_box(_WHITE, 2, 5, 22, 19), _line(2, 5, 12, 13, 22, 5), _round(_RED, 12, 13, 2.4)),
    "island": (
        _round(_GOLD, 18.5, 5, 3),
        _shape(_GREEN, 2, 19, 9, 5, 13, 12, 16, 10, 22, 19),
        _shape(_WHITE, 9, 5, 11.4, 9.2, 9, 10.5, 6.8, 9.4),
        _SEA,
    ),
    "flag": (
        _round(_GREEN, 10, 20, 8, squash=0.3),
        _line(8, 20, 8, 2),
        _shape(_RED, 8, 2, 21, 6.5, 8, 11),
    ),
    "cog": (_round(_GREY, 12, 12, 10.3, 10.3, 7.6, 7.6), _round(_WHITE, 12, 12, 3.4)),
    "door": (_box(_BLUE, 5, 2, 19, 21), _shape(_WOOD, 5, 2, 14, 5, 14, 23, 5, 21), _dot(11.5, 13.5, 0.6)),
    "play": (_shape(_GREEN, 6, 3, 21, 12, 6, 21),),
    "dice": (
        _box(_WHITE, 3, 3, 21, 21),
        *(_dot(x, y, 1.1) for x, y in ((8, 8), (16, 8), (12, 12), (8, 16), (16, 16))),
    ),
    "sun": (_round(_GOLD, 12, 12, 11, 8.8, 7, 8.8), _round(_GOLD, 12, 12, 5)),
    "picture": (
        _box(_WHITE, 1, 4, 23, 20),
        _box(_BLUE, 4, 7, 20, 17),
        _shape(_GREEN, 4, 17, 10, 9.5, 14, 14, 16, 12.5, 20, 17),
    ),
    "pencil": (
        _shape(_GOLD, 5, 15, 17, 3, 21, 7, 9, 19),
        _shape(_RED, 15, 5, 18, 2, 22, 6, 19, 9),
        _shape(_SAND, 5, 15, 9, 19, 2, 22),
    ),
    "layers": tuple(
        _shape(colour, 2, y, 12, y - 5, 22, y, 12, y + 5)
        for colour, y in ((_BLUE, 17), (_SAND, 12), (_GREEN, 7))
    ),
    "copy": (
        _box(_SAND, 3, 2, 16, 17),
        _box(_WHITE, 8, 6, 21, 22),
        *(_line(11, y, 18, y) for y in (11, 14, 17)),
    ),
    "pin": (_shape(_RED, 12, 23, 5, 11, 5, 6, 9, 2, 15, 2, 19, 6, 19, 11), _round(_WHITE, 12, 8.5, 2.8)),
    "crate": (_box(_WOOD, 3, 11, 21, 22), _shape(_GOLD, 12, 1, 18, 8, 14, 8, 14, 16, 10, 16, 10, 8, 6, 8)),
    "feather": (
        _shape(_WHITE, 6, 18, 7, 10, 14, 3, 22, 2, 20, 10, 13, 17),
        _line(3, 22, 17, 7),
        _line(12, 12, 16, 13),
    ),
    "whistle": (
        _shape(_GOLD, 1, 7, 15, 7, 15, 12, 1, 11),
        _round(_GOLD, 15, 13.5, 6.5),
        _round(_WOOD, 15, 13.5, 2),
    ),
    "lantern": (
        _round(None, 12, 4.5, 3),
        _box(_GOLD, 7, 9, 17, 20),
        _shape(_RED, 12, 11, 14, 16, 12, 18, 10, 16),
        _shape(_WOOD, 5, 9, 12, 5, 19, 9),
        _box(_WOOD, 6, 20, 18, 22),
    ),
    "boots": (_line(7, 16, 15, 18, 7, 20, 15, 22), _shape(_RED, 5, 1, 13, 1, 13, 9, 21, 12, 21, 16, 5, 16)),
    "lens": (
        _shape(_WOOD, 14, 16, 16, 14, 23, 20, 20, 23),
        _round(_GOLD, 9.5, 9.5, 8),
        _round(_BLUE, 9.5, 9.5, 5.5),
    ),
    "resin": (
        _shape(_WOOD, 5, 8, 19, 8, 21, 15, 18, 22, 6, 22, 3, 15),
        _shape(_GOLD, 4, 4, 20, 4, 20, 9, 16, 9, 15, 15, 13, 9, 4, 9),
    ),
    "wind": (
        _box(_WOOD, 10, 1, 14, 5),
        _shape(_BLUE, 10, 5, 14, 5, 14, 8, 19, 12, 19, 22, 5, 22, 5, 12, 10, 8),
        _line(8, 15, 14, 15, 16, 13.5, 14, 12),
        _line(8, 18, 16, 18),
    ),
    "back": (_shape(_BLUE, 2, 12, 11, 4, 11, 9, 22, 9, 22, 15, 11, 15, 11, 20),),
}


@lru_cache(maxsize=96)
def doodle(name: str, pixels: int) -> pygame.Surface:
    """Square, with premultiplied alpha."""
    pixels = max(pixels, 4)
    large = pygame.Surface((pixels * _FINE,) * 2, pygame.SRCALPHA)
    unit = pixels * _FINE / _GRID
    for stroke in DOODLES[name]:
        points = [pygame.Vector2(point) * unit for point in stroke.points]
        if stroke.fill:
            pygame.draw.polygon(large, stroke.fill, points)
            points.append(points[0])
        ink_line(large, theme.INK, points, _PEN * unit)
    return pygame.transform.smoothscale(large.premul_alpha(), (pixels, pixels))


def ink_line(surface: pygame.Surface, colour: Colour, points: list[pygame.Vector2], width: float) -> None:
    """With round ends and corners, and equally wide in every direction."""
    for start, end in pairwise(points):
        if start != end:
            aside = (end - start).normalize().rotate(90) * width / 2
            pygame.draw.polygon(surface, colour, (start + aside, end + aside, end - aside, start - aside))
    for point in points:
        pygame.draw.circle(surface, colour, point, width / 2)
