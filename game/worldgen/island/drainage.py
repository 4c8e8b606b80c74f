"""Where rain goes: hollows, each point's downhill neighbour, and the area that drains through it."""

import heapq
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...maths.exact import Indices, Mask, lattice_bits, noise
from ...maths.grids import NEIGHBOUR_DISTANCES, NEIGHBOURS, Floats, beside, edged, grow

_FLAT_RISE_M = 1 / 1024  # a filled hollow tilts this much per cell, so that water finds its way across


def fill_hollows(heights: Floats, lumps: Floats | None = None) -> Floats:
    """Raise each hollow to its brim, by flooding inward from the sea. The border must be sea.

    `lumps`, from 1 up, steepens the filled ground here and there, so that streams wind across it.
    """
    size = len(heights)
    doubtful = (heights > 0) & ~_plainly_draining(
        heights, _FLAT_RISE_M * (1 if lumps is None else float(lumps.max()))
    )
    # Python reads single numbers quickly from a memoryview, and no list of every point has to be made.
    filled = heights.astype(np.float64).ravel()
    level: Any = filled.data
    waiting = bytearray(doubtful.tobytes())
    front = sorted(
        (max(level[index], 0.0), index) for index in np.flatnonzero(grow(doubtful) & ~doubtful).tolist()
    )
    rises: Any = [_FLAT_RISE_M] * len(level) if lumps is None else (lumps * _FLAT_RISE_M).ravel().data
    steps = [rows * size + columns for rows, columns in NEIGHBOURS]
    while front:
        brim, index = heapq.heappop(front)
        brim += rises[index]
        for step in steps:
            if waiting[neighbour := index + step]:
                waiting[neighbour] = False
                if level[neighbour] < brim:
                    level[neighbour] = brim
                heapq.heappush(front, (level[neighbour], neighbour))
    return filled.astype(np.float32).reshape(heights.shape)


def _plainly_draining(heights: Floats, least_drop_m: float) -> Mask:
    """Where going always to the lowest neighbour leads down to the sea. Flooding would not change these."""
    size = len(heights)
    ground = np.maximum(heights, 0)
    padded = edged(ground)
    lowest = ground.copy()
    choice = np.zeros(heights.shape, dtype=np.uint8)
    for number, step in enumerate(NEIGHBOURS):
        neighbour = beside(padded, step)
        np.maximum(choice, (neighbour < lowest).view(np.uint8) * np.uint8(number + 1), out=choice)
        np.minimum(lowest, neighbour, out=lowest)
    choice *= ground - lowest > 1.1 * least_drop_m
    end = np.arange(size * size, dtype=np.intp) + _steps(size).take(choice.ravel())
    while not np.array_equal(farther := end.take(end), end):
        end = farther
    return (heights.take(end) <= 0).reshape(heights.shape)


def _steps(size: int) -> NDArray[np.intp]:
    """In flat indices: to nowhere, and then to each of NEIGHBOURS."""
    return np.array([0] + [rows * size + columns for rows, columns in NEIGHBOURS], dtype=np.intp)


def receivers(heights: Floats, key: int) -> tuple[Indices, Floats]:
    """For each point, by flat index, the neighbour that its water runs to and how many cells away that is.

    Slopes are jittered so that streams do not line up with the grid. Sea points and pits keep their water.
    """
    size = len(heights)
    padded = edged(heights)
    jitter = noise(*lattice_bits(key, np.arange(size + 8, dtype=np.int64)), 0.42) + 1
    steepest = np.zeros_like(heights)
    choice = np.zeros(heights.shape, dtype=np.uint8)
    for number, (step, distance) in enumerate(zip(NEIGHBOURS, NEIGHBOUR_DISTANCES, strict=True)):
        drop = heights - beside(padded, step)
        drop *= jitter[number : number + size, 7 - number : 7 - number + size]
        drop *= 1 / distance
        # Multiplying by the mask is several times quicker here than assigning through it.
        np.maximum(choice, (drop > steepest).view(np.uint8) * np.uint8(number + 1), out=choice)
        np.maximum(steepest, drop, out=steepest)
    chosen = (choice * (heights > 0)).ravel().astype(np.intp)
    distances = np.array((1, *NEIGHBOUR_DISTANCES), dtype=np.float32)
    return np.arange(size * size, dtype=np.int64) + _steps(size).take(chosen), distances.take(chosen)


class Flow:
    """The streams of a heightmap, over just the points that pass their water on."""

    def __init__(self, heights: Floats, key: int) -> None:
        self.receiver, distance = receivers(heights, key)
        self.points = np.flatnonzero(self.receiver != np.arange(heights.size, dtype=np.int64))
        self.distance = distance[self.points]
        # jumps[n] is the point 2^n steps downstream, numbered within `points`; one more stands for "arrived".
        arrived = len(self.points)
        number = np.full(heights.size, arrived, dtype=np.intp)
        number[self.points] = np.arange(arrived, dtype=np.intp)
        self.jumps = [np.append(number[self.receiver[self.points]], np.intp(arrived))]
        while int(self.jumps[-1].min()) < arrived:
            self.jumps.append(self.jumps[-1].take(self.jumps[-1]))

    def area(self) -> NDArray[np.float32]:
        """How many cells drain through each of `points`."""
        cells = np.ones(len(self.points) + 1, dtype=np.float64)
        for jump in self.jumps[:-1]:
            cells = cells + np.bincount(jump, cells, len(cells))
        return cells[:-1].astype(np.float32)

    def area_everywhere(self) -> NDArray[np.float32]:
        """`area` by flat index, with 0 at the points that keep their water."""
        cells = np.zeros(len(self.receiver), dtype=np.float32)
        cells[self.points] = self.area()
        return cells

    def solve(self, heights: Floats, pull: Floats) -> Floats:
        """Heights h such that h = (heights + pull * h[receiver]) / (1 + pull), by pointer doubling."""
        flat = heights.ravel().copy()
        own = flat[self.points] / (1 + pull)
        share = pull / (1 + pull)
        last = self.jumps[0][:-1] == len(self.points)
        own[last] += share[last] * np.maximum(flat[self.receiver[self.points[last]]], 0)
        own = np.append(own, np.float32(0))
        share = np.append(share, np.float32(0))
        for jump in self.jumps[:-1]:
            own = own + share * own.take(jump)
            share = share * share.take(jump)
            share *= share > 1e-9  # subnormal numbers are slow, and some CPUs drop them
        flat[self.points] = own[:-1]
        return flat.reshape(heights.shape)
