"""LoadedWorld: one world's textures and meshes, and the order in which they are drawn."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import ExitStack
from dataclasses import dataclass
from functools import cache, partial
from itertools import product
from typing import Any, NamedTuple

from ...geometry.angles import shortest_turn
from ...maths.grids import Floats
from ...modelling.things import Thing
from ...world.world import Prop, World
from ..frustum import Frustum
from ..horizon import Horizon, low_ground
from ..models.plants import prop_mesh
from ..particles import Particles
from ..rock_face import rock_face
from ..scenery import Picture, Scenery, bake, on_the_earthworks, with_drifts_and_footpaths
from ..things.foot_shadows import ovals_under_rows
from ..things.thing_list import ThingList, ThingRows
from ..view import Camera, View
from ..weather.light import light_of
from .api import GL
from .detail import GLDetail
from .device import Device
from .frame import Frame
from .ground_marks import MarkedGround, paths_and_cliffs
from .lit_map import LitMap
from .meshes import Runs
from .ovals import OvalPass
from .plants import Group, PlantPass
from .recording import Recording
from .terrain import Batch, TerrainPass
from .textures import Texture, mipmaps_of
from .thing_pass import StillThings, ThingPass
from .water import InlandPass, Pieces, SeaPass, inland_water, sea_in_view
from .woods import Woods, WoodsPass, plant

_LEAP_M = 10.0  # after a longer move than this, the undergrowth begins at once
_MESHES_EACH_FRAME = 3  # of things
_MOST_FRAMES_LATE = 3  # undergrowth is not kept waiting longer by a head that goes on turning


class Margin(NamedTuple):
    """How far the eye may turn and move before what is in view is chosen again."""

    turn_deg: float
    move_m: float


# A driver that runs on the processor pays for every triangle, but a graphics card waits for the choosing.
_MARGIN_ON_THE_CPU = Margin(8.0, 2.5)
_MARGIN_ON_A_CARD = Margin(14.0, 4.5)


@dataclass(frozen=True)
class Prepared:
    scenery: Scenery
    maps: dict[str, list[Picture]]
    """Mipmaps, by sampler."""
    woods: Woods
    water: tuple[Pieces, Pieces]
    low_ground: Floats
    things: ThingList
    marks: tuple[MarkedGround, MarkedGround]


@cache
def _rock_mipmaps() -> list[Picture]:
    return mipmaps_of(rock_face())


def prepare_for_any_world() -> None:
    _rock_mipmaps()
    for kind, fine in product(Prop, (False, True)):
        prop_mesh(kind, fine)


def prepare(world: World) -> Prepared:
    """What needs no footpaths comes first, because another thread is still laying them."""
    water = inland_water(world)
    bare = on_the_earthworks(bake(world))
    lows = low_ground(bare.world)
    woods = plant(bare)
    # Without the last row and column, a side is a power of two.
    maps = {"u_light_map": mipmaps_of(bare.light[:-1, :-1]), "u_rock_face": _rock_mipmaps()}
    scenery = with_drifts_and_footpaths(bare)
    maps["u_colour_map"] = mipmaps_of(scenery.colour[:-1, :-1])
    maps["u_colour_map"][0] = scenery.near_colour()[:-1, :-1].copy()
    maps["u_path_map"] = [scenery.path_nearness]
    marks = paths_and_cliffs(scenery)
    return Prepared(scenery, maps, woods, water, lows, ThingList(scenery), marks)


@dataclass
class _Chosen:
    setting: tuple[object, ...]
    camera: Camera
    frustum: Frustum
    plants: list[Group]
    terrain: list[Batch]
    still_rows: ThingRows
    still_things: StillThings
    still_ovals: bytes
    woods: Runs
    inland: list[Runs]
    horizon: Horizon | None
    sea: Runs | None
    """None means all of it."""


def _moved_m(now: Camera, was: Camera) -> float:
    return math.hypot(now.x - was.x, now.y - was.y, now.z - was.z)


def _much_the_same(now: Camera, was: Camera, margin: Margin) -> bool:
    turned_deg = abs(shortest_turn(now.heading_deg - was.heading_deg))
    turned_deg += abs(now.pitch_deg - was.pitch_deg) + abs(now.roll_deg - was.roll_deg)
    return turned_deg < margin.turn_deg - 1 and _moved_m(now, was) < margin.move_m


class LoadedWorld:
    def __init__(self, device: Device, prepared: Prepared) -> None:
        self._device = device
        self._prepared = prepared
        self._margin = _MARGIN_ON_THE_CPU if device.on_cpu else _MARGIN_ON_A_CARD
        self.scenery = prepared.scenery
        self.world = prepared.scenery.world
        self.particles = Particles(self.world)
        self.maps: dict[str, Texture] = {}
        self._chosen: dict[bool, _Chosen] = {}
        self._moving: tuple[View | None, list[Thing]] = None, []
        self._recordings: dict[tuple[str, bool], Recording] = defaultdict(partial(Recording, device))
        self._undergrowth_is_late_by = 0
        self._is_busy = self._was_busy = False
        self._owned = ExitStack()

    def upload(self, detail: GLDetail) -> Iterator[None]:
        device = self._device
        scenery = self.scenery
        self._map_size = len(scenery.colour) - 1
        for sampler, levels in self._prepared.maps.items():
            self.maps[sampler] = Texture(
                device, (len(levels[0]),) * 2, levels, repeat=sampler == "u_rock_face"
            )
            self._owned.callback(self.maps[sampler].free)
            yield
        self.woods = WoodsPass(device, self._prepared.woods)
        self.inland = InlandPass(device, scenery, self._prepared.water)
        self.plants = PlantPass(device, scenery)
        self.things = ThingPass(device, self.world, self._prepared.things)
        self.ovals = OvalPass(device)
        self._owned.callback(self.ovals.free)
        self.lit_map = LitMap(device, self._map_size, scenery.palette.rock)
        self.maps["u_lit_map"] = self.lit_map.texture
        self.terrain = TerrainPass(device, scenery, self._prepared.marks, self.lit_map.texture)
        for part in (self.lit_map, self.terrain, self.woods, self.inland, self.plants, self.things):
            self._owned.callback(part.free)
        yield
        yield from self.plants.make_meshes(detail)

    def begin_frame(self, view: View, detail: GLDetail, size: tuple[int, int], can_wait: bool) -> Frame:
        """With what it needs to know about where its eye is."""
        self.things.allowance.meshes = _MESHES_EACH_FRAME if can_wait else math.inf
        self._was_busy = self._is_busy
        self._is_busy = False
        camera = view.camera
        world = self.world
        is_inside = 0 <= camera.x <= world.extent_m and 0 <= camera.z <= world.extent_m
        ground_m = world.height_at(camera.x, camera.z) if is_inside else 0.0
        clearance_m = max(camera.y - max(ground_m, 0), 0)
        submerged = camera.y < world.water_at(camera.x, camera.z)
        light = light_of(view).over(self.scenery.palette)
        if submerged:
            light = light.under_water(self.scenery.palette)
        mirror_m = self._level_that_reflects(camera) if detail.mirror else 0.0
        return Frame(view, light, detail, size, clearance_m, submerged, mirror_m, can_wait=can_wait)

    def _level_that_reflects(self, camera: Camera) -> float:
        level_m = 0.0
        for lake in self.world.lakes:
            away_m = math.hypot(lake.x - camera.x, lake.z - camera.z)
            if camera.y > lake.level_m and away_m < math.sqrt(lake.area_m2) + 120:
                level_m = lake.level_m
        return level_m

    def uniforms(self, frame: Frame) -> bytes:
        cell_m = self.world.extent_m / self._map_size
        return frame.uniforms(self._map_size, cell_m, self.particles.nearest_fire(frame.view, frame.light))

    def land_passes(self, frame: Frame) -> dict[str, Callable[[], None]]:
        """The ground comes first, because it hides the most."""
        chosen = self._choose(frame)
        if self._moving[0] is not frame.view:
            self._moving = frame.view, self._prepared.things.moving(frame.view)
        moving_things = self.things.choose_moving(frame, self._moving[1], chosen.frustum, chosen.horizon)
        ovals = b"" if frame.mirrored or frame.submerged else chosen.still_ovals + moving_things.ovals
        if frame.can_wait:
            self.things.get_ready()
        passes: dict[str, Callable[[], None]] = {
            "ground": self.recorded("ground", self.terrain.draw, frame, chosen.terrain),
            "ovals": partial(self.ovals.draw, frame, ovals),
            "plants": self.recorded("plants", self.plants.draw, frame, chosen.plants),
            "things": partial(self.things.draw, frame, chosen.still_things, moving_things.batches),
            "woods": self.recorded("woods", self.woods.draw, frame, chosen.woods),
        }
        if frame.view.glider > 0 and not frame.mirrored:
            passes["glider"] = partial(self.plants.draw_glider, frame)
        return passes

    def recorded(
        self, name: str, draw: Callable[[Frame, Any], None], frame: Frame, chosen: object
    ) -> Callable[[], None]:
        """A pass whose calls are made again as they were, for as long as `chosen` is the same."""
        return partial(self._recordings[name, frame.mirrored].play, draw, frame, chosen)

    def water_passes(self, frame: Frame, sea: SeaPass) -> dict[str, Callable[[], None]]:
        """After `land_passes`, which chooses."""
        chosen = self._chosen[False]

        def draw_sea(frame: Frame, chosen: _Chosen) -> None:
            sea.draw(frame, self.scenery.palette.deep, self.world, chosen.sea)

        return {
            "sea": self.recorded("sea", draw_sea, frame, chosen),
            "inland water": self.recorded("inland water", self.inland.draw, frame, chosen.inland),
        }

    def _choose(self, frame: Frame) -> _Chosen:
        """What is in view. Culling takes in a margin, so that its answer lasts for several frames."""
        camera = frame.view.camera
        setting = (
            self.terrain.windows(frame),
            frame.detail,
            frame.size,
            frame.submerged,
            frame.mirror_m,
            camera.fov_deg // 1,
        )
        still_rows = self._prepared.things.still(frame.view)
        last = self._chosen.get(frame.mirrored)
        is_unchanged = last and last.setting == setting and last.still_rows is still_rows
        if last and is_unchanged and _much_the_same(camera, last.camera, self._margin):
            self._catch_up(frame, last)
            return last
        self._take_time_for_slow_work()
        has_come_by_steps = last is not None and _moved_m(camera, last.camera) < _LEAP_M
        if self._is_undergrowth_due(frame, is_busy=has_come_by_steps):
            self.plants.grow_undergrowth(frame)
        other = self._chosen.get(not frame.mirrored)
        if other and other.setting[:2] != setting[:2]:
            del self._chosen[not frame.mirrored]  # its blocks are about to move
        frustum = frame.frustum(*self._margin)
        horizon = (
            None
            if frame.mirrored
            else Horizon(self._prepared.low_ground, self.world.extent_m, frustum.eye, frustum.spare_m)
        )
        chosen = _Chosen(
            setting,
            camera,
            frustum,
            self.plants.choose(frame, frustum),
            self.terrain.choose(frame, frustum, horizon),
            still_rows,
            self.things.choose_still(frame, still_rows, frustum, horizon),
            b"" if frame.mirrored else ovals_under_rows(self.world, still_rows, camera),
            self.woods.choose(frame, frustum, horizon),
            self.inland.choose(frame, frustum, horizon) if horizon else [],
            horizon,
            sea_in_view(horizon) if horizon and not frame.submerged else None,
        )
        self._chosen[frame.mirrored] = chosen
        return chosen

    def _catch_up(self, frame: Frame, chosen: _Chosen) -> None:
        """In a frame that need not choose, do what was left for later."""
        if self._is_undergrowth_due(frame, is_busy=False):
            self._take_time_for_slow_work()
            self.plants.grow_undergrowth(frame)
            chosen.plants = self.plants.choose(frame, chosen.frustum)
        if not chosen.still_things.is_whole:
            chosen.still_things = self.things.choose_still(
                frame, chosen.still_rows, chosen.frustum, chosen.horizon
            )

    def _is_undergrowth_due(self, frame: Frame, is_busy: bool) -> bool:
        if frame.mirrored or not self.plants.lacks_undergrowth(frame):
            return False
        is_put_off = frame.can_wait and is_busy and self._undergrowth_is_late_by < _MOST_FRAMES_LATE
        self._undergrowth_is_late_by = self._undergrowth_is_late_by + 1 if is_put_off else 0
        return not is_put_off

    def _take_time_for_slow_work(self) -> None:
        """No mesh is made in this frame, unless the one before was as busy."""
        self._is_busy = True
        if self.things.allowance.meshes < math.inf:
            self.things.allowance.meshes = 1 if self._was_busy else 0

    def draw_reflection(self, frame: Frame) -> None:
        mirrored = frame._replace(mirrored=True)
        self._device.set_frame(self.uniforms(mirrored))
        GL.glFrontFace(GL.GL_CW)
        for draw in self.land_passes(mirrored).values():
            draw()
        GL.glFrontFace(GL.GL_CCW)

    def free(self) -> None:
        self._owned.close()
