"""The errands' things: what each begins with, and its goals."""

import math
from collections.abc import Hashable, Iterator
from functools import cache

from ...features.errands.choose import errands_of
from ...features.errands.errand import ErrandKind, Station
from ...features.species_table import SPECIES_BY_ID
from ...modelling.palette import rgb
from ...modelling.shapes import Mesh
from ...play.animals.sighting import Action, Member
from ...play.errands import ErrandSight
from ...play.stray import Kid
from ..models import errands as meshes
from ..models.animals.figures import Animation, figures_of
from ..scenery import Scenery
from ..view import View
from .thing import Model, Shadows, Thing, ThingSource

_NEXT, _LATER = rgb("ffb62e"), rgb("f4f1e8")
_PUSHED_ASIDE_M = 4.6
_KID_SCALE = 0.65
_TROT_MPS = 4.5


def _model(mesh: Mesh, range_m: float = 140.0) -> Model:
    return Model([mesh], range_m, shadows=Shadows.HILLS)


@cache
def _goat() -> tuple[Model, dict[Action, Animation]]:
    figure = figures_of(SPECIES_BY_ID["ibex"])[Member.ADULT]
    return Model(figure, 120, 30, Shadows.HILLS), figure.animations


class ErrandThings(ThingSource):
    def __init__(self, scenery: Scenery) -> None:
        super().__init__(scenery)
        palette = scenery.palette
        stone, notice = _model(meshes.carved_stone(palette)), _model(meshes.notice())
        self._streamer = _model(meshes.streamer())
        self._starts = {
            ErrandKind.SKETCH: (_model(meshes.bottle(False)), _model(meshes.bottle(True))),
            ErrandKind.SOURCE: (_model(meshes.cup(False)), _model(meshes.cup(True))),
            ErrandKind.BEARING: (stone, stone),
            ErrandKind.RINGS: (notice, notice),
            ErrandKind.BUOYS: (notice, notice),
        }
        """Before it is begun, and after."""
        easel, spring, fold = (
            _model(meshes.easel(), 50),
            _model(meshes.spring_stones(palette)),
            _model(meshes.fold(palette), 220),
        )
        self._goals = {
            ErrandKind.SKETCH: (easel, easel),
            ErrandKind.BEARING: (_model(meshes.cross_of_stones(), 50), _model(meshes.open_chest())),
            ErrandKind.SOURCE: (spring, spring),
            ErrandKind.STRAY: (fold, fold),
        }
        """Before it is done, and after."""
        self._ring = Model([meshes.ring()], 700, 60, Shadows.NONE)
        self._buoy = Model([meshes.buoy()], 350, 40, Shadows.NONE)
        if any(errand.kind is ErrandKind.STRAY for errand in errands_of(self.world)):
            _goat()

    def still_key(self, view: View) -> Hashable:
        return tuple((sight.begun, sight.done, sight.passed) for sight in view.errands)

    def still(self, view: View) -> Iterator[Thing]:
        for sight in view.errands:
            kind, start, goals = sight.errand.kind, sight.errand.start, sight.errand.goals
            if not sight.begun:
                yield Thing(self._streamer, *start)
            if kind in self._starts:
                yield Thing(self._starts[kind][sight.begun], *start)
            if kind in self._goals:
                yield Thing(self._goals[kind][sight.done], *goals[0], slope=self._slope(goals[0]))
            if kind is ErrandKind.RINGS:
                for number, ring in list(enumerate(goals))[sight.passed :]:
                    yield Thing(self._ring, *ring, tint=_NEXT if number == sight.passed else _LATER)

    def moving(self, view: View) -> Iterator[Thing]:
        for sight in view.errands:
            if sight.errand.kind is ErrandKind.BUOYS:
                yield from self._buoys(sight, view)
            if sight.kid:
                yield from self._goats(sight.kid, sight.errand.goals[0], view.looped_time_s)

    def _buoys(self, sight: ErrandSight, view: View) -> Iterator[Thing]:
        for number, (x, y, z, _) in enumerate(sight.errand.goals):
            east, south = x - view.camera.x, z - view.camera.z
            away_m = math.hypot(east, south) + 1e-6
            if away_m < _PUSHED_ASIDE_M:  # by the boat, which would otherwise pass through it
                x = view.camera.x + east / away_m * _PUSHED_ASIDE_M
                z = view.camera.z + south / away_m * _PUSHED_ASIDE_M
            swell = math.sin(view.looped_time_s * 1.3 + number * 2)
            tint = _NEXT if number == sight.passed else _LATER
            yield Thing(self._buoy, x, y + swell * 0.1, z, roll_deg=swell * 5, tint=tint)

    def _goats(self, kid: Kid, fold: Station, time_s: float) -> Iterator[Thing]:
        goat, animations = _goat()
        if kid.speed_mps:
            pose = animations[Action.RUN if kid.speed_mps > _TROT_MPS else Action.WALK].pose(
                kid.trotted_m / _KID_SCALE, 1
            )
        else:
            pose = animations[Action.WATCH_AHEAD].pose(time_s, 1)
        yield Thing(goat, kid.x, kid.y, kid.z, kid.heading_deg, _KID_SCALE, pose)
        x, z = fold.x - 1.2, fold.z + 0.6
        waiting = animations[Action.WATCH_AHEAD].pose(time_s, 1)
        yield Thing(
            goat,
            x,
            self.world.height_at(x, z),
            z,
            fold.heading_deg,
            pose=waiting,
            slope=self._slope(fold),
        )

    def _slope(self, station: Station) -> tuple[float, float]:
        return self.world.ground(station.x, station.z)[1:]
