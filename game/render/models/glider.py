"""The glider, as its pilot sees it."""

from functools import cache

import numpy as np

from ...modelling.palette import PRIZE_GOLD, PRIZE_PURPLE, rgb
from ...modelling.shapes import NORMAL, POSITION, Mesh, X, Y, faces, join
from ...play.abilities import Ability
from ..view import View

CORAL, CREAM, AMBER = rgb("e9573f"), rgb("fff1d6"), rgb("f6b13c")
"""The lamplighter's colours."""


@cache
def wing_mesh(as_a_prize: bool) -> Mesh:
    """On the eye's own axes: x right, y up and -z ahead."""
    nose = (0, 1.22, -3.3)
    stripes = []
    colours = (PRIZE_PURPLE, PRIZE_GOLD, PRIZE_PURPLE, CREAM) if as_a_prize else (CORAL, CREAM, AMBER, CREAM)
    edge = [
        (x, 1.12 - abs(x) * 0.06 + 0.07 * (i % 2), -1.05 - abs(x) * 0.1)
        for i, x in enumerate(np.linspace(-3, 3, 9))
    ]
    for i in range(8):
        colour = colours[min(i, 7 - i)]
        stripes.append(faces([nose, edge[i], edge[i + 1]], colour, both_sides=True))
    keel = faces([(0, 1.2, -3.32), (-0.03, 1.08, -1.05), (0.03, 1.08, -1.05)], rgb("4a3b34"), both_sides=True)
    return join(*stripes, keel)


def glider_mesh(view: View) -> Mesh:
    """The wing over the camera, placed relative to it on the world's axes."""
    wing = wing_mesh(Ability.GLIDER_COLOURS in view.abilities).copy()
    wing[..., X] *= view.glider
    wing[..., Y] += (1 - view.glider) * 1.2
    wing[..., POSITION] = (wing[..., POSITION] * (1, 1, -1)) @ np.array(view.camera.axes)
    wing[..., NORMAL] = (0, 1, 0)  # the sun shines through the cloth
    return wing
