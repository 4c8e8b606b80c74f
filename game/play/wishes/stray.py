"""The stray kid. It trots in the player's footsteps, and waits wherever they go on without it."""

import math
from collections import deque
from typing import NamedTuple

from ...features.crowding import Location, off_the_paths_m
from ...features.errands.itinerary import Station
from ...features.features import features_of
from ...features.paths.network import Network
from ...geometry.angles import heading_deg_of, shortest_turn
from ...geometry.points import Point, part_way
from ...world.world import SWIM_DEPTH_M
from ..body import Body
from ..command import TICK_S
from ..movement.movement import Movement
from ..surroundings import Surroundings

_FOOTSTEP_M = 0.8
_LONGEST_LEAP_M = 9.0
_CATCH_UP_M = 25.0  # a save keeps no footsteps, so on reopening it looks farther for the player
_KEEPS_BACK_STEPS = 3
_WALK_MPS, _RUN_MPS = 3.0, 8.0
_OUT_OF_SIGHT_M = 150.0
_BY_A_PATH_M = 5.0
_TURN = 0.2  # the share of a turn that is made in a tick


class Kid(NamedTuple):
    """What is drawn."""

    x: float
    y: float
    z: float
    heading_deg: float
    trotted_m: float = 0.0
    speed_mps: float = 0.0


def firm_spot_under(around: Surroundings, left_at: Point) -> Station:
    """Where a saved kid waits. It may have been in mid-leap, and version 1.1 let it follow on to rides."""
    x, y, z = left_at
    world = around.world
    ground_m = world.height_at(x, z)
    floor_m = max(ground_m, around.obstacles.floor(x, max(y, ground_m), z))
    if floor_m > world.water_at(x, z) - SWIM_DEPTH_M:
        return Station(x, floor_m, z)
    network = features_of(world).paths.network
    return Station(*network.line([network.nearest(x, z, afloat=False)])[0].tolist())


class Stray:
    def __init__(self, at: Station) -> None:
        self.kid = Kid(*at)
        self._footsteps: deque[Point] = deque()
        self._leap_m = _CATCH_UP_M
        self._safe_spot: Location | None = None

    def follow(self, movement: Movement, keeps_back: bool = True) -> None:
        body = movement.body
        last = self._footsteps[-1] if self._footsteps else self.kid[:3]
        if movement.has_a_footing and _FOOTSTEP_M < math.dist(last, body.position) < self._leap_m:
            self._footsteps.append(body.position)
        self._leap_m = _LONGEST_LEAP_M
        behind = len(self._footsteps) - (_KEEPS_BACK_STEPS if keeps_back else 0)
        if behind > 0:
            if self.go_toward(self._footsteps[0], min(_WALK_MPS + behind, _RUN_MPS)):
                self._footsteps.popleft()
        else:
            self.watch(body)

    def is_forsaken(self, body: Body, network: Network) -> bool:
        """Whether it has been left far from any path, where there may be no way to lead it out."""
        spot = self.kid.x, self.kid.z
        if spot == self._safe_spot or body.away_m(*spot) < _OUT_OF_SIGHT_M:
            return False
        if off_the_paths_m(network, *spot) < _BY_A_PATH_M:
            self._safe_spot = spot
        return spot != self._safe_spot

    def watch(self, body: Body) -> None:
        self.kid = self.kid._replace(heading_deg=self._turned_to(body.x, body.z), speed_mps=0.0)

    def go_toward(self, goal: Point, speed_mps: float = _WALK_MPS) -> bool:
        """Returns whether it is there."""
        kid = self.kid
        away_m = math.dist(kid[:3], goal)
        if away_m < 1e-6:
            self.kid = kid._replace(speed_mps=0.0)
            return True
        step_m = min(speed_mps * TICK_S, away_m)
        x, y, z = part_way(kid[:3], goal, step_m / away_m)
        self.kid = Kid(x, y, z, self._turned_to(goal[0], goal[2]), kid.trotted_m + step_m, speed_mps)
        return step_m == away_m

    def _turned_to(self, x: float, z: float) -> float:
        kid = self.kid
        turn_deg = shortest_turn(heading_deg_of(x - kid.x, z - kid.z) - kid.heading_deg)
        return (kid.heading_deg + turn_deg * _TURN) % 360
