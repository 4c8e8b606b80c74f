"""The sea, lakes and rivers."""

from dataclasses import dataclass

import numpy as np

from ...terrain.grids import Floats, enlarge, grow
from ...terrain.world import River, World
from ..palette import Colour
from ..scenery import Scenery
from .device import Device, Mesh, Program
from .frame import Frame
from .sky import ring_triangles, rings_of

_SEA_CHOP, _LAKE_CHOP, _RIVER_CHOP = 0.42, 0.15, 0.5
_LAKE_GRID = 257


@dataclass(frozen=True)
class InlandWater:
    lakes: Floats
    rivers: Floats


def inland_water(world: World) -> InlandWater:
    """The triangles of every lake, and of every river with its flow."""
    quads = []
    step_m = world.extent_m / (_LAKE_GRID - 1)
    for lake in world.lakes:
        level = np.float32(lake.level_m)
        under = grow(enlarge(world.water, 513) == level)[::2, ::2]
        cells = under[:-1, :-1] & under[1:, :-1] & under[:-1, 1:] & under[1:, 1:]
        rows, columns = np.nonzero(cells)
        for down, across in ((0, 0), (1, 1), (0, 1), (0, 0), (1, 0), (1, 1)):
            quads.append(
                np.stack(
                    ((columns + across) * step_m, np.full(len(rows), level), (rows + down) * step_m), axis=1
                )
            )
    lakes = [np.stack(quads[i : i + 6], axis=1).reshape(-1, 3) for i in range(0, len(quads), 6)]
    rivers = [_ribbon(river) for river in world.rivers]
    return InlandWater(
        np.concatenate([*lakes, np.zeros((0, 3))], dtype=np.float32),
        np.concatenate([*rivers, np.zeros((0, 6))], dtype=np.float32),
    )


def _ribbon(river: River) -> Floats:
    line = np.stack((river.x, river.level_m, river.z), axis=1)
    step = np.gradient(line, axis=0)
    run_m = np.hypot(step[:, 0], step[:, 2]) + 1e-4
    steepness = np.minimum(-step[:, 1] / run_m, 1)
    steepness = np.maximum(
        steepness, np.concatenate((steepness[:2], steepness[:-2])) * 0.7
    )  # foam runs on below
    travel_s = np.cumsum(np.linalg.norm(step, axis=1) / (1.1 + steepness * 5))
    half_m = (river.width_m * 0.5 + 0.5) * np.minimum(np.arange(len(line)) / 3 + 0.2, 1)
    across = np.stack((-step[:, 2], np.zeros_like(run_m), step[:, 0]), axis=1) * (half_m / run_m)[:, None]
    keep = np.flatnonzero(
        (np.arange(len(line)) % 2 == 0) | (steepness > 0.25) | (np.arange(len(line)) == len(line) - 1)
    )
    left, right = (
        np.column_stack((line + across * side, np.full(len(line), side), travel_s, steepness))[keep]
        for side in (-1, 1)
    )
    return np.stack((left[:-1], right[:-1], left[1:], right[:-1], right[1:], left[1:]), axis=1).reshape(-1, 6)


class SeaPass:
    """A disc that follows the eye, out to the horizon."""

    def __init__(self, device: Device) -> None:
        self._device = device
        radii = np.concatenate(([0], 30 * 2.0 ** np.arange(9), [60000]))
        self._mesh = Mesh(device, (3,), ring_triangles(rings_of(radii, np.zeros_like(radii), 20)))

    def draw(self, frame: Frame, deep: Colour, shores: str | None) -> None:
        """`shores` is the world's style, or None for an empty sea."""
        switches = ("OPEN",) * (shores is None) + ("FINE",) * frame.detail.fine
        program = self._device.use(
            "water", *switches, *("REFLECT",) * (frame.detail.mirror and shores is not None)
        )
        _set(program, frame, deep, _SEA_CHOP)
        program.set("u_offset", frame.view.camera.x, 0, frame.view.camera.z, shores == "island")
        self._mesh.draw()

    def free(self) -> None:
        self._mesh.free()


class InlandPass:
    def __init__(self, device: Device, scenery: Scenery, water: InlandWater) -> None:
        self._device, self._deep = device, scenery.palette.deep
        self._lakes, self._rivers = Mesh(device, (3,), water.lakes), Mesh(device, (3, 3), water.rivers)

    def draw(self, frame: Frame) -> None:
        lake = ("FINE",) * frame.detail.fine + ("REFLECT",) * frame.detail.mirror
        for mesh, switches, chop in (
            (self._lakes, lake, _LAKE_CHOP),
            (self._rivers, ("RIVER",), _RIVER_CHOP),
        ):
            program = self._device.use("water", *switches)
            _set(program, frame, self._deep, chop)
            program.set("u_offset", 0, 0, 0)
            mesh.draw()

    def free(self) -> None:
        self._lakes.free()
        self._rivers.free()


def _set(program: Program, frame: Frame, deep: Colour, chop: float) -> None:
    program.set("u_deep", *deep, chop)
    program.set("u_pixel", 1 / frame.size[0], 1 / frame.size[1])
