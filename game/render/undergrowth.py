"""Undergrowth round the eye, grown a tile at a time. It is decoration, not part of the World."""

import math
from itertools import groupby, pairwise
from typing import NamedTuple

import numpy as np

from ..maths.exact import Dice
from ..maths.grids import Floats, sample
from ..world.world import Cover
from . import footpaths
from .drifts import Drift
from .instances import COLUMNS, DELAYS, SCALE, TINT, TURN, instances
from .plant_table import PLANTS
from .scenery import DELAY_RANGE, SHORE_ALPHA, STEEPEST_SOIL_UP, Scenery
from .view import Camera

_TILE_M = 16.0  # the tiles of large plants are twice as wide
_TRIES = 400  # in each tile
_MOST_TILES = 600
_TILES_AT_A_TIME = 10
_HABITATS = (len(Cover), len(Drift), 2, 2, 2)  # and then whether it is by a path, dry and at the waterside
_NO_PLANTS = np.zeros((0, COLUMNS), dtype=np.float32)
_WATERSIDE_ALPHAS = (SHORE_ALPHA - 22, SHORE_ALPHA + 14)  # from a little above fresh water to ankle deep
_DRY_ALPHA = SHORE_ALPHA - 18
_TIDE_M = 0.8  # nothing grows on the shore below this
_CLUMP_M = 7.0  # plants crowd together and thin out again over about this distance


class Tile(NamedTuple):
    row: int
    column: int
    is_large: bool

    @property
    def side_m(self) -> float:
        return _TILE_M * 2 if self.is_large else _TILE_M

    def away_m(self, camera: Camera) -> float:
        return math.hypot(
            (self.column + 0.5) * self.side_m - camera.x, (self.row + 0.5) * self.side_m - camera.z
        )


def _tiles_round(row: int, column: int, reach: int, is_large: bool) -> list[Tile]:
    """All three numbers count small tiles."""
    span = 2 if is_large else 1
    return [
        Tile(down, across, is_large)
        for down in range((row - reach) // span, (row + reach) // span + 1)
        for across in range((column - reach) // span, (column + reach) // span + 1)
    ]


class Undergrowth:
    def __init__(self, scenery: Scenery) -> None:
        self._scenery = scenery
        self._ladders = [_ladders_of(scenery.world.climate, is_large) for is_large in (False, True)]
        self._dyes = [plant.colours(scenery.palette) if plant.colours else () for plant in PLANTS]
        self._worn_points = scenery.unworn.rows * len(scenery.colour) + scenery.unworn.columns
        self._tiles: dict[Tile, dict[int, Floats]] = {}
        """Each has its plants by their number in PLANTS."""
        self._near_key: tuple[float, float, float] | None = None
        self._ungrown: list[Tile] = []
        self._near: list[Floats] = []

    def lacks_any(self, camera: Camera, grass_m: float) -> bool:
        """Whether `around` has work to do."""
        return bool(self._ungrown) or self._near_key != (camera.z // _TILE_M, camera.x // _TILE_M, grass_m)

    def around(self, camera: Camera, grass_m: float, can_wait: bool = False) -> list[Floats]:
        """For each of PLANTS, rows of `instances`. It is the same list for as long as it holds.

        If it can wait, only the nearest few tiles are grown, and the rest are left for the next call.
        """
        if not self.lacks_any(camera, grass_m):
            return self._near
        row, column = int(camera.z // _TILE_M), int(camera.x // _TILE_M)
        self._near_key = row, column, grass_m
        if len(self._tiles) > _MOST_TILES:
            self._tiles.clear()
        reaches = [(math.ceil(plant.range_m(grass_m) / _TILE_M), plant.is_large) for plant in PLANTS]
        wanted = {reach: _tiles_round(row, column, *reach) for reach in set(reaches)}
        ungrown = {tile for tiles in wanted.values() for tile in tiles if tile not in self._tiles}
        nearest_first = sorted(ungrown, key=lambda tile: (tile.is_large, tile.away_m(camera), tile))
        count = _TILES_AT_A_TIME if can_wait else len(ungrown)
        self._ungrown = nearest_first[count:]
        for is_large, tiles in groupby(nearest_first[:count], lambda tile: tile.is_large):
            self._grow(list(tiles), is_large)
        grown = {
            reach: [self._tiles[tile] for tile in tiles if tile in self._tiles]
            for reach, tiles in wanted.items()
        }
        self._near = [
            np.concatenate([_NO_PLANTS, *[tile[number] for tile in grown[reach] if number in tile]])
            for number, reach in enumerate(reaches)
        ]
        return self._near

    def _grow(self, tiles: list[Tile], is_large: bool) -> None:
        """Several at once, which takes little longer than one."""
        scenery = self._scenery
        world = scenery.world
        numbers = [number for number, plant in enumerate(PLANTS) if plant.is_large == is_large]
        throws = [Dice(tile.row, tile.column, int(is_large)).fractions(5 * _TRIES) for tile in tiles]
        across, down, luck, size, turn = np.concatenate([each.reshape(5, -1) for each in throws], axis=1)
        tile_rows, tile_columns, _ = np.array(tiles, dtype=np.float32).T.repeat(_TRIES, axis=1)
        x, z = (tile_columns + across) * tiles[0].side_m, (tile_rows + down) * tiles[0].side_m
        last = len(world.cover) - 1
        at = tuple((v * (last / world.extent_m) + 0.5).clip(0, last).astype(np.intp) for v in (z, x))
        y = sample(world.heights, z / world.cell_m, x / world.cell_m)
        nearness = footpaths.nearness_at(scenery.path_nearness, world.extent_m, x, z) / 255
        ladders = self._ladders[is_large].take(self._habitats(at, y > _TIDE_M, nearness > 0), axis=0)
        luck = luck / _crowding(x, z)
        is_inside = (np.minimum(x, z) > 0) & (np.maximum(x, z) < world.extent_m)
        spots = ((luck < ladders[:, -1]) & is_inside).nonzero()[0]

        kinds = (luck[spots, None] < ladders[spots]).argmax(axis=1)
        light = scenery.light[at[0][spots], at[1][spots]]
        tilt_east, tilt_south = light[:, :2].T / 127.5 - 1
        nearness = nearness[spots]
        from_edge_m = np.where(nearness > 0, (footpaths.EDGE - nearness) * footpaths.REACH_M, np.inf)
        can_grow = from_edge_m > np.array([PLANTS[number].verge_m for number in numbers])[kinds]
        can_grow &= tilt_east**2 + tilt_south**2 < 1 - STEEPEST_SOIL_UP**2

        # Sorted into bunches: the plants of one kind in one tile.
        bunches = spots // _TRIES * len(numbers) + kinds
        grown = can_grow.nonzero()[0]
        grown = grown[bunches[grown].argsort(kind="stable")]
        spots = spots[grown]
        colours = self._unworn_colours(at[0][spots], at[1][spots]) / 255
        rows = instances(x[spots], y[spots], z[spots], 0.7 + size[spots] * 0.7, turn[spots] * 40, 0, colours)
        rows[:, DELAYS] = light[grown, 2:] * (DELAY_RANGE / 255)
        level = np.array([PLANTS[number].lies_level for number in numbers])[kinds[grown]]
        rows[level, TURN] = np.arctan2(tilt_east[grown[level]], -tilt_south[grown[level]])
        rows[level, SCALE] = np.minimum(rows[level, SCALE], 1.1)

        self._tiles |= {tile: {} for tile in tiles}
        starts = bunches[grown].searchsorted(np.arange(len(tiles) * len(numbers) + 1)).tolist()
        for bunch, (start, end) in enumerate(pairwise(starts)):
            if end > start:
                order, kind = divmod(bunch, len(numbers))
                self._tiles[tiles[order]][numbers[kind]] = plants = rows[start:end]
                if dyes := self._dyes[numbers[kind]]:  # most in a tile are of one colour
                    plants[:, TINT] = dyes[int(turn[order * _TRIES + kind] * len(dyes))]
                    plants[::3, TINT] = dyes[int(size[order * _TRIES + kind] * len(dyes))]

    def _habitats(self, at: tuple[Floats, ...], above_tide: Floats, by_path: Floats) -> Floats:
        """For these points of the maps, one number that says all that decides what grows there."""
        scenery = self._scenery
        alpha = scenery.colour[(*at, 3)]
        waterside = (alpha > _WATERSIDE_ALPHAS[0]) & (alpha < _WATERSIDE_ALPHAS[1]) & above_tide
        traits = scenery.world.cover[at], scenery.drifts[at], by_path, alpha < _DRY_ALPHA, waterside
        return np.ravel_multi_index(traits, _HABITATS)

    def _unworn_colours(self, rows: Floats, columns: Floats) -> Floats:
        """Grass by a path must not take the colour of the path's band."""
        colours = self._scenery.colour[rows, columns, :3]
        if len(self._worn_points):
            points = rows * len(self._scenery.colour) + columns
            found = np.minimum(self._worn_points.searchsorted(points), len(self._worn_points) - 1)
            worn = self._worn_points[found] == points
            colours[worn] = self._scenery.unworn.colours[found[worn]]
        return colours


def _ladders_of(climate: str, is_large: bool) -> Floats:
    """As [habitat, plant]: the odds of that plant, added to those of the plants before it."""
    cover, drift, by_path, is_dry, waterside = np.indices(_HABITATS).reshape(len(_HABITATS), -1)
    on_soil = (cover >= Cover.GRASS) & (cover <= Cover.SCREE)
    odds = []
    for plant in PLANTS:
        if plant.is_large == is_large:
            on_land = np.array([plant.by_cover.get(each, 0.0) for each in Cover])[cover]
            on_land += np.array([plant.by_drift.get(each, 0.0) for each in Drift])[drift]
            on_land += plant.beside_paths * (by_path & on_soil)
            odds.append(
                (on_land * is_dry + plant.at_waterside * waterside) * plant.by_climate.get(climate, 1)
            )
    return np.ascontiguousarray(np.cumsum(odds, axis=0).T, dtype=np.float32)


def _crowding(x: Floats, z: Floats) -> Floats:
    """From 0.2 to 1.8. Evenly scattered plants look like a pattern, and clumps look grown."""
    east, south = x * (math.tau / _CLUMP_M), z * (math.tau / _CLUMP_M)
    return 1 + 0.8 * np.sin(east + 2 * np.sin(south * 0.37)) * np.sin(south + 2 * np.sin(east * 0.29))
