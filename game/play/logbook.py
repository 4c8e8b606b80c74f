"""Logbook: turns each tick's movement into progress: the trail, the map, beacons and finds."""

import math

from ..features.tasks import tasks_of
from ..kinds.landmarks.table import kind_of
from ..world.world import BEACON_REACH_M
from .abilities import abilities_of
from .body import Body
from .events import AbilityGained, BeaconLit, FindPickedUp, LastBeaconLit
from .player import Player
from .surroundings import Surroundings

_FIND_REACH_M = 4.0
_LEAST_SEEN_M = 40.0
_EVERYTHING = 2.0  # as a share of the world's side
_FAIR_FLIGHT_M = 10.0  # in all, since the last travel: pressing the key by mistake costs nothing


class Logbook:
    def __init__(self, around: Surroundings) -> None:
        self._around = around
        self._world = world = around.world
        self._expedition = around.expedition
        self._tasks = tasks_of(world)
        self._trail_is_broken = True
        self._flown_m = 0.0
        self._revealed_from = math.inf, math.inf
        self._spots = [(each.x, each.z) for each in world.landmarks]
        self._spots += [(each.x, each.z) for each in world.finds]
        self._looked_from = 0.0, 0.0
        self._nothing_within_m = 0.0

    @property
    def finished(self) -> bool:
        return 0 < len(self._world.landmarks) == len(self._expedition.lit)

    def break_trail(self) -> None:
        """The player did not come to where they are by land or water."""
        self._trail_is_broken = True

    def forgive_flight(self) -> None:
        """The player has travelled back to a place that they had reached fairly."""
        self._expedition.carried = False
        self._flown_m = 0.0

    def record(self, player: Player) -> None:
        body = player.body
        movement = player.movement
        finished = self.finished
        if not finished:
            self._expedition.ticks += 1
        if movement.is_only_a_camera:
            self._flown_m += math.dist(body.before[:3], body.position)
            self._expedition.carried |= self._flown_m > _FAIR_FLIGHT_M
            self._reveal_from_the_air(body, movement.map_share)
        if player.is_only_looking or not movement.leaves_a_trail:
            self.break_trail()
            return
        if not finished:
            self._expedition.distance_m += body.away_m(body.before.x, body.before.z)
            if body.y > body.before.y and movement.has_a_footing:
                self._expedition.climb_m += body.y - body.before.y
        if self._expedition.leave_trail(body.x, body.z, self._trail_is_broken):
            self._trail_is_broken = False
            self._reveal(body.x, body.z, max(movement.map_share, _LEAST_SEEN_M / self._world.extent_m))
        if not self._around.is_a_hunt and body.away_m(*self._looked_from) >= self._nothing_within_m:
            self._light_beacons(body)
            self._pick_up_finds(body)
            self._look_about(body)

    def _reveal_from_the_air(self, body: Body, share: float) -> None:
        if body.away_m(*self._revealed_from) > _LEAST_SEEN_M / 2:
            self._revealed_from = body.x, body.z
            self._reveal(body.x, body.z, max(share, _LEAST_SEEN_M / self._world.extent_m))

    def _look_about(self, body: Body) -> None:
        """Nothing is lit or found until the player has walked to it, so most ticks need not search."""
        self._looked_from = body.x, body.z
        nearest_m = min((math.dist(self._looked_from, spot) for spot in self._spots), default=math.inf)
        self._nothing_within_m = nearest_m - max(BEACON_REACH_M, _FIND_REACH_M)

    def _reveal(self, x: float, z: float, share: float) -> None:
        side_m = self._world.extent_m
        self._expedition.reveal(x / side_m, z / side_m, share)

    def _light_beacons(self, body: Body) -> None:
        for number, landmark in enumerate(self._world.landmarks):
            is_near = (
                number not in self._expedition.lit and body.away_m(landmark.x, landmark.z) < BEACON_REACH_M
            )
            if is_near and abs(landmark.height_m - body.y) < BEACON_REACH_M and number not in self._tasks:
                self.light(number)

    def light(self, number: int) -> None:
        world = self._world
        expedition = self._expedition
        landmark = world.landmarks[number]
        had = abilities_of(world, expedition)
        expedition.lit.append(number)
        if expedition.carried:
            expedition.ranked = False
        self._reveal(landmark.x, landmark.z, _EVERYTHING if self.finished else kind_of(landmark).map_share)

        events = self._around.events
        events.append(BeaconLit(number))
        events += [
            AbilityGained(ability) for ability in abilities_of(world, expedition) if ability not in had
        ]
        if self.finished:
            events.append(LastBeaconLit())

    def _pick_up_finds(self, body: Body) -> None:
        here = body.position
        for number, find in enumerate(self._world.finds):
            is_near = math.dist((find.x, find.height_m, find.z), here) < _FIND_REACH_M
            if is_near and number not in self._expedition.found:
                self._expedition.found.append(number)
                self._around.events.append(FindPickedUp(number))
