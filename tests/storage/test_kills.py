"""A game that is killed while it writes loses no finished file, and leaves no half of one."""

import ast
import os
import random
import re
import subprocess
import sys
import time
from collections import deque

import numpy as np
import pytest

from game.elevation.files import read_elevation
from game.storage.field_guide import FieldGuide, FirstSighting
from game.storage.folder import Folder
from game.storage.pictures import read_picture
from game.storage.plots import read_land
from game.storage.postcards import read_postcard, stored_postcards
from game.storage.saves import Saves
from game.storage.settings import SettingsFile
from tests.storage.endless_writer import EXPORTS, SPEC, SPECIES_IDS, land_for, picture_for, place_for
from tests.support import ROOT, environment, small_world


def check_save(folder, count):
    saves = Saves(folder)
    assert saves.load(SPEC).expedition.ticks in (count, count + 1) and not saves.messages


def check_thumbnail(folder, count):
    pixels, _ = read_picture(Saves(folder).thumbnail(SPEC), "", None, "RGB")
    assert any(np.array_equal(pixels, picture_for(each)) for each in (count, count + 1))


def check_settings(folder, count):
    settings = SettingsFile(folder, shared=False)
    assert settings.values.seed in (str(count), str(count + 1)) and not settings.warnings


def check_guide(folder, count):
    guide = FieldGuide(folder, messages := deque())
    guide.sync()
    assert set(guide.seen) >= set(SPECIES_IDS[: count + 1])
    assert set(guide.seen.values()) == {FirstSighting(SPEC)} and not messages


def check_postcard(folder, count):
    places = {read_postcard(path)[1] for path in stored_postcards(folder)}
    assert places >= set(map(place_for, range(count + 1)))


def check_land(folder, count):
    lands = set(map(read_land, folder.path.glob("lands/*.farshore")))
    assert lands >= set(map(land_for, range(count + 1)))


def check_export(folder, count):
    """Each is the whole of one of the two worlds. Only the one being written may lack its note."""
    worlds = [small_world(seed, size=5).heights for seed in "01"]
    for name in EXPORTS:
        raster = read_elevation(folder.path / name)
        if name == EXPORTS[(count + 1) % len(EXPORTS)] and not (folder.path / f"{name}.json").exists():
            continue
        assert raster.exported and any(np.allclose(raster.heights, each, atol=0.001) for each in worlds), name


def check_log(folder, count):
    logs = [path.read_text(encoding="utf-8") for path in folder.path.glob("logs/*.log")]
    numbers = {int(re.search(r"RuntimeError: number (\d+)\.\n$", log)[1]) for log in logs}
    assert numbers >= set(range(count + 1))


CHECKS = {
    "save": check_save,
    "thumbnail": check_thumbnail,
    "settings": check_settings,
    "guide": check_guide,
    "postcard": check_postcard,
    "land": check_land,
    "export": check_export,
    "log": check_log,
}


def finished_before_a_kill(home, after_s):
    """By format, the count of its last finished write. The wait begins when each has finished one."""
    command = [sys.executable, "-m", "tests.storage.endless_writer"]
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL, "text": True}
    with subprocess.Popen(command, cwd=ROOT, env=environment(FARSHORE_HOME=home), **options) as writer:
        lines = []
        while {line.split()[0] for line in lines} != CHECKS.keys():
            lines.append(writer.stdout.readline())
            assert lines[-1], "the writer ended by itself"
        time.sleep(after_s)
        assert writer.poll() is None
        writer.kill()
        lines += writer.stdout.readlines()
    return {name: int(count) for name, count in map(str.split, lines)}


@pytest.mark.slow
def test_being_killed_while_writing_loses_no_finished_file(tmp_path):
    """FARSHORE_KILLS=200 is the full run."""
    dice = random.Random(8)
    kills = int(os.environ.get("FARSHORE_KILLS", 4))
    for attempt in range(kills):
        home = tmp_path / str(attempt)
        for name, count in finished_before_a_kill(home, dice.uniform(0, 0.05)).items():
            CHECKS[name](Folder(home), count)
    drafts = list(tmp_path.rglob(".*.tmp"))
    print(f"{kills} kills cut {len(drafts)} writes short")
    assert drafts


def writes_a_file(call):
    name = getattr(call.func, "attr", getattr(call.func, "id", ""))
    texts = [each.value for each in (*call.args, *(word.value for word in call.keywords)) if is_text(each)]
    opens_to_write = name == "open" and any(re.fullmatch(r"[wxa][bt+]*|r[bt]?\+b?", text) for text in texts)
    return opens_to_write or name in ("write_bytes", "write_text", "tofile")


def is_text(node):
    return isinstance(node, ast.Constant) and isinstance(node.value, str)


def test_every_other_file_is_written_in_the_same_way():
    """Such as a shot, a mesh or the bundle's zip."""
    writers = {
        path.relative_to(ROOT / "game").as_posix()
        for path in (ROOT / "game").rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Call) and writes_a_file(node)
    }
    assert writers == {
        "storage/whole_files.py",
        "shell/run_log.py",  # a log, which has to be open when a crash comes
        "installing/environment.py",  # an empty lock
        "installing/bundle.py",  # in a temporary folder
    }
