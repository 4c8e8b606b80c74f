"""Tell the player that a file was saved, and offer to show it in its folder."""

from pathlib import Path

from ..language import tr, tr_in
from ..shell.file_manager import show_in_folder
from ..ui import theme
from ..ui.gui import Gui
from .app import App, Scene

_WIDTH = 560
_OFFER_S = 10


def announce_saved_file(app: App, path: Path, title: str, advice: str) -> None:
    """In play the offer is a message that the “use” key takes up, if it is free."""
    if app.scenes[-1].playing and app.session and not app.session.game.offer:
        words = tr(
            "{title}. Press {key} to see it in its folder.\n{advice}",
            title=title,
            key=app.controls.prompt("use"),
            advice=advice,
        )
        app.say(words, seconds=_OFFER_S, on_use=lambda: _show(app, path))
    else:
        app.push(SavedFile(app, path, title, advice))


def _show(app: App, path: Path) -> None:
    def report(shown: bool) -> None:
        if not shown:
            app.say(
                tr("This PC would not open the folder. The file is {path}", path=path),
                problem=True,
                seconds=20,
            )

    app.later(lambda: show_in_folder(path), report)


class SavedFile(Scene):
    is_worth_a_picture = False

    def __init__(self, app: App, path: Path, title: str, advice: str) -> None:
        super().__init__(app)
        self._path = path
        self._title = title
        self._advice = advice

    def show(self, gui: Gui) -> None:
        room = gui.dialog(self._title, _WIDTH, words=self._advice)
        gui.write(room, self._path.name, theme.SMALL, theme.MUTED)
        show, done = gui.footer([tr("Show it in its folder"), tr_in("button", "Done")], (3, 2))
        if show:
            _show(self.app, self._path)
        if show or done or gui.take("back"):
            self.close()
