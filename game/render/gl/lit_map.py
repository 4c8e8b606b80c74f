"""The lit map, from which `low` draws the ground with one texture read.

It holds the ground's colour and how much direct light each spot gets. As the sun moves, it is redrawn a
strip at a time.
"""

from ...modelling.palette import Colour
from ..strips import Strips
from .api import GL, delete, new
from .device import Device
from .meshes import UNIT_SQUARE, GpuMesh
from .textures import Texture

_STALE_PASSAGE = 0.004  # the whole map is redrawn in the time that the sun moves this far
_STRIPS = 32
_SMALLEST = 64  # the side of its last mipmap


class LitMap:
    def __init__(self, device: Device, size: int, rock: Colour) -> None:
        self._device = device
        self._size = size
        self._rock = rock
        self._levels = (size // _SMALLEST).bit_length()
        self.texture = Texture(device, (size, size), [None] * self._levels, exact=True)
        self._framebuffer = new(GL.glGenFramebuffers)
        device.live += 1
        self._quad = GpuMesh(device, (2,), UNIT_SQUARE)
        self._strips = Strips(_STRIPS, _STALE_PASSAGE, _STALE_PASSAGE)
        self._due = range(0)

    def catch_up(self, passage: float) -> None:
        """Before a frame: redraw all of it, if the sun has jumped. Call with the frame's uniforms set."""
        self._due = self._strips.due(passage, _STRIPS)
        if len(self._due) == _STRIPS:
            self.redraw()

    def redraw(self) -> None:
        """After a frame, which therefore need not wait for it. This leaves another framebuffer bound."""
        due = self._due
        if not due:
            return
        self._due = range(0)
        self._draw(0, due.start / _STRIPS, due.stop / _STRIPS)
        if due.stop == _STRIPS:
            for level in range(1, self._levels):
                self._draw(level, 0, 1)

    def _draw(self, level: int, top: float, bottom: float) -> None:
        self._device.bind_framebuffer(self._framebuffer)
        self.texture.attach(level)
        GL.glViewport(0, 0, self._size >> level, self._size >> level)
        program = self._device.use("relight")
        program.set("u_rows", top, bottom)
        program.set("u_rock", *self._rock)
        self._quad.draw()

    def free(self) -> None:
        delete(GL.glDeleteFramebuffers, self._framebuffer)
        self._device.live -= 1
        self.texture.free()
        self._quad.free()
