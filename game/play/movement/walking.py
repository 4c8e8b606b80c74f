"""Walking, jumping and swimming. The feet are never below the triangle under them."""

import math
from dataclasses import dataclass

from ...geometry.easing import ease
from ...world.world import EYE_M, MAX_WALK_SLOPE, SWIM_DEPTH_M
from ..body import GRAVITY_MPS2
from ..command import TICK_S, Command
from ..events import Footstep, Splash
from ..saved_fields import AMOUNT, COUNT, YES_OR_NO, saved
from .movement import Movement
from .stepping import STICK_M, is_sheer, move_across

WALK_MPS, RUN_MPS = 4.2, 7.2
SWIM_MPS, FAST_SWIM_MPS = 3.0, 4.6
JUMP_MPS = 6.0
_SLIDE_MPS = 5.0
_FALL_MPS = 45.0
_CLAMBER_MPS = 5.0  # on to a deck
_HILL_DRAG = 0.45  # a climb of 1 in 1 takes this much longer
_DIVE_DEG = -30.0
_FLOAT_UP_MPS, _KICK_UP_MPS = 1.2, 3.0
_SURFACE_M = 0.05  # this little above where a swimmer floats still counts as afloat
_UNDER_WATER_M = 0.5
_BUOYANCY_PER_S = 3  # metres a second upward, for each metre too deep
_STRIDE_M = 2.3
_AT_REST_M = 0.004  # in a tick

# The share of the wanted speed that is gained in a tick.
_RESPONSE_ON_GROUND = 0.2
_RESPONSE_IN_AIR = 0.04
_RESPONSE_IN_WATER = 0.07
_RESPONSE_DIVING = 0.12


@dataclass(eq=False)
class OnFoot(Movement):
    """What walking and swimming share."""

    at_rock: bool = saved(bool, YES_OR_NO)
    """In the last tick it pushed against ground that is too steep to walk, or slid on it."""
    pushing_ticks: int = saved(int, COUNT)
    """For how long it has pushed straight at rock."""
    stride_m: float = saved(float, AMOUNT)

    @property
    def has_hands_free(self) -> bool:
        return True

    def step(self, command: Command) -> Movement:
        body = self.body
        world = self.around.world
        obstacles = self.around.obstacles
        self.level_the_head()
        self.push_off(command)
        self.at_rock = move_across(body, world, obstacles)

        ground_m = world.height_at(body.x, body.z)
        floor_m = max(ground_m, obstacles.floor(body.x, body.y, body.z))
        afloat_m = world.water_at(body.x, body.z) - SWIM_DEPTH_M
        if afloat_m > floor_m and body.y <= afloat_m + _SURFACE_M:
            return self.as_a_swimmer().keep_afloat(command, afloat_m, floor_m)
        return self.as_a_walker().stand_or_fall(command, floor_m, ground_m)

    def push_off(self, command: Command) -> None:
        """Change the level velocity toward what is wanted."""
        raise NotImplementedError

    def as_a_walker(self) -> "Walking":
        return Walking(
            self.body, self.around, self.at_rock, self.pushing_ticks, self.stride_m, grounded=False
        )

    def as_a_swimmer(self) -> "Swimming":
        self.around.events.append(Splash())
        return Swimming(self.body, self.around, self.at_rock, self.pushing_ticks, self.stride_m)

    def count_the_stride(self) -> None:
        body = self.body
        self.stride_m += body.away_m(body.before.x, body.before.z)
        if self.stride_m >= _STRIDE_M:
            self.stride_m = 0.0
            self.around.events.append(Footstep())


@dataclass(eq=False)
class Walking(OnFoot):
    """On the ground, or jumping or falling."""

    name = "walk"

    grounded: bool = saved(lambda: True, YES_OR_NO)
    sliding: bool = saved(bool, YES_OR_NO)
    has_glided: bool = saved(bool, YES_OR_NO)
    """Since the feet left the ground."""

    @property
    def has_a_footing(self) -> bool:
        return self.grounded

    @property
    def needs_an_altitude(self) -> bool:
        return self.grounded and super().needs_an_altitude

    def as_a_walker(self) -> "Walking":
        return self

    def push_off(self, command: Command) -> None:
        body = self.body
        world = self.around.world
        east, south = body.wish(command.forward, command.right)
        ground_m, rise_east, rise_south = world.ground(body.x, body.z)
        speed_mps = RUN_MPS if command.run else WALK_MPS
        on_the_ground = self.grounded and body.y == ground_m
        if on_the_ground:
            speed_mps /= 1 + _HILL_DRAG * max(east * rise_east + south * rise_south, 0.0)
        wanted_x, wanted_z = east * speed_mps, south * speed_mps
        slope = math.hypot(rise_east, rise_south)
        is_steep = on_the_ground and slope > MAX_WALK_SLOPE
        self.sliding = is_steep and is_sheer(world, self.around.obstacles, *body.position)
        if self.sliding:
            slide = _SLIDE_MPS / slope
            wanted_x -= rise_east * slide
            wanted_z -= rise_south * slide
        response = _RESPONSE_ON_GROUND if self.grounded else _RESPONSE_IN_AIR
        body.vx = ease(body.vx, wanted_x, response)
        body.vz = ease(body.vz, wanted_z, response)

    def stand_or_fall(self, command: Command, floor_m: float, ground_m: float) -> "Walking":
        body = self.body
        if self.grounded and command.jump and not self.sliding and body.y > floor_m - STICK_M:
            self.grounded = False
            body.vy = JUMP_MPS
        if body.y < floor_m - STICK_M:
            body.y = max(body.y + _CLAMBER_MPS * TICK_S, ground_m)
            body.vy = 0.0
            self.grounded = True
        elif self.grounded and body.y - floor_m < STICK_M:
            body.y = floor_m
            body.vy = 0.0
        else:
            body.vy = max(body.vy - GRAVITY_MPS2 * TICK_S, -_FALL_MPS)
            body.y += body.vy * TICK_S
            self.grounded = body.y <= floor_m and body.vy <= 0
            body.y = max(body.y, floor_m)
        self.at_rock |= self.sliding
        if self.grounded:
            self.has_glided = False
            self.count_the_stride()
        if self._is_resting():
            self.rest()
        return self

    def _is_resting(self) -> bool:
        """Having slid into a corner is rest too."""
        if self.sliding:
            return math.dist(self.body.position, self.body.before[:3]) < _AT_REST_M
        return self.grounded


@dataclass(eq=False)
class Swimming(OnFoot):
    name = "swim"
    can_leave_the_island = True

    @property
    def needs_an_altitude(self) -> bool:
        """While diving."""
        body = self.body
        return body.y + EYE_M < self.around.world.water_at(body.x, body.z)

    @property
    def height_m(self) -> float:
        """Afloat, it is the water's level."""
        return self.body.y + SWIM_DEPTH_M

    def as_a_swimmer(self) -> "Swimming":
        return self

    def push_off(self, command: Command) -> None:
        body = self.body
        east, south = body.wish(command.forward, command.right)
        speed_mps = FAST_SWIM_MPS if command.run else SWIM_MPS
        body.vx = ease(body.vx, east * speed_mps, _RESPONSE_IN_WATER)
        body.vz = ease(body.vz, south * speed_mps, _RESPONSE_IN_WATER)

    def keep_afloat(self, command: Command, afloat_m: float, floor_m: float) -> "Swimming":
        body = self.body
        # Once under, any downward look goes deeper.
        dive_deg = _DIVE_DEG if body.y > afloat_m - _UNDER_WATER_M else 0.0
        if command.forward > 0 and not command.jump and body.pitch_deg < dive_deg:
            wanted_mps = math.sin(math.radians(body.pitch_deg)) * (FAST_SWIM_MPS if command.run else SWIM_MPS)
        else:
            most_mps = _KICK_UP_MPS if command.jump else _FLOAT_UP_MPS
            wanted_mps = min((afloat_m - body.y) * _BUOYANCY_PER_S, most_mps)
        body.vy = ease(body.vy, wanted_mps, _RESPONSE_DIVING)
        body.y = max(min(body.y + body.vy * TICK_S, afloat_m), floor_m)
        self.count_the_stride()
        self.rest()
        return self
