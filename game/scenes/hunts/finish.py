"""The end of a hunt: the routes on the map, and the result card."""

from dataclasses import replace

from pygame import FRect

from ...hunts.clues import title_of
from ...hunts.records import MOST_NAME_LETTERS, Card, HuntResult, tidy_text
from ...language import tr, tr_in
from ...play.hunting.hunt_game import SeekingGame
from ...ui import theme
from ...ui.chart import Chart
from ...ui.gui import Gui
from ...ui.hud import format_duration
from ...ui.hunt_words import finder_of, result_line
from ...ui.maps.key import MapKey
from ...ui.maps.signs import MapRoute
from ...ui.painter import split, take_top
from ...ui.text_field import TextField
from ..app import App, Scene
from ..destination import Destination
from .on_the_map import hunt_signs
from .pages import HuntQuestion
from .sending import send_card
from .session import HuntSession

_SIDE_WIDTH, _NARROW_SIDE_WIDTH = 340, 270
_MOST_MAP = 760
_ROOM_ROUND_THE_ROUTES = 1.25


class HuntFinish(Scene):
    def __init__(self, app: App, session: HuntSession) -> None:
        super().__init__(app)
        assert isinstance(session.game, SeekingGame)
        self._session = session
        self._result = session.game.seeking.result("")
        self._name = TextField(app.player_name, MOST_NAME_LETTERS)
        self._is_sent = False
        self._signs = list(hunt_signs(session.game))
        self._routes = [_map_route(tr("Your route"), self._result)]
        if session.rival:
            self._routes.append(_map_route(finder_of(session.rival), session.rival))
        self._chart = Chart(session.world, session.relief(), None)
        self._look_at_the_routes()
        app.messages.keep_only_problems()
        app.save()

    def _look_at_the_routes(self) -> None:
        spots = [point[:2] for route in self._routes for point in route.points]
        xs, zs = zip(*spots, *((sign.x, sign.z) for sign in self._signs), strict=True)
        side_m = max(max(xs) - min(xs), max(zs) - min(zs), 1) * _ROOM_ROUND_THE_ROUTES
        self._chart.look_at(
            (min(xs) + max(xs)) / 2, (min(zs) + max(zs)) / 2, self._session.world.extent_m / side_m
        )

    def update(self, seconds: float) -> None:
        self.app.speaker.set_loops({})

    def show(self, gui: Gui) -> None:
        margin, pad, side_width = (4, 10, _NARROW_SIDE_WIDTH) if gui.is_cramped else (14, 18, _SIDE_WIDTH)
        beside = side_width + 3 * pad + theme.GAP
        size = min(gui.room.height - 2 * (margin + pad), gui.room.width - 2 * margin - beside, _MOST_MAP)
        sheet = FRect(0, 0, size + beside, size + 2 * pad)
        sheet.center = gui.room.center
        gui.sheet(sheet)
        square = FRect(sheet.left + pad, sheet.top + pad, size, size)
        self._chart.draw(gui, square, signs=self._signs, routes=self._routes)
        with gui.scroll(FRect(square.right + pad, square.top, side_width, size)) as room:
            self._tell(gui, room)
            self._offer(gui, room)
            names = {route.name for route in self._routes}
            rows = [row for row in self._chart.key_rows(routes=self._routes) if row.words in names]
            take_top(room, theme.GAP)
            MapKey(gui, rows, room.width).show(gui, room)
            self._list_the_times(gui, room)

    def _list_the_times(self, gui: Gui, room: FRect) -> None:
        """The clock at each flag, beside the rival's."""
        results = [self._result, self._session.rival] if self._session.rival else [self._result]
        take_top(room, theme.GAP)
        rows = [["", tr("You"), *map(finder_of, results[1:])]] if self._session.rival else []
        for number, times in enumerate(zip(*(result.found_at_s for result in results), strict=True), 1):
            clocks = ["–" if at_s is None else format_duration(at_s) for at_s in times]
            rows.append([tr("Flag {number}", number=number), *clocks])
        for row in rows:
            for words, box in zip(
                row, split(take_top(room, 22 if row[0] else 36, 0), *[1] * len(row)), strict=True
            ):
                gui.label(words, box, theme.SMALL, theme.MUTED)

    def _tell(self, gui: Gui, room: FRect) -> None:
        result, rival = self._result, self._session.rival
        found_all = result.found == len(result.found_at_s)
        gui.write(
            room,
            tr("You found them all!") if found_all else tr("The hunt is over"),
            theme.HEADING,
            theme.ACCENT,
        )
        if not gui.is_cramped:
            gui.write(room, title_of(self._session.hunt), colour=theme.MUTED)
        gui.write(room, result_line(result))
        if rival:
            gui.write(room, f"{finder_of(rival)}: {result_line(rival)}", colour=theme.MUTED)
            gui.write(room, _compared(result, rival), colour=theme.ACCENT)

    def _offer(self, gui: Gui, room: FRect) -> None:
        app = self.app
        session = self._session
        entered = gui.text_field(take_top(room, 42), self._name, tr("Your name"), greedy=True)
        if gui.button(tr("Save my result card"), take_top(room)) or entered:
            app.player_name = tidy_text(self._name.text, MOST_NAME_LETTERS)
            send_card(
                app, session.game.world, Card(session.hunt, replace(self._result, player=app.player_name))
            )
            self._is_sent = True
        again, done = gui.button_rows(room, [tr("Start again"), tr_in("button", "Done")])
        if again and self._is_sent:
            self._start_again()
        elif again:
            words = tr("This result will be lost, unless you have saved its card.")
            app.push(HuntQuestion(app, tr("Start again"), words, self._start_again))
        elif done or gui.take("back"):
            app.go_to_title()

    def _start_again(self) -> None:
        session = self._session
        session.start_again()
        self.app.go_to_destination(Destination(session.world.spec, hunt=Card(session.hunt, session.rival)))


def _map_route(name: str, result: HuntResult) -> MapRoute:
    points = [(x, z, int(not step)) for stretch in result.route for step, (x, z) in enumerate(stretch)]
    return MapRoute(name, points)


def _compared(result: HuntResult, rival: HuntResult) -> str:
    """Times are compared only between those who found as many flags."""
    if result.found != rival.found:
        return tr("You found more flags.") if result.found > rival.found else ""
    if result.seconds == rival.seconds:
        return tr("It is a dead heat!")
    time = format_duration(abs(result.seconds - rival.seconds))
    if result.seconds < rival.seconds:
        return tr("You were quicker by {time}!", time=time)
    return tr("You took {time} longer.", time=time)
