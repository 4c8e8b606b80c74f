"""Headings: degrees clockwise from north."""

import math

RADIANS_PER_DEG = math.pi / 180
_DEG_PER_RADIAN = 180 / math.pi


def heading_deg_of(east: float, south: float) -> float:
    return math.atan2(east, -south) * _DEG_PER_RADIAN % 360


def direction_of(heading_deg: float) -> tuple[float, float]:
    """East and south, one metre along a heading."""
    heading = heading_deg * RADIANS_PER_DEG
    return math.sin(heading), -math.cos(heading)


def shortest_turn(turn_deg: float) -> float:
    """The same turn, from -180 to 180."""
    return (turn_deg + 180) % 360 - 180
