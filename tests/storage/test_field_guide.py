import json

import pytest

from game.codes.spec import WorldSpec
from game.storage.field_guide import FieldGuide, FirstSighting, encode_sighting
from game.storage.folder import Folder
from game.storage.homecoming import bring_home
from game.storage.save_format import checksum
from tests.support import SAMPLES

HERE, THERE = WorldSpec("amber-fox-ridge"), WorldSpec("../überall", "classic", 65)


def opened(path):
    guide = FieldGuide(folder := Folder(path))
    guide.sync()
    return guide, folder.messages


def with_a_fox(path):
    guide, _ = opened(path)
    guide.note("fox", HERE)
    guide.sync()
    return path / "guide" / "fox.json"


def test_it_keeps_the_island_of_the_first_sighting(data_folder):
    guide, messages = opened(data_folder)
    assert [guide.note("fox", THERE), guide.note("fox", HERE), guide.note("owl", HERE)] == [True, False, True]
    guide.sync()
    assert opened(data_folder)[0].seen == {"fox": FirstSighting(THERE), "owl": FirstSighting(HERE)}
    assert not messages


def test_the_sample_of_version_1_opens(data_folder):
    Folder(data_folder).write("guide/fox.json", (SAMPLES / "field-guide-1.json").read_bytes())
    assert opened(data_folder)[0].seen == {"fox": FirstSighting(HERE)}


def test_two_running_copies_keep_each_others_species(data_folder):
    (one, _), (two, _) = opened(data_folder), opened(data_folder)
    one.note("fox", HERE)
    two.note("fox", THERE)
    two.note("owl", THERE)
    for guide in (one, two, one):
        guide.sync()
    both = {"fox": FirstSighting(HERE), "owl": FirstSighting(THERE)}
    assert one.seen == two.seen == opened(data_folder)[0].seen == both


@pytest.mark.parametrize(
    "damage",
    [
        b"",
        b"\xff" * 9,
        b"[]",
        b"[" * 100_000,
        b" " * (2 << 20),
        encode_sighting("owl", THERE),
        encode_sighting("fox", HERE).replace(b"amber", b"umber"),
        b'{"format": "farshore-field-guide", "version": "2"}',
    ],
    ids=range(8),
)
def test_a_damaged_page_is_set_aside_and_mended_from_its_spare(data_folder, damage):
    page = with_a_fox(data_folder)
    good = page.read_bytes()
    page.write_bytes(damage)
    guide, messages = opened(data_folder)
    assert guide.seen == {"fox": FirstSighting(HERE)} and page.read_bytes() == good
    (aside,) = page.parent.glob("*.damaged-*")
    assert aside.read_bytes() == damage and aside.name in messages.pop()


def test_with_both_copies_damaged_the_species_is_still_known(data_folder):
    page = with_a_fox(data_folder)
    for path in (page, page.with_suffix(".bak")):
        path.write_bytes(b"?")
    for _ in range(2):
        assert opened(data_folder)[0].seen == {"fox": FirstSighting(None)}


@pytest.mark.parametrize(
    "change",
    [
        {"version": 2},
        {"version": 2, "sketch": "x" * (2 << 20)},
        {"entry": {"species": "fox", "island": "a+moon-check-0000"}},
    ],
)
def test_what_a_newer_version_wrote_is_left_alone(data_folder, change):
    page = with_a_fox(data_folder)
    whole = json.loads(page.read_bytes()) | change
    newer = json.dumps(whole | {"crc32": checksum(whole["entry"])}).encode()
    for path in (page, page.with_name("unicorn.json")):
        path.write_bytes(newer)
    guide, messages = opened(data_folder)
    guide.note("fox", THERE)
    guide.sync()
    assert set(guide.seen) == {"fox"} and not messages
    assert page.read_bytes() == page.with_name("unicorn.json").read_bytes() == newer


def test_a_failed_write_is_told_once_and_made_good_later(data_folder):
    Folder(data_folder).write("guide", b"a file is in the way")
    guide = FieldGuide(folder := Folder(data_folder))
    for species_id in ("fox", "owl"):
        guide.note(species_id, HERE)
        guide.sync()
    assert len(folder.messages) == 1 and "not being saved" in folder.messages[0]
    (data_folder / "guide").unlink()
    bring_home(folder)
    assert set(opened(data_folder)[0].seen) == {"fox", "owl"}


def test_a_file_that_is_only_named_after_a_species_is_no_sighting(data_folder):
    for name in ("fox.txt", "owl.png", "hare.json.docx"):
        Folder(data_folder).write(f"guide/{name}", b"homework")
    guide, messages = opened(data_folder)
    assert not guide.seen and not messages and len(list(data_folder.glob("guide/*"))) == 3
