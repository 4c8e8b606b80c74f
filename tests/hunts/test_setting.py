import math
import random
from dataclasses import replace

import numpy as np
import pytest

from game.errors import FarshoreError
from game.hunts import going
from game.hunts.clues import clue_words, clues_on_offer
from game.hunts.records import MOST_ROUTE_POINTS, ClueKind, Flag, HuntLevel
from game.hunts.routes import route_of
from game.hunts.setting import set_hunt
from game.play.hunting.hunt_game import SeekingGame
from game.play.movement import walking
from game.world.worked import land_of
from game.worldgen.generate import generate
from tests.elevation.worlds import source_of, world_from
from tests.elevation.writers import hills
from tests.hunt_bot import HuntBot, place_meant
from tests.hunts.examples import EVERY_CLUE
from tests.support import generated, small_land, small_world, world_of
from tests.traveller import play
from tests.worldgen.drawings import spec_of, traced

KINDS = {
    HuntLevel.EASY: {ClueKind.NEAR},
    HuntLevel.MEDIUM: {ClueKind.GRID, ClueKind.BEARING},
    HuntLevel.HARD: {ClueKind.CONTOUR, ClueKind.HILLTOP},
}


def assert_each_clue_leads_to_its_flag(world, flags):
    for number, flag in enumerate(flags):
        words = clue_words(world, flags, number)
        meant = place_meant(land_of(world), words, [each.spot for each in flags[:number]])
        assert math.dist(meant, flag.spot) < 8, words


@pytest.mark.parametrize("level", HuntLevel)
def test_each_level_has_its_own_clues_and_each_leads_to_its_flag(level):
    hunt = set_hunt(world_of(), level)
    assert {flag.clue.kind for flag in hunt.flags} == KINDS[level]
    assert_each_clue_leads_to_its_flag(world_of(), hunt.flags)


@pytest.mark.slow
def test_a_bot_with_only_the_clues_and_the_map_takes_ten_to_twenty_minutes():
    game = SeekingGame(world_of(), set_hunt(world_of(), HuntLevel.HARD))
    game.interactions = {type(game.seeking): game.seeking}  # animals take most of a tick
    play(game, HuntBot(game).commands())
    result = game.seeking.result("")
    assert result.found == len(game.seeking.hunt.flags)
    assert 600 <= result.seconds <= 1200
    assert (game.expedition.lit, game.expedition.found) == ([], [])


@pytest.mark.slow
@pytest.mark.parametrize("kind", ["drawn", "real", "classic"])
def test_a_hunt_can_be_set_on_any_kind_of_world(kind):
    world = {
        "drawn": lambda: generate(spec_of(traced("heart"), size=513)),
        "real": lambda: world_from(source_of(hills(120, 120), cell_m=30.0)),
        "classic": small_world,
    }[kind]()
    for level in HuntLevel:
        hunt = set_hunt(world, level)
        assert len(hunt.flags) >= 3
        assert_each_clue_leads_to_its_flag(world, hunt.flags)
    assert set_hunt(world, level) == hunt


def test_a_world_with_no_room_says_so():
    with pytest.raises(FarshoreError, match="too little"):
        set_hunt(replace(small_land(), water=small_land().water + 999, landmarks=()), HuntLevel.EASY)


def test_a_course_is_timed_at_a_walkers_own_pace():
    assert (going.WALK_MPS, going.SWIM_MPS) == (walking.WALK_MPS, walking.SWIM_MPS)
    assert going.HILL_DRAG == walking._HILL_DRAG


def test_clues_say_the_same_in_every_version_and_whatever_is_built_on_the_land():
    flags = EVERY_CLUE.flags
    words = [clue_words(generated(), flags, number) for number in range(len(flags))]
    assert words == [clue_words(world_of(), flags, number) for number in range(len(flags))]
    assert words == [
        "=1+1 {under} the 100% 木",
        "Go to grid reference 201\xa0584.",
        "From flag 2, go 100 m on a bearing of 090°.",
        "Only the wind and the heather know me. I stand 94 m above the sea. "
        "My nearest neighbour is Tansy Pass, about 290 m to the south-east. "
        "Star Water lies farther off, to the south.",
        "Find where this view was drawn. It looks to the east, from grid square 17\xa061.",
        "Find Dapple Peak. The flag is 593 m from there, to the north.",
        "From Star Water, follow a bearing of 054° until you first meet the 60 m contour.",
        "Climb to the highest ground in grid square 20\xa060.",
    ]


def test_a_hiders_reference_and_bearing_lead_to_the_flag():
    dice = random.Random(1)
    for _ in range(30):
        spot = round(dice.uniform(500, 1500), 1), round(dice.uniform(500, 1500), 1)
        for clue in clues_on_offer(world_of(), spot, 0, 0):
            if clue.kind in KINDS[HuntLevel.MEDIUM]:
                assert_each_clue_leads_to_its_flag(world_of(), [Flag(*spot, clue)])


def test_a_long_trail_keeps_its_shape_and_its_breaks_on_a_card():
    turns = np.linspace(0, 4 * math.pi, 3000)
    trail = [
        (round(900 + 50 * turn * math.cos(turn)), round(900 + 50 * turn * math.sin(turn)), 0)
        for turn in turns
    ]
    trail += [(5, 5, 1), (50, 5, 0), (95, 5, 0)]
    spiral, line = route_of(trail)
    assert line == ((5, 5), (95, 5))
    assert len(spiral) <= MOST_ROUTE_POINTS
    assert sum(map(math.dist, spiral, spiral[1:])) == pytest.approx(4040, rel=0.02)
    assert (
        sum(map(len, route_of([(step, step % 2 * 99, step % 5 == 0) for step in range(999)])))
        <= MOST_ROUTE_POINTS
    )
