"""A drawing is told from heights, is offered on any screen, and is kept until the next run."""

import json
import shutil

import numpy as np
import pygame
import pytest
from PIL import Image, ImageDraw

from game.cli.main import main
from game.codes.drawing import SIDE, Paint, drawing_of
from game.elevation.choices import Source
from game.errors import StorageError
from game.storage.drawings import FILE_NAME
from game.storage.opening import DrawnPicture, open_file
from tests.drawings.pictures import example
from tests.elevation.writers import hills
from tests.player import Player
from tests.scenes.test_drawing import drag, pad_of
from tests.support import ROOT
from tests.worldgen.drawings import picture_of, traced

pytestmark = pytest.mark.slow
MIDDLE = SIDE // 2


def saved(picture, path):
    picture.save(path)
    return path


def height_map(kind):
    heights = hills(200, 200).astype(np.float64)
    shares = (heights - heights.min()) / np.ptp(heights)
    inland = np.hypot(*np.ogrid[-100:100, -100:100]) < 70
    shades = {
        "hills": shares * 255,
        "island": np.maximum(shares - 0.6, 0) * 600,
        "cut out": np.where(inland, 60 + shares * 190, 0),
        "cut out on white": np.where(inland, shares * 200, 255).repeat(4, 0).repeat(4, 1),
        "high plain": 255 - np.maximum(shares - 0.6, 0) * 400,
        "low": shares * 5,
    }
    return Image.fromarray(shades[kind].astype(np.uint8))


def drop(player, path):
    player.send(pygame.DROPFILE, file=str(path))
    player.frame()
    player.until(lambda: player.scene != "Opening")
    player.frame()


@pytest.mark.parametrize("suffix", ["png", "bmp"])
@pytest.mark.parametrize("kind", ["hills", "island", "cut out", "cut out on white", "high plain", "low"])
def test_a_grey_height_map_is_a_real_place(kind, suffix, tmp_path):
    assert isinstance(open_file(saved(height_map(kind), tmp_path / f"a.{suffix}")), Source)


@pytest.mark.parametrize(
    ("kinds", "mode", "suffix"),
    [
        (("ink",), "L", "png"),
        (("ink",), "1", "png"),
        (("white on black",), "RGB", "bmp"),
        (("pencil", "uneven light"), "L", "png"),
        (("pencil", "lined"), "L", "tif"),
        (("paint",), "P", "gif"),
        (("crayon", "desk"), "RGB", "jpg"),
    ],
    ids=str,
)
def test_a_drawing_is_offered_as_one(kinds, mode, suffix, tmp_path):
    drawn = example(2, *kinds)
    opened = open_file(saved(drawn.picture.convert(mode, dither=Image.Dither.NONE), tmp_path / f"a.{suffix}"))
    assert isinstance(opened, DrawnPicture) and drawn.overlap(opened.reading.drawing) > 0.9


def test_paints_that_pass_for_a_map_tile_are_a_drawing(tmp_path):
    picture = Image.new("RGB", (256, 256), (0, 162, 232))
    ImageDraw.Draw(picture).ellipse((40, 60, 220, 200), (0, 200, 0))
    assert isinstance(open_file(saved(picture, tmp_path / "a.png")), DrawnPicture)


def test_a_picture_of_something_else_is_a_drawing_only_on_the_sheet():
    view = ROOT / "docs" / "pictures" / "seed-12.jpg"
    with pytest.raises(StorageError, match="choose Draw"):
        open_file(view)
    assert open_file(view, to_draw=True).reading.doubts


def test_the_command_line_says_what_it_assumed(tmp_path, capsys):
    def info(*flags):
        assert main(["info", "--json", *map(str, flags)]) == 0
        out, err = capsys.readouterr()
        return json.loads(out)["style"], err

    heart = saved(picture_of("heart"), tmp_path / "heart.png")
    negative = example(1, "white on black").saved(tmp_path)
    assert info("--sketch", heart, "--size", 513) == ("sketch", "")
    assert "in doubt. The light part was taken as land" in info("--sketch", negative, "--size", 513)[1]
    style, words = info("--open", heart, "--size", 513)
    assert style == "sketch" and "looks like a drawing" in words and "--square all" in words
    assert info("--open", heart, "--square", "all")[0] == "real"


@pytest.mark.parametrize("keys", [None, (), ("escape",), ("m",)], ids=["title", "world", "pause", "map"])
def test_a_drawing_is_offered_on_any_screen_and_back_returns(keys, player, tmp_path):
    if keys is not None:
        player.enter()
        player.press(*keys)
    before = player.scene
    drawn = example(4, "paint")
    drop(player, drawn.saved(tmp_path))
    assert player.reads("Is this your island?") and drawn.overlap(pad_of(player).cells) > 0.9
    player.click("Back")
    assert player.scene == before


def test_swap_mend_and_walk(player, tmp_path):
    drop(player, example(1, "white on black").saved(tmp_path))
    assert player.reads("The light part was taken as land")
    pad = pad_of(player)
    as_read = pad.cells
    player.click("Swap land and sea")
    assert pad.cells[MIDDLE, MIDDLE] == Paint.SEA and pad.cells[MIDDLE, 10] > Paint.SEA
    player.click("Swap land and sea")
    assert np.array_equal(pad.cells, as_read)
    player.click("Sea")
    drag(player, (MIDDLE, 2), (MIDDLE, MIDDLE))
    player.click("Walk here")
    player.arrive()
    walked = drawing_of(player.app.world.spec.option("drawing"))
    assert as_read[MIDDLE, 20] > Paint.SEA == walked[MIDDLE, 20] and walked[MIDDLE, 36] > Paint.SEA


def test_a_grey_drawing_can_be_opened_as_heights_and_heights_stay_heights(player, tmp_path):
    drop(player, saved(picture_of("heart").resize((1200, 1200), 0), tmp_path / "heart.png"))
    player.click("Open it as heights")
    assert player.scene == "RealPlaceScene"
    player.press("escape")
    drop(player, saved(height_map("hills"), tmp_path / "hills.png"))
    assert player.scene == "RealPlaceScene"


def test_a_drawing_and_its_undo_outlast_the_game(tmp_path):
    with Player() as player:
        player.choose("Another island", "Draw")
        player.click("Clear")
        drag(player, (20, 10), (20, 45))
        painted = pad_of(player).cells
        drop(player, saved(picture_of("star"), tmp_path / "star.png"))
    with Player() as player:
        player.choose("Another island", "Draw")
        assert np.array_equal(pad_of(player).cells, traced("star"))
        player.click("Undo")
        assert np.array_equal(pad_of(player).cells, painted)


def test_the_sample_opens(data_folder):
    data_folder.mkdir()
    shutil.copy(ROOT / "tests" / "samples" / "drawing-1.json", data_folder / FILE_NAME)
    with Player() as player:
        player.choose("Another island", "Draw")
        assert np.array_equal(pad_of(player).cells, traced("heart"))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('{"format": "farshore-drawing", "version": 2}', "newer Farshore"),
        ('{"format": "farshore-drawing", "version": 1, "sheets": "eJwDAAAAAAE="}', "set aside"),
        ("[", "set aside"),
    ],
)
def test_a_file_that_cannot_be_read_is_never_overwritten(text, words, data_folder):
    data_folder.mkdir()
    (data_folder / FILE_NAME).write_text(text, encoding="ascii")
    with Player() as player:
        player.choose("Another island", "Draw")
        assert player.reads(words)
        player.click("Clear")
    assert text in [path.read_text(encoding="ascii") for path in data_folder.glob(f"{FILE_NAME}*")]
