"""The summit's cairn: move three stones to the flag, and never put a large one on a small one."""

from collections.abc import Iterator
from functools import partial

from ...geometry.points import Point, raised
from ...language import tr_later
from ...modelling.shapes import WHITE, lathe, weathered
from ...modelling.things import Thing
from ...modelling.trinkets import BRIGHTS, tinted, trinket
from ..landmarks.summit import SUMMIT
from ..uses import Noise
from .props import GOAL_RING, GOLD, STAND, STAND_M
from .stage import State, TaskStage
from .task import Task, TaskMove, changed
from .yard import Yard

_RADII_M = (0.58, 0.44, 0.3)
_COLOURS = (BRIGHTS[0], BRIGHTS[3], BRIGHTS[5])  # none is that of the rings or the sea
_THICK = 0.7  # as a share of a stone's radius
_STANDS = 3
_HELD = _STANDS
_HELD_SCALE = 0.42
_STARTS = ((1, 1, 1), (1, 1, 0), (1, 1, 2), (1, 0, 0), (1, 0, 1), (1, 0, 2), (1, 2, 0), (1, 2, 1))
"""With the goal as stand 0. Each takes five to seven carries."""
_STONE = trinket(
    lambda: tinted(weathered(lathe([(0, 0), (0.85, 0), (1, 0.25), (0.85, _THICK), (0, _THICK)], 9, WHITE)))
)


class StoneStack(Task):
    """Its state is the stand that each stone is on, from the largest to the smallest."""

    id = "cairn"
    landmark = SUMMIT
    wish = tr_later("Stack all three stones inside the golden rings.")
    hint = tr_later("The biggest stone must go there first. Park the small ones on the spare stand.")

    def __init__(self, yard: Yard) -> None:
        super().__init__(yard)
        stands = yard.stands(_STANDS, 1.6, nearest_m=4)
        self.focus = stands[1]
        self._stands = yard.dice.shuffled(stands)
        self.start = yard.dice.pick(_STARTS)

    def moves(self, state: State) -> Iterator[TaskMove]:
        for number, stand in enumerate(self._stands):
            top = max((stone for stone, place in enumerate(state) if place == number), default=-1)
            if _HELD in state:
                held = state.index(_HELD)
                put = TaskMove(
                    stand, changed(state, held, number), tr_later("Put the stone down"), Noise.CLACK
                )
                too_big = tr_later("A big stone would wobble on a smaller one.")
                yield put if held > top else put._replace(after=state, reply=too_big)
            elif top >= 0:
                yield TaskMove(stand, changed(state, top, _HELD), tr_later("Lift the stone"), Noise.CLACK)

    def score(self, state: State) -> tuple[int, int]:
        return next((stone for stone, place in enumerate(state) if place), len(state)), len(state)

    def _place(self, stage: TaskStage, stone: int, state: State) -> Point:
        if state[stone] == _HELD:
            return stage.hand
        below_m = sum(_RADII_M[other] * _THICK for other in range(stone) if state[other] == state[stone])
        return raised(self._stands[state[stone]], STAND_M + below_m)

    def props(self, stage: TaskStage) -> Iterator[Thing]:
        for stand in self._stands:
            yield stage.put(STAND, stand, roll_deg=stage.shake_deg(stand) / 3)
        for stone, radius_m in enumerate(_RADII_M):
            scale = radius_m * (_HELD_SCALE if stage.state[stone] == _HELD else 1)
            yield stage.put(_STONE, stage.hopping(partial(self._place, stage, stone)), scale, _COLOURS[stone])
            ring = raised(self._place(stage, stone, (0, 0, 0)), radius_m * _THICK / 2)
            yield stage.put(GOAL_RING, ring, radius_m + 0.08, GOLD)
