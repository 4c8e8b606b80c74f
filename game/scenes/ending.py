"""The last beacon is lit: your route drawn on the map, and the choice to stay or go on."""

from ..features.far_shore import far_shore_of
from ..features.features import features_of
from ..language import tr, tr_in
from ..ui import hud, theme
from ..ui.chart import Chart
from ..ui.gui import Gui
from ..ui.painter import split_to_fit, take_bottom, take_top
from ..ui.stamps import STAMP_UNITS, draw_stamps
from .app import App, Scene
from .map import chart_layout
from .session import Session

_DRAWING_S = 5.0


class Ending(Scene):
    def __init__(self, app: App, session: Session) -> None:
        super().__init__(app)
        self._session = session
        self._chart = Chart(session.world, session.relief(), session.game.expedition)
        self._drawn = 1.0 if app.settings.reduced_motion else 0.0
        """The share of the route that shows so far."""

    def update(self, seconds: float) -> None:
        self._drawn = min(self._drawn + seconds / _DRAWING_S, 1.0)

    def show(self, gui: Gui) -> None:
        spec = self._session.world.spec
        box, room = chart_layout(gui, 250)
        self._chart.draw(gui, box, trail_share=self._drawn)
        gui.label(tr("Every beacon is burning"), take_top(room, 100), theme.TITLE, theme.ACCENT)
        gui.text(spec.seed, *take_top(room, 22, 20).midleft, colour=theme.MUTED, most=room.width)
        for label, figure in self._figures():
            needs = (gui.width_of(label), gui.width_of(figure, theme.HEADING))
            label_box, figure_box = split_to_fit(take_top(room, 30), (1, 1), needs)
            gui.label(label, label_box, colour=theme.MUTED)
            gui.label(figure, figure_box, theme.HEADING, across=1)
        game = self._session.game
        if features_of(game.world).errands:
            row = take_top(room, 30)
            row.width -= STAMP_UNITS * len(features_of(game.world).errands)
            gui.label(tr("Errands"), row, colour=theme.MUTED)
            draw_stamps(gui, *row.midright, game.expedition, len(features_of(game.world).errands))
        verdict = self._verdict()
        if self._session.game.records.old_best_s:
            verdict += "\n" + hud.old_best_time(self._session.game.records.old_best_s)
        gui.paragraph(verdict, room.left, room.top + 6, room.width, theme.SMALL, theme.ACCENT)
        sail = take_bottom(room)
        if gui.button(tr("Stay a while"), take_bottom(room)) or gui.take("back"):
            self.close()
        if gui.button(tr("On to the far shore"), sail):
            self.app.open_world(far_shore_of(self._session.world).spec)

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
            return tr("Free flight or a shared place helped, so this is not counted as a best time.")
        if session.game.is_the_best_time or session.game.records.best_s is None:
            return tr("Your best time on this island.")
        return tr("Your best here is {time}.", time=hud.format_duration(session.game.records.best_s))
