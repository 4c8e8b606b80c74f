"""Ride: where a seat or a ride holds the player, so many seconds after it began."""

import math

from ..geometry.points import Point
from ..world.world import World
from .site import Site

SEATED_M = 0.9
"""A sitter's eyes are as high as if their feet were this far below the seat."""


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
    glides_from_s = math.inf
    """Whoever has the glider is handed over to it then."""
    shows_the_stars = False
    """Whether the eye is put to a telescope."""

    def __init__(self, world: World, site: Site) -> None:
        self.world = world
        self.site = site

    def feet(self, at_s: float) -> Point:
        return self.site.at(0, 0, 0.5 - SEATED_M)

    def heading_deg(self, at_s: float) -> float:
        return self.site.heading_deg
