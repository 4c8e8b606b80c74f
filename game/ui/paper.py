"""Paper and binding, as surfaces with premultiplied alpha. They go over and under a plain panel."""

from functools import lru_cache

import numpy as np
import pygame

from . import shapes, theme
from .doodles import ink_line

SHADOW_UNITS = 14
"""How far a sheet's shadow reaches beyond it."""
_AGE = (150, 104, 48)
_TAPE = (236, 200, 120, 205)
_BLOTCH_UNITS = 46
_AGED_EDGE_UNITS = 30
_FOLD_UNITS = 26
_STITCH_UNITS = 9
_WAVES_UNITS = (60, 14)
_FINE = 3  # ink is drawn this many times too large, then shrunk


def _wash(colour: theme.Colour, strength: np.ndarray) -> pygame.Surface:
    """One colour, as strong from 0 to 1 as `strength` is at each [x, y]."""
    wash = pygame.Surface(strength.shape, pygame.SRCALPHA)
    wash.fill(colour)
    pygame.surfarray.pixels_alpha(wash)[:] = np.clip(strength, 0, 1) * 255
    return wash.premul_alpha()


def _from_the_edge(length: int) -> np.ndarray:
    steps = np.arange(length, dtype=np.float32)
    return np.minimum(steps, steps[::-1])


@lru_cache(maxsize=6)
def grain(width: int, height: int, scale: float) -> pygame.Surface:
    """Faint blotches, and edges that have browned with age. It is worked out small, and stretched."""
    coarse = max(round(4 * scale), 1)
    across, down = max(width // coarse, 2), max(height // coarse, 2)
    blotches = [max(round(side / scale / _BLOTCH_UNITS), 2) for side in (width, height)]
    mottle = _wash(_AGE, np.random.default_rng(7).random(blotches) * 0.05)
    inside_x, inside_y = (
        np.minimum(_from_the_edge(side) * coarse / scale / _AGED_EDGE_UNITS, 1) for side in (across, down)
    )
    aged = _wash(_AGE, (1 - np.outer(inside_x, inside_y) ** 0.35) * 0.2)
    aged.blit(pygame.transform.smoothscale(mottle, aged.size), (0, 0), None, pygame.BLEND_PREMULTIPLIED)
    whole = pygame.transform.smoothscale(aged, (max(width, 2), max(height, 2)))
    rounded = pygame.Surface(whole.size, pygame.SRCALPHA)
    pygame.draw.rect(rounded, "white", rounded.get_rect(), border_radius=round(theme.CORNER * scale))
    whole.blit(rounded, special_flags=pygame.BLEND_RGBA_MULT)
    return whole


@lru_cache(maxsize=6)
def shadow(width: int, height: int, scale: float) -> pygame.Surface:
    """For a sheet of this size. It is larger by SHADOW_UNITS on every side."""
    reach = SHADOW_UNITS * scale
    size = round(width + 2 * reach), round(height + 2 * reach)
    coarse = 3
    fade_x, fade_y = (np.minimum(_from_the_edge(side // coarse) * coarse / (2 * reach), 1) for side in size)
    return pygame.transform.smoothscale(_wash(theme.SUNKEN, np.outer(fade_x, fade_y) ** 2 * 0.7), size)


@lru_cache(maxsize=2)
def fold(height: int, scale: float) -> pygame.Surface:
    """Where two pages meet, with the thread that binds them."""
    width = round(2 * _FOLD_UNITS * scale) | 1
    depth = (_from_the_edge(width) / (width // 2)) ** 4
    valley = _wash(_AGE, np.repeat(depth[:, None] * 0.38, height, axis=1))
    stitch = round(_STITCH_UNITS * scale)
    for top in range(2 * stitch, height - 4 * stitch, 6 * stitch):
        pygame.draw.line(
            valley, theme.PAPER, (width // 2, top), (width // 2, top + 3 * stitch), round(2 * scale)
        )
    return valley


@lru_cache(maxsize=32)
def tab(width: int, height: int, colour: theme.Colour) -> pygame.Surface:
    """Round above, and flat where it meets the page."""
    corner = height // 3
    return shapes.panel(width, height + corner, corner, colour, 255).subsurface(0, 0, width, height).copy()


@lru_cache(maxsize=4)
def waves(scale: float) -> pygame.Surface:
    """Three small ones in ink, to end a heading with."""
    unit = scale * _FINE
    large = pygame.Surface((round(_WAVES_UNITS[0] * unit), round(_WAVES_UNITS[1] * unit)), pygame.SRCALPHA)
    along = np.linspace(0, 3, 49)
    points = [pygame.Vector2(3 + x * 18, 3 + abs(np.sin(x * np.pi)) * 7) * unit for x in along]
    ink_line(large, theme.COVER, points, 2 * unit)
    return pygame.transform.smoothscale_by(large.premul_alpha(), 1 / _FINE)


@lru_cache(maxsize=4)
def tape(length: int, turn_deg: int) -> pygame.Surface:
    strip = pygame.Surface((length + 4, length // 3 + 4), pygame.SRCALPHA)
    strip.fill(_TAPE, strip.get_rect().inflate(-4, -4))
    return pygame.transform.rotozoom(strip.premul_alpha(), turn_deg, 1)


@lru_cache(maxsize=4)
def resized(picture: pygame.Surface, width: int, height: int) -> pygame.Surface:
    return pygame.transform.smoothscale(picture, (width, height))


def forget_paper() -> None:
    """These are large, and those for another size of window will not be wanted again."""
    for drawn in (grain, shadow, fold, resized):
        drawn.cache_clear()
