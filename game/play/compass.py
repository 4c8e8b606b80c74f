"""The compass: which beacon comes next, and a place just ahead on a way to it that works."""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ..features.far_shore import BEYOND_THE_EDGE_M, far_shore_of
from ..features.features import features_of
from ..features.ground import ground_at, water_at
from ..features.homing import homing_by_boat, homing_on_foot, homing_to_the_far_shore
from ..features.paths.lay import Paths
from ..features.paths.network import Course, Network
from ..world.world import EYE_M, MAX_WALK_SLOPE, World
from .body import Body
from .movement.movement import Movement
from .movement.sailing import Sailing
from .surroundings import Surroundings

_ON_THE_PATH_M = 3.2
_ON_THE_CROSSING_M = 9.0
_HOMING_POINTS = 2
_OPEN_SEA_POINTS = 4
_SOLIDS_M = 9.0
_SHARES = np.linspace(0, 1, 12)
_SEA_LEVEL_M = 0.1
_OPEN_GROUND_M = 70.0  # a wanderer this near a path may be led slantwise to it
_OUT_OF_TURN = 0.25  # off the round trip, a beacon comes before its turn if it is this much nearer
_IN_PASSING_M = 12.0  # a beacon this near to a leg may be lit by just walking it

# How many of the path's points ahead the compass looks.
_AHEAD = 3
_AHEAD_WITH_CARE = 1
_AHEAD_BY_BOAT = 7


class Aim(NamedTuple):
    x: float
    z: float
    remaining_m: float
    """Along the way, to its end."""


def aim_of(movement: Movement) -> Aim | None:
    """None when every beacon burns."""
    world = movement.around.world
    body = movement.body
    lit = movement.around.expedition.lit
    paths = features_of(world).paths
    unlit = [number for number in paths.trip if number not in lit]
    if not unlit:
        return None
    if movement.is_in_the_air:
        marks = (world.landmarks[number] for number in unlit)
        return min((_straight_to(body, mark.x, mark.z) for mark in marks), key=lambda aim: aim.remaining_m)
    return _along_the_paths(
        movement, lambda point: paths.courses[_next_landmark(paths, point, lit, unlit) + 1]
    )


def aim_for_the_far_shore(movement: Movement) -> Aim:
    """By the paths to a boat, and then round any land toward the light."""
    world = movement.around.world
    body = movement.body
    shore = far_shore_of(world)
    course = features_of(world).paths.course_to_sea
    to_the_light_m = math.hypot(shore.x - body.x, shore.z - body.z)
    straight = Aim(shore.x, shore.z, max(to_the_light_m - BEYOND_THE_EDGE_M, 0.0))  # the way ends at the edge
    if isinstance(movement, Sailing):
        route = homing_to_the_far_shore(world).route_from(body.x, body.z)
        if len(route) > _OPEN_SEA_POINTS:
            return Aim(*route[_OPEN_SEA_POINTS], straight.remaining_m)
        if abs(world.water_at(body.x, body.z)) < _SEA_LEVEL_M:
            return straight
    if course is None or movement.is_in_the_air:
        return straight
    return _along_the_paths(movement, lambda point: course)


def _along_the_paths(movement: Movement, course_from: Callable[[int], Course]) -> Aim:
    world = movement.around.world
    body = movement.body
    paths = features_of(world).paths
    network = paths.network
    sailing = isinstance(movement, Sailing) and bool(network.afloat.any())
    point = network.nearest(body.x, body.z, sailing)
    route_back: list[tuple[float, float]] = []
    if not _is_at(network, point, body, _ON_THE_CROSSING_M if sailing else _ON_THE_PATH_M):
        homing = homing_by_boat(world) if sailing else homing_on_foot(world)
        route_back = homing.route_from(body.x, body.z)
        point = network.nearest(*route_back[-1], sailing)
    astray_m = math.hypot(network.x[point] - body.x, network.z[point] - body.z)

    course = course_from(point)
    point = network.furthest_beside(point, course)
    if len(route_back) > _HOMING_POINTS + 1:
        slantwise = _place(network, course.ahead(point, round(astray_m / 2))[-1])
        is_open = not sailing and astray_m < _OPEN_GROUND_M and _is_open_ground(world, body, *slantwise)
        x, z = slantwise if is_open else route_back[_HOMING_POINTS]
    elif sailing:
        ahead = course.ahead(point, _AHEAD_BY_BOAT)
        x, z = _place(network, next((each for each in ahead if not network.afloat[each]), ahead[-1]))
    else:
        ahead = course.ahead(point, _AHEAD)
        if paths.needs_care[ahead].any():
            ahead = ahead[: _AHEAD_WITH_CARE + 1]
        x, z = _farthest_in_the_clear(movement.around, body, [_place(network, each) for each in ahead])
    return Aim(x, z, float(course.remaining_m[point]) + astray_m)


def _farthest_in_the_clear(
    around: Surroundings, body: Body, places: list[tuple[float, float]]
) -> tuple[float, float]:
    """A path that bends round a boulder must not be cut short through it."""
    solids = features_of(around.world).solids
    near = around.obstacles.solids_within(_SOLIDS_M, body.x, body.z)
    near = near[(solids.top_m[near] > body.y) & (solids.bottom_m[near] < body.y + EYE_M), None]
    if not len(near):
        return places[-1]
    for x, z in places[:0:-1]:
        along_x, along_z = body.x + (x - body.x) * _SHARES, body.z + (z - body.z) * _SHARES
        if solids.gap_m(near, along_x, along_z).min() > 0:
            return x, z
    return places[1]


def _straight_to(body: Body, x: float, z: float) -> Aim:
    return Aim(x, z, math.hypot(x - body.x, z - body.z))


def _next_landmark(paths: Paths, point: int, lit: list[int], unlit: list[int]) -> int:
    def route_m(number: int) -> float:
        return float(paths.courses[number + 1].remaining_m[point])

    due = _due_landmark(paths, lit)
    if due is not None and paths.courses[due + 1].on_its_own_leg[point]:
        return due
    nearest = min(unlit, key=route_m)
    return nearest if due is None or route_m(nearest) < _OUT_OF_TURN * route_m(due) else due


def _due_landmark(paths: Paths, lit: list[int]) -> int | None:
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


def _place(network: Network, point: int) -> tuple[float, float]:
    return float(network.x[point]), float(network.z[point])


def _is_at(network: Network, point: int, body: Body, within_m: float) -> bool:
    x, z = _place(network, point)
    return math.dist((x, float(network.y[point]), z), body.position) < within_m


def _is_open_ground(world: World, body: Body, x: float, z: float) -> bool:
    """Whether the straight way there is dry and easily walked."""
    shares = np.linspace(0, 1, round(math.hypot(x - body.x, z - body.z)) + 2)
    along_x, along_z = body.x + (x - body.x) * shares, body.z + (z - body.z) * shares
    ground, slope = ground_at(world, along_x, along_z)
    return bool((slope < 0.8 * MAX_WALK_SLOPE).all() and (water_at(world, along_x, along_z) < ground).all())
