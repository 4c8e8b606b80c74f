"""Level the floors and the footpaths, and stand the land's props and finds on the new ground."""

from collections.abc import Iterable
from dataclasses import fields, replace
from itertools import pairwise

import numpy as np

from ...maths.exact import Grid, Mask, tally
from ...maths.grids import Floats, sample
from ...world.worked import WorkedWorld
from ...world.world import World
from ..ground import ground_at
from ..paths.network import Network
from .digging import Digger, LevelStrips
from .floors import Floor, height_of

COARSEST_CELL_M = 4.0
"""A grid with larger cells cannot show a path's width, and gets no earthworks."""
_HALF_WIDTH_CELLS = 1.1  # from a path's middle to the foot of its bank
_FLOOR_MARGIN_CELLS = 0.75  # so that the corners of the triangles under a floor are level too
_WIDE_M = 5.0
_SMOOTHING_PASSES = 12


def level(land: World, network: Network, floors: Iterable[Floor]) -> WorkedWorld:
    if land.cell_m > COARSEST_CELL_M:
        return _with_heights(land, land.heights)
    digger = Digger(land)
    floors = list(floors)
    for is_wide in (False, True):  # each strip of a batch costs as much as its widest
        batch = [floor for floor in floors if (floor.radius_m > _WIDE_M) == is_wide]
        digger.dig(_strips_of_floors(land, network, batch))
    digger.dig(_strips_of_paths(land, network, digger))
    return _with_heights(land, digger.heights)


def _strips_of_floors(land: World, network: Network, floors: Iterable[Floor]) -> LevelStrips:
    rows = []
    for floor in floors:
        y = height_of(floor, land, network)
        end_x, end_z = floor.far_end or (floor.x, floor.z)
        rows.append((floor.x, y, floor.z, end_x, y, end_z, floor.radius_m))
    table = np.array(rows, dtype=np.float64).reshape(-1, 7)
    return LevelStrips(table[:, :3], table[:, 3:6], table[:, 6] + _FLOOR_MARGIN_CELLS * land.cell_m)


def _strips_of_paths(land: World, network: Network, digger: Digger) -> LevelStrips:
    """One for each pace on dry ground. The bumps along the way are smoothed out."""
    paces = np.array([pace for chain in network.chains for pace in pairwise(chain.points)], dtype=np.int64)
    paces = paces.reshape(-1, 2)
    is_dry = ~(network.afloat | network.on_deck)
    paces = paces[is_dry[paces].all(axis=1)]
    rows, columns = network.z / land.cell_m, network.x / land.cell_m
    y = sample(digger.heights, rows, columns).astype(np.float64)
    nearest = (rows + 0.5).astype(np.int64), (columns + 0.5).astype(np.int64)
    y = _smoothed(y, paces, is_held=digger.is_settled[nearest])
    points = np.stack((network.x, y, network.z), axis=1)
    return LevelStrips(
        points[paces[:, 0]], points[paces[:, 1]], np.full(len(paces), _HALF_WIDTH_CELLS * land.cell_m)
    )


def _smoothed(y: Floats, paces: Floats, is_held: Mask) -> Floats:
    """Each point moves half way to its neighbours. A path's ends stay, so that they meet their decks."""
    here, there = paces.ravel(), paces[:, ::-1].ravel()
    neighbours = tally(here, len(y))
    is_held = is_held | (neighbours < 2)
    for _ in range(_SMOOTHING_PASSES):
        around = np.bincount(here.astype(np.intp), y[there], len(y)) / np.maximum(neighbours, 1)
        y = np.where(is_held, y, (y + around) / 2)
    return y


def _with_heights(land: World, heights: Grid) -> WorkedWorld:
    same = {field.name: getattr(land, field.name) for field in fields(World)}
    dug = replace(WorkedWorld(**same, land=land), heights=heights)
    y, _ = ground_at(dug, land.props.x.astype(np.float64), land.props.z.astype(np.float64))
    finds = tuple(replace(find, height_m=dug.height_at(find.x, find.z)) for find in land.finds)
    return replace(dug, props=replace(land.props, y=y.astype(np.float32)), finds=finds)
