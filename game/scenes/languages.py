"""The screen that chooses the language. Each is named in itself, so that any pupil can find theirs."""

import math

from ..language import spoken_code, tr
from ..storage.language_choice import AUTO, speak, system_translation
from ..storage.translations import translations_on_offer
from ..ui.gui import Gui
from ..ui.painter import take_top
from .app import App, Scene

_MOST_ROWS = 7
_COLUMN_WIDTH = 420
_LEAST_BUTTON_WIDTH = 280


class LanguageScene(Scene):
    def __init__(self, app: App) -> None:
        super().__init__(app)
        self._offered = translations_on_offer()
        self._systems_name = system_translation().name
        codes = [each.code for each in self._offered]
        self.focus.current = codes.index(spoken_code()) if spoken_code() in codes else 0

    def show(self, gui: Gui) -> None:
        room = gui.dialog(tr("Language"), _COLUMN_WIDTH * math.ceil(len(self._offered) / _MOST_ROWS))
        boxes = gui.grid(room, len(self._offered), _LEAST_BUTTON_WIDTH)
        for each, box in zip(self._offered, boxes, strict=True):
            if gui.button(each.name, box, on=each.code == spoken_code()):
                self._choose(each.code)
        if gui.button(tr("As on this computer"), take_top(room), self._systems_name):
            self._choose(AUTO)
        if any(gui.footer([tr("Back")])) or gui.take("back"):
            self.close()

    def _choose(self, code: str) -> None:
        speak(code)
        self.app.messages.clear()  # they are in the language before
        self.app.settings_file.change("language", code)
        self.app.save_settings()
        self.close()
