"""What the notebook is laid out with: two facing pages, a list of entries, and a picture stuck in."""

import pygame
from pygame import FRect

from ...ui import paper, theme
from ...ui.gui import Gui
from ...ui.painter import split

_GUTTER, _CRAMPED_GUTTER = 52, 38
_MOUNT = 6  # the white border of a picture
_TAPE, _TAPE_OVERHANG = 44, 12
_ENTRY_PAD = 8


def facing_pages(gui: Gui, room: FRect, left_share: float) -> list[FRect]:
    gutter = _CRAMPED_GUTTER if gui.is_cramped else _GUTTER
    left, right = split(room, left_share, 1 - left_share, gap=gutter)
    fold = paper.fold(gui.pixels(room.height + 14), gui.scale)
    gui.picture(fold, left.right + gutter / 2 + 3, room.centery, 0.5, 0.5)
    return [left, right]


def entry(gui: Gui, box: FRect, name: str, is_open: bool, note: str = "") -> tuple[bool, bool]:
    """A row of a list, whose left end is a square that the caller fills with a picture.

    Returns whether the facing page should show it, and whether it was chosen.
    """
    focused, chosen = gui.area(box)
    if focused or is_open:
        colour = theme.GOLD if is_open else theme.RAISED
        gui.panel(box, colour, 255 if focused else 150, theme.INK if focused else None, 8)
    words = FRect(box.left + box.height + 4, box.top, box.width - box.height - 4 - _ENTRY_PAD, box.height)
    if note:
        words = words.inflate(0, -12)
        words.height /= 2
        gui.label(note, words.move(0, words.height), theme.SMALL, theme.INK if is_open else theme.MUTED)
    gui.label(name, words)
    return is_opened(gui, focused, chosen), chosen


def is_opened(gui: Gui, focused: bool, chosen: bool) -> bool:
    """Keys open an entry as they come to it. The mouse must click, as it passes others on its way."""
    return chosen or (focused and not gui.focus.follows_the_mouse)


def read_on(gui: Gui) -> None:
    """Give the focus to the facing page, if it has more words than it can show."""
    if gui.focus.scrolls_of_words():
        gui.focus.current = len(gui.focus.widgets) - 1


def middle_of_picture(box: FRect) -> tuple[float, float]:
    """In an entry."""
    return box.left + box.height / 2 + 2, box.centery


def stick_in(gui: Gui, box: FRect, picture: pygame.Surface | None) -> None:
    """With a white border and two strips of tape. The picture is stretched to fill it."""
    gui.panel(box, theme.SUNKEN, 255, theme.RAISED, 3)
    inside = box.inflate(-2 * _MOUNT, -2 * _MOUNT)
    if picture is not None:
        gui.picture(
            paper.resized(picture, gui.pixels(inside.width), gui.pixels(inside.height)), *inside.topleft
        )
    for x, turn_deg in ((box.left + 10, 40), (box.right - 10, -40)):
        gui.picture(paper.tape(gui.pixels(_TAPE), turn_deg), x, box.top + 10, 0.5, 0.5)


def picture_box(room: FRect, aspect: float, most_height: float) -> FRect:
    """As wide as `room` allows, and cut off its top."""
    height = min((room.width - 2 * _TAPE_OVERHANG) / aspect, most_height)
    box = FRect(room.centerx - height * aspect / 2, room.top + _TAPE_OVERHANG, height * aspect, height)
    room.top = box.bottom + theme.GAP
    return box
