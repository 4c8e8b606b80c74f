"""Which lanterns are awake. When a beacon is lit, they wake one by one, outward from it."""

from collections.abc import Hashable

import numpy as np

from ..features.features import features_of
from ..maths.exact import Mask
from ..world.world import World
from .models.path_works import LANTERN_FLAME_M
from .view import View

_WAKING_MPS = 45.0
_WAKING_S = 24.0  # by then all have woken
_STAGES_PER_S = 3


class LanternLights:
    def __init__(self, world: World) -> None:
        self._world = world
        self.lanterns = features_of(world).paths.lanterns
        flames = [(lantern.x, lantern.y + LANTERN_FLAME_M, lantern.z) for lantern in self.lanterns]
        self.flames = np.array(flames, dtype=np.float32).reshape(-1, 3)
        self._key: Hashable = None
        self._awake = np.zeros(len(flames), dtype=bool)

    def key(self, view: View) -> Hashable:
        """It changes when `awake` may."""
        return view.lit, _waking(view)

    def awake(self, view: View) -> Mask:
        if self._key != self.key(view):
            self._key = self.key(view)
            self._awake = self._between(view.lit)
            if waking := _waking(view):
                number, stage = waking
                beacon = self._world.landmarks[number]
                away_m = np.linalg.norm(self.flames[:, ::2] - (beacon.x, beacon.z), axis=1)
                reached = away_m < stage / _STAGES_PER_S * _WAKING_MPS
                self._awake &= reached | self._between(view.lit - {number})
        return self._awake

    def _between(self, lit: frozenset[int]) -> Mask:
        return np.array([lantern.is_awake(lit) for lantern in self.lanterns], dtype=bool)


def _waking(view: View) -> tuple[int, int] | None:
    """The beacon that was just lit, and how many stages ago."""
    if view.flare is None:
        return None
    number, ago_s = view.flare
    return (number, int(ago_s * _STAGES_PER_S)) if ago_s < _WAKING_S else None
