"""The journal: the places reached and the things found; travel to a lit beacon, and rest there."""

from pygame import FRect

from ..kinds.landmarks.journal import journal_of
from ..language import tr, tr_count
from ..play.clock import DAWN_HOUR, DUSK_HOUR
from ..play.game import SPAWN
from ..ui import hud, theme
from ..ui.gui import Gui
from ..ui.painter import split, take_bottom, take_top
from ..world.names import find_name
from .app import App, Scene
from .errands import ErrandNotes
from .field_guide import FieldGuideScene
from .session import Session


class Journal(Scene):
    def __init__(self, app: App, session: Session) -> None:
        super().__init__(app)
        self._session = session
        self._places = [SPAWN, *session.game.expedition.lit]
        self._chosen = self._places[-1]
        self.focus.current = len(self._places) - 1

    def show(self, gui: Gui) -> None:
        places, page = split(gui.dialog(tr("Journal"), 820, 544), 5, 9, gap=24)
        self._list_places(gui, places)
        self._show_place(gui, page)
        back = take_bottom(page)
        gui.label(self._figures(), take_bottom(page, 22).inflate(0, 6), theme.SMALL, theme.MUTED)
        if self._session.world.finds:
            self._list_finds(gui, page)
        errands, guide, leave = gui.buttons(back, [tr("Errands"), tr("Field guide"), tr("Back")])
        if errands:
            self.app.push(ErrandNotes(self.app, self._session))
        elif guide:
            self.app.push(FieldGuideScene(self.app, self._session))
        elif leave or gui.take("back") or gui.signal.action == "journal":
            self.close()

    def _name_of(self, number: int) -> str:
        return tr("Where you landed") if number == SPAWN else self._session.world.landmarks[number].name

    def _list_places(self, gui: Gui, room: FRect) -> None:
        entered = False
        for order, number in enumerate(self._places):
            if gui.button(self._name_of(number), take_top(room, 32, 3), on=number == self._chosen):
                self._chosen = number
                entered = True
            elif self.focus.current == order and gui.signal.mouse == "" and self.focus.pressed is None:
                self._chosen = number
        if entered:
            self.focus.current = len(self._places)
        if unlit := len(self._session.world.landmarks) - len(self._session.game.expedition.lit):
            words = tr_count("{count} more to find", "{count} more to find", unlit)
            gui.label(words, take_top(room, 32), theme.SMALL, theme.MUTED, 0.5)

    def _show_place(self, gui: Gui, page: FRect) -> None:
        world = self._session.world
        gui.label(self._name_of(self._chosen), take_top(page, 36), theme.TITLE)
        rest_hours: tuple[float | None, ...] = (None, DAWN_HOUR, DUSK_HOUR)
        if self._chosen == SPAWN:
            words = tr("However lost or stuck you are, you can always come back here.")
            rest_hours = (None,)
        else:
            words = journal_of(world.landmarks[self._chosen])
        height = max(gui.paragraph_height(words, page.width), 104)
        gui.paragraph(words, *take_top(page, height).topleft, page.width)
        labels = (tr("Travel here"), tr("Rest until dawn"), tr("Rest until dusk"))
        boxes = gui.button_boxes(take_top(page, gap=24), labels, (4, 5, 5))
        for label, box, hour in zip(labels, boxes, rest_hours, strict=False):
            if gui.button(label, box):
                self._session.ask(travel_to=self._chosen, rest_until=hour)
                self.app.open_world(world.spec)

    def _figures(self) -> str:
        expedition = self._session.game.expedition
        scale = self._session.world.scale
        figures = [
            hud.format_duration(expedition.seconds),
            tr("{distance} travelled", distance=hud.format_distance(scale.distance_m(expedition.distance_m))),
            tr("{height} climbed", height=hud.format_metres(scale.rise_m(expedition.climb_m))),
        ]
        if self._session.game.records.best_s:
            figures.append(tr("best {time}", time=hud.format_duration(self._session.game.records.best_s)))
        figures += hud.old_best_times(self._session.game.records)
        return " · ".join(figures)

    def _list_finds(self, gui: Gui, page: FRect) -> None:
        finds = self._session.world.finds
        found = self._session.game.expedition.found
        heading = tr("Finds: {found} of {total}", found=len(found), total=len(finds))
        gui.label(heading, take_top(page, 22), colour=theme.ACCENT)
        if found:
            names = ", ".join(find_name(finds[number]) for number in found)
            words = f"{names[0].upper()}{names[1:]}."
        else:
            words = tr("Small things glint on the way between beacons.")
        gui.paragraph(words, *page.topleft, page.width, theme.SMALL)
