"""Animals that go on foot: they graze, drink, rest, keep together, and run from a runner."""

import math

from ...features.habitats import Habitat
from ...geometry.angles import direction_of, heading_deg_of, shortest_turn
from ...geometry.easing import clamp
from ...world.world import Cover
from .animal import Animal, Move, Waypoint
from .group import AnimalGroup
from .routes import SWERVES_DEG, flight, steps_toward, turn_on_the_spot
from .sighting import Action, Sighting
from .watcher import Watcher

_MOST_SLOPE, _MOST_CRAG_SLOPE = 0.85, 1.1
_ROAM_M = 9.0
_STROLL_CHANCE = 0.35
_STROLL_M = (1.5, 5.0)
_IDLE_ODDS = {Action.FEED: 6.0, Action.STAND: 2.5, Action.REST: 0.7}
_TURN_DEG, _RUNNING_TURN_DEG = 32.0, 50.0  # in each step
_NOSE_SHARE = 0.3  # of its size: this far ahead must be clear too
_BODY_SHARE = 0.7  # of its size: no part of it is farther from its middle, whichever way it turns
_BEACON_BOWL_M = 1.2
_GOLDEN_ANGLE_DEG = 137.5
_WATER_SEARCH_M = (3.0, 6.0, 10.0, 15.0)
_THIRST_CHANCE = 0.25
_AT_THE_WATER_M = 0.9
_TRIES = 10
_OVER_THE_SHOULDER_DEG = 105.0
_DRINKING_S = (6, 11)
_HIDING_S = (5, 8)
_OUT_OF_THE_WAY_DEG = 55  # from the way that the player is going
_FLIGHT_WHIM_DEG = 15
_TURN_WHEN_BLOCKED_DEG = 110
_RUNNING_TURN_S, _WALKING_TURN_S = 0.35, 1.1  # on the spot
_WAITS_FOR_A_PAT_M = 5.0
_PLEASED_TURN_S, _WRIGGLE_S, _CONTENT_S = 0.6, 1.4, 7.0
_WRIGGLE_DEG = 8.0


class Walkers(AnimalGroup):
    HAS_YOUNG = True
    DEPTHS = (-math.inf, -0.02)
    """The least and the most water that it goes in, as shares of its size. Dry land has less than none."""
    FLOATS_AT = math.inf
    CONTENT = Action.REST
    """What it does after being stroked."""

    def prepare(self) -> None:
        size_m = self.species.size_m
        self.step_m = clamp(size_m * 0.3, 0.25, 0.6)
        self.spacing_m = size_m * 0.9 + 0.5
        self._most_slope = _MOST_CRAG_SLOPE if Habitat.CRAGS in self.species.habitats else _MOST_SLOPE
        self._beacon_room_m = _BEACON_BOWL_M + size_m * _BODY_SHARE
        self.water = self._water_nearby()
        self._thirsty: set[Animal] = set()

    def _water_nearby(self) -> tuple[float, float] | None:
        world = self.land.world
        kinds = (Cover.RIVER_BED, Cover.SEA_BED) if math.isfinite(self.FLOATS_AT) else (Cover.RIVER_BED,)
        for distance_m in _WATER_SEARCH_M:
            for heading_deg in range(0, 360, 45):
                east, south = direction_of(heading_deg)
                x, z = self.home.x + east * distance_m, self.home.z + south * distance_m
                if world.cover_at(x, z) in kinds and world.water_at(x, z) > world.height_at(x, z):
                    return x, z
        return None

    def allows(self, x: float, z: float, heading_deg: float) -> bool:
        land = self.land
        size_m = self.species.size_m
        ground, rise_east, rise_south = land.world.ground(x, z)
        depth = (land.world.water_at(x, z) - ground) / size_m
        if not (self.DEPTHS[0] < depth < self.DEPTHS[1] and land.contains(x, z)):
            return False
        if depth < self.FLOATS_AT and math.hypot(rise_east, rise_south) > self._most_slope:
            return False
        if land.is_by_a_beacon(x, z, self._beacon_room_m) or land.obstacles.has_a_wall(x, z):
            return False
        east, south = direction_of(heading_deg)
        nose = x + east * size_m * _NOSE_SHARE, z + south * size_m * _NOSE_SHARE
        push_out = land.obstacles.push_out
        return push_out(x, ground, z) == (x, z) and push_out(nose[0], ground, nose[1]) == nose

    def free_place(self, x: float, z: float, most_m: float) -> Waypoint | None:
        for attempt in range(_TRIES):
            near_x, near_z = self.somewhere_near(x, z, 0, most_m * attempt / _TRIES)
            heading_deg = self.luck.uniform(0, 360)
            if self.allows(near_x, near_z, heading_deg):
                return Waypoint(near_x, self.land.surface(near_x, near_z), near_z, heading_deg)
        return None

    def starting_place(self, number: int) -> Waypoint | None:
        return self.free_place(*self._station(number, self.home.x, self.home.z), 3.0)

    def _station(self, number: int, x: float, z: float) -> tuple[float, float]:
        """Each has its own place round the leader, so that they do not stand in each other."""
        east, south = direction_of(number * _GOLDEN_ANGLE_DEG + self.home.x)
        distance_m = self.spacing_m * math.sqrt(number)
        return x + east * distance_m, z + south * distance_m

    def can_break_off(self, animal: Animal) -> bool:
        return animal.move.action not in (Action.RUN, Action.FLY)

    def next_move(self, animal: Animal, here: Waypoint, now_s: float, watcher: Watcher | None) -> Move:
        here = here._replace(y=self.land.surface(here.x, here.z))
        if watcher and self.frightens(watcher, here):
            self._thirsty.discard(animal)
            return self.escape(animal, here, watcher)
        if watcher and self.wants_to_watch(animal, here, now_s, watcher):
            turn_deg = self._turn_to(here, (watcher.x, watcher.z))
            if abs(turn_deg) > _OVER_THE_SHOULDER_DEG:
                return turn_on_the_spot(here, turn_deg * 0.6, Action.WALK, self.species.speeds_mps[0], 0.9)
            return self.watch(animal, here, now_s, watcher)
        if watcher and self.species.tame and watcher.distance_to(*here[:3]) < _WAITS_FOR_A_PAT_M:
            return self.watch(animal, here, now_s, watcher)
        if animal in self._thirsty:
            return self._drink(animal, here)
        if animal.number == 0:
            place = (self.home.x, self.home.z)
            roam_m = _ROAM_M
        else:
            leader = self.animals[0].move.route[-1]
            place = self._station(animal.number, leader.x, leader.z)
            roam_m = self.spacing_m * 1.5
        strayed = math.dist(place, (here.x, here.z)) > roam_m
        if len(animal.move.route) == 1 and (strayed or self.luck.random() < _STROLL_CHANCE):
            return self._stroll(animal, here, place)
        return self.idle(here, _IDLE_ODDS)

    def please(self, animal: Animal, now_s: float, watcher: Watcher) -> None:
        """It turns to whoever has stroked it, wriggles, and settles down."""
        here = animal.place_at(now_s)
        turn_deg = self._turn_to(here, (watcher.x, watcher.z))
        turn = turn_on_the_spot(here, turn_deg, Action.WALK, self.species.speeds_mps[0], _PLEASED_TURN_S)
        turned = turn.route[-1]
        wriggles = [
            turned._replace(
                heading_deg=turned.heading_deg + side * _WRIGGLE_DEG, roll_deg=side * _WRIGGLE_DEG
            )
            for side in (0, 1, -1, 1, -1, 1, -1, 0)
        ]
        wriggle = Move(Action.WATCH_AHEAD, wriggles, _WRIGGLE_S)
        animal.moves_to_come = [wriggle, Move(self.CONTENT, [turned], _CONTENT_S)]
        animal.watched_at_s = now_s
        animal.begin(turn, now_s)
        self._take_stock()

    def _stroll(self, animal: Animal, here: Waypoint, place: tuple[float, float]) -> Move:
        if animal.number:
            return self.go(here, self.somewhere_near(*place, 0, self.spacing_m / 2), Action.WALK)
        if self.water and self.luck.random() < _THIRST_CHANCE:
            self._thirsty.update(self.animals)
            return self._drink(animal, here)
        part_way_home = (here.x * 2 + place[0]) / 3, (here.z * 2 + place[1]) / 3
        return self.go(here, self.somewhere_near(*part_way_home, *_STROLL_M), Action.WALK)

    def _drink(self, animal: Animal, here: Waypoint) -> Move:
        """Walk to the water until it stops them, and put the head down there."""
        assert self.water
        goal = self._station(animal.number, *self.water) if animal.number else self.water
        move = self.go(here, goal, Action.WALK, swerves_deg=(0,))
        arrived = math.dist(goal, (here.x, here.z)) < _AT_THE_WATER_M
        if arrived or (move.route[-1][:3] == here[:3] and self._faces(here, goal)):
            self._thirsty.discard(animal)
            return Move(Action.FEED, [here], self.luck.uniform(*_DRINKING_S))
        return move

    def _faces(self, here: Waypoint, goal: tuple[float, float]) -> bool:
        return abs(self._turn_to(here, goal)) < _TURN_DEG

    def _turn_to(self, here: Waypoint, goal: tuple[float, float]) -> float:
        return shortest_turn(heading_deg_of(goal[0] - here.x, goal[1] - here.z) - here.heading_deg)

    def away_from(self, watcher: Watcher, here: Waypoint, distance_m: float) -> tuple[float, float]:
        heading_deg = heading_deg_of(here.x - watcher.x, here.z - watcher.z)
        if watcher.moving:  # out of the way, and not just ahead
            aside_deg = shortest_turn(heading_deg - heading_deg_of(watcher.vx, watcher.vz))
            heading_deg += math.copysign(max(_OUT_OF_THE_WAY_DEG - abs(aside_deg), 0), aside_deg)
        east, south = direction_of(heading_deg + self.luck.uniform(-_FLIGHT_WHIM_DEG, _FLIGHT_WHIM_DEG))
        return here.x + east * distance_m, here.z + south * distance_m

    def escape(self, animal: Animal, here: Waypoint, watcher: Watcher) -> Move:
        distance_m = self.species.shy_m * (0.9 if watcher.noisy else 0.3)
        return self.go(here, self.away_from(watcher, here, distance_m), Action.RUN)

    def go(
        self,
        here: Waypoint,
        goal: tuple[float, float],
        gait: Action,
        swerves_deg: tuple[int, ...] = SWERVES_DEG,
    ) -> Move:
        running = gait is Action.RUN
        speed_mps = self.species.speeds_mps[running]
        turn_deg = _RUNNING_TURN_DEG if running else _TURN_DEG
        route = steps_toward(here, goal, self.allows, self.step_m, turn_deg, swerves_deg)
        if len(route) == 1:
            blocked_deg = self.luck.choice((-_TURN_WHEN_BLOCKED_DEG, _TURN_WHEN_BLOCKED_DEG))
            turn_deg = blocked_deg if self._faces(here, goal) else self._turn_to(here, goal)
            seconds = _RUNNING_TURN_S if running else _WALKING_TURN_S
            return turn_on_the_spot(here, turn_deg, gait, speed_mps / 2, seconds)
        route[-1] = route[-1]._replace(y=self.land.surface(route[-1].x, route[-1].z))
        return Move(gait, route, (len(route) - 1) * self.step_m / speed_mps, speed_mps)

    def sighting(self, animal: Animal, time_s: float) -> Sighting:
        action = animal.move.action
        if action is Action.FLY:
            return super().sighting(animal, time_s)
        x, _, z, heading_deg, pitch_deg, roll_deg = animal.place_at(time_s)
        progress, depth = self.timing(animal, time_s)
        y, rise_east, rise_south = self.land.world.ground(x, z)
        slope = rise_east, rise_south
        if math.inf > self.FLOATS_AT:
            water_m = self.land.world.water_at(x, z)
            if water_m - y > self.FLOATS_AT * self.species.size_m * animal.scale:
                action = Action.SWIM if len(animal.move.route) > 1 else Action.FLOAT
                y, progress, slope = water_m, time_s + animal.number, (0.0, 0.0)
        stance = animal.scale, pitch_deg, roll_deg, slope
        return Sighting(self.species, animal.member, x, y, z, heading_deg, action, progress, depth, *stance)


class Curlers(Walkers):
    """They hide where they are."""

    CONTENT = Action.WATCH_AHEAD

    def can_break_off(self, animal: Animal) -> bool:
        return animal.move.action is not Action.REST

    def escape(self, animal: Animal, here: Waypoint, watcher: Watcher) -> Move:
        return Move(Action.REST, [here], self.luck.uniform(*_HIDING_S))


class Swimmers(Walkers):
    """They take to the water when it is near."""

    DEPTHS = (-math.inf, math.inf)
    FLOATS_AT = 0.15

    def escape(self, animal: Animal, here: Waypoint, watcher: Watcher) -> Move:
        if self.water:
            to_water_m = math.dist(self.water, (here.x, here.z))
            if self.spacing_m * 2 < to_water_m < math.dist(self.water, (watcher.x, watcher.z)):
                return self.go(here, self.somewhere_near(*self.water, 0, self.spacing_m), Action.RUN)
        return super().escape(animal, here, watcher)


class Paddlers(Walkers):
    """They never leave the water."""

    DEPTHS = (0.2, math.inf)
    FLOATS_AT = 0.0


class Waders(Walkers):
    """Birds that walk, in the shallows too, and fly to safety."""

    HAS_YOUNG = False
    DEPTHS = (-math.inf, 0.16)

    def escape(self, animal: Animal, here: Waypoint, watcher: Watcher) -> Move:
        distance_m = self.species.shy_m * (1.5 if watcher.noisy else 0.9)
        if goal := self.free_place(*self.away_from(watcher, here, distance_m), distance_m * 0.7):
            goal = goal._replace(heading_deg=heading_deg_of(goal.x - here.x, goal.z - here.z))
            return flight(self.land, here, goal, 3.0, self.species.speeds_mps[1])
        return self.go(here, self.away_from(watcher, here, self.spacing_m * 2), Action.WALK)
