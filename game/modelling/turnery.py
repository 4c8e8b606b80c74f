"""Turned shapes with painted sides, and with eyes, doors and windows let into them.

An inlay fills a hole in its side and covers nothing, so the software renderer cannot sort it wrongly.
"""

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ..maths.grids import Floats
from .palette import Colour
from .shapes import GLOW, Mesh, faces, join, marked

Outline = Sequence[tuple[float, float]]
"""Convex, and anticlockwise as seen from outside. A side runs from 0 to 1, rightward and upward."""
Paint = Colour | list[Colour]
"""A list gives each side its colour, from the front round to the shape's own left, and may start again."""

_CORNERS: Outline = ((0, 0), (1, 0), (1, 1), (0, 1))


class Inlay(NamedTuple):
    outline: Outline
    colour: Colour
    glows: bool = False


def oval(across: float, up: float, half_width: float, half_height: float, points: int = 6) -> Outline:
    angles = [math.tau * point / points for point in range(points)]
    return [(across - half_width * math.sin(angle), up + half_height * math.cos(angle)) for angle in angles]


def arch(half_width: float, top: float, bottom: float = 0.002) -> Outline:
    """In the middle of its side."""
    right = [(half_width, bottom), (half_width, top * 0.75), (half_width * 0.5, top)]
    return [(0.5 + across, up) for across, up in right] + [(0.5 - across, up) for across, up in right[::-1]]


def turned(
    profile: Sequence[tuple[float, float]],
    sides: int,
    *paints: Paint,
    inlays: Mapping[tuple[int, int], Inlay] | None = None,
) -> Mesh:
    """Like `lathe`, with side 0 facing north. Each band has the next paint, and the last paint goes on.

    `inlays` are by band and side. Side -1 is next to side 0, on the shape's own right.
    """
    inlay_at = {(band, side % sides): inlay for (band, side), inlay in (inlays or {}).items()}
    angles = (np.arange(sides + 1) - 0.5) * (math.tau / sides)
    radii, heights = np.array(profile, dtype=np.float64).T[..., None]
    rings = np.stack(np.broadcast_arrays(-radii * np.sin(angles), heights, -radii * np.cos(angles)), axis=-1)
    quads = np.stack((rings[:-1, :-1], rings[:-1, 1:], rings[1:, 1:], rings[1:, :-1]), axis=2)

    colours = np.empty((*quads.shape[:2], 3))
    for band in range(len(quads)):
        colours[band] = np.resize(paints[min(band, len(paints) - 1)], (sides, 3))
    is_plain = np.ones(quads.shape[:2], dtype=bool)
    inlaid = []
    for where, inlay in inlay_at.items():
        is_plain[where] = False
        inlaid.append(_inlaid(quads[where], colours[where], inlay))
    plain = faces(quads[is_plain][:, (0, 1, 2, 0, 2, 3)], colours[is_plain].repeat(2, axis=0)[:, None])
    return join(plain, *inlaid)


def _inlaid(quad: Floats, colour: Floats, inlay: Inlay) -> Mesh:
    """Each corner of the side is joined to the quarter of the outline that is nearest to it."""
    outline = list(inlay.outline)
    count = len(outline)
    across, up = np.array([*outline, *_CORNERS]).T[..., None]
    points = (quad[0] * (1 - across) + quad[1] * across) * (1 - up)
    points += (quad[3] * (1 - across) + quad[2] * across) * up
    # The outline's leftmost point, its lowest, its rightmost and its highest.
    extremes = [
        int(each)
        for each in (
            across[:count].argmin(),
            up[:count].argmin(),
            across[:count].argmax(),
            up[:count].argmax(),
        )
    ]
    around = []
    for corner in range(4):
        point, last = extremes[corner], extremes[(corner + 1) % 4]
        while point != last:
            around.append((count + corner, (point + 1) % count, point))
            point = (point + 1) % count
        around.append((count + corner, count + (corner + 1) % 4, last))
    inside = [(0, point, point + 1) for point in range(1, count - 1)]
    return join(faces(points[around], colour), marked(faces(points[inside], inlay.colour), GLOW, inlay.glows))
