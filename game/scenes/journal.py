"""The journal: the places reached and the things found; travel to a lit beacon, and rest there."""

from ..play.clock import DAWN_HOUR, DUSK_HOUR
from ..play.command import Command
from ..play.game import SPAWN
from ..ui import hud, theme
from ..ui.gui import Gui
from ..ui.painter import split, take_bottom, take_top
from .app import App, Scene
from .session import Session


class Journal(Scene):
    def __init__(self, app: App, session: Session) -> None:
        super().__init__(app)
        self._session = session
        self._places = [SPAWN, *session.game.expedition.lit]
        self._chosen = self._places[-1]
        self.focus.current = len(self._places) - 1

    def show(self, gui: Gui) -> None:
        world, expedition = self._session.world, self._session.game.expedition
        places, page = split(gui.dialog("Journal", 820, 544), 5, 9, gap=24)
        entered = False
        for order, number in enumerate(self._places):
            name = "Where you landed" if number == SPAWN else world.landmarks[number].name
            if gui.button(name, take_top(places, 32, 3), on=number == self._chosen):
                self._chosen, entered = number, True
            elif self.focus.current == order and gui.signal.mouse == "" and self.focus.pressed is None:
                self._chosen = number
        if entered:
            self.focus.current = len(self._places)
        if unlit := len(world.landmarks) - len(expedition.lit):
            gui.text(f"{unlit} more to find", *take_top(places, 32).center, theme.SMALL, theme.MUTED, 0.5)

        mark = None if self._chosen == SPAWN else world.landmarks[self._chosen]
        gui.text(
            mark.name if mark else "Where you landed",
            *take_top(page, 36).midleft,
            theme.TITLE,
            most=page.width,
        )
        words = mark.journal if mark else "However lost or stuck you are, you can always come back here."
        gui.paragraph(words, *take_top(page, 104).topleft, page.width)
        choices = (("Travel here", None), ("Rest until dawn", DAWN_HOUR), ("Rest until dusk", DUSK_HOUR))
        for (label, hour), box in zip(
            choices if mark else choices[:1], split(take_top(page, gap=24), 4, 5, 5), strict=False
        ):
            if gui.button(label, box):
                self._session.step(Command(travel_to=self._chosen, rest_until=hour))
                self.app.open_world(world.spec)

        back = take_bottom(page)
        best = f" · best {hud.format_duration(best_s)}" if (best_s := self._session.best_s) else ""
        figures = (
            f"{hud.format_duration(expedition.seconds)} · "
            f"{hud.format_distance(expedition.distance_m)} travelled · "
            f"{expedition.climb_m:.0f} m climbed{best}"
        )
        gui.text(figures, *take_bottom(page, 22).midleft, theme.SMALL, theme.MUTED)
        if world.finds:
            gui.text(
                f"Finds: {len(expedition.found)} of {len(world.finds)}",
                *take_top(page, 22).midleft,
                colour=theme.ACCENT,
            )
            found = ", ".join(world.finds[number].name for number in expedition.found)
            gui.paragraph(
                found[:1].upper() + found[1:] + "."
                if found
                else "Small things glint on the way between beacons.",
                *page.topleft,
                page.width,
                theme.SMALL,
            )
        if gui.button("Back", back) or gui.take("back") or gui.signal.action == "journal":
            self.close()
