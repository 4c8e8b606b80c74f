"""Router: finds each leg's way across the coarse grid, minding the ways that it has already laid."""

from collections import defaultdict
from itertools import pairwise

import numpy as np

from ...maths.exact import Mask, length
from ...maths.grids import grow
from ..search import BLOCKED, Moves, route_to, spread
from .effort import UNITS_PER_M, Effort
from .tour import BAND

# A new way follows an old one exactly or keeps well away from it. These are percentages of the usual cost.
_ALONGSIDE = 350
RETRACING, SHARING = 170, 80
_ALONGSIDE_POINTS = 2
_CROSSING_POINTS = 3  # a move is checked against the old ones this near

_DETOUR_PERCENT = 115  # to pass a find
_DETOUR_M = 30
_FIND_POINTS = 8
_SPIKE_POINTS = 4
_OFFSHORE_POINTS = 4
_FARTHEST_MOORING_M = 900  # of effort


class Router:
    def __init__(self, effort: Effort, finds: list[int]) -> None:
        self._effort = effort
        self._finds = finds
        self._laid: dict[int, set[int]] = defaultdict(set)
        """Each point of a way, and those that it is joined to."""
        self._on_a_route: Mask = np.zeros(effort.side * effort.side, dtype=bool)
        self._old_moves = np.zeros((0, 2), dtype=np.int64)
        """Those that the ways so far make, in both directions: each a point and the number of a move."""
        plain = effort.moves
        self._moves = Moves(plain.side, plain.offsets, plain.costs.copy())
        self._move_by_offset = {offset: move for move, offset in enumerate(plain.offsets.tolist())}

    def lay_leg(self, start: int, end: int, old_way_percent: int) -> list[int]:
        """It passes a find if one lies near enough."""
        moves = self._priced(old_way_percent)
        from_start = spread(moves, _one(start), BAND, _one(end))
        direct = int(from_start[end])
        route = route_to(moves, from_start, end)
        find = self._find_beside(route)
        if find is not None and from_start[find] < direct:
            from_end = spread(moves, _one(end), BAND, _one(find))
            if from_start[find] + from_end[find] < direct * _DETOUR_PERCENT // 100 + _DETOUR_M * UNITS_PER_M:
                there, back = route_to(moves, from_start, find), route_to(moves, from_end, find)
                if not self._is_a_spike(there, back):
                    route = there + back[::-1]
                    self._finds.remove(find)
        return self._lay(route)

    def _is_a_spike(self, there: list[int], back: list[int]) -> bool:
        """Whether two ways that end at a find come to it side by side, which no walker would wear."""
        if min(len(there), len(back)) < 4:
            return True
        (row, column), (other_row, other_column) = (
            divmod(route[-4], self._effort.side) for route in (there, back)
        )
        return length(row - other_row, column - other_column) < _SPIKE_POINTS

    def _find_beside(self, route: list[int]) -> int | None:
        if not self._finds:
            return None
        side = self._effort.side
        rows, columns = np.divmod(np.array(route, dtype=np.int64), side)
        find_rows, find_columns = np.divmod(np.array(self._finds, dtype=np.int64)[:, None], side)
        away = (np.abs(rows - find_rows) + np.abs(columns - find_columns)).min(axis=1)
        return self._finds[int(away.argmin())] if away.min() <= _FIND_POINTS else None

    def lay_route_to_sea(self, landing: int) -> list[int]:
        """Out to open water, from which the player sails in. It is empty if there is none near."""
        offshore = np.flatnonzero(~grow(~self._effort.afloat, _OFFSHORE_POINTS)).astype(np.int64)
        if not len(offshore):
            return []
        best = spread(self._moves, _one(landing), BAND, offshore)
        goal = int(offshore[best[offshore].argmin()])
        if best[goal] > _FARTHEST_MOORING_M * UNITS_PER_M:
            return []
        return self._lay(route_to(self._moves, best, goal))

    def _priced(self, old_way_percent: int) -> Moves:
        plain, side = self._effort.moves.costs, self._effort.side
        near = np.flatnonzero(grow(self._on_a_route.reshape(side, side), _ALONGSIDE_POINTS))
        self._moves.costs[near] = np.minimum(plain[near].astype(np.int64) * _ALONGSIDE // 100, BLOCKED)
        points, moves = self._old_moves.T
        self._moves.costs[points, moves] = plain[points, moves] * old_way_percent // 100
        return self._moves

    def _lay(self, route: list[int]) -> list[int]:
        route = _without_loops(self._with_crossroads(route))
        self._on_a_route[route] = True
        moves = []
        for here, there in (*pairwise(route), *pairwise(route[::-1])):
            self._laid[here].add(there)
            if there - here in self._move_by_offset:
                moves.append((here, self._move_by_offset[there - here]))
        self._old_moves = np.concatenate((self._old_moves, np.array(moves, dtype=np.int64).reshape(-1, 2)))
        return route

    def _with_crossroads(self, route: list[int]) -> list[int]:
        """A move that hops over an old way is bent to meet it."""
        side = self._effort.side
        near_a_way = grow(self._on_a_route.reshape(side, side), _CROSSING_POINTS).ravel()
        joined = route[:1]
        for here, there in pairwise(route):
            if near_a_way[here] and not (self._on_a_route[here] or self._on_a_route[there]):
                joined += self._crossed(divmod(here, side), divmod(there, side))[:1]
            joined.append(there)
        return joined

    def _crossed(self, here: tuple[int, int], there: tuple[int, int]) -> list[int]:
        """The ends of the old moves that this one crosses, nearest first."""
        side = self._effort.side
        around = (
            row * side + column
            for row in range(here[0] - _CROSSING_POINTS, here[0] + _CROSSING_POINTS + 1)
            for column in range(here[1] - _CROSSING_POINTS, here[1] + _CROSSING_POINTS + 1)
        )
        old = [(a, b) for a in around if a in self._laid for b in self._laid[a]]
        ends = [a for a, b in old if _cross(here, there, divmod(a, side), divmod(b, side))]

        def detour(point: int) -> tuple[float, int]:
            row, column = divmod(point, side)
            return length(row - here[0], column - here[1]) + length(row - there[0], column - there[1]), point

        return sorted(ends, key=detour)


def _one(point: int) -> np.ndarray:
    return np.array([point], dtype=np.int64)


def _cross(a: tuple[int, int], b: tuple[int, int], c: tuple[int, int], d: tuple[int, int]) -> bool:
    """Whether the lines a to b and c to d cross."""

    def turn(start: tuple[int, int], end: tuple[int, int], point: tuple[int, int]) -> int:
        return (end[0] - start[0]) * (point[1] - start[1]) - (end[1] - start[1]) * (point[0] - start[0])

    return turn(a, b, c) * turn(a, b, d) <= 0 and turn(c, d, a) * turn(c, d, b) < 0


def _without_loops(route: list[int]) -> list[int]:
    kept: list[int] = []
    for point in route:
        if point in kept:
            del kept[kept.index(point) :]
        kept.append(point)
    return kept
