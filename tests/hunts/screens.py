"""Go through every screen of a hunt, for the test of languages and for the soak."""

from dataclasses import replace

from game.hunts.records import MOST_FLAGS, Card, Clue, ClueKind, Flag, Hunt, HuntLevel, HuntResult
from game.language import tr
from game.play.hunting.moves import HuntMove
from game.scenes.destination import Destination
from game.scenes.hunts.menu import HuntMenu
from game.scenes.hunts.planting import ClueChooser
from game.scenes.postcard_writing import PostcardWriting

_LARGEST = (ClueKind.RIDDLE, ClueKind.SKETCH)
_KINDS = (*_LARGEST, *(kind for kind in ClueKind if kind not in (ClueKind.OWN, *_LARGEST)))


def _hunt_on(spec):
    """It has every clue that the game words."""
    step_m = spec.extent_m / (MOST_FLAGS + 2)
    flags = [Flag(step_m * number, step_m * 5, Clue(kind, origin=0)) for number, kind in enumerate(_KINDS, 1)]
    return Hunt(spec, "", tuple(flags), HuntLevel.MEDIUM)


def _go_to(player, destination):
    player.app.go_to_destination(destination)
    player.until(lambda: player.scene in ("HuntScene", "HuntFinish"))
    if player.scene == "HuntFinish" or player.app.session.game.expedition.trail:
        player.app.session.start_again()
        player.app.go_to_destination(destination)
        player.until(lambda: player.scene == "HuntScene")
    return player.app.session


def hide_one(player, spec, look):
    """`look` is called on each screen."""
    app = player.app
    session = _go_to(player, Destination(spec, to_hide=True))
    look()
    hunt = replace(_hunt_on(spec), level=None)
    app.push(ClueChooser(app, session, 0, hunt.flags[0]))
    for label in ("A riddle", "A sketch of this view", "My own words"):
        player.click(tr(label))
        look()
    player.press("escape")
    session.ask(draft=replace(hunt, flags=hunt.flags[2:3]))
    player.press("j")
    look()
    for label in ("Name it, and make the card", "Pull them all up", "Change"):
        player.click(tr(label))
        look()
        player.press("escape")
    player.press("escape")
    app.push(PostcardWriting(app, session))
    look()
    player.press("escape")


def find_one(player, spec, look):
    hunt = _hunt_on(spec)
    rival = HuntResult("", (60,) * len(hunt.flags), 754, 2, (((20, 20), (90, 90)),))
    session = _go_to(player, Destination(spec, hunt=Card(hunt, rival)))
    for number in range(len(hunt.flags) - 1):
        look()
        if number < len(_LARGEST):
            player.press("h")
            look()
            for key in ("j", "m"):
                player.press(key)
                look()
            player.press("escape")
        session.ask(hunt_move=HuntMove.SKIP)
    player.app.push(HuntMenu(player.app, spec, Card(hunt)))
    look()
    player.press("escape")
    session.ask(hunt_move=HuntMove.END)
    player.until(lambda: player.scene == "HuntFinish")
    look()
