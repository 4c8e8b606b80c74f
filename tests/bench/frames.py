"""Frame times of each renderer and quality, beside Panda3D on the same heights, route and window.

    python -m tests.bench.frames [ROUNDS [CASE ...]]

Each case runs in a fresh process. Rounds take turns, and each figure is the median over the rounds.
A case whose name ends in a version is run by that release's own benchmark, from git. Panda3D follows the
route of `low`, which must come before it.
"""

import json
import os
import subprocess
import sys
import tempfile
from dataclasses import astuple, replace
from pathlib import Path
from statistics import median

os.environ["PYGAME_HIDE_SUPPORT_PROMPT"] = "1"

FIRST_RUN = "first-run"  # with no shaders in the driver's cache
CASES = {
    "low": "--renderer gl --quality low",
    "low-1.1.0": None,
    "low-1.0.0": None,
    "panda3d": None,
    "terrain-only": "--renderer gl --quality low",
    "auto": "--renderer gl --quality auto",
    "low-4097": "--renderer gl --quality low --size 4097",
    "medium": "--renderer gl --quality medium --frames 200",
    "high": "--renderer gl --quality high --frames 100",
    FIRST_RUN: "--renderer gl --quality low --frames 100",
    FIRST_RUN + "-1.1.0": None,
    "software": "--renderer software --quality medium",
    "software-1.1.0": None,
    "software-1.0.0": None,
    "software-all-cores": "--renderer software --quality medium",
}


def run_case(name, folder):
    """In the child process."""
    from game.cli import arguments, bench
    from game.render.scenery import bake
    from game.storage import exports
    from game.storage.pictures import png_bytes

    if name == "software" and hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, {min(os.sched_getaffinity(0))})
    cameras, worlds = [], []

    def record(loop):
        cameras.append(astuple(loop.app.scenes[0].view(0).camera))
        worlds[:] = [loop.app.world]
        if name == "terrain-only" and len(cameras) == 1:
            only_terrain_at_full_scale(loop.app.window.renderer)

    result = bench.measure(arguments.parse(["bench", *CASES[name].split()]), record)
    if name == "low":
        route = exports.scale_of(worlds[0]) | {"cameras": cameras, "window": result["window"]}
        (folder / "route.json").write_text(json.dumps(route))
        (folder / "heights.png").write_bytes(exports.heightmap_png_bytes(worlds[0]))
        (folder / "colours.png").write_bytes(
            png_bytes(bake(worlds[0]).colour[::-1, :, :3])
        )  # Panda3D reads it upward
    print(json.dumps(result))


def only_terrain_at_full_scale(renderer):
    from game.render.gl.detail import DETAILS

    DETAILS["low"] = replace(DETAILS["low"], scale=1)
    renderer._passes = lambda frame, loaded: {"ground": loaded.land_passes(frame)["ground"]}


def measure(name, folder):
    """Run one case in a process of its own."""
    from tests.first_release.checkout import RELEASES, check_out

    variables = dict(os.environ)
    if name.startswith(FIRST_RUN):
        variables["MESA_SHADER_CACHE_DISABLE"] = "true"
    game_folder = None
    its_name, _, version = name.rpartition("-")
    words = ["tests.bench.frames", "--case", name, folder]
    if name == "panda3d":
        words = ["tests.bench.peer_panda", folder]
    elif version in RELEASES:
        game_folder = folder / version
        if not (game_folder.exists() or check_out(game_folder, RELEASES[version])):
            sys.exit(f"{name} needs git, and a clone with the whole history.")
        words = ["tests.bench.frames", "--case", its_name.replace(FIRST_RUN, "low"), game_folder]
    command = [sys.executable, "-m", *words]
    done = subprocess.run(command, cwd=game_folder, env=variables, capture_output=True, text=True)
    if done.returncode:
        sys.exit(f"{name} failed:\n{done.stderr}")
    result = json.loads(done.stdout.splitlines()[-1])
    return result | result.get("frame_ms", {})


def main(rounds, names):
    folder = Path(tempfile.mkdtemp(prefix="farshore-bench-"))
    results = {name: [] for name in names}
    for _ in range(rounds):
        for name in names:
            results[name].append(measure(name, folder))
    columns = (
        "median",
        "p99",
        "python_ms",
        "draw_calls",
        "first_frame_s",
        "longest_building_frame_ms",
        "peak_mb",
    )
    print("case", "drawn at", *columns, "each round's median", sep=" | ")
    for name, runs in results.items():
        figures = [f"{median(run[c] for run in runs):.4g}" if c in runs[0] else "" for c in columns]
        size = "{}x{}".format(*runs[-1].get("render_size", (1280, 720)))
        print(name, size, *figures, " ".join(f"{run['median']:.1f}" for run in runs), sep=" | ")
    print(f"The route, and some of Panda3D's frames, are in {folder}")


if __name__ == "__main__":
    if sys.argv[1:2] == ["--case"]:
        run_case(sys.argv[2], Path(sys.argv[3]))
    else:
        main(int(sys.argv[1]) if sys.argv[1:] else 3, sys.argv[2:] or list(CASES))
