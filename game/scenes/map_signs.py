"""The signs that play puts on the map, besides the player, the pin and the beacons."""

from collections.abc import Callable, Iterable, Iterator

from ..features.errands.bearing import BEARING
from ..language import tr_later
from ..play.game import Game
from ..play.interactions.errands import Errands
from ..ui.maps.signs import Sign, SignKind

_ERRAND_INK = (20, 110, 130)


def _errands(game: Game) -> Iterator[Sign]:
    errands = game.interaction(Errands)
    for errand in errands.begun():
        icon = "dot" if errand.kind is BEARING else errand.kind.icon
        yield Sign(SignKind(icon, tr_later("Errands"), _ERRAND_INK), *errands.where_to_take_up(errand))


SIGN_SOURCES: tuple[Callable[[Game], Iterable[Sign]], ...] = (_errands,)


def signs_of(game: Game) -> list[Sign]:
    return [sign for source in SIGN_SOURCES for sign in source(game)]
