import sys

import pygame
import pytest

from game.codes.codes import format_code, parse_code
from game.codes.seeds import check_word
from game.codes.spec import Place, WorldSpec
from game.ui import clipboard
from tests.player import SMALL_CODE, Player
from tests.support import SAMPLES, SEED_CASES, small_world

pytestmark = pytest.mark.slow


def test_the_seed_cases_hold_in_the_seed_field(player):
    asked = []
    player.app.open_world = lambda spec, *_: asked.append(spec)

    def worlds(seeds):
        asked.clear()
        for seed in seeds:
            player.press("a", mod=pygame.KMOD_LCTRL)
            player.type(seed)
            player.press("enter")
        return set(asked)

    assert all(len(worlds(group)) == 1 for group in SEED_CASES["same_world"])
    assert all(
        len(worlds(group)) == len(group)
        for group in (*SEED_CASES["different_worlds"], SEED_CASES["ordinary_seeds"])
    )
    refused = {
        "x" * 65: "limit is 64",
        SMALL_CODE[:-2]: "cut off",
        SMALL_CODE.replace("classic", "lava"): "newer Farshore",
    }
    for text, message in refused.items():
        assert worlds([text]) == set() and player.reads(message)


def test_with_no_clipboard_the_code_is_shown_large_and_a_bad_paste_is_explained(player):
    player.enter()
    player.press("c", mod=pygame.KMOD_LCTRL | pygame.KMOD_LSHIFT)
    assert player.scene == "LargeCode" and parse_code(clipboard.get())[1].x == player.game.place.x
    player.press("enter")
    clipboard.put(SMALL_CODE[:-1])
    player.press("v", mod=pygame.KMOD_LCTRL)
    assert player.scene == "WorldScene" and player.reads("cut off")


def test_a_postcard_takes_a_friend_to_the_same_spot_and_hour(tmp_path, monkeypatch):
    with Player() as player:
        player.enter(place=Place(60, 70, 123, 18.25, 7))
        player.press("p", "f2")
        player.until(lambda: player.reads("Postcard saved"))
        place, (card,) = player.game.place, (tmp_path / "home" / "postcards").iterdir()
    monkeypatch.setenv("FARSHORE_HOME", str(tmp_path / "friend"))
    with Player(seed=format_code(WorldSpec("other", "classic", 5))) as friend:
        friend.send(pygame.DROPFILE, file=sys.executable)
        friend.until(lambda: friend.reads("not a picture") or friend.reads("limit"))
        friend.send(pygame.DROPFILE, file=str(card))
        friend.until(lambda: friend.scene == "WorldScene")
        assert (friend.game.world.code, friend.game.place) == (SMALL_CODE, place)


def test_a_shared_place_is_announced_lights_nothing_by_itself_and_can_be_undone(player):
    player.enter()
    player.come_ashore()
    home, mark = player.game.footing, player.game.world.landmarks[0]
    player.paste(format_code(player.game.world.spec, Place(mark.x + 2, mark.z, 90, 18)))
    player.arrive()
    assert player.reads("very spot") and player.game.expedition.lit == []
    player.press("r", mod=pygame.KMOD_LSHIFT)
    player.arrive()
    back = player.game.footing
    assert (back.place.x, back.place.z, back.carried) == (home.place.x, home.place.z, False)
    assert player.app.history == []


def test_only_looking_at_a_shared_place_leaves_the_save_as_it_was(player):
    player.enter()
    player.come_ashore()
    own, mark = player.game.footing, player.game.world.landmarks[0]
    player.enter(place=Place(mark.x + 2, mark.z, 90, 18))
    player.app.go_to_title()
    player.enter()
    now = player.game.footing
    assert (now.place.x, now.place.z, now.carried) == (own.place.x, own.place.z, False)
    assert player.game.expedition.lit == []


def test_starting_again_forgets_the_ways_back_into_the_old_attempt(player):
    player.enter()
    player.light(0)
    player.enter(place=Place(60, 70, 90, 18))
    player.press("escape")
    player.choose("Notebook", "Places", "This island", "Start this one again")
    player.click("Start again")
    player.arrive()
    player.press("r", mod=pygame.KMOD_LSHIFT)
    assert player.reads("nowhere further back") and player.game.expedition.lit == []


def test_a_visitor_lights_the_beacon_once_they_move(player):
    mark = small_world().landmarks[0]
    player.enter(place=Place(mark.x + 2, mark.z, 90, 18))
    player.key("w", True)
    player.until(lambda: player.game.expedition.lit == [0])
    assert not player.game.expedition.ranked


@pytest.mark.parametrize("right", [True, False])
def test_a_check_word_that_comes_with_a_code_is_checked(player, right):
    word = check_word(small_world().fingerprint) if right else "wrong walrus"
    player.type(f"{SMALL_CODE} check word: {word}")
    player.press("enter")
    player.arrive()
    assert player.game.world.code == SMALL_CODE and player.reads("spelt right") != right


def test_a_seed_that_is_one_slip_from_a_familiar_one_is_pointed_out(player):
    player.enter(WorldSpec("pizza dragon", "classic", 5))
    for seed, similar in (("other", False), ("pizza dragon", False), ("piza dragon", True)):
        player.paste(format_code(WorldSpec(seed, "classic", 5)))
        player.arrive()
        assert player.reads("is spelt “pizza-dragon”") == similar


def test_a_pasted_path_opens_the_postcard(player):
    player.enter()
    asked = []
    player.app.open_world = lambda spec, place: asked.append((spec, place))
    player.paste(str(SAMPLES / "no-such-card.png"))
    player.until(lambda: player.reads("Could not read"))
    player.press("escape")
    player.paste(f'"{SAMPLES / "postcard-1.png"}"')
    player.until(lambda: asked)
    assert asked[0][1] is not None


def test_the_title_grows_no_island_from_a_postcard_path(player):
    wanted = []
    player.app.request_world = wanted.append
    for text in (SAMPLES.anchor + "card.png", "card"):
        player.press("a", mod=pygame.KMOD_LCTRL)
        player.type(text)
        for _ in range(5):
            player.frame(0.25)
    assert [spec.seed for spec in wanted] == ["card"]


@pytest.mark.parametrize(
    ("text", "reason", "seed"),
    [
        ("holiday.png", "no such file", "holiday-png"),
        ("https://example.org/a.jpg", "That is a link", "https-example-org-a-jpg"),
        ("plain.png", "not a Farshore postcard", "plain-png"),
        ("https://example.org/" + "x" * 70, "That is a link", None),
    ],
)
def test_text_that_opens_no_file_says_why_and_is_offered_as_a_seed(
    player, tmp_path, monkeypatch, text, reason, seed
):
    monkeypatch.chdir(tmp_path)
    pygame.image.save(pygame.Surface((400, 300)), "plain.png")
    asked = []
    player.app.open_world = asked.append
    player.type(text)
    player.press("enter")
    player.until(lambda: player.scene == "NothingToOpen")
    assert player.reads(reason) and asked == []
    player.press("right", "enter")
    assert player.scene == "Title" and asked == ([WorldSpec(seed)] if seed else [])


@pytest.mark.parametrize(
    "text", ["heart (drawn)", "nn17 (Lieu réel)", "Welt · Code: herz (gezeichnet) · Prüfwort: rusty blanket"]
)
def test_a_short_name_is_explained_instead_of_opening_another_island(player, text):
    player.enter()
    player.paste(text)
    assert player.reads("only the island's name") and player.reads("Use the text as a seed")


def test_other_words_in_brackets_are_an_ordinary_seed(player):
    player.enter()
    player.paste("class 7b (tuesday)")
    assert player.scene == "Loading"
