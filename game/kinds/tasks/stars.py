"""The observatory: find three shapes among the constellations."""

import math
from collections.abc import Iterator
from itertools import pairwise

from ...geometry.points import Point, raised
from ...language import tr_later
from ...modelling.things import Thing
from ...modelling.trinkets import SPARK
from ..landmarks.observatory import OBSERVATORY, Stargazing
from ..landmarks.sky_chart import CHART_TURN, CONSTELLATIONS, SkyFigure
from ..stage import circling, cord
from ..uses import Noise
from .props import GOLD
from .stage import State, TaskStage
from .task import Task, TaskMove
from .yard import NoRoom, Yard

_WANTED = 3
_FAR_M = 1000.0
_M_PER_DEG = 0.11  # of the shape that hangs over the telescope


class StarShapes(Task):
    """Its state is how many have been found."""

    id = "stars"
    landmark = OBSERVATORY
    wish = tr_later("Can you find this shape among the stars?")
    hint = tr_later(
        "At the telescope, turn left or right until the same shape is in the middle. Hold it there."
    )
    start = (0,)

    def __init__(self, yard: Yard) -> None:
        super().__init__(yard)
        self._eyepiece = Stargazing(self.world, self.site).feet(0)
        self.focus = OBSERVATORY.uses[0].spot(self.world, self.site)
        if not yard.is_near_a_spot(self.focus, 2.0):
            raise NoRoom
        self._figures = yard.dice.shuffled(CONSTELLATIONS)[:_WANTED]

    def sought(self, state: State) -> SkyFigure:
        return self._figures[min(state[0], _WANTED - 1)]

    def moves(self, state: State) -> Iterator[TaskMove]:
        (found,) = state
        for half_turn_deg in (0, 180):  # the chart comes round twice
            heading_deg = self.site.heading_deg + self.sought(state).place[0] / CHART_TURN + half_turn_deg
            yield TaskMove(
                self._eyepiece,
                (found + 1,),
                noise=Noise.TUNE,
                look_at=circling(self._eyepiece, _FAR_M, math.radians(heading_deg)),
                any_pitch=True,
                at_the_telescope=True,
            )

    def score(self, state: State) -> tuple[int, int]:
        return state[0], _WANTED

    def props(self, stage: TaskStage) -> Iterator[Thing]:
        middle = raised(self.focus, 3.6)
        rightward = math.radians(stage.toward(stage.eye, middle) + self.site.heading_deg + 90)
        for stroke in self.sought(stage.state).strokes:
            stars: list[Point] = [
                circling(middle, right * _M_PER_DEG, rightward, -down * _M_PER_DEG) for right, down in stroke
            ]
            for start, end in pairwise(stars):
                yield from cord(start, end)
            for star in stars:
                yield stage.put(SPARK, star, 0.11, GOLD, stage.time_s * 60)
