"""The meshes of the things' poses. Each is made when it is first wanted, and only a few in any one frame."""

import math
from bisect import bisect_left
from collections import defaultdict
from dataclasses import dataclass

import numpy as np

from ...maths.grids import Floats
from ...modelling.shapes import FIELDS, POSITION
from ...modelling.things import Model
from .device import Device
from .meshes import InstancedMesh

_CORNER_LAYOUT = (3, 3, 3, 3, 3)  # a mesh's fields, then the position in its next pose
_ROW_LAYOUT = (4, 3, 3, 3, 3, 3)
_BOTH_POSITIONS = np.array([(axis, FIELDS + axis) for axis in range(3)])
_POSES_AHEAD = 2
_LEAST_TRIANGLE_SQUARE_PX = 0.3
_LEAST_SHARE_OF_SURFACE = 0.88  # however small a thing looks, this much of it is drawn


class PoseMesh(InstancedMesh):
    """Its largest triangles come first, so that from afar the smallest can be left out."""

    def __init__(self, device: Device, model: Model, pose: int) -> None:
        triangles = np.concatenate((model.poses[pose], model.pose_after(pose)[..., POSITION]), axis=-1)
        areas_m2 = _largest_areas_m2(triangles)
        order = (-areas_m2).argsort(kind="stable")
        descending_m2 = areas_m2[order]
        totals_m2 = descending_m2.cumsum()
        super().__init__(device, _CORNER_LAYOUT, triangles.take(order, axis=0), _ROW_LAYOUT)
        self.model = model
        self.pose = pose
        self._all = len(order)
        self._fewest = (
            int(totals_m2.searchsorted(totals_m2[-1] * _LEAST_SHARE_OF_SURFACE)) + 1 if self._all else 0
        )
        if model.has_inlays:
            self._fewest = self._all
        self._ascending_m2 = descending_m2[::-1].tolist()

    def triangles_for(self, pixel_m: float) -> int:
        """How many are worth drawing where a pixel is this wide."""
        large_enough = self._all - bisect_left(
            self._ascending_m2, pixel_m * pixel_m * _LEAST_TRIANGLE_SQUARE_PX
        )
        return large_enough if large_enough > self._fewest else self._fewest


def _largest_areas_m2(triangles: Floats) -> Floats:
    """Of each triangle, in this pose or the next."""
    corners = triangles.transpose(2, 1, 0).take(_BOTH_POSITIONS, axis=0)  # [xyz, pose, corner, triangle]
    (east, up, south), (other_east, other_up, other_south) = (
        corners[:, :, each] - corners[:, :, 0] for each in (1, 2)
    )
    twice_squared = (up * other_south - south * other_up) ** 2
    twice_squared += (south * other_east - east * other_south) ** 2
    twice_squared += (east * other_up - up * other_east) ** 2
    return np.sqrt(np.maximum(*twice_squared)) / 2


@dataclass
class MeshAllowance:
    meshes: float = math.inf
    """How many more may be made in this frame."""
    has_run_out: bool = False
    """Whether a mesh has been refused, so that what stood in for it is not to be kept."""


class PoseMeshes:
    def __init__(self, device: Device, allowance: MeshAllowance) -> None:
        self._device = device
        self._meshes: dict[Model, dict[int, PoseMesh]] = defaultdict(dict)
        self._allowance = allowance
        self._coming: list[tuple[Model, int]] = []

    def has(self, model: Model, pose: int) -> bool:
        return pose in self._meshes[model]

    def get(self, model: Model, pose: int) -> PoseMesh | None:
        """Once the allowance is spent, the model's nearest pose stands in, if it has any yet."""
        made = self._meshes[model]
        if pose in made:
            return made[pose]
        if self._allowance.meshes < 1:
            self._allowance.has_run_out = True
            return made[min(made, key=lambda other: abs(other - pose))] if made else None
        self._make(model, pose)
        self._coming += [
            (model, later) for later in range(pose + _POSES_AHEAD, pose, -1) if later < model.last_pose
        ]
        return made[pose]

    def make_those_that_come_next(self) -> None:
        """While the allowance lasts, so that an animation does not need a new mesh in every other frame."""
        while self._coming and 1 <= self._allowance.meshes < math.inf:
            if not self.has(*(coming := self._coming.pop())):
                self._make(*coming)
        self._coming.clear()

    def _make(self, model: Model, pose: int) -> None:
        self._allowance.meshes -= 1
        self._meshes[model][pose] = PoseMesh(self._device, model, pose)

    def free(self) -> None:
        while self._meshes:
            for mesh in self._meshes.popitem()[1].values():
                mesh.free()
