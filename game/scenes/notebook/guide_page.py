"""The field guide: a picture of every species, and a page on the one that is chosen."""

import math
import time

from pygame import FRect

from ...codes.codes import short_name
from ...features.habitats import Habitat
from ...features.species import species_of
from ...features.species_table import SPECIES
from ...features.species_traits import Hours, Species
from ...geometry.easing import clamp
from ...language import tr, tr_count, tr_later
from ...ui import theme
from ...ui.animal_pictures import animal_picture
from ...ui.gui import Gui
from ...ui.painter import take_top
from ..app import App
from .page import Page
from .spread import facing_pages, is_opened, read_on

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
_CELL_GAP = 6
_LEAST_CELL, _LARGEST_CELL = 56, 130
_MOST_PICTURE_HEIGHT, _LEAST_PICTURE_HEIGHT = 280, 90
_WORDS_HEIGHT = 230  # kept free of the picture, if there is room
_DRAWING_S = 0.012  # in each frame, so that the page opens at once and fills as one watches


class GuidePage(Page):
    title = tr_later("Field guide")
    doodle = "fox"

    def __init__(self, app: App) -> None:
        super().__init__(app)
        session = app.session
        self._living = species_of(session.world) if session else ()
        self._seen_here = session.game.expedition.species_seen if session else []
        self._shows_all = not self._living
        self._chosen = next(
            (each for each in self._listed if each.id in self._seen_here[-1:]), self._listed[0]
        )
        self.focus.current = self._listed.index(self._chosen) + (len(self._lists()) if self._living else 0)
        self._drawn: set[tuple[Species, int, bool]] = set()
        self._draw_until = 0.0
        app.later(app.guide.sync)

    @property
    def _listed(self) -> tuple[Species, ...]:
        return SPECIES if self._shows_all else self._living

    def _lists(self) -> tuple[str, str]:
        return tr("This island"), tr("All animals")

    def show(self, gui: Gui, room: FRect) -> None:
        self._draw_until = time.perf_counter() + _DRAWING_S
        left, right = facing_pages(gui, room, 0.54)
        if self._living:
            self._shows_all = bool(gui.tabs(take_top(left, 34), self._lists(), self._shows_all))
        with gui.scroll(left, self._shows_all) as shelf:
            gui.write(shelf, self._tally(), theme.SMALL, theme.MUTED)
            self._show_shelf(gui, shelf)
        with gui.scroll(right, self._chosen.id) as page:
            self._show_species(gui, page)

    def _tally(self) -> str:
        if self._shows_all:
            seen = sum(species.id in self.app.guide.seen for species in SPECIES)
            return tr("You have seen {seen} of all {total} species.", seen=seen, total=len(SPECIES))
        return tr_count(
            "{count} species lives on this island. You have seen {seen} here.",
            "{count} species live on this island. You have seen {seen} here.",
            len(self._living),
            seen=sum(species.id in self._seen_here for species in self._living),
        )

    def _show_shelf(self, gui: Gui, room: FRect) -> None:
        """The pictures are as large as lets them all show. If that would be tiny, they scroll."""
        count = len(self._listed)
        fewest, most = math.ceil(room.width / _LARGEST_CELL), int(room.width / _LEAST_CELL)
        fitting = (n for n in range(fewest, most) if math.ceil(count / n) * room.width / n <= room.height)
        side = (room.width + _CELL_GAP) / next(fitting, most) - _CELL_GAP
        for species, box in zip(self._listed, gui.grid(room, count, side - 1, side, _CELL_GAP), strict=True):
            focused, chosen = gui.area(box)
            if is_opened(gui, focused, chosen):
                self._chosen = species
            if chosen and not gui.focus.follows_the_mouse:
                read_on(gui)
            is_open = species is self._chosen
            gui.panel(
                box, theme.GOLD if is_open else theme.SUNKEN, 255, theme.INK if focused else theme.RAISED, 8
            )
            self._show_picture(gui, species, box.inflate(-8, -8))
            if species.id in self._seen_here:
                gui.icon("dot", box.right - 10, box.top + 10, 11, theme.EMBER)
            if species.rare:
                gui.icon("diamond", box.left + 11, box.top + 12, 14, theme.GOLD, edge=theme.INK)

    def _show_picture(self, gui: Gui, species: Species, box: FRect) -> None:
        seen = species.id in self.app.guide.seen
        width = gui.pixels(box.width)
        if (species, width, seen) in self._drawn or time.perf_counter() < self._draw_until:
            self._drawn.add((species, width, seen))
            gui.picture(animal_picture(species, width, gui.pixels(box.height), seen), *box.topleft)

    def _show_species(self, gui: Gui, page: FRect) -> None:
        species = self._chosen
        first = self.app.guide.seen.get(species.id)
        hints = [tr(_WHERE[species.habitats[0]]), tr(_WHEN[species.hours])]
        if species.rare:
            hints.append(tr("It is rare."))
        if self.app.session and species not in self._living:
            hints.append(tr("There are none on this island."))
        height = clamp(page.height - _WORDS_HEIGHT, _LEAST_PICTURE_HEIGHT, _MOST_PICTURE_HEIGHT)
        self._show_picture(gui, species, take_top(page, height))
        gui.write(page, tr(species.name) if first else tr("Not seen yet"), theme.HEADING, theme.ACCENT)
        if first:
            gui.write(page, tr(species.fact))
        else:
            key = self.app.controls.prompt("spyglass")
            gui.write(page, tr("Hold the spyglass ({key}) on one to learn its name.", key=key))
        gui.write(page, " ".join(hints), theme.SMALL, theme.MUTED)
        if first and first.island:
            gui.write(
                page, tr("First seen on {island}", island=short_name(first.island)), theme.SMALL, theme.MUTED
            )
