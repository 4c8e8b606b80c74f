"""The sky and haze of shaders/light.glsl, in numpy."""

from functools import lru_cache

import numpy as np

from ...maths.grids import Floats, mix
from ..daylight import HAZE_THINS_PER_M, LIGHTNESS, NIGHT_GREY, SHADE_TINT, SKY_FILL, WHITE_KNEE, Daylight

_COSINES = 256
_SUNWARD = np.linspace(0, 1, _COSINES, dtype=np.float32)[:, None] ** 4


def developed(light: Daylight, colours: Floats) -> Floats:
    """Lift the darkest colours toward the sky's, and ease the brightest so that they do not burn out."""
    lifted = np.maximum(colours, colours * 0.75 + light.ambient * SHADE_TINT)
    return np.minimum(lifted, colours * 0.25 + WHITE_KNEE * 0.75)


@lru_cache(maxsize=2)
def _horizon_colours(light: Daylight) -> Floats:
    away = light.horizon + (light.zenith - light.horizon) * (0.22 * (1 - abs(light.sun[1])))
    return mix(mix(away, light.horizon, _SUNWARD), light.glow, _SUNWARD * _SUNWARD * 0.9)


def horizon_colour(light: Daylight, cosines: Floats) -> Floats:
    """In ways whose angles from the sun have these cosines."""
    places = (cosines * ((_COSINES - 1) / 2) + _COSINES / 2).astype(np.intp)
    return _horizon_colours(light).take(places, axis=0, mode="clip")


def sky_colour(light: Daylight, cosines: Floats, ups: Floats) -> Floats:
    """`ups` are the sines of the angles above the horizon."""
    low = (1 - np.maximum(ups, 0)) ** 2
    return mix(light.zenith, horizon_colour(light, cosines), (low * low * (0.75 + 0.25 * low))[..., None])


def haze_amount(light: Daylight, eye_y: float, distance_m: Floats | float, submerged: bool) -> Floats:
    density = 0.04 if submerged else light.haze_per_m / (1 + max(eye_y * 0.5 + 15, 0) * HAZE_THINS_PER_M)
    return 1 - np.exp(distance_m * -density, dtype=np.float32)


def direct_share(cosines: Floats, lit: Floats | float) -> Floats:
    """The share of the direct light that falls on faces whose angles from it have these cosines."""
    toward = cosines * 0.9 + 0.2
    return np.maximum(toward.clip(0, 1) * lit, (toward * 1.5 + 0.4).clip(0, 1) * SKY_FILL)


def shine(light: Daylight, normals: Floats, lit: float) -> Floats:
    from_sky = light.ambient * (normals[:, 1:2] * 0.12 + 0.88)
    shares = direct_share(normals @ np.array(light.toward_light, dtype=np.float32), lit)
    return from_sky + shares[:, None] * light.direct


def seen_by_night(light: Daylight, colours: Floats) -> Floats:
    if not light.night:
        return colours
    return colours + ((colours @ LIGHTNESS)[..., None] - colours) * (light.night * NIGHT_GREY)
