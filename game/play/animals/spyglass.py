"""Spyglass: look closely, and hold it on an animal for a moment to learn its name."""

import math
from dataclasses import dataclass

from ...features.species_traits import Species
from ...geometry.easing import clamp
from ..body import Body
from ..command import TICK_S
from ..events import Event
from .watcher import Watcher
from .wildlife import Wildlife

MAGNIFICATION = 4.0
LEARNING_S = 0.9
AIM_DEG = 3.0
"""An animal counts if any of it is this near the middle of the view."""
_RAISING_S = 0.22
_FORGETTING_S = 2.5  # slower than learning, so that a shaky hand can follow a butterfly
_NAME_STAYS_S = 2.0
_AIM_TICKS = 4


@dataclass(frozen=True)
class SpeciesNamed(Event):
    species: Species


class Spyglass:
    def __init__(self) -> None:
        self.wanted = False
        self.raised = 0.0
        """From 0, put away, to 1, at the eye."""
        self.species: Species | None = None
        """What it is being held on, or was a moment ago."""
        self.learnt = 0.0
        """From 0 to 1, when the name is known."""
        self._on_target = False
        self._off_target_s = 0.0
        self._ticks = 0

    def zoom(self, ago_s: float = 0.0) -> float:
        raised = self.raised
        if raised == 0:
            return 1.0
        if 0 < raised < 1:
            raised = clamp(raised - ago_s / _RAISING_S * (1 if self.wanted else -1), 0.0, 1.0)
        return float(MAGNIFICATION**raised)

    def step(self, body: Body, wildlife: Wildlife) -> Species | None:
        """Returns the species whose name has just been learnt."""
        if not (self.wanted or self.raised):
            return None
        self.raised = clamp(self.raised + TICK_S / _RAISING_S * (1 if self.wanted else -1), 0.0, 1.0)
        if self.raised < 1:
            self.species = None
            self.learnt = 0.0
            self._on_target = False
            return None
        if self._ticks % _AIM_TICKS == 0:
            self._aim(Watcher.of(body), wildlife)
        self._ticks += 1
        self._off_target_s = 0.0 if self._on_target else self._off_target_s + TICK_S
        if not self._on_target:
            self._lose_it()
        elif self.species and self.learnt < 1:
            self.learnt = min(self.learnt + TICK_S / LEARNING_S, 1.0)
            if self.learnt == 1:
                return self.species
        return None

    def _lose_it(self) -> None:
        if self.learnt < 1:
            self.learnt = max(self.learnt - TICK_S / _FORGETTING_S, 0.0)
        elif self._off_target_s > _NAME_STAYS_S:
            self.learnt = 0.0
        if self.learnt == 0:
            self.species = None

    def _aim(self, watcher: Watcher, wildlife: Wildlife) -> None:
        in_sight = wildlife.in_plain_view(watcher, math.inf, math.radians(AIM_DEG))
        self._on_target = bool(in_sight)
        if self.learnt < 1 and any(sighting.species is self.species for sighting in in_sight):
            return
        if in_sight:
            nearest = min(in_sight, key=lambda sighting: watcher.angle_to(*sighting.middle))
            if nearest.species is not self.species:
                self.species = nearest.species
                self.learnt = 0.0
