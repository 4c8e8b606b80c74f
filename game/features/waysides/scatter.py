"""Choose the waysides: along the paths wherever there is nothing else to see, and a few to be sought.

Each kind throws dice of its own to rank the spots that suit it, and a spot goes to the kind that ranks it
highest. So a kind with few such spots gets most of them, and a new kind changes only the spots that it wins.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...kinds.islanders.role import Islander
from ...kinds.waysides.kind import Facing, Wayside, WaysideKind, Whereabouts
from ...kinds.waysides.table import WAYSIDE_KINDS
from ...maths.exact import Dice, Mask, bearing_deg
from ...world.world import World
from ..clutter import Clutter
from ..crowding import Location, is_crowded, off_the_paths_m
from ..paths.network import Network
from ..reach import Reach
from .spans import far_end_of
from .spots import HEADINGS_DEG, Spots
from .verges import APART_M, Verges

MOST_SHARE = 0.2
"""Of an island's waysides, for any one kind."""
_NEIGHBOURS = 2  # a kind would rather not stand within this many waysides of another of its own
_HIDDEN_TRIES = 900
_HIDDEN_FROM_M, _HIDDEN_WITHIN_M = 28.0, 160.0
_CLEAR_OF_TAKEN_M = 12.0
_CLEAR_OF_SIGHTS_M = 40.0
_CLEAR_OF_ROPES_M = 7.0
_BY_THE_PATHS = (Whereabouts.BY_A_PATH, Whereabouts.BY_A_SEA_LANE)


class Bid(NamedTuple):
    """A kind's wish for one spot."""

    rank: float
    """0 for the spot that it wants most."""
    luck: int
    """It settles a tie."""
    spot: int
    wayside: Wayside


def scatter_waysides(
    world: World,
    clutter: Clutter,
    network: Network,
    verges: Verges,
    taken: list[Location],
    island_number: int,
    islanders: Sequence[Islander],
) -> tuple[Wayside, ...]:
    """`taken` are the places of the errands, the islanders and the wonder."""
    kinds = kinds_on(island_number, {each.role.id for each in islanders})
    is_wanted = _wanted_spots(world, verges, islanders)
    wilds = Wilds(world, clutter, network, verges, taken)
    won = _winners(
        bid
        for kind in kinds
        if kind.where in _BY_THE_PATHS
        for bid in _bids_by_the_paths(world, clutter, verges, kind, is_wanted, taken)
    )
    won += _winners(bid for kind in kinds if kind.where not in _BY_THE_PATHS for bid in wilds.bids_of(kind))
    return tuple(bid.wayside for bid in _in_proportion(won))


def kinds_on(island_number: int, roles: set[str]) -> list[WaysideKind]:
    """The others are held back for other islands."""
    return [
        kind
        for kind in WAYSIDE_KINDS
        if kind.rota.includes(island_number) and (not kind.people or roles.intersection(kind.people))
    ]


def _wanted_spots(world: World, verges: Verges, islanders: Sequence[Islander]) -> Mask:
    """Of those that are kept: none where there is something else to see, and few at sea or on side paths."""
    sights = [(each.x, each.z) for each in world.landmarks] + [(each.x, each.z) for each in world.finds]
    sights += [(each.x, each.z) for each in islanders]
    is_alone = np.array([not is_crowded(x, z, sights, _CLEAR_OF_SIGHTS_M) for x, z in verges.locations], bool)
    is_every_other = np.arange(len(verges.kept)) % 2 == 0
    is_much_walked = (verges.are_on_the_round_trip & ~verges.spots.are_afloat())[verges.kept]
    return np.asarray(is_alone & (is_much_walked | is_every_other))


def _winners(bids: Iterable[Bid]) -> list[Bid]:
    """In the order of their spots."""
    best: dict[int, Bid] = {}
    for bid in sorted(bids, key=lambda bid: (bid.spot, bid.rank, bid.luck)):
        best.setdefault(bid.spot, bid)
    return list(best.values())


def _in_proportion(bids: list[Bid]) -> list[Bid]:
    """The least wanted of any kind that is too common are left out. One of a kind is never too many."""
    while bids:
        kind, count = Counter(bid.wayside.kind for bid in bids).most_common(1)[0]
        if count <= max(len(bids) * MOST_SHARE, 1):
            break
        bids.remove(max((bid for bid in bids if bid.wayside.kind is kind), key=lambda bid: bid.rank))
    return bids


def _bids_by_the_paths(
    world: World, clutter: Clutter, verges: Verges, kind: WaysideKind, is_wanted: Mask, taken: list[Location]
) -> list[Bid]:
    dice = Dice(world.spec.seed, "wayside", kind.id)
    fitting = np.flatnonzero(verges.spots.fit(kind)[verges.kept] & is_wanted).tolist()
    bids: list[Bid] = []
    for number in _spread_out(dice.shuffled(fitting)):
        if len(bids) == kind.most:
            break
        spot = verges.kept[number]
        wayside = _wayside(
            f"{kind.id}-at-{number}", kind, verges.spots, spot, verges.away_from_the_path_deg(spot)
        )
        if kind.span:
            end = far_end_of(world, clutter, verges, spot, kind.span)
            if end is None or is_crowded(end[0], end[2], taken, _CLEAR_OF_ROPES_M):
                continue
            heading_deg = bearing_deg(end[0] - wayside.x, end[2] - wayside.z)
            wayside = replace(wayside, far_end=end, heading_deg=heading_deg)
        bids.append(Bid(_rank(kind, len(bids)), dice.key(), spot, wayside))
    return bids


def _rank(kind: WaysideKind, wanted_more: int) -> float:
    """A kind that may have only a few spots wants them all nearly as much as its first."""
    return wanted_more / (kind.most or 1)


def _spread_out(numbers: list[int]) -> list[int]:
    """The same, with those that are next to an earlier one put last."""
    apart: list[int] = []
    close: list[int] = []
    for number in numbers:
        is_close = any(abs(number - earlier) <= _NEIGHBOURS for earlier in apart)
        (close if is_close else apart).append(number)
    return apart + close


class Wilds:
    """Spots all over the world, for the kinds that must be sought."""

    def __init__(
        self, world: World, clutter: Clutter, network: Network, verges: Verges, taken: list[Location]
    ) -> None:
        self._seed = world.spec.seed
        self._network = network
        self._verges = verges
        self._taken = taken
        dice = Dice(self._seed, "hidden waysides")
        x, z = (dice.fractions(_HIDDEN_TRIES).astype(np.float64) * world.extent_m for _ in "xz")
        self._spots = Spots(world, clutter, x, z)
        self._walkable = Reach(world, network).includes(x, z)

    def bids_of(self, kind: WaysideKind) -> list[Bid]:
        spots = self._spots
        dice = Dice(self._seed, "wayside", kind.id)
        fits = spots.fit(kind)
        if not kind.floats:
            fits &= self._walkable != (kind.where is Whereabouts.UP_A_CLIFF)
        bids: list[Bid] = []
        for spot in dice.shuffled(np.flatnonzero(fits).tolist()):
            if len(bids) == kind.most:
                break
            if self._is_hidden(spots.x.item(spot), spots.z.item(spot), bids):
                wayside = _wayside(f"{kind.id}-off-{spot}", kind, spots, spot, dice.pick(HEADINGS_DEG))
                bids.append(Bid(_rank(kind, len(bids)), dice.key(), spot, wayside))
        return bids

    def _is_hidden(self, x: float, z: float, bids: list[Bid]) -> bool:
        return (
            off_the_paths_m(self._network, x, z) < _HIDDEN_WITHIN_M
            and self._verges.has_room(x, z, _HIDDEN_FROM_M)
            and not is_crowded(x, z, ((bid.wayside.x, bid.wayside.z) for bid in bids), APART_M)
            and not is_crowded(x, z, self._taken, _CLEAR_OF_TAKEN_M)
        )


def _wayside(name: str, kind: WaysideKind, spots: Spots, spot: int, away_deg: float) -> Wayside:
    heading_deg = {
        Facing.AWAY_FROM_THE_PATH: away_deg,
        Facing.VIEW: HEADINGS_DEG[spots.to_view[spot]],
        Facing.WATER: HEADINGS_DEG[spots.to_water[spot]],
    }[kind.facing]
    y = (spots.level_m if kind.floats else spots.ground_m).item(spot)
    return Wayside(name, spots.x.item(spot), y, spots.z.item(spot), float(heading_deg), None, kind)
