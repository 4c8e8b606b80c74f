"""A tiling picture of the ground underfoot, painted in flat dabs so that it suits the faceted models.

It has no colours of its own. It says how to vary those of the colour map.
"""

import math
from itertools import product

import numpy as np
import pygame
from numpy.typing import NDArray

from game.maths.exact import Dice
from game.maths.grids import Floats
from game.render.patterns import SIZE
from game.render.patterns import TURF_SIDE_M as SIDE_M
from tests.tools.textures.rock import carve_rock, halved

_CANVAS = SIZE * 2  # it is painted large and then halved, which smooths its edges
_PLAIN = 128
_HANDHOLDS = ((7, 11, 1.15, 1.0), (14, 18, 0.95, 0.45))
_CRAG_CONTRAST = 2.6
_PATCHES = ((40, 1.3), (110, 0.6), (260, 0.27), (300, 0.13))
"""How many, and their radius in metres, from the bottom up."""
_PEBBLES = 170
_PEBBLE_M = 0.055
_ROSETTES = 240
_LEAVES_EACH = 5
_LEAF_M = 0.11  # half of its length
_LEAF = np.array((1, 0.1 + 0.42j, -1, 0.1 - 0.42j))

Points = NDArray[np.complex128]
"""East is the real part, and south the imaginary one. Multiplying turns a shape."""


def paint_turf() -> NDArray[np.uint8]:
    """See `turf` in game/render/patterns.py."""
    dice = Dice("turf")
    canvas = pygame.Surface((_CANVAS, _CANVAS), pygame.SRCALPHA)
    canvas.fill((_PLAIN,) * 4)
    for count, radius_m in _PATCHES:
        values = (dice.fractions(count * 4).reshape(-1, 4) * 2 - 1) * (0, 120, 52, 44)
        _paint(canvas, _scattered(dice, count) + _chips(dice, count) * radius_m, values)
    _paint_pebbles(canvas, dice)
    _paint_rosettes(canvas, dice)
    large = np.frombuffer(pygame.image.tobytes(canvas, "RGBA"), dtype=np.uint8).reshape(_CANVAS, _CANVAS, 4)
    turf = halved(large.astype(np.float32))
    turf[..., 0] = halved(carve_rock(_HANDHOLDS).astype(np.float32)) * _CRAG_CONTRAST
    return np.clip(np.rint(turf - turf.mean(axis=(0, 1)) + _PLAIN), 0, 255).astype(np.uint8)


def _scattered(dice: Dice, count: int) -> Points:
    """As a column."""
    east, south = dice.fractions(count * 2).reshape(2, -1, 1) * SIDE_M
    return east + south * 1j


def _chips(dice: Dice, count: int) -> Points:
    """Uneven pentagons about 1 in radius, as [chip, corner]."""
    reach, turn = dice.fractions(count * 10).reshape(2, count, 5)
    angles = (np.arange(5) + turn * 0.6 + turn[:, :1] * 5) * (math.tau / 5)
    return (0.55 + reach * 0.65) * np.exp(angles * 1j)


def _paint_pebbles(canvas: pygame.Surface, dice: Dice) -> None:
    """Each is pale, and lies on its own shadow."""
    sizes_m = _PEBBLE_M * (0.6 + dice.fractions(_PEBBLES)[:, None] ** 3)
    pebbles = _scattered(dice, _PEBBLES) + _chips(dice, _PEBBLES) * sizes_m
    _paint(canvas, pebbles + sizes_m * (0.4 - 0.4j), np.tile((0, 0, -110, 0), (_PEBBLES, 1)))
    _paint(canvas, pebbles, np.tile((0, 0, 120, 0), (_PEBBLES, 1)))


def _paint_rosettes(canvas: pygame.Surface, dice: Dice) -> None:
    """Rings of leaves. Some rings are paler than the ground, and some darker."""
    middles = _scattered(dice, _ROSETTES).repeat(_LEAVES_EACH, axis=0)
    count = len(middles)
    turn, length, shade = dice.fractions(count * 3).reshape(3, count, 1)
    paths = np.exp((np.arange(count)[:, None] + turn * 0.8) * (math.tau / _LEAVES_EACH * 1j))
    leaves = middles + (_LEAF + 1.15) * paths * _LEAF_M * (0.55 + length * 0.7)
    is_pale = dice.fractions(_ROSETTES).repeat(_LEAVES_EACH)[:, None] < 0.55
    leafiness = np.where(is_pale, 1, -1) * (65 + shade * 60)
    _paint(canvas, leaves, leafiness * (0, 0, 0, 1))


def _paint(canvas: pygame.Surface, shapes_m: Points, values: Floats) -> None:
    """What hangs over an edge comes back in at the opposite one."""
    shapes = np.stack((shapes_m.real, shapes_m.imag), axis=-1) * (_CANVAS / SIDE_M)
    colours = (values + _PLAIN).astype(int)
    for shift in product((-_CANVAS, 0, _CANVAS), repeat=2):
        moved = shapes + shift
        shows = ((moved.max(axis=1) >= 0) & (moved.min(axis=1) < _CANVAS)).all(axis=1)
        for corners, colour in zip(moved[shows].tolist(), colours[shows].tolist(), strict=True):
            pygame.draw.polygon(canvas, colour, corners)
