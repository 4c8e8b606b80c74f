"""The rings: glide from the summit through every one."""

import numpy as np

from ...kinds.landmarks.table import summit_of
from ...language import tr_later
from ...modelling.palette import Palette
from ...modelling.shapes import GLOW, WHITE, Mesh, hoop, marked, skyward
from ...modelling.trinkets import tinted
from .errand import ErrandKind, Marker, Prize, Rule
from .itinerary import Itinerary, Station
from .markers import NOTICE
from .scout import Scout, onward

_RING_RADIUS_M = 7.0
_FIRST_RING_M = 95.0
_BETWEEN_RINGS_M = 75.0
_GLIDE_RATIO = 6.0  # the glider manages nine, so there is height to spare
_BENDS_DEG = (0, -16, 16)
_FEWEST_RINGS, _MOST_RINGS = 4, 7
_OVER_THE_TREES_M = 19.0
_NEAR_THE_SUMMIT_POINTS = 14
_LAUNCH_HEIGHT_M = 6  # above the summit's beacon
_FIRST_RING_CLEAR_M = 3.0


def _lay(scout: Scout, share: float) -> Itinerary | None:
    """They lead down from the summit, whose beacon gives the glider."""
    number = summit_of(scout.world)
    if number is None:
        return None
    summit = scout.world.landmarks[number]
    top = Station(summit.x, summit.height_m + _LAUNCH_HEIGHT_M, summit.z)
    courses = [
        _ring_course(scout, top, heading_deg) for heading_deg in scout.dice.shuffled(range(0, 360, 20))
    ]
    course = max(courses, key=len)
    if len(course) < _FEWEST_RINGS:
        return None
    route_up = [point for point, landmark in scout.trail if landmark == number]
    for point in route_up[: -_NEAR_THE_SUMMIT_POINTS - 1 : -1]:
        if start := scout.beside(point, stops_m=5.0):
            return Itinerary(start, course, number)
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


def _ring_mesh(palette: Palette) -> Mesh:
    """It stands upright, to be flown through going north. It takes its thing's tint."""
    return skyward(marked(tinted(hoop(_RING_RADIUS_M, 0.42, 18, WHITE)), GLOW, 0.5), 3)


RINGS = ErrandKind(
    id="rings",
    lay=_lay,
    rule=Rule.RACE,
    raced_by="glide",
    reach_m=_RING_RADIUS_M + 1,
    prize=Prize.GLIDER_COLOURS,
    start=NOTICE,
    goal=Marker(_ring_mesh, range_m=700, fade_m=60),
    icon="wing",
    title=tr_later("The rings"),
    begin_words=tr_later("Read the notice"),
    clue=tr_later(
        "Glide from the summit through every ring. The golden one is next. Look down to dive.\n\n"
        "The journal takes you back to {place} for another try."
    ),
    done_words=tr_later("Every ring, in {time}! Your glider has new colours."),
)
