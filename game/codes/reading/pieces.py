"""Tell islands and islets from a title, a name, waves, a boat or the sun."""

from dataclasses import dataclass

import numpy as np

from ...maths.exact import Mask
from .colours import Paints, tint_change
from .corners import four_corners
from .filters import (
    Box,
    box_round,
    brightness,
    count,
    extent,
    largest,
    narrowed,
    opened,
    patches,
    percentile,
    rim,
    share,
    stretched,
    strokes_crossed,
    touching,
    usual_colour,
    widened,
)
from .page import DrawnPage

_MOST_MARKS = 80
_LARGE_SHARE = 0.2  # of the main island: a piece of this size is land, whatever its shape
_LEAST_ISLET_SHARE = 0.004
_TITLE_PIXELS = 10  # half its height
_LONG_LINE_SHARE = 0.15  # of the page
_LEAST_SOLID_SHARE = 0.6  # of a mark is thicker than any stroke of a letter
_LEAST_HOLLOW_SHARE = 0.35  # of an islet in outline
_LEAST_HATCHED_PIXELS = 30
_MOST_ISLET_TINT = 0.25  # between its colour and that of some part of the main island
_MOST_ISLET_SHADE = 70
_LEAST_ALIKE_SHARE = 0.05
_INK_SHARE = 0.6  # of the contrast of a mark's strongest part
LEAST_STROKES = 3
"""Side by side, for a mark to be writing."""
_LEAST_SURROUNDED_SHARE = 0.03  # of the page
_OUTSKIRTS_SHARE = 0.1  # of the page, along each edge
_MOST_MARGIN_SHARE = 0.12  # a patch that covers more of the margin may be a desk or a shadow


@dataclass(frozen=True)
class SortedMarks:
    marks: Mask
    """All that is drawn or enclosed."""
    main: Mask
    """The largest island."""
    land: Mask
    """That and the others."""
    writing: Mask
    """Strokes that lie apart from the land."""
    shapes: Mask
    """Solid shapes that do not seem to be land."""
    surround: Mask
    """Whatever comes in from the edge of the page, round an island that does not."""


@dataclass(frozen=True)
class _Mark:
    mask: Mask
    box: Box
    is_solid: bool

    @property
    def height(self) -> int:
        return int(self.box[0].stop - self.box[0].start)

    def is_in_line_with(self, other: "_Mark") -> bool:
        """As two letters of a word are."""
        rows_shared, columns_shared = (
            min(one.stop, two.stop) - max(one.start, two.start)
            for one, two in zip(self.box, other.box, strict=True)
        )
        taller = max(self.height, other.height)
        return bool(rows_shared > taller / 2 and -columns_shared < taller)


def sort_pieces(page: DrawnPage, paints: Paints, marks: Mask, wide: Mask) -> SortedMarks:
    """`marks` is all that is drawn or enclosed, and `wide` the part of it that is wide enough to be land."""
    surround = _surround(page, wide)
    wide = wide & ~surround
    main = _without_words(_thickest(wide), page, paints)
    is_a_letter = main.any() and not _mark(main, page, paints).is_solid  # the island may be a name
    others = marks & ~surround & ~widened(main, 1)
    others &= ~_long_lines(others & ~widened(wide, 1))
    apart = [_mark(mask, page, paints) for mask in patches(others, _MOST_MARKS)]
    strokes = [mark for mark in apart if not mark.is_solid]
    land, shapes, solids = main.copy(), np.zeros_like(main), np.zeros_like(main)
    for mark in apart:
        piece = mark.mask & wide
        size = count(piece) / max(count(main), 1)
        is_written = not mark.is_solid or (size < _LARGE_SHARE and any(map(mark.is_in_line_with, strokes)))
        if is_written and not (is_a_letter and size >= _LARGE_SHARE):
            continue
        solids |= mark.mask
        if size < _LEAST_ISLET_SHARE or (size < _LARGE_SHARE and _is_on_the_outskirts(mark)):
            continue
        is_a_box = four_corners(mark.mask) is not None and four_corners(main) is None
        if _is_coloured_like(piece, main, paints) and not is_a_box:
            land |= piece
        else:
            shapes |= piece
    writing = marks & ~surround & ~touching(marks, main | solids)
    return SortedMarks(marks, main, land, writing, shapes, surround)


def _thickest(wide: Mask) -> Mask:
    """A long title may cover more than the island does, but it is thinner."""
    cores = narrowed(wide, _TITLE_PIXELS)
    return touching(wide, largest(cores)) if cores.any() else largest(wide)


def _without_words(island: Mask, page: DrawnPage, paints: Paints) -> Mask:
    """A title may touch the coast."""
    body = opened(island, extent(island) // 16)
    for spur in patches(island & ~widened(body, 2), 6, 100):
        box = box_round(spur)
        is_small = count(spur) < _LARGE_SHARE * count(body)
        if is_small and _is_a_word(spur[box], box, page, paints, stands_alone=False):
            island = island & ~spur
    return island


def _long_lines(lines: Mask) -> Mask:
    """Such as the margin of an exercise book, which may run through an islet."""
    long_lines = np.zeros_like(lines)
    for line in patches(lines, 8):
        if extent(line) > _LONG_LINE_SHARE * max(lines.shape):
            long_lines |= line
    return long_lines


def _surround(page: DrawnPage, wide: Mask) -> Mask:
    from_the_edge = touching(wide, rim(page.inside, 2))
    has_an_island = count(largest(wide & ~from_the_edge)) > _LEAST_SURROUNDED_SHARE * count(page.inside)
    return from_the_edge & (has_an_island and share(from_the_edge, page.margin) > _MOST_MARGIN_SHARE)


def _mark(mask: Mask, page: DrawnPage, paints: Paints) -> _Mark:
    box = box_round(mask)
    own = np.pad(mask[box], 1)
    is_thick = share(opened(own, max(min(own.shape) // 7, 1)), own) >= _LEAST_SOLID_SHARE
    return _Mark(mask, box, is_thick and not _is_a_word(mask[box], box, page, paints))


def _is_a_word(mark: Mask, box: Box, page: DrawnPage, paints: Paints, stands_alone: bool = True) -> bool:
    """Letters run together into one mark. But a line along it crosses many strokes, and an islet has two."""
    rows, columns = (slice(2 * span.start, 2 * span.stop) for span in box)
    light = brightness(page.fine[:, rows, columns])
    mark = stretched(mark, light.shape)
    contrast = np.abs(light - stretched(brightness(paints.ground)[box], light.shape))
    ink = mark & (contrast > percentile(contrast[mark], 90) * _INK_SHARE)
    if share(largest(opened(mark & ~ink, 2)), mark) > _LEAST_HOLLOW_SHARE:
        return False
    is_roundish = max(mark.shape) < 2 * min(mark.shape)
    is_hatched = min(mark.shape) > _LEAST_HATCHED_PIXELS and share(widened(ink, 3), rim(mark)) > 0.95
    if is_roundish and (is_hatched or share(stretched(paints.coloured[box], mark.shape), mark) > 0.5):
        return False
    if stands_alone and share(stretched(paints.painted[box], mark.shape) | ink, mark) < _LEAST_SOLID_SHARE:
        return True
    crossings = strokes_crossed(ink if mark.shape[1] > mark.shape[0] else ink.T)
    return percentile(crossings, 60) >= LEAST_STROKES


def _is_coloured_like(piece: Mask, main: Mask, paints: Paints) -> bool:
    colour = usual_colour(paints.evenly_lit, piece)[:, 0]
    others = paints.evenly_lit[:, main]
    alike = tint_change(others, colour) < _MOST_ISLET_TINT
    alike &= np.abs(brightness(others) - brightness(colour)) < _MOST_ISLET_SHADE
    return count(alike) > _LEAST_ALIKE_SHARE * count(main)


def _is_on_the_outskirts(mark: _Mark) -> bool:
    """Where a page has its punched holes, and its number."""
    return not all(
        _OUTSKIRTS_SHARE < (span.start + span.stop) / 2 / length < 1 - _OUTSKIRTS_SHARE
        for span, length in zip(mark.box, mark.mask.shape, strict=True)
    )
