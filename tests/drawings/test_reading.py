"""Finding the island in pictures as people bring them."""

import random

import numpy as np
import pytest
from PIL import Image, ImageDraw, ImageFilter, ImageOps

from game.codes.drawing import SIDE, Paint
from game.codes.tracing import trace
from game.errors import FarshoreError
from game.storage.tracing import read_drawing
from tests.drawings.pictures import EXTRAS, MEDIA, example
from tests.tools.read_drawings import LEAST_OVERLAP, outcomes
from tests.worldgen.drawings import PICTURES, picture_of

pytestmark = pytest.mark.slow
SEA, SAND, GREEN, BROWN, SNOW = "#00a2e8", "#efe4b0", "#22b14c", "#8b5a2b", "white"


@pytest.fixture
def read(tmp_path):
    def read_picture(picture, name="island.png"):
        picture.save(tmp_path / name)
        return read_drawing(tmp_path / name)

    return read_picture


def painted(ground, *ovals):
    picture = Image.new("RGB", (600, 600), ground)
    for colour, box in ovals:
        ImageDraw.Draw(picture).ellipse(box, colour)
    return picture


def test_of_forty_mixed_pictures_nearly_all_are_right_and_the_rest_say_so(tmp_path):
    wrong = [each for each in outcomes(range(1000, 1040), tmp_path) if each[1] < LEAST_OVERLAP]
    assert len(wrong) <= 4 and all(doubts for _, _, doubts, _ in wrong), wrong


@pytest.mark.parametrize(
    "kinds", [*((medium,) for medium in MEDIA), *(("pencil", extra) for extra in EXTRAS)], ids=str
)
def test_each_kind_on_its_own(kinds, tmp_path):
    drawn = example(5, *kinds)
    reading = read_drawing(drawn.saved(tmp_path))
    assert drawn.overlap(reading.drawing) > 0.9
    assert bool(reading.doubts) == (kinds == ("white on black",))


@pytest.mark.parametrize("name", PICTURES)
def test_a_clean_picture_is_traced_as_it_stands(name, read):
    dice = random.Random(name)
    ink, paper = dice.choice(("black", "navy", "darkgreen")), dice.choice(("white", "#f5efd8"))
    picture = ImageOps.colorize(picture_of(name), ink, paper)
    assert np.array_equal(read(picture).drawing, trace(np.asarray(picture.convert("L")), name))


def test_a_soft_edge_is_traced_as_it_stands(read):
    picture = picture_of("heart").filter(ImageFilter.GaussianBlur(6))
    assert np.array_equal(read(picture).drawing, trace(np.asarray(picture), "soft"))


@pytest.mark.parametrize("ground", [SEA, "white"])
def test_bands_are_heights_wherever_they_lie(ground, read):
    bands = [(GREEN, (50, 100, 550, 500)), (BROWN, (280, 170, 520, 430)), (SNOW, (380, 250, 480, 350))]
    drawing = read(painted(ground, (SAND, (30, 80, 570, 520)), *bands)).drawing
    assert [drawing[SIDE // 2, column] for column in (0, 18, 30, 39)] == list(Paint)


def test_of_bands_side_by_side_brown_is_higher_than_green(read):
    drawing = read(painted(SEA, (BROWN, (50, 200, 300, 400)), (GREEN, (230, 150, 550, 450)))).drawing
    assert drawing[SIDE // 2, 12] > drawing[SIDE // 2, 38] == Paint.LOWLAND


def test_a_blue_lake_and_an_islet_stay_but_the_sun_is_left_out(read):
    land = [(GREEN, (100, 200, 400, 500)), (SEA, (210, 310, 290, 390)), (GREEN, (440, 320, 500, 380))]
    reading = read(painted(SEA, *land, ("yellow", (420, 70, 500, 150))))
    middle_row = "".join(".#"[int(paint > 0)] for paint in reading.drawing[SIDE // 2])
    assert len(middle_row.replace(".", " ").split()) == 3
    assert reading.doubts == ("Some shapes beside the island were left out.",)


def test_an_open_coast_and_a_blue_ring_are_in_doubt(read):
    curve = painted("white")
    ImageDraw.Draw(curve).arc((100, 100, 500, 500), 0, 240, "grey", 2)
    assert "No closed coast" in read(curve).doubts[0]
    assert "blue part" in read(ImageOps.colorize(picture_of("ring"), SEA, "white")).doubts[0]


@pytest.mark.parametrize("light", ["dark corners", "a shadow in the middle"])
def test_soft_light_is_neither_land_nor_a_sheet(light, read):
    drawn = example(6, "paint" if light == "dark corners" else "pencil")
    down, across = np.ogrid[-0.5 : 0.5 : drawn.picture.height * 1j, -0.5 : 0.5 : drawn.picture.width * 1j]
    if light == "dark corners":
        shade = 1 - 0.9 * (across**2 + down**2)
    else:
        shade = 1 - 0.5 * np.exp(-((across - 0.15) ** 2 + down**2) / 0.03)
    picture = Image.fromarray((np.asarray(drawn.picture) * shade[..., None]).astype(np.uint8))
    assert drawn.overlap(read(picture).drawing) > 0.9


def test_a_phone_s_48_megapixels_turned_on_its_side(tmp_path):
    drawn = example(3, "pencil", "uneven light")
    sheet = drawn.picture.convert("L").rotate(90, expand=True)
    times = (48.5e6 / (sheet.width * sheet.height)) ** 0.5
    exif = Image.Exif()
    exif[0x0112] = 6
    sheet.resize((round(sheet.width * times), round(sheet.height * times)), 0).save(
        tmp_path / "a.jpg", exif=exif
    )
    assert drawn.overlap(read_drawing(tmp_path / "a.jpg").drawing) > 0.9


def test_swapping_gives_the_land_round_a_lake(read):
    reading = read(painted(GREEN, (SEA, (200, 200, 400, 400))))
    assert "blue part" in reading.doubts[0]
    drawing = reading.swapped(reading.drawing).drawing
    assert drawing[SIDE // 2, SIDE // 2] == Paint.SEA and 0.7 < (drawing > 0).mean() < 0.8


@pytest.mark.parametrize("seed", range(14))
def test_any_picture_gives_a_drawing_or_a_message(seed, read):
    dice = random.Random(seed)
    size = dice.choice(((1, 1), (2, 3), (900, 1), (3, 2000), (40, 30), (300, 200)))
    picture = Image.new("RGB", size, tuple(dice.randbytes(3)))
    for _ in range(dice.choice((0, 1, 3, 200))):
        points = [(dice.uniform(0, size[0]), dice.uniform(0, size[1])) for _ in range(4)]
        ImageDraw.Draw(picture).polygon(points, tuple(dice.randbytes(3)))
    try:
        assert read(picture).drawing.shape == (SIDE, SIDE)
    except FarshoreError as error:
        assert "nothing dark" in str(error)
