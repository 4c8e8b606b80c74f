"""What the notebook is laid out with: two facing pages, a list of entries, and a picture stuck in."""

import pygame
from pygame import FRect

from ...ui import paper, theme
from ...ui.gui import Gui
from ...ui.painter import split

_GUTTER, _CRAMPED_GUTTER = 52, 38
_MOUNT = 6  # the white border of a picture
_TAPE = 44
_ENTRY_PAD = 8


def facing_pages(gui: Gui, room: FRect, left_share: float) -> list[FRect]:
    gutter = _CRAMPED_GUTTER if gui.is_cramped else _GUTTER
    left, right = split(room, left_share, 1 - left_share, gap=gutter)
    fold = paper.fold(gui.pixels(room.height + 14), gui.scale)
    gui.picture(fold, left.right + gutter / 2 + 3, room.centery, 0.5, 0.5)
    return [left, right]


def entry(gui: Gui, box: FRect, name: str, is_open: bool, note: str = "") -> tuple[bool, bool]:
    """A row of a list, whose left end is a square that the caller fills with a picture.

    Returns whether the facing page should show it, and whether it was chosen. The keys show an entry as they
    come to it, but the mouse does not, since it passes over others on its way to that page.
    """
    focused, chosen = gui.area(box)
    if focused or is_open:
        gui.panel(box, theme.RAISED, 255 if is_open else 110, theme.ACCENT if focused else None, 8)
    words = FRect(box.left + box.height + 4, box.top, box.width - box.height - 4 - _ENTRY_PAD, box.height)
    if note:
        words = words.inflate(0, -12)
        words.height /= 2
        gui.label(note, words.move(0, words.height), theme.SMALL, theme.MUTED)
    gui.label(name, words)
    return chosen or (focused and not gui.focus.follows_the_mouse), chosen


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
    for x, turn_deg in ((box.left + 14, 40), (box.right - 14, -40)):
        gui.picture(paper.tape(gui.pixels(_TAPE), turn_deg), x, box.top + 14, 0.5, 0.5)


def picture_box(room: FRect, aspect: float, most_height: float) -> FRect:
    """As wide as `room` allows, and cut off its top."""
    height = min(room.width / aspect, most_height)
    box = FRect(room.centerx - height * aspect / 2, room.top + 6, height * aspect, height)
    room.top = box.bottom + theme.GAP
    return box
