"""Find the lines that were drawn on a page, and leave out those that were printed on it."""

import numpy as np
from numpy.typing import NDArray

from ...maths.exact import Mask
from ...maths.grids import Floats, blur, grow, without_specks
from .filters import (
    along_rows,
    brightness,
    closed,
    count,
    halved,
    percentile,
    quarters,
    share,
    stretched,
    touching,
    widened,
)
from .page import DARK_ALLOWANCE, DrawnPage

Strengths = NDArray[np.uint8]
"""How clearly each pixel stands out as part of a thin line, from 0 to 255."""

_LINE_REACH_PIXELS = 6  # half the width of the widest line
_FAINTEST_LINE = 7
_CLEAR_LINE = 25
_CHALK_OVER_PENCIL = 1.5
_FAINTEST_OVER_GRAIN = 1.2
_CLEAR_OVER_FAINT = 1.6
_LEAST_MARK_PIXELS = 45  # anything smaller is dust, or a dot of dotted paper
_MOST_SPECKLE_SHARE = 0.01
_SLOPES = [step * 0.04 for step in range(-7, 8)]  # of ruled lines, up to 15 degrees either way
_FANNING_SLOPES = 2  # rules fan out when the camera is not straight above them
_FINE_SLOPES = [step * 0.0125 for step in range(-7, 8)]
_SHORT_PIXELS = 20  # either way: a rule is straight this far, even if it is faint and the page bends
_LONG_PIXELS = 80
_LEAST_LONG_SHARE = 0.88  # of the short stretches
_WIDEST_RULING_PIXELS = 50
_LEAST_RULED_SHARE = 0.55  # of the page
_RULE_ALLOWANCE = 1.15


def lines_on(page: DrawnPage, painted: Mask) -> Mask:
    inside = stretched(page.inside, page.fine.shape[1:])
    strengths = _strengths(page) * inside
    grain = percentile(strengths[inside][::7], 35)
    strengths = np.maximum(strengths, round(grain)) - np.uint8(round(grain))
    faintest = max(_FAINTEST_LINE, _FAINTEST_OVER_GRAIN * grain)
    faintest = _above_the_speckle(strengths, faintest, count(inside))
    bare = inside & ~stretched(painted, inside.shape)
    rules = np.maximum(_rules(strengths, bare, faintest), _rules(strengths.T, bare.T, faintest).T)
    drawn = without_specks(strengths > faintest, _LEAST_MARK_PIXELS) & (strengths > rules)
    clear = drawn & (strengths > faintest * _CLEAR_OVER_FAINT)
    drawn, clear = (np.logical_or.reduce(quarters(mask)) for mask in (drawn, clear))
    return drawn & touching(without_specks(grow(drawn), _LEAST_MARK_PIXELS), clear)


def _above_the_speckle(strengths: Strengths, faintest: float, pixels: int) -> float:
    """A dim photograph has blotches that are stronger than its grain."""
    for _ in range(3):
        marks = strengths > faintest
        if count(marks & ~without_specks(marks, _LEAST_MARK_PIXELS)) < _MOST_SPECKLE_SHARE * pixels:
            break
        faintest *= 1.25
    return faintest


def _strengths(page: DrawnPage) -> Strengths:
    """Lines are dark, unless the page has more light ones, as in chalk."""
    stands_out = (brightness(halved(page.fine)) - brightness(page.broad))[page.inside]
    is_light = (
        count(stands_out > _CLEAR_LINE)
        > _CHALK_OVER_PENCIL * count(stands_out < -_CLEAR_LINE) + _LEAST_MARK_PIXELS
    )
    depth = np.zeros_like(page.fine[0])
    for channel in page.fine:
        shades = np.rint(blur(255 - channel if is_light else channel)).astype(np.uint8)
        depth = np.maximum(depth, closed(shades, _LINE_REACH_PIXELS) - shades)
    light: Floats = closed(page.fine.max(axis=0).astype(np.uint8), _LINE_REACH_PIXELS).astype(np.float32)
    return np.minimum(depth * 255 / (light + DARK_ALLOWANCE), 255).astype(np.uint8)


def _rules(strengths: Strengths, bare: Mask, faintest: float) -> Strengths:
    """What to take away, if the page is ruled from side to side. A line that is stronger still shows."""
    wavering = np.ascontiguousarray(along_rows(strengths.T, 1, np.maximum).T)
    marked = wavering > faintest / 2
    straights = [_straight_parts(marked, slope, _SHORT_PIXELS) for slope in _SLOPES]
    best = max(range(len(_SLOPES)), key=lambda number: count(straights[number]))
    on_a_rule = np.logical_or.reduce(straights[max(best - _FANNING_SLOPES, 0) : best + _FANNING_SLOPES + 1])
    if share(along_rows(on_a_rule.T, _WIDEST_RULING_PIXELS // 2, np.maximum).T, bare) < _LEAST_RULED_SHARE:
        return np.zeros_like(strengths)
    strongest = min(percentile(wavering[on_a_rule & bare], 85) * _RULE_ALLOWANCE, 255)
    unbroken = along_rows(along_rows(marked, 3, np.maximum), 3, np.minimum) | ~bare
    slopes = [_SLOPES[best] + step for step in _FINE_SLOPES]
    long = np.logical_or.reduce([_straight_parts(unbroken, slope, _LONG_PIXELS) for slope in slopes])
    if share(widened(long, 1), on_a_rule) > _LEAST_LONG_SHARE:  # so the flatter parts of a faint coast stay
        on_a_rule &= long
    return widened(on_a_rule, 1) * np.uint8(strongest)


def _straight_parts(marked: Mask, slope: float, reach: int) -> Mask:
    """Each column slides up or down until lines of this slope are level, and slides back afterwards."""
    rows, columns = marked.shape
    slides = np.rint(np.arange(columns) * slope).astype(np.intp)
    slides = slides.max() - slides
    starts = np.flatnonzero(np.diff(slides, prepend=-1)).tolist()
    strips = [
        (int(slides[start]), slice(start, end))
        for start, end in zip(starts, [*starts[1:], columns], strict=True)
    ]
    level = np.zeros((rows + int(slides.max()), columns), dtype=bool)
    for slide, strip in strips:
        level[slide : slide + rows, strip] = marked[:, strip]
    level = along_rows(along_rows(level, reach, np.minimum), reach, np.maximum)
    return np.hstack([level[slide : slide + rows, strip] for slide, strip in strips])
