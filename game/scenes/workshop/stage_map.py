"""A stage's land as a small map: its coast, heights and contours, where its rain runs, and its rivers."""

from collections.abc import Sequence

import numpy as np
import pygame

from ...geometry.isolines import isolines
from ...maths.grids import Floats, blur, enlarge, gradient, mix, smoothstep
from ...ui.maps.linework import BLUE, COAST, CONTOUR
from ...ui.maps.patterns import LAKE_WASH, SEA_WASH
from ...ui.maps.pen import Pen
from ...ui.surfaces import as_surface
from ...world.world import River
from ...worldgen.island.drainage import Flow, fill_hollows
from ...worldgen.stages import Stage

_POINTS = 257
_PIXELS = 513
_TINTS = ((176, 210, 136), (226, 206, 150), (190, 150, 110), (250, 248, 242))
"""From the shore to the highest that the pictures show."""
_CONTOURS = 9
_STREAM_CELLS = 45  # a stream is drawn once it drains this many
_STREAM = (70, 136, 196)
_RIVER_WIDTH = 4.5


def stage_map(
    stage: Stage, extent_m: float, top_m: float, rivers: Sequence[River], with_streams: bool
) -> pygame.Surface:
    """Streams need sea all round the land."""
    heights = enlarge(stage.heights, _POINTS, curved=False)
    picture = as_surface(_wash(stage, extent_m, top_m))
    pen = Pen(picture.size, 1.0)
    px_per_cell = (_PIXELS - 1) / (_POINTS - 1)
    smooth = blur(heights)
    for step in range(1, _CONTOURS + 1):
        for line in isolines(smooth, top_m * step / _CONTOURS):
            pen.stroke(line * px_per_cell, CONTOUR.colour, 1.0)
    if with_streams:
        pen.strokes(_streams(heights) * px_per_cell, _STREAM, 1.6)
    for river in rivers:
        pen.stroke(np.stack([river.x, river.z], axis=1) * (_PIXELS / extent_m), BLUE, _RIVER_WIDTH)
    for line in isolines(heights, 0.0):
        pen.stroke(line * px_per_cell, COAST.colour, 2)
    picture.blit(pen.finished(), (0, 0), None, pygame.BLEND_PREMULTIPLIED)
    return picture


def _wash(stage: Stage, extent_m: float, top_m: float) -> Floats:
    heights = enlarge(stage.heights, _PIXELS, curved=False)
    water = np.zeros_like(heights) if stage.water is None else enlarge(stage.water, _PIXELS, curved=False)
    east, south = gradient(heights, extent_m / (_PIXELS - 1))
    shade = 1 + (east + south) * 0.2 / np.sqrt(1 + east * east + south * south)
    wet = smoothstep(-0.05, 0.05, water - heights)
    stops_m = np.linspace(0, top_m, len(_TINTS))
    channels = [
        mix(np.interp(heights, stops_m, tints) * shade, np.where(water > 0, lake, sea), wet)
        for tints, lake, sea in zip(zip(*_TINTS, strict=True), LAKE_WASH, SEA_WASH, strict=True)
    ]
    return np.clip(np.stack(channels, axis=-1), 0, 255).astype(np.uint8)


def _streams(heights: Floats) -> Floats:
    """[step, from or to, (column, row)]. They are left out where they cross a hollow."""
    filled = fill_hollows(np.ascontiguousarray(heights))
    flow = Flow(filled, key=0)
    starts = flow.points[flow.area() >= _STREAM_CELLS]
    starts = starts[(filled - heights).ravel()[starts] < 1]
    rows, columns = np.divmod(np.stack([starts, flow.receiver[starts]], axis=1), len(heights))
    return np.stack([columns, rows], axis=-1)
