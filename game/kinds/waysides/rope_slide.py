"""A rope slide, over a dip and down to another stretch of path."""

import math
from collections.abc import Iterator

from ...geometry.easing import smooth
from ...geometry.points import Point, part_way
from ...language import tr_later
from ...modelling.masonry import DARK, PALE, TIMBER, pennant
from ...modelling.palette import Palette
from ...modelling.shapes import Mesh, blob, box, join, place, post
from ...modelling.things import Thing
from ...modelling.trinkets import RED, trinket
from ...world.world import World
from ..rides import Ride
from ..site import Site
from ..stage import SiteStage, cord
from ..uses import Noise, ride_on
from .kind import Span, WaysideKind

_ROPE_M = 3.6  # the rope is tied this far above the ground at each end


def _mesh(palette: Palette) -> Mesh:
    posts = [place(post(0.11, -1, _ROPE_M + 0.3, TIMBER), (x, 0, 0)) for x in (-1, 1)]
    flag = place(join(post(0.03, 0, 1.2, PALE, 4), pennant(palette, 1.2, 1.1)), (1, _ROPE_M + 0.3, 0))
    return join(*posts, box(1.8, _ROPE_M - 0.05, _ROPE_M + 0.15, 0.18, palette.paint), flag)


_PULLEY = trinket(
    lambda: join(blob(0.14, 0.14, RED), post(0.02, -0.7, 0, DARK), box(0.8, -0.76, -0.7, 0.06, RED))
)


class Sliding(Ride):
    can_walk_off = steps_back = False
    pitch_deg = -8.0
    _MPS = 9.0
    _HANGS_M = 3.0

    def __init__(self, world: World, site: Site) -> None:
        super().__init__(world, site)
        x, y, z = site.far_end or site.at(0)
        self.top = site.at(0, 0, _ROPE_M)
        self.bottom = (x, y + _ROPE_M, z)
        self.seconds = 1.5 + math.dist(self.top, self.bottom) / self._MPS

    def pulley(self, at_s: float) -> Point:
        return part_way(self.top, self.bottom, smooth(at_s / self.seconds))

    def feet(self, at_s: float) -> Point:
        x, y, z = self.pulley(at_s)
        return x, max(y - self._HANGS_M, self.world.height_at(x, z)), z


def _rope(stage: SiteStage) -> Iterator[Thing]:
    ride = stage.ride(Sliding)
    return cord(ride.top, ride.bottom)


def _animate(stage: SiteStage) -> Iterator[Thing]:
    ride = stage.ride(Sliding)
    at_s = stage.ridden_s("slide")
    yield stage.put(_PULLEY, ride.pulley(at_s and at_s + 0.12))


ROPE_SLIDE = WaysideKind(
    id="rope-slide",
    mesh=_mesh,
    suits=lambda land: land.view > 0.12,
    steepest=0.7,
    most=4,
    span=Span(lengths_m=(45.0, 150.0), grades=(0.06, 0.4), least_dip_m=4.0),
    stands_level=True,
    fittings=_rope,
    uses=(ride_on(Sliding, "slide", tr_later("Ride the rope slide"), Noise.GUST),),
    animate=_animate,
    animated_within_m=160.0,
    animation_reach_m=151.0,
)
