"""Save and reopen in every way of moving, each reached by play from the boat's arrival."""

import copy
import math
import random
from collections import Counter

import pytest

from game.codes.codes import format_code, parse_code
from game.features.tasks import tasks_of
from game.features.wishes import wishes_of
from game.geometry.angles import heading_deg_of
from game.kinds.landmarks.table import summit_of
from game.play.command import Command
from game.play.events import WentAshore
from game.play.game import Game
from game.play.interactions.animals import Animals
from game.play.movement.hull import can_float
from game.play.movement.table import MOVEMENTS
from game.play.saved_fields import write_fields
from game.play.site_uses import site_uses_of
from game.scenes.saving import game_from
from tests.support import SEED_OF_LANDFORM, world_of
from tests.traveller import come_before, come_to_use, fly_to, play, reopened, wait

pytestmark = pytest.mark.slow


def whims(dice, seconds):
    """No jump, which a save does not hold down, and no use, whose rests it does not keep."""
    for _ in range(round(seconds * 4)):
        forward, right = dice.choice((1, 1, 1, 0, -1)), dice.choice((0, 0, 0, 1, -1))
        yield from wait(
            0.25, forward=forward, right=right, turn_deg=dice.uniform(-1, 1), run=dice.random() < 0.5
        )


def state_of(game):
    expedition = game.expedition
    progress = expedition.boat, expedition.empty_jetties, expedition.lit, expedition.used
    return game.body, game.movement.name, write_fields(game.movement), game.clock, progress


def a_cliff(world, dice):
    """A spot on it, and the heading that leads up it."""
    while True:
        x, z = dice.uniform(0, world.extent_m), dice.uniform(0, world.extent_m)
        ground_m, rise_east, rise_south = world.ground(x, z)
        if ground_m > 5 and math.hypot(rise_east, rise_south) > 1.6:
            return x, z, heading_deg_of(rise_east, rise_south)


def an_outing(game, dice):
    world = game.world
    yield from wait(dice.uniform(0.5, 3))  # the boat sails itself
    yield Command(turn_deg=dice.choice((-60, 60)))
    yield from wait(14, forward=1)  # and then aground, mostly
    yield Command(jump=True)
    yield from whims(dice, 4)

    x, z, heading_deg = a_cliff(world, dice)
    yield from come_before(game, x, z, heading_deg, 0.5)
    yield from wait(3, forward=1)
    yield from whims(dice, 2)

    rides = [each for each in site_uses_of(world).values() if each.use.ride and each.use.name != "down"]
    rides = [each for each in rides if not each.use.after and each.use.name != "nest"]  # on the ground
    for ride in dice.sample(rides, 2):
        yield from come_to_use(game, ride)
        yield Command(use=True)
        yield from wait(3)

    summit = world.landmarks[summit_of(world)]
    yield from come_before(game, summit.x, summit.z, summit.heading_deg, 3)
    yield Command(turn_deg=180)
    yield from [Command(jump=True), *wait(0.3), Command(jump=True)]
    yield from whims(dice, 5)
    yield from fly_to(game, 40, 40)
    yield from whims(dice, 2)


@pytest.mark.parametrize("landform", ["alpine", "mesas", "atoll"])
def test_a_save_in_any_way_of_moving_reopens_the_same_and_goes_on_the_same(landform):
    dice = random.Random(landform)
    game = game_from(world_of(SEED_OF_LANDFORM[landform]), None)
    game.expedition.lit += tasks_of(game.world)  # test_tasks.py reopens those
    game.expedition.has_glider = True
    tried = Counter()
    for command in an_outing(game, dice):
        game.step(command)
        name = game.movement.name
        if command.jump or dice.random() > 0.5 / (1 + tried[name]) ** 2.5:
            continue
        tried[name] += 1
        later, twin = reopened(game), copy_of(game)
        assert state_of(later) == state_of(game)
        commands = list(whims(dice, 1))
        play(later, commands)
        play(twin, commands)
        assert state_of(later) == state_of(twin), name
    assert set(tried) == set(MOVEMENTS)


def copy_of(game):
    """One that has been through no save."""
    shared = (game.world, game.around.obstacles, *wishes_of(game.world))
    animals = game.interactions.pop(Animals)
    twin = copy.deepcopy(game, {id(each): each for each in (*shared, site_uses_of(game.world))})
    game.interactions[Animals] = animals
    return twin


def run_aground(game, dice):
    game.step(Command(turn_deg=dice.choice((-1, 1)) * dice.uniform(25, 70)))
    for command in wait(20, forward=1):
        game.step(command)
        if game.movement.name != "sail":
            return False
    return game.movement.aground


def test_a_boat_that_is_aground_reopens_afloat_from_a_rounded_place_too():
    """As from a place code, or from a save of version 2."""
    dice = random.Random(27)
    world = world_of(SEED_OF_LANDFORM["atoll"])
    aground = would_be_lost = 0
    for _ in range(6):
        game = game_from(world, None)
        for command in wait(6, forward=1, turn_deg=0.05) * 4 if run_aground(game, dice) else ():
            game.step(command)
            if not getattr(game.movement, "aground", False):
                continue
            aground += 1
            place = parse_code(format_code(world.spec, game.place))[1]
            if not can_float(world, place.x, place.z, 0.0) and would_be_lost < 20:
                would_be_lost += 1
                friend = Game(world)
                friend.step(Command(visit=place))
                assert friend.movement.name == "sail" and friend.body.away_m(game.body.x, game.body.z) < 0.3
    assert aground > 100 and would_be_lost > 0


def test_the_boat_goes_on_arriving_after_a_save():
    game = game_from(world_of(), None)
    play(game, wait(1))
    later = reopened(game)
    for each in (game, later):
        assert WentAshore() in play(each, wait(12))
    assert later.body == game.body and later.expedition.boat == game.expedition.boat
