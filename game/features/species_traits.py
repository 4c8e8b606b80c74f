"""Species: all that the game knows about one kind of animal, apart from its looks."""

from dataclasses import dataclass
from enum import Enum
from functools import cached_property

from .habitats import Habitat

_LEAST_RANGE_M, _RANGE_PER_SIZE, _MOST_RANGE_M = 26.0, 38.0, 420.0


class Hours(Enum):
    """When a species is out, as spans from one hour to a later one."""

    DAY = ((5.5, 19.5),)
    NIGHT = ((0.0, 6.5), (18.25, 24.0))
    TWILIGHT = ((4.5, 8.0), (17.0, 21.0))
    ALWAYS = ((0.0, 24.0),)

    def include(self, hour: float) -> bool:
        return any(first <= hour < last for first, last in self.value)


class Behaviour(Enum):
    """How a species spends its time. game/play/animals has a type of group for each."""

    WALKS = "walks"
    CURLS_UP = "curls up"
    """Walks, and hides in its shell or its spines instead of running."""
    WALKS_AND_SWIMS = "walks and swims"
    WALKS_AND_FLIES = "walks and flies"
    PERCHES = "perches"
    CLINGS = "clings"
    """To the trunks of trees."""
    SOARS = "soars"
    FLUTTERS = "flutters"
    PADDLES = "paddles"
    LEAPS = "leaps"
    """Out of the sea."""
    SPOUTS = "spouts"


class Voice(str, Enum):
    BELLOW = "bellow"
    BLEAT = "bleat"
    BARK = "bark"
    GRUNT = "grunt"
    CHATTER = "chatter"
    HOOT = "hoot"
    DRUM = "drum"
    SQUAWK = "squawk"
    MEW = "mew"
    SCREAM = "scream"
    QUACK = "quack"
    HONK = "honk"
    CROAK = "croak"
    WHISTLE = "whistle"
    SONG = "song"


@dataclass(frozen=True, eq=False)
class Species:
    id: str
    """Field guides store this, so it never changes."""
    name: str
    """In English. Show it, and the fact, through `tr`."""
    fact: str
    climates: tuple[str, ...]
    habitats: tuple[Habitat, ...]
    """The first is the one that the field guide names."""
    hours: Hours
    behaviour: Behaviour
    size_m: float
    """Its length, height or wingspan, whichever is most. Small animals are larger than life, to be seen."""
    speeds_mps: tuple[float, float]
    """At ease, and in a hurry."""
    group: tuple[int, int] = (1, 1)
    """The fewest and the most that live together."""
    shy_m: float = 0.0
    """It flees a runner who comes this near."""
    tame: bool = False
    """It lets a quiet walker come up and stroke it."""
    voice: Voice | None = None
    plenty: int = 3
    """How many homes it has, compared with others in the same habitat."""
    rare: bool = False

    @cached_property
    def range_m(self) -> float:
        """Farther off than this it would be a speck, and is not shown."""
        return min(_LEAST_RANGE_M + self.size_m * _RANGE_PER_SIZE, _MOST_RANGE_M)
