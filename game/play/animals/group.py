"""AnimalGroup: the animals of one home. Each way of life is a class made from this one."""

import math
import random
from dataclasses import dataclass

from ...features.homes import Home
from ...geometry.angles import direction_of, heading_deg_of, shortest_turn
from ...geometry.easing import clamp
from ...world.world import World
from ..obstacles import Obstacles
from .animal import SETTLING_S, Animal, Ball, Move, Waypoint
from .sighting import Action, Bough, Member, Sighting
from .watcher import Watcher

SPECK_SIZE = 0.048
"""Of the way from the picture's middle to its corner. A smaller animal's nibbles and glances are lost."""
_DOT_SIZE = 0.02  # and the legs of one that is smaller than this
_YOUNG_SCALE = 0.58
_YOUNG_CHANCE = 0.6
_TOO_NEAR_SHARE = 0.14  # of `Species.shy_m`: how near a quiet walker may come
_LEAST_ROOM_M = 1.7
_TAME_ROOM_M = 1.1  # it minds only being walked into
_WATCHING_SHARE = 0.8
_WATCH_AGAIN_S = 11.0
_AHEAD_DEG = 32.0
_WATCHING = (Action.WATCH_LEFT, Action.WATCH_AHEAD, Action.WATCH_RIGHT)
_ON_FOOT = (Action.WALK, Action.RUN)
_FLAPPING_OR_BOBBING = (Action.FLY, Action.FLOAT)
_ADULT_SCALES = (0.88, 0.98)
_OUT_OF_STEP = 0.37  # of progress, from each animal to the next
_RESTS_LONGER = 3
# The shortest and the longest time for each.
_STARTLING_S = (0.05, 0.3)
_WATCHING_S = (2.5, 4.5)
_IDLING_S = (4, 9)


@dataclass(frozen=True)
class Countryside:
    world: World
    obstacles: Obstacles

    def surface(self, x: float, z: float) -> float:
        """The ground, or the water over it."""
        return max(self.world.height_at(x, z), self.world.water_at(x, z))

    def is_by_a_beacon(self, x: float, z: float, within_m: float) -> bool:
        for mark in self.world.landmarks:
            if -within_m < mark.x - x < within_m and math.hypot(mark.x - x, mark.z - z) < within_m:
                return True
        return False

    def contains(self, x: float, z: float) -> bool:
        return 1 < x < self.world.extent_m - 1 and 1 < z < self.world.extent_m - 1


class AnimalGroup:
    SPREAD_M = 10.0
    """Its animals start no farther than this from home."""
    HAS_YOUNG = False

    def __init__(self, home: Home, land: Countryside, luck: random.Random, now_s: float) -> None:
        self.species = home.species
        self.home = home
        self.land = land
        self.luck = luck
        self.middle = home.x, land.surface(home.x, home.z), home.z
        self.bounds = Ball(*self.middle, 0.0)
        """All its animals are inside this."""
        self.animals: list[Animal] = []
        self.boughs: list[Bough] = []
        self.prepare()
        count = luck.randint(*self.species.group)
        for number in range(count):
            if (start := self.starting_place(number)) is not None:
                self._add(start, count, now_s)
        self.due_s = now_s
        """When the next move ends."""
        self._take_stock()

    def _add(self, start: Waypoint, count: int, now_s: float) -> None:
        number = len(self.animals)
        if number == 0:
            member = Member.LEADER
            scale = 1.0
        elif self.HAS_YOUNG and number >= count / 2 and self.luck.random() < _YOUNG_CHANCE:
            member = Member.YOUNG
            scale = _YOUNG_SCALE
        else:
            member = Member.ADULT
            scale = self.luck.uniform(*_ADULT_SCALES)
        animal = Animal(self.species, member, number, scale, Move(Action.STAND, [start], 0.0))
        self.animals.append(animal)
        move = self.next_move(animal, start, now_s, None)
        animal.begin(move, now_s - self.luck.random() * move.seconds)

    def prepare(self) -> None:
        """Look round the home before any animal is placed."""

    def starting_place(self, number: int) -> Waypoint | None:
        raise NotImplementedError

    def next_move(self, animal: Animal, here: Waypoint, now_s: float, watcher: Watcher | None) -> Move:
        """What it does next. There is no watcher for its first move, nor in free flight."""
        raise NotImplementedError

    def think(self, now_s: float, watcher: Watcher) -> None:
        for animal in self.animals:
            if animal.end_s <= now_s and animal.moves_to_come:
                animal.begin(animal.moves_to_come.pop(0), now_s)
            elif animal.end_s <= now_s:
                here = animal.place_at(now_s)
                animal.begin(self.next_move(animal, here, now_s, watcher if watcher.noticed else None), now_s)
        self._take_stock()

    def _take_stock(self) -> None:
        self.due_s = min((animal.end_s for animal in self.animals), default=math.inf)
        reaches_m = [math.dist(each.bounds[:3], self.middle) + each.bounds.radius_m for each in self.animals]
        self.bounds = Ball(*self.middle, max(reaches_m, default=0.0))

    def notice(self, now_s: float, watcher: Watcher) -> None:
        """Those that the watcher disturbs stop what they are doing."""
        for animal in self.animals:
            if self.can_break_off(animal):
                here = animal.place_at(now_s)
                is_watching = animal.move.action in _WATCHING
                if self.frightens(watcher, here):
                    animal.moves_to_come.clear()
                    animal.break_off(now_s, self.luck.uniform(*_STARTLING_S))
                elif not is_watching and self.wants_to_watch(animal, here, now_s, watcher):
                    animal.break_off(now_s, SETTLING_S + self.luck.random())
                self.due_s = min(self.due_s, animal.end_s)

    def can_break_off(self, animal: Animal) -> bool:
        return False

    def frightens(self, watcher: Watcher | None, here: Waypoint) -> bool:
        if watcher is None:
            return False
        shy_m = self.species.shy_m
        room_m = shy_m if watcher.noisy else max(shy_m * _TOO_NEAR_SHARE, _LEAST_ROOM_M)
        if self.species.tame and not watcher.noisy:
            room_m = _TAME_ROOM_M
        return watcher.distance_to(here.x, here.y + 1, here.z) < room_m

    def wants_to_watch(self, animal: Animal, here: Waypoint, now_s: float, watcher: Watcher | None) -> bool:
        if watcher is None or now_s - animal.watched_at_s < _WATCH_AGAIN_S * (1 if watcher.moving else 2):
            return False
        return watcher.distance_to(here.x, here.y, here.z) < self.species.shy_m * _WATCHING_SHARE

    def watch(self, animal: Animal, here: Waypoint, now_s: float, watcher: Watcher) -> Move:
        animal.watched_at_s = now_s
        turn_deg = shortest_turn(heading_deg_of(watcher.x - here.x, watcher.z - here.z) - here.heading_deg)
        action = Action.WATCH_AHEAD
        if abs(turn_deg) > _AHEAD_DEG:
            action = Action.WATCH_RIGHT if turn_deg > 0 else Action.WATCH_LEFT
        return Move(action, [here], self.luck.uniform(*_WATCHING_S))

    def idle(self, here: Waypoint, odds: dict[Action, float]) -> Move:
        (action,) = self.luck.choices(list(odds), list(odds.values()))
        seconds = self.luck.uniform(*_IDLING_S)
        if action is Action.REST:
            seconds *= _RESTS_LONGER
        return Move(action, [here], seconds)

    def somewhere_near(self, x: float, z: float, least_m: float, most_m: float) -> tuple[float, float]:
        east, south = direction_of(self.luck.uniform(0, 360))
        distance_m = self.luck.uniform(least_m, most_m)
        return x + east * distance_m, z + south * distance_m

    def sighting(self, animal: Animal, time_s: float) -> Sighting:
        x, y, z, heading_deg, pitch_deg, roll_deg = animal.place_at(time_s)
        progress, depth = self.timing(animal, time_s)
        action = animal.move.action
        return Sighting(
            self.species,
            animal.member,
            x,
            y,
            z,
            heading_deg,
            action,
            progress,
            depth,
            animal.scale,
            pitch_deg,
            roll_deg,
        )

    def sighting_from_afar(self, animal: Animal, time_s: float, size: float) -> Sighting:
        """Without what would be lost, since each pose in use has a cost. `size` is a share of the view."""
        is_a_dot = size < _DOT_SIZE
        if animal.at_rest and (is_a_dot or animal.has_settled(time_s)):
            return animal.at_rest
        seen = self.sighting(animal, time_s)
        if seen.action in _FLAPPING_OR_BOBBING or (seen.action in _ON_FOOT and not is_a_dot):
            return seen
        seen = seen._replace(progress=0.0, depth=1.0 if is_a_dot else seen.depth)
        if len(animal.move.route) == 1 and seen.depth == 1:
            animal.at_rest = seen
        return seen

    def timing(self, animal: Animal, time_s: float) -> tuple[float, float]:
        """`Sighting.progress` and `Sighting.depth`."""
        if len(animal.move.route) > 1:
            return animal.progress_at(time_s) + animal.number * _OUT_OF_STEP, 1.0
        since_s = time_s - animal.start_s
        left_s = animal.end_s - time_s
        if since_s > SETTLING_S and left_s > SETTLING_S:
            return since_s - SETTLING_S, 1.0
        return max(since_s - SETTLING_S, 0.0), clamp(min(since_s, left_s) / SETTLING_S, 0.0, 1.0)
