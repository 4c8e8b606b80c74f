"""Letters on the screen, for filling a text field with a game pad or a mouse alone."""

from ..language import tr, tr_in
from ..ui.gui import Gui
from ..ui.painter import take_bottom, take_top
from ..ui.signal import Signal
from ..ui.text_field import TextField
from .app import App, Scene

_ROWS = ("abcdefghijklm", "nopqrstuvwxyz", "0123456789-.,", "áàâãäçéèêëíîï", "ñóôõöœúùûüß'?", "!:=@+_/&()#*;")
_KEY_HEIGHT = 36
_GAP = 4


class Letters(Scene):
    def __init__(self, app: App, line: TextField) -> None:
        super().__init__(app)
        self._line = line
        self._capitals = False
        self.focus.current = 1  # the first letter

    def show(self, gui: Gui) -> None:
        room = gui.dialog(tr("Choose the letters"), 620, 430)
        is_done = gui.text_field(take_top(room), self._line, greedy=True, offers_letters=False)
        buttons = take_bottom(room)
        with gui.scroll(room) as rows:
            for letters in _ROWS:
                boxes = gui.grid(rows, len(letters), 1, _KEY_HEIGHT, _GAP)
                for letter, box in zip(letters, boxes, strict=True):
                    shown = letter.upper() if self._capitals and letter != "ß" else letter
                    if gui.button(shown, box):
                        self._line.insert(shown)
        labels = [
            "abc" if self._capitals else "ABC",
            tr("Leave a space"),
            tr("Rub out"),
            tr_in("button", "Done"),
        ]
        other_case, space, rub_out, done = gui.buttons(buttons, labels)
        self._capitals ^= other_case
        if space:
            self._line.insert(" ")
        if rub_out or gui.signal.button == "x":
            self._line.edit(Signal(edit="backspace"))
        if is_done or done or gui.take("back"):
            self.close()
