"""The lit map, from which `low` draws the ground with one texture read.

It holds the ground's colour and how much direct light each spot gets. As the sun moves, it is redrawn a
strip at a time.
"""

from OpenGL import GL

from ..palette import Colour
from ..strips import Strips
from .device import Device
from .meshes import UNIT_SQUARE, Mesh
from .textures import Target

_STALE_PASSAGE = 0.004  # the whole map is redrawn in the time that the sun moves this far
_STRIPS = 32


class LitMap:
    def __init__(self, device: Device, size: int, rock: Colour) -> None:
        self._device, self._rock = device, rock
        self._target = Target(device, (size, size), exact=True, depth=False)
        self._quad = Mesh(device, (2,), UNIT_SQUARE)
        self._strips = Strips(_STRIPS, _STALE_PASSAGE, _STALE_PASSAGE)

    def update(self, passage: float) -> None:
        """Call with the frame's uniforms set. It leaves another framebuffer bound."""
        if not (due := self._strips.due(passage, _STRIPS)):
            return
        self._target.begin(clear=False)
        program = self._device.use("relight")
        program.set("u_rows", due.start / _STRIPS, due.stop / _STRIPS)
        program.set("u_rock", *self._rock)
        self._quad.draw()
        if due.stop == _STRIPS:
            assert self._target.texture is not None
            self._target.texture.bind("u_lit_map", blend_mipmaps=False)
            self._device.timed(GL.glGenerateMipmap, GL.GL_TEXTURE_2D)

    def free(self) -> None:
        self._target.free()
        self._quad.free()
