"""The falling water of each waterfall near the eye. Its spray is among the particles."""

import math
from collections.abc import Iterator

import numpy as np

from ...geometry.near_list import NearList
from ...maths.grids import Floats
from ...modelling.things import Model, Shadows, Thing
from ...world.world import Waterfall, World
from ..models.falling_water import STEPS, FallingWater
from ..scenery import Scenery
from ..view import View
from .source import ThingSource

_RANGE_M = 220.0  # farther off, the white of the river is enough
_FADE_M = 30.0
_MOST_FALLS = 24  # the tallest
_LEAST_FALL_S = 1.0
_FALL_MPS = 13.0


class Waterfalls(ThingSource):
    def __init__(self, scenery: Scenery) -> None:
        super().__init__(scenery)
        self._middles = {
            fall: (np.add(fall.lip, fall.foot) / 2).tolist() for fall in self.world.waterfalls[:_MOST_FALLS]
        }
        self._near = NearList(self._middles.items(), lambda each: (each[1][0], each[1][2], _RANGE_M))
        self._models: dict[Waterfall, Model] = {}

    def moving(self, view: View) -> Iterator[Thing]:
        eye = view.camera.x, view.camera.y, view.camera.z
        for fall, middle in self._near.around(view.camera.x, view.camera.z):
            if math.dist(eye, middle) < _RANGE_M:
                fall_s = _LEAST_FALL_S + math.dist(fall.lip, fall.foot) / _FALL_MPS
                x, y, z = middle
                yield Thing(self._model_of(fall), x, y, z, pose=view.looped_time_s / fall_s % 1 * STEPS)

    def _model_of(self, fall: Waterfall) -> Model:
        if fall not in self._models:
            water = FallingWater(_line_of(self.world, fall) - self._middles[fall], fall.width_m)
            self._models[fall] = Model(water.poses(), _RANGE_M, _FADE_M, Shadows.HILLS)
        return self._models[fall]


def _line_of(world: World, fall: Waterfall) -> Floats:
    """The points of its river, from the lip to just past the foot."""
    ends = np.array((fall.lip, fall.foot), dtype=np.float32)
    for river in world.rivers:
        line = np.stack((river.x, river.level_m, river.z), axis=1)
        lips, feet = (np.flatnonzero((line == end).all(axis=1)) for end in ends)
        if len(lips) and len(feet):
            return line[lips[0] : feet[0] + 2]
    return ends
