"""Frozen since 1.1.0: where the real land ends, slope it down to a shore; and give the sea a bed."""

import numpy as np

from ...maths.exact import Dice, Mask, root
from ...maths.grids import (
    Floats,
    blur,
    cells_from,
    coordinates,
    distance_to,
    enlarge,
    fractal,
    mix,
    smoothstep,
    without_specks,
)
from ..island.drainage import Flow
from .frame import CELL_M, SKIRT_RUN, Framing
from .mending import fill_voids, lowest_nearby
from .model import Relief

_SEA_FLOOR_M = -34.0
_UNREACHED_M = 1e9
_COARSE = 4  # the skirt is planned on every fourth point
_COARSE_M = _COARSE * CELL_M
_LEAST_SKIRT_M = 48.0
_OPEN_WATER_M = 36.0  # the least that is left at the world's edge
_JOIN_M = 14.0  # over this distance the real heights give way to the made-up ones
_BEACH_WIDTH_M = 27.0
_SHORE_SLOPE = 0.09
_LEAST_ISLET_POINTS = 12  # at 4 m
_LEAST_POND_POINTS = 30
_LEAST_LANDING_POINTS = 12  # of the coarse grid
_SANDBANK_M = 28.0
_GULLY_SHARE = 0.028  # of the skirt's height, for each root of a cell that drains down it
_BUMP_SHARE = 0.06
_ROUNDNESS = 0.7  # 0 is a straight slope, and 1 an S-curve
_WARP = 0.3
_BAY_M = 26.0
_VALLEY_WIDENING = 0.35


def add_skirt(key: int, relief: Relief, frame: Framing) -> tuple[Floats, Mask]:
    """The heights and the land, carried on past the edge of the file as spurs and gullies down to a coast."""
    dice = Dice(key, "skirt")
    size = frame.size
    surveyed = _any_nearby(relief.surveyed)
    coarse_size = len(surveyed)
    above = np.maximum(relief.heights, 0) * relief.land
    carried = _carried_outward(lowest_nearby(above)[::_COARSE, ::_COARSE], surveyed)
    land_share = fill_voids(relief.land[::_COARSE, ::_COARSE].astype(np.float32), surveyed)

    def waves(shortest_m: float, longest_m: float) -> Floats:
        coarsest, finest = (max(int(frame.extent_m / metres), 2) + 1 for metres in (longest_m, shortest_m))
        return fractal(dice.key(), coarse_size, coarsest, finest)

    headlands, bumps = waves(32, 512), waves(16, 128)
    outside_m = distance_to(surveyed, coarse_size // 2) * np.float32(_COARSE_M)
    width_m = (blur(carried, 4) * SKIRT_RUN + _LEAST_SKIRT_M) * np.clip(1 + headlands * _WARP, 0.6, 1.5)
    width_m += np.maximum(headlands, 0) * _LEAST_SKIRT_M
    open_water_m = _OPEN_WATER_M + np.clip(0.8 - headlands + bumps * 0.3, 0, 2) * _BAY_M
    room_m = np.maximum(_from_the_border_m(coarse_size, _COARSE_M) - open_water_m, 0.01)
    outward = blur(np.maximum(outside_m / width_m, outside_m / (outside_m + room_m) * 1.04))
    outward = np.minimum(outward, 1.5)

    left = np.maximum(1 - outward, 0)
    skirt = carried * (left * (1 - _ROUNDNESS) + smoothstep(0, 1, left) * _ROUNDNESS)
    midway = np.minimum(outward * left * 4, 1) * np.minimum(carried, 110)
    skirt = skirt + midway * (bumps - 0.5) * _BUMP_SHARE
    drained = Flow(np.where(surveyed, np.float32(0), skirt), dice.key()).area_everywhere()
    skirt -= blur(np.minimum(root(drained), 9).reshape(skirt.shape) - 1) * midway * _GULLY_SHARE

    made_up = enlarge(smoothstep(0, _JOIN_M, outside_m), size, curved=False)
    heights = mix(above, np.maximum(enlarge(skirt, size), 0), made_up)
    ashore = enlarge(np.minimum(land_share - 0.5 + bumps * 0.12, 1 - outward), size, curved=False) > 0
    return heights, np.where(relief.surveyed, relief.land, ashore)


def _carried_outward(heights: Floats, known: Mask) -> Floats:
    """Carry the edge's heights outward, ring by ring. Valleys widen and never rise, so no river is dammed."""
    unreached = np.float32(_UNREACHED_M)
    padded = np.pad(np.where(known, heights, unreached), 1, constant_values=unreached)
    inside = padded[1:-1, 1:-1]
    while (waiting := inside == unreached).any():
        across = np.minimum(padded[:, :-2], padded[:, 2:])
        sides = np.minimum(across[1:-1], np.minimum(padded[:-2, 1:-1], padded[2:, 1:-1]))
        lowest = np.minimum(sides, np.minimum(across[:-2], across[2:]))
        ring = waiting & (lowest < unreached)
        nearest = np.where(sides[ring] < unreached, sides[ring], lowest[ring])
        inside[ring] = nearest - (nearest - lowest[ring]) * _VALLEY_WIDENING
    return np.minimum(inside, blur(inside, 2))


def _any_nearby(mask: Mask) -> Mask:
    """The mask on the coarse grid. One that is too small to meet a coarse point gets the nearest."""
    coarse = mask[::_COARSE, ::_COARSE].copy()
    if not coarse.any():
        row, column = divmod(int(mask.argmax()) if mask.any() else mask.size // 2, len(mask))
        coarse[row // _COARSE, column // _COARSE] = True
    return coarse


def _from_the_border_m(size: int, cell_m: float) -> Floats:
    rows, columns = coordinates(size)
    return np.minimum(np.minimum(rows, size - 1 - rows), np.minimum(columns, size - 1 - columns)) * cell_m


def add_shores(heights: Floats, land: Mask, frame: Framing) -> Floats:
    """Lift the land onto a beach, and shelve the sea down to the open floor at the world's edge."""
    cell_m = 2 * CELL_M
    land = blur(land.astype(np.float32), 2)[::2, ::2] > 0.5
    land = ~without_specks(~without_specks(land, _LEAST_ISLET_POINTS), _LEAST_POND_POINTS)
    inland_m = (distance_to(~land, 8) - distance_to(land, 8)) * np.float32(cell_m)
    inland_m = blur(inland_m - np.sign(inland_m) * np.float32(cell_m / 2))

    offshore_m = enlarge(blur(distance_to(land[::2, ::2], 30), 3), len(land), curved=False) * (2 * cell_m)
    sea_bed = inland_m * _SHORE_SLOPE + smoothstep(12, 220, offshore_m) * (_SEA_FLOOR_M + 2.5)
    open_sea = smoothstep(60, 0, _from_the_border_m(len(land), cell_m)) * smoothstep(0, -24, inland_m)
    sea_bed = mix(sea_bed, _SEA_FLOOR_M, open_sea)
    ashore = np.clip(inland_m / _BEACH_WIDTH_M, 0, 1)
    shelf = np.where(inland_m > 0, ashore * frame.scale.beach_m, sea_bed)

    standing = enlarge(smoothstep(0, 7, inland_m), frame.size, curved=False)
    whole = enlarge(shelf, frame.size, curved=False) + heights * standing
    whole[[0, -1]] = whole[:, [0, -1]] = np.minimum(whole[0, 0], -1)
    return whole


def with_a_landing(heights: Floats, measured: Floats) -> Floats:
    """If there is nowhere to stand, raise a sandbank where the measured land is highest."""
    if np.count_nonzero(heights[::_COARSE, ::_COARSE] > 0) >= _LEAST_LANDING_POINTS:
        return heights
    size = len(heights)
    highest = divmod(int(measured.argmax()), size)
    row, column = (min(max(place, size // 4), size - size // 4) for place in highest)
    return np.maximum(heights, (_SANDBANK_M - cells_from(row, column, size) * CELL_M) * _SHORE_SLOPE)
