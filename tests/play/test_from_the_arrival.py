"""What a way of moving leaves behind, in games that begin in the boat as every new one does."""

import math

import pytest

from game.features.errands.stray import STRAY
from game.features.features import features_of
from game.kinds.landmarks.observatory import OBSERVATORY
from game.kinds.landmarks.windmill import WINDMILL
from game.kinds.waysides.cairn import CAIRN, CAIRN_STONES
from game.kinds.waysides.skimming_stones import SKIMMING_STONES
from game.play.animals.watcher import Watcher
from game.play.command import Command
from game.play.errand_progress import ErrandProgress
from game.play.expedition import Expedition
from game.play.game import Game
from game.play.interactions.errands import Errands
from game.play.interactions.interaction import Glance
from game.play.site_uses import site_uses_of
from tests.errand_bot import commands_for
from tests.play.test_errands import world_with
from tests.support import SEED_OF_LANDFORM, world_of
from tests.traveller import come_before, come_to_use, fly_to, landed, play, reopened, wait

pytestmark = pytest.mark.slow


def before_a(kind, name):
    """On the first island that has one."""
    for seed in SEED_OF_LANDFORM.values():
        for each in site_uses_of(world_of(seed)).values():
            if each.kind is kind and each.use.name == name:
                game = landed(world_of(seed))
                play(game, come_to_use(game, each))
                return game, each
    raise AssertionError(f"no island has a {kind.id}")


def test_a_cairn_takes_seven_stones_in_a_row():
    game, cairn = before_a(CAIRN, "stone")
    play(game, wait(8, use=True))
    assert game.expedition.used[cairn.key] == CAIRN_STONES == 7


def test_stones_can_be_skimmed_again_and_again():
    game, stones = before_a(SKIMMING_STONES, "skim")
    play(game, wait(8, use=True))
    assert game.expedition.used[stones.key] == 3


def test_the_telescope_offers_to_wait_for_night():
    game, _ = before_a(OBSERVATORY, "telescope")
    assert game.offer.words == "Wait for night at the telescope"
    game.step(Command(use=True))
    assert game.clock.hour > 22


def kid_of(game):
    [kid] = [
        sight.kid for sight in game.interaction(Errands).in_view(Glance(Watcher.of(game.body))) if sight.kid
    ]
    return kid


def test_the_kid_stays_on_the_ground_when_you_jump_off_the_updraught():
    world = world_of("12")
    sails, updraught = (each for each in site_uses_of(world).values() if each.kind is WINDMILL)
    [errand] = (each for each in features_of(world).errands if each.kind is STRAY)
    game = landed(world)
    play(game, come_to_use(game, sails))
    game.step(Command(use=True))
    play(game, come_to_use(game, updraught))
    game.expedition.errands[errand.id] = ErrandProgress(asked=True, stray_at=game.body.position)
    game = reopened(game)

    game.step(Command(use=True))
    play(game, wait(9))
    assert game.body.y > updraught.spot[1] + 50
    play(game, [Command(jump=True), *wait(15)])
    kid = kid_of(game)
    assert kid.y == pytest.approx(world.height_at(kid.x, kid.z), abs=0.3)


def test_a_kid_that_an_old_save_left_in_the_air_waits_on_the_ground():
    world, errand = world_with(STRAY)
    x, y, z, _ = errand.start
    game = Game(world, Expedition(errands={errand.id: ErrandProgress(asked=True, stray_at=(x, y + 52, z))}))
    assert kid_of(game)[:3] == pytest.approx((x, y, z))


def test_the_map_marks_the_kid_where_it_waits():
    world, errand = world_with(STRAY)
    game = landed(world)
    play(game, come_before(game, errand.start.x, errand.start.z, errand.start.heading_deg + 180))
    for command in commands_for(game, errand):
        game.step(command)
        if game.body.away_m(errand.start.x, errand.start.z) > 50:
            break
    play(game, fly_to(game, world.spawn.x, world.spawn.z))
    for each in (game, reopened(game)):
        kid = kid_of(each)
        assert math.hypot(kid.x - errand.start.x, kid.z - errand.start.z) > 40
        assert each.interaction(Errands).where_to_take_up(errand) == (kid.x, kid.z)
