"""The beacon, which is the same at every landmark."""

from functools import cache

from ...modelling.masonry import BARK
from ...modelling.palette import Palette, rgb
from ...modelling.shapes import COLOUR, Mesh, Y, join, lathe, place, post, weathered
from .pillars import BEACON


@cache
def beacon_mesh(palette: Palette) -> Mesh:
    radius = BEACON.radius_m
    top = BEACON.height_m
    plinth = lathe(
        [(radius * 1.3, -4), (radius * 1.1, 0.2), (radius * 0.7, 0.3), (radius * 0.5, top - 0.7)],
        7,
        palette.stone,
        0.06,
    )
    bowl = lathe(
        [(0.3, top - 0.8), (0.85, top - 0.55), (1.0, top - 0.2), (0.85, top - 0.2), (0, top - 0.4)],
        9,
        rgb("94643c"),
    )
    bowl[..., COLOUR] *= 1.45 + (bowl[..., Y, None] - top) * 1.1  # its rim is polished
    logs = [place(post(0.09, -0.55, 0.5, BARK, 4), (0, top - 0.05, 0), turn, 42) for turn in (0, 120, 240)]
    return join(weathered(plinth), weathered(bowl, 0.12), *logs)
