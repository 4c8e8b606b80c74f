"""The way in to hunts: carry one on, have one set, or hide one."""

from collections.abc import Callable
from functools import partial

from ...codes.codes import short_name
from ...codes.spec import WorldSpec
from ...errors import FarshoreError
from ...hunts.clues import title_of
from ...hunts.records import LEVEL_NAMES, Card, HuntLevel
from ...language import tr, tr_later
from ...storage.cards import read_card
from ...storage.hunt_saves import HuntSave, latest_hunts
from ...storage.places import game_folder
from ...ui import theme
from ...ui.gui import Gui
from ...ui.hunt_words import flags_found
from ...ui.menu import MenuItem, show_menu
from ..app import App, Scene
from ..destination import Destination

_MOST_LISTED = 4
_LEVELS = {
    HuntLevel.EASY: ("island", tr_later("Follow the paths")),
    HuntLevel.MEDIUM: ("pin", tr_later("Grid references and bearings")),
    HuntLevel.HARD: ("layers", tr_later("Read the contours")),
}


def open_card(app: App, card: Card) -> None:
    app.go_to_destination(Destination(card.hunt.spec, hunt=card))


class TeachersHunt:
    """The one that `hunt = FILE` names. It is read in the background, since it may lie on a slow share."""

    def __init__(self, app: App) -> None:
        self._app = app
        self.card: Card | None = None
        if app.settings.hunt:
            app.later(lambda: read_card(game_folder() / app.settings.hunt), self._take, self._explain)

    def _take(self, card: Card) -> None:
        self.card = card

    def _explain(self, error: FarshoreError) -> None:
        self._app.say(tr("The hunt in settings.ini did not open. {problem}", problem=error), problem=True)


class HuntMenu(Scene):
    def __init__(self, app: App, spec: WorldSpec, teachers: Card | None = None) -> None:
        """New hunts are on the island that `spec` names."""
        super().__init__(app)
        self._spec = spec
        self._teachers = teachers
        app.save()
        app.catch_up()
        self._kept = latest_hunts(app.folder, _MOST_LISTED)

    def show(self, gui: Gui) -> None:
        app = self.app
        room = gui.dialog(tr("Treasure hunts"), 700)
        if card := self._teachers:
            go = partial(open_card, app, card)
            show_menu(
                gui,
                room,
                [MenuItem("letter", title_of(card.hunt), tr("Your class's hunt"), go, stands_out=True)],
                1,
            )
        if self._kept:
            gui.write(room, tr("Carry on"), theme.SMALL, theme.MUTED)
            show_menu(gui, room, [self._carrying_on(saved) for saved in self._kept])
        gui.write(room, tr("A new hunt on {island}", island=short_name(self._spec)), theme.SMALL, theme.MUTED)
        show_menu(gui, room, self._new_hunts())
        gui.write(room, tr("Has someone sent you a hunt? Drop its card on this window."), theme.SMALL)
        is_on_a_hunt = app.session is not None and app.session.game.around.is_a_hunt
        back, *leave = gui.footer(
            [tr("Back"), tr("Leave the hunt, and explore")] if is_on_a_hunt else [tr("Back")]
        )
        if any(leave):
            app.open_world(self._spec)
        elif back or gui.take("back"):
            self.close()

    def _going_to(self, destination: Destination) -> Callable[[], None]:
        return lambda: self.app.go_to_destination(destination)

    def _new_hunts(self) -> list[MenuItem]:
        items = [
            MenuItem(
                doodle, tr(LEVEL_NAMES[level]), tr(about), self._going_to(Destination(self._spec, hunt=level))
            )
            for level, (doodle, about) in _LEVELS.items()
        ]
        hide = self._going_to(Destination(self._spec, to_hide=True))
        return [*items, MenuItem("pencil", tr("Hide your own"), tr("For a friend to find"), hide)]

    def _carrying_on(self, saved: HuntSave) -> MenuItem:
        hunt = saved.card.hunt
        if saved.progress is None:
            hide = self._going_to(Destination(hunt.spec, to_hide=True))
            return MenuItem("pencil", title_of(hunt), tr("You are hiding this one"), hide)
        passed = saved.progress.passed_at_s
        found = flags_found(sum(at_s is not None for at_s in passed), len(hunt.flags))
        state = tr("Finished: {found}", found=found) if len(passed) == len(hunt.flags) else found
        return MenuItem("flag", title_of(hunt), state, partial(open_card, self.app, saved.card))
