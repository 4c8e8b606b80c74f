"""Arithmetic on long rows of BGRA pixels. pygame's blends do it several times faster than numpy can."""

from typing import Any

import numpy as np
import pygame
from numpy.typing import NDArray

from ...maths.grids import Floats

Pixels = NDArray[np.uint32]
PIXEL_MASKS = (0xFF0000, 0xFF00, 0xFF, 0)
"""Of a surface with no alpha, whose pixels are laid out like these."""
GREY = np.uint32(0x010101)
"""Times a byte, a pixel of that grey."""
OPAQUE = np.uint32(0xFF000000)


def look_up(table: NDArray[Any], places: NDArray[Any]) -> NDArray[Any]:
    """The flattened table at places that lie inside it. Wrapping is the quickest of numpy's ways to check."""
    return table.take(places, mode="wrap")


def pixels_of(colours: Floats, alpha: Floats | float = 0) -> Pixels:
    """From RGB along the last axis. All values run from 0 to 1."""
    channels = np.empty((*colours.shape[:-1], 4), dtype=np.float32)
    channels[..., 2::-1] = colours
    channels[..., 3] = alpha
    return (channels * 255 + 0.5).clip(0, 255).astype(np.uint8).view(np.uint32)[..., 0]


def _blend(under: Pixels, over: Pixels, flags: int) -> None:
    if len(under):
        below, above = (pygame.image.frombuffer(row.data, (len(row), 1), "BGRA") for row in (under, over))
        below.blit(above, (0, 0), special_flags=flags)


def multiply(pixels: Pixels, factors: Pixels) -> None:
    _blend(pixels, factors, pygame.BLEND_RGBA_MULT)


def add(pixels: Pixels, more: Pixels) -> None:
    _blend(pixels, more, pygame.BLEND_RGBA_ADD)


def cover(pixels: Pixels, veil: Pixels, clearness: Pixels) -> None:
    """Keep the share `clearness` of each pixel, and add the veil's colour."""
    multiply(pixels, clearness)
    add(pixels, veil)
