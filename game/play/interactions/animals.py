"""Animals: the wildlife round the player, and naming it through the spyglass."""

from ..animals.spyglass import SpeciesNamed
from ..animals.wildlife import Wildlife
from ..command import TICK_S, Command
from ..player import Player
from .interaction import Glance, Interaction


class Animals(Interaction):
    def __init__(self, player: Player) -> None:
        super().__init__(player)
        self.wildlife = Wildlife(self.around.world, self.around.obstacles)

    def catch_up(self) -> None:
        self.wildlife.keep_up(self.body, self.around.clock.hour)

    def step(self, command: Command) -> None:
        around = self.around
        around.events += self.wildlife.step(
            self.body, around.clock.hour, not self.player.movement.is_only_a_camera
        )
        if species := self.player.spyglass.step(self.body, self.wildlife):
            if species.id not in around.expedition.species_seen:
                around.expedition.species_seen.append(species.id)
            around.events.append(SpeciesNamed(species))

    def in_view(self, glance: Glance) -> list[object]:
        sightings = self.wildlife.sightings(glance.eye, glance.ago_ticks * TICK_S, glance.half_view)
        return [*sightings, *self.wildlife.boughs(glance.eye)]
