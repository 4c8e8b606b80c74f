"""A blank grid with the cells and squares of the workshop's sheet, for planning an island on paper."""

from pygame import FRect

from ...codes.drawing import SIDE
from ...codes.spec import WorldSpec
from ...codes.styles import SKETCH
from ...language import tr, tr_later
from ...storage.pdf import Paper, PdfPage
from ...worldgen.sketch.refining import COARSE_SIZE
from .. import theme
from ..maps.furniture import draw_rose, outline, rule
from ..painter import split, take_top
from .page import PrintedPage

GUIDE_CELLS = 11
"""Between the lines that cut a sheet into squares, for copying a map square by square."""
PAINT_NAMES = (tr_later("Sea"), tr_later("Lowland"), tr_later("Hills"), tr_later("Mountains"))
"""By Paint."""
_CELL_LINE, _GUIDE_LINE = (200, 218, 236), (150, 180, 214)
"""Pale, as on squared paper, so that in a photograph of a plan neither is taken for its coast."""
_STEPS = (
    tr_later("1. Draw the coast of one large island. Give it a bay."),
    tr_later("2. Choose four colours for the key. Colour the lowland, then the hills, then the mountains."),
    tr_later("3. Where will the rain run down to the sea? Draw arrows."),
)
_UNDER_THE_GRID = 270


def planning_page(paper: Paper) -> PdfPage:
    page = PrintedPage(paper)
    square_m = WorldSpec("plan", SKETCH.name).extent_m / (COARSE_SIZE - 1) * GUIDE_CELLS
    scale = tr("Each large square is about {metres} m across.", metres=round(square_m / 10) * 10)
    page.heading(tr("Plan your island"), scale, asks_for_a_name=True)
    room = page.free
    side = min(room.width, room.height - _UNDER_THE_GRID)
    grid = FRect(room.centerx - side / 2, take_top(room, side, 20).top, side, side)
    for every, width, colour in ((1, 0.6, _CELL_LINE), (GUIDE_CELLS, 1.0, _GUIDE_LINE)):
        for line in range(0, SIDE + 1, every):
            along = side * line / SIDE - width / 2
            rule(page, FRect(grid.left + along, grid.top, width, side), colour)
            rule(page, FRect(grid.left, grid.top + along, side, width), colour)

    draw_rose(page, FRect(room.right - 90, room.top, 90, 106))
    room.width -= 110
    for name, box in zip(PAINT_NAMES, split(take_top(room, 36, 16), 1, 1, 1, 1), strict=True):
        outline(page, FRect(box.topleft, (48, box.height)), 1.2, _GUIDE_LINE)
        page.label(tr(name), FRect(box.left + 56, box.top, box.width - 56, box.height))
    for step in _STEPS:
        take_top(room, page.paragraph(tr(step), *room.topleft, room.width) - room.top, 4)
    take_top(room, theme.GAP)
    page.line_to_fill(tr("My island is called"), take_top(room, 36))
    return page.finished()
