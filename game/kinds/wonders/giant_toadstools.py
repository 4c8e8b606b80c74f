"""Toadstools as tall as towers, at the edge of a wood. You bounce from each to the next."""

import math
from collections.abc import Iterator

import numpy as np

from ...geometry.points import Point, part_way, raised
from ...language import tr_later
from ...modelling.carpentry import shaded
from ...modelling.masonry import LAMP
from ...modelling.palette import Colour, Palette, rgb
from ...modelling.shapes import GLOW, WHITE, Mesh, join, marked, place, weathered
from ...modelling.sweeping import tube
from ...modelling.things import Thing
from ...modelling.trinkets import BRIGHTS, RED
from ...modelling.turnery import Inlay, oval, turned
from ..stage import SiteStage
from ..uses import Noise, Use, on_the_ground
from .kind import WonderKind
from .parts import Tour, column, confetti, platform

_STALK, _GILLS = rgb("fbf0d8"), rgb("ffcf8a")
_CAPS = (
    ((3.0, 3.2, 9.0), 2.6, BRIGHTS[2]),
    ((-6.0, 6.5, 8.0), 3.8, BRIGHTS[4]),
    ((-12.0, 11.0, 0.0), 5.0, BRIGHTS[1]),
    ((-8.0, 16.5, -10.0), 5.6, BRIGHTS[5]),
    ((12.0, 17.0, 1.0), 6.4, rgb("f06aa8")),
    ((1.0, 29.0, -3.0), 10.0, RED),
)
"""Each one's top, its radius and its colour, in the order of the bounces."""
_FOOT_SHARE = 0.8  # a stalk's foot is this far out from the middle, for each metre that its cap is
_START = (3.0, 0.0, 12.0)
_BOUNCE_S, _BOUNCE_M = 2.2, 10.0


def _cap(colour: Colour) -> Mesh:
    """Its radius is 1, and its top is at the origin."""
    outline = [(0.14, -0.33), (0.9, -0.5), (1, -0.42), (0.9, -0.22), (0.62, -0.05), (0, 0)]
    spots = {(2, side): Inlay(oval(0.5, 0.5, 0.22, 0.36), WHITE, glows=True) for side in range(0, 14, 2)}
    spots |= {(3, side): Inlay(oval(0.5, 0.5, 0.36, 0.32), WHITE, glows=True) for side in range(1, 14, 2)}
    gills = turned(outline[:2], 28, [_GILLS, shaded(_GILLS, 0.8)])
    return join(
        marked(gills, GLOW),
        weathered(
            turned(
                outline[1:],
                14,
                _STALK,
                colour,
                inlays={(band - 1, side): spot for (band, side), spot in spots.items()},
            ),
            0.03,
        ),
    )


def _toadstool(top: Point, radius_m: float, colour: Colour) -> Mesh:
    x, y, z = top
    foot_x, foot_z, thick_m = x * _FOOT_SHARE, z * _FOOT_SHARE, radius_m * 0.17
    knots = [
        (foot_x, -6, foot_z, thick_m * 2),
        (foot_x, y * 0.1, foot_z, thick_m * 1.5),
        (x, y * 0.5, z, thick_m * 0.9),
    ]
    stalk = tube([*knots, (x, y - radius_m * 0.3, z, thick_m * 0.9)], 7, _STALK, 2)
    frill = turned([(0.12, -0.72), (0.3, -0.85), (0.14, -0.62)], 9, _GILLS, _STALK)
    return join(weathered(stalk, 0.04), place(join(_cap(colour), frill), top, scale=radius_m))


def _mesh(palette: Palette) -> Mesh:
    grove = join(*(_toadstool(*each) for each in _CAPS), _toadstool((9, 2.4, 7), 1.5, LAMP))
    return marked(grove, GLOW, np.maximum(grove[..., GLOW], 0.5))


class Bouncing(Tour):
    stops = ((0, _START), *((_BOUNCE_S * (number + 1), top) for number, (top, _, _) in enumerate(_CAPS)))
    pitch_deg = -30.0
    gaze_deg = -70.0

    def between(self, here: Point, there: Point, share: float) -> Point:
        """Most of the way across is made while it is high, so that it comes down on top."""
        x, _, z = part_way(here, there, share * share * (3 - 2 * share))
        y = here[1] + (there[1] - here[1]) * math.sin(share * math.pi / 2)
        return raised((x, y, z), 4 * _BOUNCE_M * share * (1 - share))


def _animate(stage: SiteStage) -> Iterator[Thing]:
    top = _CAPS[-1][0]
    return confetti(stage, "stamp", top, raised(top, 13))


GIANT_TOADSTOOLS = WonderKind(
    id="giant-toadstools",
    name=tr_later("The giant toadstools"),
    saying=tr_later("Either they are very big, or you have become very small."),
    turn=2,
    likes=lambda land: (land.woods * 2 + 1 - land.height) / 3,
    radius_m=13,
    tall_m=29,
    is_levelled=False,
    mesh=_mesh,
    solids=(
        *(platform(top, radius_m * 0.68, radius_m * 0.5) for top, radius_m, _ in _CAPS),
        *(
            column(x * _FOOT_SHARE, z * _FOOT_SHARE, radius_m * 0.25, y - radius_m * 0.5)
            for (x, y, z), radius_m, _ in _CAPS
        ),
    ),
    uses=(
        Use(
            "bounce",
            tr_later("Bounce to the top"),
            on_the_ground(-_START[2], _START[0]),
            Noise.TUNE,
            ride=Bouncing,
            reach_m=5,
        ),
        Use(
            "stamp",
            tr_later("Stamp your feet"),
            lambda world, site: Bouncing(world, site).feet(math.inf),
            Noise.GUST,
            rest_s=5,
            reach_m=6,
        ),
    ),
    animate=_animate,
)
