"""A dragon, asleep round its eggs. Tickle its nose, and it sneezes."""

import math
from collections.abc import Iterator
from itertools import pairwise

from ...geometry.easing import smooth
from ...geometry.points import Vector, part_way, raised
from ...language import tr_later
from ...modelling.masonry import DARK, PALE
from ...modelling.palette import Palette, rgb
from ...modelling.shapes import GLOW, WHITE, Mesh, X, faces, join, lathe, marked, place, weathered
from ...modelling.sweeping import curve_through, lump, painted, spike, tube, undersides, with_its_twin
from ...modelling.things import Thing
from ...modelling.trinkets import BRIGHTS, RIPPLE, trinket
from ..stage import SiteStage, swell
from ..uses import Noise, Use
from .kind import WonderKind
from .parts import column, confetti, in_the_world, spot_at

_SCALES, _BELLY, _WING, _GOLD = rgb("d8434f"), rgb("ffd9a0"), rgb("ff9d4a"), rgb("ffcf3f")
_BODY = curve_through(
    [
        (-3, 3, 5, 1.9),
        (-5, 6, 1, 2),
        (-11, 5, 0, 2.6),
        (-9, 3.8, -7, 4.6),
        (1, 4.6, -8.5, 5.6),
        (9, 3, -5, 3.7),
        (12, 1.5, 2, 2),
        (10.5, 0.9, 8, 1.2),
        (6, 0.7, 10.5, 0.7),
        (4.5, 3.5, 11, 0.3),
    ],
    1,
)
_NECK = (-3.0, 2.6, 4.5)
"""Where the head turns."""
_NOSE = (-3.0, 0.0, 13.0)
_AWAKE_S = 9.0


def _scaly(mesh: Mesh) -> Mesh:
    """It glows a little, like embers."""
    return marked(weathered(painted(mesh, undersides(mesh), _BELLY), 0.07), GLOW, 0.35)


def _wing(out_m: float) -> Mesh:
    """Half open. It leans that far to the south."""
    shoulder, wrist = (-4.5, 8, -7.5 + out_m * 0.3), (-6, 22, -7.5 + out_m)
    tips: list[Vector] = [
        (8, 24, -7.5 + out_m * 1.5),
        (12.5, 16.5, -7.5 + out_m * 1.4),
        (10, 10.5, -7.5 + out_m),
        (3, 8.5, -7.5 + out_m * 0.4),
    ]
    bones = [tube([(*shoulder, 0.9), (-8.5, 14, -7.5 + out_m * 0.6, 0.6), (*wrist, 0.5)], 5, _SCALES)]
    bones += [spike(wrist, tip, 0.45, _SCALES) for tip in tips[:3]]
    bones.append(spike(wrist, (-7.5, 24.5, wrist[2]), 0.45, PALE))
    skin: list[tuple[Vector, Vector, Vector]] = [(wrist, tips[-1], shoulder)]
    for here, there in pairwise(tips):
        scallop = part_way(part_way(here, there, 0.5), wrist, 0.2)
        skin += [(wrist, here, scallop), (wrist, scallop, there)]
    return join(*bones, marked(weathered(faces(skin, _WING, both_sides=True), 0.08), GLOW, 0.35))


def _leg(hip: Vector, paw: Vector) -> Mesh:
    x, y, z = paw
    limb = tube(
        [(*hip, 2.3), (x, 1.6, z - 4, 1.4), (x, y, z - 1, 1.2), (x, y, z + 0.3, 1.1), (x, y, z + 0.8, 0)],
        6,
        _SCALES,
    )
    return join(
        limb, *(spike((x + toe, y, z + 0.3), (x + toe * 1.3, 0, z + 2), 0.35, PALE) for toe in (-0.7, 0, 0.7))
    )


def _mesh(palette: Palette) -> Mesh:
    """Without its head, which moves."""
    body = tube(_BODY, 10, _SCALES)
    crest = [
        spike((x, y + size * 0.8, z), (x, y + size * 1.3 + 1.1, z), 0.4 + size * 0.14, _GOLD)
        for x, y, z, size in curve_through(_BODY, 1)[2:-1].tolist()
    ]
    barb = lump((4.3, 4.4, 11), (1.1, 1.5, 0.3), _GOLD, 4, 1)
    legs = _leg((-9, 3.5, -4.5), (-8, 0.7, 6)), _leg((6.5, 3.4, -4.5), (7, 0.7, 4))
    hoard = weathered(lathe([(4.2, -0.3), (2.8, 0.8), (1.4, 1.3), (0, 1.4)], 10, _GOLD, 0.12, 0.5), 0.2)
    eggs = [
        lump((x, 2.1, z), (0.85, 1.2, 0.85), BRIGHTS[3 + n], 7, 4)
        for n, (x, z) in enumerate(((-0.9, 0.5), (0.9, 0.8), (0.1, -0.9)))
    ]
    hide = _scaly(join(body, *legs))
    return join(
        hide,
        *crest,
        barb,
        _wing(4),
        place(_wing(-5), (-2, -1, 0)),
        marked(place(join(hoard, *eggs), (2.2, 0, 1.5)), GLOW, 0.8),
    )


def _head_mesh(is_awake: bool) -> Mesh:
    """About its neck, looking south."""
    knots = [
        (0, 0.3, -1.2, 0),
        (0, 0.3, -0.6, 1.9),
        (0, 0.3, 1.6, 2.7),
        (0, -0.1, 3.6, 2.2),
        (0, -0.8, 5.2, 1.6),
        (0, -0.8, 7.2, 1.6),
        (0, -0.9, 8, 1),
        (0, -0.9, 8.2, 0),
    ]
    skull = tube(knots, 8, _SCALES, widening=1.1)
    side = [
        tube([(1.2, 2, 1.2, 0.65), (1.9, 4, 0, 0.5), (1.7, 5.2, -2, 0)], 5, PALE, 1),
        spike((2.2, 0.8, 0.8), (4.8, 2, -0.6), 0.9, _WING),
        lump((0.75, 0.45, 7.2), (0.55, 0.5, 0.6), _SCALES),
        lump((0.78, 0.5, 7.65), (0.28, 0.25, 0.22), DARK),
        spike((1.6, -1.3, 6.6), (1.85, -0.3, 6.8), 0.25, WHITE),
        marked(
            lump((1.45, 1.55, 3.5), (0.9, 0.9, 0.9), WHITE if is_awake else _SCALES, 8, 4), GLOW, is_awake
        ),
    ]
    if is_awake:
        side.append(lump((1.6, 1.6, 4.25), (0.42, 0.52, 0.25), DARK))
    else:
        side.append(
            tube(
                [(0.8, 1.7, 4.25, 0.05), (1.4, 1.25, 4.5, 0.14), (2, 1.3, 4.25, 0.14), (2.4, 1.7, 3.7, 0.05)],
                4,
                DARK,
            )
        )
    return join(_scaly(skull), with_its_twin(join(*side), X))


_ASLEEP, _AWAKE = trinket(lambda: _head_mesh(False)), trinket(lambda: _head_mesh(True))


def _animate(stage: SiteStage) -> Iterator[Thing]:
    since_s = stage.age_s("tickle")
    awake = smooth(since_s / 0.6) * smooth((_AWAKE_S - since_s) / 3)
    nod_deg = 1.2 * math.sin(stage.time_s) + awake * (
        26 - 70 * math.exp(-since_s * 1.5)
    )  # a sneeze, then a stare
    neck = raised(in_the_world(stage.site, _NECK), awake * 3.8)
    yield stage.put(_AWAKE if awake > 0.2 else _ASLEEP, neck, pitch_deg=nod_deg)
    yield from confetti(stage, "tickle", (_NOSE[0], 5, _NOSE[2] - 1), (_NOSE[0], 13, _NOSE[2] + 7))
    for _, age in stage.flock(0 if awake else 2, 7):
        ring = in_the_world(stage.site, (_NOSE[0], 3.4 + age * 9, _NOSE[2] + age))
        yield stage.put(RIPPLE, ring, swell(age) * (0.4 + age * 1.6), pitch_deg=-70)


DRAGON = WonderKind(
    id="dragon",
    name=tr_later("The sleeping dragon"),
    saying=tr_later("She only eats porridge. Whatever you do, do not tickle her nose."),
    turn=8,
    likes=lambda land: (land.height + land.shelter + 1 - land.woods) / 3,
    radius_m=13,
    tall_m=24,
    mesh=_mesh,
    solids=(
        *(column(x, z, size * 0.95, y + size) for x, y, z, size in _BODY.tolist()),
        *(column(_NECK[0], z, radius_m, 4.5) for z, radius_m in ((6.5, 2.6), (9, 1.9), (11, 1.7))),
        *(column(x, z, 1.3, 2) for x, z in ((-8, 5.5), (-8, 3), (7, 3.5), (7, 1))),
        column(2.2, 1.5, 2.6, 3),
    ),
    uses=(
        Use("tickle", tr_later("Tickle her nose"), spot_at(_NOSE), Noise.GUST, rest_s=_AWAKE_S, reach_m=4.5),
    ),
    animate=_animate,
    animated_within_m=700,
    animation_reach_m=28,
)
