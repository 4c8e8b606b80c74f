import gc
import math
import weakref
from dataclasses import replace

import numpy as np
import pytest

from game.features.features import features_of, with_earthworks
from game.features.homing import homing_on_foot
from game.features.search import KINGS_STEPS, Moves, pairs, route_to, spread
from game.geometry.angles import direction_of
from game.play.game import Game
from tests.features.path_promises import broken_path_promises
from tests.support import SEED_OF_LANDFORM, small_land, small_world, world_of


@pytest.mark.slow
@pytest.mark.parametrize("landform", ["alpine", "mesas", "archipelago"])
def test_the_paths_keep_their_promises(landform):
    assert set(broken_path_promises(world_of(SEED_OF_LANDFORM[landform]))) == set()


def test_a_path_goes_round_a_beached_ship():
    assert set(broken_path_promises(world_of("tuesday"))) == set()


def test_the_search_goes_round_a_dear_wall_by_its_gap():
    price = np.ones((9, 9), dtype=np.int32)
    price[:7, 4] = 1000
    moves = Moves.blocked(9, KINGS_STEPS)
    for number, step in enumerate(KINGS_STEPS):
        starts, ends = pairs(9, step)
        moves.allow(number, step, price[ends], price[starts])
    best = spread(moves, np.array([0]), band=3)
    assert best[8] == 14 and 7 * 9 + 4 in route_to(moves, best, 8)


def test_the_way_back_to_a_path_goes_only_from_neighbour_to_neighbour():
    homing = homing_on_foot(world_of("amber-fox-ridge"))
    here = np.divmod(np.arange(len(homing.onward)), homing.side)
    onward = np.divmod(homing.onward, homing.side)
    assert np.abs(np.subtract(here, onward)).max() == 1


def test_the_series_agrees_with_the_sine():
    for heading_deg in range(-360, 720, 7):
        angle = math.radians(heading_deg)
        assert direction_of(heading_deg) == pytest.approx((math.sin(angle), -math.cos(angle)), abs=1e-9)


def test_a_signpost_tells_the_way_and_how_far_it_is():
    world = world_of()
    paths = features_of(world).paths
    assert len(paths.signposts) >= len(world.landmarks) // 2
    for post in paths.signposts:
        assert len({arm.stop for arm in post.arms}) == len(post.arms) > 0
        for arm in post.arms:
            goal = (world.spawn, *world.landmarks)[arm.stop]
            straight_m = math.hypot(goal.x - post.x, goal.z - post.z)
            assert straight_m - 8 < arm.distance_m < straight_m * 4 + 100


def test_lanterns_wake_between_lit_beacons():
    paths = features_of(world_of()).paths
    awake = [
        sum(each.is_awake(frozenset(paths.trip[:lit])) for each in paths.lanterns)
        for lit in range(len(paths.trip) + 1)
    ]
    assert awake == sorted(awake) and awake[0] < 4 < awake[2] < awake[-1] == len(paths.lanterns)
    assert sum(each.is_awake(frozenset(paths.trip[4:5])) for each in paths.lanterns) == awake[0]


@pytest.mark.parametrize(
    "options",
    [
        {"size": 3},
        {"size": 5, "amplitude": 0},
        {"size": 33, "amplitude": 2000, "roughness": 0},
        {"size": 17, "corners": (-900, -900, -900, -900)},
        {"size": 129, "edges": "wrap"},
    ],
)
def test_any_classic_world_gets_what_fits(options):
    world = small_world(**options)
    game = Game(world)
    game.arrive_by_boat()
    assert sorted(features_of(world).paths.trip) == list(range(len(world.landmarks)))
    assert (game.aim is None) == (not world.landmarks)
    assert all(np.isfinite(path.line).all() for path in features_of(world).paths.stretches)


def test_features_do_not_keep_their_world_alive():
    world = replace(small_land())
    homing_on_foot(with_earthworks(world))
    watch = weakref.ref(world)
    del world
    gc.collect()
    assert watch() is None
