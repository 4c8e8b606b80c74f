"""Run the island's stages in order."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from ...codes.spec import WorldSpec
from ...maths.diamond_square import Offsets, refine
from ...maths.exact import key_of
from ...maths.grids import Floats, enlarge, grow, smoothstep
from ...world.world import World
from ..common.access import largest_walkable_share, walkable_share
from ..common.climates import choose_climate
from ..common.finish import finish_world
from ..common.landmarks import Layout, lay_out
from ..common.survey import Land
from ..stages import Progress, Stage
from .beds import cut_rivers, find_waterfalls, flood_lakes
from .erosion import add_gullies, erode, settle_valley_floors
from .landforms import EXTENT_M, Landform, choose_landform, draw
from .shaping import dig_lakes, raise_ledges, shape_shore
from .waters import find_catchment, trace_rivers

LEAST_WALKABLE_SHARE = 0.81
LEAST_LANDMARKS = 8
_RIVER_SIZE = 1025  # rivers are cut into a grid no finer than this
_CLIFF_STRENGTHS = (1.0, 0.85, 0.7, 0.5, 0.25, 0.0)  # tried in turn, until the island can be walked
_LONGEST_SWIM_M = 64.0  # from the nearest shore
_HOPEFUL_SHARE = 0.835  # walkable before the rivers are cut, which take a little more
_GRAIN = 0.02  # the reach of the offsets in sizes past the default, per metre of cell

ShoreShaper = Callable[[int, Floats, Landform], tuple[Floats, Floats]]
"""`shape_shore`, or a style's own version of it."""


@dataclass(frozen=True)
class Demands:
    """What a style asks of its land. Each style keeps its own."""

    cliff_strengths: tuple[float, ...]
    """They are tried in turn. The last must be 0."""
    longest_swim_m: float
    are_met: Callable[[Land, Layout], bool]


def build_island(spec: WorldSpec, progress: Progress) -> World:
    key = key_of(spec.seed)
    landform = choose_landform(key)
    form, heights = draw(key, landform)
    heights = weather_and_shape(key, heights, form, shape_shore, progress)

    demands = Demands(_CLIFF_STRENGTHS, _LONGEST_SWIM_M, keeps_promises)
    land, layout = settle(key, heights, form, spec.size, demands, progress)
    scale = max(1.0, form.feels_like_m / float(land.heights.max()))
    climate = choose_climate(key, landform)
    world = finish_world(spec, key, land, layout, landform, climate, add_grain(key, land, spec.size), scale)
    progress(Stage("Woods", 1.0, world.heights, world.water))
    return world


def weather_and_shape(
    key: int, raw: Floats, form: Landform, shore: ShoreShaper, progress: Progress
) -> Floats:
    """From raw 257² heights to 513² ones with valleys, shores, lake basins and gullies."""
    progress(Stage("Diamond-square", 0.08, raw))
    heights = erode(key, raw, form)
    progress(Stage("Erosion", 0.35, heights))
    heights, inland_m = shore(key, settle_valley_floors(heights), form)
    heights = dig_lakes(key, heights, inland_m, form)
    progress(Stage("Shores", 0.45, heights))
    return add_gullies(key, heights, form)


def settle(
    key: int, heights: Floats, form: Landform, size: int, demands: Demands, progress: Progress
) -> tuple[Land, Layout]:
    """Add cliffs, rivers and landmarks, with ever weaker cliffs until the style's demands are met."""
    for strength in demands.cliff_strengths:
        cliffs = raise_ledges(key, heights * (0.7 + 0.3 * strength), form, strength)
        if strength and largest_walkable_share(cliffs, EXTENT_M) < _HOPEFUL_SHARE:
            continue
        progress(Stage("Cliffs", 0.5, cliffs))
        land = replace(add_water(key, cliffs, size), longest_swim_m=demands.longest_swim_m)
        progress(Stage("Rivers", 0.65, land.heights, land.water))
        layout = lay_out(key, land)
        if demands.are_met(land, layout):
            break
    progress(Stage("Landmarks", 0.85, land.heights, land.water))
    return land, layout


def add_water(key: int, heights: Floats, size: int) -> Land:
    """Lakes and rivers, on 513² heights whose border is sea. The Land has `size` points, or at most 1025."""
    heights, catchment = find_catchment(key, heights)
    size = min(size, _RIVER_SIZE)
    cell_m = EXTENT_M / (size - 1)
    heights, water = flood_lakes(enlarge(heights, size), catchment)
    rivers = trace_rivers(key, heights, cell_m, catchment)
    cut_rivers(heights, water, cell_m, rivers)
    return Land(heights, water, EXTENT_M, rivers, catchment.lakes, find_waterfalls(rivers))


def keeps_promises(land: Land, layout: Layout) -> bool:
    spawn = layout.spawn
    return (
        len(layout.landmarks) >= LEAST_LANDMARKS
        and layout.connected
        and layout.landmarks[0].kind != "summit"
        and walkable_share(land.heights, land.water, land.cell_m, spawn.x, spawn.z) >= LEAST_WALKABLE_SHARE
    )


def add_grain(key: int, land: Land, size: int) -> tuple[Floats, Floats]:
    """Heights and water at the full size: the same island, with fine diamond-square grain on dry ground."""
    if size == len(land.heights):
        return land.heights, land.water
    dryness = smoothstep(1, 3, land.heights)
    dryness[grow(land.water > 0, 2)] = 0
    grain = np.zeros_like(land.heights)
    while len(grain) < size:
        reach_m = _GRAIN * EXTENT_M / (2 * len(grain) - 2)
        grain = refine(grain, Offsets(key_of(key, "grain"), 2 * len(grain) - 1, reach_m, False), False)
    grain *= enlarge(dryness, size, curved=False)
    grain += enlarge(land.heights, size, curved=False)
    return grain, enlarge(land.water, size, curved=False)
