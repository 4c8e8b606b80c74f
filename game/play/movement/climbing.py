"""Climbing: push against rock to go up it. Moving uses grip, hanging on does not, and rest restores it."""

import math
from dataclasses import dataclass

from ...features.short_cuts.records import Treasure
from ...world.world import SWIM_DEPTH_M
from ..abilities import grip_s
from ..body import Body
from ..command import TICK_S, Command
from ..events import Handhold
from ..saved_fields import AMOUNT, saved
from ..surroundings import Surroundings
from .movement import Movement
from .stepping import is_sheer
from .walking import OnFoot, Walking

CLIMB_MPS = 2.4
"""Along the rock."""
_GLOVED_MPS = 4.0  # with the lamplighter's gloves
_REACH_M = 0.25  # the rock is felt for this far ahead
_FACING = 0.5  # the cosine of the widest angle to the rock at which a push takes hold of it
_PUSH_TICKS = 10  # brushing against rock is no climb
_LEAST_GRIP_S = 1.5  # to take hold at all
_KICK_OFF_MPS = 3.5
_LEAST_PUSH = 0.3  # of a stick's whole travel
_HOLD_M = 0.9  # from each handhold to the next


@dataclass(eq=False)
class Climbing(Movement):
    name = "climb"

    past_the_hold_m: float = saved(lambda: _HOLD_M / 2, AMOUNT)

    @classmethod
    def switch(cls, now: Movement, command: Command) -> Movement | None:
        if not isinstance(now, OnFoot):
            return None
        body = now.body
        if not now.at_rock or command.jump or not _pushes_at_rock(body, command, now.around):
            now.pushing_ticks = 0
            return None
        now.pushing_ticks += 1
        in_a_climb = body.grip_used_s > 0  # a ledge is no reason to hesitate
        grip_left_s = grip_s(now.around.expedition) - body.grip_used_s
        if not (in_a_climb or now.pushing_ticks >= _PUSH_TICKS) or grip_left_s <= _LEAST_GRIP_S:
            return None
        body.vx = body.vy = body.vz = 0.0
        return cls(body, now.around)

    @property
    def has_a_footing(self) -> bool:
        return True

    @property
    def _speed_mps(self) -> float:
        return _GLOVED_MPS if Treasure.GLOVES.value in self.around.expedition.treasures else CLIMB_MPS

    def reopen(self, is_rounded: bool) -> bool:
        body = self.body
        world = self.around.world
        if is_rounded:
            self.undo_rounding(lambda x, z: is_sheer(world, self.around.obstacles, x, body.y, z))
            self._follow_the_rock()
        return True

    def step(self, command: Command) -> Movement:
        body = self.body
        self.level_the_head()
        _, rise_east, rise_south = self.around.world.ground(body.x, body.z)
        if command.jump:
            return self._kick_off(rise_east, rise_south)
        east, south = body.wish(command.forward, command.right)
        if effort := math.hypot(east, south):
            rise = (east * rise_east + south * rise_south) / effort
            step_m = self._speed_mps * TICK_S / math.hypot(1, rise)
            x, z = self.around.obstacles.slip_past(*body.position, east * step_m, south * step_m)
            body.x, body.z = body.bounded(self.around.world, x, z)
            self._make_an_effort(effort)
        self._follow_the_rock()

        on_rock = is_on_rock(body, self.around)
        has_grip = body.grip_used_s < grip_s(self.around.expedition)
        if has_grip and (on_rock or _pushes_at_rock(body, command, self.around)):
            return self
        return Walking(body, self.around, sliding=on_rock)

    def _make_an_effort(self, effort: float) -> None:
        self.body.grip_used_s += effort * TICK_S
        self.past_the_hold_m += effort * self._speed_mps * TICK_S
        if self.past_the_hold_m >= _HOLD_M:
            self.past_the_hold_m -= _HOLD_M
            self.around.events.append(Handhold())

    def _follow_the_rock(self) -> None:
        body = self.body
        world = self.around.world
        body.y = max(world.height_at(body.x, body.z), world.water_at(body.x, body.z) - SWIM_DEPTH_M)

    def _kick_off(self, rise_east: float, rise_south: float) -> Movement:
        body = self.body
        kick = _KICK_OFF_MPS / max(math.hypot(rise_east, rise_south), 1.0)
        body.vx, body.vz = -rise_east * kick, -rise_south * kick
        body.vy = _KICK_OFF_MPS
        return Walking(body, self.around, grounded=False)


def is_on_rock(body: Body, around: Surroundings) -> bool:
    world = around.world
    return is_sheer(world, around.obstacles, *body.position) and body.y == world.height_at(body.x, body.z)


def _pushes_at_rock(body: Body, command: Command, around: Surroundings) -> bool:
    east, south = body.wish(command.forward, command.right)
    push = math.hypot(east, south)
    if push < _LEAST_PUSH:
        return False
    for reach_m in (_REACH_M, _REACH_M / 4):
        x, z = body.x + east / push * reach_m, body.z + south / push * reach_m
        ground, rise_east, rise_south = around.world.ground(x, z)
        facing = east * rise_east + south * rise_south > _FACING * push * math.hypot(rise_east, rise_south)
        if facing and ground > body.y and is_sheer(around.world, around.obstacles, x, body.y, z):
            return True
    return False
