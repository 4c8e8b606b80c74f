"""Floor: a patch of ground that is to be level. To ask for one, add it in `floors_of`."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...kinds.islanders.role import HOME_BEHIND_M, PLOT_RADIUS_M, Islander
from ...kinds.landmarks.table import monuments_of
from ...kinds.waysides.kind import Wayside
from ...kinds.wonders.kind import Wonder
from ...maths.exact import length
from ...world.world import World
from ..crowding import Location
from ..errands.errand import Errand
from ..paths.network import Network
from .digging import BANK_SLOPE

_BEACON_RADIUS_M = 2.0
_DOORWAY_HALF_WIDTH_M = 1.0
_MARKER_RADIUS_M = 0.4
_WORKPLACE_RADIUS_M = 0.8
_BY_A_PATH_M = 5.0


class Floor(NamedTuple):
    """All that is within its radius of (x, z), or of the line from there to `far_end`."""

    x: float
    z: float
    radius_m: float
    height_m: float | None = None
    """Left out, it is that of a path close by, or else of the land."""
    far_end: Location | None = None


def floors_of(
    land: World,
    errands: Sequence[Errand],
    waysides: Sequence[Wayside],
    islanders: Sequence[Islander],
    wonder: Wonder | None,
) -> Iterator[Floor]:
    if wonder and wonder.kind.is_levelled:
        west, east = (wonder.at(0, side * wonder.kind.half_length_m)[::2] for side in (-1, 1))
        yield Floor(*west, wonder.kind.radius_m, wonder.y, far_end=east)
    for site in monuments_of(land):
        yield Floor(site.x, site.z, _BEACON_RADIUS_M, site.y)
        if site.kind.door_ahead_m is not None:
            door_x, _, door_z = site.at(site.kind.door_ahead_m)
            yield Floor(site.x, site.z, _DOORWAY_HALF_WIDTH_M, site.y, far_end=(door_x, door_z))
    for wayside in waysides:
        kind = wayside.kind
        if wayside.far_end:  # both ends keep their heights, so that what spans them clears the ground
            for x, y, z in ((wayside.x, wayside.y, wayside.z), wayside.far_end):
                yield Floor(x, z, 0.0, y)
        elif kind.steepest < BANK_SLOPE and not kind.floats:  # it could not stand on a bank
            yield Floor(wayside.x, wayside.z, kind.room_m / 2)
    for islander in islanders:
        if yard := islander.yard:
            yield Floor(yard.x, yard.z, PLOT_RADIUS_M, far_end=yard.at(-HOME_BEHIND_M)[::2])
        if not islander.works_at_home:
            yield Floor(islander.x, islander.z, _WORKPLACE_RADIUS_M)
    for errand in errands:
        if errand.kind.start and not errand.kind.start.floats:
            yield Floor(errand.start.x, errand.start.z, _MARKER_RADIUS_M)


def height_of(floor: Floor, land: World, network: Network) -> float:
    if floor.height_m is not None:
        return floor.height_m
    point = network.nearest(floor.x, floor.z, afloat=False)
    x, y, z = network.line([point])[0].tolist()
    is_by_a_path = length(x - floor.x, z - floor.z) < _BY_A_PATH_M and not network.on_deck[point]
    return y if is_by_a_path else land.height_at(floor.x, floor.z)
