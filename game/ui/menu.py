"""A menu of choices, each with a small picture, a name, and perhaps a line about it and its key."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from pygame import FRect

from . import theme
from .gui import Gui
from .painter import split, take_top

_PAD = 9
_DOODLE = 32
_LEAST_HEIGHT, _LEAST_CRAMPED_HEIGHT = 48, 40
_LEAST_WIDTH = 270
_GAP = 6
_LINE_SPACING = 1.25


class MenuItem(NamedTuple):
    doodle: str
    label: str
    note: str
    act: Callable[[], object]
    key: str = ""
    """The picture of one that does the same."""
    stands_out: bool = False

    @property
    def size(self) -> int:
        return theme.HEADING if self.stands_out else theme.BODY


def show_menu(gui: Gui, room: FRect, items: Sequence[MenuItem], most_columns: int = 2) -> None:
    """It is cut off the top of `room`, and does whichever item is chosen."""
    longest_word = max(_beside_the_words(gui, each) + _longest_word(gui, each) for each in items)
    fit = int((room.width + _GAP) // (max(_LEAST_WIDTH, longest_word) + _GAP))
    across = max(min(fit, most_columns), 1)
    width = (room.width + _GAP) / across - _GAP
    for first in range(0, len(items), across):
        in_the_row = items[first : first + across]
        row = take_top(room, max(_height_of(gui, item, width) for item in in_the_row), _GAP)
        for item, box in zip(in_the_row, split(row, *[1] * across, gap=_GAP), strict=False):
            _show_item(gui, box, item)


def _longest_word(gui: Gui, item: MenuItem) -> float:
    return max(gui.widest(item.label.split(), item.size), gui.widest(item.note.split(), theme.SMALL)) + 1


def _beside_the_words(gui: Gui, item: MenuItem) -> float:
    key_width = gui.width_of(item.key, theme.SMALL) + _PAD if item.key else 0
    return _DOODLE + 3 * _PAD + key_width


def _lines_of(gui: Gui, item: MenuItem, width: float) -> list[tuple[str, int]]:
    """Each with its size."""
    width -= _beside_the_words(gui, item)
    parts = (item.label, item.size), (item.note, theme.SMALL)
    return [(line, size) for words, size in parts if words for line in gui.lines(words, width, size)]


def _height_of(gui: Gui, item: MenuItem, width: float) -> float:
    words_height = sum(size * _LINE_SPACING for _, size in _lines_of(gui, item, width))
    least = _LEAST_CRAMPED_HEIGHT if gui.is_cramped else _LEAST_HEIGHT + item.stands_out * 2 * _PAD
    return max(words_height + _PAD, least)


def _show_item(gui: Gui, box: FRect, item: MenuItem) -> None:
    """The one with the focus has a ring of ink as well as a colour."""
    focused, chosen = gui.area(box)
    is_gold = focused or item.stands_out
    if is_gold:
        gui.panel(box, theme.GOLD, 255 if focused else 150, theme.INK if focused else None)
    else:
        gui.panel(box, theme.RAISED, 170)
    gui.doodle(item.doodle, box.left + _PAD + _DOODLE / 2, box.centery, _DOODLE)
    lines = _lines_of(gui, item, box.width)
    top = box.centery - sum(each * _LINE_SPACING for _, each in lines) / 2
    for line, line_size in lines:
        colour = theme.MUTED if line_size == theme.SMALL and not is_gold else theme.INK
        gui.text(line, box.left + _DOODLE + 2 * _PAD, top + line_size * _LINE_SPACING / 2, line_size, colour)
        top += line_size * _LINE_SPACING
    gui.text(item.key, box.right - _PAD, box.centery, theme.SMALL, across=1)
    if chosen:
        item.act()
