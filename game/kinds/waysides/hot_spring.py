"""A hot spring to soak in, with a duck."""

import math
from collections.abc import Iterator

from ...geometry.points import Point
from ...language import tr_later
from ...modelling.palette import Palette
from ...modelling.shapes import WHITE, Mesh, blob, box, join, place
from ...modelling.things import Thing
from ...modelling.trinkets import BRIGHTS, RIPPLE, shining, trinket
from ..rides import Ride
from ..rota import ODD_ISLANDS
from ..stage import GOLDEN_TURN, SiteStage, circling, swell
from ..uses import Noise, ride_on
from .kind import WaysideKind
from .parts import pool


def _mesh(palette: Palette) -> Mesh:
    return pool(palette, 1.9, 12)


def _duck_mesh() -> Mesh:
    yellow = BRIGHTS[2]
    head = place(blob(0.08, 0.08, yellow), (0, 0.17, -0.08))
    return join(blob(0.14, 0.11, yellow), head, place(box(0.07, 0.14, 0.17, 0.1, BRIGHTS[1]), (0, 0, -0.18)))


_DUCK = trinket(_duck_mesh)
_PUFF = trinket(lambda: shining(blob(1, 1, WHITE)))


class Soak(Ride):
    def feet(self, at_s: float) -> Point:
        return self.site.at(-0.9, 0, -0.95 + 0.02 * math.sin(at_s))


def _animate(stage: SiteStage) -> Iterator[Thing]:
    middle = stage.site.at(0, 0, 0.2)
    for number, age in stage.flock(9, 5):
        at = circling(middle, 1.1, number * GOLDEN_TURN + age, age * 2.4)
        yield stage.put(_PUFF, at, swell(age) * 0.06)
    for number, age in stage.flock(3, 2.4):
        yield stage.put(RIPPLE, circling(middle, 0.6, number * GOLDEN_TURN), age * 0.5)
    angle = stage.time_s * 0.4
    turn_deg = math.degrees(angle) + 90 - stage.site.heading_deg
    yield stage.put(_DUCK, circling(stage.site.at(0.5), 0.6, angle, 0.22), turn_deg=turn_deg)


HOT_SPRING = WaysideKind(
    id="hot-spring",
    rota=ODD_ISLANDS,
    mesh=_mesh,
    suits=lambda land: land.height_share > 0.2,
    room_m=2.2,
    steepest=0.2,
    most=3,
    uses=(ride_on(Soak, "soak", tr_later("Have a soak"), Noise.WATER),),
    animate=_animate,
)
