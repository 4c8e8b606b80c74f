"""The lake's lanterns: each one that you touch changes its neighbours too."""

from collections.abc import Iterator
from itertools import pairwise
from operator import itemgetter

from ...geometry.points import part_way, raised
from ...language import tr_later
from ...modelling.masonry import DARK, LAMP
from ...modelling.things import Thing
from ...modelling.trinkets import FLAME, HANDLE_POST, PEBBLE
from ..landmarks.lake import LAKE, PAPER_LANTERN
from ..stage import cord
from ..uses import Noise
from .props import GOLD
from .stage import State, TaskStage
from .task import Task, TaskMove
from .yard import Yard

_LANTERNS = 5
_REACH_M = 6.5  # from where the whole row shows
_TOUCHES = ((0, 2), (2, 4), (1, 2), (2, 3), (1, 3), (0, 2, 4), (0, 2, 3), (1, 2, 4))
"""Each of these, done to a row that is all alight, makes a puzzle that is not solved in one."""


def _touched(state: State, touched: int) -> State:
    return tuple(1 - lit if abs(number - touched) <= 1 else lit for number, lit in enumerate(state))


class LanternRow(Task):
    """Its state has a 1 for each lantern that is alight."""

    id = "lanterns"
    landmark = LAKE
    wish = tr_later("All five lanterns want to shine at once.")
    hint = tr_later("A lantern changes, and so do the ones beside it. You may have to put one out first.")

    def __init__(self, yard: Yard) -> None:
        super().__init__(yard)
        self._posts = yard.arc(_LANTERNS, 0.7, nearest_m=5)
        self.focus = self._posts[_LANTERNS // 2]
        self.start = (1,) * _LANTERNS
        for number in yard.dice.pick(_TOUCHES):
            self.start = _touched(self.start, number)

    def moves(self, state: State) -> Iterator[TaskMove]:
        for number, post in enumerate(self._posts):
            yield TaskMove(
                post,
                _touched(state, number),
                tr_later("Touch the lantern"),
                Noise.NOTE,
                number,
                reach_m=_REACH_M,
            )

    def score(self, state: State) -> tuple[int, int]:
        return sum(state), _LANTERNS

    def props(self, stage: TaskStage) -> Iterator[Thing]:
        tops = [raised(post, 1.2) for post in self._posts]
        for left, right in pairwise(tops):
            yield from cord(left, right)
        for number, post in enumerate(self._posts):
            lit = stage.eased(itemgetter(number))
            yield stage.put(HANDLE_POST, post)
            yield stage.put(PEBBLE, tops[number], 0.17, DARK)
            shade = part_way(DARK, LAMP, lit)
            yield stage.put(PAPER_LANTERN, raised(post, 1.45 + lit * 0.12), 0.45 + lit * 0.2, shade)
            yield stage.put(FLAME, raised(post, 1.85), lit * 0.5, GOLD, stage.time_s * 90)
