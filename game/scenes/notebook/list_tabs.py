"""The voyage's lists: favourite islands, and postcards."""

import time
from collections.abc import Callable, Hashable
from functools import partial
from pathlib import Path

from pygame import FRect

from ...geometry.easing import clamp
from ...language import tr, tr_later
from ...storage.postcards import MAX_BYTES, postcard_places
from ...storage.ribbon import CARD_SIZE
from ...storage.save_format import Save
from ...storage.saves import file_stem
from ...storage.whole_files import read_limited
from ...ui import theme
from ...ui.gui import Gui
from ...ui.painter import take_bottom, take_top
from ..app import App
from ..sharing import open_postcard
from . import island_card
from .page_pictures import PagePictures
from .voyage_tab import EACH_PAGE, VoyageTab, pages_for, turning_buttons

_LEAST_WORLD_SIZE = (370, 113)
_TALLEST_WORLD = 170
_POSTCARD_ASPECT = CARD_SIZE[0] / CARD_SIZE[1]
_STAR_WIDTH = 42
_LOOKING_S = 0.03  # in a frame


class FavouritesTab(VoyageTab):
    title = tr_later("Favourites")

    def __init__(self, app: App, pictures: PagePictures) -> None:
        super().__init__(app, pictures)
        app.catch_up()
        self._worlds = app.saves.listed()
        self._turn_to(0)

    def _turn_to(self, page: int) -> None:
        self._page = page
        self._saves = self._worlds.page(page * EACH_PAGE, EACH_PAGE, favourites=True)

    @property
    def _is_sure(self) -> bool:
        return self._worlds.is_sure_of((self._page + 1) * EACH_PAGE, favourites=True)

    @property
    def _pages(self) -> int:
        return pages_for(self._worlds.count(favourites=True))

    def update(self) -> None:
        """Once the page has its pictures, go on looking for worlds that belong on it."""
        if self._is_sure or not self.pictures.were_all_shown:
            return
        until_s = time.monotonic() + _LOOKING_S
        while not self._is_sure and time.monotonic() < until_s:
            self._worlds.glance_at_another()
        self._saves = self._worlds.page_so_far(self._page * EACH_PAGE, EACH_PAGE, favourites=True)

    def show(self, gui: Gui, room: FRect) -> None:
        turning = take_bottom(room, 34) if self._pages > 1 else None
        with gui.scroll(room, (self.title, self._page)) as rows:
            if not self._saves:
                words = (
                    tr("Star an island on the chart to keep it here.") if self._is_sure else tr("Looking …")
                )
                _say_that_it_is_empty(gui, rows, "island", words)
            else:
                width = max(_LEAST_WORLD_SIZE[0], rows.width / 2 - theme.GAP)
                height = clamp(rows.height / 3 - theme.GAP, _LEAST_WORLD_SIZE[1], _TALLEST_WORLD)
                for save, box in zip(self._saves, gui.grid(rows, EACH_PAGE, width, height), strict=False):
                    self._show_one(gui, box, save)
        if turning and (page := turning_buttons(gui, turning, self._page, self._pages)) != self._page:
            self._turn_to(page)

    def _show_one(self, gui: Gui, box: FRect, save: Save) -> None:
        card = FRect(box.topleft, (box.width - _STAR_WIDTH, box.height))
        star = FRect(card.right, box.top, _STAR_WIDTH, box.height)
        focused, chosen = gui.area(card)
        _draw_card(gui, card, focused)
        side = card.height - 2 * theme.GAP
        square = FRect(card.left + theme.GAP, card.top + theme.GAP, side, side)
        _draw_picture(gui, square, self.pictures, save.spec, partial(self.app.saves.thumbnail, save.spec))
        words = FRect(square.right + 12, 0, card.width - side - 28, island_card.HEIGHT)
        words.centery = card.centery
        island_card.describe(gui, words, save)
        if chosen:
            self.app.open_world(save.spec)
        focused, chosen = gui.area(star)
        if focused:
            _draw_card(gui, star, focused)
        gui.icon("star", *star.center, 30, theme.EMBER, edge=theme.INK)
        if chosen:
            self._worlds.set_favourite(file_stem(save.spec), False)
            self.app.later(lambda: self.app.saves.set_favourite(save.spec, False))
            self._turn_to(min(self._page, self._pages - 1))


class PostcardsTab(VoyageTab):
    title = tr_later("Postcards")

    def __init__(self, app: App, pictures: PagePictures) -> None:
        super().__init__(app, pictures)
        self._places = postcard_places(app.folder)
        self._page = 0

    def show(self, gui: Gui, room: FRect) -> None:
        pages = pages_for(len(self._places))
        turning = take_bottom(room, 34) if pages > 1 else None
        with gui.scroll(room, (self.title, self._page)) as rows:
            if self._places:
                width = rows.width / 3 - theme.GAP
                boxes = gui.grid(rows, EACH_PAGE, width, width / _POSTCARD_ASPECT)
                for box, (folder, name) in zip(boxes, self._places[self._page * EACH_PAGE :], strict=False):
                    self._show_one(gui, box, folder / name)
            else:
                words = tr(
                    "Press {key} in any world to make a postcard.\n"
                    "Drop a friend's postcard on this window, or paste its path, to stand where they stood.",
                    key=self.app.controls.prompt("postcard"),
                )
                _say_that_it_is_empty(gui, rows, "picture", words)
        if turning:
            self._page = turning_buttons(gui, turning, self._page, pages)

    def _show_one(self, gui: Gui, box: FRect, path: Path) -> None:
        focused, chosen = gui.area(box)
        _draw_card(gui, box, focused)
        inside = box.inflate(-12 * _POSTCARD_ASPECT, -12)
        _draw_picture(gui, inside, self.pictures, path, partial(read_limited, path, MAX_BYTES))
        if chosen:
            open_postcard(self.app, path)


def _say_that_it_is_empty(gui: Gui, room: FRect, doodle: str, words: str) -> None:
    gui.doodle(doodle, *take_top(room, room.height / 2).center, 72)
    gui.write(room, words, colour=theme.MUTED, across=0.5)


def _draw_card(gui: Gui, box: FRect, focused: bool) -> None:
    gui.panel(box, theme.GOLD if focused else theme.SUNKEN, 255, theme.INK if focused else theme.RAISED, 8)


def _draw_picture(
    gui: Gui, box: FRect, pictures: PagePictures, name: Hashable, read: Callable[[], bytes | None]
) -> None:
    if picture := pictures.get(name, (gui.pixels(box.width), gui.pixels(box.height)), read):
        gui.picture(picture, *box.topleft)
    else:
        gui.panel(box, theme.RAISED, corner=0)
