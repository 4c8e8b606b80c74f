"""Climbs: straight lines up rock that can be marked with handholds, and the bends that they save."""

from itertools import accumulate

import numpy as np

from ...geometry.points import Point
from ...maths.exact import bearing_deg, length
from ...world.world import MAX_WALK_SLOPE, World
from ..clutter import Clutter
from ..errands.itinerary import Station
from ..errands.scout import Scout
from ..ground import ground_at, lengths, water_at
from .launches import WalkedLeg
from .records import Climb

_SAMPLE_M = 0.25
_BETWEEN_HOLDS_M = 0.9  # along the rock
_ZIGZAG_M = 0.35
_FEWEST_HOLDS, _MOST_HOLDS = 4, 70
_HEAD_ON = 0.6  # on rock, the line's grade is at least this share of the slope
_CLEAR_OF_SOLIDS_M = 0.3
_FIRST_HOLD_M = 18.0  # from the path, so that a passer-by sees it
_LONGEST_M = 70.0
_EVERY_POINTS = 2
_LEAST_RISE_M = 3.0
_CLIMB_COST = 1.7  # a metre of climbing takes as long as this many of walking
_LEAST_SAVED_M = 25.0
_MOST_TRIES = 25


def climb_between(world: World, clutter: Clutter, foot: Point, top: Point) -> Climb | None:
    """If the straight line is dry and clear, has rock in it, and meets all of that rock head on."""
    east, south = top[0] - foot[0], top[2] - foot[2]
    run_m = length(east, south)
    count = int(run_m / _SAMPLE_M) + 1
    shares = np.arange(count + 1) / count
    x, z = foot[0] + east * shares, foot[2] + south * shares
    ground, slope = ground_at(world, x, z)
    step_m = run_m / count
    grade = (ground[1:] - ground[:-1]) / step_m
    is_rock = (slope[1:] > MAX_WALK_SLOPE) & (slope[:-1] > MAX_WALK_SLOPE)
    if not is_rock.any() or (is_rock & (grade < _HEAD_ON * np.minimum(slope[1:], slope[:-1]))).any():
        return None
    if (water_at(world, x, z) > ground).any() or (clutter.gap_m(x, z) < _CLEAR_OF_SOLIDS_M).any():
        return None

    heading_deg = bearing_deg(east, south)
    rock = np.flatnonzero(is_rock)
    holds: list[Station] = []
    climbed_m = accumulate((lengths(grade[rock], np.ones(len(rock))) * step_m).tolist())
    for sample, so_far_m in zip(rock.tolist(), climbed_m, strict=True):
        if so_far_m > (len(holds) + 0.5) * _BETWEEN_HOLDS_M:
            aside = (_ZIGZAG_M if len(holds) % 2 else -_ZIGZAG_M) / run_m
            hold_x, hold_z = float(x[sample]) - south * aside, float(z[sample]) + east * aside
            holds.append(Station(hold_x, world.height_at(hold_x, hold_z), hold_z, heading_deg))
    return Climb(foot, top, tuple(holds)) if _FEWEST_HOLDS <= len(holds) <= _MOST_HOLDS else None


def best_climb(world: World, scout: Scout, clutter: Clutter, leg: WalkedLeg) -> Climb | None:
    """From the leg to a later part of it."""
    network = scout.network
    points = leg.points[::_EVERY_POINTS]
    points = points[~network.afloat[points] & ~network.on_deck[points]]
    x, y, z = network.x[points], network.y[points], network.z[points]
    remaining_m = scout.paths.courses[leg.beacon + 1].remaining_m[points]

    # Each of these is [foot, top].
    run_m = lengths(x - x[:, None], z - z[:, None])
    rise_m = y - y[:, None]
    saved_m = remaining_m[:, None] - remaining_m - run_m - rise_m * (_CLIMB_COST - 1)
    feet, tops = np.nonzero((run_m < _LONGEST_M) & (rise_m > _LEAST_RISE_M) & (saved_m > _LEAST_SAVED_M))
    order = np.argsort(-saved_m[feet, tops], kind="stable")
    for pair in order[:: len(order) // _MOST_TRIES + 1].tolist():
        foot, top = ((x.item(end), y.item(end), z.item(end)) for end in (feet[pair], tops[pair]))
        climb = climb_between(world, clutter, foot, top)
        if climb and length(climb.holds[0].x - foot[0], climb.holds[0].z - foot[2]) < _FIRST_HOLD_M:
            return climb
    return None
