"""Locality: what one islander knows of the island, when thinking of a wish."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ...kinds.islanders.role import Islander
from ...maths.exact import Dice, bearing_deg, length
from ...world.world import Prop, World
from ..crowding import Location, is_crowded, off_the_paths_m
from ..ground import ground_at, lengths, water_at
from ..paths.network import Network
from ..reach import Reach
from ..solids import Solids
from ..species_traits import Species
from .itinerary import Station
from .scout import onward

_KEEPSAKE_M = (3.2, 4.0, 5.0, 6.5, 8.0)  # from the middle of a yard
_KEEPSAKE_TURNS_DEG = (90, -90, 70, -70, 110, -110, 40, -40, 0)  # from the way that the yard faces
_ROOM_M = 0.9
_CLEAR_OF_BUSHES_M = 1.8
_CLEAR_OF_PATHS_M = 2.0
_CLEAR_OF_THINGS_M = 2.6
_STEEPEST = 0.5
_DRY_M = 0.15
_EDGE_M = 4.0
_SHARES = np.arange(33) / 32
_STEEPEST_WALK = 0.8


@dataclass(frozen=True, eq=False)
class Locality:
    world: World
    """With its earthworks."""
    wisher: Islander
    others: Sequence[Islander]
    """Those who are not being brought something already."""
    homes: Sequence[tuple[Species, float, float]]
    """Of the animals, with their x and z."""
    dice: Dice
    network: Network
    solids: Solids
    reach: Reach
    things: Sequence[Location]
    """All that stands about already."""

    def away_m(self, x: float, z: float) -> float:
        return length(x - self.wisher.x, z - self.wisher.z)

    def free_spot(self, x: float, z: float) -> Station | None:
        """This very place, if it is dry, gentle and free, and can be walked to."""
        world = self.world
        if min(x, z) < _EDGE_M or max(x, z) > world.extent_m - _EDGE_M:
            return None
        at_x, at_z = np.array(x), np.array(z)
        ground_m, slope = ground_at(world, at_x, at_z)
        is_firm = slope < _STEEPEST and water_at(world, at_x, at_z) < ground_m - _DRY_M
        if not (is_firm and self.reach.includes(at_x, at_z)):
            return None
        if is_crowded(x, z, self.things, _CLEAR_OF_THINGS_M):
            return None
        if off_the_paths_m(self.network, x, z) < _CLEAR_OF_PATHS_M:
            return None
        near = np.flatnonzero((np.abs(self.solids.x - x) < 16) & (np.abs(self.solids.z - z) < 16))
        if (self.solids.gap_m(near, at_x, at_z) < _ROOM_M).any():
            return None
        props = world.props
        bushes = (props.kind == Prop.BUSH) & (np.abs(props.x - np.float32(x)) < 2 * _CLEAR_OF_BUSHES_M)
        to_bushes_m = lengths(props.x[bushes].astype(np.float64) - x, props.z[bushes].astype(np.float64) - z)
        return None if (to_bushes_m < _CLEAR_OF_BUSHES_M).any() else Station(x, float(ground_m), z)

    def is_an_easy_walk(self, end: Station) -> bool:
        """In a straight line from the wisher's yard."""
        x = self.wisher.x + (end.x - self.wisher.x) * _SHARES
        z = self.wisher.z + (end.z - self.wisher.z) * _SHARES
        ground_m, slope = ground_at(self.world, x, z)
        return bool((slope < _STEEPEST_WALK).all() and (water_at(self.world, x, z) < ground_m).all())

    def keepsake_spot(self, islander: Islander) -> Station:
        """Beside their yard and facing its path; or, with no room there, at its edge."""
        yard = Station(islander.x, islander.y, islander.z)
        edge = onward(yard, islander.heading_deg + 90, 1.8)
        spot = next(self._free_spots_round(yard, islander.heading_deg), edge)
        point = self.network.nearest(spot.x, spot.z, afloat=False)
        to_the_path_deg = bearing_deg(
            self.network.x.item(point) - spot.x, self.network.z.item(point) - spot.z
        )
        return Station(spot.x, self.world.height_at(spot.x, spot.z), spot.z, to_the_path_deg)

    def _free_spots_round(self, yard: Station, heading_deg: float) -> Iterator[Station]:
        for away_m in _KEEPSAKE_M:
            for turn_deg in _KEEPSAKE_TURNS_DEG:
                near = onward(yard, heading_deg + turn_deg, away_m)
                if spot := self.free_spot(near.x, near.z):
                    yield spot
