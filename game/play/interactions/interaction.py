"""Interaction: something in the world that the player can deal with."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import NamedTuple, Protocol, TypeVar

from ..animals.watcher import WIDEST_VIEW_RADIANS, Watcher
from ..command import Command
from ..player import Player


@dataclass(frozen=True)
class Offer:
    """What the "use" button would do just now."""

    words: str
    """In English, marked with `tr_later`."""
    accept: Callable[[], None]


class Glance(NamedTuple):
    """The moment and the eye of one frame."""

    eye: Watcher
    half_view: float = WIDEST_VIEW_RADIANS
    """Radians from the middle of the picture to its corners."""
    ago_ticks: float = 0.0
    """From 0 to 1: how long before the end of the last tick it is."""
    calm: bool = False
    """The player has asked for less motion."""


AnyInteraction = TypeVar("AnyInteraction", bound="Interaction")


class Finder(Protocol):
    """Gives the game's interaction of a kind."""

    def __call__(self, kind: type[AnyInteraction]) -> AnyInteraction: ...


class Interaction:
    """One is made for each game. What happens is added to `around.events`."""

    def __init__(self, player: Player) -> None:
        self.player = player
        self.body = player.body
        self.around = player.around

    def find_the_others(self, find: Finder) -> None:
        """Called once, when all of them have been made."""

    def offer(self) -> Offer | None:
        """Asked only while the player has their hands free. It changes nothing."""
        return None

    def step(self, command: Command) -> None:
        """Once in each tick, after the player has moved."""

    def catch_up(self) -> None:
        """The player or the clock has been put somewhere else at once."""

    def in_view(self, glance: Glance) -> Iterable[object]:
        """What to draw in this frame. It changes nothing.

        A `Thing` is drawn as it is. Any other record is for a source in `render/things` to draw.
        """
        return ()
