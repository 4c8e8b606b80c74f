"""A letter from the lamplighter, with its gift. Any that are still unread follow it."""

from pygame import FRect

from ..language import tr
from ..play.voyage.letters import LETTERS, Gift
from ..play.voyage.voyage import Voyage
from ..ui import theme
from ..ui.gui import Gui
from ..ui.painter import take_top
from .app import App, Scene

_DOODLE = 64
_PAD = 12


class LetterScene(Scene):
    def __init__(self, app: App, number: int) -> None:
        super().__init__(app)
        self._number = number

    def show(self, gui: Gui) -> None:
        letter = LETTERS[self._number]
        title = tr("Letter {number} of {total}", number=self._number + 1, total=len(LETTERS))
        room = gui.dialog(title, 600)
        for paragraph in tr(letter.words).split("\n"):
            gui.write(room, paragraph)
        gui.write(room, tr("The lamplighter"), colour=theme.ACCENT, across=1)
        self._show_the_gift(gui, room, letter.gift)
        [keep] = gui.footer([tr("Keep it")])
        if keep or gui.take("back"):
            self._put_away()

    def _show_the_gift(self, gui: Gui, room: FRect, gift: Gift) -> None:
        keys = {action: self.app.controls.prompt(action) for action in ("use", "jump", "run", "spyglass")}
        name, use = tr(gift.name), tr(gift.use, **keys)
        width = room.width - _DOODLE - 3 * _PAD
        height = gui.paragraph_height(name, width, theme.HEADING) + gui.paragraph_height(use, width)
        box = take_top(room, max(height, _DOODLE) + 2 * _PAD)
        gui.panel(box, theme.RAISED, 255)
        gui.doodle(gift.id, box.left + _PAD + _DOODLE / 2, box.centery, _DOODLE)
        left = box.right - _PAD - width
        below = gui.paragraph(name, left, box.centery - height / 2, width, theme.HEADING, theme.ACCENT)
        gui.paragraph(use, left, below, width)

    def _put_away(self) -> None:
        app = self.app
        voyage = app.voyages.current
        following = self._number + 1
        self.close()
        if following > voyage.letters_read:
            app.voyages.add(Voyage(voyage.id, letters_read=following))
            app.later(app.voyages.store)
            if following < len(voyage.letters):
                app.push(LetterScene(app, following))
