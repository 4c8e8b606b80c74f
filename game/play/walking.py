"""Walking, jumping and swimming. The feet are never below the triangle under them."""

import math

from ..geometry.easing import ease
from ..world.world import MAX_WALK_SLOPE, SWIM_DEPTH_M, World
from .body import GRAVITY_MPS2, Body, Mode
from .command import TICK_S, Command
from .obstacles import Obstacles

WALK_MPS, RUN_MPS = 4.2, 7.2
SWIM_MPS, FAST_SWIM_MPS = 3.0, 4.6
JUMP_MPS = 6.0
_SLIDE_MPS = 5.0
_FALL_MPS = 45.0
_CLAMBER_MPS = 5.0  # on to a deck
_HILL_DRAG = 0.45  # a climb of 1 in 1 takes this much longer
_STICK_M = 0.3  # going downhill, the feet follow ground that drops up to this far in a tick
_SKIRTING_GRADE = 0.3  # a step along a cliff may rise this much, so that its corners catch nobody
_RAILS_FROM_M = 0.45  # where a bridge is lower than this, it can be stepped off
_DIVE_DEG = -30.0
_FLOAT_UP_MPS, _KICK_UP_MPS = 1.2, 3.0

# The share of the wanted speed that is gained in a tick.
_RESPONSE_ON_GROUND = 0.2
_RESPONSE_IN_AIR = 0.04
_RESPONSE_IN_WATER = 0.07
_RESPONSE_DIVING = 0.12
_SURFACE_M = 0.05  # this little above where a swimmer floats still counts as afloat
_UNDER_WATER_M = 0.5
_BUOYANCY_PER_S = 3  # metres a second upward, for each metre too deep
_CLIFF_REBOUND = 1.05  # a little more than the uphill part of a step is taken away


def step_on_foot(body: Body, command: Command, world: World, obstacles: Obstacles) -> None:
    if body.mode is Mode.SWIM:
        _swim_across(body, command)
    else:
        _walk_across(body, command, world, obstacles)
    move_across(body, world, obstacles)

    ground = world.height_at(body.x, body.z)
    floor = max(ground, obstacles.floor(body.x, body.y, body.z))
    afloat = world.water_at(body.x, body.z) - SWIM_DEPTH_M
    if afloat > floor and body.y <= afloat + _SURFACE_M:
        _float(body, command, afloat, floor)
    else:
        _stand_or_fall(body, command, floor)
        body.y = max(body.y, ground)


def is_sheer(world: World, obstacles: Obstacles, x: float, y: float, z: float) -> bool:
    """Whether feet here are on ground that is too steep to stand on."""
    ground, rise_east, rise_south = world.ground(x, z)
    if math.hypot(rise_east, rise_south) <= MAX_WALK_SLOPE:
        return False
    return not obstacles.has_steps(x, z) and obstacles.floor(x, y, z) < ground - _STICK_M


def _swim_across(body: Body, command: Command) -> None:
    east, south = body.wish(command.forward, command.right)
    speed = FAST_SWIM_MPS if command.run else SWIM_MPS
    body.sliding = False
    body.vx = ease(body.vx, east * speed, _RESPONSE_IN_WATER)
    body.vz = ease(body.vz, south * speed, _RESPONSE_IN_WATER)


def _walk_across(body: Body, command: Command, world: World, obstacles: Obstacles) -> None:
    east, south = body.wish(command.forward, command.right)
    ground, rise_east, rise_south = world.ground(body.x, body.z)
    speed = RUN_MPS if command.run else WALK_MPS
    on_the_ground = body.grounded and body.y == ground
    if on_the_ground:
        speed /= 1 + _HILL_DRAG * max(east * rise_east + south * rise_south, 0.0)
    wanted_x, wanted_z = east * speed, south * speed
    body.sliding = on_the_ground and is_sheer(world, obstacles, *body.position)
    if body.sliding:
        slide = _SLIDE_MPS / math.hypot(rise_east, rise_south)
        wanted_x -= rise_east * slide
        wanted_z -= rise_south * slide
    response = _RESPONSE_ON_GROUND if body.grounded else _RESPONSE_IN_AIR
    body.vx = ease(body.vx, wanted_x, response)
    body.vz = ease(body.vz, wanted_z, response)


def _float(body: Body, command: Command, afloat: float, floor: float) -> None:
    body.mode = Mode.SWIM
    body.grounded = False
    # Once under, any downward look goes deeper.
    dive_deg = _DIVE_DEG if body.y > afloat - _UNDER_WATER_M else 0.0
    if command.forward > 0 and not command.jump and body.pitch_deg < dive_deg:
        wanted = math.sin(math.radians(body.pitch_deg)) * (FAST_SWIM_MPS if command.run else SWIM_MPS)
    else:
        wanted = min((afloat - body.y) * _BUOYANCY_PER_S, _KICK_UP_MPS if command.jump else _FLOAT_UP_MPS)
    body.vy = ease(body.vy, wanted, _RESPONSE_DIVING)
    body.y = max(min(body.y + body.vy * TICK_S, afloat), floor)


def _stand_or_fall(body: Body, command: Command, floor: float) -> None:
    body.mode = Mode.WALK
    if body.grounded and command.jump and not body.sliding and body.y > floor - _STICK_M:
        body.grounded = False
        body.vy = JUMP_MPS
    if body.y < floor - _STICK_M:
        body.y += _CLAMBER_MPS * TICK_S
        body.vy = 0.0
        body.grounded = True
    elif body.grounded and body.y - floor < _STICK_M:
        body.y = floor
        body.vy = 0.0
    else:
        body.vy = max(body.vy - GRAVITY_MPS2 * TICK_S, -_FALL_MPS)
        body.y += body.vy * TICK_S
        body.grounded = body.y <= floor and body.vy <= 0
        body.y = max(body.y, floor)


def move_across(body: Body, world: World, obstacles: Obstacles) -> None:
    """Move by one tick of the level velocity: along cliffs, round solids and along the edge."""
    step_x, step_z = _along_cliffs(body, world, obstacles)
    x, z = obstacles.slip_past(body.x, body.y, body.z, step_x, step_z)
    if obstacles.near(x, z).decks and body.y > world.height_at(x, z) + _RAILS_FROM_M:
        x, z = obstacles.within_rails(x, body.y, z)
    body.x, body.z = body.bounded(world, x, z)


def _along_cliffs(body: Body, world: World, obstacles: Obstacles) -> tuple[float, float]:
    """This tick's step, less any part of it that leads up ground that is too steep."""
    step_x, step_z = body.vx * TICK_S, body.vz * TICK_S
    for _ in range(2):
        x, z = body.x + step_x, body.z + step_z
        ground, rise_east, rise_south = world.ground(x, z)
        along_it = ground - body.y <= _SKIRTING_GRADE * math.hypot(step_x, step_z) + 1e-6
        if along_it or not is_sheer(world, obstacles, x, body.y, z):
            return step_x, step_z
        body.too_steep = True
        slope_squared = rise_east * rise_east + rise_south * rise_south
        uphill = max(step_x * rise_east + step_z * rise_south, 0.0) / slope_squared * _CLIFF_REBOUND
        step_x, step_z = step_x - rise_east * uphill, step_z - rise_south * uphill
    body.vx, body.vz = body.vx * 0.5, body.vz * 0.5
    return 0.0, 0.0
