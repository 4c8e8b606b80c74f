"""OpenGL's plain C functions, from PyOpenGL's raw modules.

`OpenGL.GL` would wrap them more kindly, but takes half a second to import and slows each call.
"""

import ctypes
from collections.abc import Callable
from types import SimpleNamespace
from typing import Any

from numpy.typing import NDArray
from OpenGL.platform import PLATFORM
from OpenGL.raw.GL.VERSION import (
    GL_1_0,
    GL_1_1,
    GL_1_2,
    GL_1_3,
    GL_1_4,
    GL_1_5,
    GL_2_0,
    GL_3_0,
    GL_3_1,
    GL_3_2,
    GL_3_3,
)

from .driver_crashes import guarded

_VERSIONS = (GL_1_0, GL_1_1, GL_1_2, GL_1_3, GL_1_4, GL_1_5, GL_2_0, GL_3_0, GL_3_1, GL_3_2, GL_3_3)
_LONGEST_LOG = 1024
_NUMBERS = (ctypes.c_int, ctypes.c_uint, ctypes.c_float, ctypes.c_ssize_t, ctypes.c_bool, ctypes.c_ubyte)

GL = SimpleNamespace(**{name: value for version in _VERSIONS for name, value in vars(version).items()})
GL.glGetString.restype = ctypes.c_char_p
_TAKING_PLAIN_VALUES = (
    *("glBindBuffer", "glBindVertexArray", "glUseProgram", "glUniform4fv", "glEnable", "glDisable"),
    *("glDrawArrays", "glDrawArraysInstanced", "glMultiDrawElements", "glActiveTexture", "glBindTexture"),
    *("glBindFramebuffer", "glViewport", "glClear", "glPixelStorei"),
    *("glMultiDrawArrays", "glEnableVertexAttribArray", "glVertexAttribDivisor"),
)
"""They take only Python's own ints, and bytes, which ctypes passes fastest if it is told nothing of them."""
_CALLED_IN_EVERY_FRAME = {
    name: getattr(GL, name)
    for name in (
        *_TAKING_PLAIN_VALUES,
        "glBufferData",
        "glBufferSubData",
        "glUniform4f",
        "glTexSubImage2D",
        "glVertexAttribPointer",
    )
}
vars(GL).update({name: guarded(value) for name, value in vars(GL).items() if name.startswith("gl")})


def skip_the_wrappers() -> None:
    """Have the functions that every frame calls go straight to the driver. It needs a context.

    PyOpenGL looks into each pointer in Python, which takes several times as long as the call itself.
    These then take an address or bytes for a pointer.
    """
    for name, wrapper in _CALLED_IN_EVERY_FRAME.items():
        if function := wrapper.load():
            kinds = [kind if kind in _NUMBERS else ctypes.c_void_p for kind in function.argtypes]
            prototype = PLATFORM.functionTypeFor(PLATFORM.GL)(function.restype, *kinds)
            direct = prototype(ctypes.cast(function, ctypes.c_void_p).value)
            if name in _TAKING_PLAIN_VALUES:
                direct.argtypes = None
            if function.errcheck:
                direct.errcheck = function.errcheck
            setattr(GL, name, guarded(direct))


def text(name: int) -> str:
    return bytes(GL.glGetString(name) or b"").decode(errors="replace")


def integer(ask: Callable[..., None], *arguments: int) -> int:
    ask(*arguments, answer := (ctypes.c_int * 1)())
    return int(answer[0])


def new(generate: Callable[..., None]) -> int:
    generate(1, names := (ctypes.c_uint * 1)())
    return int(names[0])


def delete(remove: Callable[..., None], *names: int) -> None:
    remove(len(names), (ctypes.c_uint * len(names))(*names))


def address(array: NDArray[Any]) -> ctypes.c_void_p:
    """The caller keeps the array alive until the call has returned."""
    assert array.flags.c_contiguous
    return ctypes.c_void_p(array.ctypes.data)


def set_source(shader: int, source: str) -> None:
    lines = (ctypes.c_char_p * 1)(source.encode("ascii"))
    pointer = ctypes.cast(lines, ctypes.POINTER(ctypes.POINTER(ctypes.c_char)))
    GL.glShaderSource(shader, 1, pointer, (ctypes.c_int * 1)(len(source)))


def first_line_of_log(ask: Callable[..., None], handle: int) -> str:
    ask(handle, _LONGEST_LOG, (ctypes.c_int * 1)(), log := ctypes.create_string_buffer(_LONGEST_LOG))
    return log.value.decode(errors="replace").strip().split("\n")[0]
