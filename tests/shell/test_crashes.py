"""Crashes in native code: the end, the log, and the next start."""

import json
import signal
import subprocess
import sys
from contextlib import closing

import pytest

from game.errors import GraphicsError
from game.shell.crash_guard import QUALITIES, CrashGuard
from tests.player import SMALL_CODE
from tests.shell.deaths import die
from tests.support import ROOT, environment, farshore, missing

REPORT = "Fatal Python error: Segmentation fault\n"
PLAY_ON_A_FAST_CARD = """
import faulthandler, json, os, sys
from game.cli.main import main
from game.render.governor import Governor
from game.scenes.loop import Loop

fatal_quality, fatal_frame = sys.argv[1], int(sys.argv[2])
drawn, said, real_frame = [], set(), Loop.frame

def frame(loop, seconds):
    app, renderer = loop.app, loop.app.window.renderer
    real_frame(loop, 1 / 30)
    said.update(message.words for message in app.messages.shown)
    if app.scenes[-1].playing:
        drawn.append(f"{renderer.name} {renderer.stats.detail}")
        if drawn.count(f"gl {fatal_quality}") == fatal_frame:
            faulthandler._sigsegv()
        if len(drawn) % 12 == 0:
            for _ in range(600):
                renderer.adapt(1 / 200)
        if len(drawn) == 45:
            print(json.dumps([drawn[-1], " ".join(said)]))
            app.quit()
    return True

real_hear = Governor.hear
Governor.hear = lambda governor, frame_s: real_hear(governor, 1 / 200)
Loop.frame = frame
sys.exit(main(sys.argv[3:]))
"""
on_posix = pytest.mark.skipif(sys.platform == "win32", reason="Windows has no OpenGL without a desktop")


def run_python(script, *words, **variables):
    command = [sys.executable, "-c", script, *map(str, words)]
    return subprocess.run(
        command, cwd=ROOT, env=environment(**variables), capture_output=True, text=True, timeout=300
    )


def play(fatal_quality, fatal_frame, *flags):
    """Gives what was drawing at the end and all that was said, or None for a crash."""
    flags = ("--seed", SMALL_CODE, "--window", "320x240", *flags)
    done = run_python(PLAY_ON_A_FAST_CARD, fatal_quality, fatal_frame, *flags, SDL_VIDEODRIVER="offscreen")
    if done.returncode == -signal.SIGSEGV:
        return None
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout.splitlines()[-1])


def doctor(*words):
    return json.loads(farshore("doctor", "--json", *words).stdout)


@pytest.fixture
def opengl():
    if doctor()["renderer"] != "gl":
        missing("OpenGL")


@pytest.mark.slow
def test_a_driver_that_crashed_the_last_start_is_avoided_once_and_after_two_for_good(opengl):
    crash = (
        "import os, game.render.gl.context as c, game.cli.main as m; "
        "c._start = lambda *_: os._exit(139); m.main(['doctor'])"
    )
    for _ in range(2):
        assert run_python(crash).returncode == 139
        assert doctor()["renderer"] == "software"
    afterwards = [doctor(*words)["renderer"] for words in ((), ("--renderer", "gl"), ())]
    assert afterwards == ["software", "gl", "gl"]


@on_posix
@pytest.mark.slow
def test_a_driver_that_dies_when_auto_reaches_high_stays_on_medium_until_high_is_asked_for(opengl):
    assert play("high", 1) is None
    drawing, said = play("high", 1)
    assert drawing == "gl medium" and "crashed last time" in said and "less detail" in said
    drawing, said = play("high", 1)
    assert drawing == "gl medium" and "less detail" not in said
    assert "less detail" in " ".join(doctor()["warnings"])
    assert play("none", 1, "--quality", "high")[0] == "gl high"
    assert "less detail" not in " ".join(doctor()["warnings"])


@on_posix
@pytest.mark.slow
def test_a_crash_in_play_leaves_a_log_and_no_setting_makes_the_next_start_crash(opengl, data_folder):
    (data_folder / "settings.ini").write_text("renderer = gl\nquality = low\n")
    assert play("low", 30) is None
    drawing, said = play("low", 30)
    (log,) = data_folder.glob("logs/*")
    assert drawing.startswith("software") and str(log) in said
    assert all(words in log.read_text() for words in ("OpenGL", "Segmentation fault", "loop.py"))
    assert not list(data_folder.glob("run-*"))


@on_posix
@pytest.mark.slow
@pytest.mark.parametrize("name", ["SIGSEGV", "SIGBUS", "SIGFPE", "SIGABRT"])
def test_after_a_crash_nothing_is_tidied_up_since_that_can_hang(name):
    script = f"""
import signal, time, pygame
from game.shell.window import start_display
start_display(needs_screen=False)
pygame.register_quit(lambda: time.sleep(1000))
signal.raise_signal(signal.{name})
"""
    done = run_python(script)
    assert done.returncode == -getattr(signal, name) and "Fatal Python error" in done.stderr


@on_posix
@pytest.mark.slow
def test_a_sound_driver_that_crashes_is_left_alone_next_time_and_costs_no_detail(opengl):
    script = "import faulthandler, pygame; pygame.mixer.init = lambda *_, **__: faulthandler._sigsegv()"
    words = (script + PLAY_ON_A_FAST_CARD, "none", 1, "--seed", SMALL_CODE, "--window", "320x240")
    assert run_python(*words, SDL_VIDEODRIVER="offscreen").returncode == -signal.SIGSEGV
    done = run_python(*words, SDL_VIDEODRIVER="offscreen")
    assert done.returncode == 0 and "gl high" in done.stdout and "The sound is off" in done.stdout


def next_start(folder):
    with closing(CrashGuard(folder)) as guard:
        return guard.qualities


def test_another_copy_that_is_still_starting_is_not_a_crash(tmp_path):
    with closing(CrashGuard(tmp_path)) as other:
        other.trying("low")
        assert next_start(tmp_path) == QUALITIES


def test_a_power_cut_in_play_is_not_a_crash_nor_is_an_error_that_the_driver_caught(tmp_path):
    guard = CrashGuard(tmp_path)
    guard._log.write("Windows fatal exception: access violation\n")
    guard.drawing("high")
    die(guard)
    assert next_start(tmp_path) == QUALITIES and not list(tmp_path.iterdir())


def test_a_driver_that_hangs_on_trial_and_is_killed_counts_as_a_crash(tmp_path):
    guard = CrashGuard(tmp_path)
    guard.trying("medium")
    die(guard)
    assert [next_start(tmp_path), next_start(tmp_path)] == [("low",), QUALITIES]


def test_crashes_in_play_count_until_a_run_at_that_quality_ends_well(tmp_path):
    def run(report):
        guard = CrashGuard(tmp_path)
        guard.drawing("high")
        die(guard, report) if report else guard.close()
        return next_start(tmp_path), next_start(tmp_path)

    lower = ("low", "medium")
    assert [run(REPORT), run(""), run(REPORT)] == [(lower, QUALITIES), (QUALITIES,) * 2, (lower, QUALITIES)]
    assert run(REPORT) == (lower, lower)


def test_an_error_that_is_caught_on_the_way_up_is_remembered(tmp_path):
    with closing(CrashGuard(tmp_path)) as guard:
        guard.drawing("medium")
        guard.trying("high")
        guard.failed(GraphicsError("refused"))
        assert guard.qualities == ("low", "medium")
    assert next_start(tmp_path) == ("low", "medium")


@pytest.mark.parametrize("junk", [b"", b"\xff\x00" * 99, b"\n> trying", b"\n> drawing ultra\nreport"])
def test_a_log_that_makes_no_sense_holds_nothing_back(tmp_path, junk):
    die(CrashGuard(tmp_path))
    (log,) = tmp_path.iterdir()
    log.write_bytes(junk)
    assert next_start(tmp_path) == QUALITIES
