"""Codes and postcards, in and out: what the title, the world and the pause menu have in common."""

import difflib
from contextlib import suppress
from pathlib import Path

from ..codes.codes import format_code, parse_code, short_name
from ..codes.pasted import check_word_in
from ..codes.seeds import check_word, random_seed
from ..codes.spec import WorldSpec
from ..errors import CodeError, FarshoreError
from ..language import tr, tr_in
from ..storage.pasted_files import find_file, names_a_file
from ..storage.postcards import FOLDER, read_postcard, store_postcard
from ..storage.save_format import Save
from ..storage.short_names import is_a_short_name
from ..ui import clipboard, theme
from ..ui.gui import Gui
from ..ui.key_pictures import shortcut
from ..ui.postcard import VIEW_SIZE, make_postcard
from ..ui.spyglass_view import through_the_spyglass
from ..world.world import World
from .app import App, Scene
from .opening import open_path
from .saved_file import announce_saved_file
from .session import Session

_RECENT_SAVES = 30
_LEAST_LIKENESS = 0.88
_MOST_LARGE_LETTERS = 200  # a longer code, such as a drawing's, is set smaller to fit the window


def open_text(app: App, text: str) -> str:
    """Open the world or the postcard that `text` names; a blank means a random world. Returns any problem."""
    if names_a_file(text):
        _open_named_file(app, text)
        return ""
    try:
        spec, place = parse_code(text if text.strip() else random_seed())
    except FarshoreError as error:
        return str(error)
    if spec == WorldSpec(spec.seed) and is_a_short_name(text):
        words = tr(
            "That is only the island's name. "
            "Ask your friend for a postcard, or for the code that {keys} copies.",
            keys=shortcut("C"),
        )
        app.push(NothingToOpen(app, words, text))
        return ""
    _mention_a_near_miss(app, spec.seed)
    app.open_world(spec, place, check_word_in(text))
    return ""


def _mention_a_near_miss(app: App, seed: str) -> None:
    """A slip in a bare seed makes another island, so point out a familiar one that it resembles."""

    def compare(saves: list[Save]) -> None:
        played = [save.spec.seed for save in saves]
        if seed not in played and (alike := difflib.get_close_matches(seed, played, 1, _LEAST_LIKENESS)):
            words = tr(
                "“{seed}” is a new island. The one you played before is spelt “{other}”.",
                seed=seed,
                other=alike[0],
            )
            app.say(words, seconds=14)

    app.later(lambda: app.saves.all(most=_RECENT_SAVES), compare)


def open_clipboard(app: App) -> None:
    text = clipboard.get()
    if not text.strip():
        app.say(
            tr(
                "There is no code on the clipboard. Press {key} to type one. "
                "To open a picture, save it and drop it on this window.",
                key=app.controls.key_picture("type_seed"),
            ),
            problem=True,
        )
    elif problem := open_text(app, text):
        app.say(problem, problem=True)


def _open_named_file(app: App, text: str) -> None:
    def explain(error: FarshoreError) -> None:
        app.push(NothingToOpen(app, str(error), text))

    folders = [app.folder.subfolder(FOLDER)] if app.folder.path else []
    app.later(lambda: find_file(text, folders), lambda path: open_path(app, path, failed=explain), explain)


def open_postcard(app: App, path: Path) -> None:
    """For one of the player's own. Anything else that has got into their folder opens as if dropped."""
    app.later(
        lambda: read_postcard(path), lambda found: app.open_world(*found), lambda _: open_path(app, path)
    )


def copy_code(app: App, session: Session, with_place: bool) -> None:
    code = format_code(session.world.spec, session.game.shared_place if with_place else None)
    shown = short_name(session.world.spec) if session.world.spec.row.short_name else code
    if not clipboard.put(code):
        app.push(LargeCode(app, tr("Place code") if with_place else tr("World code"), code))
    elif session.world.spec.row.stored:
        words = tr(
            "Code copied. It works for a friend who has this land's file. "
            "Export is under “Send to a friend”.",
        )
        app.say(words)
    elif with_place:
        words = tr(
            "Place code copied: {code}\nA friend who pastes it with {keys} stands right here.",
            code=shown,
            keys=shortcut("V"),
        )
        app.say(words)
    else:
        words = tr(
            "World code copied: {code}\nIf your friend's check word is also “{word}”, the islands match.",
            code=shown,
            word=check_word(session.world.fingerprint),
        )
        app.say(words)


def postcard_advice(world: World) -> str:
    if world.spec.row.stored:
        return tr("It opens for a friend who has this land's file. Export is under “Send to a friend”.")
    return tr("Send that picture to a friend, to drop on their Farshore window.")


def send_postcard(app: App, session: Session, line: str = "", sender: str = "") -> None:
    session.ask(takes_a_postcard=True)
    place = session.game.shared_place
    view = app.window.renderer.capture(session.view(1.0, (0.0, 0.0), app.settings), VIEW_SIZE)
    if session.game.player.spyglass.raised > 0:
        view = through_the_spyglass(view)
    card = make_postcard(view, session.world, place, line, sender)
    code = format_code(session.world.spec, place)
    app.speaker.play("shutter", 0.3)
    advice = postcard_advice(session.world)
    island = session.world.spec.name if session.world.spec.is_named else ""
    app.later(
        lambda: store_postcard(app.folder, card, code, sender or island),
        lambda path: announce_saved_file(app, path, tr("Postcard saved"), advice),
    )


class NothingToOpen(Scene):
    """Text looked like a file, a link or a short name. It may have been meant as a seed after all."""

    def __init__(self, app: App, problem: str, text: str) -> None:
        super().__init__(app)
        self._problem = problem
        self._spec: WorldSpec | None = None
        with suppress(CodeError):
            self._spec, _ = parse_code(text)

    def show(self, gui: Gui) -> None:
        gui.dialog(tr("That did not open"), 620, words=self._problem)
        if self._spec is None:
            (back,) = gui.footer([tr("Back")])
        else:
            back, as_a_seed = gui.footer([tr("Back"), tr("Use the text as a seed")], (2, 3))
            if as_a_seed:
                self.close()
                self.app.open_world(self._spec)
        if back or gui.take("back"):
            self.close()


class LargeCode(Scene):
    """For a PC with no clipboard."""

    def __init__(self, app: App, title: str, code: str) -> None:
        super().__init__(app)
        self._title = title
        self._code = code

    def show(self, gui: Gui) -> None:
        size = theme.TITLE if len(self._code) <= _MOST_LARGE_LETTERS else theme.BODY
        room = gui.dialog(self._title, 820)
        gui.write(room, tr("There is no clipboard here, so write this down:"), colour=theme.MUTED)
        gui.write(room, self._code, size)
        if any(gui.footer([tr_in("button", "Done")])) or gui.take("back"):
            self.close()
