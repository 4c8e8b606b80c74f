"""The notebook's tabs. Where their words do not all fit, only the open page has its name."""

from collections.abc import Sequence

from pygame import FRect

from ...language import tr
from ...shell.controls import Controls
from ...ui import hud, paper, theme
from ...ui.gui import Gui
from ...ui.key_pictures import pad_button
from .page import Page

_GAP = 3
_PAD = 9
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
    labels, size = _labels_that_fit(gui, row.width - 2 * trigger_width, kinds, current, controls)
    left = row.left + trigger_width
    wanted = current
    for number, (kind, label) in enumerate(zip(kinds, labels, strict=True)):
        box = FRect(left, row.top, _width(gui, label, size), row.height)
        colour = theme.PAPER if number == current else _COLOURS[number % len(_COLOURS)]
        if _tab(gui, box, kind, label, size, colour):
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


def _width(gui: Gui, label: str, size: int) -> float:
    return _DOODLE + 2 * _PAD + (gui.width_of(label, size) + 6 if label else 0)


def _labels_that_fit(
    gui: Gui, width: float, kinds: Sequence[type[Page]], current: int, controls: Controls
) -> tuple[list[str], int]:
    titles = [tr(kind.title) for kind in kinds]
    with_keys = [
        f"{title} {controls.prompt(kind.action)}" if kind.action else title
        for kind, title in zip(kinds, titles, strict=True)
    ]
    for labels, size in ((with_keys, theme.BODY), (with_keys, theme.SMALL), (titles, theme.SMALL)):
        if sum(_width(gui, label, size) + _GAP for label in labels) <= width:
            return labels, size
    return [title if number == current else "" for number, title in enumerate(titles)], theme.SMALL


def _tab(gui: Gui, box: FRect, kind: type[Page], label: str, size: int, colour: theme.Colour) -> bool:
    focused, chosen = gui.area(box)
    top = box.top + (0 if colour == theme.PAPER else _LOWER)
    overlap = 1 if colour == theme.PAPER else 0
    height_px = gui.pixels(box.bottom) - gui.pixels(top) + overlap
    gui.picture(
        paper.tab(gui.pixels(box.width), height_px, colour),
        box.left,
        top,
    )
    if focused:
        gui.panel(
            FRect(box.left, top, box.width, box.bottom - top).inflate(-4, -4), theme.GOLD, 255, theme.INK, 9
        )
    middle = (top + box.bottom) / 2 + 1
    gui.doodle(kind.doodle, box.left + _PAD + _DOODLE / 2, middle, _DOODLE)
    title, key = tr(kind.title), label.removeprefix(tr(kind.title))
    if label:
        gui.text(title, box.left + _PAD + _DOODLE + 6, middle, size, theme.INK)
        gui.text(key, box.right - _PAD, middle, size, across=1)
    if focused and not label:
        bottom = box.bottom + 34
        hud.note(gui, title, box.left, bottom, 0, gui.room.width, colour=theme.ACCENT, alpha=255)
    return chosen
