"""The windmill: its sails face whoever holds its rope. Lead them into a wind that keeps changing."""

import math
from collections.abc import Iterator

from ...geometry.angles import shortest_turn
from ...geometry.easing import smooth
from ...geometry.points import Point, part_way, raised
from ...language import tr_later
from ...modelling.shapes import WHITE, lathe
from ...modelling.things import Thing
from ...modelling.trinkets import HANDLE_POST, lying, shining, trinket
from ..landmarks.handles import HANDLE
from ..landmarks.windmill import HUB_M, SAILS, WINDMILL
from ..stage import circling, cord, swell
from ..uses import Noise
from .props import GOAL_RING, GOLD
from .stage import State, TaskStage
from .task import Task, TaskMove
from .yard import NoRoom, Yard, apart_m, spread

_WINDS = 3
_TOWER_AHEAD_M = 10.0
_FROM_THE_TOWER_M = (12.0, 15.0)
_APART_M = 13.0
_ROPE_M = 32.0
_SPINNING_S = 3.0  # before the wind changes
_GUST_M = 36.0  # it blows past the mill, so that it shows from every side
_LANES_M = (-3, 6, -9, 0, 9, -6, 3)
_STREAK = trinket(
    lambda: shining(lying(lathe([(0, -2.4), (0.05, -2.3), (0.07, -0.7), (0.3, -0.75), (0, 0)], 4, WHITE)))
)


class IntoTheWind(Task):
    """Its state is 0 until the rope is taken, and then one more for each wind that is caught."""

    id = "wind"
    landmark = WINDMILL
    wish = tr_later("The sails only turn when they face the wind.")
    hint = tr_later("Take the rope. Then walk round the mill, to the ring where the white arrows come from.")
    start = (0,)

    def __init__(self, yard: Yard) -> None:
        super().__init__(yard)
        self._tower = self.site.at(_TOWER_AHEAD_M)
        self.focus = self.site.on_the_ground(self.world, *HANDLE)
        last = self.site.on_the_ground(self.world, -4)  # which leaves the sails facing the beacon
        if not (yard.is_near_a_spot(self.focus, 2.0) and yard.is_near_a_spot(last, 2.0)):
            raise NoRoom
        nearest_m, farthest_m = _FROM_THE_TOWER_M
        spots = [spot for spot in yard.between(12, 20) if nearest_m < apart_m(spot, self._tower) < farthest_m]
        self._upwind = spread([last, *spots], _WINDS, _APART_M)[::-1]

    @property
    def withheld(self) -> tuple[str, ...]:
        return *super().withheld, self.site.id

    def moves(self, state: State) -> Iterator[TaskMove]:
        (step,) = state
        if step:
            turned = tr_later("The wind is turning! Where will it come from next?")
            yield TaskMove(self._upwind[step - 1], (step + 1,), noise=Noise.GUST, reply=turned, reach_m=4.0)
        else:
            yield TaskMove(self.focus, (1,), tr_later("Take the mill's rope"), Noise.CREAK)

    def score(self, state: State) -> tuple[int, int]:
        return max(state[0] - 1, 0), _WINDS

    def _hub(self, stage: TaskStage) -> tuple[Point, float]:
        """And how far the sails are turned from the beacon."""
        pull = stage.eased(lambda state: 0 < state[0] <= _WINDS, 1.5)
        pull *= smooth((_ROPE_M - apart_m(stage.eye, self._tower)) / 8)
        turn_deg = shortest_turn(stage.toward(stage.eye, self._tower)) * pull
        angle = math.radians(self.site.heading_deg + 180 + turn_deg)
        return circling(self._tower, _TOWER_AHEAD_M - HUB_M[0], angle, HUB_M[2]), turn_deg

    def monument(self, stage: TaskStage) -> Iterator[Thing]:
        hub, turn_deg = self._hub(stage)
        spins = 1 < stage.state[0] <= _WINDS  # after the last wind, the mill's own turning begins
        yield stage.put(SAILS, hub, turn_deg=turn_deg, roll_deg=360 * smooth(stage.since_s / 5) * spins)

    def props(self, stage: TaskStage) -> Iterator[Thing]:
        (step,) = stage.state
        is_held = 0 < step <= _WINDS and apart_m(stage.eye, self._tower) < _ROPE_M
        hub, _ = self._hub(stage)
        yield stage.put(HANDLE_POST, self.focus)
        yield from cord(stage.hand if is_held else raised(self.focus, 1.2), hub)
        if not step:
            yield from stage.halo(raised(self.focus, 1.2), 0.5, GOLD)
        shown = stage.before[0] if stage.since_s < _SPINNING_S else step
        upwind = self._upwind[min(max(shown - 1, 0), _WINDS - 1)]
        turn_deg = stage.toward(upwind, self._tower)
        across = math.radians(self.site.heading_deg + turn_deg + 90)
        if is_held and shown == step:
            for _, age in stage.flock(3, 4.0):  # they rise, and so show over the brow of a hill
                yield stage.put(GOAL_RING, raised(upwind, age * 6), 2.2 * swell(age), GOLD)
            yield from stage.beckon(upwind, GOLD)
        for number, age in stage.flock(21, 7.0):
            middle = part_way(upwind, self._tower, (_GUST_M * age - 3) / apart_m(upwind, self._tower))
            x, y, z = circling(middle, _LANES_M[number % len(_LANES_M)] * (0.3 + age), across)
            at = x, max(y, self.world.height_at(x, z)) + 1.0 + number % 3 * 1.4, z
            size = swell(age) * smooth((math.dist(at, stage.eye) - 2) / 5)  # none blocks the view
            yield stage.put(_STREAK, at, 1.3 * size, WHITE, turn_deg)
