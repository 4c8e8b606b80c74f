"""What is painted on a page: the ground under uneven light, patches of paint, and blue water."""

from dataclasses import dataclass

import numpy as np

from ...maths.exact import Mask
from ...maths.grids import Floats, blur
from .filters import (
    brightness,
    closed,
    opened,
    patches,
    percentile,
    share,
    spread,
    usual_colour,
)
from .page import DARK_ALLOWANCE, DrawnPage

_MOST_LIGHT_TINT = 0.16  # how far the colour of the light may change across a page
_DARKEST_SHADOW = 0.4
_LEAST_PAINT_TINT = 0.07
_LEAST_PAINT_SHADE = 0.15
_LEAST_PAPER_SHARE = 0.2  # of the margin, for light paper to be the ground although most is dark
_LEAST_GROUND_SHARE = 0.02  # of the margin, for one stretch of ground
MOST_PAPER_TINT = 0.3
LEAST_PAPER_BRIGHTNESS = 90
_MOST_PAPER_BLUE = 0.1
LEAST_BLUE = 0.07
_DIMMEST_BLUE = 150  # a darker colour needs as much blue as one of this brightness
_DIMMEST_PAPER = 0.6  # as a share of the lightest part of the page
LEAST_CLEAR_BLUE = 0.13
_LEAK_PIXELS = 4  # the edge of light shading has weak places up to twice this wide
_CRAYON_GAP_PIXELS = 3


@dataclass(frozen=True)
class Paints:
    ground: Floats
    """The colour that each place would have if nothing were drawn there."""
    evenly_lit: Floats
    """The page's broad colours, as they would be in an even, white light."""
    painted: Mask
    coloured: Mask
    """Painted in another colour than the ground's, and not just darker or lighter."""
    blue: Mask
    is_on_paper: bool


def tint_change(colours: Floats, other: Floats) -> Floats:
    """How much two colours differ, whatever their brightness. From white to a pure colour is about 1."""
    change = colours / (colours.max(axis=0) + DARK_ALLOWANCE) - other / (other.max(axis=0) + DARK_ALLOWANCE)
    return change.max(axis=0) - change.min(axis=0)


def tint(colours: Floats) -> Floats:
    return tint_change(colours, np.zeros_like(colours))


def blueness(colours: Floats) -> Floats:
    """Above 0 from turquoise to indigo."""
    red, green, blue = colours
    return (blue - red - 1.5 * np.maximum(green - blue, 0)) / (
        np.maximum(colours.max(axis=0), _DIMMEST_BLUE) + DARK_ALLOWANCE
    )


def is_earthy(colour: Floats) -> bool:
    """Whether one colour is a clear green, yellow, brown or red."""
    return bool(tint(colour).item() > MOST_PAPER_TINT and blueness(colour).item() < 0)


def paints_on(page: DrawnPage) -> Paints:
    colours = page.broad
    usual, is_on_paper = _ground_colour(page)
    bare = _bare_ground(page, usual)
    ground = np.stack([spread(channel, bare) for channel in colours])
    shade = (brightness(colours) + DARK_ALLOWANCE) / (brightness(ground) + DARK_ALLOWANCE)
    coloured = page.inside & (tint_change(colours, ground) > _LEAST_PAINT_TINT)
    painted = coloured | (page.inside & (np.abs(shade - 1) > _LEAST_PAINT_SHADE))
    if is_on_paper:
        evenly_lit = colours * 255 / np.maximum(ground, 1)
    else:
        evenly_lit = colours * (brightness(usual) + DARK_ALLOWANCE) / (brightness(ground) + DARK_ALLOWANCE)
    painted = opened(painted, 1)
    if is_on_paper:
        coloured &= tint(evenly_lit) > _LEAST_PAINT_TINT
    return Paints(ground, evenly_lit, painted, coloured & painted, _blue(page, evenly_lit), is_on_paper)


def _ground_colour(page: DrawnPage) -> tuple[Floats, bool]:
    """The colour of the margin, and whether that is paper."""
    light = brightness(page.broad)
    paper = page.margin & (tint(page.broad) < MOST_PAPER_TINT) & (light > LEAST_PAPER_BRIGHTNESS)
    paper &= (light > percentile(light, 95) * _DIMMEST_PAPER) & (blueness(page.broad) < _MOST_PAPER_BLUE)
    if share(paper, page.margin) < _LEAST_PAPER_SHARE:
        return usual_colour(page.broad, page.margin), False
    return usual_colour(page.broad, paper & (light >= percentile(light[paper], 50))), True


def _bare_ground(page: DrawnPage, usual: Floats) -> Mask:
    """Smooth stretches that reach the margin and have the usual colour, in light or in shadow."""
    shade = (brightness(page.broad) + DARK_ALLOWANCE) / (brightness(usual) + DARK_ALLOWANCE)
    alike = tint_change(page.broad, usual) < _MOST_LIGHT_TINT
    bare = np.zeros_like(alike)
    for region in patches(opened(page.smooth & alike, _LEAK_PIXELS), 24, 50):
        in_margin = region & page.margin
        is_lit_alike = _DARKEST_SHADOW < percentile(shade[in_margin], 50) < 1 / _DARKEST_SHADOW
        if is_lit_alike and share(region, page.margin) > _LEAST_GROUND_SHARE:
            bare |= region
    return bare if bare.any() else page.margin & (shade > _DARKEST_SHADOW)


def _blue(page: DrawnPage, evenly_lit: Floats) -> Mask:
    """The white gaps that a crayon leaves are blue too."""
    how_blue = blur(blueness(evenly_lit)) * page.inside
    strongest = percentile(how_blue[how_blue > LEAST_BLUE], 75)
    blue = (how_blue > max(LEAST_BLUE, strongest / 4)) & (strongest > LEAST_CLEAR_BLUE)
    return closed(opened(blue, 1), _CRAYON_GAP_PIXELS)
