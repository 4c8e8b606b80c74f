"""The pyramid that a camera sees: its projection, and which things lie inside."""

import math
from functools import cached_property

import numpy as np

from ..terrain.exact import Mask
from ..terrain.grids import Floats
from .view import Camera


class Frustum:
    def __init__(
        self,
        camera: Camera,
        aspect: float,
        mirror_m: float | None = None,
        spare_deg: float = 0,
        spare_m: float = 0,
    ) -> None:
        """With `mirror_m`, it is the view that is reflected in level water at that height.

        `sees` also accepts what comes into view if the camera turns by `spare_deg` and moves by `spare_m`.
        """
        self.eye = np.array((camera.x, camera.y, camera.z), dtype=np.float32)
        self.axes = camera.axes().astype(np.float32)
        if mirror_m is not None:
            self.eye[1] = 2 * mirror_m - camera.y
            self.axes[:, 1] *= -1
        self.tan_y = math.tan(math.radians(camera.fov_deg) / 2)
        self.tan_x = self.tan_y * aspect
        self.spare_m, self._spare = spare_m, math.radians(spare_deg)

    @cached_property
    def _inward(self) -> Floats:
        sides = np.array(((1, 0, self.tan_x), (-1, 0, self.tan_x), (0, 1, self.tan_y), (0, -1, self.tan_y)))
        return ((sides / np.linalg.norm(sides, axis=1, keepdims=True)) @ self.axes).astype(np.float32)

    def matrix(self, near_m: float) -> Floats:
        """From a position less the eye's to clip space, as rows. Nothing is too far."""
        matrix = np.zeros((4, 4), dtype=np.float32)
        matrix[:3, :3] = self.axes / np.array((self.tan_x, self.tan_y, 1.00001))[:, None]
        matrix[3, :3] = self.axes[2]
        matrix[2, 3] = -2 * near_m
        return matrix

    def sees(self, centres: Floats, radii: Floats | float) -> tuple[Mask, Floats]:
        """For spheres with centres [xyz, sphere]: whether each may be in view, and its distance."""
        offsets = centres - self.eye[:, None]
        distances = np.sqrt(np.einsum("ij,ij->j", offsets, offsets))
        return (self._inward @ offsets).min(
            axis=0
        ) + distances * self._spare + radii > -self.spare_m, distances
