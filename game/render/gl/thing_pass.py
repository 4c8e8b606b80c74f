"""Draw the list of things: one call for all the still ones, and one for each model and pose that moves."""

import math
import struct
from collections.abc import Iterable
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
from .meshes import Stretches
from .pose_meshes import MeshAllowance, PoseMesh, PoseMeshes
from .poses import SortedPose
from .static_batch import StaticBatch, StillThing

_LEAST_RADIUS_PX = 0.5
_READY_WITHIN_M = 60.0  # a still thing this near gets its SortedPose before the eye turns to it
_STILL_POSE_MESHES = 0.5  # of the frame's allowance, since it needs no buffers of its own
_ROW = struct.Struct(f"{RADIUS_M}f")


ThingBatch = tuple[PoseMesh, bytes, int]
"""A mesh, its rows, and how many of its triangles to draw."""


class StillThings(NamedTuple):
    stretches: Stretches
    is_whole: bool
    """False if some that are in view have no SortedPose yet."""


class MovingThings(NamedTuple):
    batches: list[ThingBatch]
    ovals: bytes
    """The shadows at their feet."""


class _Placed(NamedTuple):
    """A thing that is in view, ready for its batch."""

    mesh: PoseMesh
    row: bytes
    gap_m: float
    """From the eye to the thing's near side, in the metres of its model."""
    oval: bytes


class ThingPass:
    def __init__(self, device: Device, world: World, things: ThingList) -> None:
        self._device = device
        self._world = world
        self._things = things
        self.allowance = MeshAllowance()
        self._still_poses: dict[tuple[Model, int], SortedPose] = {}
        self._static_batches = {is_mirrored: StaticBatch(device) for is_mirrored in (False, True)}
        self._moving_meshes = PoseMeshes(device, self.allowance)
        self._last: dict[bool, tuple[Frustum, dict[Thing, _Placed | None]]] = {}
        """What was found for each moving thing in the last frame, by whether that was mirrored."""
        self._out_of_view: list[tuple[Model, int]] = []
        """The near ones that have no SortedPose yet."""

    def choose_still(
        self, frame: Frame, things: ThingRows, frustum: Frustum, horizon: Horizon | None
    ) -> StillThings:
        rows = things.rows
        centres, radii_m = rows[:, ROOT].T, rows[:, RADIUS_M]
        seen, distances_m = frustum.sees(centres, radii_m)
        near = (distances_m < _READY_WITHIN_M).nonzero()[0].tolist()
        self._out_of_view = [
            things.poses[each] for each in near if things.poses[each] not in self._still_poses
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

        placed, triangles = [], []
        pixels_m = (gaps_m * frame.pixel_m).tolist()
        for order, number in enumerate(chosen.tolist()):
            key = things.poses[number]
            if pose := self._still_poses.get(key) or self._make_still_pose(key):
                placed.append(StillThing(pose, attributes[order * _ROW.size : (order + 1) * _ROW.size]))
                triangles.append(pose.triangles_for(pixels_m[order]))
        stretches = self._static_batches[frame.mirrored].stretches_of(placed, triangles)
        return StillThings(stretches, is_whole=len(placed) == len(chosen))

    def _make_still_pose(self, key: tuple[Model, int]) -> SortedPose | None:
        """Unless the frame's allowance is spent."""
        if key not in self._still_poses and self.allowance.meshes >= _STILL_POSE_MESHES:
            self.allowance.meshes -= _STILL_POSE_MESHES
            self._still_poses[key] = SortedPose(*key)
        return self._still_poses.get(key)

    def choose_moving(
        self, frame: Frame, things: list[Thing], frustum: Frustum, horizon: Horizon | None
    ) -> MovingThings:
        """`frustum` is the still things'. What is just as in the last frame is not worked out again."""
        last_frustum, last = self._last.get(frame.mirrored, (None, {}))
        if frustum is not last_frustum or self.allowance.has_run_out:
            last = {}
        self.allowance.has_run_out = False
        pixel_m = frame.pixel_m
        found = {
            thing: last[thing] if thing in last else self._place(thing, frustum, horizon, pixel_m)
            for thing in things
        }
        self._last[frame.mirrored] = frustum, found
        placed = list(filter(None, found.values()))
        return MovingThings(_batches_of(placed, pixel_m), b"".join([each.oval for each in placed]))

    def _place(
        self, thing: Thing, frustum: Frustum, horizon: Horizon | None, pixel_m: float
    ) -> _Placed | None:
        """For a few things, plain Python is quicker than numpy."""
        model, x, y, z, _, scale, pose_and_blend, _, _, _, _ = thing
        radius_m = model.radius_m * scale
        distance_m = frustum.distance_if_seen(x, y, z, radius_m) - frustum.spare_m
        if distance_m >= model.range_m or distance_m * pixel_m * _LEAST_RADIUS_PX >= radius_m:
            return None
        if horizon and not horizon.shows_one(x, y + radius_m, z, radius_m):
            return None
        pose = pose_of(thing)
        if (mesh := self._moving_meshes.get(model, pose)) is None:
            return None
        row = _ROW.pack(
            *self._things.attributes_of(thing, pose_and_blend - pose if mesh.pose.number == pose else 0.0)
        )
        gap_m = (distance_m - radius_m) / scale if distance_m > radius_m else 0.0
        oval = oval_under(self._world, thing, distance_m) if distance_m < SHADOW_RANGE_M else b""
        return _Placed(mesh, row, gap_m, oval)

    def get_ready(self) -> None:
        """Spend what is left of the frame's allowance on what is about to be shown."""
        self._moving_meshes.make_those_that_come_next()
        while self._out_of_view and self.allowance.meshes >= 1:
            self._make_still_pose(self._out_of_view.pop())

    def draw(self, frame: Frame, still: StillThings, moving: list[ThingBatch]) -> None:
        self._device.use("model", "THING", *frame.mirror_switches)
        self._device.switch(GL.GL_CULL_FACE, True)
        self._static_batches[frame.mirrored].mesh.draw_stretches(still.stretches)
        for mesh, rows, triangles in moving:
            mesh.place(rows)
            mesh.draw(triangles)

    def free(self) -> None:
        for batch in self._static_batches.values():
            batch.mesh.free()
        self._moving_meshes.free()


def _batches_of(placed: Iterable[_Placed], pixel_m: float) -> list[ThingBatch]:
    rows: dict[PoseMesh, bytes] = {}
    least_gaps_m: dict[PoseMesh, float] = {}
    for mesh, row, gap_m, _ in placed:
        if mesh not in rows:
            rows[mesh] = row
            least_gaps_m[mesh] = gap_m
        else:
            rows[mesh] += row
            least_gaps_m[mesh] = min(gap_m, least_gaps_m[mesh])
    return [
        (mesh, its_rows, mesh.pose.triangles_for(least_gaps_m[mesh] * pixel_m))
        for mesh, its_rows in rows.items()
    ]
