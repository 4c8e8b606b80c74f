import random

import pygame
import pytest

from game.ui import shapes, text
from game.ui.canvas import Canvas
from game.ui.focus import Focus
from game.ui.gui import Gui
from game.ui.signal import Signal
from game.ui.text_field import TextField
from tests.support import missing


@pytest.mark.parametrize(
    ("keys", "result"),
    [
        ("x", "x"),
        ("end backspace backspace", "amber-f"),
        ("home delete x", "xmber-fox"),
        ("end ctrl+left x", "amber-xfox"),
        ("end ctrl+backspace", "amber-"),
        ("home shift+right shift+right x", "xber-fox"),
        ("right left x", "amber-foxx"),
        ("x undo", "amber-fox"),
        ("end all backspace", ""),
    ],
)
def test_the_field_edits_like_any_other(keys, result):
    field = TextField("amber-fox")
    for key in keys.split():
        field.edit(
            Signal(text=key)
            if key == "x"
            else Signal(edit=key.split("+")[-1], shift="shift" in key, ctrl="ctrl" in key)
        )
    assert field.text == result


def test_the_canvas_redraws_only_what_changed_and_gets_it_right():
    dice, canvas = random.Random(1), Canvas()
    images = [shapes.panel(30, 20, 5, (n * 40, 90, 200), 180) for n in range(6)]
    sprites = [(image, dice.randrange(-20, 300), dice.randrange(-10, 200)) for image in images]
    canvas.compose((320, 240), sprites)
    assert canvas.compose((320, 240), list(sprites)).changed == []
    for _ in range(60):
        sprites, at = list(sprites), dice.randrange(6)
        sprites[at] = (images[at], dice.randrange(-20, 100), dice.randrange(-10, 80))
        overlay, afresh = canvas.compose((320, 240), sprites), Canvas().compose((320, 240), sprites)
        assert pygame.image.tobytes(overlay.surface, "RGBA") == pygame.image.tobytes(afresh.surface, "RGBA")
        assert sum(rect.w * rect.h for rect in overlay.changed) <= 2400
        assert all(len(rect.collidelistall(overlay.covered)) == 1 for rect in overlay.covered)


def test_other_scripts_use_a_system_font():
    text.width_of("a", 20)
    if not pygame.font.match_font("dejavusans"):
        missing("the DejaVu Sans font")
    georgian, boxes = (text.render(words, 20, (255, 255, 255)) for words in ("კუნ", "\U0010fffd" * 3))
    assert pygame.image.tobytes(georgian, "RGBA") != pygame.image.tobytes(boxes, "RGBA")


def test_wrapping_loses_nothing():
    words = "Saved to /a/very/long/path/" + "x" * 90 + " and-some-hyphenated-words-too"
    lines = text.wrap(words, 18, 150)
    assert (
        "".join(lines).replace(" ", "") == words.replace(" ", "")
        and max(text.width_of(line, 18) for line in lines) <= 150
    )


def test_an_accent_on_a_capital_does_not_lower_the_line():
    plain, accented = (
        text.render(word, 30, (255, 255, 255)).get_bounding_rect(128) for word in ("Eau", "Éau")
    )
    assert accented.bottom == plain.bottom and accented.top < plain.top


def test_even_lines_leave_no_word_on_its_own_and_break_none():
    words = "one two three four five six seven"
    width = text.width_of("one two three four five six", 18)
    assert text.wrap(words, 18, width)[-1] == "seven"
    assert text.wrap_evenly(words, 18, width) == ("one two three four", "five six seven")
    width = text.width_of("amber-fox-ridge", 18) + 2
    assert text.wrap_evenly("amber-fox-ridge is", 18, width) == ("amber-fox-ridge", "is")


def test_a_second_enter_does_not_cancel_a_wait():
    focus = Focus()

    def cancels(menu):
        gui = Gui((860, 580), 1, focus, Signal(menu=menu), (-1, -1))
        cancelled = gui.progress("An island", "Growing", 0.5)
        gui.finish()
        return cancelled

    assert [cancels(menu) for menu in ("accept", "back", "next", "accept")] == [False, True, False, True]


def test_text_can_be_set_after_pygame_has_quit_whoever_started_its_fonts():
    pygame.quit()
    pygame.font.init()
    assert text.width_of("before quitting", 17) > 0
    pygame.quit()
    assert text.width_of("after quitting", 17) > 0
