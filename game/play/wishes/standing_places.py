"""Places for islanders to stand round a spot, where the player can walk up to them."""

import math
from collections.abc import Callable, Sequence

from ...features.crowding import Location, off_the_paths_m
from ...features.errands.itinerary import Station
from ...features.features import features_of
from ...geometry.angles import direction_of
from ...geometry.points import Point
from ..surroundings import Surroundings

_RINGS_M = (3.0, 4.2, 5.5, 7.0, 9.0)
_TURNS_DEG = range(0, 360, 20)
_APART_M = 2.4
_CLEAR_OF_THINGS_M = 2.6
_CLEAR_OF_PATHS_M = 1.4
_ELBOW_M = 0.4
_DRY_M = 0.1
_GENTLE_SLOPE = 0.35
# What counts against a place, in metres of distance.
_FOR_BEING_BLOCKED_M = 100.0
_FOR_BEING_IN_THE_WAY_M = 5.0
_FOR_STEEPNESS_M = 25.0
_FOR_EACH_M_OF_HEIGHT = 3.0


def places_round(
    around: Surroundings,
    middle: Point,
    count: int,
    things: Sequence[Location] = (),
    dislike_m: Callable[[Station], float] = lambda place: 0.0,
) -> list[Station]:
    """The best that there are, however poor, and the best first. They face the middle."""
    x, _, z = middle
    far_m = around.world.extent_m
    candidates = []
    for away_m in _RINGS_M:
        for turn_deg in _TURNS_DEG:
            east, south = direction_of(turn_deg)
            at_x, at_z = (min(max(value, 0), far_m) for value in (x + east * away_m, z + south * away_m))
            candidates.append(Station(at_x, around.world.height_at(at_x, at_z), at_z, (turn_deg + 180) % 360))
    candidates.sort(key=lambda place: _cost_m(around, middle, place, things) + dislike_m(place))
    chosen: list[Station] = []
    for place in candidates:
        if len(chosen) < count and all(math.dist(place[:3], other[:3]) > _APART_M for other in chosen):
            chosen.append(place)
    return chosen + candidates[: count - len(chosen)]


def _cost_m(around: Surroundings, middle: Point, place: Station, things: Sequence[Location]) -> float:
    world = around.world
    x, y, z, _ = place
    _, rise_east, rise_south = world.ground(x, z)
    elbows = ((x + _ELBOW_M, z), (x - _ELBOW_M, z), (x, z + _ELBOW_M), (x, z - _ELBOW_M))
    is_blocked = (
        world.water_at(x, z) > y - _DRY_M
        or any(around.obstacles.push_out(at_x, y, at_z) != (at_x, at_z) for at_x, at_z in elbows)
        or around.obstacles.floor(x, y + 1, z) > y + _DRY_M
    )
    is_on_a_path = off_the_paths_m(features_of(world).paths.network, x, z) < _CLEAR_OF_PATHS_M
    crowding = sum(math.dist((x, z), thing) < _CLEAR_OF_THINGS_M for thing in things)
    return (
        math.dist(middle, (x, y, z))
        + is_blocked * _FOR_BEING_BLOCKED_M
        + (is_on_a_path + 2 * crowding) * _FOR_BEING_IN_THE_WAY_M
        + max(math.hypot(rise_east, rise_south) - _GENTLE_SLOPE, 0) * _FOR_STEEPNESS_M
        + abs(y - middle[1]) * _FOR_EACH_M_OF_HEIGHT
    )
