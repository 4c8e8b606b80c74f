"""Which errands an island has. A new kind is a row here, and one in `play/errands.py`."""

from collections.abc import Callable

from ...maths.exact import key_of
from ...world.world import World
from ..once import once_per_world
from . import races, searches
from .errand import Errand, ErrandKind
from .scout import Scout

_SHARES_OF_THE_TRIP = (0.06, 0.35, 0.62)
"""Where each errand tries to begin, unless its land decides that."""

_MAKERS: dict[ErrandKind, Callable[[Scout, float], Errand | None]] = {
    ErrandKind.SKETCH: searches.sketch,
    ErrandKind.BEARING: searches.bearing,
    ErrandKind.STRAY: searches.stray,
    ErrandKind.SOURCE: searches.source,
    ErrandKind.RINGS: races.rings,
    ErrandKind.BUOYS: races.buoys,
}


@once_per_world
def errands_of(world: World) -> tuple[Errand, ...]:
    """The first three that fit, in an order that the seed decides."""
    scout = Scout(world)
    errands: list[Errand] = []
    for kind in sorted(_MAKERS, key=lambda kind: key_of(world.spec.seed, "errand", kind.value)):
        if len(errands) == len(_SHARES_OF_THE_TRIP):
            break
        if errand := _MAKERS[kind](scout, _SHARES_OF_THE_TRIP[len(errands)]):
            errands.append(errand)
            scout.taken += [errand.start, *errand.goals]
    return tuple(errands)
