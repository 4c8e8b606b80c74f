"""Reader: plays in one language, in the smallest window, and notes what is wrong with each screen."""

from game import __version__
from game.codes.seeds import check_word
from game.exporting import EXPORTS
from game.language import tr
from game.storage.translations import OWN_LANGUAGES
from tests.made_up_language import faults_on_screen

SMALLEST_WINDOW = (800, 600)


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
            names.append("code")  # it stands before the world's code in every language
        if self.player.scene == "LanguageScene":
            names += OWN_LANGUAGES.values()
        app.messages.clear()
        self.scenes_read.add(self.player.scene)
        self.faults += [f"{self.player.scene}: {fault}" for fault in faults_on_screen(self.player, names)]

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
