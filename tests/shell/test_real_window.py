"""The real program in a real window, worked by X key events."""

import json
import math
import subprocess
import sys
import time

import pytest

from game.storage.save_format import decode
from tests.player import SMALL_CODE
from tests.support import ROOT, environment, need_programs, oldest_packages, wait_for

W_KEY, R_KEY = "25", "27"  # X's numbers for these positions, whatever is printed on them


def mesa(version, glsl):
    return {"MESA_GL_VERSION_OVERRIDE": version, "MESA_GLSL_VERSION_OVERRIDE": glsl}


class RealGame:
    def __init__(self, screen, home, *words, **changes):
        self._env, self._home = environment(DISPLAY=screen, **changes), home
        command = [
            sys.executable,
            ROOT / "main.py",
            "--json",
            "--window",
            "800x600",
            "--quality",
            "low",
            *words,
        ]
        self.process = subprocess.Popen(
            command, env=self._env, cwd=home.parent, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True
        )
        # The title is set last, once the window that will stay is open.
        self.x("windowfocus", "--sync", wait_for(self._titled_window, "the window"))

    def _titled_window(self):
        windows = self.x("search", "--onlyvisible", "--class", "Farshore").split()
        return next(
            (window for window in windows if self.x("getwindowname", window).strip() == "Farshore"), None
        )

    def x(self, *words):
        assert self.process.poll() is None, self.process.communicate()
        return subprocess.run(
            ["xdotool", *words], env=self._env, capture_output=True, text=True, timeout=30
        ).stdout

    def saves(self):
        try:
            return sorted(
                (decode(path.read_bytes()) for path in self._home.glob("worlds/*.json")),
                key=lambda s: s.played_at,
            )
        except FileNotFoundError:  # caught between the two renames of a save
            return self.saves()

    def quit_from_the_pause_menu(self):
        self.x("key", "Escape", "Up", "Return")
        out, errors = self.process.communicate(timeout=60)
        assert self.process.returncode == 0 and "Traceback" not in errors, errors
        return json.loads(out)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.process.kill()
        self.process.communicate()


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
    with RealGame(screen, data_folder, **changes() if callable(changes) else changes) as game:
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
        report = game.quit_from_the_pause_menu()
    assert (
        report["renderer"] == renderer
        and report["code"].startswith(game.saves()[-1].spec.seed)
        and report["code"] != SMALL_CODE
    )


def test_codes_go_through_the_real_clipboard(screen, data_folder):
    need_programs("xclip")
    xclip = ["xclip", "-display", screen, "-selection", "clipboard"]
    with RealGame(screen, data_folder, "--seed", "friend", "--style", "classic", "--size", "5") as game:
        wait_for(game.saves, "the world")
        game.x("key", "ctrl+c")
        assert wait_for(
            lambda: subprocess.run([*xclip, "-o"], capture_output=True, text=True).stdout, "the copy"
        ).startswith("friend+classic")
        subprocess.run(xclip, input=f"World: {SMALL_CODE} · check word: any".encode(), check=True)
        time.sleep(0.3)
        game.x("key", "ctrl+v")
        wait_for(lambda: len(game.saves()) == 2, "the pasted world")
        assert game.quit_from_the_pause_menu()["code"] == SMALL_CODE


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
