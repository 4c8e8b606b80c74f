"""One data folder, used by Farshore 1.0.0 and by this version in turn."""

import json
import shutil
from dataclasses import asdict, replace

import pytest

from game.codes.codes import format_code, parse_code
from game.codes.spec import Place, WorldSpec
from game.play.errand_progress import ErrandProgress
from game.storage.folder import Folder
from game.storage.plots import read_land
from game.storage.postcards import read_postcard
from game.storage.save_format import Save
from game.storage.saves import Saves
from game.storage.settings import SettingsFile
from tests.first_release.checkout import WRITTEN_BY_IT, check_out, run_script
from tests.player import Player
from tests.support import SAMPLES, stored_postcards

pytestmark = pytest.mark.slow

LESSON = json.loads((WRITTEN_BY_IT / "lesson.json").read_bytes())
"""What 1.0.0 held when it had written the sample folder."""
PLAYED_IN_BOTH = WorldSpec("4", "classic", 129)
ONLY_IN_THE_OLD = WorldSpec("5", "classic", 65)


@pytest.fixture
def old_folder(data_folder):
    shutil.copytree(WRITTEN_BY_IT / "home", data_folder)
    return Folder(data_folder)


@pytest.fixture
def first_release(tmp_path):
    if not check_out(tmp_path / "old"):
        pytest.skip("needs git, and a clone with the history back to 1.0.0")
    return tmp_path / "old"


def as_json(value):
    return json.loads(json.dumps(value))


def assert_whole(save, facts):
    """`facts` are all that 1.0.0 knew of the save."""
    progress = asdict(save.expedition) | {"revealed": int(save.expedition.revealed.sum())}
    assert as_json({name: progress[name] for name in facts["progress"]}) == facts["progress"]
    assert (save.place, save.mode) == (Place(**facts["place"]), facts["mode"])
    assert (save.old_best_s, save.best_s) == (facts["best_s"], None)
    for name in ("beacons", "attempt", "favourite", "played_at"):
        assert getattr(save, name) == facts[name]


def test_its_saves_and_their_thumbnails_open_whole(old_folder):
    saves = Saves(old_folder)
    assert [format_code(save.spec) for save in saves.all()] == list(LESSON["saves"])
    for save in saves.all():
        assert_whole(save, LESSON["saves"][format_code(save.spec)])
        assert saves.thumbnail(save.spec).startswith(b"\x89PNG")
    assert not saves.messages


def test_its_settings_open_whole_and_keep_their_keys(old_folder):
    file = SettingsFile(old_folder, shared=False)
    now, then = as_json(asdict(file.values)), dict(LESSON["settings"])
    keys = now.pop("keys")
    assert keys.items() >= then.pop("keys").items() and len(set(keys.values())) == len(keys)
    assert now.items() >= then.items() and not file.warnings


def test_its_codes_and_its_postcard_lead_to_the_same_spot(old_folder):
    (card,) = stored_postcards(old_folder)
    assert read_postcard(card) == parse_code(LESSON["shared"][0]["place_code"])
    with Player() as player:
        player.enter()
        for shared in LESSON["shared"]:
            player.paste(shared["place_code"])
            player.arrive()
            assert player.game.world.code == shared["world_code"]
            assert player.game.world.fingerprint == shared["fingerprint"]
            assert player.game.shared_place == Place(**shared["place"])
            assert player.game.expedition.lit == LESSON["saves"][shared["world_code"]]["progress"]["lit"]


def play_here():
    """Go on with 1.0.0's last world, and leave a file of every kind that it does not know."""
    with Player(seed="") as player:
        app = player.app
        player.click("Continue")
        player.arrive()
        player.light(3)
        player.game.expedition.errands["stray"] = ErrandProgress(done=True)
        app.guide.note("fox", PLAYED_IN_BOTH)
        app.saves.store(Save(WorldSpec("4", "sketch"), Place(1, 2, 3, 4)))
        player.enter(read_land(SAMPLES / "land-1.farshore"))
        app.settings_file.change("volume", 15.0)
        player.press("f2")


def files_in(home):
    return {
        path.relative_to(home).as_posix(): path.read_bytes() for path in home.rglob("*") if path.is_file()
    }


def changed_by_a_lesson(first_release, home):
    """The names of the files that are no longer as they were, and what 1.0.0 reports."""
    before = files_in(home)
    lesson = run_script(
        "lesson.py", first_release, home, *map(format_code, (PLAYED_IN_BOTH, ONLY_IN_THE_OLD))
    )
    after = files_in(home)
    assert not [name for name in after if "damaged" in name]
    return {name for name in before if after.get(name) != before[name]}, lesson


def test_a_pupil_who_goes_back_and_forth_finds_everything_again(first_release, old_folder):
    play_here()
    settings = SettingsFile(old_folder, shared=False).values
    changed, lesson = changed_by_a_lesson(first_release, old_folder.path)
    assert changed == {"settings.ini"} and lesson["settings"]["volume"] == 15
    assert any("not being saved" in words for words in lesson["problems"])
    assert all("newer Farshore" in words for words in lesson["problems"])

    saves = Saves(old_folder)
    kept = saves.load(PLAYED_IN_BOTH)
    assert (kept.expedition.lit, kept.favourite) == ([0, 3], True) and kept.expedition.has_done("stray")
    assert kept.old_best_s == LESSON["saves"][format_code(PLAYED_IN_BOTH)]["best_s"]
    assert_whole(saves.load(ONLY_IN_THE_OLD), lesson["saves"][format_code(ONLY_IN_THE_OLD)])
    assert len(saves.all()) == 5 and not saves.messages
    file = SettingsFile(old_folder, shared=False)
    assert file.values == replace(settings, reduced_motion=False, hints=True) and not file.warnings

    file.change("language", "de")  # which makes the file version 2
    file.save()
    saves.set_favourite(ONLY_IN_THE_OLD, False)
    changed, lesson = changed_by_a_lesson(first_release, old_folder.path)
    assert changed == set() and lesson["settings"]["volume"] == 15
    assert any("last only until you quit" in words for words in lesson["problems"])
