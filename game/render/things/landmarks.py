"""The landmarks: each a beacon and its monument."""

from collections.abc import Iterator
from functools import cache

from ...modelling.palette import palette_of
from ...modelling.shapes import join
from ...world.stairs import STAIRS
from ...world.world import World
from ..models.fittings import stair_mesh
from ..models.landmarks import landmark_mesh
from ..view import View
from .thing import Model, Shadows, Thing, ThingSource


@cache
def _model(kind: str, climate: str) -> Model:
    """A stair is one model with its tower, so that the software renderer sorts the two together."""
    mesh = landmark_mesh(kind, climate)
    if kind in STAIRS:
        mesh = join(mesh, stair_mesh(palette_of(climate), STAIRS[kind]))
    return Model([mesh], shadows=Shadows.HILLS)


class Landmarks(ThingSource):
    @staticmethod
    def make_models(world: World) -> None:
        for mark in world.landmarks:
            _model(mark.kind, world.climate)

    def still(self, view: View) -> Iterator[Thing]:
        ivy = self.scenery.palette.broadleaf[0]
        for mark in self.world.landmarks:
            model = _model(mark.kind, self.world.climate)
            yield Thing(model, mark.x, mark.height_m, mark.z, mark.heading_deg, tint=ivy)
