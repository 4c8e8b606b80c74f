"""What every world's earthworks must hold to, measured from the ground and not by the code that digs it."""

import math

import numpy as np

from game.features.features import features_of, with_earthworks
from game.features.ground import ground_at, water_at
from game.features.paths.treading import HALF_WIDTH_M
from game.kinds.landmarks.table import monuments_of
from game.maths.grids import grow

LEANS = math.tan(math.radians(10))
MOST_LEANING_SHARE = 0.05
OFF_THE_GROUND_M = 0.01
_SHARES_OF_A_PACE = np.array([[0.125], [0.375], [0.625], [0.875]])


def leaning_share(world):
    """Of the footpath on dry ground, by length: how much leans from edge to edge by more than 10°."""
    network = features_of(world).paths.network
    paces = np.concatenate([np.column_stack((each.points[:-1], each.points[1:])) for each in network.chains])
    here, there = paces[~(network.afloat | network.on_deck)[paces].any(axis=1)].T
    east, south = network.x[there] - network.x[here], network.z[there] - network.z[here]
    length_m = np.hypot(east, south)
    x, z = network.x[here] + east * _SHARES_OF_A_PACE, network.z[here] + south * _SHARES_OF_A_PACE
    left, right = (
        ground_at(world, x - south * aside_m / length_m, z + east * aside_m / length_m)[0]
        for aside_m in (-HALF_WIDTH_M, HALF_WIDTH_M)
    )
    leans = np.abs(left - right) / (2 * HALF_WIDTH_M) > LEANS
    return float(np.average(leans.mean(axis=0), weights=length_m))


def standing_things(world):
    """By name, the (x, y, z) of all that should be on the ground."""
    features = features_of(world)
    paths = features.paths
    waysides = [each for each in features.waysides if not each.kind.floats]
    stations = [each.start for each in features.errands]
    stations += [goal for each in features.errands if not each.kind.raced_by for goal in each.goals]
    return {
        "a beacon": [(each.x, each.height_m, each.z) for each in world.landmarks],
        "a lantern": [(each.x, each.y, each.z) for each in paths.lanterns],
        "a signpost": [(each.x, each.y, each.z) for each in paths.signposts],
        "a wayside": [(each.x, each.y, each.z) for each in waysides],
        "a rope slide's end": [each.far_end for each in waysides if each.far_end],
        "an errand": [each[:3] for each in stations if each.y > world.water_at(each.x, each.z) + 0.6],
        "a find": [(each.x, each.height_m, each.z) for each in world.finds],
        "a wall": [end for wall in features.walls for end in wall],
        "a tree or a rock": np.column_stack((world.props.x, world.props.y, world.props.z)),
        "a door": [each.at(each.kind.door_ahead_m) for each in monuments_of(world) if each.kind.door_ahead_m],
    }


def broken_earthwork_promises(world):
    world = with_earthworks(world)
    land = world.land
    if leaning_share(world) > MOST_LEANING_SHARE:
        yield "over a twentieth of the footpath leans"
    for name, points in standing_things(world).items():
        x, y, z = np.array(points, dtype=np.float64).reshape(-1, 3).T
        ground_m, _ = ground_at(world, x, z)
        if (off_m := np.abs(y - ground_m).max(initial=0)) > OFF_THE_GROUND_M:
            yield f"{name} floats or is buried, by {off_m:.2f} m"
        if ((water_at(world, x, z) > ground_m) & (water_at(land, x, z) < ground_at(land, x, z)[0])).any():
            yield f"{name} has been flooded"
    was_wet = land.water > land.heights
    if ((world.water > world.heights) != was_wet).any() or (world.heights != land.heights)[was_wet].any():
        yield "water has left its bed"
    if (world.heights < land.heights)[grow(was_wet)].any():
        yield "a shore has been cut away"
    for slide in (each for each in features_of(world).waysides if each.far_end):
        x, y, z = np.linspace((slide.x, slide.y, slide.z), slide.far_end, 100).T
        if (ground_at(world, x, z)[0] > y + 1.5).any():
            yield "a rope runs into the ground"
