"""A geyser on terraces of hot pools. It throws you up, and your glider opens at the top."""

import math
from collections.abc import Iterator
from itertools import pairwise

from ...language import tr_later
from ...modelling.palette import Palette, rgb
from ...modelling.shapes import GLOW, WHITE, Mesh, faces, join, lathe, marked, place, skyward, weathered
from ...modelling.sweeping import curve_through, graded, lump, tube
from ...modelling.things import Thing
from ...modelling.trinkets import BRIGHTS, SPRAY, trinket
from ...modelling.turnery import turned
from ..stage import GOLDEN_TURN, SiteStage, circling
from ..uses import Noise, Use
from .kind import WonderKind
from .parts import Tour, column, platform, spot_at

_CHALK, _OCHRE, _RUST = rgb("fff2dc"), rgb("f2b441"), rgb("d9683a")
_POOLS = [rgb(code) for code in ("35b8d8", "4fd6d0", "8fe8cf", "f5e06a", "f7a648")]
_RADII_M = (11.5, 8.6, 6.3, 4.5, 3.1)  # of the terraces, from the bottom up
_STEP_M = 0.38
_VENT = (0.0, _STEP_M * len(_RADII_M), 0.0)
_JET_M = 46.0
_CHIMNEYS = ((-8.6, -3.5, 7.5), (-6.2, -7.4, 4.8), (8, -5.6, 9.5), (9.8, -1.4, 4.2), (2, -9.6, 5.8))
"""Each one's x and z, and its height."""


def _terrace(number: int, radius_m: float) -> Mesh:
    top_m = _STEP_M * (number + 1)
    inner_m = (*_RADII_M, 0.0)[number + 1]
    outline = [
        (radius_m + 0.5, top_m - _STEP_M - (number == 0)),
        (radius_m, top_m + 0.05),
        (radius_m - 0.5, top_m),
    ]
    rim = [_CHALK, _CHALK, rgb("f7dcb4")]
    pools = [_POOLS[number]] * 3 + [_CHALK]
    mesh = turned([*outline, (inner_m, top_m)], 20, rim, _CHALK, pools)
    return marked(place(mesh, turn_deg=number * 27), GLOW, 0.5)


def _chimney(tall_m: float) -> Mesh:
    """It is a pile of dishes, with a pool in the top one."""
    outline = [(1.9, -0.5)]
    for share in (0.3, 0.55, 0.8, 1):
        outline += [(1.3 - share * 0.7, tall_m * (share - 0.1)), (2 - share * 0.9, tall_m * share)]
    pool = marked(lathe([(1.1, tall_m), (0, tall_m + 0.2)], 7, _POOLS[1]), GLOW)
    return join(weathered(graded(lathe(outline, 7, _CHALK, 0.08), _RUST, _OCHRE, _CHALK)), pool)


def _rainbow() -> Mesh:
    def corner(radius_m: float, step: int) -> tuple[float, float, float]:
        angle = math.pi * step / 16
        return radius_m * math.cos(angle), 3 + radius_m * math.sin(angle), -5.0

    bands = [
        faces(
            [
                corner(out, a),
                corner(out, b),
                corner(out - 0.5, a),
                corner(out, b),
                corner(out - 0.5, b),
                corner(out - 0.5, a),
            ],
            colour,
            True,
        )
        for out, colour in zip((19, 18.5, 18, 17.5, 17, 16.5), BRIGHTS, strict=True)
        for a, b in pairwise(range(17))
    ]
    clouds = [
        lump((side * (17.7 + out), 2.8 + up, -5), (size, size * 0.65, size), WHITE)
        for side in (-1, 1)
        for out, up, size in ((0, 0.3, 2.3), (2.2, -0.2, 1.5), (-2.1, -0.2, 1.6))
    ]
    return marked(join(*bands, *clouds), GLOW)


def _mesh(palette: Palette) -> Mesh:
    terraces = [_terrace(*each) for each in enumerate(_RADII_M)]
    chimneys = [place(_chimney(tall_m), (x, 0, z)) for x, z, tall_m in _CHIMNEYS]
    return join(weathered(join(*terraces), 0.04), *chimneys, _rainbow())


def _jet_mesh(fallen: float) -> Mesh:
    """Its drops are that share of the way to the place of the next."""
    outline = [(0.9 + (step / 10) ** 2 * 2.4, step / 10 * (_JET_M - 4)) for step in range(11)]
    parts = [graded(lathe(outline, 7, SPRAY, 0.2, 0.5), _POOLS[1], SPRAY, WHITE)]
    for number in range(9):
        size_m = 4.2 - number * 0.25
        at = circling((0, _JET_M - 3.2, 0), number * 0.75, number * GOLDEN_TURN, -number * 0.5)
        parts.append(lump(at, (size_m, size_m * 0.75, size_m), WHITE, 7, 3))
    fall = curve_through([(5, _JET_M - 7, 0, 0.7), (10, _JET_M - 12, 0, 0.5), (10.5, 8, 0, 0)], 2)
    for number in range(7):
        for here, there in pairwise(fall):
            head, belly, tail = (here + (there - here) * (fallen + share) for share in (0.5, 0.4, 0))
            drop = tube(
                [tail * (1, 1, 1, 0), (*belly[:3], max(belly[3], 0.02)), head * (1, 1, 1, 0)], 3, SPRAY
            )
            parts.append(place(drop, (0, number % 3 * 1.2, 0), number * 360 / 7))
    return marked(skyward(join(*parts), 1.2), GLOW, 0.8)


_JET = trinket(lambda: _jet_mesh(0), lambda: _jet_mesh(1))


class ThrownUp(Tour):
    """Whoever has no glider is let down again."""

    stops = (
        (0, _VENT),
        (3.5, (0, _JET_M + 22, 0)),
        (6, (0, _JET_M + 3, 0)),
        (9, (0, _JET_M + 6, 0)),
        (14, (0, _STEP_M, 10)),
    )
    glides_from_s = 3.5
    pitch_deg = -8.0


def _animate(stage: SiteStage) -> Iterator[Thing]:
    surge = 1 + 0.04 * math.sin(stage.time_s * 1.3)
    at = stage.site.at(0, 0, _VENT[1])
    yield stage.put(_JET, at, surge, turn_deg=stage.time_s * 14, pose=stage.time_s * 1.5 % 1)


GEYSER = WonderKind(
    id="geyser",
    name=tr_later("The rainbow geyser"),
    saying=tr_later("Somebody put the kettle on a thousand years ago, and forgot."),
    turn=5,
    likes=lambda land: (land.shelter + 1 - land.view + 1 - land.woods) / 3,
    radius_m=12,
    tall_m=_JET_M,
    mesh=_mesh,
    solids=(
        *(platform((0, _STEP_M * (number + 1), 0), radius_m, 3) for number, radius_m in enumerate(_RADII_M)),
        *(column(x, z, 1.4, tall_m) for x, z, tall_m in _CHIMNEYS),
    ),
    uses=(
        Use("throw", tr_later("Jump into the geyser"), spot_at(_VENT), Noise.WATER, ride=ThrownUp, reach_m=4),
    ),
    animate=_animate,
    animated_within_m=math.inf,
    animation_reach_m=16,
)
