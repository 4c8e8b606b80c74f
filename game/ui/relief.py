"""A world as a relief map on paper: tinted by height, shaded, with contours, woods and water."""

from functools import cache

import numpy as np
import pygame
from numpy.typing import NDArray

from ..maths.grids import Floats, blur, enlarge, fractal, gradient, in_bands, mix, slope, smoothstep
from ..modelling.palette import palette_of
from ..world.map_grid import contour_interval_m
from ..world.worked import land_of
from ..world.world import Cover, World
from . import theme

SIZE = 1025
_MADE_UP_PALENESS = 0.55
_SHALLOW = (190, 222, 214)
_DEEP = (128, 178, 192)
_RIVER = (92, 156, 188)
_CONTOUR = (128, 92, 56)
_SHORE = (66, 104, 120)
_CLIFF = (128, 104, 94)


def _line(values: Floats, per_pixel: Floats, width: float) -> Floats:
    """1 where `values` crosses 0, fading over `width` pixels."""
    return np.clip(1 - np.abs(values) / (per_pixel * width + 1e-6), 0, 1)


def relief_map(world: World) -> NDArray[np.uint8]:
    """[row, column, RGB], with north up. Its contours are those of the frozen land."""
    world = land_of(world)
    heights, water = (enlarge(grid, SIZE, curved=False) for grid in (world.heights, world.water))
    if world.spec.row.textbook:
        heights = blur(heights, 2)
    step = (SIZE - 1) // (len(world.cover) - 1)
    cover, woods = (grid.repeat(step, 0).repeat(step, 1)[:SIZE, :SIZE] for grid in (world.cover, world.woods))
    measured = heights if world.measured is None else enlarge(world.measured, SIZE, curved=False)
    grids = heights, water, measured, cover, woods
    interval_m = contour_interval_m(world)
    return in_bands(SIZE, 3, lambda rows: _paint(world, interval_m, *(grid[rows] for grid in grids)))


def _contours(world: World, interval_m: float, measured: Floats, rise_m: Floats) -> Floats:
    """Lines at round heights. `rise_m` is the rise from one pixel to the next. Made-up land has none."""
    scale = world.scale
    above_m = np.nan_to_num(measured) * scale.rise_m(1)
    if world.measured is not None:  # a beach or a river's bank may be steeper than the land under it
        rise_m = slope(np.where(np.isnan(measured), np.nan, above_m), 1.0)
        rise_m[np.isnan(rise_m)] = 0
    from_contour_m = (above_m + scale.sea_level_m + interval_m / 2) % interval_m - interval_m / 2
    return _line(from_contour_m, rise_m, 1.0) * (above_m > interval_m / 2)


def _paint(
    world: World,
    interval_m: float,
    heights: Floats,
    water: Floats,
    measured: Floats,
    cover: NDArray[np.uint8],
    woods: NDArray[np.uint8],
) -> NDArray[np.uint8]:
    palette = palette_of(world.climate)
    cell_m = world.extent_m / (SIZE - 1)
    east, south = gradient(heights, cell_m)
    steep = np.sqrt(east * east + south * south)
    shade = np.clip(1 + (east + south) * 0.3 / np.sqrt(1 + steep * steep) - steep * 0.04, 0.6, 1.12)

    rise_m = steep * cell_m
    depth_m = water - heights
    contours = _contours(world, interval_m, measured, rise_m)
    made_up = np.isnan(measured) * np.float32(_MADE_UP_PALENESS)
    wet = smoothstep(-0.03, 0.06, depth_m)
    shore = _line(heights, rise_m, 1.5) * (water < 0.05)
    ripples = (_line(heights + 1.6, rise_m, 1.0) + _line(heights + 6, rise_m, 1.0) * 0.6) * 0.3
    height_share = smoothstep(0.1, 0.9, heights / max(world.top_m, 1))
    deep = smoothstep(0, 26, depth_m)
    fresh = smoothstep(0, 0.3, water)
    marks = [
        (blur((cover == kind).astype(np.float32)), colour, share)
        for kind, colour, share in (
            (Cover.SAND, (246, 228, 178), 1.0),
            (Cover.SNOW, (252, 250, 246), 0.9),
            (Cover.ROCK, _CLIFF, 0.7),
        )
    ]

    picture = np.empty((*heights.shape, 3), dtype=np.uint8)
    for c in range(3):
        low = theme.PAPER[c] * 0.5 + palette.grass[c] * 128
        land = mix(
            mix(low, (226, 196, 150)[c], height_share),
            theme.PAPER[c] * 0.2 + (96, 128, 78)[c],
            woods * np.float32(0.7 / 255),
        )
        for where, colour, share in marks:
            land = mix(land, colour[c], where * share)
        land = mix(land * shade, _CONTOUR[c], contours * 0.5)
        land = mix(land, theme.PAPER[c], made_up)
        sea = mix(mix(mix(_SHALLOW[c], _DEEP[c], deep), _SHORE[c], ripples), _RIVER[c], fresh)
        picture[..., c] = np.clip(mix(mix(land, sea, wet), _SHORE[c], shore * 0.85), 0, 255)
    return picture


@cache
def _stains() -> Floats:
    return fractal(3, 513, 9, 129, 0.5)


def hidden(relief: pygame.Surface, revealed: NDArray[np.bool_]) -> pygame.Surface:
    """The map, with blank paper over all that has not been seen."""
    if revealed.all():
        return relief
    seen = enlarge(blur(np.pad(revealed, (0, 1), mode="edge").astype(np.float32), 2), 513, curved=False)
    paper = pygame.Surface((513, 513), pygame.SRCALPHA)
    pygame.surfarray.pixels3d(paper)[:] = np.array(theme.PAPER) * (0.94 + _stains().T[..., None] * 0.012)
    pygame.surfarray.pixels_alpha(paper)[:] = smoothstep(0.7, 0.35, seen + _stains() * 0.1).T * 255
    veiled = relief.copy()
    veiled.blit(pygame.transform.smoothscale(paper, relief.get_size()))
    return veiled
