"""Scout: finds places for errands, beside the round trip and within a walk of it."""

from functools import cached_property

import numpy as np

from ...geometry.exact_angles import exact_direction_of
from ...maths.exact import Dice, bearing_deg
from ...maths.grids import Floats
from ...world.world import World
from ..crowding import Location, is_crowded, off_the_paths_m
from ..ground import ground_at, water_at
from ..paths.lay import Paths
from ..reach import Reach
from ..solids import Solids
from .itinerary import Station

_BESIDE_M = 2.6
_CLEAR_OF_STOPS_M = 20.0
_CLEAR_OF_ERRANDS_M = 30.0
_CLEAR_OF_FURNITURE_M = 5.0
_CLEAR_OF_WAYSIDES_M = 12.0
_EDGE_M = 8.0
_TRY_EVERY_POINTS = 4
_MOST_STARTS = 6  # that are tried before the kind is given up


class Scout:
    def __init__(self, world: World, solids: Solids, paths: Paths, waysides: list[Location]) -> None:
        self.world = world
        self.dice = Dice(world.spec.seed, "errands")
        self.paths = paths
        self._solids = solids
        self._waysides = waysides
        self.network = self.paths.network
        self.taken: list[Station] = []
        """The places of the errands so far."""

    @cached_property
    def trail(self) -> list[tuple[int, int]]:
        """The round trip's points in order, each with the landmark that it leads to."""
        paths = self.paths
        point = self.network.stops[0]
        trail = []
        for landmark in paths.trip:
            while (further := paths.courses[landmark + 1].onward.item(point)) != point:
                point = further
                trail.append((point, landmark))
        return trail

    def places_from(self, share: float) -> list[int]:
        """Indices into `trail`, from that share of the way along it, and then round from its start."""
        first = int(share * len(self.trail))
        return [*range(first, len(self.trail), _TRY_EVERY_POINTS), *range(0, first, _TRY_EVERY_POINTS)]

    def starts_from(self, share: float) -> list[tuple[int, Station]]:
        """A few places beside the trail, well apart, with their indices into it."""
        starts: list[tuple[int, Station]] = []
        for index in self.places_from(share):
            if starts and 0 < index - starts[-1][0] < len(self.trail) // (2 * _MOST_STARTS):
                continue
            if start := self.beside(self.trail[index][0]):
                starts.append((index, start))
                if len(starts) == _MOST_STARTS:
                    break
        return starts

    def beside(
        self, point: int, away_m: float = _BESIDE_M, room_m: float = 1.2, stops_m: float = _CLEAR_OF_STOPS_M
    ) -> Station | None:
        """A place to stand something, facing this point of a path."""
        if self.paths.needs_care[point] or self.network.afloat[point]:
            return None
        x, y, z = self.network.line([point])[0].tolist()
        for neighbour in self.network.neighbours[point][:2]:
            along_deg = bearing_deg(
                float(self.network.x[neighbour]) - x, float(self.network.z[neighbour]) - z
            )
            east, south = exact_direction_of(along_deg + 90)
            found = self.clearing(x + east * away_m, z + south * away_m, room_m, stops_m)
            if found and abs(found.y - y) < away_m * 0.35 and self.off_the_paths_m(found) > away_m * 0.8:
                return found._replace(heading_deg=(along_deg + 270) % 360)
        return None

    def clearing(
        self, x: float, z: float, room_m: float, stops_m: float = _CLEAR_OF_STOPS_M, steepest: float = 0.45
    ) -> Station | None:
        """This very place, if it is dry, gentle and free, and can be walked to."""
        world = self.world
        if min(x, z) < _EDGE_M or max(x, z) > world.extent_m - _EDGE_M or not self._can_be_walked_to(x, z):
            return None
        if self._is_crowded(x, z, room_m, stops_m):
            return None
        around_x = x + np.array((0, room_m, -room_m, 0, 0))
        around_z = z + np.array((0, 0, 0, room_m, -room_m))
        ground, slope = ground_at(world, around_x, around_z)
        if (slope > steepest).any() or (water_at(world, around_x, around_z) > ground - 0.15).any():
            return None
        solids = self._solids
        near = np.flatnonzero((np.abs(solids.x - x) < 16) & (np.abs(solids.z - z) < 16))
        if (solids.gap_m(near, np.array(x), np.array(z)) < room_m).any():
            return None
        return Station(x, float(ground[0]), z)

    def _is_crowded(self, x: float, z: float, room_m: float, stops_m: float) -> bool:
        return (
            is_crowded(x, z, ((each.x, each.z) for each in self.world.landmarks), stops_m)
            or is_crowded(x, z, ((each.x, each.z) for each in self.taken), _CLEAR_OF_ERRANDS_M)
            or is_crowded(x, z, self._waysides, _CLEAR_OF_WAYSIDES_M)
            or is_crowded(
                x, z, ((each.x, each.z) for each in self.paths.signposts), room_m + _CLEAR_OF_FURNITURE_M
            )
        )

    def off_the_paths_m(self, station: Station) -> float:
        return off_the_paths_m(self.network, station.x, station.z)

    @cached_property
    def _reach(self) -> Reach:
        return Reach(self.world, self.network)

    def _can_be_walked_to(self, x: float, z: float) -> bool:
        return bool(self._reach.includes(np.array(x), np.array(z)))

    def heights_along(self, start: Station, end: Station) -> tuple[Floats, Floats, Floats]:
        """The ground, the water and the straight line's own height, at places from one station to another."""
        shares = np.arange(33) / 32
        x, y, z = (a + (b - a) * shares for a, b in zip(start[:3], end[:3], strict=True))
        return ground_at(self.world, x, z)[0], water_at(self.world, x, z), y

    def is_inside(self, station: Station, margin_m: float) -> bool:
        return (
            min(station.x, station.z) > margin_m
            and max(station.x, station.z) < self.world.extent_m - margin_m
        )


def onward(station: Station, heading_deg: float, distance_m: float, rise_m: float = 0.0) -> Station:
    east, south = exact_direction_of(heading_deg)
    return Station(
        station.x + east * distance_m, station.y + rise_m, station.z + south * distance_m, heading_deg % 360
    )
