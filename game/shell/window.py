"""Window: open the display with the best renderer that works, and step down when one fails."""

import os
import warnings
from pathlib import Path

import pygame

from ..errors import FarshoreError, GraphicsError
from ..language import tr
from ..render.renderer import Renderer
from ..resources import ASSETS
from ..storage.setting_kinds import spell
from ..world.world import World
from .crash_guard import CrashGuard
from .desktop import fit_window, usable_desktop
from .memory import keep_memory_returnable
from .native_crashes import end_at_once_on_a_crash

_INVISIBLE_DRIVERS = ("offscreen", "dummy")
_MOST_REASON_LETTERS = 160


def start_display(needs_screen: bool) -> None:
    """Commands that need no screen carry on without one."""
    if not getattr(pygame, "IS_CE", False):
        raise FarshoreError(
            tr("Plain pygame is installed over pygame-ce. Uninstall both, then install pygame-ce.")
        )
    end_at_once_on_a_crash()
    keep_memory_returnable()
    os.environ["SDL_VIDEO_X11_WMCLASS"] = "Farshore"
    # Otherwise Windows stretches the picture on a scaled screen, which blurs it, and hides an IME's choices.
    os.environ.setdefault("SDL_WINDOWS_DPI_AWARENESS", "permonitorv2")
    os.environ.setdefault("SDL_IME_SHOW_UI", "1")
    asked = os.environ.get("SDL_VIDEODRIVER")
    for fallback in (None, *_INVISIBLE_DRIVERS):
        if fallback:
            os.environ["SDL_VIDEODRIVER"] = fallback
        try:
            pygame.display.init()
            break
        except pygame.error:
            continue
    driver = pygame.display.get_driver() if pygame.display.get_init() else None
    if driver is None or (needs_screen and driver in _INVISIBLE_DRIVERS and driver != asked):
        raise FarshoreError(
            tr("There is no screen to open a window on. The info, export and shot commands need none.")
        )


def has_desktop() -> bool:
    return pygame.display.get_driver() not in _INVISIBLE_DRIVERS


def _name_the_window() -> None:
    pygame.display.set_caption("Farshore")
    pygame.display.set_icon(pygame.image.load(ASSETS / "icon.png"))


def _window_handle() -> pygame.Window | None:
    """The best way to resize, for as long as pygame keeps it."""
    if not hasattr(pygame.Window, "from_display_module"):
        return None
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return pygame.Window.from_display_module()


class Window:
    def __init__(
        self,
        size: tuple[int, int],
        renderer: str,
        quality: str,
        marks_folder: Path | None,
        insist: bool = False,
        hidden: bool = False,
        vsync: bool = True,
    ) -> None:
        """The renderer `gl` is tried though OpenGL has been given up, unless it has only just crashed.

        With `insist` it is tried even then, and its failure is raised.
        """
        self._flags = pygame.HIDDEN if hidden else pygame.RESIZABLE
        self._vsync = vsync
        self.guard = CrashGuard(marks_folder)
        self.fullscreen = False
        self._wanted_size = size
        self.notice = ""
        """Why the software renderer is in use, if it was not asked for; or what the last `step_down` did."""
        if renderer == "gl" and (insist or not self.guard.has_just_crashed):
            self.guard.allow("low")
        self.renderer: Renderer
        if renderer == "software":
            self._use_software(size, quality, "")
        elif not self.guard.qualities:
            self._use_software(size, quality, tr("the graphics driver crashed an earlier start"))
        else:
            try:
                self._use_opengl(size, quality)
            except GraphicsError as error:
                if insist:
                    self.guard.close()
                    raise GraphicsError(
                        tr("Cannot draw with OpenGL: {reason}. Try --renderer software.", reason=error)
                    ) from error
                self._use_software(size, quality, str(error))
        _name_the_window()

    @property
    def size(self) -> tuple[int, int]:
        return pygame.display.get_window_size()

    @property
    def windowed_size(self) -> tuple[int, int]:
        return self._wanted_size if self.fullscreen else self.size

    def come_forward(self) -> None:
        if handle := _window_handle():
            handle.focus()

    def step_down(self, error: GraphicsError) -> None:
        """After OpenGL has failed in use, start it afresh with what may yet work, or else give it up.

        The world has to be loaded again.
        """
        size, quality = self.windowed_size, self.renderer.quality
        allowed_before = self.guard.qualities
        self.guard.failed(error)
        if not self.guard.qualities:
            self._use_software(size, quality, str(error))
        else:
            try:
                self._open_plain_window(size)  # or pygame would keep the context that failed
                self._use_opengl(size, quality)
            except GraphicsError as next_error:
                self._use_software(size, quality, str(next_error))
            else:
                reason = str(error)[:_MOST_REASON_LETTERS]
                if self.guard.qualities == allowed_before:
                    self.notice = tr("Starting the picture again: {reason}.", reason=reason)
                else:
                    self.notice = tr("Drawing with less detail: {reason}.", reason=reason)
        _name_the_window()
        if self.fullscreen:
            self._apply_size()

    def choose_quality(self, quality: str) -> None:
        """One that the player asks for by name is tried, even if it has failed before."""
        self.renderer.quality = quality
        if quality != "auto" and self.renderer.name == "gl":
            self.guard.allow(quality)

    def _use_opengl(self, size: tuple[int, int], quality: str) -> None:
        from ..render.gl.context import open_gl

        self.guard.trying("low")  # a crash this early is not the fault of any detail
        self.renderer = open_gl(size, self._flags, quality, self._vsync, self.guard)
        self.guard.note(self.renderer.description)

    def _use_software(self, size: tuple[int, int], quality: str, why: str) -> None:
        from ..render.software.renderer import SoftwareRenderer

        self._open_plain_window(size)
        self.guard.without_opengl()  # only now, as a broken driver may crash while it is being closed
        self.renderer = SoftwareRenderer(quality)
        self.notice = (
            tr("Drawing without OpenGL: {reason}.", reason=why[:_MOST_REASON_LETTERS]) if why else ""
        )

    def _open_plain_window(self, size: tuple[int, int]) -> None:
        # Otherwise SDL would show the window's surface through the very OpenGL that is not to be trusted.
        if pygame.display.get_driver() in ("x11", "windows", *_INVISIBLE_DRIVERS):
            os.environ["SDL_FRAMEBUFFER_ACCELERATION"] = "0"
        try:
            pygame.display.set_mode(size, self._flags)
        except pygame.error as error:
            raise FarshoreError(
                tr("Could not open a {size} window: {reason}.", size=spell(size), reason=error)
            ) from error

    def load_now(self, world: World) -> None:
        for _ in self.renderer.load(self.renderer.prepare(world)):
            pass

    def set_fullscreen(self, fullscreen: bool) -> None:
        if fullscreen != self.fullscreen:
            self._wanted_size = self.windowed_size
            self.fullscreen = fullscreen
            self._apply_size()

    def resize(self, size: tuple[int, int]) -> None:
        """To as near to `size` as fits on the screen that the window is on."""
        if has_desktop():
            middle = pygame.Rect(pygame.display.get_window_position(), self.size).center
            place = fit_window(size, usable_desktop(middle))
        else:
            place = pygame.Rect((0, 0), size)
        self._wanted_size = place.size
        if not self.fullscreen:
            self._apply_size()
            pygame.display.set_window_position(place.topleft)

    def _apply_size(self) -> None:
        """Fill the screen, or else take the size that is wanted for the window."""
        handle = _window_handle()
        if handle is None:
            self._set_mode_again()
        elif self.fullscreen:
            handle.set_fullscreen(desktop=True)
        else:
            handle.set_windowed()
            handle.size = self._wanted_size

    def _set_mode_again(self) -> None:
        """pygame keeps the window and its OpenGL context, but on X11 may leave it as large as the screen."""
        flags = self._flags
        uses_gl = self.renderer.name == "gl"
        if uses_gl:
            flags |= pygame.OPENGL | pygame.DOUBLEBUF
        size = self._wanted_size
        if self.fullscreen:
            flags |= pygame.FULLSCREEN
            size = (0, 0)  # the desktop's own
        pygame.display.set_mode(size, flags, vsync=uses_gl and pygame.display.is_vsync())

    def close(self) -> None:
        self.guard.close()
        pygame.quit()
