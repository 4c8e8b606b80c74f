"""A game that is killed while it writes loses no finished file, and leaves no half of one.

Nor does it when its disk keeps filling up, or when a second copy is writing the same files.
Each check is given the number of the last write that each copy finished.
"""

import ast
import os
import random
import re
import subprocess
import sys
import time
from contextlib import ExitStack

import numpy as np
import pytest

from game.elevation.files import read_elevation
from game.storage.drawings import KeptDrawing
from game.storage.field_guide import FieldGuide, FirstSighting
from game.storage.folder import Folder
from game.storage.hunt_saves import latest_hunts
from game.storage.pictures import read_picture
from game.storage.plots import read_land
from game.storage.postcards import read_postcard
from game.storage.saves import Saves
from game.storage.settings import SettingsFile
from tests.storage.endless_writer import (
    COPIES,
    EXPORTS,
    SPEC,
    SPECIES_IDS,
    drawing_for,
    export_for,
    land_for,
    picture_for,
    place_for,
    ports_in,
    setting_for,
    writers,
)
from tests.support import ROOT, environment, small_world, stored_postcards


def all_up_to(lasts):
    return [number for last in lasts for number in range(last % COPIES, last + 1, COPIES)]


def last_or_next(lasts):
    """A write may be finished, and not yet reported."""
    return [number for last in lasts for number in (last, last + COPIES)]


def check_save(folder, lasts):
    assert set(Saves(folder).load(SPEC).expedition.species_seen) >= set(map(str, all_up_to(lasts)))


def check_thumbnail(folder, lasts):
    pixels, _ = read_picture(Saves(folder).thumbnail(SPEC), "", None, "RGB")
    assert any(np.array_equal(pixels, picture_for(number)) for number in last_or_next(lasts))


def check_settings(folder, lasts):
    settings = SettingsFile(folder, shared=False)
    for last in lasts:
        name, _ = setting_for(last)
        assert (name, getattr(settings.values, name)) in map(setting_for, last_or_next([last]))
    assert not settings.warnings


def check_guide(folder, lasts):
    guide = FieldGuide(folder)
    guide.sync()
    assert set(guide.seen) >= {SPECIES_IDS[number % len(SPECIES_IDS)] for number in all_up_to(lasts)}
    assert set(guide.seen.values()) == {FirstSighting(SPEC)}


def check_voyage(folder, lasts):
    assert ports_in(folder) >= set(all_up_to(lasts))


def check_postcard(folder, lasts):
    places = {read_postcard(path)[1] for path in stored_postcards(folder)}
    assert places >= set(map(place_for, all_up_to(lasts)))


def check_hunt(folder, lasts):
    (saved,) = latest_hunts(folder, 9)
    assert saved.progress.ticks in last_or_next(lasts)


def check_drawing(folder, lasts):
    drawing = KeptDrawing(folder)
    drawing.read_once()
    assert any(np.array_equal(drawing.sheets[-1], drawing_for(number)) for number in last_or_next(lasts))


def check_land(folder, lasts):
    lands = set(map(read_land, folder.path.glob("lands/*.farshore")))
    assert lands >= set(map(land_for, all_up_to(lasts)))


def check_export(folder, lasts):
    """Each is the whole of one of the two worlds. Only one that was being written may lack its note."""
    worlds = [small_world(seed, size=5).heights for seed in "01"]
    being_written = [export_for(last + COPIES)[1] for last in lasts]
    for name in EXPORTS:
        raster = read_elevation(folder.path / name)
        if name in being_written and not (folder.path / f"{name}.json").exists():
            continue
        assert raster.exported and any(np.allclose(raster.heights, each, atol=0.001) for each in worlds), name


def check_log(folder, lasts):
    logs = [path.read_text(encoding="utf-8") for path in folder.path.glob("logs/*.log")]
    numbers = {int(re.search(r"RuntimeError: number (\d+)\.\n$", log)[1]) for log in logs}
    assert numbers >= set(all_up_to(lasts))


CHECKS = {
    "save": check_save,
    "thumbnail": check_thumbnail,
    "settings": check_settings,
    "guide": check_guide,
    "voyage": check_voyage,
    "postcard": check_postcard,
    "hunt": check_hunt,
    "drawing": check_drawing,
    "land": check_land,
    "export": check_export,
    "log": check_log,
}


def finished_before_a_kill(top, copies, fills, after_s):
    """By format, each copy's last finished write. The wait begins when each has finished one."""
    elsewhere = dict.fromkeys(("XDG_DATA_HOME", "APPDATA", "TMPDIR"), top)
    variables = environment(FARSHORE_HOME=top / "home", **elsewhere)
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL, "text": True}
    top.mkdir()
    with ExitStack() as running:
        lines = {}
        for copy in range(copies):
            command = [sys.executable, "-m", "tests.storage.endless_writer", str(copy), *["full"] * fills]
            writer = running.enter_context(subprocess.Popen(command, cwd=ROOT, env=variables, **options))
            running.callback(writer.kill)
            lines[writer] = []
        for writer, own in lines.items():
            while {line.split()[0] for line in own} != CHECKS.keys():
                own.append(writer.stdout.readline())
                assert own[-1], "the writer ended by itself"
        time.sleep(after_s)
        for writer in lines:
            assert writer.poll() is None
            writer.kill()
        lasts = [dict(map(str.split, own + writer.stdout.readlines())) for writer, own in lines.items()]
    return {name: [int(each[name]) for each in lasts] for name in CHECKS}


@pytest.mark.slow
@pytest.mark.parametrize("copies", [1, 2], ids=["one writer", "two writers"])
@pytest.mark.parametrize("fills", [False, True], ids=["with room", "full disk"])
def test_being_killed_while_writing_loses_no_finished_file(tmp_path, monkeypatch, copies, fills):
    """FARSHORE_KILLS=15 is the full run."""
    if fills:
        pytest.importorskip("resource")
    dice = random.Random(8)
    kills = int(os.environ.get("FARSHORE_KILLS", 2))
    cut_short = 0
    for attempt in range(kills):
        top = tmp_path / str(attempt)
        finished = finished_before_a_kill(top, copies, fills, dice.uniform(0, 0.3))
        cut_short += len([*top.rglob(".*.tmp"), *top.rglob(".*.lock")])
        folder = Folder(top / "home")
        monkeypatch.setenv("FARSHORE_HOME", str(folder.path))
        for name, lasts in finished.items():
            CHECKS[name](folder, lasts)
        for name, write in writers(folder).items():  # no lock that was left stops the next
            write(number := finished[name][0] + COPIES)
            if name != "export":
                CHECKS[name](folder, [number])
        assert not folder.messages
    print(f"{kills} kills left {cut_short} drafts and locks")
    assert cut_short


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
        "storage/locks.py",  # an empty lock
        "installing/environment.py",  # an empty lock
        "installing/bundle.py",  # in a temporary folder
    }
