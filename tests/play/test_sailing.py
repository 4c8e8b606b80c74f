import math
import random
from dataclasses import replace

import numpy as np
import pytest

from game.codes.codes import format_code, parse_code
from game.codes.spec import Place
from game.features.features import features_of
from game.features.paths.works import DECK_HALF_WIDTH_M, Work
from game.geometry.angles import direction_of
from game.modelling.palette import palette_of
from game.modelling.shapes import POSITION
from game.play.animals.watcher import Watcher
from game.play.command import Command
from game.play.events import Boarded, WentAshore
from game.play.game import SPAWN, Game
from game.play.interactions.boats import Boats
from game.play.interactions.interaction import Glance
from game.play.movement.sailing import HELM_BELOW_WATER_M
from game.play.weather import FAIR
from game.render.models.boat import HELM_AFT_M, HELM_ASIDE_M, hull_poses
from game.scenes.saving import game_from
from game.storage.save_format import Save, decode, encode
from tests.play.test_moving import hold, made_of, standing
from tests.support import SEED_OF_LANDFORM, world_of
from tests.traveller import play, wait


def at_sea(heading_deg=90, x=128):
    """The shore is at x = 200, and the wind blows east."""
    game = standing(
        made_of(lambda x, z: (x - 200) * 0.2), x, heading_deg=heading_deg, altitude_m=-HELM_BELOW_WATER_M
    )
    game.around.fixed_weather = replace(FAIR, wind=1.0, wind_heading_deg=90)
    return game


def boats_in_view(game):
    return game.interaction(Boats).in_view(Glance(Watcher.of(game.body)))


def own_boat(game):
    return next(boat for boat in boats_in_view(game) if boat.is_ours)


def test_you_arrive_in_the_boat_and_it_brings_you_to_the_jetty():
    game = Game(world_of())
    game.arrive_by_boat()
    assert game.movement.name == "sail" and game.offer is None
    assert WentAshore() in hold(game, 12, turn_deg=0.5)
    body = game.body
    assert game.movement.name == "walk" and game.movement.grounded and body.y > 0
    assert math.hypot(own_boat(game).x - body.x, own_boat(game).z - body.z) < 10


def test_a_boat_waits_at_every_jetty_and_can_be_sailed_from_it():
    world = world_of(SEED_OF_LANDFORM["archipelago"])
    jetties = features_of(world).paths.jetties
    assert len(jetties) > 4
    for jetty in jetties:
        game = standing(world, jetty.x, jetty.z, jetty.heading_deg)
        assert game.body.y == pytest.approx(jetty.y, abs=0.1) and game.offer.words == "Take the boat"
        assert Boarded() in game.step(Command(use=True))
        assert len(boats_in_view(game)) == len(jetties)
        hold(game, 2.5, forward=1)
        assert game.movement.name == "sail" and math.hypot(game.body.x - jetty.x, game.body.z - jetty.z) > 6


def test_whoever_runs_off_a_jetty_and_turns_back_is_offered_its_boat():
    world = world_of(SEED_OF_LANDFORM["archipelago"])
    for jetty in features_of(world).paths.jetties:
        east, south = direction_of(jetty.heading_deg)
        facing_land_deg = (jetty.heading_deg + 180) % 360
        game = standing(world, jetty.x + east * 3.5, jetty.z + south * 3.5, facing_land_deg)
        assert game.body.y < jetty.water_m and game.offer.words == "Take the boat"


def test_it_goes_where_you_look_and_answers_the_wind():
    boats = {}
    for heading_deg in (0, 180, 270):
        game = at_sea(90)
        game.step(Command(turn_deg=heading_deg - 90))
        hold(game, 7, forward=1)
        boats[heading_deg] = own_boat(game)
        assert abs((boats[heading_deg].heading_deg - heading_deg + 180) % 360 - 180) < 1
    north, south, upwind = boats.values()
    assert north.boom_deg > 30 > -30 > south.boom_deg and north.heel_deg > 5 > -5 > south.heel_deg
    assert north.speed_mps > upwind.speed_mps + 2 > 8


def test_any_shore_will_do_and_the_boat_waits_there_even_after_a_save():
    game = at_sea(x=170)
    hold(game, 1, forward=1)
    assert game.offer is None
    hold(game, 6, forward=1)
    assert WentAshore() in game.step(Command(use=True)) and game.body.y > 0
    save = decode(encode(Save(game.world.spec, game.place, game.expedition)))
    later = Game(game.world, save.expedition)
    later.go_to(replace(save.place, heading_deg=270))
    assert Boarded() in later.step(Command(use=True))
    hold(later, 8, forward=1)
    assert later.body.x < 180


@pytest.mark.parametrize("leave", [Command(jump=True), Command(toggle_flight=True), Command(travel_to=SPAWN)])
def test_a_boat_that_is_left_stays_where_it_was(leave):
    game = at_sea()
    game.step(leave)
    hold(game, 2)
    assert game.movement.name != "sail" and (own_boat(game).x, own_boat(game).z) == (128, 128)


def test_a_voyage_that_is_saved_or_shared_opens_in_the_boat():
    sailor = at_sea()
    hold(sailor, 2, forward=1)
    friend, later = Game(sailor.world), Game(sailor.world)
    friend.step(
        Command(visit=parse_code(format_code(sailor.world.spec, sailor.place))[1], takes_no_time=True)
    )
    later.resume(sailor.footing)
    later.around.fixed_weather = sailor.weather
    shared_from = sailor.body.position
    for game in (friend, later, sailor):
        hold(game, 1)
        assert game.movement.name == "sail"
    assert math.dist(friend.body.position, shared_from) < 0.1 and later.body == sailor.body


@pytest.mark.slow
def test_no_voyage_leaves_the_world_or_passes_through_ground():
    world, dice, aground = world_of(SEED_OF_LANDFORM["archipelago"]), random.Random(2), 0
    game = Game(world)
    starts = [(jetty.x, jetty.water_m, jetty.z) for jetty in features_of(world).paths.jetties]
    for x, level_m, z in [(3, 0, 3), (2045, 0, 900), *starts]:
        game.go_to(Place(x, z, dice.uniform(0, 360), 12, 0, level_m - HELM_BELOW_WATER_M))
        for _ in range(8):
            command = Command(
                dice.choice((1, 1, 1, -1)), dice.choice((-1, 0, 0, 1)), turn_deg=dice.uniform(-0.4, 0.4)
            )
            for _ in range(200):
                game.step(command)
                body = game.body
                aground += game.movement.aground
                assert (
                    game.movement.name == "sail"
                    and 0 < body.x < world.extent_m
                    and 0 < body.z < world.extent_m
                )
                assert body.y >= world.height_at(body.x, body.z)
    assert aground > 100


def hull_in_a_deck_m(world, boat):
    """How far the planks of a drawn boat reach in over the edge of any deck."""
    corners = hull_poses(palette_of(world.climate))[0][..., POSITION].reshape(-1, 3)
    right_m, _, aft_m = corners[corners[:, 1] < 1].T
    ahead_m, right_m = HELM_AFT_M - aft_m, right_m + HELM_ASIDE_M
    east, south = direction_of(boat.heading_deg)
    x, z = boat.x + east * ahead_m - south * right_m, boat.z + south * ahead_m + east * right_m
    decks = [each.line for each in features_of(world).paths.structures if each.work is not Work.STEPS]
    middles = np.concatenate([np.linspace(line[:-1], line[1:], 9).reshape(-1, 3) for line in decks])
    middles = middles[np.hypot(middles[:, 0] - boat.x, middles[:, 2] - boat.z) < 8]
    return DECK_HALF_WIDTH_M - np.hypot(x - middles[:, :1], z - middles[:, 2:]).min(initial=9)


@pytest.mark.slow
def test_no_boat_lies_in_a_jetty_or_can_be_steered_into_one():
    world, dice = world_of(SEED_OF_LANDFORM["archipelago"]), random.Random(5)
    deepest_m = []
    for jetty in features_of(world).paths.jetties:
        game = standing(world, jetty.x, jetty.z, jetty.heading_deg)
        deepest_m += [hull_in_a_deck_m(world, boat) for boat in boats_in_view(game)]
        assert Boarded() in game.step(Command(use=True))
        for forward, right in ((0, 1), (1, 0), (-1, -1), (1, 1), (0, -1), (-1, 0)):
            for _ in range(dice.randrange(6, 14)):
                hold(game, 0.2, forward=forward, right=right)
                deepest_m.append(hull_in_a_deck_m(world, own_boat(game)))
    assert -0.3 < max(deepest_m) < 0.05


@pytest.mark.slow
def test_a_boat_that_begins_far_out_still_brings_itself_in():
    game = game_from(world_of("32"), None)
    start = game.body.position
    play(game, wait(40))
    assert game.movement.name == "walk" and math.dist(start, game.body.position) > 90
