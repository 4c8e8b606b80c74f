"""Voyages: pupils who share a login each have their own."""

from collections.abc import Callable
from functools import partial

from pygame import FRect

from ...language import tr, tr_count, tr_later
from ...play.voyage.letters import LETTERS
from ...play.voyage.voyage import FIRST, Voyage
from ...ui import theme
from ...ui.gui import Gui
from ...ui.menu import MenuItem, show_menu
from ...ui.painter import split_to_fit, take_top
from ...ui.text_field import TextField
from ..app import App
from .page_pictures import PagePictures
from .voyage_tab import VoyageTab

_MOST_LETTERS = 24


class VoyagesTab(VoyageTab):
    title = tr_later("Whose voyage?")

    def __init__(self, app: App, pictures: PagePictures) -> None:
        super().__init__(app, pictures)
        self._name = TextField(most_letters=_MOST_LETTERS)

    def show(self, gui: Gui, room: FRect) -> None:
        voyages = self.app.voyages
        with gui.scroll(room, self.title) as rows:
            words = tr("Each voyage has its own chart, letters and gifts. Beginning another keeps the rest.")
            gui.write(rows, words, colour=theme.MUTED)
            needs = (0, gui.button_width(tr("Begin a new voyage")))
            field, button = split_to_fit(take_top(rows), (2, 1), needs)
            entered = gui.text_field(field, self._name, tr("Your name"))
            if gui.button(tr("Begin a new voyage"), button) or entered:
                self._change(partial(voyages.begin_another, self._name.text.strip()))
            by_name = sorted(voyages.by_id.values(), key=lambda each: (each.name.casefold(), each.id))
            show_menu(gui, rows, [self._item_for(voyage) for voyage in by_name], most_columns=3)

    def _item_for(self, voyage: Voyage) -> MenuItem:
        voyages = self.app.voyages
        islands = tr_count("{count} island", "{count} islands", len(voyage.ports))
        letters = tr("Letters: {count} of {total}", count=len(voyage.letters), total=len(LETTERS))
        choose = partial(self._change, partial(voyages.choose, voyage.id))
        return MenuItem(
            "boat" if voyage is voyages.current else "person",
            _name_of(voyage),
            f"{islands} · {letters}",
            choose,
        )

    def _change(self, choose: Callable[[], None]) -> None:
        """The island in hand is left first, so that it stays with the voyage that it was played on."""
        app = self.app
        app.go_to_title()
        choose()
        app.later(app.voyages.store)
        app.say(tr("Now sailing: {voyage}", voyage=_name_of(app.voyages.current)))


def _name_of(voyage: Voyage) -> str:
    return voyage.name or (tr("The first voyage") if voyage.id == FIRST else tr("A voyage with no name"))
