"""Helpers that many tests share."""

import json
import os
import shutil
import subprocess
import sys
import time
from contextlib import contextmanager
from dataclasses import replace
from functools import cache
from pathlib import Path
from unittest.mock import patch

import pytest

from game.codes.spec import WorldSpec
from game.features.features import with_earthworks
from game.kinds.waysides.table import WAYSIDE_KINDS
from game.storage.postcards import postcard_places
from game.worldgen.generate import generate

ROOT = Path(__file__).resolve().parent.parent


_generate_once = cache(generate)


def generated(seed="amber-fox-ridge", **options):
    """A world's frozen land, built once for the whole run."""
    return _generate_once(WorldSpec(seed, **options))


def world_of(seed="amber-fox-ridge", **options):
    """As it is played, with its earthworks."""
    return with_earthworks(generated(seed, **options))


@cache
def world_with_every_wayside():
    """It holds none back."""
    with patch("game.features.waysides.scatter.kinds_on", lambda *_: WAYSIDE_KINDS):
        return with_earthworks(replace(generated()))


def missing(what):
    """Skip for want of something on this machine; under CI, where it must be there, fail."""
    if os.environ.get("CI"):
        pytest.fail(f"CI needs {what}")
    pytest.skip(f"needs {what}")


SEED_CASES = json.loads((ROOT / "tests" / "seed-cases.json").read_text(encoding="utf-8"))
SAMPLES = ROOT / "tests" / "samples"
SMALL = ("--style", "classic", "--size", "33")


def small_land(seed="4", **options):
    return generated(seed, style="classic", **{"size": 65} | options)


def small_world(seed="4", **options):
    return with_earthworks(small_land(seed, **options))


def need_programs(*names):
    for name in names:
        if not shutil.which(name):
            missing(name)


@contextmanager
def virtual_screen():
    """Gives its DISPLAY."""
    need_programs("Xvfb", "xdotool", "setxkbmap")
    command = ["Xvfb", "-displayfd", "1", "-screen", "0", "1024x768x24", "-noreset", "-nolisten", "tcp"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        try:
            yield f":{server.stdout.readline().strip()}"
        finally:
            server.terminate()


def oldest_packages():
    """Environment variables that put the oldest promised packages first. `.ci/run` installs them."""
    if not os.environ.get("FARSHORE_OLDEST"):
        missing("FARSHORE_OLDEST, a folder with the oldest versions in requirements.txt")
    return {"PYTHONPATH": os.environ["FARSHORE_OLDEST"]}


def environment(**changes):
    """For a child process with no display, as a user would have it. None removes a variable."""
    removed = dict.fromkeys(("DISPLAY", "WAYLAND_DISPLAY", "SDL_VIDEODRIVER", "PYGAME_HIDE_SUPPORT_PROMPT"))
    return {
        name: str(value)
        for name, value in (dict(os.environ) | removed | changes).items()
        if value is not None
    }


def farshore(*words, env=None, seconds=120, **options):
    command = [sys.executable, str(ROOT / "main.py"), *map(str, words)]
    return subprocess.run(
        command, env=environment(**env or {}), capture_output=True, text=True, timeout=seconds, **options
    )


def wait_for(condition, what, seconds=60):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, f"gave up waiting for {what}"
        time.sleep(0.02)
    return result


SEED_OF_LANDFORM = {
    "alpine": "amber-fox-ridge",
    "fjords": "1",
    "downs": "2",
    "caldera": "4",
    "archipelago": "7",
    "mesas": "12",
    "atoll": "15",
}


def copy_of_the_game(folder):
    skipped = shutil.ignore_patterns(
        ".*", "__pycache__", "*.egg-info", "tests", "docs", "build", "dist", "wheels", "settings.ini"
    )
    return shutil.copytree(ROOT, folder, ignore=skipped)


def stored_postcards(folder):
    return [place / name for place, name in postcard_places(folder)]
