"""Reader: notes what is wrong with each screen, in the smallest window and with the largest text."""

from contextlib import contextmanager
from itertools import product
from unittest import mock

from game import __version__
from game.codes.seeds import check_word
from game.exporting import EXPORTS
from game.features.features import features_of
from game.language import tr
from game.storage.translations import OWN_LANGUAGES
from game.ui.focus import DIRECTIONS
from game.ui.signal import Signal
from tests.made_up_language import faults_on_screen

SMALLEST_WINDOW = (800, 600)
SIZES = {"800x600": (SMALLEST_WINDOW, 1.0), "720p at 200%": ((1280, 720), 2.0)}


@contextmanager
def sized(player, window, text_size):
    """For the interface alone."""
    with (
        mock.patch.object(type(player.window), "size", window),
        mock.patch.object(player.app.settings, "interface_scale", text_size),
    ):
        yield


class Reader:
    def __init__(self, player, tries_widgets=False):
        self._tries_widgets = tries_widgets
        self._layouts_tried = set()
        self.player = player
        self.faults = []
        self.scenes_read = set()

    def read(self, *names, saying=()):
        """`names` are more texts that stay the same in every language. `saying` has messages to show."""
        app = self.player.app
        names = [*names, __version__, ".pdf", *(export.suffix for export in EXPORTS.values())]
        if world := app.world:
            names += [world.code, check_word(world.fingerprint), *(mark.name for mark in world.landmarks)]
            names += [each.name for each in features_of(world).islanders]
            names.append("code")  # it stands before the world's code in every language
        if self.player.scene == "LanguageScene":
            names += OWN_LANGUAGES.values()
        self.scenes_read.add(self.player.scene)
        app.scenes[-1].update(0)
        app.messages.clear()
        for words in saying:
            app.say(words)
        checks = [lambda: faults_on_screen(self.player, names), *[self._out_of_reach] * self._tries_widgets]
        for check, (name, size) in product(checks, SIZES.items()):
            with sized(self.player, *size):
                self.faults += [f"{self.player.scene}: {fault} ({name})" for fault in check()]

    def _out_of_reach(self):
        """Go once round the widgets with Tab. Each must come wholly into view, for the mouse too."""
        gui = self.player.loop.interface()
        count = len(gui.focus.widgets)
        layout = self.player.scene, gui.scale, count
        if layout in self._layouts_tried or not count:
            return []
        self._layouts_tried.add(layout)
        start = gui.focus.current
        faults = self._beyond_the_pad(gui.focus)
        for _ in range(2 * count):  # an entry of a list may bring more of them
            wanted = (gui.focus.current + 1) % len(gui.focus.widgets)
            self.player.loop._show(Signal(menu="next"))
            gui = self.player.loop.interface()  # an entry opens in the next frame
            number = gui.focus.current
            box, scroll = gui.focus.widgets[number]
            in_view = gui.room.clip(scroll.box) if scroll else gui.room
            if number != wanted:
                return [f"widget {wanted} is passed over"]
            if not in_view.inflate(12, 9).contains(box) and box.height <= in_view.height:
                faults.append(f"widget {number} is out of view")
            if number == start:
                break
        return faults

    def _beyond_the_pad(self, focus):
        """A shoulder is the pad's Tab. Where it has another job, the direction pad must reach everything."""
        loop = self.player.loop
        start = focus.current
        loop._show(Signal(menu="next", action="turn_right", button="right shoulder"))
        is_a_tab = focus.current != start or len(focus.widgets) == 1
        loop._show(Signal(menu="previous", action="turn_left", button="left shoulder"))
        if is_a_tab:
            return []
        reached = [start]
        with mock.patch.object(loop.app.controls, "pad_in_hand", True):
            for number in reached:  # which grows
                for way in DIRECTIONS:
                    focus.current = number
                    loop._show(Signal(menu=way, button=way))
                    reached += {focus.current}.difference(reached)
        focus.current = start
        return [f"the pad cannot reach widget {n}" for n in range(len(focus.widgets)) if n not in reached]

    def visit(self, scene, *names):
        self.player.app.push(scene)
        self.read(*names)
        scene.close()

    def follow(self, *labels):
        """Click these buttons in turn, and then go back."""
        for label in labels:
            self.player.click(tr(label))
            self.read()
        self.player.press("escape")
