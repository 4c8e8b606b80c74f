"""Reader: notes what is wrong with each screen, in the smallest window and with the largest text."""

from contextlib import contextmanager
from unittest import mock

from game import __version__
from game.codes.seeds import check_word
from game.exporting import EXPORTS
from game.features.features import features_of
from game.language import tr
from game.storage.translations import OWN_LANGUAGES
from tests.made_up_language import faults_on_screen

SMALLEST_WINDOW = (800, 600)
SIZES = {"800x600": (SMALLEST_WINDOW, 1.0), "720p at 200%": ((1280, 720), 2.0)}
NOT_YET_LARGE = {"MapPage", "WorldScene", "Scene"}


@contextmanager
def sized(player, window, text_size):
    """For the interface alone."""
    with (
        mock.patch.object(type(player.window), "size", window),
        mock.patch.object(player.app.settings, "interface_scale", text_size),
    ):
        yield


class Reader:
    def __init__(self, player):
        self.player = player
        self.faults = []
        self.scenes_read = set()

    def read(self, *names):
        """`names` are more texts that stay the same in every language."""
        app = self.player.app
        names = [*names, __version__, *(export.suffix for export in EXPORTS.values())]
        if world := app.world:
            names += [world.code, check_word(world.fingerprint), *(mark.name for mark in world.landmarks)]
            names += [each.name for each in features_of(world).islanders]
            names.append("code")  # it stands before the world's code in every language
        if self.player.scene == "LanguageScene":
            names += OWN_LANGUAGES.values()
        self.scenes_read.add(self.player.scene)
        app.scenes[-1].update(0)
        app.messages.clear()
        for name, size in list(SIZES.items())[: 1 if self.player.scene in NOT_YET_LARGE else None]:
            with sized(self.player, *size):
                faults = faults_on_screen(self.player, names)
            self.faults += [f"{self.player.scene}: {fault} ({name})" for fault in faults]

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
