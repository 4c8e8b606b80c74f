"""The table of errands, and which of them an island has."""

from collections.abc import Iterable

from ...maths.exact import key_of
from .bearing import BEARING
from .buoys import BUOYS
from .errand import Errand, ErrandKind
from .rings import RINGS
from .scout import Scout
from .sketch import SKETCH
from .source import SOURCE
from .stray import STRAY

ERRAND_KINDS = {kind.id: kind for kind in (SKETCH, BEARING, RINGS, BUOYS, STRAY, SOURCE)}
_SHARES_OF_THE_TRIP = (0.06, 0.35, 0.62)
"""Where each errand tries to begin, unless its land decides that."""


def choose_errands(scout: Scout) -> tuple[Errand, ...]:
    """The first three that fit, in an order that the seed decides."""
    seed = scout.world.spec.seed
    return lay_errands(scout, sorted(ERRAND_KINDS.values(), key=lambda kind: key_of(seed, "errand", kind.id)))


def lay_errands(scout: Scout, kinds: list[ErrandKind]) -> tuple[Errand, ...]:
    """A kind may be asked for more than once."""
    errands: list[Errand] = []
    for kind in kinds:
        if len(errands) == len(_SHARES_OF_THE_TRIP):
            break
        if itinerary := kind.lay(scout, _SHARES_OF_THE_TRIP[len(errands)]):
            earlier = [errand for errand in errands if errand.kind is kind]
            name = f"{kind.id}-{len(earlier) + 1}" if earlier else kind.id
            errands.append(Errand(itinerary.start, itinerary.goals, itinerary.landmark, id=name, kind=kind))
            scout.taken += [itinerary.start, *itinerary.goals]
    return tuple(errands)


def kinds_of_errands(ids: Iterable[str]) -> list[ErrandKind]:
    """From `Errand.id` alone, so that a save needs no world to say what has been won."""
    names = (each.rstrip("-0123456789") for each in ids)
    return [ERRAND_KINDS[name] for name in names if name in ERRAND_KINDS]
