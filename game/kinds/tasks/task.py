"""Task: a puzzle or a deed that lights a beacon. It is a few states, and the moves between them.

A kind says only which moves each state has, and how it looks. Hints, help and saving follow from that.
"""

from collections.abc import Iterable
from functools import cached_property
from typing import ClassVar, NamedTuple

from ...geometry.points import Point
from ...modelling.things import Thing
from ..landmarks.kind import LandmarkKind
from ..uses import Noise
from .stage import State, TaskStage
from .yard import Yard

_HEADROOM_M = 2.5


class TaskMove(NamedTuple):
    """It is made with the use button if it has `words`, by looking if it has `look_at`, or else by coming."""

    spot: Point
    after: State
    words: str = ""
    """This and `reply` are marked with `tr_later`."""
    noise: Noise | None = None
    note: int = 0
    reply: str = ""
    """Says why it did not work, or what has changed."""
    reach_m: float = 4.6
    beside_m: float = 0.9
    """From this near, it is offered whichever way the player faces."""
    look_at: Point | None = None
    within_deg: float = 10.0
    any_pitch: bool = False
    """Only the heading of the look counts."""
    at_the_telescope: bool = False


class Task:
    id: ClassVar[str]
    """Saves and `info --json` know it by this."""
    landmark: ClassVar[LandmarkKind]
    wish: ClassVar[str]
    """The one line that the player reads on coming. This and `hint` are marked with `tr_later`."""
    hint: ClassVar[str]
    start: State
    focus: Point
    """Fireflies lead here from the beacon, unless the task `leads_the_way` itself."""
    leads_the_way: ClassVar[bool] = False

    def __init__(self, yard: Yard) -> None:
        """Lay it out, with the same bits everywhere. Raises NoRoom where it does not fit."""
        self.world = yard.world
        self.site = yard.site

    def moves(self, state: State) -> Iterable[TaskMove]:
        raise NotImplementedError

    def score(self, state: State) -> tuple[int, int]:
        """How many parts are right, and how many there are. With all of them right, it is done."""
        raise NotImplementedError

    def props(self, stage: TaskStage) -> Iterable[object]:
        """What to draw from nearby. They shrink away once the beacon burns."""
        raise NotImplementedError

    def monument(self, stage: TaskStage) -> Iterable[Thing]:
        """The landmark's own moving parts, where `withheld` hides them. These show from any distance."""
        return ()

    def note_at(self, from_s: float, until_s: float) -> int | None:
        """A note that it plays by itself between these times."""
        return None

    def pointer(self, move: TaskMove, feet: Point) -> Point:
        """Where the arrow stands that shows a move to someone who is stuck."""
        return move.spot

    @cached_property
    def finale(self) -> tuple[str, ...]:
        """The landmark's uses that are set going when it is done."""
        return tuple(use.name for use in self.landmark.uses if use.ride is None)

    @property
    def withheld(self) -> tuple[str, ...]:
        """Until then, these uses are not offered or drawn. The site's own id hides its animation too."""
        return tuple(map(self.site.key_of, self.finale))

    @cached_property
    def places(self) -> set[tuple[int, int]]:
        """Where it has something on the ground, to the nearest metre east and south. Onlookers keep off."""
        stage = TaskStage(self.world, self.site)
        stage.state = stage.before = self.start
        points = [(each.x, each.y, each.z) for each in self.props(stage) if isinstance(each, Thing)]
        points += [move.spot for move in self.moves(self.start)]
        return {(round(x), round(z)) for x, y, z in points if y < self.world.height_at(x, z) + _HEADROOM_M}

    def is_done(self, state: State) -> bool:
        right, parts = self.score(state)
        return right == parts

    @cached_property
    def moves_left(self) -> dict[State, int]:
        """For every state that can be reached: the fewest moves that finish it."""
        comes_from: dict[State, list[State]] = {self.start: []}
        reached = [self.start]
        for state in reached:
            for move in () if self.is_done(state) else self.moves(state):
                if move.after not in comes_from:
                    comes_from[move.after] = []
                    reached.append(move.after)
                comes_from[move.after].append(state)
        queue = list(filter(self.is_done, reached))
        left = dict.fromkeys(queue, 0)
        for state in queue:
            for before in comes_from[state]:
                if before not in left:
                    left[before] = left[state] + 1
                    queue.append(before)
        return left

    def best_move(self, state: State) -> TaskMove:
        return min(self.moves(state), key=lambda move: self.moves_left[move.after])


def changed(state: State, index: int, value: int) -> State:
    return (*state[:index], value, *state[index + 1 :])
