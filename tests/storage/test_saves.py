import json
import random

import pytest

from game.codes.spec import Place, WorldSpec
from game.play.expedition import Expedition
from game.storage import save_format
from game.storage.folder import Folder
from game.storage.save_format import Damaged, Save, TooNew, decode, encode
from game.storage.saves import Saves, file_stem
from tests.support import SAMPLES, SEED_CASES

SPEC = WorldSpec("amber-fox-ridge")


def save_with(spec=SPEC, best_s=None, attempt=0, **progress):
    return Save(
        spec, Place(10, 20, 30, 9.5), Expedition(**progress), beacons=10, best_s=best_s, attempt=attempt
    )


@pytest.fixture
def saves(data_folder):
    return Saves(Folder(data_folder))


@pytest.fixture
def path(data_folder):
    return data_folder / "worlds" / f"{file_stem(SPEC)}.json"


def test_the_version_1_sample_opens_whole():
    save = decode((SAMPLES / "save-1.json").read_bytes())
    e = save.expedition
    assert (save.spec, save.place) == (SPEC, Place(512.5, 880, 270, 18.5, -5, 140))
    assert (save.mode, save.beacons, save.attempt, save.old_best_s, save.favourite) == (
        "glide",
        11,
        1,
        1234.5,
        True,
    )
    assert (e.lit, e.found, e.trail, e.pin) == ([0, 3, 1], [2], [(500, 870, 1), (507, 875, 0)], (100, 200))
    assert (e.ticks, e.distance_m, e.climb_m, e.carried, e.ranked) == (3600, 420.5, 80.25, True, False)
    assert save.best_s is None
    assert e.revealed[55, 32] and not e.revealed[32, 55]
    assert file_stem(SPEC) == "53f292530d4192c02a40"


def test_a_version_1_save_opens_as_the_version_2_sample_does():
    first, second = (encode(decode((SAMPLES / f"save-{version}.json").read_bytes())) for version in (1, 2))
    assert first == second == encode(decode(first))


def test_the_version_3_sample_round_trips():
    sample = (SAMPLES / "save-3.json").read_bytes()
    save = decode(sample)
    assert save.mode == "sail" and save.motion.state["arriving"] and save.motion.body[1] == -0.25
    assert json.loads(encode(save)) == json.loads(sample)


def changed_sample(name, **changes):
    whole = json.loads((SAMPLES / name).read_bytes())
    whole["save"] |= changes
    return json.dumps(whole | {"crc32": save_format.checksum(whole["save"])}).encode()


def test_only_a_finished_version_1_save_has_had_its_ending():
    assert not decode(changed_sample("save-1.json")).expedition.ending_seen
    assert decode(changed_sample("save-1.json", lit=list(range(11)))).expedition.ending_seen


def test_progress_that_a_save_lacks_starts_afresh():
    save = decode(changed_sample("save-2.json", progress={"lit": [2]}, day=7))
    assert (save.day, save.expedition.lit, save.expedition.found, save.expedition.ranked) == (
        7,
        [2],
        [],
        True,
    )


def test_seed_text_never_becomes_a_path(saves, data_folder):
    for seed in SEED_CASES["ordinary_seeds"]:
        saves.store(save_with(WorldSpec(seed)))
    files = [path for path in data_folder.parent.rglob("*") if path.is_file()]
    assert len(files) == len(saves.all()) == 12
    assert all(path.parent == data_folder / "worlds" and int(path.stem, 16) for path in files)


@pytest.mark.parametrize("damage", [b"", b"{", b"[" * 100_000, b"x" * (2 << 20), None], ids=range(5))
def test_a_damaged_save_is_set_aside_and_the_one_before_is_used(saves, path, damage):
    saves.store(save_with(ticks=111))
    saves.store(save_with(ticks=222))
    damage = path.read_bytes().replace(b"222", b"223") if damage is None else damage
    path.write_bytes(damage)
    assert saves.load(SPEC).expedition.ticks == 111
    assert "set aside" in saves.messages.pop()
    assert [aside.read_bytes() for aside in path.parent.glob("*.damaged-*")] == [damage]


def test_a_newer_save_is_never_touched(saves, path):
    saves.store(save_with())
    newer = json.dumps(
        {"format": "farshore-save", "version": save_format.VERSION + 1, "anything": []}
    ).encode()
    path.write_bytes(newer)
    assert saves.load(SPEC) is None
    saves.store(save_with(ticks=5))
    saves.set_favourite(SPEC, True)
    assert path.read_bytes() == newer and "newer Farshore" in saves.messages[0]


def test_a_save_of_a_style_yet_to_come_is_never_touched(saves, path):
    saves.store(save_with())
    whole = json.loads(path.read_bytes())
    whole["save"]["code"] = whole["save"]["code"].replace("+island", "+volcano")
    path.write_bytes(newer := json.dumps(whole | {"crc32": save_format.checksum(whole["save"])}).encode())
    assert saves.all() == [] and path.read_bytes() == newer and "newer Farshore" in saves.messages[0]


def test_two_copies_keep_each_other_s_progress(saves, data_folder):
    other = Saves(Folder(data_folder))
    saves.store(save_with(lit=[1], best_s=50))
    saves.set_favourite(SPEC, True)
    other.store(save_with(WorldSpec("elsewhere")))
    other.store(save_with(lit=[4], best_s=70))
    merged = saves.load(SPEC)
    assert (merged.expedition.lit, merged.best_s, merged.favourite, len(saves.all())) == ([4, 1], 50, True, 2)
    other.store(save_with(attempt=1))
    assert (saves.load(SPEC).expedition.lit, saves.load(SPEC).best_s) == ([], 50)


def test_a_best_time_of_version_1_stays_apart_from_later_ones(saves, path):
    path.parent.mkdir(parents=True)
    path.write_bytes((SAMPLES / "save-1.json").read_bytes())
    saves.store(save_with(best_s=2000, attempt=2))
    assert (saves.load(SPEC).old_best_s, saves.load(SPEC).best_s) == (1234.5, 2000)


def test_a_copy_on_an_older_attempt_cannot_undo_a_fresh_start(saves, data_folder):
    stale = Saves(Folder(data_folder))
    saves.store(save_with(lit=[2], attempt=1))
    stale.store(save_with(lit=[0, 1, 3], best_s=40))
    kept = saves.load(SPEC)
    assert (kept.attempt, kept.expedition.lit, kept.best_s) == (1, [2], 40)
    assert "another window" in stale.messages.pop()


@pytest.mark.parametrize("sort_keys", [False, True])
def test_a_newer_save_past_the_limit_is_newer_and_not_damaged(saves, path, sort_keys):
    saves.store(save_with())
    whole = {"format": "farshore-save", "version": save_format.VERSION + 1, "save": "x" * (2 << 20)}
    path.write_bytes(newer := json.dumps(whole, sort_keys=sort_keys).encode())
    assert saves.load(SPEC) is None and "newer Farshore" in saves.messages[0]
    saves.store(save_with(ticks=5))
    assert path.read_bytes() == newer and not list(path.parent.glob("*damaged*"))


def test_files_that_are_not_ours_are_left_alone_and_hide_no_save(saves, path):
    saves.store(save_with(lit=[3]))
    theirs = {"homework.json": b"{}", "essay.bak": b"Once", f"{'z' * 20}.json": b"", f"._{path.name}": b"0"}
    theirs |= {f"{path.stem} - Copy ({number}).json": path.read_bytes() for number in range(40)}
    theirs[f"{path.stem}.old.json"] = b"{"
    for name, data in theirs.items():
        path.with_name(name).write_bytes(data)
    assert [save.expedition.lit for save in saves.all(most=1)] == [[3]]
    assert len(saves.all()) == 1 and not saves.messages
    assert {each.name: each.read_bytes() for each in path.parent.iterdir() if each != path} == theirs


@pytest.mark.parametrize("sample", ["save-1.json", "save-2.json", "save-3.json"])
def test_damage_gives_a_save_or_a_message(sample):
    dice, good, outcomes = random.Random(7), (SAMPLES / sample).read_bytes(), set()
    strange = [None, -1, 1e300, float("nan"), "x", "", [], [[]], [1], {}, True, 10**400]
    for attempt in range(1500):
        if attempt % 2:
            at = dice.randrange(len(good))
            data = good[:at] + dice.randbytes(dice.randint(0, 3)) + good[at + dice.choice((0, 1, 5000)) :]
        else:  # wrong, but with a checksum that is right
            whole = json.loads(good)
            body = whole["save"]
            motion = body.get("motion", body)
            part = dice.choice((body, body.get("progress", body), motion, motion.get("state", body)))
            part[dice.choice(list(part))] = dice.choice(strange)
            data = json.dumps(whole | {"crc32": save_format.checksum(whole["save"])}).encode()
        try:
            outcomes.add(type(decode(encode(decode(data)))))
        except (Damaged, TooNew) as error:
            outcomes.add(type(error))
    assert outcomes >= {Save, Damaged}
