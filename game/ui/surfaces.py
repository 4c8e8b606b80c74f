"""Turn [row, column, RGB] pixels into a pygame surface, and back."""

import numpy as np
import pygame
from numpy.typing import NDArray


def as_surface(pixels: NDArray[np.uint8]) -> pygame.Surface:
    surface = pygame.Surface(pixels.shape[1::-1], pygame.SRCALPHA)
    surface.fill((0, 0, 0, 255))
    pygame.surfarray.pixels3d(surface)[:] = pixels.swapaxes(0, 1)
    return surface


def as_pixels(surface: pygame.Surface) -> NDArray[np.uint8]:
    return np.ascontiguousarray(pygame.surfarray.array3d(surface).swapaxes(0, 1))
