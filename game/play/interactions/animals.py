"""Animals: the wildlife round the player, naming it through the spyglass, and stroking it."""

from functools import partial

from ...language import tr_later
from ..animals.animal import Animal
from ..animals.spyglass import SpeciesNamed
from ..animals.stroking import Stroking
from ..animals.walkers import Walkers
from ..animals.wildlife import Wildlife
from ..command import SLOW_WORK_TICKS, TICK_S, Command
from ..player import Player
from .interaction import Finder, Glance, Interaction, Offer
from .tasks import Tasks


class Animals(Interaction):
    def __init__(self, player: Player) -> None:
        super().__init__(player)
        self.wildlife = Wildlife(self.around.world, self.around.obstacles)
        self._stroking = Stroking(self.wildlife, self.body)
        self._ticks = 0

    def find_the_others(self, find: Finder) -> None:
        self._tasks = find(Tasks)

    def catch_up(self) -> None:
        self.wildlife.keep_up(self.body, self.around.clock.hour)
        self._stroking.look_round()

    def offer(self) -> Offer | None:
        found = None if self._tasks.at_hand else self._stroking.within_reach
        # Translators: to pet an animal.
        return found and Offer(tr_later("Stroke"), partial(self._stroke, *found))

    def _stroke(self, group: Walkers, animal: Animal) -> None:
        self.around.events.append(self._stroking.stroke(group, animal))

    def step(self, command: Command) -> None:
        around = self.around
        self._ticks += 1
        if self._ticks % SLOW_WORK_TICKS == 0:
            self._stroking.look_round()
        around.events += self.wildlife.step(
            self.body, around.clock.hour, not self.player.movement.is_only_a_camera
        )
        if species := self.player.spyglass.step(self.body, self.wildlife):
            if species.id not in around.expedition.species_seen:
                around.expedition.species_seen.append(species.id)
            around.events.append(SpeciesNamed(species))

    def in_view(self, glance: Glance) -> list[object]:
        ago_s = glance.ago_ticks * TICK_S
        sightings = self.wildlife.sightings(glance.eye, ago_s, glance.half_view)
        return [*sightings, *self.wildlife.boughs(glance.eye), *self._stroking.hearts(glance.eye, ago_s)]
