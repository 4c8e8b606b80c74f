"""The pyramid that a camera sees: which things lie inside."""

import math
from functools import cached_property

import numpy as np

from ..geometry.points import Vector
from ..maths.exact import Mask
from ..maths.grids import Floats
from .view import Camera


def eye_and_axes(camera: Camera, mirror_m: float | None) -> tuple[Vector, list[Vector]]:
    """With `mirror_m`, as they are reflected in level water at that height."""
    if mirror_m is None:
        return (camera.x, camera.y, camera.z), camera.axes
    return (camera.x, 2 * mirror_m - camera.y, camera.z), [(x, -y, z) for x, y, z in camera.axes]


class Frustum:
    def __init__(
        self,
        camera: Camera,
        aspect: float,
        mirror_m: float | None = None,
        spare_deg: float = 0,
        spare_m: float = 0,
    ) -> None:
        """`sees` also accepts what a turn of `spare_deg` and a move of `spare_m` may bring into view."""
        self.eye, self.axes = eye_and_axes(camera, mirror_m)
        self.tan_y = math.tan(math.radians(camera.fov_deg) / 2)
        self.tan_x = self.tan_y * aspect
        self._slant_x, self._slant_y = math.hypot(1, self.tan_x), math.hypot(1, self.tan_y)
        self.spare_m = spare_m
        self._spare = math.radians(spare_deg)

    @cached_property
    def _planes(self) -> tuple[Floats, Floats]:
        """The eye as a column, and the inward normal of each side."""
        across, down = self._slant_x, self._slant_y
        sides = [(sign / across, 0.0, self.tan_x / across) for sign in (1, -1)]
        sides += [(0.0, sign / down, self.tan_y / down) for sign in (1, -1)]
        inward = np.array(sides, dtype=np.float32) @ np.array(self.axes, dtype=np.float32)
        return np.array(self.eye, dtype=np.float32)[:, None], inward

    def sees(self, centres: Floats, radii: Floats | float) -> tuple[Mask, Floats]:
        """For spheres with centres [xyz, sphere]: whether each may be in view, and its distance."""
        eye, inward = self._planes
        offsets = centres - eye
        distances = np.sqrt(np.add.reduce(offsets * offsets))
        inside_m = np.minimum.reduce(inward @ offsets)
        return inside_m + distances * self._spare + radii > -self.spare_m, distances

    def local(self, x: float, y: float, z: float) -> Vector:
        """One point's metres to the right, up and ahead."""
        eye_x, eye_y, eye_z = self.eye
        x, y, z = x - eye_x, y - eye_y, z - eye_z
        (right_x, right_y, right_z), (up_x, up_y, up_z), (ahead_x, ahead_y, ahead_z) = self.axes
        return (
            x * right_x + y * right_y + z * right_z,
            x * up_x + y * up_y + z * up_z,
            x * ahead_x + y * ahead_y + z * ahead_z,
        )

    def distance_if_seen(self, x: float, y: float, z: float, radius_m: float) -> float:
        """As `sees` for one sphere. It is infinite for one that is out of view."""
        right, up, ahead = self.local(x, y, z)
        distance_m = math.hypot(right, up, ahead)
        radius_m += self.spare_m + distance_m * self._spare
        half_width = ahead * self.tan_x + radius_m * self._slant_x
        half_height = ahead * self.tan_y + radius_m * self._slant_y
        is_seen = -half_width < right < half_width and -half_height < up < half_height
        return distance_m if is_seen else math.inf
