"""The end of the story: the seven islands light up on the chart, one after another."""

from functools import partial

from pygame import FRect

from ..language import tr
from ..play.voyage.letters import LETTERS
from ..ui import theme
from ..ui.gui import Gui
from ..ui.painter import take_top
from ..ui.sea_chart import draw_sea_chart
from .app import App, Scene
from .notebook.page_pictures import PagePictures
from .notebook.sea_chart_tab import island_picture, isles_of, saves_of

_EACH_ISLAND_S = 0.9


class VoyageEnd(Scene):
    def __init__(self, app: App) -> None:
        super().__init__(app)
        voyage = app.voyages.current
        app.catch_up()
        finished = [stem for stem in voyage.course if voyage.ports[stem].is_finished]
        self._isles = isles_of(voyage, saves_of(app, finished[: len(LETTERS)]))
        self._pictures = PagePictures()
        self._shown_s = len(LETTERS) * _EACH_ISLAND_S if app.settings.reduced_motion else 0.0

    def update(self, seconds: float) -> None:
        self._shown_s += seconds

    def leave(self) -> None:
        self._pictures.close()

    def show(self, gui: Gui) -> None:
        room = gui.dialog(tr("You are the lamplighter now"), 900)
        self._show_the_chart(gui, take_top(room, 130 if gui.is_cramped else 290))
        words = tr("Behind you, seven islands shine all night. Ahead lie more than anyone has counted.")
        gui.write(room, words, across=0.5)
        gui.write(room, tr("The end. And thank you."), theme.HEADING, theme.ACCENT, across=0.5)
        [sail_on] = gui.footer([tr("Sail on")])
        if sail_on or gui.take("back"):
            self.close()

    def _show_the_chart(self, gui: Gui, box: FRect) -> None:
        lit = int(self._shown_s / _EACH_ISLAND_S)
        isles = [isle._replace(is_lit=number < lit) for number, isle in enumerate(self._isles)]
        draw_sea_chart(gui, box, isles, len(LETTERS), partial(island_picture, self._pictures, self.app.saves))
        self._pictures.end_frame()
