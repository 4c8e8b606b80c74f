"""Seeds and translations in scripts other than the Latin one."""

from unittest import mock

import pygame
import pytest

from game.ui import fonts, text
from game.ui.painter import Painter
from game.ui.runs import LEFTWARD_MARK, runs_of
from tests.support import missing

WHITE = (255, 255, 255)


def need(name):
    text.width_of("a", 20)
    if not pygame.font.match_font(name):
        missing(f"the font {name}")


def ink(words):
    return pygame.surfarray.array_alpha(text.render(words, 40, WHITE)) > 127


def from_the_left(line):
    return "".join(run.letters[::-1] if run.leftward else run.letters for run in runs_of(line))


@pytest.mark.parametrize(
    ("line", "seen"),
    [
        ("אב גד", "דג בא"),
        ("אב 125 גד", "דג 125 בא"),
        ("אב 12.5% גד!", "!דג 12.5% בא"),
        ("אב-גד · check word: owl", "דג-בא · check word: owl"),
        ("to אב 7 גד, then 8", "to דג 7 בא, then 8"),
        (LEFTWARD_MARK + "Farshore 1.2 אב.", ".בא Farshore 1.2"),
        (LEFTWARD_MARK + "אב (M)", ")M( בא"),  # the font turns each bracket round
    ],
)
def test_each_word_and_number_is_read_its_own_way(line, seen):
    need("dejavusans")
    assert from_the_left(line) == seen


def test_the_first_hebrew_letter_is_drawn_on_the_right():
    need("dejavusans")
    tall_then_short = ink("ליי")
    top_row = tall_then_short.any(axis=0).argmax()
    assert tall_then_short[:, top_row].argmax() > len(tall_then_short) / 3
    assert text.caret_of("ליי", 0, 40) > text.caret_of("ליי", 1, 40) > text.caret_of("ליי", 3, 40) == 0


def test_arabic_letters_join():
    need("dejavusans")
    columns = ink("بيت").any(axis=1).nonzero()[0]
    assert len(columns) == columns[-1] - columns[0] + 1


def test_hindi_puts_its_short_i_before_the_consonant_and_joins_consonants():
    need("lohitdevanagari")
    assert text.width_of("क्ष", 40) < 1.4 * text.width_of("क", 40)
    alone, with_i = ink("क")[:-1], ink("कि")[:-1]
    lower_half = slice(36, None)
    at_the_right = with_i[-len(alone) :, lower_half] & alone[:, lower_half]
    assert at_the_right.sum() > 0.8 * alone[:, lower_half].sum()


@pytest.mark.parametrize(("letter", "wrongly"), ["ЉЛ", "ћт", "ђт", "њн", "ҚК", "ңн", "ҳх", "ҷч"])
def test_no_cyrillic_letter_is_drawn_as_another(letter, wrongly):
    need("dejavusans")
    assert ink(letter).tobytes() != ink(wrongly).tobytes()
    assert len({run.path for run in runs_of(f"а{letter}б")}) == 1


def test_on_windows_the_light_font_is_not_the_first_choice():
    files = {("segoeui", False): "segoeuil.ttf", ("segoeui", True): "segoeuib.ttf"}
    with mock.patch.object(pygame.font, "match_font", lambda name, bold: files.get((name, bold))):
        assert fonts._system_fonts.__wrapped__("HEBREW")[0] == "segoeuib.ttf"


def test_no_line_begins_with_a_mark():
    assert all(line[0] == "क" for line in text.wrap("कि" * 40, 18, 100))


def test_a_leftward_language_s_paragraphs_keep_to_the_right():
    painter = Painter((400, 100), 1)
    with mock.patch("game.ui.painter.spoken_name", return_value="עברית"):
        painter.paragraph("אב", 0, 0, 400)
    assert painter.sprites[0][1] > 350


def test_a_letter_that_no_font_has_is_mentioned_once(player):
    player.type("ab\ufe0f\u200d")
    player.frame()
    assert not player.reads("no font")
    for letter in ("\U00018b00", "\U00018b01"):  # of the Khitan small script
        player.type(letter)
        player.frame()
        assert player.reads("no font") == (letter == "\U00018b00")
        player.app.messages.clear()
