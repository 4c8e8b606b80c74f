"""The cove: a beached ship, and flags to hoist."""

import math
from collections.abc import Iterator

from ...geometry.easing import smooth
from ...geometry.points import part_way
from ...language import tr_later
from ...modelling.masonry import BARK, PALE, TIMBER, lantern, pennant
from ...modelling.palette import Palette, rgb
from ...modelling.shapes import Mesh, X, Y, faces, join, lathe, place, post, weathered
from ...modelling.things import Thing
from ...modelling.trinkets import BRIGHTS, PETAL
from ..stage import SiteStage, cord
from ..uses import Noise
from .handles import handle, top_of_the_handle
from .kind import LandmarkKind
from .pillars import Pillar, SolidPart, stand

_PILLARS = (Pillar(9, -3.5, 2.0, 3), Pillar(9, 0, 2.2, 14), Pillar(9, 3.5, 2.0, 3))


def _mesh(palette: Palette) -> Mesh:
    _stern, mast, _bow = _PILLARS
    top = mast.height_m
    planks = [
        ((0.3, -1.5), (0.78, 0.6), TIMBER),
        ((0.78, 0.6), (0.95, 1.8), TIMBER),
        ((0.95, 1.8), (1, 2.5), palette.roof),
    ]
    hull = join(
        *(lathe([low, high], 10, colour) for low, high, colour in planks),
        lathe([(1, 2.5), (0, 2.1)], 10, rgb("c9a877")),
    )
    hull = place(weathered(hull, 0.06), scale=(6.2, 1, 2.2))
    hull[..., Y] += hull[..., X] ** 2 * 0.028
    sails = faces(
        [
            (0.2, 4, 0),
            (5, 4.4, 0.7),
            (0.2, top - 1.2, 0),
            (-0.4, 4.2, 0),
            (-0.2, top - 2.5, 0),
            (-5.2, 3.8, 0.3),
        ],
        PALE,
        True,
    )
    rig = join(post(0.17, 2, top, BARK), sails, pennant(palette, top, 2), lantern(5.3, 3.9, 0))
    return stand(mast, place(join(hull, rig), lean_deg=5))


def _animate(stage: SiteStage) -> Iterator[Thing]:
    if stage.count("flags"):
        top, hoisted = stage.site.at(9, 1.2, 13.6), smooth(stage.age_s("flags") / 4)
        yield from cord(top_of_the_handle(stage), top)
        for foot in (stage.site.at(9, -6, 4.1), stage.site.at(9, 6.4, 3.1)):
            yield from cord(foot, top)
            for number in range(1, 12):
                if (share := hoisted - number / 13) > 0:
                    flutter_deg = 25 * math.sin(stage.time_s * 4 + number)
                    colour = BRIGHTS[number % len(BRIGHTS)]
                    yield stage.put(PETAL, part_way(foot, top, share), 0.45, colour, pitch_deg=flutter_deg)


COVE = LandmarkKind(
    id=tr_later("cove"),
    survey="An old boat rests on a sheltered shore that faces {direction}.",
    sayings=(
        tr_later("This ship came in for a short rest, a hundred years ago."),
        tr_later("The crew went off to look for lunch. The crabs are in charge now."),
    ),
    pillars=_PILLARS,
    solids=(
        SolidPart(9, 0, 2.05, 2.4, bottom_m=-0.4, width_m=2.6, has_floor=True),
        SolidPart(9, 0.3, 1.45, 2.7, bottom_m=0.3, width_m=7.3, has_floor=True),
        SolidPart(9, 0, 0.9, 0, bottom_m=-1.5, width_m=2.4),
        SolidPart(9, 0, 0.2, 14, bottom_m=2),
    ),
    mesh=_mesh,
    uses=(handle("flags", tr_later("Hoist the flags"), Noise.CREAK),),
    animate=_animate,
)
