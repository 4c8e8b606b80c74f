"""Panels, icons and the logo, as smooth surfaces with premultiplied alpha."""

import math
from functools import lru_cache
from itertools import pairwise

import pygame

from .theme import Colour

_FINE = 4  # shapes are drawn this many times too large, then shrunk

Points = tuple[tuple[float, float], ...]
_LOGO_UNITS = (50.5, 7.6)  # its width and height, on the grid of its letters


def _ring(points: int, outer: float, inner: float) -> Points:
    radii = (outer, inner) * points
    return tuple(
        (math.sin(i * math.pi / points) * r, -math.cos(i * math.pi / points) * r) for i, r in enumerate(radii)
    )


_CIRCLE = (*_ring(12, 1, 1), (0, -1))


def _mirrored(*right_half: tuple[float, float]) -> Points:
    return (*right_half, *((-x, y) for x, y in reversed(right_half)))


# From -1 to 1, with y down.
ICONS: dict[str, Points] = {
    "flame": (
        (0.1, -1),
        (0.25, -0.5),
        (0.66, 0),
        (0.7, 0.5),
        (0.35, 0.92),
        (-0.3, 0.92),
        (-0.68, 0.5),
        (-0.62, 0),
        (-0.38, -0.4),
        (-0.24, -0.08),
        (-0.2, -0.6),
    ),
    "easel": (
        (-0.75, -0.9),
        (0.75, -0.9),
        (0.75, 0.25),
        (0.42, 0.25),
        (0.7, 1),
        (0.42, 1),
        (0.14, 0.25),
        (-0.14, 0.25),
        (-0.42, 1),
        (-0.7, 1),
        (-0.42, 0.25),
        (-0.75, 0.25),
    ),
    "parcel": (
        (0, -0.4),
        (0.3, -0.95),
        (0.65, -0.7),
        (0.2, -0.35),
        (0.85, -0.35),
        (0.85, 0.9),
        (-0.85, 0.9),
        (-0.85, -0.35),
        (-0.2, -0.35),
        (-0.65, -0.7),
        (-0.3, -0.95),
    ),
    "sparkle": ((0, -1), (0.3, -0.3), (1, 0), (0.3, 0.3), (0, 1), (-0.3, 0.3), (-1, 0), (-0.3, -0.3)),
    "postcard": ((-1, -0.5), (0.85, -0.8), (1, 0.5), (-0.85, 0.8)),
    "leaf": (
        (0.9, -0.9),
        (0.8, 0.1),
        (0.2, 0.65),
        (-0.5, 0.65),
        (-0.9, 0.95),
        (-0.65, 0.45),
        (-0.6, -0.25),
        (0, -0.8),
    ),
    "cross": (
        (0, -0.3),
        (0.6, -0.9),
        (0.9, -0.6),
        (0.3, 0),
        (0.9, 0.6),
        (0.6, 0.9),
        (0, 0.3),
        (-0.6, 0.9),
        (-0.9, 0.6),
        (-0.3, 0),
        (-0.9, -0.6),
        (-0.6, -0.9),
    ),
    "heart": (
        (0, -0.4),
        (0.3, -0.8),
        (0.7, -0.8),
        (0.97, -0.45),
        (0.9, 0),
        (0, 0.95),
        (-0.9, 0),
        (-0.97, -0.45),
        (-0.7, -0.8),
        (-0.3, -0.8),
    ),
    "doll": (
        (-0.3, -1),
        (0.3, -1),
        (0.38, -0.62),
        (0.8, -0.55),
        (0.45, -0.42),
        (0.42, -0.05),
        (0.2, 0.1),
        (0.5, 0.4),
        (0.62, 1),
        (-0.62, 1),
        (-0.5, 0.4),
        (-0.2, 0.1),
        (-0.42, -0.05),
        (-0.45, -0.42),
        (-0.8, -0.55),
        (-0.38, -0.62),
    ),
    "drop": ((0, -1), (0.6, 0.1), (0.62, 0.55), (0.3, 0.95), (-0.3, 0.95), (-0.62, 0.55), (-0.6, 0.1)),
    "wing": ((0, -0.75), (1, 0.6), (0, 0.2), (-1, 0.6)),
    "flag": ((-0.6, 1), (-0.6, -1), (0.9, -0.45), (-0.35, 0.1), (-0.35, 1)),
    "square": ((-0.7, -0.7), (0.7, -0.7), (0.7, 0.7), (-0.7, 0.7)),
    "diamond": _ring(2, 0.95, 0.7),
    "star": _ring(5, 1, 0.45),
    "ring": (*_CIRCLE, *((x * 0.82, y * 0.82) for x, y in _CIRCLE[::-1])),
    "dot": _ring(10, 0.85, 0.85),
    "sun": _ring(8, 1, 0.6),
    "moon": (
        (0.2, -0.9),
        (-0.2, -0.45),
        (-0.25, 0.05),
        (0.15, 0.45),
        (0.8, 0.45),
        (0.3, 0.88),
        (-0.3, 0.85),
        (-0.78, 0.4),
        (-0.8, -0.25),
        (-0.4, -0.78),
    ),
    "anchor": _mirrored(
        *((0.2, -1), (0.26, -0.75), (0.13, -0.55), (0.5, -0.55), (0.5, -0.3), (0.13, -0.3), (0.13, 0.62)),
        *((0.45, 0.52), (0.62, 0.3), (0.45, 0.24), (0.95, -0.1), (0.88, 0.45), (0.55, 0.82), (0, 1)),
    ),
    "peak": ((-1, 0.75), (-0.25, -0.8), (0.15, 0), (0.42, -0.35), (1, 0.75)),
    "arrow": ((0, -1), (0.72, 0.8), (0, 0.4), (-0.72, 0.8)),
    "pointer": ((0, -0.55), (0.75, 0.45), (-0.75, 0.45)),
    "pin": ((-0.5, 1), (-0.5, -0.95), (0.85, -0.45), (-0.25, 0.05), (-0.25, 1)),
}

# Strokes on a grid 4 wide and 6 tall.
_BOWL: Points = (
    (0, 6),
    (0, 0),
    *((2.2 + 1.7 * math.sin(a * math.pi / 8), 1.7 - 1.7 * math.cos(a * math.pi / 8)) for a in range(9)),
    (0, 3.4),
)
_LETTERS: dict[str, tuple[Points, ...]] = {
    "F": (((0, 6), (0, 0), (3.7, 0)), ((0, 3), (2.9, 3))),
    "A": (((-0.7, 6), (1.8, 0), (4.3, 6)), ((0.3, 4.2), (1.2, 3.7), (2.3, 4.3), (3.3, 3.8))),
    "R": (_BOWL, ((1.9, 3.4), (4, 6))),
    "S": (
        (
            *(
                (2 + 1.8 * math.cos(a * math.pi / 10), 1.5 - 1.5 * math.sin(a * math.pi / 10))
                for a in range(2, 16)
            ),
            *(
                (2 + 1.95 * math.sin(a * math.pi / 10), 4.5 - 1.5 * math.cos(a * math.pi / 10))
                for a in range(1, 15)
            ),
        ),
    ),
    "H": (((0, 0), (0, 6)), ((4, 0), (4, 6)), ((0, 3), (4, 3))),
    "O": (
        tuple(
            (2.1 + 2.6 * math.sin(a * math.pi / 16), 3 - 3.05 * math.cos(a * math.pi / 16)) for a in range(33)
        ),
    ),
    "E": (((3.9, 0), (0.2, 0), (0.2, 6), (3.9, 6)), ((0.2, 3), (3.2, 3))),
}


def _large(width: int, height: int) -> pygame.Surface:
    return pygame.Surface((width * _FINE, height * _FINE), pygame.SRCALPHA)


def _shrunk(surface: pygame.Surface) -> pygame.Surface:
    return pygame.transform.smoothscale(
        surface.premul_alpha(), [side // _FINE for side in surface.get_size()]
    )


@lru_cache(maxsize=160)
def panel(
    width: int, height: int, corner: int, colour: Colour, alpha: int, edge: Colour | None = None
) -> pygame.Surface:
    width, height = max(width, 2), max(height, 2)
    corner = max(min(corner, (width - 1) // 2, (height - 1) // 2), 0)
    side = 2 * corner + 1
    small = _large(side, side)
    pygame.draw.rect(small, (*colour, alpha), small.get_rect(), border_radius=corner * _FINE)
    if edge:
        pygame.draw.rect(small, edge, small.get_rect(), max(_FINE, corner * _FINE // 4), corner * _FINE)
    small = _shrunk(small)
    # Stretch the middle row and column, and keep the corners.
    whole = pygame.Surface((width, height), pygame.SRCALPHA)
    cuts = list(pairwise((0, corner, corner + 1, side)))
    for (left, right), (x0, x1) in zip(cuts, pairwise((0, corner, width - corner, width)), strict=True):
        for (top, bottom), (y0, y1) in zip(cuts, pairwise((0, corner, height - corner, height)), strict=True):
            if x1 > x0 and y1 > y0:
                piece = pygame.transform.scale(
                    small.subsurface(left, top, right - left, bottom - top), (x1 - x0, y1 - y0)
                )
                whole.blit(piece, (x0, y0), None, pygame.BLEND_PREMULTIPLIED)
    return whole


@lru_cache(maxsize=400)
def icon(
    name: str, pixels: int, colour: Colour, turn_deg: int = 0, edge: Colour | None = None
) -> pygame.Surface:
    pixels = max(pixels, 3)
    large = _large(pixels, pixels)
    sin = math.sin(math.radians(turn_deg))
    cos = math.cos(math.radians(turn_deg))
    middle = pixels * _FINE / 2
    reach = middle * (0.8 if edge else 0.97)
    points = [
        (middle + (x * cos - y * sin) * reach, middle + (x * sin + y * cos) * reach) for x, y in ICONS[name]
    ]
    for step in range(12) if edge else ():
        dx, dy = math.sin(step * math.pi / 6) * middle * 0.18, math.cos(step * math.pi / 6) * middle * 0.18
        pygame.draw.polygon(large, edge or colour, [(x + dx, y + dy) for x, y in points])
    pygame.draw.polygon(large, colour, points)
    return _shrunk(large)


@lru_cache(maxsize=4)
def logo(width: int, colour: Colour) -> pygame.Surface:
    units_across, units_down = _LOGO_UNITS
    unit = width * _FINE / units_across
    large = _large(width, round(width * units_down / units_across))
    for number, letter in enumerate("FARSHORE"):
        for stroke in _LETTERS[letter]:
            for (x0, y0), (x1, y1) in pairwise(stroke):
                steps = int(math.hypot(x1 - x0, y1 - y0) * 14) + 1
                for share in (step / steps for step in range(steps + 1)):
                    at = (
                        (0.7 + number * 6.4 + x0 + (x1 - x0) * share) * unit,
                        (0.8 + y0 + (y1 - y0) * share) * unit,
                    )
                    pygame.draw.circle(large, colour, at, unit * 0.4)
    return _shrunk(large)


@lru_cache(maxsize=64)
def faded(surface: pygame.Surface, eighths: int) -> pygame.Surface:
    copy = surface.copy()
    veil = pygame.Surface(surface.get_size(), pygame.SRCALPHA)
    veil.fill((eighths * 255 // 8,) * 4)
    copy.blit(veil, special_flags=pygame.BLEND_RGBA_MULT)
    return copy


def forget_panels() -> None:
    """Panels are large, and those for another size of window will not be wanted again."""
    panel.cache_clear()
    faded.cache_clear()
