"""Where an islander may stand, and where the ferry keeper waits for a newcomer."""

import math
from itertools import pairwise

from ...features.crowding import off_the_paths_m
from ...features.features import features_of
from ...features.islanders.standing_room import landing_of
from ...world.world import World
from ..obstacles import Obstacles

_STEEPEST = 0.8
_DRY_M = 0.05
_PACES_INLAND = 10
_BESIDE_THE_PATH_M = 1.8
_CLEAR_OF_THE_PATH_M = 1.4
_CLEAR_OF_THE_SPAWN_M = 4.0  # for someone who begins there, having come by no boat


def is_firm(world: World, x: float, z: float) -> bool:
    ground_m, rise_east, rise_south = world.ground(x, z)
    return ground_m > world.water_at(x, z) + _DRY_M and math.hypot(rise_east, rise_south) < _STEEPEST


def greeting_spot(world: World, obstacles: Obstacles) -> tuple[float, float] | None:
    """Beside the first few steps that a newcomer takes on dry land."""
    paths = features_of(world).paths
    network = paths.network
    landing = network.nearest(*landing_of(world, paths), afloat=False)
    points = paths.courses[paths.trip[0] + 1 if paths.trip else 0].ahead(landing, _PACES_INLAND)
    for (x, y, z), (next_x, _, next_z) in pairwise(network.line(points).tolist()):
        share = _BESIDE_THE_PATH_M / (math.hypot(next_x - x, next_z - z) + 1e-6)
        for side in (share, -share):
            spot = x - (next_z - z) * side, z + (next_x - x) * side
            leaves_room = math.dist(spot, (world.spawn.x, world.spawn.z)) > _CLEAR_OF_THE_SPAWN_M
            is_free = obstacles.push_out(spot[0], y, spot[1]) == spot
            if (
                leaves_room
                and is_free
                and is_firm(world, *spot)
                and off_the_paths_m(network, *spot) > _CLEAR_OF_THE_PATH_M
            ):
                return spot
    return None
