"""The errands' things: what each begins with, and its goals."""

import math
from collections.abc import Hashable, Iterator
from functools import cache

from ...features.errands.errand import USUAL_RANGE_M, Errand, Marker, Rule
from ...features.errands.itinerary import Station
from ...features.errands.markers import streamer_mesh
from ...features.features import features_of
from ...features.species_table import SPECIES_BY_ID
from ...modelling.palette import Palette, rgb
from ...modelling.things import Model, Shadows, Thing
from ...play.animals.sighting import Action, Member
from ...play.errand_progress import ErrandProgress
from ...play.interactions.errands import ErrandSight
from ...play.interactions.stray import Kid
from ..models.animals.figures import Animation, figures_of
from ..scenery import Scenery
from ..view import View
from .source import ThingSource

_NEXT, _LATER = rgb("ffb62e"), rgb("f4f1e8")
_PUSHED_ASIDE_M = 4.6
_KID_SCALE = 0.65
_TROT_MPS = 4.5
_STREAMER = Marker(lambda palette: streamer_mesh())
_GOAT_RANGE_M = 120.0


@cache
def _model(marker: Marker, has_changed: bool, palette: Palette, shadows: Shadows = Shadows.HILLS) -> Model:
    if has_changed and marker.mesh_after:
        return Model([marker.mesh_after(palette)], USUAL_RANGE_M, shadows=shadows)
    if has_changed:
        return _model(marker, False, palette, shadows)
    return Model([marker.mesh(palette)], marker.range_m, marker.fade_m, shadows)


@cache
def _goat() -> tuple[Model, dict[Action, Animation]]:
    figure = figures_of(SPECIES_BY_ID["ibex"])[Member.ADULT]
    return Model(figure, _GOAT_RANGE_M, 30, Shadows.HILLS), figure.animations


class ErrandThings(ThingSource):
    def __init__(self, scenery: Scenery) -> None:
        super().__init__(scenery)
        for errand in features_of(self.world).errands:  # so that no frame has to make these meshes
            self._race_model(errand)
            for progress in (None, ErrandProgress(done=True)):
                list(self._still_things_of(errand, progress))
            if errand.kind.rule is Rule.LEAD:
                _goat()

    def still_key(self, view: View) -> Hashable:
        return tuple([sight.progress and sight.progress[:2] for sight in view.all_of(ErrandSight)])

    def still(self, view: View) -> Iterator[Thing]:
        for sight in view.all_of(ErrandSight):
            yield from self._still_things_of(sight.errand, sight.progress)

    def _still_things_of(self, errand: Errand, progress: ErrandProgress | None) -> Iterator[Thing]:
        kind = errand.kind
        palette = self.scenery.palette
        done, passed, _, _ = progress or ErrandProgress()
        if progress is None:
            yield Thing(_model(_STREAMER, False, palette), *errand.start)
        if kind.start:
            yield Thing(_model(kind.start, progress is not None, palette), *errand.start)
        if kind.rule is not Rule.RACE:
            goal = errand.goals[0]
            yield Thing(_model(kind.goal, done, palette), *goal, slope=self._slope(goal))
        elif not kind.goal.floats:
            for number, goal in list(enumerate(errand.goals))[passed:]:
                yield Thing(self._race_model(errand), *goal, tint=_NEXT if number == passed else _LATER)

    def _race_model(self, errand: Errand) -> Model:
        return _model(errand.kind.goal, False, self.scenery.palette, Shadows.NONE)

    def moving(self, view: View) -> list[Thing]:
        things: list[Thing] = []
        for errand, progress, kid in view.all_of(ErrandSight):
            if errand.kind.goal.floats:
                things += self._buoys(errand, progress.passed if progress else 0, view)
            if kid:
                things += self._goats(kid, errand.goals[0], view)
        return things

    def _buoys(self, errand: Errand, passed: int, view: View) -> Iterator[Thing]:
        camera = view.camera
        for number, (x, y, z, _) in enumerate(errand.goals):
            if not view.may_show(x, z, _PUSHED_ASIDE_M * 2, errand.kind.goal.range_m):
                continue
            east, south = x - camera.x, z - camera.z
            away_m = math.hypot(east, south) + 1e-6
            if away_m < _PUSHED_ASIDE_M:  # by the boat, which would otherwise pass through it
                x = camera.x + east / away_m * _PUSHED_ASIDE_M
                z = camera.z + south / away_m * _PUSHED_ASIDE_M
            swell = math.sin(view.looped_time_s * 1.3 + number * 2)
            tint = _NEXT if number == passed else _LATER
            yield Thing(self._race_model(errand), x, y + swell * 0.1, z, roll_deg=swell * 5, tint=tint)

    def _goats(self, kid: Kid, fold: Station, view: View) -> Iterator[Thing]:
        goat, animations = _goat()
        if view.may_show(kid.x, kid.z, goat.radius_m, _GOAT_RANGE_M):
            if kid.speed_mps:
                gait = animations[Action.RUN if kid.speed_mps > _TROT_MPS else Action.WALK]
                pose = gait.pose(kid.trotted_m / _KID_SCALE, 1)
            else:
                pose = animations[Action.WATCH_AHEAD].pose(view.looped_time_s, 1)
            yield Thing(goat, kid.x, kid.y, kid.z, kid.heading_deg, _KID_SCALE, pose)
        x, z = fold.x - 1.2, fold.z + 0.6
        if view.may_show(x, z, goat.radius_m, _GOAT_RANGE_M):
            pose = animations[Action.WATCH_AHEAD].pose(view.looped_time_s, 1)
            yield Thing(
                goat, x, self.world.height_at(x, z), z, fold.heading_deg, pose=pose, slope=self._slope(fold)
            )

    def _slope(self, station: Station) -> tuple[float, float]:
        return self.world.ground(station.x, station.z)[1:]
