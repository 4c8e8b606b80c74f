"""A step over the ground: along cliffs, round solids and along the world's edge."""

import math

from ...world.world import MAX_WALK_SLOPE, World
from ..body import Body
from ..command import TICK_S
from ..obstacles import Obstacles

STICK_M = 0.3
"""Going downhill, the feet follow ground that drops up to this far in a tick."""
_SKIRTING_GRADE = 0.3  # a step along a cliff may rise this much, so that its corners catch nobody
_RAILS_FROM_M = 0.45  # where a bridge is lower than this, it can be stepped off
_CLIFF_REBOUND = 1.05  # a little more than the uphill part of a step is taken away


def is_sheer(world: World, obstacles: Obstacles, x: float, y: float, z: float) -> bool:
    """Whether feet here are on ground that is too steep to stand on."""
    ground, rise_east, rise_south = world.ground(x, z)
    if math.hypot(rise_east, rise_south) <= MAX_WALK_SLOPE:
        return False
    return not obstacles.has_steps(x, z) and obstacles.floor(x, y, z) < ground - STICK_M


def move_across(body: Body, world: World, obstacles: Obstacles) -> bool:
    """Move by one tick of the level velocity. Returns whether ground that is too steep was in the way."""
    step_x, step_z, met_a_cliff = _along_cliffs(body, world, obstacles)
    x, z = obstacles.slip_past(body.x, body.y, body.z, step_x, step_z)
    if obstacles.near(x, z).decks and body.y > world.height_at(x, z) + _RAILS_FROM_M:
        x, z = obstacles.within_rails(x, body.y, z)
    body.x, body.z = body.bounded(world, x, z)
    return met_a_cliff


def _along_cliffs(body: Body, world: World, obstacles: Obstacles) -> tuple[float, float, bool]:
    """This tick's step, less any part that leads up ground that is too steep, and whether any does."""
    step_x, step_z = body.vx * TICK_S, body.vz * TICK_S
    for tries in range(2):
        x, z = body.x + step_x, body.z + step_z
        ground, rise_east, rise_south = world.ground(x, z)
        along_it = ground - body.y <= _SKIRTING_GRADE * math.hypot(step_x, step_z) + 1e-6
        if along_it or not is_sheer(world, obstacles, x, body.y, z):
            return step_x, step_z, tries > 0
        slope_squared = rise_east * rise_east + rise_south * rise_south
        uphill = max(step_x * rise_east + step_z * rise_south, 0.0) / slope_squared * _CLIFF_REBOUND
        step_x, step_z = step_x - rise_east * uphill, step_z - rise_south * uphill
    body.vx, body.vz = body.vx * 0.5, body.vz * 0.5
    return 0.0, 0.0, True
