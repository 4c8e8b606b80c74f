"""Set each wayside beside a path in a small scene, with a trimming or two from its people and its land."""

from collections.abc import Sequence

import numpy as np

from ...kinds.islanders.role import Islander
from ...kinds.waysides.kind import Wayside, Whereabouts
from ...kinds.waysides.trimmings import BELONGINGS, OF_THE_LAND
from ...maths.exact import Dice, length
from ...world.world import World
from ..clutter import Clutter
from ..crowding import Location
from ..ground import lengths
from ..paths.network import Network
from .spots import Spots

_BEYOND_ITS_ROOM_M = 1.0
_WAYS = ((0.3, -1.0), (0.3, 1.0), (0.8, -0.7), (0.8, 0.7))  # ahead and to the right, never straight before it
_STEEPEST, _ROOM_M = 0.9, 0.8
_CLEAR_OF_PATHS_M, _CLEAR_OF_THINGS_M = 2.8, 1.6
_NEAREST_PEOPLE = 3  # any of these may have left something
_MOST_TURN_DEG = 30


def trimmings_of(
    world: World,
    clutter: Clutter,
    network: Network,
    waysides: Sequence[Wayside],
    islanders: Sequence[Islander],
    things: list[Location],
) -> tuple[Wayside, ...]:
    """They come last of all, and keep clear of the `things`."""
    scenes = [each for each in waysides if each.kind.where is Whereabouts.BY_A_PATH and not each.far_end]
    if not scenes:
        return ()
    x, _, z = np.array([_beside(each, *way) for each in scenes for way in _WAYS]).T
    spots = Spots(world, clutter, x, z)
    is_free = spots.are_firm(_STEEPEST, _ROOM_M)
    things_x, things_z = np.array(things).T
    is_free &= lengths(things_x - x[:, None], things_z - z[:, None]).min(axis=1) > _CLEAR_OF_THINGS_M
    is_free &= (
        lengths(network.x[::2] - x[:, None], network.z[::2] - z[:, None]).min(axis=1) > _CLEAR_OF_PATHS_M
    )
    of_the_land = np.array([is_free & kind.suits(spots.land) for kind in OF_THE_LAND]).argmax(axis=0)

    trimmings = []
    for number, scene in enumerate(scenes):
        dice = Dice(world.spec.seed, "scene", scene.id)
        owners = [each for each in islanders if each.role.id in BELONGINGS]
        owners.sort(key=lambda each: length(each.x - scene.x, each.z - scene.z))
        for side in (0, 1):
            first = number * len(_WAYS) + side
            spot = next((spot for spot in (first, first + 2) if is_free[spot]), None)
            if spot is None:
                continue
            kind = OF_THE_LAND[of_the_land[spot]]
            if owners and side == number % 2:
                kind = BELONGINGS[dice.pick(owners[:_NEAREST_PEOPLE]).role.id]
            heading_deg = (scene.heading_deg + dice.pick(range(_MOST_TURN_DEG)) * (2 * side - 1)) % 360
            place = x.item(spot), spots.ground_m.item(spot), z.item(spot)
            trimmings.append(Wayside(f"{scene.id}-{side}", *place, heading_deg, None, kind))
    return tuple(trimmings)


def _beside(wayside: Wayside, ahead: float, right: float) -> tuple[float, float, float]:
    away_m = wayside.kind.room_m + _BEYOND_ITS_ROOM_M
    return wayside.at(ahead * away_m, right * away_m)
