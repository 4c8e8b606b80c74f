"""How loud a sound is in each ear, from where it is."""

import math
from typing import NamedTuple

from ..geometry.angles import direction_of
from ..geometry.points import Point
from ..play.body import Body

_WIDEST_SIDE = 0.85  # the far ear always hears a little
_BEHIND_LOUDNESS = 0.75


class Gains(NamedTuple):
    """From 0 to 1 for each ear."""

    left: float
    right: float

    def times(self, loudness: float) -> "Gains":
        return Gains(self.left * loudness, self.right * loudness)


SILENT = Gains(0.0, 0.0)


def all_round(loudness: float) -> Gains:
    return Gains(loudness, loudness)


def between_ears(side: float) -> Gains:
    """`side` runs from -1, the left, to 1. The ear on that side hears it all."""
    return Gains(min(1 - side, 1.0), min(1 + side, 1.0))


def heard_from(body: Body, source: Point, width_m: float) -> Gains:
    """Its direction alone. A source that is nearer than it is wide seems to be all round."""
    east_m = source[0] - body.x
    south_m = source[2] - body.z
    ahead_east, ahead_south = direction_of(body.heading_deg)
    reach_m = math.hypot(east_m, source[1] - body.y, south_m, width_m)
    rightward = (south_m * ahead_east - east_m * ahead_south) / reach_m
    behind = max(-(east_m * ahead_east + south_m * ahead_south) / reach_m, 0.0)
    return between_ears(rightward * _WIDEST_SIDE).times(1 - behind * (1 - _BEHIND_LOUDNESS))


def nearness(body: Body, source: Point, half_m: float) -> float:
    """1 at the source, and a half at `half_m` from it."""
    return 1 / (1 + (math.dist(source, (body.x, body.y, body.z)) / half_m) ** 2)
