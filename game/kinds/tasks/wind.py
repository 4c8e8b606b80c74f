"""The windmill: face its sails into a wind that keeps changing."""

import math
from collections.abc import Iterator

from ...geometry.easing import smooth
from ...language import tr_later
from ...modelling.shapes import WHITE
from ...modelling.things import Thing
from ...modelling.trinkets import HANDLE_POST, PETAL, RED
from ..landmarks.windmill import HUB_M, SAILS, WINDMILL
from ..stage import GOLDEN_TURN, circling, swell
from ..uses import Noise
from .props import ARROW, GOLD
from .stage import State, TaskStage
from .task import Task, TaskMove
from .yard import Yard

_POINTS = 12
"""The cap has this many positions. At 0 its sails face the beacon."""
_POINT_DEG = 360 / _POINTS
_WINDS = ((2, 10, 0), (10, 2, 0), (3, 10, 0), (9, 2, 0), (2, 9, 0), (10, 3, 0))
"""Where each comes from in turn. None is from behind the mill, where one could not see the sails."""
_SPINNING_S = 3.0  # before the wind changes
_TOWER_AHEAD_M = 10.0
_GUST_M = 26.0


class IntoTheWind(Task):
    """Its state is how many winds have been caught, and the cap's position."""

    id = "wind"
    landmark = WINDMILL
    wish = tr_later("The sails only turn when they face the wind.")
    hint = tr_later("The white arrows blow at the mill from one side. Turn the sails to that side.")

    def __init__(self, yard: Yard) -> None:
        super().__init__(yard)
        self._levers = yard.arc(2, 2.2, 180, nearest_m=6)
        self.focus = self._levers[0]
        self._winds = yard.dice.pick(_WINDS)
        self.start = (0, yard.dice.pick((11, 0, 1)))

    @property
    def withheld(self) -> tuple[str, ...]:
        return *super().withheld, self.site.id

    def moves(self, state: State) -> Iterator[TaskMove]:
        caught, position = state
        for lever, turn in zip(self._levers, (-1, 1), strict=True):
            turned = (position + turn) % _POINTS
            catches = turned == self._winds[caught]
            noise = Noise.GUST if catches else Noise.CREAK
            yield TaskMove(lever, (caught + catches, turned), tr_later("Turn the mill this way"), noise)

    def score(self, state: State) -> tuple[int, int]:
        return state[0], len(self._winds)

    def _radians(self, position: float) -> float:
        """From the tower, toward where the sails face."""
        return math.radians(self.site.heading_deg + 180 + position * _POINT_DEG)

    def monument(self, stage: TaskStage) -> Iterator[Thing]:
        (caught, position), (had_caught, was) = stage.state, stage.before
        turn = (position - was + 1) % _POINTS - 1
        now = position - turn * (1 - smooth(stage.since_s / 0.6))
        spins = had_caught < caught < len(self._winds)  # after the last wind, the mill's own turning begins
        spun_deg = 360 * smooth(stage.since_s / _SPINNING_S) * spins
        hub = circling(self.site.at(_TOWER_AHEAD_M), _TOWER_AHEAD_M - HUB_M[0], self._radians(now), HUB_M[2])
        yield stage.put(SAILS, hub, turn_deg=now * _POINT_DEG, roll_deg=spun_deg)

    def props(self, stage: TaskStage) -> Iterator[Thing]:
        for lever, lean_deg in zip(self._levers, (-90, 90), strict=True):
            yield stage.put(HANDLE_POST, lever)
            push_m = 0.3 + 0.2 * swell(stage.since_s / 0.6) * (lever == stage.moved_at)
            tip = circling(lever, push_m, math.radians(self.site.heading_deg - lean_deg), 1.4)
            yield stage.put(ARROW, tip, 0.5, RED, roll_deg=lean_deg)
        caught = (stage.before if stage.since_s < _SPINNING_S else stage.state)[0]
        wind = self._winds[min(caught, len(self._winds) - 1)]
        angle, tower = self._radians(wind), self.site.at(_TOWER_AHEAD_M)
        for number, age in stage.flock(36, 4.0):
            upwind = circling(tower, 4 + _GUST_M * (1 - age), angle, 5 + number * 7 % 11)
            at = circling(upwind, number * 5 % 7 - 3, angle + math.pi / 2)
            if number % 3:
                yield stage.put(PETAL, at, 0.25 * swell(age), GOLD, number * GOLDEN_TURN, pitch_deg=age * 900)
            else:
                yield stage.put(ARROW, at, 1.3 * swell(age), WHITE, wind * _POINT_DEG, pitch_deg=90)
