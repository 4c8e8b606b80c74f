"""ShowStage: what the show of one landmark or wayside is written with."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from ...features.sites import Site
from ...geometry.angles import heading_deg_of
from ...geometry.points import Point, part_way
from ...modelling.palette import Colour, Palette
from ...modelling.shapes import WHITE
from ...modelling.trinkets import CORD_M
from ...play.pastimes.rides import Swinging
from ...world.world import World
from ..view import View
from .thing import Model, Thing

_LONG_AGO_S = 3600.0
GOLDEN_TURN = 2.39996
"""In radians. Things that are each turned this much further never line up."""


@dataclass(frozen=True)
class ShowStage:
    world: World
    palette: Palette
    models: Mapping[str, Model]
    site: Site
    view: View

    @property
    def time_s(self) -> float:
        return self.view.looped_time_s

    def count(self, use: str) -> int:
        return self.view.pastimes.counts.get(f"{self.site.id}/{use}", 0)

    def age_s(self, use: str) -> float:
        """Since it was last used."""
        return self.view.pastimes.ages_s.get(f"{self.site.id}/{use}", _LONG_AGO_S)

    def running_s(self, use: str) -> float:
        """Its age, which goes on growing even if it was started before the world was opened."""
        return self.view.pastimes.ages_s.get(f"{self.site.id}/{use}", _LONG_AGO_S + self.time_s)

    def ridden_s(self, use: str) -> float:
        """0 unless the player is on it."""
        pastimes = self.view.pastimes
        return pastimes.ridden_s if pastimes.riding == f"{self.site.id}/{use}" else 0.0

    def put(
        self,
        model: str,
        at: Point,
        scale: float = 1.0,
        tint: Colour = WHITE,
        turn_deg: float = 0.0,
        **more: Any,
    ) -> Thing:
        """It faces as the site does, and is then turned."""
        return Thing(
            self.models[model], *at, self.site.heading_deg + turn_deg, max(scale, 1e-3), tint=tint, **more
        )

    def flock(self, count: int, life_s: float) -> Iterator[tuple[int, float]]:
        """For things that come one after another for ever: each one's number, and its age from 0 to 1."""
        return ((number, (self.time_s / life_s + number / count) % 1) for number in range(count))

    def cord(self, start: Point, end: Point) -> Iterator[Thing]:
        """In short lengths, which the software renderer can sort."""
        east, up, south = (b - a for a, b in zip(start, end, strict=True))
        length_m = math.hypot(east, up, south)
        pieces = math.ceil(length_m / CORD_M / (1 if length_m < 20 else 1.6))
        heading_deg, pitch_deg = (
            heading_deg_of(east, south),
            math.degrees(math.atan2(up, math.hypot(east, south))),
        )
        for piece in range(pieces):
            x, y, z = part_way(start, end, piece / pieces)
            yield Thing(
                self.models["cord"], x, y, z, heading_deg, length_m / pieces / CORD_M, pitch_deg=pitch_deg
            )


Show = Callable[[ShowStage], Iterator[Thing]]


def circling(middle: Point, radius_m: float, angle: float, up_m: float = 0.0) -> Point:
    """The angle is in radians, clockwise from north."""
    x, y, z = middle
    return x + radius_m * math.sin(angle), y + up_m, z - radius_m * math.cos(angle)


def swell(age: float) -> float:
    """From nothing, to 1, and back to nothing, as age goes from 0 to 1."""
    return math.sqrt(max(math.sin(min(age, 1.0) * math.pi), 0.0))


def swing(stage: ShowStage) -> Iterator[Thing]:
    ride, at_s = Swinging(stage.world, stage.site), stage.ridden_s("swing")
    yield stage.put("seat", ride.seat(at_s), tint=stage.palette.paint)
    for right_m in (-0.5, 0.5):
        yield from stage.cord(ride.bar(right_m), ride.seat(at_s, right_m))
