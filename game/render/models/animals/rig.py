"""Rig: an animal's parts, the joints between them, and its poses for each action."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ....maths.exact import Indices, Mask
from ....modelling.shapes import GLOW, NORMAL, POSITION, Mesh, join, rotation, unit
from ....play.animals.sighting import Action
from .anatomy import Spot, mirrored, point

BODY = "body"
_SOFT_LIGHT = 0.45  # normals tip this far to the sky, so that flanks are not lost in shade
_MOONLIGHT = 0.28  # every animal shines a little, so that it can be made out at night


@dataclass(frozen=True)
class Part:
    name: str
    mesh: Mesh
    joint: Spot = (0, 0)
    parent: str | None = BODY
    bears_weight: bool = False
    """The lowest point of such parts is put on the ground."""

    def with_left_twin(self) -> list["Part"]:
        """For a part whose name begins with "right"."""
        forward, up, right = (*self.joint, 0.0)[:3]
        name, parent = (words.replace("right", "left") for words in (self.name, self.parent or BODY))
        return [self, Part(name, mirrored(self.mesh), (forward, up, -right), parent, self.bears_weight)]


def trunk(mesh: Mesh, middle: Spot) -> Part:
    """The part that all others hang from."""
    return Part(BODY, mesh, middle, None, bears_weight=True)


class Turn(NamedTuple):
    """How a part moves at its joint, in degrees. See `rotation`."""

    pitch: float = 0.0
    yaw: float = 0.0
    roll: float = 0.0
    size: float = 1.0


_AS_DRAWN = Turn()
TUCKED_AWAY = Turn(size=0.001)
Turns = dict[str, Turn]


def both_sides(name: str, right: Turn) -> Turns:
    return {f"right {name}": right, f"left {name}": right._replace(yaw=-right.yaw, roll=-right.roll)}


@dataclass(frozen=True)
class Pose:
    turns: Turns = field(default_factory=dict)
    lift: float = 0.0
    """How far its lowest foot is above the ground. Less than 0 sinks it, as in water."""
    airborne: bool = False
    """It has no ground to stand on, and stays as it was drawn."""

    def but(self, turns: Turns) -> "Pose":
        return Pose(self.turns | turns, self.lift, self.airborne)


@dataclass(frozen=True)
class Clip:
    """The poses of one action: those that lead in from standing, and then a loop."""

    loop: Sequence[Pose]
    period: float = 1.0
    """Seconds for each loop; in a walk or a run, the length of a stride."""
    lead_in: Sequence[Pose] = ()

    @property
    def poses(self) -> list[Pose]:
        return [*self.lead_in, *self.loop, self.loop[0]]


def cycle(pose_at: Callable[[float], Pose], period: float, count: int = 6) -> Clip:
    """A loop from a function of how far round it is, from 0 to 1."""
    return Clip([pose_at(number / count) for number in range(count)], period)


def _generations_of(parents: list[int | None]) -> list[tuple[Indices, Indices]]:
    """The parts that hang from the trunk, with their parents; then those that hang from these, and so on."""
    generations = []
    elders = [number for number, parent in enumerate(parents) if parent is None]
    while children := [number for number, parent in enumerate(parents) if parent in elders]:
        generations.append((np.array(children), np.array([parents[child] for child in children])))
        elders = children
    return generations


class Skeleton:
    """An animal's parts, each after its parent, joined into one model that can be posed."""

    def __init__(self, parts: Sequence[Part]) -> None:
        self._names = names = [part.name for part in parts]
        self._generations = _generations_of(
            [names.index(part.parent) if part.parent else None for part in parts]
        )
        self._joints = np.array([point(part.joint) for part in parts])[:, None]
        self._mesh = join(*(part.mesh for part in parts))
        self._mesh[..., GLOW] = np.maximum(self._mesh[..., GLOW], _MOONLIGHT)
        self._corners_and_normals = np.hstack((self._mesh[..., POSITION], self._mesh[:, :1, NORMAL]))
        self._owners = np.repeat(np.arange(len(parts)), [len(part.mesh) for part in parts])
        self._bears_weight = np.array([part.bears_weight for part in parts])[self._owners]

    def triangles_of(self, name: str) -> Mask:
        return np.asarray(self._owners == self._names.index(name))

    def posed(self, pose: Pose, scale: float = 1.0) -> Mesh:
        """The ground is at 0. A tail or a belly that would be under it lies along it."""
        pitch, yaw, roll, size = np.array([pose.turns.get(name, _AS_DRAWN) for name in self._names]).T
        matrices = rotation(pitch, yaw, roll) * size.astype(np.float32)[:, None, None]
        shifts = self._joints - self._joints @ matrices
        for parts, parents in self._generations:
            shifts[parts] = shifts[parts] @ matrices[parents] + shifts[parents]
            matrices[parts] = matrices[parts] @ matrices[parents]
        # Each triangle's three corners, and then its normal.
        turned = self._corners_and_normals @ matrices.take(self._owners, axis=0)
        points = turned[:, :3] + shifts.take(self._owners, axis=0)
        if not pose.airborne:
            heights = points[..., 1]
            points[..., 1] = np.maximum(heights + pose.lift - heights[self._bears_weight].min(), 0)
        normals = unit(turned[:, 3:])
        normals[..., 1] += _SOFT_LIGHT
        mesh = self._mesh.copy()
        mesh[..., POSITION] = points * scale
        mesh[..., NORMAL] = unit(normals)
        return mesh


@dataclass(frozen=True)
class Rig:
    skeleton: Skeleton
    clips: dict[Action, Clip]
    portrait: Action = Action.STAND
    """What it is doing in the field guide, and when its size is measured."""
