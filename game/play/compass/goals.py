"""Goals: what the compass can lead to, and which beacons come next."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from ...features.features import features_of
from ...features.homing import homing_from_the_paths
from ...features.paths.lay import Paths
from ...features.paths.network import Course
from ...world.world import World
from ..abilities import Ability, abilities_of
from ..expedition import Expedition

_OUT_OF_TURN = 0.25  # off the round trip, a beacon comes before its turn if it is this much nearer
_IN_PASSING_M = 12.0  # a beacon this near to a leg may be lit by just walking it
_BESIDE_A_PATH_M = 4.0
MOST_CHOICES = 3


class Goal(NamedTuple):
    x: float
    z: float
    beacon: int | None = None
    """Into `World.landmarks`. It is None for a pin, and for the glider."""


class GoalRoute(NamedTuple):
    """To a goal, from anywhere on the paths."""

    course: Course
    last_stretch: tuple[tuple[float, float], ...] = ()
    """From where the course ends, for a goal that lies off the paths."""
    last_stretch_m: float = 0.0


def beacon_goal(world: World, number: int) -> Goal:
    landmark = world.landmarks[number]
    return Goal(landmark.x, landmark.z, number)


def glider_goal(world: World, expedition: Expedition) -> Goal | None:
    """It is next after the first beacon, until the player takes it or goes for another beacon."""
    features = features_of(world)
    glider = features.short_cuts.glider
    is_its_turn = expedition.lit == features.paths.trip[:1] and expedition.chosen in (None, *expedition.lit)
    if glider and is_its_turn and Ability.GLIDER not in abilities_of(world, expedition):
        return Goal(glider.x, glider.z)
    return None


def route_to(world: World, goal: Goal, lit: list[int]) -> GoalRoute:
    paths = features_of(world).paths
    network = paths.network
    if goal.beacon is not None:
        stop = goal.beacon + 1
        is_due = goal.beacon == _due_beacon(
            paths, lit
        )  # its own leg is then the way, and else the shortest is
        return GoalRoute(paths.courses[stop] if is_due else network.course_to(network.stops[stop]))
    places = [(goal.x, goal.z)]
    point = network.nearest(goal.x, goal.z, afloat=False)
    if math.dist(places[0], (network.x[point], network.z[point])) > _BESIDE_A_PATH_M:
        places = homing_from_the_paths(world).route_from(goal.x, goal.z)[::-1] + places
        point = network.nearest(*places[0], afloat=False)
    return GoalRoute(network.course_to(point), tuple(places), length_of(places))


def length_of(places: Sequence[tuple[float, float]]) -> float:
    return sum(map(math.dist, places, places[1:]))


def next_beacon(paths: Paths, point: int, lit: list[int]) -> int:
    """For a player at this point of the paths who has chosen none. At least one must be unlit."""

    def route_m(number: int) -> float:
        return float(paths.courses[number + 1].remaining_m[point])

    due = _due_beacon(paths, lit)
    if due is not None and paths.courses[due + 1].on_its_own_leg[point]:
        return due
    nearest = min((number for number in paths.trip if number not in lit), key=route_m)
    return nearest if due is None or route_m(nearest) < _OUT_OF_TURN * route_m(due) else due


def choices_at(paths: Paths, beacon: int, lit: list[int]) -> list[int]:
    """The beacon that would come next anyway, and the unlit ones that are the shortest walk away."""
    unlit = [number for number in paths.trip if number not in lit]
    if not unlit:
        return []
    point = paths.network.stops[beacon + 1]
    unlit.sort(key=lambda number: paths.courses[number + 1].remaining_m[point])
    return list(dict.fromkeys([next_beacon(paths, point, lit), *unlit]))[:MOST_CHOICES]


def _due_beacon(paths: Paths, lit: list[int]) -> int | None:
    """The round trip goes on from the beacon that was lit last, unless that was only passed on the way."""
    due: int | None = paths.trip[0]
    for count, number in enumerate(lit, 1):
        if due is None or number == due or not _is_on_the_leg_to(paths, due, number):
            onward = paths.trip[paths.trip.index(number) + 1 :]
            due = next((other for other in onward if other not in lit[:count]), None)
    return due


def _is_on_the_leg_to(paths: Paths, goal: int, number: int) -> bool:
    from_the_leg_m = paths.courses[number + 1].remaining_m[paths.courses[goal + 1].on_its_own_leg]
    return bool((from_the_leg_m < _IN_PASSING_M).any())
