"""Feed the readers damaged files. Each must give heights or a message, within caps on time and memory.

    python -m tests.tools.fuzz_elevation FIRST_SEED COUNT

The whole process is held to MOST_MEMORY, where the system can do that. It exits with the seeds that failed.
"""

import gzip
import os
import random
import sys
import tempfile
import time
import traceback
import warnings
import zipfile
from pathlib import Path

os.environ["OPENBLAS_NUM_THREADS"] = "1"  # each of its threads would take address space

import numpy as np

from game.elevation.choices import Source
from game.elevation.cutting import spec_for
from game.errors import FarshoreError
from game.storage.opening import open_file
from game.storage.plots import land_bytes
from tests.elevation import writers
from tests.elevation.lands import lake_district, polder
from tests.elevation.writers import UTM, asc, coloured, hills, in_degrees, npy, png, tiff, written, zipped

MOST_MEMORY = 1500 << 20
MOST_CPU_S = 3.0
_NUMBERS = [
    b"\0" * 4,
    b"\xff" * 4,
    b"\xff\xff\xff\x7f",
    b"\x10\x27\0\0",
    b"\0\0\xc0\x7f",
    b"\1\0",
    b"\xff\x7f",
]
_WORDS = [b"nan", b"1e999", b"-", b"9999", b",", b"\n", b"-9999", b"0"]
_PRJ = b'PROJCS["a",PROJECTION["Mercator"],PARAMETER["Standard_Parallel_1",9],UNIT["Foot",0.3048]]'
_KEYS = writers.geo_keys(k1024=1, k3072=2227, k3075=7, k4096=6360) | {34737: ("s", _PRJ)}
_ENVI = (
    b"ENVI\nsamples = 28\nlines = 20\nbands = 1\ndata type = 4\nmap info = {UTM, 1, 1, 5e5, 5e6, 30, 30}\n"
)


def sound_files(folder):
    """They are written there too, since some need those beside them."""
    land, square = hills(20, 28), hills(33, 33)
    tiles = writers.quarters(land, lambda part, top, left: asc(part, 50, (left * 50, -top * 50)))
    files = {
        "plain.tif": tiff(land, UTM | {42113: ("s", b"-9999")}),
        "tiled.tif": tiff(land, in_degrees(35, 0.01), ">", True, 16, 8, 3),
        "lzw.tif": png(land, "TIFF", compression="tiff_lzw"),
        "grid.asc": asc(land, nodata=-9999),
        "grid.zip": zipped({"grid.asc": asc(land)}),
        "N46E007.hgt": hills(121, 121).astype(">i2").tobytes(),
        "deep.png": png((land * 70).astype(np.uint16)),
        "9-5-7.png": png(coloured(square, 1 / 256, -32768)),
        "unity.raw": (square * 70).astype("<u2").tobytes(),
        "array.npy": npy(land),
        "masked.tif": tiff(land, UTM | _KEYS, compression=8, mask=land > 200),
        "bands.tif": tiff(np.dstack([land, land > 200]), UTM | {284: ("I", [2]), 338: ("H", [2])}),
        "padded.tif": tiff(np.pad(land + 900, 3)),
        "lakes.npy": npy(lake_district()[::2, ::2]),
        "polder.npy": npy(polder()[::2, ::2]),
        "grid.asc.gz": gzip.compress(asc(land), mtime=0),
        "download.tar": (tar := writers.tarred({"a/dem.tif": tiff(land), "a/dem.prj": _PRJ})[:6144]),
        "download.tar.gz": gzip.compress(tar, mtime=0),
        "tiles.zip": zipped({f"{name}.asc": data for name, data in tiles.items()}, zipfile.ZIP_STORED),
        "zips.zip": zipped({"a.zip": zipped({"a.tif": tiff(land), "b.tif": tiff(land % 3)})}),
        "points.xyz": "\n".join(["x y z", *writers.xyz(land[:9, :9])]).encode(),
        "esri.bil": land.astype("<i2").tobytes(),
        "esri.hdr": writers.hdr(land.astype("<i2"), NODATA=-9999),
        "envi.bsq": land.tobytes(),
        "envi.hdr": _ENVI,
        "bare.tif": tiff(land, {}),
        "bare.tfw": b"30\n0\n0\n-30\n500000\n5000000\n",
        "bare.prj": _PRJ,
        "zip.exr": writers.exr({"Y": land}, 3),
        "tiles.exr": writers.exr(dict.fromkeys("RGB", land.astype("f2")), 1, tile=16),
        "grey.bmp": png((land / 4).astype(np.uint8), "BMP"),
    }
    for name, data in files.items():
        written(folder, name, data)
    source = open_file(folder / "grid.asc")
    return files | {"land.farshore": land_bytes(spec_for(source, source.suggested()))}


def damaged(data, dice):
    """Headings and directories are at the two ends, so most of the damage goes there."""
    data = bytearray(data)
    for _ in range(dice.choice((1, 1, 2, 5))):
        near = dice.randrange(300)
        at = max(dice.choice((near // 2, len(data) - near, dice.randrange(len(data) + 1))), 0)
        patch = dice.choice((dice.choice(_NUMBERS), dice.choice(_WORDS), dice.randbytes(1)))
        replaced = dice.choice((*[len(patch)] * 7, 0, 9, len(data)))
        data[at : at + replaced] = patch
    return bytes(data)


def outcome(path):
    try:
        opened = open_file(path)
        if isinstance(opened, Source):
            land_bytes(spec_for(opened, opened.suggested()))
    except FarshoreError as error:
        assert len(str(error)) < 400
        return "refused"
    return "read"


def main(first, count):
    if sys.platform == "linux":
        import resource

        resource.setrlimit(resource.RLIMIT_AS, (MOST_MEMORY, MOST_MEMORY))
    warnings.simplefilter("error", RuntimeWarning)
    counts, failed = {"read": 0, "refused": 0}, []
    with tempfile.TemporaryDirectory() as folder:
        files = sound_files(Path(folder))
        for seed in range(first, first + count):
            dice = random.Random(seed)
            name = dice.choice(list(files))
            path, start = written(Path(folder), name, damaged(files[name], dice)), time.process_time()
            try:
                counts[outcome(path)] += 1
                assert time.process_time() - start < MOST_CPU_S, "too slow"
            except Exception:
                failed.append(f"seed {seed}, {name}: {traceback.format_exc()}")
            path.write_bytes(files[name])
    print(f"{counts['read']} read, {counts['refused']} refused, {len(failed)} failed")
    return "\n".join(failed) or 0


if __name__ == "__main__":
    sys.exit(main(int(sys.argv[1]), int(sys.argv[2])))
