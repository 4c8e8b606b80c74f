"""Where a walker can go."""

import numpy as np

from ...maths.exact import Mask, tally
from ...maths.grids import Floats, regions
from .rules import SWIM_DEPTH_M, WALK_SLOPE

ROUTE_SLOPE = 0.92 * WALK_SLOPE
"""Routes between landmarks keep to ground no steeper than this, to leave a margin."""
_BAND_ROWS = 64  # so few stay in the processor's cache


def gentle_cells(heights: Floats, cell_m: float, limit: float) -> Mask:
    """For each cell, whether neither of its triangles is steeper than `limit`."""
    bands = []
    for top in range(0, len(heights) - 1, _BAND_ROWS):
        band = heights[top : top + _BAND_ROWS + 1]
        east, south = band[:, 1:] - band[:, :-1], band[1:] - band[:-1]
        east, south = east * east, south * south
        steepest = np.maximum(east[:-1] + south[:, 1:], east[1:] + south[:, :-1])
        bands.append(steepest <= limit * cell_m * limit * cell_m)
    return np.concatenate(bands)


def gentle_at(heights: Floats, cell_m: float, x: Floats, z: Floats, limit: float) -> Mask:
    """For each place, whether the cell that it stands in is no steeper than `limit`."""
    rows, columns = (np.minimum(values / cell_m, len(heights) - 2).astype(np.int64) for values in (z, x))
    corners = np.array([[heights[rows + down, columns + across] for across in (0, 1)] for down in (0, 1)])
    return gentle_cells(corners, cell_m, limit)[0, 0]


def all_corners(points: Mask) -> Mask:
    return points[:-1, :-1] & points[1:, :-1] & points[:-1, 1:] & points[1:, 1:]


def passable_blocks(heights: Floats, water: Floats, cell_m: float, side: int) -> Mask:
    """A `side` by `side` grid of blocks, each true if all of it can be walked or swum in any direction."""
    cells = gentle_cells(heights, cell_m, ROUTE_SLOPE)
    cells |= all_corners(water > heights + SWIM_DEPTH_M) & gentle_cells(water, cell_m, 0.2)
    while len(cells) > side:
        cells = cells[::2, ::2] & cells[1::2, ::2] & cells[::2, 1::2] & cells[1::2, 1::2]
    return cells.repeat(side // len(cells), axis=0).repeat(side // len(cells), axis=1)


def walkable_share(heights: Floats, water: Floats, cell_m: float, x: float, z: float) -> float:
    """How much of the landmass at (x, z) can be reached from there without entering the sea."""
    start = int(z / cell_m), int(x / cell_m)
    land = all_corners((heights > 0) | (water > 0.05))
    masses = regions(land)
    ways = regions(land & gentle_cells(heights, cell_m, WALK_SLOPE))
    if not ways[start]:
        return 0.0
    return int(np.count_nonzero(ways == ways[start])) / int(np.count_nonzero(masses == masses[start]))


def largest_walkable_share(heights: Floats, extent_m: float) -> float:
    """`walkable_share` from the best place to start, on land that has no rivers yet."""
    cell_m = extent_m / (len(heights) - 1)
    ways = regions(all_corners(heights > 0) & gentle_cells(heights, cell_m, WALK_SLOPE))
    row, column = divmod(int((ways == tally(ways)[1:].argmax() + 1).argmax()), len(ways))
    return walkable_share(heights, np.zeros_like(heights), cell_m, column * cell_m, row * cell_m)
