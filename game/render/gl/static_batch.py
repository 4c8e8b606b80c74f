"""StaticBatch: still things copied into one buffer, so that all those in view are one draw call."""

from collections.abc import Collection
from typing import NamedTuple

import numpy as np

from .device import Device
from .meshes import GpuMesh, Stretches
from .poses import CORNER_LAYOUT, ROW_LAYOUT, SortedPose

LAYOUT = CORNER_LAYOUT + ROW_LAYOUT
"""Each corner carries its thing's row."""
_CORNER_FLOATS = sum(CORNER_LAYOUT)
_LEAST_CORNERS = 48_000  # about four views' worth


class StillThing(NamedTuple):
    pose: SortedPose
    row: bytes


class StaticBatch:
    """A thing is copied in when it first comes into view. A full buffer begins again with those in view."""

    def __init__(self, device: Device) -> None:
        self.mesh = GpuMesh(device, LAYOUT)
        self._firsts: dict[StillThing, int] = {}
        self._used = 0

    def stretches_of(self, things: list[StillThing], triangles: list[int]) -> Stretches:
        """The first so many triangles of each. Those that were given earlier no longer hold."""
        new = {thing: None for thing in things if thing not in self._firsts}
        if self._used + _corners_in(new) > self.mesh.count:
            new = dict.fromkeys(things)
            self.mesh.reserve(max(2 * _corners_in(new), _LEAST_CORNERS))
            self._firsts = {}
            self._used = 0
        if new:
            self._copy_in(new)
        return Stretches([self._firsts[thing] for thing in things], [count * 3 for count in triangles])

    def _copy_in(self, things: Collection[StillThing]) -> None:
        corners = np.empty((_corners_in(things), sum(LAYOUT)), dtype=np.float32)
        start = 0
        for thing in things:
            end = start + len(thing.pose.triangles) * 3
            corners[start:end, :_CORNER_FLOATS] = thing.pose.triangles.reshape(-1, _CORNER_FLOATS)
            corners[start:end, _CORNER_FLOATS:] = np.frombuffer(thing.row, dtype=np.float32)
            self._firsts[thing] = self._used + start
            start = end
        self.mesh.write(self._used, corners)
        self._used += len(corners)


def _corners_in(things: Collection[StillThing]) -> int:
    return 3 * sum([len(thing.pose.triangles) for thing in things])
