"""Logbook: turns each tick's movement into progress: the trail, the map, beacons and finds."""

import math

from ..world.world import BEACON_REACH_M, World
from .abilities import abilities_of
from .body import Body, Mode
from .events import AbilityGained, BeaconLit, Event, FindPickedUp, Footstep, Handhold, LastBeaconLit, Splash
from .expedition import Expedition

_FIND_REACH_M = 4.0
_STRIDE_M = 2.3
_HOLD_M = 0.9
_LEAST_SEEN_M = 40.0

# How far round the player the map is revealed, as a share of the world's side.
_SEEN_ON_FOOT = 0.045
_SEEN_GLIDING = 0.09
_SEEN_FROM_A_BEACON = 0.15
_SEEN_FROM_THE_SUMMIT = 0.24
_EVERYTHING = 2.0


class Logbook:
    def __init__(self, world: World, expedition: Expedition) -> None:
        self._world = world
        self._expedition = expedition
        self._trail_is_broken = True
        self._stride_m = 0.0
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

    def record(self, before: Body, body: Body) -> list[Event]:
        moved_m = math.hypot(body.x - before.x, body.z - before.z)
        if not self.finished:
            self._expedition.distance_m += moved_m
            if body.grounded:
                self._expedition.climb_m += max(body.y - before.y, 0.0)
        self._extend_trail(body)
        events = self._sounds(before, body, moved_m)
        if math.hypot(body.x - self._looked_from[0], body.z - self._looked_from[1]) >= self._nothing_within_m:
            events += self._light_beacons(body) + self._pick_up_finds(body)
            self._look_about(body)
        return events

    def _look_about(self, body: Body) -> None:
        """Nothing is lit or found until the player has walked to it, so most ticks need not search."""
        self._looked_from = body.x, body.z
        nearest_m = min((math.dist(self._looked_from, spot) for spot in self._spots), default=math.inf)
        self._nothing_within_m = nearest_m - max(BEACON_REACH_M, _FIND_REACH_M)

    def _extend_trail(self, body: Body) -> None:
        if self._expedition.leave_trail(body.x, body.z, self._trail_is_broken):
            self._trail_is_broken = False
            share = _SEEN_GLIDING if body.mode is Mode.GLIDE else _SEEN_ON_FOOT
            self._reveal(body.x, body.z, max(share, _LEAST_SEEN_M / self._world.extent_m))

    def _reveal(self, x: float, z: float, share: float) -> None:
        side_m = self._world.extent_m
        self._expedition.reveal(x / side_m, z / side_m, share)

    def _sounds(self, before: Body, body: Body, moved_m: float) -> list[Event]:
        if body.mode is Mode.SWIM and before.mode is not Mode.SWIM:
            return [Splash()]
        if body.mode is Mode.CLIMB:
            return [Handhold()] if body.climbed_m // _HOLD_M > before.climbed_m // _HOLD_M else []
        if body.grounded or body.mode is Mode.SWIM:
            self._stride_m += moved_m
        if self._stride_m < _STRIDE_M:
            return []
        self._stride_m = 0.0
        return [Footstep()]

    def _light_beacons(self, body: Body) -> list[Event]:
        events: list[Event] = []
        for number, landmark in enumerate(self._world.landmarks):
            near = math.hypot(landmark.x - body.x, landmark.z - body.z) < BEACON_REACH_M
            level_with_it = abs(landmark.height_m - body.y) < BEACON_REACH_M
            if near and level_with_it and number not in self._expedition.lit:
                events += self._light(number)
        return events

    def _light(self, number: int) -> list[Event]:
        world = self._world
        expedition = self._expedition
        landmark = world.landmarks[number]
        had = abilities_of(world, expedition)
        expedition.lit.append(number)
        if expedition.carried:
            expedition.ranked = False
        share = _SEEN_FROM_THE_SUMMIT if landmark.kind == "summit" else _SEEN_FROM_A_BEACON
        self._reveal(landmark.x, landmark.z, _EVERYTHING if self.finished else share)

        events: list[Event] = [BeaconLit(number)]
        events += [
            AbilityGained(ability) for ability in abilities_of(world, expedition) if ability not in had
        ]
        if self.finished:
            events.append(LastBeaconLit())
        return events

    def _pick_up_finds(self, body: Body) -> list[Event]:
        events: list[Event] = []
        here = body.position
        for number, find in enumerate(self._world.finds):
            near = math.dist((find.x, find.height_m, find.z), here) < _FIND_REACH_M
            if near and number not in self._expedition.found:
                self._expedition.found.append(number)
                events.append(FindPickedUp(number))
        return events
