"""A data folder with many worlds and postcards in it."""

import os
import shutil
import time

import numpy as np

from game.codes.spec import Place, WorldSpec
from game.play.expedition import Expedition, TrailPoint
from game.storage.pictures import png_bytes
from game.storage.save_format import Save, encode
from game.storage.saves import file_stem
from tests.support import SAMPLES

THUMBNAIL = png_bytes(
    np.random.default_rng(0).integers(0, 256, (64, 64, 3), np.uint8).repeat(4, 0).repeat(4, 1)
)


def add_worlds(home, count, trail_points=0, favourites=(), copied=False):
    """`w0` was played last, and `w1` before it. In a folder that was `copied`, dates of files say nothing."""
    (home / "worlds").mkdir(parents=True, exist_ok=True)
    trail = [TrailPoint(step % 1000, step // 7, 0) for step in range(trail_points)]
    now = time.time()
    for number in range(count):
        played_at = now - 600 * (number + 1)
        save = Save(
            WorldSpec(f"w{number}"),
            Place(1, 2, 3, 4),
            Expedition(lit=[0], trail=trail),
            beacons=9,
            favourite=number in favourites,
            played_at=played_at,
        )
        data = encode(save)
        for suffix, content in ((".bak", data), (".json", data), (".png", THUMBNAIL)):
            path = home / "worlds" / f"{file_stem(save.spec)}{suffix}"
            path.write_bytes(content)
            if not copied:
                os.utime(path, (played_at + 0.01,) * 2)


def add_postcards(home, count):
    (home / "postcards").mkdir(parents=True, exist_ok=True)
    first = shutil.copy(SAMPLES / "postcard-1.png", home / "postcards" / "postcard-0000.png")
    for number in range(1, count):
        os.link(first, home / "postcards" / f"postcard-{number:04}.png")
