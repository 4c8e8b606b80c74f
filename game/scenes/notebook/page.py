"""Page: what the notebook asks of each of its pages."""

from pygame import FRect

from ...ui.focus import Focus
from ...ui.gui import Gui
from ..app import App
from ..session import Session


class Page:
    """It is made afresh each time that the notebook is turned to it."""

    title = ""
    """On its tab. Mark it with `tr_later`."""
    doodle = ""
    """The picture on its tab."""
    action = ""
    """The one whose key turns to it, if any."""

    def __init__(self, app: App) -> None:
        self.app = app
        self.focus = Focus()

    def update(self, seconds: float) -> None:
        """Once a frame."""

    def show(self, gui: Gui, room: FRect) -> None:
        """Describe what is written in `room`, and act on `gui.signal`."""

    def leave(self) -> None:
        """The notebook has been turned to another page, or closed."""


class IslandPage(Page):
    """One that is there only while the player is on an island."""

    def __init__(self, app: App) -> None:
        super().__init__(app)
        assert app.session is not None
        self.session: Session = app.session

    @property
    def is_loaded(self) -> bool:
        """Whether the renderer has the island, to take pictures of."""
        return self.app.world is self.session.world and self.app.build is None
