"""What can be marked on a map: signs and routes. The key explains each kind that shows."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from numpy.typing import NDArray

from ...language import tr_later
from .. import theme
from ..theme import Colour

RoutePoints = Sequence[tuple[float, float, int]] | NDArray[Any]


@dataclass(frozen=True)
class SignKind:
    """No two kinds may differ by colour alone."""

    icon: str
    """One of `shapes.ICONS`."""
    meaning: str
    """Its line in the key, from `tr_later`."""
    colour: Colour = theme.INK
    size: float = 16
    edge: Colour = theme.PAPER
    foot: tuple[float, float] = (0.0, 0.0)
    """The point of the icon that stands on the place, from -1 to 1 across and down."""


class Sign(NamedTuple):
    kind: SignKind
    x: float
    z: float
    name: str = ""
    """Written beside it, where there is room. An earlier sign's name gets the room first."""
    turn_deg: float = 0.0


class MapRoute(NamedTuple):
    """The way that somebody went."""

    name: str
    """For the key. Routes with the same name are drawn alike, and others get beads of another shape."""
    points: RoutePoints
    """As `Expedition.trail`: x, z, and 1 where a new stretch starts."""


YOU = SignKind("arrow", tr_later("You"), (24, 36, 70), 24, (255, 255, 255))
LIT_BEACON = SignKind("flame", tr_later("Lit beacon"), theme.EMBER, 20)
UNLIT_BEACON = SignKind("diamond", tr_later("Unlit beacon"), theme.PAPER, 16, theme.INK)
PIN = SignKind("pin", tr_later("Your pin"), theme.EMBER, 24, foot=(-0.35, 0.9))
LANDMARK = SignKind("diamond", tr_later("Landmark"), theme.INK, 15)
"""A beacon, on a map that knows nothing of who has lit it."""
LANDING = SignKind("anchor", tr_later("Landing place"), (24, 36, 70), 18)
PEAK = SignKind("peak", tr_later("Hilltop"), (116, 62, 22), 11)
FLAG = SignKind("star", tr_later("Flag"), (140, 40, 150), 22)  # purple, as on an orienteer's map
