"""Focus: which widget the keys and the pad work, and how they move it."""

import math
from dataclasses import dataclass, field
from typing import NamedTuple

from pygame import FRect

from .painter import Kept
from .scroll import STEP, Scroll

DIRECTIONS = {"up": (0, -1), "down": (0, 1), "left": (-1, 0), "right": (1, 0)}


class Widget(NamedTuple):
    box: FRect
    scroll: Scroll | None
    """The one that it lies in."""


@dataclass
class Focus:
    """What a scene's widgets remember between passes. They are numbered in the order they are described."""

    current: int = 0
    pressed: int | None = None
    widgets: list[Widget] = field(default_factory=list)
    scrolls: dict[object, Scroll] = field(default_factory=dict)
    """Those that the last pass showed, by their names."""
    revealed: object = None
    """The focus and the layout for which the focused widget was last scrolled into view."""
    follows_the_mouse: bool = False
    """Whether it was the mouse that moved it last."""
    footer_height: float = 0.0
    kept: dict[object, Kept] = field(default_factory=dict)
    """See `Painter.kept`."""

    @property
    def boxes(self) -> list[FRect]:
        return [widget.box for widget in self.widgets]

    def move(self, across: int, down: int) -> None:
        """To the nearest widget that way. Words that lie between the two are scrolled through first."""
        here = self.widgets[self.current]
        if here.scroll is not None:
            fellows = {n: each.box for n, each in enumerate(self.widgets) if each.scroll is here.scroll}
            ahead = _nearest(fellows, here.box, across, down, wrap=False)
            is_far = ahead is None or abs(here.scroll.way_to(fellows[ahead])) > here.scroll.box.height
            if is_far and here.scroll.move_by(down * STEP):
                return
            if ahead is not None and down:
                self.current = ahead
                return
        elif any(scroll.move_by(down * STEP) for scroll in self._words_in_line_with(here.box)):
            return
        boxes = {n: scroll.squeezed(box) if scroll else box for n, (box, scroll) in enumerate(self.widgets)}
        nearest = _nearest(boxes, boxes[self.current], across, down, wrap=True)
        self.current = self.current if nearest is None else nearest

    def scrolls_of_words(self) -> list[Scroll]:
        """Those that hide something, and have no widget to lead the way through them."""
        with_widgets = [widget.scroll for widget in self.widgets]
        return [each for each in self.scrolls.values() if each.most_offset and each not in with_widgets]

    def _words_in_line_with(self, box: FRect) -> list[Scroll]:
        scrolls = self.scrolls_of_words()
        return [each for each in scrolls if each.box.left < box.right and box.left < each.box.right]


def _nearest(boxes: dict[int, FRect], here: FRect, across: int, down: int, wrap: bool) -> int | None:
    """The nearest box in a direction. With `wrap`, past the last one it is the farthest the other way."""

    def cost(number: int) -> float:
        box = boxes[number]
        ahead = (box.centerx - here.centerx) * across + (box.centery - here.centery) * down
        gap_across = max(box.left - here.right, here.left - box.right)
        gap_down = max(box.top - here.bottom, here.top - box.bottom)
        if abs(ahead) < 4 or (across and gap_across < 0) or (ahead < 0 and not wrap):
            return math.inf
        aside = max(gap_down if across else gap_across, 0)
        return ahead + aside * 20 + (1e5 if ahead < 0 else 0)

    best = min(boxes, key=cost)
    return best if cost(best) < math.inf else None
