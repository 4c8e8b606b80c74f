"""MapPointer: point at a chart, move about it and zoom it, by mouse, keyboard or game pad."""

import math

import pygame
from pygame import FRect

from ..geometry.easing import clamp
from ..language import tr
from ..shell.controls import Controls
from ..shell.holding import Toggles
from ..shell.key_labels import key_label
from ..ui import theme
from ..ui.chart import Chart
from ..ui.focus import DIRECTIONS, Focus
from ..ui.gui import Gui
from ..ui.key_pictures import key_cap, pad_button
from ..ui.maps.furniture import rule
from ..ui.painter import split

_CURSOR_PER_S = 0.45  # of the window onto the map
_FIRST_PACE = 0.05  # so that a tap moves the cursor a few metres
_FULL_PACE_S = 1.0
_TOGGLED_PACE = 0.25  # slow enough to stop on a spot with a second press
_LONGEST_STEP_S = 0.05  # so that a slow frame does not throw the cursor
_STEERING = ("left", "right", "forward", "back", "look_left", "look_right", "look_up", "look_down")
_CLICK_UNITS = 5
_ZOOM_STEP = 1.5
_WHEEL_ZOOM_STEP = 1.3
_MOST_WHEEL_CLICKS = 3
_ZOOM_BUTTON_WIDTH = 46
_CROSS_UNITS = 13
_STEERING_FROM_MIDDLE = 0.38  # of the window's side: past this, the map moves under the cursor


class MapPointer:
    """The chart must be its screen's first widget."""

    def __init__(self, chart: Chart, controls: Controls, focus: Focus, spot: tuple[float, float]) -> None:
        self._chart = chart
        self._controls = controls
        self._focus = focus
        self.spot = spot
        """The x and z that it points at, or last did."""
        self.is_pointing = False
        self._is_steered = False
        self._held_s = 0.0
        self._toggles = Toggles()
        self._grip: tuple[tuple[float, float], tuple[float, float]] | None = None
        """While the mouse holds the map: where it took hold, on the screen and in the world."""

    def update(self, seconds: float) -> None:
        east, south = self._pushes() if self._focus.current == 0 else (0, 0)
        self._held_s = self._held_s + seconds if east or south else 0.0
        if east or south:
            chart = self._chart
            window_m = chart.world.extent_m / chart.zoom
            pace = min(
                _FIRST_PACE + (self._held_s / _FULL_PACE_S) ** 2, _TOGGLED_PACE if self._toggles.on else 1.0
            )
            step_m = min(seconds, _LONGEST_STEP_S) * pace * _CURSOR_PER_S * window_m
            self._point_at(self.spot[0] + east * step_m, self.spot[1] + south * step_m)
            self._is_steered = True
            reach_m = window_m * _STEERING_FROM_MIDDLE
            x, z = self.spot
            chart.look_at(
                clamp(chart.x, x - reach_m, x + reach_m), clamp(chart.z, z - reach_m, z + reach_m), chart.zoom
            )

    def _pushes(self) -> tuple[float, float]:
        """How hard the keys and the stick push the cursor east and south."""
        controls = self._controls

        def held(*actions: str) -> int:
            return any(controls.holds(action) or action in self._toggles.on for action in actions)

        east = held("right", "look_right") - held("left", "look_left")
        south = held("back", "look_down") - held("forward", "look_up")
        stick = controls.pads.axis
        return east + stick(pygame.CONTROLLER_AXIS_LEFTX), south + stick(pygame.CONTROLLER_AXIS_LEFTY)

    def _point_at(self, x: float, z: float) -> None:
        side_m = self._chart.world.extent_m
        self.spot = clamp(x, 0, side_m), clamp(z, 0, side_m)
        self.is_pointing = True

    def use(self, gui: Gui, box: FRect) -> bool:
        """Act on the signal. Returns whether the spot was chosen."""
        focused, _ = gui.widget(box)
        signal = gui.signal
        if not focused or signal.menu == "accept":
            self._toggles.stop()
        elif signal.action in _STEERING:
            self._toggles.press(signal.action, self._controls.stays_on(signal.action))
        if signal.action in ("turn_left", "turn_right"):
            self._zoom(_ZOOM_STEP if signal.action == "turn_right" else 1 / _ZOOM_STEP)
            gui.take(signal.menu)
        elif signal.mouse:
            return self._follow_the_mouse(gui, box)
        elif focused and signal.menu in DIRECTIONS:
            is_the_direction_pad = self._controls.pad_in_hand and not any(self._pushes())
            if not is_the_direction_pad:  # which goes to the buttons
                gui.take(signal.menu)
        elif focused and gui.take("accept"):
            return True
        return False

    def _zoom(self, times: float) -> None:
        chart = self._chart
        chart.look_at(*self.spot, chart.zoom * times)

    def _follow_the_mouse(self, gui: Gui, box: FRect) -> bool:
        chart = self._chart
        did = gui.signal.mouse
        under_it = chart.to_world(box, *gui.mouse)
        self._is_steered = False
        self.is_pointing = chart.frame_in(box).collidepoint(gui.mouse)
        if self.is_pointing and not self._grip:
            self._point_at(*under_it)
        if did == "press" and self.is_pointing:
            self._grip = gui.mouse, under_it
        elif notches := gui.take_wheel(box):
            times = _WHEEL_ZOOM_STEP ** clamp(notches, -_MOST_WHEEL_CLICKS, _MOST_WHEEL_CLICKS)
            chart.look_at(chart.x, chart.z, chart.zoom * times)
            self._keep_under_mouse(gui, box, under_it)
        elif did == "move" and self._grip:
            self._keep_under_mouse(gui, box, self._grip[1])
        elif did == "release" and self._grip:
            is_a_click = math.dist(self._grip[0], gui.mouse) < _CLICK_UNITS
            self._grip = None
            return is_a_click
        return False

    def _keep_under_mouse(self, gui: Gui, box: FRect, spot: tuple[float, float]) -> None:
        chart = self._chart
        x, z = chart.to_world(box, *gui.mouse)
        chart.look_at(chart.x + spot[0] - x, chart.z + spot[1] - z, chart.zoom)

    def draw(self, gui: Gui, box: FRect) -> None:
        """A cross, unless the mouse's own pointer is there."""
        x, y = self._chart.to_screen(box, *self.spot)
        if self._is_steered and self._chart.frame_in(box).collidepoint(x, y):
            for colour, width in ((theme.PAPER, 4), (theme.INK, 2)):
                rule(gui, FRect(x - _CROSS_UNITS, y - width / 2, 2 * _CROSS_UNITS, width), colour)
                rule(gui, FRect(x - width / 2, y - _CROSS_UNITS, width, 2 * _CROSS_UNITS), colour)

    def zoom_buttons(self, gui: Gui, row: FRect) -> None:
        """They are cut off the left of `row`."""
        both = FRect(row.topleft, (2 * _ZOOM_BUTTON_WIDTH + theme.GAP, row.height))
        row.update(both.right + theme.GAP, row.top, row.width - both.width - theme.GAP, row.height)
        for label, box, times in zip("−+", split(both, 1, 1), (1 / _ZOOM_STEP, _ZOOM_STEP), strict=True):
            if gui.button(label, box, size=theme.HEADING):
                self._zoom(times)

    def how_to_use_it(self) -> str:
        controls = self._controls
        keys = {"out_key": controls.prompt("turn_left"), "in_key": controls.prompt("turn_right")}
        if controls.pad_in_hand:
            return tr(
                "Point with the left stick. {key} sets a pin. {out_key} {in_key} zoom.",
                key=pad_button("a"),
                **keys,
            )
        return tr(
            "Point with the mouse or the arrows. A click or {key} sets a pin. {out_key} {in_key} zoom.",
            key=key_cap(key_label("enter")),
            **keys,
        )
