"""ErrandKind: all that there is to say of one kind of wish. An Errand is one that an islander has.

Players read of wishes. The errand is what they do to grant one.
"""

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, auto

from ...kinds.barriers import Barrier
from ...modelling.palette import Palette
from ...modelling.shapes import Mesh
from .itinerary import Itinerary
from .locality import Locality
from .scout import Scout

USUAL_RANGE_M = 140.0

MakeMesh = Callable[[Palette], Mesh]


class Rule(Enum):
    """What is to be done. `play/wishes` has the rules."""

    SEARCH = auto()
    """Walk to the one goal."""
    LEAD = auto()
    """Lead an animal to it."""
    RACE = auto()
    """Pass the goals in turn against the clock."""
    CARRY = auto()
    """Take something to the errand's friend."""
    POSTCARD = auto()
    """Take a picture of its species, or of its landmark."""
    SEEK = auto()
    """Find the wisher, who hides at each goal in turn."""


class Prize(Enum):
    GRIP = auto()
    GLIDER_COLOURS = auto()
    SAIL_COLOURS = auto()


@dataclass(frozen=True, eq=False)
class Marker:
    """What stands at an errand's start or goal. It faces north, toward the path."""

    mesh: MakeMesh | None = None
    mesh_after: MakeMesh | None = None
    """Once the wish is granted; or, at a goal with `finish_words`, once those are accepted."""
    range_m: float = USUAL_RANGE_M
    """Of `mesh`."""
    fade_m: float = 10.0
    barriers: tuple[Barrier, ...] = ()
    floats: bool = False


@dataclass(frozen=True, kw_only=True)
class WishWords:
    """All are marked with `tr_later`. `play/wishes/words.py` has the places that they may name."""

    title: str
    asks: tuple[str, ...]
    """The player answers the last."""
    advises: str
    """When the player has agreed."""
    reminds: str
    thanks: tuple[str, ...]
    celebrates: str
    """At the last beacon."""
    note: str
    """The notebook's, while there is something to do."""
    note_when_ready: str = ""
    """When that is done, and only the telling is left. It is also shown at that moment."""
    note_when_granted: str


@dataclass(frozen=True, eq=False, kw_only=True)
class ErrandKind:
    id: str
    """`info --json` knows it by this."""
    rule: Rule
    words: WishWords
    icon: str
    """For the map and the stamps."""
    picture: MakeMesh | None = None
    """What shows the wish without words. With None, its species or its landmark does."""
    start: Marker | None
    goal: Marker | None = None
    reach_m: float = 0.0
    """A goal is passed from this near."""
    finish_words: str = ""
    """If there are any, the goal is only passed by accepting them."""
    raced_by: str = ""
    """The name of a race's way of moving. A try ends on leaving it."""
    ends_at_the_goal: bool = False
    """The wisher comes there to give thanks, which saves a long walk back."""
    opens_its_note: bool = False
    """There is something in it to study."""
    prize: Prize | None = None

    @property
    def is_handed_over(self) -> bool:
        """Whether the player has something to carry, once it is ready."""
        return self.rule in (Rule.CARRY, Rule.POSTCARD) or bool(self.finish_words)


@dataclass(frozen=True, eq=False, kw_only=True)
class TrailKind(ErrandKind):
    """It is laid on the land first, and an islander then settles by it."""

    lay: Callable[[Scout, float], Itinerary | None]
    """It tries to begin that share of the way along the round trip."""


@dataclass(frozen=True, eq=False, kw_only=True)
class FavourKind(ErrandKind):
    """It is laid for an islander who has a home already."""

    lay: Callable[[Locality], Itinerary | None]
    roles: tuple[str, ...] = ()
    """Only they wish for it, and they think of it first. With none, anyone may."""


@dataclass(frozen=True, kw_only=True)
class Errand(Itinerary):
    id: str
    """Saves know it by this: its kind's id, and `-2` after that for a second of the kind."""
    kind: ErrandKind
    wisher: str = ""
    """An islander's id. `wishes_of` fills it in."""

    @property
    def thanker(self) -> str:
        """The id of the islander with whom it ends."""
        return self.friend or self.wisher
