"""The order in which the round trip visits the stops, and which other pairs deserve a short cut.

Stop 0 is the landing, and stop n + 1 is landmark n.
"""

from itertools import combinations, pairwise

import numpy as np

from ..search import BLOCKED, Moves, came_from, spread
from .effort import UNITS_PER_M

BAND = 60 * UNITS_PER_M
_MOST_SHORT_CUTS = 3
_SHORT_CUT_SAVES = 2  # going round must cost this many times as much

Table = list[list[int]]


def costs_between(moves: Moves, stops: list[int]) -> Table:
    """One search spreads from all the stops. Where two stops' regions touch, there is a way between them."""
    best = spread(moves, np.array(stops, dtype=np.int64), BAND)
    source = came_from(moves, best)
    while not np.array_equal(further := source[source], source):
        source = further
    number_of = np.zeros(len(best), dtype=np.int64)
    number_of[stops] = np.arange(len(stops))
    owner = number_of[source]

    table = np.full((len(stops), len(stops)), BLOCKED, dtype=np.int64)
    for move, offset in enumerate(moves.offsets[:2].tolist()):
        here = np.flatnonzero(owner[:-offset] != owner[offset:])
        there = here + offset
        np.minimum.at(table, (owner[here], owner[there]), best[here] + moves.costs[here, move] + best[there])
    table = np.minimum(table, table.T)
    table[np.equal.outer(stops, stops)] = 0
    return _by_any_way(table.tolist())


def _by_any_way(direct: Table) -> Table:
    """Floyd and Warshall's method."""
    table = np.array(direct, dtype=np.int64)
    for via in range(len(table)):
        table = np.minimum(table, table[:, via, None] + table[via])
    return table.tolist()


def round_trip(costs: Table) -> list[int]:
    """From the landing to the landmark in sight of it, round all the others, and back."""
    trip = list(range(min(len(costs), 2)))
    while left := [stop for stop in range(len(costs)) if stop not in trip]:
        trip.append(min(left, key=costs[trip[-1]].__getitem__))
    while (best := min(_variations(trip), key=lambda other: _effort(other, costs))) != trip:
        trip = best
    return trip


def _effort(trip: list[int], costs: Table) -> int:
    """Nobody has to walk back to the landing, so that leg counts for a third."""
    total = costs[trip[-1]][0]
    for start, end in pairwise(trip):
        total += 3 * costs[start][end]
    return total


def _variations(trip: list[int]) -> list[list[int]]:
    """Itself, and each trip with one stretch reversed, or moved to the front or back of a longer one."""
    others = [trip]
    for first, last in combinations(range(2, len(trip) + 1), 2):
        before, stretch, after = trip[:first], trip[first:last], trip[last:]
        others.append(before + stretch[::-1] + after)
        for split in (1, 2, -2, -1):
            others.append(before + stretch[split:] + stretch[:split] + after)
    return others


def short_cuts(trip: list[int], costs: Table) -> list[tuple[int, int]]:
    """The pairs of stops that are near each other, but far apart along the paths so far."""
    joined = [[0 if a == b else BLOCKED for b in range(len(costs))] for a in range(len(costs))]

    def join(a: int, b: int) -> None:
        joined[a][b] = joined[b][a] = costs[a][b]

    for start, end in pairwise([*trip, 0]):
        join(start, end)
    cuts = []
    for _ in range(_MOST_SHORT_CUTS):
        around = _by_any_way(joined)
        savings = {(a, b): around[a][b] / (costs[a][b] + 1) for a, b in combinations(range(len(costs)), 2)}
        best = max(savings, key=savings.__getitem__, default=None)
        if best is None or savings[best] < _SHORT_CUT_SAVES:
            break
        join(*best)
        cuts.append(best)
    return cuts
