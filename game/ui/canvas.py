"""Canvas: compose each frame's list of sprites into an Overlay, touching only what differs from the last."""

import math

import pygame

from ..render.renderer import Overlay

_GRID = 16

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
        self._covered: list[pygame.Rect] = []

    def compose(self, size: tuple[int, int], sprites: list[Sprite]) -> Overlay:
        whole = pygame.Rect((0, 0), size)
        if size == self._surface.get_size() and sprites == self._sprites:
            return Overlay(self._surface, [], self._covered)
        rects = [image.get_rect(left=x, top=y).clip(whole) for image, x, y in sprites]
        differing = set(sprites).symmetric_difference(self._sprites)
        if size != self._surface.get_size():
            self._surface = pygame.Surface(size, pygame.SRCALPHA)
            changed = [whole]
        else:  # if nothing differs but the order, everything is drawn again
            changed = merge(
                [image.get_rect(left=x, top=y).clip(whole) for image, x, y in differing or sprites]
            )
        for area in changed:
            self._surface.set_clip(area)
            self._surface.fill((0, 0, 0, 0))
            for number in area.collidelistall(rects):
                image, x, y = sprites[number]
                self._surface.blit(image, (x, y), None, pygame.BLEND_PREMULTIPLIED)
        self._surface.set_clip(None)
        self._sprites = sprites
        self._covered = merge([_snapped(rect).clip(whole) for rect in merge(rects)])
        return Overlay(self._surface, changed, self._covered)
