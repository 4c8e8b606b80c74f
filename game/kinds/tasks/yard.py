"""Yard: the free ground round a beacon, on which a task is laid out. It has the same bits everywhere."""

from dataclasses import dataclass
from typing import NamedTuple

from ...geometry.points import Point
from ...maths.exact import Dice, length
from ...world.world import World
from ..landmarks.kind import Monument

RAYS = 48
"""The ground is tried along this many lines from the beacon, clockwise from the landmark's heading."""
_RAY_DEG = 360 / RAYS
_ROUND = 6.2832  # a circle's length, for each metre of its radius
_MOST_BUILT_UP_M = 1.0
_ON_A_PATH_COST = 1.5  # this and the next are worth as much as a metre of uneven ground
_QUARTER_TURN_COST = 2.0


class NoRoom(Exception):
    """The land here does not suit the task."""


class YardSpot(NamedTuple):
    point: Point
    is_on_a_path: bool


@dataclass(frozen=True, eq=False)
class Yard:
    world: World
    site: Monument
    dice: Dice
    spots: dict[tuple[int, int], YardSpot]
    """By ray, and whole metres from the beacon. Each has room for a prop, and a straight walk reaches it."""

    def arc(self, count: int, gap_m: float, toward_deg: float = 0.0, nearest_m: int = 5) -> list[Point]:
        """A row that curves round the beacon, from left to right as it is seen from there."""
        rows = []
        for away_m in range(nearest_m, nearest_m + 5):
            apart = max(round(gap_m * RAYS / (_ROUND * away_m)), 1)
            for first in range(RAYS):
                row = [self.spots.get(((first + n * apart) % RAYS, away_m)) for n in range(count)]
                if all(row):
                    spots = [spot for spot in row if spot]
                    heights_m = [spot.point[1] for spot in spots]
                    middle_deg = (first + apart * (count - 1) / 2) * _RAY_DEG
                    cost = max(heights_m) - min(heights_m) + (away_m - nearest_m) / 4
                    cost += abs((middle_deg - toward_deg + 180) % 360 - 180) / 90 * _QUARTER_TURN_COST
                    cost += _ON_A_PATH_COST * any(spot.is_on_a_path for spot in spots)
                    rows.append((cost, [spot.point for spot in spots]))
        if not rows:
            raise NoRoom
        return min(rows)[1]

    def stands(self, count: int, gap_m: float, nearest_m: int) -> list[Point]:
        """An arc whose feet are built up where the ground falls away, so that it shows from the beacon."""
        row = self.arc(count, gap_m, nearest_m=nearest_m)
        return [(x, min(max(y, self.site.y), y + _MOST_BUILT_UP_M), z) for x, y, z in row]

    def between(self, nearest_m: int, farthest_m: int, behind: bool = False) -> list[Point]:
        """Spots off the paths, in the dice's order. With `behind`, only those away from the monument."""
        return self.dice.shuffled(
            [
                spot.point
                for (ray, away_m), spot in self.spots.items()
                if nearest_m <= away_m <= farthest_m
                and not spot.is_on_a_path
                and not (behind and abs(ray - RAYS // 2) > RAYS // 4)
            ]
        )

    def is_near_a_spot(self, point: Point, within_m: float) -> bool:
        return any(apart_m(point, spot.point) < within_m for spot in self.spots.values())


def apart_m(one: Point, other: Point) -> float:
    """Over the ground."""
    return length(one[0] - other[0], one[2] - other[2])


def spread(points: list[Point], count: int, least_m: float) -> list[Point]:
    """The first few that keep this far from each other."""
    chosen: list[Point] = []
    for point in points:
        if all(apart_m(point, other) >= least_m for other in chosen):
            chosen.append(point)
            if len(chosen) == count:
                return chosen
    raise NoRoom
