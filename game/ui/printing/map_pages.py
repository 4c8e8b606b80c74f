"""The map on paper, at a round scale. A hunt's clues go under it, and its answers on a page of their own."""

import math
from collections.abc import Mapping, Sequence
from itertools import pairwise

import numpy as np
import pygame
from pygame import FRect

from ...codes.codes import short_name
from ...geometry.angles import heading_deg_of
from ...hunts.clues import clue_words, title_of
from ...hunts.records import Hunt
from ...language import tr
from ...storage.pdf import Paper, PdfPage
from ...world.map_grid import GridReference
from ...world.worked import land_of
from ...world.world import World
from .. import theme
from ..chart import Chart
from ..hud import format_metres
from ..maps.furniture import MARGIN, outline, rule
from ..maps.key import MapKey
from ..maps.pictures import flag_signs, small_print, start_sign
from ..maps.signs import MapRoute, Sign
from ..maps.worked_example import show_worked_example
from ..painter import split, take_bottom, take_top
from ..relief import relief_map
from ..surfaces import as_surface
from .page import BLACK, GREY, MM_PER_UNIT, WHITE, PrintedPage

Sketches = Mapping[int, pygame.Surface]
"""For the clues that have one, by their flag's place in the hunt. Each is twice as wide as it is high."""

_ROUND_SCALES = (10, 11, 12, 12.5, 14, 15, 16, 18, 20, 22, 25, 30, 35, 40, 45, 50, 60, 70, 80, 90)
_LIGHTENING = 0.55  # of the land's wash, toward white: it saves ink, and lets the lines stand out in grey
_KEY_SIZE = 13
_KEY_WIDTH = 180
_LEAST_MAP_UNITS = 600
_CLUE_SIZE = 17
_NUMBER_WIDTH = 34
_ANSWER_ROW = 30
_SKETCH_WIDTH = 250
_GAP = 14


def map_pages(
    world: World,
    paper: Paper,
    hunt: Hunt | None = None,
    sketches: Sketches | None = None,
    with_answers: bool = True,
) -> list[PdfPage]:
    relief = _pale_relief(world)
    page = PrintedPage(paper)
    page.heading(
        title_of(hunt) if hunt else short_name(world.spec), _about(world, hunt), asks_for_a_name=True
    )
    pages = [page]
    if hunt:
        clues = _Clues(page, world, hunt, sketches or {})
        if page.free.height - clues.height >= _LEAST_MAP_UNITS:
            clues.draw(page, take_bottom(page.free, clues.height))
        else:
            pages.append(more := PrintedPage(paper))
            more.heading(title_of(hunt), tr("The clues"), asks_for_a_name=True)
            clues.draw(more, more.free)
    _draw_map(page, Chart(world, relief, None), [start_sign(world)] if hunt else [], with_an_example=True)
    if hunt and with_answers:
        pages.append(_answers(PrintedPage(paper), Chart(world, relief, None), hunt))
    return [each.finished() for each in pages]


def _pale_relief(world: World) -> pygame.Surface:
    """Water stays as it is, so that in grey it is darker than the land."""
    wash = relief_map(world)
    is_water = wash[..., 2:] > wash[..., :1]  # more blue than red
    paler = (np.arange(256) * (1 - _LIGHTENING) + 255 * _LIGHTENING).astype(np.uint8)
    return as_surface(np.where(is_water, wash, paler[wash]))


def _about(world: World, hunt: Hunt | None) -> str:
    return f"{short_name(world.spec)} · {small_print(world)}" if hunt and hunt.name else small_print(world)


def _draw_map(
    page: PrintedPage,
    chart: Chart,
    signs: Sequence[Sign] = (),
    routes: Sequence[MapRoute] = (),
    with_an_example: bool = False,
) -> None:
    """It takes all the free room. The key goes under it or beside it, whichever leaves it larger."""
    room = page.free
    scale_row = take_bottom(room, 22)
    rows = chart.key_rows(signs, routes)
    key_below = MapKey(page, rows, room.width, _KEY_SIZE)
    side_if_below = min(room.width, room.height - key_below.height - _GAP)
    side_if_beside = min(room.height, room.width - _KEY_WIDTH - _GAP)
    side, scale = _fit_a_round_scale(chart, max(side_if_below, side_if_beside))
    box = FRect(room.topleft, (side, side))
    chart.draw(page, box, signs=signs, routes=routes)
    words = tr(
        "Scale 1:{scale}. Printed at full size, 1 cm on this map is {metres:g} m.",
        scale=f"{scale:,}".replace(",", "\N{NO-BREAK SPACE}"),
        metres=scale / 100,
    )
    scale_row.top = box.bottom + 2
    page.label(words, scale_row.inflate(-2 * MARGIN, 0), theme.SMALL)
    if side_if_below >= side_if_beside:
        rest = FRect(box.left + MARGIN, scale_row.bottom + 8, room.width - MARGIN, room.bottom - box.bottom)
        key_below.show(page, rest)
    else:
        rest = FRect(box.right + _GAP, box.top, room.right - box.right - _GAP, side)
        MapKey(page, rows, rest.width, _KEY_SIZE).show(page, rest)
    if with_an_example and rest.height > (130 if rest.width > 400 else 260):
        easting, northing = chart.grid.reference(chart.x, chart.z, figures=4)
        take_top(rest, 6)
        show_worked_example(page, rest, GridReference(easting * 10 + 4, northing * 10 + 7), size=_KEY_SIZE)


def _fit_a_round_scale(chart: Chart, most_side: float) -> tuple[float, int]:
    """Zoom the chart out to the next one. Returns the chart's side, and what the scale is 1 to."""
    world = chart.world
    real_side_mm = world.scale.distance_m(world.extent_m) * 1000
    frame_mm = (most_side - MARGIN) * MM_PER_UNIT
    least = real_side_mm / chart.zoom / frame_mm
    scale = min(
        round(each * 10**power)
        for power in range(1, 9)
        for each in _ROUND_SCALES
        if each * 10**power >= least
    )
    frame_mm = min(frame_mm, real_side_mm / scale)
    chart.look_at(chart.x, chart.z, real_side_mm / scale / frame_mm)
    return frame_mm / MM_PER_UNIT + MARGIN, scale


class _Clues:
    """In two columns, each with a line for the pupil's answer."""

    def __init__(self, page: PrintedPage, world: World, hunt: Hunt, sketches: Sketches) -> None:
        self._sketches = sketches
        self._words = [clue_words(world, hunt.flags, number) for number in range(len(hunt.flags))]
        self._width = (page.free.width - 2 * _GAP) / 2 - _NUMBER_WIDTH
        self._heights = [
            page.paragraph_height(words, self._width, _CLUE_SIZE)
            + (number in sketches) * (_SKETCH_WIDTH / 2 + 4)
            + _ANSWER_ROW
            for number, words in enumerate(self._words)
        ]
        self._in_the_first = min(reversed(range(len(self._words) + 1)), key=self._height_if_cut)
        self.height = self._height_if_cut(self._in_the_first) + _GAP

    def _height_if_cut(self, in_the_first: int) -> float:
        return max(sum(self._heights[:in_the_first]), sum(self._heights[in_the_first:]))

    def draw(self, page: PrintedPage, room: FRect) -> None:
        rule(page, take_top(room, 1.5, _GAP - 2), BLACK)
        columns = split(room, 1, 1, gap=2 * _GAP)
        for number, words in enumerate(self._words):
            box = take_top(columns[number >= self._in_the_first], self._heights[number], 0)
            page.icon("dot", box.left + 13, box.top + 12, 30, BLACK)
            page.text(str(number + 1), box.left + 13, box.top + 12, _CLUE_SIZE, WHITE, 0.5)
            left = box.left + _NUMBER_WIDTH
            bottom = page.paragraph(words, left, box.top, self._width, _CLUE_SIZE)
            if sketch := self._sketches.get(number):
                place = FRect(left, bottom + 2, _SKETCH_WIDTH, _SKETCH_WIDTH / 2)
                size = page.pixels(place.width), page.pixels(place.height)
                page.picture(pygame.transform.smoothscale(sketch, size), *place.topleft)
                outline(page, place, 1, GREY)
            page.line_to_fill(tr("Found at"), FRect(left, box.bottom - _ANSWER_ROW, self._width * 0.7, 22))


def _answers(page: PrintedPage, chart: Chart, hunt: Hunt) -> PrintedPage:
    land = land_of(chart.world)
    page.heading(tr("Answers: {hunt}", hunt=title_of(hunt)), _about(land, hunt))
    spots = [(land.spawn.x, land.spawn.z), *(flag.spot for flag in hunt.flags)]
    rows = [(tr("Flag"), tr("Grid reference"), tr("Height"), tr("From the one before"), tr("Bearing"))]
    for number, ((from_x, from_z), (x, z)) in enumerate(pairwise(spots), 1):
        rows.append(
            (
                str(number),
                str(chart.grid.reference(x, z)),
                format_metres(land.scale_at(x, z).height_m(land.height_at(x, z))),
                format_metres(land.scale.distance_m(math.hypot(x - from_x, z - from_z))),
                f"{round(heading_deg_of(x - from_x, z - from_z)) % 360:03}°",
            )
        )
    table = take_bottom(page.free, len(rows) * _ANSWER_ROW)
    for number, cells in enumerate(rows):
        row = take_top(table, _ANSWER_ROW, 0)
        for words, cell in zip(cells, split(row, 1, 2, 1.5, 2.5, 1.5), strict=True):
            page.label(words, cell, _CLUE_SIZE)
        rule(page, FRect(row.bottomleft, (row.width, 0.8 if number else 1.5)), GREY if number else BLACK)
    course = MapRoute(tr("Straight from flag to flag"), [(x, z, 0) for x, z in spots])
    _draw_map(page, chart, [*flag_signs(hunt), start_sign(land)], [course])
    return page
