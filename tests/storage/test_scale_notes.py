import json

import numpy as np
import pytest

from game.cli.main import main
from game.elevation.files import read_elevation
from game.errors import StorageError
from game.storage import scale_notes
from tests.support import SAMPLES, SMALL, small_land


def export(path, seed="4"):
    return main(["export", "--seed", seed, *SMALL, "--out", str(path), "--force"])


def test_the_version_1_sample_opens_whole_and_is_what_is_written(tmp_path):
    raster = read_elevation(SAMPLES / "export-1.r16")
    world = small_land(size=33)
    assert np.allclose(raster.heights, world.heights, atol=0.001) and raster.cell_m == (world.cell_m,) * 2
    assert export(tmp_path / "a.r16") == 0
    assert (tmp_path / "a.r16.json").read_bytes() == (SAMPLES / "export-1.r16.json").read_bytes()


@pytest.mark.parametrize("ending", ["r16", "raw", "npy", "exr", "png", "glb"])
def test_an_export_with_a_newer_note_is_refused(tmp_path, monkeypatch, ending):
    monkeypatch.setattr(scale_notes, "NOTE_VERSION", 2)
    path = tmp_path / f"a.{ending}"
    assert export(path) == 0
    with pytest.raises(StorageError, match="newer Farshore"):
        read_elevation(path)


def test_a_note_never_takes_the_place_of_another_kind_of_file(tmp_path):
    (tmp_path / "a.r16.json").write_text(own := '{"version": 7, "pupils": 30}')
    assert export(tmp_path / "a.r16") == 0
    assert (tmp_path / "a.r16.json").read_text() == own
    assert not read_elevation(tmp_path / "a.r16").exported


def test_an_export_that_fails_leaves_the_earlier_one_its_note(tmp_path, monkeypatch):
    def write_all_but_heights(path, data):
        if path.suffix == ".r16":
            raise StorageError("Permission denied")
        path.write_bytes(data)

    assert export(tmp_path / "a.r16") == 0
    monkeypatch.setattr(scale_notes, "write_whole", write_all_but_heights)
    assert export(tmp_path / "a.r16", seed="5") == 2
    assert json.loads((tmp_path / "a.r16.json").read_bytes())["code"] == small_land(size=33).code
