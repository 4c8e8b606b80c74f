"""The islanders' homes, and what they work at. The folk themselves come from their interaction."""

from collections.abc import Iterator
from functools import cache

from ...features.features import features_of
from ...kinds.islanders.role import WORKPLACE_AT_M, Islander, Role
from ...modelling.palette import Palette
from ...modelling.shapes import skyward
from ...modelling.things import Model, Shadows, Thing
from ...modelling.trinkets import SKYWARD
from ...world.world import World
from ..scenery import Scenery
from ..view import View
from .source import ThingSource

_HOME_RANGE_M, _HOME_FADE_M = 200.0, 30.0
_WORKPLACE_RANGE_M, _WORKPLACE_FADE_M = 60.0, 15.0
_WORKPLACE_TURN_DEG = -55  # partly to the worker, and partly to the path


@cache
def _models_of(role: Role, palette: Palette) -> tuple[Model, Model]:
    home, workplace = ([skyward(build(palette), SKYWARD)] for build in (role.home, role.workplace))
    return (
        Model(home, _HOME_RANGE_M, _HOME_FADE_M, Shadows.HILLS, has_inlays=True),
        Model(workplace, _WORKPLACE_RANGE_M, _WORKPLACE_FADE_M, Shadows.HILLS, has_inlays=True),
    )


def things_of(islander: Islander, world: World, palette: Palette) -> Iterator[Thing]:
    home, workplace = _models_of(islander.role, palette)
    yield Thing(
        workplace, *islander.on_the_ground(world, *WORKPLACE_AT_M), islander.heading_deg + _WORKPLACE_TURN_DEG
    )
    if islander.yard and islander.home:
        yield Thing(home, *islander.home, islander.yard.heading_deg)


class Homesteads(ThingSource):
    def __init__(self, scenery: Scenery) -> None:
        super().__init__(scenery)
        islanders = features_of(self.world).islanders
        self._things = [thing for each in islanders for thing in things_of(each, self.world, scenery.palette)]

    def still(self, view: View) -> list[Thing]:
        return self._things
