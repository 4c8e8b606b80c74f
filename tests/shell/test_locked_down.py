import json
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest

from game.storage.data_folder import open_data_folder
from game.storage.shelves import Candidate
from tests.player import SMALL_CODE, Player
from tests.support import ROOT, copy_of_the_game, environment

DOCTOR = ("doctor", "--json")


@pytest.mark.slow
def test_without_pyopengl_the_software_renderer_takes_over():
    script = "import sys, game.cli.main as m; sys.modules['OpenGL'] = None; m.main(['doctor', '--json'])"
    report = json.loads(subprocess.check_output([sys.executable, "-c", script], cwd=ROOT, env=environment()))
    assert (report["renderer"], report["gl_version"]) == ("software", None) and "without OpenGL" in " ".join(
        report["warnings"]
    )


@pytest.mark.slow
def test_a_wayland_desktop_s_variables_are_left_as_they_were():
    script = (
        "import os, game.cli.main as m; m.main(['doctor']); "
        "print(os.environ.get('SDL_VIDEODRIVER'), os.environ.get('PYOPENGL_PLATFORM'))"
    )
    env = environment(XDG_SESSION_TYPE="wayland", WAYLAND_DISPLAY="none")
    assert (
        subprocess.check_output([sys.executable, "-c", script], cwd=ROOT, env=env, text=True).splitlines()[-1]
        == "None None"
    )


@pytest.fixture
def locked():
    """A read-only copy of the game under an awkward path, and a way to run it as a user who is not root."""
    if sys.platform == "win32":
        pytest.skip("needs POSIX permissions")
    top = Path(tempfile.mkdtemp())
    game = copy_of_the_game(top / "salle d'école" / "Far shore")
    (top / "temp").mkdir()
    subprocess.run(["chmod", "-R", "a+rX,a-w", top], check=True)
    (top / "temp").chmod(0o777)
    pupil = []
    if os.geteuid() == 0:  # nobody, who may read this Python wherever it is but has no other right
        pupil = [
            "setpriv",
            "--reuid=65534",
            "--regid=65534",
            "--clear-groups",
            "--inh-caps=+dac_read_search",
            "--ambient-caps=+dac_read_search",
        ]

    def run(*words):
        env = environment(
            FARSHORE_HOME=None, XDG_DATA_HOME=None, HOME=top, TMPDIR=top / "temp", SDL_AUDIODRIVER="none"
        )
        return subprocess.run(
            [*pupil, sys.executable, game / "main.py", *map(str, words)],
            cwd="/",
            env=env,
            capture_output=True,
            text=True,
        )

    yield top, run
    subprocess.run(["chmod", "-R", "u+w", top], check=True)
    shutil.rmtree(top)


@pytest.mark.slow
def test_a_read_only_folder_and_no_writable_home(locked):
    top, run = locked
    report = json.loads(run(*DOCTOR).stdout)
    assert report["data_dir"].startswith(str(top / "temp")) and "cannot be written" in report["warnings"][0]
    assert (
        run("shot", "--seed", SMALL_CODE, "--out", top / "temp" / "a.png", "--quality", "low").returncode == 0
    )
    refused = run("export", "--seed", SMALL_CODE, "--out", top / "a.npy")
    assert (
        refused.returncode == 2
        and "Permission denied" in refused.stderr
        and "Traceback" not in refused.stderr
    )


def test_with_nowhere_to_write_progress_is_kept_in_memory(tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setattr(
        "game.storage.data_folder._candidates", lambda: [Candidate(tmp_path / "file" / "home", True)]
    )
    with Player() as player:
        assert player.reads("only until you quit")
        player.enter()
        player.game.expedition.lit.append(0)
        player.press("f2")
        player.until(lambda: player.reads("no folder that Farshore may write to"))
        player.app.go_to_title()
        player.enter()
        assert player.game.expedition.lit == [0]


@pytest.mark.skipif(sys.platform == "win32", reason="each Windows user has a temporary folder of their own")
def test_a_temporary_folder_that_someone_else_made_is_not_used(tmp_path, monkeypatch):
    monkeypatch.setattr(
        "game.storage.data_folder._candidates", lambda: [Candidate(tmp_path / "shared", False)]
    )
    assert open_data_folder().path == tmp_path / "shared"
    another = os.getuid() + 1
    monkeypatch.setattr(os, "getuid", lambda: another)
    assert open_data_folder().path is None
