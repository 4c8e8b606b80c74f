"""Take bands of paint on the land as heights."""

from typing import NamedTuple

import numpy as np

from ...maths.exact import Indices, Mask
from ...maths.grids import Floats, blur, distance_to, grow
from ..drawing import SIDE, Drawing, Paint
from ..tracing import Crop
from .colours import tint, tint_change
from .filters import brightness, count, inset, opened, percentile, share, usual_colour
from .page import DARK_ALLOWANCE

_MOST_BANDS = 6
_SAME_TINT = 0.2
_SAME_SHADE = 0.22
_LEAST_BAND_CELLS = 9
_LEAST_WHOLE_SHARE = 0.6  # of a band must lie in patches; the marks of a crayon do not
_STEP_INLAND_CELLS = 1.5
_SAND, _GRASS, _EARTH, _ROCK = range(4)
_MOST_ROCK_TINT = 0.12
_LEAST_GREEN_OVER_RED = 1.05
_LEAST_YELLOW_OVER_RED = 0.8
_LEAST_SAND_BRIGHTNESS = 150
_MOST_BEACH_SHARE = 0.3  # of the land
_MOST_PEAK_SHARE = 0.3  # of the land, for the higher of two bands to be mountains


class _Band(NamedTuple):
    cells: Mask
    colour: Floats
    inland_cells: float
    """How near it comes to the coast."""

    @property
    def usual_height(self) -> tuple[int, float]:
        """As in an atlas: sand, then green, brown, and rock or snow. Of two alike, the darker is higher."""
        red, green, _ = self.colour.ravel().tolist()
        light = brightness(self.colour).item()
        if tint(self.colour).item() < _MOST_ROCK_TINT:
            return _ROCK, -light
        if green > red * _LEAST_GREEN_OVER_RED:
            return _GRASS, -light
        is_yellow = green > red * _LEAST_YELLOW_OVER_RED and light > _LEAST_SAND_BRIGHTNESS
        return (_SAND if is_yellow else _EARTH), -light


def with_bands(drawing: Drawing, colours: Floats, square: Crop) -> Drawing | None:
    """None if the land is all one colour. `colours` is half the size of the picture with `square` on it."""
    land = drawing > Paint.SEA
    bands = _from_low_to_high(_bands(land, _colours_of_cells(colours, square)))
    if (
        len(bands) > 1
        and bands[0].usual_height[0] == _SAND
        and share(bands[0].cells, land) < _MOST_BEACH_SHARE
    ):
        del bands[0]  # a beach is as low as what lies behind it
    if len(bands) < 2:
        return None
    if len(bands) == 2:
        is_a_peak = share(bands[1].cells, land) < _MOST_PEAK_SHARE
        paints = [Paint.LOWLAND, Paint.MOUNTAINS if is_a_peak else Paint.HILLS]
    else:
        paints = [Paint(1 + (3 * number + 1) // len(bands)) for number in range(len(bands))]
    heights: Indices = np.zeros(land.shape, dtype=np.int64)
    for band, paint in zip(bands, paints, strict=True):
        heights[band.cells] = paint
    for paint in 2 * list(Paint)[1:]:  # between two bands, the colours are mixed
        heights[(heights == 0) & grow(heights == paint)] = paint
    return np.where(land, np.maximum(heights, Paint.LOWLAND), Paint.SEA).astype(np.uint8)


def _colours_of_cells(colours: Floats, square: Crop) -> Floats:
    middles = (2 * np.arange(SIDE, dtype=np.int64) + 1) * square.side // (2 * SIDE)
    rows, columns = (
        np.clip((start + middles) // 2, 0, length - 1)
        for start, length in zip(square[:2], colours.shape[1:], strict=True)
    )
    return np.stack([blur(channel, 2)[np.ix_(rows, columns)] for channel in colours])


def _bands(land: Mask, colours: Floats) -> list[_Band]:
    inland = distance_to(~inset(land, 1), SIDE)
    left = inset(land, 1)
    bands = []
    for _ in range(_MOST_BANDS):
        if count(left) < _LEAST_BAND_CELLS:
            break
        samples = colours[:, left][:, :: count(left) // 40 + 1].T[..., None, None]
        commonest = max(samples, key=lambda colour: count(left & _alike(colours, colour)))
        colour = usual_colour(colours, left & _alike(colours, commonest))
        cells = left & _alike(colours, colour)
        left &= ~cells
        whole = opened(cells, 1)
        if count(whole) >= _LEAST_BAND_CELLS and share(grow(whole), cells) >= _LEAST_WHOLE_SHARE:
            bands.append(_Band(cells & grow(whole, 2), colour, percentile(inland[cells], 10)))
    return bands


def _alike(colours: Floats, colour: Floats) -> Mask:
    one, other = brightness(colours), brightness(colour)
    same_shade = np.abs(one - other) < _SAME_SHADE * (np.maximum(one, other) + DARK_ALLOWANCE)
    return same_shade & (tint_change(colours, colour) < _SAME_TINT)


def _from_low_to_high(bands: list[_Band]) -> list[_Band]:
    """A band that lies inside another is higher. Of two that lie side by side, the colour decides."""
    ordered = []
    while bands:
        outermost = min(band.inland_cells for band in bands)
        outer = [band for band in bands if band.inland_cells < outermost + _STEP_INLAND_CELLS]
        ordered.append(min(outer, key=lambda band: band.usual_height))
        bands = [band for band in bands if band is not ordered[-1]]
    return ordered
