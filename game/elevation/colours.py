"""Heights that are kept as colours: shades of grey, Terrarium and Terrain-RGB."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..language import tr, tr_later
from ..maths.grids import Floats
from .raster import NotHeights, Raster, bands
from .reading import Reading
from .systems import MapSystem

_ENCODINGS = (("Terrarium", 1 / 256, -32768.0), ("Terrain-RGB", 0.1, -10000.0))  # name, step, zero
TILE_FORMATS = tuple(name for name, _, _ in _ENCODINGS)
_EARTH_RANGE_M = (-12_000.0, 9_500.0)
_STRAY_SHARE = 0.002  # real tiles have a few wild points
_LEAST_CARRIED_SHARE = 0.4
_SAMPLE_ROWS = 256
_LEAST_JUDGED_SIDE = 100  # a smaller picture of real land may be as jumpy as a photograph
_SHARP_EDGE = 24  # shades by which a step is greater than those on both sides of it
_EDGE_OVER_USUAL = 5
_MOST_EDGE_SHARE = 0.004


class PictureNotHeights(NotHeights):
    """A sound picture that shows something other than heights."""


def pack_colours(pixels: NDArray[Any]) -> Floats:
    """Each [red, green, blue] as one number, which float32 holds exactly. A transparent pixel is NaN."""
    red, green, blue = (pixels[..., channel].astype(np.float32) for channel in range(3))
    packed = (red * 256 + green) * 256 + blue
    if pixels.shape[-1] == 4:
        packed[pixels[..., 3] == 0] = np.nan
    return packed


def raster_of_colours(reading: Reading, packed: Floats) -> Raster:
    """Turn `pack_colours`' numbers into heights, in place."""
    sample = packed[:: 1 + len(packed) // _SAMPLE_ROWS]
    numbers = sample[~np.isnan(sample)].astype(np.int32)
    red, green, blue = numbers >> 16, numbers >> 8 & 255, numbers & 255
    if np.array_equal(red, green) and np.array_equal(green, blue):
        packed /= np.float32(0x010101)
        return raster_of_shades(reading, packed)
    for name, step_m, zero_m in _ENCODINGS:
        heights = numbers * step_m + zero_m
        strays = np.count_nonzero((heights < _EARTH_RANGE_M[0]) | (heights > _EARTH_RANGE_M[1]))
        high, low = (red, green) if name == "Terrarium" else (numbers >> 8, blue)
        if strays <= _STRAY_SHARE * len(numbers) and _counts_up(high, low):
            for band in bands(packed):
                part = packed[band].astype(np.float64) * step_m + zero_m
                packed[band] = np.where((part < _EARTH_RANGE_M[0]) | (part > _EARTH_RANGE_M[1]), np.nan, part)
            return Raster(name, packed, system=MapSystem(height_unit_m=1.0))
    raise PictureNotHeights(
        tr(
            "{name} is a photograph or a drawing. "
            "A picture of heights is grey, or is a Terrarium or Terrain-RGB tile.",
            name=reading.name,
        )
    )


def _counts_up(high: NDArray[Any], low: NDArray[Any]) -> bool:
    """Whether two channels act like digits: as the high one goes up, the low one starts again.

    In a photograph they rise and fall together, with the light.
    """
    high_steps, low_steps = np.diff(high), np.diff(low)
    carried = np.count_nonzero(high_steps * low_steps < 0)
    return bool(carried >= _LEAST_CARRIED_SHARE * np.count_nonzero(high_steps))


def raster_of_shades(reading: Reading, shades: Floats) -> Raster:
    """From 8-bit greys. Land seldom jumps from one point to the next, but a photograph is full of edges."""
    if np.nanmin(shades) == np.nanmax(shades):
        raise PictureNotHeights(tr("{name} is one plain colour, so it shows no heights.", name=reading.name))
    can_be_judged = min(shades.shape) >= _LEAST_JUDGED_SIDE
    if can_be_judged and min(_edge_share(shades), _edge_share(shades.T)) > _MOST_EDGE_SHARE:
        raise PictureNotHeights(
            tr(
                "{name} has the sharp edges of a photograph or a drawing. "
                "If it does show heights, save it with 16 bits.",
                name=reading.name,
            )
        )
    return Raster(tr_later("8-bit grey picture"), shades, in_metres=False, white=255)


def _edge_share(shades: Floats) -> float:
    lines = shades[:: 1 + len(shades) // _SAMPLE_ROWS]
    steps = np.diff(np.where(lines == 0, np.nan, lines), axis=1)  # black may be a mask round the land
    bends = np.abs(np.diff(steps, axis=1))
    bends = np.sort(bends[~np.isnan(bends)])
    if not bends.size:
        return 0.0
    usual = float(bends[len(bends) * 3 // 4])  # rugged land bends sharply everywhere, and not just at edges
    return np.count_nonzero(bends > max(_SHARP_EDGE, usual * _EDGE_OVER_USUAL)) / bends.size
