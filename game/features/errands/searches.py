"""The errands that are walked: the sketch, the bearing, the stray and the source of a river."""

import numpy as np

from ...maths.exact import bearing_deg, length
from ...world.world import EYE_M, River
from ..ground import lengths
from .errand import Errand, ErrandKind, Station
from .scout import Scout, onward

_MOST_STARTS = 6  # that are tried before the kind is given up
_TRIES = 24

_SKETCH_AHEAD_POINTS = 40  # the landmark in the sketch is at least this far on from the bottle
_SKETCH_FROM_M = (45.0, 95.0)
_SKETCH_OFF_PATH_M = (9.0, 45.0)
_MONUMENT_M = 4.0  # this much of it may be hidden
_TRUNK_ROOM_M = 5.0
_BEARING_STEPS_M = (90, 100, 120, 140, 150, 180)
_STEEPEST_PACE = 0.9
_FOLD_POINTS = range(90, 190, 5)
FOLD_RADIUS_M = 3.2
FOLD_STONES_DEG = range(50, 311, 20)
"""Where the stones of its wall stand, clockwise from the middle of its gateway."""
FOLD_HAY = (1.0, 1.4)
"""Metres to the right of its middle, and behind it."""
_LEAST_RIVER_M, _MOST_RIVER_M = 110.0, 600.0
_RIVERSIDE_M = 22.0
_BANK_M = (4.0, 7.0, 11.0)
_SIGHT_CLEARS_M = 0.7
_CHEST_OFF_PATH_M = 25
_LEAST_FOLD_M = 80  # from the kid, in a straight line
_SPRING_OFF_PATH_M = 30
_SAME_LEVEL_M = 0.5


def _starts(scout: Scout, share: float) -> list[tuple[int, Station]]:
    """A few places beside the trail, well apart, with their indices into it."""
    starts: list[tuple[int, Station]] = []
    for index in scout.places_from(share):
        if starts and 0 < index - starts[-1][0] < len(scout.trail) // (2 * _MOST_STARTS):
            continue
        if start := scout.beside(scout.trail[index][0]):
            starts.append((index, start))
            if len(starts) == _MOST_STARTS:
                break
    return starts


def sketch(scout: Scout, share: float) -> Errand | None:
    """A view of a landmark that is still to come, from a little way off the path."""
    for index, start in _starts(scout, share):
        for _, number in scout.trail[index + _SKETCH_AHEAD_POINTS :][:1]:
            mark = scout.world.landmarks[number]
            monument = Station(mark.x, mark.height_m + _MONUMENT_M, mark.z)
            for _ in range(_TRIES):
                spot = onward(monument, scout.dice.between(0, 360), scout.dice.between(*_SKETCH_FROM_M))
                goal = scout.clearing(spot.x, spot.z, 3.0)
                if goal and _is_a_good_view(scout, goal, monument):
                    goal = goal._replace(heading_deg=bearing_deg(mark.x - goal.x, mark.z - goal.z))
                    return Errand(ErrandKind.SKETCH, start, (goal,), number)
    return None


def _is_a_good_view(scout: Scout, spot: Station, monument: Station) -> bool:
    ground, water, sight = scout.heights_along(spot._replace(y=spot.y + EYE_M), monument)
    nearest_m, farthest_m = _SKETCH_OFF_PATH_M
    if (np.maximum(ground, water) > sight - _SIGHT_CLEARS_M).any():
        return False
    if not nearest_m < scout.off_the_paths_m(spot) < farthest_m:
        return False
    props = scout.world.props
    east, south = props.x.astype(np.float64) - spot.x, props.z.astype(np.float64) - spot.z
    run_east, run_south = monument.x - spot.x, monument.z - spot.z
    along = np.clip(
        (east * run_east + south * run_south) / (run_east * run_east + run_south * run_south), 0, 1
    )
    return not (lengths(east - along * run_east, south - along * run_south) < _TRUNK_ROOM_M).any()


def bearing(scout: Scout, share: float) -> Errand | None:
    """Round numbers, over dry land with no cliff, to a place that no path passes."""
    for _, start in _starts(scout, share):
        for _ in range(_TRIES):
            spot = onward(start, scout.dice.pick(range(0, 360, 10)), scout.dice.pick(_BEARING_STEPS_M))
            goal = scout.clearing(spot.x, spot.z, 2.0)
            if goal and scout.off_the_paths_m(goal) > _CHEST_OFF_PATH_M:
                ground, water, _ = scout.heights_along(start, goal)
                pace_m = length(goal.x - start.x, goal.z - start.z) / (len(ground) - 1)
                no_cliff = (np.abs(ground[1:] - ground[:-1]) < pace_m * _STEEPEST_PACE).all()
                if no_cliff and (water < ground + 0.5).all():
                    return Errand(ErrandKind.BEARING, start, (goal._replace(heading_deg=spot.heading_deg),))
    return None


def stray(scout: Scout, share: float) -> Errand | None:
    """Its fold is farther along the same footpath."""
    for index, start in _starts(scout, share):
        route = scout.trail[index : index + _FOLD_POINTS.stop]
        for count in _FOLD_POINTS:
            if count >= len(route) or scout.network.afloat[[point for point, _ in route[:count]]].any():
                break
            point, landmark = route[count]
            fold = scout.beside(point, FOLD_RADIUS_M + 9, FOLD_RADIUS_M + 0.5)
            if fold and length(fold.x - start.x, fold.z - start.z) > _LEAST_FOLD_M:
                return Errand(ErrandKind.STRAY, start, (fold,), landmark)
    return None


def source(scout: Scout, share: float) -> Errand | None:
    """From where a path meets a river, up to its spring."""
    points = [point for point, _ in scout.trail]
    for river in scout.dice.shuffled(scout.world.rivers):
        goal = _spring_of(scout, river)
        if goal is None or not points:
            continue
        river_x, river_z = river.x[::3].astype(np.float64), river.z[::3].astype(np.float64)
        path_x, path_z = scout.network.x[points[::2], None], scout.network.z[points[::2], None]
        to_river_m = lengths(path_x - river_x, path_z - river_z).min(axis=1)
        to_spring_m = lengths(path_x[:, 0] - goal.x, path_z[:, 0] - goal.z)
        suitable = (
            (to_river_m < _RIVERSIDE_M) & (to_spring_m > _LEAST_RIVER_M) & (to_spring_m < _MOST_RIVER_M)
        )
        for order in np.argsort(to_river_m, kind="stable").tolist():
            if (
                suitable[order]
                and (start := scout.beside(points[2 * order]))
                and _is_nearest(scout, river, start)
            ):
                return Errand(ErrandKind.SOURCE, start, (goal,))
    return None


def _spring_of(scout: Scout, river: River) -> Station | None:
    """A place on the bank at its head, unless it flows out of a lake or a path goes there anyway."""
    head = Station(float(river.x[0]), float(river.level_m[0]), float(river.z[0]))
    leaves_a_lake = any(abs(lake.level_m - head.y) < _SAME_LEVEL_M for lake in scout.world.lakes)
    if leaves_a_lake or scout.off_the_paths_m(head) < _SPRING_OFF_PATH_M:
        return None
    spots = (onward(head, heading_deg, away_m) for away_m in _BANK_M for heading_deg in range(0, 360, 60))
    return next(filter(None, (scout.clearing(spot.x, spot.z, 0.8, steepest=0.8) for spot in spots)), None)


def _is_nearest(scout: Scout, river: River, start: Station) -> bool:
    def away_m(other: River) -> float:
        return float(
            lengths(other.x.astype(np.float64) - start.x, other.z.astype(np.float64) - start.z).min()
        )

    return min(scout.world.rivers, key=away_m) is river
