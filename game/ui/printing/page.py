"""PrintedPage: a Painter for a sheet of white paper."""

import pygame
from pygame import FRect

from ...language import tr
from ...storage.pdf import Paper, PdfLine, PdfPage
from .. import shapes, theme
from ..maps.furniture import rule
from ..painter import Painter, take_top
from ..surfaces import as_pixels
from ..theme import Colour

MM_PER_UNIT = 0.21
DOTS_PER_MM = 300 / 25.4
BLACK: Colour = (0, 0, 0)
GREY: Colour = (110, 110, 110)
WHITE: Colour = (255, 255, 255)
_MARGIN_MM = 12
_NAME_LINE_UNITS = 300


class PrintedPage(Painter):
    def __init__(self, paper: Paper) -> None:
        self._paper = paper
        self._size_px = round(paper.width_mm * DOTS_PER_MM), round(paper.height_mm * DOTS_PER_MM)
        super().__init__(self._size_px, DOTS_PER_MM * MM_PER_UNIT)
        self.palette = {theme.PAPER: WHITE, theme.TEXT: BLACK, theme.INK: BLACK}
        self.free = self.room.inflate(-2 * _MARGIN_MM / MM_PER_UNIT, -2 * _MARGIN_MM / MM_PER_UNIT)
        """The room inside the margins that is still to be used."""
        self._lines: list[PdfLine] = []

    def text(
        self,
        words: str,
        x: float,
        y: float,
        size: int = theme.BODY,
        colour: Colour = theme.TEXT,
        across: float = 0,
        most: float | None = None,
        halo: Colour | None = None,
    ) -> None:
        super().text(words, x, y, size, colour, across, most, halo)
        if words:
            image, left, top = self.sprites[-1]
            self._lines.append(PdfLine(words, *(dots / DOTS_PER_MM for dots in (left, top, *image.size))))

    def heading(self, title: str, small_print: str, asks_for_a_name: bool = False) -> None:
        row = take_top(self.free, 52, 0)
        if asks_for_a_name:
            line = FRect(row.right - _NAME_LINE_UNITS, row.top, _NAME_LINE_UNITS, row.height)
            self.line_to_fill(tr("Name"), line)
            row.width -= _NAME_LINE_UNITS + theme.PAD
        self.label(title, row, 30)
        row = take_top(self.free, 20, 10)
        self.picture(shapes.logo(self.pixels(100), BLACK), *row.midright, 1, 0.5)
        row.width -= 120
        self.label(small_print, row, theme.SMALL)

    def line_to_fill(self, label: str, row: FRect) -> None:
        self.text(label, *row.midleft, theme.SMALL, GREY)
        left = row.left + self.width_of(label, theme.SMALL) + theme.GAP
        rule(self, FRect(left, row.centery + 8, row.right - left, 0.8), GREY)

    def finished(self) -> PdfPage:
        sheet = pygame.Surface(self._size_px, pygame.SRCALPHA)
        sheet.fill(WHITE)
        sheet.fblits([(image, (left, top)) for image, left, top in self.sprites], pygame.BLEND_PREMULTIPLIED)
        return PdfPage(self._paper, as_pixels(sheet), self._lines)
