"""The ground: nested square windows of blocks round the eye, each twice as coarse as the one inside.

Toward its rim a window's heights blend into those of the next, so levels meet without cracks and change
without popping. The finest window is the world's own triangles. The coarsest is the whole world.
"""

from functools import cache

import numpy as np
from numpy.typing import NDArray

from ...maths.grids import Floats, cell_triangles
from ..daylight import MURK_M
from ..frustum import Frustum
from ..horizon import Horizon
from ..scenery import Scenery
from .api import GL
from .device import Device
from .frame import Frame
from .glsl import GROUND_SWITCH_BITS, GROUND_VARIANTS
from .ground_marks import MarkedGround
from .meshes import GpuMesh, Runs
from .textures import Texture

WINDOW_BLOCKS = 12
_REACH_BLOCKS = WINDOW_BLOCKS // 2 - 1  # a window snaps to pairs of blocks, so the eye may be one off centre
_BLEND_FROM = 0.72  # of the reach: past the rim of the window inside
_GRAIN_M_PER_BLOCK_CELL = 10.0  # how far the ground has fine grain
_PATH_GRAIN_RANGES = 14  # paths are crisp this many times as far as there is grain
_NEVER_HIDDEN_M = 60.0  # a level that reaches no farther is not worth testing against the horizon
_FIRST_BATCHES = 2  # these are few triangles and many pixels
_HIDDEN_M = -0.6  # the sea is opaque over blocks that lie wholly below this


@cache
def block_indices(blocks: int, cells: int) -> NDArray[np.uint32]:
    """A grid's triangles, block after block."""
    by_block = cell_triangles(blocks * cells + 1).reshape(blocks, cells, blocks, cells, 6)
    return by_block.swapaxes(1, 2).ravel()


def window_points(
    heights: Floats, cell_m: float, step: int, top: int, left: int, side: int, floor_m: float
) -> Floats:
    """[row, column, (x, y, z, y on the next level)] for every `step`th point, from (top, left) in such steps.

    Points past the world's edge fold onto it at `floor_m`, and so make a wall.
    """
    last = len(heights) - 1
    rows, columns = ((start + np.arange(side)) * step for start in (top, left))
    inside_rows, inside_columns = rows.clip(0, last), columns.clip(0, last)
    y = heights[inside_rows[:, None], inside_columns]
    y[rows != inside_rows] = floor_m
    y[:, columns != inside_columns] = floor_m
    points = np.empty((side, side, 4), dtype=np.float32)
    points[..., 0], points[..., 1], points[..., 2] = inside_columns * cell_m, y, inside_rows[:, None] * cell_m
    coarse = y[::2, ::2]
    parent = points[..., 3]
    parent[::2, ::2] = coarse
    parent[::2, 1::2] = (coarse[:, :-1] + coarse[:, 1:]) * 0.5
    parent[1::2, ::2] = (coarse[:-1] + coarse[1:]) * 0.5
    parent[1::2, 1::2] = (coarse[:-1, :-1] + coarse[1:, 1:]) * 0.5
    return points


class _Level:
    def __init__(self, device: Device, step: int, blocks: int, cells: int, cell_m: float) -> None:
        self.step = step
        self.blocks = blocks
        self.cells = cells
        self.block_m = step * cells * cell_m
        self.mesh = GpuMesh(device, (4,), indices=block_indices(blocks, cells))
        self.origin: tuple[int, int] | None = None
        """The first block's row and column."""

    def runs(self, blocks: NDArray[np.intp]) -> Runs:
        corners = self.cells * self.cells * 6
        return Runs(blocks * corners, np.full(len(blocks), corners))

    def find_marks(self, paths: MarkedGround, cliffs: MarkedGround) -> None:
        x, _, z = self.centres
        self.has_path = paths.within(x, z, self.block_m / 2)
        self.has_cliff = cliffs.within(x, z, self.block_m / 2)

    def variants(self, blocks: NDArray[np.intp], distances_m: Floats, grain_m: float) -> NDArray[np.intp]:
        """For each block, the cheapest of GROUND_VARIANTS that shows what it holds."""
        nearest_m = distances_m - self.block_m * 0.6
        wanted = {
            "NEAR": nearest_m < grain_m,
            "PATH": self.has_path[blocks] & (nearest_m < grain_m * _PATH_GRAIN_RANGES),
            "ROCK": self.has_cliff[blocks],
        }
        variants = np.zeros(len(blocks), dtype=np.intp)
        for name, bit in GROUND_SWITCH_BITS.items():
            variants += wanted[name] * bit
        return variants

    def move(self, origin: tuple[int, int], heights: Floats, cell_m: float, floor_m: float) -> None:
        self.origin = origin
        blocks = self.blocks
        cells = self.cells
        points = window_points(
            heights, cell_m, self.step, origin[0] * cells, origin[1] * cells, blocks * cells + 1, floor_m
        )
        self.mesh.fill(points)
        bounds = []
        for pick in (np.minimum, np.maximum):
            y = pick(points[..., 1], points[..., 3])
            for _ in "zx":
                y = pick(pick.reduce(y[:-1].reshape(blocks, cells, -1), axis=1), y[cells::cells]).T
            bounds.append(y.ravel())
        low, self.top = bounds
        rows, columns = np.divmod(np.arange(blocks * blocks), blocks)
        x, z = (columns + origin[1] + 0.5) * self.block_m, (rows + origin[0] + 0.5) * self.block_m
        self.centres = np.array((x, (low + self.top) / 2, z), dtype=np.float32)
        self.radii = np.sqrt(self.block_m**2 / 2 + (self.top - low) ** 2 / 4)
        self.radii += self.block_m * 0.5 * (low <= floor_m)  # a block past the edge is folded onto it
        half_m = (len(heights) - 1) * cell_m / 2
        self.exists = np.maximum(np.abs(x - half_m), np.abs(z - half_m)) < half_m + self.block_m


Batch = tuple[_Level, tuple[str, ...], Runs]


class TerrainPass:
    def __init__(
        self, device: Device, scenery: Scenery, marks: tuple[MarkedGround, MarkedGround], lit_map: Texture
    ) -> None:
        """`marks` are the paths and the cliffs."""
        self._device = device
        self._world = scenery.world
        self._palette = scenery.palette
        self._marks = marks
        self._lit_map = lit_map
        self._floor_m = min(float(self._world.heights[::4, ::4].min()), -30) - 5
        self._levels: list[_Level] = []
        self._built_for = (0, 0)

    def _build(self, block_cells: int, coarsest_cells: int) -> None:
        self.free()
        self._built_for = (block_cells, coarsest_cells)
        world = self._world
        cells = world.spec.size - 1
        # The coarsest level's blocks are no larger than the pairs to which the window inside it snaps.
        coarsest_step = max(1, cells // coarsest_cells)
        step = 1
        while step < coarsest_step:
            self._levels.append(_Level(self._device, step, WINDOW_BLOCKS, block_cells, world.cell_m))
            step *= 2
        size = max(2, min(block_cells, cells // step))
        self._levels.append(_Level(self._device, step, cells // step // size + 2, size, world.cell_m))

    def windows(self, frame: Frame) -> list[tuple[int, int] | None]:
        """Where each level's window belongs. A level that the eye is too far above has none."""
        detail = frame.detail
        camera = frame.view.camera
        if self._built_for != (detail.block_cells, detail.coarsest_cells):
            self._build(detail.block_cells, detail.coarsest_cells)
        origins: list[tuple[int, int] | None] = []
        for level in self._levels[:-1]:
            row = 2 * round(camera.z / level.block_m / 2) - WINDOW_BLOCKS // 2
            column = 2 * round(camera.x / level.block_m / 2) - WINDOW_BLOCKS // 2
            origins.append(None if frame.clearance_m > level.block_m * _REACH_BLOCKS else (row, column))
        return [*origins, (-1, -1)]

    def choose(self, frame: Frame, frustum: Frustum, horizon: Horizon | None) -> list[Batch]:
        """The blocks in view, near to far."""
        batches = []
        inner = None
        world = self._world
        grain_m = _GRAIN_M_PER_BLOCK_CELL * frame.detail.block_cells
        for origin, level in zip(self.windows(frame), self._levels, strict=True):
            if origin is None:
                continue
            if origin != level.origin:
                level.move(origin, world.heights, world.cell_m, self._floor_m)
                level.find_marks(*self._marks)
            wanted, distances = frustum.sees(level.centres, level.radii)
            wanted &= level.exists
            if horizon is not None and level.block_m * _REACH_BLOCKS > _NEVER_HIDDEN_M:
                these = wanted.nonzero()[0]
                wanted[these] = horizon.shows(level.centres[:, these], level.top[these], level.block_m * 0.71)
            if frame.submerged:
                wanted &= distances < MURK_M + level.radii
            else:
                wanted &= level.top > (frame.mirror_m if frame.mirrored else _HIDDEN_M)
            if inner is not None:
                top, left = (start // 2 - own for start, own in zip(inner, origin, strict=True))
                rows, columns = (slice(max(at, 0), max(at + WINDOW_BLOCKS // 2, 0)) for at in (top, left))
                wanted.reshape(level.blocks, level.blocks)[rows, columns] = False
            inner = origin

            chosen = wanted.nonzero()[0]
            chosen = chosen[distances[chosen].argsort()]
            variants = level.variants(chosen, distances[chosen], grain_m)
            for variant in dict.fromkeys(variants.tolist()):
                switches = frame.mirror_switches or GROUND_VARIANTS[variant]
                batches.append((level, switches, level.runs(chosen[variants == variant])))
        return sorted(batches, key=lambda batch: "NEAR" not in batch[1])

    def draw(self, frame: Frame, batches: list[Batch]) -> None:
        device = self._device
        is_fine = frame.detail.fine
        grain_m = _GRAIN_M_PER_BLOCK_CELL * frame.detail.block_cells
        flushed_after = _FIRST_BATCHES - 1, len(batches) - 1
        was_far = None
        device.switch(GL.GL_CULL_FACE, True)
        for number, (level, switches, runs) in enumerate(batches):
            is_far = "NEAR" not in switches
            if not is_fine and is_far != was_far:  # near ground needs no mipmaps, and is quicker without
                self._lit_map.use_mipmaps(is_far)
            was_far = is_far
            program = device.use("terrain" if is_fine else "plain_terrain", *switches)
            reach_m = level.block_m * _REACH_BLOCKS
            start_m = 1e9 if level is self._levels[-1] else reach_m * _BLEND_FROM
            program.set("u_morph", start_m, 1 / (reach_m * (1 - _BLEND_FROM)), grain_m)
            program.set_for_good("u_rock", self._palette.rock)
            program.set_for_good("u_earth", self._palette.earth)
            level.mesh.draw_runs(runs)
            if number in flushed_after:
                device.start_filling()

    def free(self) -> None:
        while self._levels:
            self._levels.pop().mesh.free()
