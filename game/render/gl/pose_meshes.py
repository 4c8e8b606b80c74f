"""The meshes of moving things. Each is made when it is first wanted, and only a few in any one frame."""

import math
from collections import defaultdict
from dataclasses import dataclass

from ...modelling.things import Model
from .device import Device
from .meshes import InstancedMesh
from .poses import CORNER_LAYOUT, ROW_LAYOUT, SortedPose

_POSES_AHEAD = 2


class PoseMesh(InstancedMesh):
    def __init__(self, device: Device, pose: SortedPose) -> None:
        super().__init__(device, CORNER_LAYOUT, pose.triangles, ROW_LAYOUT)
        self.pose = pose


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
            model, pose = self._coming.pop()
            if pose not in self._meshes[model]:
                self._make(model, pose)
        self._coming.clear()

    def _make(self, model: Model, pose: int) -> None:
        self._allowance.meshes -= 1
        self._meshes[model][pose] = PoseMesh(self._device, SortedPose(model, pose))

    def free(self) -> None:
        while self._meshes:
            for mesh in self._meshes.popitem()[1].values():
                mesh.free()
