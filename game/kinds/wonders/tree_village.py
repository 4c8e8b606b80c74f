"""A village in three huge trees, with a basket up, bridges across and a slide down."""

import math
from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from ...geometry.easing import smooth
from ...geometry.points import Point, Vector, part_way, raised
from ...language import tr_later
from ...modelling.carpentry import Carpentry, shaded
from ...modelling.masonry import BARK, DARK, LAMP, PALE, TIMBER, roof
from ...modelling.palette import Colour, Palette
from ...modelling.shapes import (
    COLOUR,
    GLOW,
    TINTED,
    WHITE,
    Mesh,
    foliage,
    join,
    lathe,
    marked,
    place,
    skyward,
    weathered,
)
from ...modelling.sweeping import lump, rod, tube
from ...modelling.things import Thing
from ...modelling.trinkets import BRIGHTS, trinket
from ...modelling.turnery import Inlay, arch, oval, turned
from ..rides import SEATED_M, Ride
from ..stage import SiteStage, circling
from ..uses import Noise, Use, ride_on
from ..waysides.parts import STRAW, ring_of
from .kind import WonderKind
from .parts import Tour, bunting, column, in_the_world, lamp, platform, spot_at, walkway_mesh, walkway_solids

_DECK_M, _DECK_RADIUS_M, _HOUSE_RADIUS_M = 11.0, 5.0, 2.7
_DECKS = ((-11.0, _DECK_M, 3.0), (0.0, _DECK_M, -9.0), (11.0, _DECK_M, 3.0))
_TREES_M = (31.0, 38.0, 33.0)
_BRIDGES = [
    (part_way(here, there, share), part_way(there, here, share))
    for here, there in pairwise((*_DECKS, _DECKS[0]))
    for share in [(_DECK_RADIUS_M - 0.2) / math.dist(here, there)]
]
_LIFT_X, _LIFT_Z = -11.0, 9.2
_SLIDE_TURNS, _SLIDE_RADIUS_M, _SLIDE_FALL_M = 2.0, 6.2, 16.0


def _house(radius_m: float, walls: Colour, tiles: Colour) -> Mesh:
    inlays = {(1, side): Inlay(oval(0.5, 0.55, 0.26, 0.17), LAMP, glows=True) for side in (0, 2, 6)}
    inlays[1, 4] = Inlay(arch(0.28, 0.75), LAMP, glows=True)
    outline = [(1.2, -0.8), (radius_m, 0), (radius_m, 3)]
    house = join(turned(outline, 8, TIMBER, walls, inlays=inlays), roof(radius_m + 1, 3, 6.2, 8, tiles))
    return marked(house, GLOW, np.maximum(house[..., GLOW], 0.3))


def _tree(palette: Palette, number: int) -> Mesh:
    """About the foot of its trunk."""
    top_m = _TREES_M[number]
    outline = [(4, -6), (2.6, 0), (1.8, 3), (1.6, 7), (1.5, _DECK_M - 1.5)]
    trunk = join(
        lathe(outline, 8, BARK, 0.06), lathe([(1.3, _DECK_M + 4.5), (1.2, 20), (0.9, top_m - 5)], 8, BARK)
    )
    planks = [shaded(TIMBER, 1.25), shaded(TIMBER, 1.45)]
    edge = [
        (1.5, _DECK_M - 1.8),
        (_DECK_RADIUS_M, _DECK_M - 0.35),
        (_DECK_RADIUS_M, _DECK_M),
        (_HOUSE_RADIUS_M, _DECK_M),
    ]
    parts = [weathered(trunk), turned(edge, 14, planks, palette.paint, planks)]
    parts.append(place(_house(_HOUSE_RADIUS_M, PALE, BRIGHTS[number * 2]), (0, _DECK_M, 0)))
    parts.append(ring_of(lamp((0, _DECK_M - 0.9, 0), 0.42, LAMP), 6, _DECK_RADIUS_M))
    crown = [lump((0, top_m - 3, 0), (7, 4.6, 7), WHITE, 8, 3)]
    for bough in range(4):
        x, y, z = circling((0, top_m - 6.5, 0), 5.8, number + bough * math.tau / 4, bough % 2 * 1.5)
        parts.append(
            tube([(0, y - 5, 0, 0.7), (x * 0.7, y - 3.5, z * 0.7, 0.5), (x, y - 1, z, 0.3)], 4, BARK)
        )
        crown.append(lump((x, y, z), (4.6, 3, 4.6), WHITE, 7, 3))
    leaves = marked(skyward(foliage(join(*crown)), 0.5), TINTED, 0)
    leaves[..., COLOUR] *= np.multiply(palette.broadleaf[number % len(palette.broadleaf)], 1.2)
    x = 5.5 * (number - 1)
    attic = place(
        _house(2.2, BRIGHTS[2], BRIGHTS[5 - number * 2]), (x, 18.5 + 2.5 * (not x), 0), scale=0.7 if x else 1
    )
    return join(*parts, leaves, attic, rod((0, 16.5, 0), (x or 0.1, 18.2, 0), 0.4, BARK, 4))


def _on_the_slide(share: float, out_m: float = 0.0) -> Vector:
    """It winds round the last tree, and on into the ground."""
    angle = math.radians(110) + share * _SLIDE_TURNS * math.tau
    return circling(_DECKS[-1], _SLIDE_RADIUS_M + out_m, angle, -share * _SLIDE_FALL_M)


def _slide() -> Mesh:
    work = Carpentry()
    section = ((-1.1, 0.35), (-0.5, 0), (0.5, 0), (1.1, 0.6))
    for step in range(40):
        here, there = (
            [raised(_on_the_slide(share, out_m), up_m) for out_m, up_m in section]
            for share in (step / 40, (step + 1) / 40)
        )
        for band, colour in enumerate((BRIGHTS[0], BRIGHTS[2], BRIGHTS[0])):
            work.face(colour, here[band], here[band + 1], there[band + 1], there[band], both_sides=True)
    return work.mesh()


def _mesh(palette: Palette) -> Mesh:
    trees = [place(_tree(palette, number), (x, 0, z)) for number, (x, _, z) in enumerate(_DECKS)]
    bridges = [walkway_mesh(*ends, palette.paint) for ends in _BRIDGES]
    flags = [
        bunting(raised(here, 8), raised(there, 8), 2, 16) for here, there in pairwise((*_DECKS, _DECKS[0]))
    ]
    hook = (_LIFT_X, _DECK_M + 6, _LIFT_Z)
    hoist = join(
        rod((_LIFT_X, _DECK_M + 7, 3), hook, 0.25, BARK, 4), rod(hook, (_LIFT_X, 2, _LIFT_Z), 0.04, DARK)
    )
    return join(*trees, *bridges, *flags, _slide(), hoist)


def _basket_mesh() -> Mesh:
    outline = [(0, -0.1), (0.8, -0.1), (0.95, 0.8), (0.85, 0.8), (0.75, 0.05), (0, 0.05)]
    ropes = ring_of(rod((0, 0.8, 0.9), (0, 3.2, 0), 0.025, PALE), 3, 0)
    return join(turned(outline, 10, [STRAW, shaded(STRAW, 0.85)]), ropes, lamp((0, 3.2, 0), 0.25, LAMP))


_BASKET = trinket(_basket_mesh)
_LIFTING_S = 6.0


class UpInTheBasket(Tour):
    stops = (
        (0, (_LIFT_X, 0, _LIFT_Z)),
        (_LIFTING_S, (_LIFT_X, _DECK_M, _LIFT_Z)),
        (_LIFTING_S + 1, (_LIFT_X + 1, _DECK_M + 0.05, _LIFT_Z - 2.4)),
    )
    gaze_deg = 25.0


class DownTheSlide(Ride):
    seconds = 7.0
    steers = True
    steps_back = can_walk_off = False
    pitch_deg = -14.0

    def _share(self, at_s: float) -> float:
        return smooth(at_s / self.seconds / 2) * 2

    def feet(self, at_s: float) -> Point:
        x, y, z = in_the_world(self.site, _on_the_slide(self._share(at_s)))
        return x, max(y - SEATED_M / 2, self.world.height_at(x, z)), z

    def heading_deg(self, at_s: float) -> float:
        return self.site.heading_deg + 220 + self._share(at_s) * _SLIDE_TURNS * 360


def _animate(stage: SiteStage) -> Iterator[Thing]:
    yield stage.put(_BASKET, stage.ride(UpInTheBasket).feet(min(stage.ridden_s("lift"), _LIFTING_S)))


TREE_VILLAGE = WonderKind(
    id="tree-village",
    name=tr_later("The tree village"),
    saying=tr_later("They built it on the ground. Then the trees grew."),
    turn=4,
    likes=lambda land: land.woods,
    radius_m=14,
    tall_m=38,
    is_levelled=False,
    mesh=_mesh,
    solids=(
        *(column(x, z, 2.3, _DECK_M - 1) for x, _, z in _DECKS),
        *(column(x, z, _HOUSE_RADIUS_M - 0.1, _DECK_M + 14, _DECK_M) for x, _, z in _DECKS),
        *(platform(deck, _DECK_RADIUS_M + 0.1) for deck in _DECKS),
        *(solid for ends in _BRIDGES for solid in walkway_solids(*ends)),
    ),
    uses=(
        ride_on(UpInTheBasket, "lift", tr_later("Go up in the basket"), Noise.CREAK),
        Use(
            "down",
            tr_later("Go down the slide"),
            spot_at(_on_the_slide(0, -1.8)),
            Noise.GUST,
            ride=DownTheSlide,
        ),
    ),
    animate=_animate,
)
