"""The signs that play puts on the map, besides the player, the pin and the beacons."""

from collections.abc import Callable, Iterable, Iterator

from ..features.errands.bearing import BEARING
from ..features.features import features_of
from ..language import tr, tr_later
from ..play.abilities import Ability
from ..play.compass.goals import choices_at
from ..play.game import Game
from ..play.interactions.errands import Errands
from ..play.interactions.islanders import Islanders
from ..ui import theme
from ..ui.maps.signs import UNLIT_BEACON, Sign, SignKind
from .hunts.on_the_map import hunt_signs

_GLIDER = SignKind("wing", tr_later("The glider"), theme.EMBER, 20)
_ISLANDER = SignKind("doll", tr_later("Islander"), (108, 52, 140), 20, foot=(0, 1))
_NEXT_BEACON = SignKind("ring", tr_later("Where you are going"), theme.EMBER, 34)
_WONDER = SignKind("sparkle", tr_later("Wonder"), (190, 40, 110), 26)
_ERRAND_INK = (20, 110, 130)


def _errands(game: Game) -> Iterator[Sign]:
    errands = game.interaction(Errands)
    for errand in errands.begun():
        if not errands.progress(errand).done:
            icon = "dot" if errand.kind is BEARING else errand.kind.icon
            yield Sign(
                SignKind(icon, errand.kind.words.title, _ERRAND_INK), *errands.where_to_take_up(errand)
            )


def _goals(game: Game) -> Iterator[Sign]:
    """The glider while it waits, the beacons to choose from though their land is unseen, and the goal."""
    glider = features_of(game.world).short_cuts.glider
    if glider and game.expedition.lit and not game.can(Ability.GLIDER):
        yield Sign(_GLIDER, glider.x, glider.z)
    paths = features_of(game.world).paths
    lit = game.expedition.lit
    for number in choices_at(paths, lit[-1], lit) if lit else ():
        landmark = game.world.landmarks[number]
        yield Sign(UNLIT_BEACON, landmark.x, landmark.z)
    if (goal := game.compass.goal) and goal.beacon is not None:
        yield Sign(_NEXT_BEACON, goal.x, goal.z)


def _islanders(game: Game) -> Iterator[Sign]:
    """At their work, or wherever they have gone to; but a hiding place is not given away."""
    islanders = game.interaction(Islanders)
    for islander in islanders.on_the_map():
        person = islanders.people[islander.id]
        there = islander if person.is_hiding or person.outing is None else person.outing
        yield Sign(_ISLANDER, there.x, there.z, islander.name)


def _wonder(game: Game) -> Iterator[Sign]:
    wonder = features_of(game.world).wonder
    if wonder and game.expedition.found_the_wonder:
        yield Sign(_WONDER, wonder.x, wonder.z, tr(wonder.kind.name))


SIGN_SOURCES: tuple[Callable[[Game], Iterable[Sign]], ...] = (
    _wonder,
    _errands,
    _goals,
    _islanders,
    hunt_signs,
)


def signs_of(game: Game) -> list[Sign]:
    return [sign for source in SIGN_SOURCES for sign in source(game)]
