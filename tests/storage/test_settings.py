import re

import pytest

from game.errors import StorageError
from game.storage import settings_text as module
from game.storage.folder import Folder
from game.storage.key_names import ACTIONS, PAD_BUTTONS, SCANCODES, KeyAction
from game.storage.settings import Settings, SettingsFile
from tests.support import ROOT, SAMPLES

TEXT = "[farshore]\nquality = low\nmouse_speed = 1.5\nseed = café\nmute = yes\n[keys]\nforward = right alt\n"


@pytest.fixture
def read(data_folder, tmp_path, monkeypatch):
    monkeypatch.setattr(module, "game_folder", lambda: tmp_path)
    data_folder.mkdir()

    def reading(data=None):
        if data is not None:
            (data_folder / "settings.ini").write_bytes(data)
        return SettingsFile(Folder(data_folder))

    return reading


@pytest.mark.parametrize(
    "data",
    [
        *(TEXT.encode(encoding) for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be")),
        TEXT.replace("\n", "\r\n").encode(),
        TEXT.upper().encode(),
        TEXT.replace("low", "ｌｏｗ.").encode(),
        TEXT.replace(" = ", "\t=\u00a0 ").replace("\n", "  \n  ").encode(),
        TEXT.replace("1.5", "1,5").replace("mouse_speed", "Mouse speed").encode(),
        TEXT.replace("low", "“low” ; for the old PCs").replace("[farshore]\n", "").encode(),
    ],
    ids=range(11),
)
def test_every_way_of_saving_reads_the_same(read, data):
    file = read(data)
    keys = Settings().keys | {"forward": "right alt"}
    assert (file.values, file.warnings) == (
        Settings(quality="low", mouse_speed=1.5, seed="café", mute=True, keys=keys),
        [],
    )


@pytest.mark.parametrize(
    "line",
    [
        "volume = loud",
        "volume = nan",
        "window = 5x5",
        "jump = elbow",
        "colour = red",
        "seed = a+clas",
        "what",
    ],
)
def test_a_bad_line_is_named_and_the_rest_is_kept(read, line):
    file = read(f"quality = high\n{line}\n".encode())
    assert file.values == Settings(quality="high")
    assert len(file.warnings) == 1 and "line 2" in file.warnings[0] and line.split()[0] in file.warnings[0]


def test_saving_keeps_comments_unknown_lines_and_edits_made_meanwhile(read, data_folder):
    file = read(b"; mine\nvolume = 10\ncolour = red\n")
    read(b"; mine\nvolume = 10\ncolour = red\nhints = no\n")
    file.change("volume", 55.0)
    file.change("jump", "x")
    file.save()
    assert read().values == Settings(volume=55, hints=False, keys=Settings().keys | {"jump": "x"})
    assert (
        (data_folder / "settings.ini")
        .read_text("utf-8-sig")
        .startswith("; mine\nvolume = 55\ncolour = red\n")
    )


@pytest.mark.parametrize("name", ["settings.ini", "settings.ini.txt"])
def test_a_teacher_s_file_gives_defaults_that_a_pupil_can_change(read, tmp_path, name):
    (tmp_path / name).write_text("seed = Class 7B\nvolume = 20\nquality = low\n")
    values = read(b"volume = 90").values
    assert (values.seed, values.volume, values.quality) == ("class-7b", 90, "low")


def test_a_newer_file_is_read_but_never_overwritten(read, data_folder):
    file = read(newer := b"version = 4\nvolume = 5\ntides = high\n")
    assert (file.values.volume, file.warnings) == (5, [])
    file.change("volume", 50.0)
    with pytest.raises(StorageError, match="newer"):
        file.save()
    assert (data_folder / "settings.ini").read_bytes() == newer


def test_a_windows_code_page_is_read_as_this_pc_s_own_or_else_flagged_as_a_guess(read, monkeypatch):
    monkeypatch.setattr("locale.getencoding", lambda: "cp1251", raising=False)
    assert (file := read("seed = остров".encode("cp1251"))).values.seed == "остров" and not file.warnings
    monkeypatch.setattr("locale.getencoding", lambda: "utf-8")
    assert (file := read(TEXT.encode("cp1252"))).values.seed == "café" and "UTF-8" in file.warnings[0]


def test_saving_keeps_the_bytes_of_lines_in_an_unknown_code_page(read, data_folder, monkeypatch):
    monkeypatch.setattr("locale.getencoding", lambda: "utf-8", raising=False)
    file = read(before := "; Настройки\r\n[farshore] ; игра\r\n".encode("cp1251"))
    file.change("mute", True)
    file.save()
    assert (data_folder / "settings.ini").read_bytes() == before + b"version = 1\r\nmute = yes\r\n"


@pytest.mark.parametrize(
    ("value", "seed"), [("42 ;class 7b", "42"), ("42 # mine", "42"), ("class #7", "class-7")]
)
def test_a_comment_is_not_part_of_a_seed(read, value, seed):
    assert read(f"seed = {value}".encode()).values.seed == seed


def test_no_key_shares_its_name_with_a_setting():
    assert not Settings().keys.keys() & {*vars(Settings()), "version"}


def test_no_two_actions_share_a_key_or_a_pad_button():
    keys = [action.default_key for action in ACTIONS.values()]
    buttons = [button for action in ACTIONS.values() for button in action.pad]
    assert len(set(keys)) == len(keys) and set(keys) <= SCANCODES.keys()
    assert len(set(buttons)) == len(buttons) and set(buttons) <= set(PAD_BUTTONS)


@pytest.mark.parametrize(
    ("teachers", "pupils", "clashes"),
    [
        ("", "jump = W", ["line 1: jump and forward are both on the key “w”"]),
        ("", "map = b\nfly = b\njump = b", ["line 2: fly and map", "line 3: jump and map"]),
        ("map = b", "\nfly = b", ["line 2: fly and map"]),
        ("map = b\nfly = b", "", ["line 2: fly and map"]),
        ("map = b\nfly = b", "fly = g", []),
        ("", "jump = w\nforward = space", []),
        ("", "jump = w\njump = b", []),
        ("", "jump = z", []),  # the spyglass is newer, and yields
    ],
)
def test_two_actions_on_one_key_are_named(read, tmp_path, teachers, pupils, clashes):
    (tmp_path / "settings.ini").write_text(teachers)
    warnings = read(pupils.encode()).warnings
    assert all(clash in warning for clash, warning in zip(clashes, warnings, strict=True))


@pytest.fixture
def whistle(monkeypatch):
    """An action that 1.0.0 lacks, added as one row."""
    monkeypatch.setitem(ACTIONS, "whistle", KeyAction("9", "Whistle"))


@pytest.mark.parametrize("whose", ["home/settings.ini", "settings.ini"], ids=["the player's", "a teacher's"])
def test_a_new_default_key_yields_to_one_that_is_bound(read, whistle, tmp_path, whose):
    assert read().values.keys["whistle"] == "9"
    (tmp_path / whose).write_text("jump = 9\nmap = b\n")
    keys = read().values.keys
    assert (keys["jump"], keys["map"]) == ("9", "b")
    assert len(set(keys.values())) == len(keys)


def test_a_new_action_keeps_the_key_that_it_was_given(read, whistle):
    assert read(b"whistle = space").values.keys["whistle"] == "space"


def test_the_file_has_the_oldest_version_that_knows_all_that_it_holds(read, whistle, data_folder):
    def version_after(name, value):
        file.change(name, value)
        file.save()
        return re.search(r"version = (\d)", (data_folder / "settings.ini").read_text("utf-8"))[1]

    file = read()
    assert version_after("volume", 5.0) == "1"
    file.change("jump", "8")
    file.reset_keys()
    assert version_after("hints", False) == "1"
    assert version_after("music", 5.0) == "2"
    assert version_after("whistle", "8") == "3"
    assert version_after("volume", 10.0) == "3"


def test_changes_that_could_not_be_saved_are_tried_again(read, data_folder):
    file = read()
    file.change("volume", 5.0)
    (data_folder / "settings.ini").mkdir()
    with pytest.raises(StorageError):
        file.save()
    (data_folder / "settings.ini").rmdir()
    file.save()
    assert read().values.volume == 5


def test_the_version_1_sample_opens_whole(read):
    file = read((SAMPLES / "settings-1.ini").read_bytes())
    expected = Settings(
        quality="medium",
        renderer="software",
        window=(1024, 768),
        fullscreen=True,
        field_of_view=75,
        mouse_speed=1.5,
        invert_mouse=True,
        drag_to_look=True,
        interface_scale=1.25,
        day_minutes=10,
        volume=40,
        mute=True,
        reduced_motion=True,
        hints=False,
        seed="café",
        keys=Settings().keys | {"forward": "i", "run": "right shift"},
    )
    assert (file.values, file.warnings) == (expected, [])


def test_the_version_2_sample_opens_whole(read):
    file = read((SAMPLES / "settings-2.ini").read_bytes())
    keys = Settings().keys | {"jump": "z", "spyglass": "x"}
    assert (file.values, file.warnings) == (Settings(volume=40, guidance=False, keys=keys), [])


def test_the_version_3_sample_opens_whole(read):
    file = read((SAMPLES / "settings-3.ini").read_bytes())
    pad = Settings().pad | {"keep_walking": ("left stick",), "run": ("right trigger",), "fly": ()}
    expected = Settings(toggles="run", turn_step=30, centre_dot=True, game_speed=70, voices=0, pad=pad)
    assert (file.values, file.warnings) == (expected, [])


def test_a_button_that_no_pad_has_is_named_and_changes_nothing(read):
    file = read(b"pad_jump = a, q")
    assert file.values.pad == Settings().pad and "pad_jump = a, q is ignored" in file.warnings[0]


def test_the_manual_names_every_setting_and_action():
    page = (ROOT / "docs" / "files.md").read_text(encoding="utf-8")
    in_code_style = set(re.findall(r"\w+", " ".join(re.findall(r"`([^`]+)`", page))))
    assert {*vars(Settings()), *ACTIONS} - {"keys", "pad"} - in_code_style == set()


def test_no_action_has_the_name_of_a_setting():
    assert not ACTIONS.keys() & vars(Settings()).keys()
