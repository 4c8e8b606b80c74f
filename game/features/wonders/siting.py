"""Where a wonder stands: on clear ground that it likes, off the paths but in sight of them."""

from collections.abc import Iterator, Sequence

import numpy as np

from ...geometry.exact_angles import exact_direction_of
from ...kinds.wonders.kind import Environs, Grounds, Wonder, WonderKind
from ...maths.exact import Dice, Indices, Mask, bearing_deg
from ...maths.grids import Floats, distance_to, within
from ...maths.sight import in_sight
from ...world.world import EYE_M, Cover, World
from ..clutter import FAR_M, Clutter
from ..crowding import Location, is_crowded, off_the_paths_m
from ..earthworks.digging import MOST_DEPTH_M
from ..earthworks.levelling import COARSEST_CELL_M
from ..ground import ground_at, is_still, water_at
from ..paths.network import Network
from ..reach import Reach
from ..short_cuts.views import trees_by

CLEAR_OF_PATHS_M = 15.0
"""This and the next two are from its edge."""
_CLEAR_OF_THINGS_M = 12.0
_CLEAR_OF_BEACONS_M = 40.0
_FARTHEST_FROM_A_PATH_M = 170.0
_STEP_M, _MOST_STEPS = 9.0, 230  # between the spots that are tried, and along the world's side
_MOST_SPOTS = 1500
_SHORTLIST, _APART_M = 10, 50.0
_STEEPEST = 0.4
_SHORE_M, _HIGHEST_SHORE_M = 36.0, 7.0
_DRY_M = 0.6
_DEPTHS_M = (1.5, 12.0)
_CLEAR_OF_SOLIDS_M = 2.0
_ROUGHEST_M = 5.0  # above or below its middle, for a wonder whose ground is not dug
_ROUGHEST_UNDUG_M = 1.0  # for one whose ground should be, on a grid that is too coarse for that
_LOOKOUTS, _SEEN_SHARE = 50, 0.7  # points on the paths, and how far up it they must see
_HEADINGS_DEG = tuple(range(0, 360, 30))
_EAST, _SOUTH = np.array([exact_direction_of(heading) for heading in _HEADINGS_DEG]).T
_NEAR_M, _HORIZON_M = 28.0, 75.0
# What makes one spot better than another.
_FOR_ITS_LIKES, _FOR_BEING_SEEN, _FOR_LUCK = 3.0, 4.0, 0.4
_FOR_EACH_M_ROUGH, _FOR_EACH_M_FROM_A_PATH, _FOR_EACH_TREE = -0.3, -0.006, -0.15


class Surveyor:
    """Its arrays have an entry for every point of a coarse grid."""

    def __init__(self, land: World, clutter: Clutter, network: Network, things: list[Location]) -> None:
        self._land = land
        self._clutter = clutter
        self._network = network
        self._things = things
        side = min(int(land.extent_m / _STEP_M), _MOST_STEPS) + 2
        step_m = land.extent_m / (side - 1)
        self._z, self._x = np.mgrid[:side, :side].reshape(2, -1) * step_m
        self._ground_m, self._slope = ground_at(land, self._x, self._z)
        self._level_m = water_at(land, self._x, self._z)
        on_foot = ~network.afloat
        has_a_path = np.zeros((side, side), dtype=bool)
        rows, columns = (
            (metres[on_foot] / step_m + 0.5).astype(np.int64) for metres in (network.z, network.x)
        )
        has_a_path[rows, columns] = True

        def away_m(mask: Mask, most_m: float) -> Floats:
            return distance_to(mask, int(most_m / step_m) + 2).ravel().astype(np.float64) * step_m

        self._from_a_path_m = away_m(has_a_path, _FARTHEST_FROM_A_PATH_M)
        self._from_the_sea_m = away_m((self._ground_m < 0).reshape(side, side), _SHORE_M)
        self._is_reached = Reach(land, network).includes(self._x, self._z)

    def first_that_fits(self, kinds: Sequence[WonderKind]) -> Wonder | None:
        for kind in kinds:
            if shortlist := self._shortlist(kind):
                return max(shortlist, key=lambda each: each[0] + self._merit_to_the_eye(each[1]))[1]
        return None

    def _shortlist(self, kind: WonderKind) -> list[tuple[float, Wonder]]:
        """The best spots that are well apart, each with its merit."""
        beacons = [(each.x, each.z) for each in self._land.landmarks]
        beacons.append((self._land.spawn.x, self._land.spawn.z))
        found: list[tuple[float, Wonder]] = []
        for merit, x, y, z, downhill_deg in self._spots_for(kind):
            if not (
                is_crowded(x, z, ((each.x, each.z) for _, each in found), _APART_M)
                or is_crowded(x, z, beacons, kind.reach_m + _CLEAR_OF_BEACONS_M)
                or is_crowded(x, z, self._things, kind.reach_m + _CLEAR_OF_THINGS_M)
                or off_the_paths_m(self._network, x, z) < kind.reach_m + CLEAR_OF_PATHS_M
            ):
                heading_deg = self._heading_deg(kind, x, z, downhill_deg)
                found.append((merit, Wonder("wonder", x, y, z, heading_deg, None, kind)))
                if len(found) == _SHORTLIST:
                    break
        return found

    def _spots_for(self, kind: WonderKind) -> Iterator[list[float]]:
        """Those where it fits, best first: the merit, x, y, z and the way downhill."""
        land = self._land
        spots = self._of_the_right_grounds(kind)
        luck = Dice(land.spec.seed, "wonder", kind.id).fractions(len(spots)).astype(np.float64)
        is_tried = luck * len(spots) < _MOST_SPOTS
        spots, luck = spots[is_tried], luck[is_tried]
        x, z = self._x[spots, None], self._z[spots, None]
        y = np.maximum(self._ground_m, self._level_m)[spots, None]
        near_m, _ = ground_at(land, x + _EAST * _NEAR_M, z + _SOUTH * _NEAR_M)
        downhill = near_m.argmin(axis=1)

        east, south = _EAST[downhill, None], _SOUTH[downhill, None]
        ahead_m, right_m = np.array(kind.footprint, dtype=np.float64).T
        under_x, under_z = x + ahead_m * east - right_m * south, z + ahead_m * south + right_m * east
        ground_m, _ = ground_at(land, under_x, under_z)
        level_m = water_at(land, under_x, under_z)
        rough_m = np.abs(np.maximum(ground_m, level_m) - y).max(axis=1)
        fits = rough_m < self._roughest_m(kind)
        fits &= ((level_m > ground_m) == (kind.grounds is Grounds.SHALLOWS)).all(axis=1)
        fits &= self._clutter.gap_m(under_x, under_z).min(axis=1) > _CLEAR_OF_SOLIDS_M

        x, y, z = x[fits], y[fits], z[fits]
        merits = kind.likes(self._environs(x, y, z)) * _FOR_ITS_LIKES
        merits += (luck * _FOR_LUCK + rough_m * _FOR_EACH_M_ROUGH)[fits]
        merits += self._from_a_path_m[spots][fits] * _FOR_EACH_M_FROM_A_PATH
        table = np.column_stack((merits, x, y, z, np.array(_HEADINGS_DEG)[downhill[fits]]))
        yield from table[np.argsort(-merits, kind="stable")].tolist()

    def _of_the_right_grounds(self, kind: WonderKind) -> Indices:
        x, z = self._x, self._z
        edge_m = kind.reach_m + _NEAR_M
        fits = (
            self._is_reached & (np.minimum(x, z) > edge_m) & (np.maximum(x, z) < self._land.extent_m - edge_m)
        )
        fits &= self._from_a_path_m > kind.reach_m + CLEAR_OF_PATHS_M
        fits &= self._from_a_path_m < _FARTHEST_FROM_A_PATH_M
        depth_m = self._level_m - self._ground_m
        if kind.grounds is Grounds.SHALLOWS:
            fits &= (depth_m > _DEPTHS_M[0]) & (depth_m < _DEPTHS_M[1]) & is_still(self._land, self._level_m)
        else:
            is_shore = (self._from_the_sea_m <= _SHORE_M) & (self._ground_m < _HIGHEST_SHORE_M)
            fits &= (depth_m < -_DRY_M) & (self._slope < _STEEPEST)
            fits &= is_shore == (kind.grounds is Grounds.SHORE)
        spots = np.flatnonzero(fits)
        return spots[self._clutter.gap_m(x[spots], z[spots]) >= FAR_M]

    def _roughest_m(self, kind: WonderKind) -> float:
        if not kind.is_levelled:
            return _ROUGHEST_M
        return _ROUGHEST_UNDUG_M if self._land.cell_m > COARSEST_CELL_M else MOST_DEPTH_M

    def _environs(self, x: Floats, y: Floats, z: Floats) -> Environs:
        land = self._land
        last = len(land.cover) - 1

        def cover_at(away_m: float) -> Floats:
            rows, columns = (
                within(((middle + way * away_m) / land.extent_m * last).astype(np.int64), 0, last)
                for middle, way in ((z, _SOUTH), (x, _EAST))
            )
            return land.cover[rows, columns]

        def share(of_the_headings: Mask) -> Floats:
            return np.asarray(np.count_nonzero(of_the_headings, axis=1) / len(_HEADINGS_DEG))

        far_x, far_z = x + _EAST * _HORIZON_M, z + _SOUTH * _HORIZON_M
        far_m, _ = ground_at(land, far_x, far_z)
        return Environs(
            height=y[:, 0] / max(land.top_m, 1.0),
            woods=share(cover_at(_NEAR_M) == Cover.FOREST),
            sand=share(cover_at(_STEP_M) == Cover.SAND),
            shelter=share(far_m > water_at(land, far_x, far_z)),
            view=share(far_m < y),
        )

    def _heading_deg(self, kind: WonderKind, x: float, z: float, downhill_deg: float) -> float:
        """Its back, which is its best side, is to the nearest path. A long one lies along the slope."""
        network = self._network
        point = network.nearest(x, z, afloat=False)
        east, south = x - network.x.item(point), z - network.z.item(point)
        if not kind.half_length_m:
            return bearing_deg(east, south)
        down_east, down_south = exact_direction_of(downhill_deg)
        return downhill_deg if east * down_east + south * down_south > 0 else (downhill_deg + 180) % 360

    def _merit_to_the_eye(self, wonder: Wonder) -> float:
        """It should show over the hills from much of the paths, and have few trees before its best side."""
        network = self._network
        x, y, z = (each[:: len(network.x) // _LOOKOUTS + 1] for each in (network.x, network.y, network.z))
        top = wonder.x, wonder.y + wonder.kind.tall_m * _SEEN_SHARE, wonder.z
        seen = in_sight(self._land.heights, self._land.cell_m, (x, y + EYE_M, z), top)
        front = wonder.at(-wonder.kind.radius_m - _NEAR_M)
        trees = trees_by(self._land, wonder.at(0), front, wonder.kind.reach_m)
        return int(np.count_nonzero(seen)) / len(seen) * _FOR_BEING_SEEN + trees * _FOR_EACH_TREE
