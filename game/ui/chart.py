"""Chart: a window onto the relief map, with the trail, landmarks, pin and player marked on it."""

from collections.abc import Sequence

import numpy as np
import pygame
from pygame import FRect

from ..features.features import features_of
from ..features.paths.network import runs_of
from ..language import tr
from ..play.expedition import MAP_CELLS, Expedition, map_cells_within
from ..world.map_grid import contour_interval_m
from ..world.world import World
from . import theme
from .canvas import Canvas
from .hud import compass_letters, format_kilometres, format_metres
from .maps.signs import MapRoute, Sign
from .painter import Painter
from .relief import hidden, relief_map
from .scale_words import describe_scale
from .surfaces import as_surface

MOST_ZOOM = 5.0
_FOOTPATH, _CROSSING = (112, 78, 50), (44, 84, 120)
_DOT_POINTS = 12
_IN_SIGHT_SHARE = 0.045  # of the world's side
_SCALE_BARS_M = (
    5,
    10,
    25,
    50,
    100,
    250,
    500,
    *(km * 1000 for km in (1, 2, 5, 10, 20, 50, 100, 500, 1000, 5000)),
)


class Chart:
    def __init__(
        self,
        world: World,
        relief: pygame.Surface,
        expedition: Expedition | None,
        here: tuple[float, float] | None = None,
    ) -> None:
        """With no expedition, everything shows. So does the land round `here`, however one came to it."""
        self.world = world
        self._expedition = expedition
        self._revealed = expedition.revealed if expedition else np.ones((MAP_CELLS, MAP_CELLS), dtype=bool)
        if here is not None:
            across, down = (metres / world.extent_m for metres in here)
            self._revealed = self._revealed | map_cells_within(across, down, _IN_SIGHT_SHARE)
        self._picture = relief
        if expedition and world.measured is None:  # a real place has been mapped already
            self._picture = hidden(relief, self._revealed)
        self.zoom = 1.0
        self.x, self.z = world.extent_m / 2, world.extent_m / 2
        """The point in the middle of the window."""
        self._shown: tuple[tuple[float, ...], pygame.Surface] | None = None

    def look_at(self, x: float, z: float, zoom: float) -> None:
        self.zoom = min(max(zoom, 1.0), MOST_ZOOM)
        half_m = self.world.extent_m / self.zoom / 2
        self.x, self.z = (min(max(value, half_m), self.world.extent_m - half_m) for value in (x, z))

    def to_screen(self, box: FRect, x: float, z: float) -> tuple[float, float]:
        scale = box.width * self.zoom / self.world.extent_m
        return box.centerx + (x - self.x) * scale, box.centery + (z - self.z) * scale

    def to_world(self, box: FRect, left: float, top: float) -> tuple[float, float]:
        scale = box.width * self.zoom / self.world.extent_m
        return self.x + (left - box.centerx) / scale, self.z + (top - box.centery) / scale

    def draw(
        self,
        painter: Painter,
        box: FRect,
        player: tuple[float, float, float] | None = None,
        trail_share: float = 1,
        signs: Sequence[Sign] = (),
        routes: Sequence[MapRoute] = (),
    ) -> None:
        """`box` is square. `player` is x, z and heading."""
        key = (painter.pixels(box.width), self.x, self.z, self.zoom, trail_share)
        if self._shown is None or self._shown[0] != key:
            self._shown = key, self._ground(painter.pixels(box.width), trail_share)
        painter.picture(self._shown[1], *box.topleft)

        player_at = self.to_screen(box, *player[:2]) if player else None
        self._landmarks(painter, box, self._legend(painter, box, player_at))
        expedition = self._expedition
        inside = box.inflate(-20, -20)
        for sign in signs:
            if inside.collidepoint(at := self.to_screen(box, sign.x, sign.z)):
                painter.icon(sign.kind.icon, *at, sign.kind.size, sign.kind.colour, edge=sign.kind.edge)
        for route in routes:
            for x, z, _ in route.points:
                painter.icon("dot", *self.to_screen(box, x, z), 4, theme.INK)
        if expedition and expedition.pin and inside.collidepoint(at := self.to_screen(box, *expedition.pin)):
            painter.icon("pin", at[0] + 4, at[1] - 11, 26, theme.EMBER, edge=theme.PAPER)
        if player and player_at and box.collidepoint(player_at):
            painter.icon("arrow", *player_at, 26, theme.DARK, player[2], theme.TEXT)

        painter.icon("arrow", box.right - 22, box.top + 22, 20, theme.INK)
        north = compass_letters()[0]
        painter.text(north, box.right - 22, box.top + 43, theme.SMALL, theme.INK, 0.5)

    def _legend(self, painter: Painter, box: FRect, player_at: tuple[float, float] | None) -> FRect:
        """The scale bar and the contours' interval, in real metres. Returns the room that they take."""
        world = self.world
        units_per_m = box.width * self.zoom / world.scale.distance_m(world.extent_m)
        bar_m = max((m for m in _SCALE_BARS_M if m * units_per_m < 110), default=_SCALE_BARS_M[0])
        lines = [
            tr(
                "{bar} · contours every {interval_m:g} m",
                bar=format_metres(bar_m) if bar_m < 1000 else format_kilometres(bar_m),
                interval_m=contour_interval_m(world),
            )
        ]
        if world.measured is not None:
            lines += [tr("The pale land is made up."), describe_scale(world.scale)]
        height = 19 * len(lines) + 8
        room = FRect(box.left + 13, box.bottom - 12 - height, painter.widest(lines, theme.SMALL), height)
        if player_at and room.inflate(26, 26).collidepoint(player_at):
            room.top = box.top + 12
        painter.panel(FRect(room.left + 1, room.bottom - 4, bar_m * units_per_m, 3), theme.INK, 255, corner=0)
        for number, line in enumerate(lines):
            y = room.bottom - 17 - number * 19
            painter.text(line, room.left, y, theme.SMALL, theme.INK, halo=theme.PAPER)
        return room

    def _landmarks(self, painter: Painter, box: FRect, legend: FRect) -> None:
        expedition = self._expedition
        side_m = self.world.extent_m
        taken = [legend]
        names = []
        for number, mark in enumerate(self.world.landmarks):
            x, y = self.to_screen(box, mark.x, mark.z)
            if not box.inflate(-20, -20).collidepoint(x, y):
                continue
            seen = self._revealed[int(mark.z / side_m * MAP_CELLS), int(mark.x / side_m * MAP_CELLS)]
            if expedition is None or number in expedition.lit:
                painter.icon("flame", x, y, 22, theme.EMBER, edge=theme.PAPER)
                names.append((mark.name, x, y))
            elif seen or self.world.measured is not None:
                painter.icon("diamond", x, y, 18, theme.PAPER, edge=theme.INK)
            else:
                continue
            taken.append(FRect(x - 8, y - 8, 16, 16))
        for name, x, y in names:  # each goes on the side where it covers least
            width = painter.width_of(name, theme.SMALL) + 4
            sides = (-width / 2, 10), (-width / 2, -28), (11, -9), (-11 - width, -9)
            tries = [FRect(x + left, y + top, width, 18).clamp(box.inflate(-6, -6)) for left, top in sides]
            taken.append(label := min(tries, key=lambda each: len(each.collidelistall(taken))))
            painter.text(name, *label.center, theme.SMALL, theme.INK, 0.5, halo=theme.PAPER)

    def _ground(self, pixels: int, trail_share: float) -> pygame.Surface:
        size = self._picture.get_width()
        side_m = self.world.extent_m / self.zoom
        left, top = ((value - side_m / 2) / self.world.extent_m * size for value in (self.x, self.z))
        part = pygame.Rect(left, top, size / self.zoom, size / self.zoom).clamp(self._picture.get_rect())
        ground = pygame.transform.smoothscale(self._picture.subsurface(part), (pixels, pixels))
        trail = self._expedition.trail if self._expedition else []
        box = FRect(0, 0, pixels, pixels)
        self._paths(ground, box)
        stretches: list[list[tuple[float, float]]] = []
        for x, z, fresh in trail[: round(len(trail) * trail_share)]:
            if fresh or not stretches:
                stretches.append([])
            stretches[-1].append(self.to_screen(box, x, z))
        for points in stretches:
            if len(points) > 1:
                pygame.draw.lines(ground, theme.EMBER, False, points, max(2, pixels // 300))
        return ground

    def _paths(self, ground: pygame.Surface, box: FRect) -> None:
        """Those that have been seen. A crossing by boat is dotted."""
        width = max(2, round(box.width / 350))
        for path in features_of(self.world).paths.stretches:
            x, z = path.line[:, 0], path.line[:, 2]
            rows, columns = ((values * (MAP_CELLS / self.world.extent_m)).astype(int) for values in (z, x))
            seen = self._revealed[rows, columns]
            for run in runs_of(seen.tolist()):
                points = [self.to_screen(box, x[point], z[point]) for point in run]
                if path.kind == "water":
                    for point in points[:: max(round(_DOT_POINTS / self.zoom), 1)]:
                        pygame.draw.circle(ground, _CROSSING, point, width * 0.8)
                elif len(points) > 1:
                    pygame.draw.lines(ground, _FOOTPATH, False, points, width)


def chart_picture(world: World, pixels: int) -> pygame.Surface:
    """The whole map with every name on it."""
    painter = Painter((pixels, pixels), max(pixels / 800, 0.6))
    Chart(world, as_surface(relief_map(world)), None).draw(painter, painter.room)
    return Canvas().compose((pixels, pixels), painter.sprites).surface
