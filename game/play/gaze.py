"""Gaze: tips the player's head toward whoever they are dealing with, and back again afterwards."""

import math

from ..geometry.easing import clamp, ease
from ..geometry.points import Point
from ..world.world import EYE_M
from .body import Body
from .command import Command

_TIPPING_TICKS = 45
_TIPPING_SHARE = 0.08  # of what is left, in each tick
_MOST_PITCH_DEG = 35.0


class Gaze:
    """It gives way for good as soon as the player looks up or down."""

    def __init__(self, body: Body) -> None:
        self._body = body
        self._was_deg: float | None = None
        self._wanted_deg = 0.0
        self._ticks_left = 0

    def look_at(self, point: Point) -> None:
        body = self._body
        x, y, z = point
        pitch_deg = math.degrees(math.atan2(y - body.y - EYE_M, body.away_m(x, z)))
        if self._was_deg is None:
            self._was_deg = body.pitch_deg
        self._wanted_deg = clamp(pitch_deg, -_MOST_PITCH_DEG, _MOST_PITCH_DEG)
        self._ticks_left = _TIPPING_TICKS

    def look_back(self) -> None:
        if self._was_deg is not None:
            self._wanted_deg, self._was_deg = self._was_deg, None
            self._ticks_left = _TIPPING_TICKS

    def let_go(self) -> None:
        self._was_deg = None
        self._ticks_left = 0

    def step(self, command: Command) -> None:
        if command.pitch_deg:
            self.let_go()
        elif self._ticks_left:
            self._ticks_left -= 1
            self._body.pitch_deg = ease(self._body.pitch_deg, self._wanted_deg, _TIPPING_SHARE)
