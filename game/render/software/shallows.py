"""The water's edge: a fine shoreline, smooth shallows, a lace of foam, and white water where it falls."""

import math
from functools import cache

import numpy as np
from numpy.typing import NDArray

from ...maths.exact import Mask
from ...maths.grids import Floats, mix, sample
from ...modelling.palette import Palette
from ..sampling import sample_bytes
from ..scenery import DEPTH_RANGE_M, SHORE_ALPHA, murk_of, river_bed_colour
from . import textures
from .ground import Indices
from .maps import FRESH_ABOVE_M, GroundMaps
from .pixels import Pixels, pixels_of
from .samples import Integers, MapSamples

SHALLOWS_ALPHA = 150
"""Deeper water takes its colour from the map as it is."""
_FOAM = pixels_of(np.array((0.92, 0.95, 0.95)))
_HALF = np.uint32(0x7F7F7F)
_COLOUR = np.uint32(0xFFFFFF)
_FALL_POINTS_PER_M = 5  # of the noise; few, so that it is drawn out into streaks
_FALL_MPS = 9.0


@cache
def _colours_by_depth(palette: Palette) -> Pixels:
    """[sea or fresh, alpha], flattened."""
    depth_m = np.maximum(np.linspace(*DEPTH_RANGE_M, 256), 0)[:, None]
    sea = mix(np.multiply(palette.sand, 0.84), np.array(palette.shallows), murk_of(depth_m, 0.0))
    fresh = mix(np.multiply(river_bed_colour(palette), 0.84), np.array(palette.fresh), murk_of(depth_m, 1.0))
    return pixels_of(np.concatenate((sea, fresh)))


def shade_shallows(
    maps: GroundMaps,
    spots: MapSamples,
    time_s: float,
    these: Indices,
    frayed_cells: Integers,
    noise: NDArray[np.uint16],
    colours: Pixels,
) -> Mask:
    """Colour those of these spots that are wet, and say which they are."""
    assert maps.scenery is not None
    cells = spots.cells.take(these)
    rows, columns = (
        grains.take(these).astype(np.float32) * (1 / (1 << spots.cell_bits)) - 0.5
        for grains in (spots.south, spots.east)
    )
    alphas = sample_bytes(maps.depths, rows, columns)
    wet = alphas >= SHORE_ALPHA
    fresh = maps.heights.take(cells) > FRESH_ABOVE_M
    own = _colours_by_depth(maps.scenery.palette).take(alphas.astype(np.intp) + fresh * 256, mode="clip")

    lace_alpha = SHORE_ALPHA + np.where(fresh, np.float32(9), np.float32(17 + 2.5 * math.sin(time_s * 1.1)))
    lace = (wet & (alphas + noise * np.float32(0.09) < lace_alpha)).nonzero()[0]
    own[lace] = (own.take(lace) >> 1 & _HALF) + (_FOAM >> 1 & _HALF)
    if len(rapids := maps.rapids.take(cells).nonzero()[0]):
        white = _white_water(maps, time_s, cells.take(rapids), rows.take(rapids), columns.take(rapids))
        own[rapids[white & wet.take(rapids)]] = _FOAM

    # A dry spot that was frayed into the water's colour becomes wet sand, or the bank would be flecked blue.
    is_painted = wet | (maps.depths.take(frayed_cells.take(these)) >= SHORE_ALPHA)
    painted = these[is_painted]
    colours[painted] = colours.take(painted) & ~_COLOUR | own[is_painted]
    return wet


def _white_water(maps: GroundMaps, time_s: float, cells: Integers, rows: Floats, columns: Floats) -> Mask:
    """The steeper the water, the more of it is white. The streaks slide down it."""
    y = sample(maps.heights, rows, columns)
    across = ((rows + columns) * (maps.cell_m * 14)).astype(np.int32)
    down = ((y + time_s * _FALL_MPS % 1000) * _FALL_POINTS_PER_M).astype(np.int32)
    return textures.read(textures.waves(), across, down) & 255 < maps.rapids.take(cells)
