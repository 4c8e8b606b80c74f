"""The island's animals, and the boughs that its birds sit on."""

import math
from collections.abc import Iterator, Sequence
from functools import cache

from ...features.habitats import Habitat
from ...features.species import species_of
from ...features.species_traits import Species, Way
from ...play.animals.sighting import BOUGH_PERCHES_M, FADING_SHARE, Action, Member, Sighting
from ...world.world import World
from ..models.animals.anatomy import spike, tube
from ..models.animals.looks import RIGS, Reel, figures_of, rig_of
from ..models.shapes import Model, join
from ..scenery import Scenery
from ..view import View
from .thing import Look, Shadows, Thing, ThingSource

_SPECK_SHARE = 0.04  # of the picture's height
_MOVING = (Action.WALK, Action.RUN, Action.FLY, Action.FLOAT)


@cache
def _bough_model() -> Model:
    bark, tip = "7a5c42", max(BOUGH_PERCHES_M) + 0.55
    limb = tube([(0, -0.22, 0.1), (0.55, -0.06, 0.06), (tip - 0.4, -0.035, 0.04), (tip, 0.12, 0)], bark, 4)
    return join(limb, spike((tip - 0.45, -0.03), (tip - 0.05, -0.1, 0.3), 0.03, bark))


def _look(poses: Sequence[Model], species: Species) -> Look:
    # Trees' shadows are left off, or an animal in a wood would be too dark to make out.
    shadows = Shadows.NONE if species.way is Way.SOARS else Shadows.HILLS
    return Look(poses, species.range_m, species.range_m * FADING_SHARE, shadows)


class Animals(ThingSource):
    def __init__(self, scenery: Scenery) -> None:
        super().__init__(scenery)
        self._looks: dict[Species, list[tuple[Look, dict[Action, Reel]]]] = {}
        self._boughs: dict[Species, Look] = {}
        self._unmade = [make for species in species_of(self.world) for make in RIGS[species.id]]
        """One rig is made in each of the first frames, so that the world need not wait for them all."""

    @staticmethod
    def make_models(world: World) -> None:
        """Those that meet the boat."""
        for species in species_of(world):
            if species.habitats[0] is Habitat.SHORE:
                figures_of(species)

    def _make(self, species: Species) -> None:
        if species in self._looks:
            return
        figures = figures_of(species)
        looks = {figure: _look(figure, species) for figure in figures.values()}
        self._looks[species] = [(looks[figures[member]], figures[member].reels) for member in Member]
        self._boughs[species] = _look([_bough_model()], species)

    def moving(self, view: View) -> Iterator[Thing]:
        if self._unmade:
            rig_of(self._unmade.pop())
        camera = view.camera
        speck_per_m = math.radians(camera.fov_deg) * _SPECK_SHARE
        for sighting in view.animals:
            distance_m = math.hypot(sighting.x - camera.x, sighting.z - camera.z)
            yield self._thing(sighting, sighting.species.size_m < distance_m * speck_per_m)
        for species, bough in view.boughs:
            self._make(species)
            yield Thing(self._boughs[species], *bough)

    def _thing(self, sighting: Sighting, is_speck: bool) -> Thing:
        species, member, x, y, z, heading_deg, action, progress, depth, scale, pitch_deg, roll_deg, slope = (
            sighting
        )
        self._make(species)
        look, reels = self._looks[species][member]
        if is_speck and action not in _MOVING:
            progress = 0.0  # nibbles and glances are lost at this size, and each pose in use has a cost
        elif action is Action.WALK or action is Action.RUN:
            progress /= scale  # short legs take more steps
        return Thing(
            look, x, y, z, heading_deg, scale, reels[action].pose(progress, depth), pitch_deg, roll_deg, slope
        )
