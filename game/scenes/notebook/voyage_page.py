"""The voyage: its sea chart, the lamplighter's letters, favourite islands and postcards."""

from pygame import FRect

from ...language import tr, tr_later
from ...ui.gui import Gui
from ...ui.painter import take_top
from ..app import App
from .letters_tab import LettersTab
from .list_tabs import FavouritesTab, PostcardsTab
from .page import Page
from .page_pictures import PagePictures
from .sea_chart_tab import SeaChartTab
from .voyage_tab import VoyageTab
from .voyages_tab import VoyagesTab

_TABS: tuple[type[VoyageTab], ...] = (SeaChartTab, LettersTab, FavouritesTab, PostcardsTab, VoyagesTab)


class VoyagePage(Page):
    title = tr_later("Voyage")
    doodle = "boat"

    def __init__(self, app: App) -> None:
        super().__init__(app)
        app.save()
        app.catch_up()
        self._pictures = PagePictures()
        self._tab = _TABS[0](app, self._pictures)

    def update(self, seconds: float) -> None:
        self._tab.update()

    def leave(self) -> None:
        self._pictures.close()

    def show(self, gui: Gui, room: FRect) -> None:
        current = _TABS.index(type(self._tab))
        chosen = gui.tabs(take_top(room, 34), [tr(tab.title) for tab in _TABS], current)
        if chosen != current:
            self._tab = _TABS[chosen](self.app, self._pictures)
        self._tab.show(gui, room)
        self._pictures.end_frame()
