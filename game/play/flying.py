"""Free flight: a camera that goes anywhere inside the world and above its ground."""

import math

from ..geometry.angles import shortest_turn
from ..geometry.easing import ease
from ..world.world import World
from .body import Body
from .command import TICK_S, Command

FLY_MPS, FAST_FLY_MPS = 30.0, 110.0
_ROLL_DEG_PER_S = 70.0
_RESPONSE = 0.09  # the share of the wanted speed that is gained in a tick
_FULL_SPEED_EXTENT_M = 500  # flight is slower in a world that is smaller than about this
_LEAST_SPEED_SHARE = 0.15


def step_flying(body: Body, command: Command, world: World) -> None:
    body.roll_deg = shortest_turn(body.roll_deg + command.lean * _ROLL_DEG_PER_S * TICK_S)
    pitch = math.radians(body.pitch_deg)
    east, south = body.wish(command.forward * math.cos(pitch), command.right)
    up = command.forward * math.sin(pitch)
    if command.jump:
        up += 1
    speed = FAST_FLY_MPS if command.run else FLY_MPS
    speed *= min(1.0, world.extent_m / _FULL_SPEED_EXTENT_M + _LEAST_SPEED_SHARE)
    speed /= max(math.hypot(east, up, south), 1.0)
    body.vx = ease(body.vx, east * speed, _RESPONSE)
    body.vy = ease(body.vy, up * speed, _RESPONSE)
    body.vz = ease(body.vz, south * speed, _RESPONSE)
    body.x, body.z = body.bounded(world, body.x + body.vx * TICK_S, body.z + body.vz * TICK_S)
    body.y = max(body.y + body.vy * TICK_S, world.height_at(body.x, body.z))
    body.keep_below_ceiling(world)
