"""The atlas: each island that has been visited, with what was done and seen there; and the postcards."""

import math
import re
import time
from collections.abc import Sequence
from pathlib import Path

from pygame import FRect

from ..codes.codes import short_name
from ..language import tr, tr_count
from ..storage.postcards import MAX_BYTES, postcard_places
from ..storage.save_format import Save
from ..storage.saves import file_stem
from ..storage.whole_files import read_limited
from ..ui import hud, theme
from ..ui.gui import Gui
from ..ui.painter import split, take_bottom, take_top
from ..ui.stamps import STAMP_UNITS, draw_flames, draw_stamps
from .app import App, Scene
from .page_pictures import PagePictures
from .sharing import open_postcard

_RECENT, _FAVOURITES, _POSTCARDS = range(3)
_EACH_PAGE = 6
_LOOKING_S = 0.03  # in a frame


def _times_of(save: Save) -> str:
    if save.best_s:
        times = [tr("Best time {time}", time=hud.format_duration(save.best_s))]
    else:
        times = [hud.beacons_lit(len(save.expedition.lit), save.beacons)]
    times += hud.old_best_times(save)
    return " · ".join(times)


class Atlas(Scene):
    def __init__(self, app: App) -> None:
        super().__init__(app)
        self._tab = _RECENT
        self._page = 0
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

    def show(self, gui: Gui) -> None:
        room = gui.dialog(tr("Atlas"), 820, 544)
        tab = gui.tabs(take_top(room, gap=12), (tr("Recent"), tr("Favourites"), tr("Postcards")), self._tab)
        if tab != self._tab or self._page >= self._pages:
            self._turn_to(tab, 0)
        newer, count, older, back = split(take_bottom(room), 2, 2, 2, 3)
        pages = self._pages
        columns, height = (3, 174) if self._tab == _POSTCARDS else (2, 113)
        rows = [take_top(room, height) for _ in range(_EACH_PAGE // columns)]
        boxes = [box for row in rows for box in split(row, *[1] * columns)]
        for item, box in zip(self._items, boxes, strict=False):
            if isinstance(item, Path):
                self._postcard(gui, box, item)
            else:
                self._world(gui, box, item)
        self._pictures.end_frame()
        if not self._items:
            top = gui.room.centery - 20
            gui.paragraph(self._when_empty(), room.left, top, room.width, colour=theme.MUTED, across=0.5)
        if pages > 1:
            gui.label(
                tr("Page {page} of {pages}", page=self._page + 1, pages=pages),
                count,
                theme.SMALL,
                theme.MUTED,
                0.5,
            )
            if gui.button(tr("Newer"), newer):
                self._turn_to(self._tab, self._page - 1)
            if gui.button(tr("Older"), older):
                self._turn_to(self._tab, self._page + 1)
        if gui.button(tr("Back"), back) or gui.take("back"):
            self.close()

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
            key=self.app.controls.label("postcard"),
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
            gui.panel(box, theme.SUNKEN, corner=0)

    def _world(self, gui: Gui, box: FRect, save: Save) -> None:
        card, star = split(box, 8, 1, gap=4)
        focused, chosen = gui.area(card)
        gui.panel(card, theme.RAISED, 215, theme.ACCENT if focused else None, 8)
        self._picture(gui, FRect(card.left + 8, card.top + 8, 97, 97), save)
        left = card.left + 116
        width = card.width - 124
        name = re.sub("-check-[0-9]{4}$", "", short_name(save.spec))  # the digits would only crowd the card
        gui.label(name, FRect(left, card.top + 7, width, 22))
        expedition = save.expedition
        draw_flames(gui, FRect(left, card.top + 31, width, 18), len(expedition.lit), save.beacons)
        times = FRect(left, card.top + 52, width, 20)
        gui.label(_times_of(save), times, theme.SMALL, theme.MUTED)
        draw_stamps(gui, left, card.top + 91, expedition, save.errands)
        if save.species:
            animals = tr_count(
                "{seen} of {count} animal",
                "{seen} of {count} animals",
                save.species,
                seen=len(expedition.species_seen),
            )
            indent = STAMP_UNITS * save.errands + 6
            gui.label(
                animals, FRect(left + indent, card.top + 80, width - indent, 22), theme.SMALL, theme.MUTED
            )
        if chosen:
            self.app.open_world(save.spec)
        focused, chosen = gui.area(star)
        gui.panel(star, theme.RAISED, 215, theme.ACCENT if focused else None, 8)
        gui.icon(
            "star",
            *star.center,
            28 if save.favourite else 24,
            theme.ACCENT if save.favourite else theme.RAISED,
            edge=theme.ACCENT if save.favourite else theme.MUTED,
        )
        if chosen:
            self._star(save, not save.favourite)

    def _star(self, save: Save, favourite: bool) -> None:
        self._worlds.set_favourite(file_stem(save.spec), favourite)
        self.app.later(lambda: self.app.saves.set_favourite(save.spec, favourite))
        self._turn_to(self._tab, min(self._page, self._pages - 1))

    def _postcard(self, gui: Gui, box: FRect, path: Path) -> None:
        focused, chosen = gui.area(box)
        gui.panel(box, theme.ACCENT if focused else theme.RAISED, 255, corner=8)
        self._picture(gui, box.inflate(-16, -10), path)
        if chosen:
            open_postcard(self.app, path)
