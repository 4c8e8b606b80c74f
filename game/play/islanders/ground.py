"""Where an islander may stand, and where the ferry keeper waits for a newcomer."""

import math
from collections.abc import Iterator
from itertools import pairwise

from ...features.crowding import Location, off_the_paths_m
from ...features.features import features_of
from ...features.islanders.standing_room import landing_of
from ...geometry.angles import heading_deg_of, shortest_turn
from ...world.world import Spawn, World
from ..movement.sailing import heading_to_the_landing
from ..obstacles import Obstacles

_STEEPEST = 0.8
_DRY_M = 0.05
_PACES_INLAND = 7
_BEST_FROM_M = 7.0
_M_FOR_EACH_DEG_ASIDE = 0.3
_BESIDE_THE_PATH_M = 1.8
_CLEAR_OF_THE_PATH_M = 1.4
_ELBOW_ROOM_M = 3.0
_CLEAR_OF_THE_SPAWN_M = 3.0  # where travel puts the player


def is_firm(world: World, x: float, z: float) -> bool:
    ground_m, rise_east, rise_south = world.ground(x, z)
    return ground_m > world.water_at(x, z) + _DRY_M and math.hypot(rise_east, rise_south) < _STEEPEST


def greeting_spot(world: World, obstacles: Obstacles, taken: Location | None = None) -> Location | None:
    """Beside the path, as nearly as may be in the middle of a newcomer's first view on foot."""
    view = _first_view(world)

    def cost_m(spot: Location) -> float:
        east, south = spot[0] - view.x, spot[1] - view.z
        aside_deg = abs(shortest_turn(heading_deg_of(east, south) - view.heading_deg))
        return abs(math.hypot(east, south) - _BEST_FROM_M) + aside_deg * _M_FOR_EACH_DEG_ASIDE

    spots = _spots_by_the_landing(world, obstacles)
    free = (spot for spot in spots if taken is None or math.dist(spot, taken) > _ELBOW_ROOM_M)
    return min(free, key=cost_m, default=None)


def _first_view(world: World) -> Spawn:
    paths = features_of(world).paths
    if paths.offshore is None or not paths.network.afloat[paths.offshore] or not paths.jetties:
        return world.spawn
    boat_x, _, boat_z = paths.network.line([paths.offshore])[0].tolist()
    x, _, z = min(paths.jetties, key=lambda jetty: math.hypot(jetty.x - boat_x, jetty.z - boat_z)).step_off
    return Spawn(x, z, heading_to_the_landing(world, boat_x, boat_z))


def _spots_by_the_landing(world: World, obstacles: Obstacles) -> Iterator[Location]:
    paths = features_of(world).paths
    network = paths.network
    landing = network.nearest(*landing_of(world, paths), afloat=False)
    points = paths.courses[paths.trip[0] + 1 if paths.trip else 0].ahead(landing, _PACES_INLAND)
    for (x, y, z), (next_x, _, next_z) in pairwise(network.line(points).tolist()):
        share = _BESIDE_THE_PATH_M / (math.hypot(next_x - x, next_z - z) + 1e-6)
        for side in (share, -share):
            spot = x - (next_z - z) * side, z + (next_x - x) * side
            is_off_the_way = off_the_paths_m(network, *spot) > _CLEAR_OF_THE_PATH_M
            is_off_the_way &= math.dist(spot, (world.spawn.x, world.spawn.z)) > _CLEAR_OF_THE_SPAWN_M
            if is_off_the_way and is_firm(world, *spot) and obstacles.push_out(spot[0], y, spot[1]) == spot:
                yield spot
