"""The sign that shows where a call came from, so that nothing needs hearing."""

import math
from functools import lru_cache

import pygame

from ..geometry.angles import heading_deg_of, shortest_turn
from ..geometry.points import Vector
from ..render.view import Camera
from . import theme
from .painter import Painter

SHOWN_S = 3.0
_SIZE = 34
_FINE = 4
_RIPPLE_S = 0.22
_EDGE_MARGINS = (-120, -220)


@lru_cache(maxsize=8)
def _ripples(pixels: int, count: int) -> pygame.Surface:
    """A dot with arcs on both sides, like ((•))."""
    side = pixels * _FINE
    large = pygame.Surface((side, side), pygame.SRCALPHA)
    middle = pygame.Vector2(side / 2)
    spots = [(middle, 0.075)]
    for radius in (0.22, 0.4)[:count]:
        spots += [
            (middle + pygame.Vector2(way * radius * side, 0).rotate(deg), 0.035)
            for way in (-1, 1)
            for deg in range(-45, 46, 2)
        ]
    for colour, extra in ((theme.DARK, 0.035), (theme.TEXT, 0.0)):
        for spot, radius in spots:
            pygame.draw.circle(large, colour, spot, (radius + extra) * side)
    return pygame.transform.smoothscale(large, (pixels, pixels))


def draw_call_sign(
    painter: Painter, camera: Camera, source: Vector, on_screen: tuple[float, float] | None, age_s: float
) -> None:
    """Over the animal if that is in the picture; if not, at the edge, with a pointer the way to turn."""
    inside = painter.room.inflate(*_EDGE_MARGINS)
    painter.opacity = min((SHOWN_S - age_s) * 2, 1)
    if on_screen is not None and painter.room.inflate(-40, -100).collidepoint(on_screen):
        x, y = on_screen[0], on_screen[1] - _SIZE * 0.7
    else:
        turn_deg = shortest_turn(
            heading_deg_of(source[0] - camera.x, source[2] - camera.z) - camera.heading_deg
        )
        if on_screen is not None and 0 < on_screen[0] < painter.room.width:
            right, down = 0.0, math.copysign(1, on_screen[1] - inside.centery)
            x = min(max(on_screen[0], inside.left), inside.right)
            y = inside.centery + down * inside.height / 2
        else:
            right, down = math.copysign(1, turn_deg), 0.0
            behind = max(abs(turn_deg) - 90, 0) / 90
            x, y = inside.centerx + right * inside.width / 2, inside.centery + behind * inside.height / 2
        painter.icon(
            "pointer", x + right * 30, y + down * 26, 18, theme.TEXT, heading_deg_of(right, down), theme.DARK
        )
    painter.picture(_ripples(painter.pixels(_SIZE), min(int(age_s / _RIPPLE_S), 2)), x, y, 0.5, 0.5)
    painter.opacity = 1
