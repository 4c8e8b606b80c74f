"""Small tiling textures. Grain, waves and clouds are made with wrapping diamond-square."""

from functools import cache

import numpy as np
from numpy.typing import NDArray

from ..maths.diamond_square import levels
from ..maths.grids import Floats, enlarge
from ..resources import ASSETS

SIZE = 256
TURF_SIDE_M = 8.0


def _tile(key: int, coarsest: int, roughness: float, softness: int) -> Floats:
    """A seamless square with a mean of 0 and a standard deviation of 1."""
    grids = {len(level.heights): level.heights for level in levels(key, SIZE + 1, 1.0, roughness, wrap=True)}
    tile = (grids[SIZE + 1] - enlarge(grids[coarsest], SIZE + 1, curved=False))[:-1, :-1]
    for axis in (0, 1) * softness:
        tile = tile * 0.5 + (np.roll(tile, 1, axis) + np.roll(tile, -1, axis)) * 0.25
    return (tile - tile.mean()) / tile.std()


def _slopes(tile: Floats) -> list[Floats]:
    rises = [np.roll(tile, -1, axis) - np.roll(tile, 1, axis) for axis in (1, 0)]
    return [rise / rise.std() for rise in rises]


def _pack(*channels: Floats) -> NDArray[np.uint8]:
    return np.clip(np.stack(channels, axis=-1) * 46 + 128, 0, 255).astype(np.uint8)


def painted(name: str) -> NDArray[np.uint8]:
    """One of the square pictures that tests/tools/textures paints, as [row, column, RGBA]."""
    import pygame  # only here, since an export needs the other patterns and no pygame

    picture = pygame.image.load(ASSETS / "textures" / f"{name}.png")
    pixels = np.frombuffer(pygame.image.tobytes(picture, "RGBA"), dtype=np.uint8)
    return pixels.reshape(*picture.get_size(), 4)


@cache
def turf() -> NDArray[np.uint8]:
    """The ground underfoot, in flat dabs. In each channel, 128 changes nothing.

    The first two say how far east and south to read the maps, which breaks their blurred edges into dabs.
    The first is also the rock's face, for a climber to see close up. Then come a tone, and leaves.
    """
    return painted("turf")


@cache
def grain() -> NDArray[np.uint8]:
    """Two broad noises, then a fine one and a middling one."""
    return _pack(_tile(1, 9, 0.45, 1), _tile(2, 9, 0.45, 1), _tile(3, 65, 0.1, 0), _tile(4, 17, 0.7, 2))


@cache
def waves() -> NDArray[np.uint8]:
    """The slope east and south of a choppy surface, its height, and a noise for foam."""
    height = _tile(5, 9, 1.0, 5)
    return _pack(*_slopes(height), height, _tile(6, 17, 0.5, 1))


@cache
def clouds() -> NDArray[np.uint8]:
    """The slope east and south of the clouds' thickness, that thickness, and a noise for wisps."""
    return _pack(*_slopes(_tile(7, 5, 0.8, 14)), _tile(7, 5, 0.8, 1), _tile(8, 9, 0.6, 1))
