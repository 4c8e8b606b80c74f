"""The giant's gifts: give it what it is looking at."""

import math
from collections.abc import Iterator
from functools import partial

from ...geometry.angles import shortest_turn
from ...geometry.points import Point, part_way, raised
from ...language import tr_later
from ...modelling.masonry import BARK, PALE
from ...modelling.shapes import Mesh, blob, box, join, lathe, place, post
from ...modelling.things import Thing
from ...modelling.trinkets import BRASS, BRIGHTS, RED, bell_mesh, trinket
from ..landmarks.giant import EYE, GIANT, InTheGiantsHand, eyes_of
from ..stage import circling
from ..uses import Noise
from .props import GOAL_RING, GOLD, PINK, STAND, STAND_M
from .stage import State, TaskStage
from .task import Task, TaskMove
from .yard import NoRoom, Yard, apart_m, spread

_WANTED = 3
_NOTHING = 0
_EYES_TURN = 0.6  # as a share of the angle, so that they stay in their sockets


def _apple() -> Mesh:
    return join(place(blob(0.4, 0.36, RED, 8, 3), (0, 0.36, 0)), post(0.04, 0.6, 0.92, BARK, 4))


def _toadstool() -> Mesh:
    return join(
        post(0.13, 0, 0.5, PALE), lathe([(0, 0.45), (0.5, 0.45), (0.3, 0.75), (0, 0.85)], 8, BRIGHTS[5])
    )


def _crown() -> Mesh:
    point = place(post(0.12, 0.25, 0.65, BRASS, 4, 0.1), (0.3, 0, 0))
    return join(post(0.4, 0, 0.28, BRASS, 8), *(place(point, turn_deg=turn) for turn in range(0, 360, 72)))


def _teapot() -> Mesh:
    blue = BRIGHTS[4]
    spout = place(post(0.09, 0, 0.5, blue, 5, 0.6), (0.28, 0.25, 0), lean_deg=50)
    handle = place(box(0.25, 0.2, 0.55, 0.08, PALE), (-0.42, 0, 0))
    return join(place(blob(0.38, 0.32, blue, 8, 3), (0, 0.32, 0)), post(0.08, 0.6, 0.76, PALE), spout, handle)


_GIFTS = tuple(
    map(trinket, (_apple, _toadstool, _crown, _teapot, lambda: place(bell_mesh(), (0, 0.8, 0), scale=0.7)))
)


class GiantsGifts(Task):
    """Its state is how many it has been given, and which is carried, counting from 1."""

    id = "gift"
    landmark = GIANT
    wish = tr_later("The giant is awake. What is it looking at?")
    hint = tr_later("Follow the sparkles from its eyes. Carry that thing to its open hand.")
    start = (0, _NOTHING)
    leads_the_way = True

    def __init__(self, yard: Yard) -> None:
        super().__init__(yard)
        self._palm = InTheGiantsHand(self.world, self.site).feet(0)
        if not yard.is_near_a_spot(self._palm, 2.5):
            raise NoRoom
        spots = [spot for spot in yard.between(5, 10, behind=True) if apart_m(spot, self._palm) > 6]
        self._stands = spread(spots, len(_GIFTS), 4.0)
        """It wants what is on the first few, in that order."""
        self._gifts = yard.dice.shuffled(_GIFTS)
        self.focus = self._palm

    @property
    def withheld(self) -> tuple[str, ...]:
        return (self.site.key_of("hand"),)

    def moves(self, state: State) -> Iterator[TaskMove]:
        given, held = state
        for number in range(given, len(_GIFTS)):
            if number + 1 != held:
                yield TaskMove(self._stands[number], (given, number + 1), tr_later("Pick it up"), Noise.CLACK)
        give = TaskMove(self._palm, (given + 1, _NOTHING), tr_later("Give it to the giant"), Noise.TUNE)
        if held == given + 1:
            yield give
        elif held:
            no = tr_later("The giant is looking at something else.")
            yield give._replace(after=(given, _NOTHING), noise=Noise.GUST, reply=no)

    def score(self, state: State) -> tuple[int, int]:
        return state[0], _WANTED

    def _place(self, stage: TaskStage, number: int, state: State) -> Point:
        given, held = state
        if number < given:
            return circling(self._palm, 0.7, number * math.tau / _WANTED)
        return stage.hand if number + 1 == held else raised(self._stands[number], STAND_M)

    def props(self, stage: TaskStage) -> Iterator[Thing]:
        given, held = stage.state
        for number, stand in enumerate(self._stands):
            yield stage.put(STAND, stand)
            at = stage.hopping(partial(self._place, stage, number))
            yield stage.put(
                self._gifts[number], at, 0.45 if number + 1 == held else 1.1, turn_deg=number * 70
            )
        if held == given + 1:
            yield from stage.beckon(self._palm, GOLD)
        seen = stage.hopping(self._gazed_at)
        if given < _WANTED:
            yield from stage.halo(seen, 0.8, PINK)
            yield stage.put(GOAL_RING, raised(seen, 0.3 * math.sin(stage.time_s * 2)), 0.75, PINK)
        for eye in eyes_of(self.site):
            turn_deg = shortest_turn(stage.toward(seen, eye)) * _EYES_TURN
            down_deg = math.degrees(math.atan2(eye[1] - seen[1], apart_m(eye, seen))) * _EYES_TURN
            yield stage.put(EYE, eye, 0.8, turn_deg=turn_deg, pitch_deg=down_deg)
            for _, age in stage.flock(12 if given < _WANTED else 0, 6.0):  # they crowd where they land
                yield stage.spark(part_way(seen, eye, (1 - age) ** 1.5), 0.15, PINK)

    def _gazed_at(self, state: State) -> Point:
        """What it wants, and then its own hand."""
        given, held = state
        wants_more = given < _WANTED and held != given + 1
        return raised(self._stands[given] if wants_more else self._palm, 1.5)
