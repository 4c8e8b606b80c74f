"""Textures."""

from collections.abc import Sequence

import numpy as np
import pygame
from numpy.typing import NDArray

from .api import GL, address, delete, new
from .device import SAMPLERS, Device

_SCRATCH_UNIT = len(SAMPLERS)


def mipmaps_of(pixels: NDArray[np.uint8]) -> list[NDArray[np.uint8]]:
    """A square RGBA picture whose side is a power of two, and its ever smaller copies.

    Mesa's own `glGenerateMipmap` stalls for a quarter of a second when it is first used.
    """
    levels = [np.ascontiguousarray(pixels)]
    while len(last := levels[-1]) > 1:
        rows = last[::2].astype(np.uint16) + last[1::2]
        levels.append(((rows[:, ::2] + rows[:, 1::2] + 2) >> 2).astype(np.uint8))
    return levels


class Texture:
    def __init__(
        self,
        device: Device,
        size: tuple[int, int],
        levels: Sequence[NDArray[np.uint8] | None] = (None,),
        repeat: bool = False,
        smooth: bool = True,
        exact: bool = False,
    ) -> None:
        """`levels` are its mipmaps. A blank one (None) is in the window's format, or RGBA8 if `exact`."""
        self.device = device
        self.size = size
        self.handle = new(GL.glGenTextures)
        device.live += 1
        self._has_mipmaps = len(levels) > 1
        self._edit()
        # Mesa's software driver copies to the window over twice as fast from a texture in the window's BGRA.
        like_the_window = levels[0] is None and not exact
        inside, outside = (GL.GL_RGBA, GL.GL_BGRA) if like_the_window else (GL.GL_RGBA8, GL.GL_RGBA)
        if levels[0] is not None and levels[0].ndim == 2:  # one channel, which shaders read as red
            inside, outside = (GL.GL_LUMINANCE,) * 2 if device.dialect == 120 else (GL.GL_R8, GL.GL_RED)
        for level, pixels in enumerate(levels):
            sides = (side >> level for side in size)
            start = None if pixels is None else address(pixels)
            GL.glTexImage2D(GL.GL_TEXTURE_2D, level, inside, *sides, 0, outside, GL.GL_UNSIGNED_BYTE, start)
        GL.glTexParameteri(GL.GL_TEXTURE_2D, GL.GL_TEXTURE_MAX_LEVEL, len(levels) - 1)
        for name in (GL.GL_TEXTURE_WRAP_S, GL.GL_TEXTURE_WRAP_T):
            GL.glTexParameteri(GL.GL_TEXTURE_2D, name, GL.GL_REPEAT if repeat else GL.GL_CLAMP_TO_EDGE)
        for name in (GL.GL_TEXTURE_MIN_FILTER, GL.GL_TEXTURE_MAG_FILTER):
            GL.glTexParameteri(GL.GL_TEXTURE_2D, name, GL.GL_LINEAR if smooth else GL.GL_NEAREST)

    def attach(self, level: int = 0) -> None:
        """Have the framebuffer that is bound draw into it."""
        GL.glFramebufferTexture2D(
            GL.GL_FRAMEBUFFER, GL.GL_COLOR_ATTACHMENT0, GL.GL_TEXTURE_2D, self.handle, level
        )

    def _edit(self) -> None:
        self.device.call(GL.glActiveTexture, GL.GL_TEXTURE0 + _SCRATCH_UNIT)
        self.device.call(GL.glBindTexture, GL.GL_TEXTURE_2D, self.handle)

    def bind(self, sampler: str, blend_mipmaps: bool | None = None) -> None:
        GL.glActiveTexture(GL.GL_TEXTURE0 + SAMPLERS.index(sampler))
        GL.glBindTexture(GL.GL_TEXTURE_2D, self.handle)
        if blend_mipmaps is not None and self._has_mipmaps:
            self._filter(GL.GL_LINEAR_MIPMAP_LINEAR if blend_mipmaps else GL.GL_LINEAR_MIPMAP_NEAREST)

    def use_mipmaps(self, wanted: bool) -> None:
        """Read from the nearest mipmap, or from the largest alone."""
        self._filter(GL.GL_LINEAR_MIPMAP_NEAREST if wanted else GL.GL_LINEAR)

    def _filter(self, choice: int) -> None:
        self._edit()
        self.device.call(GL.glTexParameteri, GL.GL_TEXTURE_2D, GL.GL_TEXTURE_MIN_FILTER, choice)

    def write(self, surface: pygame.Surface, areas: list[pygame.Rect]) -> None:
        """Copy parts of a 32-bit surface of the same size, straight from its memory."""
        self._edit()
        pitch = surface.get_pitch()
        GL.glPixelStorei(GL.GL_UNPACK_ROW_LENGTH, pitch // 4)
        for area in areas:
            start = surface._pixels_address + area.top * pitch + area.left * 4
            GL.glTexSubImage2D(GL.GL_TEXTURE_2D, 0, *area, GL.GL_BGRA, GL.GL_UNSIGNED_BYTE, start)
        GL.glPixelStorei(GL.GL_UNPACK_ROW_LENGTH, 0)

    def free(self) -> None:
        delete(GL.glDeleteTextures, self.handle)
        self.device.live -= 1
