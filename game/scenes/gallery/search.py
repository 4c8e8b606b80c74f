"""Look for islands of a wished-for kind, one at a time, off the frame loop."""

import threading
from dataclasses import dataclass

import pygame

from ...codes.seeds import random_seed
from ...codes.spec import WorldSpec
from ...features.far_shore import traits_of_seed
from ...features.features import features_of
from ...features.island_numbers import island_number
from ...features.species import RARITIES, likely_rarity, rarity_of
from ...features.species_traits import Species
from ...features.wonders.choice import wonders_for
from ...kinds.wonders.kind import WonderKind
from ...shell.builder import Cancelled
from ...ui.island_picture import island_picture
from ...worldgen.generate import generate
from ...worldgen.stages import Stage

ANY = ""
ANY_RARITY = "any"


@dataclass(frozen=True)
class Wish:
    landform: str = ANY
    climate: str = ANY
    rarity: str = ANY
    """A rare species' id, or ANY_RARITY for whichever."""
    wonder: str = ANY
    """The id of a kind."""

    @property
    def possible(self) -> bool:
        """Whether the animal lives in the climate."""
        if self.rarity == ANY:
            return True
        return any(self.suits_rarity(each) and self.climate in (ANY, *each.climates) for each in RARITIES)

    def suits(self, island: "FoundIsland") -> bool:
        right_land = self.landform in (ANY, island.landform) and self.climate in (ANY, island.climate)
        return right_land and self.suits_rarity(island.rarity) and self.suits_wonder(island.wonder)

    def suits_wonder(self, kind: WonderKind | None) -> bool:
        return self.wonder == ANY or (kind is not None and self.wonder == kind.id)

    def suits_rarity(self, rarity: Species | None) -> bool:
        return self.rarity == ANY or (rarity is not None and self.rarity in (ANY_RARITY, rarity.id))

    def may_suit(self, spec: WorldSpec) -> bool:
        """Judged by the seed alone. Only the built island shows if its animal and its wonder have room."""
        island = traits_of_seed(spec.seed)
        return (
            self.landform in (ANY, island.landform)
            and self.climate in (ANY, island.climate)
            and self.suits_rarity(likely_rarity(spec, island.climate))
            and (self.wonder == ANY or self.suits_wonder(wonders_for(island, island_number(island))[0]))
        )


@dataclass(frozen=True)
class FoundIsland:
    spec: WorldSpec
    landform: str
    climate: str
    rarity: Species | None
    picture: pygame.Surface
    wonder: WonderKind | None = None
    """Only if one was wished for. Otherwise it is left as a surprise."""


class Attempt:
    """Builds one island that may suit the wish."""

    def __init__(self, wish: Wish) -> None:
        self._wish = wish
        self.cancelled = False
        self._found: FoundIsland | None = None
        self._error: Exception | None = None
        self.done = 0.0
        """From 0 to 1."""
        self._thread = threading.Thread(target=self._work, daemon=True)
        self._thread.start()

    @property
    def ended(self) -> bool:
        return not self._thread.is_alive()

    def result(self) -> FoundIsland | None:
        """Once it has ended. None if it was cancelled, or the island did not suit."""
        if self._error is not None:
            raise self._error
        return None if self.cancelled else self._found

    def cancel(self) -> None:
        self.cancelled = True

    def _work(self) -> None:
        try:
            world = generate(self._promising_spec(), self._note_stage)
            rarity = rarity_of(world)
            wonder = features_of(world).wonder if self._wish.wonder != ANY else None
            kind = wonder.kind if wonder else None
            if self._wish.suits_rarity(rarity) and self._wish.suits_wonder(kind):
                self._found = FoundIsland(
                    world.spec, world.landform, world.climate, rarity, island_picture(world), kind
                )
        except Cancelled:
            return
        except Exception as error:  # it is raised again on the main thread
            self._error = error

    def _promising_spec(self) -> WorldSpec:
        while not self.cancelled:
            spec = WorldSpec(random_seed())
            if self._wish.may_suit(spec):
                return spec
        raise Cancelled

    def _note_stage(self, stage: Stage) -> None:
        if self.cancelled:
            raise Cancelled
        self.done = stage.done
