"""The glider, the windsocks, the handholds and the hideaways."""

import pytest

from game.codes.spec import Place
from game.features.features import features_of
from game.features.short_cuts.records import Approach, Treasure
from game.kinds.landmarks.table import summit_of
from game.play.abilities import FIRST_GRIP_S, Ability
from game.play.command import Command
from game.play.expedition import Expedition
from game.play.game import Game
from game.play.interactions.short_cuts import TAKE_OFF
from game.play.movement.climbing import CLIMB_MPS
from tests.bot import Bot
from tests.features.short_cut_promises import (
    after_going_for,
    broken_short_cut_promises,
    climbed,
    game_at,
    glide_down,
)
from tests.short_cut_bot import take_off, walk_to
from tests.support import SEED_OF_LANDFORM, small_world, world_of
from tests.traveller import landed, play, reopened, wait

pytestmark = pytest.mark.slow


def laid_on(landform):
    world = world_of(SEED_OF_LANDFORM[landform])
    return world, features_of(world).short_cuts


def test_the_diamond_leads_from_the_boat_to_the_glider_and_the_first_glide_needs_no_skill():
    world, laid = laid_on("mesas")
    game = landed(world)
    for command in Bot(game).commands():
        game.step(command)
        if game.can(Ability.GLIDER):
            break
    assert game.expedition.lit == [0] and game.expedition.seconds < 120
    game = reopened(game)
    before_m = game.aim.remaining_m
    play(game, take_off(game, laid.launches[0].at))
    play(game, wait(4, forward=1))
    game = reopened(game)
    assert game.movement.name == "glide" and game.body.y > laid.glider.y + 20
    glide_down(game, lambda: [Command(forward=1)])
    assert game.movement.name == "walk" and game.aim.remaining_m < before_m - 150


def test_a_windsock_offers_nothing_without_the_glider_and_the_summit_of_an_old_save_counts():
    world, laid = laid_on("mesas")
    sock = laid.launches[1].at
    for lit, is_offered in (([0], False), ([0, summit_of(world)], True)):
        game = Game(world, Expedition(lit=lit))
        game.go_to(Place(sock.x, sock.z, sock.heading_deg, 12))
        assert (game.offer is not None and game.offer.words == TAKE_OFF) == is_offered


def test_two_jumps_at_a_windsock_find_the_rising_air_too():
    world, laid = laid_on("mesas")
    launch = laid.launches[0]
    game = game_at(world, launch.at.x, launch.at.z, launch.at.heading_deg)
    play(game, [Command(jump=True), *wait(0.2), Command(jump=True), *wait(4.2)])
    assert game.body.y == pytest.approx(launch.top_m, abs=5)


@pytest.mark.parametrize("landform", ["fjords", "caldera", "archipelago"])
def test_every_mark_keeps_its_promise(landform):
    assert list(broken_short_cut_promises(laid_on(landform)[0])) == []


def test_handholds_last_longer_than_a_newcomers_grip_and_the_gloves_climb_faster():
    world, laid = laid_on("mesas")
    climb = max(laid.climbs, key=lambda each: len(each.holds))
    bare = climbed(world, climb)
    assert len(climb.holds) * 0.9 / CLIMB_MPS > FIRST_GRIP_S - 1.5
    assert bare.body.y == pytest.approx(climb.top[1], abs=1) and bare.grip_left > 0.8
    gloved = game_at(world, *climb.foot[::2], climb.holds[0].heading_deg)
    gloved.expedition.treasures.append(Treasure.GLOVES.value)
    play(gloved, walk_to(gloved, *climb.top[::2], 0.4))
    assert gloved.time_s < bare.time_s - 2


def test_the_chart_is_for_a_sailor_and_not_a_swimmer_and_shows_the_whole_island():
    world, laid = laid_on("mesas")
    [perch] = (each for each in laid.hideaways if each.approach is Approach.SAIL)
    swimmer = game_at(world, perch.chest.x + 12, perch.chest.z)
    play(swimmer, walk_to(swimmer, perch.chest.x, perch.chest.z))
    assert swimmer.body.away_m(perch.chest.x, perch.chest.z) < 2 and not swimmer.expedition.treasures
    sailor = reopened(after_going_for(world, perch))
    assert sailor.expedition.treasures == ["chart"] and sailor.expedition.revealed.all()


def test_the_silk_makes_a_glide_flatter():
    world, laid = laid_on("mesas")
    heights_m = []
    for treasures in ([], [Treasure.SILK.value]):
        game = game_at(world, *laid.launches[0].at[:3:2], laid.launches[0].at.heading_deg)
        game.expedition.treasures = treasures
        play(game, [Command(use=True), *wait(12)])
        heights_m.append(game.body.y)
    assert heights_m[1] > heights_m[0] + 2.5


@pytest.mark.parametrize("size", [5, 17, 65, 129])
def test_a_small_world_gets_what_fits(size):
    world = small_world(size=size)
    laid = features_of(world).short_cuts
    assert all(0 < value < world.extent_m for place in laid.places for value in place)
    assert laid.glider is None or len(world.landmarks) > 1
