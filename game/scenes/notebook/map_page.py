"""The map's page: point at a place to read it off, pin it, and look things up in the key."""

import math
from typing import NamedTuple

from pygame import FRect

from ...features.errands.bearing import BEARING
from ...geometry.angles import heading_deg_of
from ...language import tr, tr_later
from ...play.interactions.errands import Errands
from ...ui import hud, theme
from ...ui.chart import Chart
from ...ui.errand_words import bearing_wanted
from ...ui.gui import Gui
from ...ui.maps.key import KeyRow, MapKey
from ...ui.maps.routes import RULER
from ...ui.maps.signs import PEAK, PIN, YOU, Sign
from ...ui.maps.worked_example import show_worked_example
from ...ui.painter import take_bottom, take_top
from ...ui.scale_words import describe_scale
from ..app import App
from ..hunts.on_the_map import present_clue, where_the_clue_starts
from ..map_pointer import MapPointer
from ..map_signs import signs_of
from ..printing import PrintMap, hunt_of
from .page import IslandPage

_LEAST_SIDE_WIDTH = 250
_SIDE_GAP = 16
_ON_A_SIGN_UNITS = 10
_MOST_IN_METRES = 10_000
_LINE_HEIGHT = theme.SMALL * theme.LINE_SPACING


class RulerStart(NamedTuple):
    words: str
    """From `tr_later`, with places for a distance and a bearing."""
    x: float
    z: float
    note: str = ""


_FROM_YOU = tr_later("From you: {distance}, bearing {bearing}°")
_FROM_THE_PIN = tr_later("From the pin: {distance}, bearing {bearing}°")
_FROM_THE_CLUE = tr_later("From the clue's start: {distance}, bearing {bearing}°")
_FROM_THE_STONE = tr_later("From the stone: {distance}, bearing {bearing}°")


class MapPage(IslandPage):
    title = tr_later("Map")
    doodle = "map"
    action = "map"

    def __init__(self, app: App) -> None:
        super().__init__(app)
        session = self.session
        self._game = game = session.game
        here = game.body.x, game.body.z
        self.chart = Chart(
            session.world, session.relief(), game.expedition, here, whole=game.around.is_a_hunt
        )
        self.pointer = MapPointer(self.chart, app.controls, self.focus, here)
        self._readings_height = 0.0

    def _ruler_starts(self) -> list[RulerStart]:
        """The pointer is measured from each, and a line is ruled from the last."""
        game = self._game
        starts = [RulerStart(_FROM_YOU, game.body.x, game.body.z)]
        for errand in game.interaction(Errands).begun():
            if errand.kind is BEARING and not game.interaction(Errands).progress(errand).ready:
                note = bearing_wanted(game.world, errand)
                starts.append(RulerStart(_FROM_THE_STONE, errand.start.x, errand.start.z, note))
        if game.expedition.pin:
            starts.append(RulerStart(_FROM_THE_PIN, *game.expedition.pin))
        if spot := where_the_clue_starts(game):
            starts.append(RulerStart(_FROM_THE_CLUE, *spot))
        return starts

    def update(self, seconds: float) -> None:
        self.pointer.update(seconds)

    def show(self, gui: Gui, room: FRect) -> None:
        size = min(room.height, room.width - _LEAST_SIDE_WIDTH - _SIDE_GAP)
        box = FRect(room.left, room.centery - size / 2, size, size)
        side = FRect(box.right + _SIDE_GAP, room.top, room.width - size - _SIDE_GAP, room.height)
        signs = signs_of(self._game)
        if self.pointer.use(gui, box):
            sign = self._sign_pointed_at(box, signs)
            self._choose(*((sign.x, sign.z) if sign else self._spot()))
        if not gui.signal.mouse:  # one drawing serves all the mouse's moves in a frame
            body = self._game.body
            self.chart.draw(gui, box, (body.x, body.z, body.heading_deg), signs=signs)
            if self.pointer.is_pointing:
                start = self._ruler_starts()[-1]
                self.chart.draw_ruler(gui, box, (start.x, start.z), self.pointer.spot)
            self.pointer.draw(gui, box)

        buttons = take_bottom(side, 34)
        self.pointer.zoom_buttons(gui, buttons)
        buttons.width = min(buttons.width, gui.button_width(tr("Print")) + 2 * theme.PAD)
        if gui.button(tr("Print"), buttons):
            self.app.push(PrintMap(self.app, self.chart.world, hunt_of(self._game)))
        clue = present_clue(self._game)
        if clue and not gui.is_cramped:
            gui.write(side, clue, colour=theme.ACCENT)
        elif not gui.is_cramped:
            name = self.chart.world.spec.name
            gui.label(name, take_top(side, 30, 2), theme.HEADING, theme.ACCENT)
        self._read_off(gui, side, self._sign_pointed_at(box, signs))
        with gui.scroll(side) as column:
            take_top(column, 2, 0)
            gui.write(column, clue if gui.is_cramped else "", theme.SMALL, theme.ACCENT)
            if self.chart.world.measured is not None:
                gui.write(column, describe_scale(self.chart.world.scale), theme.SMALL)
            MapKey(gui, self._key_rows(signs), column.width).show(gui, column)
            show_worked_example(gui, column, self.chart.grid.reference(*self._spot()))
            if not self._game.around.is_a_hunt:  # which has a clock of its own
                gui.write(column, self._travelled(), theme.SMALL, theme.MUTED)
            if self.pointer.is_pointing:
                gui.write(column, self.pointer.how_to_use_it(), theme.SMALL, theme.MUTED)

    def _key_rows(self, signs: list[Sign]) -> list[KeyRow]:
        body = self._game.body
        you = tr("You, at {reference}", reference=self.chart.grid.reference(body.x, body.z))
        return [KeyRow(you, YOU), *self.chart.key_rows(signs), KeyRow(tr(RULER.meaning), RULER)]

    def _sign_pointed_at(self, box: FRect, signs: list[Sign]) -> Sign | None:
        """The pin, if that is near; or else the nearest sign that is."""

        def units_away(sign: Sign) -> float:
            return math.dist((sign.x, sign.z), self._spot()) * self.chart.units_per_m(box)

        near = [sign for sign in self.chart.all_signs(None, signs) if units_away(sign) < _ON_A_SIGN_UNITS]
        if not self.pointer.is_pointing:
            near = [sign for sign in near if sign.kind is PIN]
        return min(near, key=lambda sign: (sign.kind is not PIN, units_away(sign)), default=None)

    def _choose(self, x: float, z: float) -> None:
        """Pinning the pin takes it away. An unlit beacon needs no pin, since the compass can lead to it."""
        game = self._game
        beacons = {(mark.x, mark.z): number for number, mark in enumerate(game.world.landmarks)}
        if game.expedition.pin == (x, z):
            self.session.ask(remove_pin=True)
        elif beacons.get((x, z)) not in (None, *game.expedition.lit) and not game.around.is_a_hunt:
            self.session.ask(choose_beacon=beacons[x, z])
        else:
            self.session.ask(set_pin=(x, z))

    def _spot(self) -> tuple[float, float]:
        return self.pointer.spot if self.pointer.is_pointing else (self._game.body.x, self._game.body.z)

    def _read_off(self, gui: Gui, side: FRect, sign: Sign | None) -> None:
        """Its room never shrinks, so that the key keeps still as the words change."""
        pointing = self.pointer.is_pointing
        x, z = self._spot()
        reference = str(self.chart.grid.reference(x, z))
        row = take_top(side, 30, 0)
        gui.text(reference, *row.midright, theme.HEADING, across=1)
        row.width -= gui.width_of(reference, theme.HEADING) + theme.GAP
        gui.label(tr("Grid reference") if pointing else tr("You are at"), row)
        words = "\n".join(self._readings(x, z, sign)) if pointing else self.pointer.how_to_use_it()
        bottom = gui.paragraph(words, *side.topleft, side.width, theme.SMALL)
        self._readings_height = max(self._readings_height, bottom - side.top, 3 * _LINE_HEIGHT)
        take_top(side, self._readings_height, 4)
        gui.panel(take_top(side, 2), theme.RAISED, 255, corner=0)

    def _readings(self, x: float, z: float, sign: Sign | None) -> list[str]:
        world = self.chart.world
        what = []
        if sign:
            what.append(sign.name if sign.name and sign.kind is not PEAK else tr(sign.kind.meaning))
        if self.chart.has_seen(x, z) and world.height_at(x, z) > 0:
            height_m = world.scale_at(x, z).height_m(max(world.height_at(x, z), world.water_at(x, z)))
            what.append(tr("Height {metres} m", metres=round(height_m)))
        lines = [" · ".join(what)]
        for start in self._ruler_starts():
            east, south = x - start.x, z - start.z
            metres = world.scale.distance_m(math.hypot(east, south))
            if metres < 1:  # which has no bearing
                continue
            distance = hud.format_metres(metres) if metres < _MOST_IN_METRES else hud.format_distance(metres)
            bearing = f"{round(heading_deg_of(east, south)) % 360:03}"
            lines.append(tr(start.words, distance=distance, bearing=bearing))
            lines += [start.note] if start.note else []
        return lines

    def _travelled(self) -> str:
        expedition = self._game.expedition
        return tr(
            "{distance} travelled · time {time}",
            distance=hud.format_distance(self._game.world.scale.distance_m(expedition.distance_m)),
            time=hud.format_duration(expedition.seconds),
        )
