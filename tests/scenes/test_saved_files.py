import json
import sys
from pathlib import Path

import numpy as np
import pytest

from game.scenes import saved_file
from game.shell.file_manager import commands_to_show, show_in_folder
from game.worldgen.generate import generate

pytestmark = pytest.mark.slow


@pytest.fixture
def shown(player, monkeypatch):
    """The files that the file manager was asked to show."""
    paths = []
    monkeypatch.setattr(saved_file, "show_in_folder", lambda path: paths.append(path) or True)
    player.enter()
    return paths


def test_after_f2_play_goes_on_and_enter_shows_the_postcard(player, shown, data_folder):
    player.press("enter", "f2")
    player.until(lambda: player.reads("Postcard saved"))
    assert player.scene == "WorldScene" and not player.reads(data_folder.parent.name)
    player.press("enter", "enter")
    player.app.catch_up()
    assert shown == list((data_folder / "postcards").iterdir())


def test_an_export_gives_its_settings_and_offers_its_folder(player, shown):
    player.press("escape")
    player.choose("Send to a friend", "Export")
    player.click("For Unreal")
    player.until(lambda: player.scene == "SavedFile")
    assert player.reads("Z location")
    player.press("enter")
    player.app.catch_up()
    (path,) = shown
    assert player.scene == "ExportScene" and json.loads(path.with_suffix(".json").read_bytes())["size"] == 127


def test_if_the_folder_will_not_open_the_path_is_given(player, monkeypatch):
    monkeypatch.setattr(saved_file, "show_in_folder", lambda path: False)
    saved_file.announce_saved_file(player.app, Path("far", "away.png"), "Saved", "")
    player.press("enter")
    player.until(lambda: player.reads(str(Path("far", "away.png"))))


@pytest.mark.skipif(sys.platform != "linux", reason="the stand-in file managers are shell scripts")
def test_the_first_file_manager_that_works_is_used(tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    card = tmp_path / "a, b; $(c).png"
    assert not show_in_folder(card)
    for program, status in (("dbus-send", 1), ("xdg-open", 0)):
        (tmp_path / program).write_text(
            f'#!/bin/sh\nprintf "%s\\n" "$@" >> {tmp_path}/asked\nexit {status}\n'
        )
        (tmp_path / program).chmod(0o755)
    assert show_in_folder(card)
    assert (tmp_path / "asked").read_text().splitlines()[-3:] == [
        f"array:string:{card.as_uri()}",
        "string:",
        str(tmp_path),
    ]


def test_windows_and_macos_select_the_file(tmp_path):
    card = tmp_path / "é card.png"
    ((explorer, *words),) = commands_to_show(card, "win32")
    assert explorer.endswith("explorer.exe") and words == ["/select,", str(card)]
    assert commands_to_show(card, "darwin") == [["open", "-R", str(card)]]


def test_an_export_in_play_holds_the_frozen_land_and_not_the_earthworks(player, shown, data_folder):
    player.press("escape")
    player.choose("Send to a friend", "Export")
    player.click("numpy array, in metres")
    player.until(lambda: player.scene == "SavedFile")
    (path,) = (data_folder / "exports").glob("*.npy")
    world = player.game.world
    assert np.array_equal(np.load(path), generate(world.spec).heights)
    assert not np.array_equal(np.load(path), world.heights)
