"""What the weather does to trees. Each has one of a few states, so that many share a portrait."""

from typing import NamedTuple

import numpy as np

from ...maths.grids import Floats, mix
from ...modelling.shapes import X, Y, Z
from ..daylight import Daylight
from ..weather import veil, wind
from ..weather.light import mist_colour, snow_colour

_MISTS, _SNOWS, _BENDS = 6, 2, 3
STATES = _MISTS * _SNOWS * _BENDS
_LEAST_LEAN = 0.2  # in a lighter wind than this, trees stand still
_BENDING_M = 60.0  # and so do those farther off than this
_BEND = 0.018  # metres over for each metre up, at each step of bending
_SNOW_ON_TREES = 0.35


class Weathering(NamedTuple):
    mist: int
    snow: int
    bend: int

    @classmethod
    def of(cls, state: int) -> "Weathering":
        rest, bend = divmod(state, _BENDS)
        return cls(*divmod(rest, _SNOWS), bend)

    def bent(self, corners: Floats, light: Daylight) -> Floats:
        if not self.bend:
            return corners
        east, south = wind.sway(light.weather)
        lean = np.array((east, 0, south), np.float32) * (self.bend * _BEND)
        return corners + corners[Y] * lean[:, None, None]

    def snowy(self, colours: Floats, light: Daylight) -> Floats:
        return mix(colours, snow_colour(light), np.array(_SNOW_ON_TREES)) if self.snow else colours

    def misty(self, colours: Floats, light: Daylight) -> Floats:
        share = np.array(self.mist / (_MISTS - 1) * veil.THICKEST_MIST)
        return mix(colours, mist_colour(light), share) if self.mist else colours


def states_of(
    roots: Floats, pliant: Floats, ahead_m: Floats, eye_y: float, light: Daylight, time_s: float
) -> Floats:
    """For `Weathering.of`. Only the `pliant` ones bend."""
    weather = light.weather
    x, y, z = roots
    states = np.zeros(len(x), dtype=np.intp)
    if weather.mist:
        mist = veil.mist_amount(weather, eye_y, y + 4, ahead_m) / veil.THICKEST_MIST
        states += np.rint(mist * (_MISTS - 1)).astype(np.intp) * (_SNOWS * _BENDS)
    if weather.fresh_snow:
        states[veil.fresh_snow(weather, y) > veil.SNOW_COVER / 2] += _BENDS
    if wind.lean(weather) > _LEAST_LEAN:
        near = (pliant & (ahead_m < _BENDING_M)).nonzero()[0]
        wave = np.sin((x.take(near) + z.take(near)) * 0.15 - time_s * 2.4)
        states[near] += np.rint(wave + 1).astype(np.intp)
    return states


def under_cloud(roots: Floats, light: Daylight, time_s: float) -> Floats:
    return veil.cloud_shadow(light.weather, veil.patches(roots[X], roots[Z], time_s)) > 0.5
