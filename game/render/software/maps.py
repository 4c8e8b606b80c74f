"""The arrays that the rays sample, and their light as the sun moves."""

from enum import IntEnum

import numpy as np

from ...maths.grids import Floats, enlarge, grow, mix, smoothstep
from ...modelling.palette import Colour
from .. import footpaths
from ..daylight import Daylight
from ..scenery import DELAY_RANGE, SHORE_ALPHA, STEEPEST_SOIL_UP, Scenery
from ..shadows import in_light
from ..strips import Strips
from .pixels import pixels_of
from .shading import direct_share

LEVELS = 64
"""Of direct light."""
FRESH_ABOVE_M = 0.6
"""Water that lies higher than this is a river or a lake."""
_RIFFLE = 0.12  # water that falls more steeply than this begins to foam
_EAST_BIAS = 1.35  # many cliffs face exactly between the two, and would be a patchwork of both
_STRIPS = 64
_MOST_STRIPS = 16  # in one frame
_STALE_PASSAGE = 0.007
_JUMP_PASSAGE = 0.03
_INSIDE = (slice(1, -2), slice(1, -2))


class Material(IntEnum):
    SOIL = 0
    ROCK_FACING_EAST = 1
    """Or west."""
    ROCK_FACING_SOUTH = 2
    WATER = 3
    """Or a shore, where `GroundMaps.depths` decides."""


class Mark(IntEnum):
    """Cells that need more care when they are near."""

    BESIDE_PATH = 1
    STEEP_EAST = 2
    """It faces east or west."""
    STEEP_SOUTH = 3


def _fall_of(water: Floats, rows: Floats, columns: Floats) -> Floats:
    """How far the water falls in one cell, at these points. Its level is 0 away from any river."""
    last = len(water) - 1
    steps = ((0, 1), (1, 0), (0, -1), (-1, 0))
    beside = np.array([water[np.clip(rows + a, 0, last), np.clip(columns + b, 0, last)] for a, b in steps])
    return np.where(beside > 0, np.abs(beside - water[rows, columns]), 0).max(axis=0)


class GroundMaps:
    """Arrays over the cover grid, with a border of open sea."""

    def __init__(self, scenery: Scenery | None, deep: Colour) -> None:
        """With no scenery, it is all sea."""
        self.scenery = scenery
        size = len(scenery.colour) if scenery else 2
        self.side = size + 3
        self.cell_m = scenery.world.extent_m / (size - 1) if scenery else 2.0
        self.heights = np.zeros((self.side, self.side), dtype=np.float32)
        """Of the ground, or of the water over it."""
        self.cells = np.empty((2, self.side, self.side, 4), dtype=np.uint8)
        """Blue, green and red; then Material * LEVELS plus the level of direct light.

        The first copy is for near ground, and lacks the blurred band that shows a path from afar.
        """
        self.cells[:] = (*np.multiply(deep[::-1], 255), Material.WATER * LEVELS)
        self.depths = np.full((self.side, self.side), 255, dtype=np.uint8)
        """As in the alpha of `Scenery.colour`."""
        self.rapids = np.zeros((self.side, self.side), dtype=np.uint8)
        """Water is white where a noise is below this."""
        self.path_colours = np.zeros((self.side, self.side), dtype=np.uint32)
        """As pixels, near paths and out of the water. Elsewhere 0."""
        self.marks = np.zeros((self.side, self.side), dtype=np.uint8)
        """Each a Mark, or 0."""
        self._strips = Strips(_STRIPS, _STALE_PASSAGE, _JUMP_PASSAGE)
        if scenery is not None:
            self._fill(scenery)

    def _fill(self, scenery: Scenery) -> None:
        world = scenery.world
        size = len(scenery.colour)
        heights, water = (enlarge(grid, size, curved=False) for grid in (world.heights, world.water))
        self.heights[_INSIDE] = np.maximum(heights, water)
        self.depths[_INSIDE] = scenery.colour[..., 3]
        wet = scenery.colour[..., 3] >= SHORE_ALPHA
        east, south = np.abs(np.moveaxis(scenery.light[..., :2], 2, 0) * np.float32(2 / 255) - 1)
        rocky = smoothstep(-0.02, 0.03, east * east + south * south - (1 - STEEPEST_SOIL_UP**2)) * ~wet
        rows, columns = np.nonzero(grow(wet) & (water > FRESH_ABOVE_M))
        fall = _fall_of(water, rows, columns) / self.cell_m
        self.rapids[_INSIDE][rows, columns] = np.where(fall > _RIFFLE, np.minimum(60 + fall * 130, 160), 0)
        cells = self.cells[1][_INSIDE]
        for channel, rock in enumerate(scenery.palette.rock):
            cells[..., 2 - channel] = mix(scenery.colour[..., channel].astype(np.float32), rock * 255, rocky)
        materials = np.where(
            east > south * _EAST_BIAS,
            np.uint8(Material.ROCK_FACING_EAST),
            np.uint8(Material.ROCK_FACING_SOUTH),
        )
        materials[rocky < 0.5] = Material.SOIL
        materials[wet | (grow(wet, 2) & (rocky < 0.5))] = Material.WATER
        cells[..., 3] = materials * np.uint8(LEVELS)
        self.cells[0] = self.cells[1]
        rows, columns, unworn = scenery.unworn
        self.cells[0][_INSIDE][rows, columns, :3] = np.where(
            rocky[rows, columns, None] < 0.5, unworn[:, ::-1], cells[rows, columns, :3]
        )
        near_path = (footpaths.on_grid(scenery.path_nearness, size) > 0) & ~wet
        marks = self.marks[_INSIDE]
        marks[rocky > 0] = Mark.STEEP_SOUTH
        marks[(rocky > 0) & (east > south)] = Mark.STEEP_EAST
        marks[near_path] = Mark.BESIDE_PATH
        ground = self.cells[0][_INSIDE][near_path, 2::-1] * np.float32(1 / 255)
        self.path_colours[_INSIDE][near_path] = pixels_of(footpaths.path_colour(ground, scenery.palette))

    def relight(self, light: Daylight) -> None:
        """Keep up with the sun, a strip at a time."""
        if not (due := self._strips.due(light.passage, _MOST_STRIPS)):
            return
        codes = self.cells[..., 3]
        light_east, light_up, light_south = light.toward_light
        level_sea = int(direct_share(np.array(light_up), 1) * (LEVELS - 1))
        if due.start == 0:
            for edge in (codes[:, 0], codes[:, -2:], codes[..., 0], codes[..., -2:]):
                edge[:] = Material.WATER * LEVELS + level_sea
        if self.scenery is None:
            return
        for strip in due:
            top, bottom = ((self.side - 3) * (strip + i) // _STRIPS for i in (0, 1))
            baked = self.scenery.light[top:bottom].transpose(2, 0, 1).astype(np.float32, order="C")
            east, south = baked[:2] * (2 / 255) - 1
            morning, evening = baked[2:] * (DELAY_RANGE / 255)
            up = np.sqrt((1 - east * east - south * south).clip(0, 1))
            cosines = east * light_east + up * light_up + south * light_south
            share = direct_share(cosines, in_light(morning, evening, light.passage))
            near, far = codes[:, top + 1 : bottom + 1, 1:-2]
            near[:] = far[:] = near.copy() // LEVELS * LEVELS + (share * (LEVELS - 1)).astype(np.uint8)
