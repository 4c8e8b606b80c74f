"""Small operations on square grids, all within the rules of `exact.py`."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .diamond_square import levels
from .exact import Grid, Indices, Mask, root, tally

Floats = NDArray[Any]
"""A float32 array of any shape. (numpy's annotations lose track of the width in mixed arithmetic.)"""

NEIGHBOURS = ((-1, 0), (0, -1), (0, 1), (1, 0), (-1, -1), (-1, 1), (1, -1), (1, 1))
"""Row and column steps: the four sides, then the four corners."""
NEIGHBOUR_DISTANCES = (1.0,) * 4 + (1.4142135,) * 4
_BAND_ROWS = 64


def smoothstep(low: float, high: float, values: Floats) -> Floats:
    """0 up to `low`, 1 from `high` on, and an S-curve between. `low` may be the greater."""
    t = np.clip((values - low) * (1 / (high - low)), 0, 1)
    return t * t * (3 - 2 * t)


def mix(a: Floats | float, b: Floats | float, share_of_b: Floats) -> Floats:
    return a + (b - a) * share_of_b


def edged(grid: NDArray[Any]) -> NDArray[Any]:
    """With its outermost points repeated all round. `np.pad` takes as long over this as a whole blur does."""
    padded = np.empty((grid.shape[0] + 2, grid.shape[1] + 2), dtype=grid.dtype)
    padded[1:-1, 1:-1] = grid
    padded[0, 1:-1], padded[-1, 1:-1] = grid[0], grid[-1]
    padded[:, 0], padded[:, -1] = padded[:, 1], padded[:, -2]
    return padded


def within(values: Floats, least: float, most: float) -> Floats:
    """`np.clip`, which is several times slower on short arrays."""
    return np.minimum(np.maximum(values, least), most)


def blur(grid: Floats, passes: int = 1) -> Floats:
    for _ in range(passes):
        padded = edged(grid)
        rows = padded[:-1] + padded[1:]
        rows = rows[:-1] + rows[1:]
        both = rows[:, :-1] + rows[:, 1:]
        grid = (both[:, :-1] + both[:, 1:]) * 0.0625
    return grid


def enlarge(grid: Floats, size: int, curved: bool = True) -> Floats:
    """The grid at another size of 2^n + 1, through the same points. Curved, it gains no creases."""
    if len(grid) >= size:
        step = (len(grid) - 1) // (size - 1)
        return grid[::step, ::step]
    while len(grid) < size:
        for axis in (1, 0):
            shape = [grid.shape[0], grid.shape[1]]
            shape[axis] = 2 * shape[axis] - 1
            larger = np.empty(shape, dtype=np.float32)
            old, new = (grid, larger) if axis == 0 else (grid.T, larger.T)
            between = old[:-1] + old[1:]
            if curved and len(old) > 3:
                between[1:-1] += (between[1:-1] - (old[:-3] + old[3:])) * 0.125
            between *= 0.5
            new[::2], new[1::2] = old, between
            grid = larger
    return grid


def fractal(key: int, size: int, coarsest: int, finest: int, roughness: float = 0.8) -> Floats:
    """Diamond-square with only the features between two grid sizes, smoothed to `size`; about -1 to 1."""
    grids = {len(level.heights): level.heights for level in levels(key, finest, 1.0, roughness)}
    band = blur(grids[finest] - enlarge(grids[coarsest], finest, curved=False))
    typical = float(np.sort(np.abs(band[::2, ::2]), axis=None)[band[::2, ::2].size * 19 // 20])
    return enlarge(band / typical, size)


def sample(grid: Floats, rows: Floats, columns: Floats) -> Floats:
    """The grid between its points, bilinearly. Positions outside take the edge's value."""
    size = len(grid)
    rows, columns = within(rows, 0, size - 1), within(columns, 0, size - 1)
    top, left = np.minimum(np.floor(rows), size - 2), np.minimum(np.floor(columns), size - 2)
    index = top.astype(np.intp) * size + left.astype(np.intp)
    flat = grid.ravel()
    east = columns - left
    north_edge = mix(flat.take(index), flat[1:].take(index), east)
    south_edge = mix(flat[size:].take(index), flat[size + 1 :].take(index), east)
    return mix(north_edge, south_edge, rows - top)


def coordinates(size: int) -> tuple[Floats, Floats]:
    """Row and column numbers, shaped so that they broadcast to a grid."""
    steps = np.arange(size, dtype=np.float32)
    return steps[:, None], steps[None, :]


def cells_from(row: float, column: float, size: int) -> Floats:
    """Each point's distance from one place."""
    rows, columns = coordinates(size)
    down, across = rows - row, columns - column
    return root(down * down + across * across)


def gradient(heights: Floats, cell_m: float) -> tuple[Floats, Floats]:
    """Rise per metre eastward and southward at each point."""
    padded = edged(heights)
    scale = 0.5 / cell_m
    return (padded[1:-1, 2:] - padded[1:-1, :-2]) * scale, (padded[2:, 1:-1] - padded[:-2, 1:-1]) * scale


def slope(heights: Floats, cell_m: float) -> Floats:
    east, south = gradient(heights, cell_m)
    return root(east * east + south * south)


def beside(padded: NDArray[Any], step: tuple[int, int]) -> NDArray[Any]:
    """Each point's neighbour, from a grid padded by one."""
    rows, columns = padded.shape
    return padded[1 + step[0] : rows - 1 + step[0], 1 + step[1] : columns - 1 + step[1]]


def limit_rise(heights: Floats, rise: Floats | float, passes: int) -> Floats:
    """Lower every point that stands more than `rise` per cell above one up to `passes` cells away."""
    corner_rise = rise * NEIGHBOUR_DISTANCES[-1]
    padded = edged(heights)
    inside = padded[1:-1, 1:-1]
    for _ in range(passes):
        across = np.minimum(padded[:, :-2], padded[:, 2:])
        sides = np.minimum(across[1:-1], np.minimum(padded[:-2, 1:-1], padded[2:, 1:-1])) + rise
        np.minimum(inside, np.minimum(sides, np.minimum(across[:-2], across[2:]) + corner_rise), out=inside)
    return inside.copy()


def distance_to(mask: Mask, limit: int) -> Grid:
    """Cells from each point to the nearest one in `mask`, up to `limit`."""
    return limit_rise(np.where(mask, np.float32(0), np.float32(limit)), 1.0, limit)


def grow(mask: Mask, cells: int = 1) -> Mask:
    for _ in range(cells):
        rows = mask.copy()
        rows[1:] |= mask[:-1]
        rows[:-1] |= mask[1:]
        mask = rows.copy()
        mask[:, 1:] |= rows[:, :-1]
        mask[:, :-1] |= rows[:, 1:]
    return mask


def regions(mask: Mask) -> Indices:
    """A number above 0 for each patch of `mask` that is joined by sides, and 0 outside the mask."""
    starts = mask.copy()
    starts[:, 1:] &= ~mask[:, :-1]
    runs = np.cumsum(starts, dtype=np.int64).reshape(mask.shape)
    owner = np.arange(int(runs[-1, -1]) + 1, dtype=np.int64)
    runs[~mask] = 0
    touching = mask[:-1] & mask[1:] & (starts[:-1] | starts[1:])
    upper, lower = runs[:-1][touching], runs[1:][touching]
    while not np.array_equal(a := owner[upper], b := owner[lower]):
        np.minimum.at(owner, np.maximum(a, b), np.minimum(a, b))
        while not np.array_equal(jumped := owner[owner], owner):
            owner = jumped
    return owner[runs]


def without_specks(mask: Mask, least: int) -> Mask:
    """The mask less its patches of fewer than `least` points."""
    labels = regions(mask)
    return mask & (tally(labels) >= least)[labels]


def in_bands(size: int, channels: int, paint: Callable[[slice], NDArray[np.uint8]]) -> NDArray[np.uint8]:
    """A square picture, painted a few rows at a time to stay in the cache. Bands overlap by a row."""
    picture = np.empty((size, size, channels), dtype=np.uint8)
    for top in range(0, size, _BAND_ROWS):
        rows = slice(max(top - 1, 0), top + _BAND_ROWS + 1)
        picture[top : top + _BAND_ROWS] = paint(rows)[top - rows.start :][:_BAND_ROWS]
    return picture


def cell_triangles(size: int) -> NDArray[np.uint32]:
    """[row, column, 6]: the flat indices of each cell's two triangles, split as in `World.ground`."""
    steps = np.arange(size - 1, dtype=np.uint32)
    corners = np.array((0, size + 1, 1, 0, size, size + 1), dtype=np.uint32)
    return (steps[:, None] * np.uint32(size) + steps)[..., None] + corners


def best(scores: Floats, allowed: Mask, count: int) -> Indices:
    """Flat indices of the `count` allowed points that score highest, best first."""
    indices = np.flatnonzero(allowed).astype(np.int64)
    return indices[np.argsort(-scores.ravel()[indices], kind="stable")[:count]]
