"""A whale's skeleton on the shore, to walk through. Its shell calls the whale's spirit."""

import math
from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from ...geometry.easing import smooth
from ...language import tr_later
from ...modelling.masonry import DARK
from ...modelling.palette import Palette, rgb
from ...modelling.shapes import GLOW, WHITE, Mesh, X, Y, Z, join, marked, place, post, weathered
from ...modelling.sweeping import (
    curve_through,
    graded,
    lump,
    painted,
    rod,
    spike,
    tube,
    undersides,
    with_its_twin,
)
from ...modelling.things import Thing
from ...modelling.trinkets import BRIGHTS, trinket
from ..stage import SiteStage, circling
from ..uses import Noise, Use
from .kind import Grounds, WonderKind
from .parts import column, lamp, spot_at

_BONE, _OLD_BONE, _SHELL = rgb("fffaf0"), rgb("e6d5b0"), rgb("ffa9a0")
_SPIRIT, _SPIRITS_BELLY = rgb("4f9df0"), rgb("d4f4ff")
_SPINE = curve_through(
    [
        (-10, 9, 0, 1),
        (-3, 12.5, 0, 1),
        (6, 10.5, 0, 1),
        (13, 3, 0, 0.9),
        (18, 0.6, 0, 0.8),
        (22, 4, 0, 0.7),
        (22.5, 9, 0, 0.5),
    ],
    2,
)
_RIBS = [(x, float(np.interp(x, _SPINE[:, X], _SPINE[:, Y]))) for x in (-8.5, -5.8, -3.1, -0.4, 2.3, 5, 7.7)]
"""Where each pair leaves the spine: to the right, and up."""
_SHELL_AT = (-2.0, 0.0, 0.0)
_CIRCLING_M, _CIRCLING_S = 17.0, 26.0


def _half_width_m(top_m: float) -> float:
    return 2.2 + top_m * 0.3


def _backbone() -> Mesh:
    knots = []
    for here, there in pairwise(_SPINE):
        knots += [here * (1, 1, 1, 0.45), (here + there) / 2]
    crests = [spike((x, y, 0), (x + 0.7, y + 2.3 * size, 0), 0.45, _BONE) for x, y, _, size in knots[1:30:2]]
    fluke = [
        tube(
            [(22.4, 8.2, 0, 0.4), (22.5, 9 + rise, out * 0.55, 0.6), (22.8, 9 + rise * 2.4, out, 0)],
            4,
            _BONE,
            1,
        )
        for rise, out in ((0.6, 6), (1.4, 5.2), (1.5, 2.8))
    ]
    return join(tube(knots, 6, _BONE), *crests, with_its_twin(join(*fluke)))


def _rib(x: float, top_m: float) -> Mesh:
    out = _half_width_m(top_m)
    knots = [(x, top_m, 0.3, 0.3), (x, top_m + 0.3, out * 0.7, 0.5), (x + 0.8, top_m * 0.5, out * 1.2, 0.45)]
    return tube([*knots, (x + 1.4, -1.5, out * 0.8, 0.25)], 4, _BONE, 2)


def _skull() -> Mesh:
    """Its mouth is open, and is the way in."""
    knots = [(-9, 8.8, 0, 0), (-9.6, 8.8, 0, 2), (-12, 8.8, 0, 3), (-15, 8.8, 0, 2.3), (-19, 9.3, 0, 1.5)]
    crown = tube([*knots, (-24, 9.6, 0, 0.8), (-25, 9.4, 0, 0)], 8, _BONE, widening=1.25)
    jaw = curve_through(
        [
            (-11.5, 7.5, 3, 0.9),
            (-11.5, 0.8, 4.8, 1),
            (-19, 0.3, 4.4, 0.8),
            (-24, 0.6, 2, 0.6),
            (-25.5, 2, 1.8, 0),
        ],
        2,
    )
    teeth = [spike((x, y, z), (x - 0.2, y + 2, z - 0.2), 0.35, _BONE) for x, y, z, _ in jaw[5:12]]
    teeth += [
        spike(
            (-16 - n * 1.6, 8.2 + n * 0.2, 1.9 - n * 0.25),
            (-16 - n * 1.6, 6 + n * 0.3, 2 - n * 0.25),
            0.35,
            _BONE,
        )
        for n in range(5)
    ]
    return join(crown, with_its_twin(join(tube(jaw, 5, _BONE), *teeth)))


def _shell() -> Mesh:
    whorls = [
        (math.cos(n) * n * 0.05, 1.45 + math.sin(n) * n * 0.05, 0.5 - n * 0.08, n * 0.04) for n in range(10)
    ]
    return marked(graded(tube(whorls, 6, _SHELL), _SHELL, WHITE, axis=Z), GLOW)


def _mesh(palette: Palette) -> Mesh:
    ribs = with_its_twin(join(*(_rib(*each) for each in _RIBS)))
    bones = weathered(graded(join(_backbone(), ribs, _skull()), _OLD_BONE, _BONE, _BONE), 0.04)
    eyes = with_its_twin(lump((-13, 9.2, 3.1), (1.1, 0.9, 0.5), DARK, 7, 3))
    lamps = []
    for number, (x, top_m) in enumerate(_RIBS):
        at = (x, top_m - 3.5 - number % 2 * 1.5, 0)
        lamps += [rod(at, (x, top_m, 0), 0.04, DARK), lamp(at, 0.5, BRIGHTS[number % len(BRIGHTS)])]
    stand = place(join(post(0.5, -1, 1, palette.stone, 6, 0.7), _shell()), _SHELL_AT)
    return join(marked(bones, GLOW, 0.35), eyes, *lamps, stand)


def _spirit_mesh(tail_m: float) -> Mesh:
    knots = [
        (0, 0, -9.5, 0),
        (0, 0, -9, 1.9),
        (0, 0.2, -6, 3.2),
        (0, 0.2, -1, 3.1),
        (0, tail_m * 0.3, 4, 1.7),
    ]
    body = tube([*knots, (0, tail_m, 9, 0.4)], 8, _SPIRIT)
    fluke = place(lump((0, 0, 0), (2.6, 0.3, 1.1), _SPIRIT), (1.9, tail_m * 1.1, 9.6), 25)
    flipper = place(lump((0, 0, 0), (2.6, 0.3, 1), _SPIRITS_BELLY), (4.4, -1.8, -3), 25, 25)
    eye = lump((2.75, 0, -6.4), (0.3, 0.35, 0.35), DARK)
    side = with_its_twin(join(fluke, flipper, eye), X)
    return marked(weathered(join(painted(body, undersides(body), _SPIRITS_BELLY), side), 0.05), GLOW)


_SPIRIT_MODEL = trinket(lambda: _spirit_mesh(-1.6), lambda: _spirit_mesh(1.6))


def _animate(stage: SiteStage) -> Iterator[Thing]:
    """Once it is called it stays, and each call after that makes it roll over."""
    if not (calls := stage.count("call")):
        return
    since_s = stage.age_s("call")
    grown = smooth(since_s / 4) if calls == 1 else 1.0
    angle = stage.time_s * math.tau / _CIRCLING_S
    at = circling(stage.site.at(0), _CIRCLING_M * grown, angle, 4 + grown * (14 + 2 * math.sin(angle * 2)))
    turn_deg = math.degrees(angle) + 90 - stage.site.heading_deg
    pose = 0.5 + 0.5 * math.sin(stage.time_s * 1.6)
    roll_deg = 12 + 360 * smooth(since_s / 4)
    yield stage.put(_SPIRIT_MODEL, at, grown, turn_deg=turn_deg, pose=pose, roll_deg=roll_deg)


WHALE_BONES = WonderKind(
    id="whale-bones",
    name=tr_later("The whale's bones"),
    saying=tr_later("Walk in at the mouth. It has not swallowed anybody for years."),
    turn=0,
    grounds=Grounds.SHORE,
    likes=lambda land: land.sand,
    radius_m=6,
    half_length_m=17,
    tall_m=14,
    mesh=_mesh,
    solids=(
        *(
            column(x + 1.2, side * _half_width_m(y) * 0.93, 0.5, y * 0.7)
            for x, y in _RIBS
            for side in (-1, 1)
        ),
        *(
            column(x, side * z, 0.9, 1.6)
            for x, z in ((-13, 4.5), (-15, 4.5), (-17, 4.4), (-19, 4.1), (-21, 3.4), (-23, 2.5))
            for side in (-1, 1)
        ),
        *(column(x, 0, 1, y + 1, y - 1) for x, y, _, _ in _SPINE[10:].tolist()),
        column(-13, 0, 3, 11.5, 6),
        column(_SHELL_AT[X], 0, 0.5, 1.8),
    ),
    uses=(Use("call", tr_later("Blow the shell"), spot_at(_SHELL_AT), Noise.TUNE, rest_s=4),),
    animate=_animate,
    animated_within_m=600,
)
