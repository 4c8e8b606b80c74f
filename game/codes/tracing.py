"""Frozen since 1.1.0: trace a picture from a paint program as a drawing of an island. Dark on light is land.

It works in whole numbers, so the same pixels give the same drawing on every machine.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..errors import CodeError
from ..language import tr
from ..maths.exact import Indices, Mask, tally
from ..maths.grids import distance_to, grow, regions
from .drawing import SIDE, Drawing, Paint

_FINE = 4  # pixels along a cell's side, while tracing
_WORKING_SIZE = 1500  # a larger picture is shrunk to within this first
_DARKEST = 255
_LEAST_CONTRAST = 40  # between the paper and the darkest ink
_INK = 76  # anything darker than this is land
_SPECK_SHARE = 0.01  # a mark with less of the largest one's ink than this does not widen the frame
_FRAME_ROOM = 1.1  # the frame is this much wider than the ink
_THIN_PIXELS = 4  # from the middle of a line to its edge
_WIDENING_PIXELS = 8  # on each side of a thin line
_OUTLINE_SHARE = 0.8  # of the ink must lie round what it encloses, to be an outline
_LEAST_TONE_RANGE = 64
_HILLS_FROM = 0.3  # of the way from the coast to the point farthest inland
_MOUNTAINS_FROM = 0.65
_LEAST_HILL_CELLS = 2  # inland
_LEAST_MOUNTAIN_CELLS = 5


class Crop(NamedTuple):
    """The part of a picture that a drawing covers, in pixels. It may reach beyond the picture."""

    top: int
    left: int
    side: int


def trace(grey: NDArray[np.uint8], name: str) -> Drawing:
    """Raises CodeError for a blank picture. The drawing may have too little land, or too much detail."""
    return trace_darkness(darkness_of(grey, name))


def trace_darkness(darkness: Indices) -> Drawing:
    ink, darkness = _framed(darkness)
    land = _block_sums(_as_land(ink), _FINE) * 2 >= _FINE * _FINE
    solid = _block_sums(ink, _FINE) == _FINE * _FINE
    paints = _paints_by_tone(_block_sums(darkness, _FINE) // (_FINE * _FINE), solid)
    if paints is None:
        paints = _paints_by_distance(land)
    return np.where(land, paints, Paint.SEA).astype(np.uint8)


def _block_sums(pixels: NDArray[np.generic], side: int) -> Indices:
    rows, columns = (length // side for length in pixels.shape)
    return pixels.reshape(rows, side, columns, side).sum(axis=(1, 3), dtype=np.int64)


def _percentile(values: Indices, percent: int) -> int:
    return int(np.sort(values, axis=None)[values.size * percent // 100])


def darkness_of(grey: NDArray[np.uint8], name: str) -> Indices:
    """From 0 for the paper to _DARKEST, at the working size."""
    shrink = max(grey.shape) // _WORKING_SIZE + 1
    grey = np.pad(grey, [(0, -length % shrink) for length in grey.shape], mode="edge")
    tones = _block_sums(grey, shrink) // (shrink * shrink)
    darkest = int(tones.min())
    paper = _percentile(tones, 99)
    if paper - darkest >= _LEAST_CONTRAST:
        return np.maximum(paper - tones, 0) * _DARKEST // (paper - darkest)
    if paper < 128:
        return np.full_like(tones, _DARKEST)
    raise CodeError(tr("{file} has nothing dark in it. Draw the land dark, on a light ground.", file=name))


def ink_in(darkness: Indices) -> Mask:
    return darkness > _INK


def square_round(ink: Mask) -> Crop:
    """A square that the drawing nearly fills."""
    marks = regions(grow(ink))
    sizes = tally(marks[ink])
    rows, columns = np.nonzero(ink & (sizes >= _SPECK_SHARE * int(sizes.max()))[marks])
    spans = [(int(line.min()), int(line.max()) + 1) for line in (rows, columns)]
    side = round(max(end - start for start, end in spans) * _FRAME_ROOM)
    top, left = ((start + end - side) // 2 for start, end in spans)
    return Crop(top, left, side)


def _framed(darkness: Indices) -> tuple[Mask, Indices]:
    """Where the ink is and how dark, in the square round it."""
    ink = ink_in(darkness)
    square = square_round(ink)
    # A pencil line covers little of each pixel, so a little counts.
    inked = _square_of(ink.astype(np.int64) * _DARKEST, *square) > _DARKEST // 10
    return inked, _square_of(darkness, *square)


def _square_of(values: Indices, top: int, left: int, side: int) -> Indices:
    """A square of the picture at the tracing size, by means. Beyond the picture's edge there is 0."""
    steps = np.arange(SIDE * _FINE + 1, dtype=np.int64) * side // (SIDE * _FINE)
    starts = steps[:-1]
    ends = np.maximum(steps[1:], starts + 1)
    for offset in (top, left):  # down the rows, and then the same with the picture turned
        running = np.pad(np.cumsum(values, axis=0, dtype=np.int64), ((1, 0), (0, 0)))
        before, after = (running[np.clip(places + offset, 0, len(values))] for places in (starts, ends))
        values = ((after - before) // (ends - starts)[:, None]).T
    return values


def _as_land(ink: Mask) -> Mask:
    """Thin lines are made wide enough to walk along, and a thin outline is filled."""
    cores = ~grow(~ink, _THIN_PIXELS)
    thin = ink & ~grow(cores, _THIN_PIXELS + 1)
    if np.count_nonzero(thin) < np.count_nonzero(ink) / 2:
        return ink
    widened = _widened(ink)  # this also closes small gaps
    blanks = regions(np.pad(~widened, 1, constant_values=True))
    outside = (blanks == blanks[0, 0])[1:-1, 1:-1]
    enclosed = ~widened & ~outside
    round_the_enclosed = ink & grow(enclosed, 2 * _WIDENING_PIXELS + _THIN_PIXELS)
    if np.count_nonzero(round_the_enclosed) < _OUTLINE_SHARE * np.count_nonzero(ink):
        return widened
    return ink | ~_widened(outside)


def _widened(mask: Mask) -> Mask:
    return distance_to(mask, _WIDENING_PIXELS + 1) <= _WIDENING_PIXELS


def _paints_by_tone(darkness: Indices, solid: Mask) -> Indices | None:
    """Darker is higher; or None if the ink is all of one tone."""
    inside = darkness[~grow(~solid)]
    if not inside.size:
        return None
    lightest, darkest = _percentile(inside, 3), _percentile(inside, 97)
    if darkest - lightest < _LEAST_TONE_RANGE:
        return None
    thirds = (darkness - lightest) * 3 // (darkest - lightest)
    return np.clip(thirds + Paint.LOWLAND, Paint.LOWLAND, Paint.MOUNTAINS)


def _paints_by_distance(land: Mask) -> Indices:
    """Higher toward the middle of the land."""
    inland = distance_to(np.pad(~land, 1, constant_values=True), SIDE)[1:-1, 1:-1].astype(np.float64)
    farthest = float(inland.max())
    paints = np.full(land.shape, Paint.LOWLAND, dtype=np.int64)
    paints[inland > max(farthest * _HILLS_FROM, _LEAST_HILL_CELLS)] = Paint.HILLS
    paints[inland > max(farthest * _MOUNTAINS_FROM, _LEAST_MOUNTAIN_CELLS)] = Paint.MOUNTAINS
    return paints
