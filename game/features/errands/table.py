"""The table of errands, and which of them are laid along an island's round trip."""

from collections.abc import Iterable

from ...maths.exact import key_of
from .bearing import BEARING
from .buoys import BUOYS
from .carrying import CAKE, PARCEL, SAPLING
from .errand import Errand, ErrandKind, FavourKind, TrailKind
from .hiding import HIDING
from .itinerary import Itinerary
from .postcards import ANIMAL, VIEW
from .rings import RINGS
from .scout import Scout
from .sketch import SKETCH
from .source import SOURCE
from .stray import STRAY

TRAIL_KINDS: tuple[TrailKind, ...] = (SKETCH, BEARING, RINGS, BUOYS, STRAY, SOURCE)
FAVOUR_KINDS: tuple[FavourKind, ...] = (PARCEL, CAKE, SAPLING, ANIMAL, VIEW, HIDING)
ERRAND_KINDS: dict[str, ErrandKind] = {kind.id: kind for kind in (*TRAIL_KINDS, *FAVOUR_KINDS)}
_SHARES_OF_THE_TRIP = (0.06, 0.35, 0.62)
"""Where each errand tries to begin, unless its land decides that."""


def choose_errands(scout: Scout) -> tuple[Errand, ...]:
    """The first three that fit, in an order that the seed decides."""
    seed = scout.world.spec.seed
    return lay_errands(scout, sorted(TRAIL_KINDS, key=lambda kind: key_of(seed, "errand", kind.id)))


def lay_errands(scout: Scout, kinds: list[TrailKind]) -> tuple[Errand, ...]:
    """A kind may be asked for more than once."""
    errands: list[Errand] = []
    for kind in kinds:
        if len(errands) == len(_SHARES_OF_THE_TRIP):
            break
        if itinerary := kind.lay(scout, _SHARES_OF_THE_TRIP[len(errands)]):
            errands.append(errand_of(kind, itinerary, errands))
            scout.taken += [itinerary.start, *itinerary.goals]
    return tuple(errands)


def errand_of(kind: ErrandKind, itinerary: Itinerary, others: list[Errand]) -> Errand:
    """With an id that none of the others has."""
    earlier = [errand for errand in others if errand.kind is kind]
    return Errand(**vars(itinerary), id=f"{kind.id}-{len(earlier) + 1}" if earlier else kind.id, kind=kind)


def kinds_of_errands(ids: Iterable[str]) -> list[ErrandKind]:
    """From `Errand.id` alone, so that a save needs no world to say what has been won."""
    names = (each.rstrip("-0123456789") for each in ids)
    return [ERRAND_KINDS[name] for name in names if name in ERRAND_KINDS]
