"""The rainbow, the aurora and shooting stars. Their colours are premultiplied RGBA."""

import math
from typing import NamedTuple

import numpy as np

from ...maths.exact import Dice
from ...maths.grids import Floats
from ..daylight import Daylight

RAINBOW_ANGLES = np.radians(np.array((31, 38.6, 39.5, 40.3, 41.0, 41.7, 42.4, 43.4), dtype=np.float32))
"""From the point opposite the sun to each of its bands. The sky is a little brighter inside it."""
RAINBOW_COLOURS = np.array(
    (
        (0, 0, 0, 0),
        (0.09, 0.09, 0.1, 0.07),
        (0.27, 0.15, 0.42, 0.33),
        (0.1, 0.3, 0.46, 0.4),
        (0.18, 0.45, 0.2, 0.42),
        (0.5, 0.46, 0.12, 0.45),
        (0.5, 0.18, 0.14, 0.42),
        (0, 0, 0, 0),
    ),
    dtype=np.float32,
)
RAINBOW_FOOT_FADE = 9.0
"""Its feet fade out toward the horizon, the more sharply the greater this is."""
_HIGHEST_SUN = math.radians(20)  # a real rainbow sinks out of sight under a high sun; this one stays up

AURORA_REACH = math.radians(105)
"""It hangs in the north, and this far to either side."""
AURORA_RISES = np.array((0, 0.035, 0.12, 0.26, 0.45), dtype=np.float32)
"""From a curtain's foot to each of its colours, in metres up for each metre away."""
AURORA_COLOURS = np.array(
    ((0, 0, 0, 0), (0.14, 0.6, 0.32, 0.1), (0.06, 0.33, 0.24, 0.05), (0.12, 0.1, 0.2, 0), (0, 0, 0, 0)),
    dtype=np.float32,
)
CURTAINS = 2

SHOOTING_STAR_COLOUR = np.array((0.95, 0.97, 1.0, 0.6), dtype=np.float32)
_STAR_EVERY_S = 7.0
_STAR_S = 1.3
_STAR_TRAVEL, _STAR_TAIL = 0.42, 0.17  # in radians, near enough


class Curtain(NamedTuple):
    """A value for each bearing."""

    foot: Floats
    """In metres up for each metre away."""
    brightness: Floats


class ShootingStar(NamedTuple):
    head: Floats
    """A direction, as is the tail."""
    tail: Floats
    brightness: float


def rainbow_axes(light: Daylight) -> Floats:
    """The directions across the bow, up it, and to its middle."""
    east, up, south = light.sun
    level = math.hypot(east, south)
    east, south = -east / level, -south / level
    dip = min(math.asin(up), _HIGHEST_SUN)
    sin, cos = math.sin(dip), math.cos(dip)
    axes = (-south, 0, east), (east * sin, cos, south * sin), (east * cos, -sin, south * cos)
    return np.array(axes, dtype=np.float32)


def rainbow_strength(light: Daylight) -> float:
    """It needs the sun."""
    return light.weather.rainbow * min(max(light.sun[1] * 12, 0.0), 1.0)


def aurora_strength(light: Daylight) -> float:
    return light.weather.aurora * light.night


def curtain(number: int, bearings: Floats, time_s: float) -> Curtain:
    """Bearings are radians from north. Everything in it moves slowly, so nothing flickers."""
    along = bearings + number * 2.3
    folds = np.sin(along * 2.6 + time_s * 0.07) * 0.07 + np.sin(along * 7.1 - time_s * 0.11) * 0.03
    rays = np.sin(along * 47 + np.sin(along * 13 + time_s * 0.2) * 2.5 + time_s * 0.3)
    glow = 0.62 + 0.38 * np.sin(along * 3.3 - time_s * 0.13)
    toward_ends = np.clip((AURORA_REACH - np.abs(bearings)) * 1.6, 0, 1)
    return Curtain(
        0.17 + number * 0.19 + folds, glow * (0.82 + 0.18 * rays) * toward_ends / (1 + number * 0.5)
    )


def shooting_star(light: Daylight, time_s: float) -> ShootingStar | None:
    strength = light.weather.shooting_stars * light.night
    if not strength:
        return None
    number, into_turn_s = divmod(time_s, _STAR_EVERY_S)
    dice = Dice("shooting star", int(number))
    age = (into_turn_s - dice.between(0, _STAR_EVERY_S - _STAR_S)) / _STAR_S
    if not 0 < age < 1:
        return None
    east, south = dice.direction()
    start = np.array((east, dice.between(0.45, 0.8), south))
    sideways = dice.pick((-0.85, 0.85))
    direction = np.array((-south * sideways, -0.5, east * sideways))
    head = start + direction * (age * _STAR_TRAVEL)
    return ShootingStar(head, head - direction * _STAR_TAIL, strength * math.sin(age * math.pi))
