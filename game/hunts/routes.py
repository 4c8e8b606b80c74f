"""From a player's trail to a route that fits on a card."""

import heapq
import math
from collections.abc import Sequence
from itertools import pairwise

from .records import MOST_ROUTE_POINTS, Route, Spot

_CLOSE_ENOUGH_M = 4.0


def route_of(trail: Sequence[tuple[int, int, int]]) -> Route:
    """Each point of `trail` is x, z, and whether it starts a stretch. Those that matter most are kept."""
    points = [(x, z) for x, z, _ in trail]
    starts = [number for number, (_, _, is_fresh) in enumerate(trail) if is_fresh or number == 0]
    stretches = [(first, after - 1) for first, after in pairwise([*starts, len(trail)])]
    stretches = sorted(stretches, key=lambda ends: ends[0] - ends[1])[: MOST_ROUTE_POINTS // 8]
    kept = {end for ends in stretches for end in ends}
    bends = [_worst_bend(points, *ends) for ends in stretches]
    heapq.heapify(bends)
    while bends and -bends[0][0] > _CLOSE_ENOUGH_M and len(kept) < MOST_ROUTE_POINTS:
        _, bend, first, last = heapq.heappop(bends)
        kept.add(bend)
        heapq.heappush(bends, _worst_bend(points, first, bend))
        heapq.heappush(bends, _worst_bend(points, bend, last))
    return tuple(
        tuple(points[number] for number in sorted(kept) if first <= number <= last)
        for first, last in sorted(stretches)
    )


def _worst_bend(points: Sequence[Spot], first: int, last: int) -> tuple[float, int, int, int]:
    """Minus how far the farthest point between two lies from the straight way, its number, and the two."""
    offsets = (
        (-_off_the_line_m(points[number], points[first], points[last]), number)
        for number in range(first, last + 1)
    )
    return *min(offsets), first, last


def _off_the_line_m(point: Spot, start: Spot, end: Spot) -> float:
    run_east, run_south = end[0] - start[0], end[1] - start[1]
    east, south = point[0] - start[0], point[1] - start[1]
    along = (east * run_east + south * run_south) / (run_east * run_east + run_south * run_south or 1)
    along = min(max(along, 0), 1)
    return math.hypot(east - along * run_east, south - along * run_south)
