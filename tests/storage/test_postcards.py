import io
import random
import struct
import zlib
from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from PIL import Image

from game.codes.codes import format_code
from game.codes.spec import Place, WorldSpec
from game.errors import StorageError
from game.storage import ribbon
from game.storage.postcards import decode_postcard, postcard_bytes, read_postcard
from game.ui.postcard import VIEW_SIZE, make_postcard
from tests.support import SAMPLES, farshore, small_land, small_world

PLACE = Place(12.5, 80, 270, 18.5, -5)
LONGEST = WorldSpec(
    "🌋" * 64,
    "classic",
    4097,
    roughness=0.123,
    amplitude=1999.999,
    corners=(-1999.999, -1999.998, -1999.997, -1999.996),
)
FARTHEST = Place(2047.9, 2047.9, 359, 23.9, -89, -49999.9)


@cache
def card(spec=None, place=PLACE):
    world = replace(small_land(), spec=spec or small_world().spec)
    view = np.random.default_rng(0).integers(0, 255, (11, 19, 3), np.uint8).repeat(80, 0).repeat(80, 1)
    assert view.shape[1::-1] == VIEW_SIZE
    return postcard_bytes(make_postcard(view, world, place), format_code(world.spec, place))


def resaved(data, change=lambda image: image, form="JPEG", **options):
    """As a chat app would: with no metadata."""
    change(Image.fromarray(np.asarray(Image.open(io.BytesIO(data))))).save(
        file := io.BytesIO(), form, **options
    )
    return file.getvalue()


@pytest.mark.parametrize(
    "world", [(small_world().spec, PLACE), (LONGEST, FARTHEST)], ids=["short", "longest"]
)
@pytest.mark.parametrize("size", [(1600, 1120), (1280, 896), (800, 560), (799, 559)])
def test_the_ribbon_survives_jpeg_60_and_shrinking(world, size):
    data = resaved(card(*world), lambda image: image.resize(size), quality=60)
    assert decode_postcard(resaved(data, quality=60), "card") == world


def test_the_metadata_alone_is_enough():
    code = format_code(small_world().spec, PLACE)
    assert decode_postcard(postcard_bytes(np.zeros((9, 9, 3), np.uint8), code), "card") == (
        small_world().spec,
        PLACE,
    )


@pytest.mark.parametrize("name", ["postcard-1.png", "postcard-1-halved.jpg"])
def test_the_version_1_samples_open(name):
    assert read_postcard(SAMPLES / name) == (WorldSpec("amber-fox-ridge"), Place(512.5, 880, 270, 18.5, -5))


def test_other_pictures_get_a_message():
    noise = Image.fromarray(np.random.default_rng(1).integers(0, 255, (140, 200, 3), np.uint8))
    for change in (
        lambda _: noise,
        lambda image: image.crop((0, 0, 1600, 900)),
        lambda image: image.resize((100, 70)),
    ):
        with pytest.raises(StorageError, match="not a Farshore postcard"):
            decode_postcard(resaved(card(), change, "PNG"), "card")


def test_a_newer_postcard_says_so(monkeypatch):
    monkeypatch.setattr(ribbon, "VERSION", ribbon.LONG_VERSION + 1)
    data = card.__wrapped__()
    monkeypatch.undo()
    with pytest.raises(StorageError, match="newer Farshore"):
        decode_postcard(resaved(data), "card")


def test_damage_gives_the_right_place_or_a_message():
    dice, outcomes = random.Random(9), set()
    for good in (card(), resaved(card(), lambda image: image.reduce(2), quality=60)) * 40:
        at = dice.randrange(dice.choice((200, len(good))))
        data = good[:at] + dice.randbytes(dice.randint(0, 4)) + good[at + dice.choice((1, 4, 10**7)) :]
        try:
            outcomes.add(decode_postcard(data, "card"))
        except StorageError:
            outcomes.add("message")
    assert outcomes == {"message", (small_world().spec, PLACE)}


@pytest.mark.parametrize("excess", ["bytes", "pixels", "far more pixels"])
def test_files_past_the_limits_are_refused_under_a_memory_cap(tmp_path, excess):
    resource = pytest.importorskip("resource")
    side = 8000 if excess == "pixels" else 60_000
    header = b"IHDR" + struct.pack(">II", side, side) + card()[24:29]
    with (tmp_path / "card.png").open("wb") as file:
        file.write(card()[:12] + header + struct.pack(">I", zlib.crc32(header)) + card()[33:])
        if excess == "bytes":
            file.truncate(4 << 30)
    done = farshore(
        "info",
        "--open",
        file.name,
        env={"OPENBLAS_NUM_THREADS": 1},
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (400 << 20,) * 2),
    )
    assert done.returncode == 2 and "limit" in done.stderr and "Traceback" not in done.stderr
