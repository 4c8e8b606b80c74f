"""The sun, the moon and the colours of light and sky at each hour."""

import math
from bisect import bisect_right
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from ..geometry.points import Vector
from ..maths.grids import Floats
from ..modelling.palette import Colour, Palette, rgb
from ..play.clock import SUNRISE_HOUR, SUNSET_HOUR
from ..play.weather import FAIR, Weather

_TILT = math.radians(28)  # how far south of overhead the sun and moon pass
_MOON_START = 0.15  # the moon is this far along at dusk, so that its light reaches the valleys

# hour: zenith, horizon, glow round the sun, direct light, ambient light, lit cloud; then haze and stars
_NIGHT = ("060f34 1a3a74 385c98 2c4664 243e7c 344a7c", 1.7, 1.0)
_KEYS = {
    0.0: _NIGHT,
    4.4: _NIGHT,
    5.3: ("16286a 6c6ca0 d88474 504858 5868a0 9078a0", 1.5, 0.5),
    6.0: ("34539a dc9c90 ffa058 b86030 9890b8 ffb090", 1.7, 0.0),
    6.7: ("4478d0 f8c8ac ffcc84 f4a850 90a4cc ffe0bc", 1.4, 0.0),
    8.2: ("3580da bcdaf0 fff0cf bc9c5c 869cc2 fffaf0", 0.9, 0.0),
    12.5: ("2672da acd6f6 f4f6ee 907c50 829abe ffffff", 0.7, 0.0),
    16.3: ("3078d2 c2dae8 ffecbc c0985c 849ec6 fff8e8", 0.8, 0.0),
    17.7: ("4070cc fcc8a4 ffc868 fcac4c 8ea2c8 ffe0ac", 1.0, 0.0),
    18.6: ("38509c fca470 ff9838 ff9c34 aca0bc ffac70", 1.2, 0.0),
    19.0: ("304494 f48c6c ff7830 ff7828 c4a0b0 fc8464", 1.3, 0.05),
    19.3: ("243884 c87888 f87440 f06830 bca0b8 dc7880", 1.4, 0.2),  # the afterglow, before the moon shines
    19.6: ("16286e 7c609c e87054 405068 7474b8 a06890", 1.5, 0.55),
    20.5: _NIGHT,
    24.0: _NIGHT,
}
_HOURS = list(_KEYS)
_TABLE = np.array(
    [[*(c for code in codes.split() for c in rgb(code)), *rest] for codes, *rest in _KEYS.values()]
)
_HAZE_PER_M = 0.00042
LIGHTNESS = np.array((0.3, 0.59, 0.11), dtype=np.float32)
"""What red, green and blue each add to a colour's lightness."""
SHADE_TINT = np.array((0.1, 0.135, 0.12), dtype=np.float32)
"""The share of the ambient light that even black gives back, so that shade can be read."""
SKY_FILL = 0.24
"""This share of the direct light comes from the bright sky round the sun, and gives the shade its shape."""
LEAF_GLOW = 0.22
"""The share of the direct light that shines through a leaf."""
FIRE_COLOUR = np.array((1.6, 0.8, 0.0), dtype=np.float32)
FIRE_FALLOFF = 0.015
NIGHT_GREY = 0.4
"""How far colours fade toward grey in the dark."""
WHITE_KNEE = 0.91
"""Colours brighter than this rise only a quarter as fast."""
MURK_M = 110.0
"""Nothing shows through this much water."""
HAZE_THINS_PER_M = 0.004
"""Haze lies low, so that ridges stand out of it in layers."""

STEPS_PER_HOUR = 240  # the sun moves less than a pixel in each


@dataclass(frozen=True, eq=False)
class Daylight:
    sun: Vector
    moon: Vector
    toward_light: Vector
    """The sun by day and the moon by night."""
    passage: float
    """How far that light has gone from rising (0) to setting (1)."""
    zenith: Floats
    horizon: Floats
    glow: Floats
    direct: Floats
    ambient: Floats
    cloud: Floats
    haze_per_m: float
    night: float
    """From 0 to 1: how brightly the stars show."""
    weather: Weather = FAIR
    """What these colours allow for: see `weather/light.py`."""

    def over(self, palette: Palette) -> "Daylight":
        """Sunlit land throws its own colour into the shade. Under the sky's blue alone, red earth is mud."""
        return _bounced(self, palette.bounce)

    def under_water(self, palette: Palette) -> "Daylight":
        """The haze becomes the water's own colour, and the weather is out of sight."""
        murk = np.add(palette.shallows, palette.deep, dtype=np.float32) * 0.45
        return replace(self, horizon=murk * (self.ambient + self.direct * 0.6), weather=FAIR)


@lru_cache(maxsize=4)
def _bounced(light: Daylight, bounce: Colour) -> Daylight:
    """What the shade gains, the sun gives up, so that sunlit ground is no brighter."""
    gained = np.minimum(np.float32(1 - light.night) * np.array(bounce, dtype=np.float32), light.direct)
    return replace(light, ambient=light.ambient + gained, direct=light.direct - gained)


def firelight(squares_m2: Floats, strength: float) -> Floats:
    """At these squared distances. A stronger fire has a wider pool. shaders/light.glsl does the same."""
    spread = 1 + squares_m2 * (FIRE_FALLOFF / max(strength, 0.3))
    return (strength / (spread * spread))[..., None] * FIRE_COLOUR


def path_at(passage: float) -> Vector:
    """The direction of the sun or moon when it has gone this share of the way from east to west."""
    angle = passage * math.pi
    return math.cos(angle), math.sin(angle) * math.cos(_TILT), math.sin(angle) * math.sin(_TILT)


def daylight_at(hour: float) -> Daylight:
    return _daylight(round(hour * STEPS_PER_HOUR) / STEPS_PER_HOUR % 24)


@lru_cache(maxsize=4)
def _daylight(hour: float) -> Daylight:
    after = min(bisect_right(_HOURS, hour), len(_HOURS) - 1)
    share = (hour - _HOURS[after - 1]) / (_HOURS[after] - _HOURS[after - 1])
    row = _TABLE[after - 1] + (_TABLE[after] - _TABLE[after - 1]) * share
    *channels, haze, night = row.tolist()
    zenith, horizon, glow, direct, ambient, cloud = np.array(channels, dtype=np.float32).reshape(-1, 3)

    day_hours = SUNSET_HOUR - SUNRISE_HOUR
    sun_passage = (hour - SUNRISE_HOUR) / day_hours
    moon_passage = ((hour - SUNSET_HOUR + 3) % 24 - 3.3) / (24 - day_hours - 0.6)
    moon_passage = _MOON_START + moon_passage * (1 - 2 * _MOON_START)
    # The light fades out just below the horizon, so that the change from sun to moon cannot be seen.
    below_hours = max(SUNRISE_HOUR - hour, hour - SUNSET_HOUR)
    passage = sun_passage if below_hours < 0.3 else moon_passage
    fading_hours = 0.75 if below_hours < 0.3 else 0.4
    direct = direct * min(abs(below_hours - 0.3) / fading_hours, 1.0)
    return Daylight(
        path_at(sun_passage),
        path_at(moon_passage),
        path_at(min(max(passage, 0.02), 0.98)),
        passage,
        *(zenith, horizon, glow, direct, ambient, cloud),
        haze_per_m=haze * _HAZE_PER_M,
        night=night,
    )
