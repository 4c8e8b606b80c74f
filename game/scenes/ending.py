"""The last beacon is lit: your route drawn on the map, and the choice to stay or go on."""

from pygame import FRect

from ..features.far_shore import far_shore_of
from ..language import tr, tr_in
from ..play.interactions.errands import Errands
from ..ui import hud, theme
from ..ui.chart import Chart
from ..ui.gui import Gui
from ..ui.painter import split_to_fit, take_bottom, take_top
from ..ui.stamps import STAMP_UNITS, draw_flames, draw_stamps
from .app import App, Scene
from .session import Session

_DRAWING_S = 5.0
_SIDE_WIDTH = 264
_BORDER = 14
_LARGEST_MAP = 900


class Ending(Scene):
    is_about_the_island = True

    def __init__(self, app: App, session: Session) -> None:
        super().__init__(app)
        self._session = session
        self._chart = Chart(session.world, session.relief(), session.game.expedition)
        self._drawn = 1.0 if app.settings.reduced_motion else 0.0
        """The share of the route that shows so far."""

    def update(self, seconds: float) -> None:
        self._drawn = min(self._drawn + seconds / _DRAWING_S, 1.0)

    def show(self, gui: Gui) -> None:
        square, side = _draw_the_sheet(gui)
        self._chart.draw(gui, square, trail_share=self._drawn)
        sail = take_bottom(side)
        stay = take_bottom(side)
        with gui.scroll(side) as room:
            self._tell_the_story(gui, room)
        if gui.button(tr("Stay a while"), stay) or gui.take("back"):
            self.close()
        if gui.button(tr("On to the far shore"), sail):
            self.app.open_world(far_shore_of(self._session.world).spec)

    def _tell_the_story(self, gui: Gui, room: FRect) -> None:
        game = self._session.game
        size = theme.HEADING if gui.is_cramped else theme.TITLE
        gui.write(room, tr("Every beacon is burning"), size, theme.ACCENT)
        draw_flames(gui, take_top(room, 18), len(game.expedition.lit), len(game.world.landmarks))
        gui.write(room, game.world.spec.name, colour=theme.MUTED)
        for label, figure in self._figures():
            needs = (gui.width_of(label), gui.width_of(figure, theme.HEADING))
            label_box, figure_box = split_to_fit(take_top(room, 30), (1, 1), needs)
            gui.label(label, label_box, colour=theme.MUTED)
            gui.label(figure, figure_box, theme.HEADING, across=1)
        if wishes := len(game.interaction(Errands).all):
            row = take_top(room, 30)
            row.width -= STAMP_UNITS * wishes
            gui.label(tr("Wishes"), row, colour=theme.MUTED)
            draw_stamps(gui, *row.midright, game.expedition, wishes)
        gui.write(room, self._verdict(), theme.SMALL, theme.ACCENT)
        for line in hud.old_best_times(game.records):
            gui.write(room, line, theme.SMALL, theme.ACCENT)
        key = self.app.controls.prompt("postcard")
        gui.write(room, tr("{key} keeps this as a postcard.", key=key), theme.SMALL, theme.MUTED)

    def _figures(self) -> list[tuple[str, str]]:
        expedition = self._session.game.expedition
        scale = self._session.world.scale
        finds = tr("{found} of {total}", found=len(expedition.found), total=len(self._session.world.finds))
        return [
            (tr("Time"), hud.format_duration(expedition.seconds)),
            (tr("Distance"), hud.format_distance(scale.distance_m(expedition.distance_m))),
            (tr_in("height gained", "Climb"), hud.format_metres(scale.rise_m(expedition.climb_m))),
            (tr("Finds"), finds),
        ]

    def _verdict(self) -> str:
        session = self._session
        if not session.game.expedition.ranked:
            return tr("A gift, free flight or a shared place helped, so this is not counted as a best time.")
        if session.game.is_the_best_time or session.game.records.best_s is None:
            return tr("Your best time on this island.")
        return tr("Your best here is {time}.", time=hud.format_duration(session.game.records.best_s))


def _draw_the_sheet(gui: Gui) -> tuple[FRect, FRect]:
    """As large as fits. Returns the square for the map, and the room beside it."""
    margin = 4 if gui.is_cramped else 14
    beside = _SIDE_WIDTH + 2 * theme.PAD
    size = min(gui.room.height - 2 * _BORDER, gui.room.width - beside - _BORDER, _LARGEST_MAP) - 2 * margin
    box = FRect(0, 0, _BORDER + size + beside, size + 2 * _BORDER)
    box.center = gui.room.center
    gui.sheet(box)
    square = FRect(box.left + _BORDER, box.top + _BORDER, size, size)
    return square, FRect(square.right + theme.PAD, square.top, _SIDE_WIDTH, size)
