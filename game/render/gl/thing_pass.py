"""Draw the list of things: one call for each model and pose in view."""

import math
import struct
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...modelling.shapes import Y
from ...modelling.things import Model, Thing
from ...world.world import World
from ..frustum import Frustum
from ..horizon import Horizon
from ..things.foot_shadows import SHADOW_RANGE_M, oval_under
from ..things.thing_list import RADIUS_M, RANGE_M, ROOT, SCALE, ThingList, ThingRows, pose_of
from .api import GL
from .device import Device
from .frame import Frame
from .pose_meshes import Allowance, PoseMesh, PoseMeshes

_LEAST_RADIUS_PX = 0.5
_READY_WITHIN_M = 60.0  # a still thing this near gets its mesh before the eye turns to it
_ROW = struct.Struct(f"{RADIUS_M}f")


class ThingBatch(NamedTuple):
    mesh: PoseMesh
    rows: bytes
    triangles: int


class ChosenThings(NamedTuple):
    batches: list[ThingBatch]
    is_whole: bool
    """False if some that are in view have no mesh yet."""
    ovals: bytes = b""
    """The shadows at the feet of moving things."""


@dataclass
class _LastFrame:
    things: set[Thing]
    resting: list[Thing]
    """Those that were the same in the frame before it too."""
    frustum: Frustum | None
    chosen: ChosenThings
    """Of those that were resting."""


class ThingPass:
    def __init__(self, device: Device, world: World, things: ThingList) -> None:
        self._device = device
        self._world = world
        self._things = things
        self.allowance = Allowance()
        # Kept apart, so that a recording of the still things finds its rows as it left them.
        self._still_meshes = PoseMeshes(device, self.allowance)
        self._moving_meshes = PoseMeshes(device, self.allowance)
        self._last = [_LastFrame(set(), [], None, ChosenThings([], True)) for is_mirrored in (False, True)]
        self._out_of_view: list[tuple[Model, int]] = []
        """The near ones that have no mesh yet."""

    def choose_still(
        self, frame: Frame, things: ThingRows, frustum: Frustum, horizon: Horizon | None
    ) -> ChosenThings:
        rows = things.rows
        centres, radii_m = rows[:, ROOT].T, rows[:, RADIUS_M]
        seen, distances_m = frustum.sees(centres, radii_m)
        near = (distances_m < _READY_WITHIN_M).nonzero()[0].tolist()
        self._out_of_view = [
            things.poses[each] for each in near if not self._still_meshes.has(*things.poses[each])
        ]
        nearest_m = np.maximum(distances_m - frustum.spare_m, 0)
        seen &= nearest_m < np.minimum(rows[:, RANGE_M], radii_m / (frame.pixel_m * _LEAST_RADIUS_PX))
        chosen = seen.nonzero()[0]
        if horizon is not None and len(chosen):
            centres, radii_m = centres[:, chosen], radii_m[chosen]
            chosen = chosen[horizon.shows(centres, centres[Y] + radii_m, radii_m)]
        rows = rows.take(chosen, axis=0)
        gaps_m = np.maximum(nearest_m[chosen] - rows[:, RADIUS_M], 0) / np.maximum(
            rows[:, SCALE], math.ulp(1)
        )
        attributes = rows[:, :RADIUS_M].tobytes()

        batches = _Batches(frame.pixel_m)
        is_whole = True
        for order, (number, gap_m) in enumerate(zip(chosen.tolist(), gaps_m.tolist(), strict=True)):
            if mesh := self._still_meshes.get(*things.poses[number]):
                batches.add(mesh, attributes[order * _ROW.size : (order + 1) * _ROW.size], gap_m)
            else:
                is_whole = False
        return ChosenThings(batches.finished(), is_whole)

    def choose_moving(
        self, frame: Frame, things: list[Thing], frustum: Frustum, horizon: Horizon | None
    ) -> ChosenThings:
        """`frustum` is the still things'. What is just as in the last frame is not worked out again."""
        last = self._last[frame.mirrored]
        resting = [thing for thing in things if thing in last.things]
        moved = [thing for thing in things if thing not in last.things]
        if resting != last.resting or frustum is not last.frustum or not last.chosen.is_whole:
            last.resting = resting
            last.frustum = frustum
            last.chosen = self._choose_one_by_one(frame, resting, frustum, horizon)
        last.things = set(things)
        batches, is_whole, ovals = self._choose_one_by_one(frame, moved, frame.frustum(), horizon)
        return ChosenThings(last.chosen.batches + batches, is_whole, last.chosen.ovals + ovals)

    def _choose_one_by_one(
        self, frame: Frame, things: list[Thing], frustum: Frustum, horizon: Horizon | None
    ) -> ChosenThings:
        """For a few, plain Python is quicker than numpy."""
        pixel_m = frame.pixel_m
        batches = _Batches(pixel_m)
        is_whole = True
        ovals = b""
        for thing in things:
            model, x, y, z, _, scale = thing[:6]
            radius_m = model.radius_m * scale
            distance_m = frustum.distance_if_seen(x, y, z, radius_m) - frustum.spare_m
            if distance_m >= model.range_m or distance_m * pixel_m * _LEAST_RADIUS_PX >= radius_m:
                continue
            if horizon and not horizon.shows_one(x, y + radius_m, z, radius_m):
                continue
            pose = pose_of(thing)
            mesh = self._moving_meshes.get(model, pose)
            is_whole &= mesh is not None and mesh.pose == pose
            if mesh:
                blend = thing.pose - pose if mesh.pose == pose else 0.0
                gap_m = (distance_m - radius_m) / scale if distance_m > radius_m else 0.0
                batches.add(mesh, _ROW.pack(*self._things.attributes_of(thing, blend)), gap_m)
                if distance_m < SHADOW_RANGE_M:
                    ovals += oval_under(self._world, thing, distance_m)
        return ChosenThings(batches.finished(), is_whole, ovals)

    def get_ready(self) -> None:
        """Spend what is left of the frame's allowance on things that a turn of the head would show."""
        while self._out_of_view and self.allowance.meshes >= 1:
            self._still_meshes.get(*self._out_of_view.pop())

    def draw(self, frame: Frame, batches: list[ThingBatch]) -> None:
        program = self._device.use("model", "THING", *frame.mirror_switches)
        self._device.switch(GL.GL_CULL_FACE, True)
        for mesh, rows, triangles in batches:
            mesh.place(rows)
            program.set("u_fade", mesh.model.range_m, 1 / mesh.model.fade_m)
            mesh.draw(triangles)

    def free(self) -> None:
        self._still_meshes.free()
        self._moving_meshes.free()


class _Batches:
    """Gathers the rows of the things that share a mesh."""

    def __init__(self, pixel_m: float) -> None:
        self._pixel_m = pixel_m
        self._rows: dict[PoseMesh, bytes] = {}
        self._least_gaps_m: dict[PoseMesh, float] = {}

    def add(self, mesh: PoseMesh, row: bytes, gap_m: float) -> None:
        """`gap_m` is from the eye to the thing's near side, in the metres of its model."""
        if mesh not in self._rows:
            self._rows[mesh] = row
            self._least_gaps_m[mesh] = gap_m
            return
        self._rows[mesh] += row
        if gap_m < self._least_gaps_m[mesh]:
            self._least_gaps_m[mesh] = gap_m

    def finished(self) -> list[ThingBatch]:
        return [
            ThingBatch(mesh, rows, mesh.triangles_for(self._least_gaps_m[mesh] * self._pixel_m))
            for mesh, rows in self._rows.items()
        ]
