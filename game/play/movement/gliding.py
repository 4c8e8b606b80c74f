"""The glider. It goes where you look: dive for speed, and pull up to turn speed back into height."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from ...geometry.angles import direction_of, heading_deg_of, shortest_turn
from ...geometry.easing import clamp, ease
from ...world.world import Landmark
from ..abilities import Ability, abilities_of
from ..body import Body
from ..command import TICK_S, Command
from ..events import GliderOpened
from .movement import Movement
from .stepping import move_across
from .walking import Walking

CRUISE_MPS = 16.0
_SINK_DEG = 6.5  # the path lies this far below a level gaze: about nine metres on for each one down
_STALL_MPS = 9.0
_PULL_MPS2 = 9.0
_DRAG = _PULL_MPS2 * math.sin(math.radians(_SINK_DEG)) / CRUISE_MPS**2
_LAUNCH_MPS = 17.0
_LAUNCH_DEG = 16.0
_THERMAL_M = 42.0
_THERMAL_TOP_M = 170.0
_THERMAL_MPS = 11.0
_STEEPEST_DIVE_DEG, _STEEPEST_CLIMB_DEG = -50.0, 24.0
_MOST_TURN_DEG = 1.5  # in a tick
_MOST_BANK_DEG = 22.0
_LEAST_OPENING_MPS = 2.0
_THERMAL_FADE_M = 40  # below its top
_GLANCE_SHARE = 0.2  # a glance down at the view is not a dive, so it counts for only this much
_GLANCE_DEG = 14
_STICK_DIVE_DEG = 10
_STICK_TURN_DEG = 25
_CLIMB_DEG_PER_MPS = 7  # for each metre a second over the stalling speed
_STALLED_DEG = -4
_BANK_PER_DEG = 0.6  # for each degree off course
# The share of a wanted change that is made in a tick.
_PITCHING = 0.035
_TURNING = 0.045
_BANKING = 0.06
# The share of its speed that a body keeps on landing.
_FALL_KEPT = 0.3
_RUN_KEPT = 0.4


@dataclass(eq=False)
class Gliding(Movement):
    name = "glide"
    is_in_the_air = True
    can_leave_the_island = True
    map_share = 0.09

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
        slope = math.radians(_next_slope_deg(body, command, speed_mps))
        east, south = direction_of(_steer(body, command))
        speed_mps -= (_PULL_MPS2 * math.sin(slope) + _DRAG * speed_mps * speed_mps) * TICK_S
        body.vx = east * math.cos(slope) * speed_mps
        body.vz = south * math.cos(slope) * speed_mps
        body.vy = math.sin(slope) * speed_mps

        met_a_cliff = move_across(body, world, self.around.obstacles)
        body.y += (body.vy + lift_mps) * TICK_S
        body.keep_below_ceiling(world)
        ground_m = world.height_at(body.x, body.z)
        if body.y > max(ground_m, world.water_at(body.x, body.z)) and not met_a_cliff:
            return self
        _land(body, ground_m)
        return Walking(body, self.around, grounded=False, has_glided=True)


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
        low = min((fire.height_m + _THERMAL_TOP_M - body.y) / _THERMAL_FADE_M, 1.0)
        lift = max(lift, _THERMAL_MPS * max(near, 0.0) * max(low, 0.0))
    return lift


def _next_slope_deg(body: Body, command: Command, speed_mps: float) -> float:
    """How steeply the glider climbs, or dives if it is negative. It follows the gaze if it has the speed."""
    gaze_deg = body.pitch_deg
    if gaze_deg <= 0:
        gaze_deg = min(gaze_deg * _GLANCE_SHARE, gaze_deg + _GLANCE_DEG)
    wanted_deg = gaze_deg - command.forward * _STICK_DIVE_DEG - _SINK_DEG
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
