"""Set an orienteering course. The same world and level give the same one on every machine."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from ..errors import FarshoreError
from ..features.crowding import is_crowded
from ..features.features import features_of, with_earthworks
from ..features.ground import ground_at, water_at
from ..features.search import BLOCKED
from ..language import tr
from ..maths.exact import Dice, Indices, length
from ..world.worked import land_of
from ..world.world import World
from . import sites
from .going import Going
from .records import MOST_FLAGS, Flag, Hunt, HuntLevel

SiteFinder = Callable[[World, list[Flag], Dice], Iterator[Flag]]

WALKED_S = 13.5 * 60
"""What it aims for, at a walk and with no wrong turn. A small world gets what fits."""
_ENOUGH_S = 12 * 60
_LEAST_S, _MOST_S = 10.5 * 60, 17 * 60
_STEEPEST = 0.55
_DRY_M = 0.15
_EDGE_M = 6.0
_CLEAR_OF_SOLIDS_M = 1.5
_CLEAR_OF_PLACES_M = 8.0
_LEAST_APART_SHARE, _WELL_APART_SHARE = 0.04, 0.2  # of the world's side
_CROWDING_S = 60.0  # what a flag right beside another counts as, in seconds of a leg's misfit
_SHORTLIST = 8
_MOST_MISFIT_SHARE = 0.5  # of a leg. For a worse one the next kind of site is tried.


@dataclass(frozen=True)
class _Plan:
    legs: int
    in_turn: tuple[SiteFinder, ...]
    failing_those: SiteFinder
    keeps_to_paths: bool = False


_PLANS = {
    HuntLevel.EASY: _Plan(8, (sites.beside_landmarks,), sites.by_compass_points, keeps_to_paths=True),
    HuntLevel.MEDIUM: _Plan(7, (sites.at_grid_references, sites.on_bearings), sites.by_compass_points),
    HuntLevel.HARD: _Plan(6, (sites.on_contours, sites.on_hilltops), sites.on_bearings),
}


@dataclass(frozen=True)
class _Leg:
    flag: Flag
    seconds: float
    misfit_s: float


def set_hunt(world: World, level: HuntLevel) -> Hunt:
    """Raises FarshoreError if the world has no room for a flag."""
    setter = _Setter(world, level)
    seconds = 0.0
    while seconds < _ENOUGH_S and len(setter.flags) < MOST_FLAGS:
        legs_left = max(_PLANS[level].legs - len(setter.flags), 1)
        is_a_warm_up = level is HuntLevel.EASY and not setter.flags
        leg = setter.next_leg(0 if is_a_warm_up else (WALKED_S - seconds) / legs_left)
        if leg is None or (seconds > _LEAST_S and seconds + leg.seconds > _MOST_S):
            break
        setter.flags.append(leg.flag)
        seconds += leg.seconds
    if not setter.flags:
        raise FarshoreError(tr("This world has too little gentle, dry land for a hunt."))
    return Hunt(world.spec, "", tuple(setter.flags), level)


class _Setter:
    def __init__(self, world: World, level: HuntLevel) -> None:
        self._world = with_earthworks(world)
        self._land = land_of(world)
        self._plan = _PLANS[level]
        self._dice = Dice(world.spec.seed, "hunt", level.value)
        self._going = Going(world, self._plan.keeps_to_paths)
        features = features_of(world)
        self._solids = features.solids
        self._places = [each.home[::2] for each in features.islanders if each.home]
        self._places += [(each.x, each.z) for each in world.landmarks]
        self._places += [(each.x, each.z) for each in (*features.waysides, *features.islanders)]
        self._places += features.wonder.places if features.wonder else []
        self.flags: list[Flag] = []

    def _stops(self) -> list[tuple[float, float]]:
        spawn = self._world.spawn
        return [(spawn.x, spawn.z), *(flag.spot for flag in self.flags)]

    def next_leg(self, wanted_s: float) -> _Leg | None:
        """Of the kind whose turn it is, unless another of the level's kinds fits much better."""
        plan = self._plan
        costs = self._going.costs_from(self._stops()[-1])
        turn = len(self.flags) % len(plan.in_turn)
        legs = []
        for find_sites in (*plan.in_turn[turn:], *plan.in_turn[:turn]):
            if leg := self._best_leg(find_sites, costs, wanted_s):
                if leg.misfit_s < wanted_s * _MOST_MISFIT_SHARE:
                    return leg
                legs.append(leg)
        best = min(legs, key=lambda leg: leg.misfit_s, default=None)
        return best or self._best_leg(plan.failing_those, costs, wanted_s)

    def _best_leg(self, find_sites: SiteFinder, costs: Indices, wanted_s: float) -> _Leg | None:
        going = self._going
        flags = self._on_good_ground(list(find_sites(self._land, self.flags, self._dice)), costs)
        flags.sort(
            key=lambda flag: self._misfit_s(flag, costs.item(going.point_at(flag.spot)) / 1000, wanted_s)
        )
        legs = []
        for flag in filter(self._is_clear, flags):
            seconds = going.seconds_along(going.way_to(costs, flag.spot))
            disliked_s = costs.item(going.point_at(flag.spot)) / 1000 - seconds
            legs.append(_Leg(flag, seconds, self._misfit_s(flag, seconds, wanted_s) + disliked_s / 2))
            if len(legs) == _SHORTLIST:
                break
        return min(legs, key=lambda leg: leg.misfit_s, default=None)

    def _misfit_s(self, flag: Flag, seconds: float, wanted_s: float) -> float:
        """A course that keeps clear of its earlier flags sees more of the island."""
        nearest_m = min(length(flag.x - x, flag.z - z) for x, z in self._stops())
        crowding = max(1 - nearest_m / (self._world.extent_m * _WELL_APART_SHARE), 0)
        return abs(seconds - wanted_s) + crowding * _CROWDING_S

    def _on_good_ground(self, flags: list[Flag], costs: Indices) -> list[Flag]:
        world = self._world
        x, z = np.array([flag.spot for flag in flags]).reshape(-1, 2).T
        ground_m, slope = ground_at(world, x, z)
        points = self._going.points_at(x, z)
        is_good = (slope < _STEEPEST) & (ground_m > water_at(world, x, z) + _DRY_M)
        is_good &= (np.minimum(x, z) > _EDGE_M) & (np.maximum(x, z) < world.extent_m - _EDGE_M)
        is_good &= (costs[points] < BLOCKED) & ~self._going.is_steep.ravel()[points]
        return [flags[number] for number in np.flatnonzero(is_good)]

    def _is_clear(self, flag: Flag) -> bool:
        if is_crowded(flag.x, flag.z, self._stops(), self._world.extent_m * _LEAST_APART_SHARE):
            return False
        if is_crowded(flag.x, flag.z, self._places, _CLEAR_OF_PLACES_M):
            return False
        gaps_m = self._solids.gap_m(np.arange(len(self._solids.x)), np.array(flag.x), np.array(flag.z))
        return not (gaps_m < _CLEAR_OF_SOLIDS_M).any()
