"""Compass: chooses the goal, and leads to it straight where that works, and by the paths where not."""

import math

from ...features.features import features_of
from ...world.world import BEACON_REACH_M
from ..movement.gliding import Gliding
from ..movement.walking import Walking
from ..player import Player
from .by_path import Aim, Foothold, aim_along, foothold_of
from .goals import Goal, GoalRoute, beacon_goal, glider_goal, next_beacon, route_to
from .straight import is_walkable, round_a_wall

NEAR_M = 120.0
"""A goal this near is always led to straight, if that works."""
_FAIR_DETOUR = 1.3  # a path that is no longer than this many straight ways is kept to, farther off
_CLOSE_BY_M = 80.0  # a wanderer this near to an unlit beacon is led there first
_PAST_A_MONUMENT_M = 0.8 * BEACON_REACH_M  # to the side of a beacon that is behind one
_ON_THE_GROUND_M = 0.5


class Compass:
    """It changes no progress. It remembers a straight way once it has begun one, so as not to waver."""

    def __init__(self, player: Player) -> None:
        self._player = player
        self._body = player.body
        self._world = player.around.world
        self._expedition = player.around.expedition
        self._features = features_of(self._world)
        self._route: tuple[Goal, GoalRoute] | None = None
        self._straight: tuple[Goal, tuple[float, float]] | None = None
        """A goal, and the spot at it or beside it that is being walked to."""

    @property
    def goal(self) -> Goal | None:
        return self._goal_from(foothold_of(self._player.movement))

    def forget_the_way(self) -> None:
        """The player has been put somewhere else."""
        self._straight = None

    def aim(self) -> Aim | None:
        movement = self._player.movement
        foothold = foothold_of(movement)
        goal = self._goal_from(foothold)
        if goal is None:
            return None
        if movement.is_in_the_air:
            self._straight = None
            return self._aim_from_the_air(goal)
        if aim := self._aim_from_a_stair(goal):
            self._straight = None
            return aim
        if self._straight and self._straight[0] == goal and (aim := self._keep_straight(*self._straight)):
            return aim
        self._straight = None
        if self._route is None or self._route[0] != goal:
            self._route = goal, route_to(self._world, goal, self._expedition.lit)
        by_path = aim_along(movement, foothold, self._route[1])
        away_m = self._body.away_m(goal.x, goal.z)
        if foothold.is_on_a_path and away_m > NEAR_M and by_path.remaining_m < _FAIR_DETOUR * away_m:
            return by_path
        if spot := self._straight_way_to(goal):
            self._straight = goal, spot
            return Aim(*spot, away_m)
        if foothold.is_on_a_path or foothold.is_sailing:
            return by_path
        return Aim(*round_a_wall(self._world, self._body, by_path.x, by_path.z, away_m), by_path.remaining_m)

    def _goal_from(self, foothold: Foothold) -> Goal | None:
        world = self._world
        expedition = self._expedition
        if self._player.around.is_a_hunt:
            return None
        if expedition.pin and expedition.follows_the_pin:
            return Goal(*expedition.pin)
        unlit = [number for number in self._features.paths.trip if number not in expedition.lit]
        if not unlit:
            return None
        if expedition.chosen in unlit:
            return beacon_goal(world, expedition.chosen)
        if glider := glider_goal(world, expedition):
            return glider
        movement = self._player.movement
        if isinstance(movement, Gliding) and movement.launch and movement.launch.beacon in unlit:
            return beacon_goal(world, movement.launch.beacon)
        goals = (beacon_goal(world, number) for number in unlit)
        nearest = min(goals, key=lambda goal: self._body.away_m(goal.x, goal.z))
        if self._body.away_m(nearest.x, nearest.z) < _CLOSE_BY_M:
            is_begun = self._straight is not None and self._straight[0] == nearest
            if is_begun or movement.is_in_the_air or self._straight_way_to(nearest):
                return nearest
        if self._straight and self._straight[0].beacon in unlit and not foothold.is_on_a_path:
            return self._straight[0]  # whichever paths happen to be near
        return beacon_goal(world, next_beacon(self._features.paths, foothold.point, expedition.lit))

    def _aim_from_the_air(self, goal: Goal) -> Aim:
        """A glide from a windsock is led to its landing, which may be short of the beacon."""
        body = self._body
        movement = self._player.movement
        launch = movement.launch if isinstance(movement, Gliding) else None
        if launch and launch.beacon == goal.beacon and launch.rest_m:
            x, _, z = launch.landing
            is_short_of_it = body.away_m(launch.at.x, launch.at.z) < math.hypot(
                x - launch.at.x, z - launch.at.z
            )
            if is_short_of_it:
                return Aim(x, z, body.away_m(x, z) + launch.rest_m)
        return Aim(goal.x, goal.z, body.away_m(goal.x, goal.z))

    def _aim_from_a_stair(self, goal: Goal) -> Aim | None:
        """Its rail is in the way of anything but going down."""
        body = self._body
        for spiral in self._player.around.obstacles.near(body.x, body.z).spirals:
            if spot := spiral.way_down(*body.position):
                return Aim(*spot, body.away_m(goal.x, goal.z))
        return None

    def _straight_way_to(self, goal: Goal) -> tuple[float, float] | None:
        """The goal itself, or a spot beside a beacon whose monument is in the way."""
        body = self._body
        world = self._world
        is_on_the_ground = body.y - world.height_at(body.x, body.z) < _ON_THE_GROUND_M
        if not (isinstance(self._player.movement, Walking) and is_on_the_ground):
            return None
        spots = [(goal.x, goal.z)]
        away_m = body.away_m(goal.x, goal.z)
        if goal.beacon is not None and BEACON_REACH_M < away_m < NEAR_M:
            east, south = ((end - start) / away_m for start, end in ((body.x, goal.x), (body.z, goal.z)))
            spots += [
                (goal.x - south * m, goal.z + east * m) for m in (_PAST_A_MONUMENT_M, -_PAST_A_MONUMENT_M)
            ]
        return next(
            (spot for spot in spots if is_walkable(world, body, *spot, with_room_to_spare=True)), None
        )

    def _keep_straight(self, goal: Goal, spot: tuple[float, float]) -> Aim | None:
        body = self._body
        away_m = body.away_m(goal.x, goal.z)
        if away_m < BEACON_REACH_M:
            spot = goal.x, goal.z
        is_on_foot = isinstance(self._player.movement, Walking)
        if is_on_foot and is_walkable(self._world, body, *spot, with_room_to_spare=False):
            return Aim(*spot, away_m)
        return None
