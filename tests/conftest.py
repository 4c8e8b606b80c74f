import gc
import os

import pytest

from game.catalogue import Catalogue
from game.language import use_catalogue

os.environ["SDL_VIDEODRIVER"] = "offscreen"
os.environ["SDL_AUDIODRIVER"] = "dummy"
os.environ["PYGAME_HIDE_SUPPORT_PROMPT"] = "1"
os.environ["FARSHORE_GL_CHECKS"] = "1"
os.environ["LANGUAGE"] = "en"  # whatever this computer speaks


def pytest_addoption(parser):
    parser.addoption("--quick", action="store_true", help="leave out the slow tests")


def pytest_collection_modifyitems(config, items):
    if config.getoption("--quick"):
        slow = [item for item in items if item.get_closest_marker("slow") or "screen" in item.fixturenames]
        config.hook.pytest_deselected(items=slow)
        items[:] = [item for item in items if item not in slow]


@pytest.fixture(autouse=True, scope="module")
def quick_collections():
    """The game collects garbage before each world, and need not look through all that earlier tests keep."""
    gc.collect()
    gc.freeze()


@pytest.fixture(autouse=True)
def data_folder(tmp_path, monkeypatch):
    """No test touches the real data folder."""
    monkeypatch.setenv("FARSHORE_HOME", str(tmp_path / "home"))
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path / "second choice"))
    if "LOCALAPPDATA" in os.environ:
        monkeypatch.setenv("APPDATA", str(tmp_path / "second choice"))
        monkeypatch.setenv("LOCALAPPDATA", str(tmp_path / "local"))
    return tmp_path / "home"


@pytest.fixture(autouse=True)
def english_afterwards():
    yield
    use_catalogue(Catalogue())


@pytest.fixture
def disks(data_folder, monkeypatch):
    """The data folder's disk and the PC's own, which a test can fill, lock or take away."""
    from tests.storage.failing_disks import Disks

    return Disks(data_folder, monkeypatch)


@pytest.fixture
def screen():
    """A virtual X screen of this test's own. Gives its DISPLAY."""
    from tests.support import virtual_screen

    with virtual_screen() as display:
        yield display


@pytest.fixture
def player():
    """The real loop on the software renderer, at the title screen."""
    from tests.player import Player

    with Player() as playing:
        yield playing
