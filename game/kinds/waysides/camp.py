"""A tent, and a fire to light."""

from collections.abc import Iterator

from ...geometry.easing import smooth
from ...language import tr_later
from ...modelling.masonry import BARK, DARK, PALE
from ...modelling.palette import Palette
from ...modelling.shapes import Mesh, blob, faces, join, lathe, place, post, weathered
from ...modelling.things import Thing
from ...modelling.trinkets import BRIGHTS, FLAME, SPARK
from ..stage import GOLDEN_TURN, SiteStage, circling, swell
from ..uses import Noise, Use
from .kind import WaysideKind, solid
from .parts import ring_of


def _mesh(palette: Palette) -> Mesh:
    tent = lathe([(1.15, -0.1), (0, 2.2)], 6, PALE)
    band = lathe([(0.72, 0.8), (0.56, 1.1)], 6, palette.paint)
    door = faces([(-0.35, 0, 1.04), (0.35, 0, 1.04), (0, 0.75, 0.7)], DARK)
    logs = [place(post(0.07, -0.35, 0.35, BARK, 4), (0, 0.18, 0), turn, 60) for turn in (0, 120, 240)]
    seat = place(post(0.2, -0.6, 0.6, BARK), (1.5, 0.15, 0), 80, 90)
    hearth = weathered(ring_of(blob(0.17, 0.14, palette.stone, 4), 7, 0.5))
    return join(place(join(tent, band, door), (-1.3, 0, -1.5), -30), hearth, seat, *logs)


def _animate(stage: SiteStage) -> Iterator[Thing]:
    if stage.count("fire"):
        middle, grown = stage.site.at(0, 0, 0.1), smooth(stage.age_s("fire"))
        for number, age in stage.flock(6, 0.9):
            at = circling(middle, 0.14, number * GOLDEN_TURN, age * 0.3)
            yield stage.put(FLAME, at, swell(age) * grown * 0.8, BRIGHTS[number % 3], number * 40)
        for number, age in stage.flock(5, 2.5):
            yield stage.put(
                SPARK, circling(middle, age * 0.5, number + age * 4, age * 3), 0.03 * grown, BRIGHTS[2]
            )


CAMP = WaysideKind(
    id="camp",
    people=("climber",),
    mesh=_mesh,
    room_m=2.6,
    steepest=0.3,
    barriers=solid(0.4),
    most=6,
    uses=(Use("fire", tr_later("Light the fire"), noise=Noise.GUST, times=1),),
    animate=_animate,
)
