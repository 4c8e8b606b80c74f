"""ThingSource: says where some of the things are that both renderers draw besides land, water and plants."""

from collections.abc import Hashable, Iterable

from ...modelling.things import Thing
from ...world.world import World
from ..scenery import Scenery
from ..view import View


class ThingSource:
    """Each is a row in `sources.py`."""

    def __init__(self, scenery: Scenery) -> None:
        """One is made for each world, on the thread that builds it, so slow work belongs here."""
        self.scenery = scenery
        self.world = scenery.world

    @staticmethod
    def make_models(world: World) -> None:
        """Make and cache the slow ones that need no features, while those are still being worked out."""

    def moving(self, view: View) -> Iterable[Thing]:
        """Asked for in every frame."""
        return ()

    def still(self, view: View) -> Iterable[Thing]:
        """Asked for once, and again whenever `still_key` changes."""
        return ()

    def still_key(self, view: View) -> Hashable:
        return None
