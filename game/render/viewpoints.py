"""Cameras that show a world off: for the title screen and for `shot`."""

import math

from ..codes.spec import Place
from ..features.features import features_of
from ..features.short_cuts.views import trees_by
from ..geometry.angles import direction_of, heading_deg_of
from ..kinds.landmarks.table import summit_of
from ..kinds.wonders.kind import Wonder
from ..play.game import Game
from ..world.world import EYE_M, Landmark, World
from .view import Camera

_SUMMIT_STEP_M = 9
_SUMMIT_PITCH_DEG = -9
_ORBIT_FOV_DEG = 52
_WONDER_ASIDES_DEG = (22, -22, 0, 34, -34)
_ABOVE_AWAY_M, _ABOVE_UP_M, _ABOVE_ASIDE_DEG = 12, 9, 22


def standing_at(world: World, x: float, z: float, heading_deg: float, pitch_deg: float) -> Camera:
    return Camera(x, max(world.height_at(x, z), world.water_at(x, z)) + EYE_M, z, heading_deg, pitch_deg)


def camera_at(world: World, place: Place) -> Camera:
    """What someone who opens that place's code sees."""
    game = Game(world)
    game.go_to(place)
    return Camera(game.body.x, game.body.y + EYE_M, game.body.z, place.heading_deg, place.pitch_deg)


def arriving(world: World) -> Camera:
    """Much as a new expedition first sees it."""
    paths = features_of(world).paths
    spawn = world.spawn
    if paths.offshore is None:
        return standing_at(world, spawn.x, spawn.z, spawn.heading_deg, 0)
    x, _, z = paths.network.line([paths.offshore])[0].tolist()
    return standing_at(world, x, z, heading_deg_of(spawn.x - x, spawn.z - z), 0)


def from_summit(world: World) -> Camera:
    """From just before the summit's beacon, toward the spawn."""
    summit = summit_of(world)
    top = world.spawn if summit is None else world.landmarks[summit]
    heading_deg = heading_deg_of(world.spawn.x - top.x, world.spawn.z - top.z)
    east, south = direction_of(heading_deg)
    x, z = top.x + _SUMMIT_STEP_M * east, top.z + _SUMMIT_STEP_M * south
    return standing_at(world, x, z, heading_deg, _SUMMIT_PITCH_DEG)


def above(world: World, mark: Landmark) -> Camera:
    """Looking down on a landmark's front, from high enough to clear the hills and trees."""
    heading_deg = mark.heading_deg + _ABOVE_ASIDE_DEG
    east, south = direction_of(heading_deg)
    away_m = _ABOVE_AWAY_M + mark.facts.monument_m
    x, z = mark.x - east * away_m, mark.z - south * away_m
    y = max(mark.height_m, world.height_at(x, z)) + _ABOVE_UP_M
    pitch_deg = math.degrees(math.atan2(mark.height_m + 2 + mark.facts.monument_m * 0.4 - y, away_m))
    return Camera(x, y, z, heading_deg % 360, pitch_deg, fov_deg=_ORBIT_FOV_DEG)


def admiring(world: World, wonder: Wonder) -> Camera:
    """Its best side, whole, from where the fewest trees are in the way."""
    kind = wonder.kind
    away_m = max(kind.tall_m * 1.4, kind.reach_m * 1.7) + kind.radius_m
    eyes = {}
    for aside_deg in _WONDER_ASIDES_DEG:
        east, south = direction_of(wonder.heading_deg + aside_deg)
        x, z = wonder.x - east * away_m, wonder.z - south * away_m
        eyes[wonder.heading_deg + aside_deg] = x, max(wonder.y, world.height_at(x, z)) + _ABOVE_UP_M, z
    heading_deg = min(eyes, key=lambda heading: trees_by(world, eyes[heading], wonder.at(0), kind.radius_m))
    x, y, z = eyes[heading_deg]
    pitch_deg = math.degrees(math.atan2(wonder.y + kind.tall_m * 0.45 - y, away_m))
    return Camera(x, y, z, heading_deg % 360, pitch_deg, fov_deg=_ORBIT_FOV_DEG)


def orbit(world: World, heading_deg: float, aside_deg: float = 0) -> Camera:
    """From out at sea, with the whole island in view and `aside_deg` to the right of the middle."""
    middle_m = world.extent_m / 2
    east, south = direction_of(heading_deg)
    away_m = world.extent_m * (0.62 if world.spec.row.sea_all_round else 0.85) + world.top_m * 0.4
    up_m = world.extent_m * 0.12 + world.top_m * 0.75
    pitch_deg = -1 - math.degrees(math.atan2(up_m, away_m))
    x, z = middle_m - away_m * east, middle_m - away_m * south
    return Camera(x, up_m, z, (heading_deg - aside_deg) % 360, pitch_deg, fov_deg=_ORBIT_FOV_DEG)
