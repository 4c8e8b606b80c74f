import math
import os
import random

import numpy as np
import pytest

from game.codes.codes import format_code, parse_code
from game.codes.spec import Place
from game.play.command import Command
from game.play.events import Handhold
from game.play.game import Game
from game.play.movement.walking import Walking
from game.world.world import Prop, Props
from tests.play.test_moving import hold, made_of, standing
from tests.support import SEED_OF_LANDFORM, small_world, world_of


def below_a_cliff(height_m, finds=0, heading_deg=90):
    game = standing(made_of(lambda x, z: 5 + np.clip((x - 132) * 3, 0, height_m)), heading_deg=heading_deg)
    game.expedition.found = list(range(finds))
    return game


def test_pushing_against_rock_climbs_it_and_rest_brings_the_grip_back():
    game = below_a_cliff(12)
    assert Handhold() in hold(game, 4, forward=1)
    assert game.movement.name == "climb" and 0.4 < game.grip_left < 0.8
    hold(game, 5, forward=1)
    assert (game.movement.name, game.body.y, game.grip_left) == ("walk", 17, 1)


def test_brushing_past_rock_is_no_climb():
    game = below_a_cliff(12, heading_deg=20)
    assert Handhold() not in hold(game, 8, forward=1) and game.body.y < 6


@pytest.mark.parametrize(("finds", "reached"), [(0, False), (6, True)])
def test_the_grip_runs_out_unless_finds_have_added_to_it(finds, reached):
    game, heights = below_a_cliff(36, finds), []
    for _ in range(80):
        hold(game, 0.25, forward=1)
        heights.append(game.body.y)
    assert (max(heights) == 41) == reached
    assert reached or (max(heights) > 20 and min(heights[heights.index(max(heights)) :]) < 6)


def test_hanging_still_costs_nothing_and_jumping_lets_go():
    game = below_a_cliff(36)
    hold(game, 5, forward=1)
    before = game.body.position, game.grip_left
    hold(game, 20)
    assert (game.body.position, game.grip_left) == before
    game.step(Command(jump=True))
    hold(game, 4)
    assert (game.movement.name, game.body.y) == ("walk", 5)


def test_a_climb_that_is_saved_or_shared_opens_on_the_rock():
    climber = below_a_cliff(36)
    hold(climber, 5, forward=1)
    friend, later = Game(climber.world), Game(climber.world)
    friend.step(
        Command(visit=parse_code(format_code(climber.world.spec, climber.place))[1], takes_no_time=True)
    )
    later.resume(climber.footing)
    for game in (friend, later):
        hold(game, 3)
        assert game.movement.name == "climb" and game.body.y == pytest.approx(climber.body.y, abs=0.2)


@pytest.mark.parametrize(
    "options", [{"size": 33, "amplitude": 90, "roughness": 0.4}, {"size": 65, "amplitude": 200}]
)
def test_no_climb_leaves_the_world_or_passes_through_it(options):
    world, dice, climbed = small_world(**options), random.Random(3), 0
    game = Game(world)
    for _ in range(40):
        game.go_to(
            Place(
                *(dice.choice((0, world.extent_m, *[dice.uniform(0, world.extent_m)] * 4)) for _ in "xz"),
                0,
                12,
            )
        )
        for _ in range(4):
            command = Command(dice.choice((1, 1, -1)), dice.choice((-1, 0, 1)), turn_deg=dice.uniform(-3, 3))
            for _ in range(40):
                game.step(command)
                body = game.body
                climbed += game.movement.name == "climb"
                assert 0 < body.x < world.extent_m and 0 < body.z < world.extent_m
                assert body.y >= world.height_at(body.x, body.z) - 1e-6
    assert climbed > 1000


def gets_away(game, x, z):
    """Whether someone who has come to rest from there can get five metres off, one way or another."""
    game.go_to(Place(x, z, 0, 12))
    game.step(Command(jump=True))
    hold(game, 0.6)
    start = game.body.position
    for _ in range(6):
        for _ in range(6):
            hold(game, 0.4, forward=1, run=True)
            if math.dist(start, game.body.position) > 5:
                return True
        game.step(Command(turn_deg=130))
    return False


@pytest.mark.slow
def test_nobody_is_pinned():
    """Half the spots are hard by a trunk, a boulder or a monument. FARSHORE_SPOTS=2000 is the full run."""
    dice, pinned = random.Random(5), []
    for landform in ("alpine", "mesas"):
        world = world_of(SEED_OF_LANDFORM[landform])
        game = Game(world)
        things = [*zip(world.props.x.tolist(), world.props.z.tolist(), strict=True)]
        things += [
            (mark.x + dice.uniform(-12, 12), mark.z + dice.uniform(-12, 12)) for mark in world.landmarks * 300
        ]
        for number in range(int(os.environ.get("FARSHORE_SPOTS", 200)) // 2):
            reach_m = 2 if number % 2 else 40
            x, z = (value + dice.uniform(-reach_m, reach_m) for value in dice.choice(things))
            if not gets_away(game, x, z):
                pinned.append((landform, x, z))
    assert pinned == []


def test_a_slide_goes_round_a_boulder():
    boulder = Props(
        np.array([Prop.BOULDER], np.uint8), *(np.array([v], np.float32) for v in (150, 35, 128, 1.3))
    )
    game = standing(made_of(lambda x, z: 5 + np.maximum(x - 125, 0) * 1.2, props=boulder), x=152)
    game.player.change_to(Walking(game.body, game.around))  # as after a fall, with no hold on the rock
    hold(game, 12)
    assert game.body.x < 129 and not game.movement.sliding


@pytest.mark.parametrize("heading_deg", [0, 90, 180, 270, 315])
def test_nobody_is_wedged_between_this_boulder_and_its_cliff(heading_deg):
    game = Game(world_of("12"))
    game.go_to(Place(923, 1548.9, heading_deg, 9))
    game.player.change_to(Walking(game.body, game.around))
    hold(game, 4, forward=1)
    assert math.hypot(game.body.x - 923, game.body.z - 1548.9) > 2
