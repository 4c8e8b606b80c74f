"""The size of the Earth (WGS 84), in arithmetic that gives the same bits on every machine."""

import math
from decimal import Context, Decimal

from ..maths.exact import bearing_deg

_RADIUS_M = 6_378_137.0
_ECCENTRICITY_SQUARED = 0.00669437999014
_RADIANS_PER_DEG = math.pi / 180
_FARTHEST_LATITUDE_DEG = 89.0  # at the pole itself a cell would have no width
_SERIES_TERMS = 12
EQUATOR_M = 2 * math.pi * _RADIUS_M


def cosine(degrees: float) -> float:
    """From its series, because the C library's differs between machines."""
    angle = degrees * _RADIANS_PER_DEG
    total = term = 1.0
    for n in range(1, _SERIES_TERMS):
        term *= -angle * angle / ((2 * n - 1) * 2 * n)
        total += term
    return total


def degree_lengths_m(latitude_deg: float) -> tuple[float, float]:
    """The length of one degree eastward, and of one northward."""
    shrunk = cosine(min(abs(latitude_deg), _FARTHEST_LATITUDE_DEG))
    bulge = 1 - _ECCENTRICITY_SQUARED * (1 - shrunk * shrunk)
    across_m = _RADIUS_M / math.sqrt(bulge) * _RADIANS_PER_DEG
    return across_m * shrunk, across_m * (1 - _ECCENTRICITY_SQUARED) / bulge


def web_mercator(northing_m: float) -> tuple[float, float]:
    """How long a metre of a web map really is at this northing; and the latitude, to the nearest degree."""
    share = min(abs(northing_m) / _RADIUS_M, math.pi)
    growth = float(Context(prec=30).exp(Decimal(share)))
    true_metre = 2 / (growth + 1 / growth)
    latitude_deg = bearing_deg((growth - 1 / growth) / 2, -1.0)
    return true_metre, math.copysign(latitude_deg, northing_m)
