"""What Farshore 1.1 saved goes on, though it kept only a rounded place and its waysides have moved."""

import json
import random

import pytest

from game.codes.codes import format_code
from game.codes.spec import Place
from game.play.events import WentAshore
from game.play.game import Game
from game.play.movement.climbing import is_on_rock
from game.play.site_uses import site_uses_of
from game.scenes.saving import game_from
from game.storage import save_format
from game.storage.save_format import decode
from tests.play.test_reopening import a_cliff
from tests.support import SAMPLES, world_of, world_with_every_wayside
from tests.traveller import come_before, come_to_use, landed, play, wait

pytestmark = pytest.mark.slow


def opened(world, place, mode="walk", **progress):
    whole = json.loads((SAMPLES / "save-2.json").read_bytes())
    whole["save"] |= {"code": format_code(world.spec, place), "mode": mode, "progress": progress}
    whole["crc32"] = save_format.checksum(whole["save"])
    return game_from(world, decode(json.dumps(whole).encode()))


def test_the_boat_goes_on_arriving():
    game = game_from(world_of(), None)
    play(game, wait(2))
    later = opened(game.world, game.place, "sail", distance_m=game.expedition.distance_m)
    assert WentAshore() in play(later, wait(10))


def test_a_climber_still_hangs_on_wherever_the_rounding_falls():
    dice = random.Random(4)
    game = landed(world_of())
    tried = 0
    while tried < 40:
        play(game, come_before(game, *a_cliff(game.world, dice), 0.5))
        for command in wait(2, forward=1):
            game.step(command)
            if game.movement.name == "climb" and dice.random() < 0.1:
                tried += 1
                later = opened(game.world, game.place, "climb")
                play(later, wait(0.1))
                assert later.movement.name == "climb" or not is_on_rock(game.body, game.around)


def test_a_ride_at_a_landmark_goes_on_and_one_at_a_wayside_leaves_you_where_you_got_on():
    game = landed(world_of())
    stair = next(each for each in site_uses_of(game.world).values() if each.use.name == "up")
    play(game, come_to_use(game, stair))
    assert opened(game.world, game.place, ride=[stair.key, 300]).body.y > game.body.y + 5
    later = opened(game.world, game.place, ride=["bench-1/sit", 300])
    assert later.movement.name == "walk" and later.body.away_m(game.body.x, game.body.z) < 0.1


def test_what_was_used_at_waysides_still_counts_however_often_it_is_opened():
    world = world_with_every_wayside()
    old = {"cairn-1/stone": 7, "cairn-99/stone": 2, "camp-2/fire": 1, "landmark-0/kite": 1, "gone-1/use": 3}
    game = opened(world, Place(9, 9, 0, 12), used=old)
    used = dict(game.expedition.used)
    counts = [
        (each.kind.id, used[key])
        for key, each in site_uses_of(world).items()
        if "-at-" in key and key in used
    ]
    assert sorted(counts) == [("cairn", 2), ("cairn", 7), ("camp", 1)] and used.items() >= old.items()
    assert Game(world, game.expedition).expedition.used == used
