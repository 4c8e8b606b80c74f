"""How the column caster sees: upright things stay upright, and pitch and roll slide the columns.

Many points are given as [xyz, point], which numpy works through far faster than [point, xyz].
"""

import math
from functools import cached_property, lru_cache
from typing import Any

import numpy as np

from ...geometry.points import Vector
from ...maths.exact import Mask
from ...maths.grids import Floats
from ..view import Camera

NEAREST_M = 0.15
"""What is nearer to the eye is cut away."""
_MOST_PITCH_DEG = 58.0
_MOST_ROLL_DEG = 40.0

Plane = tuple[float, float, float, float]


@lru_cache(maxsize=4)
def _across(width: int, ray_px: int, focal: float) -> Floats:
    columns = np.arange(0, width + ray_px, ray_px, dtype=np.float32)
    return (columns + (0.5 - width / 2)) / focal


class Lens:
    def __init__(self, camera: Camera, size: tuple[int, int], ray_px: int = 1) -> None:
        """There is a ray for every `ray_px` columns, and one past the last."""
        self.width, self.height = self.size = size
        self.camera = camera
        self.ray_px = ray_px
        self.eye = camera.x, camera.y, camera.z
        self.focal = self.height / 2 / math.tan(math.radians(camera.fov_deg) / 2)
        self.half_width = self.width / 2 / self.focal
        """Metres from the middle of the picture to its side, for each metre ahead."""
        self.heading = math.radians(camera.heading_deg)
        self._sin = sin = math.sin(self.heading)
        self._cos = cos = math.cos(self.heading)
        self._axes = np.array(((cos, 0, sin), (0, 1, 0), (sin, 0, -cos)), dtype=np.float32)
        self._origin = np.array(self.eye, dtype=np.float32)[:, None]
        pitch = math.radians(min(max(camera.pitch_deg, -_MOST_PITCH_DEG), _MOST_PITCH_DEG))
        self.middle_horizon = self.height / 2 + math.tan(pitch) * self.focal
        self.tilt = -math.tan(math.radians(min(max(camera.roll_deg, -_MOST_ROLL_DEG), _MOST_ROLL_DEG)))

        self.across = _across(self.width, ray_px, self.focal)
        """For each ray: metres to the right for each metre ahead."""
        self.rays = len(self.across)
        self.horizon, self.east, self.south = self.aim(self.across)

    def aim(self, across: Floats) -> tuple[Floats, Floats, Floats]:
        """For each of these ways: the horizon's row, and metres east and south for each metre ahead."""
        horizon = across * (self.focal * self.tilt) + self.middle_horizon
        return horizon, across * self._cos + self._sin, across * self._sin - self._cos

    def across_every(self, columns: int) -> Floats:
        """Like `across`, for another spacing."""
        return _across(self.width, columns, self.focal)

    def turned(self, direction: Vector) -> Vector:
        """How much of a way is to the right, up and ahead."""
        east, up, south = direction
        return east * self._cos + south * self._sin, up, east * self._sin - south * self._cos

    def to_local(self, points: Floats) -> Floats:
        """Metres right, up and ahead of the eye."""
        return self._axes @ (points - self._origin)

    def project(self, points: Floats) -> tuple[Floats, Floats, Floats]:
        """Column, row and metres ahead. Those behind have no meaning."""
        return self.project_local(self.to_local(points))

    def project_ways(self, paths: Floats) -> tuple[Floats, Floats, Floats]:
        """The same, for points that are measured from the eye."""
        return self.project_local(self._axes @ paths)

    def project_local(self, local: Floats) -> tuple[Floats, Floats, Floats]:
        ahead_m = local[2]
        return *self.project_point(local[0], local[1], np.maximum(ahead_m, 0.05)), ahead_m

    def project_point(self, right_m: Any, up_m: Any, ahead_m: Any) -> tuple[Any, Any]:
        """Column and row, from numbers or from arrays."""
        scale = self.focal / ahead_m
        if self.tilt:
            up_m = up_m - right_m * self.tilt
        return right_m * scale + self.width / 2, self.middle_horizon - up_m * scale

    @cached_property
    def bounding_planes(self) -> list[Plane]:
        """A local point is in the picture if right * a + up * b + ahead * c + d is positive for each."""
        half_width = self.half_width + 1 / self.focal
        above = (self.middle_horizon + 1) / self.focal
        below = (self.height + 1 - self.middle_horizon) / self.focal
        sides = (1, 0, half_width), (-1, 0, half_width), (self.tilt, -1, above), (-self.tilt, 1, below)
        planes: list[Plane] = [(0, 0, 1, -NEAREST_M)]
        for right, up, ahead in sides:
            length = math.hypot(right, up, ahead)
            planes.append((right / length, up / length, ahead / length, 0))
        return planes

    @cached_property
    def _plane_rows(self) -> Floats:
        return np.array(self.bounding_planes, dtype=np.float32)

    def inside_m(self, local: Floats) -> Floats:
        """[plane, point]: how far inside each of `bounding_planes` it is."""
        inside_m = self._plane_rows[:, :3] @ local
        inside_m[0] -= NEAREST_M
        return inside_m

    def sees(self, local: Floats, radii_m: Floats) -> Mask:
        """Whether any part of each ball may be in the picture."""
        return self.inside_m(local).min(axis=0) > -radii_m
