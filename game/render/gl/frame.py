"""Frame: one drawing of the world from one eye, and the uniforms that all its passes share."""

from dataclasses import dataclass

import numpy as np

from ...terrain.grids import Floats
from ..daylight import HAZE_THINS_PER_M, Daylight
from ..frustum import Frustum
from ..view import View
from .detail import Detail


@dataclass(frozen=True)
class Frame:
    view: View
    light: Daylight
    detail: Detail
    size: tuple[int, int]
    clearance_m: float = 1.0
    """From the eye down to the ground or the water."""
    submerged: bool = False
    mirror_m: float = 0.0
    """The level of the water that reflects."""
    mirrored: bool = False
    """Whether this is the reflected picture."""

    def frustum(self, spare_deg: float = 0, spare_m: float = 0) -> Frustum:
        mirror_m = self.mirror_m if self.mirrored else None
        return Frustum(self.view.camera, self.size[0] / self.size[1], mirror_m, spare_deg, spare_m)

    def uniforms(
        self, map_size: int = 1, cell_m: float = 1, fire: tuple[float, ...] = (0, 0, 0, 0)
    ) -> Floats:
        """In the order of shaders/frame.glsl."""
        light, frustum = self.light, self.frustum()
        rows = np.zeros((17, 4), dtype=np.float32)
        near_m = 0.15 if self.view.glider else min(0.15 + max(self.clearance_m - 40, 0) * 0.01, 3)
        rows[:4] = frustum.matrix(near_m)
        rows[4:14, :3] = (
            *(frustum.eye, light.toward_light, light.sun, light.moon, light.zenith, light.horizon),
            *(light.glow, light.direct, light.ambient, light.cloud),
        )
        rows[4:14, 3] = (
            *(self.view.time_s % 7200, light.passage, light.night, light.haze_per_m, HAZE_THINS_PER_M),
            *(self.submerged, self.mirror_m, 1 / (map_size * cell_m), 0.5 / map_size, 0),
        )
        rows[14] = fire
        rows[15:17, :3] = frustum.axes[:2]
        return rows
