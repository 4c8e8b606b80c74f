"""What wonders share. Places here are in the metres of a wonder's mesh: right, up and back."""

import math
from collections.abc import Iterator
from itertools import pairwise

from ...geometry.angles import heading_deg_of
from ...geometry.easing import clamp, smooth
from ...geometry.points import Point, Vector, part_way, raised
from ...modelling.carpentry import Carpentry, shaded
from ...modelling.masonry import PALE, TIMBER
from ...modelling.palette import Colour
from ...modelling.shapes import GLOW, Mesh, faces, join, marked
from ...modelling.sweeping import lump, rod
from ...modelling.things import Thing
from ...modelling.trinkets import BRIGHTS, PETAL
from ...world.world import World
from ..landmarks.pillars import SolidPart
from ..rides import Ride
from ..site import Site
from ..stage import GOLDEN_TURN, SiteStage, circling, swell
from ..uses import Spot

_FLAT_SHARE = 0.8  # of a solid's top, which can be stood on
_WALKWAY_HALF_WIDTH_M = 1.0
_PLANK_M = 0.5
_CONFETTI_S = 5.0


def in_the_world(site: Site, point: Vector) -> Point:
    right_m, up_m, back_m = point
    return site.at(-back_m, right_m, up_m)


def spot_at(point: Vector) -> Spot:
    return lambda world, site: in_the_world(site, point)


def column(x: float, z: float, radius_m: float, top_m: float, bottom_m: float = -9.0) -> SolidPart:
    return SolidPart(-z, x, radius_m, top_m, bottom_m)


def platform(top: Vector, radius_m: float, thick_m: float = 0.5, length_m: float = 0.0) -> SolidPart:
    """One can stand anywhere within its radius."""
    x, y, z = top
    return SolidPart(-z, x, radius_m / _FLAT_SHARE, y, y - thick_m, length_m, has_floor=True)


def _planks(start: Vector, end: Vector) -> list[Vector]:
    count = math.ceil(math.dist(start, end) / _PLANK_M)
    return [part_way(start, end, number / count) for number in range(count + 1)]


def walkway_solids(start: Vector, end: Vector) -> list[SolidPart]:
    """It may rise by one in three."""
    return [platform(plank, _WALKWAY_HALF_WIDTH_M * _FLAT_SHARE) for plank in _planks(start, end)]


def walkway_mesh(start: Vector, end: Vector, rail: Colour) -> Mesh:
    east, south = end[0] - start[0], end[2] - start[2]
    share = _WALKWAY_HALF_WIDTH_M / math.hypot(east, south)
    left, right = (
        [(x - south * share * side, y, z + east * share * side) for x, y, z in _planks(start, end)]
        for side in (-1, 1)
    )
    work = Carpentry()
    for number in range(len(left) - 1):
        corners = left[number], right[number], right[number + 1], left[number + 1]
        work.face(shaded(TIMBER, 1.25 + number % 2 * 0.2), *corners, both_sides=True)
    rails = []
    for edge in (left[::4], right[::4]):
        rails += [rod(foot, raised(foot, 1), 0.06, PALE) for foot in edge]
        rails += [rod(raised(here, 1), raised(there, 1), 0.07, rail) for here, there in pairwise(edge)]
    return join(work.mesh(), *rails)


def lamp(at: Vector, radius_m: float, colour: Colour) -> Mesh:
    return marked(lump(at, (radius_m, radius_m * 1.2, radius_m), colour, 5), GLOW)


def bunting(start: Vector, end: Vector, sag_m: float, flags: int) -> Mesh:
    shares = [number / flags for number in range(flags + 1)]
    knots = [raised(part_way(start, end, share), -4 * sag_m * share * (1 - share)) for share in shares]
    pennants = [
        faces([here, there, raised(part_way(here, there, 0.5), -math.dist(here, there))], colour, True)
        for (here, there), colour in zip(pairwise(knots), BRIGHTS * flags, strict=False)
    ]
    return marked(join(*pennants), GLOW, 0.6)


def confetti(stage: SiteStage, use: str, start: Vector, end: Vector) -> Iterator[Thing]:
    """It is blown toward `end` whenever the use is made, and flutters down."""
    age = stage.age_s(use) / _CONFETTI_S
    flown = 1 - math.exp(-age * 6)
    for number in range(48 if age < 1 else 0):
        middle = in_the_world(stage.site, part_way(start, end, flown * (0.4 + number % 7 / 10)))
        at = circling(middle, flown * (1 + number % 5), number * GOLDEN_TURN, number % 4 * flown - 7 * age**2)
        tumble_deg = age * 900 + number * 50
        colour = BRIGHTS[number % len(BRIGHTS)]
        yield stage.put(PETAL, at, swell(age) * 0.4, colour, tumble_deg, pitch_deg=tumble_deg * 0.7)


class Tour(Ride):
    """It goes from stop to stop, and leaves the player at the last."""

    steps_back = can_walk_off = False
    stops: tuple[tuple[float, Vector], ...]
    """When it is at each, in seconds, and where. A height of 0 is that of the ground."""
    gaze_deg: float | None = None
    """To the right of the wonder's own heading. With none, it is toward the middle of the island."""

    def __init__(self, world: World, site: Site) -> None:
        super().__init__(world, site)
        self.seconds = self.stops[-1][0]
        self._stops = [
            (at_s, site.at(-z, x, y) if y else site.on_the_ground(world, -z, x))
            for at_s, (x, y, z) in self.stops
        ]

    def between(self, here: Point, there: Point, share: float) -> Point:
        return part_way(here, there, smooth(share))

    def feet(self, at_s: float) -> Point:
        legs = list(pairwise(self._stops))
        (from_s, here), (to_s, there) = next((leg for leg in legs if at_s < leg[1][0]), legs[-1])
        x, y, z = self.between(here, there, clamp((at_s - from_s) / (to_s - from_s), 0, 1))
        return x, max(y, self.world.height_at(x, z)), z

    def heading_deg(self, at_s: float) -> float:
        if self.gaze_deg is None:
            middle_m = self.world.extent_m / 2
            return heading_deg_of(middle_m - self.site.x, middle_m - self.site.z)
        return self.site.heading_deg + self.gaze_deg
