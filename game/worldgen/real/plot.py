"""Frozen since 1.1.0: Plot, the chosen square of a real place. It is all that a `real` world is made from."""

import hashlib
import struct
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from ...codes.options import to_letters
from ...maths.grids import Floats

VOID = 0
TOP_SAMPLE = 65535
MOST_POINTS = 1600
"""Along a side."""
DRY, SEA, FIRST_LAKE = 0, 1, 2
MOST_LAKES = 64
STRETCH_RANGE = (1.0, 500.0)
_ID_LETTERS = 14


@dataclass(frozen=True, eq=False)
class Plot:
    samples: NDArray[np.uint16]
    """[row from north, column from west]. 1 is `low_m`, TOP_SAMPLE is `high_m`, and VOID is unknown."""
    low_m: float
    high_m: float
    cell_east_m: float
    cell_north_m: float
    step_m: float
    """The heights were rounded to multiples of this before they reached the game."""
    sea_level_m: float
    stretch: float
    """How many times taller than life the land is made. With 1, slopes are true."""
    climate: str
    exported: bool
    """Whether it is the whole of a world that the game exported, which needs no new shores."""
    water: NDArray[np.uint8] | None = None
    """For each sample: DRY, SEA, or its lake's number from FIRST_LAKE up. Without this, as in a land file of
    version 1, all that is below the sea level is sea, and hollows fill into lakes."""

    def heights_m(self) -> Floats:
        """A void is NaN."""
        step_m = (self.high_m - self.low_m) / (TOP_SAMPLE - 1)
        heights = (self.samples.astype(np.float64) - 1) * step_m + self.low_m
        heights[self.samples == VOID] = np.nan
        return heights.astype(np.float32)

    @property
    def width_m(self) -> float:
        return (self.samples.shape[1] - 1) * self.cell_east_m

    @property
    def depth_m(self) -> float:
        """From north to south."""
        return (self.samples.shape[0] - 1) * self.cell_north_m

    @cached_property
    def samples_hash(self) -> str:
        shape = struct.pack("<2I", *self.samples.shape)
        return hashlib.sha256(shape + self.samples.astype("<u2").tobytes()).hexdigest()

    @cached_property
    def id(self) -> str:
        """A hash of everything in it, as a code spells it."""
        sizes = (self.low_m, self.high_m, self.cell_east_m, self.cell_north_m, self.step_m)
        numbers = struct.pack("<7d?", *sizes, self.sea_level_m, self.stretch, self.exported)
        water = b"" if self.water is None else b"\n" + self.water.tobytes()
        digest = hashlib.sha256(self.samples_hash.encode() + numbers + self.climate.encode() + water).digest()
        return to_letters(int.from_bytes(digest, "big"), _ID_LETTERS)
