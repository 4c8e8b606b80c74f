"""MapGround: the wash, ink and grid of a map, painted in tiles so that moving about it paints little."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np
import pygame
from pygame import FRect

from ...features.features import features_of
from ...features.paths.network import runs_of
from ...language import tr_later
from ...maths.exact import Mask
from ...maths.grids import Floats
from ...world.map_grid import grid_of
from ...world.world import World
from .. import theme
from ..relief import veil_over
from .linework import BLUE, COAST, RIPPLE, InkLine, linework_of
from .patterns import PATTERNS
from .pen import LineKind, Pen

if TYPE_CHECKING:
    from PIL.Image import Image as Picture

FOOTPATH = LineKind(tr_later("Footpath"), theme.INK, 1.9, dash=5.0, spacing=8.0)
CROSSING = LineKind(tr_later("Crossing by boat"), BLUE, 0.0, bead="dot", bead_size=3.6, spacing=7.0)
GRID_LINE = LineKind(tr_later("Grid, every {distance}"), (40, 84, 130), 0.7, bends=False)
_SKETCHED_COAST = LineKind(COAST.meaning, (112, 104, 100), 1.1)
_SECOND_STROKE = LineKind(COAST.meaning, (160, 150, 140), 0.6)
_WAVER_UNITS = 1.3
_GRID_ALPHA = 84
_PRINTED_SCALE = 2.2  # pixels to a unit, from which a line is so fine that it must be darker
_PRINTED_GRID_ALPHA = 160
_TILE_PX = 320
_MOST_TILES = 64
_MARGIN_UNITS = 8  # what lies this far outside a tile may reach into it


class MapGround:
    def __init__(self, world: World, relief: pygame.Surface, revealed: Mask) -> None:
        from PIL import Image

        self._world = world
        self._linework = linework = linework_of(world)
        self._wash = Image.frombytes("RGB", relief.size, pygame.image.tobytes(relief, "RGB"))
        self._veil = None if revealed.all() else Image.fromarray(veil_over(world, revealed)).convert("RGBa")
        self._revealed = revealed
        self.paths = [
            InkLine(CROSSING if path.kind == "water" else FOOTPATH, path.line[:, ::2])
            for path in features_of(world).paths.stretches
        ]
        self._lines = _Boxed([line for line in linework.lines if line.kind is not RIPPLE] + self.paths)
        self._sketch = _Boxed([*linework.lines_of(RIPPLE), *self._unseen_coast()])
        self._tiles: dict[tuple[int, float, int, int], pygame.Surface] = {}

    def is_seen(self, points: Floats) -> Mask:
        """Of each [point, xz]."""
        return _looked_up(self._revealed, points * (len(self._revealed) / self._world.extent_m))

    def _unseen_coast(self) -> Iterator[InkLine]:
        for line in self._linework.lines_of(COAST):
            for run in runs_of((~self.is_seen(line.points)).tolist()):
                for kind in (_SECOND_STROKE, _SKETCHED_COAST):
                    yield InkLine(kind, line.points[max(run.start - 2, 0) : run.stop + 2])

    def picture(self, sheet_px: int, scale: float, part: pygame.Rect) -> pygame.Surface:
        """A part of the map, when all of it is `sheet_px` wide and a unit is `scale` pixels."""
        picture = pygame.Surface(part.size, pygame.SRCALPHA)
        for top in range(part.top // _TILE_PX * _TILE_PX, part.bottom, _TILE_PX):
            for left in range(part.left // _TILE_PX * _TILE_PX, part.right, _TILE_PX):
                key = sheet_px, scale, left, top
                tile = self._tiles.pop(key, None) or self._tile(*key)
                self._tiles[key] = tile  # the latest comes last
                if len(self._tiles) > _MOST_TILES:
                    del self._tiles[next(iter(self._tiles))]
                picture.blit(tile, (left - part.left, top - part.top))
        return picture

    def _tile(self, sheet_px: int, scale: float, left: int, top: int) -> pygame.Surface:
        part = pygame.Rect(left, top, _TILE_PX, _TILE_PX).clip(0, 0, sheet_px, sheet_px)
        room = FRect([pixels / scale for pixels in part])
        units_per_m = sheet_px / scale / self._world.extent_m
        tile = pygame.Surface(part.size, pygame.SRCALPHA)
        tile.blit(pygame.image.frombytes(_part_of(self._wash, sheet_px, part), part.size, "RGB"))
        pen = Pen(part.size, scale)
        self._scatter(pen, room, units_per_m, [name for name in PATTERNS if name != "sea"])
        self._lines.draw(pen, room, units_per_m)
        if self._veil:
            _lay(tile, pen.finished())
            veil = pygame.image.frombytes(_part_of(self._veil, sheet_px, part), part.size, "RGBA")
            _lay(tile, veil)
            pen = Pen(part.size, scale)
        self._scatter(pen, room, units_per_m, ["sea"])
        self._sketch.draw(pen, room, units_per_m)
        _lay(tile, pen.finished())
        self._rule_grid(tile, part, sheet_px, scale)
        return tile

    def _scatter(self, pen: Pen, room: FRect, units_per_m: float, names: list[str]) -> None:
        downhill = self._linework.downhill
        for name in names:
            area = self._linework.areas[name]
            places = PATTERNS[name].places_in(room)
            shares = places / (units_per_m * self._world.extent_m)
            inside = _looked_up(area, shares * (len(area) - 1) + 0.5)
            slopes = _looked_up(downhill, shares[inside] * (len(downhill) - 1) + 0.5)
            PATTERNS[name].draw(pen, places[inside] - room.topleft, slopes)

    def _rule_grid(self, tile: pygame.Surface, part: pygame.Rect, sheet_px: int, scale: float) -> None:
        grid = grid_of(self._world)
        px_per_m = sheet_px / grid.extent_m
        width = max(round(GRID_LINE.width * scale), 1)
        alpha = _GRID_ALPHA if scale < _PRINTED_SCALE else _PRINTED_GRID_ALPHA
        lines = pygame.Surface(part.size, pygame.SRCALPHA)
        for x in grid.eastings().values():
            left = round(x * px_per_m - width / 2) - part.left
            lines.fill((*GRID_LINE.colour, alpha), lines.get_rect().clip(left, 0, width, part.height))
        for z in grid.northings().values():
            top = round(z * px_per_m - width / 2) - part.top
            lines.fill((*GRID_LINE.colour, alpha), lines.get_rect().clip(0, top, part.width, width))
        tile.blit(lines)


class _Boxed:
    """Lines with the box round each, so that a tile draws only those that come near it."""

    def __init__(self, lines: list[InkLine]) -> None:
        self._lines = [line for line in lines if len(line.points) > 1]
        self._least = np.array([line.points.min(axis=0) for line in self._lines]).reshape(-1, 2)
        self._most = np.array([line.points.max(axis=0) for line in self._lines]).reshape(-1, 2)

    def draw(self, pen: Pen, room: FRect, units_per_m: float) -> None:
        around = room.inflate(2 * _MARGIN_UNITS, 2 * _MARGIN_UNITS)
        is_near = (self._most * units_per_m > around.topleft) & (
            self._least * units_per_m < around.bottomright
        )
        for number in np.flatnonzero(is_near.all(axis=1)):
            kind, points, _ = self._lines[number]
            points = points * units_per_m
            if kind is _SECOND_STROKE:
                points = points + np.sin(points[:, ::-1] / 5 + points / 9) * _WAVER_UNITS
            pen.line(kind, points - room.topleft)


def _looked_up(grid: Floats, places: Floats) -> Floats:
    """Its values at these [place, column and row], which may lie outside it."""
    columns, rows = np.clip(places.astype(int), 0, len(grid) - 1).T
    return grid[rows, columns]


def _part_of(picture: "Picture", sheet_px: int, part: pygame.Rect) -> bytes:
    from PIL import Image

    shrink = (picture.width - 1) / sheet_px
    left, top, right, bottom = (edge * shrink + 0.5 for edge in (*part.topleft, *part.bottomright))
    return picture.resize(part.size, Image.Resampling.BILINEAR, (left, top, right, bottom)).tobytes()


def _lay(tile: pygame.Surface, layer: pygame.Surface) -> None:
    tile.blit(layer, (0, 0), None, pygame.BLEND_PREMULTIPLIED)
