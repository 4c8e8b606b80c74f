"""Solid models that stand in great numbers near the eye: trees, boulders, undergrowth, weed and coral."""

import math
from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...maths.grids import Floats
from ...modelling.shapes import Mesh
from ...world.world import Prop
from ..frustum import Frustum
from ..instances import ROOT, instances
from ..models.glider import glider_mesh
from ..models.plants import prop_mesh
from ..models.sea_life import coral_mesh, weed_mesh
from ..plant_table import FARTHEST_M, PLANTS
from ..reef import REEF_FADE_M, REEF_M, Reef
from ..scenery import Scenery
from ..undergrowth import Undergrowth
from .api import GL
from .detail import GLDetail
from .device import Device
from .frame import Frame
from .meshes import InstancedMesh
from .woods import HAND_OVER_M

_RESTOCK_M = 12.0  # the props near the eye are listed again when it has moved this far
_PROP_MIDDLE = np.array((0, 5, 0), dtype=np.float32)
_PROP_RADIUS_M = 8.0
_SEA_PLANT_RADIUS_M = 4.0
_EVERYWHERE_M = 1e6


@dataclass(frozen=True)
class Group:
    """Instanced meshes that shrink away toward `range_m`, over the last `fade_m`."""

    range_m: float
    fade_m: float
    meshes: list[InstancedMesh]
    solid: bool = True
    """Whether their backs can be culled."""
    has_crowns: bool = False


class NearProps(NamedTuple):
    key: Hashable
    rows: Floats
    centres: Floats
    kinds: NDArray[np.uint8]


class GrownPlants(NamedTuple):
    """The undergrowth round the eye, one kind after another."""

    rows: Floats
    centres: Floats
    ranges_m: Floats
    starts: NDArray[np.intp]
    """Of each kind, and for one past the last."""


class PlantPass:
    def __init__(self, device: Device, scenery: Scenery) -> None:
        self._device = device
        self._props = props = scenery.world.props
        turns = (props.x * 7.3 + props.z * 3.1) % math.tau
        delays = scenery.delays_at(props.x, props.z)
        self._rows = instances(props.x, props.y, props.z, props.scale, turns, delays, scenery.prop_tints)
        self._shown = scenery.shown_props()
        self._near: NearProps | None = None
        self._undergrowth = Undergrowth(scenery)
        self._grown: GrownPlants | None = None
        self._reef = Reef(scenery.world)
        self._meshes: dict[Hashable, InstancedMesh] = {}

    def choose(self, frame: Frame, frustum: Frustum) -> list[Group]:
        """Place the instances that may be in view."""
        if frame.mirrored:
            return []
        if frame.submerged:
            return [self._sea_plants(frame, frustum)]
        return [self._near_props(frame, frustum), *self._ground_plants(frame, frustum)]

    def lacks_undergrowth(self, frame: Frame) -> bool:
        is_wanted = not frame.submerged and frame.clearance_m <= FARTHEST_M + _RESTOCK_M
        return is_wanted and self._undergrowth.lacks_any(frame.view.camera, frame.detail.grass_m)

    def grow_undergrowth(self, frame: Frame) -> None:
        """Choose again after this."""
        grass_m = frame.detail.grass_m
        by_plant = self._undergrowth.around(frame.view.camera, grass_m, frame.can_wait)
        counts = [len(rows) for rows in by_plant]
        rows = np.concatenate(by_plant)
        ranges_m = np.array([plant.range_m(grass_m) for plant in PLANTS], dtype=np.float32).repeat(counts)
        self._grown = GrownPlants(
            rows, np.ascontiguousarray(rows[:, ROOT].T), ranges_m, np.cumsum([0, *counts])
        )

    def _ground_plants(self, frame: Frame, frustum: Frustum) -> Iterator[Group]:
        if self._grown is None or frame.clearance_m > FARTHEST_M + frustum.spare_m:
            return
        rows, centres, ranges_m, starts = self._grown
        seen, distances_m = frustum.sees(centres, 0.8)
        chosen = (seen & (distances_m < ranges_m + frustum.spare_m)).nonzero()[0]
        rows = rows.take(chosen, axis=0)
        for plant, (start, end) in zip(PLANTS, pairwise(chosen.searchsorted(starts).tolist()), strict=True):
            if end > start:
                range_m = plant.range_m(frame.detail.grass_m)
                yield Group(range_m, range_m * 0.35, self._place(rows[start:end], plant.mesh), solid=False)

    def _near_props(self, frame: Frame, frustum: Frustum) -> Group:
        detail = frame.detail
        near = self._stock(frame)
        seen, distances_m = frustum.sees(near.centres, _PROP_RADIUS_M)
        chosen = (seen & (distances_m < detail.models_m + 5 + frustum.spare_m)).nonzero()[0]
        chosen = chosen[np.lexsort((distances_m[chosen], near.kinds[chosen]))]
        rows = near.rows.take(chosen, axis=0)
        starts = near.kinds[chosen].searchsorted(np.arange(len(Prop) + 1)).tolist()
        by_kind = [rows[start:end] for start, end in pairwise(starts)]
        meshes = [
            instanced
            for kind in Prop
            for instanced in self._place(by_kind[kind], prop_mesh, kind, detail.fine)
        ]
        return Group(detail.models_m, HAND_OVER_M, meshes, has_crowns=True)

    def _stock(self, frame: Frame) -> NearProps:
        camera = frame.view.camera
        reach_m = frame.detail.models_m + _RESTOCK_M + HAND_OVER_M
        x, z = (round(value / _RESTOCK_M) * _RESTOCK_M for value in (camera.x, camera.z))
        if self._near is None or self._near.key != (x, z, reach_m):
            in_reach = (self._props.x - x) ** 2 + (self._props.z - z) ** 2 < reach_m**2
            near = np.flatnonzero(in_reach & self._shown)
            rows = self._rows[near]
            centres = np.ascontiguousarray((rows[:, ROOT] + _PROP_MIDDLE).T)
            self._near = NearProps((x, z, reach_m), rows, centres, self._props.kind[near])
        return self._near

    def _sea_plants(self, frame: Frame, frustum: Frustum) -> Group:
        meshes = []
        for mesh in (weed_mesh, coral_mesh):
            lives = [life for life in self._reef.around(frame.view.camera) if life.mesh is mesh]
            stances = [(life.x, life.y, life.z, life.scale, life.turn) for life in lives]
            x, y, z, scale, turn = np.array(stances, dtype=np.float32).reshape(-1, 5).T
            rows = instances(x, y, z, scale, turn, 0, np.array([life.tint for life in lives]).reshape(-1, 3))
            seen, distances_m = frustum.sees(rows[:, ROOT].T, _SEA_PLANT_RADIUS_M)
            meshes += self._place(rows[seen & (distances_m < REEF_M + frustum.spare_m)], mesh)
        return Group(REEF_M, REEF_FADE_M, meshes)

    def make_meshes(self, detail: GLDetail) -> Iterator[None]:
        """Of every plant on land, in short steps, so that no frame of play has to."""
        for plant in PLANTS:
            self._instanced((plant.mesh,), plant.mesh())
            yield
        for kind in Prop:
            self._instanced((prop_mesh, kind, detail.fine), prop_mesh(kind, detail.fine))
            yield

    def _instanced(self, name: Hashable, mesh: Mesh) -> InstancedMesh:
        if name not in self._meshes:
            self._meshes[name] = InstancedMesh(self._device, (3, 3, 3, 3), mesh, (4, 3, 3))
        return self._meshes[name]

    def _place(self, rows: Floats, make: Callable[..., Mesh], *arguments: Hashable) -> list[InstancedMesh]:
        """The mesh that `make` gives, placed at these rows; or none if there are no rows."""
        if not len(rows):
            return []
        name = make, *arguments
        instanced = self._meshes.get(name) or self._instanced(name, make(*arguments))
        instanced.place(rows.tobytes())
        return [instanced]

    def draw(self, frame: Frame, groups: list[Group]) -> None:
        if frame.mirrored:
            return
        program = self._device.use("model")
        for group in groups:
            if group.meshes:
                self._device.switch(GL.GL_CULL_FACE, group.solid)
                program.set("u_fade", group.range_m, 1 / group.fade_m, group.has_crowns)
            for instanced in group.meshes:
                instanced.draw()

    def draw_glider(self, frame: Frame) -> None:
        camera = frame.view.camera
        wing = glider_mesh(frame.view)
        instanced = self._instanced("glider", wing)
        instanced.reshape(wing)
        instanced.place(
            instances(np.array([camera.x]), camera.y, camera.z, scale=1, turn=0, delays=0, tint=1).tobytes()
        )
        self.draw(frame, [Group(_EVERYWHERE_M, 1, [instanced])])

    def free(self) -> None:
        while self._meshes:
            self._meshes.popitem()[1].free()
