"""Where the beams of the lighthouses point. `particles.py` draws them."""

from collections.abc import Iterator
from typing import NamedTuple

from ..features.sites import landmark_sites
from ..geometry.easing import smooth
from ..geometry.points import Point
from ..world.world import World
from .view import View

_TURN_DEG_PER_S = 24.0
_SIDES_DEG = (80, 260)  # one first sweeps over whoever started it
_GROWING_S = 2.0
_LAMP_AHEAD_M = 9.0
_LAMP_UP_M = 25.0


class Beam(NamedTuple):
    lamp: Point
    heading_deg: float
    grown: float
    """From 0 to 1."""


class Beams:
    def __init__(self, world: World) -> None:
        self._sites = [site for site in landmark_sites(world) if site.kind == "lighthouse"]

    def at(self, view: View) -> Iterator[Beam]:
        for site in self._sites:
            key = f"{site.id}/beam"
            if view.pastimes.counts.get(key):
                # One that was started before the world was opened has no age.
                running_s = view.pastimes.ages_s.get(key, _GROWING_S + view.looped_time_s)
                lamp = site.at(_LAMP_AHEAD_M, 0, _LAMP_UP_M)
                for side_deg in _SIDES_DEG:
                    heading_deg = site.heading_deg + side_deg + running_s * _TURN_DEG_PER_S
                    yield Beam(lamp, heading_deg, smooth(running_s / _GROWING_S))
