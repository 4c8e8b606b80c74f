"""Drive the real loop in this process, with the events that a keyboard, a mouse or a pad would send."""

import math
import os
import sys
import time

import pygame

from game.codes.codes import format_code
from game.codes.spec import Place, WorldSpec
from game.errors import GraphicsError
from game.scenes import saved_file
from game.scenes.loop import Loop
from game.shell.window import Window, start_display
from game.storage.data_folder import open_data_folder
from game.storage.key_names import SCANCODES
from game.storage.settings import SettingsFile
from game.ui import clipboard, text, theme
from game.ui.key_pictures import spelt_out
from game.ui.scroll import STEP
from tests.support import missing
from tests.task_bot import accept_help_at_once

SMALL_CODE = format_code(WorldSpec("4", "classic", 65))
_KEYS = {
    "enter": pygame.K_RETURN,
    "escape": pygame.K_ESCAPE,
    "left shift": pygame.K_LSHIFT,
    "left bracket": 91,
    "right bracket": 93,
}


def open_window(renderer, size=(640, 360), quality="low"):
    # On Windows only the real desktop has OpenGL, so there the window is hidden from it.
    on_desktop = sys.platform == "win32" and renderer == "gl"
    if sys.platform == "win32":
        pygame.display.quit()
        os.environ["SDL_VIDEODRIVER"] = "windows" if on_desktop else "dummy"
    start_display(needs_screen=False)
    try:
        return Window(size, renderer, quality, None, insist=True, hidden=on_desktop, vsync=False)
    except GraphicsError as error:
        return missing(f"OpenGL ({error})")


class Player:
    def __init__(self, renderer="software", size=(860, 580), seed=SMALL_CODE):
        saved_file.show_in_folder = lambda path: True  # no key, however random, may open a file manager
        folder = open_data_folder()
        settings = SettingsFile(folder, shared=False)
        settings.values.seed, settings.values.quality = seed, "low"
        self.window = open_window(renderer, size)
        self.loop = Loop(self.window, folder, settings)
        self.app = self.loop.app
        self.app.go_to_title()
        self.frame()

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.app.close()
        self.window.close()

    @property
    def scene(self):
        """The name of its class, or in the notebook that of the page."""
        top = self.app.scenes[-1]
        return type(getattr(top, "page", top)).__name__

    @property
    def game(self):
        return self.app.session.game

    def frame(self, seconds=1 / 30):
        return self.loop.frame(seconds)

    def until(self, condition):
        """It gives up after a minute's own work, so that a busy machine fails no test."""
        cpu_deadline = time.process_time() + 60
        deadline = time.monotonic() + 600
        while not condition():
            in_time = time.process_time() < cpu_deadline and time.monotonic() < deadline
            assert in_time, f"stuck in {self.scene}, showing {list(self.words())}"
            self.frame()
            time.sleep(0.002)

    def send(self, kind, **fields):
        pygame.event.post(pygame.event.Event(kind, fields))

    def key(self, name, down, mod=0):
        code = _KEYS.get(name) or pygame.key.key_code(name)
        self.send(
            pygame.KEYDOWN if down else pygame.KEYUP, key=code, scancode=SCANCODES.get(name, 41), mod=mod
        )

    def press(self, *names, mod=0):
        for name in names:
            self.key(name, True, mod)
            self.key(name, False, mod)
            self.frame()

    def button(self, *names):
        """Of a game pad, by pygame's names."""
        for name in names:
            for kind in (pygame.CONTROLLERBUTTONDOWN, pygame.CONTROLLERBUTTONUP):
                self.send(kind, button=getattr(pygame, f"CONTROLLER_BUTTON_{name.upper()}"))
            self.frame()

    def type(self, words):
        self.send(pygame.TEXTINPUT, text=words)
        self.frame()

    def words(self):
        """Everything written on the screen, with its rectangle."""
        rendered, real = {}, text.render

        def spy(words, *style):
            rendered[surface := real(words, *style)] = spelt_out(words)
            return surface

        text.render = spy
        self.app.scenes[-1].focus.kept.clear()
        try:
            self.frame(0)
        finally:
            text.render = real
        return {
            rendered[image]: image.get_rect(left=x, top=y)
            for image, x, y in self.loop._canvas._sprites
            if image in rendered
        }

    def reads(self, fragment):
        return fragment in " ".join(self.words())

    def click(self, label):
        """It turns the wheel, if need be, to find the label."""
        words = self.words()
        scrolls = [each for each in self.app.scenes[-1].focus.scrolls.values() if each.most_offset]
        while label not in words and scrolls:
            scroll = scrolls.pop()
            over_it = [self.scale * units for units in scroll.track.center]
            self.send(pygame.MOUSEMOTION, pos=over_it, rel=(0, 0))
            for notches in (99, *[-1] * math.ceil(scroll.most_offset / STEP)):
                self.send(pygame.MOUSEWHEEL, y=notches)
                if label in (words := self.words()):
                    break
        self.click_at(words[label].center)

    def choose(self, *labels):
        for label in labels:
            self.click(label)

    def click_at(self, position):
        for kind in (pygame.MOUSEBUTTONDOWN, pygame.MOUSEBUTTONUP):
            self.send(kind, pos=position, button=pygame.BUTTON_LEFT)
        self.frame()

    def enter(self, spec=None, place=None):
        self.app.open_world(spec or WorldSpec("4", "classic", 65), place)
        self.arrive()

    def light(self, number):
        mark = self.game.world.landmarks[number]
        self.game.go_to(Place(mark.x + 2, mark.z, 0, 12))
        for command in accept_help_at_once(self.game):
            self.app.session.tick(command)
        self.frame()

    def paste(self, words):
        clipboard.put(words)
        self.press("v", mod=pygame.KMOD_LCTRL)

    def arrive(self):
        self.until(lambda: self.scene == "WorldScene")
        self.frame()

    def come_ashore(self):
        while self.game.movement.name == "sail":
            self.frame(0.25)

    @property
    def scale(self):
        return theme.scale_for(self.window.size, self.app.settings.interface_scale)
