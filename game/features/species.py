"""Which species live on an island. The same on every machine, as `exact.py` asks."""

from typing import NamedTuple

import numpy as np

from ..codes.spec import WorldSpec
from ..maths.exact import key_of
from ..world.world import World
from .habitats import Habitat, habitats_of
from .species_table import SPECIES
from .species_traits import Behaviour, Species

FEWEST_SPECIES, MOST_SPECIES = 12, 18
RARITIES = tuple(species for species in SPECIES if species.rare)
_ISLANDS_TO_A_RARITY = 10
_LEAST_POINTS = 12  # of the habitat map: a species needs this much room in its first habitat
NOON, MIDNIGHT = 12.0, 0.0
_ON_FOOT = (Behaviour.WALKS, Behaviour.CURLS_UP)
_ANY_BEHAVIOUR = tuple(Behaviour)
_LARGE_M = 1.5


class Niche(NamedTuple):
    habitat: Habitat
    hour: float
    behaviours: tuple[Behaviour, ...]
    least_size_m: float = 0.0

    def suits(self, species: Species) -> bool:
        lives_so = species.habitats[0] is self.habitat and species.behaviour in self.behaviours
        return lives_so and species.hours.include(self.hour) and species.size_m >= self.least_size_m


_NICHES = (
    Niche(Habitat.MEADOW, NOON, (Behaviour.WALKS,), _LARGE_M),
    Niche(Habitat.MEADOW, NOON, (Behaviour.FLUTTERS,)),
    Niche(Habitat.MEADOW, MIDNIGHT, _ON_FOOT),
    Niche(Habitat.WOODS, NOON, _ON_FOOT),
    Niche(Habitat.WOODS, NOON, (Behaviour.PERCHES, Behaviour.CLINGS)),
    Niche(Habitat.WOODS, MIDNIGHT, _ANY_BEHAVIOUR),
    Niche(Habitat.CRAGS, MIDNIGHT, _ON_FOOT),
    Niche(Habitat.BANK, NOON, _ANY_BEHAVIOUR),
    Niche(Habitat.LAKE, NOON, _ANY_BEHAVIOUR),
    Niche(Habitat.SHORE, NOON, (Behaviour.SOARS,)),
    Niche(Habitat.SHORE, MIDNIGHT, _ANY_BEHAVIOUR),
    Niche(Habitat.SEA, NOON, (Behaviour.LEAPS,)),
)
"""An island first gets one species for each of these, so that no place and no hour is empty."""


def may_have_rarity(spec: WorldSpec) -> bool:
    """False for nine seeds in ten, and known without building the world."""
    return key_of(spec.seed, "rarity") % _ISLANDS_TO_A_RARITY == 0


def likely_rarity(spec: WorldSpec, climate: str) -> Species | None:
    """The rarity that a world will have if there is room for it, known without building the world."""
    if not may_have_rarity(spec):
        return None
    return next(iter(_in_order(spec, [species for species in RARITIES if climate in species.climates])), None)


def rarity_of(world: World) -> Species | None:
    if not may_have_rarity(world.spec):
        return None
    return next((species for species in _candidates(world) if species.rare), None)


def species_of(world: World) -> tuple[Species, ...]:
    """In the order of the table. A small or bare world gets as many as it has room for."""
    common = [species for species in _candidates(world) if not species.rare]
    rarity = rarity_of(world)
    chosen = [rarity] if rarity else []
    for niche in _NICHES:
        if (first := next(filter(niche.suits, common), None)) and first not in chosen:
            chosen.append(first)
    # The larger of two throws, so that most islands have room for several beyond the needful ones.
    throws = (key_of(world.spec.seed, "species", n) % (MOST_SPECIES - FEWEST_SPECIES + 1) for n in range(2))
    wanted = FEWEST_SPECIES + max(throws)
    others = [species for species in common if species not in chosen]
    chosen += others[: max(wanted - len(chosen), 0)]
    return tuple(species for species in SPECIES if species in chosen)


def _candidates(world: World) -> list[Species]:
    """Those that could live here, in an order that the seed decides and a new species does not upset."""
    room = {habitat: np.count_nonzero(mask) for habitat, mask in habitats_of(world).masks.items()}
    able = [s for s in SPECIES if world.climate in s.climates and room[s.habitats[0]] >= _LEAST_POINTS]
    return _in_order(world.spec, able)


def _in_order(spec: WorldSpec, able: list[Species]) -> list[Species]:
    return sorted(able, key=lambda species: key_of(spec.seed, "species", species.id))
