"""Refine a drawing, and run the island's stages on it without losing its outline."""

import numpy as np

from ...codes.drawing import drawing_of
from ...codes.spec import WorldSpec
from ...maths.exact import Dice
from ...maths.grids import Floats
from ...world.world import World
from ..common.finish import finish_world
from ..common.landmarks import Layout
from ..common.survey import Land
from ..island.build import Demands, add_grain, settle, weather_and_shape
from ..island.landforms import Landform
from ..island.shaping import lay_deltas, shape_coast
from ..stages import Progress, Stage
from .refining import drawn_heights, key_for, refine_drawing

_CLIFF_STRENGTHS = (1.0, 0.6, 0.25, 0.0)  # tried in turn, until the island can be walked
_LONGEST_SWIM_M = 128.0  # from the nearest shore: far enough to join the letters of a word
_MOST_LOST_M = 18.0  # the sea floods no valley farther inland than this
_MOST_GAINED_M = 10.0  # and no delta reaches farther out


def build_sketch(spec: WorldSpec, progress: Progress) -> World:
    key = key_for(spec)
    drawing = drawing_of(spec.option("drawing"))
    progress(Stage("Drawing", 0.02, drawn_heights(drawing)))
    form, heights = refine_drawing(key, drawing)
    heights = weather_and_shape(key, heights, form, _shape_shore, progress)
    demands = Demands(_CLIFF_STRENGTHS, _LONGEST_SWIM_M, _is_an_expedition)
    land, layout = settle(key, heights, form, spec.size, demands, progress)
    scale = max(1.0, form.feels_like_m / float(land.heights.max()))
    final = add_grain(key, land, spec.size)
    world = finish_world(spec, key, land, layout, "sketch", spec.option("climate"), final, scale)
    progress(Stage("Woods", 1.0, world.heights, world.water))
    return world


def _shape_shore(key: int, heights: Floats, form: Landform) -> tuple[Floats, Floats]:
    """As on any island, but the coast stays near the drawn one."""
    dice = Dice(key, "shore")
    heights = lay_deltas(dice, heights - form.drowned_m)
    heights = np.where(form.inland > _MOST_LOST_M, np.maximum(heights, 0.1), heights)
    heights = np.where(form.inland < -_MOST_GAINED_M, np.minimum(heights, -0.1), heights)
    return shape_coast(dice, heights)


def _is_an_expedition(land: Land, layout: Layout) -> bool:
    """A small drawing has room for few landmarks, so their number is not asked about."""
    return layout.connected and layout.landmarks[0].kind != "summit"
