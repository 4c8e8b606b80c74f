"""What an islander does at home, when left alone."""

from typing import NamedTuple

from ...geometry.angles import heading_deg_of
from ...kinds.islanders.folk.figure import Doing
from ...kinds.islanders.role import WORKPLACE_AT_M


class Chore(NamedTuple):
    doing: Doing
    seconds: float
    spot_m: tuple[float, float]
    """Ahead of where they work, and to the right."""
    turn_deg: float
    """From the way that their site faces."""


_SEAT_M = (-0.6, -1.2)
_TO_THE_WORK_DEG = heading_deg_of(WORKPLACE_AT_M[1], -WORKPLACE_AT_M[0])
_WORK = Chore(Doing.WORK, 20, (0.0, 0.0), _TO_THE_WORK_DEG)
_STROLL = Chore(Doing.STAND, 7, (1.2, -0.9), -40)
_SIT = Chore(Doing.SIT, 13, _SEAT_M, 15)
_DOZE = Chore(Doing.DOZE, 16, _SEAT_M, 15)

AT_WORK = (_WORK, _STROLL, _WORK, _SIT)
OFF_DUTY = (_SIT, _DOZE, _STROLL, _WORK._replace(seconds=9))
SHELTERING = (_SIT,)
"""Under an umbrella."""
