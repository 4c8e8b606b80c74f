"""Places for a set hunt's flags. Each is just where its clue leads, so the clue's figures are round."""

from collections.abc import Iterator
from itertools import product

import numpy as np

from ..features.crowding import off_the_paths_m
from ..features.features import features_of
from ..features.once import once_per_land
from ..geometry.exact_angles import exact_direction_of
from ..maths.exact import Dice
from ..maths.grids import Floats, sample
from ..world.map_grid import contour_interval_m, grid_of
from ..world.world import World
from .records import THE_LAST_FLAG, THE_START, Clue, ClueKind, Flag, Spot

_TRIES = 400
_NEAR_M = (20, 25, 30)
_BESIDE_A_PATH_M = (2.5, 12.0)
_BEARING_STEP_DEG = 5
_BEARING_TENTHS = range(8, 31)  # of a grid square
_CONTOUR_TRIES = 160
_CONTOUR_FROM_M, _CONTOUR_TO_M = 60, 320
_CROSSING_M = 20  # only this near the flag may the ground be almost at its contour's height
_GRAZE_SHARE = 0.08  # of the contours' interval
_INSIDE_SHARE = 0.1  # of a square: a hilltop is at least this far inside it
_TOP_SHARE = 0.25  # of a square: farther from the top than this, all ground is plainly lower
_PLAINLY_LOWER_SHARE = 0.03  # of the contours' interval


def map_heights_m(land: World, x: Floats, z: Floats) -> Floats:
    """What the map's contours say. NaN where a real place's land is made up."""
    grid = land.heights if land.measured is None else land.measured
    above_m = sample(grid, z / land.cell_m, x / land.cell_m).astype(np.float64)
    return above_m * land.scale.rise_m(1) + land.scale.sea_level_m


def _flag(x: float, z: float, clue: Clue) -> Flag:
    return Flag(round(x, 1), round(z, 1), clue)


def _onward(spot: Spot, heading_deg: float, distance_m: float, clue: Clue) -> Flag:
    east, south = exact_direction_of(heading_deg)
    return _flag(spot[0] + east * distance_m, spot[1] + south * distance_m, clue)


def _origins(land: World, flags: list[Flag]) -> list[tuple[int, Spot]]:
    here = (THE_LAST_FLAG, flags[-1].spot) if flags else (THE_START, (land.spawn.x, land.spawn.z))
    return [here, *((number, (mark.x, mark.z)) for number, mark in enumerate(land.landmarks))]


def beside_landmarks(land: World, flags: list[Flag], dice: Dice) -> Iterator[Flag]:
    """By the path, at those that have no flag yet. Paths join all the landmarks, in any version."""
    network = features_of(land).paths.network
    taken = {flag.clue.origin for flag in flags}
    least_m, most_m = _BESIDE_A_PATH_M
    for number, spot in _origins(land, flags)[1:]:
        if number in taken:
            continue
        for heading_deg, away_m in dice.shuffled(list(product(range(0, 360, 45), _NEAR_M))):
            flag = _onward(spot, heading_deg, away_m, Clue(ClueKind.NEAR, origin=number))
            if least_m < off_the_paths_m(network, flag.x, flag.z) < most_m:
                yield flag


def by_compass_points(land: World, flags: list[Flag], dice: Dice) -> Iterator[Flag]:
    """From the last flag, for an easy hunt that has run out of landmarks."""
    origin, spot = _origins(land, flags)[0]
    for heading_deg in range(0, 360, 45):
        for tenths in _BEARING_TENTHS:
            yield _onward(
                spot, heading_deg, tenths * grid_of(land).square_m / 10, Clue(ClueKind.NEAR, origin=origin)
            )


def at_grid_references(land: World, flags: list[Flag], dice: Dice) -> Iterator[Flag]:
    grid = grid_of(land)
    for _ in range(_TRIES):
        reference = grid.reference(dice.between(0, land.extent_m), dice.between(0, land.extent_m))
        yield _flag(*grid.middle(reference), Clue(ClueKind.GRID))


def on_bearings(land: World, flags: list[Flag], dice: Dice) -> Iterator[Flag]:
    origins = _origins(land, flags)
    tenth_m = grid_of(land).square_m / 10
    for _ in range(_TRIES):
        origin, spot = dice.pick(origins)
        heading_deg = dice.pick(range(0, 360, _BEARING_STEP_DEG))
        yield _onward(
            spot, heading_deg, dice.pick(_BEARING_TENTHS) * tenth_m, Clue(ClueKind.BEARING, origin=origin)
        )


def on_contours(land: World, flags: list[Flag], dice: Dice) -> Iterator[Flag]:
    """Where a bearing first crosses a contour, which it has not come close to before."""
    origins = _origins(land, flags)
    interval_m = contour_interval_m(land)
    along_m = np.arange(_CONTOUR_TO_M, dtype=np.float64)
    for _ in range(_CONTOUR_TRIES):
        origin, (x, z) = dice.pick(origins)
        heading_deg = dice.pick(range(0, 360, _BEARING_STEP_DEG))
        east, south = exact_direction_of(heading_deg)
        heights_m = map_heights_m(land, x + east * along_m, z + south * along_m)
        bands = np.floor(heights_m / interval_m)
        for before in np.flatnonzero(np.abs(bands[1:] - bands[:-1]) == 1).tolist():
            contour_m = float(max(bands[before], bands[before + 1])) * interval_m
            is_drawn = contour_m - land.scale.sea_level_m > interval_m / 2
            if (
                before > _CONTOUR_FROM_M
                and is_drawn
                and _is_first_met(heights_m[: before + 1] - contour_m, interval_m)
            ):
                clue = Clue(ClueKind.CONTOUR, origin=origin, height_m=contour_m)
                yield _onward((x, z), heading_deg, before + 0.5, clue)


def _is_first_met(above_m: Floats, interval_m: float) -> bool:
    is_on_one_side = (above_m >= 0).all() or (above_m < 0).all()
    return bool(is_on_one_side and (np.abs(above_m[:-_CROSSING_M]) > interval_m * _GRAZE_SHARE).all())


def on_hilltops(land: World, flags: list[Flag], dice: Dice) -> Iterator[Flag]:
    yield from _hilltops(land)


@once_per_land
def _hilltops(land: World) -> list[Flag]:
    """Each is plainly the highest ground in its grid square."""
    grid = grid_of(land)
    lower_m = contour_interval_m(land) * _PLAINLY_LOWER_SHARE
    shares = np.arange(41) / 40
    across, down = np.meshgrid(shares, shares)
    tops = []
    for west in grid.eastings().values():
        for south in grid.northings().values():
            x, z = west + across * grid.square_m, south - down * grid.square_m
            heights_m = map_heights_m(land, x, z)
            top = int(heights_m.argmax())
            from_the_top = np.maximum(np.abs(across - across.item(top)), np.abs(down - down.item(top)))
            is_inside = max(abs(across.item(top) - 0.5), abs(down.item(top) - 0.5)) < 0.5 - _INSIDE_SHARE
            if is_inside and heights_m[from_the_top > _TOP_SHARE].max() < heights_m.item(top) - lower_m:
                tops.append(_flag(x.item(top), z.item(top), Clue(ClueKind.HILLTOP)))
    return tops
