"""LoadedWorld: one world's textures and meshes, and the order in which they are drawn."""

import math
from collections.abc import Callable, Iterator
from contextlib import ExitStack
from dataclasses import dataclass, replace
from functools import cache, partial
from itertools import product

from ...geometry.angles import shortest_turn
from ...maths.grids import Floats
from ...world.world import Prop, World
from ..horizon import Horizon, low_ground
from ..models.plants import prop_mesh
from ..particles import Particles
from ..rock_face import rock_face
from ..scenery import Picture, Scenery, bake, with_drifts_and_footpaths
from ..things.thing_list import ThingList, ThingRows
from ..view import Camera
from .api import GL
from .device import Device
from .frame import Frame
from .ground_marks import MarkedGround, paths_and_cliffs
from .lit_map import LitMap
from .meshes import Runs
from .plants import Group, PlantPass
from .terrain import Batch, TerrainPass
from .textures import Texture, mipmaps_of
from .thing_pass import ThingBatch, ThingPass
from .water import InlandPass, Pieces, inland_water, sea_in_view
from .woods import Woods, WoodsPass, plant

_SPARE_DEG = 8.0
_SPARE_M = 2.5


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
    lows = low_ground(world)
    bare = bake(world)
    woods = plant(bare)
    # Without the last row and column, a side is a power of two.
    maps = {"u_light_map": mipmaps_of(bare.light[:-1, :-1]), "u_rock_face": _rock_mipmaps()}
    scenery = with_drifts_and_footpaths(bare)
    maps["u_colour_map"] = mipmaps_of(scenery.colour[:-1, :-1])
    maps["u_path_map"] = [scenery.path_nearness]
    marks = paths_and_cliffs(scenery)
    return Prepared(scenery, maps, woods, water, lows, ThingList(scenery), marks)


@dataclass(frozen=True)
class _Chosen:
    setting: tuple[object, ...]
    camera: Camera
    plants: list[Group]
    terrain: list[Batch]
    still_rows: ThingRows
    still_things: list[ThingBatch]
    woods: Runs
    inland: list[Runs]
    horizon: Horizon | None
    sea: Runs | None


def _much_the_same(now: Camera, was: Camera) -> bool:
    turned_deg = abs(shortest_turn(now.heading_deg - was.heading_deg))
    turned_deg += abs(now.pitch_deg - was.pitch_deg) + abs(now.roll_deg - was.roll_deg)
    return turned_deg < _SPARE_DEG - 1 and math.dist((now.x, now.y, now.z), (was.x, was.y, was.z)) < _SPARE_M


class LoadedWorld:
    def __init__(self, device: Device, prepared: Prepared) -> None:
        self._device = device
        self._prepared = prepared
        self.scenery = prepared.scenery
        self.world = prepared.scenery.world
        self.particles = Particles(self.world)
        self.maps: dict[str, Texture] = {}
        self._chosen: dict[bool, _Chosen] = {}
        self._owned = ExitStack()

    def upload(self) -> Iterator[None]:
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
        self.things = ThingPass(device)
        self.lit_map = LitMap(device, self._map_size, scenery.palette.rock)
        self.maps["u_lit_map"] = self.lit_map.texture
        self.terrain = TerrainPass(device, scenery, self._prepared.marks, self.lit_map.texture)
        for part in (self.lit_map, self.terrain, self.woods, self.inland, self.plants, self.things):
            self._owned.callback(part.free)
        yield

    def locate(self, frame: Frame) -> Frame:
        """The frame, with what it needs to know about where its eye is."""
        camera = frame.view.camera
        world = self.world
        inside = 0 <= min(camera.x, camera.z) <= max(camera.x, camera.z) <= world.extent_m
        ground_m = world.height_at(camera.x, camera.z) if inside else 0.0
        water_m = world.water_at(camera.x, camera.z)
        mirror_m = 0.0
        for lake in world.lakes:
            if (
                camera.y > lake.level_m
                and math.hypot(lake.x - camera.x, lake.z - camera.z) < math.sqrt(lake.area_m2) + 120
            ):
                mirror_m = lake.level_m
        light = frame.light.over(self.scenery.palette)
        frame = replace(
            frame, light=light, clearance_m=max(camera.y - max(ground_m, 0), 0), mirror_m=mirror_m
        )
        if camera.y >= water_m:
            return frame
        return replace(frame, submerged=True, light=frame.light.under_water(self.scenery.palette))

    def uniforms(self, frame: Frame) -> list[float]:
        cell_m = self.world.extent_m / self._map_size
        return frame.uniforms(self._map_size, cell_m, self.particles.nearest_fire(frame.view, frame.light))

    def land_passes(self, frame: Frame) -> dict[str, Callable[[], None]]:
        """The ground comes first, because it hides the most."""
        chosen = self._choose(frame)
        moving_rows = self._prepared.things.moving(frame.view)
        moving_things = self.things.choose(frame, moving_rows, frame.frustum(), chosen.horizon)
        return {
            "ground": partial(self.terrain.draw, frame, chosen.terrain),
            "plants": partial(self.plants.draw, frame, chosen.plants),
            "things": partial(self.things.draw, frame, chosen.still_things + moving_things),
            "woods": partial(self.woods.draw, frame, chosen.woods),
        }

    @property
    def sea_in_view(self) -> Runs | None:
        """None means all of it."""
        return self._chosen[False].sea

    def draw_inland_water(self, frame: Frame) -> None:
        self.inland.draw(frame, self._chosen[False].inland)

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
        if last and is_unchanged and _much_the_same(camera, last.camera):
            return last
        other = self._chosen.get(not frame.mirrored)
        if other and other.setting[:2] != setting[:2]:
            del self._chosen[not frame.mirrored]  # its blocks are about to move
        frustum = frame.frustum(_SPARE_DEG, _SPARE_M)
        horizon = (
            None
            if frame.mirrored
            else Horizon(self._prepared.low_ground, self.world.extent_m, frustum.eye, _SPARE_M)
        )
        chosen = _Chosen(
            setting,
            camera,
            self.plants.choose(frame, frustum),
            self.terrain.choose(frame, frustum, horizon),
            still_rows,
            self.things.choose(frame, still_rows, frustum, horizon),
            self.woods.choose(frame, frustum, horizon),
            self.inland.choose(frame, frustum, horizon) if horizon else [],
            horizon,
            sea_in_view(horizon) if horizon and not frame.submerged else None,
        )
        self._chosen[frame.mirrored] = chosen
        return chosen

    def draw_reflection(self, frame: Frame) -> None:
        mirrored = replace(frame, mirrored=True)
        self._device.set_frame(self.uniforms(mirrored))
        GL.glFrontFace(GL.GL_CW)
        for draw in self.land_passes(mirrored).values():
            draw()
        GL.glFrontFace(GL.GL_CCW)

    def free(self) -> None:
        self._owned.close()
