"""For the soak: count what the game really did, by watching it and not the input."""

from collections import Counter
from contextlib import ExitStack
from unittest import mock

from game.language import spoken_code
from game.play.game import Game
from game.play.movement.table import MOVEMENTS
from game.scenes.app import Scene
from game.scenes.notebook.scene import PAGES
from game.storage.translations import OWN_LANGUAGES

POSTCARD_SEED = "only-on-a-card"
_WEATHER_PARTS = ("cloud", "shower", "mist")
_EVENTS = """
    BeaconLit LastBeaconLit FindPickedUp Used GotOn Boarded WentAshore ErrandRead ErrandDone SpeciesNamed
    FarShoreReached
"""
# The first is only on other PCs. The others count by their pages, or by their subclasses.
_NEVER_COUNTED = {"LargeCode", "Notebook", "_Printing"}


def _screens(kind=Scene):
    for each in kind.__subclasses__():
        if each.__module__.startswith("game."):
            yield each.__name__
        yield from _screens(each)


def all_that_must_be_reached():
    return {
        *(f"screen {name}" for name in {*_screens(), *(page.__name__ for page in PAGES)} - _NEVER_COUNTED),
        *(f"event {name}" for name in _EVENTS.split()),
        *(f"mode {name}" for name in MOVEMENTS),
        *(f"weather {part}" for part in _WEATHER_PARTS),
        *(f"language {code}" for code in OWN_LANGUAGES),
        *(f"style {style}" for style in ("island", "classic", "sketch", "real")),
        *(f"tool {tool}" for tool in ("spyglass", "pad", "brush", "postcard")),
    }


class Tally(ExitStack):
    """While it is entered, it counts events, and the frames in which anything else is so."""

    def __init__(self, player):
        super().__init__()
        self.counts = Counter()
        self._player = player

    def __enter__(self):
        step = Game.step
        frame = self._player.loop.frame

        def counted_step(game, command):
            events = step(game, command)
            self.counts.update(f"event {type(event).__name__}" for event in events)
            return events

        def counted_frame(seconds):
            drew = frame(seconds)
            self.counts.update(self._states())
            return drew

        self.enter_context(mock.patch.object(Game, "step", counted_step))
        self.enter_context(mock.patch.object(self._player.loop, "frame", counted_frame))
        return self

    def _states(self):
        player = self._player
        app = player.app
        yield f"screen {player.scene}"
        yield f"language {spoken_code()}"
        if player.scene == "Workshop" and len(app.scenes[-1].controls.pad.sheets) > 1:
            yield "tool brush"
        if player.scene == "WorldScene":
            game = player.game
            yield f"style {game.world.spec.style}"
            yield f"mode {game.movement.name}"
            yield from (f"weather {part}" for part in _WEATHER_PARTS if getattr(game.weather, part) > 0.2)
            if game.world.spec.seed == POSTCARD_SEED:
                yield "tool postcard"
            if app.session.game.player.spyglass.raised:
                yield "tool spyglass"
            if app.controls.pad_in_hand:
                yield "tool pad"

    def missed(self):
        return sorted(all_that_must_be_reached() - self.counts.keys())

    def __str__(self):
        lines = {}
        for name, count in sorted(self.counts.items()):
            kind, member = name.split()
            lines.setdefault(kind, []).append(f"{member} {count}")
        return "\n".join(f"{kind}: {', '.join(members)}" for kind, members in lines.items())
