"""The lanterns along the paths. Their glow is among the particles."""

from collections.abc import Hashable, Iterator

from ...modelling.things import Model, Thing
from ..lanterns import LanternLights
from ..models.path_works import lantern_mesh
from ..scenery import Scenery
from ..view import View
from .source import ThingSource

_RANGE_M = 110.0
_POOL_M = 4.5


class Lanterns(ThingSource):
    def __init__(self, scenery: Scenery) -> None:
        super().__init__(scenery)
        self._lights = LanternLights(self.world)
        self._models = {
            awake: Model([lantern_mesh(scenery.palette, awake)], _RANGE_M, fade_m=30, pool_m=_POOL_M * awake)
            for awake in (False, True)
        }

    def still_key(self, view: View) -> Hashable:
        return self._lights.awake(view).tobytes()

    def still(self, view: View) -> Iterator[Thing]:
        for lantern, awake in zip(self._lights.lanterns, self._lights.awake(view).tolist(), strict=True):
            yield Thing(self._models[awake], lantern.x, lantern.y, lantern.z)
