"""How much a picture looks like a drawing, and not like heights or a photograph of something else."""

from enum import IntEnum
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...maths.exact import Mask, tally
from .coast import Coast
from .colours import LEAST_PAPER_BRIGHTNESS
from .corners import four_corners
from .filters import brightness, filled, inset, percentile, rim, share, widened

_LEAST_SEA_SHARE = 0.25  # of the page
_LEAST_PLAIN_SHARE = 0.75  # of the sea
_LEAST_SHARP_SHARE = 0.85  # of the coast
_MOST_SHADING = 40
_COLOUR_STEP = 32
_MOST_COLOURS = 10
_LEAST_FEW_COLOURS_SHARE = 0.85
_SAMPLE_SIDE = 400
_MOST_FLAT_PAINTS = 5
_LEAST_FLAT_SHARE = 0.7  # of all but the commonest shade
_LEAST_PAINT_STEP = 20
_LEAST_WHITE = 240


class Resemblance(IntEnum):
    NONE = 0
    SOME = 1
    """Enough, if the picture can be nothing else."""
    STRONG = 2
    """A sharp coast on plain paper."""


def resemblance_of(coast: Coast, in_one_ink: bool) -> Resemblance:
    main = filled(coast.pieces.main)
    if four_corners(main):  # such as a postcard that has lost its ribbon
        return Resemblance.NONE
    sea = coast.page.inside & ~widened(coast.land, 3)
    is_plain = share(~coast.drawn | coast.water, sea) > _LEAST_PLAIN_SHARE
    has_a_sea = is_plain and share(sea, coast.page.inside) > _LEAST_SEA_SHARE
    is_an_island = has_a_sea and coast.has_land and not coast.runs_off_the_page
    if is_an_island and coast.paints.is_on_paper and _is_sharp_and_flat(coast, main):
        return Resemblance.STRONG
    is_a_sketch = has_a_sea and coast.paints.is_on_paper and share(coast.paints.painted, coast.drawn) < 0.5
    is_painted = (is_an_island or (has_a_sea and coast.water.any())) and _has_few_colours(coast)
    return Resemblance.SOME if in_one_ink or is_a_sketch or is_painted else Resemblance.NONE


def _is_sharp_and_flat(coast: Coast, land: Mask) -> bool:
    """Heights that are cut out on white have a sharp edge too, but slope inside it."""
    sharp = ~coast.page.smooth | (coast.drawn & ~coast.paints.painted)
    light = brightness(coast.paints.evenly_lit)[inset(land, 4)]
    is_flat = percentile(light, 90) - percentile(light, 10) < _MOST_SHADING
    return is_flat and share(widened(sharp, 2), rim(land)) > _LEAST_SHARP_SHARE


def _has_few_colours(coast: Coast) -> bool:
    """A view has many more than a box of paints."""
    steps = np.clip(coast.paints.evenly_lit[:, coast.page.inside], 0, 255).astype(np.int64) // _COLOUR_STEP
    red, green, blue = steps
    counts = np.sort(tally((red * 256 + green) * 256 + blue, 1))
    return int(counts[-_MOST_COLOURS:].sum(dtype=np.int64)) > _LEAST_FEW_COLOURS_SHARE * red.size


def has_flat_paints(shades: NDArray[Any]) -> bool:
    """Whether it is a few shades, far apart. Land has every height between its lowest and its highest."""
    stride = max(shades.shape) // _SAMPLE_SIDE + 1
    counts = tally(shades[::stride, ::stride].astype(np.uint8), 256)
    ground, *paints = np.argsort(-counts, kind="stable")[: _MOST_FLAT_PAINTS + 1].tolist()
    flat = sum(int(counts[paint]) for paint in paints if abs(paint - ground) >= _LEAST_PAINT_STEP)
    return flat > _LEAST_FLAT_SHARE * int(counts.sum(dtype=np.int64) - counts[ground])


def is_mostly_light(colours: NDArray[np.uint8]) -> bool:
    return percentile(colours[::4, ::4], 60) >= LEAST_PAPER_BRIGHTNESS


def has_a_white_border(grey: NDArray[np.uint8]) -> bool:
    return percentile(np.concatenate([grey[0], grey[-1], grey[:, 0], grey[:, -1]]), 10) >= _LEAST_WHITE
