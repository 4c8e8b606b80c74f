"""The errands that are timed: rings to glide through, and buoys to sail round."""

import numpy as np

from ...maths.exact import length
from ..paths.works import Jetty
from .errand import Errand, ErrandKind, Station
from .scout import Scout, onward

RING_RADIUS_M = 7.0
_FIRST_RING_M = 95.0
_BETWEEN_RINGS_M = 75.0
_GLIDE_RATIO = 6.0  # the glider manages nine, so there is height to spare
_BENDS_DEG = (0, -16, 16)
_FEWEST_RINGS, _MOST_RINGS = 4, 7
_OVER_THE_TREES_M = 19.0
_NEAR_THE_SUMMIT_POINTS = 14

_BUOYS = 5
_FIRST_BUOY_M = 45.0
_BETWEEN_BUOYS_M = 65.0
_BUOY_TURNS_DEG = (65, 45, 90, 0, -45)
_OPEN_WATER_M = 1.5
_CLEAR_OF_JETTIES_M = 22.0
_LAUNCH_HEIGHT_M = 6  # above the summit's beacon
_FIRST_RING_CLEAR_M = 3.0
_BESIDE_THE_JETTY_M = 25
_NOTICE_WITHIN_M = 45  # of the jetty


def rings(scout: Scout, share: float) -> Errand | None:
    """They lead down from the summit, whose beacon gives the glider."""
    summits = [number for number, mark in enumerate(scout.world.landmarks) if mark.kind == "summit"]
    if not summits:
        return None
    summit = scout.world.landmarks[summits[0]]
    top = Station(summit.x, summit.height_m + _LAUNCH_HEIGHT_M, summit.z)
    courses = [
        _ring_course(scout, top, heading_deg) for heading_deg in scout.dice.shuffled(range(0, 360, 20))
    ]
    course = max(courses, key=len)
    if len(course) < _FEWEST_RINGS:
        return None
    route_up = [point for point, landmark in scout.trail if landmark == summits[0]]
    for point in route_up[: -_NEAR_THE_SUMMIT_POINTS - 1 : -1]:
        if start := scout.beside(point, stops_m=5.0):
            return Errand(ErrandKind.RINGS, start, course, summits[0])
    return None


def _ring_course(scout: Scout, top: Station, heading_deg: float) -> tuple[Station, ...]:
    """As many as clear the ground, ending over land."""
    first = onward(top, heading_deg, _FIRST_RING_M)
    course = [first] if _can_be_flown(scout, top, first, _FIRST_RING_CLEAR_M) else []
    while 0 < len(course) < _MOST_RINGS:
        last = course[-1]
        headings_deg = (last.heading_deg + bend_deg for bend_deg in scout.dice.shuffled(_BENDS_DEG))
        tries = (
            onward(last, each, _BETWEEN_RINGS_M, -_BETWEEN_RINGS_M / _GLIDE_RATIO) for each in headings_deg
        )
        ring = next((each for each in tries if _can_be_flown(scout, last, each, _OVER_THE_TREES_M)), None)
        if ring is None:
            break
        course.append(ring)
    while course and scout.world.height_at(course[-1].x, course[-1].z) < 0:
        course.pop()
    return tuple(course)


def _can_be_flown(scout: Scout, start: Station, end: Station, clear_m: float) -> bool:
    ground, water, height = scout.heights_along(start, end)
    return scout.is_inside(end, 40) and bool((height > np.maximum(ground, water) + clear_m).all())


def buoys(scout: Scout, share: float) -> Errand | None:
    """A curve out from a jetty and back toward it."""
    network = scout.network
    on_the_trail = {point for point, _ in scout.trail}
    for jetty in scout.dice.shuffled(scout.features.paths.jetties):
        step_x, _, step_z = jetty.step_off
        route_inland = scout.features.paths.courses[0].ahead(
            network.nearest(step_x, step_z, afloat=False), 14
        )
        beside_it = [
            point
            for point in sorted(on_the_trail)
            if length(network.x.item(point) - step_x, network.z.item(point) - step_z) < _BESIDE_THE_JETTY_M
        ]
        nearby = [*route_inland, *beside_it]
        start = next(filter(None, map(scout.beside, nearby)), None)
        if start is None or length(start.x - jetty.x, start.z - jetty.z) > _NOTICE_WITHIN_M:
            continue
        for side in scout.dice.shuffled((1, -1)):
            if course := _buoy_course(scout, jetty, side):
                return Errand(ErrandKind.BUOYS, start, course)
    return None


def _buoy_course(scout: Scout, jetty: Jetty, side: int) -> tuple[Station, ...]:
    mouth = onward(Station(jetty.x, jetty.water_m, jetty.z), jetty.heading_deg, 12)
    course = [mouth._replace(heading_deg=jetty.heading_deg - side * 90)]
    while len(course) <= _BUOYS:
        last = course[-1]
        distance_m = _FIRST_BUOY_M if len(course) == 1 else _BETWEEN_BUOYS_M
        tries = (onward(last, last.heading_deg + side * turn_deg, distance_m) for turn_deg in _BUOY_TURNS_DEG)
        buoy = next((each for each in tries if _can_be_sailed(scout, last, each, course[1:])), None)
        if buoy is None:
            return ()
        course.append(buoy)
    return tuple(course[1:])


def _can_be_sailed(scout: Scout, start: Station, end: Station, earlier: list[Station]) -> bool:
    ground, water, _ = scout.heights_along(start, end)
    others = [(jetty.x, jetty.z) for jetty in scout.features.paths.jetties]
    others += [(buoy.x, buoy.z) for buoy in earlier]
    roomy = all(length(x - end.x, z - end.z) > _CLEAR_OF_JETTIES_M for x, z in others)
    # A leg may begin in the shallows by the jetty.
    least_depth_m = _OPEN_WATER_M * np.minimum(np.arange(len(ground)) / 8 + 0.4, 1)
    afloat = (np.abs(water - start.y) < 0.05) & (ground < start.y - least_depth_m)
    return roomy and scout.is_inside(end, 20) and bool(afloat.all())
