"""Spots: what the land is like at many places where a wayside might stand."""

import numpy as np

from ...geometry.exact_angles import exact_direction_of
from ...kinds.waysides.kind import LandAround, WaysideKind
from ...maths.exact import Mask
from ...maths.grids import Floats
from ...world.world import World
from ..clutter import Clutter
from ..ground import ground_at, is_still, water_at

HEADINGS_DEG = tuple(range(0, 360, 45))
_EAST, _SOUTH = np.array([exact_direction_of(heading) for heading in HEADINGS_DEG]).T
_EDGE_M = 6.0
_AFLOAT_M = 1.3
_DRY_M = 0.3
_CLEAR_OF_BEACONS_M = 21.0
_VIEW_STEPS_M = (8.0, 25.0, 70.0)
_SHORE_STEPS_M = (9.0, 15.0, 24.0)


class Spots:
    """Each array has an entry for every spot."""

    def __init__(self, world: World, clutter: Clutter, x: Floats, z: Floats) -> None:
        self._world = world
        self.x, self.z = x, z
        self.ground_m, self.slope = ground_at(world, x, z)
        self.level_m = water_at(world, x, z)
        self.depth_m = self.level_m - self.ground_m
        self.room_m = clutter.gap_m(x, z)
        last = len(world.cover) - 1
        rows, columns = (np.clip(v / world.extent_m * last + 0.5, 0, last).astype(np.int64) for v in (z, x))
        self.free = (np.minimum(x, z) > _EDGE_M) & (np.maximum(x, z) < world.extent_m - _EDGE_M)
        for mark in world.landmarks:
            east, south = x - mark.x, z - mark.z
            self.free &= east * east + south * south > _CLEAR_OF_BEACONS_M * _CLEAR_OF_BEACONS_M
        view = self._look_at_the_view()
        by_water = self._look_for_water()
        self.land = LandAround(
            cover=world.cover[rows, columns],
            height_share=self.ground_m / max(world.top_m, 1.0),
            depth_m=self.depth_m,
            view=view,
            by_water=by_water,
            by_the_sea=by_water & (self.ground_m < 3),
        )

    def are_afloat(self) -> Mask:
        return self.free & (self.depth_m > _AFLOAT_M)

    def are_firm(self, steepest: float, room_m: float) -> Mask:
        return self.free & (self.depth_m < -_DRY_M) & (self.slope < steepest) & (self.room_m > room_m)

    def fit(self, kind: WaysideKind) -> Mask:
        footing = self.are_afloat() if kind.floats else self.are_firm(kind.steepest, kind.room_m)
        return footing & kind.suits(self.land)

    def _around(self, away_m: float) -> tuple[Floats, Floats]:
        """The ground and the water, as [spot, heading]."""
        x, z = (
            np.clip(middle[:, None] + direction * away_m, 0, self._world.extent_m)
            for middle, direction in ((self.x, _EAST), (self.z, _SOUTH))
        )
        return ground_at(self._world, x, z)[0], water_at(self._world, x, z)

    def _look_at_the_view(self) -> Floats:
        falls = [
            (self.ground_m[:, None] - np.maximum(*self._around(away_m))) / away_m for away_m in _VIEW_STEPS_M
        ]
        fall = np.minimum(np.minimum(falls[0] + 0.1, falls[1]), falls[2])
        self.to_view = fall.argmax(axis=1)
        """This and `to_water` are indices into `HEADINGS_DEG`."""
        return fall.max(axis=1)

    def _look_for_water(self) -> Mask:
        open_water = np.ones((len(self.x), len(HEADINGS_DEG)), dtype=bool)
        for away_m in _SHORE_STEPS_M:
            ground, level = self._around(away_m)
            open_water &= (level > ground) & is_still(self._world, level)
            open_water &= self.ground_m[:, None] - level < 3
        self.to_water = open_water.argmax(axis=1)
        return np.asarray(open_water.any(axis=1))
