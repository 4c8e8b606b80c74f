"""The map: zoom, move about, and set a pin."""

import math

import pygame
from pygame import FRect

from ...features.errands.bearing import BEARING
from ...geometry.angles import heading_deg_of
from ...geometry.easing import clamp
from ...language import tr, tr_later
from ...play.interactions.errands import Errands
from ...ui import hud, theme
from ...ui.chart import Chart
from ...ui.errand_words import bearing_wanted
from ...ui.gui import Gui
from ...ui.painter import take_bottom, take_top
from ..app import App
from .page import IslandPage

_SIDE_WIDTH = 236
_CURSOR_PER_S = 0.45  # of the window onto the map
_ERRAND_INK = (20, 110, 130)
_RULER_DOTS = 16
_FIRST_PACE = 0.05  # so that a tap moves the cursor a few metres
_FULL_PACE_S = 1.0
_CLICK_UNITS = 5
_ZOOM_STEP = 1.5
_WHEEL_ZOOM_STEP = 1.3
_LEGEND = {
    "arrow": tr_later("You"),
    "flame": tr_later("Lit beacon"),
    "diamond": tr_later("Unlit beacon"),
    "pin": tr_later("Your pin"),
}
_LONGEST_STEP_S = 0.05  # so that a slow frame does not throw the cursor
_MOST_WHEEL_CLICKS = 3
_PIN_SHARE = 1 / 40  # of the window onto the map: a click this near the pin is on it


class MapPage(IslandPage):
    title = tr_later("Map")
    doodle = "map"
    action = "map"

    def __init__(self, app: App) -> None:
        super().__init__(app)
        session = self.session
        self._game = session.game
        self._cursor = self._game.body.x, self._game.body.z
        self._chart = Chart(session.world, session.relief(), session.game.expedition, here=self._cursor)
        self._steered = False
        self._held_s = 0.0
        self._grip: tuple[tuple[float, float], tuple[float, float]] | None = None

    def update(self, seconds: float) -> None:
        chart = self._chart
        east = self._push(("left", "look_left"), ("right", "look_right"), pygame.CONTROLLER_AXIS_LEFTX)
        south = self._push(("forward", "look_up"), ("back", "look_down"), pygame.CONTROLLER_AXIS_LEFTY)
        self._held_s = self._held_s + seconds if east or south else 0.0
        if east or south:
            pace = min(_FIRST_PACE + (self._held_s / _FULL_PACE_S) ** 2, 1.0)
            side_m = chart.world.extent_m
            step_m = min(seconds, _LONGEST_STEP_S) * pace * _CURSOR_PER_S * side_m / chart.zoom
            x, z = (
                min(max(at + direction * step_m, 0), side_m)
                for at, direction in zip(self._cursor, (east, south), strict=True)
            )
            self._cursor = x, z
            self._steered = True
            chart.look_at(x, z, chart.zoom)

    def _push(self, against: tuple[str, ...], along: tuple[str, ...], stick_axis: int) -> float:
        """How hard the keys of these actions, and the stick, push the cursor along one axis."""
        controls = self.app.controls
        by_keys = int(any(map(controls.holds, along))) - int(any(map(controls.holds, against)))
        return by_keys + controls.pads.axis(stick_axis)

    def show(self, gui: Gui, room: FRect) -> None:
        chart = self._chart
        game = self._game
        size = min(room.height, room.width - _SIDE_WIDTH - theme.PAD)
        box = FRect(room.topleft, (size, size))
        room = FRect(box.right + theme.PAD, room.top, room.width - size - theme.PAD, room.height)
        self._use_mouse(gui, box)
        action = gui.signal.action
        if gui.widget(box)[0] and gui.take("accept"):
            self._pin(*self._cursor)
        if gui.signal.menu in ("up", "down", "left", "right"):  # these move the cursor, not the focus
            gui.take(gui.signal.menu)
            self.focus.current = 0
        chart.draw(gui, box, (game.body.x, game.body.z, game.body.heading_deg))
        if self._steered and box.collidepoint(at := chart.to_screen(box, *self._cursor)):
            for width, height in ((22, 2), (2, 22)):
                gui.panel(
                    FRect(at[0] - width / 2, at[1] - height / 2, width, height), theme.INK, 255, corner=0
                )

        self._measure(gui, box)

        zoom_out, zoom_in = gui.buttons(take_bottom(room), [tr("Zoom out"), tr("Zoom in")])
        self._explain(gui, room)
        if zoom_out or action == "turn_left":
            chart.look_at(*self._cursor, chart.zoom / _ZOOM_STEP)
        if zoom_in or action == "turn_right":
            chart.look_at(*self._cursor, chart.zoom * _ZOOM_STEP)
        if action in ("turn_left", "turn_right"):
            gui.take(gui.signal.menu)

    def _measure(self, gui: Gui, box: FRect) -> None:
        """Mark where each errand goes on. From a stone with a bearing on it, measure to the pointer."""
        errands = self._game.interaction(Errands)
        chart = self._chart
        for errand in errands.begun():
            start = chart.to_screen(box, *errands.where_to_take_up(errand))
            if box.inflate(-16, -16).collidepoint(start):
                icon = "dot" if errand.kind is BEARING else errand.kind.icon
                gui.icon(icon, *start, 16, _ERRAND_INK, edge=theme.PAPER)
            if errand.kind is BEARING and not self._game.expedition.has_done(errand.id):
                by_mouse = not self._steered and box.collidepoint(gui.mouse)
                x, z = chart.to_world(box, *gui.mouse) if by_mouse else self._cursor
                end = chart.to_screen(box, x, z)
                for step in range(1, _RULER_DOTS):
                    dot = pygame.Vector2(start).lerp(end, step / _RULER_DOTS)
                    if box.collidepoint(dot):
                        gui.icon("dot", dot.x, dot.y, 4, _ERRAND_INK)
                east, south = x - errand.start.x, z - errand.start.z
                words = tr(
                    "From the stone: {distance_m} m on a bearing of {bearing_deg}°",
                    distance_m=round(chart.world.scale.distance_m(math.hypot(east, south))),
                    bearing_deg=round(heading_deg_of(east, south)) % 360,
                )
                hud.note(
                    gui,
                    f"{words}\n{bearing_wanted(chart.world, errand)}",
                    box.centerx,
                    box.top + 58,
                    0.5,
                    box.width - 90,
                )

    def _explain(self, gui: Gui, room: FRect) -> None:
        seed = self._chart.world.spec.seed
        gui.text(seed, *take_top(room, 32).midleft, theme.HEADING, theme.ACCENT, most=room.width)
        expedition = self._game.expedition
        travelled = tr(
            "{distance} travelled · time {time}",
            distance=hud.format_distance(self._game.world.scale.distance_m(expedition.distance_m)),
            time=hud.format_duration(expedition.seconds),
        )
        gui.label(travelled, take_top(room, 20, 18).inflate(0, 12), theme.SMALL, theme.MUTED)
        for icon, meaning in _LEGEND.items():
            row = take_top(room, 22)
            gui.icon(icon, row.left + 10, row.centery, 18, theme.ACCENT)
            gui.label(tr(meaning), FRect(row.left + 32, row.top, row.width - 32, row.height))
        gui.paragraph(self._how_to_use_it(), room.left, room.top + 12, room.width, theme.SMALL, theme.MUTED)

    def _how_to_use_it(self) -> str:
        controls = self.app.controls
        keys = {"out_key": controls.prompt("turn_left"), "in_key": controls.prompt("turn_right")}
        if controls.pad_in_hand:
            return tr(
                "Steer with the left stick and press A, to set a pin on your compass.\n\n"
                "Zoom with {out_key} and {in_key}.",
                **keys,
            )
        return tr(
            "Click, or steer with the arrows and press Enter, to set a pin on your compass.\n\n"
            "Zoom with the wheel, or {out_key} and {in_key}. Drag to move.",
            **keys,
        )

    def _use_mouse(self, gui: Gui, box: FRect) -> None:
        chart = self._chart
        signal = gui.signal
        if signal.mouse == "press" and box.collidepoint(gui.mouse):
            self._grip = gui.mouse, chart.to_world(box, *gui.mouse)
        elif signal.mouse == "wheel" and box.collidepoint(gui.mouse):
            held = chart.to_world(box, *gui.mouse)
            clicks = clamp(signal.wheel, -_MOST_WHEEL_CLICKS, _MOST_WHEEL_CLICKS)
            chart.look_at(chart.x, chart.z, chart.zoom * _WHEEL_ZOOM_STEP**clicks)
            self._keep_under_mouse(gui, box, held)
        elif signal.mouse == "move" and self._grip:
            self._keep_under_mouse(gui, box, self._grip[1])
        elif signal.mouse == "release" and self._grip:
            if math.dist(self._grip[0], gui.mouse) < _CLICK_UNITS:
                self._pin(*self._grip[1])
            self._grip = None

    def _keep_under_mouse(self, gui: Gui, box: FRect, spot: tuple[float, float]) -> None:
        chart = self._chart
        x, z = chart.to_world(box, *gui.mouse)
        chart.look_at(chart.x + spot[0] - x, chart.z + spot[1] - z, chart.zoom)
        self._cursor = chart.x, chart.z
        self._steered = False

    def _pin(self, x: float, z: float) -> None:
        """Pinning the pin takes it away."""
        expedition = self._game.expedition
        side_m = self._chart.world.extent_m
        near_m = side_m / self._chart.zoom * _PIN_SHARE
        if expedition.pin is not None and math.dist(expedition.pin, (x, z)) < near_m:
            self.session.ask(remove_pin=True)
        else:
            self.session.ask(set_pin=(clamp(x, 0, side_m), clamp(z, 0, side_m)))
