"""The errands' things: their goals, and what a granted wish changes."""

import math
from collections.abc import Hashable, Iterator
from dataclasses import replace
from functools import cache

from ...features.errands.errand import USUAL_RANGE_M, Errand, Marker, Rule
from ...features.errands.itinerary import Station
from ...features.errands.stray import GOAT
from ...features.species_table import SPECIES_BY_ID
from ...features.wishes import wishes_of
from ...geometry.angles import direction_of, heading_deg_of
from ...modelling.palette import Palette, rgb
from ...modelling.things import Model, Shadows, Thing
from ...play.animals.sighting import Action, Member
from ...play.errand_progress import ErrandProgress
from ...play.interactions.errands import ErrandSight
from ...play.interactions.wishers import Disguise
from ...play.wishes.stray import Kid
from ..models.animals.figures import Animation, figures_of
from ..models.wishes import with_its_model
from ..scenery import Scenery
from ..view import View
from .source import ThingSource

_NEXT, _LATER = rgb("ffb62e"), rgb("f4f1e8")
_PUSHED_ASIDE_M = 4.6
_KID_SCALE = 0.65
_TROT_MPS = 4.5
_WRIGGLE_DEG, _WRIGGLE_RADIANS_PER_S = 9.0, 16.0
_NEARER_M = 0.15
_GOAT_RANGE_M = 120.0


@cache
def _model(
    marker: Marker | None, has_changed: bool, palette: Palette, shadows: Shadows = Shadows.HILLS
) -> Model | None:
    if marker is None:
        return None
    if has_changed and marker.mesh_after:
        return Model([marker.mesh_after(palette)], USUAL_RANGE_M, shadows=shadows)
    if has_changed:
        return _model(marker, False, palette, shadows)
    return Model([marker.mesh(palette)], marker.range_m, marker.fade_m, shadows) if marker.mesh else None


@cache
def _goat() -> tuple[Model, dict[Action, Animation]]:
    figure = figures_of(SPECIES_BY_ID[GOAT])[Member.ADULT]
    return Model(figure, _GOAT_RANGE_M, 30, Shadows.HILLS), figure.animations


class ErrandThings(ThingSource):
    def __init__(self, scenery: Scenery) -> None:
        """All of the meshes are made now, so that no frame has to."""
        super().__init__(scenery)
        self._starts: dict[tuple[str, bool], Model | None] = {}
        self._goals: dict[tuple[str, bool], Model | None] = {}
        """Both are by an errand's id, and whether the marker has changed."""
        for errand in wishes_of(self.world):
            kind = errand.kind
            shadows = Shadows.NONE if kind.rule is Rule.RACE else Shadows.HILLS
            for has_changed in (False, True):
                key = errand.id, has_changed
                self._starts[key] = _model(kind.start, has_changed, scenery.palette)
                self._goals[key] = _model(kind.goal, has_changed, scenery.palette, shadows)
            if kind.rule is Rule.POSTCARD and (plinth := self._starts[errand.id, True]):
                mesh = with_its_model(plinth.poses[0], self.world, errand)
                self._starts[errand.id, True] = replace(plinth, poses=[mesh])
            if kind.rule is Rule.LEAD:
                _goat()

    def still_key(self, view: View) -> Hashable:
        return tuple([(each.done, each.ready, each.passed) for _, each, _ in view.all_of(ErrandSight)])

    def still(self, view: View) -> Iterator[Thing]:
        for errand, progress, _ in view.all_of(ErrandSight):
            if start := self._starts[errand.id, progress.done]:
                yield Thing(start, *errand.start)
            yield from self._still_goals(errand, progress)

    def _still_goals(self, errand: Errand, progress: ErrandProgress) -> Iterator[Thing]:
        kind = errand.kind
        model = self._goals[errand.id, progress.ready if kind.finish_words else progress.done]
        if model is None or kind.rule is Rule.SEEK or (kind.goal and kind.goal.floats):
            return
        if kind.rule is Rule.RACE:
            for number, goal in list(enumerate(errand.goals))[progress.passed :]:
                yield Thing(model, *goal, tint=_NEXT if number == progress.passed else _LATER)
        else:
            yield Thing(model, *errand.goals[0], slope=self._slope(errand.goals[0]))

    def moving(self, view: View) -> list[Thing]:
        things: list[Thing] = []
        for errand, progress, kid in view.all_of(ErrandSight):
            if errand.kind.goal and errand.kind.goal.floats and (buoy := self._goals[errand.id, False]):
                things += self._buoys(errand, buoy, progress.passed, view)
            if kid:
                things += self._goats(kid, errand.goals[0], view)
        for disguise in view.all_of(Disguise):
            things += self._bush(disguise, view)
        return things

    def _bush(self, disguise: Disguise, view: View) -> Iterator[Thing]:
        """A little nearer the eye than the hider, because software draws whole things from far to near."""
        if bush := self._goals[disguise.errand.id, False]:
            x, y, z, heading_deg = disguise.errand.goals[disguise.round]
            east, south = direction_of(heading_deg_of(view.camera.x - x, view.camera.z - z))
            roll_deg = _WRIGGLE_DEG * disguise.wriggle * math.sin(view.looped_time_s * _WRIGGLE_RADIANS_PER_S)
            yield Thing(bush, x + east * _NEARER_M, y, z + south * _NEARER_M, heading_deg, roll_deg=roll_deg)

    def _buoys(self, errand: Errand, buoy: Model, passed: int, view: View) -> Iterator[Thing]:
        camera = view.camera
        for number, (x, y, z, _) in enumerate(errand.goals):
            if not view.may_show(x, z, _PUSHED_ASIDE_M * 2, buoy.range_m):
                continue
            east, south = x - camera.x, z - camera.z
            away_m = math.hypot(east, south) + 1e-6
            if away_m < _PUSHED_ASIDE_M:  # by the boat, which would otherwise pass through it
                x = camera.x + east / away_m * _PUSHED_ASIDE_M
                z = camera.z + south / away_m * _PUSHED_ASIDE_M
            swell = math.sin(view.looped_time_s * 1.3 + number * 2)
            tint = _NEXT if number == passed else _LATER
            yield Thing(buoy, x, y + swell * 0.1, z, roll_deg=swell * 5, tint=tint)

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
