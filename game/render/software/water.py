"""Waves and glitter on those of the ground's spots that are water."""

import math
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from ..daylight import Daylight
from . import textures
from .air import Air
from .ground import Cast, Indices
from .maps import LEVELS, GroundMaps
from .pixels import Pixels, look_up, pixels_of
from .samples import Integers, MapSamples
from .shallows import SHALLOWS_ALPHA, shade_shallows
from .textures import Tones

_WAVE_BITS = 2  # a point of the waves is four grains wide
_SHARP_WAVES_M = 0.2  # where a pixel spans more than this, a blurred copy is read
_DRIFT_POINTS_PER_S = 3.0
_SPARKLES = 32
_SPARKLING_NOISE = 105
_GLITTER_NARROWNESS = 70
_GLITTER_M = 14.0  # it fades when nearer, where one sparkle would be a smear


def shade_water(
    maps: GroundMaps,
    light: Daylight,
    time_s: float,
    ground: Cast,
    spots: MapSamples,
    air: Air,
    water: Indices,
    frayed_cells: Integers,
    colours: Pixels,
    tones: Tones,
) -> None:
    """Change the colours, tones and air of the spots in `water` that do turn out to be wet.

    `frayed_cells` are where each spot's colour was read.
    """
    if not len(water):
        return
    east, south = look_up(spots.east, water), look_up(spots.south, water)
    stretches = look_up(ground.stretches, water)
    steps = look_up(ground.steps, stretches)
    sieves = look_up(textures.sieves_by_step(ground.spacing, ground.lens.focal * _SHARP_WAVES_M), steps)
    # The waves are laid aslant, so that their repeats do not line up.
    drift = round(time_s * _DRIFT_POINTS_PER_S * 2**_WAVE_BITS) % (1 << 20)
    across = (east + (south >> 2) + drift) >> _WAVE_BITS
    down = (south - (east >> 3) + drift) >> _WAVE_BITS
    waves = textures.read(textures.waves(), across, down, sieves)
    noise = waves & np.uint16(255)
    wave_tones = waves >> 8

    cells = look_up(spots.cells, water)
    wet = water
    shallow = (look_up(maps.depths, cells) < SHALLOWS_ALPHA).nonzero()[0]
    if len(shallow):
        shore = water.take(shallow)
        dry = shallow[~shade_shallows(maps, spots, time_s, shore, frayed_cells, noise.take(shallow), colours)]
        is_wet = np.ones(len(water), dtype=np.bool_)
        is_wet[dry] = False
        wet, wave_tones = water[is_wet], wave_tones[is_wet]
        noise[dry] = 0
    tones[wet] = wave_tones
    air.mirror_the_sky(wet)
    _glitter(light, ground, air, water, stretches, noise, colours)


def _glitter(
    light: Daylight,
    ground: Cast,
    air: Air,
    water: Indices,
    stretches: Indices,
    noise: NDArray[np.uint16],
    colours: Pixels,
) -> None:
    """Sparkles where the water would mirror the sun or the moon."""
    lens = ground.lens
    right, up, ahead = lens.turned(light.toward_light)
    beyond_the_picture = abs(math.atan2(right, ahead)) - math.atan(lens.half_width)
    if beyond_the_picture > math.acos(1 - 1 / _GLITTER_NARROWNESS):
        return
    aligned = (lens.across * right + ahead) / (np.hypot(lens.across, 1) * max(math.hypot(right, ahead), 0.1))
    by_ray = np.maximum(1 - (1 - aligned) * _GLITTER_NARROWNESS, 0)
    by_step = np.maximum(1 - ((1 - air.depths.grazing) - up) ** 2 * 14, 0) * air.depths.clear
    by_step *= np.minimum(ground.spacing.distances_m / _GLITTER_M, 1) ** 2
    strengths = look_up(look_up(by_ray, ground.rays) * look_up(by_step, ground.steps), stretches)
    shining = ((strengths > 0) & (noise > _SPARKLING_NOISE)).nonzero()[0]
    sparkling = water.take(shining)
    amounts = (noise.take(shining) - _SPARKLING_NOISE) * strengths.take(shining) * 0.5
    amounts[colours.take(sparkling) >> 24 & (LEVELS - 1) < 4] = 0  # in shadow
    air.glitter = np.zeros(len(colours), dtype=np.uint32)
    air.glitter[sparkling] = _sparkles(light).take(amounts.astype(np.intp), mode="clip")


@lru_cache(maxsize=2)
def _sparkles(light: Daylight) -> Pixels:
    return pixels_of(np.linspace(0, 0.9, _SPARKLES)[:, None] * (light.direct + light.direct[0] * 0.5))
