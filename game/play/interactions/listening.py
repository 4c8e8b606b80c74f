"""Listening: the player's side of a conversation."""

from ...language import tr_later
from ..command import Command
from ..player import Player
from .interaction import Interaction, Offer

_WALKING_AWAY_M = 5.0


class Listening(Interaction):
    def __init__(self, player: Player) -> None:
        super().__init__(player)
        self._conversation = self.around.conversation
        self._stood_at: tuple[float, float] | None = None

    def offer(self) -> Offer | None:
        return Offer(tr_later("Go on"), self._conversation.go_on) if self._conversation.remark else None

    def step(self, command: Command) -> None:
        if self._conversation.remark is None:
            self._stood_at = None
        elif self._stood_at is None:
            self._stood_at = self.body.x, self.body.z
        elif self.body.away_m(*self._stood_at) > _WALKING_AWAY_M or not self.player.movement.has_hands_free:
            self._conversation.end()

    def catch_up(self) -> None:
        self._conversation.end()
