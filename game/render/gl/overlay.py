"""The interface, at the window's full resolution. Only what changed is sent, and only what is covered drawn."""

import numpy as np
import pygame
from OpenGL import GL

from ..renderer import Overlay
from .device import Device, Mesh, Texture


class OverlayPass:
    def __init__(self, device: Device) -> None:
        self._device, self._mesh = device, Mesh(device, (2,))
        self._texture: Texture | None = None
        self._covered: list[pygame.Rect] = []

    def draw(self, overlay: Overlay) -> None:
        size, changed = overlay.surface.get_size(), overlay.changed
        if self._texture is None or self._texture.size != size:
            if self._texture is not None:
                self._texture.free()
            self._texture = Texture(self._device, size, smooth=False)
            self._texture.bind("u_overlay")
            changed, self._covered = [overlay.surface.get_rect()], []
        for rect in changed:
            self._texture.write(*rect, pygame.image.tobytes(overlay.surface.subsurface(rect), "BGRA"))
        if overlay.covered != self._covered:
            self._covered = overlay.covered
            corners = [(r.topleft, r.bottomleft, r.topright, r.topright, r.bottomleft, r.bottomright) for r in self._covered]
            self._mesh.fill((np.array(corners).reshape(-1, 2) / size).astype(np.float32))
        if self._covered:
            GL.glBlendFuncSeparate(GL.GL_SRC_ALPHA, GL.GL_ONE_MINUS_SRC_ALPHA, GL.GL_ZERO, GL.GL_ONE)
            GL.glEnable(GL.GL_BLEND)
            self._device.use("overlay")
            self._mesh.draw()

    def free(self) -> None:
        self._mesh.free()
        if self._texture is not None:
            self._texture.free()
