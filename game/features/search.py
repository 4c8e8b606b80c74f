"""Cheapest ways across a square grid. Costs are whole numbers, so every machine finds the same way."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..maths.exact import Indices

BLOCKED = 1 << 30
"""The cost of a move that cannot be made, and of a point that was not reached."""
Step = tuple[int, int]
"""Rows down and columns across."""
KINGS_STEPS: tuple[Step, ...] = ((0, 1), (1, 0), (1, 1), (1, -1))
KNIGHTS_STEPS: tuple[Step, ...] = ((1, 2), (2, 1), (2, -1), (1, -2))


@dataclass(frozen=True, eq=False)
class Moves:
    """The second half of the moves are the first half backwards. Points are numbered row by row."""

    side: int
    offsets: Indices
    costs: NDArray[np.int32]
    """[point, move]: the cost of leaving a point by that move."""

    @staticmethod
    def blocked(side: int, steps: Sequence[Step]) -> "Moves":
        offsets = np.array([down * side + across for down, across in steps], dtype=np.int64)
        costs = np.full((side * side, 2 * len(steps)), BLOCKED, dtype=np.int32)
        return Moves(side, np.concatenate((offsets, -offsets)), costs)

    def allow(self, number: int, step: Step, there: NDArray[Any], back: NDArray[Any]) -> None:
        """Set the costs of one step, for the pairs of points that `pairs` gives."""
        starts, ends = pairs(self.side, step)
        costs = self.costs.reshape(self.side, self.side, -1)
        costs[(*starts, number)] = there
        costs[(*ends, number + len(self.offsets) // 2)] = back


def pairs(side: int, step: Step) -> tuple[tuple[slice, slice], tuple[slice, slice]]:
    """The part of a grid from which a step stays inside it, and the part where those steps end."""
    starts = [slice(max(-shift, 0), side - max(shift, 0)) for shift in step]
    ends = [slice(max(shift, 0), side - max(-shift, 0)) for shift in step]
    return (starts[0], starts[1]), (ends[0], ends[1])


def spread(moves: Moves, starts: Indices, band: int, goals: Indices | None = None) -> Indices:
    """The least cost of each point from any start: Dijkstra's search, taking a `band` of costs at a time.

    With `goals`, it stops at the first that it reaches, and dearer points than that are not to be trusted.
    """
    best = np.full(len(moves.costs), BLOCKED, dtype=np.int32)
    best[starts] = 0
    offsets = moves.offsets.astype(np.intp)
    last_seen = np.zeros(len(best), dtype=np.intp)
    waiting = starts.astype(np.intp)
    # `take` does what indexing by an array does, in half the time.
    while len(waiting):
        costs = best.take(waiting)
        least = int(costs.min())
        if goals is not None and least >= int(best[goals].min()):
            break
        due = costs < least + band
        here = waiting[due]
        there = here[:, None] + offsets
        offers = moves.costs.take(here, axis=0) + costs[due][:, None]
        better = np.flatnonzero(offers < best.take(there, mode="clip"))
        there = there.take(better)
        np.minimum.at(best, there, offers.take(better))
        waiting = np.concatenate((waiting[~due], there))
        order = np.arange(len(waiting), dtype=np.intp)
        last_seen[waiting] = order
        waiting = waiting[last_seen.take(waiting) == order]  # each point once
    return best.astype(np.int64)


def came_from(moves: Moves, best: Indices) -> Indices:
    """The point before each on its cheapest way. A start, or a point not reached, comes from itself."""
    points = np.arange(len(best), dtype=np.int64)
    before = points.copy()
    for move, offset in reversed(list(enumerate(moves.offsets.tolist()))):  # the first move wins a tie
        starts = slice(max(-offset, 0), len(best) - max(offset, 0))
        ends = slice(max(offset, 0), len(best) - max(-offset, 0))
        fitting = np.flatnonzero(best[starts] + moves.costs[starts, move] == best[ends])
        before[ends][fitting] = fitting + starts.start
    return np.where((best == 0) | (best >= BLOCKED), points, before)


def route_to(moves: Moves, best: Indices, goal: int) -> list[int]:
    """The points from a start to the goal."""
    each_move = np.arange(len(moves.offsets))
    route = [goal]
    while 0 < best[route[-1]] < BLOCKED:
        before = (route[-1] - moves.offsets) % len(best)
        route.append(int(before[(best[before] + moves.costs[before, each_move]).argmin()]))
    return route[::-1]
