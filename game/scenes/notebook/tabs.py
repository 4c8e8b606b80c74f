"""The notebook's tabs. In a narrow window they do without their keys, their pictures or their names."""

from collections.abc import Sequence
from typing import NamedTuple

from pygame import FRect

from ...language import tr
from ...shell.controls import Controls
from ...ui import hud, paper, theme
from ...ui.gui import Gui
from ...ui.key_pictures import pad_button
from .page import Page

_GAP = 3
_PAD = 9
_SPACE = 5
_DOODLE = 26
_LOWER = 4  # a page that is not open has its tab this much lower
_COLOURS = (
    (188, 220, 224),
    (244, 208, 138),
    (240, 190, 170),
    (196, 220, 160),
    (190, 202, 236),
    (222, 208, 190),
)


class TabFace(NamedTuple):
    """What a tab shows. Any part may be blank."""

    doodle: str
    title: str
    key: str
    size: int = theme.SMALL


def show_tabs(
    gui: Gui, row: FRect, kinds: Sequence[type[Page]], current: int, controls: Controls
) -> tuple[int, bool]:
    """Returns the number of the page that is wanted, and whether the notebook is to close."""
    closing = f"{controls.way_back()} {tr('Close')}"
    close = FRect(0, row.top, gui.width_of(closing, theme.SMALL) + 2 * _PAD, row.height - _LOWER)
    close.right = row.right
    row = FRect(row.topleft, (row.width - close.width - _GAP, row.height))
    trigger_width = (
        gui.width_of(pad_button("left trigger"), theme.SMALL) + _PAD if controls.pad_in_hand else 0
    )
    faces = _faces_that_fit(gui, row.width - 2 * trigger_width, kinds, current, controls)
    left = row.left + trigger_width
    wanted = current
    for number, face in enumerate(faces):
        box = FRect(left, row.top, _width(gui, face), row.height)
        focused, chosen = gui.area(box)
        _draw_tab(gui, box, face, None if number == current else _COLOURS[number % len(_COLOURS)], focused)
        if focused and not face.title:
            name = tr(kinds[number].title)
            hud.note(gui, name, left, box.bottom + row.height, 0, row.width, colour=theme.ACCENT, alpha=255)
        if chosen:
            wanted = number
        left = box.right + _GAP
    if trigger_width:
        gui.text(pad_button("left trigger"), row.left, row.centery, theme.SMALL)
        gui.text(pad_button("right trigger"), left + _GAP, row.centery, theme.SMALL)
    focused, closes = gui.area(close)
    if focused:
        gui.panel(close, theme.GOLD, 255, theme.INK, 8)
    gui.text(closing, *close.center, theme.SMALL, theme.INK if focused else theme.PAPER, 0.5)
    return wanted, closes


def _width(gui: Gui, face: TabFace) -> float:
    parts = [gui.width_of(words, face.size) for words in (face.title, face.key) if words]
    parts += [_DOODLE] if face.doodle else []
    return sum(parts) + _SPACE * (len(parts) - 1) + 2 * _PAD


def _faces_that_fit(
    gui: Gui, width: float, kinds: Sequence[type[Page]], current: int, controls: Controls
) -> list[TabFace]:
    whole = [
        TabFace(kind.doodle, tr(kind.title), kind.action and controls.menu_key(kind.action)) for kind in kinds
    ]
    keyless = [face._replace(key="") for face in whole]
    large = [face._replace(size=theme.BODY) for face in whole]
    for faces in (large, whole, keyless, [face._replace(doodle="") for face in keyless]):
        if sum(_width(gui, face) + _GAP for face in faces) <= width:
            return faces
    return [face if number == current else face._replace(title="") for number, face in enumerate(keyless)]


def _draw_tab(gui: Gui, box: FRect, face: TabFace, colour: theme.Colour | None, focused: bool) -> None:
    """With no colour it is the open page's, and runs into its paper."""
    if colour:
        box = FRect(box.left, box.top + _LOWER, box.width, box.height - _LOWER)
    height_px = gui.pixels(box.bottom) - gui.pixels(box.top) + (colour is None)
    gui.picture(paper.tab(gui.pixels(box.width), height_px, colour or theme.PAPER), *box.topleft)
    if focused:
        gui.panel(box.inflate(-4, -4), theme.GOLD, 255, theme.INK, 9)
    left, y = box.left + _PAD, box.centery + 1
    if face.doodle:
        gui.doodle(face.doodle, left + _DOODLE / 2, y, _DOODLE)
        left += _DOODLE + _SPACE
    gui.text(face.title, left, y, face.size, theme.INK)
    gui.text(face.key, box.right - _PAD, y, face.size, across=1)
