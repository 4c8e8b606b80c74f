"""One OpenGL context and its shader programs. `meshes`, `textures` and `targets` wrap the rest."""

import ctypes
import re
from collections.abc import Callable
from typing import Any

from OpenGL.raw.GL.ARB import draw_instanced, framebuffer_object, instanced_arrays, vertex_array_object

from ...errors import GraphicsError
from ...language import tr
from ...modelling.palette import Colour
from .api import GL, first_line_of_log, integer, set_source, skip_the_wrappers, text
from .driver_crashes import guarded
from .fences import FenceKeeper
from .glsl import DIALECTS, VARIANTS, attributes_of, source
from .health import Guard, Health

SAMPLERS = (
    "u_colour_map",
    "u_light_map",
    "u_lit_map",
    "u_path_map",
    "u_rock_face",
    "u_grain",
    "u_waves",
    "u_clouds",
    "u_reflection",
    "u_picture",
)
"""Each has a texture unit to itself, so a texture is bound once."""
FRAME_ROWS = 21
"""Of `u_frame`, in shaders/frame.glsl."""
_BYTES_IN_A_ROW = 16
_SOFTWARE_DRIVERS = ("llvmpipe", "softpipe", "swiftshader", "basic render", "software")


class Device:
    """One OpenGL context: what it can do, and what has been asked of it."""

    def __init__(self, guard: Guard) -> None:
        version = text(GL.GL_VERSION) or "0.0"
        self.chip = text(GL.GL_RENDERER)
        self.description = f"OpenGL {version}, {self.chip}"
        self.on_cpu = any(word in self.chip.lower() for word in _SOFTWARE_DRIVERS)
        number = tuple(int(part) for part in re.findall(r"\d+", version)[:2])
        if number < (2, 1):
            raise GraphicsError(
                tr("the driver offers only OpenGL {version}, and 2.1 is needed", version=version.split()[0])
            )
        # An extension's function is false if the driver lacks it.
        framebuffers = framebuffer_object.glGenFramebuffers
        if number < (3, 0) and not (framebuffers and vertex_array_object.glGenVertexArrays):
            raise GraphicsError(tr("the driver lacks OpenGL framebuffers or vertex arrays"))
        skip_the_wrappers()
        self.dialect = next(dialect for least, dialect in DIALECTS.items() if number >= least)
        self.largest = integer(GL.glGetIntegerv, GL.GL_MAX_TEXTURE_SIZE)
        self.samples = integer(GL.glGetIntegerv, GL.GL_MAX_SAMPLES)
        self.instancing: tuple[Any, Any] | None = None
        if number >= (3, 3):
            self.instancing = GL.glVertexAttribDivisor, GL.glDrawArraysInstanced
        else:
            divisor = instanced_arrays.glVertexAttribDivisorARB
            draw = draw_instanced.glDrawArraysInstancedARB
            self.instancing = (guarded(divisor), guarded(draw)) if divisor and draw else None
        self.health = Health(guard)
        self._fences = FenceKeeper() if "llvmpipe" in self.chip else None
        self.live = 0
        """Meshes, textures, framebuffers and programs that have not been freed."""
        self.draw_calls = self.triangles = 0
        self._programs: dict[tuple[str, tuple[str, ...]], Program] = {}
        self._frame: Any = ctypes.create_string_buffer(FRAME_ROWS * _BYTES_IN_A_ROW)
        """It stays at one address, so that a Recording sends each frame's own."""
        self._known_programs: set[Program] = set()
        self.bound_mesh: object = None
        self.tape: list[tuple[Callable[..., object], tuple[object, ...]]] | None = None
        """The calls so far, while a Recording is being made."""
        self._in_use: Program | None = None

    def call(self, function: Callable[..., object], *arguments: object) -> None:
        """Make an OpenGL call that a Recording may have to make again."""
        function(*arguments)
        if self.tape is not None:
            self.tape.append((function, arguments))

    def forget_what_is_set(self) -> None:
        """From now on, take no program or uniform to be as it was left."""
        self._in_use = None
        self._known_programs = set()
        self.bound_mesh = None

    def start_filling(self) -> None:
        """Have a driver that runs on the CPU fill what has been drawn so far, on its other threads."""
        if self.on_cpu:
            self.call(self._fences.end_batch if self._fences else GL.glFlush)

    def bind_framebuffer(self, handle: int) -> None:
        """0 is the window's. Bind one in no other way: see `fences`."""
        if self._fences:
            self._fences.end_batch()
        GL.glBindFramebuffer(GL.GL_FRAMEBUFFER, handle)

    def set_frame(self, uniforms: bytes) -> None:
        self._frame[: len(uniforms)] = uniforms
        self.forget_what_is_set()

    def switch(self, capability: int, on: bool) -> None:
        self.call(GL.glEnable if on else GL.glDisable, capability)

    def program(self, name: str, *switches: str) -> "Program":
        if (name, switches) not in self._programs:
            assert switches in VARIANTS[name], f"{name} has no variant {switches}"
            self._programs[name, switches] = Program(self, name, switches)
            self._in_use = None  # making one binds it
        return self._programs[name, switches]

    def use(self, name: str, *switches: str) -> "Program":
        program = self._programs.get((name, switches)) or self.program(name, *switches)
        if program is not self._in_use:
            self._in_use = program
            self.call(GL.glUseProgram, program.handle)
        if program not in self._known_programs:
            self._known_programs.add(program)
            program.values = {}
            self.call(GL.glUniform4fv, program.frame_location, FRAME_ROWS, self._frame)
        return program

    def close(self) -> None:
        GL.glUseProgram(0)
        while self._programs:
            GL.glDeleteProgram(self._programs.popitem()[1].handle)
            self.live -= 1


def _refusal(shader: str, reason: str) -> GraphicsError:
    return GraphicsError(tr("the driver refused {shader}: {reason}", shader=shader, reason=reason))


class Program:
    def __init__(self, device: Device, name: str, switches: tuple[str, ...]) -> None:
        self.handle = GL.glCreateProgram()
        device.live += 1
        for ending, kind in ((".vert", GL.GL_VERTEX_SHADER), (".frag", GL.GL_FRAGMENT_SHADER)):
            shader = GL.glCreateShader(kind)
            code = source(name + ending, switches, device.dialect)
            set_source(shader, code)
            GL.glCompileShader(shader)
            if not integer(GL.glGetShaderiv, shader, GL.GL_COMPILE_STATUS):
                device.health.check()  # after a reset, everything is refused
                raise _refusal(name + ending, first_line_of_log(GL.glGetShaderInfoLog, shader))
            GL.glAttachShader(self.handle, shader)
            GL.glDeleteShader(shader)
            for index, attribute in enumerate(attributes_of(code, switches)):
                GL.glBindAttribLocation(self.handle, index, attribute.encode())
        GL.glLinkProgram(self.handle)
        if not integer(GL.glGetProgramiv, self.handle, GL.GL_LINK_STATUS):
            device.health.check()
            raise _refusal(name, first_line_of_log(GL.glGetProgramInfoLog, self.handle))
        GL.glUseProgram(self.handle)
        for unit, sampler in enumerate(SAMPLERS):
            GL.glUniform1i(GL.glGetUniformLocation(self.handle, sampler.encode()), unit)
        self.frame_location = GL.glGetUniformLocation(self.handle, b"u_frame")
        self._device = device
        self._locations: dict[str, int] = {}
        self._lasting: dict[str, Colour] = {}
        self.values: dict[str, tuple[float, ...]] = {}
        """The uniforms that are known to be set."""

    def set(self, name: str, x: float, y: float = 0, z: float = 0, w: float = 0) -> None:
        if name in self.values and self.values[name] == (x, y, z, w):
            return
        if name not in self._locations:
            self._locations[name] = GL.glGetUniformLocation(self.handle, name.encode())
        self.values[name] = x, y, z, w
        self._device.call(GL.glUniform4f, self._locations[name], x, y, z, w)

    def set_for_good(self, name: str, colour: Colour) -> None:
        """For a uniform that only changes with the world, so that no Recording need set it again."""
        if self._lasting.get(name) != colour:
            self._lasting[name] = colour
            GL.glUniform4f(GL.glGetUniformLocation(self.handle, name.encode()), *colour, 0)
