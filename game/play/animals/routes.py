"""Plan the way from one place to another, on foot or on the wing."""

import math
from collections.abc import Callable
from itertools import pairwise

from ...geometry.angles import direction_of, heading_deg_of, shortest_turn
from ...geometry.easing import clamp
from .animal import Move, Waypoint
from .group import Countryside
from .sighting import Action

SWERVES_DEG = (0, 28, -28, 58, -58)
_MOST_STEPS = 36
_WING_STEP_M = 1.0
_CLEARANCE_M = 0.7
_MOST_CLIMB_DEG = 30.0

Rule = Callable[[float, float, float], bool]
"""Whether an animal may be at an x and z, with a heading."""


def steps_toward(
    start: Waypoint,
    goal: tuple[float, float],
    allowed: Rule,
    step_m: float,
    turn_deg: float,
    swerves_deg: tuple[int, ...] = SWERVES_DEG,
) -> list[Waypoint]:
    """Even steps that turn gradually and go round what is not allowed. They end early if there is no way."""
    route = [start]
    x, y, z, heading_deg = start[:4]
    for _ in range(min(int(math.hypot(goal[0] - x, goal[1] - z) / step_m) + 2, _MOST_STEPS)):
        if math.hypot(goal[0] - x, goal[1] - z) < step_m:
            break
        off_course_deg = shortest_turn(heading_deg_of(goal[0] - x, goal[1] - z) - heading_deg)
        wanted_deg = heading_deg + clamp(off_course_deg, -turn_deg, turn_deg)
        for swerve_deg in swerves_deg:
            east, south = direction_of(wanted_deg + swerve_deg)
            if allowed(x + east * step_m, z + south * step_m, wanted_deg + swerve_deg):
                break
        else:
            break
        x, z = x + east * step_m, z + south * step_m
        heading_deg = wanted_deg + swerve_deg
        route.append(Waypoint(x, y, z, heading_deg % 360))
    return route


def turn_on_the_spot(here: Waypoint, turn_deg: float, action: Action, pace: float, seconds: float) -> Move:
    route = [here._replace(heading_deg=(here.heading_deg + turn_deg * share) % 360) for share in (0, 0.5, 1)]
    return Move(action, route, seconds, pace)


def flight(land: Countryside, start: Waypoint, goal: Waypoint, rise_m: float, speed_mps: float) -> Move:
    """An arc that clears the ground and goes round trunks, and ends just as `goal` is."""
    length_m = math.dist(start[:3], goal[:3])
    steps = max(int(length_m / _WING_STEP_M), 3)
    heading_deg = heading_deg_of(goal.x - start.x, goal.z - start.z)
    route = [start]
    for step in range(1, steps):
        x, y, z = start.toward(goal, step / steps)[:3]
        y = max(y + rise_m * math.sin(math.pi * step / steps), land.surface(x, z) + _CLEARANCE_M)
        x, z = land.obstacles.push_out(x, y, z)
        y = max(y, land.surface(x, z) + _CLEARANCE_M)
        climb_deg = math.degrees(math.atan2(y - route[-1].y, _WING_STEP_M))
        route.append(Waypoint(x, y, z, heading_deg, clamp(climb_deg, -_MOST_CLIMB_DEG, _MOST_CLIMB_DEG)))
    route.append(goal)
    flown_m = sum(math.dist(a[:3], b[:3]) for a, b in pairwise(route))
    return Move(Action.FLY, route, max(flown_m / speed_mps, 0.5))
