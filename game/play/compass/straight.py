"""Whether the straight way to a place can be walked, and how to get round a wall."""

import math

import numpy as np

from ...features.features import features_of
from ...features.ground import ground_at, water_at
from ...features.once import once_per_world
from ...features.solids import Solids
from ...geometry.angles import heading_deg_of
from ...maths.exact import Indices
from ...maths.grids import Floats
from ...world.world import EYE_M, MAX_WALK_SLOPE, SWIM_DEPTH_M, World
from ..body import Body
from ..obstacles import fixed_solids_of

_THICK_M = 1.7  # a thinner solid is simply walked round
_SHORT_OF_THE_END_M = 3.0
_FEELING_M = 8.0  # more than a fold is wide, so that only its gateway leads out
_FEELING_SHARES = np.linspace(0, 1, 17)[1:]
_AIMED_AT = 5  # of those
_TURNS_DEG = np.array(sorted(range(-180, 180, 15), key=abs))
_CLEAR_OF_A_DECK_M = 1.8
_SPARE_SHARE = 0.8  # of the steepest slope and the deepest water that can be walked
_SPARE_WIDTH_M = np.array((-1.5, 0.0, 1.5))[:, None]


@once_per_world
def _walls_and_towers(world: World) -> tuple[Solids, Indices]:
    """People and keepsakes come and go, and are all thin."""
    solids = fixed_solids_of(world)
    return solids, np.flatnonzero(
        (solids.radius_m > _THICK_M) | (solids.run_east != 0) | (solids.run_south != 0)
    )


@once_per_world
def _decks(world: World) -> tuple[Floats, Floats]:
    """Their points' x and z. A bridge's rails would hold up whoever crossed it slantwise."""
    network = features_of(world).paths.network
    return network.x[network.on_deck], network.z[network.on_deck]


def is_walkable(world: World, body: Body, x: float, z: float, with_room_to_spare: bool) -> bool:
    """It may be waded, and may pass among trees. With room to spare, a wavering walker gets there too."""
    away_m = body.away_m(x, z)
    if away_m <= _SHORT_OF_THE_END_M:
        return True
    east, south = (x - body.x) / away_m, (z - body.z) / away_m
    gone_m = np.arange(math.ceil(away_m - _SHORT_OF_THE_END_M)) + 1.0
    aside_m, share = 0.0, 1.0
    if with_room_to_spare:  # it widens from the feet, which may be beside a bank
        aside_m, share = _SPARE_WIDTH_M * np.minimum(gone_m / 10, 1), _SPARE_SHARE
    along_x = (body.x + east * gone_m - south * aside_m).ravel()
    along_z = (body.z + south * gone_m + east * aside_m).ravel()
    ground, slope = ground_at(world, along_x, along_z)
    if slope.max() > share * MAX_WALK_SLOPE:
        return False
    if (water_at(world, along_x, along_z) - ground).max() > share * SWIM_DEPTH_M:
        return False
    deck_x, deck_z = _decks(world)
    ahead_m = (deck_x - body.x) * east + (deck_z - body.z) * south
    beside_m = np.abs((deck_x - body.x) * south - (deck_z - body.z) * east)
    if ((ahead_m > -1) & (ahead_m < away_m) & (beside_m < _CLEAR_OF_A_DECK_M / share)).any():
        return False
    return not meets_a_wall(world, body, along_x, along_z, ground, (east, south))


def meets_a_wall(
    world: World, body: Body, along_x: Floats, along_z: Floats, ground: Floats, direction: tuple[float, float]
) -> bool:
    """Whether any of these places, which lie in one direction, is in a solid too big to slip past."""
    east, south = direction
    solids, thick = _walls_and_towers(world)
    to_east, to_south = solids.x[thick] - body.x, solids.z[thick] - body.z
    reach_m = solids.radius_m[thick] + np.hypot(solids.run_east[thick], solids.run_south[thick]) + 2
    near = thick[np.abs(to_east * south - to_south * east) < reach_m, None]
    is_inside = solids.gap_m(near, along_x, along_z) < 0
    return bool((is_inside & (solids.bottom_m[near] < ground + 2)).any())


def round_a_wall(world: World, body: Body, x: float, z: float, to_the_goal_m: float) -> tuple[float, float]:
    """(x, z); or, if a wall is ahead on the way there, a place in the nearest direction that is open."""
    solids, thick = _walls_and_towers(world)
    is_near = solids.gap_m(thick, np.array(body.x), np.array(body.z)) < _FEELING_M
    is_a_wall = (solids.run_east[thick] != 0) | (solids.run_south[thick] != 0)
    is_level = (solids.bottom_m[thick] < body.y + EYE_M) & (solids.top_m[thick] > body.y)
    walls = thick[is_near & is_a_wall & is_level, None, None]
    if not len(walls):
        return x, z
    angles = np.radians(heading_deg_of(x - body.x, z - body.z) + _TURNS_DEG)[:, None]
    gone_m = min(to_the_goal_m, _FEELING_M) * _FEELING_SHARES
    along_x, along_z = body.x + np.sin(angles) * gone_m, body.z - np.cos(angles) * gone_m
    is_open = (solids.gap_m(walls, along_x, along_z) > 0).all(axis=(0, 2))
    turn = is_open.argmax()
    return (float(along_x[turn, _AIMED_AT]), float(along_z[turn, _AIMED_AT])) if turn else (x, z)
