"""The real bundle, unzipped to a read-only folder with spaces and accents, and run under Wine."""

import json
import math
import shutil
import subprocess
import sys
import zipfile

import pytest

from game.storage.ini import decode
from tests.player import SMALL_CODE
from tests.real_game import R_KEY, W_KEY, WindowOnScreen
from tests.support import ROOT, farshore, wait_for
from tests.windows.wine import fetch_embedded_python, fresh_wine, windows_path

pytestmark = [pytest.mark.slow, pytest.mark.skipif(sys.platform != "linux", reason="Wine is run on Linux")]
LONGEST_PATH_INSIDE = 140  # of Windows' 260 letters, which leaves the rest for the folder that it is put in
LEAVE_A_CRASH_MARK = """
from game.shell.crash_guard import CrashGuard
from game.storage.places import machine_folder
guard = CrashGuard(machine_folder())
guard._strike("trying", "low")
guard.close()
"""


def double_click(wine, bundle, *dropped_files):
    """As Explorer starts it: with no console, and nowhere to print."""
    return wine.start("start", "/wait", "/unix", bundle / "Farshore.exe", *dropped_files)


@pytest.fixture(scope="module")
def wine(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wine")
    with fresh_wine(folder) as wine:
        yield wine
    shutil.rmtree(folder)


@pytest.fixture(scope="module")
def bundle(wine, tmp_path_factory):
    work = tmp_path_factory.mktemp("bundle")
    done = farshore("bundle", "--python", fetch_embedded_python(work), "--out", work / "a.zip", seconds=600)
    assert done.returncode == 0, done.stderr
    share = work / "salle d'école"
    with zipfile.ZipFile(work / "a.zip") as archive:
        archive.extractall(share)
    (share / "Farshore" / "settings.ini").write_text("quality = low\nmouse_speed = 2\n")
    subprocess.run(["chmod", "-R", "a-w", share], check=True)
    yield share / "Farshore"
    subprocess.run(["chmod", "-R", "u+w", share], check=True)
    shutil.rmtree(work)


@pytest.fixture
def profile(wine):
    """The pupil's AppData, with nothing of Farshore's in it."""
    app_data = next(wine.drive_c.glob("users/*/AppData/Roaming")).parent
    for folder in app_data.glob("*/Farshore"):
        shutil.rmtree(folder)
    return app_data


@pytest.fixture
def python(wine, bundle, profile):
    """Runs a script with the bundle's Python, and gives the lines that it prints."""

    def running(script):
        done = wine.run(bundle / "program" / "python" / "python.exe", "-c", script)
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout.splitlines()

    return running


def test_it_holds_a_read_me_and_every_licence(bundle):
    licences = {path.name.split()[0].lower(): path.read_bytes() for path in (bundle / "licences").iterdir()}
    assert licences.keys() >= {"farshore.txt", "python", "numpy", "pillow", "pygame_ce", "pyopengl"}
    assert min(map(len, licences.values())) > 400 and b"LESSER GENERAL" in licences["pygame_ce"]
    assert b"Double-click Farshore" in (bundle / "Read me.txt").read_bytes()
    assert max(len(str(path.relative_to(bundle.parent))) for path in bundle.rglob("*")) <= LONGEST_PATH_INSIDE


def test_the_folder_is_read_only_and_its_python_looks_nowhere_else(python):
    script = """
import sys
from game.storage.whole_files import try_writing_in
from game.storage.places import game_folder
print(all(path.startswith(str(game_folder())) for path in sys.path))
try:
    try_writing_in(game_folder())
except PermissionError:
    print("refused")
"""
    assert python(script) == ["True", "refused"]


def test_worlds_and_their_features_are_the_pinned_ones(python):
    script = f"""
import runpy, sys, game
assert "program" in game.__file__
sys.path.append({windows_path(ROOT)!r})
sys.argv = ["fingerprints", "--quick"]
runpy.run_module("tests.tools.fingerprints", run_name="__main__")
"""
    assert "agree" in python(script)[-1]


def test_check_this_pc_finds_opengl_the_teacher_s_settings_and_no_speakers(wine, bundle, profile):
    report = wine.run("cmd", "/c", windows_path(bundle / "Check this PC.bat")).stdout
    for words in (
        "Picture:  OpenGL",
        "mouse_speed 2",
        "no speakers or headphones",
        r"AppData\Roaming\Farshore",
    ):
        assert words in report


def test_a_crash_inside_the_driver_steps_down_to_software(python):
    script = """
import ctypes, OpenGL.raw.GL.VERSION.GL_2_0 as driver
driver.glLinkProgram = lambda program: ctypes.string_at(8, 1)
from game.cli.main import main
main(["doctor", "--json"])
print(ctypes.windll.user32.IsProcessDPIAware())
"""
    report, knows_real_pixels = python(script)[-2:]
    assert json.loads(report)["renderer"] == "software" and "access violation" in report
    assert knows_real_pixels == "1"


def test_a_crash_in_native_code_leaves_a_log_for_the_next_start(wine, bundle, profile, python):
    start = """
import faulthandler, pygame
from game.shell.crash_guard import CrashGuard
from game.shell.window import start_display
from game.storage.places import machine_folder
start_display(needs_screen=False)
guard = CrashGuard(machine_folder())
"""
    second_copy = "guard.trying('high'); print(CrashGuard(machine_folder()).qualities, flush=True)"
    done = wine.run(bundle / "program" / "python" / "python.exe", "-c", start + second_copy)
    assert "high" in done.stdout, "a copy that is running was taken for a dead one"
    shutil.rmtree(profile / "Local" / "Farshore")
    crash = "guard.drawing('high'); faulthandler._sigsegv()"
    assert wine.run(bundle / "program" / "python" / "python.exe", "-c", start + crash).returncode != 0
    assert python(start + "print(*guard.qualities); guard.close()")[-1] == "low medium"
    (log,) = profile.glob("Local/Farshore/logs/*")
    assert "Segmentation fault" in log.read_text()


def test_windows_lists_its_graphics_chips(python):
    script = """
from game.shell import graphics_chips
graphics_chips._FIRST_WINDOWS_WITHOUT_THEM = 0  # Wine may say that it is Windows 7
print(graphics_chips._hardware_ids())
"""
    assert "VEN_" in python(script)[-1]


def test_quitting_leaves_the_pads_library_to_its_thread(python):
    script = """
import ctypes, pygame
from game.shell.gamepad import Gamepads
pygame.display.init()
Gamepads.start()
pygame.quit()
print(bool(ctypes.windll.kernel32.GetModuleHandleW("xinput1_4")))
"""
    assert python(script)[-1] == "True"


@pytest.mark.parametrize("renderer", ["gl", "software"])
def test_double_click_type_walk_save_and_quit(wine, bundle, profile, python, renderer):
    python(LEAVE_A_CRASH_MARK)  # which only a world that is drawn with OpenGL takes away
    home = profile / "Roaming" / "Farshore"
    home.mkdir()
    (home / "settings.ini").write_text(f"renderer = {renderer}\n")
    with WindowOnScreen(double_click(wine, bundle), wine.display, home, "farshore.exe") as game:
        left, top, width, height = game.geometry()
        assert left >= 0 and top > 0 and left + width <= 1024 and top + height <= 768
        game.x("windowsize", game.window, "800", "600")
        game.x("type", "--delay", "30", SMALL_CODE)
        game.x("key", "Return")
        (start,) = wait_for(game.saves, "the typed world")
        assert start.spec.size == 65

        game.x("key", "F2")
        (postcard,) = wait_for(lambda: list(home.glob("postcards/*.png")), "the postcard")

        game.x("keydown", W_KEY, "sleep", "2", "keyup", W_KEY, "key", "Escape")
        walked = wait_for(
            lambda: [save for save in game.saves() if save.played_at > start.played_at], "a save"
        )[0]
        assert math.dist((start.place.x, start.place.z), (walked.place.x, walked.place.z)) > 1

        game.x("key", "Escape", R_KEY)
        wait_for(lambda: len(game.saves()) == 2, "a new world")
        game.quit_from_the_pause_menu()
    assert json.loads(farshore("info", "--open", postcard, "--json").stdout)["code"] == SMALL_CODE
    assert "window = 800x600" in decode((home / "settings.ini").read_bytes())
    marks = [mark.relative_to(profile).parts[0] for mark in profile.glob("*/Farshore/gl-*")]
    assert marks == ([] if renderer == "gl" else ["Local"])
    assert not (home / "logs").exists()


def test_with_no_console_a_mistake_is_shown_in_a_box(wine, bundle, profile):
    process = double_click(wine, bundle, windows_path(bundle / "Read me.txt"))
    with WindowOnScreen(process, wine.display, profile, "farshore.exe") as box:
        assert box.geometry()[3] < 300
        box.x("key", "Return")
        assert process.wait(60) == 2


@pytest.mark.parametrize(("status", "waits"), [(0, False), (2, True), (-1073741819, True)])
def test_the_checkout_s_batch_file_waits_after_any_failure(wine, bundle, tmp_path, status, waits):
    shutil.copy(ROOT / "Farshore.bat", tmp_path)
    (tmp_path / "main.py").write_text(f"import os; os._exit({status})")
    on_the_path = {"WINEPATH": windows_path(bundle / "program" / "python")}
    done = wine.run("cmd", "/c", windows_path(tmp_path / "Farshore.bat"), env=on_the_path)
    assert ("Press any key" in done.stdout) == waits, done.stdout + done.stderr
