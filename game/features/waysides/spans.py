"""Where a wayside that spans a dip, such as a rope slide, comes down."""

import numpy as np

from ...geometry.points import Point
from ...kinds.waysides.kind import Span
from ...maths.grids import Floats
from ...world.world import World
from ..clutter import Clutter
from ..ground import ground_at, lengths, water_at
from .verges import Verges

_STEEPEST_LANDING = 0.6
_LANDING_ROOM_M = 1.2
_TREES_M = 12.0  # a rope that is this high passes over them


def far_end_of(world: World, clutter: Clutter, verges: Verges, spot: int, span: Span) -> Point | None:
    """The spot beside a path that a rope could reach over the deepest dip, clear of ground and trunks."""
    spots = verges.spots
    top_x, top_y, top_z = spots.x.item(spot), spots.ground_m.item(spot), spots.z.item(spot)
    away_m = lengths(spots.x - top_x, spots.z - top_z)
    grade = (top_y - spots.ground_m) / np.maximum(away_m, 1)
    possible = spots.are_firm(_STEEPEST_LANDING, _LANDING_ROOM_M)
    possible &= (away_m > span.lengths_m[0]) & (away_m < span.lengths_m[1])
    possible &= (grade > span.grades[0]) & (grade < span.grades[1])
    possible[verges.kept] = False
    ends = np.flatnonzero(possible)
    if not len(ends):
        return None

    def along(start: float, end: Floats) -> Floats:
        return start + (end[ends, None] - start) * (np.arange(1, 64) / 64)

    x, y, z = along(top_x, spots.x), along(top_y, spots.ground_m), along(top_z, spots.z)
    above_m = y - np.maximum(ground_at(world, x, z)[0], water_at(world, x, z))
    among_trees = (clutter.gap_m(x, z) < _LANDING_ROOM_M) & (above_m < _TREES_M)
    dip_m = np.where((above_m.min(axis=1) > -0.5) & ~among_trees.any(axis=1), above_m.max(axis=1), 0)
    if dip_m.max() < span.least_dip_m:
        return None
    end = int(ends[dip_m.argmax()])
    return spots.x.item(end), spots.ground_m.item(end), spots.z.item(end)
