"""Hideaways: a crag, a perch in open water and a balloon, each in sight of a path."""

from collections.abc import Iterator

import numpy as np

from ...geometry.points import Point
from ...maths.exact import Dice, Mask
from ...maths.grids import Floats, grow
from ...world.world import MAX_WALK_SLOPE, World
from ..clutter import Clutter
from ..crowding import Location, is_crowded
from ..errands.itinerary import Station
from ..errands.scout import Scout, onward
from ..ground import ground_at, lengths, water_at
from ..reach import Reach, cliffs_of
from .climbs import climb_between
from .launches import GLIDE_RATIO
from .records import Climb, Launch
from .views import is_in_plain_sight

Candidates = tuple[Floats, Floats, Floats]
"""Their x, y and z."""
FLAG_M = 6.0
"""The height of the flag by a chest."""
PERCH_M = 2.0
"""Above the water: too high for a swimmer."""

_CRAG_FROM_PATH_M = (10.0, 110.0)
_CRAG_ABOVE_PATH_M = (7.0, 50.0)
_CRAG_SLOPE = 0.6
_AROUND_M = np.mgrid[-32:33:4, -32:33:4].reshape(2, -1).astype(np.float64)
_MOST_CANDIDATES = 1200
_MOST_TRIES = 60
_EVERY_POINTS = 6

_PERCH_FROM_JETTY_M = (110.0, 85.0, 140.0)
_PERCH_TURNS_DEG = (50, -50, 25, -25, 70, -70, 0)
_PERCH_DEPTH_M = 0.9
_PERCH_ROOM_M = 25.0
_CAST_OFF_M = 8.0

_BALLOON_FROM_LAUNCH_M = (100.0, 70.0)
_BALLOON_TURNS_DEG = (18, -18, 30, -30)
_MOST_VIEWS = 6
_BALLOON_ABOVE_M = 17.0
_BALLOON_SPARE_M = 3.0  # below a level glide, since it is easier to lose height than to gain it


def crag(world: World, scout: Scout, clutter: Clutter, dice: Dice) -> Climb | None:
    """Up to a top that cliffs cut off; or, on an island with none, to a ledge in the middle of a cliff."""
    for candidates in (_cut_off_tops, _ledges):
        if climb := _climb_to_one_of(world, scout, clutter, dice, candidates(world, scout)):
            return climb
    return None


def _points_of(world: World, grid: Mask) -> tuple[Floats, Floats]:
    rows, columns = np.nonzero(grid)
    cell_m = world.extent_m / (len(grid) - 1)
    return columns * cell_m, rows * cell_m


def _ledges(world: World, scout: Scout) -> Candidates:
    x, z = _points_of(world, ~grow(~cliffs_of(scout.world)))
    y, slope = ground_at(world, x, z)
    fits = np.flatnonzero(slope > MAX_WALK_SLOPE)
    fits = fits[:: len(fits) // _MOST_CANDIDATES + 1]
    return x[fits], y[fits], z[fits]


def _cut_off_tops(world: World, scout: Scout) -> Candidates:
    """Level ground that nobody can walk to, or slide down to."""
    reach = Reach(scout.world, scout.network)
    x, z = _points_of(world, ~cliffs_of(scout.world))
    is_cut_off = ~reach.includes(x, z)
    x, z = x[is_cut_off], z[is_cut_off]
    y, slope = ground_at(world, x, z)
    fits = np.flatnonzero((slope < _CRAG_SLOPE) & (y > water_at(world, x, z)))
    fits = fits[:: len(fits) // _MOST_CANDIDATES + 1]
    x, y, z = x[fits], y[fits], z[fits]

    around_x, around_z = (
        np.clip(at[:, None] + away_m, 0, world.extent_m) for at, away_m in zip((x, z), _AROUND_M, strict=True)
    )
    is_overlooked = reach.includes(around_x, around_z) & (
        ground_at(world, around_x, around_z)[0] > y[:, None]
    )
    is_aloof = ~is_overlooked.any(axis=1)
    return x[is_aloof], y[is_aloof], z[is_aloof]


def _along_the_footpaths(scout: Scout) -> Floats:
    """[point, xyz]."""
    network = scout.network
    return network.line(np.flatnonzero(~network.afloat & ~network.on_deck)[::_EVERY_POINTS].tolist())


def _climb_to_one_of(
    world: World, scout: Scout, clutter: Clutter, dice: Dice, spots: Candidates
) -> Climb | None:
    x, y, z = spots
    path = _along_the_footpaths(scout)
    away_m = lengths(x[:, None] - path[:, 0], z[:, None] - path[:, 2])
    above_m = y[:, None] - path[:, 1]
    is_near = (away_m > _CRAG_FROM_PATH_M[0]) & (away_m < _CRAG_FROM_PATH_M[1])
    tops, feet = np.nonzero(is_near & (above_m > _CRAG_ABOVE_PATH_M[0]) & (above_m < _CRAG_ABOVE_PATH_M[1]))
    luck = 1 + dice.fractions(len(tops))
    for pair in np.argsort(away_m[tops, feet] * luck, kind="stable")[:_MOST_TRIES].tolist():
        foot_x, foot_y, foot_z = path[feet[pair]].tolist()
        top_x, top_y, top_z = (values.item(tops[pair]) for values in (x, y, z))
        climb = climb_between(world, clutter, (foot_x, foot_y, foot_z), (top_x, top_y, top_z))
        if climb and is_in_plain_sight(world, climb.foot, (top_x, top_y + FLAG_M, top_z)):
            return climb
    return None


def perch(scout: Scout, things: list[Location], dice: Dice) -> tuple[Station, Point] | None:
    """In open water, a straight sail from a jetty. It comes with the end of that jetty."""
    for jetty in dice.shuffled(scout.paths.jetties):
        end = Station(jetty.x, jetty.water_m, jetty.z)
        for away_m in _PERCH_FROM_JETTY_M:
            for turn_deg in _PERCH_TURNS_DEG:
                heading_deg = jetty.heading_deg + turn_deg
                spot = onward(end, heading_deg, away_m, PERCH_M)
                if not scout.is_inside(spot, 2 * _PERCH_ROOM_M):
                    continue
                ends = (onward(end, heading_deg, m) for m in (_CAST_OFF_M, away_m + _PERCH_ROOM_M))
                is_deep = (scout.heights_along(*ends)[0] < jetty.water_m - _PERCH_DEPTH_M).all()
                has_room = is_deep and not is_crowded(spot.x, spot.z, things, _PERCH_ROOM_M)
                if has_room and scout.off_the_paths_m(spot) > 2 * _PERCH_ROOM_M:
                    return spot, (jetty.x, jetty.y, jetty.z)
    return None


def balloons(world: World, scout: Scout, launches: list[Launch]) -> Iterator[tuple[Station, Point]]:
    """At most one for each launch, a little to the side of its glide. Each comes with a view of it."""
    for launch in launches:
        top = launch.at._replace(y=launch.top_m)
        spots = (
            onward(top, top.heading_deg + turn_deg, away_m, -away_m / GLIDE_RATIO - _BALLOON_SPARE_M)
            for away_m in _BALLOON_FROM_LAUNCH_M
            for turn_deg in _BALLOON_TURNS_DEG
        )
        for spot in spots:
            ground, water, height = scout.heights_along(top, spot)
            room_m = height - np.maximum(ground, water)
            is_aloft = room_m[-1] > _BALLOON_ABOVE_M and room_m.min() > _BALLOON_ABOVE_M / 2
            if is_aloft and scout.is_inside(spot, 40) and (view := _view_of(world, scout, launch, spot)):
                yield spot, view
                break


def _view_of(world: World, scout: Scout, launch: Launch, balloon: Station) -> Point | None:
    """On a path, as near to the launch as may be."""
    path = _along_the_footpaths(scout)
    order = np.argsort(lengths(path[:, 0] - launch.at.x, path[:, 2] - launch.at.z), kind="stable")
    feet = ((x, y, z) for x, y, z in path[order[:_MOST_VIEWS]].tolist())
    return next((each for each in feet if is_in_plain_sight(world, each, balloon[:3])), None)
