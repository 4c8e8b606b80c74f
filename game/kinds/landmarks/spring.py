"""The spring: a well-house with a spire, and a fountain."""

import math
from collections.abc import Iterator

from ...geometry.easing import smooth
from ...language import tr_later
from ...modelling.masonry import PALE, courses, lantern, roof
from ...modelling.palette import Palette
from ...modelling.shapes import Mesh, box, join, place, weathered
from ...modelling.things import Thing
from ...modelling.trinkets import SPARK, SPRAY
from ..stage import SiteStage, circling
from ..uses import Noise
from .handles import handle
from .kind import LandmarkKind
from .pillars import Pillar, stand

_PILLARS = (Pillar(6, 0, 2.0, 10),)


def _mesh(palette: Palette) -> Mesh:
    (house,) = _PILLARS
    radius = house.radius_m
    top = house.height_m
    walls = weathered(courses(palette, radius, radius * 0.92, 4, 4, (PALE,), 6), 0.04)
    door = place(box(1.1, -1, 2.3, 0.3, palette.roof), (0, 0, radius * 0.78))
    return stand(
        house, join(walls, door, roof(radius * 1.5, 4, top, 6, palette.roof), lantern(0, 3.1, radius + 0.1))
    )


def _animate(stage: SiteStage) -> Iterator[Thing]:
    if stage.count("fountain"):
        grown = smooth(stage.age_s("fountain") / 2)
        for number, age in stage.flock(64, 2.6):
            up_m = 10 + (14 * age - 24 * age * age)
            at = circling(stage.site.at(6), age * 4.6, number % 8 * math.tau / 8 + stage.time_s * 0.2, up_m)
            yield stage.put(SPARK, at, 0.22 * grown, SPRAY)


SPRING = LandmarkKind(
    # Translators: where a stream begins.
    id=tr_later("spring"),
    survey="A stream rises here and falls {drop_m:.0f} m on its way.",
    sayings=(
        tr_later("Every river has to start somewhere. This one starts with a gurgle."),
        tr_later("The water has come a long way in the dark. It seems glad to be out."),
    ),
    pillars=_PILLARS,
    door_ahead_m=4.3,
    mesh=_mesh,
    uses=(handle("fountain", tr_later("Start the fountain"), Noise.WATER),),
    animate=_animate,
)
