"""The thin wrapper over OpenGL: programs, meshes, textures and framebuffers, each counted while it lives."""

import ctypes
import re
import time
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
import pygame
from numpy.typing import NDArray
from OpenGL import GL
from OpenGL.GL.ARB import draw_instanced, instanced_arrays
from OpenGL.raw.GL.VERSION import GL_1_1, GL_1_4, GL_2_0

from ...errors import GraphicsError
from ...terrain.grids import Floats
from .glsl import VARIANTS, source

SAMPLERS = (
    "u_colour_map",
    "u_light_map",
    "u_lit_map",
    "u_grain",
    "u_waves",
    "u_clouds",
    "u_reflection",
    "u_picture",
)
"""Each has a texture unit to itself, so a texture is bound once."""
_SOFTWARE_DRIVERS = ("llvmpipe", "softpipe", "swiftshader", "basic render", "software")
_SCRATCH_UNIT = len(SAMPLERS)

Layout = Sequence[int]
"""The floats in each attribute, in the order that the vertex shader declares them. 0 means four bytes."""


class Device:
    """One OpenGL context: what it can do, and what has been asked of it."""

    def __init__(self) -> None:
        version = (GL.glGetString(GL.GL_VERSION) or b"0.0").decode(errors="replace")
        self.chip = (GL.glGetString(GL.GL_RENDERER) or b"").decode(errors="replace")
        self.description = f"OpenGL {version}, {self.chip}"
        self.on_cpu = any(word in self.chip.lower() for word in _SOFTWARE_DRIVERS)
        number = tuple(int(part) for part in re.findall(r"\d+", version)[:2])
        if number < (2, 1):
            raise GraphicsError(f"the driver offers only OpenGL {version.split()[0]}, and 2.1 is needed")
        if not (GL.glGenFramebuffers and GL.glBlitFramebuffer and GL.glGenVertexArrays):
            raise GraphicsError("the driver lacks OpenGL framebuffers or vertex arrays")
        self.dialect = 330 if number >= (3, 3) else 140 if number >= (3, 1) else 120
        self.largest = int(GL.glGetIntegerv(GL.GL_MAX_TEXTURE_SIZE))
        self.samples = int(GL.glGetIntegerv(GL.GL_MAX_SAMPLES))
        self.instancing: tuple[Any, Any] | None = None
        if number >= (3, 3):
            self.instancing = GL.glVertexAttribDivisor, GL.glDrawArraysInstanced
        elif instanced_arrays.glVertexAttribDivisorARB and draw_instanced.glDrawArraysInstancedARB:
            self.instancing = (
                instanced_arrays.glVertexAttribDivisorARB,
                draw_instanced.glDrawArraysInstancedARB,
            )
        self.live = 0
        """Meshes, textures, framebuffers and programs that have not been freed."""
        self.draw_calls = self.triangles = 0
        self.driver_s = 0.0
        self._programs: dict[tuple[str, tuple[str, ...]], Program] = {}
        self._frame: Any = ()
        self._switches: dict[int, bool] = {}
        self._in_use: Program | None = None

    def timed(self, call: Callable[..., Any], *arguments: Any) -> None:
        """Make a call in which the driver may do real work."""
        start = time.perf_counter()
        call(*arguments)
        self.driver_s += time.perf_counter() - start

    def set_frame(self, values: list[float]) -> None:
        self._frame = (ctypes.c_float * len(values))(*values)

    def switch(self, capability: int, on: bool) -> None:
        if self._switches.get(capability) != on:
            self._switches[capability] = on
            (GL.glEnable if on else GL.glDisable)(capability)

    def program(self, name: str, *switches: str) -> "Program":
        if (name, switches) not in self._programs:
            assert switches in VARIANTS[name], f"{name} has no variant {switches}"
            self._programs[name, switches] = Program(self, name, switches)
        return self._programs[name, switches]

    def use(self, name: str, *switches: str) -> "Program":
        program = self.program(name, *switches)
        if program is not self._in_use:
            self._in_use = program
            GL.glUseProgram(program.handle)
        if program.frame is not self._frame and program.frame_location >= 0:
            program.frame = self._frame
            GL_2_0.glUniform4fv(program.frame_location, len(self._frame) // 4, self._frame)
        return program

    def close(self) -> None:
        GL.glUseProgram(0)
        while self._programs:
            GL.glDeleteProgram(self._programs.popitem()[1].handle)
            self.live -= 1


class Program:
    def __init__(self, device: Device, name: str, switches: tuple[str, ...]) -> None:
        self.handle = GL.glCreateProgram()
        device.live += 1
        for ending, kind in ((".vert", GL.GL_VERTEX_SHADER), (".frag", GL.GL_FRAGMENT_SHADER)):
            shader, text = GL.glCreateShader(kind), source(name + ending, switches, device.dialect)
            GL.glShaderSource(shader, text)
            GL.glCompileShader(shader)
            if not GL.glGetShaderiv(shader, GL.GL_COMPILE_STATUS):
                raise GraphicsError(
                    f"the driver refused {name}{ending}: {_first_line(GL.glGetShaderInfoLog(shader))}"
                )
            GL.glAttachShader(self.handle, shader)
            GL.glDeleteShader(shader)
            for index, attribute in enumerate(re.findall(r"^(?:in|attribute) \w+ (a_\w+)", text, re.M)):
                GL.glBindAttribLocation(self.handle, index, attribute)
        GL.glLinkProgram(self.handle)
        if not GL.glGetProgramiv(self.handle, GL.GL_LINK_STATUS):
            raise GraphicsError(
                f"the driver refused {name}: {_first_line(GL.glGetProgramInfoLog(self.handle))}"
            )
        GL.glUseProgram(self.handle)
        for unit, sampler in enumerate(SAMPLERS):
            GL.glUniform1i(GL.glGetUniformLocation(self.handle, sampler), unit)
        self.frame: Any = None
        self.frame_location = GL.glGetUniformLocation(self.handle, "u_frame")
        self._locations: dict[str, int] = {}
        self._values: dict[str, tuple[float, ...]] = {}

    def set(self, name: str, x: float, y: float = 0, z: float = 0, w: float = 0) -> None:
        if name not in self._locations:
            self._locations[name] = GL.glGetUniformLocation(self.handle, name)
        if self._values.get(name) != (x, y, z, w):
            self._values[name] = x, y, z, w
            GL.glUniform4f(self._locations[name], x, y, z, w)


def _first_line(log: bytes | str) -> str:
    return (log.decode(errors="replace") if isinstance(log, bytes) else log).strip().split("\n")[0]


class Runs:
    """Stretches of a mesh's indices, to be drawn in one call."""

    def __init__(self, firsts: NDArray[np.integer], counts: NDArray[np.integer]) -> None:
        self._arrays = sizes, offsets = counts.astype(np.int32), (firsts * 4).astype(np.uintp)
        self.corners = int(sizes.sum())
        self.arguments = (
            ctypes.cast(sizes.ctypes.data, ctypes.POINTER(ctypes.c_int)),
            GL.GL_UNSIGNED_INT,
            ctypes.cast(offsets.ctypes.data, ctypes.POINTER(ctypes.c_void_p)),
            len(sizes),
        )


class Mesh:
    """Triangles, perhaps indexed."""

    def __init__(
        self,
        device: Device,
        layout: Layout,
        vertices: NDArray[Any] | None = None,
        indices: NDArray[np.uint32] | None = None,
    ) -> None:
        self.device, self.count = device, 0
        device.live += 1
        self._array = GL.glGenVertexArrays(1)
        self._buffers: list[int] = []
        GL.glBindVertexArray(self._array)
        self._stride = self._add_buffer(layout, 0)
        if indices is not None:
            self._buffers.append(GL.glGenBuffers(1))
            GL.glBindBuffer(GL.GL_ELEMENT_ARRAY_BUFFER, self._buffers[-1])
            GL.glBufferData(GL.GL_ELEMENT_ARRAY_BUFFER, indices.nbytes, indices, GL.GL_STATIC_DRAW)
        if vertices is not None:
            self.fill(vertices, GL.GL_STATIC_DRAW)

    def _add_buffer(self, layout: Layout, first_attribute: int) -> int:
        self._buffers.append(GL.glGenBuffers(1))
        GL.glBindBuffer(GL.GL_ARRAY_BUFFER, self._buffers[-1])
        stride, offset = sum(4 * max(size, 1) for size in layout), 0
        for index, size in enumerate(layout, first_attribute):
            GL.glEnableVertexAttribArray(index)
            kind = GL.GL_FLOAT if size else GL.GL_UNSIGNED_BYTE
            GL_2_0.glVertexAttribPointer(index, size or 4, kind, not size, stride, ctypes.c_void_p(offset))
            offset += 4 * max(size, 1)
        return stride

    def _send(self, buffer: int, data: NDArray[Any], usage: int) -> None:
        data = np.ascontiguousarray(data)
        GL.glBindBuffer(GL.GL_ARRAY_BUFFER, self._buffers[buffer])
        self.device.timed(
            GL.glBufferData, GL.GL_ARRAY_BUFFER, data.nbytes, ctypes.c_void_p(data.ctypes.data), usage
        )

    def fill(self, vertices: NDArray[Any], usage: int = GL.GL_STREAM_DRAW) -> None:
        self._send(0, vertices, usage)
        self.count = vertices.nbytes // self._stride

    def _draw(self, corners: int, call: Callable[..., Any], *arguments: Any) -> None:
        if corners:
            GL.glBindVertexArray(self._array)
            self.device.timed(call, GL.GL_TRIANGLES, *arguments)
            self.device.draw_calls += 1
            self.device.triangles += corners // 3

    def draw(self) -> None:
        self._draw(self.count, GL.glDrawArrays, 0, self.count)

    def draw_runs(self, runs: "Runs") -> None:
        self._draw(runs.corners, GL_1_4.glMultiDrawElements, *runs.arguments)

    def free(self) -> None:
        GL.glDeleteVertexArrays(1, [self._array])
        GL.glDeleteBuffers(len(self._buffers), self._buffers)
        self.device.live -= 1


class Crowd(Mesh):
    """One shape, drawn once for each row of an array. Without instancing, the rows are repeated here."""

    def __init__(self, device: Device, layout: Layout, shape: Floats, row_layout: Layout) -> None:
        super().__init__(device, layout, shape)
        self._shape, self._corners, self._rows = shape, self.count, 0
        self._add_buffer(row_layout, len(layout))
        for index in range(len(row_layout)) if device.instancing else ():
            device.instancing[0](len(layout) + index, 1)  # type: ignore[index]

    def reshape(self, shape: Floats) -> None:
        self.fill(shape)
        self._shape, self._corners = shape, self.count

    def place(self, rows: Floats) -> None:
        self._rows = len(rows)
        if not self.device.instancing:
            if self._corners * len(rows) > self.count:
                self.fill(np.tile(self._shape.ravel(), 2 * len(rows)))
            rows = np.repeat(rows, self._corners, axis=0)
        self._send(1, rows, GL.GL_STREAM_DRAW)

    def draw(self) -> None:
        corners = self._corners * self._rows
        if self.device.instancing:
            self._draw(corners, self.device.instancing[1], 0, self._corners, self._rows)
        else:
            self._draw(corners, GL.glDrawArrays, 0, corners)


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
