"""The notebook's page for a hunt: the finder's clues, or the hider's flags."""

from collections.abc import Callable

from pygame import FRect

from ...hunts.clues import clue_words, title_of
from ...hunts.records import MOST_FLAGS, Card, Hunt
from ...language import tr, tr_later
from ...play.hunting.hunt_game import HidingGame, SeekingGame
from ...play.hunting.moves import HuntMove
from ...ui import theme
from ...ui.gui import Gui
from ...ui.hud import format_duration
from ...ui.hunt_sketch import draw_sketch
from ...ui.hunt_words import flag_number, hints_taken, time_to_beat
from ...ui.painter import take_top
from ..app import App, Scene
from ..notebook.page import IslandPage, Page
from .planting import ClueChooser, HuntNaming
from .sending import send_card
from .session import HuntSession

_MOST_WIDTH = 820
_MOST_SKETCH_WIDTH = 520
_BAR_ROOM = 14


def hunt_page(app: App) -> type[Page]:
    return FlagsPage if app.session and isinstance(app.session.game, HidingGame) else CluesPage


class _HuntPage(IslandPage):
    doodle = "flag"
    action = "journal"

    def __init__(self, app: App) -> None:
        super().__init__(app)
        assert isinstance(app.session, HuntSession)
        self.session: HuntSession = app.session

    def show(self, gui: Gui, room: FRect) -> None:
        column = room.inflate(min(_MOST_WIDTH - room.width, -_BAR_ROOM), 0)
        with gui.scroll(column) as rows:
            gui.write(rows, title_of(self.session.hunt), theme.HEADING, theme.ACCENT)
            self._write(gui, rows)

    def _write(self, gui: Gui, room: FRect) -> None:
        raise NotImplementedError

    def _make_move(self, move: HuntMove) -> None:
        """And go back to the world, to see what comes of it."""
        self.session.ask(hunt_move=move)
        while not self.app.scenes[-1].playing:
            self.app.scenes[-1].close()


class CluesPage(_HuntPage):
    title = tr_later("Clues")

    def _write(self, gui: Gui, room: FRect) -> None:
        session = self.session
        assert isinstance(session.game, SeekingGame)
        seeking = session.game.seeking
        flags = session.hunt.flags
        facts = [format_duration(seeking.seconds), hints_taken(seeking.progress.hints)]
        if session.rival:
            facts.append(time_to_beat(session.rival))
        gui.write(room, " · ".join(facts), theme.SMALL, theme.MUTED)
        if flag := seeking.sought:
            gui.write(room, flag_number(seeking.number, len(flags)), colour=theme.ACCENT)
            gui.write(room, clue_words(session.world, flags, seeking.number), theme.HEADING)
            if sketch := session.sketch(self.app.window.renderer, flag):
                width = min(room.width, _MOST_SKETCH_WIDTH)
                gui.kept(draw_sketch, sketch, *take_top(room, width / 2).topleft, width)
            self._offer_ways_on(gui, room, has_found_one=any(seeking.progress.passed_at_s))
        for number, at_s in enumerate(seeking.progress.passed_at_s):
            when = tr("Skipped") if at_s is None else format_duration(at_s)
            words = f"{number + 1}. {clue_words(session.world, flags, number)} ({when})"
            gui.write(room, words, theme.SMALL, theme.MUTED)

    def _offer_ways_on(self, gui: Gui, room: FRect, has_found_one: bool) -> None:
        app = self.app
        way_back = tr("Back to the last flag") if has_found_one else tr("Back to the start")
        take_top(room, theme.GAP)
        warmer, go_back, skip = gui.button_rows(
            room, [tr("Warmer or colder?"), way_back, tr("Skip this flag")]
        )
        end, send, leave = gui.button_rows(
            room, [tr("Finish now"), tr("Save this hunt's card"), tr("Leave for now")]
        )
        take_top(room, theme.GAP)
        if warmer or go_back:
            self._make_move(HuntMove.WARMER if warmer else HuntMove.GO_BACK)
        elif skip:
            words = tr("It will not count as found. Your map will show where it was.")
            app.push(HuntQuestion(app, tr("Skip this flag"), words, lambda: self._make_move(HuntMove.SKIP)))
        elif end:
            words = tr("The clock stops, and you get a result card for the flags that you have found.")
            app.push(HuntQuestion(app, tr("Finish now"), words, lambda: self._make_move(HuntMove.END)))
        elif send:
            send_card(app, self.session.game.world, Card(self.session.hunt))
        elif leave:
            _leave_the_hunt(app)


class FlagsPage(_HuntPage):
    title = tr_later("Your flags")

    def _write(self, gui: Gui, room: FRect) -> None:
        app = self.app
        session = self.session
        flags = session.hunt.flags
        if len(flags) < MOST_FLAGS:
            words = tr(
                "Plant up to {count} flags with {key}. "
                "Your friend starts where the boat lands, and finds them in order.",
                count=MOST_FLAGS,
                key=app.controls.prompt("flag"),
            )
            gui.write(room, words, colour=theme.MUTED)
        if flags and gui.button(tr("Name it, and make the card"), take_top(room)):
            app.push(HuntNaming(app, session))
        for number, flag in enumerate(flags):
            row = take_top(room)
            words = f"{number + 1}. {clue_words(session.world, flags, number)}"
            change = tr("Change")
            room_for_words = row.width - gui.button_width("", change) - 2 * theme.GAP
            if gui.button(gui.shortened(words, room_for_words), row, change):
                app.push(ClueChooser(app, session, number, flag))
        take_top(room, theme.GAP)
        go_back, clear, leave = gui.button_rows(
            room, [tr("Back to the start"), tr("Pull them all up"), tr("Leave for now")]
        )
        if go_back:
            self._make_move(HuntMove.GO_BACK)
        elif clear:
            words = tr("Cards that you have made will still work.")
            app.push(HuntQuestion(app, tr("Pull them all up"), words, self._clear))
        elif leave:
            _leave_the_hunt(app)

    def _clear(self) -> None:
        self.session.ask(draft=Hunt(self.session.hunt.spec, "", ()))
        self.app.save()


def _leave_the_hunt(app: App) -> None:
    app.go_to_title()
    app.say(tr("Your hunt is kept. Carry on with it from “Treasure hunts”."))


class HuntQuestion(Scene):
    """Asked before whatever cannot be undone."""

    def __init__(self, app: App, deed: str, words: str, act: Callable[[], object]) -> None:
        super().__init__(app)
        self._deed = deed
        self._words = words
        self._act = act

    def show(self, gui: Gui) -> None:
        gui.dialog(self._deed, 520, words=self._words)
        keep_going, agree = gui.footer([tr("Keep going"), self._deed])
        if keep_going or agree or gui.take("back"):
            self.close()
        if agree:
            self._act()
