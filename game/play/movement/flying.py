"""Free flight: a camera that goes anywhere inside the world and above its ground."""

import math
from dataclasses import dataclass

from ...geometry.angles import shortest_turn
from ...geometry.easing import ease
from ..command import TICK_S, Command
from .movement import Movement
from .walking import Walking

FLY_MPS, FAST_FLY_MPS = 30.0, 110.0
_ROLL_DEG_PER_S = 70.0
_RESPONSE = 0.09  # the share of the wanted speed that is gained in a tick
_FULL_SPEED_EXTENT_M = 500  # flight is slower in a world that is smaller than about this
_LEAST_SPEED_SHARE = 0.15


@dataclass(eq=False)
class Flying(Movement):
    name = "fly"
    is_in_the_air = True
    is_only_a_camera = True
    leaves_a_trail = False
    map_share = 0.09

    @classmethod
    def switch(cls, now: Movement, command: Command) -> Movement | None:
        if not command.toggle_flight:
            return None
        body = now.body
        body.y = max(body.y, now.around.world.height_at(body.x, body.z))
        body.vx = body.vy = body.vz = 0.0
        return Walking(body, now.around, grounded=False) if isinstance(now, Flying) else cls(body, now.around)

    @property
    def needs_an_altitude(self) -> bool:
        return True

    def step(self, command: Command) -> Movement:
        body = self.body
        world = self.around.world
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
        return self
