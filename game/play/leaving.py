"""Leaving for the far shore, once its light shows."""

import math

from ..features.far_shore import far_shore_of
from ..geometry.angles import heading_deg_of, shortest_turn
from .movement.movement import Movement

_EDGE_M = 12.0
_TOWARD_THE_LIGHT_DEG = 50.0


def is_leaving(movement: Movement) -> bool:
    """Whether the player has sailed, glided or swum to the world's edge, and is heading for the light."""
    world = movement.around.world
    body = movement.body
    if not movement.can_leave_the_island:
        return False
    if min(body.x, body.z, world.extent_m - body.x, world.extent_m - body.z) > _EDGE_M:
        return False
    shore = far_shore_of(world)
    off_deg = shortest_turn(heading_deg_of(shore.x - body.x, shore.z - body.z) - body.heading_deg)
    middle_m = world.extent_m / 2
    to_the_light_m = math.hypot(shore.x - body.x, shore.z - body.z)
    on_its_side = to_the_light_m < math.hypot(shore.x - middle_m, shore.z - middle_m)
    return on_its_side and abs(off_deg) < _TOWARD_THE_LIGHT_DEG
