"""Footpaths as the ground shows them: a fine map for their edges, and a worn band in the colour map."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..features.features import features_of
from ..features.paths.treading import HALF_WIDTH_M
from ..maths.exact import Mask
from ..maths.grids import Floats, grow, mix, smoothstep
from ..modelling.palette import Palette, palette_of
from ..world.world import Cover, World
from .daylight import LIGHTNESS
from .sampling import sample_bytes

REACH_M = 2.6
"""The map of nearness reads 255 in the middle of a path, and falls evenly to 0 this far from it."""
EDGE = 1 - HALF_WIDTH_M / REACH_M
"""The nearness at a path's edge, from 0 to 1."""
PALE_FROM = 0.63
"""Ground that is lighter is sand or snow. A path there is trodden dark, and not worn to earth."""
TRODDEN = (0.72, 0.615, 0.53)
"""What treading does to its colour."""
_LIGHTEST_VERGE = 0.5
_DARKEST_PALE_VERGE = 0.74
_DARKEST_DUSTY_VERGE = 0.68
_STEADY_PACES = 11
_DOORWAY_PACES_M = (4.0, 2.0, 0.0, -2.0, -3.5)  # ahead of the middle of a yard
_WORN_AT_WORK_M = ((-0.5, -1.0), (0.0, 0.0), (-0.1, 0.9))  # ahead, and to the right
_LUSH = (0.85, 1.0, 0.7)  # times the colour of grass
_WORN_SHARE = 0.85  # of the path's colour, in the middle of the band
_WORN_M = 2.0  # the band's half width


class Unworn(NamedTuple):
    """Points of the colour map, and their colours before a path was painted over them."""

    rows: Floats = np.zeros(0, dtype=np.intp)
    columns: Floats = np.zeros(0, dtype=np.intp)
    colours: Floats = np.zeros((0, 3), dtype=np.uint8)


def nearness_map(world: World) -> NDArray[np.uint8]:
    """Squares a metre wide or less, each measured in its middle. Its side is a power of two."""
    side = 1 << math.ceil(math.log2(max(world.extent_m, 4)))
    step_m = world.extent_m / side
    nearness = np.zeros((side, side), dtype=np.uint8)
    lines = _lines_of(world) + _worn_by_islanders(world)
    if not lines:
        return nearness
    starts = np.concatenate([line[:-1] for line in lines]).astype(np.float32)
    paces = np.concatenate([np.diff(line, axis=0) for line in lines]).astype(np.float32)

    # Measure from each pace to a small square of points round it, as [pace, row, column].
    reach = math.ceil((REACH_M + 1) / step_m)
    offsets = np.arange(-reach, reach + 1)
    middle_columns, middle_rows = np.floor((starts + paces / 2) / step_m).astype(np.intp).T[..., None, None]
    rows = np.clip(middle_rows + offsets[:, None], 0, side - 1)
    columns = np.clip(middle_columns + offsets, 0, side - 1)
    start_x, start_z = starts.T[..., None, None]
    pace_x, pace_z = paces.T[..., None, None]
    east_m = ((columns + 0.5) * step_m - start_x).astype(np.float32)
    south_m = ((rows + 0.5) * step_m - start_z).astype(np.float32)
    along = np.clip((east_m * pace_x + south_m * pace_z) / (pace_x**2 + pace_z**2 + 1e-6), 0, 1)
    away_m = np.sqrt((east_m - along * pace_x) ** 2 + (south_m - along * pace_z) ** 2)
    values = (np.maximum(1 - away_m / REACH_M, 0) * 255).astype(np.uint8)
    np.maximum.at(nearness.ravel(), (rows * side + columns).ravel(), values.ravel())
    return nearness


def nearness_at(nearness: NDArray[np.uint8], extent_m: float, x: Floats, z: Floats) -> Floats:
    """From 0 to 255."""
    squares_per_m = len(nearness) / extent_m
    return sample_bytes(nearness, z * squares_per_m - 0.5, x * squares_per_m - 0.5)


def on_grid(nearness: NDArray[np.uint8], size: int) -> NDArray[np.uint8]:
    """The map at each point of one of the world's grids."""
    points = np.minimum(np.arange(size) * len(nearness) // (size - 1), len(nearness) - 1)
    return nearness.take(points, axis=0).take(points, axis=1)


def path_colour(ground: Floats, palette: Palette) -> Floats:
    """Of a path over ground of these colours. `path_colour` in shaders/ground.glsl is the same."""
    pale = np.clip((ground @ LIGHTNESS - PALE_FROM) * 10 + 0.5, 0, 1)[..., None]
    earth = np.array(palette.earth, dtype=np.float32)
    return mix(earth, np.minimum(earth, ground * np.array(TRODDEN, dtype=np.float32)), pale)


def verge_colour(ground: Floats, palette: Palette) -> Floats:
    """Soil beside a path is kept clearly darker or lighter than it, for those who see no hues."""
    lightness = np.maximum(ground @ LIGHTNESS, 0.01)[..., None]
    if np.dot(palette.earth, LIGHTNESS) < _LIGHTEST_VERGE:  # this earth is darker than any ground
        return ground * np.maximum(_DARKEST_DUSTY_VERGE / lightness, 1)
    # What is too light grows lush, since merely darker it would be drab.
    lush = mix(ground, np.array(palette.grass) * _LUSH, np.clip((lightness - _LIGHTEST_VERGE) * 7, 0, 0.6))
    return lush * np.minimum(_LIGHTEST_VERGE / np.maximum(lush @ LIGHTNESS, 0.01), 1)[..., None]


def tend_verges(colour: NDArray[np.uint8], nearness: NDArray[np.uint8], dry: Mask, world: World) -> None:
    """Give the colour map its verges, in place. One point farther out, they are half as strong."""
    palette = palette_of(world.climate)
    beside = on_grid(nearness, len(colour)) > 0
    rows, columns = np.nonzero(grow(beside) & dry)
    is_beside = beside[rows, columns, None]
    ground = colour[rows, columns, :3] * np.float32(1 / 255)
    verge = verge_colour(ground, palette)
    is_light = (ground @ LIGHTNESS > _DARKEST_PALE_VERGE)[:, None]
    for cover, pale in ((Cover.SAND, palette.sand), (Cover.SNOW, palette.snow)):
        crosses = _stretches_over(world, cover)[rows, columns, None]
        verge = np.where(crosses, np.where(is_light | ~is_beside, ground, pale), verge)
    colour[rows, columns, :3] = np.minimum(mix(ground, verge, np.where(is_beside, 1, 0.5)), 1) * 255


def _stretches_over(world: World, cover: Cover) -> Mask:
    """On the cover grid: round the stretches of path that cross this cover or skirt it.

    A path along the edge of a beach is taken to be on it, or it would flicker between pale and dark.
    """
    last = len(world.cover) - 1
    over = np.zeros(world.cover.shape, dtype=bool)
    for line in _lines_of(world):
        columns, rows = np.clip(np.rint(line.T * (last / world.extent_m)), 1, last - 1).astype(np.intp)
        near = world.cover[rows[:, None] + (0, 0, 1, -1), columns[:, None] + (1, -1, 0, 0)] == cover
        padded = np.pad(near.mean(axis=1), _STEADY_PACES // 2, mode="edge")
        steady = np.convolve(padded, np.ones(_STEADY_PACES), "valid") > _STEADY_PACES * 0.35
        over[rows[steady], columns[steady]] = True
    return grow(over, 3) if over.any() else over


def _lines_of(world: World) -> list[Floats]:
    """Of each footpath, as [point, x or z]."""
    return [path.line[:, ::2] for path in features_of(world).paths.stretches if path.kind == "foot"]


def _worn_by_islanders(world: World) -> list[Floats]:
    """Each islander has worn a way from the path to their door, and a patch where they work."""
    lines = []
    for islander in features_of(world).islanders:
        lines.append([islander.at(*spot_m) for spot_m in _WORN_AT_WORK_M])
        if islander.yard:
            lines.append([islander.yard.at(ahead_m) for ahead_m in _DOORWAY_PACES_M])
    return [np.array(line)[:, ::2] for line in lines]


def wear_in(colour: NDArray[np.uint8], nearness: NDArray[np.uint8], dry: Floats, palette: Palette) -> Unworn:
    """Paint the band that shows from afar on the colour map, in place."""
    rows, columns = np.nonzero((on_grid(nearness, len(colour)) > 0) & dry)
    # Measured exactly, or the band would lie to one side of its path.
    near = nearness_at(nearness, len(colour) - 1, columns.astype(np.float32), rows.astype(np.float32))
    unworn = colour[rows, columns, :3]
    ground = unworn * np.float32(1 / 255)
    away_m = (1 - near[:, None] / np.float32(255)) * REACH_M
    worn = smoothstep(_WORN_M, 0.3, away_m) * _WORN_SHARE
    colour[rows, columns, :3] = mix(ground, path_colour(ground, palette), worn) * 255
    return Unworn(rows, columns, unworn)
