"""Shoals of fish, which a diver sees circling over the reef."""

import math
from collections.abc import Iterator

from ...modelling.things import Model, Shadows, Thing
from ..models.sea_life import shoal_mesh
from ..reef import REEF_FADE_M, REEF_M, Reef
from ..scenery import Scenery
from ..view import View
from .source import ThingSource

_DEG_PER_S = 18.0


class Fish(ThingSource):
    def __init__(self, scenery: Scenery) -> None:
        super().__init__(scenery)
        self._reef = Reef(self.world)
        self._model = Model([shoal_mesh()], REEF_M, REEF_FADE_M, Shadows.NONE)

    def moving(self, view: View) -> Iterator[Thing]:
        camera = view.camera
        if camera.y >= self.world.water_at(camera.x, camera.z):
            return
        for life in self._reef.around(camera):
            if life.mesh is shoal_mesh:
                heading_deg = math.degrees(life.turn) - _DEG_PER_S * view.looped_time_s
                yield Thing(self._model, life.x, life.y, life.z, heading_deg, tint=life.tint)
