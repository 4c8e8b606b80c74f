"""Needle: the diamond under the compass. It swings to each new aim instead of jumping."""

import math

from ..geometry.angles import heading_deg_of, shortest_turn
from ..play.compass import Aim, aim_for_the_far_shore
from ..play.game import Game
from ..ui.hud import Bearing

_TICKS_BETWEEN_LOOKS = 6
_SWING = 0.14  # the share of the turn that is made in a tick


class Needle:
    def __init__(self, game: Game) -> None:
        self._ticks = 0
        self._aim: Aim | None = None
        self.bearing: Bearing | None = None
        self.tick(game)

    def tick(self, game: Game) -> None:
        if self._ticks % _TICKS_BETWEEN_LOOKS == 0:
            self._aim = aim_for_the_far_shore(game.movement) if game.finished else game.aim
        self._ticks += 1
        if self._aim is None:
            self.bearing = None
            return
        east, south = self._aim.x - game.body.x, self._aim.z - game.body.z
        heading_deg = heading_deg_of(east, south)
        if self.bearing is not None:
            swing = _SWING * min(math.hypot(east, south), 1.0)
            turn_deg = shortest_turn(heading_deg - self.bearing.heading_deg)
            heading_deg = self.bearing.heading_deg + turn_deg * swing
        self.bearing = Bearing(heading_deg % 360, self._aim.remaining_m)
