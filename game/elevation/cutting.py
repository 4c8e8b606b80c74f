"""Cut the chosen square out of a file, as the Plot that is stored and shared."""

import math
from pathlib import PurePath

import numpy as np

from ..codes.seeds import clean_seed
from ..codes.spec import WorldSpec
from ..errors import CodeError
from ..language import tr
from ..worldgen.real.build import spec_of
from ..worldgen.real.plot import MOST_POINTS, TOP_SAMPLE, VOID, Plot
from .choices import Choices, Source
from .lakes import water_in
from .raster import ElevationError
from .reducing import reduced, rounding_m

_FEWEST_STEPS = 24  # a land with fewer levels than this is meant to have steps
_EXPORTED_CELLS = 1024
_MOST_NAME_LETTERS = 32
_USUAL_NAME = "place"


def spec_for(source: Source, choices: Choices) -> WorldSpec:
    """The world that these choices make, with its heights attached."""
    return spec_of(cut_plot(source, choices), _seed_from(source.name))


def cut_plot(source: Source, choices: Choices, roughly: bool = False) -> Plot:
    """Cut `roughly`, it has fewer points and no water, and is only good for judging the scale."""
    source = source.assuming(choices.answers)
    sea_level_m = source.sea_level_m(choices)
    untouched = choices.square == source.whole and sea_level_m == 0 and choices.stretch == 1
    exported = source.raster.exported and untouched
    part = source.raster.heights[source.window(choices.square)]
    every = math.ceil(max(part.shape) / MOST_POINTS)
    if min(part.shape) < 2 * every:
        raise ElevationError(tr("That square is too narrow to walk. Choose a smaller one."))
    if exported:  # keep its corners, so that it is still the size of a world
        every = max((len(part) - 1) // _EXPORTED_CELLS, 1)
        part = part[::every, ::every]
    elif roughly and every > 1:
        part = part[::every, ::every]
    else:
        part = reduced(part, every)

    metres = source.in_metres(part, choices.range_m)
    heights = metres.astype(np.float64)
    void = np.isnan(heights)
    if void.all():
        raise ElevationError(tr("The file has no heights in that square. Choose another."))
    low_m, high_m = float(heights[~void].min()), float(heights[~void].max())
    if sea_level_m >= high_m:
        raise ElevationError(
            tr("The sea would cover everything. The highest point is at {height_m:.0f} m.", height_m=high_m)
        )
    heights[void] = low_m
    samples = np.floor((heights - low_m) * ((TOP_SAMPLE - 1) / (high_m - low_m or 1)) + 1.5).astype(np.uint16)
    samples[void] = VOID

    east_m, north_m = source.cell_m(choices)
    step_m = 0.0 if exported else rounding_m(source.glimpse_m(choices))
    return Plot(
        samples=samples,
        low_m=low_m + 0.0,  # adding zero turns -0.0 into 0.0
        high_m=high_m + 0.0,
        cell_east_m=east_m * every,
        cell_north_m=north_m * every,
        step_m=min(step_m, (high_m - low_m) / _FEWEST_STEPS),
        sea_level_m=sea_level_m + 0.0,
        stretch=float(choices.stretch),
        climate=choices.climate,
        exported=exported,
        water=None if exported or roughly else water_in(metres, sea_level_m),
    )


def _seed_from(file_name: str) -> str:
    """The file's name up to its first dot, if that can be a seed."""
    try:
        stem = PurePath(file_name).name.lstrip(".").split(".")[0]
        return clean_seed(clean_seed(stem[:_MOST_NAME_LETTERS])[:_MOST_NAME_LETTERS])
    except CodeError:
        return _USUAL_NAME
