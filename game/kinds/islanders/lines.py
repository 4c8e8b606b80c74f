"""Line: something that an islander may say, and when."""

from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple


class Cue(Enum):
    """What must be so for a line to be said, and the places that its words may then have."""

    HELLO = auto()
    """The first meeting. The seed picks one."""
    GLIDER_WAITS = auto()
    """At `{place}`. This is told at once, after the greeting."""
    JUST_MISSED_HER = auto()
    """On a later island, while the lamplighter is still ahead. One follows the greeting."""
    TALE = auto()
    """These come in the order in which they are written. Of several tales, each is named by `about`."""
    ANY = auto()

    # The rest are things that they notice. The sooner one passes, the earlier it is here and is said.
    RAINBOW = auto()
    AURORA = auto()
    RAIN = auto()
    SNOW = auto()
    MIST = auto()
    WINDY = auto()
    ALL_LIT = auto()
    ONE_LEFT = auto()
    """The unlit beacon is at `{place}`, to the `{direction}`."""
    NIGHT = auto()
    EVENING = auto()
    JUST_LIT = auto()
    """`{place}` was lit last."""
    HAS_SEEN = auto()
    """`{animal}` was named last. It has a capital and no article."""
    HAS_FOUND = auto()
    """`{thing}` was found last."""
    NEIGHBOUR = auto()
    """The role `about` lives here, is called `{name}`, and is to the `{direction}`."""
    LIT = auto()
    """As LANDMARK, with its beacon burning."""
    UNLIT = auto()
    LANDMARK = auto()
    """One of the kind `about` is at `{place}`, to the `{direction}`."""
    LIVES_HERE = auto()
    """The species `about` does."""
    GLIDER = auto()
    """The player has it."""
    MORNING = auto()
    MIDDAY = auto()


class Choice(NamedTuple):
    answer: str
    """The player's."""
    reply: str


@dataclass(frozen=True)
class Line:
    """Its words are marked with `tr_later`. They tell only what the cue has made sure of."""

    words: str
    cue: Cue = Cue.ANY
    about: str = ""
    then: str = ""
    """Said after the next press."""
    choices: tuple[Choice, ...] = ()
    """None, or two."""
