"""View: all that a renderer is told about one frame."""

import math
from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby
from typing import Any, TypeVar

from ..geometry.angles import direction_of
from ..geometry.points import Vector
from ..kinds.stage import NOTHING_USED, UsesSoFar
from ..play.abilities import Ability
from ..play.weather import FAIR, Weather

_TIME_LOOP_S = 7200
_LEVEL_DEG = 70.0  # while the top and bottom of the picture are within this, nothing behind the eye shows

Sight = TypeVar("Sight")


@dataclass(frozen=True)
class Camera:
    """An eye, on the axes of `world.world`."""

    x: float
    y: float
    z: float
    heading_deg: float = 0.0
    pitch_deg: float = 0.0
    """Positive looks up."""
    roll_deg: float = 0.0
    """Positive tips the head to the right."""
    fov_deg: float = 60.0
    """From the top of the picture to the bottom."""

    @cached_property
    def axes(self) -> list[Vector]:
        """The unit vectors right, up and forward."""
        heading, pitch, roll = map(math.radians, (self.heading_deg, self.pitch_deg, self.roll_deg))
        sin_h = math.sin(heading)
        cos_h = math.cos(heading)
        sin_p = math.sin(pitch)
        cos_p = math.cos(pitch)

        def blend(right: float, up: float) -> Vector:
            return cos_h * right - sin_h * sin_p * up, cos_p * up, sin_h * right + cos_h * sin_p * up

        sin_r, cos_r = math.sin(roll), math.cos(roll)
        return [blend(cos_r, -sin_r), blend(sin_r, cos_r), (sin_h * cos_p, sin_p, -cos_h * cos_p)]

    @cached_property
    def front(self) -> tuple[float, float]:
        """The level direction, east and south, behind which nothing shows; or (0, 0) if it sees behind."""
        sees_behind = abs(self.pitch_deg) + abs(self.roll_deg) * 2 + self.fov_deg / 2 > _LEVEL_DEG
        return (0.0, 0.0) if sees_behind else direction_of(self.heading_deg)


@dataclass(frozen=True)
class View:
    camera: Camera
    hour: float
    """From 0 to 24. The sun rises in the east at 6:00 and sets in the west at 19:00."""
    time_s: float = 0.0
    """Drives waves, wind, clouds and flames. Equal views give equal pictures."""
    lit: frozenset[int] = frozenset()
    """Indices into `World.landmarks`."""
    found: frozenset[int] = frozenset()
    """Indices into `World.finds` of those already picked up."""
    flare: tuple[int, float] | None = None
    """The beacon that was lit last, and how many seconds ago."""
    glider: float = 0.0
    """How far the glider overhead is open, from 0 to 1."""
    weather: Weather = FAIR
    sights: tuple[object, ...] = ()
    """What the game's interactions have in view: Things, and records that sources turn into Things."""
    climb: float | None = None
    """While climbing, the metres climbed so far."""
    abilities: frozenset[Ability] = frozenset()
    finale_s: float | None = None
    """Seconds since the last beacon was lit. With None, the far shore shows no light."""

    def all_of(self, kind: type[Sight]) -> list[Sight]:
        """Those of its sights that are of just this type."""
        return self._by_type[kind]

    @cached_property
    def _by_type(self) -> dict[type, list[Any]]:
        by_type: dict[type, list[Any]] = defaultdict(list)
        for kind, sights in groupby(self.sights, type):
            by_type[kind] += sights
        return by_type

    @property
    def uses(self) -> UsesSoFar:
        return (self._by_type[UsesSoFar] or [NOTHING_USED])[0]

    def may_show(self, x: float, z: float, reach_m: float, range_m: float) -> bool:
        """Whether (x, z) is in range, and anything within `reach_m` of it may be before the eye."""
        camera = self.camera
        east, south = x - camera.x, z - camera.z
        ahead_east, ahead_south = camera.front
        is_ahead = east * ahead_east + south * ahead_south > -reach_m
        return is_ahead and east * east + south * south < range_m * range_m

    @property
    def looped_time_s(self) -> float:
        """Small enough to stay precise as a float32."""
        return self.time_s % _TIME_LOOP_S
