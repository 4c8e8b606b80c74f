"""A voyage is as safe as a save."""

import json
import threading
from dataclasses import replace

import pytest

from game.play.voyage.voyage import FIRST, Port, Voyage
from game.storage.folder import Folder
from game.storage.save_format import checksum
from game.storage.voyage_format import VERSION, decode_voyage, encode_voyage
from game.storage.voyages import Voyages
from tests.support import SAMPLES

SAMPLE = Voyage(
    FIRST,
    "Zoë",
    2,
    {"0123456789abcdef0123": Port(1.8e9, True, 5, 1, "amber-fox-ridge"), "f" * 20: Port(1.9e9)},
    frozenset({"glider", "sail colours"}),
    frozenset({"a garnet"}),
    1,
)


def finished(number):
    return Voyage(ports={f"{number:020x}": Port(number, is_finished=True)})


def opened(path):
    voyages = Voyages(Folder(path))
    voyages.sync()
    return voyages


def stored(path, *news):
    voyages = opened(path)
    for each in news:
        voyages.add(each)
        voyages.store()
    return path / "voyages" / "first.json"


def test_version_1_opens_whole():
    assert decode_voyage(FIRST, (SAMPLES / "voyage-1.json").read_bytes()) == SAMPLE
    assert decode_voyage(FIRST, encode_voyage(SAMPLE)) == SAMPLE


def test_two_running_copies_lose_nothing_of_each_other_s(tmp_path):
    def sail(first):
        stored(tmp_path, *map(finished, range(first, 30, 2)))

    copies = [threading.Thread(target=sail, args=(first,)) for first in (0, 1)]
    for copy in copies:
        copy.start()
    for copy in copies:
        copy.join()
    assert len(opened(tmp_path).current.ports) == 30


def test_each_running_copy_stays_on_its_own_voyage(tmp_path):
    one, other = opened(tmp_path), opened(tmp_path)
    other.begin_another("Sam")
    other.store()
    one.sync()
    assert (one.current.id, len(one.by_id)) == (FIRST, 2)
    assert opened(tmp_path).current.name == "Sam"


@pytest.mark.parametrize("damage", [b"", b"[]", b"\xff\x00", b'{"format": "farshore-voyage", "version": 1}'])
def test_a_damaged_one_is_set_aside_and_its_spare_is_used(tmp_path, damage):
    path = stored(tmp_path, finished(1), finished(2))
    path.write_bytes(damage)
    voyages = opened(tmp_path)
    assert len(voyages.current.letters) == 1 and "damaged voyage" in voyages._folder.messages[0]
    assert [each.read_bytes() for each in path.parent.glob("*.damaged-*")] == [damage]
    assert decode_voyage(FIRST, path.read_bytes()) == voyages.current


def test_an_island_s_name_cannot_lead_out_of_the_folder(tmp_path):
    path = stored(tmp_path, finished(1))
    path.write_bytes(encode_voyage(replace(SAMPLE, ports={"../../settings": Port(1)})))
    assert "../../settings" not in opened(tmp_path).current.ports


def test_a_newer_one_and_other_people_s_files_are_left_alone(tmp_path):
    path = stored(tmp_path, finished(1))
    whole = json.loads(path.read_bytes()) | {"version": VERSION + 1, "crc32": checksum(None)}
    path.write_text(newer := json.dumps(whole))
    (path.parent / "homework.json").write_text("mine")
    stored(tmp_path, finished(2))
    assert path.read_text() == newer and (path.parent / "homework.json").read_text() == "mine"
