"""Put pictures on the window: the world, stretched to fit, and the interface at full resolution.

Of the interface, only what changed is sent and only what is covered is drawn.
"""

import numpy as np
import pygame

from ..renderer import Overlay
from .api import GL
from .device import Device
from .meshes import UNIT_SQUARE, GpuMesh
from .textures import Texture

_TRIM_PX = (0.5, 1.5)  # at the start and the end of each side


class OverlayPass:
    def __init__(self, device: Device) -> None:
        self._device = device
        self._mesh = GpuMesh(device, (2, 2))
        self._whole = GpuMesh(device, (2, 2))
        self._whole_for: tuple[tuple[int, int], bool] | None = None
        self._texture: Texture | None = None
        self._covered: list[pygame.Rect] = []

    def stretch(self, picture: Texture, size: tuple[int, int]) -> None:
        """Fill the framebuffer, which has this size."""
        is_smaller = picture.size != size
        # Mesa's software driver has a fast path for a plain quad that keeps off the outermost pixels.
        # Smoothing would cost it more than the smaller picture saves.
        trimmed = is_smaller and self._device.on_cpu
        if self._whole_for != (picture.size, trimmed):
            self._whole_for = picture.size, trimmed
            start, end = _TRIM_PX if trimmed else (0, 0)
            points = (UNIT_SQUARE * np.subtract(picture.size, start + end) + start) / picture.size
            self._whole.fill(np.hstack((UNIT_SQUARE * 2 - 1, points), dtype=np.float32))
        self._device.switch(GL.GL_BLEND, False)
        picture.bind("u_picture")
        if is_smaller and not self._device.on_cpu:
            self._device.use("picture", "SMOOTH").set("u_pixel", 1 / picture.size[0], 1 / picture.size[1])
        else:
            self._device.use("picture")
        self._whole.draw()

    def take(self, overlay: Overlay | None) -> None:
        """Copy the interface, for `draw`."""
        if overlay is None:
            self._covered = []
            return
        size = overlay.surface.get_size()
        changed = overlay.changed
        if self._texture is None or self._texture.size != size:
            if self._texture is not None:
                self._texture.free()
            self._texture = Texture(self._device, size, smooth=False)
            changed = [overlay.surface.get_rect()]
            self._covered = []
        if changed:
            self._texture.write(overlay.surface, changed)
        if overlay.covered != self._covered:
            self._covered = overlay.covered
            corners = [
                (r.topleft, r.bottomleft, r.topright, r.topright, r.bottomleft, r.bottomright)
                for r in self._covered
            ]
            points = np.array(corners).reshape(-1, 2) / size
            self._mesh.fill(np.hstack((points * (2, -2) + (-1, 1), points)).astype(np.float32))

    def draw(self) -> None:
        if self._texture is not None and self._covered:
            self._texture.bind("u_picture")
            self._device.switch(GL.GL_BLEND, True)
            self._device.use("picture")
            self._mesh.draw()

    def free(self) -> None:
        self._mesh.free()
        self._whole.free()
        if self._texture is not None:
            self._texture.free()
