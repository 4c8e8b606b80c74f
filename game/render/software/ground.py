"""Land and water, one ray for every few columns of a lens.

Each ray samples the surface at growing distances and projects each sample to a row. A sample shows only
where it rises above all those nearer, so a running maximum says which rows each stretch of the ray covers.
Along a stretch, one over the distance changes evenly from row to row, which gives each row its own spot.
Near the eye, where the ground's grain is larger than a pixel, two rows share a spot.
"""

from bisect import bisect_left
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np
import pygame
from numpy.typing import NDArray

from ...maths.grids import Floats, mix, sample
from ..daylight import MURK_M
from .lens import Lens
from .maps import GroundMaps
from .pixels import OPAQUE, Pixels, look_up

Indices = NDArray[np.intp]
Rows = NDArray[np.int16]

_FAR_M = 3000.0
_OUT_TO_SEA = np.array((1.15, 1.35, 1.6, 1.9, 2.3, 2.9, 3.8, 5.5, 9, 40))  # the last samples, times _FAR_M
_SMOOTH_CELLS = 55.0  # nearer than this many cells, heights are interpolated
_ON_FOOT_M = 4  # any eye that is nearer the ground than this samples it alike
_SKY_M = np.array([1e9], dtype=np.float32)


class Spacing:
    """Where every ray is sampled."""

    def __init__(self, distances_m: Floats) -> None:
        self.distances_m = distances_m.astype(np.float32)
        self.nearness = 1 / self.distances_m
        self.nearness_lost = -np.diff(self.nearness, prepend=self.nearness[0])
        """Since the sample before. The first has none, and its stretch stands upright."""
        self._listed: list[float] = self.distances_m.tolist()

    def step_before(self, ahead_m: float) -> int:
        """The row of `Cast.skyline` that holds all the ground nearer than that."""
        return bisect_left(self._listed, ahead_m)


@dataclass(frozen=True)
class Cast:
    """The ground's spots are listed ray by ray, each from the bottom up."""

    lens: Lens
    spacing: Spacing
    skyline: Rows
    """[step, ray]: the top row that the ground covers, short of each sample."""
    pairs: Rows
    """For each ray: how many of its first spots colour two rows."""
    spot_counts: Indices
    """For each ray."""
    steps: Indices
    """For each stretch that shows: the sample that ends it."""
    rays: Indices
    """For each stretch that shows."""
    stretches: Indices
    """For each spot: the stretch that covers it."""
    rows_up: Floats
    """For each spot: how many rows lie below it."""
    ahead_m: Floats
    """For each spot."""

    @cached_property
    def top(self) -> int:
        """The highest row that the ground covers."""
        return int(self.skyline[-1].min())

    @cached_property
    def sky_rows(self) -> int:
        """Below these, the picture is all ground."""
        return int(self.skyline[-1].max())

    @cached_property
    def _places(self) -> NDArray[np.int32]:
        """[row from `top` down, ray]: its spot. The sky's is one past the last."""
        rows = np.arange(self.top, self.lens.height, dtype=np.int16)[:, None]
        rows_up = self.lens.height - 1 - rows
        places = np.maximum(rows_up - self.pairs, rows_up >> 1).astype(np.int32)
        places += (self.spot_counts.cumsum() - self.spot_counts).astype(np.int32)
        with_sky = self.sky_rows - self.top
        np.putmask(places[:with_sky], rows[:with_sky] < self.skyline[-1], len(self.ahead_m))
        return places

    def for_each_spot(self, by_step: Floats) -> Floats:
        return look_up(look_up(by_step, self.steps), self.stretches)

    def heights_m(self, spots: Indices) -> Floats:
        """Above the sea, for some of the spots."""
        lens = self.lens
        rows_above_horizon = look_up(self.rows_up, spots) + (lens.middle_horizon - lens.height + 1)
        if lens.tilt:
            rays = look_up(self.rays, look_up(self.stretches, spots))
            rows_above_horizon += look_up(lens.horizon - lens.middle_horizon, rays)
        return rows_above_horizon * look_up(self.ahead_m, spots) * (1 / lens.focal) + lens.eye[1]

    def paint(self, picture: pygame.Surface, colours: Pixels) -> None:
        """Rays blend sideways."""
        if not len(colours):
            return
        with_sky = np.zeros(len(colours) + 1, dtype=np.uint32)
        np.bitwise_or(colours, OPAQUE, out=with_sky[:-1])
        rows, rays = self._places.shape
        land = pygame.image.frombuffer(look_up(with_sky, self._places).data, (rays, rows), "BGRA")
        land = pygame.transform.smoothscale(land, ((rays - 1) * self.lens.ray_px, rows))
        picture.blit(land, (0, self.top), special_flags=pygame.BLEND_PREMULTIPLIED)

    @cached_property
    def _ahead_with_sky_m(self) -> Floats:
        return np.concatenate((self.ahead_m, _SKY_M))

    def depths_m(self, top: int, bottom: int, rays: slice) -> Floats:
        """[row, ray]: how far ahead the ground is. The rows must not begin above `self.top`."""
        return look_up(self._ahead_with_sky_m, self._places[top - self.top : bottom - self.top, rays])


@lru_cache(maxsize=8)
def _spacing_in_air(steps: int, clearance_m: int) -> Spacing:
    """From high up, the near ground needs fewer samples and the far needs more."""
    bias = 7 + clearance_m + max(clearance_m - 60, 0) * 4  # steps grow with the distance plus this
    first_m = 0.2 + max(clearance_m - 25, 0) * 0.35
    growth = (_FAR_M + bias + clearance_m * 2) / (first_m + bias)
    on_land = steps - len(_OUT_TO_SEA)
    distances = (first_m + bias) * growth ** (np.arange(on_land) / (on_land - 1)) - bias
    return Spacing(np.concatenate((distances, distances[-1] * _OUT_TO_SEA)))


@lru_cache(maxsize=2)
def _spacing_under_water(steps: int) -> Spacing:
    return Spacing(np.geomspace(0.4, MURK_M, steps // 2))


def _clearance_m(maps: GroundMaps, lens: Lens) -> int:
    eye_x, eye_y, eye_z = lens.eye
    row, column = (min(max(int(v / maps.cell_m + 1.5), 0), maps.side - 1) for v in (eye_z, eye_x))
    return max(round(eye_y - maps.heights.item(row, column)), _ON_FOOT_M)


def cast(maps: GroundMaps, lens: Lens, steps: int, paired_m: float, submerged: bool) -> Cast:
    """Out to `paired_m`, two rows share a spot."""
    spacing = _spacing_under_water(steps) if submerged else _spacing_in_air(steps, _clearance_m(maps, lens))
    steps = len(spacing.distances_m)
    tops = _heights(maps, lens, spacing, submerged)
    tops -= lens.eye[1]
    tops *= (spacing.nearness * lens.focal)[:, None]
    tops += (lens.height + 0.5) - lens.horizon  # how many rows lie below each sample

    covered = np.zeros((steps + 1, lens.rays), dtype=np.int16)
    covered[1:] = tops.clip(0, lens.height)
    reach = 1
    while reach < steps:  # a running maximum, in far less time than `maximum.accumulate` takes
        covered[reach:] = np.maximum(covered[reach:], covered[:-reach])
        reach *= 2
    skyline = lens.height - covered

    pairs = covered[min(spacing.step_before(paired_m), steps)] >> 1
    spots_below = np.maximum(covered - pairs, (covered + 1) >> 1)
    counts = (spots_below[1:] - spots_below[:-1]).T.ravel()
    shown = (counts > 0).nonzero()[0]
    at_ray = shown // steps
    at_step = shown - at_ray * steps

    # Each stretch runs from the sample before it.
    index = at_step * lens.rays + at_ray
    top = look_up(tops, index)
    rise = (top - look_up(tops, index - lens.rays)).clip(1e-3, np.inf)
    lost_each_row = look_up(spacing.nearness_lost, at_step) / rise
    at_bottom = look_up(spacing.nearness, at_step) + lost_each_row * (top - 1)

    stretches = np.arange(len(shown)).repeat(look_up(counts, shown))
    spot_counts = spots_below[-1].astype(np.intp)
    rows_up = _rows_up(spot_counts, pairs)
    nearness = look_up(at_bottom, stretches)
    nearness -= look_up(lost_each_row, stretches) * rows_up
    ahead_m = 1 / nearness.clip(spacing.nearness[-1], np.inf, out=nearness)
    return Cast(lens, spacing, skyline, pairs, spot_counts, at_step, at_ray, stretches, rows_up, ahead_m)


def _rows_up(spot_counts: Indices, pairs: Rows) -> Floats:
    ends = spot_counts.cumsum()
    numbers = np.arange(ends[-1], dtype=np.float32)
    numbers -= (ends - spot_counts).astype(np.float32).repeat(spot_counts)  # now counted along each ray
    numbers += np.minimum(numbers, pairs.astype(np.float32).repeat(spot_counts))
    return numbers


def _heights(maps: GroundMaps, lens: Lens, spacing: Spacing, submerged: bool) -> Floats:
    """[step, ray]."""
    eye_x, _, eye_z = lens.eye
    side = maps.side
    cells_ahead = spacing.distances_m[:, None] * (1 / maps.cell_m)

    def grid_positions(direction: Floats, eye_m: float) -> Floats:
        positions = cells_ahead * direction
        positions += eye_m / maps.cell_m + 1
        return positions.clip(0, side - 2, out=positions)

    columns, rows = grid_positions(lens.east, eye_x), grid_positions(lens.south, eye_z)
    if submerged and maps.scenery is not None:  # the maps hold the water's surface, not its bed
        world = maps.scenery.world
        bed = sample(world.heights, *((at - 1) * (maps.cell_m / world.cell_m) for at in (rows, columns)))
        return np.minimum(bed, world.water_at(eye_x, eye_z))

    smooth = spacing.step_before(_SMOOTH_CELLS * maps.cell_m)
    rows[smooth:] += 0.5  # farther off, the nearest point will do
    columns[smooth:] += 0.5
    top, left = np.floor(rows), np.floor(columns)
    index = (top.astype(np.int32) * side + left.astype(np.int32)).astype(np.intp)
    grid = maps.heights.ravel()
    heights = look_up(grid, index)
    index = index[:smooth]
    east = columns[:smooth] - left[:smooth]
    north_edge = mix(heights[:smooth], look_up(grid[1:], index), east)
    south_edge = mix(look_up(grid[side:], index), look_up(grid[side + 1 :], index), east)
    heights[:smooth] = mix(north_edge, south_edge, rows[:smooth] - top[:smooth])
    return heights
