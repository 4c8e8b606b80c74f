"""Once the card is closed, pygame may quit: nothing is still at work in the mixer."""

import threading
import time

import numpy as np
import pygame
import pytest

from game.sound import sound_card
from game.sound.ears import all_round
from game.sound.sound_card import SoundCard
from tests.support import wait_for


@pytest.fixture
def card():
    yield SoundCard()
    pygame.mixer.quit()


@pytest.mark.slow
def test_closing_waits_for_a_driver_that_is_slow_to_open(card, monkeypatch):
    began, ended = threading.Event(), threading.Event()
    open_mixer = sound_card.open_mixer

    def open_slowly():
        began.set()
        time.sleep(2.5)
        problem = open_mixer()
        ended.set()
        return problem

    monkeypatch.setattr(sound_card, "open_mixer", open_slowly)
    card.keep_trying(may_stall=True)
    assert began.wait(30)
    card.close()
    assert ended.is_set() and not card.is_open


def test_closing_stops_every_channel(card):
    card.keep_trying(may_stall=True)
    wait_for(lambda: card.is_open, "the mixer")
    cue = card.make(lambda: np.zeros(1000))
    cue.result()
    card.play(3, cue, all_round(1), repeat=True)
    assert pygame.mixer.get_busy()
    card.close()
    assert not pygame.mixer.get_busy()
