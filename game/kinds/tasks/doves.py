"""The ruin's bell: follow the doves to its lost clapper, and hang that up again."""

import math
from collections.abc import Iterator

from ...geometry.points import Point, part_way, raised
from ...language import tr_later
from ...modelling.shapes import WHITE, blob, join, place, post
from ...modelling.things import Thing
from ...modelling.trinkets import BRASS, HANDLE_POST, PETAL, trinket
from ..landmarks.handles import HANDLE
from ..landmarks.ruin import DOVE, RUIN
from ..stage import GOLDEN_TURN, circling
from ..uses import Noise
from .props import GOLD
from .stage import State, TaskStage
from .task import Task, TaskMove
from .yard import NoRoom, Yard, apart_m

_PERCHES_M = ((9, 12), (13, 18), (16, 22), (20, 26))  # from the beacon
_FLIGHT_M = (11, 20)
_FLIGHT_S = 3.5
_LAST = len(_PERCHES_M) - 1
_CARRIED, _HUNG = _LAST + 1, _LAST + 2
_CLAPPER = trinket(lambda: join(post(0.05, 0.2, 1, BRASS), place(blob(0.2, 0.2, BRASS), (0, 0.2, 0))))


class Doves(Task):
    """Its state is the perch that the doves have got to; then the clapper is carried, and then hung."""

    id = "doves"
    landmark = RUIN
    wish = tr_later("A piece of the bell is missing. The doves know where it is.")
    hint = tr_later("Keep walking up to the doves. Then take the piece to the bell's rope.")
    start = (0,)

    def __init__(self, yard: Yard) -> None:
        super().__init__(yard)
        self._rope = self.site.on_the_ground(self.world, *HANDLE)
        self._perches: list[Point] = []
        least_m, most_m = _FLIGHT_M
        for nearest_m, farthest_m in _PERCHES_M:
            spots = yard.between(nearest_m, farthest_m)
            if self._perches:
                spots = [spot for spot in spots if least_m < apart_m(spot, self._perches[-1]) < most_m]
            if not spots:
                raise NoRoom
            self._perches.append(spots[0])
        if not yard.is_near_a_spot(self._rope, 2.0):
            raise NoRoom
        self.focus = self._perches[0]

    def moves(self, state: State) -> Iterator[TaskMove]:
        (step,) = state
        if step == _CARRIED:
            yield TaskMove(self._rope, (_HUNG,), tr_later("Mend the bell"), Noise.CLACK)
            return
        silent = tr_later("Not a sound. A piece is missing.")
        yield TaskMove(self._rope, state, tr_later("Ring the bell"), Noise.CREAK, reply=silent)
        if step == _LAST:
            yield TaskMove(self._perches[step], (_CARRIED,), tr_later("Pick it up"), Noise.CLACK)
        else:
            yield TaskMove(self._perches[step], (step + 1,), noise=Noise.GUST, reach_m=4.5)

    def score(self, state: State) -> tuple[int, int]:
        return state[0], _HUNG

    def _perch(self, state: State) -> Point:
        return self._perches[state[0]] if state[0] <= _LAST else self._rope

    def props(self, stage: TaskStage) -> Iterator[Thing]:
        (step,) = stage.state
        yield stage.put(HANDLE_POST, self._rope, roll_deg=stage.shake_deg(self._rope))
        flock = stage.hopping(self._perch, _FLIGHT_S)
        for number in range(8):
            angle = number * GOLDEN_TURN + stage.time_s * 1.2
            at = circling(flock, 1.4 + number % 3 * 0.7, angle, 1.9 + number * 0.22)
            turn_deg = math.degrees(angle) + 90 - self.site.heading_deg
            beat = 0.5 + 0.49 * math.sin(stage.time_s * 11 + number)
            yield stage.put(DOVE, at, 1.7, turn_deg=turn_deg, pose=beat, roll_deg=25)
        if step:  # feathers hang along their way, for whoever did not see them go
            yield from stage.beckon(flock, GOLD)
            for number in range(1, 9):
                x, _, z = part_way(self._perch((step - 1,)), flock, number / 9)
                at = x, self.world.height_at(x, z) + 1.3 + 0.2 * math.sin(stage.time_s * 2 + number), z
                yield stage.put(PETAL, at, 0.13, WHITE, stage.time_s * 70 + number * 40, roll_deg=number * 50)
        if step == _LAST:
            yield stage.put(_CLAPPER, raised(self._perches[_LAST], 0.3), 1.2, roll_deg=20)
            yield from stage.halo(raised(self._perches[_LAST], 0.9), 0.7, GOLD)
        elif step == _CARRIED:
            yield stage.put(_CLAPPER, stage.hand, 0.5)
            yield from stage.halo(raised(self._rope, 1.2), 0.7, GOLD)
