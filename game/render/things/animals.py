"""The island's animals, and the boughs that its birds sit on."""

import math
from collections.abc import Iterator, Sequence
from functools import cache

from ...features.habitats import Habitat
from ...features.species import species_of
from ...features.species_traits import Behaviour, Species
from ...modelling.shapes import Mesh, join
from ...modelling.things import Model, Shadows, Thing
from ...play.animals.sighting import BOUGH_PERCHES_M, FADING_SHARE, Action, BoughSighting, Member, Sighting
from ...world.world import World
from ..models.animals.anatomy import spike, tube
from ..models.animals.figures import RIGS, Animation, figures_of, rig_of
from ..scenery import Scenery
from ..view import View
from .source import ThingSource

_SPECK_SHARE = 0.04  # of the picture's height
_MOVING = (Action.WALK, Action.RUN, Action.FLY, Action.FLOAT)


@cache
def _bough_mesh() -> Mesh:
    bark, tip = "7a5c42", max(BOUGH_PERCHES_M) + 0.55
    limb = tube([(0, -0.22, 0.1), (0.55, -0.06, 0.06), (tip - 0.4, -0.035, 0.04), (tip, 0.12, 0)], bark, 4)
    return join(limb, spike((tip - 0.45, -0.03), (tip - 0.05, -0.1, 0.3), 0.03, bark))


def _model(poses: Sequence[Mesh], species: Species) -> Model:
    # Trees' shadows are left off, or an animal in a wood would be too dark to make out.
    shadows = Shadows.NONE if species.behaviour is Behaviour.SOARS else Shadows.HILLS
    return Model(poses, species.range_m, species.range_m * FADING_SHARE, shadows)


class AnimalThings(ThingSource):
    def __init__(self, scenery: Scenery) -> None:
        super().__init__(scenery)
        self._models: dict[Species, list[tuple[Model, dict[Action, Animation]]]] = {}
        self._boughs: dict[Species, Model] = {}
        self._unmade = [make for species in species_of(self.world) for make in RIGS[species.id]]
        """One rig is made in each of the first frames, so that the world need not wait for them all."""

    @staticmethod
    def make_models(world: World) -> None:
        """Those that meet the boat."""
        for species in species_of(world):
            if species.habitats[0] is Habitat.SHORE:
                figures_of(species)

    def _make(self, species: Species) -> None:
        if species in self._models:
            return
        figures = figures_of(species)
        models = {figure: _model(figure, species) for figure in figures.values()}
        self._models[species] = [(models[figures[member]], figures[member].animations) for member in Member]
        self._boughs[species] = _model([_bough_mesh()], species)

    def moving(self, view: View) -> Iterator[Thing]:
        if self._unmade:
            rig_of(self._unmade.pop())
        camera = view.camera
        speck_per_m = math.radians(camera.fov_deg) * _SPECK_SHARE
        for sighting in view.all_of(Sighting):
            distance_m = math.hypot(sighting.x - camera.x, sighting.z - camera.z)
            yield self._thing(sighting, sighting.species.size_m < distance_m * speck_per_m)
        for species, bough in view.all_of(BoughSighting):
            self._make(species)
            yield Thing(self._boughs[species], *bough)

    def _thing(self, sighting: Sighting, is_speck: bool) -> Thing:
        species, member, x, y, z, heading_deg, action, progress, depth, scale, pitch_deg, roll_deg, slope = (
            sighting
        )
        self._make(species)
        model, animations = self._models[species][member]
        if is_speck and action not in _MOVING:
            progress = 0.0  # nibbles and glances are lost at this size, and each pose in use has a cost
        elif action is Action.WALK or action is Action.RUN:
            progress /= scale  # short legs take more steps
        return Thing(
            model,
            x,
            y,
            z,
            heading_deg,
            scale,
            animations[action].pose(progress, depth),
            pitch_deg,
            roll_deg,
            slope,
        )
