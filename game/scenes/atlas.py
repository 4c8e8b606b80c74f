"""The atlas: each island that has been visited, with what was done and seen there; and the postcards."""

import math
import re
from pathlib import Path

import pygame
from pygame import FRect

from ..codes.codes import short_name
from ..errors import StorageError
from ..language import tr, tr_count
from ..storage.pictures import read_picture
from ..storage.postcards import MAX_BYTES, stored_postcards
from ..storage.save_format import Save
from ..storage.whole_files import read_limited
from ..ui import hud, theme
from ..ui.gui import Gui
from ..ui.painter import split, take_bottom, take_top
from ..ui.stamps import STAMP_UNITS, draw_flames, draw_stamps
from ..ui.surfaces import as_surface
from .app import App, Scene
from .sharing import open_postcard

_RECENT, _FAVOURITES, _POSTCARDS = range(3)
_EACH_PAGE = 6


def _times_of(save: Save) -> str:
    if save.best_s:
        times = [tr("Best time {time}", time=hud.format_duration(save.best_s))]
    else:
        times = [hud.beacons_lit(len(save.expedition.lit), save.beacons)]
    if save.old_best_s:
        times.append(hud.old_best_time(save.old_best_s))
    return " · ".join(times)


class Atlas(Scene):
    def __init__(self, app: App) -> None:
        super().__init__(app)
        self._tab = _RECENT
        self._page = 0
        self._saves = app.saves.all()
        self._postcards = stored_postcards(app.folder)
        self._pictures: dict[object, pygame.Surface | None] = {}

    def show(self, gui: Gui) -> None:
        room = gui.dialog(tr("Atlas"), 820, 544)
        tab = gui.tabs(take_top(room, gap=12), (tr("Recent"), tr("Favourites"), tr("Postcards")), self._tab)
        if tab != self._tab:
            self._tab = tab
            self._page = 0
        newer, count, older, back = split(take_bottom(room), 2, 2, 2, 3)
        items = self._items()
        pages = max(math.ceil(len(items) / _EACH_PAGE), 1)
        self._page %= pages
        columns, height = (3, 174) if self._tab == _POSTCARDS else (2, 113)
        rows = [take_top(room, height) for _ in range(_EACH_PAGE // columns)]
        boxes = [box for row in rows for box in split(row, *[1] * columns)]
        for item, box in zip(items[self._page * _EACH_PAGE :], boxes, strict=False):
            if isinstance(item, Path):
                self._postcard(gui, box, item)
            else:
                self._world(gui, box, item)
        if not items:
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
                self._page -= 1
            if gui.button(tr("Older"), older):
                self._page += 1
        if gui.button(tr("Back"), back) or gui.take("back"):
            self.close()

    def _items(self) -> list[Save | Path]:
        if self._tab == _POSTCARDS:
            return [*self._postcards]
        return [save for save in self._saves if save.favourite or self._tab == _RECENT]

    def _when_empty(self) -> str:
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
        """It is read in the background, and shows when it is ready."""
        size = gui.pixels(box.width), gui.pixels(box.height)
        key = (source if isinstance(source, Path) else source.spec, size)

        def read() -> pygame.Surface | None:
            try:
                data = (
                    read_limited(source, MAX_BYTES)
                    if isinstance(source, Path)
                    else self.app.saves.thumbnail(source.spec)
                )
                return as_surface(read_picture(data or b"", "", size, "RGB")[0])
            except StorageError:
                return None

        if key not in self._pictures:
            self._pictures[key] = None
            self.app.later(read, lambda picture: self._pictures.update({key: picture}))
        if picture := self._pictures[key]:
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
            save.favourite = not save.favourite
            self.app.saves.set_favourite(save.spec, save.favourite)

    def _postcard(self, gui: Gui, box: FRect, path: Path) -> None:
        focused, chosen = gui.area(box)
        gui.panel(box, theme.ACCENT if focused else theme.RAISED, 255, corner=8)
        self._picture(gui, box.inflate(-16, -10), path)
        if chosen:
            open_postcard(self.app, path)
