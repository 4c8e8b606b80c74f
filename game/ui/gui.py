"""Gui: widgets that are described afresh on every pass, and answer at once whether they were used.

A scene's `show` runs once for each Signal, so that signals are handled strictly in order, and once more with
no signal to draw the frame. Every widget works by mouse, by keyboard and by game pad.
"""

from collections.abc import Sequence
from typing import TypeVar

from pygame import FRect, key

from ..language import tr, tr_in
from . import text, theme
from .layout import ScreenLayout
from .painter import split, split_to_fit, take_bottom, take_top
from .signal import NOTHING
from .text_field import TextField

T = TypeVar("T")
_CORNER = 8
_BUTTON_PAD = 14
_ROW_PAD = 12
_LABEL_SHARE = 0.45  # of a row with a choice or a slider, which its label has if it needs no more
_ARROW_INSET = 16
_LEAST_NOTE_WIDTH = 70
_MOST_LETTERS_SHOWN = 120
_LETTERS_SIGN_WIDTH = 34


class Gui(ScreenLayout):
    typing = False
    """Whether the scene wants text input."""
    wants_letters: TextField | None = None
    """A field that the player has asked to fill from letters on the screen."""

    def progress(self, title: str, words: str, done: float) -> bool:
        """A dialog with a bar that fills from 0 to 1. Returns whether it was cancelled."""
        room = self.dialog(self.shortened(title, 470, theme.HEADING), 520, 176)
        self.panel(bar := take_top(room, 10, 12), theme.RAISED, 255, corner=5)
        self.panel(FRect(bar.topleft, (max(bar.width * done, 10), bar.height)), theme.ACCENT, 255, corner=5)
        self.widget(bar)  # the focus starts here, so that an impatient second Enter does not cancel
        self.label(words, take_top(room, 22), colour=theme.MUTED)
        return self.button(tr("Cancel"), split(take_bottom(room), 2, 1)[1]) or self.take("back")

    def area(self, box: FRect) -> tuple[bool, bool]:
        """A button that the caller paints. Returns whether it has the focus, and whether it was chosen."""
        focused, held = self.widget(box)
        clicked = held and self.signal.mouse == "release" and self._is_under_the_mouse(box)
        return focused, clicked or (focused and self.take("accept"))

    def button_width(self, label: str, note: str = "", size: int = theme.BODY) -> float:
        """The least width at which a button shows its words at their full size."""
        if note:
            return self.width_of(label, size) + self.width_of(note, theme.SMALL) + 2 * theme.PAD
        return self.width_of(label, size) + 2 * theme.GAP

    def button_boxes(
        self,
        row: FRect,
        labels: Sequence[str],
        shares: Sequence[float] = (),
        size: int = theme.BODY,
        gap: float = theme.GAP,
    ) -> list[FRect]:
        """Room for buttons side by side: equal, or in these proportions, as far as their labels allow."""
        needs = [self.button_width(label, size=size) for label in labels]
        return split_to_fit(row, shares or [1] * len(labels), needs, gap)

    def buttons(
        self, row: FRect, labels: Sequence[str], shares: Sequence[float] = (), size: int = theme.BODY
    ) -> list[bool]:
        """Buttons side by side. Returns whether each was chosen."""
        boxes = self.button_boxes(row, labels, shares, size)
        return [self.button(label, box, size=size) for label, box in zip(labels, boxes, strict=True)]

    def button_rows(
        self,
        room: FRect,
        labels: Sequence[str],
        shares: Sequence[float] = (),
        size: int = theme.BODY,
        height: float = theme.ROW,
    ) -> list[bool]:
        """As `buttons`, but cut off the top of `room`, in as many rows as their labels need."""
        boxes = self.flow(room, [self.button_width(label, size=size) for label in labels], shares, height)
        return [self.button(label, box, size=size) for label, box in zip(labels, boxes, strict=True)]

    def footer(self, labels: Sequence[str], shares: Sequence[float] = ()) -> list[bool]:
        """End a dialog that has no height, with buttons that stay in view. Returns which was chosen."""
        boxes = self.footer_boxes([self.button_width(label) for label in labels], shares)
        return [self.button(label, box) for label, box in zip(labels, boxes, strict=True)]

    def tabs(self, row: FRect, labels: Sequence[str], current: int) -> int:
        """Buttons side by side, of which one is on. Returns its number."""
        chosen = current
        for number, box in enumerate(self.button_boxes(row, labels)):
            if self.button(labels[number], box, on=number == current):
                chosen = number
        return chosen

    def button(
        self, label: str, box: FRect, note: str = "", on: bool = False, size: int = theme.BODY
    ) -> bool:
        """`note` stands at its right end. `on` marks the chosen one of a set, with a bar and a colour."""
        focused, chosen = self.area(box)
        if focused:
            self.panel(box, theme.GOLD, 255, theme.INK, _CORNER)
            ink = theme.INK
        else:
            self.panel(box, theme.RAISED, 215, corner=_CORNER)
            ink = theme.ACCENT if on else theme.TEXT
        if note:
            inside = box.inflate(-2 * _BUTTON_PAD, 0)
            left_over = max(inside.width - 2 * theme.GAP - self.width_of(label, size), _LEAST_NOTE_WIDTH)
            note_width = min(self.width_of(note, theme.SMALL) + 1, left_over)
            note_box = FRect(inside.right - note_width, box.top, note_width, box.height)
            inside.width -= note_width + theme.GAP - 1
            self.label(label, inside, size, ink)
            self.label(note, note_box, theme.SMALL, ink if focused else theme.MUTED, 1)
        else:
            self.label(label, box.inflate(-theme.GAP, 0), size, ink, 0.5)
        if on:
            self.panel(FRect(box.left + 10, box.bottom - 5, box.width - 20, 3), ink, 255, corner=1)
        return chosen

    def _row_panel(self, box: FRect, focused: bool) -> None:
        self.panel(box, theme.RAISED, 215 if focused else 110, theme.ACCENT if focused else None, _CORNER)

    def _sideways(self) -> int:
        """1 for a signal to the right, -1 for one to the left, or else 0."""
        if self.take("right"):
            return 1
        return -1 if self.take("left") else 0

    def choice(
        self,
        label: str,
        box: FRect,
        value: T,
        options: Sequence[T],
        names: Sequence[str] | None = None,
        size: int = theme.BODY,
    ) -> T:
        """`names` are what the player reads for the options."""
        focused, held = self.widget(box)
        index = options.index(value)
        names = names or [str(option) for option in options]
        right = box.right - _ARROW_INSET
        left = box.left + _ARROW_INSET
        if label:
            label_need = self.width_of(label, size) + _ROW_PAD + _ARROW_INSET
            name_need = self.widest(names, size) + 2 * _ARROW_INSET
            shares = (_LABEL_SHARE, 1 - _LABEL_SHARE)
            left = split_to_fit(box, shares, (label_need, name_need), gap=0)[1].left
        if held and self.signal.mouse == "release":
            index += -1 if abs(self.mouse[0] - left) < 26 else 1
        elif focused:
            index += 1 if self.take("accept") else self._sideways()
        index %= len(options)
        self._row_panel(box, focused)
        if label:
            label_width = left - box.left - _ROW_PAD - theme.GAP
            self.label(label, FRect(box.left + _ROW_PAD, box.top, label_width, box.height), size)
        for x, turn_deg in ((left, -90), (right, 90)):
            self.icon("pointer", x, box.centery, 13, theme.ACCENT if focused else theme.MUTED, turn_deg)
        between_arrows = FRect(left, box.top, right - left, box.height).inflate(-_ARROW_INSET + 2, 0)
        self.label(names[index], between_arrows, size, across=0.5)
        return options[index]

    def switch(self, label: str, box: FRect, value: bool) -> bool:
        return self.choice(label, box, value, (False, True), (tr_in("switch", "off"), tr_in("switch", "on")))

    def slider(
        self,
        label: str,
        box: FRect,
        value: float,
        low: float,
        high: float,
        step: float,
        shown: str,
        stacked: bool = False,
    ) -> float:
        """`shown` is the value in words. A `stacked` slider has its track under its words."""
        focused, held = self.widget(box)
        size = theme.SMALL if stacked else theme.BODY
        words = box.inflate(-2 * _ROW_PAD, 0)
        if stacked:
            track = FRect(box.left + 14, box.bottom - 14, box.width - 28, 4)
            words.height -= 16
            label_width = words.width - self.width_of(shown, size) - theme.GAP
        else:
            track_left = box.left + box.width * _LABEL_SHARE
            track = FRect(track_left, box.centery - 2, box.right - 92 - track_left, 4)
            label_width = track.left - words.left - _ROW_PAD
        wanted = None
        if held and self.signal.mouse in ("press", "move"):
            wanted = low + (self.mouse[0] - track.left) / track.width * (high - low)
        elif focused and self.signal.menu in ("left", "right"):
            stride = step * (10 if self.signal.shift else 1)
            wanted = value + stride * self._sideways()
        if wanted is not None:
            value = round(min(max(round(wanted / step) * step, low), high), 6)
        self._row_panel(box, focused)
        self.label(label, FRect(words.topleft, (label_width, words.height)), size)
        self.text(shown, *words.midright, size, across=1)
        self.panel(track, theme.MUTED, 150, corner=2)
        share = min(max((value - low) / (high - low), 0), 1)
        knob_colour = theme.ACCENT if focused else theme.TEXT
        self.icon("dot", track.left + track.width * share, track.centery, 18, knob_colour)
        return value

    def text_field(
        self, box: FRect, line: TextField, hint: str = "", greedy: bool = False, offers_letters: bool = True
    ) -> bool:
        """Returns whether Enter was pressed. A `greedy` field takes the focus when anything is typed."""
        typed = self.signal.text.strip() or self.signal.composing
        if greedy and (typed or self.signal.edit in ("paste", "backspace", "all")):
            self.focus_next()
        focused, held = self.widget(box)
        self.typing |= focused or greedy
        if not focused:
            line.composing = ""
        elif self.signal.edit or self.signal.text or self.signal.composing is not None:
            line.edit(self.signal)
            self.signal = NOTHING
        inside = box.inflate(-2 * _ROW_PAD, 0)
        sign = FRect(box.right - _LETTERS_SIGN_WIDTH, box.top, _LETTERS_SIGN_WIDTH, box.height)
        if offers_letters:
            inside.width = sign.left - inside.left
            is_clicked = held and self.signal.mouse == "release" and sign.collidepoint(self.mouse)
            if is_clicked or (focused and self.signal.button and self.take("accept")):
                self.wants_letters = line
            held &= self.signal.mouse != "press" or not sign.collidepoint(self.mouse)
        if line.composing:
            line = line.with_composition()
        self._scroll_to_cursor(line, inside.width, focused)
        shown = line.text[line.first_shown :][: _MOST_LETTERS_SHOWN + 1]

        def x_of(position: int) -> float:
            caret_px = text.caret_of(shown, max(position - line.first_shown, 0), self.pixels(theme.BODY))
            return inside.left + min(caret_px / self.scale, inside.width)

        if held and self.signal.mouse in ("press", "move"):
            positions = range(line.first_shown, line.first_shown + len(shown) + 1)
            nearest = min(positions, key=lambda position: abs(x_of(position) - self.mouse[0]))
            line.move_to(nearest, select=self.signal.mouse == "move" or self.signal.shift)
        self.panel(box, theme.SUNKEN, 240, theme.ACCENT if focused else theme.RAISED, _CORNER)
        if offers_letters:
            self._keyboard_sign(*sign.center)
        start, end = sorted(map(x_of, line.selection))
        if line.composing:
            self._mark_composition(FRect(start, box.top, end - start, box.height))
        elif focused:
            mark = FRect(start, box.top + 8, max(end - start, 2), box.height - 16)
            self.panel(mark, theme.ACCENT, 90 if end > start else 255, corner=0)
        if line.text:
            self.text(shown, *inside.midleft, most=inside.width)
        else:
            self.label(hint, inside, colour=theme.MUTED)
        return focused and self.take("accept")

    def _keyboard_sign(self, x: float, y: float) -> None:
        keys = [FRect(x + across, y + down, 4, 4) for across in (-11, -5, 1, 7) for down in (-8, -2)]
        for each in (*keys, FRect(x - 8, y + 4, 16, 4)):
            self.panel(each, theme.MUTED, 255, corner=1)

    def _mark_composition(self, place: FRect) -> None:
        """Underline it, and have the input method open its list of choices beside it."""
        self.panel(FRect(place.left, place.bottom - 9, max(place.width, 2), 2), theme.ACCENT, 255, corner=0)
        key.set_text_input_rect([self.pixels(units) for units in place])

    def _scroll_to_cursor(self, line: TextField, width: float, focused: bool) -> None:
        if not focused or self.width_of(line.text[: _MOST_LETTERS_SHOWN + 1]) <= width:
            line.first_shown = 0
        else:
            line.first_shown = max(min(line.first_shown, line.cursor), line.cursor - _MOST_LETTERS_SHOWN)
        while focused and self.width_of(line.text[line.first_shown : line.cursor]) > width - 14:
            line.first_shown += 1
