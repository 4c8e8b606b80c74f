"""Framebuffers."""

import numpy as np
from numpy.typing import NDArray

from ...errors import GraphicsError
from ...language import tr
from .api import GL, address, delete, new
from .device import Device
from .textures import Texture


class Target:
    """A framebuffer with 24-bit depth. With no samples, its colour is a texture."""

    def __init__(self, device: Device, size: tuple[int, int], samples: int = 0, exact: bool = False) -> None:
        """Resolving samples into it needs `exact`."""
        self.device = device
        self.size = size
        self.samples = samples
        device.live += 1
        self.handle = new(GL.glGenFramebuffers)
        self._stores = []
        self.texture = None if samples else Texture(device, size, exact=exact)
        device.bind_framebuffer(self.handle)
        stores = [(GL.GL_DEPTH_COMPONENT24, GL.GL_DEPTH_ATTACHMENT)]
        if self.texture is None:
            stores.append((GL.GL_RGBA8, GL.GL_COLOR_ATTACHMENT0))
        else:
            self.texture.attach()
        for form, attachment in stores:
            self._stores.append(store := new(GL.glGenRenderbuffers))
            GL.glBindRenderbuffer(GL.GL_RENDERBUFFER, store)
            GL.glRenderbufferStorageMultisample(GL.GL_RENDERBUFFER, samples, form, *size)
            GL.glFramebufferRenderbuffer(GL.GL_FRAMEBUFFER, attachment, GL.GL_RENDERBUFFER, store)
        if GL.glCheckFramebufferStatus(GL.GL_FRAMEBUFFER) != GL.GL_FRAMEBUFFER_COMPLETE:
            self.free()
            device.health.check()  # which may know the cause
            raise GraphicsError(
                tr("the driver cannot draw to a {width}x{height} framebuffer", width=size[0], height=size[1])
            )

    def begin(self) -> None:
        self.device.bind_framebuffer(self.handle)
        GL.glViewport(0, 0, *self.size)
        GL.glClear(GL.GL_COLOR_BUFFER_BIT | GL.GL_DEPTH_BUFFER_BIT)

    def resolve_into(self, other: "Target") -> None:
        """Average this target's samples into one of the same size."""
        self.device.bind_framebuffer(other.handle)
        GL.glBindFramebuffer(GL.GL_READ_FRAMEBUFFER, self.handle)
        area = (0, 0, *self.size)
        GL.glBlitFramebuffer(*area, *area, GL.GL_COLOR_BUFFER_BIT, GL.GL_NEAREST)

    def read(self) -> NDArray[np.uint8]:
        self.device.bind_framebuffer(self.handle)
        pixels = np.empty((self.size[1], self.size[0], 4), dtype=np.uint8)
        GL.glReadPixels(0, 0, *self.size, GL.GL_RGBA, GL.GL_UNSIGNED_BYTE, address(pixels))
        self.device.health.check()
        return np.ascontiguousarray(pixels[::-1, :, :3])

    def free(self) -> None:
        delete(GL.glDeleteFramebuffers, self.handle)
        delete(GL.glDeleteRenderbuffers, *self._stores)
        if self.texture is not None:
            self.texture.free()
        self.device.live -= 1


class Targets:
    """The framebuffers of one picture, by name, kept for as long as each drawing of it asks for them."""

    def __init__(self, device: Device) -> None:
        self._device = device
        self._targets: dict[str, Target] = {}
        self._asked_for: set[str] = set()

    def get(self, name: str, size: tuple[int, int], samples: int = 0, exact: bool = False) -> Target:
        self._asked_for.add(name)
        if (old := self._targets.get(name)) and (old.size, old.samples) != (size, samples):
            self._targets.pop(name).free()
        if name not in self._targets:
            try:
                self._targets[name] = Target(self._device, size, samples, exact)
            except GraphicsError:
                if not samples:
                    raise
                self._device.samples = 0  # promised but not delivered: do without anti-aliasing
                return self.get(name, size)
        return self._targets[name]

    def free_unused(self) -> None:
        for name in self._targets.keys() - self._asked_for:
            self._targets.pop(name).free()
        self._asked_for.clear()

    def close(self) -> None:
        while self._targets:
            self._targets.popitem()[1].free()
