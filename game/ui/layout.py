"""ScreenLayout: one pass over a screen, with its dialogs, its scrolling boxes and its widgets' places.

Large text leaves a screen as little as `theme.LEAST_ROOM`. So words wrap, rows are cut off the top of a room
whether or not they fit, and the room scrolls. Its height is measured from what was drawn in it. A pass that
finds a new height is not `settled`, and the frame loop makes another.
"""

import math
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from pygame import FRect

from . import paper, theme
from .focus import DIRECTIONS, Focus, Widget
from .painter import Painter, split, split_to_fit, take_top
from .scroll import STEP, Scroll
from .signal import NOTHING, Signal
from .theme import Colour

_PAGES = {"page_up": -1, "page_down": 1}
_ROUNDING = 1.5  # pixels make a measured height uncertain by this many units
_ROOM_FOR_WAVES = 80
_DIALOG = "dialog"


class ScreenLayout(Painter):
    def __init__(
        self, window: tuple[int, int], scale: float, focus: Focus, signal: Signal, mouse: tuple[int, int]
    ) -> None:
        super().__init__(window, scale, focus.kept)
        self.focus = focus
        self.signal = signal
        self.mouse = (mouse[0] / scale, mouse[1] / scale)
        if signal.mouse or signal.menu:
            focus.follows_the_mouse = bool(signal.mouse)
        self.settled = True
        self._widgets: list[Widget] = []
        self._scrolls: dict[object, Scroll] = {}
        self._open: Scroll | None = None
        self._first_sprite = 0
        """Of those in the scroll that is open."""
        self._bar_colours: dict[Scroll, Colour] = {}

    def take(self, menu: str) -> bool:
        """Whether the signal means this in a menu. If so, it is used up."""
        if self.signal.menu != menu:
            return False
        self.signal = NOTHING
        return True

    def take_wheel(self, box: FRect) -> float:
        """The notches that the wheel was turned over `box`. They then scroll nothing."""
        if self.signal.mouse != "wheel" or not self._is_under_the_mouse(box):
            return 0
        notches = self.signal.wheel
        self.signal = NOTHING
        return notches

    def widget(self, box: FRect) -> tuple[bool, bool]:
        """Add a widget. Returns whether it has the focus, and whether the mouse is holding it."""
        number = len(self._widgets)
        focus = self.focus
        self._widgets.append(Widget(box.copy(), self._open))
        if self.signal.mouse and self._is_under_the_mouse(box):
            if self.signal.mouse == "press":
                focus.current = focus.pressed = number
            elif self.signal.mouse == "move" and focus.pressed is None and not self._drags_a_bar():
                focus.current = number
        return focus.current == number, focus.pressed == number

    def _is_under_the_mouse(self, box: FRect) -> bool:
        inside = self._open
        is_hidden = inside and inside.most_offset and not inside.box.top <= self.mouse[1] <= inside.box.bottom
        return box.collidepoint(self.mouse) and not is_hidden

    def _drags_a_bar(self) -> bool:
        return any(each.grip is not None for each in self.focus.scrolls.values())

    def next_has_focus(self) -> bool:
        """Whether the widget that is added next will have the focus."""
        return self.focus.current == len(self._widgets)

    def focus_next(self) -> None:
        """Give the focus to the widget that is added next."""
        self.focus.current = len(self._widgets)

    def write(
        self, room: FRect, words: str, size: int = theme.BODY, colour: Colour = theme.TEXT, across: float = 0
    ) -> None:
        """A paragraph, cut off the top of `room`."""
        if words:
            box = take_top(room, self.paragraph_height(words, room.width, size))
            self.paragraph(words, *box.topleft, box.width, size, colour, across)

    def grid(
        self, room: FRect, count: int, least_width: float, height: float = theme.ROW, gap: float = theme.GAP
    ) -> list[FRect]:
        """Equal boxes in as many columns as fit, in reading order, cut off the top of `room`."""
        columns = max(min(int((room.width + gap) // (least_width + gap)), count), 1)
        rows = [take_top(room, height, gap) for _ in range(math.ceil(count / columns))]
        return [box for row in rows for box in split(row, *[1] * columns, gap=gap)][:count]

    def flow(
        self,
        room: FRect,
        needs: Sequence[float],
        shares: Sequence[float] = (),
        height: float = theme.ROW,
        gap: float = theme.GAP,
    ) -> list[FRect]:
        """Boxes at least this wide, side by side in as many rows as it takes, cut off the top of `room`."""
        shares = shares or [1] * len(needs)
        boxes: list[FRect] = []
        while (first := len(boxes)) < len(needs):
            last = first + 1
            while last < len(needs) and sum(needs[first : last + 1]) + gap * (last - first) <= room.width:
                last += 1
            boxes += split_to_fit(take_top(room, height, gap), shares[first:last], needs[first:last], gap)
        return boxes

    @contextmanager
    def scroll(self, box: FRect, name: object = "", bar: Colour = theme.MUTED) -> Iterator[FRect]:
        """Gives a room to cut rows off. If they pass its bottom they scroll, with a bar right of `box`.

        Each needs a name of its own, and starts at its top when that changes. They do not nest.
        """
        yield self._open_scroll(box, name, bar)
        self._close_scroll()

    def _scroll_named(self, name: object) -> Scroll:
        return self._scrolls.setdefault(name, self.focus.scrolls.get(name) or Scroll())

    def _open_scroll(self, box: FRect, name: object, bar: Colour) -> FRect:
        assert self._open is None, "one scroll lies in another"
        self._open = scroll = self._scroll_named(name)
        self._first_sprite = len(self.sprites)
        self._bar_colours[scroll] = bar
        scroll.box = box.copy()
        scroll.move_by(0)
        return box.move(0, -scroll.offset)

    def _close_scroll(self) -> None:
        scroll = self._open
        assert scroll is not None
        self._open = None
        inside = self.sprites[self._first_sprite :]
        top = scroll.box.top - scroll.offset
        bottoms = [(y + image.height) / self.scale for image, _, y in inside]
        bottoms += [widget.box.bottom for widget in self._widgets if widget.scroll is scroll]
        height = max(bottoms, default=top) - top
        if abs(height - scroll.content_height) > _ROUNDING:
            scroll.content_height = height
            self.settled = False
        if scroll.most_offset:
            self.sprites[self._first_sprite :] = scroll.cropped(inside, self.scale)

    def dialog(self, title: str, width: float, height: float = 0, words: str = "") -> FRect:
        """A panel in the middle of the window, with a heading and then `words`. Returns the room under those.

        With no `height` it is as tall as what is cut off the room's top, scrolls if the window is lower, and
        ends with `footer`. With one, it is that tall or as tall as fits, and the caller does any scrolling.
        """
        margin, edge = (6, 10) if self.is_cramped else (12, 18)
        width = max(width, self.width_of(title, theme.HEADING) + 2 * theme.PAD)
        width = min(width, self.room.width - 2 * margin)
        inner_width = width - 2 * theme.PAD
        heading_height = self.paragraph_height(title, inner_width, theme.HEADING) + 10
        frame_height = heading_height + 2 * edge + 4
        is_measured = not height
        if is_measured:
            height = frame_height + self._scroll_named(_DIALOG).content_height + self.focus.footer_height
        elif words:
            height += self.paragraph_height(words, inner_width)
        box = FRect(0, 0, width, min(height, self.room.height - 2 * margin))
        box.center = self.room.center
        self.sheet(box)
        left = box.left + theme.PAD
        self.paragraph(title, left, box.top + edge, inner_width, theme.HEADING, theme.ACCENT)
        if self.width_of(title, theme.HEADING) < inner_width - _ROOM_FOR_WAVES:
            self.picture(paper.waves(self.scale), left + inner_width, box.top + edge + theme.HEADING / 2, 1)
        room = FRect(left, box.top + edge + heading_height, inner_width, box.height - frame_height)
        if is_measured:
            room.height -= self.focus.footer_height
            room = self._open_scroll(room, _DIALOG, theme.MUTED)
        self.write(room, words)
        return room

    def footer_boxes(self, needs: Sequence[float], shares: Sequence[float] = ()) -> list[FRect]:
        """End a dialog that has no height, with room for buttons that stay in view."""
        self._close_scroll()
        above = self._scrolls[_DIALOG].box
        room = FRect(above.left, above.bottom + (8 if self.is_cramped else 16), above.width, 0)
        boxes = self.flow(room, needs, shares)
        height = boxes[-1].bottom - above.bottom
        if abs(height - self.focus.footer_height) > _ROUNDING:
            self.focus.footer_height = height
            self.settled = False
        return boxes

    def finish(self) -> None:
        """Let a signal that no widget used move the focus or scroll."""
        focus = self.focus
        if self._open is not None:
            self._close_scroll()
        focus.widgets = self._widgets
        focus.scrolls = self._scrolls
        if self.signal.mouse == "release":
            focus.pressed = None
        if not (self._widgets or self._scrolls):
            return
        self._add_words_beside_lists()
        offsets = [each.offset for each in self._scrolls.values()]
        self._scroll_by_hand([each for each in self._scrolls.values() if each.most_offset])
        if self._widgets:
            self._move_focus()
        for scroll, offset in zip(self._scrolls.values(), offsets, strict=True):
            self.settled &= scroll.offset == offset
            if scroll.most_offset:
                self._draw_bar(scroll)

    def _add_words_beside_lists(self) -> None:
        """Words that the arrows would not otherwise scroll become a widget, after all the others."""
        is_alone = self._widgets and all(widget.scroll is None for widget in self._widgets)
        for scroll in self.focus.scrolls_of_words():
            is_beside = any(
                box.top < scroll.box.bottom and box.bottom > scroll.box.top for box, _ in self._widgets
            )
            if is_beside or not is_alone:
                if self.next_has_focus() and self._widgets:
                    self.panel(scroll.box.inflate(8, 4), alpha=0, edge=self._bar_colours[scroll], corner=4)
                self._widgets.append(Widget(scroll.box, scroll))

    def _scroll_by_hand(self, scrolls: list[Scroll]) -> None:
        signal = self.signal
        for scroll in scrolls:
            if signal.mouse == "press":
                scroll.take_hold(self.mouse)
            elif signal.mouse == "release":
                scroll.grip = None
            scroll.drag_to(self.mouse[1])
        if scrolls and signal.mouse == "wheel":
            nearest = min(scrolls, key=lambda each: not each.box.inflate(24, 0).collidepoint(self.mouse))
            nearest.move_by(-signal.wheel * STEP)
        elif scrolls and signal.menu in _PAGES:
            focused = [widget.scroll for widget in self._widgets[self.focus.current :][:1]]
            nearest = min(scrolls, key=lambda each: each not in focused)
            nearest.move_by(_PAGES[signal.menu] * (nearest.box.height - theme.ROW))

    def _move_focus(self) -> None:
        focus = self.focus
        menu = self.signal.menu
        if self.settled:  # or the widget that is wanted may be still to come
            focus.current = min(focus.current, len(self._widgets) - 1)
        if focus.current >= len(self._widgets):
            return
        if menu in ("next", "previous"):
            focus.current = (focus.current + (1 if menu == "next" else -1)) % len(self._widgets)
        elif menu in DIRECTIONS:
            focus.move(*DIRECTIONS[menu])
        box, scroll = self._widgets[focus.current]
        state = focus.current, self.scale, self.room.size, scroll
        if state != focus.revealed and self.settled:
            is_at_the_start = focus.revealed is None and focus.current == 0  # the first words come first
            if scroll is not None and box is not scroll.box and not (self.signal.mouse or is_at_the_start):
                scroll.move_by(scroll.way_to(box))
            focus.revealed = state

    def _draw_bar(self, scroll: Scroll) -> None:
        colour = self._bar_colours[scroll]
        self.panel(scroll.track, colour, 60, corner=4)
        self.panel(scroll.thumb, colour, 255, corner=4)
