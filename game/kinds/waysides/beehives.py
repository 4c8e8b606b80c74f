"""Three beehives, and their bees."""

import math
from collections.abc import Iterator

from ...modelling.masonry import BARK, DARK
from ...modelling.palette import Palette
from ...modelling.shapes import Mesh, box, join, lathe, place, post, weathered
from ...modelling.things import Thing
from ...modelling.trinkets import BRIGHTS, SPARK
from ..stage import SiteStage, circling
from .kind import GREEN, WaysideKind, solid
from .parts import BURIED_M, STRAW


def _mesh(palette: Palette) -> Mesh:
    skep = weathered(lathe([(0.34, 0.5), (0.36, 0.72), (0.28, 0.95), (0.14, 1.1), (0, 1.13)], 7, STRAW))
    hive = join(post(0.3, BURIED_M, 0.5, BARK), skep, place(box(0.14, 0.52, 0.62, 0.1, DARK), (0, 0, 0.32)))
    return join(*(place(hive, (x, 0, z)) for x, z in ((-0.75, 0.1), (0, -0.3), (0.75, 0.1))))


def _animate(stage: SiteStage) -> Iterator[Thing]:
    for number, age in stage.flock(7, 3):
        angle = age * math.tau
        at = circling(
            stage.site.at(0), 0.8 + number * 0.1, angle * (-1) ** number, 1.3 + 0.3 * math.sin(angle * 3)
        )
        yield stage.put(SPARK, at, 0.035, BRIGHTS[2])


BEEHIVES = WaysideKind(
    id="beehives",
    people=("beekeeper",),
    mesh=_mesh,
    suits=lambda land: land.is_on(*GREEN),
    barriers=solid(0.7),
    animate=_animate,
)
