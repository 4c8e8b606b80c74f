import random

import pytest

from game.codes.spec import WorldSpec
from tests.player import Player
from tests.tools.soak_input import act, visit_a_small_world
from tests.tools.soak_outings import ELSEWHERE, ON_THE_ISLAND, go_on
from tests.tools.soak_tally import Tally

pytestmark = pytest.mark.slow


@pytest.mark.parametrize("renderer", ["gl", "software"])
def test_random_input_reaches_many_screens_and_crashes_none(renderer):
    dice, scenes = random.Random(renderer), set()
    with Player(renderer) as player:
        for step in range(500):
            if step % 60 == 30:
                visit_a_small_world(player, dice)
            act(player, dice)
            scenes.add(player.scene)
        assert player.window.renderer.name == renderer
    assert len(scenes) >= 5


def test_the_soak_s_outings_reach_all_that_the_game_offers(player):
    player.window.renderer.draw = lambda *_, **__: None
    with Tally(player) as tally:
        for outing in (*ON_THE_ISLAND, *ELSEWHERE):
            go_on(outing, player, random.Random(1), WorldSpec("amber-fox-ridge", size=513))
    assert tally.missed() == []
