"""What marks the short cuts and the hideaways. `particles.py` draws the seeds in the rising air."""

from collections.abc import Hashable, Iterator
from functools import cache
from typing import NamedTuple

from ...features.features import features_of
from ...features.short_cuts.records import Approach
from ...modelling.things import Model, Shadows, Thing
from ...play.abilities import Ability
from ...play.interactions.short_cuts import ChestsOpened
from ...world.world import World
from ..models import short_cuts as meshes
from ..view import View
from .source import ThingSource

_PERCH_SCALE = 1.7  # it is seen from far off


class Models(NamedTuple):
    windsock: Model
    glider: Model
    handhold: Model
    chest: Model
    platform: Model
    balloon: Model


@cache
def _models() -> Models:
    return Models(
        Model([meshes.windsock_mesh()], 170, 20, Shadows.HILLS),
        Model([meshes.resting_glider_mesh()], 140, 20, Shadows.HILLS),
        Model([meshes.handhold_mesh()], 80, 10, Shadows.HILLS, is_on_a_cliff=True),
        Model([meshes.chest_mesh()], 110, 20, Shadows.NONE),
        Model([meshes.platform_mesh()], 260, 30, Shadows.HILLS, is_on_a_cliff=True),
        Model([meshes.balloon_mesh()], 420, 60, Shadows.NONE),
    )


class ShortCutThings(ThingSource):
    @staticmethod
    def make_models(world: World) -> None:
        _models()

    def still_key(self, view: View) -> Hashable:
        return view.abilities, tuple(view.all_of(ChestsOpened))

    def still(self, view: View) -> Iterator[Thing]:
        models = _models()
        laid = features_of(self.world).short_cuts
        opened = [treasure for each in view.all_of(ChestsOpened) for treasure in each.treasures]
        if laid.glider and Ability.GLIDER not in view.abilities:
            yield Thing(models.glider, *laid.glider)
        for launch in laid.launches:
            yield Thing(models.windsock, *launch.at)
        for climb in laid.climbs:
            yield from (Thing(models.handhold, *hold) for hold in climb.holds)
        for hideaway in laid.hideaways:
            carrier = models.balloon if hideaway.approach is Approach.GLIDE else models.platform
            yield Thing(carrier, *hideaway.chest, _PERCH_SCALE if hideaway.approach is Approach.SAIL else 1.0)
            if hideaway.treasure.value not in opened:
                yield Thing(models.chest, *hideaway.chest)
