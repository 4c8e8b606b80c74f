"""The models of an islander: one for each lot of gear, with the poses of every gesture."""

from collections.abc import Sequence
from enum import Enum, auto
from functools import cache
from typing import Any, NamedTuple

from ....modelling.shapes import Mesh
from ....modelling.things import Model, Shadows
from ..role import Role
from . import gestures
from .doll import Doll, Gear

RANGE_M = 120.0
_FADE_M = 20.0
_REACH_M = 3.6  # to the tip of a fishing rod, in mid jump
_LAMP_POOL_M = 3.2


class Doing(Enum):
    STAND = auto()
    WALK = auto()
    WORK = auto()
    SIT = auto()
    DOZE = auto()
    WAVE = auto()
    SPEAK = auto()
    CHEER = auto()
    HIDE = auto()


_GESTURES = {
    Doing.STAND: gestures.STAND,
    Doing.WALK: gestures.WALK,
    Doing.SIT: gestures.SIT,
    Doing.DOZE: gestures.DOZE,
    Doing.WAVE: gestures.WAVE,
    Doing.SPEAK: gestures.SPEAK,
    Doing.CHEER: gestures.CHEER,
    Doing.HIDE: gestures.HIDE,
}


class GestureClip(NamedTuple):
    """A stretch of a model's poses: at rest, then a gesture, and then the gesture's first posture again."""

    first_pose: int
    seconds: tuple[float, ...]
    """From each posture of the gesture to the next."""


class FolkFigure:
    def __init__(self, role: Role) -> None:
        self._postures: list[gestures.Posture] = []
        self.clips: dict[Doing, GestureClip] = {}
        for doing, gesture in (_GESTURES | {Doing.WORK: role.work}).items():
            self.clips[doing] = GestureClip(len(self._postures), tuple(each.seconds for each in gesture))
            self._postures += (gestures.AT_REST, *gesture, gesture[0])
        self.models = {
            gear: Model(
                _Poses(role, self._postures, gear),
                RANGE_M,
                _FADE_M,
                Shadows.HILLS,
                has_inlays=True,
                reach_m=_REACH_M,
                pool_m=_LAMP_POOL_M * gear.lamp,
            )
            for gear in (Gear(lamp, umbrella) for lamp in (False, True) for umbrella in (False, True))
        }


figure_of = cache(FolkFigure)


@cache
def doll_of(role: Role) -> Doll:
    return Doll(role.outfit())


class _Poses(Sequence[Mesh]):
    """Each is made when it is first wanted."""

    def __init__(self, role: Role, postures: list[gestures.Posture], gear: Gear) -> None:
        self._postures = postures
        self._mesh_of = cache(lambda posture: doll_of(role).posed(posture, gear))

    def __len__(self) -> int:
        return len(self._postures)

    def __getitem__(self, index: Any) -> Any:
        return self._mesh_of(self._postures[index])
