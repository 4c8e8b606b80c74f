"""Choose an island's folk: the ferry keeper, one to set each errand, and one or two more.

They keep clear of the errands and of the waysides' spots. Each role throws dice of its own.
"""

from collections.abc import Sequence

import numpy as np

from ...kinds.islanders.ferry_keeper import FERRY_KEEPER
from ...kinds.islanders.role import Islander, Role
from ...kinds.islanders.table import ROLES
from ...kinds.site import Site
from ...maths.exact import Dice, Mask
from ...maths.grids import Floats
from ...world.world import World
from ..clutter import Clutter
from ..crowding import Location
from ..errands.errand import Errand
from ..paths.lay import Paths
from ..waysides.verges import Verges
from .plots import Plots
from .standing_room import landing_of, standing_room_by

_COUNTS = (5, 6)
_LEAST_COUNT = 3  # to have this many, a role may make do with land that does not suit it
_BY_AN_ERRAND_M = 8.0
_FAR_APART_M = 220.0  # it is no better to be farther than this from the others
# What makes one plot better than another, in metres of distance from the others.
_FOR_THE_ROUND_TRIP_M = 120.0
_FOR_EACH_M_DUG = -40.0
_FOR_LUCK_M = 50.0
_WALK_FOR_EACH_M_DUG = 8.0  # someone would live this much farther from their work, to save it


def settle_islanders(
    land: World,
    clutter: Clutter,
    paths: Paths,
    verges: Verges,
    errands: Sequence[Errand],
    things: list[Location],
) -> tuple[Islander, ...]:
    """They keep clear of the `things`."""
    settlement = _Settlement(land, clutter, paths, verges, errands, things)
    settlement.add_the_ferry_keeper()
    for errand in errands:
        settlement.add_someone_for(errand)
    count = Dice(land.spec.seed, "islanders").pick(_COUNTS)
    for role in settlement.roles_left():
        if len(settlement.islanders) < count:
            settlement.add(role, role.suits(verges.spots.land))
    for role in settlement.roles_left():
        if len(settlement.islanders) < _LEAST_COUNT:
            settlement.add(role, True)
    return tuple(settlement.islanders)


def places_of(islanders: Sequence[Islander]) -> list[Location]:
    """Where they work, their yards and their homes."""
    places = [(each.x, each.z) for each in islanders]
    places += [(each.yard.x, each.yard.z) for each in islanders if each.yard]
    return places + [each.home[::2] for each in islanders if each.home]


class _Settlement:
    def __init__(
        self,
        land: World,
        clutter: Clutter,
        paths: Paths,
        verges: Verges,
        errands: Sequence[Errand],
        things: list[Location],
    ) -> None:
        self._land = land
        self._seed = land.spec.seed
        self._clutter = clutter
        self._paths = paths
        self._verges = verges
        self._things = things
        starts = [(errand.start.x, errand.start.z) for errand in errands]
        self._plots = Plots(
            land, clutter, paths, verges, starts, [each for each in things if each not in starts]
        )
        self.islanders: list[Islander] = []

    def roles_left(self) -> list[Role]:
        """In the order that the seed decides."""
        taken = [FERRY_KEEPER, *(each.role for each in self.islanders)]
        roles = [role for role in ROLES if role not in taken]
        return sorted(roles, key=lambda role: Dice(self._seed, "role", role.id).between(0, 1) / role.keenness)

    def add_the_ferry_keeper(self) -> None:
        landing = landing_of(self._land, self._paths)
        yard = self._plots.take(self._nearness_to(*landing))
        self._add(FERRY_KEEPER, yard or self._standing_room_by(landing), yard)

    def add_someone_for(self, errand: Errand) -> None:
        """They work where it begins, and live as near as they can."""
        role = min(self.roles_left(), key=lambda role: errand.kind.id not in role.errands)
        start = errand.start
        nearness = self._nearness_to(start.x, start.z)
        if yard := self._plots.take(nearness, self._plots.away_m(start.x, start.z) < _BY_AN_ERRAND_M):
            self._add(role, yard, yard, errand.id)
        else:
            work = self._standing_room_by((start.x, start.z), start.heading_deg)
            self._plots.keep_clear_of(work.x, work.z)
            self._add(role, work, self._plots.take(nearness), errand.id)

    def add(self, role: Role, suits: Mask | bool) -> None:
        """Well away from the others, if any plot suits."""
        plots = self._plots
        luck = Dice(self._seed, "plot", role.id).fractions(len(plots.digging_m)).astype(np.float64)
        merits = np.full(len(luck), _FAR_APART_M)
        for each in self.islanders:
            merits = np.minimum(merits, plots.away_m(each.x, each.z))
        merits += self._verges.are_on_the_round_trip * _FOR_THE_ROUND_TRIP_M
        merits += plots.digging_m * _FOR_EACH_M_DUG + luck * _FOR_LUCK_M
        if yard := plots.take(merits, suits):
            self._add(role, yard, yard)

    def _nearness_to(self, x: float, z: float) -> Floats:
        return -self._plots.away_m(x, z) - self._plots.digging_m * _WALK_FOR_EACH_M_DUG

    def _standing_room_by(self, place: Location, way_deg: float | None = None) -> Site:
        things = self._things + places_of(self.islanders)
        return standing_room_by(self._land, self._clutter, self._paths, things, place, way_deg)

    def _add(self, role: Role, work: Site, yard: Site | None, errand: str | None = None) -> None:
        name = Dice(self._seed, "name", role.id).pick(role.names)
        self.islanders.append(
            Islander(role.id, work.x, work.y, work.z, work.heading_deg, None, role, name, errand, yard)
        )
