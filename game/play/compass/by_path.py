"""Leading by the paths: a place just ahead, on a way that works from wherever the player is."""

import math
from typing import NamedTuple

import numpy as np

from ...features.far_shore import BEYOND_THE_EDGE_M, far_shore_of
from ...features.features import features_of
from ...features.ground import ground_at, water_at
from ...features.homing import homing_by_boat, homing_on_foot, homing_to_the_far_shore
from ...features.paths.network import Network
from ...geometry.angles import direction_of, heading_deg_of
from ...world.world import EYE_M, MAX_WALK_SLOPE, World
from ..body import Body
from ..movement.movement import Movement
from ..movement.sailing import Sailing
from ..surroundings import Surroundings
from .goals import GoalRoute, length_of
from .straight import meets_a_wall

_ON_THE_PATH_M = 3.2
_ON_THE_CROSSING_M = 9.0
_HOMING_POINTS = 2
_OPEN_SEA_POINTS = 4
_SOLIDS_M = 9.0
_SHARES = np.linspace(0, 1, 12)
_SEA_LEVEL_M = 0.1
_OPEN_GROUND_M = 70.0  # a wanderer this near a path may be led slantwise to it
_ON_THE_LAST_STRETCH_M = 6.0

# How many of the path's points ahead the compass looks.
_AHEAD = 3
_AHEAD_WITH_CARE = 1
_AHEAD_BY_BOAT = 7


class Aim(NamedTuple):
    x: float
    z: float
    remaining_m: float
    """Along the way, to its end."""


class Foothold(NamedTuple):
    """How the player stands to the paths."""

    point: int
    """Of the network: where they are, or where they would join it."""
    way_back: list[tuple[float, float]]
    """To that point. It is empty on a path."""
    is_sailing: bool

    @property
    def is_on_a_path(self) -> bool:
        return not self.way_back


def foothold_of(movement: Movement) -> Foothold:
    world = movement.around.world
    body = movement.body
    network = features_of(world).paths.network
    sailing = isinstance(movement, Sailing) and bool(network.afloat.any())
    point = network.nearest(body.x, body.z, sailing)
    if _is_at(network, point, body, _ON_THE_CROSSING_M if sailing else _ON_THE_PATH_M):
        return Foothold(point, [], sailing)
    homing = homing_by_boat(world) if sailing else homing_on_foot(world)
    way_back = homing.route_from(body.x, body.z)
    return Foothold(network.nearest(*way_back[-1], sailing), way_back, sailing)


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
    return aim_along(movement, foothold_of(movement), GoalRoute(course))


def aim_along(movement: Movement, foothold: Foothold, route: GoalRoute) -> Aim:
    world = movement.around.world
    body = movement.body
    paths = features_of(world).paths
    network = paths.network
    point, route_back, sailing = foothold
    if route.last_stretch and not sailing and (aim := _on_the_last_stretch(body, route)):
        return aim
    astray_m = body.away_m(*_place(network, point))
    course = route.course
    point = network.furthest_beside(point, course)
    if len(route_back) > _HOMING_POINTS + 1:
        slantwise = _place(network, course.ahead(point, round(astray_m / 2))[-1])
        is_open = not sailing and astray_m < _OPEN_GROUND_M and _is_open_ground(world, body, *slantwise)
        x, z = slantwise if is_open else route_back[_HOMING_POINTS]
        if not is_open:
            astray_m = body.away_m(x, z) + length_of(route_back[_HOMING_POINTS:])
    elif sailing:
        ahead = course.ahead(point, _AHEAD_BY_BOAT)
        x, z = _place(network, next((each for each in ahead if not network.afloat[each]), ahead[-1]))
    else:
        ahead = course.ahead(point, _AHEAD)
        if paths.needs_care[ahead].any():
            ahead = ahead[: _AHEAD_WITH_CARE + 1]
        x, z = _farthest_in_the_clear(movement.around, body, [_place(network, each) for each in ahead])
    return Aim(x, z, float(course.remaining_m[point]) + astray_m + route.last_stretch_m)


def _on_the_last_stretch(body: Body, route: GoalRoute) -> Aim | None:
    places = route.last_stretch
    away_m, nearest = min((body.away_m(*place), number) for number, place in enumerate(places))
    if away_m > _ON_THE_LAST_STRETCH_M:
        return None
    rest = places[min(nearest + _HOMING_POINTS, len(places) - 1) :]
    return Aim(*rest[0], body.away_m(*rest[0]) + length_of(rest))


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


def _place(network: Network, point: int) -> tuple[float, float]:
    return float(network.x[point]), float(network.z[point])


def _is_at(network: Network, point: int, body: Body, within_m: float) -> bool:
    x, z = _place(network, point)
    return math.dist((x, float(network.y[point]), z), body.position) < within_m


def _is_open_ground(world: World, body: Body, x: float, z: float) -> bool:
    """Whether the straight way there is dry, clear and easily walked."""
    shares = np.linspace(0, 1, round(math.hypot(x - body.x, z - body.z)) + 2)
    along_x, along_z = body.x + (x - body.x) * shares, body.z + (z - body.z) * shares
    ground, slope = ground_at(world, along_x, along_z)
    direction = direction_of(heading_deg_of(x - body.x, z - body.z))
    if meets_a_wall(world, body, along_x, along_z, ground, direction):
        return False
    return bool((slope < 0.8 * MAX_WALK_SLOPE).all() and (water_at(world, along_x, along_z) < ground).all())
