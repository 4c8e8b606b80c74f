"""Where the beams of the lighthouses point. `particles.py` draws them."""

from ..geometry.easing import smooth
from ..kinds.landmarks.kind import Beam
from ..kinds.landmarks.table import monuments_of
from ..world.world import World
from .view import View

_TURN_DEG_PER_S = 24.0
_SIDES_DEG = (80, 260)  # one first sweeps over whoever started it
_GROWING_S = 2.0


class Beams:
    def __init__(self, world: World) -> None:
        self._lamps = [
            (site.key_of(lamp.use), site.at(lamp.ahead_m, 0, lamp.up_m), site.heading_deg)
            for site in monuments_of(world)
            if (lamp := site.kind.lamp)
        ]

    def at(self, view: View) -> list[Beam]:
        beams = [*view.all_of(Beam)]
        for key, lamp, facing_deg in self._lamps:
            if key in view.uses.counts:
                # One that was started before the world was opened has no age.
                running_s = view.uses.ages_s.get(key, _GROWING_S + view.looped_time_s)
                heading_deg = facing_deg + running_s * _TURN_DEG_PER_S
                grown = smooth(running_s / _GROWING_S)
                beams += [Beam(lamp, heading_deg + side_deg, grown) for side_deg in _SIDES_DEG]
        return beams
