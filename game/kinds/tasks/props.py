"""The models that several tasks share."""

import math
from itertools import pairwise

from ...modelling.carpentry import Carpentry
from ...modelling.masonry import PALE
from ...modelling.palette import rgb
from ...modelling.shapes import WHITE, Mesh, box, faces, join, lathe, place, skyward, weathered
from ...modelling.things import Model
from ...modelling.trinkets import BRIGHTS, shining, tinted, trinket

GOLD, PINK = rgb("ffd24a"), rgb("e8338f")
STAND_M = 1.1
"""The height of a stand's top."""

STAND = trinket(
    lambda: weathered(lathe([(0.4, -2), (0.2, 0.9), (0.45, 1.0), (0.45, STAND_M), (0, STAND_M)], 7, PALE))
)
BLOCK = trinket(lambda: tinted(weathered(box(1, 0, 1, 1, WHITE))))
GOAL_RING = trinket(
    lambda: shining(lathe([(1, -0.06), (1.06, 0), (1, 0.06), (0.94, 0), (1, -0.06)], 12, WHITE))
)
"""It lies level, and shows from the side too."""
ARROW = trinket(
    lambda: shining(lathe([(0, 0), (0.5, 0.7), (0.18, 0.7), (0.18, 1.4), (0, 1.4)], 6, WHITE)),
)
"""It points down at its origin."""


def _bright(mesh: Mesh) -> Mesh:
    """Even with its back to the sun."""
    return shining(skyward(mesh, 3))


def _cut_out(radii: list[float]) -> Mesh:
    """A flat shape, whose corners lie at these distances round its middle."""
    angles = [math.radians(360 * number / len(radii)) for number in range(len(radii))]
    corners = [(r * math.sin(angle), r * math.cos(angle), 0) for r, angle in zip(radii, angles, strict=True)]
    return _bright(faces([((0, 0, 0), corners[n - 1], corners[n]) for n in range(len(radii))], WHITE, True))


def _cross() -> Mesh:
    bar = box(0.55, -1, 1, 0.05, WHITE)
    return _bright(join(place(bar, lean_deg=45), place(bar, lean_deg=-45)))


SIGNS: tuple[tuple[Model, tuple[float, float, float]], ...] = (
    (trinket(lambda: _cut_out([0.85] * 14)), BRIGHTS[0]),
    (trinket(lambda: _cut_out([1.05] * 3)), BRIGHTS[1]),
    (trinket(lambda: _cut_out([1.1, 0.45] * 5)), BRIGHTS[2]),
    (trinket(_cross), BRIGHTS[5]),
)
"""A disc, a triangle, a star and a cross. Each has a colour too, which nothing depends on."""


def _question_mesh() -> Mesh:
    corners = [(-0.26, 0.72), (-0.16, 0.93), (0.08, 0.98), (0.27, 0.83), (0.22, 0.6), (0, 0.46), (0, 0.27)]
    work = Carpentry()
    for (x, y), (next_x, next_y) in (*pairwise(corners), ((0, 0.14), (0, 0))):
        work.beam(WHITE, (-x, y, 0), (-next_x, next_y, 0), 0.07, capped=True)
    return shining(work.mesh())


QUESTION_MARK = trinket(_question_mesh)
"""It hangs over a beacon that waits for a task."""
