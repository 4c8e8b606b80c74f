"""Hiding: plant flags for somebody else to find."""

from collections.abc import Iterator

import numpy as np

from ...features.features import features_of
from ...features.reach import Reach
from ...geometry.angles import direction_of
from ...hunts.records import MOST_FLAGS, Hunt, Spot
from ...language import tr
from ...modelling.things import Thing
from ..interactions.interaction import Glance, Interaction
from ..player import Player
from .flag_things import RANGE_M, flag_things
from .seeking import REACH_M

_AHEAD_M = 3.5  # so that the hider sees it
_LEAST_APART_M = 3 * REACH_M


class Hiding(Interaction):
    def __init__(self, player: Player, draft: Hunt) -> None:
        super().__init__(player)
        self.draft = draft
        world = self.around.world
        self._reach = Reach(world, features_of(world).paths.network)

    @property
    def spot(self) -> Spot:
        """Where a flag would go."""
        east, south = direction_of(self.body.heading_deg)
        x, z = self.body.bounded(
            self.around.world, self.body.x + east * _AHEAD_M, self.body.z + south * _AHEAD_M
        )
        return round(x, 1), round(z, 1)

    def objection(self) -> str:
        """Why no flag can be planted here, if none can. Every flag must be within a plain walker's reach."""
        world = self.around.world
        x, z = self.spot
        if len(self.draft.flags) == MOST_FLAGS:
            return tr("All {count} flags are planted.", count=MOST_FLAGS)
        if not self.player.movement.has_a_footing or world.water_at(x, z) > world.height_at(x, z):
            return tr("Stand on dry ground to plant a flag.")
        if not self._reach.includes(np.array(x), np.array(z)):
            return tr("Not everyone could walk here. Try a place with no cliff in the way.")
        stops = [(world.spawn.x, world.spawn.z), *(flag.spot for flag in self.draft.flags)]
        if any(self.body.away_m(*stop) < _LEAST_APART_M for stop in stops):
            return tr("That is too near the start or another flag. Walk on a little.")
        return ""

    def in_view(self, glance: Glance) -> Iterator[Thing]:
        for flag in self.draft.flags:
            if self.body.away_m(flag.x, flag.z) < RANGE_M:
                yield from flag_things(self.around.world, flag, 0.0)
