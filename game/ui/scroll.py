"""Scroll: a box that shows a part of something taller."""

from dataclasses import dataclass, field
from functools import lru_cache

import pygame
from pygame import FRect

from .canvas import Sprite

STEP = 48
"""How far a notch of the wheel or a press of an arrow goes, in units."""
_SLACK = 4  # a line of text has a little blank under it, which is not worth a scroll bar
_PEEK = 22  # of the next row, which shows that there is more
_BAR_GAP = 5
_BAR_WIDTH = 8
_LEAST_THUMB = 28


@dataclass(eq=False)
class Scroll:
    box: FRect = field(default_factory=FRect)
    content_height: float = 0.0
    offset: float = 0.0
    """How much of the content lies above the box."""
    grip: float | None = None
    """From the thumb's top to the mouse, while it is dragged."""

    @property
    def most_offset(self) -> float:
        hidden = self.content_height - self.box.height
        return hidden if hidden > _SLACK else 0.0

    def move_by(self, down: float) -> bool:
        """Returns whether it moved."""
        before = self.offset
        self.offset = min(max(before + down, 0), self.most_offset)
        return abs(self.offset - before) > 0.5

    def way_to(self, widget: FRect) -> float:
        """How far down it must move to show the whole of a widget."""
        peek = min(_PEEK, max(self.box.height - widget.height, 0) / 2)
        if widget.top - peek < self.box.top:
            return widget.top - peek - self.box.top
        return max(widget.bottom + peek - self.box.bottom, 0)

    def squeezed(self, widget: FRect) -> FRect:
        """Where a widget would be if all the content were squeezed into the box."""
        share = self.box.height / (self.box.height + self.most_offset)
        top = self.box.top + (widget.top + self.offset - self.box.top) * share
        return FRect(widget.left, top, widget.width, widget.height * share)

    @property
    def track(self) -> FRect:
        return FRect(self.box.right + _BAR_GAP, self.box.top, _BAR_WIDTH, self.box.height)

    @property
    def thumb(self) -> FRect:
        thumb = self.track
        thumb.height = max(self.box.height**2 / self.content_height, _LEAST_THUMB)
        thumb.top += (self.box.height - thumb.height) * self.offset / self.most_offset
        return thumb

    def take_hold(self, mouse: tuple[float, float]) -> None:
        """A press beside the thumb brings the thumb's middle there."""
        if self.track.inflate(2 * _BAR_GAP, 0).collidepoint(mouse):
            thumb = self.thumb
            is_on_it = thumb.top <= mouse[1] <= thumb.bottom
            self.grip = mouse[1] - thumb.top if is_on_it else thumb.height / 2

    def drag_to(self, y: float) -> None:
        if self.grip is not None:
            thumb = self.thumb
            travel = max(self.box.height - thumb.height, 1)
            self.move_by((y - self.grip - thumb.top) * self.most_offset / travel)

    def cropped(self, sprites: list[Sprite], scale: float) -> list[Sprite]:
        """What of them lies between the box's top and its bottom."""
        top_px = round(self.box.top * scale)
        bottom_px = round(self.box.bottom * scale)
        kept = []
        for image, x, y in sprites:
            first = max(top_px - y, 0)
            last = min(bottom_px - y, image.height)
            if last - first == image.height:
                kept.append((image, x, y))
            elif last > first:
                kept.append((_rows_of(image, first, last), x, y + first))
        return kept


@lru_cache(maxsize=48)
def _rows_of(image: pygame.Surface, first: int, last: int) -> pygame.Surface:
    """The same surface each time, so that a screen that keeps still is not drawn again."""
    return image.subsurface(0, first, image.width, last - first).copy()
