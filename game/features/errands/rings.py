"""The rings: glide from the summit through every one."""

import numpy as np

from ...kinds.landmarks.table import summit_of
from ...language import tr_later
from ...modelling.masonry import PALE
from ...modelling.palette import PRIZE_GOLD, PRIZE_PURPLE, Palette
from ...modelling.shapes import GLOW, WHITE, Mesh, faces, hoop, join, marked, place, post, skyward, swaying
from ...modelling.trinkets import BRIGHTS, RED, tinted
from .errand import Marker, Prize, Rule, TrailKind, WishWords
from .itinerary import Itinerary, Station
from .markers import AT_A_POLE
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
_KITE_STRING_M = 5.5


def _lay(scout: Scout, share: float) -> Itinerary | None:
    """They lead down from the summit."""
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


def _picture_mesh(palette: Palette) -> Mesh:
    """A glider in a ring."""
    wings = [
        faces([(0, 0.45, 0), (side * 0.72, -0.35, 0), (0, -0.12, 0)], colour, both_sides=True)
        for side, colour in ((-1, RED), (1, PRIZE_PURPLE))
    ]
    return place(join(hoop(1.0, 0.13, 18, PRIZE_GOLD), *wings), (0, 1.2, 0))


def _kite_post_mesh(palette: Palette) -> Mesh:
    return skyward(join(post(0.07, -1, 1.1, PALE, 5), post(0.14, 0.8, 1.0, RED, 6)), 0.8)


def _kite_mesh(palette: Palette) -> Mesh:
    """It flies from its post."""
    tips = [(0, 1.0, 0), (0.8, 0, 0), (0, -1.4, 0), (-0.8, 0, 0), (0, 1.0, 0)]
    panels = [
        faces([(0, 0, -0.15), *tips[number : number + 2]], colour, both_sides=True)
        for number, colour in enumerate((PRIZE_GOLD, PRIZE_PURPLE) * 2)
    ]
    bow = [(-0.25, 0.12, 0), (-0.25, -0.12, 0), (0, 0, 0), (0.25, 0.12, 0), (0.25, -0.12, 0), (0, 0, 0)]
    tail = [
        place(faces(bow, colour, both_sides=True), (0.05 * step * step, -1.7 - 0.4 * step, 0))
        for step, colour in enumerate(BRIGHTS[:5])
    ]
    kite = place(join(*panels, *tail), (0, _KITE_STRING_M, 0), 30, lean_deg=-35)
    flying = place(join(post(0.012, 0, _KITE_STRING_M, PALE, 3), kite), (0, 1.0, 0), lean_deg=25)
    return join(_kite_post_mesh(palette), skyward(swaying(flying, 0.7), 1.2))


RINGS = TrailKind(
    id="rings",
    lay=_lay,
    rule=Rule.RACE,
    raced_by="glide",
    reach_m=_RING_RADIUS_M + 1,
    prize=Prize.GLIDER_COLOURS,
    start=Marker(_kite_post_mesh, _kite_mesh, barriers=AT_A_POLE),
    goal=Marker(_ring_mesh, range_m=700, fade_m=60),
    icon="wing",
    picture=_picture_mesh,
    words=WishWords(
        title=tr_later("The rings"),
        asks=(
            tr_later("I hung those rings in the sky myself. Don't ask how."),
            tr_later("Nobody has ever flown a glider through them all. Will you be the first?"),
        ),
        advises=tr_later("Jump from the top, and aim for the golden one. I'll watch through my fingers."),
        reminds=tr_later("Look down to dive, and up to float. If you miss a ring, I didn't see."),
        thanks=(
            tr_later("Every ring! I saw nearly all of it. Up goes my kite, just for you."),
            tr_later("And I've painted your glider in a champion's colours. Careful, it's still wet."),
        ),
        celebrates=tr_later("I've told everyone about the rings. In my story there are forty."),
        note=tr_later(
            "Glide from the summit through every ring. The golden one is next. Look down to dive.\n\n"
            "The notebook takes you back to {place} for another try."
        ),
        note_when_ready=tr_later("Every ring, in {time}! Go back to {place}, and tell {name}."),
        note_when_granted=tr_later("A kite flies on the summit, and your glider has new colours."),
    ),
)
