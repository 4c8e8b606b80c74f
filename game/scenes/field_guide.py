"""The field guide: a picture of every species, and a page on the one that is chosen."""

import math
import time

from pygame import FRect

from ..codes.codes import short_name
from ..features.habitats import Habitat
from ..features.species import species_of
from ..features.species_table import SPECIES
from ..features.species_traits import Hours, Species
from ..language import tr, tr_count, tr_later
from ..ui import theme
from ..ui.animal_pictures import animal_picture
from ..ui.gui import Gui
from ..ui.painter import split, take_bottom, take_top
from .app import App, Scene
from .session import Session

_WHERE = {
    Habitat.MEADOW: tr_later("It lives on open ground."),
    Habitat.WOODS: tr_later("It lives in the woods."),
    Habitat.CRAGS: tr_later("It lives high up, among the crags."),
    Habitat.BANK: tr_later("It lives beside rivers and lakes."),
    Habitat.LAKE: tr_later("It lives on lakes."),
    Habitat.SHORE: tr_later("It lives by the shore."),
    Habitat.SEA: tr_later("It lives in the sea."),
    Habitat.OPEN_SEA: tr_later("It lives far out at sea."),
}
_WHEN = {
    Hours.DAY: tr_later("Look for it by day."),
    Hours.NIGHT: tr_later("Look for it after dusk."),
    Hours.TWILIGHT: tr_later("Look for it at dawn and at dusk."),
    Hours.ALWAYS: tr_later("It is out by day and by night."),
}
_TABS = 2
_CELL_GAP = 5
_LEAST_CELLS = 18  # a short list does not make its pictures huge
_MOST_PICTURE_HEIGHT = 190
_DRAWING_S = 0.012  # in each frame, so that the page opens at once and fills as one watches


class FieldGuideScene(Scene):
    def __init__(self, app: App, session: Session) -> None:
        super().__init__(app)
        self._session = session
        self._living = species_of(session.world)
        self._shows_all = not self._living
        latest = session.game.expedition.species_seen[-1:]
        self._chosen = next((each for each in self._listed if each.id in latest), self._listed[0])
        self.focus.current = _TABS + self._listed.index(self._chosen)
        self._drawn: set[tuple[Species, int, bool]] = set()
        self._draw_until = 0.0
        app.later(app.guide.sync)

    @property
    def _listed(self) -> tuple[Species, ...]:
        return SPECIES if self._shows_all else self._living

    def show(self, gui: Gui) -> None:
        self._draw_until = time.perf_counter() + _DRAWING_S
        shelf, page = split(gui.dialog(tr("Field guide"), 836, 556), 9, 7, gap=20)
        tabs = (tr("This island"), tr("All animals"))
        self._shows_all = bool(gui.tabs(take_top(shelf, 34), tabs, self._shows_all))
        gui.label(self._tally(), take_bottom(shelf, 30), theme.SMALL, theme.MUTED)
        self._show_shelf(gui, shelf)
        back = take_bottom(page)
        self._show_page(gui, page)
        if gui.button(tr("Back"), back) or gui.take("back") or gui.signal.action == "journal":
            self.close()

    def _tally(self) -> str:
        if self._shows_all:
            seen = sum(species.id in self.app.guide.seen for species in SPECIES)
            return tr("You have seen {seen} of all {total} species.", seen=seen, total=len(SPECIES))
        return tr_count(
            "{count} species lives on this island. You have seen {seen} here.",
            "{count} species live on this island. You have seen {seen} here.",
            len(self._living),
            seen=sum(species.id in self._session.game.expedition.species_seen for species in self._living),
        )

    def _show_shelf(self, gui: Gui, room: FRect) -> None:
        cells = max(len(self._listed), _LEAST_CELLS)
        across = max(
            range(1, cells + 1), key=lambda n: min(room.width / n, room.height / math.ceil(cells / n))
        )
        width = (room.width + _CELL_GAP) / across
        height = min((room.height + _CELL_GAP) / math.ceil(cells / across), width)
        for number, species in enumerate(self._listed):
            row, column = divmod(number, across)
            box = FRect(
                room.left + column * width, room.top + row * height, width - _CELL_GAP, height - _CELL_GAP
            )
            focused, _ = gui.area(box)
            if focused:
                self._chosen = species
                gui.panel(box.inflate(10, 10), theme.ACCENT, 255, corner=10)
            self._show_picture(gui, species, box)
            if species.id in self._session.game.expedition.species_seen:
                gui.icon("dot", box.right - 9, box.top + 9, 11, theme.EMBER)
            if species.rare:
                gui.icon("diamond", box.left + 10, box.top + 11, 14, theme.ACCENT, edge=theme.INK)

    def _show_picture(self, gui: Gui, species: Species, box: FRect) -> None:
        gui.panel(box, theme.PAPER, 255, corner=7)
        seen = species.id in self.app.guide.seen
        width = gui.pixels(box.width)
        if (species, width, seen) in self._drawn or time.perf_counter() < self._draw_until:
            self._drawn.add((species, width, seen))
            gui.picture(animal_picture(species, width, gui.pixels(box.height), seen), *box.topleft)

    def _show_page(self, gui: Gui, page: FRect) -> None:
        species = self._chosen
        first = self.app.guide.seen.get(species.id)
        key = self.app.controls.prompt("spyglass")
        story = (
            tr(species.fact) if first else tr("Hold the spyglass ({key}) on one to learn its name.", key=key)
        )
        hints = [tr(_WHERE[species.habitats[0]]), tr(_WHEN[species.hours])]
        if species.rare:
            hints.append(tr("It is rare."))
        if species not in self._living:
            hints.append(tr("There are none on this island."))
        where = " ".join(hints)

        found = take_bottom(page, 30)
        if first and first.island:
            island = gui.shortened(short_name(first.island), found.width, theme.SMALL)
            gui.label(tr("First seen on {island}", island=island), found, theme.SMALL, theme.MUTED)
        words_height = gui.paragraph_height(story, page.width, theme.SMALL + 1)
        words_height += gui.paragraph_height(where, page.width, theme.SMALL)
        height = min(page.height - words_height - 52, _MOST_PICTURE_HEIGHT)
        self._show_picture(gui, species, take_top(page, height))
        gui.label(tr(species.name) if first else tr("Not seen yet"), take_top(page, 30, 4), theme.HEADING)
        bottom = gui.paragraph(where, *page.topleft, page.width, theme.SMALL, theme.ACCENT)
        gui.paragraph(story, page.left, bottom + 6, page.width, theme.SMALL + 1)
