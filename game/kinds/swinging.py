"""What a wayside's swing and the great one under the arch of a pass have in common."""

import math
from collections.abc import Iterator

from ..geometry.points import Point, raised
from ..language import tr_later
from ..modelling.things import Thing
from ..modelling.trinkets import SEAT
from ..world.world import World
from .rides import SEATED_M, Ride
from .site import Site
from .stage import SiteStage, cord
from .uses import Noise, Use, ride_on

_WIDEST_SWING = 0.85  # in radians
_FARTHEST_SWING_M = 4.2  # which keeps the great swing out of its beacon's fire
_GRAVITY_MPS2 = 9.8
_SEAT_ABOVE_GROUND_M = 0.85
_SHORTEST_ROPE_M = 2.0
_GATHERING_S = 3  # a swing takes about this long to get going


class Swinging(Ride):
    bar_ahead_m = 0.0
    bar_up_m = 4.2

    def __init__(self, world: World, site: Site) -> None:
        super().__init__(world, site)
        ground_m = site.on_the_ground(world, self.bar_ahead_m)[1] - site.y
        self._rope_m = max(self.bar_up_m - ground_m - _SEAT_ABOVE_GROUND_M, _SHORTEST_ROPE_M)

    def seat(self, at_s: float, right_m: float = 0.0) -> Point:
        widest = min(_WIDEST_SWING, _FARTHEST_SWING_M / self._rope_m)
        reach = widest * (1 - math.exp(-at_s / _GATHERING_S))
        angle = reach * math.sin(at_s * math.sqrt(_GRAVITY_MPS2 / self._rope_m))
        ahead_m = self.bar_ahead_m + self._rope_m * math.sin(angle)
        return self.site.at(ahead_m, right_m, self.bar_up_m - self._rope_m * math.cos(angle))

    def feet(self, at_s: float) -> Point:
        return raised(self.seat(at_s), -SEATED_M)

    @classmethod
    def use(cls) -> Use:
        return ride_on(cls, "swing", tr_later("Have a swing"), Noise.CREAK)

    @classmethod
    def animate(cls, stage: SiteStage) -> Iterator[Thing]:
        ride = stage.ride(cls)
        at_s = stage.ridden_s("swing")
        yield stage.put(SEAT, ride.seat(at_s), tint=stage.palette.paint)
        for right_m in (-0.5, 0.5):
            yield from cord(stage.site.at(cls.bar_ahead_m, right_m, cls.bar_up_m), ride.seat(at_s, right_m))
