"""The gallery's screen: four choices that narrow it, and pictures that fill in as islands are found."""

import pygame
from pygame import FRect

from ...features.species import RARITIES
from ...kinds.wonders.table import WONDER_KINDS
from ...language import tr
from ...shell.memory import give_back_memory
from ...ui import theme
from ...ui.gui import Gui
from ...ui.island_picture import cropped_to
from ...ui.land_names import CLIMATE_NAMES, LANDFORM_NAMES, land_in_words
from ...ui.painter import take_bottom, take_top
from ..app import OUT_OF_MEMORY, App, Scene
from .search import ANY, ANY_RARITY, Attempt, FoundIsland, Wish

_COLUMNS = 3
_ROWS = 2
EACH_PAGE = _COLUMNS * _ROWS
_MOST_KEPT = 10 * EACH_PAGE
MOST_MISSES = 8
"""Islands in a row with no room for the animal or the wonder, before the search gives up."""
_CAPTION_HEIGHT = 44
_LEAST_WIDTH, _LEAST_HEIGHT = 240, 148
_ARROWS_WIDTH = 50


def _capitalised(words: str) -> str:
    return words[:1].upper() + words[1:]


class Gallery(Scene):
    def __init__(self, app: App) -> None:
        super().__init__(app)
        self.wish = Wish()
        self.islands: list[FoundIsland] = []
        self._page = 0
        self._misses = 0
        self._attempt: Attempt | None = None
        self._fitted: dict[tuple[pygame.Surface, tuple[int, int]], pygame.Surface] = {}

    def leave(self) -> None:
        self._cancel()

    def _cancel(self) -> None:
        if self._attempt is not None:
            self._attempt.cancel()

    @property
    def _given_up(self) -> bool:
        return not self.wish.possible or self._misses >= MOST_MISSES

    @property
    def _page_is_full(self) -> bool:
        return len(self.islands) >= (self._page + 1) * EACH_PAGE

    def update(self, seconds: float) -> None:
        """A cancelled attempt is waited for too, so that only one island is ever in memory."""
        if self._attempt is not None and self._attempt.ended:
            attempt = self._attempt
            self._attempt = None
            self._take_in(attempt)
        elif self._attempt is None and not self._page_is_full and not self._given_up:
            self._attempt = Attempt(self.wish)

    def _take_in(self, attempt: Attempt) -> None:
        try:
            island = attempt.result()
        except MemoryError:
            self.app.say(tr(OUT_OF_MEMORY), problem=True)
            self.close()
            return
        self.app.later(give_back_memory)
        if island is not None:
            self.islands.append(island)
            self._misses = 0
        elif not attempt.cancelled:
            self._misses += 1

    def show(self, gui: Gui) -> None:
        room = gui.dialog(tr("Gallery"), 1080, 680)
        buttons = take_bottom(room)
        with gui.scroll(room, self._page) as rows:
            self._choose_wish(gui, rows)
            self._islands(gui, rows)
        self._page_buttons(gui, buttons)

    def _islands(self, gui: Gui, room: FRect) -> None:
        height = max((room.height - theme.GAP * _ROWS) / _ROWS, _LEAST_HEIGHT)
        least_width = max(room.width / _COLUMNS - 2 * theme.GAP, _LEAST_WIDTH)
        boxes = gui.grid(room, EACH_PAGE, least_width, height)
        shown = self.islands[self._page * EACH_PAGE :]
        for number, box in enumerate(boxes):
            focused, chosen = gui.area(box)  # an empty place is one too, so the focus stays put as they fill
            gui.panel(
                box, theme.RAISED, 215 if number < len(shown) else 90, theme.ACCENT if focused else None, 8
            )
            if number < len(shown):
                self._island(gui, box, shown[number])
                if chosen:
                    self._cancel()
                    self.app.open_world(shown[number].spec)
            elif number == len(shown):
                self._next_place(gui, box)

    def _choose_wish(self, gui: Gui, room: FRect) -> None:
        landforms = {ANY: tr("Any landform")}
        landforms |= {name: _capitalised(tr(words)) for name, words in LANDFORM_NAMES.items()}
        climates = {ANY: tr("Any climate")}
        climates |= {name: tr(words) for name, words in CLIMATE_NAMES.items()}
        rarities = {ANY: tr("Any animals"), ANY_RARITY: tr("With a rare animal")}
        rarities |= {species.id: _capitalised(tr(species.name)) for species in RARITIES}
        wonders = {ANY: tr("Any wonder")} | {kind.id: tr(kind.name) for kind in WONDER_KINDS}

        def choose(box: FRect, value: str, names: dict[str, str]) -> str:
            return gui.choice("", box, value, list(names), list(names.values()))

        needs = [
            gui.widest(names.values()) + _ARROWS_WIDTH for names in (landforms, climates, rarities, wonders)
        ]
        first, second, third, fourth = gui.flow(room, needs)
        wish = Wish(
            choose(first, self.wish.landform, landforms),
            choose(second, self.wish.climate, climates),
            choose(third, self.wish.rarity, rarities),
            choose(fourth, self.wish.wonder, wonders),
        )
        if wish != self.wish:
            self._cancel()
            self.wish = wish
            self.islands = [island for island in self.islands if wish.suits(island)][:EACH_PAGE]
            self._page = 0
            self._misses = 0

    def _island(self, gui: Gui, box: FRect, island: FoundIsland) -> None:
        inside = box.inflate(-12, -12)
        caption = take_bottom(inside, _CAPTION_HEIGHT - theme.GAP).inflate(-8, 0)
        size = gui.pixels(inside.width), gui.pixels(inside.height + 4)
        if (island.picture, size) not in self._fitted:
            if len(self._fitted) >= 2 * EACH_PAGE:
                self._fitted.clear()
            self._fitted[island.picture, size] = cropped_to(island.picture, size)
        gui.picture(self._fitted[island.picture, size], *inside.topleft)
        gui.label(island.spec.seed, take_top(caption, 18, 0))
        gui.label(land_in_words(island.climate, island.landform), caption, theme.SMALL, theme.MUTED)
        if island.rarity is not None:
            name = _capitalised(tr(island.rarity.name))
            badge = FRect(inside.left + 6, inside.top + 6, gui.width_of(name, theme.SMALL) + 38, 26)
            gui.panel(badge, corner=8)
            gui.icon("star", badge.left + 15, badge.centery, 16, theme.ACCENT)
            gui.text(name, badge.left + 28, badge.centery, theme.SMALL, theme.ACCENT)

    def _next_place(self, gui: Gui, box: FRect) -> None:
        inside = box.inflate(-32, -32)
        if not self.wish.possible:
            gui.label(tr("That animal does not live in that climate."), inside, across=0.5)
        elif self._given_up and self.wish.wonder != ANY:
            gui.label(tr("Islands like that seldom have room for that wonder."), inside, across=0.5)
        elif self._given_up:
            gui.label(tr("Islands like that seldom have room for that animal."), inside, across=0.5)
        else:
            gui.label(tr("Growing an island …"), inside.move(0, -12), theme.SMALL, theme.MUTED, 0.5)
            bar = FRect(box.centerx - 60, box.centery + 10, 120, 6)
            gui.panel(bar, theme.SUNKEN, 255, corner=3)
            done = self._attempt.done if self._attempt else 0
            gui.panel(FRect(bar.topleft, (max(bar.width * done, 6), bar.height)), theme.ACCENT, 255, corner=3)

    def _page_buttons(self, gui: Gui, row: FRect) -> None:
        earlier, more, back = gui.button_boxes(row, [tr("Earlier ones"), tr("More islands"), tr("Back")])
        if gui.button(tr("More islands"), more):
            self._misses = 0
            if self._page_is_full:
                self._page += 1
            if self._page * EACH_PAGE >= _MOST_KEPT:
                del self.islands[:EACH_PAGE]
                self._page -= 1
        if gui.button(tr("Back"), back) or gui.take("back"):
            self.close()
        if self._page > 0 and gui.button(tr("Earlier ones"), earlier):
            self._page -= 1
