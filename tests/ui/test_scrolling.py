"""A dialog with more in it than a window with large text can show."""

import pytest

from game.ui import theme
from game.ui.focus import Focus
from game.ui.gui import Gui
from game.ui.painter import split, take_top
from game.ui.signal import NOTHING, Signal

WINDOW = (1280, 720)
ESSAY = "Many words to read. " * 90


class Screen:
    def __init__(self, describe):
        self.describe = describe
        self.focus = Focus()
        self.chosen = []
        self.hear()

    def hear(self, mouse_at=(-1, -1), **meaning):
        signal = Signal(**meaning)
        for _ in range(4):
            gui = Gui(WINDOW, 2, self.focus, signal, [2 * units for units in mouse_at])
            self.describe(gui, self.chosen)
            gui.finish()
            signal = NOTHING
        assert gui.settled
        self.sprites = gui.sprites

    def click(self, at):
        self.hear(at, mouse="press")
        self.hear(at, mouse="release")

    @property
    def scroll(self):
        return list(self.focus.scrolls.values())[-1]


def a_list(gui, chosen):
    room = gui.dialog("List", 500)
    chosen += [number for number in range(20) if gui.button(str(number), take_top(room))]
    chosen += ["back"] * gui.footer(["Back"])[0]


def an_essay(gui, chosen):
    gui.dialog("Essay", 500, words=ESSAY)
    gui.footer(["Back", "On"])


def an_essay_between_buttons(gui, chosen):
    room = gui.dialog("Essay", 500)
    gui.button("First", take_top(room))
    gui.write(room, ESSAY)
    gui.button("Last", take_top(room))
    gui.footer(["Back"])


def an_essay_beside_a_list(gui, chosen):
    left, right = split(gui.dialog("Essays", 620, 500), 1, 2, gap=24)
    with gui.scroll(left, "list") as room:
        for number in range(20):
            gui.button(str(number), take_top(room))
    with gui.scroll(right, "essay") as room:
        gui.write(room, ESSAY)


@pytest.mark.parametrize(
    ("window", "preference", "times"), [(WINDOW, 1.25, 1.25), (WINDOW, 2, 2), ((800, 600), 2, 1.34)]
)
def test_text_is_as_large_as_is_asked_for(window, preference, times):
    assert theme.scale_for(window, preference) / theme.scale_for(window, 1) == pytest.approx(times, abs=0.01)


@pytest.mark.parametrize("menu", ["down", "next"])
def test_keys_reach_every_row_and_bring_it_into_view(menu):
    screen = Screen(a_list)
    for number in range(21):
        assert number == 20 or screen.scroll.box.contains(screen.focus.boxes[number].inflate(-1, -1))
        assert all(0 <= y < WINDOW[1] for each, _, y in screen.sprites if each.height < 100)
        screen.hear(menu="accept")
        screen.hear(menu=menu)
    assert screen.chosen == [*range(20), "back"]


def test_the_mouse_scrolls_by_wheel_and_by_bar_and_cannot_click_what_is_hidden():
    screen = Screen(a_list)
    screen.click(screen.focus.boxes[20].center)
    assert screen.chosen == ["back"]
    screen.hear(mouse="wheel", wheel=-2)
    assert screen.scroll.offset == 96
    screen.hear(screen.scroll.thumb.center, mouse="press")
    screen.hear((300, 999), mouse="move")
    screen.hear((300, 999), mouse="release")
    screen.click(screen.focus.boxes[19].center)
    assert screen.chosen == ["back", 19]


@pytest.mark.parametrize(
    ("describe", "first"),
    [(an_essay, "right"), (an_essay_between_buttons, ""), (an_essay_beside_a_list, "right")],
)
def test_the_arrows_skip_no_words(describe, first):
    screen = Screen(describe)
    screen.hear(menu=first)
    for _ in range(30):
        before = screen.scroll.offset
        screen.hear(menu="down")
        assert screen.scroll.offset - before <= screen.scroll.box.height
        if screen.scroll.offset == screen.scroll.most_offset:
            break
    assert screen.scroll.offset == screen.scroll.most_offset > 300


def test_a_still_screen_keeps_its_sprites():
    screen = Screen(a_list)
    before = screen.sprites
    screen.hear()
    assert screen.sprites == before
