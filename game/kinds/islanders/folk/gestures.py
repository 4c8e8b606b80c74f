"""Posture: how an islander holds themselves at one instant. A gesture is a loop of them."""

from enum import Enum, auto
from typing import NamedTuple

from ....geometry.points import Vector


class Face(Enum):
    CALM = auto()
    SPEAKING = auto()
    GLAD = auto()
    EYES_SHUT = auto()


_AT_THE_SIDE: Vector = (0.53, 0.6, 0.1)


class Posture(NamedTuple):
    seconds: float = 0.4
    """Until the next one."""
    face: Face = Face.CALM
    hop_m: float = 0.0
    stretch: float = 1.0
    """Of the coat. Less than 1 is a crouch."""
    bow_deg: float = 0.0
    sway_deg: float = 0.0
    """To their right, as `twist_deg`, `tilt_deg` and `look_deg` are."""
    twist_deg: float = 0.0
    nod_deg: float = -6.0
    """The player is taller, so they look up a little."""
    tilt_deg: float = 0.0
    look_deg: float = 0.0
    tool_hand: Vector = _AT_THE_SIDE
    """The right. Both hands are in metres outward, up and ahead."""
    free_hand: Vector = _AT_THE_SIDE
    tool_ahead_deg: float = 0.0
    """How far its top is tipped forward."""
    tool_out_deg: float = 12.0
    stride_m: float = 0.0
    """How far the right foot is ahead."""
    is_seated: bool = False


Gesture = tuple[Posture, ...]

AT_REST = Posture()
STAND = (
    Posture(1.3),
    Posture(1.3, stretch=1.04, tilt_deg=5, sway_deg=1.5),
    Posture(0.07, tilt_deg=-2),
    Posture(0.1, Face.EYES_SHUT),
)
WALK = (
    Posture(0.17, stride_m=0.17, sway_deg=-5, twist_deg=-7, free_hand=(0.48, 0.62, 0.26)),
    Posture(0.17, hop_m=0.05, stretch=1.03),
    Posture(0.17, stride_m=-0.17, sway_deg=5, twist_deg=7, free_hand=(0.5, 0.6, -0.16)),
    Posture(0.17, hop_m=0.05, stretch=1.03),
)
WAVE = (
    Posture(0.22, Face.GLAD, sway_deg=6, tilt_deg=7, free_hand=(0.56, 1.3, 0.26), stretch=1.05, hop_m=0.03),
    Posture(0.22, Face.GLAD, sway_deg=2, tilt_deg=4, free_hand=(0.84, 1.08, 0.2)),
)
SPEAK = (
    Posture(0.16, Face.SPEAKING, stretch=1.06, nod_deg=-11, free_hand=(0.56, 0.86, 0.3)),
    Posture(0.16, stretch=0.98, nod_deg=-3, tilt_deg=4, free_hand=(0.5, 0.78, 0.36)),
    Posture(0.2, Face.SPEAKING, stretch=1.04, nod_deg=-9, tilt_deg=-5, free_hand=(0.66, 0.9, 0.2)),
    Posture(0.16, stretch=0.99, tilt_deg=-3, free_hand=(0.6, 0.76, 0.24)),
)
CHEER = (
    Posture(0.24, Face.GLAD, stretch=0.88, tool_hand=(0.6, 0.8, 0.2), free_hand=(0.6, 0.8, 0.2)),
    Posture(
        0.3,
        Face.GLAD,
        0.34,
        1.08,
        nod_deg=-16,
        tool_hand=(0.68, 1.15, 0.12),
        free_hand=(0.68, 1.2, 0.12),
        tool_out_deg=24,
    ),
)
_SEATED = Posture(2.0, hop_m=-0.12, stretch=0.8, bow_deg=-6, tool_hand=(0.56, 0.84, 0.1), is_seated=True)
SIT = (
    _SEATED,
    _SEATED._replace(look_deg=28, stride_m=0.05),
    _SEATED._replace(look_deg=-24, tilt_deg=6, stride_m=-0.05),
)
_DOZING = _SEATED._replace(face=Face.EYES_SHUT, bow_deg=2, tilt_deg=12)
DOZE = (_DOZING._replace(nod_deg=8), _DOZING._replace(nod_deg=0, stretch=0.85))
HIDE = (
    Posture(
        1.0, Face.EYES_SHUT, -0.08, 0.66, nod_deg=6, free_hand=(0.17, 1.3, 0.46), tool_hand=(0.5, 0.9, 0.2)
    ),
)
