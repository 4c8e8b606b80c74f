"""The lamplighter's letters, to be read again, and the keepsakes."""

from pygame import FRect

from ...language import tr, tr_count, tr_later
from ...play.voyage.letters import LETTERS
from ...play.voyage.voyage import Voyage
from ...ui import theme
from ...ui.gui import Gui
from ...ui.menu import MenuItem, show_menu
from ...world.names import FIND_NAMES
from ..lamplighters_letter import LetterScene
from .voyage_tab import VoyageTab


class LettersTab(VoyageTab):
    title = tr_later("Letters")

    def show(self, gui: Gui, room: FRect) -> None:
        voyage = self.app.voyages.current
        with gui.scroll(room, self.title) as rows:
            items = [self._item_for(voyage, number) for number in range(len(voyage.letters))]
            if items:
                show_menu(gui, rows, items, most_columns=3)
            if len(items) < len(LETTERS):
                words = tr("Light every beacon on any island, and the lamplighter writes to you.")
                gui.write(rows, words, colour=theme.MUTED)
            _show_the_keepsakes(gui, rows, voyage)

    def _item_for(self, voyage: Voyage, number: int) -> MenuItem:
        title = tr("Letter {number} of {total}", number=number + 1, total=len(LETTERS))
        read = self.app.opener(LetterScene, self.app, number)
        if number >= voyage.letters_read:
            return MenuItem("letter", title, tr("Not yet opened"), read)
        gift = LETTERS[number].gift
        return MenuItem(gift.id, title, tr(gift.name), read)


def _show_the_keepsakes(gui: Gui, room: FRect, voyage: Voyage) -> None:
    finds = sum(port.finds for port in voyage.ports.values())
    jars = sum(port.jars for port in voyage.ports.values())
    if not (finds or jars):
        return
    gui.write(
        room, tr_count("{count} keepsake", "{count} keepsakes", finds + jars), theme.HEADING, theme.ACCENT
    )
    names = [tr(name) for name in FIND_NAMES if name in voyage.keepsakes]
    if jars:
        names.append(tr_count("{count} jar of starlight", "{count} jars of starlight", jars))
    gui.write(room, " · ".join(names))
