import itertools
import math
import os
import random

import pytest

from game.codes.spec import Place
from game.features.features import features_of
from game.play.command import TICKS_PER_SECOND
from game.play.game import Game
from tests.bot import Bot
from tests.support import SEED_OF_LANDFORM, small_world, world_of


@pytest.mark.slow
@pytest.mark.parametrize("landform", ["alpine", "mesas", "archipelago"])
def test_following_it_lights_every_beacon_with_little_retracing_and_no_long_swim(landform):
    game = Game(world_of(SEED_OF_LANDFORM[landform]))
    game.arrive_by_boat()
    bot, swum = Bot(game, run=True), 0
    for command in bot.commands():
        game.step(command)
        swum += game.movement.name == "swim"
    assert sorted(game.expedition.lit) == list(range(len(game.world.landmarks)))
    assert game.expedition.ranked and game.expedition.revealed.all()
    assert game.expedition.distance_m > 2000 and game.expedition.climb_m > 100
    assert bot.retraced_share() < 0.2 and swum < 10 * TICKS_PER_SECOND


@pytest.mark.slow
def test_a_beacon_that_is_lit_in_passing_does_not_cut_the_round_trip_short():
    world = world_of("81")
    paths = features_of(world).paths
    *before, due, _, passed = paths.trip[:7]
    stop = paths.network.stops[passed + 1]
    assert paths.courses[due + 1].on_its_own_leg[stop]
    game = Game(world)
    game.expedition.lit = [*before, passed]
    game.body.x, game.body.y, game.body.z = paths.network.line([stop])[0].tolist()
    assert game.aim.remaining_m == pytest.approx(paths.courses[due + 1].remaining_m[stop], abs=8)


@pytest.mark.slow
@pytest.mark.parametrize("landform", ["alpine", "mesas", "archipelago"])
def test_it_leads_back_to_a_path_from_anywhere(landform):
    """FARSHORE_SPOTS=2000 is the full run."""
    world, dice, lost = world_of(SEED_OF_LANDFORM[landform]), random.Random(4), []
    network, game = features_of(world).paths.network, Game(world)
    spots = ((dice.uniform(0, 2048), dice.uniform(0, 2048)) for _ in itertools.count())
    near_land = (spot for spot in spots if world.height_at(*spot) > -6)
    for x, z in itertools.islice(near_land, int(os.environ.get("FARSHORE_SPOTS", 120)) // 30):
        game.go_to(Place(x, z, 0, 12))
        game.expedition.lit.clear()
        for tick, command in enumerate(
            itertools.islice(Bot(game, run=True).commands(), 480 * TICKS_PER_SECOND)
        ):
            game.step(command)
            if tick % 20 == 0:
                point = network.nearest(game.body.x, game.body.z, afloat=False)
                if math.dist(network.line([point])[0], game.body.position) < 3:
                    break
        else:
            lost.append((round(x, 1), round(z, 1), game.place))
    assert lost == []


@pytest.mark.slow
def test_it_does_not_lead_through_a_boulder_on_the_inside_of_a_bend():
    game = Game(world_of("63"))
    game.expedition.lit = [0, 3, 1, 6, 5]
    game.go_to(Place(541.1, 487.2, 10, 12))
    for command in itertools.islice(Bot(game).commands(), 8 * TICKS_PER_SECOND):
        game.step(command)
    assert game.body.z < 470


def test_the_measure_of_retracing_counts_a_way_back_and_not_a_loop():
    bot = Bot(Game(small_world()))
    bot.track = [(x, 0) for x in (*range(500), *range(500, 0, -1))]
    assert bot.retraced_share() == pytest.approx(0.48, abs=0.02)
    bot.track = [(100 * math.sin(step / 100), 100 * math.cos(step / 100)) for step in range(600)]
    assert bot.retraced_share() == 0
