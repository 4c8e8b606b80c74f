"""Frozen since 1.2.0: keep dry the land that lies below the sea's level, such as a polder.

In a world, all that is below the sea is wet. So the model's sea is let down, to just under such land.
"""

from dataclasses import dataclass, replace

import numpy as np

from ...maths.grids import Floats
from .frame import Framing
from .plot import SEA, TOP_SAMPLE, VOID, Plot

_MOST_LET_DOWN_M = 8.0  # in the model; with more, every coast would be a cliff, so deeper land is flattened
_CLEAR_SAMPLES = 2


@dataclass(frozen=True)
class Lowland:
    plot: Plot
    """With its sea level let down, all its sea at or below that level, and all else above it."""
    let_down_m: float
    """In the model."""
    flattened: float = 1.0
    """How many times shallower than it should be the land below the true sea level is."""

    def true_heights(self, heights: Floats) -> Floats:
        """From heights over the model's sea, to heights over the true one."""
        heights = heights - np.float32(self.let_down_m)
        return np.where(heights < 0, heights * np.float32(self.flattened), heights)


def lowland_of(plot: Plot, frame: Framing) -> Lowland:
    assert plot.water is not None
    sample_m = (plot.high_m - plot.low_m) / (TOP_SAMPLE - 1)
    known = plot.samples != VOID
    sea = (plot.water == SEA) & known
    land = known & ~sea
    if not sample_m or not land.any():
        return Lowland(plot, 0.0)
    shrink = frame.scale.stretch / frame.scale.times
    true_level = (plot.sea_level_m - plot.low_m) / sample_m + 1  # these three are in samples
    depth = max(true_level - int(plot.samples[land].min()), 0.0)
    let_down = min(depth, _MOST_LET_DOWN_M / shrink / sample_m)
    flattened = depth / let_down if depth else 1.0

    samples = plot.samples.astype(np.float32)
    if flattened > 1:
        level = np.float32(true_level)
        samples = np.where(
            samples < level, np.rint(level - (level - samples) / np.float32(flattened)), samples
        )
    shore = min(max(int(true_level - let_down), 1), TOP_SAMPLE - _CLEAR_SAMPLES)
    if true_level >= 1:
        samples = np.where(sea, np.minimum(samples, shore), np.maximum(samples, shore + _CLEAR_SAMPLES))
    samples[~known] = VOID
    sea_level_m = plot.sea_level_m - let_down * sample_m
    lowered = replace(plot, samples=samples.astype(np.uint16), sea_level_m=sea_level_m)
    return Lowland(lowered, let_down * sample_m * shrink, flattened)
