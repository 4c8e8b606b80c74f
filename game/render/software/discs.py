"""Soft discs, for the sun and for the particles of `render/particles.py`."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np
import pygame

_LARGEST_PX = 110
_SMALL_PX = 16  # discs up to this radius are kept once tinted


@lru_cache(maxsize=512)
def _white_disc(radius: int, hardness: float) -> pygame.Surface:
    steps = (np.arange(2 * radius) + 0.5) / radius - 1
    least = 1 if radius == 1 else 0  # the smallest is solid
    inside = np.clip((1 - np.hypot(steps, steps[:, None])) * hardness, least, 1)
    pixels = np.repeat((inside * inside * (3 - 2 * inside) * 255).astype(np.uint8)[..., None], 4, axis=2)
    return pygame.image.frombytes(pixels.tobytes(), (2 * radius,) * 2, "BGRA")


def tinted_disc(radius: int, hardness: float, colour: tuple[int, ...]) -> pygame.Surface:
    white = _white_disc(radius, hardness)
    # Blitting onto a tint is several times faster than a blended fill.
    disc = pygame.Surface(white.get_size(), pygame.SRCALPHA, white)
    disc.fill([min(byte, 255) for byte in colour])
    disc.blit(white, special_flags=pygame.BLEND_RGBA_MULT)
    return disc


_small_disc = lru_cache(maxsize=1024)(tinted_disc)


def draw_disc(
    surface: pygame.Surface, x: float, y: float, radius: float, colour: Sequence[int], hardness: float
) -> None:
    """`colour` is premultiplied RGBA from 0 to 255."""
    width, height = surface.get_size()
    pixels = max(min(round(radius), _LARGEST_PX * height // 360), 1)
    if pixels > _SMALL_PX:
        pixels -= pixels % 3
    if -pixels < x < width + pixels and -pixels < y < height + pixels:
        make = tinted_disc if pixels > _SMALL_PX else _small_disc
        disc = make(pixels, round(hardness, 1), tuple(colour))
        surface.blit(disc, (round(x) - pixels, round(y) - pixels), None, pygame.BLEND_PREMULTIPLIED)
