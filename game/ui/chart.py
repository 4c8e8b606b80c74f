"""Chart: a window onto a world's map, with its grid, signs, routes and names."""

import itertools
from collections.abc import Callable, Sequence
from typing import TypeVar, cast

import numpy as np
import pygame
from pygame import FRect

from ..language import spoken_catalogue, tr
from ..maths.grids import Floats
from ..play.expedition import MAP_CELLS, Expedition, map_cells_within
from ..world.map_grid import contour_interval_m, grid_of
from ..world.worked import land_of
from ..world.world import World
from .maps.furniture import MARGIN, ScaleBar, draw_frame, draw_rose, format_length
from .maps.ground import CROSSING, FOOTPATH, GRID_LINE, MapGround
from .maps.key import KeyRow
from .maps.lettering import HEIGHT_INK, HEIGHT_SIZE, NAME_SIZE, Lettering, MapWords, contour_heights
from .maps.linework import BOLD_CONTOUR, COAST, CONTOUR, LAKE_SHORE, RIVER, linework_of
from .maps.patterns import LAKE_WASH, PATTERNS
from .maps.routes import RouteLines, route_lines, routes_picture, ruler_picture
from .maps.signs import (
    LANDING,
    LANDMARK,
    LIT_BEACON,
    PEAK,
    PIN,
    UNLIT_BEACON,
    YOU,
    MapRoute,
    Sign,
)
from .painter import Painter
from .relief import UNEXPLORED

T = TypeVar("T")
MOST_ZOOM = 6.0
_IN_SIGHT_SHARE = 0.045  # of the world's side
_LAND_SHARE = 0.88  # of the window's side, at first
_CORNERS = {"bottomleft": (-1, 1), "bottomright": (1, 1), "topright": (1, -1), "topleft": (-1, -1)}
_INSET = 8  # from the frame to what stands in its corners


class Chart:
    def __init__(
        self,
        world: World,
        relief: pygame.Surface,
        expedition: Expedition | None,
        here: tuple[float, float] | None = None,
        whole: bool = False,
    ) -> None:
        """All the land and every name show if it is `whole`, or there is no expedition.

        Otherwise what has been explored shows, and the land round `here`, however one came to it.
        """
        self.world = world
        self.grid = grid_of(world)
        self._expedition = expedition
        self._is_whole = whole or expedition is None
        self._revealed = np.ones((MAP_CELLS, MAP_CELLS), dtype=bool)
        if expedition and not whole and not world.spec.row.known_land:
            self._revealed = expedition.revealed.copy()
        if here is not None:
            across, down = (metres / world.extent_m for metres in here)
            self._revealed |= map_cells_within(across, down, _IN_SIGHT_SHARE)
        self._ground = MapGround(world, relief, self._revealed)
        self._landmarks = self._signs_of_the_land()
        self.zoom = 1.0
        self.x, self.z = world.extent_m / 2, world.extent_m / 2
        """The point in the middle of the window."""
        self.written: list[MapWords] = []
        """The names and heights that found room, the last time that it was drawn."""
        self.scale_bar = FRect()
        """Where that stood then."""
        self._kept: dict[str, tuple[object, object]] = {}
        self._emptiest_corners = list(_CORNERS)
        self._frame_the_land(here)

    def _frame_the_land(self, here: tuple[float, float] | None) -> None:
        world = self.world
        is_an_island = (world.heights[[0, -1]] <= 0).all() and (world.heights[:, [0, -1]] <= 0).all()
        if is_an_island and (coast := linework_of(world).lines_of(COAST)):
            you = here or (world.spawn.x, world.spawn.z)
            self.frame(np.concatenate([*(line.points for line in coast), [you]]))

    def frame(self, points: Floats, most_zoom: float = MOST_ZOOM) -> None:
        """Look as closely as still shows all these [point, xz]."""
        least, most = points.min(axis=0), points.max(axis=0)
        x, z = ((least + most) / 2).tolist()
        zoom = self.world.extent_m * _LAND_SHARE / max(float((most - least).max()), 1)
        self.look_at(x, z, min(zoom, most_zoom))
        self._emptiest_corners.sort(key=self._land_in_corner)

    def _land_in_corner(self, corner: str) -> int:
        across, down = _CORNERS[corner]
        window_m = self.world.extent_m / self.zoom
        reaches_m = [share * window_m for share in (0.3, 0.38, 0.46)]
        places = itertools.product(reaches_m, repeat=2)
        return sum(
            self.world.height_at(self.x + across * east, self.z + down * south) > 0 for east, south in places
        )

    def has_seen(self, x: float, z: float) -> bool:
        return bool(self._ground.is_seen(np.array([[x, z]]))[0])

    def look_at(self, x: float, z: float, zoom: float) -> None:
        self.zoom = min(max(zoom, 1.0), MOST_ZOOM)
        half_m = self.world.extent_m / self.zoom / 2
        self.x, self.z = (min(max(value, half_m), self.world.extent_m - half_m) for value in (x, z))

    @staticmethod
    def frame_in(box: FRect) -> FRect:
        """The part of a chart's square that the land takes. The rest is for the grid's numbers."""
        return FRect(box.left + MARGIN, box.top, box.width - MARGIN, box.width - MARGIN)

    def units_per_m(self, box: FRect) -> float:
        return (box.width - MARGIN) * self.zoom / self.world.extent_m

    def to_screen(self, box: FRect, x: float, z: float) -> tuple[float, float]:
        frame, scale = self.frame_in(box), self.units_per_m(box)
        return frame.centerx + (x - self.x) * scale, frame.centery + (z - self.z) * scale

    def to_world(self, box: FRect, left: float, top: float) -> tuple[float, float]:
        frame, scale = self.frame_in(box), self.units_per_m(box)
        return self.x + (left - frame.centerx) / scale, self.z + (top - frame.centery) / scale

    def all_signs(self, player: tuple[float, float, float] | None, signs: Sequence[Sign]) -> list[Sign]:
        """These, and those that the chart knows of itself. An earlier one's name gets its room first."""
        own = [Sign(YOU, *player[:2], turn_deg=player[2])] if player else []
        if self._expedition and self._expedition.pin:
            own.append(Sign(PIN, *self._expedition.pin))
        return [*own, *signs, *self._landmarks]

    def _signs_of_the_land(self) -> list[Sign]:
        world = self.world
        signs = []
        for number, mark in enumerate(world.landmarks):
            if self._is_whole:
                signs.append(Sign(LANDMARK, mark.x, mark.z, mark.name))
            elif self._expedition and number in self._expedition.lit:
                signs.append(Sign(LIT_BEACON, mark.x, mark.z, mark.name))
            elif self.has_seen(mark.x, mark.z):
                signs.append(
                    Sign(UNLIT_BEACON, mark.x, mark.z, mark.name if world.spec.row.known_land else "")
                )
        signs.append(Sign(LANDING, world.spawn.x, world.spawn.z))
        peaks = [peak for peak in linework_of(world).peaks if self.has_seen(peak.x, peak.z)]
        return signs + [Sign(PEAK, x, z, str(round(height_m))) for x, z, height_m in peaks]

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
        frame = self.frame_in(box)
        view = tuple(box), painter.scale, self.x, self.z, self.zoom
        drawn = [(route.name, np.asarray(route.points).tobytes()) for route in routes]
        picture = self._keep(
            "picture", (view, trail_share, drawn), self._picture, painter, box, trail_share, routes
        )
        painter.picture(picture, *frame.topleft)
        signs = self.all_signs(player, signs)
        key = view, signs, spoken_catalogue()
        shown, bar, rose, self.written = self._keep("layout", key, self._lay_out, painter, box, signs)
        self.scale_bar = bar.box
        bar.draw(painter)
        draw_rose(painter, rose)
        eastings = {number: self.to_screen(box, x, 0)[0] for number, x in self.grid.eastings().items()}
        northings = {number: self.to_screen(box, 0, z)[1] for number, z in self.grid.northings().items()}
        draw_frame(painter, frame, eastings, northings)
        for words in self.written:
            words.draw(painter)
        for sign, place in sorted(
            shown, key=lambda each: (each[0].kind is YOU, -each[0].kind.size)
        ):  # small on large
            kind = sign.kind
            painter.icon(kind.icon, *place.center, kind.size, kind.colour, sign.turn_deg, kind.edge)

    def draw_ruler(self, painter: Painter, box: FRect, *ends: tuple[float, float]) -> None:
        frame = self.frame_in(box)
        points = tuple(self.to_screen(box, *end) for end in ends)
        around = FRect(points[0], (0, 0)).union(FRect(points[1], (0, 0))).inflate(8, 8).clip(frame)
        if min(around.size) > 2:
            picture = self._keep(
                "ruler", (points, painter.scale), ruler_picture, points, around, painter.scale
            )
            painter.picture(picture, *around.topleft)

    def _keep(self, name: str, key: object, work_out: Callable[..., T], *arguments: object) -> T:
        """It is worked out again only when its key changes."""
        if name not in self._kept or self._kept[name][0] != key:
            self._kept[name] = key, work_out(*arguments)
        return cast(T, self._kept[name][1])

    def _picture(
        self, painter: Painter, box: FRect, trail_share: float, routes: Sequence[MapRoute]
    ) -> pygame.Surface:
        frame = self.frame_in(box)
        pixels = painter.pixels(frame.width)
        sheet_px = round(pixels * self.zoom)
        left, top = (round(value / self.world.extent_m * sheet_px - pixels / 2) for value in (self.x, self.z))
        part = pygame.Rect(left, top, pixels, pixels).clamp(0, 0, sheet_px, sheet_px)
        picture = self._ground.picture(sheet_px, painter.scale, part)
        if lines := self._routes(routes, trail_share):
            over_it = routes_picture(lines, part, sheet_px / self.world.extent_m, painter.scale)
            picture.blit(over_it, (0, 0), None, pygame.BLEND_PREMULTIPLIED)
        return picture

    def _routes(self, routes: Sequence[MapRoute], trail_share: float = 1) -> RouteLines:
        trail = self._expedition.trail if self._expedition else []
        return route_lines(routes, trail[: round(len(trail) * trail_share)])

    def _lay_out(
        self, painter: Painter, box: FRect, signs: list[Sign]
    ) -> tuple[list[tuple[Sign, FRect]], ScaleBar, FRect, list[MapWords]]:
        """Where the signs, the scale bar and the compass rose stand, and the words that fit between them."""
        frame = self.frame_in(box)
        places = [(sign, self._place_of(sign, box)) for sign in signs]
        places = [(sign, place) for sign, place in places if frame.collidepoint(place.center)]
        shown = [(sign, place) for sign, place in places if sign.kind is not PEAK]
        taken = [place for _, place in shown]

        bar = ScaleBar(painter, self.units_per_m(box) / self.world.scale.times, frame.width / 4)
        rose_width = max(min(frame.width / 10, 64), 28)
        rose = FRect(0, 0, rose_width, rose_width + NAME_SIZE)
        inside = frame.inflate(-2 * _INSET, -2 * _INSET)
        for furniture, side in ((bar.box, "bottom"), (rose, "top")):
            corners = [corner for corner in self._emptiest_corners if corner.startswith(side)]
            homes = [furniture.move_to(**{corner: getattr(inside, corner)}) for corner in corners]
            furniture.update(min(homes, key=lambda each: len(each.collidelistall(taken))))
        taken += [bar.box, rose]

        lettering = Lettering(painter, frame.inflate(-6, -6), taken)
        for sign, place in shown:
            if sign.name:
                lettering.name(sign.name, place)
        for sign, place in places:
            if sign.kind is PEAK and lettering.name_a_new_sign(sign.name, place, HEIGHT_SIZE, HEIGHT_INK):
                shown.append((sign, place))
        contours = linework_of(self.world).lines_of(CONTOUR, BOLD_CONTOUR)
        units_per_m = self.units_per_m(box)
        key = units_per_m, painter.scale, spoken_catalogue()
        corner = self.to_screen(box, 0, 0)
        for tries in self._keep(
            "heights", key, contour_heights, painter, contours, units_per_m, self._ground.is_seen
        ):
            for words in tries:
                if lettering.place(words._replace(box=words.box.move(corner))):
                    break
        return shown, bar, rose, lettering.placed

    def _place_of(self, sign: Sign, box: FRect) -> FRect:
        side = sign.kind.size * 0.85
        x, y = self.to_screen(box, sign.x, sign.z)
        across, down = sign.kind.foot
        return FRect(x - side * (1 + across) / 2, y - side * (1 + down) / 2, side, side)

    def key_rows(self, signs: Sequence[Sign] = (), routes: Sequence[MapRoute] = ()) -> list[KeyRow]:
        """Every kind of sign, line and pattern that this map has, but for the player's own arrow."""
        linework = linework_of(self.world)
        kinds = {sign.kind: None for sign in self.all_signs(None, signs)}
        rows = [KeyRow(tr(kind.meaning), kind) for kind in kinds]
        rows += [
            KeyRow(kind.meaning, kind) for kind in dict.fromkeys(kind for kind, _ in self._routes(routes))
        ]
        drawn = {line.kind for line in (*linework.lines, *self._ground.paths)}
        rows += [
            KeyRow(tr(kind.meaning), kind) for kind in (FOOTPATH, CROSSING, COAST, RIVER) if kind in drawn
        ]
        if LAKE_SHORE in drawn:
            rows.append(KeyRow(tr(LAKE_SHORE.meaning), LAKE_WASH))
        rows.append(KeyRow(tr(CONTOUR.meaning, metres=contour_interval_m(land_of(self.world))), CONTOUR))
        rows.append(KeyRow(tr(GRID_LINE.meaning, distance=format_length(self.grid.real_square_m)), GRID_LINE))
        rows += [
            KeyRow(tr(each.meaning), each) for name, each in PATTERNS.items() if linework.areas[name].any()
        ]
        if not self._revealed.all():
            rows.append(KeyRow(tr("Not explored yet"), UNEXPLORED))
        return rows
