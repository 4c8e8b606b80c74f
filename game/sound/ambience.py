"""Which loops are heard where the player is, how loudly, and from where."""

from typing import NamedTuple

import numpy as np

from ..geometry.easing import clamp
from ..geometry.points import Point
from ..maths.grids import Floats, enlarge, grow
from ..play.body import Body
from ..play.clock import SUNRISE_HOUR, SUNSET_HOUR
from ..play.game import Game
from ..play.movement.gliding import Gliding
from ..play.movement.movement import Movement
from ..play.movement.sailing import Sailing
from ..play.movement.walking import Walking
from ..world.world import EYE_M, World
from .ears import Gains, all_round, heard_from

_SHORE_CELLS = 128  # the shore is traced on a grid of this many a side
_RIVER_STRIDE = 5  # one point of a river in this many is listened to
_SURF_HALF_M, _RIVER_HALF_M, _FALL_HALF_M, _FIRE_HALF_M = 45.0, 14.0, 30.0, 9.0  # half as loud from this far
_LOWEST_TOP_M = 60.0  # the top of a flatter island is not windy
_FULL_RUSH_MPS, _FULL_WAKE_MPS, _FULL_SLIDE_MPS = 35.0, 10.0, 4.0  # none grows louder past its speed
_EARSHOT_OF_GROUND_M = 30.0
_MOST_LOUDNESS = 1.5  # of all the loops together, which leaves room for the music
_UNDER_WATER_LOUDNESS = 0.25


class Heard(NamedTuple):
    loudness: float
    source: Point | None = None
    """None means all round."""
    width_m: float = 0.0

    def gains(self, body: Body) -> Gains:
        if self.source is None:
            return all_round(self.loudness)
        return heard_from(body, self.source, self.width_m).times(self.loudness)


class Ambience:
    def __init__(self, world: World) -> None:
        self._world = world
        sea = enlarge(world.heights, _SHORE_CELLS + 1, curved=False) < 0
        rows, columns = np.nonzero(grow(sea) & ~sea)
        self._shore = np.stack((columns, np.zeros_like(rows), rows), axis=1) * (world.extent_m / _SHORE_CELLS)
        lines = [np.stack((river.x, river.level_m, river.z), axis=1) for river in world.rivers]
        self._rivers = np.concatenate([*lines, np.zeros((0, 3))])[::_RIVER_STRIDE]
        self._falls = np.array([fall.foot for fall in world.waterfalls]).reshape(-1, 3)
        self._beacons = np.array([(mark.x, mark.height_m, mark.z) for mark in world.landmarks]).reshape(-1, 3)

    def listen(self, game: Game) -> dict[str, Heard]:
        """By the names in `loops.LOOPS`."""
        body = game.body
        loops = {**self._air(game), **self._life(game), **_own_noise(game.movement), **self._places(game)}
        share = min(_MOST_LOUDNESS / sum(heard.loudness for heard in loops.values()), 1.0)
        if body.y + EYE_M < self._world.water_at(body.x, body.z):
            share *= _UNDER_WATER_LOUDNESS
        return {name: heard._replace(loudness=heard.loudness * share) for name, heard in loops.items()}

    def _air(self, game: Game) -> dict[str, Heard]:
        body = game.body
        weather = game.weather
        rush = min(body.speed_mps / _FULL_RUSH_MPS, 1.0) if isinstance(game.movement, Gliding) else 0.0
        breeze = (0.1 + height_share(self._world, body) * 0.45) * (0.65 + weather.wind)
        return {"wind": Heard(min(breeze + rush * 0.7, 1.0)), "rain": Heard(weather.rain_at(body.y) * 0.4)}

    def _life(self, game: Game) -> dict[str, Heard]:
        body = game.body
        hour = game.clock.hour
        ground_m = self._world.height_at(body.x, body.z)
        if ground_m < -1 or body.y - ground_m > _EARSHOT_OF_GROUND_M:
            return {}
        day = clamp(min(hour - SUNRISE_HOUR + 0.8, SUNSET_HOUR + 0.3 - hour), 0, 1)
        life = (1 - height_share(self._world, body)) * (1 - game.weather.shower)
        woods = self._world.woods
        cells_per_m = (len(woods) - 1) / self._world.extent_m
        wooded = woods.item(round(body.z * cells_per_m), round(body.x * cells_per_m)) / 255
        return {
            "birds": Heard(day * life * (0.16 + wooded * 0.24)),
            "crickets": Heard((1 - day) * life * 0.13),
        }

    def _places(self, game: Game) -> dict[str, Heard]:
        body = game.body
        river = _heard_among(self._rivers, body, 0.4, _RIVER_HALF_M)
        fall = _heard_among(self._falls, body, 0.7, _FALL_HALF_M)
        louder = river if river.loudness > fall.loudness else fall
        return {
            "surf": _heard_among(self._shore, body, 0.7, _SURF_HALF_M),
            "river": louder._replace(loudness=min(river.loudness + fall.loudness, 0.9)),
            "fire": _heard_among(self._beacons[game.expedition.lit], body, 0.55, _FIRE_HALF_M),
        }


def _own_noise(movement: Movement) -> dict[str, Heard]:
    if isinstance(movement, Sailing):
        return {"wake": Heard(0.14 + 0.4 * min(abs(movement.boat_mps) / _FULL_WAKE_MPS, 1.0))}
    if isinstance(movement, Walking) and movement.sliding:
        return {"scree": Heard(0.35 * min(movement.body.speed_mps / _FULL_SLIDE_MPS, 1.0))}
    return {}


def height_share(world: World, body: Body) -> float:
    """From 0 at the sea to 1 at the island's top."""
    return clamp(body.y / max(world.top_m, _LOWEST_TOP_M), 0, 1)


def _heard_among(points: Floats, body: Body, loudness: float, half_m: float) -> Heard:
    """As loud as the nearest point. It comes from the middle of those that are near."""
    if not len(points):
        return Heard(0.0)
    nearness = 1 / (1 + ((points - body.position) ** 2).sum(axis=1) / half_m**2)
    x, y, z = np.average(points, axis=0, weights=nearness**3).tolist()
    return Heard(loudness * float(nearness.max()), (x, y, z), width_m=half_m / 3)
