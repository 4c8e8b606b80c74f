"""The landmarks: each a beacon and its monument."""

from collections.abc import Iterator
from functools import cache

from ...world.stairs import STAIRS
from ...world.world import World
from ..models.fittings import stair_model
from ..models.landmarks import landmark_model
from ..models.shapes import join
from ..palette import palette_of
from ..view import View
from .thing import Look, Shadows, Thing, ThingSource


@cache
def _look(kind: str, climate: str) -> Look:
    """A stair is one model with its tower, so that the software renderer sorts the two together."""
    model = landmark_model(kind, climate)
    if kind in STAIRS:
        model = join(model, stair_model(palette_of(climate), STAIRS[kind]))
    return Look([model], shadows=Shadows.HILLS)


class Landmarks(ThingSource):
    @staticmethod
    def make_models(world: World) -> None:
        for mark in world.landmarks:
            _look(mark.kind, world.climate)

    def still(self, view: View) -> Iterator[Thing]:
        ivy = self.scenery.palette.broadleaf[0]
        for mark in self.world.landmarks:
            look = _look(mark.kind, self.world.climate)
            yield Thing(look, mark.x, mark.height_m, mark.z, mark.heading_deg, tint=ivy)
