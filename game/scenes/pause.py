"""The pause menu, and the question before starting again."""

from collections.abc import Callable

from ..language import tr, tr_in
from ..ui import hud, theme
from ..ui.gui import Gui
from ..ui.painter import split, take_bottom, take_top
from .app import App, Scene
from .export import ExportScene
from .help import Help, shortcut
from .journal import Journal
from .notebook.map_page import MapPage
from .notebook.scene import Notebook
from .quitting import quit_if_saved
from .session import Session
from .settings import SettingsScene
from .sharing import SeedPrompt, copy_code, send_postcard
from .workshop.scene import Workshop

MenuItem = tuple[str, str, Callable[[], object]]
"""A label, the key that does the same, and what it does."""

_COLUMN_GAP = 16
_LEAST_COLUMN_WIDTH = 290


class Pause(Scene):
    def __init__(self, app: App, session: Session) -> None:
        super().__init__(app)
        self._session = session
        app.save()

    def update(self, seconds: float) -> None:
        self.app.speaker.set_loops({})

    def show(self, gui: Gui) -> None:
        hud.draw_world_line(gui, self._session.world)
        columns = (self._game_items(), self._island_items())
        widest = max(gui.button_width(label, key or " ") for items in columns for label, key, _ in items)
        width = 2 * max(widest, _LEAST_COLUMN_WIDTH) + _COLUMN_GAP + 2 * theme.PAD
        height = 76 + max(len(items) for items in columns) * (theme.ROW + theme.GAP)
        room = gui.dialog(tr("Paused"), width, height)
        for column, items in zip(split(room, 1, 1, gap=_COLUMN_GAP), columns, strict=True):
            for label, key, act in items:
                if gui.button(label, take_top(column), key or " "):  # with a note, the label is on the left
                    act()
        if gui.take("back"):
            self.close()

    def _game_items(self) -> list[MenuItem]:
        app = self.app
        session = self._session
        key = app.controls.label
        return [
            (tr("Resume"), tr_in("key", "Esc"), self.close),
            (tr("Map"), key("map"), lambda: app.push(Notebook(app, MapPage(app)))),
            (tr("Journal"), key("journal"), lambda: app.push(Journal(app, session))),
            (tr("Keys"), key("help"), lambda: app.push(Help(app))),
            (tr("Settings"), "", lambda: app.push(SettingsScene(app))),
            (tr("Title screen"), "", app.go_to_title),
            (tr("Quit"), "", lambda: quit_if_saved(app)),
        ]

    def _island_items(self) -> list[MenuItem]:
        app = self.app
        session = self._session
        key = app.controls.label
        return [
            (tr("Copy world code"), shortcut("C"), lambda: copy_code(app, session, with_place=False)),
            (
                tr("Copy place code"),
                shortcut("C", shift=True),
                lambda: copy_code(app, session, with_place=True),
            ),
            (tr("Save a postcard"), key("postcard"), lambda: send_postcard(app, session)),
            (tr("Export"), "", lambda: app.push(ExportScene(app, session.world))),
            (tr("Another island"), key("type_seed"), lambda: app.push(SeedPrompt(app))),
            (tr("See how it was made"), "", lambda: app.push(Workshop(app, session.world.spec))),
            (tr("Start this one again"), "", lambda: app.push(StartAgain(app, session))),
        ]


class StartAgain(Scene):
    def __init__(self, app: App, session: Session) -> None:
        super().__init__(app)
        self._session = session

    def show(self, gui: Gui) -> None:
        words = tr("Its beacons go out, and its map and clock are cleared. Your best time is kept.")
        room = gui.dialog(tr("Start this island again?"), 520, 146, words)
        keep, again = gui.buttons(take_bottom(room), [tr("Keep going"), tr("Start again")])
        if keep or gui.take("back"):
            self.close()
        elif again:
            spec = self._session.world.spec
            self._session.start_again()
            # A way back into the old attempt would be a short cut in the new one.
            self.app.history = [destination for destination in self.app.history if destination.spec != spec]
            self.app.open_world(spec)
