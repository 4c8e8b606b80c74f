"""Lay cloud shadows, fresh snow and mist over the ground. Each is worked out once for a stretch of a ray."""

from functools import lru_cache

import numpy as np

from ...maths.grids import Floats
from ..daylight import Daylight
from ..weather import veil
from ..weather.light import mist_colour, shadow_depth, snow_colour
from .ground import Cast, Indices
from .pixels import GREY, Pixels, cover, look_up, pixels_of

_MISTS, _SHADOWS, _SNOWS = 40, 12, 20  # how many strengths of each there are


def veil_ground(
    colours: Pixels, light: Daylight, time_s: float, ground: Cast, clear: Floats, water: Indices
) -> None:
    """`clear` is how much shows through the haze, by step. `water` lists the spots where no snow lies."""
    weather = light.weather
    lens = ground.lens
    eye_x, eye_y, eye_z = lens.eye
    shadowed = shadow_depth(light) > 0
    snowy = weather.fresh_snow > 0
    if not (shadowed or weather.mist or snowy):
        return
    ahead_m = ground.spacing.distances_m.take(ground.steps)
    entries = np.zeros(len(ahead_m), dtype=np.int32)
    if shadowed:
        x = lens.east.take(ground.rays) * ahead_m + eye_x
        z = lens.south.take(ground.rays) * ahead_m + eye_z
        shadow = veil.cloud_shadow(weather, veil.patches(x, z, time_s))
        entries += _nearest(shadow * clear.take(ground.steps), _SHADOWS) * _SNOWS
    if weather.mist or snowy:
        top_rows = ground.skyline[ground.steps + 1, ground.rays]
        y = (lens.horizon.take(ground.rays) - top_rows) * ahead_m * (1 / lens.focal) + eye_y
        if snowy:
            entries += _nearest(
                veil.fresh_snow(weather, y) * clear.take(ground.steps) / veil.SNOW_COVER, _SNOWS
            )
        if weather.mist:
            mist = veil.mist_amount(weather, eye_y, y, np.hypot(ahead_m, y - eye_y))
            entries += _nearest(mist, _MISTS) * (_SHADOWS * _SNOWS)
    if not entries.any():
        return
    entries = look_up(entries.astype(np.intp), ground.stretches)
    if snowy:
        entries[water] -= entries.take(water) % _SNOWS
    added, kept = _tables(light)
    cover(colours, look_up(added, entries), look_up(kept, entries))


def _nearest(shares: Floats, count: int) -> Floats:
    return (shares * (count - 1) + 0.5).astype(np.int32)


@lru_cache(maxsize=2)
def _tables(light: Daylight) -> tuple[Pixels, Pixels]:
    """The colour that is added, and how much of the ground's own is kept: [mist, shadow, snow], flattened."""
    # Without mist, the later parts of the tables are never read.
    mist = np.arange(_MISTS if light.weather.mist else 1, dtype=np.float32)[:, None, None, None] / (
        _MISTS - 1
    )
    sun = 1 - np.arange(_SHADOWS, dtype=np.float32)[:, None, None] * (shadow_depth(light) / (_SHADOWS - 1))
    snow = np.arange(_SNOWS, dtype=np.float32)[:, None] * (veil.SNOW_COVER / (_SNOWS - 1))
    added = snow_colour(light) * snow * sun * (1 - mist) + mist_colour(light) * mist
    kept = (1 - snow) * sun * (1 - mist)
    return pixels_of(added).ravel(), (kept * 255).astype(np.uint32).ravel() * GREY
