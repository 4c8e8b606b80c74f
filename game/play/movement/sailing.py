"""Sailing. While you hold forward the boat comes round to where you look, and the sail trims itself."""

import math
from dataclasses import dataclass

from ...features.features import features_of
from ...features.paths.network import LANDING
from ...geometry.angles import direction_of, heading_deg_of, shortest_turn
from ...geometry.easing import clamp, ease
from ...world.world import World
from ..command import TICK_S, Command
from ..expedition import Mooring
from ..saved_fields import AMOUNT, COUNT, NUMBER, YES_OR_NO, or_none, saved
from .hull import BOW_M, DRAUGHT_M, can_float, fended_off, touches_a_deck
from .movement import Movement
from .walking import JUMP_MPS, Walking

HELM_BELOW_WATER_M = 0.25
"""Where a sailor's feet are."""
SLOWEST_MPS, FASTEST_MPS = 6.5, 10.5
"""Straight into the wind, and across a strong one. The boat never stops for want of wind."""
_ASTERN_MPS = 2.0
_TURN_DEG_PER_S = 75.0
_GATHERING, _LOSING = 0.02, 0.03  # the share of the wanted change of speed that comes in a tick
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
# While the boat sails itself in.
_ARRIVING_MPS = 5.0
_PILOT_TURN_DEG = 1.0  # in a tick
_PILOT_AHEAD_POINTS = 6


def heading_to_the_landing(world: World, x: float, z: float) -> float:
    paths = features_of(world).paths
    network = paths.network
    ahead = paths.courses[LANDING].ahead(network.nearest(x, z, afloat=True), _PILOT_AHEAD_POINTS)[-1]
    return heading_deg_of(float(network.x[ahead]) - x, float(network.z[ahead]) - z)


@dataclass(eq=False)
class Sailing(Movement):
    name = "sail"
    can_leave_the_island = True

    course_deg: float = saved(float, NUMBER)
    """Where the boat points. The sailor may look elsewhere."""
    boat_mps: float = saved(float, NUMBER)
    aground: bool = saved(bool, YES_OR_NO)
    heel_deg: float = saved(float, NUMBER)
    boom_deg: float = saved(float, NUMBER)
    hoisted: float = saved(float, AMOUNT)
    """From 0 to 1."""
    under_way: bool = saved(bool, YES_OR_NO)
    """The sailor is holding forward."""
    arriving: bool = saved(bool, YES_OR_NO)
    """The boat is bringing the player in to the landing."""
    casting_off_from: int | None = saved(lambda: None, or_none(COUNT))
    """Into `Paths.jetties`: the one that it is leaving, and not coming to."""
    turned_deg: float = 0.0
    """In the last tick."""

    @classmethod
    def switch(cls, now: Movement, command: Command) -> Movement | None:
        """A jump goes overboard."""
        if not (command.jump_begins and isinstance(now, Sailing)):
            return None
        body = now.body
        east, south = direction_of(body.heading_deg)
        body.vx, body.vy, body.vz = east * JUMP_MPS, JUMP_MPS, south * JUMP_MPS
        return Walking(body, now.around, grounded=False)

    @property
    def level_m(self) -> float:
        """Of the water that it floats on."""
        return self.body.y + HELM_BELOW_WATER_M

    @property
    def has_hands_free(self) -> bool:
        return not self.arriving

    @property
    def needs_an_altitude(self) -> bool:
        return True

    @property
    def pace_mps(self) -> float:
        return max(super().pace_mps, self.boat_mps)

    def leave(self) -> None:
        """The boat stays where it is."""
        self.around.expedition.boat = Mooring(self.body.x, self.body.z, self.course_deg)

    def reopen(self, is_rounded: bool) -> bool:
        body = self.body
        world = self.around.world
        if is_rounded:  # which may have moved a boat that was aground into water that is too shallow
            level_m = world.water_at(body.x, body.z)
            if not self.undo_rounding(lambda x, z: can_float(world, x, z, level_m)):
                return False
            body.y = level_m - HELM_BELOW_WATER_M
            self.course_deg = body.heading_deg
        self.around.expedition.boat = None
        return True

    def turn_back(self) -> None:
        super().turn_back()
        self.course_deg = self.body.heading_deg
        self.boat_mps = 0.0

    def step(self, command: Command) -> Movement:
        course_before_deg = self.course_deg
        self.under_way = command.forward > 0
        if self.arriving and not (command.forward or command.right):
            self._pilot()
        self._steer(command)
        weather = self.around.weather
        # 0 with the wind dead astern; positive when it blows toward the boat's right.
        wind_deg = shortest_turn(weather.wind_heading_deg - self.course_deg)
        full_mps = _speed_mps(wind_deg, weather.wind) if self.under_way else _ASTERN_MPS
        wanted_mps = command.forward * full_mps
        self.boat_mps = ease(self.boat_mps, wanted_mps, _GATHERING if wanted_mps > self.boat_mps else _LOSING)
        self._make_way(course_before_deg)
        self.turned_deg = shortest_turn(self.course_deg - course_before_deg)
        self._trim(wind_deg, weather.wind)
        self.rest()
        return self

    def _pilot(self) -> None:
        """On arriving, the boat sails itself for as long as the player only looks about."""
        wanted_deg = heading_to_the_landing(self.around.world, self.body.x, self.body.z)
        turn_deg = clamp(shortest_turn(wanted_deg - self.course_deg), -_PILOT_TURN_DEG, _PILOT_TURN_DEG)
        self.course_deg = (self.course_deg + turn_deg) % 360
        self.boat_mps = _ARRIVING_MPS

    def _steer(self, command: Command) -> None:
        body = self.body
        most_deg = _TURN_DEG_PER_S * TICK_S
        helm_deg = command.right * most_deg
        body.heading_deg = (body.heading_deg + helm_deg) % 360
        if command.forward > 0:
            off_course_deg = shortest_turn(body.heading_deg - helm_deg - self.course_deg)
            helm_deg += clamp(off_course_deg * _COMING_ROUND, -most_deg, most_deg)
        self.course_deg = (self.course_deg + helm_deg) % 360

    def _make_way(self, course_before_deg: float) -> None:
        """The boat slides along shores and jetties, and the helm never leaves water that floats it."""
        body = self.body
        world = self.around.world
        east, south = direction_of(self.course_deg)
        step_m = self.boat_mps * TICK_S
        step_x, step_z = east * step_m, south * step_m
        for ahead_m, depth_m in ((BOW_M, 0.0), (0.0, DRAUGHT_M + _KEEL_ROOM_M)):
            x, z = body.x + east * ahead_m + step_x, body.z + south * ahead_m + step_z
            ground, toward_x, toward_z = world.ground(x, z)
            if self.level_m - ground > depth_m:
                continue
            into = max(step_x * toward_x + step_z * toward_z, 0.0) / (toward_x**2 + toward_z**2 + 1e-9)
            step_x, step_z = step_x - toward_x * into, step_z - toward_z * into
        x, z = self._clear_of_decks(body.x + step_x, body.z + step_z, course_before_deg)
        body.vx, body.vz = (x - body.x) / TICK_S, (z - body.z) / TICK_S
        body.x, body.z = x, z
        if abs(self.boat_mps) > _UNDER_WAY_MPS:
            self.aground = body.speed_mps < _AGROUND * abs(self.boat_mps)
        if self.aground:
            self.boat_mps = clamp(self.boat_mps, -_AGROUND_MPS, _AGROUND_MPS)

    def _clear_of_decks(self, x: float, z: float, course_before_deg: float) -> tuple[float, float]:
        """Where a step to (x, z) ends. A boat that has no room to turn keeps its course."""
        body = self.body
        around = self.around
        wanted = body.bounded(around.world, x, z)
        if place := fended_off(around, *wanted, self.course_deg, self.level_m):
            return place
        if touches_a_deck(around, body.x, body.z, course_before_deg):  # as a place code may have put it
            return wanted if can_float(around.world, *wanted, self.level_m) else (body.x, body.z)
        if place := fended_off(around, body.x, body.z, self.course_deg, self.level_m):
            return place
        self.course_deg = course_before_deg
        return body.x, body.z

    def _trim(self, wind_deg: float, wind: float) -> None:
        body = self.body
        self.hoisted = min(self.hoisted + _HOIST_PER_S * TICK_S, 1.0)
        boom_deg = math.copysign(ease(_BOOM_RUNNING_DEG, _BOOM_CLOSE_DEG, abs(wind_deg) / 180), wind_deg)
        self.boom_deg = ease(self.boom_deg, boom_deg, _TRIMMING)
        press = math.sin(math.radians(wind_deg)) * (0.5 + 0.5 * wind) * min(body.speed_mps / SLOWEST_MPS, 1.0)
        self.heel_deg = ease(self.heel_deg, press * _MOST_HEEL_DEG, _TRIMMING)
        body.roll_deg = ease(body.roll_deg, self.heel_deg * _VIEW_ROLL, _SWAYING)


def _speed_mps(wind_deg: float, wind: float) -> float:
    """It is fastest with the wind on the beam or a little behind it."""
    wind_angle = math.radians(wind_deg)
    drive = _FOLLOWING_DRIVE * (1 + math.cos(wind_angle)) + _BEAM_DRIVE * abs(math.sin(wind_angle))
    return ease(SLOWEST_MPS, FASTEST_MPS, min(drive, 1.0) * ease(_DRIVE_IN_A_CALM, 1.0, wind))
