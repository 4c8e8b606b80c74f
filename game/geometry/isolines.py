"""Marching squares: the lines along which a grid has one value, such as a contour or a coast."""

import numpy as np

from ..maths.grids import Floats

_NORTH, _EAST, _SOUTH, _WEST = range(4)
_CROSSINGS = {
    1: [(_WEST, _NORTH)],
    2: [(_NORTH, _EAST)],
    3: [(_WEST, _EAST)],
    4: [(_EAST, _SOUTH)],
    5: [(_WEST, _NORTH), (_EAST, _SOUTH)],
    6: [(_NORTH, _SOUTH)],
    7: [(_WEST, _SOUTH)],
    8: [(_SOUTH, _WEST)],
    9: [(_SOUTH, _NORTH)],
    10: [(_NORTH, _EAST), (_SOUTH, _WEST)],
    11: [(_SOUTH, _EAST)],
    12: [(_EAST, _WEST)],
    13: [(_EAST, _NORTH)],
    14: [(_NORTH, _WEST)],
}
"""The sides by which a line enters and leaves a cell. The key has a bit for each corner that is above the
level, clockwise from the north-west."""


def isolines(grid: Floats, level: float) -> list[Floats]:
    """Each is [point, (column, row)]. A closed one ends where it began. They stop where the grid is NaN."""
    onward = _crossings(grid, level)
    chains = []
    for start in [*sorted(onward.keys() - onward.values()), *onward]:  # those with loose ends come first
        chain = [start]
        while chain[-1] in onward:
            chain.append(onward.pop(chain[-1]))
        if len(chain) > 1:
            chains.append(chain)
    if not chains:
        return []
    points = _points_on(np.concatenate(chains), grid, level)
    return np.split(points, np.cumsum([len(chain) for chain in chains[:-1]], dtype=int))


def _crossings(grid: Floats, level: float) -> dict[int, int]:
    """The edge that follows each. Edge 2n runs east from point n, and edge 2n + 1 runs south from it."""
    width = grid.shape[1]
    above = (grid > level).view(np.uint8)
    cases = above[:-1, :-1] + 2 * above[:-1, 1:] + 4 * above[1:, 1:] + 8 * above[1:, :-1]
    rows, columns = np.nonzero((cases > 0) & (cases < 15))
    corners = grid[rows, columns] + grid[rows + 1, columns] + grid[rows, columns + 1]
    is_known = ~np.isnan(corners + grid[rows + 1, columns + 1])
    cases = cases[rows, columns][is_known]
    first_edges = 2 * (rows * width + columns)[is_known]
    to_side = 0, 3, 2 * width, 1
    onward: dict[int, int] = {}
    for case, crossings in _CROSSINGS.items():
        edges = first_edges[cases == case]
        for way_in, way_out in crossings:
            onward.update(
                zip((edges + to_side[way_in]).tolist(), (edges + to_side[way_out]).tolist(), strict=True)
            )
    return onward


def _points_on(edges: Floats, grid: Floats, level: float) -> Floats:
    runs_south = edges % 2
    runs_east = 1 - runs_south
    rows, columns = np.divmod(edges // 2, grid.shape[1])
    start, end = grid[rows, columns], grid[rows + runs_south, columns + runs_east]
    share = (level - start) / (end - start)
    return np.stack([columns + share * runs_east, rows + share * runs_south], axis=1)
