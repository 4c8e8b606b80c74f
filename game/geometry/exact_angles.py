"""Directions from headings, with the same bits on every machine."""

import math

_TERMS = 12


def exact_direction_of(heading_deg: float) -> tuple[float, float]:
    """East and south, one metre along a heading. The C library's sine differs, so this adds up its series."""
    angle = ((heading_deg + 180) % 360 - 180) * (math.pi / 180)
    sine = cosine = 0.0
    term = 1.0
    for order in range(0, 2 * _TERMS, 2):
        cosine += term
        term *= angle / (order + 1)
        sine += term
        term *= -angle / (order + 2)
    return sine, -cosine
