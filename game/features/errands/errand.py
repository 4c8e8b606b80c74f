"""ErrandKind: all that there is to say of one kind of errand. An Errand is one that an island has."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, auto

from ...kinds.barriers import Barrier
from ...modelling.palette import Palette
from ...modelling.shapes import Mesh
from .itinerary import Itinerary
from .scout import Scout

USUAL_RANGE_M = 140.0


class Rule(Enum):
    """How its goals are passed. `play/interactions/errands.py` has the rules."""

    SEARCH = auto()
    """Walk to the one goal."""
    LEAD = auto()
    """Lead an animal to it."""
    RACE = auto()
    """Pass them in turn against the clock."""


class Prize(Enum):
    GRIP = auto()
    GLIDER_COLOURS = auto()
    SAIL_COLOURS = auto()


@dataclass(frozen=True, eq=False)
class Marker:
    """What stands at an errand's start or goal. It faces north, toward the path."""

    mesh: Callable[[Palette], Mesh]
    mesh_after: Callable[[Palette], Mesh] | None = None
    """If it changes: a start once the errand is begun, and a goal once it is done."""
    range_m: float = USUAL_RANGE_M
    """Of `mesh`."""
    fade_m: float = 10.0
    barriers: tuple[Barrier, ...] = ()
    floats: bool = False


@dataclass(frozen=True, eq=False, kw_only=True)
class ErrandKind:
    """Its words are marked with `tr_later`."""

    id: str
    """`info --json` knows it by this."""
    lay: Callable[[Scout, float], Itinerary | None]
    """It tries to begin that share of the way along the round trip."""
    rule: Rule
    reach_m: float
    """A goal is passed from this near."""
    raced_by: str = ""
    """The name of a race's way of moving. A try ends on leaving it."""
    prize: Prize
    start: Marker | None
    goal: Marker
    icon: str
    title: str
    begin_words: str
    clue: str
    finish_words: str = ""
    """If there are any, the goal is only passed by accepting them."""
    done_words: str


@dataclass(frozen=True, kw_only=True)
class Errand(Itinerary):
    id: str
    """Saves know it by this: its kind's id, and `-2` after that for a second of the kind."""
    kind: ErrandKind
