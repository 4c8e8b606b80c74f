"""The buoys: sail close by every one."""

import numpy as np

from ...language import tr_later
from ...maths.exact import length
from ...modelling.masonry import PALE
from ...modelling.palette import PRIZE_GOLD, PRIZE_PURPLE, Palette
from ...modelling.shapes import GLOW, TINTED, WHITE, Mesh, join, lathe, marked, place, post, skyward
from ...modelling.trinkets import BRIGHTS, RED
from ..paths.works import Jetty
from .errand import Marker, Prize, Rule, TrailKind, WishWords
from .itinerary import Itinerary, Station
from .markers import AT_A_POLE, bunting_mesh, flag_mesh
from .scout import Scout, onward

_BUOYS = 5
_FIRST_BUOY_M = 45.0
_BETWEEN_BUOYS_M = 65.0
_BUOY_TURNS_DEG = (65, 45, 90, 0, -45)
_OPEN_WATER_M = 1.5
_CLEAR_OF_JETTIES_M = 22.0
_BESIDE_THE_JETTY_M = 25
_START_WITHIN_M = 45  # of the jetty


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
        if start is None or length(start.x - jetty.x, start.z - jetty.z) > _START_WITHIN_M:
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


def _picture_mesh(palette: Palette) -> Mesh:
    """A buoy in a puddle of sea."""
    sea = post(1.5, 0, 0.1, BRIGHTS[4], 12)
    floater = lathe([(0.85, 0.1), (0.7, 0.7), (0.2, 1.3)], 8, RED)
    return join(sea, floater, post(0.08, 1.2, 3.0, PALE, 4), flag_mesh(3.0, 1.7, PRIZE_GOLD))


def _mast_mesh(palette: Palette) -> Mesh:
    return skyward(post(0.07, -1, 4.4, PALE, 5), 0.8)


def _dressed_mast_mesh(palette: Palette) -> Mesh:
    strings = [bunting_mesh((0, 3.9, 0), (side * 2.6, 0.7, 0.6), 6) for side in (-1, 1)]
    pegs = [place(post(0.04, -1, 0.75, PALE, 4), (side * 2.6, 0, 0.6)) for side in (-1, 1)]
    return join(_mast_mesh(palette), flag_mesh(4.4, 1.2, PRIZE_PURPLE), *strings, *pegs)


BUOYS = TrailKind(
    id="buoys",
    lay=_lay,
    rule=Rule.RACE,
    raced_by="sail",
    reach_m=11.0,
    prize=Prize.SAIL_COLOURS,
    start=Marker(_mast_mesh, _dressed_mast_mesh, barriers=AT_A_POLE),
    goal=Marker(_buoy_mesh, range_m=350, fade_m=40, floats=True),
    icon="flag",
    picture=_picture_mesh,
    words=WishWords(
        title=tr_later("The boat race"),
        asks=(
            tr_later("I set out five buoys for a grand boat race. Only a duck turned up."),
            tr_later("Will you sail round them? That duck is getting very proud."),
        ),
        advises=tr_later("Take the boat, and sail close by each buoy. The golden one is always next."),
        reminds=tr_later("The boat is at the end of the jetty. The duck is signing autographs."),
        thanks=(
            tr_later("You beat the duck! Up go the flags!"),
            tr_later("The winner gets a new sail. The duck would never have used it."),
        ),
        celebrates=tr_later("The duck wants another race. I said you were busy."),
        note=tr_later("Take the boat from the jetty, and sail close by every buoy. The golden one is next."),
        note_when_ready=tr_later("Every buoy, in {time}! Go ashore, and tell {name}."),
        note_when_granted=tr_later("Flags fly by the jetty, and your sail has new colours."),
    ),
)
