"""Keyboards, pointers and desktops that are not the developer's."""

import random
import sys

import pygame
import pytest

from game.codes.spec import Place, WorldSpec
from game.shell.absolute_pointer import PointerWatch
from game.ui import clipboard
from tests.player import SMALL_CODE

pytestmark = pytest.mark.slow

has_num_lock = pytest.mark.skipif(sys.platform == "darwin", reason="a Mac's keypad always types digits")


def key(player, name, down=True, mod=0):
    """`name` is pygame's, such as KP_8."""
    scancode = getattr(pygame, f"KSCAN_{name}")
    code = getattr(pygame, f"K_{name}")
    player.send(pygame.KEYDOWN if down else pygame.KEYUP, key=code, scancode=scancode, mod=mod)
    player.frame()


def tap(player, *names, mod=0):
    for name in names:
        key(player, name, True, mod)
        key(player, name, False, mod)


def test_right_shift_runs_unless_it_has_a_job_of_its_own(player):
    player.enter()
    key(player, "RSHIFT")
    assert player.app.controls.command().run
    key(player, "RSHIFT", down=False)
    assert not player.app.controls.command().run
    player.app.settings.keys["fast_forward"] = "right shift"
    key(player, "RSHIFT")
    command = player.app.controls.command()
    assert command.fast_forward and not command.run


@has_num_lock
def test_with_num_lock_off_the_keypad_edits_and_moves_through_menus(player):
    asked = []
    player.app.open_world = lambda spec, *_: asked.append(spec.seed)
    player.type("bd")
    for names, letter in ((["KP_7"], "a"), (["KP_1", "KP_4"], "c"), (["KP_6"], "e")):
        tap(player, *names)
        player.type(letter)
    tap(player, "KP_7", "KP_2", mod=pygame.KMOD_NUM)
    player.type("72")
    tap(player, "KP_2")
    assert player.app.scenes[-1].focus.current == 1
    player.press("enter")
    assert asked == ["abcde72"]


@has_num_lock
def test_the_keypad_s_arrows_look_unless_they_are_bound(player):
    player.enter()
    key(player, "KP_6")
    assert player.app.controls.command().turn_deg > 0
    key(player, "KP_6", down=False, mod=pygame.KMOD_NUM)
    player.app.settings.keys["right"] = "keypad 6"
    key(player, "KP_6")
    command = player.app.controls.command()
    assert (command.right, command.turn_deg) == (1, 0)


def test_shift_insert_pastes_in_a_field_and_in_play(player):
    clipboard.put("pasted")
    tap(player, "INSERT", mod=pygame.KMOD_LSHIFT)
    assert player.reads("pasted")
    player.enter(WorldSpec("other", "classic", 5))
    clipboard.put(SMALL_CODE)
    tap(player, "INSERT", mod=pygame.KMOD_RSHIFT)
    player.arrive()
    assert player.game.world.code == SMALL_CODE


@pytest.mark.parametrize("let_go", [True, False])
def test_holding_n_types_nothing_into_the_prompt_that_it_opened(player, let_go):
    player.enter()
    player.key("n", True)
    for _ in range(4):
        player.type("n")
        player.key("n", True)
    if let_go:
        player.key("n", False)
    for _ in range(3):  # a key that is held from here on repeats as usual
        player.key("o", True)
        player.type("o")
    assert "ooo" in player.words()


@pytest.mark.parametrize("leaving", [pygame.WINDOWFOCUSLOST, pygame.WINDOWMINIMIZED])
def test_leaving_the_window_while_a_world_loads_pauses_before_the_clock_starts(player, leaving):
    player.app.open_world(WorldSpec("4", "classic", 65))
    player.send(leaving)
    player.until(lambda: player.scene != "Loading")
    player.frame()
    assert player.scene == "Pause" and player.game.expedition.ticks == 0 and not player.frame()


def test_coming_back_before_it_has_loaded_does_not_pause(player):
    player.app.open_world(WorldSpec("4", "classic", 65))
    player.send(pygame.WINDOWFOCUSLOST)
    player.send(pygame.WINDOWFOCUSGAINED)
    player.until(lambda: player.scene != "Loading")
    assert player.scene == "WorldScene"


@pytest.mark.parametrize("position", [(400, 300), (900, 620), (89, 66)])
def test_positions_sent_as_movements_change_to_dragging_and_leave_the_view(player, position):
    player.enter(place=Place(60, 70, 100, 12))
    x, y = position
    for step in range(10):
        rel = (1, 0) if player.app.settings.drag_to_look else (x + step, y)
        player.send(pygame.MOUSEMOTION, pos=(x + step, y), rel=rel)
        player.frame()
    body = player.game.body
    assert (body.heading_deg, body.pitch_deg) == pytest.approx((100, 0), abs=0.01) and player.reads("drag")
    player.send(pygame.MOUSEBUTTONDOWN, pos=position, button=pygame.BUTTON_LEFT)
    player.send(pygame.MOUSEMOTION, pos=position, rel=(50, 0))
    player.frame()
    assert body.heading_deg > 105
    player.app.save_settings()
    assert b"drag" not in (player.app.folder.read("settings.ini", 9999) or b"")


def test_a_pointer_that_moves_with_no_report_is_noticed():
    positions = iter((600 + step, 450) for step in range(99))
    watch = PointerWatch(lambda: next(positions))
    for step in range(12):
        watch.look(step / 10)
    assert watch.absolute


def test_a_real_mouse_is_never_taken_for_one_and_loses_no_movement():
    dice = random.Random(6)
    position = [0, 0]
    watch = PointerWatch(lambda: tuple(position))
    turned = now_s = 0
    for _ in range(300):
        now_s += dice.uniform(0.2, 2)
        report_s = dice.choice((0.001, 0.008, 0.03))
        reports = max(round(dice.uniform(0.1, 0.4) / report_s), 4)
        distance = dice.choice((5, 100, 3000))
        for number in range(reports):  # a hand speeds up and slows down
            share = (number + 0.5) / reports
            report = (
                max(round(distance * 30 * (share * (1 - share)) ** 2 / reports), 1),
                dice.randint(-1, 1),
            )
            position[0] += report[0]
            now_s += report_s
            watch.look(now_s)
            turned += sum(right for right, _ in watch.movements(report, now_s))
    assert not watch.absolute and turned == position[0]


@pytest.mark.parametrize(
    ("code", "position", "mod", "letter", "typed"),
    [
        (ord("м"), "V", pygame.KMOD_LCTRL, "м", "42"),
        (pygame.K_v, "V", pygame.KMOD_RCTRL, "м", "42"),
        (pygame.K_v, "V", pygame.KMOD_LCTRL | pygame.KMOD_RALT, "@", "@"),  # AltGr, on Windows
        (pygame.K_v, "V", pygame.KMOD_MODE, "„", "„"),
        (pygame.K_e, "E", pygame.KMOD_RCTRL, "œ", "œ"),  # Canadian
    ],
)
def test_the_text_that_comes_with_a_shortcut_is_dropped(player, code, position, mod, letter, typed):
    clipboard.put("42")
    press = {"key": code, "scancode": getattr(pygame, f"KSCAN_{position}"), "mod": mod}
    player.send(pygame.KEYDOWN, **press)
    player.type(letter)
    player.send(pygame.KEYUP, **press)
    player.type("7")
    assert f"{typed}7" in player.words()
