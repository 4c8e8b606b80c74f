"""Where a player is put down, and which way they then face. Signposts keep out of these views."""

from ..geometry.exact_angles import exact_direction_of
from ..world.world import Landmark, Spawn, World
from .paths.works import Jetty

_BEFORE_THE_BEACON_M = 3.5
_PAST_THE_BEACON_DEG = 35


def arrival_at(landmark: Landmark) -> Spawn:
    """For someone who travels there by the notebook."""
    east, south = exact_direction_of(landmark.heading_deg)
    x, z = landmark.x - east * _BEFORE_THE_BEACON_M, landmark.z - south * _BEFORE_THE_BEACON_M
    return Spawn(x, z, (landmark.heading_deg + _PAST_THE_BEACON_DEG) % 360)


def arrivals_of(world: World, jetties: list[Jetty]) -> list[Spawn]:
    landings = [Spawn(each.step_off[0], each.step_off[2], (each.heading_deg + 180) % 360) for each in jetties]
    return [world.spawn, *landings, *map(arrival_at, world.landmarks)]
