"""The waysides, the handles at landmarks, and the shows of whichever are near."""

import math
from collections.abc import Iterator
from functools import cache

from ...features.features import features_of
from ...features.sites import Site, landmark_sites
from ...features.waysides.kinds import KINDS
from ...geometry.easing import smooth
from ...modelling.palette import palette_of
from ...modelling.shapes import skyward
from ...modelling.trinkets import TRINKETS
from ...play.pastimes.pastimes import Pastime, pastimes_of
from ...play.pastimes.rides import Sliding
from ...world.world import World
from ..models import fittings
from ..models.waysides import BUILDERS
from ..scenery import Scenery
from ..view import View
from .landmark_shows import LANDMARK_SHOWS
from .stage import ShowStage, circling
from .thing import Model, Shadows, Thing, ThingSource
from .wayside_shows import WAYSIDE_SHOWS

_WAYSIDE_RANGE_M = 130.0
_SHOW_RANGE_M = 70.0
_LANDMARK_SHOW_RANGE_M = 160.0
_SEEN_FROM_AFAR = ("lighthouse", "windmill", "waterfall")
_HANDLE_RANGE_M = 50.0
_SKYWARD = 0.55  # so that a side with its back to the sun is not gloomy
_LEVEL = ("rope-slide", "swing", "chimes", "cairn", "snowman", "stone-owl", "scarecrow")
"""These stand level, where the others lie along the slope."""


@cache
def _models(climate: str) -> dict[str, Model]:
    palette = palette_of(climate)
    models = {
        name: Model([skyward(pose, _SKYWARD) for pose in build()], shadows=Shadows.HILLS)
        for name, build in TRINKETS.items()
    }
    models["cord"] = Model(models["cord"].poses, _WAYSIDE_RANGE_M, 1, Shadows.HILLS)
    models["sails"] = Model([fittings.sails()], shadows=Shadows.HILLS)
    models["hand"] = Model([fittings.open_hand(palette)], shadows=Shadows.HILLS)
    for kind, builder in BUILDERS.items():
        models[kind] = Model([skyward(builder(palette), _SKYWARD)], _WAYSIDE_RANGE_M, 25, Shadows.HILLS)
    return models


class PlaceThings(ThingSource):
    def __init__(self, scenery: Scenery) -> None:
        super().__init__(scenery)
        self._models = _models(self.world.climate)
        self._waysides = features_of(self.world).waysides
        self._afloat = [site for site in self._waysides if KINDS[site.kind].floats]
        self._handles = [pastime for pastime in pastimes_of(self.world) if pastime.use.has_handle]
        self._shows = [
            (site, WAYSIDE_SHOWS[site.kind], _WAYSIDE_RANGE_M + 30 if site.far_end else _SHOW_RANGE_M)
            for site in self._waysides
            if site.kind in WAYSIDE_SHOWS
        ]
        self._shows += [
            (
                site,
                LANDMARK_SHOWS[site.kind],
                math.inf if site.kind in _SEEN_FROM_AFAR else _LANDMARK_SHOW_RANGE_M,
            )
            for site in landmark_sites(self.world)
        ]

    @staticmethod
    def make_models(world: World) -> None:
        _models(world.climate)

    def _stage(self, site: Site, view: View) -> ShowStage:
        return ShowStage(self.world, self.scenery.palette, self._models, site, view)

    def still(self, view: View) -> Iterator[Thing]:
        for site in self._waysides:
            stage = self._stage(site, view)
            if not KINDS[site.kind].floats:
                slope = (0.0, 0.0) if site.kind in _LEVEL else self.world.ground(site.x, site.z)[1:]
                yield stage.put(site.kind, site.at(0), slope=slope)
            if site.far_end:
                ride = Sliding(self.world, site)
                yield stage.put(site.kind, site.far_end)
                yield from stage.cord(ride.top, ride.bottom)

    def moving(self, view: View) -> Iterator[Thing]:
        eye = view.camera.x, view.camera.z
        for site, show, range_m in self._shows:
            if math.dist(eye, (site.x, site.z)) < range_m:
                yield from show(self._stage(site, view))
        for site in self._afloat:
            if math.dist(eye, (site.x, site.z)) < _WAYSIDE_RANGE_M:
                yield self._bobbing(self._stage(site, view))
        for pastime in self._handles:
            if math.dist(eye, pastime.spot[::2]) < _HANDLE_RANGE_M:
                yield from self._handle(self._stage(pastime.site, view), pastime)

    def _bobbing(self, stage: ShowStage) -> Thing:
        swell = math.sin(stage.time_s * 1.3 + stage.site.x)
        rung_s = stage.age_s("bell")
        roll_deg = swell * 3 + 18 * math.exp(-rung_s) * math.sin(rung_s * 6)
        return stage.put(stage.site.kind, stage.site.at(0, 0, swell * 0.06), roll_deg=roll_deg)

    def _handle(self, stage: ShowStage, pastime: Pastime) -> Iterator[Thing]:
        yield stage.put("post", pastime.spot)
        hub = circling(pastime.spot, 0.13, math.radians(stage.site.heading_deg + 180), 1.1)
        yield stage.put("wheel", hub, roll_deg=360 * smooth(stage.age_s(pastime.use.name) / 1.5))
