"""Launches: places beside a leg of the round trip, from which a glide saves much of the rest of it."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...maths.exact import Indices, bearing_deg
from ...maths.grids import Floats
from ...world.world import World
from ..errands.itinerary import Station
from ..errands.scout import Scout, onward
from ..ground import ground_at, lengths, water_at
from .records import Launch
from .views import trees_by

GLIDE_RATIO = 8.4
"""Metres on for each one down. The glider does a little better."""
_BEST_RATIO = 9.2  # even so flat a glide must not sail over its landing and off a ridge
_LEAST_LIFT_M = 14.0
_SHORTEST_M = 110.0
_OVER_THE_TREES_M = 13.0
_CLEARANCE_PER_M = 0.05  # near the landing: for each metre that is left
_SPARE_HEIGHT_M = 3.0  # any more, and a level glide would overshoot a landing on a path
_SHARES = np.arange(1, 25) / 24
_STRIP_M = np.arange(-2, 6) * 10.0  # short of a landing, and past it
_STRIP_SLOPE = 0.8
_FROM_EVERY_POINTS, _TO_EVERY_POINTS = 9, 12
_CLEAR_OF_THE_BEACON_POINTS = 12
_CLEAR_OF_TREES_M = 5.0
_VERGE_M = 1.4
_MOST_TRIES = 24

# A glide is worth the metres of path that it saves, less these.
_COST_PER_M_FLOWN = 0.27
_COST_PER_M_LIFTED = 2.0  # so that high places are chosen
LEAST_WORTH_M = 110.0


class WalkedLeg(NamedTuple):
    beacon: int
    points: Indices
    """Of the network, in the order that they are walked."""


class Bounds(NamedTuple):
    """What kind of glide is looked for."""

    most_lift_m: float = 42.0
    within_points: int | None = None
    """With this it begins that early in the leg, and is an easy one that needs no dive."""
    may_lose_ground: bool = False
    """It may land on any path, though that is no nearer to the beacon."""


class Glide(NamedTuple):
    worth_m: float
    launch: Launch


def best_glide(world: World, scout: Scout, leg: WalkedLeg, bounds: Bounds) -> Glide | None:
    within_points = bounds.within_points
    every = _FROM_EVERY_POINTS if within_points is None else _FROM_EVERY_POINTS // 3
    starts = leg.points[_CLEAR_OF_THE_BEACON_POINTS:within_points:every]
    starts = starts[~scout.network.afloat[starts] & ~scout.paths.needs_care[starts]]
    glides = _glides(world, scout, leg, starts, bounds)
    tried: set[int] = set()
    for start, end, top_m, worth_m in glides:
        if start in tried:
            continue
        tried.add(start)
        spot = scout.beside(start)
        if spot is None and bounds.may_lose_ground:
            spot = _on_the_verge(scout, start)
        if spot and not trees_by(world, spot[:3], spot[:3], _CLEAR_OF_TREES_M):
            x, y, z = scout.network.line([end])[0].tolist()
            at = Station(spot.x, world.height_at(spot.x, spot.z), spot.z, bearing_deg(x - spot.x, z - spot.z))
            rest_m = float(scout.paths.courses[leg.beacon + 1].remaining_m[end])
            return Glide(worth_m, Launch(at, top_m, (x, y, z), leg.beacon, rest_m))
        if len(tried) == _MOST_TRIES:
            break
    return None


def _on_the_verge(scout: Scout, point: int) -> Station:
    """On a steep hill, only the path's own shelf is level. This is its outer edge."""
    x, y, z = scout.network.line([point])[0].tolist()
    _, rise_east, rise_south = scout.world.ground(x, z)
    return onward(Station(x, y, z), bearing_deg(-rise_east, -rise_south), _VERGE_M)


def _glides(
    world: World, scout: Scout, leg: WalkedLeg, starts: Indices, bounds: Bounds
) -> Iterator[tuple[int, int, float, float]]:
    """The best first: each one's two points, the height that it needs, and its worth."""
    network = scout.network
    remaining_m = scout.paths.courses[leg.beacon + 1].remaining_m
    ends = (np.arange(len(network.x)) if bounds.may_lose_ground else leg.points)[::-_TO_EVERY_POINTS]
    ends = ends[~network.afloat[ends] & ~network.on_deck[ends]]
    start, end = np.repeat(starts, len(ends)), np.tile(ends, len(starts))
    flown_m = lengths(network.x[end] - network.x[start], network.z[end] - network.z[start])
    saved_m = remaining_m[start] - remaining_m[end]
    least_top_m = network.y[end] + flown_m / GLIDE_RATIO
    may_do = (flown_m > _SHORTEST_M) & (least_top_m < network.y[start] + bounds.most_lift_m)
    may_do &= (saved_m > 0) | bounds.may_lose_ground
    start, end = start[may_do], end[may_do]
    flown_m, saved_m, least_top_m = flown_m[may_do], saved_m[may_do], least_top_m[may_do]

    def along(shares: Floats) -> tuple[Floats, Floats, Floats]:
        """[glide, share]: the ground, its slope and the water."""
        x, z = (at[start, None] + (at[end] - at[start])[:, None] * shares for at in (network.x, network.z))
        return *ground_at(world, x, z), water_at(world, x, z)

    ground, _, water = along(_SHARES)
    gone_m = flown_m[:, None] * _SHARES
    clearance_m = np.minimum((flown_m[:, None] - gone_m) * _CLEARANCE_PER_M, _OVER_THE_TREES_M)
    top_m = (np.maximum(ground, water) + clearance_m + gone_m / GLIDE_RATIO).max(axis=1)
    top_m = np.maximum(top_m, network.y[start] + _LEAST_LIFT_M)
    lift_m = top_m - network.y[start]

    ground, slope, water = along(1 + _STRIP_M / flown_m[:, None])
    has_a_strip = ((ground > water) & (slope < _STRIP_SLOPE)).all(axis=1)
    highest_m = top_m[:, None] - (flown_m[:, None] + _STRIP_M) / _BEST_RATIO
    lands_by_itself = has_a_strip & (ground > highest_m).any(axis=1) & (top_m < least_top_m + _SPARE_HEIGHT_M)
    may_dive = (remaining_m[end] == 0) & (bounds.within_points is None)  # a beacon is plain to see
    lands = lands_by_itself | may_dive
    worth_m = saved_m - flown_m * _COST_PER_M_FLOWN - lift_m * _COST_PER_M_LIFTED
    order = np.argsort(-worth_m, kind="stable")
    order = order[(lands & (lift_m < bounds.most_lift_m))[order]]
    return zip(*(values[order].tolist() for values in (start, end, top_m, worth_m)), strict=True)
