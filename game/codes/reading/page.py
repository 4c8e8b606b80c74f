"""DrawnPage: the part of a picture that is being read."""

from functools import cached_property

import numpy as np

from ...maths.exact import Mask
from ...maths.grids import Floats, edged
from .filters import halved, rim, without_lines

_MARGIN_PIXELS = 6
_LEAST_EDGE = 0.06  # the change of colour across two pixels, as a share of the brightness
DARK_ALLOWANCE = 40.0
"""Added to a brightness before dividing by it, so that the grain in dark parts does not count for more."""


class DrawnPage:
    def __init__(self, fine: Floats, inside: Mask | None = None) -> None:
        self.fine = fine
        """Its colours, from 0 to 255. Everything else is at half this size."""
        self.broad: Floats = np.stack([without_lines(channel) for channel in halved(fine)])
        """Its colours without thin lines and grain."""
        self.inside = np.ones(self.broad.shape[1:], dtype=bool) if inside is None else inside
        """What is not desk or frame."""

    @cached_property
    def margin(self) -> Mask:
        return rim(self.inside, _MARGIN_PIXELS)

    @cached_property
    def smooth(self) -> Mask:
        """Where the colour changes no faster than light does."""
        change = np.zeros_like(self.broad[0])
        for channel in map(edged, self.broad):
            across = np.abs(channel[1:-1, 2:] - channel[1:-1, :-2])
            down = np.abs(channel[2:, 1:-1] - channel[:-2, 1:-1])
            change = np.maximum(change, np.maximum(across, down))
        return self.inside & (change < _LEAST_EDGE * (self.broad.max(axis=0) + DARK_ALLOWANCE))
