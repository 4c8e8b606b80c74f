"""Animals of the trees and the air."""

import math

import numpy as np

from ...features.habitats import Habitat
from ...geometry.angles import direction_of, heading_deg_of, shortest_turn
from ...geometry.easing import clamp
from ...world.world import PROP_SOLID_RADIUS_M, Prop
from .animal import Animal, Move, Waypoint
from .group import AnimalGroup
from .routes import flight
from .sighting import BOUGH_PERCHES_M, Action, Bough
from .watcher import Watcher

_TREES_TO_A_HOME = 3
_PERCH_HEIGHTS_M = {Prop.BROADLEAF: 1.9, Prop.CONIFER: 1.35, Prop.BIRCH: 2.1, Prop.PALM: 2.4}
"""On a tree of scale 1. They are below the leaves, where a bird can be seen."""
_FLIT_CHANCE = 0.22
_CLINGING_PITCH_DEG = 40.0
_CLINGING_SHARE = 0.72  # of a trunk's solid radius, which is more than its bark's
_FLIT_RISE_M = -0.3  # a flight between trees dips
_OFF_DOWNHILL_DEG = 50  # a bough points downhill, give or take this
_ACROSS_THE_BOUGH_DEG = 80


class Perchers(AnimalGroup):
    """They sit on the boughs of a few trees, and fly from one to another."""

    SPREAD_M = 22.0
    IDLE_ODDS = {Action.STAND: 6.0, Action.FEED: 1.0}  # noqa: RUF012

    def prepare(self) -> None:
        world = self.land.world
        props = world.props
        near = np.flatnonzero(np.abs(props.x - self.home.x) < self.SPREAD_M)
        distances_m = np.hypot(props.x[near] - self.home.x, props.z[near] - self.home.z)
        trees = [
            tree
            for distance_m, tree in sorted(zip(distances_m.tolist(), near.tolist(), strict=True))
            if distance_m < self.SPREAD_M - 5 and props.kind[tree] in _PERCH_HEIGHTS_M
        ]
        self._perches = []
        for tree in trees[:_TREES_TO_A_HOME]:
            x, z = float(props.x[tree]), float(props.z[tree])
            kind = Prop(props.kind[tree])
            scale = float(props.scale[tree])
            ground, rise_east, rise_south = world.ground(x, z)
            downhill_deg = heading_deg_of(-rise_east, -rise_south)
            downhill_deg += self.luck.uniform(-_OFF_DOWNHILL_DEG, _OFF_DOWNHILL_DEG)
            bough = Bough(x, ground + _PERCH_HEIGHTS_M[kind] * scale, z, downhill_deg)
            self._perches.append(self.perches_on(bough, PROP_SOLID_RADIUS_M[kind] * scale))

    def perches_on(self, bough: Bough, trunk_radius_m: float) -> list[Waypoint]:
        """One for each bird of the group."""
        self.boughs.append(bough)
        east, south = direction_of(bough.heading_deg)
        across_deg = bough.heading_deg + self.luck.choice((-_ACROSS_THE_BOUGH_DEG, _ACROSS_THE_BOUGH_DEG))
        return [
            Waypoint(bough.x + east * out_m, bough.y, bough.z + south * out_m, across_deg)
            for out_m in BOUGH_PERCHES_M
        ]

    def starting_place(self, number: int) -> Waypoint | None:
        return self._perches[0][number] if self._perches else None

    def can_break_off(self, animal: Animal) -> bool:
        return animal.move.action is not Action.FLY and len(self._perches) > 1

    def next_move(self, animal: Animal, here: Waypoint, now_s: float, watcher: Watcher | None) -> Move:
        here = animal.move.route[-1]
        others = [tree[animal.number] for tree in self._perches if tree[animal.number] != here]
        ease_mps, hurry_mps = self.species.speeds_mps
        if watcher and others and self.frightens(watcher, here):
            farthest = max(others, key=lambda perch: watcher.distance_to(*perch[:3]))
            return flight(self.land, here, farthest, _FLIT_RISE_M, hurry_mps)
        if watcher and self.wants_to_watch(animal, here, now_s, watcher):
            return self.watch(animal, here, now_s, watcher)
        if others and animal.move.action is not Action.FLY:
            leaders_tree = next(tree for tree in self._perches if self.animals[0].move.route[-1] in tree)
            if leaders_tree[animal.number] != here:
                return flight(self.land, here, leaders_tree[animal.number], _FLIT_RISE_M, ease_mps)
            if animal.number == 0 and self.luck.random() < _FLIT_CHANCE:
                return flight(self.land, here, self.luck.choice(others), _FLIT_RISE_M, ease_mps)
        return self.idle(here, self.IDLE_ODDS)


class Clingers(Perchers):
    IDLE_ODDS = {Action.STAND: 1.0, Action.FEED: 1.5}  # noqa: RUF012

    def perches_on(self, bough: Bough, trunk_radius_m: float) -> list[Waypoint]:
        east, south = direction_of(bough.heading_deg)
        out_m = trunk_radius_m * _CLINGING_SHARE
        x, z = bough.x + east * out_m, bough.z + south * out_m
        return [Waypoint(x, bough.y - 0.2, z, bough.heading_deg + 180, _CLINGING_PITCH_DEG)]


class Soarers(AnimalGroup):
    """They wheel over their home, clear of its hills and trees."""

    SPREAD_M = 60.0
    _STEP_DEG = 10
    _BANK_DEG = 18.0
    _TREE_TOPS_M = 13.0

    def prepare(self) -> None:
        self._radius_m = self.species.size_m * self.luck.uniform(7, 9)
        self._turning = self.luck.choice((-1, 1))
        rim = [self._on_circle(angle_deg, share) for angle_deg in range(0, 360, 15) for share in (0.7, 1.0)]
        world = self.land.world
        tops = [self.land.surface(x, z) + self._TREE_TOPS_M * (world.height_at(x, z) > 2.5) for x, z in rim]
        self.middle = self.home.x, max(tops) + self.luck.uniform(5, 8), self.home.z

    def _on_circle(self, angle_deg: float, share: float) -> tuple[float, float]:
        east, south = direction_of(angle_deg)
        return self.home.x + east * self._radius_m * share, self.home.z + south * self._radius_m * share

    def _waypoint(self, number: int, angle_deg: float) -> Waypoint:
        x, z = self._on_circle(angle_deg, 1 - 0.1 * number)
        y = self.middle[1] + number * 1.5 + 1.5 * math.sin(math.radians(angle_deg + number * 100))
        return Waypoint(x, y, z, angle_deg + 90 * self._turning, 0.0, self._BANK_DEG * self._turning)

    def starting_place(self, number: int) -> Waypoint | None:
        return self._waypoint(number, self.luck.uniform(0, 360))

    def next_move(self, animal: Animal, here: Waypoint, now_s: float, watcher: Watcher | None) -> Move:
        angle_deg = here.heading_deg - 90 * self._turning
        flapping = animal.move.action is Action.GLIDE
        steps = self.luck.randint(3, 6) if flapping else self.luck.randint(8, 18)
        route = [
            self._waypoint(animal.number, angle_deg + step * self._STEP_DEG * self._turning)
            for step in range(steps + 1)
        ]
        length_m = math.radians(steps * self._STEP_DEG) * self._radius_m
        return Move(Action.FLY if flapping else Action.GLIDE, route, length_m / self.species.speeds_mps[0])


class Flutterers(AnimalGroup):
    """They dance about their home. The quicker they are, the higher and the wider they go."""

    _STEP_S = 0.3
    _STEPS = 10
    _WANDER_DEG = 42.0
    _HEIGHT_SHARES = (0.55, 1.6)  # of its usual height: the lowest and the highest that it makes for
    _STEEPEST_GRADE = 0.7
    _LOWEST_M = 0.45
    _PITCH_DEG = 18.0
    _BANK_PER_DEG = 0.5

    def prepare(self) -> None:
        speed_mps = self.species.speeds_mps[0]
        self._roam_m = 2.5 + speed_mps
        over_water = self.species.habitats[0] is Habitat.BANK
        self._height_m = 1.0 if over_water else 0.8 + speed_mps * speed_mps * 0.14

    def starting_place(self, number: int) -> Waypoint | None:
        x, z = self.somewhere_near(self.home.x, self.home.z, 0, self._roam_m)
        x, z = self.land.obstacles.push_out(x, self.land.surface(x, z), z)
        return Waypoint(x, self.land.surface(x, z) + self._height_m, z, self.luck.uniform(0, 360))

    def next_move(self, animal: Animal, here: Waypoint, now_s: float, watcher: Watcher | None) -> Move:
        fleeing = watcher is not None and self.frightens(watcher, here)
        step_m = self.species.speeds_mps[fleeing] * self._STEP_S
        route = [here]
        x, y, z, heading_deg = here[:4]
        for _ in range(self._STEPS):
            turn_deg = self.luck.uniform(-self._WANDER_DEG, self._WANDER_DEG)
            if watcher and fleeing:
                turn_deg = shortest_turn(heading_deg_of(x - watcher.x, z - watcher.z) - heading_deg)
            elif math.hypot(self.home.x - x, self.home.z - z) > self._roam_m:
                turn_deg = shortest_turn(heading_deg_of(self.home.x - x, self.home.z - z) - heading_deg)
            turn_deg = clamp(turn_deg, -self._WANDER_DEG, self._WANDER_DEG)
            heading_deg += turn_deg
            east, south = direction_of(heading_deg)
            x, z = self.land.obstacles.push_out(x + east * step_m, y, z + south * step_m)
            floor_m = self.land.surface(x, z)
            wanted_m = floor_m + self._height_m * self.luck.uniform(*self._HEIGHT_SHARES)
            most_rise_m = step_m * self._STEEPEST_GRADE
            y = max(y + clamp(wanted_m - y, -most_rise_m, most_rise_m), floor_m + self._LOWEST_M)
            route.append(Waypoint(x, y, z, heading_deg % 360, self._PITCH_DEG, turn_deg * self._BANK_PER_DEG))
        return Move(Action.FLY, route, self._STEPS * self._STEP_S)
