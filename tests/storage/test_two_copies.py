"""Two copies of the game that write at the same instant. `test_kills.py` has them as real processes."""

import threading
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from game.storage import locks
from game.storage.data_folder import open_data_folder
from game.storage.folder import Folder
from game.storage.homecoming import bring_home
from game.storage.saves import Saves, file_stem
from tests.storage.endless_writer import SPEC
from tests.storage.test_closed_folders import assert_has, lesson, save_with


def at_the_same_instant(*jobs):
    start = threading.Barrier(len(jobs))

    def run(job):
        start.wait()
        return job()

    with ThreadPoolExecutor(len(jobs)) as pool:
        return list(pool.map(run, jobs))


@pytest.mark.slow
def test_neither_loses_anything_or_is_warned(tmp_path):
    for attempt in range(40):
        one, two = (Folder(tmp_path / str(attempt)) for _ in range(2))
        assert at_the_same_instant(lambda: lesson(one, 0), lambda: lesson(two, 1)) == [0, 0]  # noqa: B023
        assert_has(Folder(one.path), 0, 1)
        assert not one.messages and not two.messages and not list(one.path.rglob(".*"))


@pytest.mark.parametrize("outage", ["fill", "make_read_only"])
def test_both_may_find_home_closed_and_both_may_bring_things_home(disks, outage):
    one, two = open_data_folder(), open_data_folder()
    getattr(disks.home, outage)()
    assert at_the_same_instant(lambda: lesson(one, 0), lambda: lesson(two, 1)) == [0, 0]
    disks.home.mend()
    at_the_same_instant(lambda: bring_home(one), lambda: bring_home(two))
    assert_has(Folder(disks.home.path), 0, 1)
    assert len(one.names("postcards")) == 2 and one.troubles.worst is two.troubles.worst is None


def test_a_save_can_be_read_at_any_instant_of_another_s_writing(data_folder):
    writer, reader = Saves(Folder(data_folder)), Saves(Folder(data_folder))
    writer.store(save_with(0))
    _, found = at_the_same_instant(
        lambda: [writer.store(save_with(0)) for _ in range(60)],
        lambda: [reader.load(SPEC) for _ in range(200)],
    )
    assert all(found) and not reader.messages


def test_a_lock_that_a_dead_copy_left_is_not_waited_for(data_folder, monkeypatch):
    (data_folder / "worlds").mkdir(parents=True)
    (left := data_folder / "worlds" / f".{file_stem(SPEC)}.lock").touch()
    monkeypatch.setattr(time, "sleep", lambda seconds: pytest.fail("it waited"))
    Saves(Folder(data_folder)).store(save_with(3))
    assert Saves(Folder(data_folder)).load(SPEC).expedition.lit == [3] and not left.exists()


def test_a_copy_that_hangs_in_its_turn_does_not_stop_saving(data_folder, monkeypatch):
    """A share also keeps the lock of a PC that was switched off, for a while."""
    monkeypatch.setattr(locks, "_STUCK_AFTER_S", 0.05)
    with Folder(data_folder).turn(f"worlds/{file_stem(SPEC)}.json"):
        Saves(Folder(data_folder)).store(save_with(3))
        assert Saves(Folder(data_folder)).load(SPEC).expedition.lit == [3]
