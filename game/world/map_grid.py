"""Frozen since 1.2.0: the map's numbered grid, references to its squares, and its contours' interval.

Clues and printed maps hold these numbers, so they follow from the frozen land alone, and must never
change. A reference is read as on any walker's map: along to the easting, then up to the northing. It names
the south-west corner of its square. Eastings start at 10 and northings at 50, so a reference that is read
the wrong way round lies off the map.
"""

import itertools
import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from .world import World

FIRST_EASTING, FIRST_NORTHING = 10, 50
_MOST_SQUARES = 24  # along the world's side
_INTERVALS_M = (0.5, 1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000)


class GridReference(NamedTuple):
    """Four figures, such as 14 56, name a square. Six, such as 143 567, name a hundredth of one."""

    easting: int
    northing: int

    @property
    def parts(self) -> int:
        """Into how many parts it cuts a square's side."""
        return 10 if self.easting >= 100 else 1

    def __str__(self) -> str:
        return f"{self.easting} {self.northing}"


@dataclass(frozen=True)
class MapGrid:
    extent_m: float
    square_m: float
    """A square's side as it is walked."""
    real_square_m: int
    """The same as the player reads it. They differ in a model of a real place."""

    @property
    def squares(self) -> int:
        """Along each side. The last one to the east, and to the north, may be cut short."""
        return math.ceil(self.extent_m / self.square_m)

    def eastings(self) -> dict[int, float]:
        """The x of each line that runs north, by its number."""
        return {FIRST_EASTING + line: line * self.square_m for line in range(self.squares)}

    def northings(self) -> dict[int, float]:
        """The z of each line that runs east, by its number."""
        return {FIRST_NORTHING + line: self.extent_m - line * self.square_m for line in range(self.squares)}

    def reference(self, x: float, z: float, figures: int = 6) -> GridReference:
        """With four figures or six. A place beyond the world's edge gets that of the edge."""
        parts = {4: 1, 6: 10}[figures]
        last = math.ceil(self.extent_m * parts / self.square_m) - 1
        east, north = (
            min(max(math.floor(metres * parts / self.square_m), 0), last) for metres in (x, self.extent_m - z)
        )
        return GridReference(FIRST_EASTING * parts + east, FIRST_NORTHING * parts + north)

    def bounds(self, reference: GridReference) -> tuple[float, float, float, float]:
        """The west, north, east and south edges of what it names. ValueError if that is off the map."""
        parts = reference.parts
        side_m = self.square_m / parts
        west = (reference.easting - FIRST_EASTING * parts) * side_m
        south = self.extent_m - (reference.northing - FIRST_NORTHING * parts) * side_m
        if not (0 <= west < self.extent_m and 0 < south <= self.extent_m):
            raise ValueError(f"{reference} is off the map")
        return west, max(south - side_m, 0.0), min(west + side_m, self.extent_m), south

    def middle(self, reference: GridReference) -> tuple[float, float]:
        """The x and z of the middle of what it names."""
        west, north, east, south = self.bounds(reference)
        return (west + east) / 2, (north + south) / 2


def grid_of(world: World) -> MapGrid:
    """Its squares are 1, 2, 5, 10, 20 ... real metres wide: 100 m on an island."""
    real_side_m = world.scale.distance_m(world.extent_m)
    round_lengths_m = (int(digit + "0" * noughts) for noughts in itertools.count() for digit in "125")
    real_square_m = next(metres for metres in round_lengths_m if metres * _MOST_SQUARES >= real_side_m)
    return MapGrid(world.extent_m, real_square_m / world.scale.times, real_square_m)


def contour_interval_m(world: World) -> float:
    """In real metres. Give it the frozen land, whose top no earthwork has moved."""
    top_m = (
        world.top_m
        if world.measured is None
        else float(world.measured[~np.isnan(world.measured)].max(initial=0))
    )
    most = 13 if world.measured is None else 18  # a real place's contours are there to be read
    return next((step for step in _INTERVALS_M if world.scale.rise_m(top_m) / step <= most), _INTERVALS_M[-1])
