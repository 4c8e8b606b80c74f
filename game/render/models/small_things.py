"""Finds, birds and the glider."""

from functools import cache

import numpy as np

from ..birds import WHEEL_M
from ..palette import rgb
from ..view import View
from .shapes import (
    GLOW,
    NORMAL,
    POSITION,
    SWAY,
    Model,
    blob,
    faces,
    join,
    lathe,
    marked,
    place,
    post,
    weathered,
)


@cache
def find_model(kind: str) -> Model:
    match kind:
        case "shell":
            whorls = [(0, 0), (0.2, 0.2), (0.3, 0.45), (0.16, 0.55), (0.18, 0.65), (0, 0.9)]
            model = place(lathe(whorls, 7, rgb("ffd0c0"), twist=0.4), (-0.3, 0.12, 0), lean_deg=70)
        case "bottle":
            glass = lathe([(0, 0), (0.17, 0), (0.17, 0.5), (0.06, 0.64), (0.06, 0.82)], 7, rgb("6fd6b0"))
            model = place(join(glass, post(0.06, 0.82, 0.92, rgb("b98a55"))), lean_deg=25)
        case "feather":
            vane = [(0, 0.1, 0), (0.17, 0.6, 0.05), (0, 1.1, 0), (0, 0.1, 0), (0, 1.1, 0), (-0.12, 0.6, 0.05)]
            model = place(faces(vane, rgb("f4f0ff"), both_sides=True), lean_deg=20)
        case "crystal":
            shard = lathe([(0.1, -0.3), (0.17, 0.65), (0, 0.95)], 5, rgb("c5a2ff"))
            model = join(
                shard, *(place(shard, turn_deg=turn, lean_deg=35, scale=0.65) for turn in (0, 130, 250))
            )
        case _:
            cap = place(blob(0.27, 0.13, rgb("e8503c"), 7), (0, 0.45, 0))
            one = join(post(0.07, -0.2, 0.42, rgb("fff2da")), cap)
            model = join(one, place(one, (0.45, 0, 0.1), scale=0.7), place(one, (-0.2, 0, 0.4), scale=0.55))
    return marked(weathered(model), GLOW, 0.7)


@cache
def bird_model() -> Model:
    """It flies north, WHEEL_M east of the point that it circles."""
    beak, tail = (0, 0, -0.4), (0, 0, 0.25)
    bird = faces(
        [beak, tail, (-1, 0.2, 0.25), beak, tail, (1, 0.2, 0.25)], (0.92, 0.92, 0.92), both_sides=True
    )
    bird[..., NORMAL], bird[..., SWAY] = (0, 1, 0), np.abs(bird[..., 0]) * 0.5
    return place(bird, (WHEEL_M, 0, 0))


@cache
def _wing() -> Model:
    """On the eye's own axes: x right, y up and -z ahead."""
    nose, stripes = (0, 1.22, -3.3), []
    edge = [
        (x, 1.12 - abs(x) * 0.06 + 0.07 * (i % 2), -1.05 - abs(x) * 0.1)
        for i, x in enumerate(np.linspace(-3, 3, 9))
    ]
    for i in range(8):
        colour = rgb(("e9573f", "fff1d6", "f6b13c", "fff1d6")[min(i, 7 - i)])
        stripes.append(faces([nose, edge[i], edge[i + 1]], colour, both_sides=True))
    keel = faces([(0, 1.2, -3.32), (-0.03, 1.08, -1.05), (0.03, 1.08, -1.05)], rgb("4a3b34"), both_sides=True)
    return join(*stripes, keel)


def glider_model(view: View) -> Model:
    """The wing over the camera, placed relative to it on the world's axes."""
    wing = _wing().copy()
    wing[..., 0] *= view.glider
    wing[..., 1] += (1 - view.glider) * 1.2
    wing[..., POSITION] = (wing[..., POSITION] * (1, 1, -1)) @ np.array(view.camera.axes())
    wing[..., NORMAL] = (0, 1, 0)  # the sun shines through the cloth
    return wing
