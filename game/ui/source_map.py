"""SourceMap: an elevation file as a shaded relief, with the square to walk marked on it."""

import numpy as np
import pygame
from pygame import FRect

from ..elevation.choices import Choices, Source, Square
from ..elevation.lakes import water_in
from ..maths.grids import Floats, gradient, mix, smoothstep
from ..worldgen.real.plot import DRY
from . import theme
from .painter import Painter
from .surfaces import as_surface

_TINTS = ((132, 170, 108), (176, 196, 128), (222, 208, 150), (190, 152, 116), (248, 246, 240))  # low to high
_SHALLOW = (176, 214, 216)
_DEEP = (104, 156, 184)
_VOID = (74, 82, 98)
_MOST_PIXELS = 640
_USUAL_SHADED_SLOPE = 0.45  # the relief is shaded as if its steeper ground had this slope
_OUTSIDE_ALPHA = 85
_LINE = 2


class SourceMap:
    def __init__(self, source: Source) -> None:
        self._source = source
        whole = source.whole
        across = (source.raster.columns - 1) / source.columns_for_a_row(whole.row)
        self._shares = across / whole.side_rows, (source.raster.rows - 1) / whole.side_rows
        """How much of a square box the file fills, across and down."""
        self._values = self._resampled(source.overview)
        self._light = self._shading()
        self._shown: tuple[object, pygame.Surface] | None = None

    def _resampled(self, grid: Floats) -> Floats:
        """A grid like the overview, in the shape that it has on the ground and smooth between its points."""
        for share in self._shares:
            grid = grid.T
            places = np.linspace(0, len(grid) - 1, max(round(_MOST_PIXELS * share), 2), dtype=np.float32)
            before = np.minimum(places.astype(np.intp), max(len(grid) - 2, 0))
            after = np.minimum(before + 1, len(grid) - 1)
            between = mix(grid[before], grid[after], (places - before).astype(np.float32)[:, None])
            grid = np.where(np.isnan(between), grid[np.rint(places).astype(np.intp)], between)
        return grid

    def _shading(self) -> Floats:
        east, south = (np.nan_to_num(rise) for rise in gradient(self._values, 1.0))
        toward_the_light = east + south
        steep = float(np.percentile(np.abs(toward_the_light), 90)) or 1.0
        return 0.96 + np.tanh(toward_the_light * (_USUAL_SHADED_SLOPE / steep)) * 0.36

    def _picture(self, choices: Choices, sea_level_m: float) -> pygame.Surface:
        void = np.isnan(self._values)
        above_m = np.nan_to_num(self._source.in_metres(self._values, choices.range_m) - sea_level_m)
        water = water_in(self._source.in_metres(self._source.overview, choices.range_m), sea_level_m)
        wet = self._resampled((water != DRY).astype(np.float32)) > 0.5
        share = above_m / max(float(above_m.max()), 1e-6)
        depth = smoothstep(0, min(float(above_m.min()), -1), above_m)
        stops = np.linspace(0, 1, len(_TINTS)) ** 1.5
        pixels = np.empty((*void.shape, 3), dtype=np.uint8)
        for channel, tints in enumerate(zip(*_TINTS, strict=True)):
            land = np.minimum(np.interp(share, stops, tints) * self._light, 255)
            sea = mix(_SHALLOW[channel], _DEEP[channel], depth)
            pixels[..., channel] = np.where(void, _VOID[channel], np.where(wet, sea, land))
        return as_surface(pixels)

    def _file_box(self, box: FRect) -> FRect:
        inside = FRect(0, 0, box.width * self._shares[0], box.height * self._shares[1])
        inside.center = box.center
        return inside

    def cell_under(self, box: FRect, x: float, y: float) -> tuple[float, float]:
        """The file's column and row at a point of the screen."""
        inside = self._file_box(box)
        raster = self._source.raster
        column = (x - inside.left) / inside.width * (raster.columns - 1)
        return column, (y - inside.top) / inside.height * (raster.rows - 1)

    def square_box(self, box: FRect, square: Square) -> FRect:
        inside = self._file_box(box)
        raster = self._source.raster
        rows, columns = self._source.window(square)
        across, down = inside.width / (raster.columns - 1), inside.height / (raster.rows - 1)
        return FRect(
            inside.left + columns.start * across,
            inside.top + rows.start * down,
            (columns.stop - 1 - columns.start) * across,
            (rows.stop - 1 - rows.start) * down,
        )

    def draw(self, painter: Painter, box: FRect, choices: Choices, sea_level_m: float, held: bool) -> None:
        """`box` is square. A square that is `held` is being moved."""
        inside = self._file_box(box)
        size = max(painter.pixels(inside.width), 1), max(painter.pixels(inside.height), 1)
        key = size, choices.range_m, sea_level_m
        if self._shown is None or self._shown[0] != key:
            self._shown = key, pygame.transform.smoothscale(self._picture(choices, sea_level_m), size)
        painter.picture(self._shown[1], *inside.topleft)

        chosen = self.square_box(box, choices.square)
        for left, top, right, bottom in (
            (inside.left, inside.top, inside.right, chosen.top),
            (inside.left, chosen.bottom, inside.right, inside.bottom),
            (inside.left, chosen.top, chosen.left, chosen.bottom),
            (chosen.right, chosen.top, inside.right, chosen.bottom),
        ):
            _fill(painter, left, top, right, bottom, theme.DARK, _OUTSIDE_ALPHA)
        colour = theme.ACCENT if held else theme.TEXT
        for x in (chosen.left, chosen.right):
            _fill(painter, x - _LINE, chosen.top - _LINE, x + _LINE, chosen.bottom + _LINE, colour, 255)
        for y in (chosen.top, chosen.bottom):
            _fill(painter, chosen.left, y - _LINE, chosen.right, y + _LINE, colour, 255)


def _fill(
    painter: Painter, left: float, top: float, right: float, bottom: float, colour: theme.Colour, alpha: int
) -> None:
    """A plain rectangle whose edges fall on whole pixels, so that neighbours leave no seam."""
    width, height = painter.pixels(right) - painter.pixels(left), painter.pixels(bottom) - painter.pixels(top)
    if width > 0 and height > 0:
        box = FRect(left, top, width / painter.scale, height / painter.scale)
        painter.panel(box, colour, alpha, corner=0)
