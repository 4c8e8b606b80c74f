"""Rides: each says where it holds the player, so many seconds after it began."""

import math

from ...features.sites import Site
from ...features.waysides.scatter import ROPE_M
from ...geometry.angles import heading_deg_of
from ...geometry.easing import smooth
from ...geometry.points import Point, part_way
from ...world.stairs import GIANTS_PALM, PALM_THICKNESS_M
from ...world.world import World
from ..spirals import Spiral

HANDLE = (-4.5, 3.5)
"""Ahead of a beacon and to its right: where its handle or telescope stands, in view of the monument."""
SWING_BAR_M = 4.2
_WIDEST_SWING = 0.85  # in radians
_FARTHEST_SWING_M = 4.2  # which keeps the great swing out of its beacon's fire
_ARCH_AHEAD_M, _ARCH_BAR_M = 6.0, 10.9
_SEATED_M = 0.9  # a sitter's eyes are as high as if their feet were this far below the seat
_GRAVITY_MPS2 = 9.8
_SEAT_ABOVE_GROUND_M = 0.85
_SHORTEST_ROPE_M = 2.0
_GATHERING_S = 3  # a swing takes about this long to get going


class Ride:
    """Sitting still, which the other rides are made from."""

    seconds = math.inf
    pitch_deg = -4.0
    """The gaze is turned to this at first, and to `heading_deg`."""
    steers = False
    """Whether the gaze goes on following `heading_deg`."""
    can_walk_off = True
    steps_back = True
    """Whether leaving puts the player back where they got on."""

    def __init__(self, world: World, site: Site) -> None:
        self.world = world
        self.site = site

    def feet(self, at_s: float) -> Point:
        return self.site.at(0, 0, 0.5 - _SEATED_M)

    def heading_deg(self, at_s: float) -> float:
        return self.site.heading_deg


class Soak(Ride):
    def feet(self, at_s: float) -> Point:
        return self.site.at(-0.9, 0, -0.95 + 0.02 * math.sin(at_s))


class Stargazing(Ride):
    pitch_deg = 35.0

    def feet(self, at_s: float) -> Point:
        return self.site.on_the_ground(self.world, HANDLE[0] - 0.9, HANDLE[1])


class Swinging(Ride):
    """At a wayside's swing, or on the great one under the arch of a pass."""

    def __init__(self, world: World, site: Site) -> None:
        super().__init__(world, site)
        self._ahead_m: float = _ARCH_AHEAD_M if site.kind == "pass" else 0.0
        self._bar_m = _ARCH_BAR_M if site.kind == "pass" else SWING_BAR_M
        ground_m = site.on_the_ground(world, self._ahead_m)[1] - site.y
        self._rope_m = max(self._bar_m - ground_m - _SEAT_ABOVE_GROUND_M, _SHORTEST_ROPE_M)

    def bar(self, right_m: float) -> Point:
        return self.site.at(self._ahead_m, right_m, self._bar_m)

    def seat(self, at_s: float, right_m: float = 0.0) -> Point:
        widest = min(_WIDEST_SWING, _FARTHEST_SWING_M / self._rope_m)
        reach = widest * (1 - math.exp(-at_s / _GATHERING_S))
        angle = reach * math.sin(at_s * math.sqrt(_GRAVITY_MPS2 / self._rope_m))
        ahead_m = self._ahead_m + self._rope_m * math.sin(angle)
        return self.site.at(ahead_m, right_m, self._bar_m - self._rope_m * math.cos(angle))

    def feet(self, at_s: float) -> Point:
        x, y, z = self.seat(at_s)
        return x, y - _SEATED_M, z


class Sliding(Ride):
    can_walk_off = steps_back = False
    pitch_deg = -8.0
    _MPS = 9.0
    _HANGS_M = 3.0

    def __init__(self, world: World, site: Site) -> None:
        super().__init__(world, site)
        x, y, z = site.far_end or site.at(0)
        self.top = site.at(0, 0, ROPE_M)
        self.bottom = (x, y + ROPE_M, z)
        self.seconds = 1.5 + math.dist(self.top, self.bottom) / self._MPS

    def pulley(self, at_s: float) -> Point:
        return part_way(self.top, self.bottom, smooth(at_s / self.seconds))

    def feet(self, at_s: float) -> Point:
        x, y, z = self.pulley(at_s)
        return x, max(y - self._HANGS_M, self.world.height_at(x, z)), z


class UpTheStair(Ride):
    steers = True
    steps_back = False
    pitch_deg = 4.0
    _DEG_PER_S = 80.0
    _ALONG_THE_LANDING_DEG = 66.0

    def __init__(self, world: World, site: Site) -> None:
        super().__init__(world, site)
        self._spiral = Spiral(world, site)
        self._from_deg, self._to_deg = self._spiral.foot_deg, self._ALONG_THE_LANDING_DEG
        self.seconds = (self._to_deg - self._from_deg) / self._DEG_PER_S

    def _angle_deg(self, at_s: float) -> float:
        return self._from_deg + (self._to_deg - self._from_deg) * min(at_s / self.seconds, 1.0)

    def feet(self, at_s: float) -> Point:
        x, y, z = self._spiral.point(self._angle_deg(at_s))
        return x, max(y, self.world.height_at(x, z)), z

    def heading_deg(self, at_s: float) -> float:
        return (
            self.site.heading_deg + self._angle_deg(at_s) + math.copysign(100, self._to_deg - self._from_deg)
        )


class DownTheStair(UpTheStair):
    pitch_deg = -18.0

    def __init__(self, world: World, site: Site) -> None:
        super().__init__(world, site)
        self._from_deg, self._to_deg = 0.0, self._spiral.foot_deg


class Updraught(Ride):
    """Up on the windmill's wind, and gently down again."""

    seconds = 22.0
    steps_back = False
    pitch_deg = -14.0
    FOOT = (1.0, -4.5)
    HEIGHT_M = 55.0
    _RISING_S = 7
    _SINKING_S = 11

    def feet(self, at_s: float) -> Point:
        x, y, z = self.site.on_the_ground(self.world, *self.FOOT)
        risen = smooth(at_s / self._RISING_S)
        still_up = smooth((self.seconds - at_s) / self._SINKING_S)
        return x, y + self.HEIGHT_M * risen * still_up, z

    def heading_deg(self, at_s: float) -> float:
        """Toward the middle of the island."""
        middle_m = self.world.extent_m / 2
        return heading_deg_of(middle_m - self.site.x, middle_m - self.site.z)


class InTheGiantsHand(Ride):
    """It lifts you to its face for a good look, then high over its crown, and sets you down."""

    seconds = 24.0
    steps_back = False
    pitch_deg = 2.0
    _BEFORE_ITS_FACE = (-1.5, -4, 6)
    """This and the next are metres ahead of the beacon, to its right and above it."""
    _OVER_ITS_CROWN = (-1.5, -4, 21)
    _FACE_AHEAD_M = 9

    def feet(self, at_s: float) -> Point:
        x, y, z = self.site.on_the_ground(self.world, *GIANTS_PALM)
        rest = x, y + PALM_THICKNESS_M, z
        palm = part_way(rest, self.site.at(*self._BEFORE_ITS_FACE), smooth(at_s / 4))
        palm = part_way(palm, self.site.at(*self._OVER_ITS_CROWN), smooth((at_s - 8) / 5))
        x, y, z = part_way(palm, rest, smooth((at_s - 18) / 6))
        return x, max(y, self.world.height_at(x, z)), z

    def heading_deg(self, at_s: float) -> float:
        x, _, z = self.site.at(*self._BEFORE_ITS_FACE)
        face_x, _, face_z = self.site.at(self._FACE_AHEAD_M)
        return heading_deg_of(face_x - x, face_z - z)
