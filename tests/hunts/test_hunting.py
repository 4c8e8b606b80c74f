import json
import math
from dataclasses import replace

import pygame
import pytest

from game.codes.spec import WorldSpec
from game.hunts.clues import clue_words
from game.hunts.records import Card, ClueKind, HuntLevel
from game.hunts.setting import set_hunt
from game.language import tr
from game.storage import hunt_saves
from game.storage.cards import card_bytes, read_card, ribbon_of
from game.storage.folder import Folder
from game.storage.postcards import read_postcard
from game.storage.settings import SettingsFile
from tests.hunt_bot import HuntBot
from tests.hunts.examples import A_RESULT
from tests.made_up_language import every_catalogue, speaking
from tests.player import Player
from tests.support import SAMPLES, small_world, stored_postcards

SMALL = WorldSpec("4", "classic", 65)


@pytest.fixture
def player(player):
    player.window.renderer.draw = lambda *_, **__: None
    return player


@pytest.fixture
def card_file(tmp_path):
    hunt = set_hunt(small_world(), HuntLevel.MEDIUM)
    card = Card(replace(hunt, name="Year 5", flags=hunt.flags[:3]))
    (path := tmp_path / "year 5.png").write_bytes(card_bytes(ribbon_of(card), card))
    return path


def drop(player, path):
    player.send(pygame.DROPFILE, file=str(path))
    player.frame()
    player.until(lambda: player.scene in ("HuntScene", "HuntFinish"))
    player.frame()


def walk_to_the_next_flag(player):
    number = player.game.seeking.number
    commands = HuntBot(player.game).commands()
    player.app.scenes[0].pilot = lambda: next(commands, None) or player.app.controls.command()
    while player.game.seeking.number == number:
        player.app.scenes[0].tick()
    player.app.scenes[0].pilot = player.app.controls.command
    player.frame()


def saved_card(player):
    player.until(lambda: player.scene == "SavedFile" or player.reads(tr("Card saved")))
    return max((player.app.folder.path / "cards").glob("*.png"), key=lambda path: path.stat().st_mtime_ns)


@pytest.mark.slow
def test_a_hunt_is_hidden_from_the_arrival_and_found_by_a_friend_in_french(monkeypatch, tmp_path):
    with Player() as hider:
        hider.window.renderer.draw = lambda *_, **__: None
        hider.enter()
        hider.come_ashore()
        hider.press("escape")
        hider.click("Treasure hunts")
        hider.click("Hide your own")
        hider.until(lambda: hider.scene == "HuntScene")
        spawn = hider.game.world.spawn
        hider.game.stand_at(spawn.x, spawn.z, spawn.heading_deg)
        hider.press("h")
        assert hider.reads("too near the start")
        for flag, choose in zip(
            set_hunt(small_world(), HuntLevel.MEDIUM).flags, ("A grid reference", ""), strict=False
        ):
            hider.game.stand_at(flag.x, flag.z + 3.5, 0)
            hider.press("h")
            hider.click(choose) if choose else hider.type("Sous l'arbre {木}")
            hider.click("Plant the flag")
        hider.press("j", "enter")
        hider.type("Kim's hunt")
        hider.press("enter")
        path = saved_card(hider)
    assert path.name == "hunt-Kim_s_hunt.png"
    assert [flag.clue.kind for flag in read_card(path).hunt.flags] == [ClueKind.GRID, ClueKind.OWN]

    monkeypatch.setenv("FARSHORE_HOME", str(tmp_path / "friend"))
    with Player() as friend:
        friend.window.renderer.draw = lambda *_, **__: None
        drop(friend, path)
        with speaking(every_catalogue()["fr"]):
            assert friend.reads("Va aux coordonnées")
        walk_to_the_next_flag(friend)
        assert friend.reads("Sous l'arbre {木}")


@pytest.mark.slow
def test_a_hunt_is_left_carried_on_and_answered_and_never_touches_the_island(player, card_file):
    player.enter()
    player.come_ashore()
    player.light(0)
    player.app.go_to_title()
    player.app.catch_up()
    worlds = player.app.folder.path / "worlds"
    before = {path.name: path.read_bytes() for path in worlds.iterdir()}

    drop(player, card_file)
    assert player.game.aim is None
    assert player.reads("Flag 1 of 3")
    player.press("f", "h", "h")
    assert player.game.movement.name == "walk"
    walk_to_the_next_flag(player)
    left_at, seconds = player.game.body.position, player.game.seeking.seconds
    player.press("j")
    player.click("Leave for now")
    player.click("Treasure hunts")
    assert player.reads("1 of 3 flags")
    player.click("Year 5")
    player.until(lambda: player.scene == "HuntScene")
    assert (player.game.body.position, player.game.seeking.seconds) == (
        pytest.approx(left_at, abs=1),
        seconds,
    )

    player.press("j")
    player.click("Skip this flag")
    player.press("right", "enter")
    walk_to_the_next_flag(player)
    player.until(lambda: player.scene == "HuntFinish")
    player.type("Zoë")
    player.press("enter")
    result = read_card(saved_card(player)).result
    assert (result.player, result.found, result.hints, result.found_at_s[1]) == ("Zoë", 2, 1, None)
    assert result.seconds == result.found_at_s[2] > result.found_at_s[0] > 0
    assert math.dist(result.route[0][-1], left_at[::2]) < 10

    player.app.go_to_title()
    player.app.catch_up()
    assert {path.name: path.read_bytes() for path in worlds.iterdir()} == before
    player.enter()
    assert player.game.expedition.lit == [0]


def assert_that_warmer_follows_the_player_and_costs_one_hint(player):
    flag = player.game.seeking.sought
    inward = 1 if flag.x < SMALL.extent_m / 2 else -1
    player.game.stand_at(flag.x + 40 * inward, flag.z, 0)
    player.press("h")
    for away_m, words in ((30, "Getting warmer · Hot"), (70, "Getting colder · Warm"), (9, "Boiling")):
        player.game.stand_at(flag.x + away_m * inward, flag.z, 0)
        player.press("h")
        assert player.reads(words)
    assert player.game.seeking.progress.hints == 1


def test_a_result_card_gives_a_time_to_beat_and_its_route_only_at_the_end(player, card_file):
    rival = replace(A_RESULT, found_at_s=(61, 130, 754), route=(((20, 20), (90, 90)),))
    card = replace(read_card(card_file), result=rival)
    card_file.write_bytes(card_bytes(ribbon_of(card), card))
    drop(player, card_file)
    assert player.reads("To beat: Zoë, 12:34")
    assert_that_warmer_follows_the_player_and_costs_one_hint(player)
    player.press("m")
    assert player.reads(clue_words(small_world(), card.hunt.flags, 0))
    assert not player.reads("Zoë")
    player.press("j")
    player.click("Finish now")
    player.press("right", "enter")
    player.until(lambda: player.scene == "HuntFinish")
    assert {"Your route", "Zoë"} <= set(player.words())
    player.click("Start again")
    player.press("right", "enter")
    player.until(lambda: player.scene == "HuntScene")
    assert (player.game.seeking.number, player.app.session.rival) == (0, rival)


def test_the_title_screen_offers_a_teachers_hunt_and_has_one_set(player, card_file, monkeypatch):
    (shared := card_file.with_name("settings.ini")).write_text(f'hunt = "{card_file.name}"', encoding="utf-8")
    monkeypatch.setattr("game.storage.settings.shared_settings_path", lambda: shared)
    monkeypatch.setattr("game.scenes.hunts.menu.game_folder", lambda: shared.parent)
    player.app.settings.hunt = SettingsFile(player.app.folder).values.hunt
    player.app.go_to_title()
    player.until(lambda: player.reads("Year 5"))
    player.click("Year 5")
    player.press("enter")
    player.until(lambda: player.scene == "HuntScene")
    card_file.unlink()
    player.app.go_to_title()
    player.until(lambda: player.reads("The hunt in settings.ini did not open"))
    player.click("Treasure hunts")
    player.click("Hard")
    player.until(lambda: player.scene == "HuntScene")
    assert player.app.session.hunt == set_hunt(small_world(), HuntLevel.HARD)
    assert player.app.session.way_back().hunt == Card(player.app.session.hunt)


def test_a_postcard_carries_a_name_and_a_line(player):
    player.enter()
    player.press("escape")
    player.click("Send to a friend")
    player.click("Save a postcard")
    for words in ("Wish you were here", "Ana/B"):
        player.type(words)
        player.press("enter")
    player.until(lambda: player.scene == "SavedFile")
    (path,) = stored_postcards(player.app.folder)
    assert path.name.endswith("-Ana_B.png")
    assert read_postcard(path)[0] == SMALL
    foot = pygame.surfarray.array3d(pygame.image.load(path))[:, 800:]
    in_ink = (foot == (36, 62, 140)).all(axis=2)
    assert in_ink[:400].any() and in_ink[-200:].any()


@pytest.mark.parametrize("is_newer", [True, False])
def test_a_newer_hunts_file_is_left_alone_and_a_damaged_one_set_aside(tmp_path, is_newer):
    data = (SAMPLES / "hunt-1.json").read_bytes()
    saved = hunt_saves.decode_hunt(data)
    assert (saved.progress.passed_at_s, saved.card.result) == ([61, None], A_RESULT)
    folder = Folder(tmp_path)
    spoilt = json.dumps(json.loads(data) | {"version": 2}).encode() if is_newer else data[:-9]
    folder.write(saved.name, spoilt)
    assert hunt_saves.latest_hunts(folder, 4) == []
    hunt_saves.store_hunt(folder, saved)
    assert spoilt in [path.read_bytes() for path in (tmp_path / "hunts").iterdir()]
    assert len(hunt_saves.latest_hunts(folder, 4)) == (not is_newer)
    assert ("newer Farshore" if is_newer else "set aside") in folder.messages[0]
