"""Linework: all that a map draws of the frozen land in ink, whatever its scale. Places are in metres."""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...features.once import once_per_land
from ...geometry.isolines import isolines
from ...language import tr_later
from ...maths.exact import Mask
from ...maths.grids import Floats, blur, distance_to, enlarge, gradient
from ...world.map_grid import contour_interval_m
from ...world.world import Cover, World
from .pen import LineKind

BROWN, BLUE = (146, 92, 48), (36, 98, 150)
COAST = LineKind(tr_later("Coast"), (44, 62, 80), 1.6)
RIPPLE = LineKind(COAST.meaning, (140, 178, 188), 0.6)
LAKE_SHORE = LineKind(tr_later("Lake"), BLUE, 1.1)
RIVER = LineKind(tr_later("River"), (160, 208, 236), 1.3, edge=BLUE)
CONTOUR = LineKind(tr_later("Contour, every {metres:g} m"), (160, 106, 60), 0.75)
BOLD_CONTOUR = LineKind(CONTOUR.meaning, BROWN, 1.45)
BOLD_EVERY = 5

_POINTS = 513
_COARSE_POINTS = 257
_RIPPLES_CELLS = (1.9, 3.8, 6.6)  # of the coarse grid, from the coast
_OPEN_SEA_CELLS = 13
_FRESH_M = 0.05  # water above this level is a river or a lake
_LEAST_POINTS = 8  # a shorter line is a speck
_WOODED = 110  # of 255
_PEAK_BLOCKS = 16
_MOST_PEAKS = 8


class InkLine(NamedTuple):
    kind: LineKind
    points: Floats
    """[point, xz]."""
    height_m: float = 0.0
    """Of a contour, in real metres."""


class Peak(NamedTuple):
    x: float
    z: float
    height_m: float


@dataclass(frozen=True, eq=False)
class Linework:
    lines: list[InkLine]
    """In the order of drawing."""
    peaks: list[Peak]
    areas: dict[str, Mask]
    """Where each of `patterns.PATTERNS` lies. Each grid spans the world."""
    downhill: Floats
    """[row, column, east or south], one long."""

    def lines_of(self, *kinds: LineKind) -> list[InkLine]:
        return [line for line in self.lines if line.kind in kinds]


@once_per_land
def linework_of(world: World) -> Linework:
    heights, water = (enlarge(grid, _POINTS, curved=False) for grid in (world.heights, world.water))
    is_wet = water > heights
    is_fresh = is_wet & (water > _FRESH_M)
    shore = np.where(is_fresh, np.maximum(heights, 1), heights)
    from_land = distance_to(enlarge(shore, _COARSE_POINTS) > 0, _OPEN_SEA_CELLS)
    real_m = _real_heights(world, heights)

    def traced(kind: LineKind, grid: Floats, level: float) -> list[InkLine]:
        cell_m = world.extent_m / (len(grid) - 1)
        lines = isolines(grid, level)
        return [InkLine(kind, line * cell_m, level) for line in lines if len(line) >= _LEAST_POINTS]

    lines = [line for cells in _RIPPLES_CELLS for line in traced(RIPPLE, blur(from_land, 2), cells)]
    on_dry_land = np.where(is_fresh, np.nan, real_m)
    for kind, height_m in _contour_levels(world):
        lines += traced(kind, on_dry_land, height_m)
    lines += [InkLine(RIVER, np.stack([river.x, river.z], axis=1)) for river in world.rivers]
    if world.lakes:
        lines += traced(LAKE_SHORE, blur(is_fresh.astype(np.float32), 2), 0.55)
    lines += traced(COAST, shore, 0.0)

    cover, woods = (_on_the_grid(grid) for grid in (world.cover, world.woods))
    is_made_up = np.isnan(real_m) & ~is_wet
    areas = {
        "woods": (woods > _WOODED) & ~is_wet & ~is_made_up,
        "cliff": (cover == Cover.ROCK) & ~is_wet,
        "sand": (cover == Cover.SAND) & ~is_wet,
        "snow": (cover == Cover.SNOW) & ~is_wet,
        "made up": is_made_up,
        "sea": from_land >= _OPEN_SEA_CELLS,
    }
    rise = np.stack(gradient(blur(enlarge(heights, _COARSE_POINTS)), 1.0), axis=-1)
    downhill = -rise / (np.linalg.norm(rise, axis=-1, keepdims=True) + 1e-6)
    return Linework(lines, _peaks(world, real_m), areas, downhill)


def _on_the_grid(grid: Floats) -> Floats:
    nearest = np.linspace(0, len(grid) - 1, _POINTS).round().astype(int)
    return grid[np.ix_(nearest, nearest)]


def _real_heights(world: World, heights: Floats) -> Floats:
    """NaN where the land of a real place is made up."""
    if world.measured is not None:
        heights = enlarge(world.measured, _POINTS, curved=False)
    smoothed = blur(heights, 2 if world.spec.row.textbook else 1)
    return smoothed * world.scale.rise_m(1) + world.scale.sea_level_m


def _contour_levels(world: World) -> list[tuple[LineKind, float]]:
    interval_m = contour_interval_m(world)
    sea_m = world.scale.sea_level_m
    first = math.floor(sea_m / interval_m + 0.5) + 1
    last = math.floor((sea_m + world.scale.rise_m(world.top_m)) / interval_m)
    return [
        (CONTOUR if step % BOLD_EVERY else BOLD_CONTOUR, step * interval_m) for step in range(first, last + 1)
    ]


def _peaks(world: World, real_m: Floats) -> list[Peak]:
    """The highest tops that have no higher ground near them, the highest first."""
    side = _POINTS // _PEAK_BLOCKS
    known = np.nan_to_num(real_m, nan=-np.inf)
    lowest_m = world.scale.sea_level_m + 2 * contour_interval_m(world)
    peaks = []
    for top, left in np.ndindex(_PEAK_BLOCKS, _PEAK_BLOCKS):
        block = known[top * side : (top + 1) * side, left * side : (left + 1) * side]
        down, across = divmod(int(block.argmax()), side)
        row, column = top * side + down, left * side + across
        around = known[max(row - side, 0) : row + side, max(column - side, 0) : column + side]
        if known[row, column] > lowest_m and known[row, column] == around.max():
            x, z = (place * world.extent_m / (_POINTS - 1) for place in (column, row))
            peaks.append(Peak(x, z, world.scale_at(x, z).height_m(world.height_at(x, z))))
    return sorted(peaks, key=lambda peak: -peak.height_m)[:_MOST_PEAKS]
