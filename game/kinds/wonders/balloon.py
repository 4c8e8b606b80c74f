"""A balloon on an open hill, to go up in."""

import math
from collections.abc import Iterator

from ...geometry.points import Point, raised
from ...language import tr_later
from ...modelling.carpentry import shaded
from ...modelling.masonry import DARK, PALE, TIMBER, roof
from ...modelling.palette import Colour, Palette, rgb
from ...modelling.shapes import GLOW, WHITE, Mesh, join, lathe, marked, place, post, weathered
from ...modelling.sweeping import lump, rod
from ...modelling.things import Thing
from ...modelling.trinkets import BRIGHTS, FLAME, RED, trinket
from ...modelling.turnery import Inlay, arch, turned
from ..stage import SiteStage, circling
from ..uses import Noise, ride_on
from ..waysides.parts import STRAW, ring_of
from .kind import WonderKind
from .parts import Tour, bunting, column, lamp, platform

_NAVY, _CREAM = rgb("3450a1"), rgb("fff3d6")
_STAGE_M = 0.3
_OUTLINE = (
    (1.7, 6),
    (3.6, 8.6),
    (6.4, 12),
    (8.8, 15.5),
    (9.8, 18),
    (10, 20),
    (9.7, 22.2),
    (8.2, 25.4),
    (5, 28),
    (0, 29.2),
)
_POLES = [circling((0, 0, 0), 9, (number + 0.5) * math.tau / 6, 4.5) for number in range(6)]
_TENT = (-6.0, 0.0, -3.0)


def _envelope(stripes: list[Colour]) -> Mesh:
    bands = (_NAVY, stripes, stripes, stripes, [_CREAM, _NAVY], [_NAVY, _CREAM], stripes)
    return marked(turned(_OUTLINE, 18, *bands), GLOW, 0.7)


def _balloon_mesh() -> Mesh:
    """The origin is the floor of its basket."""
    wicker = [STRAW, shaded(STRAW, 0.85)]
    outline = [(0, -0.1), (1.2, -0.1), (1.4, 0.6), (1.5, 0.75), (1.35, 0.75), (1.15, 0.02), (0, 0.02)]
    basket = turned(outline, 12, wicker, wicker, RED, RED, wicker, TIMBER)
    rigging = join(
        rod((0, 0.7, 1.4), (0, 6, 1.7), 0.03, PALE), lump((0, 0.3, 1.55), (0.22, 0.32, 0.22), PALE)
    )
    lining = marked(lathe([(0, 9), (1.7, 6)], 18, BRIGHTS[1]), GLOW)
    rigged = place(ring_of(rigging, 4, 0), turn_deg=45)
    return join(basket, rigged, post(0.25, 3.6, 4, DARK), lining, _envelope(list(BRIGHTS)))


_BALLOON = trinket(_balloon_mesh)


def _mesh(palette: Palette) -> Mesh:
    """The fairground that it leaves from."""
    stage = turned(
        [(3.6, -1), (3.6, _STAGE_M), (2.2, _STAGE_M), (0, _STAGE_M)], 12, TIMBER, [_CREAM, RED], TIMBER
    )
    parts = [weathered(stage, 0.04)]
    for number, top in enumerate(_POLES):
        parts += [rod(raised(top, -6), top, 0.1, PALE, 4), lamp(top, 0.3, BRIGHTS[2])]
        parts.append(bunting(top, _POLES[number - 1], 0.9, 10))
    for top, up_m, colour in zip(_POLES[::2], (7, 13, 3), (RED, BRIGHTS[4], BRIGHTS[3]), strict=True):
        x, y, z = top
        neck = x * 1.7, y + up_m, z * 1.7
        parts += [
            rod(top, neck, 0.03, PALE),
            place(_envelope([colour, WHITE]), raised(neck, -1.2), scale=0.2),
        ]
    walls = turned(
        [(1.9, -1), (1.9, 0), (1.8, 2.4)], 10, [_CREAM, RED], inlays={(1, 5): Inlay(arch(0.45, 0.85), DARK)}
    )
    return join(*parts, place(join(walls, roof(2.3, 2.4, 4.6, 10, RED)), _TENT))


class BalloonTrip(Tour):
    stops = ((0, (0, _STAGE_M + 0.1, 0)), (20, (0, 150, 0)), (32, (0, 165, 0)), (50, (0, _STAGE_M + 0.1, 0)))
    pitch_deg = -14.0


def _animate(stage: SiteStage) -> Iterator[Thing]:
    at_s = stage.ridden_s("fly")
    basket: Point = stage.ride(BalloonTrip).feet(at_s) if at_s else stage.site.at(0, 0, _STAGE_M + 0.1)
    yield stage.put(_BALLOON, basket, roll_deg=1.2 * math.sin(stage.time_s * 0.5))
    if at_s:
        yield stage.put(FLAME, raised(basket, 4), 1.7 + 0.3 * math.sin(at_s * 17), BRIGHTS[2])


BALLOON = WonderKind(
    id="balloon",
    name=tr_later("The great balloon"),
    saying=tr_later("It took nine hundred raincoats to make, and it has never once got wet."),
    turn=1,
    likes=lambda land: (land.view + land.height + 1 - land.woods) / 3,
    radius_m=10,
    tall_m=29,
    mesh=_mesh,
    solids=(
        platform((0, _STAGE_M, 0), 3.6),
        column(_TENT[0], _TENT[2], 1.9, 4),
        *(column(x, z, 0.1, y) for x, y, z in _POLES),
    ),
    uses=(ride_on(BalloonTrip, "fly", tr_later("Go up in the balloon"), Noise.GUST),),
    animate=_animate,
    animated_within_m=math.inf,
    animation_reach_m=16,
)
