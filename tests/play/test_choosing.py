"""Where the compass leads: straight if it can, and to the beacon or the pin that the player chose."""

import math
from itertools import islice, pairwise, product

import pytest

from game.codes.codes import parse_code
from game.codes.spec import Place, WorldSpec
from game.features.features import features_of
from game.geometry.angles import direction_of
from game.play.command import TICKS_PER_SECOND, Command
from game.play.expedition import Expedition
from game.play.game import Game
from game.play.interactions.choosing import Choosing
from game.scenes.notebook.map_page import MapPage
from game.ui import shapes
from tests.bot import Bot, without_bystanders
from tests.player import Player
from tests.support import SEED_OF_LANDFORM, world_of
from tests.traveller import face, landed, play, reopened, wait

pytestmark = pytest.mark.slow


def follow(game, until, most_s):
    """Returns the diamond's distance after each second."""
    without_bystanders(game)
    distances_m = []
    for command in islice(Bot(game, run=True).commands(), most_s * TICKS_PER_SECOND):
        game.step(command)
        if until():
            return distances_m
        if game.ticks % TICKS_PER_SECOND == 0:
            distances_m.append(game.aim.remaining_m)
    raise AssertionError(f"only got to {game.place}")


def test_over_a_flat_meadow_it_leads_straight_and_its_distance_falls():
    spec, place = parse_code("pickle-dragon+island-at-255-1213-facing-110-time-0900-check-1827")
    game = Game(world_of(spec.seed))
    game.go_to(place)
    beacon = game.world.landmarks[game.nearest()]
    assert game.aim == pytest.approx((beacon.x, beacon.z, 56), abs=0.5)
    distances_m = follow(game, lambda: game.expedition.lit, most_s=10)
    assert len(distances_m) > 4 and all(later < earlier for earlier, later in pairwise(distances_m))


@pytest.mark.parametrize(
    ("seed", "lit", "x", "z", "beacon"),
    [("9138", [0, 2, 5, 9, 3, 4], 1430.3, 762.4, 6), ("9169", [0, 9], 821.6, 989.5, 4)],
    ids=["a wreck", "a bridge"],
)
def test_it_does_not_lead_straight_into_a_hull_or_a_rail(seed, lit, x, z, beacon):
    game = Game(world_of(seed), Expedition(lit=lit))
    game.go_to(Place(x, z, 120, 12))
    follow(game, lambda: game.distance_to(beacon) < 8, most_s=40)


@pytest.mark.parametrize("angle_deg", [200, -400, -1000])
def test_from_a_stair_it_leads_down_and_not_into_the_rail(angle_deg):
    game = Game(world_of("9185"), Expedition(lit=[0, 10, 5, 2], chosen=3))
    game.go_to(Place(1721.9, 1293.4, 180, 12))
    (spiral,) = game.around.obstacles.near(game.body.x, game.body.z).spirals
    game.body.x, game.body.y, game.body.z = spiral.point(angle_deg)
    follow(game, lambda: math.dist(game.body.position, (1720, 27, 1280)) < 5, most_s=60)


def test_it_leads_out_of_a_fold_and_round_it_whichever_way_the_pin_lies():
    world = world_of("36")
    fold = next(errand for errand in features_of(world).errands if errand.kind.id == "stray").goals[0]
    for heading_deg, behind_m in product(range(0, 360, 45), (0, 6)):
        east, south = direction_of(heading_deg)
        pin = fold.x + 20 * east, fold.z + 20 * south
        game = Game(world, Expedition(pin=pin, follows_the_pin=True))
        game.go_to(Place(fold.x - behind_m * east, fold.z - behind_m * south, heading_deg, 12))
        follow(game, lambda game=game: game.body.away_m(fold.x, fold.z) > 15, most_s=20)


def test_from_a_lit_beacon_a_steady_look_chooses_the_next_and_the_diamond_leads_there():
    game = landed(world_of(SEED_OF_LANDFORM["downs"]))
    follow(game, lambda: len(game.expedition.lit) == 2, most_s=240)
    choosing = game.interaction(Choosing)
    play(game, wait(0.5))
    assert choosing.choices == []  # the new flame comes first
    play(game, wait(4))
    usual, other, _ = choosing.choices
    assert not set(choosing.choices) & set(game.expedition.lit)

    for number in (usual, other):
        landmark = game.world.landmarks[number]
        play(game, [face(game, landmark.x, landmark.z), *wait(0.6)])
        assert game.expedition.chosen != other
        play(game, wait(1))
        assert game.compass.goal.beacon == game.expedition.chosen == number
    game = reopened(game)
    follow(game, lambda: game.distance_to(other) < 10, most_s=300)


@pytest.mark.parametrize("landform", ["alpine", "mesas"])
def test_it_leads_to_a_pin_off_the_paths_and_then_to_the_beacons_again(landform):
    game = landed(world_of(SEED_OF_LANDFORM[landform]))
    network = features_of(game.world).paths.network

    def off_the_paths_m(find):
        return ((network.x - find.x) ** 2 + (network.z - find.z) ** 2).min() ** 0.5

    find = max(
        (each for each in game.world.finds if game.body.away_m(each.x, each.z) < 800), key=off_the_paths_m
    )
    assert off_the_paths_m(find) > 20
    game.step(Command(takes_no_time=True, set_pin=(find.x, find.z)))
    follow(game, lambda: not game.expedition.follows_the_pin, most_s=400)
    assert game.body.away_m(find.x, find.z) < 6 and game.expedition.pin
    assert game.compass.goal[:2] != game.expedition.pin


def test_a_lit_or_unknown_beacon_cannot_be_chosen_and_a_hunt_has_no_diamond():
    game = Game(world_of(), Expedition(lit=[0, 1]))
    for number in (1, -1, 99):
        assert game.step(Command(takes_no_time=True, choose_beacon=number)) == []
    game.step(Command(takes_no_time=True, set_pin=(900, 900)))
    game.around.is_a_hunt = True
    assert game.expedition.chosen is None and game.aim is None


def test_the_screen_has_one_diamond_and_a_beacon_is_chosen_on_the_map(monkeypatch):
    with Player() as player:
        player.enter(WorldSpec("4", "classic", 257))
        game = player.game
        first = game.world.landmarks[0]
        game.go_to(Place(first.x - 20, first.z, 90, 12))
        drawn, icon = [], shapes.icon
        monkeypatch.setattr(shapes, "icon", lambda name, *style: drawn.append(name) or icon(name, *style))
        player.words()
        assert drawn.count("diamond") == 1

        player.light(0)
        player.press("m")
        page = player.app.scenes[-1].page
        assert isinstance(page, MapPage)
        wanted = game.nearest(lit=False)
        page.pointer.spot = game.world.landmarks[wanted].x + 1, game.world.landmarks[wanted].z
        page.pointer.is_pointing = True
        player.press("enter")
        assert game.expedition.chosen == wanted and game.expedition.pin is None
