"""The PDFs, as another program reads them."""

import io
import re
import subprocess
from dataclasses import replace

import numpy as np
import pygame
import pytest
from PIL import Image

from game.cli.main import main
from game.codes.spec import WorldSpec
from game.hunts.records import Card, Clue, ClueKind, Flag, Hunt
from game.scenes.workshop.scene import Workshop
from game.storage.cards import ribbon_of
from game.storage.pdf import PAPERS, PdfLine, PdfPage, pdf_bytes
from game.storage.pictures import png_bytes
from game.ui.printing import page
from game.ui.printing.map_pages import map_pages
from game.ui.printing.planning_grid import planning_page
from game.world.map_grid import grid_of
from tests.made_up_language import every_catalogue, speaking
from tests.support import need_programs, small_world

OWN_WORDS = "Под дубом (木) \\ 100%"
FLAGS = (
    Flag(60, 70, Clue(ClueKind.OWN, text=OWN_WORDS)),
    Flag(180, 90, Clue(ClueKind.GRID)),
    Flag(120, 200, Clue(ClueKind.SKETCH, heading_deg=90)),
)
HUNT = Hunt(WorldSpec("4", "classic", 65), "Caça", FLAGS)


@pytest.fixture(autouse=True)
def few_dots(monkeypatch):
    monkeypatch.setattr(page, "DOTS_PER_MM", 5)


def poppler(program, data, *flags):
    need_programs(program)
    done = subprocess.run([program, *flags], input=data, capture_output=True, check=True)
    assert done.stderr == b""
    return done.stdout


def pages_of(data):
    return poppler("pdftotext", data, "-", "-").decode().replace("\xa0", " ").split("\f")[:-1]


def test_a_reader_sees_the_same_picture_and_words():
    pixels = np.zeros((297, 210, 3), dtype=np.uint8)
    pixels[:270, :100] = (200, 30, 90)
    data = pdf_bytes([PdfPage(PAPERS["a4"], pixels, [PdfLine(") Tj \\ 木", 10, 10, 80, 6)])], "(a")
    seen = np.asarray(Image.open(io.BytesIO(poppler("pdftoppm", data, "-r", "25.4", "-"))))
    assert (seen[:268, :98] == (200, 30, 90)).all() and not seen[272:296, :209].any()
    assert pages_of(data)[0].strip() == ") Tj \\ 木"
    offsets = map(int, re.findall(rb"(\d{10}) 00000 n", data))
    assert all(data[at:].startswith(b"%d 0 obj" % number) for number, at in enumerate(offsets, 1))


@pytest.mark.slow
def test_a_hunt_prints_with_its_clues_and_a_page_of_answers(tmp_path):
    (card := tmp_path / "hunt.png").write_bytes(png_bytes(ribbon_of(Card(HUNT))))
    out = tmp_path / "map.pdf"
    assert main(["export", "--open", str(card), "--map", "--out", str(out), "--paper", "letter"]) == 0
    assert b"/MediaBox [0 0 612.00 792.00]" in out.read_bytes()
    first, answers = pages_of(out.read_bytes())
    references = [str(grid_of(small_world()).reference(*flag.spot)) for flag in FLAGS]
    assert all(words in first for words in ("Caça", OWN_WORDS, "Footpath", "Scale 1:", references[1]))
    assert references[0] not in first and "Flag\n" not in first
    assert "Answers: Caça" in answers and all(reference in answers for reference in references)


@pytest.mark.slow
def test_the_scale_on_the_paper_is_true():
    (sheet,) = map_pages(small_world(), PAPERS["a4"])
    middles_mm = {line.words: line.left + line.width / 2 for line in sheet.lines}
    words = " ".join(middles_mm).replace("\xa0", "")
    scale = int(re.search(r"Scale 1:(\d+)", words)[1])
    ten_squares_mm = grid_of(small_world()).real_square_m * 10_000 / scale
    eastings = [line for line in sheet.lines if line.words in ("11", "21")]
    west, east = (line.left + line.width / 2 for line in eastings[:2])
    assert east - west == pytest.approx(ten_squares_mm, abs=0.4)


@pytest.mark.slow
@pytest.mark.parametrize(("clue", "page_count"), [(ClueKind.CONTOUR, 2), (ClueKind.SKETCH, 3)])
def test_the_longest_hunts_stay_inside_the_margins_with_no_words_on_others(clue, page_count):
    hunt = replace(HUNT, flags=tuple(Flag(30 + 25 * number, 100, Clue(clue)) for number in range(8)))
    sketches = dict.fromkeys(range(8), pygame.Surface((8, 4), pygame.SRCALPHA)) if page_count == 3 else {}
    with speaking(every_catalogue()["de"]):
        sheets = map_pages(small_world(), PAPERS["letter"], hunt, sketches)
        assert len(sheets) == page_count
        sheets.append(planning_page(PAPERS["letter"]))
    for sheet in sheets:
        assert (sheet.pixels[-50:] == 255).all() and (sheet.pixels[:, -50:] == 255).all()
        boxes = [pygame.FRect(line[1:]).inflate(-0.5, -line.height * 0.45) for line in sheet.lines]
        assert all(box.collidelistall(boxes) == [number] for number, box in enumerate(boxes))


@pytest.mark.parametrize("flags", [("--out", "a.pdf"), ("--map", "--paper", "a4", "--out", "a.png")])
def test_a_pdf_needs_the_map_and_paper_needs_a_pdf(flags, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    assert main(["export", "--seed", "4", *flags]) == 2
    assert "give --map and a file that ends in .pdf" in capsys.readouterr().err


@pytest.mark.slow
def test_the_map_and_the_planning_grid_print_from_the_game(player, data_folder):
    def saved(name):
        player.click("Save as a PDF")
        player.until(lambda: player.scene == "SavedFile")
        player.press("escape")
        return (data_folder / "exports" / name).read_bytes()

    player.enter()
    player.press("m")
    player.click("Print")
    player.click("A4")
    assert b"612.00 792.00" in saved("map-4_classic_size_65_check_" + player.game.world.code[-4:] + ".pdf")
    player.app.push(Workshop(player.app, to_draw=True))
    player.click("Print a blank grid")
    assert "Each large square is about 350 m across." in pages_of(saved("planning-grid.pdf"))[0]
