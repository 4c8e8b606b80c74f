"""Frozen since 1.1.0: run the stages of a real place in order."""

from dataclasses import replace
from itertools import pairwise

import numpy as np

from ...codes.spec import WorldSpec
from ...errors import CodeError
from ...language import tr
from ...maths.exact import key_of
from ...maths.grids import Floats
from ...world.world import World
from ..common.finish import finish_world
from ..common.landmarks import lay_out
from ..common.survey import Land
from ..stages import Progress, Stage
from .edges import add_shores, add_skirt, with_a_landing
from .frame import Framing, frame_of
from .lowland import Lowland, lowland_of
from .marked_lakes import dig_lakes
from .model import Relief, lay_plot
from .plot import Plot
from .streams import add_streams
from .water import add_water

_STYLE = "real"
# A real height, and the height in a climate's own metres at which things grow as they do there.
_FEELS_LIKE_M = ((0, 45), (500, 105), (1400, 175), (2600, 215), (4800, 340), (9000, 480))
_BASE_SHARE = 0.3  # how much of the height of the lowest land counts toward that
_EXPORT_FEELS_LIKE_M = 190.0
_MOST_COVER_SCALE = 12.0  # with more, the beach itself would reach the tree line


def spec_of(plot: Plot, name: str) -> WorldSpec:
    """The spec of the world that a plot makes. The name is only a label."""
    return WorldSpec(name, _STYLE, frame_of(plot).size, stored=plot, plot=plot.id)


def build_real(spec: WorldSpec, progress: Progress) -> World:
    plot = spec.stored
    if not isinstance(plot, Plot) or spec != spec_of(plot, spec.seed):
        raise CodeError(tr("That code is of a real place, and its heights have not been loaded."))
    key = key_of(plot.samples_hash)
    frame = frame_of(plot)
    lowland = Lowland(plot, 0.0) if plot.water is None else lowland_of(plot, frame)
    relief = lay_plot(key, lowland.plot, frame)
    heights = relief.heights
    progress(Stage("Diamond-square", 0.2, heights * relief.surveyed))
    if not frame.as_it_is:
        heights = add_shores(*add_skirt(key, relief, frame), frame)
    heights = with_a_landing(heights, relief.heights)
    progress(Stage("Shores", 0.45, heights))

    measured = _measured(relief)
    if plot.water is None:
        land = add_water(key, heights, relief.lakes, frame)
    else:
        heights, water, lakes = dig_lakes(heights, lowland.plot, frame, relief.surveyed)
        in_lakes = (water > 0) & (water > heights)
        measured = lowland.true_heights(np.where(in_lakes, water - np.float32(frame.scale.beach_m), measured))
        land = add_streams(key, heights, water, lakes, measured < 0, frame)
    progress(Stage("Rivers", 0.65, land.heights, land.water))
    layout = lay_out(key, land)
    progress(Stage("Landmarks", 0.85, land.heights, land.water))

    final = land.heights, land.water
    world = finish_world(spec, key, land, layout, _STYLE, plot.climate, final, _cover_scale(land, frame))
    if not frame.as_it_is:
        scale = replace(frame.scale, beach_m=frame.scale.beach_m + lowland.let_down_m)
        world = world.as_a_model(scale, measured)
    progress(Stage("Woods", 1.0, world.heights, world.water))
    return world


def _measured(relief: Relief) -> Floats:
    return np.where(relief.surveyed & relief.land, np.maximum(relief.heights, 0), np.float32(np.nan))


def _cover_scale(land: Land, frame: Framing) -> float:
    """What turns the model's heights into a climate's, so that real hills are wooded and real peaks white."""
    top_m = max(float(land.heights.max()), 1.0)
    scale = frame.scale
    if frame.as_it_is:
        return max(_EXPORT_FEELS_LIKE_M / top_m, 1.0)
    real_m = (top_m - scale.beach_m) * scale.times / scale.stretch + max(scale.sea_level_m, 0) * _BASE_SHARE
    return min(_feels_like_m(real_m) / top_m, _MOST_COVER_SCALE)


def _feels_like_m(real_m: float) -> float:
    for (low_m, low_feel_m), (high_m, high_feel_m) in pairwise(_FEELS_LIKE_M):
        if real_m <= high_m:
            return low_feel_m + (high_feel_m - low_feel_m) * (real_m - low_m) / (high_m - low_m)
    return _FEELS_LIKE_M[-1][1]
