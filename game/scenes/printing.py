"""Choose the paper, and save a map or the planning grid as a PDF."""

from pathlib import Path

from pygame import FRect

from ..codes.codes import short_name
from ..errors import FarshoreError
from ..hunts.clues import title_of
from ..hunts.records import ClueKind, Hunt
from ..language import tr
from ..play.game import Game
from ..play.hunting.hunt_game import HidingGame, SeekingGame
from ..storage.pdf import PAPERS, Paper, PdfPage, pdf_bytes
from ..storage.postcards import file_stem
from ..storage.whole_files import path_for_a_new_file, write_whole
from ..ui.gui import Gui
from ..ui.hunt_sketch import sketch_of_clue
from ..ui.painter import take_top
from ..ui.printing.map_pages import map_pages
from ..ui.printing.planning_grid import planning_page
from ..world.world import World
from .app import App, Scene
from .saved_file import announce_saved_file


def hunt_of(game: Game) -> Hunt | None:
    """The one that is being found, or as much of one as has been hidden."""
    if isinstance(game, SeekingGame):
        return game.seeking.hunt
    return game.hiding.draft if isinstance(game, HidingGame) and game.hiding.draft.flags else None


class _Printing(Scene):
    def __init__(self, app: App, heading: str, words: str, title: str, stem: str) -> None:
        """`title` and `stem` name the document and its file."""
        super().__init__(app)
        self._heading = heading
        self._words = words
        self._title = title
        self._stem = stem
        self._paper = PAPERS["a4"]
        self._frames_to_wait: int | None = None
        """Drawing the pages holds the game up, so the player is told first."""

    def pages(self, paper: Paper) -> list[PdfPage]:
        raise NotImplementedError

    def show_choices(self, gui: Gui, room: FRect) -> None:
        papers = list(PAPERS.values())
        self._paper = gui.choice(
            tr("Paper"), take_top(room), self._paper, papers, [tr(each.name) for each in papers]
        )

    def show(self, gui: Gui) -> None:
        if self._frames_to_wait is not None:
            gui.dialog(self._heading, 560, 110, tr("Drawing the pages …"))
            if gui.take("back"):
                self.close()
            return
        room = gui.dialog(self._heading, 560, words=self._words)
        self.show_choices(gui, room)
        save, back = gui.footer([tr("Save as a PDF"), tr("Back")], (3, 2))
        if save:
            self._frames_to_wait = 2
        elif back or gui.take("back"):
            self.close()

    def update(self, seconds: float) -> None:
        if self._frames_to_wait is not None:
            self._frames_to_wait -= 1
            if self._frames_to_wait == 0:
                self._save(self.pages(self._paper))  # fonts belong to this thread

    def _save(self, pages: list[PdfPage]) -> None:
        app = self.app

        def write() -> Path:
            data = pdf_bytes(pages, self._title)
            with path_for_a_new_file(app.folder.subfolder("exports"), self._stem, ".pdf") as path:
                write_whole(path, data)
            return path

        def announce(path: Path) -> None:
            self._close_if_open()
            announce_saved_file(
                app, path, tr("Ready to print"), tr("Open it, and print it at its actual size.")
            )

        def explain(error: FarshoreError) -> None:
            self._frames_to_wait = None
            app.say(str(error), problem=True)

        app.later(write, announce, explain)

    def _close_if_open(self) -> None:
        if self in self.app.scenes:
            self.close()


class PrintMap(_Printing):
    def __init__(self, app: App, world: World, hunt: Hunt | None = None) -> None:
        """For a hunt with sketches, the renderer must have this world loaded."""
        title = title_of(hunt) if hunt else short_name(world.spec)
        words = tr("The whole map, with its grid, scale and key. It can be printed in black and white.")
        if hunt:
            words += " " + tr("The hunt's clues go under it.")
        super().__init__(app, tr("Print the map"), words, title, file_stem("map", title))
        self._world = world
        self._hunt = hunt
        self._with_answers = True

    def show_choices(self, gui: Gui, room: FRect) -> None:
        super().show_choices(gui, room)
        if self._hunt:
            self._with_answers = gui.switch(tr("A page of answers"), take_top(room), self._with_answers)

    def pages(self, paper: Paper) -> list[PdfPage]:
        sketches = {
            number: sketch_of_clue(self.app.window.renderer, self._world, flag)
            for number, flag in enumerate(self._hunt.flags if self._hunt else ())
            if flag.clue.kind is ClueKind.SKETCH
        }
        return map_pages(self._world, paper, self._hunt, sketches, self._with_answers)


class PrintPlan(_Printing):
    def __init__(self, app: App) -> None:
        words = tr("A blank grid with the same squares as this sheet, to plan an island on paper.")
        super().__init__(app, tr("Print a blank grid"), words, tr("Plan your island"), "planning-grid")

    def pages(self, paper: Paper) -> list[PdfPage]:
        return [planning_page(paper)]
