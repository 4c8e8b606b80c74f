"""The landmarks, the waysides and the wonder, and the parts that move at whichever are near."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache, partial

from ...features.features import features_of
from ...geometry.near_list import NearList
from ...kinds.landmarks.beacon import beacon_mesh
from ...kinds.landmarks.handles import animate_handle
from ...kinds.landmarks.kind import LandmarkKind, Monument
from ...kinds.landmarks.stairs import stair_mesh
from ...kinds.landmarks.table import monuments_of
from ...kinds.stage import Animate, SiteStage
from ...kinds.waysides.kind import Wayside, WaysideKind
from ...kinds.wonders.kind import Wonder, WonderKind
from ...modelling.palette import Palette, palette_of
from ...modelling.shapes import join, skyward
from ...modelling.things import Model, Shadows, Thing
from ...modelling.trinkets import SKYWARD
from ...play.site_uses import sites_of
from ...world.world import World
from ..scenery import Scenery
from ..view import View
from .source import ThingSource

_WAYSIDE_RANGE_M = 130.0
_WAYSIDE_FADE_M = 25.0
_HANDLE_RANGE_M = 50.0
_LONGEST_ANIMATION_S = 60.0  # after a use
_NEXT_FRAME_S = 0.3
_SMALL_REACH_M = 5.0  # of a handle, or of something that bobs


@cache
def monument_model(kind: LandmarkKind, palette: Palette) -> Model:
    """A stair is one mesh with its tower, so that the software renderer sorts the two together."""
    mesh = skyward(join(beacon_mesh(palette), kind.mesh(palette)), SKYWARD)
    if kind.stair:
        mesh = join(mesh, stair_mesh(palette, kind.stair))
    return Model([mesh], shadows=Shadows.HILLS)


@cache
def wayside_model(kind: WaysideKind, palette: Palette) -> Model:
    return Model([skyward(kind.mesh(palette), SKYWARD)], _WAYSIDE_RANGE_M, _WAYSIDE_FADE_M, Shadows.HILLS)


@cache
def wonder_model(kind: WonderKind, palette: Palette) -> Model:
    return Model([skyward(kind.mesh(palette), SKYWARD)], shadows=Shadows.HILLS)


@dataclass
class Animated:
    x: float
    z: float
    range_m: float
    reach_m: float
    """None of its things goes farther than this from (x, z)."""
    stage: SiteStage
    animate: Animate
    key: str = ""
    """It is hidden while this is withheld."""
    things: list[Thing] = field(default_factory=list)
    """As they were at `shown_at`."""
    shown_at: tuple[float, object] = (0.0, None)
    """The time; and the counts of uses, if none was recent."""
    is_at_rest: bool = False

    def things_in(self, view: View, settled_counts: object) -> list[Thing]:
        """What has stayed the same over time, with nothing used for a while, stays so until something is."""
        then_s, counts_then = self.shown_at
        is_undisturbed = settled_counts is not None and settled_counts == counts_then
        if is_undisturbed and self.is_at_rest:
            return self.things
        self.stage.time_s = view.looped_time_s
        self.stage.uses = view.uses
        things = list(self.animate(self.stage))
        self.is_at_rest = (
            is_undisturbed and 0 < view.time_s - then_s < _NEXT_FRAME_S and things == self.things
        )
        self.things = things
        self.shown_at = view.time_s, settled_counts
        return things


class SiteThings(ThingSource):
    def __init__(self, scenery: Scenery) -> None:
        super().__init__(scenery)
        world = self.world
        features = features_of(world)
        palette = scenery.palette
        self._still = [
            Thing(
                monument_model(site.kind, palette), *site.at(0), site.heading_deg, tint=palette.broadleaf[0]
            )
            for site in monuments_of(world)
        ]
        for wayside in (*features.waysides, *features.trimmings):
            if not wayside.kind.floats:
                self._still += self._standing(wayside)
        if wonder := features.wonder:
            self._still.append(Thing(wonder_model(wonder.kind, palette), *wonder.at(0), wonder.heading_deg))
        self._animated = [each for site in sites_of(world) for each in self._animations_of(site)]
        self._near = NearList(self._animated, lambda each: (each.x, each.z, each.range_m))
        for each in self._animated:  # so that no frame has to make these meshes
            for thing in each.animate(each.stage):
                _ = thing.model.radius_m

    @staticmethod
    def make_models(world: World) -> None:
        palette = palette_of(world.climate)
        for monument in monuments_of(world):
            monument_model(monument.kind, palette)

    def _animations_of(self, site: Monument | Wayside | Wonder) -> Iterator[Animated]:
        stage = SiteStage(self.world, site)
        kind = site.kind
        if kind.animate:
            yield Animated(
                site.x, site.z, kind.animated_within_m, kind.animation_reach_m, stage, kind.animate, site.id
            )
        if isinstance(kind, WaysideKind) and kind.floats:
            yield Animated(site.x, site.z, _WAYSIDE_RANGE_M, _SMALL_REACH_M, stage, partial(_bob, kind=kind))
        for use in kind.uses:
            if use.has_handle:
                x, _, z = spot = use.spot(self.world, site)
                animate = partial(animate_handle, use=use, spot=spot)
                yield Animated(x, z, _HANDLE_RANGE_M, _SMALL_REACH_M, stage, animate, site.key_of(use.name))

    def still(self, view: View) -> list[Thing]:
        return self._still

    def _standing(self, site: Wayside) -> Iterator[Thing]:
        kind = site.kind
        model = wayside_model(kind, self.scenery.palette)
        slope = (0.0, 0.0) if kind.stands_level else self.world.ground(site.x, site.z)[1:]
        yield Thing(model, site.x, site.y, site.z, site.heading_deg, slope=slope)
        if site.far_end:
            yield Thing(model, *site.far_end, site.heading_deg)
        if kind.fittings:
            yield from kind.fittings(SiteStage(self.world, site))

    def moving(self, view: View) -> list[Thing]:
        camera = view.camera
        uses = view.uses
        has_settled = (
            uses.riding is None and min(uses.ages_s.values(), default=math.inf) > _LONGEST_ANIMATION_S
        )
        things: list[Thing] = []
        for each in self._near.around(camera.x, camera.z):
            if each.key not in uses.withheld and view.may_show(each.x, each.z, each.reach_m, each.range_m):
                things += each.things_in(view, uses.counts if has_settled else None)
        return things


def _bob(stage: SiteStage, kind: WaysideKind) -> Iterator[Thing]:
    """Using something that floats sets it rocking."""
    swell = math.sin(stage.time_s * 1.3 + stage.site.x)
    roll_deg = swell * 3
    for use in kind.uses:
        since_s = stage.age_s(use.name)
        roll_deg += 18 * math.exp(-since_s) * math.sin(since_s * 6)
    yield stage.put(wayside_model(kind, stage.palette), stage.site.at(0, 0, swell * 0.06), roll_deg=roll_deg)
