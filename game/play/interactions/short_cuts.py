"""The glider on its stand, the windsocks, the handholds and the lamplighter's chests."""

import math
from typing import NamedTuple

from ...features.features import features_of
from ...features.short_cuts.records import Approach, Climb, Hideaway, Treasure
from ...geometry.angles import shortest_turn
from ...geometry.near_list import NearList
from ...language import tr_later
from ..abilities import Ability, abilities_of
from ..command import Command
from ..events import AbilityGained, TreasureFound
from ..movement.climbing import Climbing
from ..movement.gliding import Gliding
from ..movement.sailing import Sailing
from ..movement.walking import Walking
from ..player import Player
from .interaction import Glance, Interaction, Offer

TAKE_OFF = tr_later("Take off")
REACH_M = 4.5
"""Of the glider, and of a windsock."""
_ALONG_THE_SOCK_DEG = 70.0
_HOLD_REACH_M = 2.5
_RESTED_S = 0.01  # handholds use up no more grip than this
_CHEST_REACH_M = {Approach.CLIMB: 3.0, Approach.SAIL: 8.0, Approach.GLIDE: 8.0}
_FENDER_M = 5.6  # a helm is kept this far from a perch
_NEAR_M = 10.0


class ChestsOpened(NamedTuple):
    """They are no longer drawn."""

    treasures: tuple[str, ...]


class ShortCutUses(Interaction):
    def __init__(self, player: Player) -> None:
        super().__init__(player)
        self._expedition = self.around.expedition
        self._laid = laid = features_of(self.around.world).short_cuts
        self._launches = NearList(laid.launches, lambda launch: (launch.at.x, launch.at.z, _NEAR_M))
        self._hideaways = NearList(laid.hideaways, lambda each: (each.chest.x, each.chest.z, _NEAR_M))

    def offer(self) -> Offer | None:
        body = self.body
        glider = self._laid.glider
        if glider and math.dist(glider[:3], body.position) < REACH_M and not self._has_the_glider:
            return Offer(tr_later("Take the glider"), self._take_the_glider)
        for launch in self._launches.around(body.x, body.z):
            is_there = math.dist(launch.at[:3], body.position) < REACH_M
            is_facing = abs(shortest_turn(launch.at.heading_deg - body.heading_deg)) < _ALONG_THE_SOCK_DEG
            if is_there and is_facing and self._has_the_glider:
                return Offer(TAKE_OFF, self._take_off)
        return None

    @property
    def _has_the_glider(self) -> bool:
        return Ability.GLIDER in abilities_of(self.around.world, self._expedition)

    def _take_the_glider(self) -> None:
        self._expedition.took_the_glider = True
        self.around.events.append(AbilityGained(Ability.GLIDER))

    def _take_off(self) -> None:
        self.player.change_to(Gliding.from_a_windsock(self.body, self.around))

    def step(self, command: Command) -> None:
        body = self.body
        movement = self.player.movement
        if isinstance(movement, Climbing) and any(map(self._is_on, self._laid.climbs)):
            body.grip_used_s = min(body.grip_used_s, _RESTED_S)
        for hideaway in self._hideaways.around(body.x, body.z):
            if hideaway.approach is Approach.SAIL and isinstance(movement, Sailing):
                self._fend_off(hideaway)
            if hideaway.treasure.value not in self._expedition.treasures and self._has_reached(hideaway):
                self._open(hideaway.treasure)

    def _is_on(self, climb: Climb) -> bool:
        return any(math.dist(hold[:3], self.body.position) < _HOLD_REACH_M for hold in climb.holds)

    def _fend_off(self, perch: Hideaway) -> None:
        body = self.body
        x, _, z, _ = perch.chest
        away_m = body.away_m(x, z)
        if 0 < away_m < _FENDER_M:
            body.x = x + (body.x - x) * _FENDER_M / away_m
            body.z = z + (body.z - z) * _FENDER_M / away_m

    def _has_reached(self, hideaway: Hideaway) -> bool:
        movement = self.player.movement
        if self.player.is_only_looking or not movement.leaves_a_trail:
            return False
        if math.dist(hideaway.chest[:3], self.body.position) > _CHEST_REACH_M[hideaway.approach]:
            return False
        if hideaway.approach is Approach.CLIMB:  # not while sliding or falling past
            return movement.has_a_footing and not (isinstance(movement, Walking) and movement.sliding)
        return isinstance(movement, Sailing if hideaway.approach is Approach.SAIL else Gliding)

    def _open(self, treasure: Treasure) -> None:
        self._expedition.treasures.append(treasure.value)
        if treasure is Treasure.CHART:
            self._expedition.revealed[:] = True
        self.around.events.append(TreasureFound(treasure))

    def in_view(self, glance: Glance) -> tuple[ChestsOpened]:
        return (ChestsOpened(tuple(self._expedition.treasures)),)
