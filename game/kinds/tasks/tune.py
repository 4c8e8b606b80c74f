"""The stones' tune: a light plays it, and you play it back."""

import math
from collections.abc import Iterator

from ...geometry.easing import smooth
from ...geometry.points import Point, part_way, raised
from ...language import tr_later
from ...modelling.palette import rgb
from ...modelling.things import Thing
from ...modelling.trinkets import SPARK
from ..landmarks.stone_circle import STONE_CIRCLE
from ..stage import circling, swell
from ..uses import Noise
from .props import GOAL_RING, GOLD
from .stage import State, TaskStage
from .task import Task, TaskMove
from .yard import NoRoom, Yard

_NOTES = 5
_NOTE_S = 2.2
_REST_NOTES = 2  # the light waits this long before it begins again
_FLYING_SHARE = 0.6  # of a note
_INSIDE = 0.8  # of the way to a stone, where its lights hang
_BESIDE_M = 3.6  # from there, which takes in every side of the stone
_ROUND_S = (_NOTES + _REST_NOTES) * _NOTE_S
_VIOLET = rgb("7a2cff")


class Tune(Task):
    """Its state is how many notes have been played."""

    id = "tune"
    landmark = STONE_CIRCLE
    wish = tr_later("The light is playing a tune. Can you play it back?")
    hint = tr_later("Ring the stone where the light leaves one dot, then the one with two, and so on.")
    start = (0,)

    def __init__(self, yard: Yard) -> None:
        super().__init__(yard)
        self._stones = [
            self.site.on_the_ground(self.world, stone.ahead_m * _INSIDE, stone.right_m * _INSIDE)
            for stone in STONE_CIRCLE.pillars
        ]
        free = [number for number, stone in enumerate(self._stones) if yard.is_near_a_spot(stone, 1.5)]
        if len(free) < _NOTES:
            raise NoRoom
        self._tune = yard.dice.shuffled(free)[:_NOTES]
        self.focus = self._stones[self._tune[0]]

    @property
    def withheld(self) -> tuple[str, ...]:
        return *super().withheld, self.site.id

    def moves(self, state: State) -> Iterator[TaskMove]:
        (played,) = state
        for number, stone in enumerate(self._stones):
            ring = TaskMove(stone, state, tr_later("Ring the stone"), Noise.NOTE, number, beside_m=_BESIDE_M)
            if number == self._tune[played]:
                yield ring._replace(after=(played + 1,))
            else:
                yield ring._replace(reply=tr_later("That is not the next note. Watch the light."))

    def score(self, state: State) -> tuple[int, int]:
        return state[0], _NOTES

    @staticmethod
    def _beat(time_s: float) -> float:
        return time_s / _NOTE_S % (_NOTES + _REST_NOTES)

    def note_at(self, from_s: float, until_s: float) -> int | None:
        early_s = _FLYING_SHARE * _NOTE_S
        was, now = int(self._beat(from_s - early_s)), int(self._beat(until_s - early_s))
        return self._tune[now] if now != was and now < _NOTES else None

    def _light_at(self, beat: float) -> Point:
        """It rests at the last stone."""
        leg = min(int(max(beat, 0)), _NOTES - 1)
        start, end = self._stones[self._tune[leg - 1]], self._stones[self._tune[leg]]
        return raised(part_way(start, end, smooth((beat - leg) / _FLYING_SHARE)), 2.9)

    def _count_size(self, stage: TaskStage, order: int) -> float:
        """A stone's dots come when the player first sees the light reach it, and then stay."""
        left_s = (stage.time_s - (order + _FLYING_SHARE) * _NOTE_S) % _ROUND_S
        if stage.watched_s >= left_s + _ROUND_S:
            return 1.0
        return smooth(left_s * 3) if stage.watched_s >= left_s else 0.0

    def props(self, stage: TaskStage) -> Iterator[Thing]:
        beat = self._beat(stage.time_s)
        for late in range(0 if self.is_done(stage.state) else 7):
            yield stage.put(
                SPARK, self._light_at(beat - late * 0.04), 0.42 - late * 0.05, _VIOLET, beat * 200
            )
        if stage.moved_at and stage.since_s < 1:  # the stone that has just been rung
            yield stage.put(
                GOAL_RING, raised(stage.moved_at, 1 + stage.since_s * 3), swell(stage.since_s), _VIOLET
            )
        for order, number in enumerate(self._tune):
            stone = self._stones[number]
            is_played = order < stage.state[0]
            if is_played:
                yield stage.put(GOAL_RING, raised(stone, 1.3), 0.7, GOLD)
            if size := 1.0 if is_played else self._count_size(stage, order):
                across = stage.toward(stone, stage.eye) + self.site.heading_deg + 90
                for dot in range(order + 1):
                    at = circling(stone, (dot - order / 2) * 0.5, math.radians(across), 2.0)
                    yield stage.put(SPARK, at, 0.22 * size, GOLD if is_played else _VIOLET)
