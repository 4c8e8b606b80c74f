"""Rain and snow: drops that fall through a box round the eye, and start again at its top.

shaders/shower.vert moves them for OpenGL, and `positions` for the software renderer.
"""

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ...geometry.angles import direction_of
from ...maths.exact import Dice
from ...maths.grids import Floats
from ...play.weather import Weather
from ..daylight import Daylight
from ..view import View
from .light import white_in

MOST_DROPS = 1400
_PLACES = Dice("drops").fractions(MOST_DROPS * 3).reshape(MOST_DROPS, 3)
DROPS = np.column_stack((_PLACES, np.linspace(0, 1, MOST_DROPS, dtype=np.float32)))
"""Each one's place in the box, from 0 to 1, and the least strength of shower that it is part of."""


@dataclass(frozen=True)
class Fall:
    """How one kind of drop falls, and how it looks."""

    box_m: float
    speed_mps: float
    slant: float
    """Metres sideways for each metre down, in the strongest wind."""
    wander_m: float
    length_m: float
    width_m: float
    opacity: float


RAIN = Fall(box_m=12, speed_mps=9, slant=0.35, wander_m=0, length_m=0.4, width_m=0.008, opacity=0.5)
SNOW = Fall(box_m=12, speed_mps=1.2, slant=0.9, wander_m=0.22, length_m=0.05, width_m=0.05, opacity=0.95)


def falling(view: View) -> list[tuple[Fall, float]]:
    """What falls where the eye is, and how heavily."""
    weather = view.weather
    height_m = view.camera.y
    if not weather.shower:
        return []
    both = (RAIN, weather.rain_at(height_m)), (SNOW, weather.snow_at(height_m))
    return [(fall, strength) for fall, strength in both if strength > 0]


@lru_cache(maxsize=2)
def colour_in(light: Daylight) -> Floats:
    """Drops catch the light of the whole sky, and show a little even at night."""
    return np.minimum(white_in(light) + 0.2, 1)


def drift(fall: Fall, weather: Weather) -> tuple[float, float]:
    """Metres east and south for each metre down."""
    east, south = direction_of(weather.wind_heading_deg)
    return east * fall.slant * weather.wind, south * fall.slant * weather.wind


def box_shift(fall: Fall, view: View) -> tuple[float, float, float]:
    """How far the drops have moved through the box, as shares of it, by falling and by the eye's travel."""
    camera = view.camera
    down_m = camera.y + view.time_s * fall.speed_mps
    return -camera.x / fall.box_m % 1, -down_m / fall.box_m % 1, -camera.z / fall.box_m % 1


def positions(fall: Fall, view: View, drops: Floats) -> Floats:
    """From the eye, as [xyz, drop]."""
    places = drops[:, :3].T.astype(np.float32, order="C")
    shares = places + np.array(box_shift(fall, view), dtype=np.float32)[:, None]
    from_eye = (shares - np.floor(shares) - 0.5) * fall.box_m
    east, south = drift(fall, view.weather)
    from_eye[0] -= from_eye[1] * east
    from_eye[2] -= from_eye[1] * south
    if fall.wander_m:
        from_eye += np.sin(places[::-1] * 40 + view.looped_time_s * 1.1 % math.tau) * fall.wander_m
    return from_eye
