"""Frozen since 1.2.0: rivers that follow the valleys, and fill no hollow on their way.

A coarse file misses the gorges, so its valleys seem to be dammed. A river cuts through such a dam. Only a
true basin, such as a crater, holds it back, and then there is no river.
"""

import heapq
from typing import Any

import numpy as np

from ...maths.exact import Dice, Indices, Mask
from ...maths.grids import NEIGHBOURS, Floats, fractal, grow
from ...world.world import Lake
from ..common.survey import Land
from ..island.beds import cut_rivers, find_waterfalls
from ..island.drainage import Flow
from ..island.waters import Catchment, trace_rivers
from .frame import CELL_M, Framing
from .mending import lowest_nearby

_EVERY = 4  # the drainage is worked out on every fourth point
_MOST_CUT_M = 12.0
_MOST_OUTLET_CUT_M = 3.0
_MOST_DYKE_CUT_M = 1.0
_MOST_OUTLETS = 4
_LEAST_FALL_M = 1 / 1024  # for each cell
_WANDER_M = 0.03  # unevenness that makes a stream wind across a plain


def add_streams(
    key: int, heights: Floats, water: Floats, lakes: tuple[Lake, ...], polders: Mask, frame: Framing
) -> Land:
    """Rivers are cut into `heights` and `water` in place. None rises in the `polders`."""
    lake_level = np.where(water > heights, water, np.float32(0))[::_EVERY, ::_EVERY]
    in_lake = lake_level > 0
    floors = lowest_nearby(lowest_nearby(np.maximum(heights, water)))[::_EVERY, ::_EVERY]
    wander = (fractal(Dice(key, "wander").key(), len(floors), 17, 65, 0.3) + 2) * np.float32(_WANDER_M)
    floors = np.where(floors > 0, np.where(in_lake, lake_level, floors) + np.abs(wander), floors)

    most_cut_m = np.where(grow(in_lake, 2), np.float32(_MOST_OUTLET_CUT_M), np.float32(_MOST_CUT_M))
    polders = polders[::_EVERY, ::_EVERY]
    most_cut_m[polders] = _MOST_DYKE_CUT_M
    flow = Flow(_with_dams_cut(floors, most_cut_m), Dice(key, "rivers").key())
    ends = _ends(flow.receiver, in_lake)
    arrives = (floors.ravel()[ends] <= 0) | in_lake.ravel()[ends]
    area = (flow.area_everywhere() * arrives).reshape(floors.shape) * ~polders
    # A lake whose outlet would run into a dry basin has none.
    receiver = np.where(arrives[flow.receiver], flow.receiver, np.arange(floors.size, dtype=np.int64))

    catchment = Catchment(lakes[:_MOST_OUTLETS], lake_level, receiver, area)
    rivers = trace_rivers(key, heights, CELL_M, catchment) if area.any() else ()
    cut_rivers(heights, water, CELL_M, rivers)
    return Land(heights, water, frame.extent_m, rivers, lakes, find_waterfalls(rivers))


def _with_dams_cut(floors: Floats, most_cut_m: Floats) -> Floats:
    """The ground with a way down to the sea cut from each hollow, unless that would be too deep."""
    size = len(floors)
    ground: list[float] = floors.ravel().tolist()
    brim = ground.copy()  # the highest ground on the way from each point to the sea
    way_out = [0] * len(ground)
    land = floors > 0
    land[[0, -1]] = land[:, [0, -1]] = False
    waiting = bytearray(land.tobytes())
    steps = [rows * size + columns for rows, columns in NEIGHBOURS]
    shore = np.pad((grow(land) & ~land)[1:-1, 1:-1], 1)

    # Spread inland, always from the lowest point that has been reached. The ways then lie along the valleys.
    front: list[Any] = [(0.0, index) for index in np.flatnonzero(shore).tolist()]
    reached = []
    while front:
        _, index = heapq.heappop(front)
        for step in steps:
            if waiting[neighbour := index + step]:
                waiting[neighbour] = False
                way_out[neighbour] = index
                if brim[neighbour] < brim[index]:
                    brim[neighbour] = brim[index]
                reached.append(neighbour)
                heapq.heappush(front, (ground[neighbour], neighbour))

    allowed_m = most_cut_m.ravel().tolist()
    cut = ground.copy()
    for index in reversed(reached):
        if brim[index] - ground[index] <= allowed_m[index]:
            lower = max(cut[index] - _LEAST_FALL_M, cut[index] / 2)  # it must stay above the sea
            if cut[way_out[index]] > lower:
                cut[way_out[index]] = lower
    return np.array(cut, dtype=np.float32).reshape(floors.shape)


def _ends(receiver: Indices, in_lake: Mask) -> Indices:
    """Where each point's water comes to rest: in the sea, a lake or a dry hollow."""
    ends = np.where(in_lake.ravel(), np.arange(len(receiver), dtype=np.int64), receiver)
    while not np.array_equal(farther := ends[ends], ends):
        ends = farther
    return ends
