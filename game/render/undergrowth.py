"""Undergrowth round the eye, grown a tile at a time. It is decoration, not part of the World."""

import math
from typing import NamedTuple

import numpy as np

from ..maths.exact import Dice
from ..maths.grids import Floats, sample
from ..world.world import Cover
from . import footpaths
from .drifts import Drift
from .instances import DELAYS, SCALE, TINT, TURN, instances
from .plant_table import PLANTS
from .scenery import DELAY_RANGE, SHORE_ALPHA, STEEPEST_SOIL_UP, Scenery
from .view import Camera

_TILE_M = 16.0  # the tiles of large plants are twice as wide
_TRIES = 400  # in each tile
_MOST_TILES = 600
_WATERSIDE_ALPHAS = (SHORE_ALPHA - 22, SHORE_ALPHA + 14)  # from a little above fresh water to ankle deep
_DRY_ALPHA = SHORE_ALPHA - 18
_TIDE_M = 0.8  # nothing grows on the shore below this
_CLUMP_M = 7.0  # plants crowd together and thin out again over about this distance


class Tile(NamedTuple):
    row: int
    column: int
    is_large: bool


class Undergrowth:
    def __init__(self, scenery: Scenery) -> None:
        self._scenery = scenery
        shares = np.array([[plant.by_climate.get(scenery.world.climate, 1)] for plant in PLANTS])
        self._by_cover = np.array([[plant.by_cover.get(c, 0) for c in Cover] for plant in PLANTS]) * shares
        self._by_drift = np.array([[plant.by_drift.get(d, 0) for d in Drift] for plant in PLANTS]) * shares
        self._at_waterside = np.array([[plant.at_waterside] for plant in PLANTS]) * shares
        self._beside_paths = np.array([[plant.beside_paths] for plant in PLANTS]) * shares
        self._worn_points = scenery.unworn.rows * len(scenery.colour) + scenery.unworn.columns
        self._tiles: dict[Tile, dict[int, Floats]] = {}
        self._near_key: tuple[int, int, float] | None = None
        self._near: list[Floats] = []

    def around(self, camera: Camera, grass_m: float) -> list[Floats]:
        """For each of PLANTS, rows of `instances`. It is the same list for as long as it holds."""
        row, column = int(camera.z // _TILE_M), int(camera.x // _TILE_M)
        if self._near_key != (row, column, grass_m):
            self._near_key = row, column, grass_m
            if len(self._tiles) > _MOST_TILES:
                self._tiles.clear()
            self._near = []
            for number, plant in enumerate(PLANTS):
                reach = math.ceil(plant.range_m(grass_m) / _TILE_M)
                span = 2 if plant.is_large else 1
                tiles = [
                    self._plants_in(Tile(down, across, plant.is_large))
                    for down in range((row - reach) // span, (row + reach) // span + 1)
                    for across in range((column - reach) // span, (column + reach) // span + 1)
                ]
                self._near.append(np.concatenate([tile[number] for tile in tiles]))
        return self._near

    def _plants_in(self, tile: Tile) -> dict[int, Floats]:
        """By their number in PLANTS."""
        if tile not in self._tiles:
            self._tiles[tile] = self._grow(tile)
        return self._tiles[tile]

    def _grow(self, tile: Tile) -> dict[int, Floats]:
        scenery = self._scenery
        world = scenery.world
        numbers = [number for number, plant in enumerate(PLANTS) if plant.is_large == tile.is_large]
        dice = Dice(tile.row, tile.column, int(tile.is_large))
        across, down, luck, size, turn = dice.fractions(5 * _TRIES).reshape(5, -1)
        side_m = _TILE_M * 2 if tile.is_large else _TILE_M
        x, z = (tile.column + across) * side_m, (tile.row + down) * side_m
        last = len(world.cover) - 1
        at = tuple(np.clip(v * (last / world.extent_m) + 0.5, 0, last).astype(np.intp) for v in (z, x))
        light = scenery.light[at]
        y = sample(world.heights, z / world.cell_m, x / world.cell_m)
        tilt_east, tilt_south = light[:, :2].T / 127.5 - 1
        nearness = footpaths.nearness_at(scenery.path_nearness, world.extent_m, x, z) / 255
        from_edge_m = np.where(nearness > 0, (footpaths.EDGE - nearness) * footpaths.REACH_M, np.inf)

        odds = self._odds(numbers, at, y > _TIDE_M, nearness > 0) * _crowding(x, z)
        kinds = (luck >= np.cumsum(odds, axis=0)).sum(axis=0)
        possible = (np.minimum(x, z) > 0) & (np.maximum(x, z) < world.extent_m)
        possible &= tilt_east**2 + tilt_south**2 < 1 - STEEPEST_SOIL_UP**2

        rows = instances(x, y, z, 0.7 + size * 0.7, turn * 40, 0, self._unworn_colours(*at) / 255)
        rows[:, DELAYS] = light[:, 2:] * (DELAY_RANGE / 255)
        grown = {}
        for kind, number in enumerate(numbers):
            plant = PLANTS[number]
            these = possible & (kinds == kind) & (from_edge_m > plant.verge_m)
            grown[number] = plants = rows[these]
            if len(plants) and plant.colours is not None:  # most in a tile are of one colour
                colours = plant.colours(scenery.palette)
                plants[:, TINT] = colours[int(turn[kind] * len(colours))]
                plants[::3, TINT] = colours[int(size[kind] * len(colours))]
            if len(plants) and plant.lies_level:
                plants[:, TURN] = np.arctan2(tilt_east[these], -tilt_south[these])
                plants[:, SCALE] = np.minimum(plants[:, SCALE], 1.1)
        return grown

    def _odds(
        self, numbers: list[int], at: tuple[Floats, ...], above_tide: Floats, by_path: Floats
    ) -> Floats:
        """As [plant, spot], for these plants at these points of the maps."""
        scenery = self._scenery
        cover = scenery.world.cover[at]
        alpha = scenery.colour[(*at, 3)]
        waterside = (alpha > _WATERSIDE_ALPHAS[0]) & (alpha < _WATERSIDE_ALPHAS[1]) & above_tide
        soil = (cover >= Cover.GRASS) & (cover <= Cover.SCREE)
        odds = self._by_cover[numbers][:, cover] + self._by_drift[numbers][:, scenery.drifts[at]]
        odds += self._beside_paths[numbers] * (by_path & soil)
        return odds * (alpha < _DRY_ALPHA) + self._at_waterside[numbers] * waterside

    def _unworn_colours(self, rows: Floats, columns: Floats) -> Floats:
        """Grass by a path must not take the colour of the path's band."""
        colours = self._scenery.colour[rows, columns, :3]
        if len(self._worn_points):
            points = rows * len(self._scenery.colour) + columns
            found = np.minimum(np.searchsorted(self._worn_points, points), len(self._worn_points) - 1)
            worn = self._worn_points[found] == points
            colours[worn] = self._scenery.unworn.colours[found[worn]]
        return colours


def _crowding(x: Floats, z: Floats) -> Floats:
    """From 0.2 to 1.8. Evenly scattered plants look like a pattern, and clumps look grown."""
    east, south = x * (math.tau / _CLUMP_M), z * (math.tau / _CLUMP_M)
    return 1 + 0.8 * np.sin(east + 2 * np.sin(south * 0.37)) * np.sin(south + 2 * np.sin(east * 0.29))
