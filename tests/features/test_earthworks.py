"""Level paths and floors, the walls beside them, and the signposts."""

import math
from dataclasses import replace

import numpy as np
import pytest

from game.codes.spec import Place
from game.features.arrivals import arrivals_of
from game.features.earthworks.digging import BANK_SLOPE, MOST_DEPTH_M
from game.features.earthworks.floors import Floor
from game.features.earthworks.levelling import level
from game.features.features import features_of, with_earthworks
from game.geometry.angles import direction_of, heading_deg_of, shortest_turn
from game.play.command import Command
from game.play.game import Game
from tests.features.earthwork_promises import broken_earthwork_promises, leaning_share
from tests.play.test_moving import made_of, standing
from tests.support import SAMPLES, SEED_OF_LANDFORM, generated, small_land, world_of


@pytest.mark.slow
@pytest.mark.parametrize("landform", SEED_OF_LANDFORM)
def test_paths_are_level_and_nothing_floats_or_is_buried(landform):
    assert list(broken_earthwork_promises(world_of(SEED_OF_LANDFORM[landform]))) == []


def test_the_frozen_land_is_left_as_it_was():
    land, world = generated(), world_of()
    assert world.land is land and with_earthworks(world) is world and features_of(world) is features_of(land)
    assert world.fingerprint == replace(land).fingerprint
    assert leaning_share(land) > 0.5
    moved_m = np.abs(world.heights - land.heights)
    assert 0.005 < (moved_m > 0).mean() < 0.04 and moved_m.max() < MOST_DEPTH_M + 1e-3


def test_a_floor_is_level_with_a_bank_above_and_below():
    land = made_of(lambda x, z: 10 + x * 0.3)
    world = level(land, features_of(land).paths.network, [Floor(200, 200, 4)])
    assert [world.height_at(x, 200) for x in (196, 200, 204)] == pytest.approx([70] * 3)
    assert all(0.4 < world.ground(x, 200)[1] <= BANK_SLOPE for x in (190, 210))
    assert world.height_at(216, 200) == land.height_at(216, 200)


def test_a_grid_too_coarse_to_show_a_path_is_not_dug():
    land = small_land(size=17)
    assert land.cell_m == 8 and np.array_equal(with_earthworks(land).heights, land.heights)


@pytest.mark.parametrize("pick", [np.argmin, np.argmax], ids=["cut", "filled"])
def test_a_place_from_before_the_earthworks_stands_on_them(pick):
    """Each is the footpath that was moved most. A place code or an old save holds no height on foot."""
    land, world = generated(), world_of()
    network = features_of(world).paths.network
    dry = np.flatnonzero(~(network.afloat | network.on_deck))
    rises_m = [network.y[point] - land.height_at(network.x[point], network.z[point]) for point in dry]
    x, y, z = network.line([dry[pick(rises_m)]])[0].tolist()
    game = Game(land)
    game.go_to(Place(x, z, 0, 12))
    assert game.movement.name == "walk" and game.body.y == pytest.approx(y, abs=0.05)
    assert abs(y - land.height_at(x, z)) > 0.5


@pytest.mark.slow
def test_errands_are_where_version_1_1_had_them():
    """Its saves hold them half done."""
    for line in (SAMPLES / "errands-1.1.txt").read_text(encoding="utf-8").splitlines():
        seed, name, *places = line.split()
        (errand,) = (each for each in features_of(world_of(seed)).errands if each.id == name)
        assert [f"{each.x:.2f},{each.z:.2f}" for each in (errand.start, *errand.goals)] == places


def test_walls_stand_on_the_side_where_the_hill_falls_away():
    world = world_of()
    network = features_of(world).paths.network
    assert len(features_of(world).walls) > 50
    for (x, y, z), _ in features_of(world).walls:
        path_x, _, path_z = network.line([network.nearest(x, z, afloat=False)])[0]
        assert 1.2 < math.hypot(x - path_x, z - path_z) < 1.8
        assert world.height_at(x + 2.5 * (x - path_x), z + 2.5 * (z - path_z)) < y - 1


@pytest.mark.slow
@pytest.mark.parametrize("landform", SEED_OF_LANDFORM)
def test_no_signpost_stands_before_someone_who_has_just_arrived(landform):
    world = world_of(SEED_OF_LANDFORM[landform])
    paths = features_of(world).paths
    for view in arrivals_of(world, paths.jetties):
        for post in paths.signposts:
            east, south = post.x - view.x, post.z - view.z
            aside_deg = abs(shortest_turn(heading_deg_of(east, south) - view.heading_deg))
            assert math.hypot(east, south) > 8 or aside_deg > 50


def test_a_walker_steps_over_a_wall_from_either_side():
    world = world_of()
    (x, _, z), (next_x, _, next_z) = features_of(world).walls[10]
    for turn_deg in (90, 270):
        heading_deg = (heading_deg_of(next_x - x, next_z - z) + turn_deg) % 360
        east, south = direction_of(heading_deg)
        game = standing(world, (x + next_x) / 2 - east, (z + next_z) / 2 - south, heading_deg)
        heights_m = []
        for _ in range(40):
            game.step(Command(forward=1))
            heights_m.append(game.body.y - world.height_at(game.body.x, game.body.z))
        assert max(heights_m) > 0.25
        assert (game.body.x - x) * east + (game.body.z - z) * south > 0.5
