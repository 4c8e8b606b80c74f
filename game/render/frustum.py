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
        self.eye, self.axes = (np.array(part, dtype=np.float32) for part in eye_and_axes(camera, mirror_m))
        self.tan_y = math.tan(math.radians(camera.fov_deg) / 2)
        self.tan_x = self.tan_y * aspect
        self.spare_m = spare_m
        self._spare = math.radians(spare_deg)

    @cached_property
    def _inward(self) -> Floats:
        sides = np.array(((1, 0, self.tan_x), (-1, 0, self.tan_x), (0, 1, self.tan_y), (0, -1, self.tan_y)))
        return ((sides / np.linalg.norm(sides, axis=1, keepdims=True)) @ self.axes).astype(np.float32)

    def sees(self, centres: Floats, radii: Floats | float) -> tuple[Mask, Floats]:
        """For spheres with centres [xyz, sphere]: whether each may be in view, and its distance."""
        offsets = centres - self.eye[:, None]
        distances = np.sqrt(np.einsum("ij,ij->j", offsets, offsets))
        inside_m = (self._inward @ offsets).min(axis=0)
        return inside_m + distances * self._spare + radii > -self.spare_m, distances
