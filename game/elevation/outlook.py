"""ModelOutlook: what some choices would make, worked out quickly enough to follow a slider."""

from dataclasses import dataclass

from ..world.scale import Scale
from ..worldgen.real.frame import frame_of
from .choices import Choices, Source
from .cutting import cut_plot
from .raster import ElevationError


@dataclass(frozen=True)
class ModelOutlook:
    sea_level_m: float
    scale: Scale | None = None
    top_m: float = 0.0
    """How high the model would be."""
    problem: str = ""
    """Why there would be no world, if there is no `scale`."""


def outlook_of(source: Source, choices: Choices) -> ModelOutlook:
    try:
        plot = cut_plot(source, choices, roughly=True)
    except ElevationError as error:
        return ModelOutlook(source.assuming(choices.answers).sea_level_m(choices), problem=str(error))
    scale = frame_of(plot).scale
    return ModelOutlook(
        plot.sea_level_m, scale, (plot.high_m - plot.sea_level_m) * scale.stretch / scale.times
    )
