"""Which beacons wait for a task, and where each task's props stand."""

from contextlib import suppress

import numpy as np

from ..geometry.exact_angles import exact_direction_of
from ..kinds.landmarks.kind import Monument
from ..kinds.landmarks.table import monuments_of
from ..kinds.tasks.table import TASK_KINDS
from ..kinds.tasks.task import Task
from ..kinds.tasks.yard import RAYS, NoRoom, Yard, YardSpot
from ..maths.exact import Dice
from ..maths.grids import Floats
from ..world.world import World
from .features import features_of, with_earthworks
from .ground import ground_at, lengths, water_at
from .islanders.settle import places_of
from .once import once_per_land

_HOW_MANY = (3, 4, 4, 5, 5, 6)
_YARD_M = 26
_NEAREST_M = 2  # the beacon's own plinth is nearer than this
_STEEPEST_WALK, _STEEPEST_SPOT = 0.95, 0.7
_MOST_RISE = 0.5  # of a spot above or below the beacon, for each metre from it
_WADING_M = 0.3
_WALKER_M, _PROP_M = 0.3, 1.4  # the room that each needs beside something solid
_FURNITURE_M = 2.2
_PATH_M = 1.6
_EDGE_M = 3.0


@once_per_land
def tasks_of(land: World) -> dict[int, Task]:
    """By their places in `World.landmarks`. The first beacon has none, and no two are of one kind."""
    world = with_earthworks(land)
    dice = Dice(world.spec.seed, "tasks")
    sites = monuments_of(world)
    wanted = min(dice.pick(_HOW_MANY), (len(sites) + 1) // 2)
    kinds = {kind.landmark: kind for kind in TASK_KINDS}
    tasks: dict[int, Task] = {}
    for number in dice.shuffled(range(1, len(sites))):
        site = sites[number]
        if len(tasks) < wanted and site.kind in kinds:
            with suppress(NoRoom):
                tasks[number] = kinds[site.kind](yard_of(world, site))
                del kinds[site.kind]
    return dict(sorted(tasks.items()))


def yard_of(world: World, site: Monument) -> Yard:
    features = features_of(world)
    directions = np.array([exact_direction_of(site.heading_deg + ray * 360 / RAYS) for ray in range(RAYS)])
    away_m = np.arange(_NEAREST_M, _YARD_M + 1, dtype=np.float64)
    x, z = site.x + directions[:, :1] * away_m, site.z + directions[:, 1:] * away_m
    y, slope = ground_at(world, x, z)
    depth_m = water_at(world, x, z) - y

    def from_the_nearest_m(their_x: Floats, their_z: Floats) -> Floats:
        near = lengths(their_x - site.x, their_z - site.z) < _YARD_M + _EDGE_M
        apart_m = lengths(x[..., None] - their_x[near], z[..., None] - their_z[near])
        return np.asarray(apart_m.min(axis=-1, initial=_YARD_M))

    solids = features.solids
    near = np.flatnonzero(lengths(solids.x - site.x, solids.z - site.z) < _YARD_M + _EDGE_M)
    gap_m = solids.gap_m(near, x[..., None], z[..., None]).min(axis=-1, initial=_YARD_M)
    if stair := site.kind.stair:
        stair_x, _, stair_z = site.at(stair.ahead_m)
        gap_m = np.minimum(gap_m, lengths(x - stair_x, z - stair_z) - stair.outer_m)
    places = [(each.x, each.z) for each in features.waysides]
    places += [(post.x, post.z) for post in features.paths.signposts]
    places += [*places_of(features.islanders), *features.short_cuts.places]
    furniture = np.array(places, dtype=np.float64).reshape(-1, 2)
    network = features.paths.network

    is_inside = (np.minimum(x, z) > _EDGE_M) & (np.maximum(x, z) < world.extent_m - _EDGE_M)
    is_walked = is_inside & (slope < _STEEPEST_WALK) & (depth_m < _WADING_M) & (gap_m > _WALKER_M)
    is_free = np.logical_and.accumulate(is_walked, axis=1)
    is_free &= (slope < _STEEPEST_SPOT) & (np.abs(y - site.y) < _MOST_RISE * away_m) & (depth_m < 0)
    is_free &= (gap_m > _PROP_M) & (from_the_nearest_m(*furniture.T) > _FURNITURE_M)
    on_a_path = (from_the_nearest_m(network.x, network.z) < _PATH_M).tolist()
    points = np.stack((x, y, z), axis=-1).tolist()
    spots = {
        (ray, step + _NEAREST_M): YardSpot(tuple(points[ray][step]), on_a_path[ray][step])
        for ray, step in np.argwhere(is_free).tolist()
    }
    return Yard(world, site, Dice(world.spec.seed, "task", site.id), spots)
