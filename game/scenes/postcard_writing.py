"""Write on a postcard before it is saved."""

from ..hunts.records import MOST_CLUE_LETTERS, MOST_NAME_LETTERS, tidy_text
from ..language import tr
from ..ui.gui import Gui
from ..ui.painter import take_top
from ..ui.text_field import TextField
from .app import App, Scene
from .session import Session
from .sharing import send_postcard


class PostcardWriting(Scene):
    def __init__(self, app: App, session: Session) -> None:
        super().__init__(app)
        self._session = session
        self._line = TextField("", MOST_CLUE_LETTERS)
        self._name = TextField(app.player_name, MOST_NAME_LETTERS)

    def show(self, gui: Gui) -> None:
        app = self.app
        room = gui.dialog(tr("Write on your postcard"), 620)
        if gui.text_field(take_top(room, 44), self._line, tr("A line for your friend, if you like")):
            gui.focus_next()
        entered = gui.text_field(take_top(room, 44), self._name, tr("Your name, if you like"))
        save, back = gui.footer([tr("Save the postcard"), tr("Back")])
        if save or entered:
            app.player_name = tidy_text(self._name.text, MOST_NAME_LETTERS)
            send_postcard(app, self._session, tidy_text(self._line.text, MOST_CLUE_LETTERS), app.player_name)
        if save or entered or back or gui.take("back"):
            self.close()
