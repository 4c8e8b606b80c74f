"""The glider. It goes where you look: dive for speed, and pull up to turn speed back into height."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from ...features.features import features_of
from ...features.short_cuts.records import Launch, Treasure
from ...geometry.angles import direction_of, heading_deg_of, shortest_turn
from ...geometry.easing import clamp, ease
from ...world.world import Landmark
from ..abilities import Ability, abilities_of
from ..body import Body
from ..command import TICK_S, Command
from ..events import GliderOpened
from ..saved_fields import COUNT, or_none, saved
from ..surroundings import Surroundings
from .movement import Movement
from .stepping import move_across
from .walking import Walking

CRUISE_MPS = 16.0
_SINK_DEG = 6.5  # the path lies this far below a level gaze: about nine metres on for each one down
_SILK_SINK_DEG = 5.0  # with the lamplighter's silk: about eleven
_STALL_MPS = 9.0
_PULL_MPS2 = 9.0
_LAUNCH_MPS = 17.0
_LAUNCH_DEG = 16.0
_THERMAL_M = 42.0
THERMAL_TOP_M = 80.0
_THERMAL_MPS = 11.0
_STEEPEST_DIVE_DEG, _STEEPEST_CLIMB_DEG = -50.0, 24.0
_MOST_TURN_DEG = 1.5  # in a tick
_MOST_BANK_DEG = 22.0
_LEAST_OPENING_MPS = 2.0
_THERMAL_FADE_M = 40  # below its top
_GLANCE_SHARE = 0.2  # a glance down at the view is not a dive, so it counts for only this much
_GLANCE_DEG = 14
_STICK_FLARE_DEG = (
    10  # pulling back; pushing forward does nothing, since a walker's hand is still on that key
)
_STICK_TURN_DEG = 25
_CLIMB_DEG_PER_MPS = 7  # for each metre a second over the stalling speed
_STALLED_DEG = -4
_BANK_PER_DEG = 0.6  # for each degree off course
# The narrow updraught at a windsock, which holds the glider while it lifts it.
UPDRAUGHT_M = 9.0
_UPDRAUGHT_EDGE_M = 3.0
_UPDRAUGHT_FADE_M = 7.0  # below its top
_UPDRAUGHT_MPS = 13.0
_BREAKING_FREE_DEG = -35.0
_SETTLING_TICKS = 45  # after "Take off", the gaze is turned to the landing for this long
# The share of a wanted change that is made in a tick.
_PITCHING = 0.035
_TURNING = 0.045
_BANKING = 0.06
_SETTLING = 0.1
# The share of its speed that a body keeps on landing.
_FALL_KEPT = 0.3
_RUN_KEPT = 0.4


@dataclass(eq=False)
class Gliding(Movement):
    name = "glide"
    is_in_the_air = True
    can_leave_the_island = True
    map_share = 0.09

    windsock: int | None = saved(lambda: None, or_none(COUNT))
    """Into `ShortCuts.launches`: the one whose air last lifted it."""
    settling_ticks: int = saved(int, COUNT)

    @classmethod
    def from_a_windsock(cls, body: Body, around: Surroundings) -> "Gliding":
        _open(body, launch=True)
        around.events.append(GliderOpened())
        return cls(body, around, settling_ticks=_SETTLING_TICKS)

    @cached_property
    def _launches(self) -> tuple[Launch, ...]:
        return features_of(self.around.world).short_cuts.launches

    @property
    def launch(self) -> Launch | None:
        is_there = self.windsock is not None and self.windsock < len(self._launches)
        return self._launches[self.windsock or 0] if is_there else None

    @classmethod
    def switch(cls, now: Movement, command: Command) -> Movement | None:
        if not command.jump_begins:
            return None
        around = now.around
        if isinstance(now, Gliding):
            return Walking(now.body, around, grounded=False, has_glided=True)
        if not isinstance(now, Walking) or now.grounded:
            return None
        if Ability.GLIDER not in abilities_of(around.world, around.expedition):
            return None
        _open(now.body, launch=not now.has_glided)
        around.events.append(GliderOpened())
        return cls(now.body, around)

    @property
    def needs_an_altitude(self) -> bool:
        return True

    def reopen(self, is_rounded: bool) -> bool:
        if is_rounded:  # a glider with no speed would stall
            east, south = direction_of(self.body.heading_deg)
            self.body.vx, self.body.vz = east * CRUISE_MPS, south * CRUISE_MPS
        return True

    def step(self, command: Command) -> Movement:
        body = self.body
        world = self.around.world
        lift_mps = thermal_mps(body, (world.landmarks[number] for number in self.around.expedition.lit))
        speed_mps = max(body.speed_mps, 1.0)
        held = self._held_share()
        sink_deg = _SILK_SINK_DEG if Treasure.SILK.value in self.around.expedition.treasures else _SINK_DEG
        drag = math.sin(math.radians(sink_deg)) * (speed_mps / CRUISE_MPS) ** 2
        slope = math.radians(_next_slope_deg(body, command, speed_mps, sink_deg))
        east, south = direction_of(_steer(body, command))
        speed_mps -= _PULL_MPS2 * (math.sin(slope) + drag) * TICK_S
        speed_mps = ease(speed_mps, CRUISE_MPS, held * _SETTLING)
        body.vx = east * math.cos(slope) * speed_mps
        body.vz = south * math.cos(slope) * speed_mps
        body.vy = math.sin(slope) * speed_mps

        met_a_cliff = move_across(body, world, self.around.obstacles)
        body.y += (ease(body.vy, _UPDRAUGHT_MPS, held) + lift_mps) * TICK_S
        if held:
            body.x, body.z = ease(body.x, body.before.x, held), ease(body.z, body.before.z, held)
            body.y = max(body.y, world.height_at(body.x, body.z))
            self._settle()
        body.keep_below_ceiling(world)
        ground_m = world.height_at(body.x, body.z)
        if held or (body.y > max(ground_m, world.water_at(body.x, body.z)) and not met_a_cliff):
            return self
        _land(body, ground_m)
        return Walking(body, self.around, grounded=False, has_glided=True)

    def _held_share(self) -> float:
        """From 0 to 1: how firmly the rising air at a windsock has hold of the glider."""
        body = self.body
        if body.pitch_deg < _BREAKING_FREE_DEG and not self.settling_ticks:
            return 0.0
        for number, launch in enumerate(self._launches):
            east, south = launch.at.x - body.x, launch.at.z - body.z
            if east * east + south * south < UPDRAUGHT_M * UPDRAUGHT_M and body.y < launch.top_m:
                self.windsock = number
                inside = min((UPDRAUGHT_M - math.hypot(east, south)) / _UPDRAUGHT_EDGE_M, 1.0)
                return inside * min((launch.top_m - body.y) / _UPDRAUGHT_FADE_M, 1.0)
        return 0.0

    def _settle(self) -> None:
        if self.settling_ticks and (launch := self.launch):
            self.settling_ticks -= 1
            body = self.body
            turn_deg = shortest_turn(launch.at.heading_deg - body.heading_deg)
            body.heading_deg = (body.heading_deg + turn_deg * _SETTLING) % 360
            body.pitch_deg = ease(body.pitch_deg, 0.0, _SETTLING)


def _open(body: Body, launch: bool) -> None:
    """A `launch` is the first opening since the ground: a gust that carries the body clear of it."""
    level_mps = _LAUNCH_MPS if launch else max(math.hypot(body.vx, body.vz), _LEAST_OPENING_MPS)
    east, south = body.wish(1, 0)
    body.vx, body.vz = east * level_mps, south * level_mps
    if launch:
        body.vy = level_mps * math.tan(math.radians(_LAUNCH_DEG))


def thermal_mps(body: Body, fires: Iterable[Landmark]) -> float:
    """Warm air rises over each lit beacon."""
    lift = 0.0
    for fire in fires:
        near = 1 - (math.hypot(body.x - fire.x, body.z - fire.z) / _THERMAL_M) ** 2
        low = min((fire.height_m + THERMAL_TOP_M - body.y) / _THERMAL_FADE_M, 1.0)
        lift = max(lift, _THERMAL_MPS * max(near, 0.0) * max(low, 0.0))
    return lift


def _next_slope_deg(body: Body, command: Command, speed_mps: float, sink_deg: float) -> float:
    """How steeply the glider climbs, or dives if it is negative. It follows the gaze if it has the speed."""
    gaze_deg = body.pitch_deg
    if gaze_deg <= 0:
        gaze_deg = min(gaze_deg * _GLANCE_SHARE, gaze_deg + _GLANCE_DEG)
    wanted_deg = gaze_deg - min(command.forward, 0.0) * _STICK_FLARE_DEG - sink_deg
    possible_deg = (speed_mps - _STALL_MPS) * _CLIMB_DEG_PER_MPS + _STALLED_DEG
    wanted_deg = clamp(min(wanted_deg, possible_deg), _STEEPEST_DIVE_DEG, _STEEPEST_CLIMB_DEG)
    slope_deg = math.degrees(math.atan2(body.vy, math.hypot(body.vx, body.vz)))
    return ease(slope_deg, wanted_deg, _PITCHING)


def _steer(body: Body, command: Command) -> float:
    """Bank toward the gaze. Returns the new course."""
    course_deg = heading_deg_of(body.vx, body.vz)
    off_course_deg = shortest_turn(body.heading_deg + command.right * _STICK_TURN_DEG - course_deg)
    bank_deg = clamp(off_course_deg * _BANK_PER_DEG, -_MOST_BANK_DEG, _MOST_BANK_DEG)
    body.roll_deg = ease(body.roll_deg, bank_deg, _BANKING)
    return course_deg + clamp(off_course_deg * _TURNING, -_MOST_TURN_DEG, _MOST_TURN_DEG)


def _land(body: Body, ground_m: float) -> None:
    body.y = max(body.y, ground_m)
    body.vy = min(body.vy, 0.0) * _FALL_KEPT
    body.vx *= _RUN_KEPT
    body.vz *= _RUN_KEPT
