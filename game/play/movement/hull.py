"""Where a boat's hull can lie: in water that floats it, and clear of jetties and bridges."""

import math

from ...features.paths.works import DECK_HALF_WIDTH_M
from ...geometry.angles import direction_of
from ...world.world import World
from ..surroundings import Surroundings

DRAUGHT_M = 0.3
BOW_M = 3.2
"""From the helm."""
_LEVEL_M = 0.1  # the boat keeps to water this near its own level, so it goes up no river
_KEEL_RIGHT_M = 0.28  # of the helm
_PILES_M = 0.08  # they stand this far out from a deck
_CIRCLES_M = ((-0.4, 1.1), (0.7, 1.1), (1.9, 1.05), (3.0, 0.7))
"""They cover the hull: how far ahead of the helm each is, and its radius."""
_MOST_SHOVES = 6
_SPARE_M = 0.001


def can_float(world: World, x: float, z: float, level_m: float) -> bool:
    return level_m - world.height_at(x, z) >= DRAUGHT_M and abs(world.water_at(x, z) - level_m) < _LEVEL_M


def fended_off(
    around: Surroundings, x: float, z: float, course_deg: float, level_m: float
) -> tuple[float, float] | None:
    """The place for the helm, at (x, z) or close by, where the boat touches no deck. None if it is wedged."""
    for _ in range(_MOST_SHOVES):
        shove = _shove(around, x, z, course_deg)
        if shove is None:
            return (x, z) if can_float(around.world, x, z, level_m) else None
        x, z = x + shove[0], z + shove[1]
    return None


def touches_a_deck(around: Surroundings, x: float, z: float, course_deg: float) -> bool:
    return _shove(around, x, z, course_deg) is not None


def _shove(around: Surroundings, x: float, z: float, course_deg: float) -> tuple[float, float] | None:
    """East and south: what would free the first part of the hull that is in a deck."""
    east, south = direction_of(course_deg)
    x, z = x - south * _KEEL_RIGHT_M, z + east * _KEEL_RIGHT_M
    for ahead_m, radius_m in _CIRCLES_M:
        clear_m = DECK_HALF_WIDTH_M + _PILES_M + radius_m
        if away := around.obstacles.away_from_deck(x + east * ahead_m, z + south * ahead_m, clear_m):
            away_m = math.hypot(*away)
            out_east, out_south = (away[0] / away_m, away[1] / away_m) if away_m else (-south, east)
            inside_m = clear_m + _SPARE_M - away_m
            return out_east * inside_m, out_south * inside_m
    return None
