"""The lines that people leave on a map: the player's trail, a friend's route, a class's, and the ruler."""

import itertools
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pygame
from pygame import FRect

from ...language import tr, tr_later
from .. import theme
from .pen import LineKind, Pen
from .signs import MapRoute, RoutePoints

RULER = LineKind(tr_later("Ruler"), (24, 36, 70), 1.3, edge=(255, 255, 255), bends=False)
_TRAIL = LineKind(tr_later("Your trail"), (178, 38, 28), 2.2, bead="arrow", bead_size=10, spacing=22)
_ONE_OF_A_FEW = (
    LineKind("", (44, 30, 124), 2.0, bead="dot", bead_size=8, spacing=14),
    LineKind("", (0, 96, 100), 2.0, bead="star", bead_size=11, spacing=20),
    LineKind("", (150, 20, 90), 2.0, bead="cross", bead_size=9, spacing=18),
)
_ONE_OF_MANY = LineKind("", (214, 64, 20), 1.6)

RouteLines = list[tuple[LineKind, RoutePoints]]


def route_lines(routes: Sequence[MapRoute], trail: RoutePoints) -> RouteLines:
    """Each with its kind of line, whose meaning is translated."""
    beaded = itertools.cycle(_ONE_OF_A_FEW)
    kinds = {
        name: replace(next(beaded) if count == 1 else _ONE_OF_MANY, meaning=name, edge=theme.PAPER)
        for name, count in Counter(route.name for route in routes).items()
    }
    lines = [(kinds[route.name], route.points) for route in routes]
    if len(trail) > 1:
        lines.append((replace(_TRAIL, meaning=tr(_TRAIL.meaning), edge=theme.PAPER), trail))
    return lines


def routes_picture(lines: RouteLines, part: pygame.Rect, px_per_m: float, scale: float) -> pygame.Surface:
    """For that part of the whole sheet."""
    pen = Pen(part.size, scale)
    for kind, route in lines:
        points = np.array(route, dtype=float).reshape(-1, 3)
        on_paper = (points[:, :2] * px_per_m - part.topleft) / scale
        for stretch in np.split(on_paper, np.flatnonzero(points[:, 2])):
            pen.line(kind, stretch)
    return pen.finished()


def ruler_picture(ends: Sequence[tuple[float, float]], around: FRect, scale: float) -> pygame.Surface:
    pen = Pen((round(around.width * scale), round(around.height * scale)), scale)
    pen.line(RULER, np.array(ends) - around.topleft)
    return pen.finished()
