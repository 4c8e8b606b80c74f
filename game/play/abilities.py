"""What the player can do. Each ability follows from the expedition, so it is saved and merged with that."""

from collections.abc import Callable
from enum import Enum

from ..features.errands.errand import Prize
from ..features.errands.table import kinds_of_errands
from ..kinds.landmarks.table import summit_of
from ..world.world import World
from .expedition import Expedition

FIRST_GRIP_S = 8.0
GRIP_PER_FIND_S = 1.5
GRIP_PER_ERRAND_S = 4.0


class Ability(Enum):
    GLIDER = "glider"
    GLIDER_COLOURS = "glider colours"
    SAIL_COLOURS = "sail colours"


def _prizes_of(expedition: Expedition) -> list[Prize | None]:
    return [kind.prize for kind in kinds_of_errands(expedition.errands_done)]


def _has_the_glider(world: World, expedition: Expedition) -> bool:
    """Whoever walks past it gets it at the summit, which is where a save from 1.1 won it."""
    return expedition.took_the_glider or summit_of(world) in expedition.lit


_EARNED_WHEN: dict[Ability, Callable[[World, Expedition], bool]] = {
    Ability.GLIDER: _has_the_glider,
    Ability.GLIDER_COLOURS: lambda world, expedition: Prize.GLIDER_COLOURS in _prizes_of(expedition),
    Ability.SAIL_COLOURS: lambda world, expedition: Prize.SAIL_COLOURS in _prizes_of(expedition),
}


def abilities_of(world: World, expedition: Expedition) -> list[Ability]:
    return [ability for ability, is_earned in _EARNED_WHEN.items() if is_earned(world, expedition)]


def grip_s(expedition: Expedition) -> float:
    """How long the player can climb without a rest."""
    errands = _prizes_of(expedition).count(Prize.GRIP)
    return FIRST_GRIP_S + GRIP_PER_FIND_S * len(expedition.found) + GRIP_PER_ERRAND_S * errands
