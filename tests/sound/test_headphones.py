"""Headphones that come late or are pulled out. SDL's `disk` driver plays into a file instead."""

import os
import sys
import threading
import time
from types import SimpleNamespace

import pygame
import pytest

from game.sound import mixer, sound_card
from tests.player import Player

pytestmark = pytest.mark.slow


@pytest.fixture
def socket(tmp_path, monkeypatch):
    """Nothing is plugged in until its folder is made."""
    monkeypatch.setenv("SDL_AUDIODRIVER", "disk")
    monkeypatch.setenv("SDL_DISKAUDIOFILE", str(tmp_path / "socket" / "headphones"))
    monkeypatch.setattr(sound_card, "_LOOK_EVERY_S", 0.02)
    monkeypatch.setattr(sound_card, "_QUICK_S", 60)  # however busy this machine is
    return tmp_path / "socket" / "headphones"


@pytest.fixture
def tries(monkeypatch):
    """What came of each try at opening the mixer."""
    results = []
    monkeypatch.setattr(sound_card, "open_mixer", lambda: results.append(mixer.open_mixer()) or results[-1])
    return results


def hears(socket):
    return socket.is_file() and any(socket.read_bytes())


def play_for(player, seconds):
    end = time.monotonic() + seconds
    player.until(lambda: time.monotonic() > end)


def test_headphones_that_are_plugged_in_during_a_walk_are_heard(socket, tries, monkeypatch):
    with Player() as player:
        player.enter()
        player.until(lambda: tries)
        assert not player.app.speaker.is_audible
        socket.parent.mkdir()
        monkeypatch.setattr(sound_card, "count_devices", lambda: 99)
        player.until(lambda: hears(socket))
        assert player.scene == "WorldScene"


@pytest.mark.skipif(sys.platform == "win32", reason="needs a named pipe")
def test_headphones_that_were_pulled_out_play_the_same_loops_when_they_are_back(socket, tries):
    socket.parent.mkdir()
    os.mkfifo(socket)
    heard = threading.Event()

    def listen_and_pull_out():
        with socket.open("rb") as pipe:
            while not any(pipe.read(4096)):
                pass
            socket.unlink()
        heard.set()

    # A pipe cannot be opened for writing until it has a reader, and the opening keeps the GIL.
    early_reader = os.open(socket, os.O_RDONLY | os.O_NONBLOCK)
    with Player() as player:
        player.until(lambda: tries)
        threading.Thread(target=listen_and_pull_out, daemon=True).start()
        player.until(heard.is_set)
        os.close(early_reader)
        player.until(lambda: hears(socket))
    assert tries == ["", ""]


def test_a_slow_opening_waits_for_a_menu_and_for_a_change_of_devices(socket, tries, monkeypatch):
    monkeypatch.setattr(sound_card, "_QUICK_S", 0)
    with Player() as player:
        player.until(lambda: tries)
        play_for(player, 0.3)
        player.enter()
        socket.parent.mkdir()
        monkeypatch.setattr(sound_card, "count_devices", lambda: 99)
        play_for(player, 0.5)
        assert len(tries) == 1
        player.press("escape")
        player.until(lambda: player.app.speaker.is_audible)


def test_a_microphone_that_is_pulled_out_changes_nothing(player):
    player.until(lambda: player.app.speaker.is_audible)
    player.send(pygame.AUDIODEVICEREMOVED, which=2, iscapture=1)
    player.frame()
    assert player.app.speaker.is_audible


def test_on_windows_nothing_is_opened_until_it_lists_a_device(tries, monkeypatch):
    devices = []
    windll = SimpleNamespace(winmm=SimpleNamespace(waveOutGetNumDevs=lambda: len(devices)))
    monkeypatch.setattr(mixer, "ctypes", SimpleNamespace(windll=windll))
    monkeypatch.setattr(mixer, "sys", SimpleNamespace(platform="win32"))
    monkeypatch.setattr(mixer, "os", SimpleNamespace(environ={}))
    with Player() as player:
        play_for(player, 0.2)
        assert not tries
        devices.append("headphones")
        player.until(lambda: player.app.speaker.is_audible)
