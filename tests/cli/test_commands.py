import json
import re
import subprocess
import sys

import numpy as np
import pytest
import trimesh
from PIL import Image

from game.cli.main import main
from game.codes.codes import format_code
from game.codes.spec import Place, WorldSpec
from game.storage.settings import Settings
from tests.support import ROOT, SAMPLES, SEED_CASES, SMALL, environment, farshore, small_land

CODE = format_code(WorldSpec("4", "classic", 33))


@pytest.fixture
def run(capsys):
    def running(*words):
        assert main([*map(str, words), "--json"]) == 0
        return json.loads(capsys.readouterr().out)

    return running


def keys_of(data):
    """Those of a nested object are written `outer.inner`."""
    inner = {name: value[0] if isinstance(value, list) and value else value for name, value in data.items()}
    return {*data} | {
        f"{name}.{key}" for name, value in inner.items() if isinstance(value, dict) for key in value
    }


def promised_keys(command):
    page = (ROOT / "docs" / "command-line.md").read_text(encoding="utf-8")
    cell = re.search(rf"^\| `{command}` \|.*`([^`]+)` \|$", page, re.M)[1]
    found = re.findall(r"(\w+)(?:\[?\{(.*?)\})?", cell)
    keys = {name for name, _ in found} | {f"{name}.{key}" for name, inner in found for key in inner.split()}
    return keys | {f"settings.{name}" for name in vars(Settings()) if "settings" in keys}


def promised_of_a_small_world():
    """It has no room for an errand, a lake, a wayside or a wonder, and was not opened from a hunt's card."""
    empty = "errands.", "lakes.", "waysides.", "wonder.", "hunt."
    return {key for key in promised_keys("info") if not key.startswith(empty)}


@pytest.mark.slow
def test_info_of_an_island_has_every_promised_key(run):
    data = run("info", "--seed", "amber-fox-ridge")
    assert keys_of(data) == {key for key in promised_keys("info") if not key.startswith(("place.", "hunt."))}
    assert (
        len(data["errands"]) == 3 and run("info", "--seed", data["far_shore"])["landform"] != data["landform"]
    )


def test_every_key_of_version_1_is_still_promised():
    for line in (SAMPLES / "json-keys-1.txt").read_text(encoding="utf-8").splitlines():
        command, *keys = line.split()
        assert promised_keys(command) >= set(keys)


def test_info_has_the_promised_keys():
    done = farshore("info", "--seed", "4", *SMALL, "--amplitude", "10", "--roughness", "1", "--json")
    data = json.loads(done.stdout)
    assert keys_of(data) == {key for key in promised_of_a_small_world() if not key.startswith("place.")}
    assert (data["code"], data["fingerprint"], done.stderr) == (CODE, small_land(size=33).fingerprint, "")


@pytest.mark.slow
def test_the_seed_cases_hold(run):
    def fingerprints(seeds):
        return {
            run("info", "--seed", seed, "--style", "classic", "--size", "3")["fingerprint"] for seed in seeds
        }

    assert all(len(fingerprints(group)) == 1 for group in SEED_CASES["same_world"])
    assert all(
        len(fingerprints(group)) == len(group)
        for group in (*SEED_CASES["different_worlds"], SEED_CASES["ordinary_seeds"])
    )


def test_flags_mean_the_same_before_the_command_and_may_start_with_a_dash(run):
    assert run("--seed", "-4", "info", *SMALL, "--corners", "-1,2,3,4")["code"].startswith(
        "minus-4+classic-size-33-corners-m1-2-3-4"
    )


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["info", "--seed", "x" * 65], "limit is 64"),
        (["info", "--seed", CODE[:-3]], "cut off"),
        (["info", "--style", "volcano"], "newer Farshore"),
        (["info", "--size", "1000"], "513 and 1025"),
        (["info", "--style", "classic", "--roughness", "nan"], "nan"),
        (["info", "--style", "classic", "--corners", "1,2"], "four numbers"),
        (["info", "--seed", CODE, "--size", "65"], "different world"),
        (["info", "--open", "no-such.png"], "no-such.png"),
        (["info", "--open", str(ROOT / "main.py")], "not a picture"),
        (["export", "--out", "a.obj"], ".glb"),
        (["export", "--out", "no/such/a.npy"], "no folder"),
        (["shot", "--out", "a.png", "--time", "25:00"], "25:00"),
        (["shot", "--out", "a.png", "--window", "0x0"], "1280x720"),
        (["bench", "--frames", "0"], "--frames"),
        (["info", "--open=--"], "--open needs a value"),
        (["fly"], "invalid choice"),
    ],
)
def test_bad_input_gets_one_line_and_exit_2(words, message, capsys):
    assert main(words) == 2
    out, error = capsys.readouterr()
    assert out == "" and message in error and error.count("\n") == 1


@pytest.mark.slow
def test_help_and_version():
    assert farshore("--version").stdout == "farshore 1.1.0\n"
    assert all(
        word in farshore("--help").stdout for word in ("info", "export", "shot", "bench", "doctor", "--seed")
    )


@pytest.mark.slow
def test_a_seed_that_the_console_cannot_show_is_no_crash():
    done = farshore("info", "--seed", "山", *SMALL, env={"PYTHONIOENCODING": "ascii"})
    assert done.returncode == 0 and "\\u5c71" in done.stdout


def test_playing_with_no_screen_says_so():
    # Windows always has a screen, so there SDL is kept from finding it.
    done = farshore(env={"SDL_VIDEODRIVER": "none"} if sys.platform == "win32" else {})
    assert done.returncode == 2 and "no screen" in done.stderr


@pytest.mark.parametrize("suffix", ["npy", "png", "r16"])
def test_heightmaps_read_back(run, tmp_path, suffix):
    path, heights = tmp_path / f"é x.{suffix}", small_land(size=33).heights
    scale = run("export", "--seed", CODE, "--out", path)
    assert keys_of(scale) == promised_keys("export")
    if suffix == "npy":
        assert np.load(path).dtype == np.float32 and np.array_equal(np.load(path), heights)
        return
    steps = np.asarray(Image.open(path)) if suffix == "png" else np.fromfile(path, "<u2").reshape(33, 33)
    assert (steps.min(), steps.max()) == (0, 65535)
    np.testing.assert_allclose(
        scale["min_height_m"] + steps / 65535 * scale["height_range_m"], heights, atol=1e-3
    )


def test_the_mesh_reads_back_facing_up_on_the_walker_s_triangles(run, tmp_path):
    world = small_land(size=33)
    run("export", "--seed", CODE, "--out", tmp_path / "a.glb")
    mesh = next(iter(trimesh.load(tmp_path / "a.glb", process=False).geometry.values()))
    assert len(mesh.faces) == 2 * 32 * 32 and (mesh.face_normals[:, 1] > 0).all()
    for x, y, z in mesh.triangles_center:
        assert y == pytest.approx(world.height_at(x, z), abs=1e-4)
    colours = mesh.visual.vertex_attributes["color"].astype(int)
    assert (colours[:, 2] > colours[:, 0])[mesh.vertices[:, 1] < -2].all() and len(
        np.unique(colours, axis=0)
    ) > 100


def test_the_map_has_north_up(run, tmp_path):
    run("shot", "--seed", CODE, "--view", "map", "--window", "800x800", "--out", tmp_path / "map.png")
    land = Image.open(tmp_path / "map.png").crop((20, 0, 800, 780))
    pixels = np.asarray(land.resize((33, 33))).astype(int)
    heights = small_land(size=33).heights
    assert ((pixels[..., 2] > pixels[..., 0] + 5) == (heights < 0)).mean() > 0.85


@pytest.mark.slow
def test_an_exported_map_opens_its_island_even_as_a_small_jpeg(run, tmp_path):
    exported = run("export", "--seed", CODE, "--map", "--out", tmp_path / "map.png")
    Image.open(tmp_path / "map.png").resize((800, 800)).save(tmp_path / "map.jpg", quality=70)
    for name in ("map.png", "map.jpg"):
        assert run("info", "--open", tmp_path / name)["fingerprint"] == exported["fingerprint"]


def test_nothing_is_overwritten_unasked(run, tmp_path, capsys):
    (path := tmp_path / "a.npy").write_text("mine")
    assert main(["export", "--seed", CODE, "--out", str(path)]) == 2
    assert "--force" in capsys.readouterr().err and path.read_text() == "mine"
    run("export", "--seed", CODE, "--out", path, "--force")
    assert np.load(path).shape == (33, 33)


@pytest.mark.slow
@pytest.mark.parametrize("renderer", ["auto", "software"])
def test_a_shot_needs_no_display_and_its_postcard_opens(run, tmp_path, renderer):
    path = tmp_path / "card.png"
    flags = f"--seed {CODE} --time 18:30 --postcard --renderer {renderer} --quality low --json".split()
    done = farshore("shot", "--out", path, *flags, cwd=tmp_path)
    assert done.returncode == 0, done.stderr
    shot, data = json.loads(done.stdout), run("info", "--open", path)
    assert (keys_of(shot), keys_of(data)) == (promised_keys("shot"), promised_of_a_small_world())
    assert run("info", "--seed", shot["place_code"])["place"] == data["place"]
    assert (data["code"], data["place"]["hour"], data["place"]["x"]) == (CODE, 18.5, data["spawn"]["x"])
    assert np.asarray(Image.open(path))[60:800].std() > 20


def test_a_postcard_of_a_dive_keeps_its_depth(run, tmp_path):
    world = small_land(amplitude=80)
    inner = world.heights[1:-1, 1:-1]  # nobody can stand on the very edge
    row, column = np.add(np.unravel_index(inner.argmin(), inner.shape), 1)
    code = format_code(world.spec, Place(column * world.cell_m, row * world.cell_m, 90, 12, altitude_m=-5))
    flags = "--postcard", "--renderer", "software", "--quality", "low"
    assert run("shot", "--seed", code, "--out", tmp_path / "a.png", *flags)["place_code"] == code


@pytest.mark.slow
def test_bench_and_doctor_have_the_promised_keys():
    data = json.loads(
        farshore(
            "bench", "--seed", CODE, "--frames", "12", "--window", "320x240", "--quality", "low", "--json"
        ).stdout
    )
    assert keys_of(data) == promised_keys("bench")
    assert 0 < data["frame_ms"]["median"] <= data["frame_ms"]["p99"] and data["draw_calls"] <= 150
    data = json.loads(farshore("doctor", "--json", env={"SDL_AUDIODRIVER": "none"}).stdout)
    assert keys_of(data) == promised_keys("doctor")
    assert any("no sound" in warning for warning in data["warnings"])


@pytest.mark.slow
def test_an_unexpected_error_saves_progress_and_writes_a_log(data_folder):
    script = f"""
from game.cli.main import main
from game.scenes.world import WorldScene
tick = WorldScene.tick
def failing(scene):
    tick(scene)
    assert scene.app.session.game.expedition.ticks < 9, "on purpose"
WorldScene.tick = failing
main(["--seed", "{CODE}", "--renderer", "software", "--window", "320x240"])
"""
    done = subprocess.run(
        [sys.executable, "-c", script],
        cwd=ROOT,
        env=environment(SDL_VIDEODRIVER="dummy"),
        capture_output=True,
        text=True,
        timeout=60,
    )
    (log,) = (data_folder / "logs").iterdir()
    assert done.returncode == 1 and str(log) in done.stderr and "Traceback" not in done.stderr
    assert "on purpose" in log.read_text()
    assert (
        json.loads(next((data_folder / "worlds").glob("*.json")).read_text())["save"]["progress"]["ticks"]
        == 9
    )
