"""From an elevation file to a world that can be walked, through the real loop: the time and the most memory.

    python -m tests.bench.real_places [software|gl] [--beside FOLDER]

It writes tiles of 3601² and 10012² points to a temporary folder (about 1 GB), and opens each afresh.
The time runs from the drop of the file to the first frame in the world, with Enter pressed at once.
With the folder of another Farshore, the two take turns, and each one's best of three runs is shown.
"""

import argparse
import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

from tests.elevation.writers import geo_keys, hills, tiff, zipped
from tests.support import ROOT

SMALL_TARGET_S = 5.0
LARGE_TARGET_TIMES = 10
LARGE_TARGET_MB = 1500
_LIDAR = {33550: ("d", [1, 1, 0]), 42113: ("s", b"-999999")} | geo_keys(k1024=1, k3072=26912)


def write_tiles(folder):
    from PIL import Image

    srtm = hills(3601, 3601, 4000).astype(">i2").tobytes()
    (folder / "N46E007.hgt").write_bytes(srtm)
    (folder / "N46E007.hgt.zip").write_bytes(zipped({"N46E007.hgt": srtm}))
    lidar = np.array(
        Image.fromarray(hills(2000, 2000, 1500)).resize((10012, 10012), Image.Resampling.BICUBIC)
    )
    lidar += np.random.default_rng(1).random(lidar.shape, dtype=np.float32) * 0.05  # real ones pack badly
    lidar[:900, :2500] = -999999
    (folder / "10012-deflate.tif").write_bytes(tiff(lidar, _LIDAR, tile=512, compression=8, predictor=3))
    Image.fromarray(lidar).save(
        folder / "10012-lzw.tif", compression="tiff_lzw", tiffinfo={33550: (1.0, 1.0, 0.0)}
    )


def peak_mb():
    """Linux only: elsewhere, None."""
    status = Path("/proc/self/status")
    lines = status.read_text(encoding="utf-8").splitlines() if status.exists() else []
    return next((int(line.split()[1]) / 1024 for line in lines if line.startswith("VmHWM")), None)


def walk(path, renderer):
    import pygame

    from tests.player import Player

    with Player(renderer, (1280, 720)) as player:
        player.until(lambda: player.app.world is not None)
        start, cpu_start = time.perf_counter(), time.process_time()
        player.send(pygame.DROPFILE, file=path)
        player.until(lambda: player.scene == "RealPlaceScene")
        shown_s = time.perf_counter() - start
        player.press("enter")
        player.arrive()
        figures = shown_s, time.perf_counter() - start, time.process_time() - cpu_start, peak_mb()
        print(json.dumps(figures))


def measure(game, renderer, tile):
    """In a process of its own, with a new data folder."""
    with tempfile.TemporaryDirectory() as home:
        command = [sys.executable, "-m", "tests.bench.real_places", renderer, str(tile)]
        own = {"FARSHORE_HOME": home, "SDL_AUDIODRIVER": "dummy"}
        done = subprocess.run(command, cwd=game, env=os.environ | own, stdout=subprocess.PIPE, check=True)
    return json.loads(done.stdout.splitlines()[-1])


def in_words(shown_s, walkable_s, cpu_s, most_mb):
    memory = "memory not measured" if most_mb is None else f"{most_mb:.0f} MB at most"
    return f"shown in {shown_s:.1f} s, walkable in {walkable_s:.1f} s ({cpu_s:.2f} s of CPU), {memory}"


def main(renderer, beside):
    games = [ROOT, beside] if beside else [ROOT]
    with tempfile.TemporaryDirectory() as name:
        folder, small_s = Path(name), SMALL_TARGET_S
        write_tiles(folder)
        for tile in ("N46E007.hgt", "N46E007.hgt.zip", "10012-deflate.tif", "10012-lzw.tif"):
            turns = [
                [measure(game, renderer, folder / tile) for game in games] for _ in range(3 if beside else 1)
            ]
            own, *others = (min(runs, key=lambda figures: figures[2]) for runs in zip(*turns, strict=True))
            _, walkable_s, _, most_mb = own
            if tile.startswith("N46"):
                small_s = min(small_s, walkable_s)
                target, met = f"{SMALL_TARGET_S:g} s", walkable_s <= SMALL_TARGET_S
            else:
                target = f"{LARGE_TARGET_TIMES * small_s:.1f} s and {LARGE_TARGET_MB} MB"
                met = walkable_s <= LARGE_TARGET_TIMES * small_s and (most_mb or 0) <= LARGE_TARGET_MB
            print(f"{tile:18} {in_words(*own)}; target {target}: {'met' if met else 'MISSED'}", flush=True)
            for other in others:
                print(f"{'  the other game':18} {in_words(*other)}", flush=True)


if __name__ == "__main__":
    parser = argparse.ArgumentParser()
    parser.add_argument("renderer", nargs="?", default="software")
    parser.add_argument("tile", nargs="?", help=argparse.SUPPRESS)
    parser.add_argument("--beside", type=Path)
    arguments = parser.parse_args()
    if arguments.tile:
        walk(arguments.tile, arguments.renderer)
    else:
        main(arguments.renderer, arguments.beside)
