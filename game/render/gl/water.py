"""The sea, lakes and rivers."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ...maths.grids import Floats, enlarge, grow
from ...modelling.palette import Colour
from ...modelling.shapes import ring_triangles, rings_of
from ...world.world import Lake, River, World
from ..frustum import Frustum
from ..horizon import Horizon
from ..scenery import Scenery
from .device import Device, Program
from .frame import Frame
from .glsl import switches_of
from .meshes import GpuMesh, Runs

_SEA_CHOP = 0.42
_LAKE_CHOP = 0.15
_RIVER_CHOP = 0.5
_SEA_RINGS_M = np.array((0, 30, 60, 110, 180, 280, 420, 640, 1000, 1900, 3800, 7700, 60000), dtype=np.float32)
_SEA_SECTORS = 16
_LAKE_SQUARES = 256
_STRETCH_CORNERS = 6 * 12


@dataclass(frozen=True)
class Pieces:
    """Triangles in runs, each with a ball round it so that it can be culled."""

    vertices: Floats
    firsts: NDArray[np.intp]
    counts: NDArray[np.intp]
    centres: Floats
    radii: Floats


def _pieces(runs: list[Floats], fields: int) -> Pieces:
    counts = np.array([len(run) for run in runs], dtype=np.intp)
    bounds = np.array([(run[:, :3].min(axis=0), run[:, :3].max(axis=0)) for run in runs]).reshape(-1, 2, 3)
    radii = np.linalg.norm(bounds[:, 1] - bounds[:, 0], axis=1) / 2
    vertices = np.concatenate([*runs, np.zeros((0, fields))], dtype=np.float32)
    return Pieces(vertices, np.cumsum(counts) - counts, counts, bounds.mean(axis=1).T, radii)


def inland_water(world: World) -> tuple[Pieces, Pieces]:
    """The triangles of every lake, and of every river with its flow."""
    ribbons = [_ribbon(river) for river in world.rivers]
    stretches = [
        ribbon[at : at + _STRETCH_CORNERS]
        for ribbon in ribbons
        for at in range(0, len(ribbon), _STRETCH_CORNERS)
    ]
    return _pieces([_sheet(world, lake) for lake in world.lakes], 3), _pieces(stretches, 6)


def _sheet(world: World, lake: Lake) -> Floats:
    """One strip for each run of squares that the lake's level reaches. Its edges lie under the banks."""
    under = grow(enlarge(world.water, 2 * _LAKE_SQUARES + 1) == np.float32(lake.level_m))[::2, ::2]
    squares = under[:-1, :-1] & under[1:, :-1] & under[:-1, 1:] & under[1:, 1:]
    rows, edges = np.nonzero(np.diff(squares, axis=1, prepend=False, append=False))
    x = edges.reshape(-1, 2)[:, (0, 1, 1, 0, 0, 1)].ravel()
    z = (rows[::2, None] + np.array((0, 1, 0, 0, 1, 1))).ravel()
    side_m = world.extent_m / _LAKE_SQUARES
    return np.stack((x * side_m, np.full(len(x), lake.level_m), z * side_m), axis=1)


def _ribbon(river: River) -> Floats:
    line = np.stack((river.x, river.level_m, river.z), axis=1)
    step = np.gradient(line, axis=0)
    run_m = np.hypot(step[:, 0], step[:, 2]) + 1e-4
    steepness = np.minimum(-step[:, 1] / run_m, 1)
    upstream = np.concatenate((steepness[:2], steepness[:-2]))
    steepness = np.maximum(steepness, upstream * 0.7)  # foam runs on below a fall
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


def sea_in_view(horizon: Horizon) -> Runs:
    """The pieces of the sea's disc that the land does not hide. Each is two triangles."""
    shown = horizon.shows_sea(_SEA_RINGS_M, _SEA_SECTORS).ravel()
    padded = np.concatenate(((False,), shown, (False,)))
    starts, ends = (padded[1:] != padded[:-1]).nonzero()[0].reshape(-1, 2).T
    return Runs(starts * 6, (ends - starts) * 6)


class SeaPass:
    """A disc that follows the eye, out to the horizon."""

    def __init__(self, device: Device) -> None:
        self._device = device
        corners = ring_triangles(rings_of(_SEA_RINGS_M, np.zeros_like(_SEA_RINGS_M), _SEA_SECTORS))
        self._mesh = GpuMesh(device, (3,), corners, np.arange(corners.size // 3, dtype=np.uint32))

    def draw(self, frame: Frame, deep: Colour, world: World | None, parts: Runs | None = None) -> None:
        """With no `world` the sea is empty. With no `parts`, all of it is drawn."""
        reflects = frame.detail.mirror and world is not None
        switches = switches_of(OPEN=world is None, FINE=frame.detail.fine, REFLECT=reflects)
        program = self._device.use("water", *switches)
        _set(program, frame, deep, _SEA_CHOP)
        sea_all_round = world is not None and world.spec.row.sea_all_round
        program.set("u_offset", 1, 0, 1, sea_all_round)
        if parts is None:
            self._mesh.draw()
        else:
            self._mesh.draw_runs(parts)

    def free(self) -> None:
        self._mesh.free()


class InlandPass:
    def __init__(self, device: Device, scenery: Scenery, water: tuple[Pieces, Pieces]) -> None:
        self._device = device
        self._deep = scenery.palette.deep
        self._water = water
        self._meshes = [
            GpuMesh(device, layout, pieces.vertices, np.arange(len(pieces.vertices) + 1, dtype=np.uint32))
            for layout, pieces in zip(((3,), (3, 3)), water, strict=True)
        ]

    def choose(self, frame: Frame, frustum: Frustum, horizon: Horizon) -> list[Runs]:
        """Far rivers are left to the colour map, which has them painted on."""
        chosen = []
        for pieces, reach_m in zip(self._water, (np.inf, frame.detail.woods_m / 5), strict=True):
            seen, distances = frustum.sees(pieces.centres, pieces.radii + 3)
            seen &= distances < reach_m
            if seen.any():
                tops = pieces.centres[1] + pieces.radii * 0.6 + 3
                seen &= horizon.shows(pieces.centres, tops, pieces.radii)
            chosen.append(Runs(pieces.firsts[seen], pieces.counts[seen]))
        return chosen

    def draw(self, frame: Frame, chosen: list[Runs]) -> None:
        lake = switches_of(FINE=frame.detail.fine, REFLECT=frame.detail.mirror)
        for mesh, runs, switches, chop in zip(
            self._meshes, chosen, (lake, ("RIVER",)), (_LAKE_CHOP, _RIVER_CHOP), strict=True
        ):
            if runs.corners:
                program = self._device.use("water", *switches)
                _set(program, frame, self._deep, chop)
                program.set("u_offset", 0, 0, 0)
                mesh.draw_runs(runs)

    def free(self) -> None:
        for mesh in self._meshes:
            mesh.free()


def _set(program: Program, frame: Frame, deep: Colour, chop: float) -> None:
    program.set("u_deep", *deep, chop)
    program.set("u_pixel", 1 / frame.size[0], 1 / frame.size[1])
