"""What lives under water near the eye, grown a tile at a time. It is decoration, not part of the World."""

import math
from collections.abc import Callable
from typing import NamedTuple

from ..maths.exact import Dice
from ..modelling.palette import Colour, rgb
from ..modelling.shapes import Mesh
from ..world.world import World
from .models.sea_life import SHOAL_M, coral_mesh, shoal_mesh, weed_mesh
from .view import Camera

REEF_M = 30.0
"""How far it is seen."""
REEF_FADE_M = 8.0
_TILE_M = 10.0
_PLANTS_EACH_TILE = 9
_LEAST_DEPTH_M = 1.3
_SHOAL_DEPTH_M = 2.2
_WEED = tuple(map(rgb, ("3f8f4f", "6fa83c", "2f7a62", "8f9a3a")))
_CORAL = tuple(map(rgb, ("f27d72", "f5a65b", "c98bdc", "f4d9b0")))
_FISH = tuple(map(rgb, ("ffb02e", "ffe45c", "ff7350", "e3f1ff")))


class Life(NamedTuple):
    mesh: Callable[[], Mesh]
    x: float
    y: float
    z: float
    scale: float
    turn: float
    tint: Colour


class Reef:
    def __init__(self, world: World) -> None:
        self._world = world
        self._tiles: dict[tuple[int, int], list[Life]] = {}

    def around(self, camera: Camera) -> list[Life]:
        row = int(camera.z // _TILE_M)
        column = int(camera.x // _TILE_M)
        reach = math.ceil(REEF_M / _TILE_M)
        steps = range(-reach, reach + 1)
        near = [(row + down, column + across) for down in steps for across in steps]
        self._tiles = {at: self._tiles[at] if at in self._tiles else self._grow(*at) for at in near}
        return [life for tile in self._tiles.values() for life in tile]

    def _grow(self, row: int, column: int) -> list[Life]:
        world = self._world
        dice = Dice("reef", row, column)
        tile = []
        coral_share = dice.between(0, 0.8)
        weed = dice.pick(_WEED)
        for number in range(_PLANTS_EACH_TILE):
            x, z = ((start + dice.between(0, 1)) * _TILE_M for start in (column, row))
            if not 0 < min(x, z) <= max(x, z) < world.extent_m:
                continue
            bed_m = world.height_at(x, z)
            level_m = world.water_at(x, z)
            turn = dice.between(0, math.tau)
            if (depth_m := level_m - bed_m) < _LEAST_DEPTH_M:
                continue
            if level_m == 0 and dice.between(0, 1) < coral_share:  # none grows in a lake
                tile.append(Life(coral_mesh, x, bed_m, z, dice.between(0.6, 1.3), turn, dice.pick(_CORAL)))
            else:
                tile.append(
                    Life(weed_mesh, x, bed_m, z, min(depth_m, 6) * dice.between(0.3, 0.7), turn, weed)
                )
            if number == 0:
                tile += self._shoal(x, z, level_m, dice)
        return tile

    def _shoal(self, x: float, z: float, level_m: float, dice: Dice) -> list[Life]:
        """One, if its circle is deep enough all round."""
        bed_m = max(
            self._world.height_at(x + dx, z + dz) for dx in (-SHOAL_M, SHOAL_M) for dz in (-SHOAL_M, SHOAL_M)
        )
        if level_m - bed_m < _SHOAL_DEPTH_M:
            return []
        y = dice.between(max(bed_m + 1, level_m - 7), level_m - 1)
        return [Life(shoal_mesh, x, y, z, 1, dice.between(0, math.tau), dice.pick(_FISH))]
