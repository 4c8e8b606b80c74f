"""Sailing. While you hold forward the boat comes round to where you look, and the sail trims itself."""

import math

from ..geometry.angles import direction_of, shortest_turn
from ..geometry.easing import clamp, ease
from ..world.world import World
from .body import Body, Mode
from .command import TICK_S, Command
from .obstacles import Obstacles
from .weather import Weather

HELM_BELOW_WATER_M = 0.25
"""Where a sailor's feet are."""
DRAUGHT_M = 0.3
BOW_M = 3.2
"""From the helm."""
SLOWEST_MPS, FASTEST_MPS = 6.5, 10.5
"""Straight into the wind, and across a strong one. The boat never stops for want of wind."""
_ASTERN_MPS = 2.0
_TURN_DEG_PER_S = 75.0
_GATHERING, _LOSING = 0.02, 0.03  # the share of the wanted change of speed that comes in a tick
_FENDER_M = 1.5  # from the middle of a deck
_LEVEL_M = 0.1  # the boat keeps to water this near its own level, so it goes up no river
_MOST_HEEL_DEG = 11.0
_VIEW_ROLL = 0.3  # the sailor's head takes this share of the heel
_HOIST_PER_S = 1.2
_AGROUND = 0.35  # of the way that it should have made
_UNDER_WAY_MPS = 0.5
_AGROUND_MPS = 1.5
_KEEL_ROOM_M = 0.05
_BOOM_RUNNING_DEG, _BOOM_CLOSE_DEG = 80.0, 18.0  # with the wind astern, and ahead
# How much the sail drives the boat.
_FOLLOWING_DRIVE = 0.35
_BEAM_DRIVE = 0.55
_DRIVE_IN_A_CALM = 0.6
# The share of a wanted change that is made in a tick.
_COMING_ROUND = 0.06
_TRIMMING = 0.03
_SWAYING = 0.1


def can_float(world: World, x: float, z: float, level_m: float) -> bool:
    return level_m - world.height_at(x, z) >= DRAUGHT_M and abs(world.water_at(x, z) - level_m) < _LEVEL_M


def take_the_helm(body: Body, x: float, level_m: float, z: float, course_deg: float) -> None:
    body.mode = Mode.SAIL
    body.x, body.y, body.z = x, level_m - HELM_BELOW_WATER_M, z
    body.vx = body.vy = body.vz = 0.0
    body.grounded = body.sliding = body.aground = False
    body.course_deg = course_deg
    body.boat_mps = body.heel_deg = body.boom_deg = body.hoisted = 0.0


def step_sailing(body: Body, command: Command, world: World, obstacles: Obstacles, weather: Weather) -> None:
    _steer(body, command)
    # 0 with the wind dead astern; positive when it blows toward the boat's right.
    wind_deg = shortest_turn(weather.wind_heading_deg - body.course_deg)
    full_mps = _speed_mps(wind_deg, weather.wind) if command.forward > 0 else _ASTERN_MPS
    wanted_mps = command.forward * full_mps
    body.boat_mps = ease(body.boat_mps, wanted_mps, _GATHERING if wanted_mps > body.boat_mps else _LOSING)
    _make_way(body, world, obstacles)
    _trim(body, wind_deg, weather.wind)


def _steer(body: Body, command: Command) -> None:
    most_deg = _TURN_DEG_PER_S * TICK_S
    helm_deg = command.right * most_deg
    body.heading_deg = (body.heading_deg + helm_deg) % 360
    if command.forward > 0:
        off_course_deg = shortest_turn(body.heading_deg - helm_deg - body.course_deg)
        helm_deg += clamp(off_course_deg * _COMING_ROUND, -most_deg, most_deg)
    body.course_deg = (body.course_deg + helm_deg) % 360


def _speed_mps(wind_deg: float, wind: float) -> float:
    """It is fastest with the wind on the beam or a little behind it."""
    wind_angle = math.radians(wind_deg)
    drive = _FOLLOWING_DRIVE * (1 + math.cos(wind_angle)) + _BEAM_DRIVE * abs(math.sin(wind_angle))
    return ease(SLOWEST_MPS, FASTEST_MPS, min(drive, 1.0) * ease(_DRIVE_IN_A_CALM, 1.0, wind))


def _make_way(body: Body, world: World, obstacles: Obstacles) -> None:
    """The boat slides along shores and jetties, and the helm never leaves water that floats it."""
    east, south = direction_of(body.course_deg)
    step_m = body.boat_mps * TICK_S
    step_x, step_z = east * step_m, south * step_m
    for ahead_m, depth_m in ((BOW_M, 0.0), (0.0, DRAUGHT_M + _KEEL_ROOM_M)):
        x, z = body.x + east * ahead_m + step_x, body.z + south * ahead_m + step_z
        ground, toward_x, toward_z = world.ground(x, z)
        if away := obstacles.away_from_deck(x, z, _FENDER_M):
            toward_x, toward_z = -away[0], -away[1]
        elif body.y + HELM_BELOW_WATER_M - ground > depth_m:
            continue
        into = max(step_x * toward_x + step_z * toward_z, 0.0) / (toward_x**2 + toward_z**2 + 1e-9)
        step_x, step_z = step_x - toward_x * into, step_z - toward_z * into
    x, z = body.bounded(world, body.x + step_x, body.z + step_z)
    if not can_float(world, x, z, body.y + HELM_BELOW_WATER_M):
        x, z = body.x, body.z
    body.vx, body.vz = (x - body.x) / TICK_S, (z - body.z) / TICK_S
    body.x, body.z = x, z
    if abs(body.boat_mps) > _UNDER_WAY_MPS:
        body.aground = body.speed_mps < _AGROUND * abs(body.boat_mps)
    if body.aground:
        body.boat_mps = clamp(body.boat_mps, -_AGROUND_MPS, _AGROUND_MPS)


def _trim(body: Body, wind_deg: float, wind: float) -> None:
    body.hoisted = min(body.hoisted + _HOIST_PER_S * TICK_S, 1.0)
    boom_deg = math.copysign(ease(_BOOM_RUNNING_DEG, _BOOM_CLOSE_DEG, abs(wind_deg) / 180), wind_deg)
    body.boom_deg = ease(body.boom_deg, boom_deg, _TRIMMING)
    press = math.sin(math.radians(wind_deg)) * (0.5 + 0.5 * wind) * min(body.speed_mps / SLOWEST_MPS, 1.0)
    body.heel_deg = ease(body.heel_deg, press * _MOST_HEEL_DEG, _TRIMMING)
    body.roll_deg = ease(body.roll_deg, body.heel_deg * _VIEW_ROLL, _SWAYING)
