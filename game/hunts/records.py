"""What a hunt is. Its flags are places and its clues name only frozen land, so its meaning never changes."""

import unicodedata
from dataclasses import dataclass
from enum import Enum, IntEnum

from ..codes.spec import WorldSpec
from ..language import tr_later

MOST_FLAGS = 8
MOST_CLUE_LETTERS = 80
MOST_NAME_LETTERS = 40
MOST_ROUTE_POINTS = 160

# What a clue may start from, besides a landmark.
THE_START = -1
THE_LAST_FLAG = -2

_BREAKS = ("Cc", "Zl", "Zp")
_NO_LETTERS = ("Cs", "Co")  # the game draws some of private use as pictures of keys
_TURNS_OF_DIRECTION = frozenset("\u202a\u202b\u202c\u202d\u202e\u2066\u2067\u2068\u2069")

Spot = tuple[float, float]
"""x and z."""
Route = tuple[tuple[Spot, ...], ...]
"""In stretches. A new one begins wherever the player was put somewhere else at once."""


class HuntLevel(Enum):
    EASY = "easy"
    MEDIUM = "medium"
    HARD = "hard"


LEVEL_NAMES = {
    HuntLevel.EASY: tr_later("Easy"),
    HuntLevel.MEDIUM: tr_later("Medium"),
    HuntLevel.HARD: tr_later("Hard"),
}


class ClueKind(IntEnum):
    """Cards hold these numbers. A new kind needs a new version of the card."""

    OWN = 0
    GRID = 1
    BEARING = 2
    RIDDLE = 3
    SKETCH = 4
    NEAR = 5
    CONTOUR = 6
    HILLTOP = 7


@dataclass(frozen=True)
class Clue:
    """All but the hider's own are put into words by the finder's game, in the finder's language."""

    kind: ClueKind
    text: str = ""
    """The hider's own words."""
    origin: int = THE_START
    """What it is measured from: an index into `World.landmarks`, THE_START or THE_LAST_FLAG."""
    heading_deg: int = 0
    """The way that a sketch looks."""
    pitch_deg: int = 0
    height_m: float = 0.0
    """A contour's, as the map gives it."""


@dataclass(frozen=True)
class Flag:
    x: float
    """This and the next are to a tenth of a metre."""
    z: float
    clue: Clue

    @property
    def spot(self) -> Spot:
        return self.x, self.z


@dataclass(frozen=True)
class Hunt:
    """It starts at the world's spawn, and its flags are found in order."""

    spec: WorldSpec
    name: str
    """It may be blank: see `title_of`."""
    flags: tuple[Flag, ...]
    level: HuntLevel | None = None
    """If the game set it."""


@dataclass(frozen=True)
class HuntResult:
    player: str
    """It may be blank."""
    found_at_s: tuple[int | None, ...]
    """For each flag, the clock when it was found; or None if it was not."""
    seconds: int
    hints: int
    route: Route

    @property
    def found(self) -> int:
        return sum(each is not None for each in self.found_at_s)


@dataclass(frozen=True)
class Card:
    """What a picture card holds: a hunt, and on a result card how somebody did."""

    hunt: Hunt
    result: HuntResult | None = None


def tidy_text(text: str, most_letters: int) -> str:
    """A player's words on one line, with nothing in them that could turn or break the text around."""
    letters = (
        " " if unicodedata.category(letter) in _BREAKS else letter
        for letter in unicodedata.normalize("NFC", text)
        if letter not in _TURNS_OF_DIRECTION and unicodedata.category(letter) not in _NO_LETTERS
    )
    return " ".join("".join(letters).split())[:most_letters].strip()
