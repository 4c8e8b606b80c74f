"""Each file is read here by its engine's own rules, and must give back the land in metres."""

import json
import struct

import numpy as np
import pytest
from PIL import Image

from game.cli.main import main
from game.storage.exports import unreal_scale_of
from tests.support import generated, small_land

SIZE = 129


@pytest.fixture
def export(tmp_path, capsys):
    def exporting(name, *flags):
        words = ["export", "--seed", small_land(size=SIZE).code, "--out", str(tmp_path / name), "--json"]
        assert main([*words, *flags]) == 0
        return tmp_path / name, json.loads(capsys.readouterr().out)

    return exporting


def test_unity_s_first_row_is_the_south(export):
    path, scale = export("island.raw")
    shares = np.fromfile(path, "<u2").reshape(SIZE, SIZE) / 65536
    heights = scale["min_height_m"] + shares * scale["height_range_m"]
    np.testing.assert_allclose(
        heights[::-1], small_land(size=SIZE).heights, atol=scale["height_range_m"] / 32768
    )


def test_godot_s_exr_keeps_every_bit(export):
    data = export("island.exr")[0].read_bytes()
    assert data[:8] == b"\x76\x2f\x31\x01\x02\0\0\0"
    attributes = {}
    at = 8
    while data[at]:
        name, kind, _ = data[at:].split(b"\0", 2)
        at += len(name) + len(kind) + 2
        (length,) = struct.unpack_from("<I", data, at)
        attributes[name] = data[at + 4 : at + 4 + length]
        at += 4 + length
    assert attributes[b"channels"].startswith(b"R\0\x02") and attributes[b"compression"] == b"\0"
    assert struct.unpack("<4i", attributes[b"dataWindow"]) == (0, 0, SIZE - 1, SIZE - 1)
    for row, start in enumerate(struct.unpack_from(f"<{SIZE}Q", data, at + 1)):
        assert struct.unpack_from("<2i", data, start) == (row, 4 * SIZE)
        assert np.array_equal(np.frombuffer(data, "<f4", SIZE, start + 8), small_land(size=SIZE).heights[row])


def test_unreal_gets_its_own_size_and_the_sea_at_0(export):
    path, scale = export("island.png", "--unreal")
    world = small_land(size=SIZE)
    unreal = scale["unreal"]
    steps = np.asarray(Image.open(path)).astype(float)
    assert steps.shape == (127, 127) and unreal["xy_scale"] * 126 == pytest.approx(world.extent_m * 100)
    heights_m = ((steps - 32768) / 128 * unreal["z_scale"] + unreal["z_location"]) / 100
    np.testing.assert_allclose(heights_m[::63, ::63], world.heights[::64, ::64], atol=0.002)
    spacing_m = unreal["xy_scale"] / 100
    assert heights_m[20, 90] == pytest.approx(world.height_at(90 * spacing_m, 20 * spacing_m), abs=0.3)


@pytest.mark.slow
def test_an_island_is_1009_points_wide_in_unreal():
    assert unreal_scale_of(generated())["size"] == 1009
