"""The meshes of the things' poses. Each is made when it is first wanted, and only a few in any one frame."""

import math
from bisect import bisect_left
from collections import defaultdict
from dataclasses import dataclass

import numpy as np

from ...maths.grids import Floats
from ...modelling.shapes import POSITION, Mesh, cross, sizes_of
from ...modelling.things import Model
from .device import Device
from .meshes import InstancedMesh

_CORNER_LAYOUT = (3, 3, 3, 3, 3)  # a mesh's fields, then the position in its next pose
_ROW_LAYOUT = (4, 3, 3, 3, 3, 3)
_LEAST_TRIANGLE_SQUARE_PX = 0.3
_LEAST_SHARE_OF_SURFACE = 0.88  # however small a thing looks, this much of it is drawn


class PoseMesh(InstancedMesh):
    """Its largest triangles come first, so that from afar the smallest can be left out."""

    def __init__(self, device: Device, model: Model, pose: int) -> None:
        now, after = model.poses[pose], model.pose_after(pose)
        areas_m2 = _areas_m2(now) if after is now else np.maximum(_areas_m2(now), _areas_m2(after))
        order = (-areas_m2).argsort(kind="stable")
        descending_m2 = areas_m2[order]
        totals_m2 = descending_m2.cumsum()
        triangles = np.concatenate((now, after[..., POSITION]), axis=-1)
        super().__init__(device, _CORNER_LAYOUT, triangles.take(order, axis=0), _ROW_LAYOUT)
        self.model = model
        self.pose = pose
        self._all = len(order)
        self._fewest = (
            int(totals_m2.searchsorted(totals_m2[-1] * _LEAST_SHARE_OF_SURFACE)) + 1 if self._all else 0
        )
        self._ascending_m2 = descending_m2[::-1].tolist()

    def triangles_for(self, pixel_m: float) -> int:
        """How many are worth drawing where a pixel is this wide."""
        large_enough = self._all - bisect_left(
            self._ascending_m2, pixel_m * pixel_m * _LEAST_TRIANGLE_SQUARE_PX
        )
        return large_enough if large_enough > self._fewest else self._fewest


def _areas_m2(mesh: Mesh) -> Floats:
    first = mesh[:, 0, POSITION]
    return sizes_of(cross(mesh[:, 1, POSITION] - first, mesh[:, 2, POSITION] - first))[:, 0] / 2


@dataclass
class Allowance:
    meshes: float = math.inf
    """How many more may be made in this frame."""


class PoseMeshes:
    def __init__(self, device: Device, allowance: Allowance) -> None:
        self._device = device
        self._meshes: dict[Model, dict[int, PoseMesh]] = defaultdict(dict)
        self._allowance = allowance

    def has(self, model: Model, pose: int) -> bool:
        return pose in self._meshes[model]

    def get(self, model: Model, pose: int) -> PoseMesh | None:
        """Once the allowance is spent, the model's nearest pose stands in, if it has any yet."""
        made = self._meshes[model]
        if pose in made:
            return made[pose]
        if self._allowance.meshes < 1:
            return made[min(made, key=lambda other: abs(other - pose))] if made else None
        self._allowance.meshes -= 1
        made[pose] = PoseMesh(self._device, model, pose)
        return made[pose]

    def free(self) -> None:
        while self._meshes:
            for mesh in self._meshes.popitem()[1].values():
                mesh.free()
