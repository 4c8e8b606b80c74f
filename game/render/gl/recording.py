"""Recording: a pass's OpenGL calls, kept so that later frames need not work them out again."""

from collections.abc import Callable
from typing import TypeVar

from .device import Device
from .frame import Frame

Chosen = TypeVar("Chosen")


class Recording:
    def __init__(self, device: Device) -> None:
        self._device = device
        self._made_for: object = None
        self._calls: list[tuple[Callable[..., object], tuple[object, ...]]] = []
        self._draw_calls = self._triangles = 0

    def play(self, draw: Callable[[Frame, Chosen], None], frame: Frame, chosen: Chosen) -> None:
        """As `draw(frame, chosen)`, which is called only when `chosen` is another object than the last time.

        So whatever changes in between must reach the shaders through the frame's uniforms.
        """
        device = self._device
        device.forget_what_is_set()
        if chosen is not self._made_for:
            self._record(draw, frame, chosen)
            return
        for function, arguments in self._calls:
            function(*arguments)
        device.draw_calls += self._draw_calls
        device.triangles += self._triangles

    def _record(self, draw: Callable[[Frame, Chosen], None], frame: Frame, chosen: Chosen) -> None:
        device = self._device
        draw_calls, triangles = device.draw_calls, device.triangles
        self._made_for = None
        device.tape = self._calls = []
        try:
            draw(frame, chosen)
        finally:
            device.tape = None
        self._made_for = chosen
        self._draw_calls = device.draw_calls - draw_calls
        self._triangles = device.triangles - triangles
