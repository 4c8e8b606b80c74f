"""The pinned worlds of the `real` style, each from a file that is written here. It needs numpy alone.

A pin covers the whole way: the reader, the suggested choices, the land's id in the code, and the generator.
A name alone is of land file version 1, which marks no water. `2/` before it makes it of version 2.
"""

import tempfile
from dataclasses import replace
from pathlib import Path

import numpy as np

from game.elevation.choices import Source
from game.elevation.cutting import spec_for
from game.elevation.files import read_elevation
from game.elevation.wishes import Wishes
from game.worldgen.generate import generate
from game.worldgen.real.build import spec_of
from tests.elevation.lands import bay, lake_district, polder
from tests.elevation.writers import asc, geo_keys, hills, in_degrees, npy, tiff, written

PINS = Path(__file__).resolve().parents[1] / "samples" / "fingerprints-real.txt"
_WEB = {33550: ("d", [9, 9, 0]), 33922: ("d", [0, 0, 0, 0, 8.5e6, 0])} | geo_keys(k1024=1, k3072=3857)


def _with_voids(heights):
    heights[10:14, 20:30] = heights[:, :4] = heights[-9:, :20] = -9999
    return heights


def _crater_and_lake():
    rows, columns = np.ogrid[:150, :150]
    heights = np.maximum(hills(150, 150, 400, key=3), 215)
    away_squared = (rows - 50) * (rows - 50) + (columns - 90) * (columns - 90)
    return np.minimum(heights, 120 + away_squared // 5).astype(np.float32)


CASES = {
    "field.asc": (lambda: asc(_with_voids(np.floor(hills() / 40)), 4, nodata=-9999), Wishes()),
    "coast.tif": (lambda: tiff(hills(90, 120) - 400, in_degrees(56.8, 1 / 1200)), Wishes()),
    "N03E011.hgt": (lambda: hills(361, 361, 1500).astype(">i2").tobytes(), Wishes()),
    "shades.raw": (lambda: (hills(65, 65) // 4).astype("u1").tobytes(), Wishes()),
    "crater.tif": (lambda: tiff(_crater_and_lake(), {33550: ("d", [25, 25, 0])}), Wishes(climate="arid")),
    "web.tif": (lambda: tiff(hills(1700, 1700), _WEB), Wishes(whole=True, sea_level_m=300.0, stretch=1.5)),
    "plain.npy": (lambda: npy(hills(60, 60) / 64), Wishes(width_km=3.0, square=(20, 30, 0.8))),
    "lakes.tif": (lambda: tiff(lake_district(), {33550: ("d", [20, 20, 0])}), Wishes()),
    "bay.asc": (lambda: asc(bay(), 5), Wishes()),
    "polder.asc": (lambda: asc(polder(), 5), Wishes(stretch=2.0)),
}


def world_from(name):
    version, _, name = name.rpartition("/")
    make, wishes = CASES[name]
    with tempfile.TemporaryDirectory() as folder:
        source = Source(read_elevation(written(Path(folder), name, make())), name)
    spec = spec_for(source, wishes.choices_for(source))
    return generate(spec if version else spec_of(replace(spec.stored, water=None), spec.seed))


def pinned_real(quick):
    """Each line is `quick` or `full`, a file's name, its world's code and its fingerprint."""
    rows = [line.split(maxsplit=2) for line in PINS.read_text(encoding="utf-8").splitlines()]
    return [(name, expected) for tier, name, expected in rows if tier == "quick" or not quick]


def real_identity(name):
    world = world_from(name)
    return f"{world.code} {world.fingerprint}"
