"""Picture files as drawings of islands."""

from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from ..codes.reading.reading import WORKING_SIDE, PictureReading, read
from ..codes.reading.resemblance import Resemblance, has_a_white_border, has_flat_paints, is_mostly_light
from .pictures import read_colours_and_grey
from .whole_files import read_limited

MAX_BYTES = 64 << 20


def read_drawing(path: Path) -> PictureReading:
    """Raises FarshoreError if the file is no picture, or a blank one."""
    return read(*_colours_and_grey(path), path.name)


def read_unless_heights(path: Path, to_draw: bool) -> PictureReading | None:
    """For a picture that would pass for heights: None, unless it is plainly a drawing."""
    colours, grey = _colours_and_grey(path)
    green, blue = colours[..., 1] // 2, colours[..., 2] // 2
    hues = green + 127 - blue  # two paints may be as bright as each other
    if has_flat_paints(grey) or has_flat_paints(hues) or (to_draw and has_a_white_border(grey)):
        return read(colours, grey, path.name)
    if is_mostly_light(colours):
        reading = read(colours, grey, path.name)
        return reading if reading.resemblance is Resemblance.STRONG else None
    return None


def _colours_and_grey(path: Path) -> tuple[NDArray[np.uint8], NDArray[np.uint8]]:
    return read_colours_and_grey(read_limited(path, MAX_BYTES), path.name, WORKING_SIDE)
