"""Wildlife: the groups near the player. They come and go only where the player cannot see."""

import math
import random
from dataclasses import dataclass
from itertools import islice

import numpy as np

from ...features.homes import Home, homes_of
from ...features.species_traits import Behaviour, Hours, Species
from ...maths.exact import key_of
from ...world.world import World
from ..body import Body
from ..command import SLOW_WORK_TICKS, TICK_S
from ..events import Event
from ..obstacles import Obstacles
from .animal import Animal, Ball
from .fliers import Clingers, Flutterers, Perchers, Soarers
from .group import SPECK_SIZE, AnimalGroup, Countryside
from .seafarers import Dolphins, Seafarers
from .sighting import BOUGH_PERCHES_M, PLAIN_SHARE, BoughSighting, Sighting
from .walkers import Curlers, Paddlers, Swimmers, Waders, Walkers
from .watcher import WIDEST_VIEW_RADIANS, Watcher

GROUP_TYPES: dict[Behaviour, type[AnimalGroup]] = {
    Behaviour.WALKS: Walkers,
    Behaviour.CURLS_UP: Curlers,
    Behaviour.WALKS_AND_SWIMS: Swimmers,
    Behaviour.WALKS_AND_FLIES: Waders,
    Behaviour.PADDLES: Paddlers,
    Behaviour.PERCHES: Perchers,
    Behaviour.CLINGS: Clingers,
    Behaviour.SOARS: Soarers,
    Behaviour.FLUTTERS: Flutterers,
    Behaviour.LEAPS: Dolphins,
    Behaviour.SPOUTS: Seafarers,
}
_LOOK_ROUND_TICKS = 2 * SLOW_WORK_TICKS  # groups wake and sleep this often
_WAKE_MARGIN_M, _SLEEP_MARGIN_M = 14.0, 30.0
_MOST_WAKINGS = 2  # in one look round, so that no frame is long
_JUMP_M, _JUMP_HOURS = 25.0, 0.5  # more than this between looks round is travel or a rest: a new scene
_CALL_GAPS_S = (9.0, 20.0)
_CALL_CARRIES = 0.75  # of `Species.range_m`


@dataclass(frozen=True)
class AnimalCalled(Event):
    species: Species
    x: float
    y: float
    z: float


class Wildlife:
    def __init__(self, world: World, obstacles: Obstacles) -> None:
        self._land = Countryside(world, obstacles)
        self.homes = homes = homes_of(world)
        self._x = np.array([home.x for home in homes], dtype=np.float32)
        self._z = np.array([home.z for home in homes], dtype=np.float32)
        wake_m = [
            home.species.range_m + GROUP_TYPES[home.species.behaviour].SPREAD_M + _WAKE_MARGIN_M
            for home in homes
        ]
        self._wake_m_squared = np.square(np.array(wake_m, dtype=np.float32))
        self._keeps = {
            hours: np.array([home.species.hours is hours for home in homes], dtype=bool) for hours in Hours
        }
        self._asleep = np.ones(len(homes), dtype=bool)
        self.groups: dict[int, AnimalGroup] = {}
        """Those that are awake, by their number in `homes`."""
        self.time_s = 0.0
        self._ticks = 0
        self._due_s = 0.0
        """No group's next move begins before this."""
        self._can_wait: set[AnimalGroup] = set()
        """Those whose next moves are due, but which nobody can see. They think at the next look round."""
        self._luck = random.Random(key_of(world.spec.seed, "calls"))
        self._next_call_s = _CALL_GAPS_S[0]
        self._last: tuple[tuple[float, float, float], float] | None = None

    def step(self, body: Body, hour: float, noticed: bool = True) -> list[Event]:
        self.time_s += TICK_S
        self._ticks += 1
        self.keep_up(body, hour)
        now_s = self.time_s
        looks_round = self._ticks % _LOOK_ROUND_TICKS == 0
        notices = noticed and self._ticks % SLOW_WORK_TICKS == 0
        if now_s < self._due_s and not (looks_round or notices):
            return []
        watcher = Watcher.of(body, noticed)
        if looks_round:
            self._can_wait.clear()
        for group in self.groups.values():
            if group.due_s <= now_s and group not in self._can_wait:
                if looks_round or watcher.may_see(*group.bounds, group.species.range_m):
                    group.think(now_s, watcher)
                else:
                    self._can_wait.add(group)
        if notices:
            self._notice(watcher)
        if looks_round:
            self._look_round(watcher, hour)
        self._due_s = min(
            [each.due_s for each in self.groups.values() if each not in self._can_wait], default=math.inf
        )
        return self._call(watcher) if looks_round and now_s >= self._next_call_s else []

    def please(self, group: Walkers, animal: Animal, body: Body) -> None:
        group.please(animal, self.time_s, Watcher.of(body))
        self._due_s = min(self._due_s, group.due_s)

    def keep_up(self, body: Body, hour: float) -> None:
        """After a jump in place or time, put the animals round the player at once."""
        last = self._last
        self._last = (body.position, hour)
        if last:
            last_position, last_hour = last
            hours = (hour - last_hour + 12) % 24 - 12
            if math.dist(last_position, body.position) < _JUMP_M and abs(hours) < _JUMP_HOURS:
                return
        self.groups.clear()
        self._asleep[:] = True
        for number in self._due_to_wake(body.x, body.z, hour):
            self._settle(number, self._new_group(number, hour))

    def _due_to_wake(self, x: float, z: float, hour: float) -> list[int]:
        near = np.square(self._x - x) + np.square(self._z - z) < self._wake_m_squared
        near &= self._asleep
        for hours, keeps in self._keeps.items():
            if not hours.include(hour):
                near &= ~keeps
        return list(near.nonzero()[0].tolist())

    def _new_group(self, number: int, hour: float) -> AnimalGroup:
        home = self.homes[number]
        luck = random.Random(key_of(self._land.world.spec.seed, number, int(hour)))
        return GROUP_TYPES[home.species.behaviour](home, self._land, luck, self.time_s)

    def _settle(self, number: int, group: AnimalGroup) -> None:
        self.groups[number] = group
        self._asleep[number] = False
        self._due_s = min(self._due_s, group.due_s)

    def _notice(self, watcher: Watcher) -> None:
        for group in self.groups.values():
            x, _, z, radius_m = group.bounds
            if math.hypot(x - watcher.x, z - watcher.z) - radius_m < group.species.shy_m:
                group.notice(self.time_s, watcher)

    def _look_round(self, watcher: Watcher, hour: float) -> None:
        awake = [hours for hours in self._keeps if hours.include(hour)]
        for number, group in list(self.groups.items()):
            species = group.species
            x, _, z, radius_m = group.bounds
            gap_m = math.hypot(x - watcher.x, z - watcher.z) - radius_m
            left_behind = gap_m > species.range_m + group.SPREAD_M + _SLEEP_MARGIN_M
            if left_behind or not (species.hours in awake or self._may_be_seen(group, watcher)):
                del self.groups[number]
                self._asleep[number] = True
        unseen = (
            number
            for number in self._due_to_wake(watcher.x, watcher.z, hour)
            if not self._overlooks(watcher, self.homes[number])
        )
        for number in islice(unseen, _MOST_WAKINGS):
            group = self._new_group(number, hour)
            if not self._may_be_seen(group, watcher):  # its first moves may have taken it far
                self._settle(number, group)

    def _overlooks(self, watcher: Watcher, home: Home) -> bool:
        species, x, z = home
        return watcher.may_see(
            x, self._land.surface(x, z), z, GROUP_TYPES[species.behaviour].SPREAD_M, species.range_m
        )

    def _may_be_seen(self, group: AnimalGroup, watcher: Watcher) -> bool:
        spots = [animal.place_at(self.time_s)[:3] for animal in group.animals]
        spots += [bough[:3] for bough in group.boughs]
        radius_m = group.species.size_m + max(BOUGH_PERCHES_M)
        return any(watcher.may_see(*spot, radius_m, group.species.range_m) for spot in spots)

    def _call(self, watcher: Watcher) -> list[Event]:
        callers = []
        for group in self.groups.values():
            if group.species.voice and group.animals:
                place = group.animals[0].place_at(self.time_s)
                if watcher.distance_to(*place[:3]) < group.species.range_m * _CALL_CARRIES:
                    callers.append((group.species, place))
        if not callers:
            self._next_call_s = self.time_s + 1
            return []
        self._next_call_s = self.time_s + self._luck.uniform(*_CALL_GAPS_S)
        rarities = [(species, place) for species, place in callers if species.rare]
        species, place = self._luck.choice(rarities or callers)
        return [AnimalCalled(species, place.x, place.y + species.size_m * 0.6, place.z)]

    def sightings(
        self, watcher: Watcher, ago_s: float = 0.0, half_view: float = WIDEST_VIEW_RADIANS
    ) -> list[Sighting]:
        """Those in range that may be in a picture whose corners are `half_view` radians from its middle."""
        time_s = self.time_s - ago_s
        eye_x, eye_y, eye_z, (east, up, south) = watcher[:4]
        cos, sin = math.cos(half_view), math.sin(half_view)

        def distance_if_seen(bounds: Ball, range_m: float) -> float | None:
            x, y, z, radius_m = bounds
            x, y, z = x - eye_x, y - eye_y, z - eye_z
            distance_m: float = (x * x + y * y + z * z) ** 0.5
            if distance_m > range_m + radius_m:
                return None
            ahead_m = x * east + y * up + z * south
            aside_m = abs(distance_m * distance_m - ahead_m * ahead_m) ** 0.5
            return distance_m if aside_m * cos - ahead_m * sin < radius_m else None

        seen = []
        for group in self.groups.values():
            range_m = group.species.range_m
            if distance_if_seen(group.bounds, range_m) is None:
                continue
            size_at_a_metre = group.species.size_m / half_view
            for animal in group.animals:
                if (distance_m := distance_if_seen(animal.bounds, range_m)) is None:
                    continue
                if size_at_a_metre < SPECK_SIZE * distance_m:
                    seen.append(group.sighting_from_afar(animal, time_s, size_at_a_metre / distance_m))
                else:
                    seen.append(group.sighting(animal, time_s))
        return seen

    def boughs(self, watcher: Watcher) -> list[BoughSighting]:
        eye = watcher[:3]
        return [
            BoughSighting(group.species, bough)
            for group in self.groups.values()
            for bough in group.boughs
            if math.dist(eye, bough[:3]) < group.species.range_m
        ]

    def in_plain_view(self, watcher: Watcher, within_m: float, half_view: float) -> list[Sighting]:
        """Those that are near, well inside their range, in the picture, and not hidden."""
        seen = []
        for sighting in self.sightings(watcher, 0.0, half_view):
            species = sighting.species
            middle = sighting.middle
            distance_m = watcher.distance_to(*middle)
            near = distance_m < min(within_m, species.range_m * PLAIN_SHARE)
            in_the_picture = (watcher.angle_to(*middle) - half_view) * distance_m < species.size_m / 2
            if (
                near
                and in_the_picture
                and watcher.has_line_to(self._land.world, self._land.obstacles, *middle)
            ):
                seen.append(sighting)
        return seen
