"""The island's animals, and the boughs that its birds sit on."""

from collections.abc import Callable, Sequence
from functools import cache, partial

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
        self._models: dict[str, list[tuple[Model, dict[Action, Animation]]]] = {}
        self._boughs: dict[str, Model] = {}
        self._last_things: dict[Sighting, Thing] = {}
        """An animal that is at rest is seen the same in frame after frame."""
        living = species_of(self.world)
        self._unmade: list[Callable[[], object]] = [partial(self._models_of, species) for species in living]
        """One step is taken in each of the first frames, so that the world need not wait for them all."""
        self._unmade += [partial(rig_of, make) for species in living for make in RIGS[species.id]]

    @staticmethod
    def make_models(world: World) -> None:
        """Those that meet the boat."""
        for species in species_of(world):
            if species.habitats[0] is Habitat.SHORE:
                figures_of(species)

    def _make(self, species: Species) -> list[tuple[Model, dict[Action, Animation]]]:
        figures = figures_of(species)
        models = {figure: _model(figure, species) for figure in figures.values()}
        self._models[species.id] = [
            (models[figures[member]], figures[member].animations) for member in Member
        ]
        self._boughs[species.id] = _model([_bough_mesh()], species)
        return self._models[species.id]

    def moving(self, view: View) -> list[Thing]:
        if self._unmade:
            self._unmade.pop()()
        last = self._last_things
        self._last_things = {each: last.get(each) or self._thing(each) for each in view.all_of(Sighting)}
        things = list(self._last_things.values())
        for species, bough in view.all_of(BoughSighting):
            self._models_of(species)
            things.append(Thing(self._boughs[species.id], *bough))
        return things

    def _models_of(self, species: Species) -> list[tuple[Model, dict[Action, Animation]]]:
        """By Member."""
        return self._models[species.id] if species.id in self._models else self._make(species)

    def _thing(self, sighting: Sighting) -> Thing:
        species, member, x, y, z, heading_deg, action, progress, depth, scale, pitch_deg, roll_deg, slope = (
            sighting
        )
        model, animations = self._models_of(species)[member]
        if action is Action.WALK or action is Action.RUN:
            progress /= scale  # short legs take more steps
        pose = animations[action].pose(progress, depth)
        return Thing(model, x, y, z, heading_deg, scale, pose, pitch_deg, roll_deg, slope)
