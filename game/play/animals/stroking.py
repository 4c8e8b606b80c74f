"""Stroking: a tame animal lets a quiet walker come right up to it, and shows that it likes a pat."""

import math

from ...geometry.angles import heading_deg_of
from ...geometry.points import Point
from ...kinds.stage import GOLDEN_TURN, circling, swell
from ...modelling.things import Thing
from ...modelling.trinkets import HEART
from ..body import Body
from .animal import Animal
from .sighting import Action
from .walkers import Walkers
from .watcher import Watcher
from .wildlife import AnimalCalled, Wildlife

_ARM_M = 2.1  # beyond the end of its nose
_SAME_LEVEL_M = 2.2
_IN_THE_PICTURE_RADIANS = math.radians(40)
_AGAIN_S = 2.6
_HEARTS = 4
_HEART_EVERY_S, _HEART_LIFE_S = 0.3, 1.6
_HEART_RISE_M, _HEART_SIZE_M = 0.7, 0.14
_HEARTS_SPREAD_M = 0.4
_BACK_SHARE, _HIGHEST_BACK_M = 0.6, 1.5  # of its size, and at most


class Stroking:
    def __init__(self, wildlife: Wildlife, body: Body) -> None:
        self._wildlife = wildlife
        self._body = body
        self.within_reach: tuple[Walkers, Animal] | None = None
        """As of the last `look_round`."""
        self._stroked: tuple[Walkers, Animal] | None = None
        self._stroked_at_s = -math.inf

    def look_round(self) -> None:
        body, now_s = self._body, self._wildlife.time_s
        self.within_reach = None
        if now_s - self._stroked_at_s < _AGAIN_S:
            return
        least_gap_m = _ARM_M
        for group in self._wildlife.groups.values():
            x, _, z, radius_m = group.bounds
            if not (
                group.species.tame and isinstance(group, Walkers) and body.away_m(x, z) < radius_m + _ARM_M
            ):
                continue
            for animal in group.animals:
                x, y, z = _back_of(group, animal, now_s)
                gap_m = body.away_m(x, z) - animal.species.size_m * animal.scale / 2
                is_near = gap_m < least_gap_m and abs(y - body.y) < _SAME_LEVEL_M
                if (
                    is_near
                    and animal.move.action is not Action.RUN
                    and Watcher.of(body).angle_to(x, y, z) < _IN_THE_PICTURE_RADIANS
                ):
                    self.within_reach, least_gap_m = (group, animal), gap_m

    def stroke(self, group: Walkers, animal: Animal) -> AnimalCalled:
        self._stroked = group, animal
        self._stroked_at_s = now_s = self._wildlife.time_s
        self.within_reach = None
        self._wildlife.please(group, animal, self._body)
        return AnimalCalled(animal.species, *_back_of(group, animal, now_s))

    def hearts(self, eye: Watcher, ago_s: float) -> list[Thing]:
        now_s = self._wildlife.time_s - ago_s
        since_s = now_s - self._stroked_at_s
        if self._stroked is None or since_s > _HEARTS * _HEART_EVERY_S + _HEART_LIFE_S:
            return []
        x, y, z = _back_of(*self._stroked, now_s)
        heading_deg = heading_deg_of(eye.x - x, eye.z - z)
        hearts = []
        for number in range(_HEARTS):
            age = (since_s - number * _HEART_EVERY_S) / _HEART_LIFE_S
            if 0 < age < 1:
                at = circling((x, y, z), _HEARTS_SPREAD_M, number * GOLDEN_TURN, age * _HEART_RISE_M)
                hearts.append(Thing(HEART, *at, heading_deg, swell(age) * _HEART_SIZE_M))
        return hearts


def _back_of(group: Walkers, animal: Animal, time_s: float) -> Point:
    x, _, z = animal.place_at(time_s)[:3]
    up_m = min(animal.species.size_m * animal.scale * _BACK_SHARE, _HIGHEST_BACK_M)
    return x, group.land.surface(x, z) + up_m, z
