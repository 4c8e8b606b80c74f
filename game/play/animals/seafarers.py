"""Dolphins, which come to race a boat, and the whale."""

import math
from typing import NamedTuple

from ...geometry.angles import direction_of
from .animal import Animal, Move, Waypoint
from .group import AnimalGroup
from .routes import steps_toward, turn_on_the_spot
from .sighting import Action
from .watcher import Watcher

_STEP_TURN_DEG = 16.0
_TURN_FROM_SHALLOWS_DEG = 80
_TOO_NEAR_LENGTHS = 2.5  # of its body: nearer than this, the whale dives away


class SwimStroke(NamedTuple):
    """One rise and fall."""

    action: Action
    seconds: float
    heights: tuple[float, ...]
    """Above the sea at even times, as shares of the animal's size."""
    pitches_deg: tuple[float, ...]


_CRUISE = SwimStroke(
    Action.SWIM, 2.0, (-0.16, -0.1, -0.03, -0.01, -0.03, -0.1, -0.16), (0, 14, 10, 0, -10, -14, 0)
)
_LEAP = SwimStroke(
    Action.SWIM,
    2.2,
    (-0.16, -0.34, -0.3, 0.04, 0.36, 0.5, 0.38, 0.06, -0.3, -0.34, -0.16),
    (0, -8, 30, 48, 30, 0, -30, -48, -30, 10, 0),
)
_BLOW = SwimStroke(Action.FLOAT, 9.0, (-0.08, -0.01, -0.03, -0.01, -0.08), (0, 8, 2, -4, 0))
_SOUND = SwimStroke(
    Action.SWIM,
    14.0,
    (-0.08, -0.02, -0.06, -0.12, -0.17, -0.34, -0.3, -0.2, -0.08),
    (0, -8, -24, -42, -48, -25, 0, 10, 0),
)
_BREACH = SwimStroke(
    Action.SWIM,
    9.0,
    (-0.08, -0.22, -0.34, -0.2, 0.08, 0.17, 0.06, -0.16, -0.2, -0.08),
    (0, -10, 15, 52, 62, 45, 18, -5, 0, 0),
)


class Seafarers(AnimalGroup):
    """The whale's way of life, which dolphins add to."""

    SPREAD_M = 45.0
    LEAST_DEPTH_M = 6.0
    ROAM_M = 25.0

    def allows(self, x: float, z: float, heading_deg: float) -> bool:
        east, south = direction_of(heading_deg)
        ahead_m = self.species.size_m / 2
        deepest = self.land.world.height_at(x + east * ahead_m, z + south * ahead_m)
        return (
            self.land.contains(x, z) and max(self.land.world.height_at(x, z), deepest) < -self.LEAST_DEPTH_M
        )

    def starting_place(self, number: int) -> Waypoint | None:
        x, z = self.somewhere_near(self.home.x, self.home.z, number, number * 1.5)
        heading_deg = self.home.x  # any heading will do that the whole group shares
        if not self.allows(x, z, heading_deg):
            return None
        return Waypoint(x, -0.1 * self.species.size_m, z, heading_deg)

    def next_move(self, animal: Animal, here: Waypoint, now_s: float, watcher: Watcher | None) -> Move:
        stroke = self.luck.choice((_SOUND, _SOUND, _BREACH)) if animal.move.action is Action.FLOAT else _BLOW
        goal = self.somewhere_near(self.home.x, self.home.z, 0, self.ROAM_M)
        if watcher and watcher.distance_to(*here[:3]) < self.species.size_m * _TOO_NEAR_LENGTHS:
            stroke = _SOUND
            goal = (2 * here.x - watcher.x, 2 * here.z - watcher.z)
        return self.swim(here, goal, stroke, self.species.speeds_mps[0])

    def swim(self, here: Waypoint, goal: tuple[float, float], stroke: SwimStroke, speed_mps: float) -> Move:
        steps = len(stroke.heights) - 1
        step_m = speed_mps * stroke.seconds / steps
        distance_m = max(math.dist(goal, (here.x, here.z)), 0.1)
        far = step_m * (steps + 2) / distance_m  # a stroke is swum whole, so it aims past a goal that is near
        goal = here.x + (goal[0] - here.x) * far, here.z + (goal[1] - here.z) * far
        route = steps_toward(here, goal, self.allows, step_m, _STEP_TURN_DEG)[: steps + 1]
        if len(route) <= steps:
            return turn_on_the_spot(
                here, _TURN_FROM_SHALLOWS_DEG, Action.SWIM, 1.0, self.species.size_m * 0.3
            )
        for step in range(1, steps + 1):
            height_m = stroke.heights[step] * self.species.size_m
            route[step] = route[step]._replace(y=height_m, pitch_deg=stroke.pitches_deg[step])
        return Move(stroke.action, route, stroke.seconds)


class Dolphins(Seafarers):
    SPREAD_M = 25.0
    LEAST_DEPTH_M = 1.6
    ROAM_M = 14.0
    _CURIOUS_M = 70.0
    _FARTHEST_FROM_HOME_M = 260.0
    _AHEAD_M, _ABREAST_M = 11.0, 3.5

    def next_move(self, animal: Animal, here: Waypoint, now_s: float, watcher: Watcher | None) -> Move:
        ease_mps, hurry_mps = self.species.speeds_mps
        stroke = self.luck.choice((_CRUISE, _LEAP))
        if watcher and self._races(watcher, here):
            goal = self._beside_the_bow(animal, watcher, stroke.seconds)
            speed_mps = min(max(math.dist(goal, (here.x, here.z)) / stroke.seconds, ease_mps / 2), hurry_mps)
            return self.swim(here, goal, stroke if speed_mps >= ease_mps else _CRUISE, speed_mps)
        if animal.number == 0:
            goal = self.somewhere_near(self.home.x, self.home.z, 2, self.ROAM_M)
        else:
            leader = self.animals[0].move.route[-1]
            goal = self.somewhere_near(leader.x, leader.z, 2, 4)
        return self.swim(here, goal, stroke, ease_mps)

    def _races(self, watcher: Watcher, here: Waypoint) -> bool:
        """With anyone who is under way on the sea, in a boat or not."""
        if not watcher.moving or watcher.distance_to(*here[:3]) > self._CURIOUS_M or watcher.y > 5:
            return False
        near_home = math.dist((self.home.x, self.home.z), (watcher.x, watcher.z)) < self._FARTHEST_FROM_HOME_M
        return near_home and self.allows(watcher.x, watcher.z, 0)

    def _beside_the_bow(self, animal: Animal, watcher: Watcher, seconds: float) -> tuple[float, float]:
        east, south = watcher.vx / watcher.speed_mps, watcher.vz / watcher.speed_mps
        ahead_m = watcher.speed_mps * seconds + self._AHEAD_M + animal.number * 1.5
        right_m = self._ABREAST_M * (1 + animal.number // 2 * 0.6) * (1 if animal.number % 2 else -1)
        return watcher.x + east * ahead_m - south * right_m, watcher.z + south * ahead_m + east * right_m
