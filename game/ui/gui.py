"""Gui: widgets that are described afresh on every pass, and answer at once whether they were used.

A scene's `show` runs once for each Signal, so that signals are handled strictly in order, and once more with
no signal to draw the frame. Every widget works by mouse, by keyboard and by game pad.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TypeVar

from pygame import FRect

from . import theme
from .painter import Painter
from .signal import NOTHING, Signal
from .text_field import TextField

T = TypeVar("T")
_WAYS = {"up": (0, -1), "down": (0, 1), "left": (-1, 0), "right": (1, 0)}


@dataclass
class Focus:
    """What a scene's widgets remember between passes. They are numbered in the order they are described."""

    current: int = 0
    pressed: int | None = None
    boxes: list[FRect] = field(default_factory=list)


class Gui(Painter):
    def __init__(
        self, window: tuple[int, int], scale: float, focus: Focus, signal: Signal, mouse: tuple[int, int]
    ) -> None:
        super().__init__(window, scale)
        self.focus, self.signal, self.mouse = focus, signal, (mouse[0] / scale, mouse[1] / scale)
        self.typing = False
        """Whether the scene wants text input."""
        self._boxes: list[FRect] = []

    def take(self, menu: str) -> bool:
        """Whether the signal means this in a menu. If so, it is used up."""
        if self.signal.menu != menu:
            return False
        self.signal = NOTHING
        return True

    def finish(self) -> None:
        """Let a signal that no widget used move the focus."""
        focus, boxes = self.focus, self._boxes
        focus.boxes = boxes
        if self.signal.mouse == "release":
            focus.pressed = None
        if not boxes:
            return
        focus.current = min(focus.current, len(boxes) - 1)
        if self.signal.menu in ("next", "previous"):
            focus.current = (focus.current + (1 if self.signal.menu == "next" else -1)) % len(boxes)
        elif self.signal.menu in _WAYS:
            focus.current = _neighbour(boxes, focus.current, *_WAYS[self.signal.menu])

    def widget(self, box: FRect) -> tuple[bool, bool]:
        """Add a widget. Returns whether it has the focus, and whether the mouse is holding it."""
        number, focus = len(self._boxes), self.focus
        self._boxes.append(box)
        if box.collidepoint(self.mouse):
            if self.signal.mouse == "press":
                focus.current = focus.pressed = number
            elif self.signal.mouse == "move" and focus.pressed is None:
                focus.current = number
        return focus.current == number, focus.pressed == number

    def area(self, box: FRect) -> tuple[bool, bool]:
        """A button that the caller paints. Returns whether it has the focus, and whether it was chosen."""
        focused, held = self.widget(box)
        clicked = held and self.signal.mouse == "release" and box.collidepoint(self.mouse)
        return focused, clicked or (focused and self.take("accept"))

    def button(
        self, label: str, box: FRect, note: str = "", on: bool = False, size: int = theme.BODY
    ) -> bool:
        """`on` marks the chosen one of a set, with a bar as well as a colour."""
        focused, chosen = self.area(box)
        self.panel(box, theme.ACCENT if focused else theme.RAISED, 255 if focused else 215, corner=8)
        ink = theme.DARK if focused else theme.ACCENT if on else theme.TEXT
        if note:
            room = (
                box.width
                - 36
                - min(self.width_of(note, theme.SMALL), max(box.width - 44 - self.width_of(label, size), 70))
            )
            self.text(label, box.left + 14, box.centery, size, ink, most=room)
            self.text(
                note,
                box.right - 14,
                box.centery,
                theme.SMALL,
                ink if focused else theme.MUTED,
                1,
                box.width - 35 - room,
            )
        else:
            self.text(label, *box.center, size, ink, 0.5, box.width - 8)
        if on:
            self.panel(FRect(box.left + 10, box.bottom - 5, box.width - 20, 3), ink, 255, corner=1)
        return chosen

    def _row(self, label: str, box: FRect, focused: bool, size: int) -> None:
        self.panel(box, theme.RAISED, 215 if focused else 110, theme.ACCENT if focused else None, 8)
        self.text(label, box.left + 12, box.centery, size)

    def choice(
        self,
        label: str,
        box: FRect,
        value: T,
        options: Sequence[T],
        names: Sequence[str] | None = None,
        size: int = theme.BODY,
    ) -> T:
        focused, held = self.widget(box)
        index = options.index(value)
        left = box.left + max(self.width_of(label, size) + 28, box.width * 0.45) * bool(label)
        left = max(left, box.left + 16)
        if held and self.signal.mouse == "release":
            index += -1 if abs(self.mouse[0] - left) < 26 else 1
        elif focused:
            index += (self.take("right") or self.take("accept")) - self.take("left")
        index %= len(options)
        self._row(label, box, focused, size)
        for x, turn_deg in ((left, -90), (box.right - 16, 90)):
            self.icon("pointer", x, box.centery, 13, theme.ACCENT if focused else theme.MUTED, turn_deg)
        self.text(
            names[index] if names else str(options[index]),
            (left + box.right - 16) / 2,
            box.centery,
            size,
            across=0.5,
            most=box.right - left - 32,
        )
        return options[index]

    def switch(self, label: str, box: FRect, value: bool) -> bool:
        return self.choice(label, box, value, (False, True), ("off", "on"))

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
        """A `stacked` slider has its track under its words."""
        focused, held = self.widget(box)
        track = FRect(box.left + box.width * 0.45, box.centery - 2, box.width * 0.55 - 92, 4)
        words = box
        if stacked:
            track = FRect(box.left + 14, box.bottom - 14, box.width - 28, 4)
            words = FRect(box.topleft, (box.width, box.height - 16))
        wanted = None
        if held and self.signal.mouse in ("press", "move"):
            wanted = low + (self.mouse[0] - track.left) / track.width * (high - low)
        elif focused and self.signal.menu in ("left", "right"):
            stride = step * (10 if self.signal.shift else 1)
            wanted = value + stride * (self.take("right") - self.take("left"))
        if wanted is not None:
            value = round(min(max(round(wanted / step) * step, low), high), 6)
        self.panel(box, theme.RAISED, 215 if focused else 110, theme.ACCENT if focused else None, 8)
        size = theme.SMALL if stacked else theme.BODY
        self.text(label, words.left + 12, words.centery, size)
        self.text(shown, words.right - 12, words.centery, size, across=1)
        self.panel(track, theme.MUTED, 150, corner=2)
        share = min(max((value - low) / (high - low), 0), 1)
        self.icon(
            "dot",
            track.left + track.width * share,
            track.centery,
            18,
            theme.ACCENT if focused else theme.TEXT,
        )
        return value

    def text_field(self, box: FRect, line: TextField, hint: str = "", greedy: bool = False) -> bool:
        """Returns whether Enter was pressed. A `greedy` field takes the focus when anything is typed."""
        if greedy and (self.signal.text.strip() or self.signal.edit in ("paste", "backspace", "all")):
            self.focus.current = len(self._boxes)
        focused, held = self.widget(box)
        self.typing |= focused or greedy
        if focused and (self.signal.edit or self.signal.text):
            line.edit(self.signal)
            self.signal = NOTHING
        left, room = box.left + 12, box.width - 24
        line.first_shown = max(min(line.first_shown, line.cursor), line.cursor - 120) * focused
        if self.width_of(line.text[:121]) <= room:
            line.first_shown = 0
        while focused and self.width_of(line.text[line.first_shown : line.cursor]) > room - 14:
            line.first_shown += 1

        def x_of(position: int) -> float:
            return left + min(
                self.width_of(line.text[line.first_shown : min(position, line.first_shown + 120)]), room
            )

        if held and self.signal.mouse in ("press", "move"):
            positions = range(line.first_shown, min(len(line.text), line.first_shown + 120) + 1)
            line.move_to(
                min(positions, key=lambda p: abs(x_of(p) - self.mouse[0])),
                self.signal.mouse == "move" or self.signal.shift,
            )
        self.panel(box, theme.SUNKEN, 240, theme.ACCENT if focused else theme.RAISED, 8)
        start, end = map(x_of, line.selection)
        if focused:
            mark = FRect(start, box.top + 8, max(end - start, 2), box.height - 16)
            self.panel(mark, theme.ACCENT, 90 if end > start else 255, corner=0)
        self.text(
            line.text[line.first_shown :][:121] or hint,
            left,
            box.centery,
            colour=theme.TEXT if line.text else theme.MUTED,
            most=room,
        )
        return focused and self.take("accept")


def _neighbour(boxes: list[FRect], current: int, across: int, down: int) -> int:
    """The nearest widget in a direction; past the last one, the farthest the other way."""
    here = boxes[current]

    def cost(number: int) -> float:
        box = boxes[number]
        ahead = (box.centerx - here.centerx) * across + (box.centery - here.centery) * down
        aside = (
            max(box.top - here.bottom, here.top - box.bottom, 0)
            if across
            else max(box.left - here.right, here.left - box.right, 0)
        )
        if abs(ahead) < 4 or (across and max(box.left - here.right, here.left - box.right) < 0):
            return math.inf
        return ahead + aside * 20 + (1e5 if ahead < 0 else 0)

    best = min(range(len(boxes)), key=cost)
    return best if cost(best) < math.inf else current
