"""The `sketch` style: drawings in codes, pictures as drawings, and the islands that they give."""

import hashlib
import json
import random

import numpy as np
import pytest
from PIL import Image

from game.cli.main import main
from game.codes.codes import format_code, parse_code, short_name
from game.codes.drawing import EXAMPLE, MOST_LETTERS, SIDE, Paint, drawing_of, letters_of
from game.codes.options import LETTERS
from game.codes.simplifying import simplified
from game.codes.spec import Place, WorldSpec
from game.codes.tracing import trace
from game.errors import CodeError
from game.storage.pictures import png_bytes
from game.storage.postcards import decode_postcard
from game.storage.tracing import read_drawing
from game.ui.hud import world_line
from game.ui.postcard import VIEW_SIZE, make_postcard
from game.worldgen.generate import generate
from tests.support import generated
from tests.worldgen.drawings import PICTURES, overlap, picture_of, spec_of, speckles, traced
from tests.worldgen.promises import broken_promises, pits_and_crease


def world_drawn(name):
    return generated("4", style="sketch", drawing=spec_of(traced(name)).option("drawing"))


@pytest.mark.slow
def test_a_drawing_comes_back_from_its_code_and_the_code_is_short():
    for name in PICTURES:
        drawing = traced(name)
        spec = spec_of(drawing, "amber-fox-ridge", climate="tropical")
        code = format_code(spec)
        assert len(code) <= 400 and parse_code(code) == (spec, None)
        assert np.array_equal(drawing_of(spec.option("drawing")), simplified(drawing))
        assert np.array_equal(simplified(drawing) > 0, drawing > 0), f"{name} lost some of its coast"


@pytest.mark.parametrize("seed", range(6))
def test_any_speckles_are_smoothed_until_they_fit(seed):
    drawing = speckles(seed)
    assert len(letters_of(simplified(drawing))) <= MOST_LETTERS


def test_any_letters_are_one_drawing_s_only_spelling_or_a_message():
    dice = random.Random(1)
    outcomes = set()
    for _ in range(80):
        start = "".join(dice.choices(LETTERS, k=dice.choice((0, 1, 2, 40, 200))))
        letters = start + EXAMPLE[dice.choice((1, 2, 60, 125)) :]
        try:
            assert letters_of(drawing_of(letters)) == letters
            outcomes.add("drawing")
        except CodeError:
            outcomes.add("message")
    assert outcomes == {"drawing", "message"}


def test_a_long_code_survives_wrapping_and_is_refused_when_cut():
    spec = spec_of(traced("heart"))
    code = format_code(spec)
    for text in (code.replace("-", "-\n"), code.upper(), code.replace("+", " "), f"try {code}, it's mine"):
        assert parse_code(text) == (spec, None)
    for end in range(len("4+sketch-size-1"), len(code)):
        with pytest.raises(CodeError):
            parse_code(code[:end])


@pytest.mark.parametrize(
    ("rows", "columns", "message"), [(0, 0, "all sea"), (4, 4, "too small"), (1, SIDE, "too thin")]
)
def test_too_little_land_is_a_message(rows, columns, message):
    drawing = np.zeros((SIDE, SIDE), dtype=np.uint8)
    drawing[:rows, :columns] = Paint.HILLS
    with pytest.raises(CodeError, match=message):
        spec_of(drawing)


@pytest.mark.slow
@pytest.mark.parametrize("name", ["heart", "letter-a"])
def test_an_island_follows_its_drawing_and_keeps_an_island_s_promises(name):
    world = world_drawn(name)
    pits, crease = pits_and_crease(world.heights)
    assert overlap(world, traced(name)) >= 0.9 and pits <= 9 and crease <= 1.10
    assert set(broken_promises(world)) <= {"has a river"}


@pytest.mark.slow
def test_paint_sets_the_height_and_north_is_up():
    drawing = np.zeros((SIDE, SIDE), dtype=np.uint8)
    drawing[:27, :27], drawing[:27, 27:], drawing[27:, :27] = Paint.MOUNTAINS, Paint.HILLS, Paint.LOWLAND
    world = generate(spec_of(drawing, size=513, climate="arid"))
    quarters = world.heights[:512, :512].reshape(2, 256, 2, 256)[:, 80:200, :, 80:200].mean(axis=(1, 3))
    (mountains, hills), (lowland, sea) = quarters
    assert mountains > 1.4 * hills > 2 * lowland > 0 > sea
    assert world.climate == "arid"


@pytest.mark.slow
def test_the_seed_varies_the_detail_alone():
    one = world_drawn("heart")
    other = generate(one.spec.changed(seed="5"))
    assert np.abs(one.heights - other.heights).mean() > 1 and overlap(other, traced("heart")) >= 0.9


@pytest.mark.slow
@pytest.mark.parametrize("name", ["least", "full", "speckled"])
def test_odd_drawings_give_worlds(name):
    least = np.pad(np.ones((7, 7), dtype=np.uint8), (0, SIDE - 7))
    drawing = {"least": least, "full": np.full_like(least, Paint.MOUNTAINS), "speckled": speckles(0)}[name]
    world = generate(spec_of(drawing, size=513))
    assert world.landmarks and world.height_at(world.spawn.x, world.spawn.z) > 0
    assert max(world.heights[[0, -1]].max(), world.heights[:, [0, -1]].max()) < -1


def test_an_outline_is_filled_but_a_letter_keeps_its_hole():
    solid, pencil = traced("heart") > 0, traced("pencil-heart") > 0
    assert (solid & pencil).sum() / (solid | pencil).sum() > 0.93
    assert traced("ring")[SIDE // 2, SIDE // 2] == Paint.SEA


def test_darker_is_higher():
    middle_row = traced("three-tones")[SIDE // 2]
    assert [middle_row[column] for column in (0, 10, 27, 42)] == list(Paint)


@pytest.mark.parametrize("form", ["jpeg", "transparent", "16-bit", "in a corner", "grey paper"])
def test_a_picture_reads_the_same_in_other_forms(form, tmp_path):
    picture = picture_of("fish")
    path = tmp_path / ("fish.jpg" if form == "jpeg" else "fish.png")
    grey = np.asarray(picture)
    if form == "transparent":
        picture = Image.fromarray(np.dstack([np.zeros_like(grey)] * 3 + [255 - grey]))
    elif form == "16-bit":
        picture = Image.fromarray(grey.astype(np.uint16) * 257)
    elif form == "in a corner":
        picture = Image.fromarray(np.pad(grey, ((0, 680), (0, 1520)), constant_values=255))
    elif form == "grey paper":
        picture = Image.fromarray(grey // 2 + 50)
    picture.save(path)
    assert ((read_drawing(path).drawing > 0) == (traced("fish") > 0)).mean() > 0.98


@pytest.mark.slow
def test_the_sketch_flag(tmp_path, capsys):
    picture_of("heart").save(tmp_path / "heart.png")
    assert main(["info", "--sketch", str(tmp_path / "heart.png"), "--seed", "4", "--json"]) == 0
    info = json.loads(capsys.readouterr().out)
    assert (info["code"], info["fingerprint"]) == (
        world_drawn("heart").code,
        world_drawn("heart").fingerprint,
    )


@pytest.mark.parametrize(
    ("file", "more", "message"),
    [
        ("blank.png", [], "nothing dark"),
        ("words.png", [], "not a picture"),
        ("absent.png", [], "absent.png"),
        ("heart.png", ["--style", "classic"], "needs the sketch style"),
    ],
)
def test_a_bad_sketch_flag_is_a_message(tmp_path, capsys, file, more, message):
    Image.new("L", (30, 20), 255).save(tmp_path / "blank.png")
    (tmp_path / "words.png").write_text("no picture", encoding="utf-8")
    picture_of("heart").save(tmp_path / "heart.png")
    assert main(["info", "--sketch", str(tmp_path / file), *more]) == 2
    assert message in capsys.readouterr().err


@pytest.mark.slow
def test_the_hud_has_a_short_name_and_a_postcard_s_ribbon_the_whole_drawing():
    world = world_drawn("heart")
    assert short_name(world.spec) == "4 (drawn)" and len(world_line(world)) < 60
    place = Place(1000, 900, 10, 12)
    card = make_postcard(np.zeros((*VIEW_SIZE[::-1], 3), dtype=np.uint8), world, place)
    assert decode_postcard(png_bytes(card), "card") == (world.spec, place)


def test_with_no_drawing_it_is_the_example():
    assert drawing_of(WorldSpec("4", "sketch").option("drawing")).max() == Paint.MOUNTAINS


def test_tracing_and_smoothing_are_frozen():
    rows, columns = np.ogrid[-900:900, -700:1100]
    squared = rows * rows + columns * columns * 2
    pictures = (
        np.clip(squared // 3000, 0, 255),  # darker toward its middle
        np.where(abs(squared - 500_000) < 6000, 30, 240),  # an outline
        np.where(rows // 70 * (columns // 50) % 7 < 3, 0, 255),  # more detail than a code holds
    )
    letters = [letters_of(simplified(trace(picture.astype(np.uint8), ""))) for picture in pictures]
    assert hashlib.sha256(" ".join(letters).encode()).hexdigest()[:12] == "80b60cb1aaee"


@pytest.mark.parametrize("name", ["Dragon Isle", "a+b check 1234", "Љубав 🐉", "𠀀" * 24])
def test_a_name_travels_in_the_code(name):
    spec = WorldSpec("4", "sketch", name=name)
    place = Place(10, 20, 30, 12)
    assert parse_code(format_code(spec, place)) == (spec, place) and spec.name == name
    assert spec.unnamed == WorldSpec("4", "sketch") == WorldSpec("4", "sketch", name=" ")


@pytest.mark.parametrize("name", ["a\nb", "\u202eab", "a" * 25, 5])
def test_a_name_that_is_no_line_of_text_is_refused(name):
    with pytest.raises(CodeError, match="Name is missing or damaged"):
        WorldSpec("4", "sketch", name=name)
