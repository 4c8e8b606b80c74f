"""Haze, and the sky that water reflects, as small tables by step along the rays and by band of rays."""

import math
from functools import lru_cache

import numpy as np

from ..daylight import Daylight
from .ground import Cast, Indices, Spacing
from .pixels import GREY, Pixels, add, cover, look_up
from .shading import haze_amount, horizon_colour

_BAND_RAYS = 6  # rays that share a haze colour
_HEIGHT_STEP = 0.04  # the air is worked out again when the eye's height changes by this share


class AirDepths:
    """What the air does at each step along any ray. Tables are [land or water, step], flattened."""

    def __init__(self, light: Daylight, spacing: Spacing, eye_m: float, submerged: bool) -> None:
        haze = haze_amount(light, eye_m, np.hypot(spacing.distances_m, eye_m * 0.7), submerged)
        self.clear = 1 - haze
        """By step."""
        self.grazing = 1 - eye_m / np.hypot(spacing.distances_m, eye_m)
        """By step: from 0 looking straight down at the sea to 1 looking along it."""
        blue = haze * self.clear * (0.0 if submerged else 0.3)  # thin haze is bluer than the horizon
        low_sky = self.grazing**4
        mirror = (0.05 + 0.5 * low_sky) * self.clear
        mirrored_horizon = mirror * low_sky * 0.75
        of_horizon = np.concatenate((haze - blue, haze - blue + mirrored_horizon))
        of_zenith = np.concatenate((blue, blue + mirror - mirrored_horizon))
        self.skies = np.array((of_horizon, of_zenith)).T * 255
        """How much of the horizon's colour is added, and how much of the zenith's, out of 255."""
        self.clearness = ((1 - of_horizon - of_zenith) * 255).astype(np.uint32) * GREY
        """How much of the ground's own colour is left."""


_air_depths = lru_cache(maxsize=2)(AirDepths)


class Air:
    def __init__(self, light: Daylight, ground: Cast, submerged: bool) -> None:
        lens = ground.lens
        eye_m = math.expm1(round(math.log1p(abs(lens.eye[1])) / _HEIGHT_STEP) * _HEIGHT_STEP)
        self.depths = _air_depths(light, ground.spacing, eye_m, submerged)
        across = lens.across[::_BAND_RAYS] + _BAND_RAYS / 2 * lens.ray_px / lens.focal
        bands = len(across)
        sun_right, _, sun_ahead = lens.turned(light.sun)
        cosines = (across * sun_right + sun_ahead) / np.hypot(across, 1)
        skies = np.zeros((2, bands, 4), dtype=np.float32)
        skies[0, :, 2::-1] = light.horizon if submerged else horizon_colour(light, cosines)
        skies[1, :, 2::-1] = light.zenith
        # Both tables are [land or water, step, band], flattened.
        self._veils = (self.depths.skies @ skies.reshape(2, -1)).astype(np.uint8).view(np.uint32)
        self._clearness = self.depths.clearness.repeat(bands)
        self._entries = look_up(ground.steps * bands + ground.rays // _BAND_RAYS, ground.stretches)
        self.glitter: Pixels | None = None
        """For each spot: light to add last, if any."""

    def mirror_the_sky(self, wet: Indices) -> None:
        self._entries[wet] = look_up(self._entries, wet) + self._veils.size // 2

    def cover(self, colours: Pixels) -> None:
        """Lay the air over the colour of each spot."""
        cover(colours, look_up(self._veils, self._entries), look_up(self._clearness, self._entries))
        if self.glitter is not None:
            add(colours, self.glitter)
