"""Canvas: compose each frame's list of sprites into an Overlay, touching only what differs from the last."""

import math

import pygame

from ..render.renderer import Overlay

_GRID = 16
_SMALL_AREA_PX = 40_000

Sprite = tuple[pygame.Surface, int, int]
"""A surface that never changes, with premultiplied alpha, and its left and top."""


def merge(rects: list[pygame.Rect]) -> list[pygame.Rect]:
    """Rectangles that cover the same pixels, and perhaps more, without overlapping."""
    merged: list[pygame.Rect] = []
    for rect in rects:
        while (hit := rect.collidelist(merged)) >= 0:
            rect = rect.union(merged.pop(hit))
        if rect:
            merged.append(rect)
    return merged


def _gathered(rects: list[pygame.Rect]) -> list[pygame.Rect]:
    """As `merge`. A few small ones, such as the compass's letters, are quicker to draw and send as one."""
    if len(rects) > 2 and (together := rects[0].unionall(rects)).width * together.height < _SMALL_AREA_PX:
        return [together] if together else []
    return merge(rects)


def _snapped(rect: pygame.Rect) -> pygame.Rect:
    """Grown to a coarse grid, so that what is covered seldom changes as small things move."""
    left, top = rect.left // _GRID * _GRID, rect.top // _GRID * _GRID
    return pygame.Rect(
        left, top, *(math.ceil(side / _GRID) * _GRID for side in (rect.right - left, rect.bottom - top))
    )


class Canvas:
    def __init__(self) -> None:
        self._surface = pygame.Surface((0, 0))
        self._sprites: list[Sprite] = []
        self._on_it: set[Sprite] = set()
        self._rects: dict[Sprite, pygame.Rect] = {}
        self._covered: list[pygame.Rect] = []
        """It holds every sprite, and perhaps a little where one has just been."""

    def compose(self, size: tuple[int, int], sprites: list[Sprite]) -> Overlay:
        whole = pygame.Rect((0, 0), size)
        is_resized = size != self._surface.size
        if is_resized:
            self._surface = pygame.Surface(size, pygame.SRCALPHA)
            self._on_it = set()
            self._rects = {}
            self._covered = []
        elif sprites == self._sprites:
            return Overlay(self._surface, [], self._covered)
        now = set(sprites)
        gone = self._on_it - now
        new = now - self._on_it
        for sprite in new:
            self._rects[sprite] = whole.clip(sprite[1:], sprite[0].size)
        rects = [self._rects[sprite] for sprite in sprites]
        arrived = [self._rects[sprite] for sprite in new]
        changed = arrived + [self._rects.pop(sprite) for sprite in gone]
        if is_resized:
            changed = [whole]
        changed = _gathered(changed or rects)  # with none, the order has changed
        self._redraw(changed, sprites, rects)
        is_covered = all(map(self._covers, arrived))
        if not is_covered or len(sprites) < len(self._sprites):
            self._covered = merge([_snapped(rect).clip(whole) for rect in merge(rects)])
        self._sprites = sprites
        self._on_it = now
        return Overlay(self._surface, changed, self._covered)

    def _covers(self, rect: pygame.Rect) -> bool:
        hit = rect.collidelist(self._covered)
        return not rect or (hit >= 0 and self._covered[hit].contains(rect))

    def _redraw(self, areas: list[pygame.Rect], sprites: list[Sprite], rects: list[pygame.Rect]) -> None:
        surface = self._surface
        for area in areas:
            surface.set_clip(area)
            surface.fill((0, 0, 0, 0))
            over_it = [(sprites[number][0], sprites[number][1:]) for number in area.collidelistall(rects)]
            surface.fblits(over_it, pygame.BLEND_PREMULTIPLIED)
        surface.set_clip(None)
