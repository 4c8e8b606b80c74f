"""The lake: a pavilion, and paper lanterns to let go."""

from collections.abc import Iterator

from ...geometry.easing import smooth
from ...language import tr_later
from ...modelling.masonry import FOOTING_M, LAMP, PALE, lantern, roof
from ...modelling.palette import Palette
from ...modelling.shapes import WHITE, Mesh, box, join, lathe, place, post
from ...modelling.things import Thing
from ...modelling.trinkets import BRIGHTS, shining, trinket
from ..stage import GOLDEN_TURN, SiteStage, circling
from ..uses import Noise
from .handles import handle
from .kind import LandmarkKind
from .pillars import Pillar, stand

_PILLARS = (
    Pillar(7, -3, 0.3, 9),
    Pillar(7, 3, 0.3, 9),
    Pillar(12, -3, 0.3, 9),
    Pillar(12, 3, 0.3, 9),
)


def _mesh(palette: Palette) -> Mesh:
    top = _PILLARS[0].height_m
    middle_m = sum(leg.ahead_m for leg in _PILLARS) / len(_PILLARS)
    posts = [stand(leg, post(leg.radius_m, FOOTING_M, 4.4, palette.paint)) for leg in _PILLARS]
    roofs = join(
        roof(6.2, 4.4, 7, 4, palette.roof),
        box(2.4, 5.4, 6.8, 2.4, PALE),
        roof(3.3, 6.8, top + 0.4, 4, palette.roof),
    )
    lamps = [lantern(x, 3.8, z) for x in (-3.8, 3.8) for z in (-3.8, 3.8)]
    return join(*posts, place(join(roofs, post(0.1, top, top + 1.4, LAMP), *lamps), (0, 0, -middle_m)))


PAPER_LANTERN = trinket(lambda: shining(lathe([(0, -0.4), (0.22, -0.4), (0.4, 0.3), (0, 0.5)], 6, WHITE)))


def _animate(stage: SiteStage) -> Iterator[Thing]:
    for number in range(24):
        if 0 < (age := (stage.age_s("lanterns") - number * 0.35) / 40) < 1:
            middle = stage.site.at(age * 50, 4 + age * 25, 1 + age * 50)
            at = circling(middle, 0.5 + number % 5 * 0.4 + age * 10, number * GOLDEN_TURN + age)
            yield stage.put(
                PAPER_LANTERN, at, smooth(age * 30) * smooth(5 - age * 5), BRIGHTS[1 + number % 2]
            )


LAKE = LandmarkKind(
    id=tr_later("lake"),
    survey="{hectares:.1f} hectares of still water, {level_m:.0f} m above the sea.",
    sayings=(
        tr_later("The lake keeps so still that the clouds use it as a mirror."),
        tr_later("The fish here think that the lanterns are very small moons."),
    ),
    pillars=_PILLARS,
    mesh=_mesh,
    uses=(handle("lanterns", tr_later("Let the lanterns go"), Noise.TUNE, rest_s=20),),
    animate=_animate,
    animation_reach_m=72.0,
)
