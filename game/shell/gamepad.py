"""Game pads, through SDL's standard layout: sticks for play, and Signals for buttons and menus."""

import ctypes
import sys
from contextlib import suppress
from typing import Any

import pygame

from ..ui.signal import Signal

_AXIS_FULL_SCALE = 32768
_DEAD_ZONE = 0.2
_MENU_PUSH = 0.6
_BUTTON_NAMES = {
    pygame.CONTROLLER_BUTTON_A: "a",
    pygame.CONTROLLER_BUTTON_B: "b",
    pygame.CONTROLLER_BUTTON_X: "x",
    pygame.CONTROLLER_BUTTON_Y: "y",
    pygame.CONTROLLER_BUTTON_BACK: "back",
    pygame.CONTROLLER_BUTTON_START: "start",
    pygame.CONTROLLER_BUTTON_LEFTSTICK: "left stick",
    pygame.CONTROLLER_BUTTON_RIGHTSTICK: "right stick",
    pygame.CONTROLLER_BUTTON_LEFTSHOULDER: "left shoulder",
    pygame.CONTROLLER_BUTTON_RIGHTSHOULDER: "right shoulder",
    pygame.CONTROLLER_BUTTON_DPAD_UP: "up",
    pygame.CONTROLLER_BUTTON_DPAD_DOWN: "down",
    pygame.CONTROLLER_BUTTON_DPAD_LEFT: "left",
    pygame.CONTROLLER_BUTTON_DPAD_RIGHT: "right",
}
_TRIGGER_NAMES = {
    pygame.CONTROLLER_AXIS_TRIGGERLEFT: "left trigger",
    pygame.CONTROLLER_AXIS_TRIGGERRIGHT: "right trigger",
}
_MEANING_IN_MENUS = {
    "a": "accept",
    "b": "back",
    "start": "back",
    "left shoulder": "previous",
    "right shoulder": "next",
    "left trigger": "page_up",
    "right trigger": "page_down",
    **{direction: direction for direction in ("up", "down", "left", "right")},
}
_MENU_AXES = {pygame.CONTROLLER_AXIS_LEFTX: ("left", "right"), pygame.CONTROLLER_AXIS_LEFTY: ("up", "down")}


def _keep_xinput_loaded() -> None:
    """SDL unloads it on quitting. Wine's still has a thread running in it then, which crashes the game."""
    if sys.platform == "win32":
        with suppress(OSError):
            ctypes.WinDLL("xinput1_4")


class Gamepads:
    def __init__(self, bound: dict[str, tuple[str, ...]]) -> None:
        """`bound` has each action's buttons, and may change."""
        self._bound = bound
        self._open: list[Any] = []
        """Not by index, which shifts as pads come and go. A pad that is dropped from here is closed."""
        self._axes: dict[int, float] = {}
        self._held: set[str] = set()

    @staticmethod
    def start() -> None:
        _keep_xinput_loaded()
        with suppress(ImportError, RuntimeError):
            from pygame._sdl2 import controller

            controller.init()

    def hear(self, event: pygame.event.Event) -> Signal | None:
        match event.type:
            case pygame.CONTROLLERDEVICEADDED:
                self._plug_in(event.device_index)
            case pygame.CONTROLLERDEVICEREMOVED:
                self._open = [pad for pad in self._open if pad.attached()]
                self.release()
            case pygame.CONTROLLERBUTTONDOWN if event.button in _BUTTON_NAMES:
                return self._press(_BUTTON_NAMES[event.button])
            case pygame.CONTROLLERBUTTONUP if event.button in _BUTTON_NAMES:
                self._held.discard(_BUTTON_NAMES[event.button])
            case pygame.CONTROLLERAXISMOTION if event.axis in _TRIGGER_NAMES:
                return self._pull(_TRIGGER_NAMES[event.axis], event.value / _AXIS_FULL_SCALE)
            case pygame.CONTROLLERAXISMOTION:
                return self._push(event.axis, event.value / _AXIS_FULL_SCALE)
        return None

    def _plug_in(self, device_index: int) -> None:
        with suppress(RuntimeError):
            from pygame._sdl2 import controller

            self._open.append(controller.Controller(device_index))

    def _press(self, button: str) -> Signal:
        self._held.add(button)
        return Signal(menu=_MEANING_IN_MENUS.get(button, ""), action=self._action_of(button), button=button)

    def _action_of(self, button: str) -> str:
        if button == "start":
            return "pause"
        return next((action for action, buttons in self._bound.items() if button in buttons), "")

    def _pull(self, trigger: str, amount: float) -> Signal | None:
        """A trigger counts as a button."""
        if amount <= _DEAD_ZONE:
            self._held.discard(trigger)
        elif trigger not in self._held:
            return self._press(trigger)
        return None

    def _push(self, axis: int, amount: float) -> Signal | None:
        before = self._axes.get(axis, 0.0)
        self._axes[axis] = amount
        if axis in _MENU_AXES and abs(before) < _MENU_PUSH <= abs(amount):
            negative, positive = _MENU_AXES[axis]
            return Signal(menu=positive if amount > 0 else negative)
        return None

    def axis(self, axis: int) -> float:
        amount = self._axes.get(axis, 0.0)
        beyond_dead_zone = max(abs(amount) - _DEAD_ZONE, 0) / (1 - _DEAD_ZONE)
        return beyond_dead_zone if amount > 0 else -beyond_dead_zone

    @property
    def is_pushed(self) -> bool:
        return any(map(self.axis, self._axes))

    def holds(self, action: str) -> bool:
        return not self._held.isdisjoint(self._bound[action])

    def release(self) -> None:
        self._axes.clear()
        self._held.clear()
