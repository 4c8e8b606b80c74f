"""WorkedWorld: a World with its earthworks dug. It is what is walked on and drawn."""

from dataclasses import dataclass
from functools import cached_property

from .world import World


@dataclass(frozen=True, eq=False, kw_only=True)
class WorkedWorld(World):
    """Its `heights` hold the earthworks, and its props and finds stand on them."""

    land: World
    """As it was generated."""

    @cached_property
    def fingerprint(self) -> str:
        return self.land.fingerprint


def land_of(world: World) -> World:
    """The frozen land, for whatever a shared code promises."""
    return world.land if isinstance(world, WorkedWorld) else world
