"""The voyage: each island that has been visited, with what was done and seen there; and the postcards."""

import math
import re
import time
from collections.abc import Sequence
from pathlib import Path

from pygame import FRect

from ...codes.codes import short_name
from ...geometry.easing import clamp
from ...language import tr, tr_count, tr_later
from ...storage.postcards import MAX_BYTES, postcard_places
from ...storage.ribbon import CARD_SIZE
from ...storage.save_format import Save
from ...storage.saves import file_stem
from ...storage.whole_files import read_limited
from ...ui import hud, theme
from ...ui.gui import Gui
from ...ui.painter import split_to_fit, take_bottom, take_top
from ...ui.stamps import STAMP_UNITS, draw_flames, draw_stamps
from ..app import App
from ..sharing import open_postcard
from .page import Page
from .page_pictures import PagePictures

_RECENT, _FAVOURITES, _POSTCARDS = range(3)
_EACH_PAGE = 6
_LEAST_WORLD_SIZE = (370, 113)
_TALLEST_WORLD = 170
_POSTCARD_ASPECT = CARD_SIZE[0] / CARD_SIZE[1]
_STAR_WIDTH = 42
_LOOKING_S = 0.03  # in a frame


def _times_of(save: Save) -> str:
    if save.best_s:
        times = [tr("Best time {time}", time=hud.format_duration(save.best_s))]
    else:
        times = [hud.beacons_lit(len(save.expedition.lit), save.beacons)]
    times += hud.old_best_times(save)
    return " · ".join(times)


def _draw_card(gui: Gui, box: FRect, focused: bool) -> None:
    gui.panel(box, theme.GOLD if focused else theme.SUNKEN, 255, theme.INK if focused else theme.RAISED, 8)


def _describe(gui: Gui, room: FRect, save: Save) -> None:
    name = re.sub("-check-[0-9]{4}$", "", short_name(save.spec))  # the digits would only crowd the card
    expedition = save.expedition
    gui.label(name, take_top(room, 22, 2))
    draw_flames(gui, take_top(room, 18, 2), len(expedition.lit), save.beacons)
    gui.label(_times_of(save), take_top(room, 28, 0), theme.SMALL, theme.MUTED)
    draw_stamps(gui, *room.midleft, expedition, save.errands)
    if save.species:
        animals = tr_count(
            "{seen} of {count} animal",
            "{seen} of {count} animals",
            save.species,
            seen=len(expedition.species_seen),
        )
        indent = STAMP_UNITS * save.errands + 6
        box = FRect(room.left + indent, room.top, room.width - indent, room.height + 2)
        gui.label(animals, box, theme.SMALL, theme.MUTED)


class VoyagePage(Page):
    title = tr_later("Voyage")
    doodle = "boat"

    def __init__(self, app: App) -> None:
        super().__init__(app)
        self._tab = _RECENT
        self._page = 0
        app.save()
        app.catch_up()
        self._worlds = app.saves.listed()
        self._postcards: list[tuple[Path, str]] = []
        self._items: Sequence[Save | Path] = []
        """Those of the page that is shown."""
        self._pictures = PagePictures()
        self._turn_to(_RECENT, 0)

    def update(self, seconds: float) -> None:
        """Once the page has its pictures, go on looking for worlds that belong on it."""
        if self._is_sure or not self._pictures.were_all_shown:
            return
        until_s = time.monotonic() + _LOOKING_S
        while not self._is_sure and time.monotonic() < until_s:
            self._worlds.glance_at_another()
        self._items = self._worlds.page_so_far(self._page * _EACH_PAGE, _EACH_PAGE, self._tab == _FAVOURITES)

    def leave(self) -> None:
        self._pictures.close()

    @property
    def _is_sure(self) -> bool:
        return self._tab == _POSTCARDS or self._worlds.is_sure_of(
            (self._page + 1) * _EACH_PAGE, self._tab == _FAVOURITES
        )

    @property
    def _pages(self) -> int:
        worlds = self._worlds.count(self._tab == _FAVOURITES)
        count = len(self._postcards) if self._tab == _POSTCARDS else worlds
        return max(math.ceil(count / _EACH_PAGE), 1)

    def _turn_to(self, tab: int, page: int) -> None:
        if tab == _POSTCARDS and self._tab != _POSTCARDS:
            self._postcards = postcard_places(self.app.folder)
        self._tab = tab
        self._page = page % self._pages
        start = self._page * _EACH_PAGE
        if tab == _POSTCARDS:
            self._items = [folder / name for folder, name in self._postcards[start : start + _EACH_PAGE]]
        else:
            self._items = self._worlds.page(start, _EACH_PAGE, tab == _FAVOURITES)

    def show(self, gui: Gui, room: FRect) -> None:
        lists = (tr("Recent"), tr("Favourites"), tr("Postcards"))
        tab = gui.tabs(take_top(room, 34), lists, self._tab)
        if tab != self._tab or self._page >= self._pages:
            self._turn_to(tab, 0)
        turning = take_bottom(room, 34) if self._pages > 1 else None
        with gui.scroll(room, (self._tab, self._page)) as rows:
            self._show_items(gui, rows)
        self._pictures.end_frame()
        if turning:
            self._turning_buttons(gui, turning)

    def _show_items(self, gui: Gui, room: FRect) -> None:
        if not self._items:
            gui.doodle(
                "picture" if self._tab == _POSTCARDS else "island",
                *take_top(room, room.height / 2).center,
                72,
            )
            gui.write(room, self._when_empty(), colour=theme.MUTED, across=0.5)
            return
        if self._tab == _POSTCARDS:
            width = room.width / 3 - theme.GAP
            height = width / _POSTCARD_ASPECT
        else:
            width, least_height = _LEAST_WORLD_SIZE
            width = max(width, room.width / 2 - theme.GAP)
            height = clamp(room.height / 3 - theme.GAP, least_height, _TALLEST_WORLD)
        for item, box in zip(self._items, gui.grid(room, _EACH_PAGE, width, height), strict=False):
            if isinstance(item, Path):
                self._postcard(gui, box, item)
            else:
                self._world(gui, box, item)

    def _turning_buttons(self, gui: Gui, row: FRect) -> None:
        words = tr("Page {page} of {pages}", page=self._page + 1, pages=self._pages)
        newer, count, older = split_to_fit(row, (1, 1, 1), (0, gui.width_of(words, theme.SMALL), 0))
        gui.label(words, count, theme.SMALL, theme.MUTED, 0.5)
        if gui.button(tr("Newer"), newer):
            self._turn_to(self._tab, self._page - 1)
        if gui.button(tr("Older"), older):
            self._turn_to(self._tab, self._page + 1)

    def _when_empty(self) -> str:
        if not self._is_sure:
            return tr("Looking …")
        if self._tab == _RECENT:
            return tr("Islands that you visit appear here.")
        if self._tab == _FAVOURITES:
            return tr("Star a recent island to keep it here.")
        return tr(
            "Press {key} in any world to make a postcard.\n"
            "Drop a friend's postcard on this window, or paste its path, to stand where they stood.",
            key=self.app.controls.prompt("postcard"),
        )

    def _picture(self, gui: Gui, box: FRect, source: Save | Path) -> None:
        size = gui.pixels(box.width), gui.pixels(box.height)
        if isinstance(source, Path):
            picture = self._pictures.get(source, size, lambda: read_limited(source, MAX_BYTES))
        else:
            picture = self._pictures.get(source.spec, size, lambda: self.app.saves.thumbnail(source.spec))
        if picture:
            gui.picture(picture, *box.topleft)
        else:
            gui.panel(box, theme.RAISED, corner=0)

    def _world(self, gui: Gui, box: FRect, save: Save) -> None:
        card = FRect(box.topleft, (box.width - _STAR_WIDTH, box.height))
        star = FRect(card.right, box.top, _STAR_WIDTH, box.height)
        focused, chosen = gui.area(card)
        _draw_card(gui, card, focused)
        side = card.height - 2 * theme.GAP
        self._picture(gui, FRect(card.left + theme.GAP, card.top + theme.GAP, side, side), save)
        _describe(gui, FRect(card.left + side + 20, card.centery - 49, card.width - side - 28, 98), save)
        if chosen:
            self.app.open_world(save.spec)
        focused, chosen = gui.area(star)
        if focused:
            _draw_card(gui, star, focused)
        colour, edge = (theme.EMBER, theme.INK) if save.favourite else (theme.PAPER, theme.MUTED)
        gui.icon("star", *star.center, 30 if save.favourite else 24, colour, edge=edge)
        if chosen:
            self._star(save, not save.favourite)

    def _star(self, save: Save, favourite: bool) -> None:
        self._worlds.set_favourite(file_stem(save.spec), favourite)
        self.app.later(lambda: self.app.saves.set_favourite(save.spec, favourite))
        self._turn_to(self._tab, min(self._page, self._pages - 1))

    def _postcard(self, gui: Gui, box: FRect, path: Path) -> None:
        focused, chosen = gui.area(box)
        _draw_card(gui, box, focused)
        self._picture(gui, box.inflate(-12 * _POSTCARD_ASPECT, -12), path)
        if chosen:
            open_postcard(self.app, path)
