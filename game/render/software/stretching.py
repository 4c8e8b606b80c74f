"""Stretch the picture over the window, with square pixels."""

from functools import lru_cache

import numpy as np
import pygame

from .ground import Indices
from .pixels import PIXEL_MASKS


@lru_cache(maxsize=1)
def _halfway(picture_rows: int, window_size: tuple[int, int]) -> tuple[pygame.Surface, Indices]:
    """A surface as wide as the window and as tall as the picture, and its row for each of the window's."""
    width, height = window_size
    rows = (np.arange(height) * 2 + 1) * picture_rows // (height * 2)
    return pygame.Surface((width, picture_rows), 0, 32, PIXEL_MASKS), rows


def stretch(picture: pygame.Surface, window: pygame.Surface) -> None:
    """Each row is widened once and then copied, which is quicker than pygame's scaling of every row."""
    if window.get_bytesize() != 4 or picture.get_masks()[:3] != window.get_masks()[:3]:
        window.blit(pygame.transform.scale(picture, window.get_size()))  # such as Remote Desktop in 16 bits
        return
    wide, rows = _halfway(picture.get_height(), window.get_size())
    pygame.transform.scale(picture, wide.get_size(), wide)
    pygame.surfarray.pixels2d(wide).T.take(rows, 0, pygame.surfarray.pixels2d(window).T, "wrap")
