"""TaskView: the things of one task, with the sign over its beacon and the fireflies that guide the player."""

import math
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ...geometry.easing import clamp, smooth
from ...geometry.points import Point, part_way, raised
from ...kinds.landmarks.pillars import BEACON
from ...kinds.stage import GOLDEN_TURN, circling
from ...kinds.tasks.props import ARROW, GOAL_RING, GOLD, PINK, QUESTION_MARK
from ...kinds.tasks.stage import State, TaskStage
from ...kinds.tasks.task import Task, TaskMove
from ...kinds.tasks.yard import apart_m
from ...modelling.shapes import WHITE
from ...modelling.things import Thing
from ..command import TICK_S

_FIREFLIES = 7
_STAYING_S, _SHRINKING_S = 5.0, 1.5  # the props, once the beacon burns
_GROWING_M = 15.0  # they grow over this last part of their range
_AT_THE_BEACON_M = 5.0
_RING_UP_M = (0.8, 1.5)
_RING_BEYOND_M = 1.2  # any nearer, and it would fill the view
_RING_DIP = 0.17  # below the eye, for each metre away: any lower, and the words would hide it
_ARROW_ABOVE_M = 1.9
_ARROW_FULL_SIZE_M = 14.0  # from farther off it is larger, so that it still shows


class Guidance(NamedTuple):
    chosen: Point | None = None
    """What the use button would use."""
    arrow: Point | None = None
    looked_at: Point | None = None
    looked_share: float = 0.0
    is_helped: bool = False
    kindled: float = 0.0
    """From 0 to 1, as the spark flies from the last move to the beacon."""


class TaskView:
    NEAR_M = 60.0

    def __init__(self, task: Task) -> None:
        self.task = task
        self.away_m = math.inf
        self.came_at_ticks = math.inf
        self.lit_at_ticks = 0
        """0 until then, and again once its props have gone."""
        self.far_things: list[Thing] | None = None
        """All that shows from beyond NEAR_M, as it was last seen."""
        self._stage = TaskStage(task.world, task.site)
        self._moved_at_ticks = -math.inf

    def moved(self, before: State, move: TaskMove, ticks: int) -> None:
        self._stage.before = before
        self._stage.moved_at = move.spot
        self._moved_at_ticks = ticks

    def things(
        self, state: State, ticks: float, eye: Point, gaze_deg: float, guidance: Guidance
    ) -> list[object]:
        stage, task = self._stage, self.task
        stage.time_s = ticks * TICK_S
        stage.since_s = max(ticks - self._moved_at_ticks, 0.0) * TICK_S
        stage.watched_s = max(ticks - self.came_at_ticks, 0.0) * TICK_S
        stage.state, stage.before = state, stage.before or state
        stage.eye, stage.gaze_deg, stage.chosen = eye, gaze_deg, guidance.chosen
        if self.lit_at_ticks:
            size = 1 - smooth(((ticks - self.lit_at_ticks) * TICK_S - _STAYING_S) / _SHRINKING_S)
            self.far_things = []
            self.lit_at_ticks = self.lit_at_ticks if size else 0
            return _shrunk(task.props(stage), size)
        self.far_things = list(task.monument(stage))
        if (size := smooth((self.NEAR_M - self.away_m) / _GROWING_M)) == 0:
            return [*self.far_things]
        return [*self.far_things, *_shrunk((*task.props(stage), *self._guides(guidance)), size)]

    def _guides(self, guidance: Guidance) -> Iterator[Thing]:
        stage, task = self._stage, self.task
        bowl = task.site.at(0, 0, BEACON.height_m)
        asks = 1 - smooth(guidance.kindled * 3)
        over = raised(bowl, 0.7 + 0.08 * math.sin(stage.time_s * 2))
        yield stage.put(QUESTION_MARK, over, asks, PINK, stage.toward(bowl, stage.eye))
        swarm = raised(bowl, 1.0)
        if stage.moved_at and (guidance.is_helped or guidance.kindled):
            swarm = part_way(raised(stage.moved_at, 1.6), swarm, smooth(guidance.kindled * 1.3))
        for number in range(_FIREFLIES):
            angle = number * GOLDEN_TURN + stage.time_s * (0.8 + number % 3 * 0.3)
            at = circling(swarm, 0.9 * (1 - guidance.kindled), angle, 0.3 * math.sin(angle * 1.7))
            yield stage.spark(at, 0.045 + guidance.kindled * 0.15, GOLD)
        if stage.state == task.start and not task.leads_the_way:
            yield from stage.stream(raised(bowl, 0.6), raised(task.focus, 1.3), 9, 0.08, GOLD)
            if apart_m(stage.eye, bowl) < _AT_THE_BEACON_M and not guidance.chosen:
                yield from stage.beckon(task.focus, GOLD)
        if guidance.chosen and (away_m := apart_m(guidance.chosen, stage.eye)) > _RING_BEYOND_M:
            clear_m = stage.eye[1] - guidance.chosen[1] - away_m * _RING_DIP
            yield stage.put(GOAL_RING, raised(guidance.chosen, clamp(clear_m, *_RING_UP_M)), 0.48, WHITE)
        if guidance.arrow:
            size = max(math.dist(guidance.arrow, stage.eye) / _ARROW_FULL_SIZE_M, 0.6)
            up_m = _ARROW_ABOVE_M * max(size, 1) + 0.25 * size * (1 + math.sin(stage.time_s * 4))
            yield stage.put(ARROW, raised(guidance.arrow, up_m), size, GOLD, stage.time_s * 60)
        if guidance.looked_at:  # a ring closes on what is being looked at
            at = part_way(stage.eye, guidance.looked_at, 0.8)
            radius_m = math.dist(at, stage.eye) * (0.2 - 0.13 * guidance.looked_share)
            tilt_deg = math.degrees(math.atan2(apart_m(at, stage.eye), at[1] - stage.eye[1]))
            yield stage.put(GOAL_RING, at, radius_m, GOLD, stage.toward(at, stage.eye), pitch_deg=tilt_deg)


def _shrunk(sights: Iterable[object], size: float) -> list[object]:
    if size == 1:
        return list(sights)
    return [each._replace(scale=each.scale * size + 1e-3) for each in sights if isinstance(each, Thing)]
