"""The lit map, from which `low` draws the ground with one texture read.

It holds the ground's colour and how much direct light each spot gets. As the sun moves, it is redrawn a
strip at a time.
"""

import numpy as np
from OpenGL import GL

from ..palette import Colour
from .device import Device
from .meshes import Mesh
from .textures import Target

_STALE_PASSAGE = 0.004  # the whole map is redrawn in the time that the sun moves this far
_STRIPS = 32


class LitMap:
    def __init__(self, device: Device, size: int, rock: Colour) -> None:
        self._device, self._rock = device, rock
        self._target = Target(device, (size, size), exact=True, depth=False)
        self._quad = Mesh(
            device, (2,), np.array(((0, 0), (1, 0), (1, 1), (0, 0), (1, 1), (0, 1)), dtype=np.float32)
        )
        self._passage: float | None = None
        self._next_strip, self._strips_owed = 0, 0.0

    def update(self, passage: float) -> None:
        """Call with the frame's uniforms set. It leaves another framebuffer bound."""
        moved = 1.0 if self._passage is None else abs(passage - self._passage)
        self._passage = passage
        self._strips_owed += moved / _STALE_PASSAGE * _STRIPS
        if self._strips_owed < 1:
            return
        if self._strips_owed >= _STRIPS:
            self._next_strip, self._strips_owed = 0, _STRIPS
        first, last = self._next_strip, min(self._next_strip + int(self._strips_owed), _STRIPS)
        self._next_strip, self._strips_owed = last % _STRIPS, self._strips_owed - (last - first)

        self._target.begin(clear=False)
        program = self._device.use("relight")
        program.set("u_rows", first / _STRIPS, last / _STRIPS)
        program.set("u_rock", *self._rock)
        self._quad.draw()
        if last == _STRIPS:
            assert self._target.texture is not None
            self._target.texture.bind("u_lit_map", blend_mipmaps=False)
            self._device.timed(GL.glGenerateMipmap, GL.GL_TEXTURE_2D)

    def free(self) -> None:
        self._target.free()
        self._quad.free()
