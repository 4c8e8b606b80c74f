"""Destination: a request to go to a world."""

from dataclasses import dataclass

from ..codes.spec import Place, WorldSpec
from ..hunts.records import Card, HuntLevel
from ..play.footing import Footing


@dataclass(frozen=True)
class Destination:
    spec: WorldSpec
    place: Place | None = None
    """A spot that someone shared. Without one, play goes on from the save or starts on the beach."""
    check_word: str = ""
    """What the world's check word should be, if that came with the code."""
    back_to: Footing | None = None
    """Where the player stood, if this undoes an earlier move to another world."""
    hunt: Card | HuntLevel | None = None
    """One to find there, or the level of one to set."""
    to_hide: bool = False
    """Whether to hide one there."""
