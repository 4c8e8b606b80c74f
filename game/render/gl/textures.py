"""Textures and framebuffers."""

import ctypes

import numpy as np
import pygame
from numpy.typing import NDArray
from OpenGL import GL
from OpenGL.raw.GL.VERSION import GL_1_1

from ...errors import GraphicsError
from .device import SAMPLERS, Device

_SCRATCH_UNIT = len(SAMPLERS)


class Texture:
    def __init__(
        self,
        device: Device,
        size: tuple[int, int],
        pixels: NDArray[np.uint8] | None = None,
        repeat: bool = False,
        smooth: bool = True,
        exact: bool = False,
    ) -> None:
        """Given pixels, it has mipmaps. `exact` asks for RGBA8, which resolving samples needs."""
        self.device, self.size, self.handle = device, size, GL.glGenTextures(1)
        device.live += 1
        self._edit()
        # Mesa's software driver copies to the window over twice as fast from a texture in the window's BGRA.
        inside, outside = (
            (GL.GL_RGBA, GL.GL_BGRA) if pixels is None and not exact else (GL.GL_RGBA8, GL.GL_RGBA)
        )
        GL.glTexImage2D(GL.GL_TEXTURE_2D, 0, inside, *size, 0, outside, GL.GL_UNSIGNED_BYTE, pixels)
        for name in (GL.GL_TEXTURE_WRAP_S, GL.GL_TEXTURE_WRAP_T):
            GL.glTexParameteri(GL.GL_TEXTURE_2D, name, GL.GL_REPEAT if repeat else GL.GL_CLAMP_TO_EDGE)
        for name in (GL.GL_TEXTURE_MIN_FILTER, GL.GL_TEXTURE_MAG_FILTER):
            GL.glTexParameteri(GL.GL_TEXTURE_2D, name, GL.GL_LINEAR if smooth else GL.GL_NEAREST)
        if pixels is not None:
            GL.glGenerateMipmap(GL.GL_TEXTURE_2D)

    def _edit(self) -> None:
        GL.glActiveTexture(GL.GL_TEXTURE0 + _SCRATCH_UNIT)
        GL.glBindTexture(GL.GL_TEXTURE_2D, self.handle)

    def bind(self, sampler: str, blend_mipmaps: bool | None = None) -> None:
        GL.glActiveTexture(GL.GL_TEXTURE0 + SAMPLERS.index(sampler))
        GL.glBindTexture(GL.GL_TEXTURE_2D, self.handle)
        if blend_mipmaps is not None:
            choice = GL.GL_LINEAR_MIPMAP_LINEAR if blend_mipmaps else GL.GL_LINEAR_MIPMAP_NEAREST
            GL.glTexParameteri(GL.GL_TEXTURE_2D, GL.GL_TEXTURE_MIN_FILTER, choice)

    def write(self, surface: pygame.Surface, areas: list[pygame.Rect]) -> None:
        """Copy parts of a 32-bit surface of the same size, straight from its memory."""
        self._edit()
        GL.glPixelStorei(GL.GL_UNPACK_ROW_LENGTH, surface.get_pitch() // 4)
        for area in areas:
            start = ctypes.c_void_p(surface._pixels_address + area.top * surface.get_pitch() + area.left * 4)
            self.device.timed(
                GL_1_1.glTexSubImage2D, GL.GL_TEXTURE_2D, 0, *area, GL.GL_BGRA, GL.GL_UNSIGNED_BYTE, start
            )
        GL.glPixelStorei(GL.GL_UNPACK_ROW_LENGTH, 0)

    def free(self) -> None:
        GL.glDeleteTextures([self.handle])
        self.device.live -= 1


class Target:
    """A framebuffer with 24-bit depth. With no samples, its colour is a texture."""

    def __init__(
        self,
        device: Device,
        size: tuple[int, int],
        samples: int = 0,
        exact: bool = False,
        depth: bool = True,
    ) -> None:
        self.device, self.size, self.samples = device, size, samples
        device.live += 1
        self.handle, self._stores = GL.glGenFramebuffers(1), []
        self.texture = None if samples else Texture(device, size, exact=exact)
        GL.glBindFramebuffer(GL.GL_FRAMEBUFFER, self.handle)
        stores = [(GL.GL_DEPTH_COMPONENT24, GL.GL_DEPTH_ATTACHMENT)] * depth
        if self.texture is None:
            stores.append((GL.GL_RGBA8, GL.GL_COLOR_ATTACHMENT0))
        else:
            GL.glFramebufferTexture2D(
                GL.GL_FRAMEBUFFER, GL.GL_COLOR_ATTACHMENT0, GL.GL_TEXTURE_2D, self.texture.handle, 0
            )
        for form, attachment in stores:
            self._stores.append(store := GL.glGenRenderbuffers(1))
            GL.glBindRenderbuffer(GL.GL_RENDERBUFFER, store)
            GL.glRenderbufferStorageMultisample(GL.GL_RENDERBUFFER, samples, form, *size)
            GL.glFramebufferRenderbuffer(GL.GL_FRAMEBUFFER, attachment, GL.GL_RENDERBUFFER, store)
        if GL.glCheckFramebufferStatus(GL.GL_FRAMEBUFFER) != GL.GL_FRAMEBUFFER_COMPLETE:
            self.free()
            raise GraphicsError(f"the driver cannot draw to a {size[0]}x{size[1]} framebuffer")

    def begin(self, clear: bool = True) -> None:
        GL.glBindFramebuffer(GL.GL_FRAMEBUFFER, self.handle)
        GL.glViewport(0, 0, *self.size)
        if clear:
            self.device.timed(GL.glClear, GL.GL_COLOR_BUFFER_BIT | GL.GL_DEPTH_BUFFER_BIT)

    def resolve_into(self, other: "Target") -> None:
        """Average this target's samples into one of the same size."""
        GL.glBindFramebuffer(GL.GL_READ_FRAMEBUFFER, self.handle)
        GL.glBindFramebuffer(GL.GL_DRAW_FRAMEBUFFER, other.handle)
        area = (0, 0, *self.size)
        self.device.timed(GL.glBlitFramebuffer, *area, *area, GL.GL_COLOR_BUFFER_BIT, GL.GL_NEAREST)

    def read(self) -> NDArray[np.uint8]:
        GL.glBindFramebuffer(GL.GL_FRAMEBUFFER, self.handle)
        pixels = np.empty((self.size[1], self.size[0], 4), dtype=np.uint8)
        GL.glReadPixels(0, 0, *self.size, GL.GL_RGBA, GL.GL_UNSIGNED_BYTE, pixels)
        return np.ascontiguousarray(pixels[::-1, :, :3])

    def free(self) -> None:
        GL.glDeleteFramebuffers(1, [self.handle])
        for store in self._stores:
            GL.glDeleteRenderbuffers(1, [store])
        if self.texture is not None:
            self.texture.free()
        self.device.live -= 1
