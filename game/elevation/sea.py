"""Where the sea is: the level that suits some heights, and which of the ground below that level is wet."""

import math

import numpy as np

from ..maths.exact import Mask, tally
from ..maths.grids import Floats, grow, regions
from ..worldgen.real.mending import reaching_the_edge
from .reducing import rank_of, reduced, rounding_m

_FLAT_WATER_SHARE = 0.01
_LEAST_WATER_POINTS = 9
_LEAST_LAND_SHARE = 0.03
_DEEPEST_POLDER_M = -12.0
_COAST_M = (-3.0, 12.0)  # ground that goes no lower than this is near the sea, even if none is shown
_LEAST_EDGE_SHARE = 0.2  # level water that holds this much of the edge runs on past it, like a sea

# A survey from the air gives the sea's surface, at the tide of the day and with its waves.
_TIDE_M = (-1.5, 4.5)
_MOST_WAVES_M = 1.2  # from trough to crest
_SAME_LEVEL_M = 0.2
_BLOCK_POINTS = 4  # the waves are averaged over this many points each way
_LEAST_SEA_SHARE = 0.04
_SEA_OVER_SHORE = 3  # a sea has this many times the area of the land just above it; a low plain has not
_LEAST_SHORE_M = 0.4
_MOST_LOWER_SHARE = 0.1

_LEAST_PATCH_POINTS = 4
_MOST_JUDGED_PATCHES = 60
_LEAST_SURFACE_SHARE = 0.5
_WALLED_RIM_SHARE = 0.5  # a polder is nearly as deep at its dyke as in its middle, but a bay shoals


def suggested_level_m(heights: Floats) -> float:
    """0 on a coast, or that of a sea that was measured higher. Inland, just under the lowest ground."""
    known = heights[~np.isnan(heights)]
    if not known.size:
        return 0.0
    lowest_m = float(known.min())
    flat_points = max(_FLAT_WATER_SHARE * known.size, _LEAST_WATER_POINTS)

    def leaves_land(level_m: float) -> bool:
        return bool(np.count_nonzero(known > level_m) >= _LEAST_LAND_SHARE * known.size)

    def leaves_a_polder(level_m: float) -> bool:
        dry = (heights < level_m - 1) & ~sea_in(heights, level_m)
        return bool(np.count_nonzero(dry) >= _LEAST_LAND_SHARE * known.size)

    crests_m = _crests_of_a_measured_sea_m(heights)
    if crests_m is not None and (leaves_land(crests_m + 1) or leaves_a_polder(crests_m)):
        return max(crests_m, 0.0)
    open_to_the_edge = reaching_the_edge(~(heights > 0)) & (heights <= 0)
    bottom = heights == lowest_m
    bottom_points = int(np.count_nonzero(bottom))
    level_bottom = bottom_points >= flat_points
    level_sea = np.count_nonzero(known == 0) >= max(flat_points, bottom_points)
    shallow_or_level = lowest_m > _DEEPEST_POLDER_M or (level_bottom and not _is_ringed(heights))
    if leaves_land(0) and open_to_the_edge.any() and (level_sea or not shallow_or_level):
        return 0.0
    if _COAST_M[0] < lowest_m < _COAST_M[1] and leaves_land(_COAST_M[1]):
        low = np.sort(known[known <= 0])
        if len(low) < _LEAST_LAND_SHARE * known.size or _is_a_surface(low):  # no sea's bed is so shallow
            return 0.0
    if level_bottom and leaves_land(lowest_m) and _runs_on(bottom, heights):
        return lowest_m  # such as the Dead Sea
    return float(math.ceil(lowest_m) - 1)


def sea_in(heights: Floats, level_m: float) -> Mask:
    """All that lies at or under the level, but for low land that the sea does not reach."""
    low = heights <= np.float32(level_m)
    if not low.any():
        return low
    labels = regions(low)
    sizes = tally(labels)
    sizes[0] = 0
    open_points = tally(labels[_edge_of(heights)], len(sizes))
    largest = np.argsort(-sizes, kind="stable")[:_MOST_JUDGED_PATCHES].tolist()
    judged = [label for label in largest if sizes[label] >= _LEAST_PATCH_POINTS]
    low_labels, low_heights = labels[low], heights[low]
    patches = {label: np.sort(low_heights[low_labels == label]) for label in judged}
    middles = {label: float(patch[len(patch) // 2]) for label, patch in patches.items()}
    opening = [label for label in judged if open_points[label]]

    surfaces = [label for label in opening if _is_a_surface(patches[label])]
    if surfaces:  # the file shows the top of the sea, so nothing wet lies well below that
        main = min(surfaces, key=lambda label: abs(middles[label] - level_m))
        under_m = np.float32(middles[main] - _MOST_WAVES_M / 2)
        wet = tally(low_labels[low_heights < under_m], len(sizes)) * 2 <= sizes
        for label in opening:  # unless it is another sea, whose bed is shown
            wet[label] |= middles[label] < _DEEPEST_POLDER_M and not _is_a_surface(patches[label])
        wet[main] = True
    else:  # it shows the sea's bed, if any
        deep_m = np.float32(level_m + _DEEPEST_POLDER_M)
        deep = tally(low_labels[low_heights < deep_m], len(sizes)) > 0
        wet = deep | (open_points > 0) | (level_m > _COAST_M[1])
        rim = low & grow(heights > level_m)
        rim_labels, rim_heights = labels[rim], heights[rim]
        for label in sorted(opening, key=middles.__getitem__)[1:]:
            shore = rim_heights[rim_labels == label]
            if not deep[label] and shore.size and level_m <= _COAST_M[1]:
                wet[label] = level_m - rank_of(shore, 0.5) <= (level_m - middles[label]) * _WALLED_RIM_SHARE
    return np.asarray(low & wet[labels])


def _is_a_surface(patch: Floats) -> bool:
    """Whether most of these sorted heights are one level, give or take the waves."""
    middle_m = float(patch[len(patch) // 2])
    near = np.count_nonzero(np.abs(patch - np.float32(middle_m)) <= _MOST_WAVES_M / 2)
    same = np.count_nonzero(patch == patch[len(patch) // 2])
    at_the_tide = _TIDE_M[0] <= middle_m <= _TIDE_M[1]
    return bool(same >= _LEAST_SURFACE_SHARE * len(patch) or (at_the_tide and near >= 0.9 * len(patch)))


def _crests_of_a_measured_sea_m(heights: Floats) -> float | None:
    """A wide, level sheet near 0 that reaches the edge, and whose shore only rises from it."""
    if min(heights.shape) < 2 * _BLOCK_POINTS:
        return None
    means = reduced(heights, _BLOCK_POINTS)
    blocks = heights[: len(means) * _BLOCK_POINTS, : means.shape[1] * _BLOCK_POINTS]
    blocks = blocks.reshape(len(means), _BLOCK_POINTS, -1, _BLOCK_POINTS)
    crests = blocks.max(axis=(1, 3))
    calm = (crests - blocks.min(axis=(1, 3)) <= _MOST_WAVES_M) & (means >= _TIDE_M[0]) & (means <= _TIDE_M[1])
    levels = np.sort(means[calm])
    counts = np.searchsorted(levels, levels + np.float32(_SAME_LEVEL_M), side="right")
    counts -= np.arange(len(levels), dtype=np.int64)
    wide = counts >= _LEAST_SEA_SHARE * np.count_nonzero(~np.isnan(means))
    if not wide.any():
        return None
    # Of several wide sheets, the sea is the nearest to 0. The others are marshes or polders.
    nearest_m = levels[wide][int(np.abs(levels[wide]).argmin())]
    least_m = float(levels[int(np.where(np.abs(levels - nearest_m) <= _SAME_LEVEL_M, counts, 0).argmax())])
    sheet = calm & (means >= least_m) & (means <= least_m + _SAME_LEVEL_M)
    level_m = rank_of(means[sheet], 0.5)
    waves_m = level_m - rank_of(blocks.min(axis=(1, 3))[sheet], 0.01)
    crests_m = math.ceil((level_m + waves_m) * 10 - 0.001) / 10

    shore_m = max(_LEAST_SHORE_M, rounding_m(heights) * 1.3)
    shore = (means > least_m + _SAME_LEVEL_M) & (means <= least_m + _SAME_LEVEL_M + shore_m)
    if np.count_nonzero(sheet) < _SEA_OVER_SHORE * np.count_nonzero(shore):
        return None
    labels = regions(crests <= np.float32(crests_m + _SAME_LEVEL_M))
    water = np.isin(labels, labels[sheet]) & (labels > 0)
    lower = np.count_nonzero(water & (means < least_m - _SAME_LEVEL_M))
    if lower > _MOST_LOWER_SHARE * np.count_nonzero(water) or not (sheet & _edge_of(means)).any():
        return None
    return max(crests_m, level_m)


def _edge_of(heights: Floats) -> Mask:
    """The last known points, before the grid ends or its voids begin."""
    void = np.isnan(heights)
    beyond = reaching_the_edge(void) if void.any() else void
    return grow(np.pad(beyond, 1, constant_values=True))[1:-1, 1:-1] & ~void


def _runs_on(water: Mask, heights: Floats) -> bool:
    """Whether it crosses the whole square, or holds much of its edge."""
    crosses = (water[0].any() and water[-1].any()) or (water[:, 0].any() and water[:, -1].any())
    edge = _edge_of(heights)
    return bool(crosses or np.count_nonzero(water & edge) >= _LEAST_EDGE_SHARE * np.count_nonzero(edge))


def _is_ringed(heights: Floats) -> bool:
    """Whether the sea lies all round, as it does in an island's own heightmap."""
    return bool((heights[[0, -1]] < 0).all() and (heights[:, [0, -1]] < 0).all())
