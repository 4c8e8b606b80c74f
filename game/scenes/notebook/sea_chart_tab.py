"""The sea chart: six islands of the voyage at a time, and what can be done with the one that is picked."""

from functools import partial

import pygame
from pygame import FRect

from ...codes.codes import parse_code
from ...codes.spec import WorldSpec
from ...errors import CodeError
from ...features.far_shore import far_shore_of
from ...language import tr, tr_later
from ...play.voyage.voyage import Port, Voyage
from ...storage.plots import with_land
from ...storage.save_format import Save
from ...storage.saves import Saves, file_stem
from ...ui import theme
from ...ui.gui import Gui
from ...ui.painter import split, take_top
from ...ui.sea_chart import Isle, draw_sea_chart, with_soft_edge
from ...worldgen.generate import generate
from ..app import App
from . import island_card
from .page_pictures import PagePictures
from .voyage_tab import EACH_PAGE, VoyageTab, pages_for, turning_buttons

_LEAST_CHART_HEIGHT = 140
_BUTTON_HEIGHT = 30
_GAP = 4


def saves_of(app: App, stems: list[str]) -> dict[str, Save]:
    """Those that can still be read, by their stems."""
    return {stem: save for stem in stems if (save := app.saves.load_by_stem(stem))}


def isles_of(voyage: Voyage, saves: dict[str, Save]) -> list[Isle]:
    isles = []
    far_shore = None
    for stem, save in saves.items():
        port = voyage.ports[stem]
        isles.append(Isle(stem, island_card.name_of(save), port.is_finished, save.spec == far_shore))
        far_shore = _far_shore_of(port)
    return isles


def island_picture(pictures: PagePictures, saves: Saves, stem: str, side: int) -> pygame.Surface | None:
    return pictures.get(stem, (side, side), partial(saves.thumbnail_by_stem, stem), with_soft_edge)


def _far_shore_of(port: Port) -> WorldSpec | None:
    try:
        return parse_code(port.far_shore)[0] if port.far_shore else None
    except CodeError:
        return None


class SeaChartTab(VoyageTab):
    title = tr_later("Sea chart")

    def __init__(self, app: App, pictures: PagePictures) -> None:
        super().__init__(app, pictures)
        self._picked: Save | None = None
        self._lay_out()
        here = file_stem(app.session.world.spec) if app.session else None
        if here in self._course:
            self._turn_to(self._course[::-1].index(here) // EACH_PAGE)
            self._picked = self._saves.get(here, self._picked)

    def _lay_out(self) -> None:
        self._voyage = self.app.voyages.current
        self._course = self._voyage.course
        self._page = -1
        self._turn_to(0)

    def _turn_to(self, page: int) -> None:
        if page != self._page:
            self._page = page
            end = len(self._course) - page * EACH_PAGE
            self._saves = saves_of(self.app, self._course[max(end - EACH_PAGE, 0) : end])
            self._isles = isles_of(self._voyage, self._saves)
            self._picked = max(self._saves.values(), key=lambda save: save.played_at, default=None)

    def update(self) -> None:
        """Older versions' saves may still be coming in."""
        if len(self.app.voyages.current.ports) != len(self._course) and not self.app.is_crediting_saves:
            self._lay_out()

    def show(self, gui: Gui, room: FRect) -> None:
        with gui.scroll(room, self.title) as rows:
            height = max(rows.height - island_card.HEIGHT - 2 * theme.GAP, _LEAST_CHART_HEIGHT)
            self._show_the_chart(gui, take_top(rows, height))
            words, buttons = split(take_top(rows, island_card.HEIGHT), 1, 1.25, gap=theme.PAD)
            if self._picked:
                island_card.describe(gui, words, self._picked)
                self._offer_the_island(gui, buttons, self._picked)
            else:
                gui.label(tr("Islands that you visit appear here."), words, colour=theme.MUTED)
            if (pages := pages_for(len(self._course))) > 1:
                row = FRect(buttons.left, buttons.bottom - _BUTTON_HEIGHT, buttons.width, _BUTTON_HEIGHT)
                self._turn_to(turning_buttons(gui, row, self._page, pages))

    def _show_the_chart(self, gui: Gui, box: FRect) -> None:
        picture_of = partial(island_picture, self.pictures, self.app.saves)
        boxes = draw_sea_chart(gui, box, self._isles, EACH_PAGE, picture_of)
        for save, its_box in zip(self._saves.values(), boxes, strict=True):
            focused, chosen = gui.area(its_box)
            if focused:
                gui.panel(its_box, theme.GOLD, 70, theme.INK, corner=14)
            if save is self._picked:
                gui.doodle("boat", its_box.right - 8, its_box.bottom - 16, 34)
            if chosen and save is self._picked:
                self.app.open_world(save.spec)
            elif chosen:
                self._picked = save

    def _offer_the_island(self, gui: Gui, room: FRect, save: Save) -> None:
        go, star = gui.button_boxes(take_top(room, _BUTTON_HEIGHT, _GAP), [tr("Go there"), tr("Favourite")])
        if gui.button(tr("Go there"), go):
            self.app.open_world(save.spec)
        if gui.button(tr("Favourite"), star, on=save.favourite):
            save.favourite = is_a_favourite = not save.favourite
            self.app.later(lambda: self.app.saves.set_favourite(save.spec, is_a_favourite))
        port = self._voyage.ports[file_stem(save.spec)]
        if port.is_finished and gui.button(tr("On to the far shore"), take_top(room, _BUTTON_HEIGHT, _GAP)):
            self._sail_on_from(save.spec, port)

    def _sail_on_from(self, spec: WorldSpec, port: Port) -> None:
        """An older version's save does not say where its far shore is, so its island is grown to find out."""
        app = self.app
        if far_shore := _far_shore_of(port):
            app.open_world(far_shore)
        else:
            app.later(lambda: far_shore_of(generate(with_land(spec, app.folder))).spec, app.open_world)
