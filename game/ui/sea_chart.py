"""A sea chart: some islands of a voyage from west to east, and the course that joins them."""

import math
from collections.abc import Callable, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import pygame
from pygame import FRect, Vector2

from ..maths.exact import key_of
from ..maths.grids import smoothstep
from . import theme
from .doodles import ink_line
from .maps.patterns import SEA_WASH
from .painter import Painter

_WAVE_INK = (round(SEA_WASH[0] * 0.75), round(SEA_WASH[1] * 0.85), round(SEA_WASH[2] * 0.9))
_WAVE_SPACING = 64
_NAME_HEIGHT = 20
_DASH = 9
_FINE = 2  # the sea is drawn this many times too large, then shrunk


class Isle(NamedTuple):
    stem: str
    """Of its save."""
    name: str
    is_lit: bool
    is_a_far_shore: bool
    """Of the one before it, so the player sailed there. To the rest they came by a seed."""


PictureOf = Callable[[str, int], pygame.Surface | None]
"""Takes a stem and a side in pixels."""


def draw_sea_chart(
    painter: Painter, box: FRect, isles: Sequence[Isle], berths: int, picture_of: PictureOf
) -> list[FRect]:
    """It has room for `berths` islands. Returns where each of them is."""
    step = box.width / (berths + 0.6)
    side = min(step * 0.95, (box.height - _NAME_HEIGHT) * 0.5)
    centres = [_centre_of(isle, number, box, step, side) for number, isle in enumerate(isles)]
    legs = tuple(
        (
            *((start - box.topleft) * painter.scale),
            *((end - box.topleft) * painter.scale),
            isle.is_a_far_shore,
        )
        for (start, end), isle in zip(pairwise(centres), isles[1:], strict=True)
    )
    size = painter.pixels(box.width), painter.pixels(box.height)
    painter.picture(_sea(size, painter.scale, legs, side * 0.46 * painter.scale), *box.topleft)
    for isle, centre in zip(isles, centres, strict=True):
        if picture := picture_of(isle.stem, painter.pixels(side)):
            painter.picture(picture, centre.x, centre.y, 0.5, 0.5)
        else:
            painter.doodle("island", centre.x, centre.y, side * 0.45)
    for isle, centre in zip(isles, centres, strict=True):
        if isle.is_lit:
            painter.doodle("beacon", centre.x, centre.y - side * 0.1, max(side * 0.3, 22))
        name = painter.shortened(
            isle.name,
            min(step * 1.9, 2 * (centre.x - box.left), 2 * (box.right - centre.x)) - 10,
            theme.SMALL,
        )
        painter.text(name, centre.x, centre.y + side * 0.42 + 6, theme.SMALL, theme.INK, 0.5, halo=SEA_WASH)
    width = min(step, side)
    return [FRect(centre.x - width / 2, centre.y - side * 0.42, width, side * 0.84) for centre in centres]


def _centre_of(isle: Isle, number: int, box: FRect, step: float, side: float) -> Vector2:
    """By turns in the north and the south, and a little out of line."""
    wander = key_of(isle.stem) % 100 / 100 * 0.12
    share = wander if number % 2 == 0 else 1 - wander
    top, bottom = box.top + side * 0.48, box.bottom - side * 0.42 - _NAME_HEIGHT
    return Vector2(box.left + step * (number + 0.8), top + (bottom - top) * share)


def with_soft_edge(square: pygame.Surface) -> pygame.Surface:
    """A map of an island, fading into the chart's own sea."""
    across = np.abs(np.linspace(-1, 1, square.width, dtype=np.float32))
    faded = pygame.Surface(square.size, pygame.SRCALPHA)
    faded.blit(square, (0, 0))
    pygame.surfarray.pixels_alpha(faded)[:] = 255 * (
        1 - smoothstep(0.84, 1.0, (across**3 + across[:, None] ** 3) ** (1 / 3))
    )
    return faded.premul_alpha()


@lru_cache(maxsize=1)
def _sea(
    size: tuple[int, int], scale: float, legs: tuple[tuple[float, ...], ...], shore_px: float
) -> pygame.Surface:
    large = pygame.Surface((size[0] * _FINE, size[1] * _FINE), pygame.SRCALPHA)
    large.fill(SEA_WASH)
    unit = scale * _FINE
    _draw_waves(large, unit)
    for *ends, is_sailed in legs:
        start, end = Vector2(ends[:2]) * _FINE, Vector2(ends[2:]) * _FINE
        _draw_leg(
            large,
            start.move_towards(end, shore_px * _FINE),
            end.move_towards(start, shore_px * _FINE),
            unit,
            bool(is_sailed),
        )
    pygame.draw.rect(large, theme.INK, large.get_rect(), max(round(1.5 * unit), 1))
    return pygame.transform.smoothscale(large, size)


def _draw_waves(sea: pygame.Surface, unit: float) -> None:
    spacing = round(_WAVE_SPACING * unit) + 1
    for row, top in enumerate(range(0, sea.height, spacing // 2 + 1)):
        for left in range(row % 2 * spacing // 2, sea.width, spacing):
            if (throw := key_of("wave", row, left // spacing)) % 3 == 0:
                crest = [Vector2(x * 2, 3 * abs(math.sin(x * math.pi / 4))) for x in range(9)]
                corner = Vector2(left + throw % 19 * unit, top + throw % 13 * unit)
                ink_line(sea, _WAVE_INK, [corner + point * unit for point in crest], 1.2 * unit)


def _draw_leg(sea: pygame.Surface, start: Vector2, end: Vector2, unit: float, is_sailed: bool) -> None:
    """Bold dashes for a crossing, and faint dots for a leap by seed."""
    dashes = max(round(start.distance_to(end) / (_DASH * unit)), 1)
    for number in range(dashes):
        first = start.lerp(end, number / dashes)
        if is_sailed:
            ink_line(sea, theme.EMBER, [first, start.lerp(end, (number + 0.5) / dashes)], 2.8 * unit)
        else:
            pygame.draw.circle(sea, theme.INK, first, 1.1 * unit)
