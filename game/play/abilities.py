"""What the player can do. Each ability follows from the expedition, so it is saved and merged with that."""

from collections.abc import Callable
from enum import Enum

from ..features.errands.errand import ErrandKind
from ..world.world import World
from .expedition import Expedition

FIRST_GRIP_S = 8.0
GRIP_PER_FIND_S = 1.5
GRIP_PER_ERRAND_S = 4.0
_ERRANDS_FOR_GRIP = (ErrandKind.SKETCH, ErrandKind.BEARING, ErrandKind.STRAY, ErrandKind.SOURCE)


class Ability(Enum):
    GLIDER = "glider"
    GLIDER_COLOURS = "glider colours"
    SAIL_COLOURS = "sail colours"


def _has_lit_the_summit(world: World, expedition: Expedition) -> bool:
    return any(world.landmarks[number].kind == "summit" for number in expedition.lit)


_EARNED_WHEN: dict[Ability, Callable[[World, Expedition], bool]] = {
    Ability.GLIDER: _has_lit_the_summit,
    Ability.GLIDER_COLOURS: lambda world, expedition: expedition.has_done(ErrandKind.RINGS.value),
    Ability.SAIL_COLOURS: lambda world, expedition: expedition.has_done(ErrandKind.BUOYS.value),
}


def abilities_of(world: World, expedition: Expedition) -> list[Ability]:
    return [ability for ability, is_earned in _EARNED_WHEN.items() if is_earned(world, expedition)]


def grip_s(expedition: Expedition) -> float:
    """How long the player can climb without a rest."""
    seconds = FIRST_GRIP_S + GRIP_PER_FIND_S * len(expedition.found)
    if not expedition.errands:
        return seconds
    for kind in _ERRANDS_FOR_GRIP:
        if expedition.has_done(kind.value):
            seconds += GRIP_PER_ERRAND_S
    return seconds
