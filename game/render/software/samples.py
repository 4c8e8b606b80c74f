"""Where on the maps each of the ground's spots lies."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ...maths.grids import Floats
from .ground import Cast, Indices
from .maps import GroundMaps
from .pixels import look_up

Integers = NDArray[np.int32]
_GRAIN_M = 0.035  # about one point of the grain


@dataclass(frozen=True)
class MapSamples:
    """In whole grains, which are 2 ** `cell_bits` to a cell. A cell's own point is in its middle."""

    east: Integers
    south: Integers
    cells: Integers
    """Its place in the flattened maps, or the nearest place on their border."""
    cell_bits: int
    grains_per_m: float

    @property
    def origin(self) -> float:
        """Where the world's north-west corner is."""
        return 1.5 * (1 << self.cell_bits)

    def metres(self, these: Indices) -> tuple[Floats, Floats]:
        """The x and z of some of them."""
        x = (look_up(self.east, these).astype(np.float32) - self.origin) * (1 / self.grains_per_m)
        z = (look_up(self.south, these).astype(np.float32) - self.origin) * (1 / self.grains_per_m)
        return x, z


def spots_of(maps: GroundMaps, ground: Cast) -> MapSamples:
    cell_bits = max(round(math.log2(maps.cell_m / _GRAIN_M)), 0)
    grains_per_m = (1 << cell_bits) / maps.cell_m

    def along(directions: Floats, eye_m: float) -> Integers:
        grains = (directions * grains_per_m).repeat(ground.spot_counts)
        grains *= ground.ahead_m
        grains += eye_m * grains_per_m + 1.5 * (1 << cell_bits)
        return grains.astype(np.int32)

    eye_x, _, eye_z = ground.lens.eye
    east, south = along(ground.lens.east, eye_x), along(ground.lens.south, eye_z)
    return MapSamples(east, south, cells_at(maps, east, south, cell_bits), cell_bits, grains_per_m)


def cells_at(maps: GroundMaps, east: Integers, south: Integers, cell_bits: int) -> Integers:
    first, last = np.int32(0), np.int32(maps.side - 1)  # plain numbers would be checked for overflow
    cells = (south >> cell_bits).clip(first, last)
    cells *= maps.side
    cells += (east >> cell_bits).clip(first, last)
    return cells
