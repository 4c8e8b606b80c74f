"""When the light reaches each spot.

The sun and the moon follow one path, so a spot's shadows for the whole day are two numbers: the passage
(see `Daylight.passage`) at which the light first clears the land to its east, and how long before setting
it sinks behind the land to its west. They are worked out once, and shadows then move for free.
"""

import math

import numpy as np
from numpy.typing import NDArray

from ..kinds.landmarks.table import monuments_of
from ..maths.exact import Mask
from ..maths.grids import Floats, blur, enlarge
from ..world.world import PROP_HEIGHT_M, Prop, Props, World
from .daylight import path_at

SOFTNESS = 0.014
"""A shadow's edge takes twice this much passage to go by."""
_PASSAGES = (0.0, 0.08, 0.18, 0.34)
_SIZE = 513
_CROWN_SHARE = (0.36, 0.2, 0.24, 0.24, 0.1, 0.0, 0.0)  # by Prop: radius over height
_FOOT_M = (3.2, 3.0, 2.2, 2.0, 1.2, 2.0, 2.2)  # by Prop: how far the shade at its foot reaches
_PILLAR_FOOT_M = 2.4  # beyond its side
_FOOT_SHADE = np.array((0.36, 0.3, 0.22), dtype=np.float32)  # the share of each colour that is lost there


def terrain_shadows(surface: Floats, extent_m: float) -> list[Floats]:
    """The morning's and the evening's delay at each point of the grid."""
    size = min(len(surface), _SIZE)
    heights = np.ascontiguousarray(enlarge(surface, size))
    delays = []
    for side in (1, -1):
        excess = [_horizon_excess(heights, extent_m / (size - 1), passage, side) for passage in _PASSAGES]
        delay = np.minimum(excess[0], 0) / math.pi
        for i in range(len(_PASSAGES) - 1):
            crossing = np.clip(excess[i] / np.maximum(excess[i] - excess[i + 1], 1e-3), 0, 1)
            delay += crossing * (_PASSAGES[i + 1] - _PASSAGES[i])
        delays.append(enlarge(blur(np.maximum(delay, 0)), len(surface), curved=False))
    return delays


def _horizon_excess(heights: Floats, cell_m: float, passage: float, side: int) -> Floats:
    """The angle by which the land stands above the light, seen from each point."""
    east, up, south = path_at(passage)
    level = math.hypot(east, south)
    size = len(heights)
    steepest = np.zeros_like(heights)
    farthest = float(np.ptp(heights)) / max(up / level * 0.42, 0.05) / cell_m
    reach = 1.0
    while reach < min(farthest, size * 0.7):
        across, down = round(reach * east / level), round(reach * south / level)
        here, there = slice(0, size - across), slice(across, size)
        if side < 0:
            here, there = there, here
        rise = heights[down:, there] - heights[: size - down, here]
        rise *= 1 / (math.hypot(across, down) * cell_m)
        np.maximum(steepest[: size - down, here], rise, out=steepest[: size - down, here])
        reach = max(reach + 1, reach * 1.24)
    return np.arctan(steepest) - math.asin(up)


def add_tree_shadows(delays: list[Floats], props: Props, extent_m: float) -> None:
    """Lengthen the delays on each side of every tree, in place."""
    size = len(delays[0])
    cell_m = extent_m / (size - 1)
    trees = props.kind < Prop.BUSH
    kind = props.kind[trees]
    x = props.x[trees, None] / cell_m
    z = props.z[trees, None] / cell_m
    tall_m = (np.array(PROP_HEIGHT_M, dtype=np.float32)[kind] * props.scale[trees])[:, None]
    crown_m = tall_m * np.array(_CROWN_SHARE, dtype=np.float32)[kind, None]
    away_m = np.arange(0, 20, cell_m, dtype=np.float32)
    for side, delay in zip((1, -1), delays, strict=True):
        columns = np.rint(x - side * away_m / cell_m)
        run_m = np.maximum((x - columns) * side * cell_m, 0) + 0.3
        until = np.arctan(tall_m * 0.8 / run_m) / math.pi + 0.08 * (run_m < crown_m)
        until *= np.clip((21 - run_m) / 8, 0, 1)
        middle = z - tall_m * 0.2 / cell_m
        for step in range(-math.ceil(3 / cell_m), math.ceil(3 / cell_m) + 1):
            rows = np.rint(middle) + step
            inside = np.clip((crown_m - np.abs(rows - middle) * cell_m) / 2 + 0.5, 0, 1)
            index = (np.clip(rows, 0, size - 1) * size + np.clip(columns, 0, size - 1)).astype(np.intp)
            np.maximum.at(delay.ravel(), index.ravel(), (until * inside).astype(np.float32).ravel())


def shade_feet(colour: NDArray[np.uint8], world: World, shown: Mask) -> None:
    """Darken the colour map round each monument and each prop that is shown, in place."""
    props = world.props
    reach_m = np.take(_FOOT_M, props.kind) * props.scale
    _shade_round(colour, world, np.array((props.x, props.z, reach_m))[:, shown], points=1)
    pillars = [
        (*site.at(pillar.ahead_m, pillar.right_m)[::2], pillar.radius_m + _PILLAR_FOOT_M)
        for site in monuments_of(world)
        for pillar in site.kind.pillars
    ]
    _shade_round(colour, world, np.reshape(pillars, (-1, 3)).T, points=4)


def _shade_round(colour: NDArray[np.uint8], world: World, feet_m: Floats, points: int) -> None:
    """`feet_m` is [x, z or reach, foot]. None reaches more than `points` of the map from its nearest."""
    size = len(colour)
    x, z, reach = feet_m[..., None, None].astype(np.float32) * np.float32((size - 1) / world.extent_m)
    offsets = np.arange(-points, points + 1, dtype=np.float32)
    rows = np.clip(np.rint(z) + offsets[:, None], 0, size - 1)
    columns = np.clip(np.rint(x) + offsets, 0, size - 1)
    depth = 1 - ((rows - z) ** 2 + (columns - x) ** 2) / reach.clip(1, points + 0.6) ** 2
    shaded = (rows.astype(np.intp) * size + columns.astype(np.intp))[depth > 0]
    pixels = colour.reshape(-1, 4)
    # Where two feet overlap, only one counts, so that a thick wood grows no darker.
    pixels[shaded, :3] = pixels[shaded, :3] * (1 - depth[depth > 0][:, None] * _FOOT_SHADE)


def in_light(morning: Floats, evening: Floats, passage: float) -> Floats:
    """From 0 in shadow to 1 in the light. `lit_share` in shaders/light.glsl is the same."""
    return np.clip(np.minimum(passage - morning, 1 - passage - evening) / (2 * SOFTNESS) + 0.9, 0, 1)
