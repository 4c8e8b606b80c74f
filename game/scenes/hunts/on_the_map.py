"""What the map shows of a hunt. A flag that is still to be found has no sign."""

from collections.abc import Iterator

from ...hunts.clues import clue_words, origin_of
from ...hunts.records import ClueKind, Spot
from ...language import tr_later
from ...play.game import Game
from ...play.hunting.hunt_game import HidingGame, SeekingGame
from ...ui import theme
from ...ui.maps.pictures import start_sign
from ...ui.maps.signs import FLAG, Sign, SignKind

_MEASURED = (ClueKind.BEARING, ClueKind.NEAR, ClueKind.CONTOUR)
_SKIPPED = SignKind("cross", tr_later("Skipped"), theme.INK, 16)


def hunt_signs(game: Game) -> Iterator[Sign]:
    if isinstance(game, SeekingGame):
        flags = game.seeking.hunt.flags
        kinds = [_SKIPPED if at_s is None else FLAG for at_s in game.seeking.progress.passed_at_s]
    elif isinstance(game, HidingGame):
        flags = game.hiding.draft.flags
        kinds = [FLAG] * len(flags)
    else:
        return
    for number, (kind, flag) in enumerate(zip(kinds, flags, strict=False), 1):
        yield Sign(kind, flag.x, flag.z, str(number))
    yield start_sign(game.world)


def present_clue(game: Game) -> str:
    if isinstance(game, SeekingGame) and game.seeking.sought:
        return clue_words(game.world, game.seeking.hunt.flags, game.seeking.number)
    return ""


def where_the_clue_starts(game: Game) -> Spot | None:
    """If it gives a direction from somewhere."""
    if isinstance(game, SeekingGame) and (flag := game.seeking.sought) and flag.clue.kind in _MEASURED:
        return origin_of(game.world, game.seeking.hunt.flags, game.seeking.number)[1]
    return None
