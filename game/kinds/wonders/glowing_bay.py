"""A sheltered bay with a great water lily, over which jellyfish swim in the air."""

import math
from collections.abc import Iterator

from ...geometry.easing import smooth
from ...language import tr_later
from ...modelling.palette import Colour, Palette, rgb
from ...modelling.shapes import GLOW, WHITE, Mesh, faces, join, lathe, marked, place, weathered
from ...modelling.sweeping import graded, lump, tube
from ...modelling.things import Thing
from ...modelling.trinkets import BRIGHTS, RIPPLE, trinket
from ...modelling.turnery import turned
from ..stage import GOLDEN_TURN, SiteStage, circling
from ..uses import Noise, Use
from ..waysides.parts import ring_of
from .kind import Grounds, WonderKind
from .parts import column

_PINK, _BLUSH, _PAD, _PADS_RIM = rgb("f2559b"), rgb("ffa0c8"), rgb("4fb86a"), rgb("b6e880")
_GLOWS = [rgb(code) for code in ("5ff2ff", "ff8fd8", "b79cff", "8affc8")]
_RINGS_S = 9.0


def _petal(out_m: float, up_m: float) -> Mesh:
    """It grows southward from the origin."""
    rib = [(0, 0.1, 0.6), (0, up_m * 0.25, out_m * 0.7), (0, up_m, out_m)]
    edges = [(side * 1.9, up_m * 0.5, out_m * 0.6) for side in (-1, 1)]
    return faces([(rib[n], edge, rib[n + 1]) for edge in edges for n in (0, 1)], _PINK, both_sides=True)


def _lily() -> Mesh:
    whorls = [
        place(graded(ring_of(_petal(out_m, up_m), count, 0), _BLUSH, _PINK), turn_deg=turn)
        for out_m, up_m, count, turn in ((7.5, 2.4, 10, 0), (6, 5.6, 9, 18), (3.6, 8, 6, 5))
    ]
    return marked(weathered(join(*whorls, lump((0, 6.5, 0), (1.5, 2.2, 1.5), BRIGHTS[2], 7, 3)), 0.05), GLOW)


def _mesh(palette: Palette) -> Mesh:
    pad = turned([(1, -0.1), (1.04, 0.16), (0.95, 0.07), (0, 0.08)], 9, _PADS_RIM, _PADS_RIM, _PAD)
    bud = ring_of(_petal(3.5, 5), 5, 0)
    parts = [_lily()]
    for number in range(12):
        at = circling((0, 0.05, 0), 9.5 + number * 0.6, number * GOLDEN_TURN)
        parts.append(marked(weathered(place(pad, at, number * 40, scale=1.7 + number % 3 * 0.6)), GLOW, 0.4))
        if number % 2:
            flower = graded(bud, WHITE, _GLOWS[number // 2 % len(_GLOWS)])
            parts.append(marked(place(flower, (at[0], 0.25, at[2]), scale=0.3), GLOW))
    fleck = faces([(-1, 0, 0), (0, 0, 1), (1, 0, 0), (1, 0, 0), (0, 0, -1), (-1, 0, 0)], _GLOWS[0])
    for number in range(130):
        at = circling((0, 0.15, 0), 6 + math.sqrt(number) * 1.9, number * GOLDEN_TURN)
        parts.append(marked(place(fleck, at, number * 33, scale=0.2 + number % 4 * 0.09), GLOW))
    return join(*parts)


def _jellyfish(colour: Colour, squeeze: float) -> Mesh:
    rim = 1 - 0.3 * squeeze
    bell = lathe([(0, 0.2), (rim, -0.2 * squeeze), (0.95, 0.45), (0.6, 0.9), (0, 1.05)], 9, colour)
    wave = 0.25 - 0.5 * squeeze
    arm = tube(
        [(0, 0.1, 0.5 * rim, 0.1), (wave, -0.9, 0.55, 0.09), (-wave, -1.9, 0.4, 0.07), (wave, -3, 0.45, 0)],
        3,
        colour,
    )
    return join(graded(bell, colour, colour, WHITE), graded(ring_of(arm, 5, 0), WHITE, colour))


def _swarm(squeeze: float) -> Mesh:
    jellyfish = [
        place(
            _jellyfish(_GLOWS[number % len(_GLOWS)], abs(number % 2 - squeeze)),
            circling((0, 0, 0), 5 + number * 1.8, number * GOLDEN_TURN, 25 - number * 2.3),
            lean_deg=number % 3 * 8 - 8,
            scale=3.6 - number * 0.3,
        )
        for number in range(8)
    ]
    return marked(join(*jellyfish), GLOW)


_SWARM = trinket(lambda: _swarm(0), lambda: _swarm(1))


def _animate(stage: SiteStage) -> Iterator[Thing]:
    """A splash sends out rings of light, and the first one brings up a second swarm."""
    pose = 0.5 + 0.5 * math.sin(stage.time_s * 1.5)
    yield stage.put(_SWARM, stage.site.at(0, 0, pose * 0.5), turn_deg=stage.time_s * 3, pose=pose)
    if not (splashes := stage.count("splash")):
        return
    since_s = stage.age_s("splash")
    grown = smooth(since_s / 5) if splashes == 1 else 1.0
    yield stage.put(_SWARM, stage.site.at(0), 1.6 * grown, turn_deg=stage.time_s * -2, pose=1 - pose)
    for number, colour in enumerate(_GLOWS * 2):
        if 0 < (age := since_s / _RINGS_S * 2 - number / 8) < 1:
            yield stage.put(RIPPLE, stage.site.at(0, 0, 0.2), 5 + age * 26, colour)


GLOWING_BAY = WonderKind(
    id="glowing-bay",
    name=tr_later("The glowing bay"),
    saying=tr_later("Nobody has told these jellyfish where the water stops."),
    turn=3,
    grounds=Grounds.SHALLOWS,
    likes=lambda land: land.shelter,
    radius_m=17,
    tall_m=28,
    is_levelled=False,
    mesh=_mesh,
    solids=(column(0, 0, 7.5, 8),),
    uses=(
        Use(
            "splash",
            tr_later("Splash the great lily"),
            noise=Noise.WATER,
            rest_s=5,
            reach_m=18,
            words_by_day=tr_later("Wait for night by the great lily"),
        ),
    ),
    animate=_animate,
    animated_within_m=math.inf,
    animation_reach_m=34,
)
