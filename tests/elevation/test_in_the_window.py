import gzip
import threading

import numpy as np
import pygame
import pytest

from game.codes.codes import format_code
from game.codes.spec import Place
from game.scenes import opening
from game.storage.plots import read_land
from tests.elevation.lands import polder
from tests.elevation.pinned import world_from
from tests.elevation.writers import asc, hills, png, tarred, written
from tests.player import Player
from tests.support import SAMPLES

pytestmark = pytest.mark.slow


def drop(player, path, scene):
    player.send(pygame.DROPFILE, file=str(path))
    player.frame()
    player.until(lambda: player.scene == scene)
    player.frame()


def test_from_a_dropped_file_to_a_friend_and_back_after_the_file_has_gone(tmp_path, data_folder, monkeypatch):
    path = written(tmp_path, "Glen Ëssen.asc", asc(hills() / 40 + 1600, cell=4))
    with Player() as player:
        drop(player, path, "RealPlaceScene")
        assert player.reads("56 by 40 points") and player.reads("Heights from 1602 to 1622 m")
        player.send(pygame.MOUSEMOTION, pos=(200, 290), rel=(1, 1))  # still over the map, after the drop
        assert player.reads("This is all of the file")
        player.press("enter")
        player.arrive()
        world = player.game.world
        player.light(next(n for n, mark in enumerate(world.landmarks) if mark.kind == "summit"))
        assert any(words.startswith("162") and words.endswith(" m") for words in player.words())
        player.press("escape")
        player.choose("Send to a friend", "Export")
        player.click("For a friend")
        player.until(lambda: list(data_folder.glob("exports/*.farshore")))
    path.unlink()

    with Player(seed="") as player:
        player.click("Continue")
        player.arrive()
        assert player.game.world.fingerprint == world.fingerprint and player.game.expedition.lit
        player.press("r")
        assert player.app.build.spec.style == "island"

    (shared,) = data_folder.glob("exports/*.farshore")
    monkeypatch.setenv("FARSHORE_HOME", str(tmp_path / "friend"))
    with Player(seed=world.code) as friend:
        friend.click("Play")
        assert friend.scene == "Title" and friend.reads(f"needs the file {shared.name}")
        drop(friend, shared, "WorldScene")
        assert friend.game.world.fingerprint == world.fingerprint
    assert [format_code(read_land(kept)) for kept in tmp_path.glob("friend/lands/*")] == [world.code]


def test_every_choice_can_be_made_by_keyboard_and_the_square_dragged(player, tmp_path):
    drop(player, written(tmp_path, "a.png", png((hills(90, 90) * 70).astype("u2"))), "RealPlaceScene")
    scene = player.app.scenes[-1]
    player.press("tab", "tab")
    for typed in ("454", "4810", "60", "20,5", "9000"):
        player.press("tab")
        for character in typed:
            player.type(character)
    assert player.reads("The sea would cover everything")
    player.press("backspace", "tab", "right", "tab", "right")
    choices = scene.choices
    assert (choices.range_m, choices.sea_level_m) == ((454, 4810), 900)
    assert (choices.stretch, choices.climate) == (1.2, "boreal")
    assert choices.cell_m * 89 == pytest.approx(60_000)
    assert choices.square.side_rows * choices.cell_m == pytest.approx(20_500)

    player.press("tab", "tab", "tab", "tab", "tab", "enter", "up", "right", "escape")
    assert player.scene == "RealPlaceScene"
    assert (
        scene.choices.square.row < choices.square.row and scene.choices.square.column > choices.square.column
    )
    player.click_at((40, 460))
    assert scene.choices.square.row > 70 and scene.choices.square.column < 20
    player.press("escape")
    assert player.scene == "Title"


def test_what_was_assumed_is_named_and_can_be_changed_by_keyboard(player, tmp_path):
    feet = np.pad(hills(65, 65) / 10 + 1000, 3)
    drop(player, written(tmp_path, "a.r32", feet[::-1].tobytes()), "RealPlaceScene")
    assert all(map(player.reads, ("this is assumed", "First row", "north", "metres", "Rim of zeros")))
    assert player.reads("Heights from 1010 to 1090 m")
    backward = {"mod": pygame.KMOD_LSHIFT}
    player.press("tab", **backward)
    player.press("right")
    assert player.reads("Heights from 0 to 1090 m")
    player.press("right")
    player.press("tab", **backward)
    player.press("right")
    assert player.reads("feet") and player.reads("Heights from 308 to 332 m")
    player.press("tab", **backward)
    player.press("enter")
    assert player.reads("south")
    player.click("Walk here")
    player.arrive()
    plot = player.game.world.spec.stored
    assert np.abs(plot.heights_m()[3:-3, 3:-3] - feet[3:-3, 3:-3] * 0.3048).max() < 0.01


def test_a_dropped_download_of_a_polder_can_be_walked_below_the_sea(player, tmp_path):
    download = gzip.compress(tarred({"output.asc": asc(polder(), 3)}))
    drop(player, written(tmp_path, "rasters.tar.gz", download), "RealPlaceScene")
    player.click("Walk here")
    player.arrive()
    west, north, east, south = player.game.world.scale.square
    player.game.go_to(Place(west + (east - west) * 0.7, (north + south) / 2, 0, 12))
    player.frame()
    assert player.reads("-4 m")


def test_reading_shows_progress_and_escape_stops_it(player, monkeypatch):
    stopped = threading.Event()

    def endless(path, report, to_draw):
        try:
            while not stopped.wait(0.005):
                report(0.5)
        finally:
            stopped.set()

    monkeypatch.setattr(opening, "open_file", endless)
    drop(player, "huge.tif", "Opening")
    player.until(lambda: player.reads("Reading the file"))
    player.press("escape")
    assert player.scene == "Title" and stopped.wait(30) and not player.app.messages


def test_a_bad_file_gets_a_message_and_play_goes_on(player, tmp_path):
    player.enter()
    drop(player, written(tmp_path, "a.asc", asc(hills())[:900]), "WorldScene")
    player.until(lambda: player.reads("a.asc is cut short"))


def test_a_pasted_path_opens_and_the_workshop_shows_how_a_real_place_was_made(player):
    player.enter()
    player.paste(str(SAMPLES / "land-1.farshore"))
    player.until(lambda: player.scene == "WorldScene" and player.game.world.spec.style == "real")
    player.press("escape")
    player.choose("Notebook", "Places", "This island", "See how it was made")
    player.until(lambda: player.reads("measured heights") and not player.reads("Growing"))


def test_the_map_gives_real_distances_and_contours(player):
    player.enter(world_from("coast.tif").spec)
    player.press("m")
    assert player.reads("A model at a scale of 1:5") and player.reads("Contour, every 50 m")
    assert player.reads("Grid, every 500 m") and not player.reads("Not explored yet")
