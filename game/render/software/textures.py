"""The tiles of `patterns`, made ready to be read at one point for each pixel.

Each comes in several ever more blurred copies, one after the other, for ever farther ground.
"""

from functools import cache, lru_cache

import numpy as np
from numpy.typing import NDArray

from ...maths.grids import Floats
from .. import patterns, rock_face
from .ground import Spacing
from .pixels import look_up
from .samples import Integers

Tones = NDArray[np.uint16]

TONES = 64
PLAIN_TONE = TONES // 2
TONE_STEP = 0.016
"""Each tone is this much brighter than the one before."""
BLURS = 6
SHIFTS = 32
"""How many shifts there are in `grain`, each way."""
SHIFT_BITS = 5
_DAB_CONTRAST, _LEAF_CONTRAST, _SHIFT_CONTRAST = 0.4, 0.38, 2.2
_TILE_POINTS = patterns.SIZE * patterns.SIZE


def _blurred_copies(tile: Floats) -> Floats:
    copies = [tile]
    for number in range(BLURS - 1):
        for axis in (0, 1):
            tile = tile * 0.5 + (np.roll(tile, 1 << number, axis) + np.roll(tile, -1 << number, axis)) * 0.25
        copies.append(tile)
    return np.stack(copies)


def _tones(brightness: Floats) -> NDArray[np.int32]:
    return np.clip((brightness - 1) / TONE_STEP + PLAIN_TONE + 0.5, 0, TONES - 1).astype(np.int32)


def _centred(tile: NDArray[np.uint8]) -> Floats:
    return np.moveaxis(tile, 2, 0) * np.float32(1 / 255) - 0.5


@cache
def grain() -> NDArray[np.uint16]:
    """From the low bits up: a shift east and a shift south, which fray the maps' cells; and a tone."""
    east, south, dabs, leaves = _centred(patterns.turf())
    tones = _tones(_blurred_copies(1 + dabs * _DAB_CONTRAST + leaves * _LEAF_CONTRAST))
    shift_east, shift_south = (
        ((_blurred_copies(np.clip(shift * _SHIFT_CONTRAST, -1, 0.99)) + 1) * (SHIFTS / 2)).astype(np.int32)
        for shift in (east, south)
    )
    return (shift_east | shift_south << SHIFT_BITS | tones << 2 * SHIFT_BITS).astype(np.uint16).ravel()


@cache
def waves() -> NDArray[np.uint16]:
    """A byte each: a noise for foam and sparkle, and a tone."""
    _, slope, height, noise = _centred(patterns.waves())
    # Flat bands and pale crests, to match the dabs of the turf.
    bands = np.clip(slope * 14, -1, 1) * 0.045
    crests = np.clip((slope + noise * 0.3 - 0.24) * 30, 0, 1) * 0.17
    tones = _tones(_blurred_copies(0.985 + height * 0.16 + bands + crests))
    return (((noise + 0.5) * 255).astype(np.int32) | tones << 8).astype(np.uint16).ravel()


@cache
def rock() -> NDArray[np.uint8]:
    """A tone for each point of `rock_face`."""
    sharp = rock_face.rock_face()[..., 0] * (rock_face.BRIGHTNESS / 128)
    return _tones(_blurred_copies(sharp.astype(np.float32))).astype(np.uint8).ravel()


def blur_by_step(distances_m: Floats, sharp_to_m: float) -> Integers:
    """Which copy to read at each distance."""
    return (np.log2(distances_m / sharp_to_m) + 1).clip(0, BLURS - 1).astype(np.int32)


@lru_cache(maxsize=4)
def sieves_by_step(spacing: Spacing, sharp_to_m: float) -> Integers:
    """For `read`. The high bits choose the copy, and the low ones the points of it that are used.

    A blurred copy needs only some of its points, and the fewer are read, the more stay in the CPU's cache.
    """
    copies = blur_by_step(spacing.distances_m, sharp_to_m)
    kept = patterns.SIZE - (1 << np.maximum(copies - 1, 0))
    return copies * _TILE_POINTS + kept * (patterns.SIZE + 1)


def read(
    tile: NDArray[np.uint16], east: Integers, south: Integers, sieves: Integers | int = _TILE_POINTS - 1
) -> NDArray[np.uint16]:
    """`grain` or `waves`, at these points. With no sieves, it is the sharp copy."""
    index = south * patterns.SIZE
    index |= east & (patterns.SIZE - 1)
    index |= -_TILE_POINTS  # all of the high bits
    index &= sieves
    return look_up(tile, index)
