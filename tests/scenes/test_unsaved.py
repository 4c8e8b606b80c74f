"""What a player is told while the disk is full, and that nothing is lost."""

import pygame
import pytest

from game.codes.spec import WorldSpec
from game.scenes import app as app_module
from game.storage.folder import Folder
from game.storage.saves import Saves
from tests.player import Player

pytestmark = pytest.mark.slow


@pytest.fixture
def player(disks, monkeypatch):
    """On an island with beacons, which has been saved once."""
    monkeypatch.setattr(app_module, "RETRY_S", 0.05)
    with Player() as playing:
        playing.enter(WorldSpec("4", "classic", 129))
        playing.app.catch_up()
        yield playing


def lit_on_disk(disk):
    return Saves(Folder(disk.path)).load(WorldSpec("4", "classic", 129)).expedition.lit


def test_beacons_outlive_leaving_the_island_and_are_saved_when_there_is_room(player, disks):
    for beacon in (0, 1):  # the second full disk is told as the first was
        disks.fill()
        player.light(beacon)
        player.press("n")
        player.until(lambda: player.reads("Your progress here is not saved yet"))
        assert player.reads("No space left on device") and not player.reads("here is kept")
        player.press("escape")
        player.app.messages.clear()
        player.enter(WorldSpec("5", "classic", 65))
        player.until(lambda: player.reads("Progress is not being saved"))
        player.press("n")
        player.click("Back to 4")
        player.arrive()
        assert beacon in player.game.expedition.lit and beacon not in lit_on_disk(disks.home)

        disks.home.mend()
        player.until(lambda: player.reads("Everything is saved now"))
        assert beacon in lit_on_disk(disks.home) and not player.reads("not being saved")
        player.press("n")
        assert player.reads("Your progress here is kept")
        player.press("escape")


def test_quitting_asks_first_and_goes_ahead_once_all_is_saved(player, disks):
    player.light(0)
    player.press("escape")
    player.app.catch_up()
    disks.fill()
    player.choose("Save and leave", "Quit")
    assert player.app.running and player.reads("will be lost") and player.reads("No space left on device")
    player.click("Try again")
    assert player.app.running and player.reads("still cannot")
    player.press("escape")
    player.click("Another island")
    assert player.reads("Continue")
    player.press("escape")
    player.click("Quit")
    disks.home.mend()
    player.until(lambda: not player.app.running)
    assert player.app.folder.held_bytes == 0


@pytest.mark.parametrize(
    "insist", [lambda player: player.click("Quit anyway"), lambda player: player.send(pygame.QUIT)]
)
def test_closing_the_window_asks_too_and_can_be_insisted_on(player, disks, insist):
    disks.fill()
    player.send(pygame.QUIT)
    player.frame()
    assert player.app.running and player.scene == "NotSaved"
    insist(player)
    player.frame()
    assert not player.app.running


def test_a_full_quota_loses_nothing_by_the_next_lesson(disks):
    with Player() as player:
        player.enter(WorldSpec("4", "classic", 129))
        player.app.catch_up()
        disks.home.fill()
        player.light(0)
        player.press("escape")
        player.choose("Save and leave", "Quit")
        assert player.reads("only on this PC")
        player.click("Quit anyway")
    assert lit_on_disk(disks.home) == []
    disks.home.mend()
    with Player(seed="") as player:
        assert lit_on_disk(disks.home) == [0]
        player.click("Continue")
        player.arrive()
        assert player.game.expedition.lit == [0]


def test_a_read_only_folder_still_offers_continue(disks):
    with Player() as player:
        player.enter(WorldSpec("4", "classic", 129))
        player.light(0)
    disks.home.make_read_only()
    with Player(seed="") as player:
        assert player.reads("cannot be written")
        player.click("Continue")
        player.arrive()
        assert player.game.expedition.lit == [0]
        player.light(1)
        player.send(pygame.QUIT)
        player.frame()
        assert not player.app.running  # it said at the start where progress is kept
    disks.home.mend()
    with Player():
        assert set(lit_on_disk(disks.home)) == {0, 1}
