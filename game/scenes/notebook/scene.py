"""The notebook's frame: its cover, its tabs, and the page that it is open at."""

from pygame import FRect

from ...ui import theme
from ...ui.gui import Gui
from ...ui.painter import take_top
from ...ui.signal import NOTHING
from ..app import App, Scene
from ..hunts.pages import hunt_page
from .controls_page import ControlsPage
from .guide_page import GuidePage
from .map_page import MapPage
from .page import IslandPage, Page
from .people_page import PeoplePage
from .places_page import PlacesPage
from .tabs import show_tabs
from .voyage_page import VoyagePage

PAGES: tuple[type[Page], ...] = (MapPage, PlacesPage, PeoplePage, GuidePage, VoyagePage, ControlsPage)

_LARGEST = (1180, 860)
_TAB_HEIGHT = 38


def _kinds_for(app: App) -> list[type[Page]]:
    if app.session and app.session.game.around.is_a_hunt:
        return [MapPage, hunt_page(app), GuidePage, ControlsPage]
    return [kind for kind in PAGES if app.session or not issubclass(kind, IslandPage)]


def page_for(app: App, action: str) -> Page | None:
    """The page that this action's key opens, if any."""
    return next((kind(app) for kind in _kinds_for(app) if action and kind.action == action), None)


class Notebook(Scene):
    def __init__(self, app: App, page: Page) -> None:
        super().__init__(app)
        self._kinds = _kinds_for(app)
        self._open_at(page)

    def _open_at(self, page: Page) -> None:
        self.page = page
        self.focus = page.focus
        self.is_about_the_island = isinstance(page, IslandPage)

    def update(self, seconds: float) -> None:
        self.page.update(seconds)

    def leave(self) -> None:
        self.page.leave()

    def show(self, gui: Gui) -> None:
        current = self._kinds.index(type(self.page))
        wanted = self._asked_for_by_key(gui, current)
        tab_row, room = _draw_the_book(gui)
        self.page.show(gui, room)
        if not self.focus.widgets and gui.next_has_focus():  # the page has none of its own
            self.focus.current += current
        # The tabs come last, so that a page's own widgets are numbered from 0.
        chosen, closes = show_tabs(gui, tab_row, self._kinds, current, self.app.controls)
        if self not in self.app.scenes:
            return
        if closes or gui.take("back") or wanted == current:
            self.close()
        elif (number := chosen if wanted is None else wanted) != current:
            self.page.leave()
            self._open_at(self._kinds[number](self.app))
            gui.settled = False

    def _asked_for_by_key(self, gui: Gui, current: int) -> int | None:
        """The page that is open, if its own key is pressed again."""
        for number, kind in enumerate(self._kinds):
            if kind.action and kind.action == gui.signal.action_in_a_menu:
                gui.signal = NOTHING
                return number
        for menu, step in (("page_down", 1), ("page_up", -1)):
            if gui.take(menu):
                return (current + step) % len(self._kinds)
        return None


def _draw_the_book(gui: Gui) -> tuple[FRect, FRect]:
    """Returns the row for its tabs, and the room on its paper."""
    margin, binding, pad = (0, 4, 8) if gui.is_cramped else (8, 9, 14)
    book = gui.room.inflate(-2 * margin, -2 * margin)
    book.size = min(book.width, _LARGEST[0]), min(book.height, _LARGEST[1])
    book.center = gui.room.center
    gui.panel(book, theme.COVER, 255, corner=16)
    sheet = book.inflate(-2 * binding, -2 * binding)
    tab_row = take_top(sheet, _TAB_HEIGHT, 0).inflate(-2 * theme.CORNER, 0)
    gui.sheet(sheet)
    return tab_row, sheet.inflate(-2 * (pad + theme.GAP), -2 * pad)
