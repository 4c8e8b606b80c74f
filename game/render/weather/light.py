"""What the weather does to the colours of light and sky."""

from dataclasses import replace
from functools import lru_cache

import numpy as np

from ...geometry.easing import smooth
from ...maths.grids import Floats
from ...play.weather import Weather
from ..daylight import LIGHTNESS, STEPS_PER_HOUR, Daylight, daylight_at
from ..view import View

_OVERCAST_FROM = 0.55  # with less cloud than this, the sun shines between the clouds
_SUN_LOST = 0.78  # the share of direct light that a full overcast takes
_SCATTERED = 0.42  # the share of that which comes back as ambient light, so that rain is not gloomy
_SHOWER_HAZE = 3.2  # a shower thickens the haze by this many times itself
_DEEPEST_SHADOW = 0.58  # the share of direct light that one cloud takes
_PEARL = np.array((0.96, 1.0, 1.07), dtype=np.float32)


def light_of(view: View) -> Daylight:
    return _light(round(view.hour * STEPS_PER_HOUR), view.weather)


@lru_cache(maxsize=4)
def _light(steps_into_day: int, weather: Weather) -> Daylight:
    fair = daylight_at(steps_into_day / STEPS_PER_HOUR)
    grey = overcast(weather)
    if not grey:
        return replace(fair, weather=weather)
    lost = fair.direct * (_SUN_LOST * grey)
    horizon = _greyed(fair.horizon, 0.6 * grey) * (1 - 0.06 * grey)
    return replace(
        fair,
        weather=weather,
        zenith=_toward(fair.zenith, horizon * _PEARL * 0.8, 0.7 * grey),
        horizon=horizon,
        glow=_toward(fair.glow, horizon, 0.55 * grey),
        direct=fair.direct - lost,
        ambient=fair.ambient + _greyed(lost, 0.5) * _SCATTERED,
        cloud=_toward(fair.cloud, horizon * 1.12, 0.7 * grey),
        haze_per_m=fair.haze_per_m * (1 + _SHOWER_HAZE * weather.shower),
    )


def overcast(weather: Weather) -> float:
    """From 0 to 1: how far the clouds have closed over the sun."""
    return smooth((weather.cloud - _OVERCAST_FROM) / (1 - _OVERCAST_FROM))


def cloud_growth(weather: Weather) -> float:
    """What is added to the thickness of the clouds' pattern, which runs from -0.5 to 0.5."""
    return 0.14 * weather.cloud + 0.3 * weather.cloud**3


def shadow_depth(light: Daylight) -> float:
    """The share of all its light that the ground loses under a cloud."""
    cloud = light.weather.cloud
    if not 0 < cloud < 1:
        return 0.0
    direct = float(light.direct[1]) * (light.toward_light[1] * 0.9 + 0.1)  # as much as level ground gets
    broken = min(cloud * 4, 1.0) * (1 - overcast(light.weather))  # a closed sky casts no shadows
    broken *= 1 - light.night * 0.7  # the night is dark enough
    return broken * _DEEPEST_SHADOW * direct / (direct + float(light.ambient[1]))


def white_in(light: Daylight) -> Floats:
    """How something white looks, such as smoke or spray."""
    return np.minimum(light.ambient + light.direct * 0.6, 1)


def snow_colour(light: Daylight) -> Floats:
    return np.minimum(white_in(light) * 1.17, 1)


def mist_colour(light: Daylight) -> Floats:
    return _toward(light.horizon, white_in(light), 0.55)


def _greyed(colour: Floats, share: float) -> Floats:
    return _toward(colour, _PEARL * (colour @ LIGHTNESS), share)


def _toward(colour: Floats, other: Floats, share: float) -> Floats:
    return colour + (other - colour) * share
