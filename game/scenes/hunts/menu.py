"""The way in to hunts: carry one on, have one set, or hide one."""

from pygame import FRect

from ...codes.codes import short_name
from ...codes.spec import WorldSpec
from ...errors import FarshoreError
from ...hunts.clues import title_of
from ...hunts.records import LEVEL_NAMES, Card, Level
from ...language import tr, tr_later
from ...storage.cards import read_card
from ...storage.hunt_saves import HuntSave, latest_hunts
from ...storage.places import game_folder
from ...ui import theme
from ...ui.gui import Gui
from ...ui.hunt_words import flags_found
from ...ui.painter import take_top
from ..app import App, Scene
from ..destination import Destination

_MOST_LISTED = 4
_LEVELS = {
    Level.EASY: tr_later("along the paths"),
    Level.MEDIUM: tr_later("grid references and bearings"),
    Level.HARD: tr_later("contours"),
}


def open_card(app: App, card: Card) -> None:
    app.go_to_destination(Destination(card.hunt.spec, hunt=card))


class TeachersHunt:
    """The one that `hunt = FILE` names. It is read in the background, since it may lie on a slow share."""

    def __init__(self, app: App) -> None:
        self.card: Card | None = None
        if app.settings.hunt:
            app.later(lambda: read_card(game_folder() / app.settings.hunt), self._take, self._explain)
        self._app = app

    def _take(self, card: Card) -> None:
        self.card = card

    def _explain(self, error: FarshoreError) -> None:
        self._app.say(tr("The hunt in settings.ini did not open. {problem}", problem=error), problem=True)


class HuntMenu(Scene):
    def __init__(self, app: App, spec: WorldSpec) -> None:
        """New hunts are on the island that `spec` names."""
        super().__init__(app)
        self._spec = spec
        app.save()
        app.catch_up()
        self._kept = latest_hunts(app.folder, _MOST_LISTED)

    def show(self, gui: Gui) -> None:
        app = self.app
        room = gui.dialog(tr("Treasure hunts"), 640)
        if self._kept:
            gui.write(room, tr("Carry on"), theme.SMALL, theme.MUTED)
        for saved in self._kept:
            self._offer_to_carry_on(gui, take_top(room), saved)
        island = gui.shortened(short_name(self._spec), 260, theme.SMALL)
        gui.write(room, tr("A new hunt on {island}", island=island), theme.SMALL, theme.MUTED)
        for level, about in _LEVELS.items():
            if gui.button(tr(LEVEL_NAMES[level]), take_top(room), tr(about)):
                app.go_to_destination(Destination(self._spec, hunt=level))
        if gui.button(tr("Hide your own"), take_top(room), tr("for a friend to find")):
            app.go_to_destination(Destination(self._spec, to_hide=True))
        gui.write(
            room, tr("Has someone sent you a hunt? Drop its card on this window."), theme.SMALL, theme.MUTED
        )
        is_on_a_hunt = app.session is not None and app.session.game.around.is_a_hunt
        back, *leave = gui.footer(
            [tr("Back"), tr("Leave the hunt, and explore")] if is_on_a_hunt else [tr("Back")]
        )
        if any(leave):
            app.open_world(self._spec)
        elif back or gui.take("back"):
            self.close()

    def _offer_to_carry_on(self, gui: Gui, row: FRect, saved: HuntSave) -> None:
        hunt = saved.card.hunt
        if saved.progress is None:
            state = tr("hiding")
        elif len(saved.progress.passed_at_s) == len(hunt.flags):
            state = tr("finished")
        else:
            state = flags_found(sum(at_s is not None for at_s in saved.progress.passed_at_s), len(hunt.flags))
        title = gui.shortened(title_of(hunt), row.width - gui.button_width("", state) - 2 * theme.GAP)
        if gui.button(title, row, state):
            self.app.go_to_destination(
                Destination(hunt.spec, hunt=saved.progress and saved.card, to_hide=saved.progress is None)
            )
