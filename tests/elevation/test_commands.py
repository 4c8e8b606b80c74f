import json
import subprocess
import sys

import numpy as np
import pytest

from game.cli.main import main
from game.elevation.files import read_elevation
from game.storage.exports import heightmap_png_bytes
from tests.elevation.lands import away_from
from tests.elevation.writers import asc, hills, png, written
from tests.support import ROOT, SMALL, generated

FIELD = asc(hills() / 40, cell=4)


@pytest.fixture
def run(capsys):
    def running(*words, status=0):
        assert main([*map(str, words), "--json"]) == status
        out, error = capsys.readouterr()
        return error if status else json.loads(out)

    return running


def test_info_gives_the_source_and_its_code_opens_the_world_after_the_file_has_gone(run, tmp_path):
    info = run("info", "--open", path := written(tmp_path, "a.asc", FIELD))
    sizes = {"rows": 40, "columns": 56, "cell_east_m": 4, "cell_north_m": 4}
    assert info["source"] == sizes | {"min_m": 2.5, "max_m": 22.5, "voids": 0}
    assert info["model"]["scale"] == 1
    path.unlink()
    assert run("info", "--seed", info["code"])["fingerprint"] == info["fingerprint"]
    run("export", "--seed", info["code"], "--out", tmp_path / "a.farshore")
    assert run("info", "--open", tmp_path / "a.farshore")["fingerprint"] == info["fingerprint"]


def test_flags_settle_what_a_file_does_not_say(run, tmp_path):
    path = written(tmp_path, "a.png", png((hills() * 70).astype("u2")))
    flags = ["--heights", "-20,4", "--width", "0,55", "--square", "40,10,0.2", "--sea-level", "-15.5"]
    info = run("info", "--open", path, *flags, "--climate", "Arid", "--stretch", 2)
    assert [info["source"][key] for key in ("cell_east_m", "cell_north_m", "min_m", "max_m")] == [None] * 4
    west, north, east, south = info["model"].pop("square")
    assert (east - west, south - north) == pytest.approx((200, 200))
    assert info["model"] == {"scale": 1, "stretch": 2, "sea_level_m": -15.5} and info["climate"] == "arid"
    assert info["top_m"] == pytest.approx(19.5 * 2 + 2.6, abs=2)


def test_a_raw_file_with_its_top_row_first_matches_its_picture_once_flipped(run, tmp_path, capsys):
    shades = (hills(33, 33) * 70).astype("<u2")
    small = ("--heights", "0,30", "--width", "0.2")
    picture = run("info", "--open", written(tmp_path, "a.png", png(shades)), *small)
    path = written(tmp_path, "a.raw", shades.tobytes())
    flipped = run("info", "--flip", "--open", path, *small)
    assert flipped["code"] == picture["code"] and flipped["assumed"]["first_row"] == "north"
    main(["info", "--open", str(path), *small])
    words = capsys.readouterr().out
    assert "First row: south" in words and picture["code"] not in words


def test_flags_correct_what_was_assumed(run, tmp_path):
    path = written(tmp_path, "a.asc", asc(np.pad(hills() / 10 + 100, 2), cell=4))
    info = run("info", "--open", path, "--height-unit", "feet", "--cell-unit", "Feet", "--keep-all")
    assert [info["source"][key] for key in ("cell_east_m", "min_m", "max_m")] == [1.219, 0, 57.912]
    assert info["assumed"] == {"height_unit": "feet", "cell_unit": "feet", "border_of_zeros": "kept"}


@pytest.mark.slow
def test_info_lists_the_lakes_of_any_world(run, tmp_path):
    pond = np.maximum(away_from(48, 48) - 20, 0) * 0.3 + 500
    info = run("info", "--open", written(tmp_path, "a.asc", asc(pond, cell=2)))
    ((x, z, level_m, area_m2),) = (lake.values() for lake in info["lakes"])
    west, north, east, south = info["model"]["square"]
    assert (x, z) == pytest.approx(((west + east) / 2, (north + south) / 2), abs=6)
    assert area_m2 == pytest.approx(np.pi * 40 * 40, rel=0.04)
    assert level_m == pytest.approx(500 - info["model"]["sea_level_m"] + 2.6, abs=0.01)
    island = generated()
    assert island.lakes
    listed = run("info", "--seed", island.code)["lakes"]
    assert listed == [pytest.approx(vars(lake), abs=0.01) for lake in island.lakes]
    assert run("info", *SMALL)["lakes"] == []


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("--open FILE --heights 1,2", "gives its own heights"),
        ("--open FILE --width 3", "gives its own size"),
        ("--open FILE --square 1,2", "--square takes"),
        ("--open FILE --square 100,2,1", "outside"),
        ("--open FILE --sea-level nan", "--sea-level takes"),
        ("--open FILE --sea-level 30", "cover everything"),
        ("--open FILE --stretch 0", "--stretch takes"),
        ("--open FILE --climate wet", "Climate must be"),
        ("--open FILE --size 513", "--size"),
        ("--open FILE --height-unit yards", "takes metres|feet|shades"),
        ("--open FILE --cell-unit degrees", "does not fit"),
        ("--flip", "needs --open"),
        ("--sea-level 3", "needs --open"),
        ("--style real", "opened from its file"),
    ],
)
def test_a_flag_that_does_not_suit_is_refused(run, tmp_path, words, cause):
    path = written(tmp_path, "a.asc", FIELD)
    assert cause in run("info", *(path if word == "FILE" else word for word in words.split()), status=2)


def test_only_a_real_place_has_a_land_file(run, tmp_path):
    assert "real place" in run("export", *SMALL, "--out", tmp_path / "a.farshore", status=2)


@pytest.mark.parametrize("suffix", [".png", ".r16", ".raw", ".npy", ".exr", ".glb"])
def test_export_and_then_import_gives_the_same_land_the_right_way_round(run, tmp_path, suffix):
    first = ("--seed", "4", "--style", "classic", "--size", 65)
    exported = run("export", *first, "--out", path := tmp_path / f"land{suffix}")
    original = generated("4", style="classic", size=65).heights
    raster = read_elevation(path)
    assert np.abs(raster.heights - original).max() < 0.001 and raster.middle_cell_m == (4, 4)
    again = run("export", "--open", path, "--out", tmp_path / "again.npy")
    assert again["extent_m"] == exported["extent_m"]
    assert np.abs(np.load(tmp_path / "again.npy")[::2, ::2] - original).max() < 0.002


@pytest.mark.slow
def test_an_exported_island_comes_back_changed_only_by_its_new_river_beds(run, tmp_path):
    island = generated()
    path = written(tmp_path, "island.png", heightmap_png_bytes(island))
    run("export", "--open", path, "--out", tmp_path / "again.npy")
    assert np.mean(np.abs(np.load(tmp_path / "again.npy") - island.heights) < 0.01) > 0.96


@pytest.mark.slow
def test_reading_opens_no_connection_and_unpickles_nothing(tmp_path):
    script = """
import sys
sys.addaudithook(lambda event, _: event.startswith(("socket.", "pickle.")) and sys.exit(event))
from game.cli.main import main
from tests.tools.fuzz_elevation import Path, open_file, sound_files, written
folder = Path(sys.argv[1])
for name, data in sound_files(folder).items():
    open_file(written(folder, name, data))
sys.exit(main(["info", "--open", str(folder / "grid.zip")]))
"""
    done = subprocess.run([sys.executable, "-c", script, tmp_path], cwd=ROOT, capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, "")
