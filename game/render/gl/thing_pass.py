"""Draw the list of things: one call for each model and pose in view."""

import math
from bisect import bisect_left
from typing import NamedTuple

import numpy as np

from ...maths.grids import Floats
from ...modelling.shapes import POSITION, Y, cross, sizes_of
from ...modelling.things import Model
from ..frustum import Frustum
from ..horizon import Horizon
from ..things.thing_list import RADIUS_M, RANGE_M, ROOT, SCALE, ThingRows
from .api import GL
from .device import Device
from .frame import Frame
from .meshes import InstancedMesh

_CORNER_LAYOUT = (3, 3, 3, 3, 3)  # a mesh's fields, then the position in its next pose
_ROW_LAYOUT = (4, 3, 3, 3, 3, 3)
_LEAST_RADIUS_PX = 0.5
_LEAST_TRIANGLE_SQUARE_PX = 0.3
_LEAST_SHARE_OF_SURFACE = 0.88  # however small a thing looks, this much of it is drawn


class _PoseMesh:
    """Its largest triangles come first, so that from afar the smallest can be left out."""

    def __init__(self, device: Device, model: Model, pose: int) -> None:
        triangles = np.concatenate((model.poses[pose], model.pose_after(pose)[..., POSITION]), axis=-1)
        areas_m2 = np.maximum(_areas_m2(triangles[..., POSITION]), _areas_m2(triangles[..., -3:]))
        order = np.argsort(-areas_m2, kind="stable")
        totals_m2 = np.cumsum(areas_m2[order])
        self._fewest = int(np.searchsorted(totals_m2, areas_m2.sum() * _LEAST_SHARE_OF_SURFACE)) + 1
        self._ascending_m2 = areas_m2[order[::-1]].tolist()
        self._placed: Floats | None = None
        self.instanced = InstancedMesh(device, _CORNER_LAYOUT, triangles[order], _ROW_LAYOUT)

    def triangles_for(self, pixel_m: float) -> int:
        """How many are worth drawing where a pixel is this wide."""
        too_small = bisect_left(self._ascending_m2, pixel_m**2 * _LEAST_TRIANGLE_SQUARE_PX)
        return max(len(self._ascending_m2) - too_small, self._fewest)

    def place(self, instances: Floats) -> None:
        if instances is not self._placed:
            self._placed = instances
            self.instanced.place(instances)


def _areas_m2(triangles: Floats) -> Floats:
    sides = triangles[:, 1:] - triangles[:, :1]
    return sizes_of(cross(sides[:, 0], sides[:, 1]))[:, 0] / 2


class ThingBatch(NamedTuple):
    model: Model
    mesh: _PoseMesh
    instances: Floats
    triangles: int


class ThingPass:
    def __init__(self, device: Device) -> None:
        self._device = device
        self._meshes: dict[tuple[Model, int], _PoseMesh] = {}

    def choose(
        self, frame: Frame, things: ThingRows, frustum: Frustum, horizon: Horizon | None
    ) -> list[ThingBatch]:
        rows = things.rows
        if not len(rows):
            return []
        seen, distances_m = frustum.sees(rows[:, ROOT].T, rows[:, RADIUS_M])
        nearest_m = np.maximum(distances_m - frustum.spare_m, 0)
        seen &= nearest_m < np.minimum(rows[:, RANGE_M], rows[:, RADIUS_M] / frame.pixel_m / _LEAST_RADIUS_PX)
        chosen = np.flatnonzero(seen)
        if horizon is not None and len(chosen):
            centres, radii_m = rows[chosen, ROOT].T, rows[chosen, RADIUS_M]
            chosen = chosen[horizon.shows(centres, centres[Y] + radii_m, radii_m)]
        numbers_by_pose: dict[tuple[Model, int], list[int]] = {}
        for number in chosen.tolist():
            numbers_by_pose.setdefault(things.poses[number], []).append(number)

        # The width of a pixel on each thing's near side, in the metres of its model.
        gaps_m = np.maximum(nearest_m - rows[:, RADIUS_M], 0)
        pixels_m = (gaps_m * frame.pixel_m / np.maximum(rows[:, SCALE], math.ulp(1))).tolist()
        attributes = np.ascontiguousarray(rows[:, :RADIUS_M])
        batches = []
        for (model, pose), numbers in numbers_by_pose.items():
            mesh = self._mesh(model, pose)
            triangles = mesh.triangles_for(min(pixels_m[number] for number in numbers))
            batches.append(ThingBatch(model, mesh, attributes.take(numbers, axis=0), triangles))
        return batches

    def draw(self, frame: Frame, batches: list[ThingBatch]) -> None:
        program = self._device.use("model", "THING", *frame.mirror_switches)
        self._device.switch(GL.GL_CULL_FACE, True)
        for model, mesh, instances, triangles in batches:
            mesh.place(instances)
            program.set("u_fade", model.range_m, 1 / model.fade_m)
            mesh.instanced.draw(triangles)

    def _mesh(self, model: Model, pose: int) -> _PoseMesh:
        if (model, pose) not in self._meshes:
            self._meshes[model, pose] = _PoseMesh(self._device, model, pose)
        return self._meshes[model, pose]

    def free(self) -> None:
        while self._meshes:
            self._meshes.popitem()[1].instanced.free()
