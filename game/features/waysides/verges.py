"""Verges: the spots beside the paths, and which of them are kept for waysides.

No kind of wayside has a say in this, so adding one moves nothing.
"""

import numpy as np

from ...maths.exact import bearing_deg
from ...maths.grids import Floats
from ...world.world import World
from ..clutter import Clutter
from ..crowding import Location, is_crowded, off_the_paths_m
from ..ground import lengths
from ..paths.lay import Paths
from ..paths.network import Network
from .spots import Spots

APART_M = 42.0
_EVERY_POINTS = 3
_SPOTS_BETWEEN = 22  # at two spots to every six metres of path, about 65 m
_BESIDE_M, _BESIDE_AFLOAT_M = 4.0, 9.0
_CLEAR_OF_PATHS_M = 3.2
_CLEAR_OF_FURNITURE_M = 3.0
_STEEPEST, _LEAST_ROOM_M = 1.3, 0.6  # the least fussy kinds make do with these


class Verges:
    def __init__(self, world: World, clutter: Clutter, paths: Paths) -> None:
        self._network = network = paths.network
        self._furniture = [(each.x, each.z) for each in paths.signposts]
        self._furniture += [(each.x, each.z) for each in paths.lanterns]
        self._furniture += [(each.x, each.z) for each in world.finds]
        here, there, side, on_the_trip = np.array(_paces_of(network), dtype=np.int64).reshape(-1, 4).T
        self.points = here
        """For each spot, the point of the network that it is beside."""
        self.are_on_the_round_trip = on_the_trip > 0
        east, south = network.x[there] - network.x[here], network.z[there] - network.z[here]
        beside_m = np.where(network.afloat[here], _BESIDE_AFLOAT_M, _BESIDE_M)
        out = side * beside_m / (lengths(east, south) + 1e-9)
        self._out_east, self._out_south = -south * out, east * out
        self.spots = Spots(
            world, clutter, network.x[here] + self._out_east, network.z[here] + self._out_south
        )
        self.kept: list[int] = []
        """Into `spots`, in order along the paths."""
        self.locations: list[Location] = []
        """Of those that are kept."""
        self._keep_some()

    def _keep_some(self) -> None:
        spots = self.spots
        can_hold_one = (spots.are_afloat() | spots.are_firm(_STEEPEST, _LEAST_ROOM_M)).tolist()
        spot = 0
        while spot < len(can_hold_one):
            x, z = spots.x.item(spot), spots.z.item(spot)
            if can_hold_one[spot] and self.has_room(x, z, _CLEAR_OF_PATHS_M):
                self.kept.append(spot)
                self.locations.append((x, z))
                spot += _SPOTS_BETWEEN
            else:
                spot += 1

    def has_room(self, x: float, z: float, from_paths_m: float) -> bool:
        return (
            not is_crowded(x, z, reversed(self.locations), APART_M)
            and off_the_paths_m(self._network, x, z) > from_paths_m
            and not is_crowded(x, z, self._furniture, _CLEAR_OF_FURNITURE_M)
        )

    def farther_out(self, more_m: float) -> tuple[Floats, Floats]:
        """The x and z of each spot on land, if it were that much farther from its path."""
        share = more_m / _BESIDE_M
        return self.spots.x + self._out_east * share, self.spots.z + self._out_south * share

    def away_from_the_path_deg(self, spot: int) -> float:
        return bearing_deg(self._out_east.item(spot), self._out_south.item(spot))


def _paces_of(network: Network) -> list[tuple[int, int, int, bool]]:
    """A point, the next one, a side, and whether it is on the round trip, which is served first."""
    on_the_trip = {chain: any(leg.on_the_round_trip for leg in chain.legs) for chain in network.chains}
    chains = sorted(network.chains, key=lambda chain: not on_the_trip[chain])
    return [
        (chain.points[index], chain.points[index + 1], side, on_the_trip[chain])
        for chain in chains
        for index in range(0, len(chain.points) - 1, _EVERY_POINTS)
        for side in (-1, 1)
    ]
