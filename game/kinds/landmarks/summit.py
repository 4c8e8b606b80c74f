"""The summit: a tall cairn with a mast and a banner, and a kite to fly."""

import math
from collections.abc import Iterator

from ...geometry.easing import smooth
from ...geometry.points import Point, part_way
from ...language import tr_later
from ...modelling.masonry import FOOTING_M, PALE, pennant
from ...modelling.palette import Palette
from ...modelling.shapes import Mesh, blob, faces, join, lathe, place, post, weathered
from ...modelling.things import Thing
from ...modelling.trinkets import BRIGHTS, PETAL, trinket
from ..stage import SiteStage, circling, cord
from ..uses import Noise
from .handles import handle, top_of_the_handle
from .kind import LandmarkKind
from .pillars import Pillar, SolidPart, stand

_PILLARS = (Pillar(6, 0, 1.8, 14),)


def _mesh(palette: Palette) -> Mesh:
    (cairn,) = _PILLARS
    radius = cairn.radius_m
    top = cairn.height_m
    stones = [
        place(blob(radius * (1.1 - i * 0.19), 0.85, palette.stone, 7), (0, 0.4 + i * 1.05, 0), i * 50)
        for i in range(5)
    ]
    footing = lathe([(radius * 1.7, FOOTING_M), (radius, 0.4)], 7, palette.stone, 0.1)
    return stand(
        cairn, join(weathered(join(footing, *stones)), post(0.13, 4, top, PALE), pennant(palette, top, 5))
    )


def _kite_mesh() -> Mesh:
    corners = (0, 1.5, 0), (-1.2, 0.3, 0.2), (0, -1.9, 0), (1.2, 0.3, 0.2)
    return join(
        *(faces([(0, 0.3, 0), corners[n - 1], corners[n]], BRIGHTS[n % 2 * 2], True) for n in range(4))
    )


_KITE = trinket(_kite_mesh)


def _animate(stage: SiteStage) -> Iterator[Thing]:
    if stage.count("kite"):
        hand = top_of_the_handle(stage)
        wander = stage.time_s * 0.5

        def flying(late: float) -> Point:
            aloft = stage.site.at(
                20, 10 + 5 * math.sin(wander - late), 17 + 2 * math.sin((wander - late) * 2)
            )
            return part_way(hand, aloft, smooth(stage.age_s("kite") / 5) + 0.02)

        yield stage.put(_KITE, flying(0), 1.3, pitch_deg=-25, roll_deg=25 * math.cos(wander))
        yield from cord(hand, flying(0))
        for bow in range(1, 9):
            at = circling(flying(bow * 0.13), 0, 0, -2.2 - bow * 0.7)
            yield stage.put(PETAL, at, 0.35, BRIGHTS[bow % len(BRIGHTS)], roll_deg=bow * 70)


SUMMIT = LandmarkKind(
    id=tr_later("summit"),
    survey="The highest beacon on the island, {height_m:.0f} m above the sea.",
    sayings=(
        tr_later("Up here the wind has nothing to bump into but you."),
        tr_later("Everyone who climbs here adds a stone. That is how mountains grow."),
    ),
    pillars=_PILLARS,
    solids=(SolidPart(6, 0, 1.8, 2.4), SolidPart(6, 0, 1.1, 5.2), SolidPart(6, 0, 0.13, 14)),
    mesh=_mesh,
    uses=(handle("kite", tr_later("Fly the kite"), Noise.GUST),),
    animate=_animate,
    map_share=0.24,
)
