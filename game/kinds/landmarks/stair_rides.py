"""Being taken up a monument's stair, and down it again."""

import math

from ...geometry.points import Point
from ...language import tr_later
from ...world.world import World
from ..rides import Ride
from ..site import Site
from ..uses import Noise, Spot, Use, ride_on
from .spirals import Spiral
from .stairs import Stair

_DEG_PER_S = 80.0
_ALONG_THE_LANDING_DEG = 66.0


class _OnTheStair(Ride):
    steers = True
    steps_back = False
    stair: Stair
    goes_up: bool

    def __init__(self, world: World, site: Site) -> None:
        super().__init__(world, site)
        self._spiral = Spiral(world, site, self.stair)
        foot_deg = self._spiral.foot_deg
        self._from_deg, self._to_deg = (foot_deg, _ALONG_THE_LANDING_DEG) if self.goes_up else (0.0, foot_deg)
        self.seconds = (_ALONG_THE_LANDING_DEG - foot_deg) / _DEG_PER_S

    def _angle_deg(self, at_s: float) -> float:
        return self._from_deg + (self._to_deg - self._from_deg) * min(at_s / self.seconds, 1.0)

    def feet(self, at_s: float) -> Point:
        x, y, z = self._spiral.point(self._angle_deg(at_s))
        return x, max(y, self.world.height_at(x, z)), z

    def heading_deg(self, at_s: float) -> float:
        return (
            self.site.heading_deg + self._angle_deg(at_s) + math.copysign(100, self._to_deg - self._from_deg)
        )


def stair_uses(its_stair: Stair) -> tuple[Use, Use]:
    class Up(_OnTheStair):
        stair = its_stair
        goes_up = True
        pitch_deg = 4.0

    class Down(_OnTheStair):
        stair = its_stair
        goes_up = False
        pitch_deg = -18.0

    return (
        ride_on(Up, "up", tr_later("Climb the stairs"), Noise.CREAK),
        ride_on(Down, "down", tr_later("Go down the stairs"), Noise.CREAK),
    )


def on_the_landing(stair: Stair) -> Spot:
    return lambda world, site: Spiral(world, site, stair).point(90, 0.3)
