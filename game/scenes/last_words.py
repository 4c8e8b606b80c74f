"""The messages that have passed, to read again with the game standing still."""

from ..language import tr
from ..ui import theme
from ..ui.gui import Gui
from ..ui.painter import take_top
from .app import Scene


class LastWords(Scene):
    def update(self, seconds: float) -> None:
        self.room_for_messages = 0
        self.app.speaker.set_loops({})

    def show(self, gui: Gui) -> None:
        room = gui.dialog(tr("The last messages"), 640)
        said = self.app.messages.said
        for number, words in enumerate(reversed(said)):
            if number:
                gui.panel(take_top(room, 2), theme.RAISED, 255, corner=0)
            gui.write(room, words, colour=theme.MUTED if number else theme.TEXT)
        if not said:
            gui.write(room, tr("There have been none yet."), colour=theme.MUTED)
        if any(gui.footer([tr("Back")])) or gui.take("back"):
            self.close()
