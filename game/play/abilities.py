"""What the player can do. Each ability follows from the expedition, so it is saved and merged with that."""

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


_COLOURS = {Prize.GLIDER_COLOURS: Ability.GLIDER_COLOURS, Prize.SAIL_COLOURS: Ability.SAIL_COLOURS}


def _prizes_of(expedition: Expedition) -> list[Prize | None]:
    return [kind.prize for kind in kinds_of_errands(expedition.errands_done)]


def colours_won(expedition: Expedition) -> list[Ability]:
    prizes = _prizes_of(expedition)
    return [ability for prize, ability in _COLOURS.items() if prize in prizes]


def abilities_won(world: World, expedition: Expedition) -> list[Ability]:
    """On this island. Whoever walks past the glider gets it at the summit, where a save from 1.1 won it."""
    has_the_glider = expedition.took_the_glider or summit_of(world) in expedition.lit
    return [Ability.GLIDER] * has_the_glider + colours_won(expedition)


def things_at_hand(world: World, expedition: Expedition) -> list[str]:
    """Of those brought from the voyage. Against the clock there are only colours, until the last beacon."""
    if expedition.is_against_the_clock and len(expedition.lit) < len(world.landmarks):
        return [ability.value for ability in _COLOURS.values() if ability.value in expedition.brought]
    return expedition.brought


def abilities_of(world: World, expedition: Expedition) -> list[Ability]:
    won = abilities_won(world, expedition)
    brought = things_at_hand(world, expedition)
    return [ability for ability in Ability if ability in won or ability.value in brought]


def grip_s(expedition: Expedition) -> float:
    """How long the player can climb without a rest."""
    errands = _prizes_of(expedition).count(Prize.GRIP)
    return FIRST_GRIP_S + GRIP_PER_FIND_S * len(expedition.found) + GRIP_PER_ERRAND_S * errands
