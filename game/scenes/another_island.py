"""The screen with every way to another island: by its seed, by chance, by its picture, or by making it."""

import datetime
from collections.abc import Callable, Sequence

from pygame import FRect

from ..codes.seeds import random_seed, seed_of_the_day
from ..language import format_day, tr
from ..ui import theme
from ..ui.gui import Gui
from ..ui.menu import MenuItem, show_menu
from ..ui.painter import split_to_fit, take_top
from ..ui.text_field import TextField
from .app import App, Scene
from .gallery.scene import Gallery
from .notebook.scene import Notebook
from .notebook.voyage_page import VoyagePage
from .sharing import open_text
from .workshop.scene import Workshop

_MOST_SEED_WIDTH = 110  # in a label


class AnotherIsland(Scene):
    def __init__(
        self, app: App, preview: Callable[[str], None] | None = None, first_items: Sequence[MenuItem] = ()
    ) -> None:
        """With `preview`, a random seed goes to that to be looked at, and is not opened."""
        super().__init__(app)
        self._preview = preview
        self._first_items = first_items
        self._line = TextField()
        self._problem = ""
        app.save()

    def show(self, gui: Gui) -> None:
        room = gui.dialog(tr("Another island"), 740)
        needs = (0, gui.button_width(tr("Set sail")))
        field, button = split_to_fit(take_top(room, 44), (3, 1), needs)
        entered = gui.text_field(field, self._line, tr("Any words, or a friend's code"), greedy=True)
        if gui.button(tr("Set sail"), button) or entered:
            self._problem = open_text(self.app, self._line.text)
        self._reassure(gui, room)
        show_menu(gui, room, [*self._first_items, *self._way_back(gui), *self._items()])
        if any(gui.footer([tr("Back")])) or gui.take("back"):
            self.close()

    def _reassure(self, gui: Gui, room: FRect) -> None:
        is_playing = self.app.session is not None
        if self._problem:
            gui.write(room, self._problem, theme.SMALL, theme.WARNING)
        elif is_playing and self.app.folder.troubles.something_is_unsaved:
            words = tr("Your progress here is not saved yet. It is kept only until you quit.")
            gui.write(room, words, theme.SMALL, theme.WARNING)
        elif is_playing:
            gui.write(
                room,
                tr("Your progress here is kept. Leave it blank for a surprise."),
                theme.SMALL,
                theme.MUTED,
            )

    def _way_back(self, gui: Gui) -> list[MenuItem]:
        if self.app.session is None or not self.app.history:
            return []
        before = self.app.history[-1]
        label = tr("Back to {seed}", seed=gui.shortened(before.spec.name, _MOST_SEED_WIDTH))
        return [MenuItem("back", label, "", lambda: self.app.go_to_destination(before))]

    def _items(self) -> list[MenuItem]:
        app = self.app
        today = datetime.date.today()
        return [
            MenuItem("dice", tr("Surprise me"), tr("A new random island"), self._surprise),
            MenuItem("picture", tr("Gallery"), tr("Choose by its picture"), app.opener(Gallery, app)),
            MenuItem(
                "sun",
                tr("Island of the day"),
                format_day(today),
                lambda: open_text(app, seed_of_the_day(today)),
            ),
            MenuItem(
                "boat",
                tr("Voyage"),
                tr("Islands that you have visited"),
                lambda: app.push(Notebook(app, VoyagePage(app))),
            ),
            MenuItem(
                "pencil",
                tr("Draw"),
                tr("Paint an island of your own"),
                lambda: app.push(Workshop(app, to_draw=True)),
            ),
            MenuItem("layers", tr("Workshop"), tr("See how islands are made"), app.opener(Workshop, app)),
        ]

    def _surprise(self) -> None:
        if self._preview is None:
            open_text(self.app, random_seed())
        else:
            self._preview(random_seed())
            self.close()
