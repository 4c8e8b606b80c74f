"""The wonders, and what islands hold back. `test_sites.py` tries every use."""

import json
import math
from functools import cache
from itertools import pairwise
from unittest.mock import patch

import numpy as np
import pytest

from game.codes.spec import Place
from game.features.crowding import off_the_paths_m
from game.features.far_shore import far_shore_of, island_after, traits_of, traits_of_seed
from game.features.features import features_of, with_earthworks
from game.features.island_numbers import island_number
from game.features.waysides.scatter import kinds_on
from game.features.wonders.choice import wonders_for
from game.features.wonders.siting import CLEAR_OF_PATHS_M, Surveyor
from game.kinds.islanders.table import ROLES
from game.kinds.wonders.geyser import GEYSER
from game.kinds.wonders.giant_toadstools import GIANT_TOADSTOOLS
from game.kinds.wonders.kind import TURNS, Wonder
from game.kinds.wonders.parts import in_the_world
from game.kinds.wonders.stranded_ship import STRANDED_SHIP
from game.kinds.wonders.table import WONDER_KINDS
from game.kinds.wonders.tree_village import TREE_VILLAGE
from game.kinds.wonders.whale_bones import WHALE_BONES
from game.play.command import Command
from game.play.events import WonderFound
from game.play.game import Game
from game.play.site_uses import site_uses_of
from game.scenes.map_signs import signs_of
from tests.errand_bot import journey_to
from tests.made_up_language import every_catalogue, faults_on_screen, speaking
from tests.play.test_moving import made_of
from tests.support import SEED_OF_LANDFORM, SMALL, farshore, world_of
from tests.traveller import face, landed, play, reopened, wait
from tests.visitor import stand_before

PLAIN_M = 10.0


@cache
def plain_with(kind):
    wonder = Wonder("wonder", 120.0, PLAIN_M, 120.0, 30.0, None, kind)
    with patch.object(Surveyor, "first_that_fits", lambda *_: wonder):
        return with_earthworks(made_of(lambda x, z: PLAIN_M + x * 0))


def chain_from(seed, islands):
    chain = [traits_of_seed(seed)]
    while len(chain) < islands:
        chain.append(island_after(chain[-1]))
    return chain


def standing_at(kind, x, z):
    game = Game(plain_with(kind))
    east, _, south = in_the_world(features_of(game.world).wonder, (x, 0, z))
    game.go_to(Place(east, south, 0, 12))
    return game


def walk(game, *corners):
    """Through places in the metres of the wonder's mesh. Returns whether each was reached."""
    for right_m, back_m in corners:
        x, _, z = in_the_world(features_of(game.world).wonder, (right_m, 0, back_m))
        for _ in range(round(game.body.away_m(x, z) * 25) + 30):
            if game.body.away_m(x, z) > 0.3:
                game.step(Command(forward=1, turn_deg=face(game, x, z).turn_deg))
        if game.body.away_m(x, z) > 0.3:
            return False
    play(game, wait(0.5))
    return True


def riding(kind, name):
    game = Game(plain_with(kind))
    assert stand_before(game, site_uses_of(game.world)[f"wonder/{name}"])
    game.step(Command(use=True))
    return game


def ride_to_the_end(game):
    while game.movement.name == "ride":
        game.step(Command())
    play(game, wait(1))


def test_the_far_shore_is_what_1_1_named():
    assert [each.seed for each in chain_from("wet-lunchtime", 3)[1:]] == [
        "fleet-blanket-porch",
        "oak-drum-portal",
    ]


def test_a_chain_shows_every_wonder_and_each_island_a_wayside_of_its_own():
    chain = chain_from("wet-lunchtime", TURNS)
    numbers = [island_number(each) for each in chain]
    choices = [wonders_for(*each) for each in zip(chain, numbers, strict=True)]
    assert {kinds[0] for kinds in choices} == set(WONDER_KINDS)
    assert not any(set(ours) & set(theirs) for ours, theirs in pairwise(choices))
    waysides = [set(kinds_on(number, {role.id for role in ROLES})) for number in numbers[:7]]
    assert all(kinds.difference(*waysides[:order]) for order, kinds in enumerate(waysides))
    assert all(len(ours & theirs) <= 0.55 * len(theirs) for ours, theirs in pairwise(waysides))


def test_neighbours_differ_where_the_count_begins_again(monkeypatch):
    monkeypatch.setattr("game.features.island_numbers._ISLANDS_TO_A_MILESTONE", 8)
    chain = chain_from("milestones", 200)
    wonders = [wonders_for(each, island_number(each))[0] for each in chain]
    assert all(ours is not theirs for ours, theirs in pairwise(wonders))


def test_a_chain_with_no_milestone_is_numbered_all_the_same(monkeypatch):
    monkeypatch.setattr("game.features.island_numbers.island_after", lambda island: island)
    assert island_number(traits_of_seed("round-and-round")) < -1


def test_beehives_need_a_beekeeper():
    def ids(*roles):
        return {kind.id for kind in kinds_on(-5, set(roles))}

    assert ids("beekeeper") - ids("baker") == {"beehives"}


@pytest.mark.slow
@pytest.mark.parametrize("seed", SEED_OF_LANDFORM.values())
def test_every_land_has_one_off_the_paths_and_its_waysides_in_scenes(seed):
    world = world_of(seed)
    features = features_of(world)
    wonder = features.wonder
    assert wonder.kind in wonders_for(traits_of(world), island_number(traits_of(world)))
    assert (
        off_the_paths_m(features.paths.network, wonder.x, wonder.z) >= wonder.kind.reach_m + CLEAR_OF_PATHS_M
    )
    if wonder.kind.is_levelled:
        assert np.percentile([abs(world.height_at(*place) - wonder.y) for place in wonder.places], 80) < 0.1
    assert len(features.waysides) < 100 and len(features.trimmings) > len(features.waysides) / 2
    assert min(off_the_paths_m(features.paths.network, each.x, each.z) for each in features.trimmings) > 2
    assert far_shore_of(world).spec.seed == island_after(traits_of_seed(seed)).seed


@pytest.mark.slow
def test_walking_up_to_it_puts_it_on_the_map_once_and_for_good():
    game = landed(world_of(SEED_OF_LANDFORM["downs"]))
    wonder = features_of(game.world).wonder
    assert wonder.kind.name not in [sign.name for sign in signs_of(game)]
    x, _, z = wonder.at(-wonder.kind.radius_m - 8)
    assert play(game, journey_to(game, x, z)).count(WonderFound(wonder.kind)) == 1
    later = reopened(game)
    assert WonderFound(wonder.kind) not in play(later, wait(1))
    assert wonder.kind.name in [sign.name for sign in signs_of(later)]


@pytest.mark.slow
def test_the_notebook_tells_of_it_and_shows_the_way_back(player):
    world = world_of()
    wonder = features_of(world).wonder
    x, _, z = wonder.at(-wonder.kind.reach_m - 5)
    player.enter(world.spec)
    player.game.go_to(Place(x, z, 0, 12))
    player.until(lambda: player.game.expedition.found_the_wonder)
    player.frame()
    assert player.reads(wonder.kind.name)
    player.press("j")
    assert player.reads(wonder.kind.saying)
    for catalogue in every_catalogue().values():
        with speaking(catalogue):
            assert faults_on_screen(player) == []
    player.click("Show me the way")
    player.arrive()
    assert math.dist(player.game.expedition.pin, (wonder.x, wonder.z)) < wonder.kind.reach_m + 1


@pytest.mark.slow
def test_info_names_it_or_gives_null():
    wonder = features_of(world_of()).wonder
    listed = json.loads(farshore("info", "--seed", "amber-fox-ridge", "--json").stdout)["wonder"]
    assert listed == {"kind": wonder.kind.id, "x": round(wonder.x, 2), "z": round(wonder.z, 2)}
    assert json.loads(farshore("info", "--seed", "4", *SMALL, "--json").stdout)["wonder"] is None


def test_the_whale_is_walked_through_by_its_mouth_and_not_by_its_jaw():
    game = standing_at(WHALE_BONES, -30, 0)
    assert walk(game, (-4, 0)) and game.offer.words == "Blow the shell"
    assert not walk(standing_at(WHALE_BONES, -16, 7), (-16, 0))


def test_the_gangplank_leads_to_the_deck_and_the_hull_stops_you():
    game = standing_at(STRANDED_SHIP, -17, 6.4)
    assert walk(game, (1, 6.4), (1, 2), (-2, 1), (-3, -1))
    assert game.body.y == pytest.approx(PLAIN_M + 4.2) and game.offer.words == "Fire the confetti cannon"
    assert not walk(standing_at(STRANDED_SHIP, 4, -8), (4, -1))


def test_the_basket_the_bridge_and_the_slide_make_a_round_trip():
    game = riding(TREE_VILLAGE, "lift")
    ride_to_the_end(game)
    assert walk(game, (-7, 5.5), (-6.5, 3), (6.5, 3), (8.5, 6.3), (12.5, 7), (15, 4.6))
    assert game.body.y == pytest.approx(PLAIN_M + 11) and game.offer.words == "Go down the slide"
    game.step(Command(use=True))
    ride_to_the_end(game)
    assert game.body.y == pytest.approx(PLAIN_M)


def test_the_bounces_end_on_the_tallest_toadstool():
    game = riding(GIANT_TOADSTOOLS, "bounce")
    ride_to_the_end(game)
    assert game.body.y == pytest.approx(PLAIN_M + 29) and game.offer.words == "Stamp your feet"


@pytest.mark.parametrize("has_the_glider", [False, True])
def test_the_geyser_throws_a_glider_and_sets_anyone_else_down(has_the_glider):
    game = standing_at(GEYSER, 0, 16)
    game.expedition.took_the_glider = has_the_glider
    assert walk(game, (0, 2)) and game.offer.words == "Jump into the geyser"
    game.step(Command(use=True))
    ride_to_the_end(game)
    assert game.movement.name == ("glide" if has_the_glider else "walk")
    assert game.body.y > PLAIN_M + 60 if has_the_glider else game.body.y < PLAIN_M + 1
