"""Game pads, through SDL's standard layout: sticks for play, and Signals for buttons and menus."""

from contextlib import suppress
from typing import Any

import pygame

from ..ui.signal import Signal

_DEAD_ZONE, _MENU_PUSH = 0.2, 0.6
_BUTTONS = {
    pygame.CONTROLLER_BUTTON_A: Signal(menu="accept", action="jump"),
    pygame.CONTROLLER_BUTTON_B: Signal(menu="back"),
    pygame.CONTROLLER_BUTTON_X: Signal(action="journal"),
    pygame.CONTROLLER_BUTTON_Y: Signal(action="map"),
    pygame.CONTROLLER_BUTTON_BACK: Signal(action="postcard"),
    pygame.CONTROLLER_BUTTON_START: Signal(menu="back", action="pause"),
    pygame.CONTROLLER_BUTTON_LEFTSTICK: Signal(action="run"),
    pygame.CONTROLLER_BUTTON_RIGHTSTICK: Signal(action="fly"),
    pygame.CONTROLLER_BUTTON_LEFTSHOULDER: Signal(menu="previous", action="turn_left"),
    pygame.CONTROLLER_BUTTON_RIGHTSHOULDER: Signal(menu="next", action="turn_right"),
    pygame.CONTROLLER_BUTTON_DPAD_UP: Signal(menu="up", action="fast_forward"),
    pygame.CONTROLLER_BUTTON_DPAD_DOWN: Signal(menu="down", action="hold_sun"),
    pygame.CONTROLLER_BUTTON_DPAD_LEFT: Signal(menu="left"),
    pygame.CONTROLLER_BUTTON_DPAD_RIGHT: Signal(menu="right"),
}
_MENU_AXES = {pygame.CONTROLLER_AXIS_LEFTX: ("left", "right"), pygame.CONTROLLER_AXIS_LEFTY: ("up", "down")}


class Gamepads:
    def __init__(self) -> None:
        self._open: dict[int, Any] = {}
        self._axes: dict[int, float] = {}
        self._buttons: set[int] = set()

    @staticmethod
    def start() -> None:
        with suppress(ImportError, RuntimeError):
            from pygame._sdl2 import controller

            controller.init()

    def hear(self, event: pygame.event.Event) -> Signal | None:
        if event.type == pygame.CONTROLLERDEVICEADDED:
            with suppress(RuntimeError):
                from pygame._sdl2 import controller

                self._open[event.device_index] = controller.Controller(event.device_index)
        elif event.type == pygame.CONTROLLERDEVICEREMOVED:
            self.release()
        elif event.type == pygame.CONTROLLERBUTTONDOWN:
            self._buttons.add(event.button)
            return _BUTTONS.get(event.button)
        elif event.type == pygame.CONTROLLERBUTTONUP:
            self._buttons.discard(event.button)
        elif event.type == pygame.CONTROLLERAXISMOTION:
            before, now = self._axes.get(event.axis, 0.0), event.value / 32768
            self._axes[event.axis] = now
            if event.axis in _MENU_AXES and abs(before) < _MENU_PUSH <= abs(now):
                return Signal(menu=_MENU_AXES[event.axis][now > 0])
        return None

    def axis(self, axis: int) -> float:
        value = self._axes.get(axis, 0.0)
        return max(abs(value) - _DEAD_ZONE, 0) / (1 - _DEAD_ZONE) * (1 if value > 0 else -1)

    def holds(self, action: str) -> bool:
        if action == "run" and self.axis(pygame.CONTROLLER_AXIS_TRIGGERRIGHT) > 0:
            return True
        return any(_BUTTONS[button].action == action for button in self._buttons if button in _BUTTONS)

    def release(self) -> None:
        self._axes.clear()
        self._buttons.clear()
