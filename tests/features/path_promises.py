"""What every island's paths must hold to, measured from the land and not by the code that lays them."""

import math
from itertools import pairwise

import numpy as np

from game.features.features import features_of
from game.features.paths.works import Work

STEEP = math.tan(math.radians(20))


def paces(world):
    """Each two neighbouring points of a footpath, with their distance and grade."""
    for path in features_of(world).paths.stretches:
        if path.kind == "foot":
            for here, there in pairwise(map(tuple, path.line.tolist())):
                length_m = math.dist(here[::2], there[::2])
                yield here, there, length_m, abs(there[1] - here[1]) / max(length_m, 1e-6)


def steep_share(world):
    rows = [(length_m, grade > STEEP) for _, _, length_m, grade in paces(world)]
    return sum(length_m for length_m, steep in rows if steep) / sum(length_m for length_m, _ in rows)


def broken_path_promises(world):
    paths = features_of(world).paths
    points = np.concatenate([path.line for path in paths.stretches if path.kind == "foot"])
    built = {
        work: {tuple(p) for s in paths.structures if s.work is work for p in s.line.tolist()} for work in Work
    }
    decks = set().union(*(built[work] for work in Work if work is not Work.STEPS))
    if steep_share(world) > 0.1:
        yield "over a tenth of the footpath is steep"
    if any(grade > STEEP + 1e-4 and not {a, b} <= built[Work.STEPS] for a, b, _, grade in paces(world)):
        yield "a steep stretch has no steps"
    for mark in (world.spawn, *world.landmarks):
        if np.hypot(points[:, 0] - mark.x, points[:, 2] - mark.z).min() > 15:
            yield "a landmark has no path"
    for x, y, z in points.tolist():
        if (x, y, z) not in decks and abs(y - world.height_at(x, z)) > 1e-3:
            yield "a path is not on the ground"
        if y < world.water_at(x, z):
            yield "a path is under water"
    solids = features_of(world).solids
    for x, y, z in points:
        near = np.flatnonzero((np.abs(solids.x - x) < 10) & (solids.bottom_m < y + 1.7) & (solids.top_m > y))
        if (solids.gap_m(near, x, z) < 0.4).any():
            yield f"a trunk, a boulder or a monument stands in the path at {x:.0f},{z:.0f}"
    junctions = {chain.points[end] for chain in paths.network.chains for end in (0, -1)}
    if len(paths.network.chains) < len(junctions):
        yield "the paths have no loop"
