"""Spots: what the land is like at many places where a wayside might stand."""

import numpy as np

from ...maths.exact import Mask
from ...maths.grids import Floats
from ...world.world import Cover, World
from ..bearings import direction_of
from ..clutter import Clutter
from ..ground import ground_at, is_still, water_at

HEADINGS_DEG = tuple(range(0, 360, 45))
_EAST, _SOUTH = np.array([direction_of(heading) for heading in HEADINGS_DEG]).T
_EDGE_M = 6.0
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
        self.height_share = self.ground_m / max(world.top_m, 1.0)
        last = len(world.cover) - 1
        rows, columns = (np.clip(v / world.extent_m * last + 0.5, 0, last).astype(np.int64) for v in (z, x))
        self._cover = world.cover[rows, columns]
        self.free = (np.minimum(x, z) > _EDGE_M) & (np.maximum(x, z) < world.extent_m - _EDGE_M)
        for mark in world.landmarks:
            east, south = x - mark.x, z - mark.z
            self.free &= east * east + south * south > _CLEAR_OF_BEACONS_M * _CLEAR_OF_BEACONS_M
        self._look_round()

    def is_on(self, *covers: Cover) -> Mask:
        return np.isin(self._cover, covers)

    def has_a_view(self, least_fall: float) -> Mask:
        return (self.view > least_fall) & ~self.is_on(Cover.FOREST)

    def _around(self, away_m: float) -> tuple[Floats, Floats]:
        """The ground and the water, as [spot, heading]."""
        x, z = (
            np.clip(middle[:, None] + direction * away_m, 0, self._world.extent_m)
            for middle, direction in ((self.x, _EAST), (self.z, _SOUTH))
        )
        return ground_at(self._world, x, z)[0], water_at(self._world, x, z)

    def _look_round(self) -> None:
        falls = [
            (self.ground_m[:, None] - np.maximum(*self._around(away_m))) / away_m for away_m in _VIEW_STEPS_M
        ]
        fall = np.minimum(np.minimum(falls[0] + 0.1, falls[1]), falls[2])
        self.view = fall.max(axis=1)
        """How steeply the land falls away, in the most open direction."""
        self.to_view = fall.argmax(axis=1)
        """This and `to_water` are indices into `HEADINGS_DEG`."""
        open_water = np.ones(fall.shape, dtype=bool)
        for away_m in _SHORE_STEPS_M:
            ground, level = self._around(away_m)
            open_water &= (level > ground) & is_still(self._world, level)
            open_water &= self.ground_m[:, None] - level < 3
        self.by_water: Mask = np.asarray(open_water.any(axis=1))
        self.by_the_sea = self.by_water & (self.ground_m < 3)
        self.to_water = open_water.argmax(axis=1)
