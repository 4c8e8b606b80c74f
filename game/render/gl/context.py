"""Open a window with the best OpenGL that the driver offers."""

import os
import sys
from typing import TYPE_CHECKING

import pygame

from ...errors import GraphicsError
from ...language import tr
from ..renderer import Renderer

if TYPE_CHECKING:  # it loads OpenGL, which has to wait for the window
    from .health import Guard

_CORE = pygame.GL_CONTEXT_PROFILE_CORE
_ANY = 0
_RESET_NOTIFICATION = 25  # SDL's attribute, which pygame does not name
_CONTEXTS = (
    # The version, the profile, and whether the driver is to tell of a reset.
    (3, 3, _CORE, True),
    (3, 3, _CORE, False),
    (3, 1, _ANY, False),
    (2, 1, _ANY, False),
    (1, 1, _ANY, False),  # only to say what there is
)


def open_gl(size: tuple[int, int], flags: int, quality: str, vsync: bool, guard: "Guard") -> Renderer:
    """Raises GraphicsError, with the reason, if this PC cannot run the renderer."""
    problem = ""
    for context in _CONTEXTS:
        for wait_for_screen in (1, 0) if vsync else (0,):
            try:
                _ask_for(*context)
                pygame.display.set_mode(size, flags | pygame.OPENGL | pygame.DOUBLEBUF, vsync=wait_for_screen)
            except pygame.error as error:
                problem = str(error)
            else:
                return _start(quality, guard)
    raise GraphicsError(tr("OpenGL would not start ({problem})", problem=problem))


def _ask_for(major: int, minor: int, profile: int, tells_of_resets: bool) -> None:
    forward = pygame.GL_CONTEXT_FORWARD_COMPATIBLE_FLAG if profile == _CORE else 0  # macOS insists
    for attribute, value in (
        (pygame.GL_CONTEXT_MAJOR_VERSION, major),
        (pygame.GL_CONTEXT_MINOR_VERSION, minor),
        (pygame.GL_CONTEXT_PROFILE_MASK, profile),
        (pygame.GL_CONTEXT_FLAGS, forward),
        (_RESET_NOTIFICATION, tells_of_resets),
        # Depth and anti-aliasing live in our own framebuffer, so the window needs neither.
        (pygame.GL_DEPTH_SIZE, 0),
    ):
        pygame.display.gl_set_attribute(attribute, value)


def _start(quality: str, guard: "Guard") -> Renderer:
    saved = {name: os.environ.get(name) for name in ("SDL_VIDEODRIVER", "PYOPENGL_PLATFORM")}
    if sys.platform.startswith("linux"):  # PyOpenGL has to use the interface that SDL chose
        os.environ["PYOPENGL_PLATFORM"] = "glx" if pygame.display.get_driver() == "x11" else "egl"
    try:
        import OpenGL

        OpenGL.ERROR_CHECKING = bool(os.environ.get("FARSHORE_GL_CHECKS"))
        OpenGL.ERROR_LOGGING = OpenGL.USE_ACCELERATE = False
        from .renderer import GLRenderer

        return GLRenderer(quality, guard)
    except GraphicsError:
        raise
    except Exception as error:  # a missing or broken library fails in many ways, and all mean the same
        problem = f"{type(error).__name__}: {error}"
        raise GraphicsError(tr("OpenGL could not be loaded ({problem})", problem=problem)) from error
    finally:
        for name, value in saved.items():
            if value is None:
                os.environ.pop(name, None)
            else:
                os.environ[name] = value
