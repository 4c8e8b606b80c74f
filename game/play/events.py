"""What can happen in a tick. The scenes turn these into words and sounds."""

from dataclasses import dataclass

from ..features.errands.errand import Errand
from ..features.short_cuts.records import Treasure
from ..kinds.uses import Noise
from ..kinds.wonders.kind import WonderKind
from .abilities import Ability
from .voyage.letters import Gift


@dataclass(frozen=True)
class Event:
    """Each kind of happening is a class made from this one."""


@dataclass(frozen=True)
class BeaconLit(Event):
    number: int
    """Into `World.landmarks`."""


@dataclass(frozen=True)
class LastBeaconLit(Event):
    pass


@dataclass(frozen=True)
class EndingDue(Event):
    """A moment after the last beacon. A player who left before it came gets it when they return."""


@dataclass(frozen=True)
class FindPickedUp(Event):
    number: int
    """Into `World.finds`."""


@dataclass(frozen=True)
class BeaconChosen(Event):
    number: int
    """Into `World.landmarks`."""


@dataclass(frozen=True)
class TreasureFound(Event):
    treasure: Treasure


@dataclass(frozen=True)
class WonderFound(Event):
    kind: WonderKind


@dataclass(frozen=True)
class AbilityGained(Event):
    ability: Ability


@dataclass(frozen=True)
class Footstep(Event):
    pass


@dataclass(frozen=True)
class Splash(Event):
    pass


@dataclass(frozen=True)
class GliderOpened(Event):
    pass


@dataclass(frozen=True)
class Handhold(Event):
    """A climber has moved a hand."""


@dataclass(frozen=True)
class Hopped(Event):
    """The body has been put a few steps away at once. The eye takes a moment to follow."""


@dataclass(frozen=True)
class Boarded(Hopped):
    pass


@dataclass(frozen=True)
class WentAshore(Hopped):
    pass


@dataclass(frozen=True)
class ErrandRead(Event):
    """It has been taken on, and its note has something to study."""

    errand: Errand


@dataclass(frozen=True)
class GoalPassed(Event):
    """A ring or a buoy."""

    count: int


@dataclass(frozen=True)
class ErrandReady(Event):
    """Its task is done, and only the telling is left."""

    errand: Errand


@dataclass(frozen=True)
class ErrandDone(Event):
    """Its wish is granted."""

    errand: Errand


@dataclass(frozen=True)
class RacedAgain(Event):
    errand: Errand
    ticks: int


@dataclass(frozen=True)
class PostcardWanted(Event):
    """The player has accepted the offer to take one."""


@dataclass(frozen=True)
class EyesShut(Event):
    """Somebody has run off to hide."""


@dataclass(frozen=True)
class Giggled(Event):
    """Somebody who is hiding."""

    x: float
    y: float
    z: float
    voice_hz: float


@dataclass(frozen=True)
class FarShoreReached(Event):
    pass


@dataclass(frozen=True)
class Used(Event):
    """Something at a landmark, a wayside or the wonder."""

    key: str
    noise: Noise | None
    note: int
    """Steps up the island's scale."""


@dataclass(frozen=True)
class GotOn(Hopped):
    """A seat or a ride."""


@dataclass(frozen=True)
class GotOff(Hopped):
    pass


@dataclass(frozen=True)
class GiftUsed(Event):
    gift: Gift


@dataclass(frozen=True)
class StarlightFound(Event):
    pass


@dataclass(frozen=True)
class LanternsLetGo(Event):
    """By the lamplighter, once she has been caught up with."""


@dataclass(frozen=True)
class CaughtUp(Event):
    """A little after that: the story's end."""
