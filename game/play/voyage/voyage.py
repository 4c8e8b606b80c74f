"""Voyage: the islands that a player has been to, and all that they have won on the way."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from .letters import LETTERS, Letter

FIRST = "first"
"""The id of the voyage that every data folder begins with. What older versions saved belongs to it."""
INVITATION = "invitation"
"""Whoever brings this finds the lamplighter at the landing."""


class Port(NamedTuple):
    """One island of a voyage."""

    reached_at: float
    """Seconds since 1970."""
    is_finished: bool = False
    finds: int = 0
    jars: int = 0
    """Of starlight."""
    far_shore: str = ""
    """Its code, once that is known."""

    def merged_with(self, other: "Port") -> "Port":
        return Port(
            min(self.reached_at, other.reached_at),
            self.is_finished or other.is_finished,
            max(self.finds, other.finds),
            max(self.jars, other.jars),
            max(self.far_shore, other.far_shore),
        )


class Luggage(NamedTuple):
    """What an island learns of the voyage."""

    voyage: str
    """Its id."""
    things: tuple[str, ...]
    """Abilities' values, gifts' ids, and perhaps the INVITATION."""


@dataclass(frozen=True)
class Voyage:
    """Nothing in it is ever taken away, so any two copies of it can be merged."""

    id: str = FIRST
    name: str = ""
    """The player's own text."""
    turn: int = 0
    """Of several voyages, the one with the highest was chosen last."""
    ports: Mapping[str, Port] = field(default_factory=dict)
    """By the stem of each island's save."""
    won: frozenset[str] = frozenset()
    """The values of abilities."""
    keepsakes: frozenset[str] = frozenset()
    """The English names of finds."""
    letters_read: int = 0
    has_caught_up: bool = False

    def merged_with(self, other: "Voyage") -> "Voyage":
        """It is this very one if the other adds nothing."""
        ports = dict(self.ports)
        for stem, port in other.ports.items():
            ports[stem] = port.merged_with(ports.get(stem, port))
        merged = Voyage(
            self.id,
            max(self.name, other.name),
            max(self.turn, other.turn),
            ports,
            self.won | other.won,
            self.keepsakes | other.keepsakes,
            max(self.letters_read, other.letters_read),
            self.has_caught_up or other.has_caught_up,
        )
        return self if merged == self else merged

    @property
    def course(self) -> list[str]:
        """The stems of its islands, in the order in which they were reached."""
        return sorted(self.ports, key=lambda stem: (self.ports[stem].reached_at, stem))

    @property
    def letters(self) -> tuple[Letter, ...]:
        """One for each finished island."""
        return LETTERS[: sum(port.is_finished for port in self.ports.values())]

    @property
    def luggage(self) -> Luggage:
        letters = self.letters
        things = [*sorted(self.won), *(letter.gift.id for letter in letters)]
        if letters == LETTERS and not self.has_caught_up:
            things.append(INVITATION)
        return Luggage(self.id, tuple(things))
