"""Frame: one drawing of the world from one eye, and the uniforms that all its passes share."""

import math
import struct
from functools import lru_cache
from typing import NamedTuple

from ..daylight import HAZE_THINS_PER_M, Daylight
from ..frustum import Frustum, eye_and_axes
from ..view import View
from ..weather import wind
from ..weather.light import cloud_growth, mist_colour, overcast, shadow_depth, snow_colour
from .detail import GLDetail

_NO_SNOW_LINE_M = 1e6  # old drivers cannot be trusted with infinity
_NEVER_TOO_FAR = 0.99999
_THREE_ROWS = struct.Struct("12f")
_FIVE_ROWS = struct.Struct("20f")


class Frame(NamedTuple):
    view: View
    light: Daylight
    detail: GLDetail
    size: tuple[int, int]
    clearance_m: float = 1.0
    """From the eye down to the ground or the water."""
    submerged: bool = False
    mirror_m: float = 0.0
    """The level of the water that reflects."""
    mirrored: bool = False
    """Whether this is the reflected picture."""
    can_wait: bool = False
    """Whether another frame follows at once, so that what is slow to make may be left to that."""

    @property
    def mirror_switches(self) -> tuple[str, ...]:
        """What a shader needs in order to stop at the water."""
        return ("MIRROR",) if self.mirrored else ()

    @property
    def pixel_m(self) -> float:
        """The width of a pixel, one metre from the eye."""
        return 2 * math.tan(math.radians(self.view.camera.fov_deg) / 2) / self.size[1]

    def frustum(self, spare_deg: float = 0, spare_m: float = 0) -> Frustum:
        mirror_m = self.mirror_m if self.mirrored else None
        return Frustum(self.view.camera, self.size[0] / self.size[1], mirror_m, spare_deg, spare_m)

    def uniforms(self, map_size: int = 1, cell_m: float = 1, fire: tuple[float, ...] = (0, 0, 0, 0)) -> bytes:
        """In the order of shaders/frame.glsl. The first four rows project, with nothing too far to see."""
        camera = self.view.camera
        eye, (right, up, forward) = eye_and_axes(camera, self.mirror_m if self.mirrored else None)
        near_m = 0.15 if self.view.glider else min(0.15 + max(self.clearance_m - 40, 0) * 0.01, 3)
        zoom_y = 1 / math.tan(math.radians(camera.fov_deg) / 2)
        zoom_x = zoom_y * self.size[1] / self.size[0]
        of_the_eye = _FIVE_ROWS.pack(
            *(right[0] * zoom_x, right[1] * zoom_x, right[2] * zoom_x, 0),
            *(up[0] * zoom_y, up[1] * zoom_y, up[2] * zoom_y, 0),
            *(
                forward[0] * _NEVER_TOO_FAR,
                forward[1] * _NEVER_TOO_FAR,
                forward[2] * _NEVER_TOO_FAR,
                -2 * near_m,
            ),
            *(*forward, 0),
            *(*eye, self.view.looped_time_s),
        )
        of_the_light = _light_uniforms(self.light, self.submerged, self.mirror_m, map_size, cell_m)
        return (
            of_the_eye
            + of_the_light
            + _THREE_ROWS.pack(*fire, *right, self.clearance_m, *up, 0)
            + _weather_uniforms(self.light)
        )


@lru_cache(maxsize=2)
def _light_uniforms(light: Daylight, submerged: bool, mirror_m: float, map_size: int, cell_m: float) -> bytes:
    rows = (
        (light.toward_light, light.passage),
        (light.sun, light.night),
        (light.moon, light.haze_per_m),
        (light.zenith.tolist(), HAZE_THINS_PER_M),
        (light.horizon.tolist(), submerged),
        (light.glow.tolist(), mirror_m),
        (light.direct.tolist(), 1 / (map_size * cell_m)),
        (light.ambient.tolist(), 0.5 / map_size),
        (light.cloud.tolist(), 0),
    )
    return _packed([value for three, fourth in rows for value in (*three, fourth)])


@lru_cache(maxsize=2)
def _weather_uniforms(light: Daylight) -> bytes:
    weather = light.weather
    snow_line_m = min(weather.snow_line_m, _NO_SNOW_LINE_M)
    return _packed(
        [
            *(*wind.sway(weather), wind.lean(weather), snow_line_m),
            *(weather.cloud, cloud_growth(weather), shadow_depth(light), overcast(weather)),
            *(*mist_colour(light).tolist(), weather.mist),
            *(*snow_colour(light).tolist(), weather.fresh_snow),
        ]
    )


def _packed(values: list[float]) -> bytes:
    return struct.pack(f"{len(values)}f", *values)
