"""Give each islander a wish: the errand that begins by their yard, or else a favour."""

from dataclasses import replace

from ..kinds.islanders.role import Islander
from ..maths.exact import Dice, key_of
from ..world.world import World
from .crowding import Location
from .errands.errand import Errand, FavourKind
from .errands.locality import Locality
from .errands.table import FAVOUR_KINDS, errand_of
from .features import features_of, with_earthworks
from .homes import homes_of
from .islanders.settle import places_of
from .once import once_per_land
from .reach import Reach


@once_per_land
def wishes_of(land: World) -> tuple[Errand, ...]:
    """In the order of the islanders. On a small world, somebody may have none."""
    features = features_of(land)
    wishers = {each.errand: each.id for each in features.islanders}
    errands = [replace(errand, wisher=wishers[errand.id]) for errand in features.errands]
    reach = Reach(land, features.paths.network)
    for islander in features.islanders:
        if all(errand.wisher != islander.id for errand in errands):
            errands += _favour_for(islander, land, reach, errands)
    order = [islander.id for islander in features.islanders]
    return tuple(sorted(errands, key=lambda errand: order.index(errand.wisher)))


def _favour_for(wisher: Islander, land: World, reach: Reach, errands: list[Errand]) -> list[Errand]:
    """One, or none if nothing fits."""
    features = features_of(land)
    friends = [wisher.id, *(errand.friend for errand in errands)]
    others = [each for each in features.islanders if each.id not in friends]
    things = _things_about(land, errands)
    for kind in _kinds_for(wisher, land.spec.seed, errands):
        near = Locality(
            world=with_earthworks(land),
            wisher=wisher,
            others=others,
            homes=homes_of(land),
            dice=Dice(land.spec.seed, "favour", wisher.id, kind.id),
            network=features.paths.network,
            solids=features.solids,
            reach=reach,
            things=things,
        )
        if itinerary := kind.lay(near):
            return [replace(errand_of(kind, itinerary, errands), wisher=wisher.id)]
    return []


def _kinds_for(wisher: Islander, seed: str, errands: list[Errand]) -> list[FavourKind]:
    """No kind comes twice. A rule that the island lacks is best, and then the role's own kinds."""
    kinds = [errand.kind for errand in errands]
    rules = [kind.rule for kind in kinds]

    def rank(kind: FavourKind) -> tuple[bool, bool, int]:
        return kind.rule in rules, not kind.roles, key_of(seed, "favour", wisher.id, kind.id)

    suitable = [kind for kind in FAVOUR_KINDS if wisher.role.id in kind.roles or not kind.roles]
    return sorted((kind for kind in suitable if kind not in kinds), key=rank)


def _things_about(land: World, errands: list[Errand]) -> list[Location]:
    features = features_of(land)
    paths = features.paths
    things = places_of(features.islanders)
    things += [(each.x, each.z) for each in (*features.waysides, *features.trimmings)]
    things += features.wonder.places if features.wonder else []
    things += [(each.x, each.z) for each in paths.signposts]
    things += [(each.x, each.z) for each in paths.lanterns]
    things += [(x, z) for wall in features.walls for x, _, z in wall]
    return things + [(spot.x, spot.z) for errand in errands for spot in (errand.start, *errand.goals)]
