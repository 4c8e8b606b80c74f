"""The hider's dialogs: a flag's clue, and the hunt's name."""

from dataclasses import replace

from pygame import FRect

from ...hunts.clues import clue_words, clues_on_offer, title_of
from ...hunts.records import (
    MOST_CLUE_LETTERS,
    MOST_FLAGS,
    MOST_NAME_LETTERS,
    Card,
    Clue,
    ClueKind,
    Flag,
    tidy_text,
)
from ...language import tr, tr_in, tr_later
from ...play.hunting.hunt_game import HidingGame
from ...ui import theme
from ...ui.gui import Gui
from ...ui.hunt_sketch import draw_sketch
from ...ui.painter import take_top
from ...ui.text_field import TextField
from ..app import App, Scene
from .sending import send_card
from .session import HuntSession

_WIDTH = 640
_SKETCH_WIDTH = 400
_KIND_NAMES = {
    ClueKind.OWN: tr_later("My own words"),
    ClueKind.RIDDLE: tr_later("A riddle"),
    ClueKind.GRID: tr_later("A grid reference"),
    ClueKind.BEARING: tr_later("A bearing"),
    ClueKind.SKETCH: tr_later("A sketch of this view"),
}


def plant_a_flag(app: App, session: HuntSession) -> None:
    game = session.game
    assert isinstance(game, HidingGame)
    if objection := game.hiding.objection():
        app.say(objection)
        return
    # Until its clue is chosen, it keeps the way that the hider looks.
    view = Clue(
        ClueKind.OWN, heading_deg=round(game.body.heading_deg) % 360, pitch_deg=round(game.body.pitch_deg)
    )
    app.push(ClueChooser(app, session, len(session.hunt.flags), Flag(*game.hiding.spot, view)))


class ClueChooser(Scene):
    def __init__(self, app: App, session: HuntSession, number: int, flag: Flag) -> None:
        """For a new flag, or one that is planted already."""
        super().__init__(app)
        self._session = session
        self._number = number
        self._is_new = number == len(session.hunt.flags)
        self._flag = flag
        clue = flag.clue
        offers = clues_on_offer(session.world, flag.spot, clue.heading_deg, clue.pitch_deg)
        # Only a sketch remembers which way its hider looked.
        can_sketch = self._is_new or clue.kind is ClueKind.SKETCH
        self._offers = {each.kind: each for each in offers if can_sketch or each.kind is not ClueKind.SKETCH}
        self._kind = ClueKind.RIDDLE if self._is_new else clue.kind
        self._line = TextField(clue.text, MOST_CLUE_LETTERS)

    def _chosen(self) -> Flag:
        own = Clue(ClueKind.OWN, text=tidy_text(self._line.text, MOST_CLUE_LETTERS))
        return replace(self._flag, clue=self._offers.get(self._kind, own))

    def show(self, gui: Gui) -> None:
        room = gui.dialog(tr("The clue for flag {number}", number=self._number + 1), _WIDTH)
        if gui.signal.text.strip() or gui.signal.composing:
            self._kind = ClueKind.OWN
        kinds = [*self._offers, ClueKind.OWN]
        boxes = gui.flow(room, [gui.button_width(tr(_KIND_NAMES[kind])) + theme.GAP for kind in kinds])
        was = self._kind
        for kind, box in zip(kinds, boxes, strict=True):
            if gui.button(tr(_KIND_NAMES[kind]), box, on=kind is was):
                self._kind = kind
                gui.settled = False
        entered = self._show_the_clue(gui, room, is_just_chosen=was is not self._kind)
        labels = (
            [tr("Plant the flag"), tr("Cancel")]
            if self._is_new
            else [tr_in("button", "Done"), tr("Cancel"), tr("Pull it up")]
        )
        keep, cancel, *pull_up = gui.footer(labels)
        if keep or entered:
            self._keep()
        elif any(pull_up):
            self._put_in_its_place()
        elif cancel or gui.take("back"):
            self.close()

    def _show_the_clue(self, gui: Gui, room: FRect, is_just_chosen: bool) -> bool:
        """Returns whether Enter was pressed in the hider's own words."""
        session = self._session
        gui.typing = True
        if self._kind is ClueKind.OWN:
            if is_just_chosen:
                gui.focus_next()
            entered = gui.text_field(take_top(room, 44), self._line, tr("Type your clue"), greedy=True)
            left = MOST_CLUE_LETTERS - len(self._line.text)
            gui.write(room, tr("Letters left: {count}", count=left), theme.SMALL, theme.MUTED)
            return entered
        flag = self._chosen()
        gui.write(room, clue_words(session.world, [*session.hunt.flags[: self._number], flag], self._number))
        if sketch := session.sketch(self.app.window.renderer, flag):
            top = take_top(room, _SKETCH_WIDTH / 2).top
            gui.kept(draw_sketch, sketch, room.centerx - _SKETCH_WIDTH / 2, top, _SKETCH_WIDTH)
        gui.write(room, tr("Each finder reads this in their own language."), theme.SMALL, theme.MUTED)
        return False

    def _keep(self) -> None:
        flag = self._chosen()
        if flag.clue.kind is ClueKind.OWN and not flag.clue.text:
            self.app.say(tr("Type a clue, or choose one of the game's."))
            return
        self._put_in_its_place(flag)
        self.app.speaker.play("found", 0.5)
        if self._is_new and self._number + 1 == MOST_FLAGS:
            self.app.push(HuntNaming(self.app, self._session))

    def _put_in_its_place(self, *flags: Flag) -> None:
        hunt = self._session.hunt
        changed = (*hunt.flags[: self._number], *flags, *hunt.flags[self._number + 1 :])
        self._session.ask(draft=replace(hunt, flags=changed))
        self.app.save()
        self.close()


class HuntNaming(Scene):
    def __init__(self, app: App, session: HuntSession) -> None:
        super().__init__(app)
        self._session = session
        self._line = TextField(session.hunt.name, MOST_NAME_LETTERS)

    def show(self, gui: Gui) -> None:
        session = self._session
        room = gui.dialog(tr("Name your hunt"), 560)
        entered = gui.text_field(
            take_top(room, 44), self._line, title_of(replace(session.hunt, name="")), greedy=True
        )
        make, back = gui.footer([tr("Make the card"), tr("Back")])
        if make or entered:
            session.ask(draft=replace(session.hunt, name=tidy_text(self._line.text, MOST_NAME_LETTERS)))
            self.app.save()
            send_card(self.app, session.game.world, Card(session.hunt))
        if make or entered or back or gui.take("back"):
            self.close()
