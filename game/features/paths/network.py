"""Network: the paths as points about two metres apart, in chains that run from junction to junction."""

import heapq
import math
from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ...maths.exact import Indices, Mask
from ...maths.grids import Floats
from ..ground import lengths

LANDING = 0
"""The landing's number as a stop. Landmark n is stop n + 1."""
_TOUCHING_M = 2.4
_OWN_LEG = 0.4  # the share of its length that the leg laid to a stop counts for, on the way to that stop


class Leg(NamedTuple):
    """A way that was laid from one stop to another."""

    start: int
    end: int
    on_the_round_trip: bool


@dataclass(frozen=True, eq=False)
class Chain:
    points: list[int]
    """Both ends are junctions, which other chains share."""
    legs: frozenset[Leg]
    """Those that run along it."""

    def leads_to(self, stop: int | None) -> bool:
        return any(leg.on_the_round_trip and leg.end == stop for leg in self.legs)


@dataclass(frozen=True, eq=False)
class Course:
    """How to reach one stop from each point."""

    onward: Indices
    """The next point. At the stop, and where there is no way, it is the point itself."""
    remaining_m: Floats
    effort: Floats
    """What the search took the rest of the way to cost. It falls with every step."""
    on_its_own_leg: Mask
    """The points of the round trip's leg that ends at this stop."""

    def ahead(self, point: int, count: int) -> list[int]:
        """This point and the next few."""
        points = [point]
        for _ in range(count):
            points.append(self.onward.item(points[-1]))
        return points


@dataclass(frozen=True, eq=False)
class Network:
    x: Floats
    y: Floats
    """What is walked or sailed on: the ground, a deck or the water."""
    z: Floats
    afloat: Mask
    on_deck: Mask
    chains: list[Chain]
    stops: list[int]
    """The point at which each stop's paths meet."""

    @cached_property
    def neighbours(self) -> list[list[int]]:
        neighbours: list[list[int]] = [[] for _ in range(len(self.x))]
        for chain in self.chains:
            for here, there in pairwise(chain.points):
                neighbours[here].append(there)
                neighbours[there].append(here)
        return neighbours

    def nearest(self, x: float, z: float, afloat: bool) -> int:
        """Of the points that are sailed, or of those that are walked."""
        points, their_x, their_z = self._by_afloat[afloat]
        east, south = their_x - x, their_z - z
        return int(points[(east * east + south * south).argmin()]) if len(points) else 0

    @cached_property
    def _by_afloat(self) -> list[tuple[Indices, Floats, Floats]]:
        """The points that are walked and those that are sailed, with their x and z."""
        both = np.flatnonzero(~self.afloat), np.flatnonzero(self.afloat)
        return [(points, self.x[points], self.z[points]) for points in both]

    def furthest_beside(self, point: int, course: Course) -> int:
        """Where paths touch, such as at a hairpin, this is the point that is furthest along the course."""
        near = (np.abs(self.x - self.x[point]) < _TOUCHING_M).nonzero()[0]
        east, rise, south = (
            self.x[near] - self.x[point],
            self.y[near] - self.y[point],
            self.z[near] - self.z[point],
        )
        beside = (east * east + south * south < _TOUCHING_M * _TOUCHING_M) & (np.abs(rise) < 1)
        points = near[beside & (self.afloat[near] == self.afloat[point])]
        return int(points[course.effort[points].argmin()])

    @cached_property
    def _chains_from(self) -> dict[int, list[tuple[Chain, Indices, Floats]]]:
        """The chains that leave each junction: their points in that direction, and how far off each is."""
        chains = defaultdict(list)
        for chain in self.chains:
            for points in (np.array(chain.points), np.array(chain.points[::-1])):
                along_m = distances_mm(self.x[points], self.z[points]) / 1000
                chains[points.item(0)].append((chain, points, along_m))
        return chains

    def _halves(self, point: int) -> list[tuple[Chain, Indices, Floats]]:
        """As `_chains_from`, for a point in the middle of a chain."""
        return [
            (chain, points[index:], along_m[index:] - along_m[index])
            for leaving in self._chains_from.values()
            for chain, points, along_m in leaving
            for index in np.flatnonzero(points == point).tolist()
        ]

    def course_to(self, goal: int, leg_to: int | None = None) -> Course:
        """To any point. It favours the round trip's leg to the stop `leg_to`, which saves retracing."""
        onward = np.arange(len(self.x), dtype=np.int64)
        remaining_m = np.full(len(onward), math.inf)
        effort = np.full(len(onward), math.inf)
        remaining_m[goal] = effort[goal] = 0.0
        front = [(0.0, goal)]
        while front:  # Dijkstra's search, a whole chain at a time
            so_far, junction = heapq.heappop(front)
            for chain, points, along_m in self._chains_from.get(junction) or self._halves(junction):
                offers = so_far + along_m * (_OWN_LEG if chain.leads_to(leg_to) else 1)
                better = np.flatnonzero(offers < effort[points])
                if not len(better):
                    continue
                improved = points[better]
                effort[improved] = offers[better]
                onward[improved] = points[better - 1]
                remaining_m[improved] = remaining_m[junction] + along_m[better]
                if better[-1] == len(points) - 1:
                    heapq.heappush(front, (float(offers[-1]), int(points[-1])))
        on_its_own_leg = np.zeros(len(onward), dtype=bool)
        for chain in self.chains:
            if chain.leads_to(leg_to):
                on_its_own_leg[chain.points] = True
        return Course(onward, remaining_m, effort, on_its_own_leg)

    def line(self, points: list[int]) -> Floats:
        """[point, xyz]."""
        return np.stack((self.x[points], self.y[points], self.z[points]), axis=1)


def distances_mm(x: Floats, z: Floats) -> Indices:
    """From a line's first point to each of its points. Whole numbers add up the same everywhere."""
    steps_mm = (lengths(x[1:] - x[:-1], z[1:] - z[:-1]) * 1000).astype(np.int64) + 1
    return np.concatenate(([0], np.cumsum(steps_mm, dtype=np.int64)))


def runs_of(flags: list[bool]) -> list[range]:
    """The stretches in which every flag is set."""
    edges = [index for index, (a, b) in enumerate(pairwise([False, *flags, False])) if a != b]
    return [range(start, stop) for start, stop in zip(edges[::2], edges[1::2], strict=True)]
