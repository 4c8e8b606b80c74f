"""Climbing: push against rock to go up it. Moving uses grip, hanging on does not, and rest restores it."""

import math

from ..world.world import SWIM_DEPTH_M, World
from .body import Body, Mode
from .command import TICK_S, Command
from .obstacles import Obstacles
from .walking import is_sheer

CLIMB_MPS = 2.4
"""Along the rock."""
_REACH_M = 0.25  # the rock is felt for this far ahead
_FACING = 0.5  # the cosine of the widest angle to the rock at which a push takes hold of it
_PUSH_TICKS = 10  # brushing against rock is no climb
_LEAST_GRIP_S = 1.5  # to take hold at all
_RECOVERY = 5.0  # seconds of grip for each second of rest
_AT_REST_M = 0.004  # in a tick
_KICK_OFF_MPS = 3.5
_LEAST_PUSH = 0.3  # of a stick's whole travel


def try_to_take_hold(body: Body, command: Command, world: World, obstacles: Obstacles, grip_s: float) -> None:
    """After a step on foot. `grip_s` is how long the player can climb for when rested."""
    at_rock = body.too_steep or body.sliding
    if not at_rock or command.jump or not _pushes_at_rock(body, command, world, obstacles):
        body.pushing_ticks = 0
        return
    body.pushing_ticks += 1
    in_a_climb = body.grip_used_s > 0  # a ledge is no reason to hesitate
    if (in_a_climb or body.pushing_ticks >= _PUSH_TICKS) and grip_s - body.grip_used_s > _LEAST_GRIP_S:
        take_hold(body)


def take_hold(body: Body) -> None:
    body.mode = Mode.CLIMB
    body.grounded = True
    body.sliding = False
    body.vx = body.vy = body.vz = 0.0


def _pushes_at_rock(body: Body, command: Command, world: World, obstacles: Obstacles) -> bool:
    east, south = body.wish(command.forward, command.right)
    push = math.hypot(east, south)
    if push < _LEAST_PUSH:
        return False
    for reach_m in (_REACH_M, _REACH_M / 4):
        x, z = body.x + east / push * reach_m, body.z + south / push * reach_m
        ground, rise_east, rise_south = world.ground(x, z)
        facing = east * rise_east + south * rise_south > _FACING * push * math.hypot(rise_east, rise_south)
        if facing and ground > body.y and is_sheer(world, obstacles, x, body.y, z):
            return True
    return False


def step_climbing(body: Body, command: Command, world: World, obstacles: Obstacles, grip_s: float) -> None:
    _, rise_east, rise_south = world.ground(body.x, body.z)
    if command.jump:
        _kick_off(body, rise_east, rise_south)
        return
    east, south = body.wish(command.forward, command.right)
    effort = math.hypot(east, south)
    if effort > 0:
        rise = (east * rise_east + south * rise_south) / effort
        step_m = CLIMB_MPS * TICK_S / math.hypot(1, rise)
        x, z = obstacles.slip_past(*body.position, east * step_m, south * step_m)
        body.x, body.z = body.bounded(world, x, z)
        body.grip_used_s += effort * TICK_S
        body.climbed_m += effort * CLIMB_MPS * TICK_S
    body.y = max(world.height_at(body.x, body.z), world.water_at(body.x, body.z) - SWIM_DEPTH_M)

    on_rock = is_sheer(world, obstacles, *body.position) and body.y == world.height_at(body.x, body.z)
    if body.grip_used_s >= grip_s or not (on_rock or _pushes_at_rock(body, command, world, obstacles)):
        body.mode = Mode.WALK
        body.sliding = on_rock


def _kick_off(body: Body, rise_east: float, rise_south: float) -> None:
    kick = _KICK_OFF_MPS / max(math.hypot(rise_east, rise_south), 1.0)
    body.mode = Mode.WALK
    body.grounded = False
    body.vx, body.vz = -rise_east * kick, -rise_south * kick
    body.vy = _KICK_OFF_MPS


def recover_grip(body: Body, before: Body) -> None:
    """Standing, swimming and sailing are rest. So is having slid into a corner."""
    if body.sliding:
        resting = math.dist(body.position, before.position) < _AT_REST_M
    else:
        resting = body.mode in (Mode.SWIM, Mode.SAIL) or (body.mode is Mode.WALK and body.grounded)
    if resting:
        body.grip_used_s = max(body.grip_used_s - _RECOVERY * TICK_S, 0.0)
