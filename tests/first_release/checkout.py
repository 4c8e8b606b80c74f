"""Farshore 1.0.0 itself, from git, and the samples that it wrote.

    python -m tests.first_release.checkout

has it write those samples afresh, which is needed only after a change to `lesson.py` or `answers.py`.
"""

import io
import json
import shutil
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

from tests.support import ROOT, SAMPLES, environment

COMMIT = "675063914d0964471573e1112c555fbe488d2432"
RELEASES = {"1.0.0": COMMIT, "1.1.0": "ddc9048"}
WRITTEN_BY_IT = SAMPLES / "first-release"
LESSON_CODES = ("café+island-size-513-check-7766", "4+classic-size-129-check-3560")


def check_out(folder, commit=COMMIT):
    """Returns whether this copy of the game has the history for it."""
    if not shutil.which("git"):
        return False
    command = [
        "git",
        "-C",
        ROOT,
        "archive",
        "--format=zip",
        "-0",
        commit,
        "game",
        "assets",
        "shaders",
        "tests",
    ]
    done = subprocess.run(command, capture_output=True)
    if done.returncode == 0:
        zipfile.ZipFile(io.BytesIO(done.stdout)).extractall(folder)
    return done.returncode == 0


def run_script(name, game_folder, home, *words):
    """Run a script from this folder on the version in `game_folder`. Gives the JSON that it prints."""
    variables = environment(
        FARSHORE_HOME=home,
        PYTHONPATH=game_folder,
        SDL_VIDEODRIVER="dummy",
        SDL_AUDIODRIVER="dummy",
        PYGAME_HIDE_SUPPORT_PROMPT=1,
        LANGUAGE="en",
    )
    command = [sys.executable, Path(__file__).with_name(name), *words]
    with tempfile.TemporaryDirectory() as scratch:
        done = subprocess.run(command, cwd=scratch, env=variables, capture_output=True, timeout=600)
    assert done.returncode == 0, done.stderr.decode(errors="replace")
    return json.loads(done.stdout)


def write_the_samples():
    with tempfile.TemporaryDirectory() as work:
        game_folder = Path(work, "game")
        if not check_out(game_folder):
            sys.exit("This needs git, and a clone with the whole history.")
        shutil.rmtree(WRITTEN_BY_IT, ignore_errors=True)
        reports = {
            "lesson.json": run_script("lesson.py", game_folder, WRITTEN_BY_IT / "home", *LESSON_CODES),
            "answers.json": run_script("answers.py", game_folder, Path(work, "home")),
        }
    for name, report in reports.items():
        members = ",\n".join(f"{json.dumps(key)}: {json.dumps(value)}" for key, value in report.items())
        (WRITTEN_BY_IT / name).write_bytes(f"{{\n{members}\n}}\n".encode())


if __name__ == "__main__":
    write_the_samples()
