"""Needle: the diamond under the compass. It swings to each new aim instead of jumping."""

import math

from ..geometry.angles import heading_deg_of, shortest_turn
from ..play.command import SLOW_WORK_TICKS
from ..play.compass.by_path import aim_for_the_far_shore
from ..play.game import Game
from ..ui.hud import Bearing

_MOST_TICKS = 32  # from one look for the way to the next
_SHARE_OF_THE_WAY = 0.25  # it looks again when the player has covered this much of the way to its aim
_FARTHEST_M = 3.0  # or this far
_SWING = 0.14  # the share of the turn that is made in a tick


def _all_that_changes_the_goal(game: Game) -> tuple[object, ...]:
    expedition = game.expedition
    pin = expedition.follows_the_pin and expedition.pin
    return game.movement.name, len(expedition.lit), expedition.chosen, expedition.took_the_glider, pin


class Needle:
    def __init__(self, game: Game) -> None:
        self.bearing: Bearing | None = None
        self._look(game)
        self.tick(game)

    def _look(self, game: Game) -> None:
        body = game.body
        self._aim = game.aim
        if self._aim is None and game.finished and not game.around.is_a_hunt:
            self._aim = aim_for_the_far_shore(game.movement)
        self._ticks = 0
        self._looked_from = body.x, body.z
        self._looked_with = _all_that_changes_the_goal(game)
        to_the_aim_m = body.away_m(self._aim.x, self._aim.z) if self._aim else math.inf
        self._holds_for_m = min(to_the_aim_m * _SHARE_OF_THE_WAY, _FARTHEST_M)

    def _is_stale(self, game: Game) -> bool:
        return (
            self._ticks >= _MOST_TICKS
            or game.body.away_m(*self._looked_from) > self._holds_for_m
            or self._looked_with != _all_that_changes_the_goal(game)
        )

    def tick(self, game: Game) -> None:
        self._ticks += 1
        if game.ticks % SLOW_WORK_TICKS == 0 and self._is_stale(game):
            self._look(game)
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
