"""TaskStage: what the look of a task is written with."""

import math
from collections.abc import Callable, Iterator

from ...geometry.angles import direction_of, heading_deg_of, shortest_turn
from ...geometry.easing import smooth
from ...geometry.points import Point, part_way, raised
from ...modelling.palette import Colour
from ...modelling.things import Thing
from ...modelling.trinkets import SPARK
from ..stage import SiteStage, circling, swell
from .props import ARROW

State = tuple[int, ...]

MOVING_S = 0.6
"""A piece takes this long to get to its new place."""
_HELD_AT_M = (1.4, 0.62, -0.45)  # ahead of the eye, to its right and above it
_SHAKING_S = 0.8
_WIDEST_SPARK = 0.02  # in radians
_IN_VIEW_DEG, _BECKONING_DEG = 34.0, 22.0  # from the middle of the view
_BECKONING_M = 2.5


class TaskStage(SiteStage):
    """All of these are set for each frame."""

    state: State = ()
    before: State = ()
    """As it was before the last move."""
    since_s = math.inf
    """Since the last move."""
    watched_s = 0.0
    """Since the player came."""
    moved_at: Point | None = None
    """The spot of the last move."""
    chosen: Point | None = None
    """The spot of the move that the use button would make."""
    eye: Point = (0.0, 0.0, 0.0)
    gaze_deg = 0.0

    @property
    def hand(self) -> Point:
        """Where something that is carried shows."""
        ahead_m, right_m, up_m = _HELD_AT_M
        east, south = direction_of(self.gaze_deg)
        x, y, z = self.eye
        return x + east * ahead_m - south * right_m, y + up_m, z + south * ahead_m + east * right_m

    def toward(self, start: Point, end: Point) -> float:
        """The `turn_deg` that makes a thing at `start` face `end`."""
        return heading_deg_of(end[0] - start[0], end[2] - start[2]) - self.site.heading_deg

    def off_gaze_deg(self, point: Point) -> float:
        """How far to the right of the player's gaze it lies."""
        return shortest_turn(self.toward(self.eye, point) + self.site.heading_deg - self.gaze_deg)

    def beckon(self, point: Point, colour: Colour) -> Iterator[Thing]:
        """While something that is wanted is out of view, an arrow shows which way to turn."""
        off_deg = self.off_gaze_deg(point)
        if self.watched_s and (size := smooth((abs(off_deg) - _IN_VIEW_DEG) / 10)):
            aside_deg = math.copysign(_BECKONING_DEG + math.sin(self.time_s * 4), off_deg)
            at = circling(self.eye, _BECKONING_M, math.radians(self.gaze_deg + aside_deg))
            turn_deg = self.gaze_deg + math.copysign(90, off_deg) - self.site.heading_deg
            yield self.put(ARROW, at, 0.26 * size, colour, turn_deg, pitch_deg=90)

    def eased(self, value_in: Callable[[State], float], seconds: float = MOVING_S) -> float:
        """A number that follows from the state, on its way from what it was."""
        now = value_in(self.state)
        if self.since_s >= seconds:
            return now
        return now + (value_in(self.before) - now) * smooth(1 - self.since_s / seconds)

    def hopping(self, place_in: Callable[[State], Point], seconds: float = MOVING_S) -> Point:
        """A place that follows from the state, on an arc from where it was."""
        now = place_in(self.state)
        if self.since_s >= seconds:
            return now
        was, share = place_in(self.before), smooth(self.since_s / seconds)
        return raised(part_way(was, now, share), math.dist(was, now) * share * (1 - share))

    def emphasis(self, spot: Point) -> float:
        """A scale that picks out the chosen one of a row."""
        return 1.35 if spot == self.chosen else 1.0

    def shake_deg(self, spot: Point) -> float:
        """What was used to no effect shakes its head."""
        if spot != self.moved_at or self.state != self.before or self.since_s > _SHAKING_S:
            return 0.0
        return 14 * math.sin(self.since_s * 20) * (1 - self.since_s / _SHAKING_S)

    def spark(self, at: Point, size_m: float, colour: Colour) -> Thing:
        """It dwindles as it comes near the eye, and so never blocks the view."""
        return self.put(SPARK, at, min(size_m, math.dist(at, self.eye) * _WIDEST_SPARK), colour)

    def stream(self, start: Point, end: Point, count: int, size_m: float, colour: Colour) -> Iterator[Thing]:
        """Sparks that drift from one place to another."""
        for _, age in self.flock(count, 5.0):
            yield self.spark(part_way(start, end, age), size_m * swell(age), colour)

    def halo(self, middle: Point, radius_m: float, colour: Colour) -> Iterator[Thing]:
        """It marks a part that is right."""
        for number in range(5):
            at = circling(middle, radius_m, self.time_s * 1.5 + number * math.tau / 5)
            yield self.spark(at, 0.04 + radius_m * 0.06, colour)
