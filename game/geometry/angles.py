"""Headings: degrees clockwise from north."""

import math


def heading_deg_of(east: float, south: float) -> float:
    return math.degrees(math.atan2(east, -south)) % 360


def direction_of(heading_deg: float) -> tuple[float, float]:
    """East and south, one metre along a heading."""
    heading = math.radians(heading_deg)
    return math.sin(heading), -math.cos(heading)


def shortest_turn(turn_deg: float) -> float:
    """The same turn, from -180 to 180."""
    return (turn_deg + 180) % 360 - 180
