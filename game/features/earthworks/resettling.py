"""Stand waysides, errands and islanders on the earthworks. They move only up or down."""

from dataclasses import replace

from ...kinds.islanders.role import Islander
from ...kinds.waysides.kind import Wayside
from ...world.worked import WorkedWorld
from ..errands.errand import Errand
from ..errands.itinerary import Station

_ON_THE_GROUND_M = 0.01


def resettled_wayside(world: WorkedWorld, wayside: Wayside) -> Wayside:
    far_end = wayside.far_end
    if far_end is not None:
        x, y, z = far_end
        far_end = x, _new_height_m(world, x, y, z), z
    return replace(wayside, y=_new_height_m(world, wayside.x, wayside.y, wayside.z), far_end=far_end)


def resettled_errand(world: WorkedWorld, errand: Errand) -> Errand:
    def resettled(station: Station) -> Station:
        return station._replace(y=_new_height_m(world, station.x, station.y, station.z))

    return replace(errand, start=resettled(errand.start), goals=tuple(map(resettled, errand.goals)))


def resettled_islander(world: WorkedWorld, islander: Islander) -> Islander:
    yard = islander.yard and replace(islander.yard, y=world.height_at(islander.yard.x, islander.yard.z))
    return replace(islander, y=world.height_at(islander.x, islander.z), yard=yard)


def _new_height_m(world: WorkedWorld, x: float, y: float, z: float) -> float:
    """What floats or hangs in the air stays where it is."""
    is_on_the_ground = abs(y - world.land.height_at(x, z)) < _ON_THE_GROUND_M
    return world.height_at(x, z) if is_on_the_ground else y
