"""What islanders say, and how the player hears it."""

import re

import numpy as np
import pytest

from game.catalogue import places_in
from game.features.features import features_of
from game.features.species import species_of
from game.features.species_table import SPECIES
from game.geometry.angles import heading_deg_of
from game.kinds.islanders.lines import Cue, Line
from game.kinds.islanders.table import ROLES
from game.kinds.landmarks.table import LANDMARK_KINDS
from game.play.command import Command
from game.play.talk.cues import Cues
from game.play.voyage.voyage import FIRST, Luggage
from game.play.weather import NAMED_WEATHER
from game.sound.voice import voice_of
from game.sound.waves import PEAK, RATE
from game.world.names import COMPASS_POINTS, compass_eighth
from tests.player import Player
from tests.support import world_of
from tests.talker import chat, come_to_talk
from tests.traveller import landed, play, reopened, wait

LINES = [line for role in ROLES for line in role.lines]
PLACES_BY_CUE = {
    **{
        key: {"place", "direction"}
        for key in (Cue.GLIDER_WAITS, Cue.ONE_LEFT, Cue.JUST_LIT, Cue.LIT, Cue.UNLIT, Cue.LANDMARK)
    },
    Cue.NEIGHBOUR: {"name", "direction"},
    Cue.HAS_SEEN: {"animal"},
    Cue.HAS_FOUND: {"thing"},
}
SUBJECTS_BY_CUE = {
    **{key: set(LANDMARK_KINDS) for key in (Cue.LIT, Cue.UNLIT, Cue.LANDMARK)},
    Cue.NEIGHBOUR: {role.id for role in ROLES},
    Cue.LIVES_HERE: {species.id for species in SPECIES},
}


def before_the_ferry_keeper():
    game = landed(world_of())
    game.around.conversation.topics.clear()  # wishes have tests of their own
    play(game, come_to_talk(game, "ferry-keeper"))
    return game


def test_there_are_three_hundred_short_lines_and_each_can_be_said():
    assert len({line.words for line in LINES}) == len(LINES) >= 300
    for line in LINES:
        assert set(places_in(line.words + line.then)) <= PLACES_BY_CUE.get(line.cue, set()), line.words
        assert line.cue not in SUBJECTS_BY_CUE or line.about in SUBJECTS_BY_CUE[line.cue], line.words
        assert len(line.choices) in (0, 2) and not (line.choices and line.then), line.words
        for words in (line.words, line.then, *(choice.reply for choice in line.choices)):
            assert len(re.findall(r"[\w']+", words)) <= 20, words
    for role in ROLES:
        cues = {line.cue for line in role.lines}
        assert cues >= {Cue.HELLO, Cue.TALE, Cue.ANY, Cue.RAIN, Cue.NIGHT, Cue.ALL_LIT, Cue.NEIGHBOUR}, (
            role.id
        )


@pytest.mark.slow
def test_the_ferry_keeper_greets_a_new_player_and_says_where_the_glider_is():
    game = before_the_ferry_keeper()
    greeting, story, glider = chat(game)
    assert greeting.text in [line.words for line in ROLES[0].lines if line.cue is Cue.HELLO]
    assert "lamplighter" in story.text
    assert game.world.landmarks[0].name in glider.text


@pytest.mark.slow
def test_on_a_later_island_the_ferry_keeper_has_news_of_the_lamplighter_instead():
    game = before_the_ferry_keeper()
    game.step(Command(bring=Luggage(FIRST, ("glider", "feather"))))
    _, news = chat(game)
    assert news.text in [line.words for line in ROLES[0].lines if line.cue is Cue.JUST_MISSED_HER]


@pytest.mark.slow
def test_no_line_comes_twice_until_they_have_run_out_even_if_the_game_is_closed():
    game = before_the_ferry_keeper()
    game.clock.held = True
    heard = []
    while (first := chat(game)[0].text) not in heard:
        heard.append(first)
        if len(heard) % 9 == 0:
            game = reopened(game)
            game.around.conversation.topics.clear()
            play(game, come_to_talk(game, "ferry-keeper"))
    always = [line.words for line in ROLES[0].lines if line.cue in (Cue.TALE, Cue.ANY)]
    assert set(always) < set(heard)
    assert first == heard[1], "they begin again with the oldest, and not with the greeting"
    rules = [words for words in always if words.startswith("Rule")]
    assert [words for words in heard if words in rules] == rules


@pytest.mark.slow
def test_they_notice_a_change_in_the_weather_within_three_chats():
    game = before_the_ferry_keeper()
    chat(game)
    game.around.fixed_weather = NAMED_WEATHER["rainbow"]
    assert any("rainbow" in chat(game)[0].text for _ in range(3))


@pytest.mark.slow
def test_what_they_say_of_the_island_is_true():
    game = landed(world_of())
    world = game.world
    keeper, neighbour, *_ = islanders = features_of(world).islanders

    def places(cue, about=""):
        return Cues(game.around, (keeper.x, keeper.y, keeper.z)).places_for(Line("", cue, about))

    eighth = compass_eighth(heading_deg_of(neighbour.x - keeper.x, neighbour.z - keeper.z))
    assert places(Cue.NEIGHBOUR, neighbour.id) == {
        "name": neighbour.name,
        "direction": COMPASS_POINTS[eighth],
    }
    assert {role.id for role in ROLES if places(Cue.NEIGHBOUR, role.id)} == {each.id for each in islanders}
    assert tuple(each for each in SPECIES if places(Cue.LIVES_HERE, each.id) == {}) == species_of(world)
    for cue in (Cue.JUST_LIT, Cue.ONE_LEFT, Cue.ALL_LIT, Cue.HAS_SEEN, Cue.HAS_FOUND, Cue.NIGHT, Cue.RAIN):
        assert places(cue) is None, cue
    first, *others = world.landmarks
    game.expedition.lit += range(1, len(world.landmarks))
    game.expedition.species_seen.append("owl")
    assert places(Cue.ONE_LEFT)["place"] == places(Cue.UNLIT, first.kind)["place"] == first.name
    assert places(Cue.JUST_LIT)["place"] == others[-1].name
    assert places(Cue.HAS_SEEN) == {"animal": "Owl"}


@pytest.mark.slow
def test_a_remark_waits_for_the_player_and_walking_away_ends_it():
    game = before_the_ferry_keeper()
    game.step(Command(use=True))
    remark = game.around.conversation.remark
    play(game, wait(20))
    assert game.around.conversation.remark is remark is not None
    play(game, wait(4, forward=-1))
    assert game.around.conversation.remark is None
    play(game, come_to_talk(game, "ferry-keeper"))
    assert "lamplighter" in chat(game)[0].text, "what was not heard is still to be said"


@pytest.mark.slow
def test_a_question_is_answered_in_the_window_by_keys_or_by_mouse():
    questions = {line.words: line for line in ROLES[0].lines if line.choices}
    with Player() as player:
        player.enter(world_of().spec)
        player.come_ashore()
        game = player.game
        game.around.conversation.topics.clear()
        play(game, come_to_talk(game, "ferry-keeper"))
        for answer_by_keys in (True, False):
            while player.scene != "Question":
                player.press("enter")
            answer, reply = questions.pop(game.around.conversation.remark.text).choices[1]
            if answer_by_keys:
                player.press("right", "enter")
            else:
                player.click(answer)
            assert player.scene == "WorldScene" and player.reads(reply)


@pytest.mark.parametrize("text", ["Ticket, please.", "…", "¿Qué es?", "Привет!", "你好", "la " * 200])
def test_a_voice_is_short_and_starts_and_ends_in_silence(text):
    samples = voice_of(text, 300)
    assert len(samples) < 2.5 * RATE
    assert np.abs(samples).max() == pytest.approx(PEAK)
    assert np.abs(samples[[0, -1]]).max() < 0.001
