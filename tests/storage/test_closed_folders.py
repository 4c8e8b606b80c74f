"""A data folder that is full, read-only or away for a while loses nothing, and hides nothing it can show."""

import json
import os
import time

import pytest

from game.codes.codes import format_code, parse_code
from game.codes.spec import WorldSpec
from game.errors import StorageError
from game.language import tr
from game.play.expedition import Expedition
from game.storage import postcards
from game.storage.data_folder import open_data_folder
from game.storage.drawings import KeptDrawing
from game.storage.field_guide import FieldGuide
from game.storage.folder import Folder
from game.storage.homecoming import bring_home, clear_drafts
from game.storage.language_choice import speak_as_chosen
from game.storage.plots import keep_land, read_land, with_land
from game.storage.postcards import read_postcard, store_postcard
from game.storage.save_format import VERSION, Save
from game.storage.saves import Saves, file_stem
from game.storage.settings import SettingsFile
from game.storage.voyages import Voyages
from tests.storage.endless_writer import (
    SPEC,
    drawing_for,
    land_for,
    picture_for,
    place_for,
    ports_in,
    sail_to,
)
from tests.support import stored_postcards

SPECIES = ("fox", "owl", "hare")
SETTINGS = ("volume", "music", "day_minutes")
OUTAGES = ("fill", "make_read_only", "take_away")


def save_with(beacon, spec=SPEC, **facts):
    return Save(spec, place_for(beacon), Expedition(lit=[beacon]), beacons=9, played_at=time.time(), **facts)


def postcard(folder, number):
    return store_postcard(folder, picture_for(number), format_code(SPEC, place_for(number)))


def lesson(folder, number):
    """It leaves one thing of every kind. Returns how many of them raised a problem."""
    guide = FieldGuide(folder)
    guide.note(SPECIES[number], SPEC)
    settings = SettingsFile(folder, shared=False)
    settings.change(SETTINGS[number], 11.0)
    drawing = KeptDrawing(folder)
    drawing.read_once()
    drawing.sheets = [*drawing.sheets, drawing_for(number)]
    steps = (
        drawing.write,
        lambda: Saves(folder).store(save_with(number)),
        lambda: sail_to(Voyages(folder), number),
        guide.sync,
        settings.save,
        lambda: keep_land(folder, land_for(number)),
        lambda: postcard(folder, number),
    )
    problems = 0
    for step in steps:
        try:
            step()
        except StorageError:
            problems += 1
    return problems


def lessons_in(folder):
    """For each kind of thing, the numbers of the lessons whose own can be found."""
    guide = FieldGuide(folder)
    guide.sync()
    settings = SettingsFile(folder, shared=False).values
    lands = set(folder.names("lands"))
    drawing = KeptDrawing(folder)
    drawing.read_once()
    sheets = [sheet.tobytes() for sheet in drawing.sheets]
    numbers = range(len(SPECIES))
    return {
        "save": set(Saves(folder).load(SPEC).expedition.lit),
        "voyage": ports_in(folder),
        "guide": {number for number in numbers if SPECIES[number] in guide.seen},
        "settings": {number for number in numbers if getattr(settings, SETTINGS[number]) == 11},
        "land": {
            number for number in numbers if f"lands/{land_for(number).option('plot')}.farshore" in lands
        },
        "drawing": {number for number in numbers if drawing_for(number).tobytes() in sheets},
        "postcard": {int(read_postcard(path)[1].x) for path in stored_postcards(folder)},
    }


def assert_has(folder, *numbers):
    found = lessons_in(folder)
    assert found == {kind: set(numbers) for kind in found}


@pytest.mark.parametrize("from_the_start", [True, False])
@pytest.mark.parametrize("outage", OUTAGES)
def test_what_is_played_meanwhile_comes_home_and_is_merged(disks, outage, from_the_start):
    lesson(running := open_data_folder(), 0)
    before = disks.home.files()
    getattr(disks.home, outage)()
    folder = open_data_folder() if from_the_start else running
    assert lesson(folder, 1) == 0
    assert folder.warning or "kept on this PC" in folder.messages[0]
    bring_home(folder)
    assert_has(open_data_folder(), *((1,) if outage == "take_away" else (0, 1)))

    disks.home.mend()
    assert disks.home.files() == before
    lesson(Folder(disks.home.path), 2)  # on another PC
    next_start = open_data_folder()
    assert set(Saves(next_start).load(SPEC).expedition.lit) == {0, 1, 2}
    bring_home(next_start)
    assert_has(Folder(disks.home.path), 0, 1, 2)
    assert not (disks.pc.path / "waiting").exists() and not next_start.messages


@pytest.mark.parametrize("outage", OUTAGES)
def test_it_comes_home_in_the_same_run_if_it_can(disks, outage):
    lesson(open_data_folder(), 0)
    getattr(disks.home, outage)()
    lesson(folder := open_data_folder(), 1)
    disks.home.mend()
    lesson(folder, 2)
    bring_home(folder)
    assert_has(Folder(disks.home.path), 0, 1, 2)
    assert folder.troubles.worst is None


def test_with_every_disk_full_all_is_held_and_each_full_disk_is_told_once(disks):
    lesson(folder := open_data_folder(), 0)
    for number in (1, 2):
        before = disks.home.files()
        disks.fill()
        lesson(folder, number)
        bring_home(folder)
        assert disks.home.files() == before and folder.troubles.something_is_unsaved
        assert number in Saves(folder).load(SPEC).expedition.lit
        assert with_land(parse_code(format_code(land_for(number)))[0], folder).stored is not None
        assert "not being saved" in folder.messages.pop() and not folder.messages
        disks.home.mend()
        bring_home(folder)
        assert_has(Folder(disks.home.path), *range(number + 1))
        assert folder.troubles.worst is None and folder.held_bytes == 0


def test_what_is_held_moves_to_this_pc_if_only_that_has_room(disks):
    folder = open_data_folder()
    disks.fill()
    lesson(folder, 0)
    disks.pc.mend()
    bring_home(folder)
    assert not folder.troubles.something_is_unsaved and "kept on this PC" in folder.messages[-1]
    disks.home.mend()
    assert_has(open_data_folder(), 0)


def test_only_so_many_postcards_are_held(disks, monkeypatch):
    monkeypatch.setattr(postcards, "_MOST_HELD_BYTES", 1)
    folder = open_data_folder()
    disks.fill()
    for number, words in enumerate(("not saved yet", "No space left")):
        with pytest.raises(StorageError, match=words):
            postcard(folder, number)
    disks.home.mend()
    bring_home(folder)
    assert [read_postcard(path)[1] for path in stored_postcards(folder)] == [place_for(0)]


def test_a_setting_that_waited_undoes_none_that_was_changed_elsewhere(disks):
    def change(folder, name, value):
        settings = SettingsFile(folder, shared=False)
        settings.change(name, value)
        settings.save()

    change(folder := open_data_folder(), "volume", 10.0)
    disks.home.fill()
    change(folder, "music", 20.0)
    disks.home.mend()
    change(Folder(disks.home.path), "volume", 30.0)
    bring_home(folder)
    kept = SettingsFile(Folder(disks.home.path), shared=False).values
    assert (kept.volume, kept.music) == (30, 20)


def test_postcards_that_came_by_one_name_are_all_kept(disks, monkeypatch):
    monkeypatch.setattr(time, "strftime", lambda form: "noon")
    folder = open_data_folder()
    disks.fill()
    with pytest.raises(StorageError):
        postcard(folder, 0)
    disks.pc.mend()
    postcard(open_data_folder(), 1)
    disks.home.mend()
    postcard(Folder(disks.home.path), 2)
    for _ in range(2):
        bring_home(folder)
    places = {read_postcard(path)[1] for path in stored_postcards(Folder(disks.home.path))}
    assert places == set(map(place_for, range(3))) and folder.troubles.worst is None


def test_a_world_that_was_played_blind_counts_whatever_its_attempt(disks):
    Saves(open_data_folder()).store(save_with(0, attempt=2, favourite=True, best_s=50))
    disks.home.take_away()
    saves = Saves(folder := open_data_folder())
    assert saves.load(SPEC) is None
    saves.store(save_with(1))
    disks.home.mend()
    bring_home(folder)
    saves.store(save_with(2))
    kept = Saves(Folder(disks.home.path)).load(SPEC)
    assert (set(kept.expedition.lit), kept.attempt, kept.favourite, kept.best_s) == ({0, 1, 2}, 2, True, 50)
    assert not folder.messages


def test_what_waited_does_not_undo_a_later_fresh_start(disks):
    folder = open_data_folder()
    disks.home.fill()
    Saves(folder).store(save_with(1))
    disks.home.mend()
    Saves(Folder(disks.home.path)).store(save_with(2, attempt=1))
    bring_home(folder)
    assert Saves(folder).load(SPEC).expedition.lit == [2]


def test_a_star_can_be_given_and_taken_while_home_is_read_only(disks):
    Saves(open_data_folder()).store(save_with(0))
    disks.home.make_read_only()
    for favourite in (True, False, True):
        Saves(open_data_folder()).set_favourite(SPEC, favourite)
        assert len(Saves(open_data_folder()).listed().page(0, 6, favourites=True)) == favourite
    disks.home.mend()
    bring_home(open_data_folder())
    assert Saves(Folder(disks.home.path)).load(SPEC).favourite


def test_nothing_that_comes_home_replaces_a_newer_version_s_file(disks):
    folder = open_data_folder()
    disks.home.fill()
    lesson(folder, 0)
    disks.home.mend()
    newer = {
        f"worlds/{file_stem(SPEC)}.json": json.dumps({"format": "farshore-save", "version": VERSION + 1}),
        "guide/fox.json": json.dumps({"format": "farshore-field-guide", "version": 99}),
        "drawing.json": json.dumps({"format": "farshore-drawing", "version": 99}),
        "settings.ini": "version = 99\n",
        f"lands/{land_for(0).option('plot')}.farshore": "Farshore land 99\n",
    }
    for name, text in newer.items():
        Folder(disks.home.path).write(name, text.encode())
    bring_home(folder)
    assert {name: disks.home.files()[name].decode() for name in newer} == newer
    assert Saves(open_data_folder()).load(SPEC).expedition.lit == [0]


def test_a_land_that_waited_mends_a_damaged_one(disks):
    keep_land(folder := open_data_folder(), land_for(0))
    (path,) = disks.home.path.glob("lands/*")
    path.write_bytes(path.read_bytes()[:-9])
    disks.home.fill()
    keep_land(folder, land_for(0))
    disks.home.mend()
    bring_home(folder)
    assert read_land(path) == land_for(0)


def test_the_spare_of_a_damaged_save_is_read_from_a_read_only_folder(disks):
    saves = Saves(open_data_folder())
    for beacon in (0, 1):
        saves.store(save_with(beacon))
    (disks.home.path / "worlds" / f"{file_stem(SPEC)}.json").write_bytes(b"{")
    disks.home.make_read_only()
    assert Saves(open_data_folder()).load(SPEC).expedition.lit == [0]


def test_the_second_choice_s_own_worlds_are_shown_meanwhile_and_stay_its_own(disks):
    """Earlier versions saved there, and it is the data folder of anyone who has not set FARSHORE_HOME."""
    Saves(open_data_folder()).store(save_with(0))
    Saves(Folder(disks.pc.path)).store(save_with(4, WorldSpec("own")))
    disks.home.make_read_only()
    Saves(meanwhile := open_data_folder()).store(save_with(1))
    assert [save.spec.seed for save in Saves(meanwhile).all()] == [SPEC.seed, "own"]
    disks.home.mend()
    bring_home(folder := open_data_folder())
    assert [save.spec.seed for save in Saves(folder).all()] == [SPEC.seed]
    assert len(Saves(Folder(disks.pc.path)).all()) == 2


def test_a_language_that_is_still_waiting_is_spoken(disks):
    settings = SettingsFile(open_data_folder(), shared=False)
    disks.home.fill()
    settings.change("language", "de")
    settings.save()
    speak_as_chosen([])
    assert tr("Back") == "Zurück"


def test_only_our_own_old_drafts_are_cleared(data_folder):
    ours = [f"{inside}.0123456789ab.tmp" for inside in ("", "worlds/", "postcards/", "lands/", "exports/")]
    kept = ["worlds/essay.tmp", "worlds/.essay.tmp", "homework/.0123456789ab.tmp"]
    folder = Folder(data_folder)
    for name in (*ours, *kept):
        folder.write(name, b"half")
        os.utime(data_folder / name, (time.time() - 7200,) * 2)
    folder.write(in_use := "worlds/.ba9876543210.tmp", b"half")
    clear_drafts(folder)
    left = {path.relative_to(data_folder).as_posix() for path in data_folder.rglob("*.tmp")}
    assert left == {*kept, in_use}
