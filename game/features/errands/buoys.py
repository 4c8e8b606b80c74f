"""The buoys: sail close by every one."""

import numpy as np

from ...language import tr_later
from ...maths.exact import length
from ...modelling.masonry import PALE
from ...modelling.palette import Palette
from ...modelling.shapes import GLOW, TINTED, WHITE, Mesh, join, lathe, marked, post, skyward
from ..paths.works import Jetty
from .errand import ErrandKind, Marker, Prize, Rule
from .itinerary import Itinerary, Station
from .markers import NOTICE, flag_mesh
from .scout import Scout, onward

_BUOYS = 5
_FIRST_BUOY_M = 45.0
_BETWEEN_BUOYS_M = 65.0
_BUOY_TURNS_DEG = (65, 45, 90, 0, -45)
_OPEN_WATER_M = 1.5
_CLEAR_OF_JETTIES_M = 22.0
_BESIDE_THE_JETTY_M = 25
_NOTICE_WITHIN_M = 45  # of the jetty


def _lay(scout: Scout, share: float) -> Itinerary | None:
    """A curve out from a jetty and back toward it."""
    network = scout.network
    on_the_trail = {point for point, _ in scout.trail}
    for jetty in scout.dice.shuffled(scout.paths.jetties):
        step_x, _, step_z = jetty.step_off
        route_inland = scout.paths.courses[0].ahead(network.nearest(step_x, step_z, afloat=False), 14)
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
                return Itinerary(start, course)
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
    others = [(jetty.x, jetty.z) for jetty in scout.paths.jetties]
    others += [(buoy.x, buoy.z) for buoy in earlier]
    roomy = all(length(x - end.x, z - end.z) > _CLEAR_OF_JETTIES_M for x, z in others)
    # A leg may begin in the shallows by the jetty.
    least_depth_m = _OPEN_WATER_M * np.minimum(np.arange(len(ground)) / 8 + 0.4, 1)
    afloat = (np.abs(water - start.y) < 0.05) & (ground < start.y - least_depth_m)
    return roomy and scout.is_inside(end, 20) and bool(afloat.all())


def _buoy_mesh(palette: Palette) -> Mesh:
    """Its float and flag take its thing's tint."""
    floater = marked(lathe([(0, -0.5), (0.85, 0), (0.7, 0.7), (0.2, 1.3)], 8, WHITE), TINTED)
    flag = marked(marked(flag_mesh(4.6, 2.0, WHITE), TINTED), GLOW, 0.5)
    return skyward(join(floater, post(0.07, 1.2, 4.6, PALE, 4), flag), 0.6)


BUOYS = ErrandKind(
    id="buoys",
    lay=_lay,
    rule=Rule.RACE,
    raced_by="sail",
    reach_m=11.0,
    prize=Prize.SAIL_COLOURS,
    start=NOTICE,
    goal=Marker(_buoy_mesh, range_m=350, fade_m=40, floats=True),
    icon="flag",
    title=tr_later("The buoys"),
    begin_words=tr_later("Read the notice"),
    clue=tr_later("Take the boat from this jetty, and sail close by every buoy. The golden one is next."),
    done_words=tr_later("Every buoy, in {time}! Your sail has new colours."),
)
