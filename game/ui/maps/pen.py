"""Pen: smooth lines, dashes and small shapes, drawn large and then shrunk."""

from dataclasses import dataclass

import numpy as np
import pygame

from ...maths.grids import Floats
from ..shapes import ICONS
from ..theme import Colour


@dataclass(frozen=True)
class LineKind:
    """Lengths are in units. No two kinds may differ by colour alone."""

    meaning: str
    """Its line in the key, from `tr_later`."""
    colour: Colour
    width: float
    dash: float = 0.0
    """The length of each dash. With 0 the line is unbroken."""
    bead: str = ""
    """One of `shapes.ICONS`, to be strung along the line and turned the way that it runs."""
    bead_size: float = 0.0
    spacing: float = 0.0
    """From one dash or bead to the next."""
    edge: Colour | None = None
    bends: bool = True


class Pen:
    def __init__(self, size: tuple[int, int], scale: float) -> None:
        """`size` is in pixels, and `scale` in pixels for each unit. All else is in units."""
        self._size = size
        self._fine = 3 if scale < 1.4 and max(size) < 500 else 2
        self._scale = scale * self._fine
        self._surface = pygame.Surface((size[0] * self._fine, size[1] * self._fine), pygame.SRCALPHA)
        self._room = np.array(size) / scale

    def finished(self) -> pygame.Surface:
        """With premultiplied alpha."""
        return pygame.transform.smoothscale(self._surface, self._size)

    def line(self, kind: LineKind, points: Floats) -> None:
        """`points` are [point, xy]."""
        if len(points) < 2:
            return
        if kind.edge:
            self.stroke(points, kind.edge, kind.width + 1.6)
        if kind.dash:
            self._dashes(kind, points)
        elif kind.width:
            self.stroke(points, kind.colour, kind.width)
        if kind.bead:
            self._beads(kind, points)

    def stroke(self, points: Floats, colour: Colour, width: float) -> None:
        pygame.draw.lines(self._surface, colour, False, (points * self._scale).tolist(), self._thick(width))

    def strokes(self, lines: Floats, colour: Colour, width: float) -> None:
        """Many of one length: [line, point, xy]."""
        thickness = self._thick(width)
        for points in (lines * self._scale).tolist():
            pygame.draw.lines(self._surface, colour, False, points, thickness)

    def _thick(self, width: float) -> int:
        return max(round(width * self._scale), 1)

    def _dashes(self, kind: LineKind, points: Floats) -> None:
        dashes = _pieces_along(points, kind.spacing, kind.dash)
        self.strokes(dashes[self._is_near(dashes[:, 1], kind.dash)], kind.colour, kind.width)

    def _beads(self, kind: LineKind, points: Floats) -> None:
        pieces = _pieces_along(points, kind.spacing, kind.bead_size)
        outline = np.array(ICONS[kind.bead]) * (kind.bead_size / 2)
        for start, middle, end in pieces[self._is_near(pieces[:, 1], kind.bead_size)]:
            turn = np.arctan2(end[0] - start[0], start[1] - end[1])
            turned = outline @ np.array([[np.cos(turn), np.sin(turn)], [-np.sin(turn), np.cos(turn)]])
            pygame.draw.polygon(self._surface, kind.colour, ((middle + turned) * self._scale).tolist())

    def _is_near(self, points: Floats, margin: float) -> Floats:
        return ((points > -margin) & (points < self._room + margin)).all(axis=1)


def distances_along(points: Floats) -> Floats:
    return np.concatenate([[0.0], np.hypot(*np.diff(points, axis=0).T).cumsum()])


def _pieces_along(points: Floats, spacing: float, length: float) -> Floats:
    """[piece, start or middle or end, xy]."""
    along = distances_along(points)
    middles = np.arange(spacing / 2, along[-1], spacing)
    places = middles[:, None] + np.array([-0.5, 0, 0.5]) * length
    return np.stack([np.interp(places, along, points[:, axis]) for axis in (0, 1)], axis=-1)
