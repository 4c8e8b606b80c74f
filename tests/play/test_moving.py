import math
import random
from dataclasses import replace

import numpy as np
import pytest

from game.codes.spec import Place
from game.play import abilities
from game.play.body import CEILING_M
from game.play.command import TICKS_PER_SECOND, Command
from game.play.events import Splash
from game.play.game import Game
from game.play.movement.walking import RUN_MPS, WALK_MPS
from game.world.world import SWIM_DEPTH_M, Landmark, Props
from tests.support import small_land, small_world, world_of


def made_of(heights, **changes):
    """An empty 256 m world with these heights, as a function of x and z."""
    z, x = np.mgrid[:65, :65] * 4.0
    nothing = Props(np.zeros(0, np.uint8), *[np.zeros(0, np.float32)] * 4)
    fields = {
        "heights": (heights(x, z) + x * 0).astype(np.float32),
        "props": nothing,
        "landmarks": (),
        "finds": (),
    }
    return replace(small_land(), **fields | changes)


def standing(world, x=128, z=128, heading_deg=90, **place):
    game = Game(world)
    game.go_to(Place(x, z, heading_deg, 12, **place))
    return game


def hold(game, seconds, **command):
    return [
        event for _ in range(round(seconds * TICKS_PER_SECOND)) for event in game.step(Command(**command))
    ]


def random_commands(dice, ticks):
    while ticks > 0:
        command = Command(
            *(dice.choice((-1, 0, 1, 1)) for _ in range(3)),
            *(dice.random() < 0.4 for _ in range(3)),
            turn_deg=dice.choice((0, 0, dice.uniform(-5, 5))),
            pitch_deg=dice.uniform(-3, 3),
        )
        yield replace(
            command,
            use=True,
            toggle_flight=dice.random() < 0.15,
            travel_to=dice.choice((-1, 0, 1, 99, *[None] * 60)),
        )
        yield from [command] * (length := dice.choice((1, 8, 30, 200)))
        ticks -= length


@pytest.mark.parametrize(
    "options", [{"size": 3}, {"size": 33, "amplitude": 300, "roughness": 0.2}, {"size": 65}, None]
)
def test_no_commands_leave_the_world_or_go_under_it(options):
    world, modes = small_world(**options) if options else world_of(), set()
    game = Game(world)
    game.expedition.lit = list(range(len(world.landmarks)))
    for command in random_commands(random.Random(6), 14000):
        game.step(command)
        body = game.body
        modes.add(game.movement.name)
        assert 0 < body.x < world.extent_m and 0 < body.z < world.extent_m
        assert world.height_at(body.x, body.z) - 1e-6 <= body.y <= world.top_m + CEILING_M + 1
    assert modes >= {"walk", "fly"}


@pytest.mark.parametrize(
    ("command", "speed"),
    [
        ({"forward": 1}, WALK_MPS),
        ({"forward": 1, "right": -1}, WALK_MPS),
        ({"forward": -1, "right": 1, "run": True}, RUN_MPS),
    ],
)
def test_diagonals_are_no_faster(command, speed):
    game = standing(made_of(lambda x, z: 5))
    hold(game, 1, **command)
    start = game.body.position
    hold(game, 3, **command)  # any farther, and an islander's home may be in the way
    assert math.dist(start, game.body.position) == pytest.approx(speed * 3, rel=0.01)


def test_the_edge_is_slid_along_and_noticed():
    game = standing(made_of(lambda x, z: 5), x=250, heading_deg=135)
    hold(game, 10, forward=1)
    assert (game.body.x, game.body.at_edge) == (255, True) and game.body.z > 155


@pytest.mark.parametrize(("slope", "climbed"), [(1.0, True), (1.4, False)])
@pytest.mark.parametrize("jump", [False, True])
def test_without_grip_only_gentle_slopes_can_be_gone_up(slope, climbed, jump, monkeypatch):
    monkeypatch.setattr(abilities, "FIRST_GRIP_S", 0.01)
    game = standing(made_of(lambda x, z: 5 + np.maximum(x - 132, 0) * slope), heading_deg=70)
    hold(game, 15, forward=1, jump=jump, run=True)
    assert (game.body.y > 12) == climbed


def test_a_jump_comes_down():
    game = standing(made_of(lambda x, z: 5))
    game.step(Command(jump=True))
    hold(game, 0.35)
    assert game.body.y == pytest.approx(6.0, abs=0.1)
    hold(game, 0.5)
    assert (game.body.y, game.movement.has_a_footing) == (5, True)


def test_swimming_floats_at_a_lake_s_level_and_diving_comes_back_up():
    game = standing(
        made_of(lambda x, z: 30 - np.maximum(x - 132, 0) * 0.5, water=np.full((65, 65), 28, np.float32))
    )
    assert hold(game, 9, forward=1).count(Splash()) == 1
    assert game.movement.name == "swim" and game.body.y == pytest.approx(28 - SWIM_DEPTH_M, abs=0.1)
    hold(game, 3, forward=1, pitch_deg=-2)
    assert game.body.y < 24
    hold(game, 9)
    assert game.body.y == pytest.approx(28 - SWIM_DEPTH_M, abs=0.1)


def test_lean_turns_on_foot_and_rolls_in_flight():
    game = standing(made_of(lambda x, z: 5))
    hold(game, 0.5, lean=1)
    assert (round(game.body.heading_deg), game.body.roll_deg) == (145, 0)
    game.step(Command(toggle_flight=True))
    hold(game, 0.5, lean=1)
    assert (round(game.body.heading_deg), round(game.body.roll_deg)) == (145, 35)


def launch(lit, beacon_x=5):
    """From the brink of a 100 m cliff."""
    summit = Landmark("Top", "summit", beacon_x, 128, 105 if beacon_x < 20 else 85, 0, "")
    game = standing(made_of(lambda x, z: np.where(x < 22, 105, 5), landmarks=(summit,)), x=18)
    game.expedition.lit = lit
    for jump in (True, False, True):
        hold(game, 0.1, jump=jump)
    return game


def test_the_glider_comes_from_the_summit_and_glides_about_nine_to_one():
    assert launch([]).movement.name == "walk"
    game = launch([0])
    hold(game, 9)
    x, y = game.body.x, game.body.y
    hold(game, 4)
    assert game.movement.name == "glide" and (game.body.x - x) / (y - game.body.y) == pytest.approx(
        8.8, abs=1
    )


def test_a_dive_gains_speed_and_a_fire_gives_lift():
    game = launch([0])
    hold(game, 5, pitch_deg=-1)
    assert game.body.speed_mps > 24
    plain, warmed = launch([0]), launch([0], beacon_x=140)
    hold(plain, 13)
    hold(warmed, 13)
    assert warmed.body.y > plain.body.y + 25


def test_reopening_the_glider_gains_no_height():
    game = launch([0])
    for _ in range(60):
        hold(game, 0.1, jump=True, pitch_deg=1)
        hold(game, 0.1)
    assert game.body.y < 110
