"""The real program in a real window, worked by X key events."""

import json
import math
import shutil
import subprocess
import sys
import time

import pytest

from tests.player import SMALL_CODE
from tests.real_game import R_KEY, W_KEY, WindowOnScreen
from tests.support import ROOT, environment, need_programs, oldest_packages, wait_for


def mesa(version, glsl):
    return {"MESA_GL_VERSION_OVERRIDE": version, "MESA_GLSL_VERSION_OVERRIDE": glsl}


def real_game(screen, home, *words, window=("--window", "800x600"), **changes):
    process = subprocess.Popen(
        [sys.executable, ROOT / "main.py", "--json", *window, "--quality", "low", *words],
        env=environment(DISPLAY=screen, **changes),
        cwd=home.parent,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
    )
    return WindowOnScreen(process, screen, home)


@pytest.mark.parametrize(
    ("changes", "layout", "renderer"),
    [
        pytest.param({}, "us", "gl", id="GL 3.3 core"),
        pytest.param(mesa("3.1", "140"), "us", "gl", id="GL 3.1"),
        pytest.param(mesa("2.1", "120"), "us", "gl", id="GL 2.1"),
        pytest.param(mesa("1.4", "110"), "us", "software", id="GL too old"),
        pytest.param(
            {"LD_LIBRARY_PATH": "broken", "SDL_AUDIODRIVER": "none"},
            "us",
            "software",
            id="no GL, no sound",
        ),
        pytest.param({}, "fr", "gl", id="AZERTY"),
        pytest.param(oldest_packages, "us", "gl", id="oldest packages"),
    ],
)
def test_title_type_walk_regenerate_pause_quit(screen, data_folder, changes, layout, renderer):
    subprocess.run(["setxkbmap", "-display", screen, layout], check=True)
    (broken := data_folder.parent / "broken").mkdir()
    for library in ("libGL.so.1", "libEGL.so.1", "libOpenGL.so.0", "libGLESv2.so.2"):
        (broken / library).touch()
    with real_game(screen, data_folder, **changes() if callable(changes) else changes) as game:
        game.x("type", "--delay", "15", SMALL_CODE)
        game.x("key", "Return")
        (start,) = wait_for(game.saves, "the typed world")
        assert start.spec.size == 65

        game.x("keydown", W_KEY, "sleep", "1.5", "keyup", W_KEY, "key", "Escape")
        walked = wait_for(
            lambda: next((s for s in game.saves() if s.played_at > start.played_at), None),
            "the pause menu's save",
        )
        assert math.dist((start.place.x, start.place.z), (walked.place.x, walked.place.z)) > 1

        game.x("key", "Escape", R_KEY)
        wait_for(lambda: len(game.saves()) == 2, "a new world")
        report = json.loads(game.quit_from_the_pause_menu())
    assert (
        report["renderer"] == renderer
        and report["code"].startswith(game.saves()[-1].spec.seed)
        and report["code"] != SMALL_CODE
    )


def test_codes_go_through_the_real_clipboard(screen, data_folder):
    need_programs("xclip")
    xclip = ["xclip", "-display", screen, "-selection", "clipboard"]
    with real_game(screen, data_folder, "--seed", "friend", "--style", "classic", "--size", "5") as game:
        wait_for(game.saves, "the world")
        game.x("key", "ctrl+c")
        assert wait_for(
            lambda: subprocess.run([*xclip, "-o"], capture_output=True, text=True).stdout, "the copy"
        ).startswith("friend+classic")
        subprocess.run(xclip, input=f"World: {SMALL_CODE} · check word: any".encode(), check=True)
        time.sleep(0.3)
        game.x("key", "ctrl+v")
        wait_for(lambda: len(game.saves()) == 2, "the pasted world")
        assert json.loads(game.quit_from_the_pause_menu())["code"] == SMALL_CODE


@pytest.mark.parametrize(
    ("layout", "keys", "seed"),
    [
        ("ru", ["37+38", "37+55"], "42"),  # Ctrl+A and Ctrl+V
        ("ru", ["105+55", "37+56", "55"], "42м"),  # with the other Ctrl; Ctrl+B; and V alone
        ("gr", ["37+38", "37+55"], "42"),
        ("pl", ["37+55", "108+38", "108+52"], "42ąż"),  # AltGr+A and AltGr+Z
    ],
)
def test_a_shortcut_types_no_letter_but_altgr_does(screen, data_folder, layout, keys, seed):
    need_programs("xclip")
    subprocess.run(["setxkbmap", "-display", screen, layout], check=True)
    subprocess.run(["xclip", "-display", screen, "-selection", "clipboard"], input=b"42", check=True)
    with real_game(screen, data_folder, "--renderer", "software") as game:
        game.x("sleep", "1", "key", "--delay", "100", *keys, "Return")
        (save,) = wait_for(game.saves, "the typed world")
        assert save.spec.seed == seed


def test_the_window_fits_the_screen_and_keeps_the_size_that_it_was_dragged_to(screen, data_folder):
    for expected_size in ((1008, 720), (700, 500)):
        words = ("--seed", SMALL_CODE, "--renderer", "software")
        with real_game(screen, data_folder, *words, window=()) as game:
            wait_for(lambda: game.geometry()[1] > 30, "room for the title bar")
            left, top, width, height = game.geometry()
            assert (width, height) == expected_size and 0 <= left <= 1024 - width and top <= 768 - height
            game.x("windowsize", "--sync", game.window, "700", "500")
            wait_for(game.saves, "the world")
            game.process.terminate()
            game.process.wait(60)
        shutil.rmtree(data_folder / "worlds")


def test_keys_are_shown_under_the_keyboard_s_own_labels(screen):
    subprocess.run(["setxkbmap", "-display", screen, "fr"], check=True)
    script = """
import pygame
from game.shell.controls import Controls, Settings
pygame.display.set_mode((9, 9))
print(*map(Controls(Settings()).label, ("forward", "left", "turn_left", "map", "jump", "smoother")))
"""
    done = subprocess.run(
        [sys.executable, "-c", script],
        cwd=ROOT,
        env=environment(DISPLAY=screen),
        capture_output=True,
        text=True,
    )
    assert done.stdout.splitlines()[-1] == "Z Q A Comma Space Accent key", done.stderr
