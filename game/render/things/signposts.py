"""The signposts. The names on them are a model of their own, which is drawn only from close by."""

from collections.abc import Hashable, Iterator
from functools import partial

from ...features.features import features_of
from ...features.paths.furniture import Arm, Signpost
from ...features.paths.network import LANDING
from ...language import spoken_code, tr_in
from ...modelling.lettering import can_be_painted
from ...modelling.palette import Palette
from ...modelling.shapes import Mesh
from ...modelling.things import LazyPoses, Model, Thing
from ...world.world import World
from ..models.signpost import names_mesh, signpost_mesh
from ..scenery import Scenery
from ..view import View
from .source import ThingSource

_RANGE_M = 130.0
_FADE_M = 25.0
_NAMES_RANGE_M = 24.0
_NAMES_FADE_M = 0.01  # they would slide down the post as they shrank
_REACH_M = 3.0


def name_on(world: World, arm: Arm) -> str:
    if arm.stop != LANDING:
        return world.landmarks[arm.stop - 1].name
    # Translators: painted on a signpost that points to where the player landed. Keep it to a word or two.
    name = tr_in("signpost", "Landing")
    return name if can_be_painted(name) else "Landing"


def _post_poses(sign: Signpost, palette: Palette) -> list[Mesh]:
    return [signpost_mesh(sign.arms, palette)]


def _names_poses(sign: Signpost, names: list[str]) -> list[Mesh]:
    return [names_mesh(sign.arms, names)]


class Signposts(ThingSource):
    def __init__(self, scenery: Scenery) -> None:
        super().__init__(scenery)
        self._signs = features_of(self.world).paths.signposts
        self._posts = [
            Model(LazyPoses(partial(_post_poses, sign, scenery.palette)), _RANGE_M, _FADE_M, reach_m=_REACH_M)
            for sign in self._signs
        ]

    def still_key(self, view: View) -> Hashable:
        return spoken_code()

    def still(self, view: View) -> Iterator[Thing]:
        for sign, post in zip(self._signs, self._posts, strict=True):
            poses = LazyPoses(partial(_names_poses, sign, [name_on(self.world, arm) for arm in sign.arms]))
            names = Model(poses, _NAMES_RANGE_M, _NAMES_FADE_M, reach_m=_REACH_M, is_paint=True)
            yield Thing(post, sign.x, sign.y, sign.z)
            yield Thing(names, sign.x, sign.y, sign.z)
