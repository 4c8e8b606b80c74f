"""Notice when the player first comes close to the island's wonder. `Sites` offers what it has to do."""

from ...features.features import features_of
from ..command import Command
from ..events import WonderFound
from ..player import Player
from .interaction import Interaction

CLOSE_M = 35.0
"""From its edge."""
_GLANCE_TICKS = 20


class WonderSpotting(Interaction):
    def __init__(self, player: Player) -> None:
        super().__init__(player)
        self._wonder = features_of(self.around.world).wonder
        self._ticks = 0

    def step(self, command: Command) -> None:
        self._ticks += 1
        wonder = self._wonder
        expedition = self.around.expedition
        if self._ticks % _GLANCE_TICKS or wonder is None or expedition.found_the_wonder:
            return
        is_there = self.player.movement.leaves_a_trail and not self.player.is_only_looking
        is_close = self.body.away_m(wonder.x, wonder.z) < wonder.kind.reach_m + CLOSE_M
        if is_there and is_close and not self.around.is_a_hunt:
            expedition.found_the_wonder = True
            self.around.events.append(WonderFound(wonder.kind))
