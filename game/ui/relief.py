"""The watercolour under a map's ink: land tinted by height and shaded, woods, sand and water."""

from functools import cache

import numpy as np
from numpy.typing import NDArray

from ..maths.exact import Mask
from ..maths.grids import Floats, blur, enlarge, fractal, gradient, in_bands, mix, smoothstep
from ..modelling.palette import palette_of
from ..world.worked import land_of
from ..world.world import Cover, World
from . import theme
from .maps.patterns import CLIFF_WASH, LAKE_WASH, MADE_UP_WASH, SAND_WASH, SEA_WASH, SNOW_WASH, WOODS_WASH

SIZE = 1025
_VEIL_SIZE = 513
_SHALLOW = (166, 208, 212)
_HIGHLAND = (242, 214, 168)
UNEXPLORED = (250, 243, 224)
_GRASS_SHARE = 0.3  # of the lowland's colour; the rest is paper


def relief_map(world: World) -> NDArray[np.uint8]:
    """[row, column, RGB] of the frozen land, with north up."""
    world = land_of(world)
    heights, water = (enlarge(grid, SIZE, curved=False) for grid in (world.heights, world.water))
    step = (SIZE - 1) // (len(world.cover) - 1)
    cover, woods = (grid.repeat(step, 0).repeat(step, 1)[:SIZE, :SIZE] for grid in (world.cover, world.woods))
    measured = heights if world.measured is None else enlarge(world.measured, SIZE, curved=False)
    grids = heights, water, measured, cover, woods
    return in_bands(SIZE, 3, lambda rows: _paint(world, *(grid[rows] for grid in grids)))


def _paint(
    world: World,
    heights: Floats,
    water: Floats,
    measured: Floats,
    cover: NDArray[np.uint8],
    woods: NDArray[np.uint8],
) -> NDArray[np.uint8]:
    grass = palette_of(world.climate).grass
    east, south = gradient(heights, world.extent_m / (SIZE - 1))
    shade = np.clip(1 + (east + south) * 0.13 / np.sqrt(1 + east * east + south * south), 0.8, 1.04)
    depth_m = water - heights
    wet = smoothstep(-0.03, 0.06, depth_m)
    fresh = smoothstep(0, 0.3, water)
    height_share = smoothstep(0.1, 0.9, heights / max(world.top_m, 1))
    tints = [
        (smoothstep(40, 170, woods.astype(np.float32)) * 0.85, WOODS_WASH),
        (blur((cover == Cover.SAND).astype(np.float32)), SAND_WASH),
        (blur((cover == Cover.SNOW).astype(np.float32)), SNOW_WASH),
        (blur((cover == Cover.ROCK).astype(np.float32)), CLIFF_WASH),
        (np.isnan(measured).astype(np.float32), MADE_UP_WASH),
    ]
    picture = np.empty((*heights.shape, 3), dtype=np.uint8)
    for c in range(3):
        lowland = theme.PAPER[c] * (1 - _GRASS_SHARE) + grass[c] * 300 * _GRASS_SHARE
        land = mix(lowland, _HIGHLAND[c], height_share)
        for where, colour in tints:
            land = mix(land, colour[c], where)
        waters = mix(_sea(depth_m, c), LAKE_WASH[c], fresh)
        picture[..., c] = np.clip(mix(land * shade, waters, wet), 0, 255)
    return picture


def _sea(depth_m: Floats, channel: int) -> Floats:
    """The colour gathers along the shore, as it does from a wet brush."""
    return mix(_SHALLOW[channel], SEA_WASH[channel], smoothstep(0, 14, depth_m))


@cache
def _stains() -> Floats:
    return fractal(3, _VEIL_SIZE, 9, 129, 0.5)


def veil_over(world: World, revealed: Mask) -> NDArray[np.uint8]:
    """[row, column, RGBA]: bare paper over the land that has not been seen."""
    land = land_of(world)
    heights, water = (enlarge(grid, _VEIL_SIZE, curved=False) for grid in (land.heights, land.water))
    is_land = (heights > 0) | (water > 0.05)
    seen = blur(np.pad(revealed, (0, 1), mode="edge").astype(np.float32), 2)
    unseen = smoothstep(0.62, 0.4, enlarge(seen, _VEIL_SIZE, curved=False) + _stains() * 0.1)
    veil = np.empty((_VEIL_SIZE, _VEIL_SIZE, 4), dtype=np.uint8)
    for c in range(3):
        veil[..., c] = np.where(is_land, UNEXPLORED[c] * (0.985 + _stains() * 0.008), _sea(-heights, c))
    veil[..., 3] = unseen * 255
    return veil
