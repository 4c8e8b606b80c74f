"""VoyageTab: what the voyage's page asks of each of its parts."""

import math

from pygame import FRect

from ...language import tr
from ...ui import theme
from ...ui.gui import Gui
from ...ui.painter import split_to_fit
from ..app import App
from .page_pictures import PagePictures

EACH_PAGE = 6


class VoyageTab:
    """It is made afresh each time that it is chosen."""

    title = ""
    """Mark it with `tr_later`."""

    def __init__(self, app: App, pictures: PagePictures) -> None:
        self.app = app
        self.pictures = pictures

    def update(self) -> None:
        """Once a frame."""

    def show(self, gui: Gui, room: FRect) -> None:
        raise NotImplementedError


def pages_for(count: int) -> int:
    return max(math.ceil(count / EACH_PAGE), 1)


def turning_buttons(gui: Gui, row: FRect, page: int, pages: int) -> int:
    """Pages count from 0, the newest. Returns the one to show."""
    words = tr("Page {page} of {pages}", page=page + 1, pages=pages)
    older, count, newer = split_to_fit(row, (1, 1, 1), (0, gui.width_of(words, theme.SMALL), 0))
    gui.label(words, count, theme.SMALL, theme.MUTED, 0.5)
    step = gui.button(tr("Older"), older) - gui.button(tr("Newer"), newer)
    return (page + step) % pages
