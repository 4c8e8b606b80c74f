"""A heightmap as a model that can be turned: wireframe, solid or coloured by height. It needs no OpenGL."""

import math

import numpy as np
import pygame
from numpy.typing import NDArray
from pygame import FRect

from ..maths.grids import Floats, enlarge
from . import theme
from .model_light import ModelLook, by_height, lit_pixels
from .surfaces import as_surface

STRETCH = 2.0
"""Heights are shown this many times too tall."""
MOST_WIRES = 65
_MOST_COLUMNS = 440
_HALF_DIAGONAL = 0.72
_WIRE = (150, 220, 205)
_SIDES = 0xFF4A4046


def grey_picture(heights: Floats, low: float, high: float) -> pygame.Surface:
    grey = np.clip((heights - low) * (255 / max(high - low, 1e-6)), 0, 255).astype(np.uint8)
    return as_surface(np.repeat(grey[..., None], 3, axis=2))


def _through_triangles(heights: Floats, size: int) -> Floats:
    """A finer grid that lies on the same triangles."""
    while len(heights) < size:
        finer = enlarge(heights, 2 * len(heights) - 1, curved=False)
        finer[1::2, 1::2] = (heights[:-1, :-1] + heights[1:, 1:]) * 0.5
        heights = finer
    return enlarge(heights, size)


class TableModel:
    def __init__(
        self,
        heights: Floats,
        extent_m: float,
        span_m: tuple[float, float],
        water: Floats | None = None,
        colours: NDArray[np.uint8] | None = None,
        on_a_table: bool = True,
    ) -> None:
        """Heights are above the sea. `span_m` is the finished land's lowest and highest.

        If it is not on a table, the sea at its corner goes on for ever.
        """
        self.points = len(heights)
        """Along its side."""
        self._on_a_table = on_a_table
        self._heights = heights
        self._extent_m = extent_m
        self._span_m = span_m
        self._water = water
        self._colours = colours
        self._unit = STRETCH / extent_m
        self._middle_m = (span_m[0] + span_m[1]) / 2

    def _fit(self, box: FRect, look: ModelLook) -> tuple[float, float, float]:
        """The length on screen of the model's side: seen across, receding and upright."""
        sin, cos = math.sin(math.radians(look.tilt_deg)), math.cos(math.radians(look.tilt_deg))
        tall = 2 * _HALF_DIAGONAL * sin + (self._span_m[1] - self._span_m[0]) * self._unit * cos
        side = min(box.width / (2 * _HALF_DIAGONAL), box.height / tall)
        side *= 1 if self._water is None else 1.3  # an island's corners are only sea, and may be cut off
        return side, side * sin, side * cos

    def project(
        self,
        box: FRect,
        look: ModelLook,
        east: Floats | float,
        south: Floats | float,
        height_m: Floats | float,
    ) -> tuple[Floats, Floats]:
        """`east` and `south` run from 0 to 1 across the model."""
        side, receding, upright = self._fit(box, look)
        sin, cos = math.sin(math.radians(look.turn_deg)), math.cos(math.radians(look.turn_deg))
        x, z = np.subtract(east, 0.5), np.subtract(south, 0.5)
        rise = (x * sin - z * cos) * receding + (height_m - self._middle_m) * self._unit * upright
        return box.centerx + (x * cos + z * sin) * side, box.centery - rise

    def picture(self, size: tuple[int, int], look: ModelLook) -> pygame.Surface:
        if look.style == "wireframe":
            return self._wires(size, look)
        columns = min(size[0], _MOST_COLUMNS if len(self._heights) > 33 else 2 * _MOST_COLUMNS)
        small = self._solid(columns, max(1, size[1] * columns // size[0]), look)
        return small if small.get_size() == size else pygame.transform.smoothscale(small, size)

    def _wires(self, size: tuple[int, int], look: ModelLook) -> pygame.Surface:
        surface = pygame.Surface(size, pygame.SRCALPHA)
        box = FRect((0, 0), size)
        surface.fill(theme.SUNKEN)
        count = min(len(self._heights), MOST_WIRES)
        line = np.linspace(0, 1, count)
        points = np.stack(
            self.project(box, look, line, line[:, None], enlarge(self._heights, count)), axis=-1
        )
        if look.water:
            corners = self.project(box, look, np.array((0, 1, 1, 0)), np.array((0, 0, 1, 1)), 0)
            pygame.draw.polygon(surface, (20, 48, 78), np.stack(corners, axis=-1).tolist())
        for offset in range(2 - count, count - 1) if count <= 33 else ():
            pygame.draw.aalines(surface, (66, 112, 116), False, np.diagonal(points, offset).T.tolist())
        for wire in (*points.tolist(), *points.swapaxes(0, 1).tolist()):
            pygame.draw.aalines(surface, _WIRE, False, wire)
        return surface

    def _lit(self, look: ModelLook) -> tuple[Floats, NDArray[np.uint32]]:
        """Heights and finished colours, with a rim for the model's sides and another for the table."""
        size = 513 if len(self._heights) <= 33 or self._water is not None else 257
        heights = _through_triangles(self._heights, size)
        low_m, high_m = self._span_m
        water = 0.0 if self._water is None else enlarge(self._water, size)
        wet = (heights < water) & look.water
        surface = np.where(wet, np.float32(water), heights)
        murk = np.clip(0.6 + (water - heights) * (1.2 / max(-low_m, 1)), 0, 0.95) * wet
        if self._colours is None:
            ground = by_height(heights, high_m)
        else:
            ground = [enlarge(self._colours[..., c], size).astype(np.float32) for c in range(3)]
        pixels = lit_pixels(surface, self._extent_m / (size - 1) / STRETCH, ground, murk, look)
        if not self._on_a_table:
            return np.pad(surface, 3, mode="edge"), np.pad(pixels, 3, constant_values=pixels[0, 0])
        colours = np.pad(pixels, 2, constant_values=_SIDES)
        table = 0xFF000000 | int.from_bytes(bytes(theme.SUNKEN), "big")
        floor_m = low_m - 0.008 / self._unit
        rimmed = np.pad(np.pad(surface, 2, mode="edge"), 1, constant_values=floor_m)
        return rimmed, np.pad(colours, 1, constant_values=table)

    def _solid(self, width: int, height: int, look: ModelLook) -> pygame.Surface:
        """Each column walks across the model from near to far, as in `render/software/ground.py`."""
        heights, colours = self._lit(look)
        side, receding, upright = self._fit(FRect(0, 0, width, height), look)
        sin = math.sin(math.radians(look.turn_deg))
        cos = math.cos(math.radians(look.turn_deg))
        cells = len(heights) - 7
        across = (np.arange(width, dtype=np.float32)[:, None] - width / 2) / side
        ahead = np.linspace(-_HALF_DIAGONAL - 0.02, _HALF_DIAGONAL, int(cells * 1.45), dtype=np.float32)
        middle = cells / 2 + 3.5
        columns = np.clip((across * (cos * cells) + middle) + ahead * (sin * cells), 0, cells + 6)
        rows = np.clip((across * (sin * cells) + middle) - ahead * (cos * cells), 0, cells + 6)
        index = rows.astype(np.int32) * len(heights) + columns.astype(np.int32)
        base = ahead * receding + (height / 2 - self._middle_m * self._unit * upright)
        tops = heights.take(index) * (self._unit * upright) + base
        tops = np.maximum.accumulate(np.clip(tops, 0, height).astype(np.int16), axis=1)
        counts: Floats = np.diff(tops, axis=1, prepend=np.int16(0), append=np.int16(height))
        pixels = np.repeat(colours.take(np.pad(index, ((0, 0), (0, 1)))).ravel(), counts.ravel())
        surface = pygame.Surface((width, height), pygame.SRCALPHA)
        pygame.surfarray.pixels2d(surface)[:] = pixels.reshape(width, height)[:, ::-1]
        return surface
