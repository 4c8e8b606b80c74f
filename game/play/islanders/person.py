"""Person: an islander as they are just now."""

from enum import Enum, auto
from typing import NamedTuple

from ...kinds.islanders.role import Islander
from ...world.world import World


class Manner(Enum):
    """What someone does while they are away from home."""

    WAITS = auto()
    HIDES = auto()
    CHEERS = auto()


class Outing(NamedTuple):
    """Somewhere else for an islander to be."""

    x: float
    z: float
    heading_deg: float = 0.0
    manner: Manner = Manner.WAITS


class Person:
    def __init__(self, islander: Islander, world: World) -> None:
        self.islander = islander
        self._world = world
        self.x, self.y, self.z = islander.x, islander.y, islander.z
        self.heading_deg = islander.heading_deg
        self.outing: Outing | None = None
        self.is_in_conversation = False
        """They keep still, and face the player."""
        self.is_speaking = False
        """They bob and gesture."""

    def send(self, outing: Outing | None, at_once: bool = False) -> None:
        """With None, home. They set off on foot, and are there as soon as nobody is looking."""
        self.outing = outing
        self.x, self.z = (outing.x, outing.z) if outing else (self.islander.x, self.islander.z)
        self.y = self._world.height_at(self.x, self.z)

    def rejoice(self) -> None:
        """Jump for joy, for a moment."""
