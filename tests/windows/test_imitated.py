"""What Windows does differently, imitated so that it is tested on every system."""

import ctypes
import subprocess
import sys
from contextlib import closing
from pathlib import Path
from types import SimpleNamespace

import pygame
import pytest

from game.cli.doctor import _advice_without_opengl
from game.errors import GraphicsError, StorageError
from game.installing import environment
from game.installing.requirements import Requirement, read_requirements
from game.render.gl.driver_crashes import guarded
from game.shell import crash_guard, graphics_chips
from game.shell.desktop import fit_window, grown_for
from game.shell.threads import take_short_turns
from game.sound.mixer import open_mixer
from game.storage import whole_files
from game.storage.data_folder import open_data_folder
from game.storage.places import machine_folder
from tests.player import Player
from tests.shell.deaths import die
from tests.support import ROOT


@pytest.fixture
def on_windows(monkeypatch):
    monkeypatch.setattr(sys, "platform", "win32")


@pytest.mark.parametrize(("devices", "opened"), [(0, False), (1, True)])
def test_the_mixer_is_opened_only_if_there_are_speakers(on_windows, monkeypatch, devices, opened):
    calls = []
    windll = SimpleNamespace(winmm=SimpleNamespace(waveOutGetNumDevs=lambda: devices))
    monkeypatch.setattr(ctypes, "windll", windll, raising=False)
    monkeypatch.setattr(pygame.mixer, "init", lambda *_, **__: calls.append("init"))
    monkeypatch.delenv("SDL_AUDIODRIVER")
    assert (open_mixer() == "", calls == ["init"]) == (opened, opened)


@pytest.mark.parametrize(
    ("windows", "cards", "named"),
    [
        (10, [r"PCI\VEN_8086&DEV_0126&SUBSYS_21DA17AA&REV_09"] * 2, "Intel HD Graphics 3000"),
        (10, ["RdpIdd_IndirectDisplay", r"PCI\VEN_8086&DEV_010a"], "Intel HD Graphics 2000"),
        (10, [r"PCI\VEN_8086&DEV_0166"], None),  # HD 4000
        (10, [r"PCI\VEN_8086&DEV_0126", r"PCI\VEN_10DE&DEV_0126"], None),
        (10, [], None),
        (6, [r"PCI\VEN_8086&DEV_0126"], None),
    ],
)
def test_doctor_names_a_chip_whose_driver_has_no_update(monkeypatch, windows, cards, named):
    def describe(_, number, device, flags):
        if number < len(cards):
            device.contents.hardware_id = cards[number]
        return number < len(cards)

    system = SimpleNamespace(platform="win32", getwindowsversion=lambda: SimpleNamespace(major=windows))
    windll = SimpleNamespace(user32=SimpleNamespace(EnumDisplayDevicesW=describe))
    monkeypatch.setattr(graphics_chips, "sys", system)
    monkeypatch.setattr(ctypes, "windll", windll, raising=False)
    advice = _advice_without_opengl("Drawing without OpenGL.")
    assert ("update the graphics driver" in advice) == (named is None)
    assert named is None or f"This PC has {named}, " in advice


def test_an_access_violation_is_a_graphics_error(on_windows):
    def link(program):
        raise OSError("exception: access violation reading 0x0000000000000008")

    assert guarded(max)(1, 2) == 2
    with pytest.raises(GraphicsError, match="access violation"):
        guarded(link)(1)


@pytest.mark.parametrize(
    "usable",
    [(0, 0, 1024, 728), (0, 0, 1366, 720), (62, 0, 1304, 768), (0, 40, 800, 560), (-1280, 0, 1280, 984)],
)
def test_the_window_and_its_frame_fit_beside_any_taskbar(usable):
    desktop = pygame.Rect(usable)
    window = fit_window((1280, 720), desktop)
    framed = pygame.Rect(window.left - 8, window.top - 31, window.width + 16, window.height + 39)
    assert desktop.contains(framed)
    assert window.width >= min(1280, desktop.width - 16) and window.height >= min(720, desktop.height - 60)


def test_the_usual_window_grows_only_on_a_very_fine_screen():
    assert grown_for((1280, 720), pygame.Rect(0, 0, 1920, 1040)) == (1280, 720)
    assert grown_for((1280, 720), pygame.Rect(0, 0, 3840, 2160)) == (1920, 1080)


@pytest.mark.parametrize(("tag", "kept"), [("cp39-win_amd64.pyd", False), (None, True)])
def test_an_environment_of_another_python_is_emptied_and_made_again(tmp_path, monkeypatch, tag, kept):
    binary = (
        tmp_path
        / "Lib"
        / "site-packages"
        / "pygame"
        / ("base." + (tag or environment.EXTENSION_SUFFIXES[0][1:]))
    )
    binary.parent.mkdir(parents=True)
    binary.touch()
    (old_stamp := tmp_path / "farshore-ready-of-that-python").touch()
    seen_by_pip = []
    monkeypatch.setattr(environment, "run_step", lambda command, advice: seen_by_pip.append(binary.exists()))
    environment.Environment(tmp_path, ROOT / "requirements.txt").set_up()
    assert seen_by_pip == [kept, kept] and old_stamp.exists() == kept


def test_a_redirected_app_data_is_shown_as_it_really_is(on_windows, tmp_path, monkeypatch):
    private = tmp_path / "Packages" / "Python" / "LocalCache"

    def as_the_store_resolves(path):
        return private / path.relative_to(tmp_path) if path.exists() else path

    monkeypatch.setattr(Path, "resolve", as_the_store_resolves)
    monkeypatch.delenv("FARSHORE_HOME")
    monkeypatch.setenv("APPDATA", str(tmp_path / "Roaming"))
    monkeypatch.setenv("LOCALAPPDATA", str(tmp_path / "Local"))
    assert open_data_folder().path == private / "Roaming" / "Farshore"
    assert machine_folder() == private / "Local" / "Farshore"


def test_the_spare_environment_stays_on_the_pc(tmp_path, monkeypatch):
    monkeypatch.setenv("LOCALAPPDATA", str(tmp_path / "Local"))
    monkeypatch.setattr(environment, "program_folder", lambda: tmp_path / "cannot be written")
    chosen = environment.choose_environment(ROOT / "requirements.txt")
    assert chosen.folder == tmp_path / "Local" / "Farshore" / "venv"


def test_one_pc_s_crash_is_not_held_against_another(tmp_path, monkeypatch):
    def guard_on(pc):
        monkeypatch.setattr(crash_guard, "_this_pc", lambda: pc)
        return crash_guard.CrashGuard(tmp_path)

    crashing = guard_on("old")
    crashing.trying("low")
    die(crashing)
    with closing(guard_on("new")) as new, closing(guard_on("old")) as old:
        assert (new.qualities, old.qualities) == (crash_guard.QUALITIES, ())


@pytest.fixture
def scanner(monkeypatch):
    """Refuses a number of renames of new files, as Windows does while a virus scanner has them open."""
    real_replace = Path.replace
    refusals = []

    def replace(path, target):
        if path.suffix == ".tmp" and refusals:
            error = PermissionError(13, "The file is being used by another process")
            error.winerror = refusals.pop()
            raise error
        return real_replace(path, target)

    monkeypatch.setattr(Path, "replace", replace)
    monkeypatch.setattr(whole_files.time, "sleep", lambda seconds: None)
    return refusals


def test_a_brief_refusal_is_waited_out_and_a_long_one_loses_nothing(scanner, tmp_path):
    path, backup = tmp_path / "a.json", tmp_path / "a.bak"
    for data in (b"first", b"second"):
        scanner += [5, 32, 32]
        whole_files.write_whole(path, data, backup)
    assert (path.read_bytes(), backup.read_bytes()) == (b"second", b"first")
    scanner += [32] * 100
    with pytest.raises(StorageError, match="another process"):
        whole_files.write_whole(path, b"third", backup)
    assert path.read_bytes() == b"second" and not list(tmp_path.glob("*.tmp"))


@pytest.mark.skipif(sys.platform != "win32", reason="only Windows refuses to rename over an open file")
def test_a_file_that_is_really_held_open_is_waited_for(tmp_path, monkeypatch):
    (path := tmp_path / "a.json").write_bytes(b"old")
    with path.open("rb") as held:
        monkeypatch.setattr(whole_files.time, "sleep", lambda seconds: held.close())
        whole_files.write_whole(path, b"new")
        assert held.closed
    assert path.read_bytes() == b"new"


def test_an_input_method_s_unfinished_word_is_shown_but_is_not_yet_the_seed(player):
    def compose(words):
        player.send(pygame.TEXTEDITING, text=words, start=len(words), length=0)

    player.type("class ")
    compose("やま")
    assert player.reads("class やま")
    compose("")  # it was given up
    assert not player.reads("やま")
    compose("やま")
    player.type("山")
    assert player.reads("class 山") and not player.reads("やま")


PLUG_PADS_IN_AND_OUT = """
import ctypes, os, sys, pygame
from game.shell.gamepad import Gamepads

sdl = ctypes.CDLL("SDL2.dll" if sys.platform == "win32" else pygame.display.__file__)
os.environ["SDL_VIDEODRIVER"] = "dummy"
pygame.display.init()
pads = Gamepads({})
pads.start()

def hear_events():
    for event in pygame.event.get():
        pads.hear(event)

def plug_in():
    index = sdl.SDL_JoystickAttachVirtual(1, 6, 15, 0)  # a game pad with 6 axes and 15 buttons
    hear_events()
    return index, sdl.SDL_JoystickGetDeviceInstanceID(index)

first_index, _ = plug_in()
second_index, second_id = plug_in()
sdl.SDL_JoystickDetachVirtual(first_index)
hear_events()
third_index, third_id = plug_in()
assert third_index == second_index
print([bool(sdl.SDL_GameControllerFromInstanceID(pad)) for pad in (second_id, third_id)])
"""


def test_plugging_in_a_pad_leaves_the_others_open():
    """SDL makes the pads, so the numbering is its own. It starts afresh, in a process of its own."""
    done = subprocess.run(
        [sys.executable, "-c", PLUG_PADS_IN_AND_OUT], cwd=ROOT, capture_output=True, text=True
    )
    assert done.stdout.strip() == "[True, True]", done.stderr


def test_a_thread_s_turn_is_a_whole_millisecond(on_windows):
    before = sys.getswitchinterval()
    take_short_turns()
    turn_s = sys.getswitchinterval()
    sys.setswitchinterval(before)
    assert round(turn_s * 1e6) // 1000 == 1


@pytest.mark.slow
@pytest.mark.parametrize("renderer", ["gl", "software"])
def test_the_window_can_be_resized_by_a_pygame_that_has_dropped_from_display_module(renderer, monkeypatch):
    monkeypatch.setattr(pygame, "Window", object)
    with Player(renderer) as player:
        player.window.resize((700, 500))
        player.enter()
        assert (player.window.size, player.window.renderer.name) == ((700, 500), renderer)


def test_every_requirement_has_an_upper_bound():
    for path in (ROOT / "requirements.txt", ROOT / "tests" / "requirements.txt"):
        names = {line.split(">")[0] for line in path.read_text().splitlines() if not line.startswith("-r")}
        assert names <= {wanted.name for wanted in read_requirements(path)}
    allows = Requirement("numpy", "1.26", "3").allows
    assert [allows(version) for version in ("1.25.9", "1.26.0", "2.10.1", "3.0.0")] == [
        False,
        True,
        True,
        False,
    ]
