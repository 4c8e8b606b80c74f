"""Watch over the driver: notice a reset or a lack of memory, and report each rung's first use."""

import ctypes
from collections.abc import Callable
from typing import Protocol

from OpenGL.platform import PLATFORM

from ...errors import GraphicsError, GraphicsReset
from ...language import tr
from .api import GL, integer, text
from .detail import GLDetail
from .driver_crashes import guarded

_GL_CONTEXT_LOST = 0x0507
_MOST_ERRORS = 8  # a driver keeps one flag for each kind, but a lost one may never clear them
_TRIAL_FRAMES = 10  # more than a driver keeps waiting in its queue
_FRAMES_BETWEEN_CHECKS = 30  # asking makes some drivers wait for their own threads


class Guard(Protocol):
    """Remembers which qualities this PC's driver survives."""

    qualities: tuple[str, ...]
    """Those that may be used, lowest first."""

    def trying(self, quality: str) -> None:
        """A rung of this quality is about to be used for the first time."""

    def drawing(self, quality: str) -> None:
        """The rung in use has been seen to work."""


def _extensions() -> list[str]:
    if text(GL.GL_VERSION).startswith(("1.", "2.")):
        return text(GL.GL_EXTENSIONS).split()
    count = integer(GL.glGetIntegerv, GL.GL_NUM_EXTENSIONS)
    names = (GL.glGetStringi(GL.GL_EXTENSIONS, index) for index in range(count))
    return [(ctypes.cast(name, ctypes.c_char_p).value or b"").decode(errors="replace") for name in names]


def _reset_query() -> Callable[[], int]:
    """It gives 0 unless the card has been reset. PyOpenGL's own would import all of `OpenGL.GL`."""
    address = PLATFORM.getExtensionProcedure(b"glGetGraphicsResetStatusARB")
    if not address or "GL_ARB_robustness" not in _extensions():
        return lambda: 0
    return guarded(PLATFORM.functionTypeFor(PLATFORM.GL)(ctypes.c_uint)(address))


class Health:
    def __init__(self, guard: Guard) -> None:
        self._guard = guard
        self._was_reset = _reset_query()
        self._proven: set[GLDetail] = set()
        self._rung: GLDetail | None = None
        self._trial_frames_left = 0
        self._frames_to_check = _FRAMES_BETWEEN_CHECKS

    def before_using(self, rung: GLDetail) -> None:
        if rung is self._rung:
            return
        self._rung = rung
        if rung in self._proven:
            self._trial_frames_left = 0
            self._guard.drawing(rung.name)
        else:
            self._trial_frames_left = _TRIAL_FRAMES
            self._guard.trying(rung.name)

    def after_frame(self, painted_a_world: bool, next_follows: bool) -> None:
        """Raises GraphicsError. A frame that may stay on the screen is always checked."""
        self._frames_to_check -= 1
        if self._frames_to_check <= 0 or self._trial_frames_left or not next_follows:
            self.check()
        if self._trial_frames_left and painted_a_world:
            self._trial_frames_left -= 1
            if self._rung and not self._trial_frames_left:
                self._proven.add(self._rung)
                self._guard.drawing(self._rung.name)

    def check(self) -> None:
        """Raises GraphicsError if what was sent to the driver is lost."""
        self._frames_to_check = _FRAMES_BETWEEN_CHECKS
        errors: list[int] = []
        while len(errors) < _MOST_ERRORS and (error := GL.glGetError()):
            errors.append(error)
        if self._was_reset() or _GL_CONTEXT_LOST in errors:
            raise GraphicsReset(tr("the graphics card was reset"))
        if GL.GL_OUT_OF_MEMORY in errors:
            raise GraphicsError(tr("the graphics card ran out of memory"))
