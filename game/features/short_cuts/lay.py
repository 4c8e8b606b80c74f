"""Lay a world's short cuts. They come after everything else, and move nothing."""

from itertools import groupby

import numpy as np

from ...geometry.points import Point
from ...maths.exact import Dice, bearing_deg
from ...world.worked import WorkedWorld
from ...world.world import World
from ..clutter import Clutter
from ..crowding import Location
from ..errands.itinerary import Station
from ..errands.scout import Scout
from ..ground import lengths
from ..paths.lay import Paths
from ..solids import Solids
from . import hideaways
from .climbs import best_climb
from .launches import LEAST_WORTH_M, Bounds, WalkedLeg, best_glide
from .records import Approach, Climb, Hideaway, Launch, ShortCuts, Treasure

_MOST_LAUNCHES = 6  # besides the glider's own, so that much of an island is still walked
_FIRST_GLIDES = (Bounds(42, 45), Bounds(42, 110), Bounds(75, 110), Bounds(75, 240))
"""The first that fits is taken: as near to the first beacon as may be, and as low."""
_ANY_GLIDE = Bounds(60, 110, may_lose_ground=True)
_LAST_RESORT = Bounds(90, 300, may_lose_ground=True)
_SEEN_FROM_POINTS = 7
_GLIDER_POINTS = slice(6, 240)


def lay_short_cuts(
    world: WorkedWorld, paths: Paths, solids: Solids, clutter: Clutter, things: list[Location]
) -> ShortCuts:
    """They keep clear of the `things`."""
    scout = Scout(world.land, solids, paths, things)
    legs = [
        WalkedLeg(beacon, np.array([point for point, _ in steps]))
        for beacon, steps in groupby(scout.trail, lambda step: step[1])
    ]
    if len(legs) < 2:
        return ShortCuts(None, (), (), ())
    to_the_first_beacon, *legs = legs
    back_from_it = WalkedLeg(legs[0].beacon, to_the_first_beacon.points[::-1])
    glider, launches = _glider_and_its_launch(world, scout, legs[0], back_from_it)
    glides = [glide for leg in legs[1:] if (glide := best_glide(world, scout, leg, Bounds()))]
    glides.sort(key=lambda glide: -glide.worth_m)
    launches += [glide.launch for glide in glides[:_MOST_LAUNCHES] if glide.worth_m > LEAST_WORTH_M]
    climbs = [climb for leg in legs if (climb := best_climb(world, scout, clutter, leg))]

    crag = hideaways.crag(world, scout, clutter, Dice(world.spec.seed, "crag"))
    perch = hideaways.perch(scout, things, Dice(world.spec.seed, "perch"))
    hidden = _hide_the_treasures(world, scout, crag, perch, launches)
    return ShortCuts(glider, tuple(launches), (*climbs, *([crag] if crag else [])), hidden)


def _glider_and_its_launch(
    world: World, scout: Scout, onward: WalkedLeg, back: WalkedLeg
) -> tuple[Station | None, list[Launch]]:
    """Both legs begin at the first beacon. Where no glide fits, the glider just stands by the path."""
    tries = [
        *((onward, bounds) for bounds in _FIRST_GLIDES),
        (onward, _ANY_GLIDE),
        (back, _ANY_GLIDE),
        (onward, _LAST_RESORT),
    ]
    for leg, bounds in tries:
        if glide := best_glide(world, scout, leg, bounds):
            return _shown_to_a_walker(scout, leg, glide.launch.at), [glide.launch]
    for point in onward.points[_GLIDER_POINTS].tolist():
        if spot := scout.beside(point, stops_m=10.0):
            return _shown_to_a_walker(scout, onward, spot._replace(y=world.height_at(spot.x, spot.z))), []
    return None, []


def _shown_to_a_walker(scout: Scout, leg: WalkedLeg, glider: Station) -> Station:
    """With its tail to whoever comes along the leg, since from the side it is thin."""
    east, south = glider.x - scout.network.x[leg.points], glider.z - scout.network.z[leg.points]
    coming = max(int(lengths(east, south).argmin()) - _SEEN_FROM_POINTS, 0)
    return glider._replace(heading_deg=bearing_deg(east.item(coming), south.item(coming)))


def _hide_the_treasures(
    world: World,
    scout: Scout,
    crag: Climb | None,
    perch: tuple[Station, Point] | None,
    launches: list[Launch],
) -> tuple[Hideaway, ...]:
    """Each has a way of moving of its own. One whose way does not fit the land goes under a balloon."""
    spots: dict[Treasure, tuple[Approach, Station, Point]] = {}
    if crag:
        spots[Treasure.GLOVES] = Approach.CLIMB, Station(*crag.top, crag.holds[0].heading_deg), crag.foot
    if perch:
        spots[Treasure.CHART] = Approach.SAIL, *perch
    left = [each for each in (Treasure.SILK, Treasure.CHART, Treasure.GLOVES) if each not in spots]
    first_glide_last = launches[1:] + launches[:1]  # it has enough to teach
    for treasure, balloon in zip(left, hideaways.balloons(world, scout, first_glide_last), strict=False):
        spots[treasure] = Approach.GLIDE, *balloon
    return tuple(Hideaway(*spot, treasure) for treasure, spot in spots.items())
