"""The pause menu, and the ways to send an island to a friend."""

from ..language import tr
from ..ui import hud, theme
from ..ui.gui import Gui
from ..ui.key_pictures import shortcut
from ..ui.menu import MenuItem, show_menu
from ..ui.signal import NOTHING
from .another_island import AnotherIsland
from .app import App, Scene
from .export import ExportScene
from .hunts.menu import HuntMenu
from .notebook.map_page import MapPage
from .notebook.scene import Notebook, page_for
from .postcard_writing import PostcardWriting
from .session import Session
from .settings import SettingsScene
from .sharing import copy_code, send_postcard

_WIDTH, _CRAMPED_WIDTH = 460, 640


def _send_a_postcard_if_asked(gui: Gui, app: App, session: Session) -> None:
    """Of the spot, since these menus are not worth a picture."""
    if gui.signal.action_in_a_menu == "postcard":
        gui.signal = NOTHING
        send_postcard(app, session)


class Pause(Scene):
    def __init__(self, app: App, session: Session) -> None:
        super().__init__(app)
        self._session = session
        app.save()

    def update(self, seconds: float) -> None:
        self.app.speaker.set_loops({})

    def show(self, gui: Gui) -> None:
        app = self.app
        room = gui.dialog(tr("Paused"), _CRAMPED_WIDTH if gui.is_cramped else _WIDTH)
        show_menu(gui, room, self._items())
        gui.write(room, hud.world_line(self._session.world), theme.SMALL, theme.MUTED, 0.5)
        _send_a_postcard_if_asked(gui, app, self._session)
        if gui.take("back"):
            self.close()
        elif gui.signal.action_in_a_menu == "type_seed":
            app.push(AnotherIsland(app))
        elif page := page_for(app, gui.signal.action_in_a_menu):
            app.push(Notebook(app, page))

    def _items(self) -> list[MenuItem]:
        app = self.app
        key = app.controls.menu_key
        return [
            MenuItem("play", tr("Resume"), "", self.close, app.controls.way_back()),
            MenuItem(
                "notebook",
                tr("Notebook"),
                tr("Map, clues and controls")
                if self._session.game.around.is_a_hunt
                else tr("Map, people and controls"),
                lambda: app.push(Notebook(app, MapPage(app))),
                key("map"),
            ),
            MenuItem(
                "letter",
                tr("Send to a friend"),
                tr("This spot, or the island"),
                app.opener(SendToAFriend, app, self._session),
            ),
            MenuItem("island", tr("Another island"), "", app.opener(AnotherIsland, app), key("type_seed")),
            MenuItem("flag", tr("Treasure hunts"), "", app.opener(HuntMenu, app, self._session.world.spec)),
            MenuItem("cog", tr("Settings"), tr("Text size, language, sound"), app.opener(SettingsScene, app)),
            MenuItem("door", tr("Save and leave"), "", app.go_to_title),
        ]


class SendToAFriend(Scene):
    def __init__(self, app: App, session: Session) -> None:
        super().__init__(app)
        self._session = session

    def show(self, gui: Gui) -> None:
        show_menu(gui, gui.dialog(tr("Send to a friend"), 620), self._items(), most_columns=1)
        _send_a_postcard_if_asked(gui, self.app, self._session)
        if gui.signal.action == "copy":
            copy_code(self.app, self._session, with_place=gui.signal.shift)
        if any(gui.footer([tr("Back")])) or gui.take("back"):
            self.close()

    def _items(self) -> list[MenuItem]:
        app = self.app
        session = self._session
        has_keys = not app.controls.pad_in_hand
        return [
            MenuItem(
                "picture",
                tr("Save a postcard"),
                tr("A picture that takes a friend to this very spot"),
                app.opener(PostcardWriting, app, session),
                app.controls.menu_key("postcard"),
            ),
            MenuItem(
                "pin",
                tr("Copy place code"),
                tr("This spot, as words for a message"),
                lambda: copy_code(app, session, with_place=True),
                shortcut("C", shift=True) if has_keys else "",
            ),
            MenuItem(
                "copy",
                tr("Copy world code"),
                tr("The same island, from its beginning"),
                lambda: copy_code(app, session, with_place=False),
                shortcut("C") if has_keys else "",
            ),
            MenuItem(
                "crate",
                tr("Export"),
                tr("The map and the land, as files"),
                app.opener(ExportScene, app, session.world),
            ),
        ]
