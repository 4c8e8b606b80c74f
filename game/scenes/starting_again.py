"""The question before an island is started again."""

from ..language import tr
from ..ui import theme
from ..ui.gui import Gui
from ..ui.painter import take_top
from .app import App, Scene
from .session import Session


class StartAgain(Scene):
    def __init__(self, app: App, session: Session) -> None:
        super().__init__(app)
        self._session = session
        self._against_the_clock = False

    def show(self, gui: Gui) -> None:
        words = tr("Its beacons go out, and its map and clock are cleared. Your best time is kept.")
        room = gui.dialog(tr("Start this island again?"), 520, words=words)
        if self.app.voyages.current.luggage.things:
            self._against_the_clock = gui.switch(
                tr("Against the clock"), take_top(room), self._against_the_clock
            )
            words = tr("Then your gifts stay in the boat, and the race is the same for everyone.")
            gui.write(room, words, theme.SMALL, theme.MUTED)
        keep, again = gui.footer([tr("Keep going"), tr("Start again")])
        if keep or gui.take("back"):
            self.close()
        elif again:
            spec = self._session.world.spec
            self._session.start_again(self._against_the_clock)
            # A way back into the old attempt would be a short cut in the new one.
            self.app.history = [destination for destination in self.app.history if destination.spec != spec]
            self.app.open_world(spec)
