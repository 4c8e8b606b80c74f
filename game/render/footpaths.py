"""Footpaths as the ground shows them: a fine map for their edges, and a worn band in the colour map."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..features.features import features_of
from ..features.paths.treading import HALF_WIDTH_M
from ..maths.grids import Floats, mix, smoothstep
from ..modelling.palette import Palette
from ..world.world import World
from .sampling import sample_bytes

REACH_M = 2.6
"""The map of nearness reads 255 in the middle of a path, and falls evenly to 0 this far from it."""
EDGE = 1 - HALF_WIDTH_M / REACH_M
"""The nearness at a path's edge, from 0 to 1."""
SAND_FROM = 1.47
"""Ground whose red and green add up to more is sand. A path there is trodden, not worn to earth."""
SNOW_FROM = 0.71
"""The same for snow, by its blue."""
TRODDEN_SAND = (0.84, 0.78, 0.70)
TRODDEN_SNOW = (0.87, 0.885, 0.915)
"""What treading does to their colours."""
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
    lines = [path.line[:, ::2] for path in features_of(world).paths.stretches if path.kind == "foot"]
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
    red, green, blue = np.moveaxis(ground, -1, 0)[..., None]
    pale = np.clip(np.maximum(red + green - SAND_FROM, blue - SNOW_FROM) * 14, 0, 1)
    snowy = np.clip((blue - red) * 12 + 1, 0, 1)
    trodden = mix(np.array(TRODDEN_SAND, np.float32), np.array(TRODDEN_SNOW, np.float32), snowy)
    return mix(np.array(palette.earth, dtype=np.float32), ground * trodden, pale)


def wear_in(colour: NDArray[np.uint8], nearness: NDArray[np.uint8], dry: Floats, palette: Palette) -> Unworn:
    """Paint the band that shows from afar on the colour map, in place."""
    rows, columns = np.nonzero((on_grid(nearness, len(colour)) > 0) & dry)
    # Measured exactly, or the band would lie to one side of its path.
    near = nearness_at(nearness, len(colour) - 1, columns.astype(np.float32), rows.astype(np.float32))
    unworn = colour[rows, columns, :3]
    ground = unworn * np.float32(1 / 255)
    away_m = (1 - near[:, None] / np.float32(255)) * REACH_M
    red, green, blue = ground.T[..., None]
    sandy = (red + green > SAND_FROM) & (blue < red - 0.05)  # it must stay pale enough to be known as sand
    worn = smoothstep(_WORN_M, 0.3, away_m) * np.where(sandy, 0.3, _WORN_SHARE)
    colour[rows, columns, :3] = mix(ground, path_colour(ground, palette), worn) * 255
    return Unworn(rows, columns, unworn)
