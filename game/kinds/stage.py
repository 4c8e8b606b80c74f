"""SiteStage: what the animation of one landmark or wayside is written with."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any, NamedTuple, TypeVar

from ..geometry.angles import heading_deg_of
from ..geometry.points import Point, part_way
from ..modelling.palette import Colour, palette_of
from ..modelling.shapes import WHITE
from ..modelling.things import Model, Thing
from ..modelling.trinkets import CORD, CORD_M
from ..world.world import World
from .rides import Ride
from .site import Site

GOLDEN_TURN = 2.39996
"""In radians. Things that are each turned this much further never line up."""
_LONG_AGO_S = 3600.0
_LEAST_SCALE = 1e-3

AnyRide = TypeVar("AnyRide", bound=Ride)


class UsesSoFar(NamedTuple):
    """All are by `Site.key_of`."""

    counts: Mapping[str, int] = {}
    ages_s: Mapping[str, float] = {}
    """Since each was last used, if that was after the world was opened."""
    riding: str | None = None
    ridden_s: float = 0.0
    withheld: frozenset[str] = frozenset()
    """The handles, and the ids of the sites, whose things a task draws in their place."""


NOTHING_USED = UsesSoFar()


class SiteStage:
    def __init__(self, world: World, site: Site) -> None:
        self.world = world
        self.site = site
        self.palette = palette_of(world.climate)
        self.time_s = 0.0
        """This and the next are set for each frame."""
        self.uses = NOTHING_USED
        self._rides: dict[type[Ride], Any] = {}

    def ride(self, kind: type[AnyRide]) -> AnyRide:
        """The one of this kind at this site."""
        if kind not in self._rides:
            self._rides[kind] = kind(self.world, self.site)
        ride: AnyRide = self._rides[kind]
        return ride

    def count(self, use: str) -> int:
        return self.uses.counts.get(self.site.key_of(use), 0)

    def age_s(self, use: str) -> float:
        """Since it was last used."""
        return self.uses.ages_s.get(self.site.key_of(use), _LONG_AGO_S)

    def running_s(self, use: str) -> float:
        """Its age, which goes on growing even if it was started before the world was opened."""
        return self.uses.ages_s.get(self.site.key_of(use), _LONG_AGO_S + self.time_s)

    def ridden_s(self, use: str) -> float:
        """0 unless the player is on it."""
        return self.uses.ridden_s if self.uses.riding == self.site.key_of(use) else 0.0

    def put(
        self,
        model: Model,
        at: Point,
        scale: float = 1.0,
        tint: Colour = WHITE,
        turn_deg: float = 0.0,
        pose: float = 0.0,
        pitch_deg: float = 0.0,
        roll_deg: float = 0.0,
    ) -> Thing:
        """It faces as the site does, and is then turned."""
        heading_deg = self.site.heading_deg + turn_deg
        scale = scale if scale > _LEAST_SCALE else _LEAST_SCALE
        return Thing(model, *at, heading_deg, scale, pose, pitch_deg, roll_deg, tint=tint)

    def flock(self, count: int, life_s: float) -> list[tuple[int, float]]:
        """For things that come one after another for ever: each one's number, and its age from 0 to 1."""
        return [(number, (self.time_s / life_s + number / count) % 1) for number in range(count)]


Animate = Callable[[SiteStage], Iterable[Thing]]


def cord(start: Point, end: Point) -> Iterator[Thing]:
    """In short lengths, which the software renderer can sort."""
    east, up, south = end[0] - start[0], end[1] - start[1], end[2] - start[2]
    length_m = math.hypot(east, up, south)
    pieces = math.ceil(length_m / CORD_M / (1 if length_m < 20 else 1.6))
    heading_deg = heading_deg_of(east, south)
    pitch_deg = math.degrees(math.atan2(up, math.hypot(east, south)))
    for piece in range(pieces):
        at = part_way(start, end, piece / pieces)
        yield Thing(CORD, *at, heading_deg, length_m / pieces / CORD_M, pitch_deg=pitch_deg)


def circling(middle: Point, radius_m: float, angle: float, up_m: float = 0.0) -> Point:
    """The angle is in radians, clockwise from north."""
    x, y, z = middle
    return x + radius_m * math.sin(angle), y + up_m, z - radius_m * math.cos(angle)


def swell(age: float) -> float:
    """From nothing, to 1, and back to nothing, as age goes from 0 to 1."""
    return math.sqrt(max(math.sin(min(age, 1.0) * math.pi), 0.0))
