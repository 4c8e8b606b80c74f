"""World: the read-only result of generation, which play, drawing and export all share.

Axes are in metres: x runs east, z south and y up, with the sea at y = 0. Grids are indexed [row, column],
and point [r, c] lies at x = c * cell, z = r * cell. Headings are degrees clockwise from north (-z).
Each cell is two triangles that meet on its diagonal from north-west to south-east.
"""

import hashlib
import math
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..codes.codes import format_code
from ..codes.spec import WorldSpec
from ..maths.exact import Grid
from .scale import LIFE_SIZE, Scale

# Play's own numbers. No generator reads them, so changing one changes no world.

EYE_M = 1.7
"""How far a walker's eyes are above their feet."""

MAX_WALK_SLOPE = 1.15
"""Rise over run of the steepest triangle that a walker can climb."""

BEACON_REACH_M = 8.0
"""A walker who comes this near a beacon lights it."""

SWIM_DEPTH_M = 1.25
"""In water deeper than this a walker floats."""


class Cover(IntEnum):
    """What the ground is made of."""

    SEA_BED = 0
    SAND = 1
    GRASS = 2
    MEADOW = 3
    FOREST = 4
    HEATH = 5
    SCREE = 6
    ROCK = 7
    SNOW = 8
    RIVER_BED = 9


class Prop(IntEnum):
    """What stands on the ground."""

    BROADLEAF = 0
    CONIFER = 1
    BIRCH = 2
    PALM = 3
    CACTUS = 4
    BUSH = 5
    BOULDER = 6


PROP_HEIGHT_M = (9.0, 13.0, 10.0, 9.0, 4.0, 1.5, 1.6)
"""Indexed by Prop, at scale 1."""
PROP_SOLID_RADIUS_M = (0.4, 0.35, 0.22, 0.25, 0.35, 0.0, 1.2)
"""Indexed by Prop, at scale 1: the trunk or stone that a walker cannot pass through."""


@dataclass(frozen=True, eq=False)
class Props:
    """Trees, bushes and boulders: one entry each in every array."""

    kind: NDArray[np.uint8]
    x: NDArray[np.float32]
    y: NDArray[np.float32]
    z: NDArray[np.float32]
    scale: NDArray[np.float32]


@dataclass(frozen=True, eq=False)
class River:
    """A centre line from a source down to the sea, a lake or another river. `level_m` never rises."""

    x: NDArray[np.float32]
    z: NDArray[np.float32]
    level_m: NDArray[np.float32]
    width_m: NDArray[np.float32]


@dataclass(frozen=True)
class Lake:
    """Level water. (x, z) is a point in it."""

    x: float
    z: float
    level_m: float
    area_m2: float


@dataclass(frozen=True)
class Waterfall:
    """A stretch of river that drops steeply, from its lip to its foot; both are (x, y, z)."""

    lip: tuple[float, float, float]
    foot: tuple[float, float, float]
    width_m: float

    @property
    def drop_m(self) -> float:
        _, lip_m, _ = self.lip
        _, foot_m, _ = self.foot
        return lip_m - foot_m


@dataclass(frozen=True)
class Neighbour:
    """The nearest landmark that is in sight of another, and the way to it."""

    name: str
    away_m: float
    heading_deg: float


@dataclass(frozen=True)
class Facts:
    """What was measured at a landmark. `journal.py` puts it into words. What does not apply is 0."""

    monument_m: float = 0.0
    stones: int = 0
    drop_m: float = 0.0
    """Of a waterfall, or of the stream from a spring."""
    width_m: float = 0.0
    """Of a waterfall."""
    level_m: float = 0.0
    """Of a lake."""
    area_m2: float = 0.0
    """Of a lake or an islet."""
    neighbour: Neighbour | None = None


@dataclass(frozen=True)
class Landmark:
    """A named place. Its beacon stands on dry, walkable ground at (x, height_m, z).

    Its monument (the tower, the stones, the cairn) is laid out by `monuments.py`, turned to `heading_deg`.
    """

    name: str
    kind: str
    x: float
    z: float
    height_m: float
    heading_deg: float
    facts: Facts
    scale: Scale = LIFE_SIZE
    """Its world's, so that the notebook can give real heights and distances."""


@dataclass(frozen=True)
class Find:
    """A small thing to pick up between landmarks."""

    kind: str
    name: str
    """In English. `journal.find_name` gives it in the player's language."""
    x: float
    z: float
    height_m: float


@dataclass(frozen=True)
class Spawn:
    x: float
    z: float
    heading_deg: float


@dataclass(frozen=True, eq=False)
class World:
    spec: WorldSpec
    landform: str
    climate: str
    heights: Grid
    water: Grid
    """The water's surface at each point of `heights`, which is wet where this is the higher. A river's or
    lake's level carries on a little way under its banks; everywhere else this is 0, the sea."""
    cover: NDArray[np.uint8]
    """Cover values. This and the next two span the world on a square grid of their own, 1025² at most."""
    moisture: NDArray[np.uint8]
    woods: NDArray[np.uint8]
    """How dense the trees are, from 0 to 255."""
    props: Props
    spawn: Spawn
    rivers: tuple[River, ...] = ()
    lakes: tuple[Lake, ...] = ()
    waterfalls: tuple[Waterfall, ...] = ()
    landmarks: tuple[Landmark, ...] = ()
    """The first is the one in sight of the spawn."""
    finds: tuple[Find, ...] = ()
    scale: Scale = LIFE_SIZE
    """Every height or distance that a player reads goes through this, or through `scale_at`."""
    measured: Grid | None = None
    """For a real place: the measured land's own height over the sea level at each point of `heights`, before
    any beach, silt or river was added. It is NaN at sea, and where the land is made up."""

    def __post_init__(self) -> None:
        for holder in (self, self.props, *self.rivers):
            for value in vars(holder).values():
                if isinstance(value, np.ndarray):
                    value.flags.writeable = False

    @cached_property
    def code(self) -> str:
        return format_code(self.spec)

    @cached_property
    def cell_m(self) -> float:
        return self.spec.cell_m

    @cached_property
    def extent_m(self) -> float:
        return self.spec.extent_m

    @cached_property
    def top_m(self) -> float:
        return float(self.heights.max())

    @cached_property
    def fingerprint(self) -> str:
        """A hash of everything that a shared code promises."""
        digest = hashlib.sha256()
        props = self.props
        for floats in (self.heights, self.water, props.x, props.z, props.scale):
            for start in range(0, len(floats), 256):  # adding zero turns -0.0 into 0.0
                digest.update((floats[start : start + 256] + np.float32(0)).astype("<f4").tobytes())
        digest.update(self.cover.tobytes() + props.kind.tobytes())
        spots = [("spawn", self.climate, self.spawn.x, self.spawn.z, self.spawn.heading_deg)]
        spots += [(mark.kind, mark.name, mark.x, mark.z, mark.heading_deg) for mark in self.landmarks]
        spots += [(find.kind, find.name, find.x, find.z, 0.0) for find in self.finds]
        for kind, name, *numbers in spots:
            digest.update(f"{kind}|{name}|{[round(number * 100) for number in numbers]}".encode())
        return digest.hexdigest()[:16]

    @cached_property
    def _flat_grids(self) -> tuple[Any, Any]:
        """`heights` and `water`, row after row. One number is read from these several times as fast."""
        return self.heights.ravel().data, self.water.ravel().data

    def ground(self, x: float, z: float) -> tuple[float, float, float]:
        """The height of the triangle under (x, z), and its rise per metre east and per metre south."""
        north, south_of_it, south, east = self._cell(x, z)
        heights = self._flat_grids[0]
        north_west, south_east = heights[north], heights[south_of_it + 1]
        if east >= south:
            north_east = heights[north + 1]
            rise_east, rise_south = north_east - north_west, south_east - north_east
        else:
            south_west = heights[south_of_it]
            rise_east, rise_south = south_east - south_west, south_west - north_west
        y = north_west + rise_east * east + rise_south * south
        return y, rise_east / self.cell_m, rise_south / self.cell_m

    def height_at(self, x: float, z: float) -> float:
        return self.ground(x, z)[0]

    def water_at(self, x: float, z: float) -> float:
        """The level of the water at (x, z). It is below the ground where the ground is dry."""
        north, south_of_it, south, east = self._cell(x, z)
        levels = self._flat_grids[1]
        north_m = levels[north] * (1 - east) + levels[north + 1] * east
        south_m = levels[south_of_it] * (1 - east) + levels[south_of_it + 1] * east
        level_m: float = north_m * (1 - south) + south_m * south
        return level_m

    def scale_at(self, x: float, z: float) -> Scale:
        """The scale by which the ground at (x, z) has just the height that was measured there."""
        if self.measured is None:
            return self.scale
        north, _, south, east = self._cell(x, z)
        row, column = divmod(north, self.spec.size)
        corners = self.measured[row : row + 2, column : column + 2].tolist()
        north_m, south_m = (west_m + (east_m - west_m) * east for west_m, east_m in corners)
        measured_m = north_m + (south_m - north_m) * south
        if math.isnan(measured_m):
            return self.scale
        surface_m = max(self.height_at(x, z), self.water_at(x, z))
        if measured_m < 0:  # dry land below the sea, such as a polder
            real_m = self.scale.sea_level_m + self.scale.rise_m(measured_m)
            return replace(self.scale, sea_level_m=real_m, beach_m=surface_m)
        return replace(self.scale, beach_m=surface_m - measured_m)

    def as_a_model(self, scale: Scale, measured: Grid) -> "World":
        """This world, standing for a real place."""
        model = replace(self, scale=scale, measured=measured)
        landmarks = tuple(replace(mark, scale=model.scale_at(mark.x, mark.z)) for mark in self.landmarks)
        return replace(model, landmarks=landmarks)

    def cover_at(self, x: float, z: float) -> Cover:
        last = len(self.cover) - 1
        row, column = (min(max(round(value / self.extent_m * last), 0), last) for value in (z, x))
        return Cover(self.cover.item(row, column))

    def _cell(self, x: float, z: float) -> tuple[int, int, float, float]:
        """Its two western corners' places in a flat grid, and the shares of the way south and east in it."""
        size = self.spec.size
        cells = size - 1
        across, down = x / self.cell_m, z / self.cell_m
        if 0 <= across < cells and 0 <= down < cells:
            row, column = int(down), int(across)
        else:
            across, down = min(max(across, 0.0), cells), min(max(down, 0.0), cells)
            row, column = min(int(down), cells - 1), min(int(across), cells - 1)
        return row * size + column, (row + 1) * size + column, down - row, across - column
