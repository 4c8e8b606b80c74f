"""What every island promises, checked from its arrays without the generator's own helpers."""

import math
from collections import deque

import numpy as np

from game.kinds.landmarks.table import kind_of
from game.world.world import MAX_WALK_SLOPE


def flood(allowed, start):
    """The cells joined to `start` by sides, filled one run of a row at a time."""
    reached, waiting = np.zeros_like(allowed), deque([start])
    while waiting:
        row, column = waiting.pop()
        if reached[row, column] or not allowed[row, column]:
            continue
        left = column - int(np.argmin(allowed[row, column::-1])) + 1
        right = column + int(np.argmin(allowed[row, column:]))
        reached[row, left:right] = True
        for other in (row - 1, row + 1):
            fresh = allowed[other, left:right] & ~reached[other, left:right]
            waiting.extend((other, left + int(c)) for c in np.flatnonzero(fresh & ~np.r_[False, fresh[:-1]]))
    return reached


def share_on_foot(world):
    h, land = world.heights.astype(float), (world.heights > 0) | (world.water > 0.05)
    nw, ne, sw, se = h[:-1, :-1], h[:-1, 1:], h[1:, :-1], h[1:, 1:]
    gentle = (
        np.maximum(np.hypot(ne - nw, se - ne), np.hypot(se - sw, sw - nw)) <= MAX_WALK_SLOPE * world.cell_m
    )
    land = land[:-1, :-1] & land[:-1, 1:] & land[1:, :-1] & land[1:, 1:]
    start = int(world.spawn.z / world.cell_m), int(world.spawn.x / world.cell_m)
    return flood(land & gentle, start).sum() / flood(land, start).sum()


def sees(world, x, z, mark):
    """Whether any of the landmark shows over the ground to an eye at (x, z)."""
    eye = world.height_at(x, z) + 1.7
    top = mark.height_m + max(pillar.height_m for pillar in kind_of(mark).pillars)
    shares = np.linspace(0, 1, int(math.dist((x, z), (mark.x, mark.z)) / 2) + 2).tolist()
    return all(
        world.height_at(x + (mark.x - x) * s, z + (mark.z - z) * s) < eye + (top - eye) * s for s in shares
    )


def pits_and_crease(heights):
    """Closed hollows in 1000 land points; and the bend on every 32nd line over that on every 2nd."""
    windows = np.lib.stride_tricks.sliding_window_view(heights.astype(float), (3, 3))
    middle = windows[..., 1, 1]
    land = middle > 0
    pits = (windows > middle[..., None, None]).sum(axis=(2, 3)) == 8
    bend = np.abs(windows[..., 1, ::2].sum(axis=2) + windows[..., ::2, 1].sum(axis=2) - 4 * middle)
    lines = [np.arange(1, len(heights) - 1) % every == 0 for every in (32, 2)]
    coarse, fine = (bend[land & (on | on[:, None])].mean() for on in lines)
    return 1000 * pits[land].mean(), coarse / fine


def broken_promises(world):
    return [name for name, kept in _promises(world) if not kept]


def _promises(world):
    heights, water, spawn, marks = world.heights, world.water, world.spawn, world.landmarks
    yield (
        "finite float32",
        all(grid.dtype == np.float32 and np.isfinite(grid).all() for grid in (heights, water)),
    )
    yield "sea all round", max(heights[[0, -1]].max(), heights[:, [0, -1]].max()) < -1
    yield "dry spawn", world.height_at(spawn.x, spawn.z) > world.water_at(spawn.x, spawn.z) + 0.2
    yield "gentle spawn", math.hypot(*world.ground(spawn.x, spawn.z)[1:]) < 0.5
    yield "80% on foot", share_on_foot(world) >= 0.8

    yield "has a river", bool(world.rivers)
    levels = [lake.level_m for lake in world.lakes]
    for number, river in enumerate(world.rivers):
        end = float(river.level_m[-1])
        yield "river never climbs", (np.diff(river.level_m) <= 0).all()
        yield "river widens", (np.diff(river.width_m) >= 0).all()
        joins = any(
            (np.hypot(o.x - river.x[-1], o.z - river.z[-1]) < 0.1).any() for o in world.rivers[:number]
        )
        yield (
            "river arrives",
            joins
            or end in levels
            or (end == 0 and world.height_at(float(river.x[-1]), float(river.z[-1])) < 0),
        )
        depths = [
            level - world.height_at(x, z)
            for x, z, level in zip(river.x.tolist(), river.z.tolist(), river.level_m.tolist(), strict=True)
        ]
        yield "river in its bed", np.mean(np.array(depths) > 0) > 0.8
    for lake in world.lakes:
        start = round(lake.z / world.cell_m), round(lake.x / world.cell_m)
        body = flood((water > heights) & (water == np.float32(lake.level_m)), start)
        yield "lake is level", body.sum() * world.cell_m**2 > 0.5 * lake.area_m2
        yield "lake has an outlet", any(float(river.level_m[0]) == lake.level_m for river in world.rivers)
    # Water that stands above dry ground beside it would be a wall. Only a river's own slope may do that.
    wet = (water > heights + 0.05) & (water > 0.3)
    walls = sum(
        int((wet & (np.roll(water, s, a) == 0) & (np.roll(heights, s, a) < water - 0.3)).sum())
        for s in (1, -1)
        for a in (0, 1)
    )
    yield "water is held in", walls <= 0.004 * wet.sum()

    yield "8 to 12 landmarks", 8 <= len(marks) <= 12
    yield "one summit", [mark.kind for mark in marks].count("summit") == 1
    yield "varied", len(marks) - len({mark.kind for mark in marks}) <= 2
    yield "finds must be looked for", all(math.dist((f.x, f.z), (spawn.x, spawn.z)) > 20 for f in world.finds)
    yield "names differ", len({mark.name for mark in marks}) == len(marks)
    yield "first is near", math.dist((spawn.x, spawn.z), (marks[0].x, marks[0].z)) <= 150
    yield "first is in sight", sees(world, spawn.x, spawn.z, marks[0])
    for mark in marks:
        others = [other for other in marks if other is not mark]
        yield "beacon is dry", world.height_at(mark.x, mark.z) > world.water_at(mark.x, mark.z)
        yield "clear of the spawn", math.dist((mark.x, mark.z), (spawn.x, spawn.z)) > 25
        yield "spread out", min(math.dist((mark.x, mark.z), (o.x, o.z)) for o in others) > 100
        yield "sees another", any(sees(world, mark.x, mark.z, other) for other in others)
