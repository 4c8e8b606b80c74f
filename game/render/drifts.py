"""What varies a hillside: drifts that are tens of metres across, and smaller patches between them.

Both tint the colour map, and `undergrowth.py` grows the matching plants in the drifts.
"""

from enum import IntEnum
from functools import cache
from itertools import product

import numpy as np
from numpy.typing import NDArray

from ..maths.exact import Dice, Mask
from ..maths.grids import enlarge, fractal
from ..modelling.palette import Colour, Palette
from ..world.world import Cover, World
from . import patterns

Bytes = NDArray[np.uint8]


class Drift(IntEnum):
    NONE = 0
    FLOWERS = 1
    FERN = 2
    HEATHER = 3
    STONES = 4
    SCRUB = 5


# What lies on each cover where a noise is high, and where it is low.
_DRIFTS = {
    Cover.GRASS: (Drift.FLOWERS, Drift.FERN),
    Cover.MEADOW: (Drift.FLOWERS, Drift.FERN),
    Cover.FOREST: (Drift.FLOWERS, Drift.FERN),
    Cover.HEATH: (Drift.HEATHER, Drift.STONES),
    Cover.SCREE: (Drift.NONE, Drift.STONES),
}
_SIDES = 3  # of that noise: neither, high and low
_NOISE_SIZE = 257
_THRESHOLD = 0.36  # of a noise that runs from about -1 to 1

# A finer noise sorts the ground into tones. The darkest is scrub, and the middle one is left as it is.
_TONE_EDGES = (58, 104, 152, 186)  # of 255
_TONES = len(_TONE_EDGES) + 1
_PLAIN_TONE = _TONES // 2
_SPECK_SHARE = 0.025  # single points of scrub, which give a far slope its scale
_PATCH_SHARES = (0.72, 0.5, 0.0, 0.5, 0.62)
"""How much each tone gives of its colour in `Palette.patches`."""
_PATCHY = {Cover.GRASS: 1.0, Cover.MEADOW: 0.8, Cover.FOREST: 0.8, Cover.HEATH: 0.8, Cover.SCREE: 0.5}
_MOSSY_SHARE = 0.4
_SAND_SHADES = (0.955, 0.98, 1.0, 1.035, 1.06)
_SNOW_BLUE = (0.66, 0.75, 0.87)
_SNOW_SHARES = (0.66, 0.46, 0.26, 0.14, 0.0)

_LAYER_M = 2.2  # patches stretch along layers of the land, which are this thick
_LAYERS = 64
_LAYERING = {"arid": 62}  # of 255
_USUAL_LAYERING = 24
_BAND_ROWS = 128


def paint_drifts(colour: Bytes, world: World, palette: Palette, dry: Mask) -> Bytes:
    """Tint the dry part of the colour map, in place. Returns a Drift for each of its points."""
    size = len(world.cover)
    noise_size = min(size, _NOISE_SIZE)
    noise = enlarge(fractal(3, noise_size, max(noise_size // 8, 2) + 1, noise_size, 0.3), size, curved=False)
    heights = enlarge(world.heights, size, curved=False)
    layering = _LAYERING.get(world.climate, _USUAL_LAYERING)
    layers = ((Dice("layers").fractions(_LAYERS) * 2 - 1) * layering).astype(np.int16)
    tone_of = np.searchsorted(_TONE_EDGES, np.arange(256)).astype(np.uint8)
    drift_of, kept_of, added_of = _tables(palette)

    drifts = np.empty((size, size), dtype=np.uint8)
    pixels = colour.view("<u4")[..., 0]
    for top in range(0, size, _BAND_ROWS):
        rows = slice(top, top + _BAND_ROWS)
        layer = (heights[rows] * (1 / _LAYER_M) + noise[rows]).astype(np.intp) & (_LAYERS - 1)
        dapple = _dapple(size)[top % patterns.SIZE :][: len(layer)]
        side = (noise[rows] > _THRESHOLD).view(np.uint8) + (noise[rows] < -_THRESHOLD) * np.uint8(2)
        entry = (world.cover[rows] * np.uint8(_SIDES) + side) * np.uint8(_TONES)
        entry += tone_of.take(dapple + layers.take(layer), mode="clip")
        entry *= dry[rows]  # the first entry is sea bed, which is left alone
        entries = entry.astype(np.intp)
        drifts[rows] = drift_of.take(entries)
        pixels[rows] = _dimmed(pixels[rows], kept_of.take(entries)) + added_of.take(entries)
    return drifts


def _dimmed(pixels: NDArray[np.uint32], kept: NDArray[np.uint32]) -> NDArray[np.uint32]:
    """Multiply red, green and blue by kept / 256. Red and blue are far enough apart to go together."""
    red_and_blue = (pixels & 0xFF00FF) * kept >> 8 & 0xFF00FF
    green = (pixels & 0xFF00) * kept >> 8 & 0xFF00
    return (red_and_blue | green | pixels & 0xFF000000).astype(np.uint32, copy=False)


@cache
def _dapple(columns: int) -> NDArray[np.int16]:
    """A noise from 0 to 255, with blots a few points across. It repeats every `patterns.SIZE` points."""
    broad, _, fine, middling = np.moveaxis(patterns.grain() - np.float32(128), 2, 0)
    tile = (128 + broad * 0.45 + middling * 0.55 + fine * 0.5).astype(np.int16)
    tile[Dice("specks").fractions(tile.size).reshape(tile.shape) < _SPECK_SHARE] = 0
    return tile.take(np.arange(columns), axis=1, mode="wrap")


@cache
def _tables(palette: Palette) -> tuple[Bytes, NDArray[np.uint32], NDArray[np.uint32]]:
    """By [cover, side, tone], flattened: the drift, 256ths of the colour kept, and a pixel to add."""
    drifts, kept, added = [], [], []
    for cover, side, tone in product(Cover, range(_SIDES), range(_TONES)):
        drift = (Drift.NONE, *_DRIFTS.get(cover, (Drift.NONE,) * 2))[side]
        if tone == 0 and cover in _PATCHY and drift is not Drift.HEATHER:
            drift = Drift.SCRUB
        own, share = _tint(palette, cover, drift, tone)
        red, green, blue = (int(min(channel, 1) * share * 255) for channel in own)
        drifts.append(drift)
        kept.append(int((1 - share) * 256))
        added.append(red | green << 8 | blue << 16)
    return np.array(drifts, np.uint8), np.array(kept, np.uint32), np.array(added, np.uint32)


def _tint(palette: Palette, cover: Cover, drift: Drift, tone: int) -> tuple[Colour, float]:
    """A colour, and how much of it the ground takes."""
    if cover is Cover.SAND:
        red, green, blue = (channel * (_SAND_SHADES[tone] * 3 - 2) for channel in palette.sand)
        return (red, green, blue), (tone != _PLAIN_TONE) / 3
    if cover is Cover.SNOW:
        return _SNOW_BLUE, _SNOW_SHARES[tone]
    if drift is Drift.FERN and tone <= _PLAIN_TONE:
        return palette.fern, 0.5
    if drift is Drift.HEATHER and tone <= _PLAIN_TONE:
        return palette.heather, 0.7 - tone * 0.12
    if drift is Drift.STONES and tone >= _PLAIN_TONE:
        return palette.scree, 0.5
    if drift is Drift.FLOWERS and tone > _PLAIN_TONE and cover is not Cover.FOREST:
        return palette.bloom, 0.3 * (tone - _PLAIN_TONE)
    if cover is Cover.FOREST and tone < _PLAIN_TONE:  # the trees' shadows darken it enough
        return palette.fern, _MOSSY_SHARE
    return palette.patches[tone], _PATCH_SHARES[tone] * _PATCHY.get(cover, 0)
