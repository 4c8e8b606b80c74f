"""Codes and postcards, in and out: what the title, the world and the pause menu have in common."""

from pathlib import Path

from ..errors import FarshoreError
from ..storage.postcards import read_postcard, store_postcard
from ..terrain.codes import format_code, parse_code
from ..terrain.seeds import random_seed
from ..ui import clipboard, theme
from ..ui.gui import Gui
from ..ui.painter import split, take_bottom, take_top
from ..ui.postcard import VIEW_SIZE, make_postcard
from ..ui.text_field import TextField
from .app import App, Scene
from .session import Session


def open_text(app: App, text: str) -> str:
    """Open the world that `text` names; a blank means a random one. Returns the problem, if there is one."""
    try:
        app.open_world(*parse_code(text if text.strip() else random_seed()))
    except FarshoreError as error:
        return str(error)
    return ""


def open_clipboard(app: App) -> None:
    text = clipboard.get()
    if not text.strip():
        app.say(
            f"There is no code on the clipboard. Press {app.controls.label('type_seed')} to type one.",
            problem=True,
        )
    elif problem := open_text(app, text):
        app.say(problem, problem=True)


def open_postcard(app: App, path: Path) -> None:
    app.later(lambda: read_postcard(path), lambda found: app.open_world(*found))


def copy_code(app: App, session: Session, with_place: bool) -> None:
    what = "Place code" if with_place else "World code"
    code = format_code(session.world.spec, session.game.place if with_place else None)
    if clipboard.put(code):
        app.say(f"{what} copied: {code}")
    else:
        app.push(LargeCode(app, what, code))


def send_postcard(app: App, session: Session) -> None:
    place = session.game.place
    view = app.window.renderer.capture(session.view(1.0, (0.0, 0.0), app.settings), VIEW_SIZE)
    card, code = make_postcard(view, session.world, place), format_code(session.world.spec, place)
    app.speaker.play("found", 0.3)
    app.later(lambda: store_postcard(app.folder, card, code), lambda path: app.say(f"Postcard saved: {path}"))


class LargeCode(Scene):
    """For a PC with no clipboard."""

    def __init__(self, app: App, what: str, code: str) -> None:
        super().__init__(app)
        self._what, self._code = what, code

    def show(self, gui: Gui) -> None:
        room = gui.dialog(self._what, 820, 190 + gui.paragraph_height(self._code, 776, theme.TITLE))
        gui.text(
            "There is no clipboard here, so write this down:", *take_top(room, 24).midleft, colour=theme.MUTED
        )
        gui.paragraph(self._code, *room.topleft, room.width, theme.TITLE)
        if gui.button("Done", take_bottom(room)) or gui.take("back"):
            self.close()


class SeedPrompt(Scene):
    def __init__(self, app: App) -> None:
        super().__init__(app)
        self._line, self._problem = TextField(), ""

    def show(self, gui: Gui) -> None:
        room = gui.dialog("Sail to another island", 620, 244)
        entered = gui.text_field(take_top(room, 44), self._line, "Any words, or a friend's code", greedy=True)
        words = self._problem or "Your progress here is kept. Leave it blank for a surprise."
        gui.paragraph(
            words, *room.topleft, room.width, theme.SMALL, theme.WARNING if self._problem else theme.MUTED
        )
        go, cancel = split(take_bottom(room), 1, 1)
        if gui.button("Set sail", go) or entered:
            self._problem = open_text(self.app, self._line.text)
        if gui.button("Cancel", cancel) or gui.take("back"):
            self.close()
