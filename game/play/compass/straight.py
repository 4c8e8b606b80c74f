"""Whether the straight way to a place can be walked, and how to get round a wall."""

import math

import numpy as np

from ...features.features import features_of
from ...features.ground import ground_at, water_at
from ...features.once import once_per_world
from ...geometry.angles import direction_of, heading_deg_of
from ...maths.exact import Indices
from ...maths.grids import Floats
from ...world.world import EYE_M, MAX_WALK_SLOPE, SWIM_DEPTH_M, World
from ..body import Body
from ..obstacles import Obstacles

_THICK_M = 1.7  # a thinner solid is simply walked round
_SHORT_OF_THE_END_M = 3.0
_FEELING_M = 3.0
_TURNS_DEG = sorted(range(-120, 121, 20), key=abs)
_CLEAR_OF_A_DECK_M = 1.8
_SPARE_SHARE = 0.8  # of the steepest slope and the deepest water that can be walked
_SPARE_WIDTH_M = np.array((-1.5, 0.0, 1.5))[:, None]


@once_per_world
def _walls_and_towers(world: World) -> Indices:
    solids = features_of(world).solids
    return np.flatnonzero((solids.radius_m > _THICK_M) | (solids.run_east != 0) | (solids.run_south != 0))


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
    solids = features_of(world).solids
    thick = _walls_and_towers(world)
    to_east, to_south = solids.x[thick] - body.x, solids.z[thick] - body.z
    reach_m = solids.radius_m[thick] + np.hypot(solids.run_east[thick], solids.run_south[thick]) + 2
    near = thick[np.abs(to_east * south - to_south * east) < reach_m, None]
    return not ((solids.gap_m(near, along_x, along_z) < 0) & (solids.bottom_m[near] < ground + 2)).any()


def round_a_wall(obstacles: Obstacles, body: Body, x: float, z: float) -> tuple[float, float]:
    """(x, z); or, if a wall is just ahead on the way there, a place beside the wall."""
    walls = [
        solid
        for solid in obstacles.near(body.x, body.z).solids
        if (solid.line.run_east or solid.line.run_south) and solid.bottom_m - EYE_M < body.y < solid.top_m - 1
    ]
    heading_deg = heading_deg_of(x - body.x, z - body.z)
    reach_m = min(body.away_m(x, z), _FEELING_M)
    for turn_deg in _TURNS_DEG if walls else ():
        east, south = direction_of(heading_deg + turn_deg)
        steps = [
            (body.x + east * reach_m * share, body.z + south * reach_m * share) for share in (0.3, 0.6, 1)
        ]
        if all(math.hypot(*wall.line.offset(*step)[:2]) > wall.radius_m for wall in walls for step in steps):
            return steps[-1] if turn_deg else (x, z)
    return x, z
