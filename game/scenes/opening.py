"""Open a file that was dropped, pasted or named: read it off the frame loop, with progress and a way out."""

import os
import time
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path

from ..elevation.choices import Source
from ..elevation.wishes import Wishes
from ..errors import FarshoreError
from ..hunts.records import Card
from ..language import tr
from ..render.view import View
from ..storage.opening import DrawnPicture, Opened, open_file
from ..ui.gui import Gui
from .app import OUT_OF_MEMORY, App, Failed, Scene
from .class_results import ReadingResults, ResultsTable
from .hunts.menu import open_card
from .real_place import RealPlaceScene
from .workshop.scene import Workshop, offer_drawing

_UNSEEN_S = 0.25  # a file that opens sooner than this needs no dialog


class ReadingStopped(FarshoreError):
    """The player has stopped waiting for a file."""


def open_path(app: App, path: Path, wishes: Wishes | None = None, failed: Failed | None = None) -> None:
    """Every file that is dropped, pasted or picked comes here. It takes the place of one that came before."""
    for scene in [
        scene
        for scene in app.scenes
        if isinstance(scene, (Opening, RealPlaceScene, ReadingResults, ResultsTable))
    ]:
        scene.close()
    if os.path.isdir(path) and app.scenes:
        app.push(ReadingResults(app, path))
    else:
        app.push(Opening(app, path, wishes or Wishes(), failed))


def show_opened(app: App, opened: Opened, wishes: Wishes) -> None:
    """Raises FarshoreError if a wish does not suit the file."""
    if isinstance(opened, Source):
        app.push(RealPlaceScene(app, opened, wishes.choices_for(opened)))
    elif isinstance(opened, Card):
        open_card(app, opened)
    elif not isinstance(opened, DrawnPicture):
        app.open_world(*opened)
    elif (heights := opened.as_heights) is None:
        offer_drawing(app, opened.reading)
    else:
        offer_drawing(app, opened.reading, lambda: show_opened(app, heights, Wishes()))


class Opening(Scene):
    def __init__(self, app: App, path: Path, wishes: Wishes, failed: Failed | None = None) -> None:
        """`failed` is given any problem, in place of a message on the screen."""
        super().__init__(app)
        self._path = path
        self._wishes = wishes
        self._failed = failed or (lambda error: app.say(str(error), problem=True))
        self._done = 0.0
        self._stopped = False
        self._shown_from = time.monotonic() + _UNSEEN_S
        reader = ThreadPoolExecutor(1)  # its own, so that saving does not wait for a large file
        to_draw = bool(app.scenes) and isinstance(app.scenes[-1], Workshop)
        self._result: Future[Opened] = reader.submit(open_file, path, self._report, to_draw)
        reader.shutdown(wait=False)

    def _report(self, done: float) -> None:
        if self._stopped or not self.app.running:
            raise ReadingStopped
        self._done = done

    def leave(self) -> None:
        self._stopped = True

    def view(self, between_ticks: float) -> View | None:
        return super().view(between_ticks) if self.app.scenes[0] is not self else None

    def update(self, seconds: float) -> None:
        app = self.app
        app.speaker.set_loops({})
        if not self._result.done():
            return
        self.close()
        try:
            show_opened(app, self._result.result(), self._wishes)
        except FarshoreError as error:
            self._failed(error)
        except MemoryError:
            app.say(tr(OUT_OF_MEMORY), problem=True)
        if not app.scenes:
            app.go_to_title()

    def show(self, gui: Gui) -> None:
        shown = time.monotonic() > self._shown_from
        cancelled = gui.take("back")
        if shown and not cancelled:
            cancelled = gui.progress(self._path.name, tr("Reading the file …"), self._done)
        if cancelled:
            self.close()
            if not self.app.scenes:
                self.app.go_to_title()
