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
_NIGHT = ("0a1640 2c5088 4c70a8 446080 4c74b4 5a74a8", 1.7, 1.0)
_KEYS = {
    0.0: _NIGHT,
    4.4: _NIGHT,
    5.3: ("1c3070 7478a8 d88474 384c68 7490c0 9880a8", 1.5, 0.5),
    6.0: ("38558f d0a09f ffa864 a45c34 b0a8c8 ffb59a", 1.9, 0.0),
    6.7: ("4c7cbd ecc8b0 ffd08e c08448 bcc0d8 ffe2c4", 1.7, 0.0),
    8.2: ("3f83d2 c4dcec fff0cf 7c6a4a aab4d0 fffaf0", 1.1, 0.0),
    12.5: ("3179d4 b8dbf3 f4f6ee 62563e a0aecc ffffff", 0.85, 0.0),
    16.3: ("3a7cca c6dae6 ffefc8 806844 a8b2d0 fffaee", 0.95, 0.0),
    17.7: ("4672b4 efcfa8 ffcf7e d09450 b0b0ca ffe6bc", 1.2, 0.0),
    18.6: ("3d5596 eaa78c ffa24e e88c40 b2a8c6 ffb586", 1.4, 0.0),
    19.0: ("344c94 dc9490 ff8444 b8582c c4b8d8 f88e78", 1.4, 0.05),
    19.3: ("283e86 b0829c f47e52 7c5650 d0c4e0 d4838c", 1.45, 0.2),  # the afterglow, before the moon shines
    19.6: ("1c3078 8470a8 e87860 506484 94a8d4 b078a0", 1.5, 0.55),
    20.5: _NIGHT,
    24.0: _NIGHT,
}
_HOURS = list(_KEYS)
_TABLE = np.array(
    [[*(c for code in codes.split() for c in rgb(code)), *rest] for codes, *rest in _KEYS.values()]
)
_HAZE_PER_M = 0.00042
SHADE_TINT = np.array((0.115, 0.16, 0.15), dtype=np.float32)
"""The share of the ambient light that even black gives back, so that shade can be read."""
NIGHT_GREY = 0.35
"""How far colours fade toward grey in the dark."""
WHITE_KNEE = 0.86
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
    direct = direct * min(abs(below_hours - 0.3) / 0.3, 1.0)
    return Daylight(
        path_at(sun_passage),
        path_at(moon_passage),
        path_at(min(max(passage, 0.02), 0.98)),
        passage,
        *(zenith, horizon, glow, direct, ambient, cloud),
        haze_per_m=haze * _HAZE_PER_M,
        night=night,
    )
