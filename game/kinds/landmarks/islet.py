"""The islet: a striped day-mark, and fireworks."""

import math
from collections.abc import Iterator

from ...geometry.points import part_way
from ...language import tr_later
from ...modelling.masonry import DARK, LAMP, PALE, courses
from ...modelling.palette import Palette
from ...modelling.shapes import GLOW, Mesh, blob, join, marked, place
from ...modelling.things import Thing
from ...modelling.trinkets import BRIGHTS, SPARK
from ..stage import GOLDEN_TURN, SiteStage, circling, swell
from ..uses import Noise
from .handles import handle
from .kind import LandmarkKind
from .pillars import Pillar, stand

_PILLARS = (Pillar(6, 0, 1.6, 16),)


def _mesh(palette: Palette) -> Mesh:
    (mark,) = _PILLARS
    radius = mark.radius_m
    top = mark.height_m
    ball = place(marked(blob(0.9, 0.9, LAMP, 7, 3), GLOW), (0, top - 0.9, 0))
    return stand(
        mark, join(courses(palette, radius * 1.1, radius * 0.25, top - 1.7, 5, (PALE, DARK), 6), ball)
    )


def _animate(stage: SiteStage) -> Iterator[Thing]:
    """Rockets, one after another. Their sparks swell and shrink, and never flash."""
    for rocket, colour in enumerate(BRIGHTS):
        since_s = stage.age_s("fireworks") - rocket * 1.2
        burst = stage.site.at(42, (rocket * 13) % 30 - 10, 19 + rocket % 3 * 4)
        if 0 < since_s < 1.2:
            yield stage.put(SPARK, part_way(stage.site.at(3, 2.6), burst, since_s / 1.2), 0.2, LAMP)
        elif 0 < (age := (since_s - 1.2) / 2.6) < 1:
            radius_m = 9 * math.sqrt(age)
            for spark in range(28):
                rise = (spark + 0.5) / 14 - 1
                level_m = radius_m * math.sqrt(1 - rise * rise)
                at = circling(burst, level_m, spark * GOLDEN_TURN, radius_m * rise - 3 * age * age)
                yield stage.put(SPARK, at, 0.7 * swell(age), colour)


ISLET = LandmarkKind(
    id=tr_later("islet"),
    survey="An island of its own, {hectares:.1f} hectares in all.",
    sayings=(
        tr_later("The big island had a bit left over, and put it here."),
        tr_later("It is so small that the gulls have to take turns."),
    ),
    pillars=_PILLARS,
    mesh=_mesh,
    uses=(handle("fireworks", tr_later("Send up fireworks"), Noise.GUST, rest_s=9),),
    animate=_animate,
    animation_reach_m=58.0,
)
