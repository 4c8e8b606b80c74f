"""A folder of result cards, on the command line and dropped on the window."""

import csv
import io
import json
from dataclasses import replace

import numpy as np
import pygame
import pytest
from PIL import Image

from game.cli.main import main
from game.codes.spec import WorldSpec
from game.errors import StorageError
from game.hunts.records import Card, Clue, ClueKind, Flag, Hunt
from game.storage import class_results
from game.storage.cards import ribbon_of
from game.storage.class_results import csv_bytes, read_results
from game.storage.pictures import png_bytes
from tests.hunts.examples import made_up_result
from tests.made_up_language import every_catalogue, speaking

FLAGS = tuple(Flag(x, z, Clue(ClueKind.GRID)) for x, z in ((60, 70), (180, 90), (120, 200)))
HUNT = Hunt(WorldSpec("4", "classic", 65), "Year 5", FLAGS)


def hand_in(path, name, hunt=HUNT, **changes):
    path.parent.mkdir(parents=True, exist_ok=True)
    result = replace(made_up_result(hunt, name, name), **changes)
    path.write_bytes(png_bytes(ribbon_of(Card(hunt, result))))


def rows_of(data, delimiter=","):
    assert data.startswith(b"\xef\xbb\xbf") and data.count(b"\n") == data.count(b"\r\n")
    return list(csv.DictReader(io.StringIO(data.decode("utf-8-sig")), delimiter=delimiter))


def table_of(folder):
    return csv_bytes(read_results(folder, lambda done, total: None))


@pytest.fixture
def folder(tmp_path):
    cards = tmp_path / "5b"
    hand_in(cards / "b.png", "Zoë", found_at_s=(61, None, 754), seconds=754, hints=2)
    hand_in(cards / "Ali's folder" / "a.png", "علي")
    hand_in(cards / "c.png", "Ben")
    (cards / "hunt.png").write_bytes(png_bytes(ribbon_of(Card(HUNT))))
    (cards / "cut.png").write_bytes((cards / "b.png").read_bytes()[:90])
    (cards / "essay.txt").write_text("My holiday")
    (cards / ".DS_Store").write_text("")
    return cards


@pytest.mark.slow
def test_the_command_writes_a_table_and_a_map_and_names_what_it_could_not_read(folder, capsys):
    out = folder / "5b.csv"
    for _ in range(2):  # the second time, its own files are in the folder
        assert main(["results", str(folder), "--out", str(out), "--json", "--force"]) == 0
        printed = capsys.readouterr()
        report = json.loads(printed.out)
        assert report["unread"] == ["cut.png", "essay.txt", "hunt.png"]
        assert all(
            name in line for name, line in zip(report["unread"], printed.err.splitlines(), strict=True)
        )
    ben, zoe, ali = rows_of(out.read_bytes())
    assert (ben["Name"], ali["Name"], ali["File"]) == ("Ben", "علي", "Ali's folder/a.png")
    assert list(zoe.values())[:2] == ["Zoë", "Year 5"]
    assert list(zoe.values())[3:] == ["2", "3", "0:12:34", "754", "2", "b.png", "0:01:01", "", "0:12:34"]
    is_a_route = np.abs(np.asarray(Image.open(report["map"])).astype(int) - (214, 64, 20)).sum(axis=2) < 12
    assert is_a_route.sum() > 2000


@pytest.mark.parametrize(
    ("name", "cell"),
    [
        *((name, f"'{name}") for name in ("=1+1", "+Sam", "-2+3", "@SUM(A1)", "＝1+1", "007", "3/4")),
        *((name, name) for name in ('Jo "JJ", Lee', "Mary-Ann", "7b Sam", "")),
        ("a;=1+1", "a;'=1+1"),
    ],
)
def test_a_name_stays_text(tmp_path, name, cell):
    hand_in(tmp_path / "=cmd.png", name, replace(HUNT, name="=2+2"))
    (row,) = rows_of(table_of(tmp_path))
    assert (row["Name"], row["Hunt"], row["File"]) == (cell, "'=2+2", "'=cmd.png")


def test_where_decimals_take_a_comma_cells_are_parted_by_semicolons(folder):
    with speaking(every_catalogue()["de"]):
        assert [row["Zeit"] for row in rows_of(table_of(folder), ";")][1] == "0:12:34"


def test_progress_is_shown_and_the_commonest_hunt_comes_first(tmp_path, capsys, monkeypatch):
    monkeypatch.setattr("game.cli.results._FILES_TO_A_LINE", 2)
    monkeypatch.setattr("game.cli.results._write_map", lambda *_: False)
    hand_in(tmp_path / "0.png", "Abe", replace(HUNT, flags=FLAGS[:2], name="Another"))
    for number in range(1, 5):
        hand_in(tmp_path / f"{number}.png", f"Pupil {number}")
    assert main(["results", str(tmp_path), "--out", str(tmp_path / "all.csv")]) == 0
    assert capsys.readouterr().err.splitlines() == [f"Read {done} of 5 files" for done in (2, 4, 5)]
    assert [row["Hunt"] for row in rows_of((tmp_path / "all.csv").read_bytes())] == ["Year 5"] * 4 + [
        "Another"
    ]


def test_a_folder_with_no_results_is_refused_and_nothing_is_written(tmp_path, capsys, monkeypatch):
    (tmp_path / "essay.txt").write_text("My holiday")
    for where, words in ((tmp_path, "essay.txt"), (tmp_path / "gone", "There is no folder")):
        assert main(["results", str(where), "--out", str(tmp_path / "a.csv")]) == 2
        assert words in capsys.readouterr().err and not (tmp_path / "a.csv").exists()
    monkeypatch.setattr(class_results, "MOST_FILES", 0)
    with pytest.raises(StorageError, match="a folder of their own"):
        table_of(tmp_path)


@pytest.mark.slow
def test_a_folder_dropped_on_the_window_gives_the_table_and_the_routes(player, folder, data_folder):
    player.send(pygame.DROPFILE, file=str(folder))
    player.until(lambda: player.reads("Landing place"))
    assert player.reads("3 results · 3 files not read") and player.reads("Zoë 2/3 12:34")
    assert player.reads("essay.txt is not a picture")
    player.press("tab", "down")
    assert [route.name for route in player.app.scenes[-1].routes()] == ["Everybody's routes"] * 3 + ["Zoë"]
    player.click("Export")
    player.until(lambda: player.scene == "SavedFile")
    assert (data_folder / "exports" / "results-Year_5.csv").read_bytes() == table_of(folder)
    assert (data_folder / "exports" / "results-Year_5-routes.png").exists()
