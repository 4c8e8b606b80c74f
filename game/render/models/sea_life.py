"""Weed, coral and fish. All take their colour from their tint."""

import math
from functools import cache

import numpy as np

from ...maths.exact import Dice
from ...modelling.shapes import (
    COLOUR,
    GLOW,
    TINTED,
    WHITE,
    Mesh,
    Y,
    blob,
    faces,
    join,
    lathe,
    marked,
    place,
    skyward,
    swaying,
    weathered,
)

SHOAL_M = 3.0
"""The fish swim round a circle of about this radius."""


@cache
def weed_mesh() -> Mesh:
    """A clump of wavy ribbons, a metre tall."""
    dice = Dice("weed")
    ribbons = []
    for _ in range(4):
        spine = [(0.06 * math.sin(n * 2.1), n / 4 - 0.08, 0.035 * math.sin(n * 0.7 + 0.4)) for n in range(5)]
        edges = [(x + side * half, y, 0) for x, y, half in spine for side in (-1, 1)]
        ribbon = faces([edges[n : n + 3] for n in range(len(edges) - 2)], WHITE, both_sides=True)
        foot = dice.between(-0.2, 0.2), 0, dice.between(-0.2, 0.2)
        ribbons.append(place(ribbon, foot, dice.between(0, 360), dice.between(0, 14), dice.between(0.6, 1)))
    weed = join(*ribbons)
    weed[..., COLOUR] *= 0.7 + weed[..., Y, None] * 0.6
    return swaying(skyward(marked(weed, TINTED), 3), 0.16)


@cache
def coral_mesh() -> Mesh:
    finger = lathe([(0.07, -0.1), (0.09, 0.55), (0, 0.7)], 4, WHITE)
    fingers = [place(finger, turn_deg=n * 137, lean_deg=n * 9, scale=1.1 - n * 0.06) for n in range(6)]
    coral = join(place(blob(0.3, 0.24, (0.9, 0.8, 0.9)), (0.45, 0.03, 0.15)), *fingers)
    return marked(skyward(marked(weathered(coral), TINTED), 0.6), GLOW, 0.25)


@cache
def shoal_mesh() -> Mesh:
    """Like a bird, each fish heads north when it is east of the point that it circles."""
    nose, root, back, belly = (0, 0, -0.2), (0, 0, 0.13), (0, 0.08, -0.06), (0, -0.07, -0.06)
    flanks = [
        (end, (x, 0, -0.06), edge) for x in (-0.035, 0.035) for end in (nose, root) for edge in (back, belly)
    ]
    tail = faces([root, (0, 0.08, 0.25), (0, -0.08, 0.25)], (0.7, 0.7, 0.7), both_sides=True)
    fish = skyward(marked(join(faces(np.array(flanks), WHITE, both_sides=True), tail), TINTED), 1.5)
    dice = Dice("shoal")
    shoal = []
    for number in range(11):
        at = SHOAL_M * dice.between(0.75, 1.15), dice.between(-0.45, 0.45), 0
        shoal.append(place(place(fish, at, scale=dice.between(0.8, 1.3)), turn_deg=number * 8))
    return join(*shoal)
