"""From the paint and the lines on a page to its land."""

from dataclasses import dataclass

import numpy as np

from ...maths.exact import Mask
from ...maths.grids import without_specks
from .colours import MOST_PAPER_TINT, Paints, paints_on, tint
from .filters import (
    brightness,
    closed,
    count,
    extent,
    filled,
    halved,
    inset,
    largest,
    opened,
    patches,
    percentile,
    rim,
    share,
    touching,
    widened,
)
from .lines import lines_on
from .page import DrawnPage
from .pieces import SortedMarks, sort_pieces

LEAST_LAND_SHARE = 0.008  # of the page
_LINE_PIXELS = 2  # anything no wider than twice this is a line, and not land
_GAP_PIXELS = (2, 3, 5, 8, 12, 18, 26)  # half the width of a gap in an outline, tried in turn
_LEAST_DRAWN_COAST = 0.62  # the rest may be gaps, as where a faint coast crosses ruled lines
_MOST_SHARED_COAST = 1.0  # over the gap: a hollow that has more of its edge along other land is a bay
_OUTLINE_WIDTH_SHARE = 0.02  # of the land's size: half the width of the thickest outline
_LEAST_CRAYON_STROKES = 0.2  # of a patch
_LEAST_CRAYON_CONTRAST = 20
_LEAST_LAND_OVER_WATER = 0.04
_LEAST_RINGED_SHARE = 0.04  # of the page
_MOST_GAP_SHARE = 0.08  # of the island
_MOST_BARE_TINT = 0.06
_LEAST_BARE_BRIGHTNESS = 200
_MOST_MISSED_SHARE = 0.4  # of the island; with more bare paper than this, the land was left white
_MOST_CUT_COAST = 0.05  # by the edge of the page
_LEAST_LAKE_SHARE = 0.004


@dataclass(frozen=True)
class Coast:
    page: DrawnPage
    paints: Paints
    drawn: Mask
    """Paint and lines."""
    pieces: SortedMarks
    water: Mask
    """Blue paint, unless that was taken for the land."""
    guessed_share: float
    """How much of the coast was not drawn."""

    @property
    def land(self) -> Mask:
        return self.pieces.land

    @property
    def has_land(self) -> bool:
        return count(self.pieces.main) > LEAST_LAND_SHARE * count(self.page.inside)

    @property
    def runs_off_the_page(self) -> bool:
        return share(rim(self.page.inside, 2), rim(self.pieces.main)) > _MOST_CUT_COAST


def coast_on(page: DrawnPage, blue_may_be_ink: bool = False) -> Coast:
    """Blue is water wherever that leaves some land. If it may be ink, it must be crayon or a ground."""
    paints = paints_on(page)
    lines = lines_on(page, paints.painted)
    drawn = paints.painted | lines
    is_crayon = _is_crayon(inset(paints.blue, 4), page, lines)
    is_ink = blue_may_be_ink and not is_crayon and share(paints.blue, page.margin) < 0.5
    if paints.blue.any() and not is_ink:
        coast = _coast_of(page, paints, drawn, paints.blue, is_crayon)
        if coast.has_land and count(coast.land) > _LEAST_LAND_OVER_WATER * count(paints.blue):
            return coast
    return _coast_of(page, paints, drawn, np.zeros_like(drawn), False)


def _is_crayon(patch: Mask, page: DrawnPage, lines: Mask) -> bool:
    """Whether it is full of strokes, with lighter places between them."""
    light = brightness(halved(page.fine))[patch]
    is_uneven = percentile(light, 90) - percentile(light, 10) > _LEAST_CRAYON_CONTRAST
    return is_uneven and share(lines | ~page.smooth, patch) > _LEAST_CRAYON_STROKES


def _coast_of(page: DrawnPage, paints: Paints, drawn: Mask, water: Mask, is_crayon: bool) -> Coast:
    marks = _enclosed(drawn | water) & page.inside & ~water
    marks &= ~_beyond_the_sea(marks, paints, water)
    marks &= ~_missed_by_the_crayon(marks, paints, water)
    if is_crayon:
        marks &= ~_gaps_between_strokes(marks, paints)
    pieces = sort_pieces(page, paints, marks, opened(marks & ~_lakes(paints), _LINE_PIXELS))
    guessed_share = 1 - share(widened(drawn | water, 2), rim(filled(pieces.main)))
    return Coast(page, paints, drawn, pieces, water, guessed_share)


def _enclosed(walls: Mask) -> Mask:
    """The walls and all that they enclose, or would enclose but for a few gaps."""
    enclosed = filled(closed(walls, 1))
    near_a_wall = widened(walls, 2)
    for gap in _GAP_PIXELS:
        thick = widened(enclosed, gap)
        for hollow in patches(filled(thick) & ~thick, 8, 9 * gap * gap):
            added = filled(enclosed | widened(hollow, gap + 1)) & ~enclosed
            edge = rim(filled(touching(added, hollow)))
            along_land = share(widened(opened(enclosed, 2 * _LINE_PIXELS), 3), edge)
            if share(near_a_wall, edge) >= _LEAST_DRAWN_COAST and along_land <= _MOST_SHARED_COAST / gap:
                enclosed = enclosed | added
    return enclosed


def _beyond_the_sea(marks: Mask, paints: Paints, water: Mask) -> Mask:
    """Bare paper between a frame and a ring of blue, if that has an island in it."""
    ringed = filled(water)
    has_an_island = count(largest(marks & ringed)) > _LEAST_RINGED_SHARE * marks.size
    beyond = marks & ~ringed
    return beyond & (has_an_island and share(paints.painted, beyond) < 0.5)


def _gaps_between_strokes(marks: Mask, paints: Paints) -> Mask:
    """Small places in a crayon sea that have no clear colour of their own."""
    small = marks & ~without_specks(marks, round(_MOST_GAP_SHARE * count(largest(marks))))
    return small & ~touching(small, opened(tint(paints.evenly_lit) > MOST_PAPER_TINT, _LINE_PIXELS))


def _missed_by_the_crayon(marks: Mask, paints: Paints, water: Mask) -> Mask:
    """Where both the sea and the land are coloured in, bare paper between them is sea."""
    bare = (
        marks
        & (tint(paints.evenly_lit) < _MOST_BARE_TINT)
        & (brightness(paints.evenly_lit) > _LEAST_BARE_BRIGHTNESS)
    )
    if not water.any() or share(bare, largest(opened(marks, _LINE_PIXELS))) > _MOST_MISSED_SHARE:
        return np.zeros_like(marks)
    return marks & ~filled(closed(marks & ~bare, 3))


def _lakes(paints: Paints) -> Mask:
    """Holes in solid paint. But bare paper among colours is land: a child would paint a lake blue."""
    solid = opened(paints.painted, round(extent(largest(paints.painted)) * _OUTLINE_WIDTH_SHARE))
    if paints.is_on_paper and share(paints.coloured, solid) > 0.5:
        return np.zeros_like(solid)
    holes = opened(filled(solid) & ~paints.painted, _LINE_PIXELS)
    return without_specks(holes, round(_LEAST_LAKE_SHARE * count(solid)))
