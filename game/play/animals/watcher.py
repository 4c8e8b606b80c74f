"""Watcher: the player, as the animals know them."""

import math
from typing import NamedTuple

from ...geometry.angles import direction_of
from ...geometry.easing import ease
from ...world.world import EYE_M, World
from ..body import Body
from ..movement.walking import RUN_MPS, WALK_MPS
from ..obstacles import BODY_RADIUS_M, Obstacles
from .crowns import leaves_hide

WIDEST_VIEW_RADIANS = math.radians(78)
"""From the middle of the picture to its corner, on the widest screen."""
_NOISY_MPS = WALK_MPS + (RUN_MPS - WALK_MPS) * 0.2
_STILL_MPS = 0.3
_SIGHT_STEP_M = 2.0
_WELL_INSIDE_M = BODY_RADIUS_M + 0.6


def half_view_of(fov_deg: float, aspect: float) -> float:
    """Radians from the middle to the corner of a picture that is `fov_deg` from top to bottom."""
    return math.atan(math.tan(math.radians(fov_deg) / 2) * math.hypot(1, aspect))


class Watcher(NamedTuple):
    x: float
    y: float
    """Of the eye."""
    z: float
    forward: tuple[float, float, float]
    """The way that they look, one metre long."""
    vx: float = 0.0
    vz: float = 0.0
    noticed: bool = True
    """Animals take no notice of free flight."""

    @staticmethod
    def of(body: Body, noticed: bool = True) -> "Watcher":
        east, south = direction_of(body.heading_deg)
        pitch = math.radians(body.pitch_deg)
        forward = east * math.cos(pitch), math.sin(pitch), south * math.cos(pitch)
        return Watcher(body.x, body.y + EYE_M, body.z, forward, body.vx, body.vz, noticed)

    @property
    def speed_mps(self) -> float:
        return math.hypot(self.vx, self.vz)

    @property
    def noisy(self) -> bool:
        return self.speed_mps > _NOISY_MPS

    @property
    def moving(self) -> bool:
        return self.speed_mps > _STILL_MPS

    def distance_to(self, x: float, y: float, z: float) -> float:
        return math.hypot(x - self.x, y - self.y, z - self.z)

    def angle_to(self, x: float, y: float, z: float) -> float:
        """Radians from the middle of the view."""
        east, up, south = self.forward
        ahead_m = (x - self.x) * east + (y - self.y) * up + (z - self.z) * south
        return math.acos(min(max(ahead_m / max(self.distance_to(x, y, z), 1e-6), -1), 1))

    def may_see(self, x: float, y: float, z: float, radius_m: float, range_m: float) -> bool:
        """Whether any of a ball might be in the picture."""
        distance_m = self.distance_to(x, y, z)
        if distance_m >= range_m + radius_m:
            return False
        if distance_m <= radius_m:
            return True
        return self.angle_to(x, y, z) < WIDEST_VIEW_RADIANS + math.asin(radius_m / distance_m)

    def has_line_to(self, world: World, obstacles: Obstacles, x: float, y: float, z: float) -> bool:
        """Whether no hill, water's surface or leaves, and nothing thicker than a trunk, is in the way."""
        if (y < world.water_at(x, z)) != (self.y < world.water_at(self.x, self.z)):
            return False
        steps = int(self.distance_to(x, y, z) / _SIGHT_STEP_M) + 2
        for step in range(1, steps):
            share = step / steps
            at_x, at_y, at_z = ease(self.x, x, share), ease(self.y, y, share), ease(self.z, z, share)
            if world.height_at(at_x, at_z) > at_y:
                return False
            if math.dist(obstacles.push_out(at_x, at_y, at_z), (at_x, at_z)) > _WELL_INSIDE_M:
                return False
        return not leaves_hide(world.props, (self.x, self.y, self.z), (x, y, z))
