"""Spiral: a monument's stair where it stands in the world. It holds a walker, and its rail keeps them on."""

import math

from ...geometry.angles import direction_of, heading_deg_of
from ...geometry.points import Point
from ...world.world import EYE_M, World
from ..site import Site
from .stairs import LANDING_DEG, Stair

_STEP_UP_M = 0.4
_INSIDE_THE_RAIL_M = 0.35
_RAIL_M = 0.8  # a jump clears it
_RAIL_FROM_M = 1.2  # nearer the ground than this, the stair can be stepped on to and off
_NUDGE_M = 0.14  # in a tick, which is more than a runner's step
_A_FEW_STEPS_DEG = 40.0
_CLEAR_OF_IT_M = 2.0


class Spiral:
    def __init__(self, world: World, site: Site, stair: Stair) -> None:
        self._world = world
        self._site = site
        self._stair = stair
        self.x, _, self.z = site.at(self._stair.ahead_m)
        self.outer_m = stair.outer_m
        self.foot_deg = 0.0
        """The angle at which it comes out of the ground."""
        while self.foot_deg > self._stair.lowest_deg:
            x, y, z = self.point(self.foot_deg)
            if y <= world.height_at(x, z):
                break
            self.foot_deg -= 5

    def point(self, angle_deg: float, inside_the_edge_m: float = 0.85) -> Point:
        east, south = direction_of(self._site.heading_deg + angle_deg)
        radius_m = self._stair.outer_m - inside_the_edge_m
        y = self._site.y + self._stair.height_m(angle_deg)
        return self.x + east * radius_m, y, self.z + south * radius_m

    def _tread_below(self, x: float, y: float, z: float) -> float:
        """The height of the highest turn at this bearing that is no higher than `y`."""
        bearing_deg = heading_deg_of(x - self.x, z - self.z) - self._site.heading_deg
        angle_deg = LANDING_DEG - (LANDING_DEG - bearing_deg) % 360
        while angle_deg >= self._stair.lowest_deg:
            if (height_m := self._site.y + self._stair.height_m(angle_deg)) <= y:
                return height_m
            angle_deg -= 360
        return -math.inf

    def floor(self, x: float, y: float, z: float) -> float:
        if math.hypot(x - self.x, z - self.z) > self._stair.outer_m:
            return -math.inf
        return self._tread_below(x, y + _STEP_UP_M, z)

    def way_down(self, x: float, y: float, z: float) -> tuple[float, float] | None:
        """For someone on the stair: a few steps down it, or off its side where the rail has ended."""
        tread_m = self.floor(x, y, z)
        above_the_ground_m = tread_m - self._world.height_at(x, z)
        if above_the_ground_m <= 0 or y - tread_m > EYE_M:
            return None
        angle_deg = heading_deg_of(x - self.x, z - self.z) - self._site.heading_deg
        if above_the_ground_m > _RAIL_FROM_M:
            return self.point(angle_deg - _A_FEW_STEPS_DEG)[::2]
        return self.point(angle_deg, -_CLEAR_OF_IT_M)[::2]

    def guide(self, x: float, y: float, z: float) -> tuple[float, float]:
        """Keep someone on the stair inside its rail, and the head of someone beside it out of its treads."""
        radius_m = math.hypot(x - self.x, z - self.z)
        outer_m = self._stair.outer_m
        if not 0 < radius_m < outer_m + 0.2:
            return x, z
        tread_m = self._tread_below(x, y + EYE_M + 0.1, z)
        if tread_m > y + _STEP_UP_M:
            wanted_m = min(radius_m + _NUDGE_M, outer_m + 0.2)
        elif y - tread_m < _RAIL_M and tread_m > self._world.height_at(x, z) + _RAIL_FROM_M:
            wanted_m = max(min(radius_m, outer_m - _INSIDE_THE_RAIL_M), radius_m - _NUDGE_M)
        else:
            return x, z
        share = wanted_m / radius_m
        return self.x + (x - self.x) * share, self.z + (z - self.z) * share
