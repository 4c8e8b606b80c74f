"""A ship that is high and dry, with a gangplank, a crow's nest and a cannon full of confetti."""

import math
from collections.abc import Iterator
from itertools import pairwise, product

from ...geometry.points import Vector
from ...language import tr_later
from ...modelling.carpentry import Carpentry, shaded
from ...modelling.masonry import BARK, DARK, LAMP, PALE, TIMBER, pennant
from ...modelling.palette import Colour, Palette, rgb
from ...modelling.shapes import GLOW, SWAY, Mesh, join, lathe, marked, place, weathered
from ...modelling.sweeping import lump, rod, spike, tube, with_its_twin
from ...modelling.things import Thing
from ...modelling.trinkets import BRASS, RED
from ...modelling.turnery import Inlay, arch, turned
from ..landmarks.pillars import SolidPart
from ..stage import SiteStage
from ..uses import Noise, Use, ride_on
from .kind import Grounds, WonderKind
from .parts import Tour, bunting, column, confetti, lamp, platform, spot_at, walkway_mesh, walkway_solids

_TEAL, _CANVAS = rgb("1f7f8f"), rgb("fff6e0")
_DECK_M = 4.2
_FRAMES = (
    (-17, 0.05, 2.6),
    (-15, 1.9, 1.7),
    (-12, 3.3, 0.9),
    (-9, 3.9, 0.4),
    (-6, 4.1, 0.1),
    (-3, 4.1, 0),
    (0, 4.1, 0),
    (3, 4.1, 0),
    (6, 4.1, 0.2),
    (9, 3.9, 0.7),
    (12, 3.5, 1.5),
    (14.5, 2.8, 2.3),
    (15, 0.01, 2.3),
)
"""From the bow, each one's x, half its width, and how much higher its rail is than amidships."""
_MASTS = ((-8.5, 23.0), (0.5, 30.0), (11.0, 22.0))
_NEST = (0.5, 23.5, 0.0)
_GANGPLANK = (
    ((-14.0, -0.2, 6.4), (0.0, _DECK_M + 0.1, 6.4)),
    ((1.0, _DECK_M + 0.1, 7.4), (1.0, _DECK_M + 0.1, 3.4)),
)
_CANNON = (-4.0, _DECK_M, -2.4)
_MUZZLE = (-4.0, _DECK_M + 1.9, -3.9)


def _frame(x: float, half_m: float, sheer_m: float) -> list[Vector]:
    """From the keel, up the side, over the rail and across the deck."""
    rail_m = _DECK_M + 0.35 + sheer_m
    outline = [
        (-1.5, 0.2),
        (0.6, 0.72),
        (2, 0.95),
        (2.4, 1),
        (3.5, 1),
        (rail_m - 0.3, 0.97),
        (rail_m, 0.97),
        (rail_m, 0.9),
    ]
    outline += [(_DECK_M, share) for share in (0.9, 0.6, 0.3, 0)]
    return [(x * (0.84 + 0.04 * y), y, half_m * share) for y, share in outline]


def _hull() -> Mesh:
    deck = [shaded(TIMBER, brightness) for brightness in (1.5, 1.35, 1.5)]
    bands = (BARK, TIMBER, BRASS, _TEAL, RED, BRASS, BRASS, TIMBER, *deck)
    work = Carpentry()
    for fore, aft in pairwise(_frame(*each) for each in _FRAMES):
        for band, colour in enumerate(bands):
            work.face(colour, fore[band], aft[band], aft[band + 1], fore[band + 1])
    ports = [marked(lump((x, 2.95, 4.1), (0.4, 0.4, 0.2), LAMP), GLOW) for x in (-4.4, -1.5, 1.5, 4.4)]
    return with_its_twin(join(weathered(work.mesh(), 0.04), *ports))


def _cabin() -> Mesh:
    windows = {(0, side): Inlay(arch(0.24, 0.85, 0.4), LAMP, glows=True) for side in range(8)}
    outline = [(3, _DECK_M), (3.2, 8.2), (3.6, 8.4), (3.6, 8.8), (0, 9.6)]
    cabin = place(turned(outline, 8, _TEAL, BRASS, BRASS, RED, inlays=windows), (11, 0, 0))
    return join(cabin, rod((14, 8.6, 0), (15.6, 10, 0), 0.1, DARK), lamp((15.6, 10.5, 0), 0.55, LAMP))


def _sail(bottom_m: float, top_m: float, half_m: float, stripe: Colour) -> Mesh:
    """About its mast, and bellied to the west."""

    def corner(across: int, up: int) -> Vector:
        belly_m = 0.5 + half_m * 0.3 * math.sin(math.pi * (0.2 + up * 0.27)) * math.sin(
            math.pi * (across + 1) / 7
        )
        return (
            -belly_m,
            bottom_m + (top_m - bottom_m) * up / 3,
            half_m * (across / 2.5 - 1) * (1.1 - up * 0.06),
        )

    work = Carpentry()
    for across, up in product(range(5), range(3)):
        corners = (
            corner(across, up),
            corner(across + 1, up),
            corner(across + 1, up + 1),
            corner(across, up + 1),
        )
        work.face(stripe if across % 2 else _CANVAS, *corners, both_sides=True)
    cloth = marked(marked(work.mesh(), SWAY, 0.1), GLOW, 0.25)
    return join(cloth, rod((-0.4, top_m, -half_m), (-0.4, top_m, half_m), 0.15, BARK, 4))


def _mast(palette: Palette, x: float, top_m: float) -> Mesh:
    foot_m = 10.5 if x > 0.5 else 8.0
    middle_m = foot_m + (top_m - 3 - foot_m) * 0.42
    sails = join(
        _sail(foot_m, middle_m, top_m * 0.22, RED), _sail(middle_m + 0.7, top_m * 0.75, top_m * 0.16, _CANVAS)
    )
    pole = lathe([(0.38 - step * 0.04, _DECK_M + (top_m - _DECK_M) * step / 6) for step in range(7)], 5, BARK)
    return place(join(pole, place(sails, turn_deg=-52), pennant(palette, top_m, 4)), (x, 0, 0))


def _mesh(palette: Palette) -> Mesh:
    tops = [(-23.0, 9.5, 0.0), *((x, top_m - 2, 0.0) for x, top_m in _MASTS), (15.6, 11.0, 0.0)]
    rigging = [bunting(here, there, 0.8, 14) for here, there in pairwise(tops)]
    rigging += [spike((-16, 6, 0), (-24, 10, 0), 0.4, BARK), lump((-18.6, 5.6, 0), (0.9, 1.3, 0.6), BRASS)]
    nest = place(turned([(0, -0.3), (1.2, -0.1), (1.5, 0.9), (1.2, 0), (0, 0)], 10, [TIMBER, BARK]), _NEST)
    x, y, z = _CANNON
    barrel = tube(
        [(x, y + 0.4, z + 0.9, 0), (x, y + 0.55, z + 0.6, 0.5), (*_MUZZLE, 0.33), (x, y + 1.5, z - 1, 0)],
        7,
        BRASS,
    )
    wheels = [lump((x + side * 0.6, y + 0.45, z), (0.12, 0.5, 0.5), RED) for side in (-1, 1)]
    rocks = [
        lump((x, 0, z), (size, size * 0.8, size * 0.7), palette.rock)
        for x, z, size in (
            (-13, -2.5, 2.6),
            (-4, -3.8, 2),
            (7, -3.8, 2.4),
            (6, 3.4, 1.8),
            (11.5, 2.6, 2.2),
            (-15.5, 1, 1.6),
        )
    ]
    planks = [walkway_mesh(*ends, PALE) for ends in _GANGPLANK]
    planks += [rod((x, -1, 6.4), (x, top_m, 6.4), 0.15, BARK, 4) for x, top_m in ((-7, 1.9), (1, _DECK_M))]
    masts = [_mast(palette, *each) for each in _MASTS]
    return join(_hull(), _cabin(), *masts, *rigging, nest, barrel, *wheels, weathered(join(*rocks)), *planks)


class InTheCrowsNest(Tour):
    stops = (
        (0, (1.4, _DECK_M, 0)),
        (5, (1.3, _NEST[1], 0)),
        (17, (1.3, _NEST[1], 0)),
        (21, (1.6, _DECK_M, 0)),
    )
    pitch_deg = -12.0
    gaze_deg = 60.0


def _animate(stage: SiteStage) -> Iterator[Thing]:
    return confetti(stage, "cannon", _MUZZLE, (-4, 19, -15))


STRANDED_SHIP = WonderKind(
    id="stranded-ship",
    name=tr_later("The stranded ship"),
    saying=tr_later("The captain says that it is not stuck. It is only resting."),
    turn=6,
    grounds=Grounds.SHORE,
    likes=lambda land: (land.sand + 1 - land.shelter) / 2,
    radius_m=8,
    half_length_m=11,
    tall_m=30,
    mesh=_mesh,
    solids=(
        platform((0, _DECK_M, 0), 3.7, thick_m=8, length_m=22),
        SolidPart(0, -15, 1.6, _DECK_M + 2.5),
        column(11, 0, 3.1, 9.6),
        column(_CANNON[0], _CANNON[2], 0.6, _DECK_M + 1.5),
        *(column(x, 0, 0.35, top_m) for x, top_m in _MASTS),
        *(solid for ends in _GANGPLANK for solid in walkway_solids(*ends)),
    ),
    uses=(
        Use("cannon", tr_later("Fire the confetti cannon"), spot_at(_CANNON), Noise.GUST, rest_s=5),
        ride_on(InTheCrowsNest, "nest", tr_later("Climb to the crow's nest"), Noise.CREAK),
    ),
    animate=_animate,
)
