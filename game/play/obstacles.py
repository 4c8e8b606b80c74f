"""Obstacles: the solids that a body cannot enter, and the decks, steps and tops that hold it up."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import fields
from itertools import pairwise, product
from typing import NamedTuple

import numpy as np

from ..features.earthworks.walls import WALL_HALF_WIDTH_M, WALL_HEIGHT_M
from ..features.features import features_of
from ..features.paths.works import DECK_HALF_WIDTH_M, Work
from ..features.solids import Solids
from ..geometry.angles import direction_of
from ..kinds.barriers import Barrier
from ..kinds.islanders.role import HOME_BARRIER, WORKPLACE_BARRIER
from ..kinds.landmarks.spirals import Spiral
from ..kinds.landmarks.table import monuments_of
from ..maths.exact import Indices
from ..world.world import EYE_M, World
from .site_uses import sites_of

BODY_RADIUS_M = 0.35
NO_FLOOR = -math.inf
_SQUARE_M = 16.0
_SPARE_M = 4.0  # a square lists what is this far outside it too
_NEAR_M = _SQUARE_M / 2 + _SPARE_M + 2  # from its middle
_MOST_SQUARES = 400
_STEP_UP_M = 0.4
_FLAT_SHARE = 0.8  # of a solid's top; one slips off the rest
_CLAMBER_M = 2.0  # a swimmer can pull themselves on to a deck
_STEPS_HALF_WIDTH_M = 1.6
_FOOT_M = 0.1  # a foot may overhang a wall by this much
_RAIL_M = 1.0
_HEAD_ON = 0.9  # the cosine of the widest angle at which a body is helped round a solid
_SIGNPOST = Barrier(radius_m=0.08, tall_m=2.5)
_FOOTING_M = 2.0


class Segment(NamedTuple):
    """A level line, seen from above."""

    x: float
    z: float
    run_east: float
    run_south: float

    def offset(self, x: float, z: float) -> tuple[float, float, float]:
        """East and south from its nearest point to (x, z), and that point's share of the way along."""
        start_x, start_z, run_east, run_south = self
        east, south = x - start_x, z - start_z
        along = (east * run_east + south * run_south) / (run_east * run_east + run_south * run_south + 1e-9)
        along = 0.0 if along < 0 else 1.0 if along > 1 else along
        return east - along * run_east, south - along * run_south, along


class Solid(NamedTuple):
    line: Segment
    radius_m: float
    bottom_m: float
    top_m: float
    has_floor: bool


class Tread(NamedTuple):
    """One pace of a structure, or the top of one length of wall."""

    line: Segment
    start_m: float
    rise_m: float
    work: Work


class Neighbourhood(NamedTuple):
    solids: list[Solid]
    decks: list[Tread]
    steps: list[Tread]
    spirals: list[Spiral]
    walls: list[Tread]


_NOTHING_BUILT = Neighbourhood([], [], [], [], [])


def _treads_of(world: World) -> Iterator[Tread]:
    for structure in features_of(world).paths.structures:
        for (x, y, z), (next_x, next_y, next_z) in pairwise(structure.line.tolist()):
            yield Tread(Segment(x, z, next_x - x, next_z - z), y, next_y - y, structure.work)
    for (x, y, z), (next_x, next_y, next_z) in features_of(world).walls:
        yield Tread(Segment(x, z, next_x - x, next_z - z), y + WALL_HEIGHT_M, next_y - y, Work.WALL)


def _furniture_of(world: World) -> Iterator[Solid]:
    """The solids that are put in place after the paths are laid."""
    features = features_of(world)
    for post in features.paths.signposts:
        yield solid_from(world, _SIGNPOST, post.x, post.z, 0.0)
    for site in sites_of(world):
        for barrier in site.kind.barriers:
            yield solid_from(world, barrier, site.x, site.z, site.heading_deg)
    for islander in features.islanders:
        yield solid_from(world, WORKPLACE_BARRIER, islander.x, islander.z, islander.heading_deg)
        if yard := islander.yard:
            yield solid_from(world, HOME_BARRIER, yard.x, yard.z, yard.heading_deg)
    for errand in features.errands:
        for marker, station in ((errand.kind.start, errand.start), (errand.kind.goal, errand.goals[0])):
            for barrier in marker.barriers if marker else ():
                yield solid_from(world, barrier, station.x, station.z, station.heading_deg)


def _spirals_of(world: World) -> list[Spiral]:
    return [Spiral(world, each, each.kind.stair) for each in monuments_of(world) if each.kind.stair]


def fixed_solids_of(world: World) -> Solids:
    """All that `Obstacles` has from the start, as one table. A stair counts as a tower of its own width."""
    grown = features_of(world).solids
    rows: list[tuple[float, ...]] = [(*solid.line, *solid[1:]) for solid in _furniture_of(world)]
    rows += [(each.x, each.z, 0, 0, each.outer_m, -math.inf, math.inf, False) for each in _spirals_of(world)]
    built = np.array(rows, dtype=np.float64).reshape(-1, len(fields(Solids))).T
    columns = zip(fields(Solids), built, strict=True)
    return Solids(*(np.concatenate((getattr(grown, field.name), more)) for field, more in columns))


def solid_from(world: World, barrier: Barrier, x: float, z: float, heading_deg: float) -> Solid:
    """For something that stands at (x, z)."""
    east, south = direction_of(heading_deg)
    (start_x, start_z), (end_x, end_z) = (
        (x + ahead_m * east - right_m * south, z + ahead_m * south + right_m * east)
        for ahead_m, right_m in (barrier.start, barrier.end or barrier.start)
    )
    y = world.height_at((start_x + end_x) / 2, (start_z + end_z) / 2)
    line = Segment(start_x, start_z, end_x - start_x, end_z - start_z)
    return Solid(line, barrier.radius_m, y - _FOOTING_M, y + barrier.tall_m, barrier.has_floor)


class Obstacles:
    def __init__(self, world: World) -> None:
        self._solids = features_of(world).solids
        self._half_m = self._solids.radius_m + np.hypot(self._solids.run_east, self._solids.run_south)
        self._table = np.column_stack([getattr(self._solids, each.name) for each in fields(Solids)])
        self._west_to_east = np.argsort(self._solids.x)
        self._sorted_x = self._solids.x[self._west_to_east]
        self._widest_reach_m = float(self._half_m.max(initial=0)) + _SQUARE_M / 2 + 1
        self._built: dict[tuple[int, int], Neighbourhood] = defaultdict(
            lambda: Neighbourhood([], [], [], [], [])
        )
        for solid in _furniture_of(world):
            for square in self._built_round(solid.line.x, solid.line.z):
                square.solids.append(solid)
        for tread in _treads_of(world):
            for square in self._built_round(tread.line.x, tread.line.z):
                by_work = {Work.STEPS: square.steps, Work.WALL: square.walls}
                by_work.get(tread.work, square.decks).append(tread)
        for spiral in _spirals_of(world):
            for square in self._built_round(spiral.x, spiral.z):
                square.spirals.append(spiral)
        self._squares: dict[tuple[float, float], Neighbourhood] = {}
        self.keepsakes: list[Solid] = []
        """Those that granted wishes have put near the player."""
        self.people: list[Solid] = []
        """The islanders who are near the player. They move, so their interaction keeps this up to date."""

    def _built_round(self, x: float, z: float) -> list[Neighbourhood]:
        """Of each square whose middle is near."""
        columns, rows = (
            range(
                math.ceil((metres - _NEAR_M) / _SQUARE_M - 0.5),
                math.floor((metres + _NEAR_M) / _SQUARE_M + 0.5),
            )
            for metres in (x, z)
        )
        return [self._built[key] for key in product(columns, rows)]

    def near(self, x: float, z: float) -> Neighbourhood:
        key = x // _SQUARE_M, z // _SQUARE_M
        if key not in self._squares:
            if len(self._squares) >= _MOST_SQUARES:
                self._squares.clear()
            self._squares[key] = self._gather(int(key[0]), int(key[1]))
        return self._squares[key]

    def _gather(self, column: int, row: int) -> Neighbourhood:
        """What is built near a square, with its trunks, boulders and monuments added."""
        x, z = (column + 0.5) * _SQUARE_M, (row + 0.5) * _SQUARE_M
        every = self._solids
        close = self.solids_within(self._widest_reach_m, x, z)
        away_m = np.maximum(np.abs(every.x[close] - x), np.abs(every.z[close] - z))
        solids = [
            self._solid(number) for number in close[away_m < self._half_m[close] + _SQUARE_M / 2 + 1].tolist()
        ]
        built = self._built.get((column, row), _NOTHING_BUILT)
        return built._replace(solids=solids + built.solids)

    def solids_within(self, reach_m: float, x: float, z: float) -> Indices:
        """The numbers, in order, of those in `Features.solids` that begin in this square."""
        first, last = self._sorted_x.searchsorted((x - reach_m, x + reach_m))
        strip = self._west_to_east[first:last]
        near = strip[np.abs(self._solids.z[strip] - z) < reach_m]
        near.sort()
        return near

    def _solid(self, number: int) -> Solid:
        x, z, run_east, run_south, radius_m, bottom_m, top_m, has_floor = self._table[number].tolist()
        return Solid(Segment(x, z, run_east, run_south), radius_m, bottom_m, top_m, has_floor)

    def slip_past(self, x: float, y: float, z: float, step_x: float, step_z: float) -> tuple[float, float]:
        """Where a step from (x, z) ends. One that meets a solid head on is turned aside."""
        x, z = x + step_x, z + step_z
        square = self.near(x, z)
        for spiral in square.spirals:
            x, z = spiral.guide(x, y, z)
        for line, radius_m, bottom_m, top_m, has_floor in square.solids + self.people + self.keepsakes:
            if y + EYE_M < bottom_m or y > top_m - (_STEP_UP_M if has_floor else 0.0):
                continue
            start_x, start_z, run_east, run_south = line
            if run_east or run_south:
                east, south, _ = line.offset(x, z)
            else:  # as for a trunk, and far quicker
                east, south = x - start_x, z - start_z
            if east * east + south * south >= (radius_m + BODY_RADIUS_M) ** 2:
                continue
            distance_m = math.hypot(east, south)
            inside_m = radius_m + BODY_RADIUS_M - distance_m
            east, south = (east / distance_m, south / distance_m) if distance_m else (1.0, 0.0)
            step_m = math.hypot(step_x, step_z)
            aside_m = 0.0
            if -(step_x * east + step_z * south) > _HEAD_ON * step_m:
                aside_m = math.copysign(step_m * 0.4, step_z * east - step_x * south)
            x += east * inside_m - south * aside_m
            z += south * inside_m + east * aside_m
        return x, z

    def push_out(self, x: float, y: float, z: float) -> tuple[float, float]:
        """The nearest place that is outside every solid."""
        return self.slip_past(x, y, z, 0.0, 0.0)

    def floor(self, x: float, y: float, z: float) -> float:
        """The highest deck or top that feet at this place could stand on."""
        square = self.near(x, z)
        floor = NO_FLOOR
        if square.decks and (found := _nearest(square.decks, x, z, DECK_HALF_WIDTH_M + 0.15)):
            deck, along = found
            if deck.start_m + deck.rise_m * along < y + _CLAMBER_M:
                floor = deck.start_m + deck.rise_m * along
        if square.walls and (found := _nearest(square.walls, x, z, WALL_HALF_WIDTH_M + _FOOT_M)):
            wall, along = found
            floor = max(floor, wall.start_m + wall.rise_m * along)
        for line, radius_m, _, top_m, has_floor in square.solids:
            if (
                has_floor
                and floor < top_m <= y + _STEP_UP_M
                and math.hypot(*line.offset(x, z)[:2]) < radius_m * _FLAT_SHARE
            ):
                floor = top_m
        for spiral in square.spirals:
            floor = max(floor, spiral.floor(x, y, z))
        return floor

    def has_a_wall(self, x: float, z: float) -> bool:
        walls = self.near(x, z).walls
        return bool(walls) and _nearest(walls, x, z, WALL_HALF_WIDTH_M + BODY_RADIUS_M) is not None

    def has_steps(self, x: float, z: float) -> bool:
        return _nearest(self.near(x, z).steps, x, z, _STEPS_HALF_WIDTH_M) is not None

    def work_under(self, x: float, z: float) -> Work | None:
        found = _nearest(self.near(x, z).decks, x, z, DECK_HALF_WIDTH_M)
        return found[0].work if found else None

    def away_from_deck(self, x: float, z: float, within_m: float) -> tuple[float, float] | None:
        """East and south from the middle of any deck that is this near."""
        found = _nearest(self.near(x, z).decks, x, z, within_m)
        return found[0].line.offset(x, z)[:2] if found else None

    def within_rails(self, x: float, y: float, z: float) -> tuple[float, float]:
        """Someone who is crossing a bridge is kept on it, unless they jump."""
        found = _nearest(self.near(x, z).decks, x, z, DECK_HALF_WIDTH_M - 0.05)
        if found is None or found[0].work is not Work.BRIDGE:
            return x, z
        deck, along = found
        above_m = y - deck.start_m - deck.rise_m * along
        east, south, _ = deck.line.offset(x, z)
        run_m = math.hypot(deck.line.run_east, deck.line.run_south) + 1e-9
        right_east, right_south = -deck.line.run_south / run_m, deck.line.run_east / run_m
        right_m = east * right_east + south * right_south
        over_m = abs(right_m) - (DECK_HALF_WIDTH_M - 0.25)
        if over_m <= 0 or not -0.2 < above_m < _RAIL_M * 0.8:
            return x, z
        over_m = math.copysign(over_m, right_m)
        return x - right_east * over_m, z - right_south * over_m


def _nearest(treads: list[Tread], x: float, z: float, within_m: float) -> tuple[Tread, float] | None:
    """It comes with the share of the way along it."""
    found = None
    for tread in treads:
        east, south, along = tread.line.offset(x, z)
        if (distance_m := math.hypot(east, south)) < within_m:
            within_m = distance_m
            found = tread, along
    return found
