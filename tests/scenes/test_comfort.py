"""Playing without holding keys, without smooth turns, and at one's own pace."""

import time
from unittest import mock

import pygame
import pytest

from game.codes.spec import Place
from game.storage.settings import SettingsFile

pytestmark = pytest.mark.slow


@pytest.fixture
def player(player):
    player.window.renderer.draw = lambda *_, **__: None
    player.enter(place=Place(60, 70, 100, 12))
    return player


def wait(player, seconds):
    for _ in range(round(seconds * 10)):
        player.frame(0.1)


def change(player, page, *rows):
    player.press("escape")
    for label in ("Settings", page, *rows):
        player.click(label)
    player.press("escape", "escape")


def test_one_key_keeps_you_walking_until_you_stop_or_use_something(player):
    for stop in ("c", "s", "w", "enter"):
        player.press("c")
        wait(player, 0.5)
        assert player.app.controls.command().forward == 1 and player.game.movement.pace_mps > 0.5
        player.press(stop)
        assert player.app.controls.command().forward == 0


def test_running_can_stay_on_through_a_pause(player):
    change(player, "Comfort", "Press instead of holding")
    player.press("left shift", "w", "escape", "escape")
    command = player.app.controls.command()
    assert command.run and not command.forward
    player.press("left shift")
    assert not player.app.controls.command().run


def test_every_held_key_can_stay_on(player):
    player.app.settings.toggles = "all"
    player.press("f")
    fields = {"w": "forward", "a": "right", "e": "lean", "left": "turn_deg", "up": "pitch_deg"}
    for key, field in {**fields, "t": "fast_forward", "space": "jump"}.items():
        player.press(key)
        assert getattr(player.app.controls.command(), field)
        player.press(key)
        assert not getattr(player.app.controls.command(), field)


def test_the_map_s_pointer_needs_no_held_key_either(player):
    player.app.settings.toggles = "all"
    player.press("m", "right")
    pointer = player.app.scenes[-1].page.pointer
    wait(player, 1)
    player.press("right")
    stopped_at = pointer.spot
    wait(player, 0.3)
    assert pointer.spot == stopped_at and stopped_at[0] > player.game.body.x + 3


def test_rising_ends_with_the_flight(player):
    player.app.settings.toggles = "all"
    player.press("f", "space", "f")
    player.frame()
    assert not player.app.controls.command().jump


def test_turning_in_steps_has_nothing_in_between(player):
    change(player, "Comfort", "Turn in steps", "Turn in steps", "Dot in the middle")
    headings = set()
    player.press("q")
    assert player.game.body.heading_deg == pytest.approx(70)
    player.send(pygame.CONTROLLERAXISMOTION, axis=pygame.CONTROLLER_AXIS_RIGHTX, value=32767)
    for _ in range(60):
        player.frame(1 / 60)
        headings.add(round(player.app.scenes[-1].view(0.5).camera.heading_deg, 3))
    assert headings == {100, 130, 160}
    middle = player.window.size[0] // 2, player.window.size[1] // 2
    assert player.loop._canvas._surface.get_at(middle).a == 255


def test_the_game_can_run_at_half_speed(player):
    player.app.settings.game_speed = 50
    before_s = player.game.time_s
    wait(player, 2)
    assert player.game.time_s - before_s == pytest.approx(1, abs=0.03)


def test_a_message_waits_for_the_player_and_can_be_read_again(player):
    player.app.say("A slow reader's news.")
    with mock.patch.object(time, "monotonic", return_value=time.monotonic() + 600):
        player.frame()
        assert player.reads("slow reader")
        player.press("w")
        assert not player.reads("slow reader")
    player.press("l")
    assert player.scene == "LastWords" and player.reads("slow reader")
    player.press("l")
    player.button("dpad_left")
    assert player.scene == "LastWords"


def test_a_message_that_has_waited_can_still_be_answered(player):
    answered = []
    player.app.say("Press Enter.", seconds=1e-9, on_use=lambda: answered.append(True))
    player.frame()
    player.press("enter")
    assert answered


def test_a_pad_s_buttons_can_be_changed_with_the_pad(player):
    player.press("escape")
    for label in ("Settings", "Keys", "Keep walking"):
        player.click(label)
    player.button("leftstick")
    player.click("Map")
    player.button("a", "b", "b", "leftstick")
    assert player.app.controls.command().forward == 1
    pad = SettingsFile(player.app.folder, shared=False).values.pad
    assert (pad["run"], pad["map"], pad["jump"]) == (("right trigger",), ("a",), ("y",))


def test_a_seed_can_be_spelt_with_a_pad_alone_or_a_mouse_alone(player):
    asked = []
    player.app.open_world = lambda spec, *_: asked.append(spec.seed)
    player.press("n")
    player.button("a", "dpad_down", "dpad_right", "a", "a", "x", "b")
    field = player.app.scenes[-1].focus.boxes[0]
    player.click_at([player.scale * units for units in (field.right - 12, field.centery)])
    for label in ("w", "l", "Done", "Set sail"):
        player.click(label)
    assert asked == ["owl"]
