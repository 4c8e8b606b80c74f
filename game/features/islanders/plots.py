"""Plots: the places beside the paths that have room for a yard, and for a home behind it."""

import numpy as np

from ...kinds.islanders.role import HOME_BEHIND_M, PLOT_RADIUS_M
from ...kinds.site import Site
from ...maths.exact import Mask
from ...maths.grids import Floats
from ...world.world import World
from ..clutter import Clutter
from ..crowding import Location
from ..earthworks.levelling import COARSEST_CELL_M
from ..ground import ground_at, lengths, water_at
from ..paths.lay import Paths
from ..waysides.verges import Verges
from .standing_room import bushes_of

# These are from the middle of the yard, and of the home.
_CLEAR_OF_SOLIDS_M = 2.4
_CLEAR_OF_BUSHES_M = 2.6
_CLEAR_OF_PATHS_M = 3.6
_CLEAR_OF_FURNITURE_M = 3.4
_CLEAR_OF_STARTS_M = 4.0
_CLEAR_OF_THINGS_M = 7.0
_APART_M = 12.0
_DRY_M = 0.3
_MOST_DIGGING_M = 2.0
_MOST_BUMP_M = 0.5  # on a grid that is too coarse for earthworks
_EDGE = np.array(((1, 0), (0, 1), (-1, 0), (0, -1))) * PLOT_RADIUS_M


class Plots:
    """Each array has an entry for every spot of the verges."""

    def __init__(
        self,
        land: World,
        clutter: Clutter,
        paths: Paths,
        verges: Verges,
        starts: list[Location],
        things: list[Location],
    ) -> None:
        """`starts` are where the errands begin, and `things` are all else that a player walks up to."""
        self._verges = verges
        spots, network = verges.spots, paths.network
        home_x, home_z = verges.farther_out(HOME_BEHIND_M)
        self._x = np.stack((spots.x, home_x), axis=1)
        """This and the next are [spot, yard or home]."""
        self._z = np.stack((spots.z, home_z), axis=1)
        furniture = [(each.x, each.z) for each in paths.signposts] + [
            (each.x, each.z) for each in paths.lanterns
        ]
        self._to_avoid = [
            (np.array(starts).reshape(-1, 2), _CLEAR_OF_STARTS_M),
            (np.array(things).reshape(-1, 2), _CLEAR_OF_THINGS_M),
            (np.array(furniture).reshape(-1, 2), _CLEAR_OF_FURNITURE_M),
            (np.stack((network.x, network.z), axis=1), _CLEAR_OF_PATHS_M),
            (bushes_of(land), _CLEAR_OF_BUSHES_M),
        ]

        x = (self._x[..., None] + _EDGE[:, 0]).reshape(-1, 2 * len(_EDGE))
        z = (self._z[..., None] + _EDGE[:, 1]).reshape(-1, 2 * len(_EDGE))
        ground_m, _ = ground_at(land, x, z)
        path_m = network.y[verges.points][:, None]
        self.digging_m: Floats = np.abs(ground_m - path_m).max(axis=1)
        """The most by which a plot is above or below its path."""
        is_firm = np.minimum(ground_m, path_m) > water_at(land, x, z) + _DRY_M
        is_firm &= (np.minimum(x, z) > 0) & (np.maximum(x, z) < land.extent_m)
        self._is_free = spots.free & is_firm.all(axis=1) & ~paths.needs_care[verges.points]
        self._is_free &= self.digging_m < (_MOST_BUMP_M if land.cell_m > COARSEST_CELL_M else _MOST_DIGGING_M)
        self._is_free &= np.minimum(spots.room_m, clutter.gap_m(home_x, home_z)) > _CLEAR_OF_SOLIDS_M

    def away_m(self, x: float, z: float) -> Floats:
        return lengths(self._x[:, 0] - x, self._z[:, 0] - z)

    def keep_clear_of(self, x: float, z: float) -> None:
        self._to_avoid.append((np.array([(x, z)]), _CLEAR_OF_THINGS_M))

    def take(self, merits: Floats, suits: Mask | bool = True) -> Site | None:
        """The yard of the best plot that suits, if there is one."""
        verges = self._verges
        spots = np.flatnonzero(self._is_free & suits)
        for spot in spots[np.argsort(-merits[spots], kind="stable")].tolist():
            self._is_free[spot] = False
            if self._is_clear(spot):
                x, y, z = (
                    each.item(spot) for each in (verges.spots.x, verges.spots.ground_m, verges.spots.z)
                )
                self._is_free &= self.away_m(x, z) > _APART_M
                return Site(
                    f"yard-at-{spot}", x, y, z, (verges.away_from_the_path_deg(spot) + 180) % 360, None
                )
        return None

    def _is_clear(self, spot: int) -> bool:
        """This is too slow to ask of every spot."""
        x, z = self._x[spot, :, None], self._z[spot, :, None]
        return all(
            (lengths(places[:, 0] - x, places[:, 1] - z) > clear_m).all()
            for places, clear_m in self._to_avoid
        )
