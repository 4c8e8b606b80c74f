"""The finds that have not been picked up yet."""

import math
from collections.abc import Hashable, Iterator

from ...modelling.things import Model, Shadows, Thing
from ..models.finds import find_mesh
from ..scenery import Scenery
from ..view import View
from .source import ThingSource

_RANGE_M = 87.5


class Finds(ThingSource):
    def __init__(self, scenery: Scenery) -> None:
        super().__init__(scenery)
        self._models = {
            find.kind: Model([find_mesh(find.kind)], _RANGE_M, shadows=Shadows.HILLS)
            for find in self.world.finds
        }

    def still_key(self, view: View) -> Hashable:
        return view.found

    def still(self, view: View) -> Iterator[Thing]:
        for number, find in enumerate(self.world.finds):
            if number not in view.found:
                any_heading_deg = math.degrees(find.x)
                yield Thing(self._models[find.kind], find.x, find.height_m, find.z, any_heading_deg)
