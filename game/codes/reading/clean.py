"""A clean picture, dark on light, is traced as it stands, so it gives one island in every version."""

import numpy as np

from ...maths.exact import Indices, Mask
from ..tracing import ink_in
from .coast import Coast
from .colours import LEAST_CLEAR_BLUE, blueness
from .filters import (
    brightness,
    count,
    filled,
    inset,
    opened,
    patches,
    percentile,
    share,
    stretched,
    strokes_crossed,
    touching,
    usual_colour,
    widened,
)
from .page import DrawnPage
from .pieces import LEAST_STROKES

_MOST_STRAY_SHARE = 0.02  # of the ink
_STROKE_PIXELS = 4  # half the width of the boldest writing
_LEAST_GROUND_BRIGHTNESS = 150
_LEAST_PLAIN_MARGIN = 0.2
_MOST_BLOCK_SHARE = 0.6  # of the picture; a larger one is a dark page with a light border
_LEAST_SEA_SHARE = 0.35
_CLEARLY_DARKER = 40
_MOST_MISSED_SHARE = 0.05  # of the land
_JPEG_HALO = 8  # lighter than the paper, beside a line
_MOST_OFF_COLOUR = 26  # in any channel, from a mixture of the paper and the ink


def is_in_one_ink(picture: DrawnPage) -> bool:
    """Whether it is as a paint program leaves it: one colour, in any strength, on a plain light ground."""
    colours = picture.broad
    light = brightness(colours)
    lightest, darkest = percentile(light[picture.margin], 90), percentile(light, 0.2)
    paper = np.abs(light - lightest) <= 1
    if lightest < max(_LEAST_GROUND_BRIGHTNESS, percentile(light, 99.5) - _JPEG_HALO):
        return False
    if share(paper, picture.margin) < _LEAST_PLAIN_MARGIN or _is_grainy(picture, paper):
        return False
    paper_colour, ink_colour = usual_colour(colours, paper), usual_colour(colours, light <= darkest)
    mixed = paper_colour + (ink_colour - paper_colour) * (lightest - light) / max(lightest - darkest, 1)
    off_colour = np.abs(colours - mixed).max(axis=0) > _MOST_OFF_COLOUR
    return count(opened(off_colour, 3)) <= _MOST_STRAY_SHARE * count(~paper)


def _is_grainy(picture: DrawnPage, paper: Mask) -> bool:
    light = brightness(picture.fine[:, ::2, ::2])
    return share(np.abs(light - percentile(light[paper], 50)) > 1, paper) > 0.5


def is_clean(coast: Coast, picture: DrawnPage, darkness: Indices, in_one_ink: bool) -> bool:
    """Whether what is dark is the land, all of the land, and nothing else."""
    is_solid = in_one_ink and share(coast.paints.painted, coast.land) > 0.5
    if coast.page is not picture:  # it has a desk or a frame, unless that is a solid block of land
        return in_one_ink and _is_a_block(coast, picture)
    ink = ink_in(darkness)
    ink = stretched(widened(ink, (len(ink) // len(coast.land) + 1) // 2), coast.land.shape)
    if _is_written(coast.pieces.writing & ink) or _has_stray_lines(coast, ink):
        return False
    if is_solid and not coast.water.any():
        return not _fades_into_ink(coast, ink)
    return not (_has_dark_sea(coast, ink) or _has_land_without_ink(coast, ink))


def _is_a_block(coast: Coast, picture: DrawnPage) -> bool:
    """Dark round a hole, or round something darker. But blue round a hole is a sea."""
    if count(coast.page.inside) > _MOST_BLOCK_SHARE * count(picture.inside):
        return False
    if share(coast.paints.painted, coast.pieces.main) < 0.5:  # an outline, as in chalk
        return False
    ground = usual_colour(coast.page.broad, coast.page.margin)
    land = usual_colour(coast.page.broad, coast.pieces.main)
    is_wide = count(coast.page.inside) > _LEAST_SEA_SHARE * count(picture.inside)
    if (
        is_wide
        and blueness(ground).item() > LEAST_CLEAR_BLUE
        and brightness(land).item() > brightness(ground).item()
    ):
        return False
    return (
        brightness(ground).item()
        < percentile(brightness(picture.broad)[picture.margin], 50) - _CLEARLY_DARKER
    )


def _is_written(strokes: Mask) -> bool:
    """A line or two may be part of the drawing. Writing has many thin strokes side by side."""
    strokes = strokes & ~touching(strokes, opened(strokes, _STROKE_PIXELS + 1))
    return (
        int(strokes_crossed(strokes).max()) >= LEAST_STROKES
        or len(list(patches(strokes, 9, 12))) >= LEAST_STROKES
    )


def _has_stray_lines(coast: Coast, ink: Mask) -> bool:
    """Ruled lines, a margin, or grain."""
    pieces = coast.pieces
    drawn = (pieces.marks & ~touching(pieces.writing, coast.page.margin)) | coast.water
    lines = ink & ~widened(opened(ink, _STROKE_PIXELS), _STROKE_PIXELS)
    return share(lines & ~widened(drawn, 3), ink) > _MOST_STRAY_SHARE


def _fades_into_ink(coast: Coast, ink: Mask) -> bool:
    """Whether the light fails toward an edge of the picture, until the paper is as dark as ink."""
    dim = touching(ink & ~widened(coast.pieces.marks, 3), coast.page.margin)
    return share(dim, ink) > _MOST_STRAY_SHARE and share(coast.page.smooth, widened(dim, 1) & ~ink) > 0.5


def _has_dark_sea(coast: Coast, ink: Mask) -> bool:
    """Blue paint, a dark ground, a shadow or a desk."""
    stray = ink & ~widened(coast.pieces.marks & ~coast.pieces.surround, 3)
    if share(coast.paints.painted, coast.land) > 0.5:  # paint may fade out softly, and an outline does not
        stray = touching(stray, coast.page.margin)
    return share(coast.water | stray, ink) > _MOST_STRAY_SHARE


def _has_land_without_ink(coast: Coast, ink: Mask) -> bool:
    """Pale colours, or an outline that is faint or has a gap."""
    missed = inset(coast.land, 2) & ~filled(widened(ink, 1))
    return share(missed, coast.land) > _MOST_MISSED_SHARE
