"""Portraits: pictures of models from one side, which are painted once and then only scaled."""

import math
from collections import OrderedDict
from collections.abc import Callable, Hashable, Iterable
from functools import lru_cache

import numpy as np
import pygame

from ...maths.grids import Floats
from .pixels import PIXEL_MASKS
from .triangles import fill_flat, packed

SIZE_STEP = math.log(1.06)
"""A portrait is shown at exp(SIZE_STEP * n) pixels to the metre, for a whole number n."""
_CLEAR = 0xFF00FF
_TALLEST_KEPT_PX = 100  # of taller sprites, only the last few are kept
_MOST_TALL_SPRITES = 40
_MOST_PORTRAITS = 900
_PAINTS_EACH_FRAME = 0.5  # besides those that have no stand-in
_MOST_OWED = 1
_MOST_DRIFT = 2  # in any part of a stamp

Stamp = tuple[int, ...]
"""The light that something is painted in, as whole numbers that change slowly."""
Sprite = tuple[pygame.Surface, int, int]
"""A picture, and the column and row of the model's origin in it."""


def _scaled(surface: pygame.Surface, foot: int, scale: float) -> Sprite:
    width = max(round(surface.get_width() * scale), 1)
    height = max(round(surface.get_height() * scale), 1)
    sprite = pygame.transform.scale(surface, (width, height))
    sprite.set_colorkey(_CLEAR, pygame.RLEACCEL)  # stored as runs, it is drawn several times as fast
    return sprite, width // 2, round(foot * scale)


_tall_sprite = lru_cache(maxsize=_MOST_TALL_SPRITES)(_scaled)


class Sizes(dict[int, Sprite]):
    """One portrait by step of size. Each size is made when it is first asked for."""

    def __init__(self, surface: pygame.Surface, foot: int, pixels_per_m: float) -> None:
        self._surface = surface
        self._foot = foot
        self._pixels_per_m = pixels_per_m

    def __missing__(self, size_step: int) -> Sprite:
        scale = math.exp(size_step * SIZE_STEP) / self._pixels_per_m
        if self._surface.get_height() * scale > _TALLEST_KEPT_PX:
            return _tall_sprite(self._surface, self._foot, scale)
        self[size_step] = sprite = _scaled(self._surface, self._foot, scale)
        return sprite


class Portrait:
    def __init__(
        self,
        corners: Floats,
        colours: Floats,
        heading: float,
        pixels_per_m: float,
        fall: float = 0,
        below_m: float | None = None,
    ) -> None:
        """As seen when looking along `heading`, and downward by `fall` metres in each metre.

        With `below_m`, the picture ends that far under the model's origin.
        """
        sin, cos = math.sin(heading), math.cos(heading)
        right = cos * pixels_per_m, 0, sin * pixels_per_m
        down = -sin * fall * pixels_per_m, -pixels_per_m, cos * fall * pixels_per_m
        deep, ahead = (sin, -fall, -cos), (sin, 0, -cos)
        projected = np.array((right, down, deep, ahead), dtype=np.float32) @ corners.reshape(3, -1)
        leftmost, top, _, nearest_m = projected.min(axis=1).tolist()
        rightmost, bottom = projected[:2].max(axis=1).tolist()
        self.front_m: float = -nearest_m
        """How far its nearest part stands before its origin."""
        middle = int(max(-leftmost, rightmost)) + 2
        foot = int(-top) + 2
        below_px = int(bottom) + 2 if below_m is None else int(below_m * pixels_per_m)
        surface = pygame.Surface((2 * middle, foot + below_px), 0, 32, PIXEL_MASKS)
        surface.fill(_CLEAR)
        projected[0] += middle
        projected[1] += foot
        fill_flat(surface, projected[:3].reshape(corners.shape), packed(colours))
        self.height_px = surface.get_height()
        self.sizes = Sizes(surface, foot, pixels_per_m)


class PortraitStore:
    """Keeps portraits from frame to frame, and spreads the painting of new ones over the frames."""

    def __init__(self) -> None:
        self._kept: OrderedDict[Hashable, tuple[Stamp, Portrait]] = OrderedDict()
        """Each with the stamp that it was painted under. The last one used is at the end."""
        self._paints_left = 0.0

    def begin_frame(self, patient: bool) -> None:
        """If `patient`, every portrait will be brought up to date."""
        owed = min(max(self._paints_left, -_MOST_OWED), 0)
        self._paints_left = math.inf if patient else owed + _PAINTS_EACH_FRAME
        while len(self._kept) > _MOST_PORTRAITS:
            self._kept.popitem(last=False)

    @property
    def is_busy(self) -> bool:
        """Whether this frame has had its share of painting."""
        return self._paints_left <= 0

    def up_to_date(self, key: Hashable, stamp: Stamp) -> Portrait | None:
        """The quick way to one that needs no painting."""
        kept = self._kept.get(key)
        if kept is None or kept[0] != stamp:
            return None
        self._kept.move_to_end(key)
        return kept[1]

    def near_enough(self, key: Hashable, stamp: Stamp) -> Portrait | None:
        """One that may serve for a few frames more. After a leap in time, none does."""
        if (kept := self._kept.get(key)) is None:
            return None
        painted_under, portrait = kept
        drift = max(abs(then - now) for then, now in zip(painted_under, stamp, strict=True))
        return portrait if drift <= _MOST_DRIFT else None

    def get(
        self, key: Hashable, stamp: Stamp, paint: Callable[[], Portrait], others: Iterable[Hashable] = ()
    ) -> Portrait:
        """Painted afresh if need be. In a busy frame, an older one or one of `others` may stand in."""
        if ready := self.up_to_date(key, stamp):
            return ready
        if self.is_busy:
            for each in (key, *others):
                if stand_in := self.near_enough(each, stamp):
                    return stand_in
        self._paints_left -= 1
        portrait = paint()
        self._kept[key] = stamp, portrait
        self._kept.move_to_end(key)
        return portrait
