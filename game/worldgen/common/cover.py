"""Moisture from streams and wind; then ground cover and woods from height, slope and moisture."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ...maths.exact import Dice
from ...maths.grids import Floats, blur, distance_to, enlarge, fractal, gradient, grow, slope, smoothstep
from ...world.world import Cover
from .climates import Climate
from .rules import WALK_SLOPE

MAX_SIZE = 1025
_FIELD_SIZE = 257  # moisture and patchiness change slowly, so they are worked out on a small grid
_ROCK_SLOPE = 0.95 * WALK_SLOPE  # just under the walking limit: what looks like rock cannot be walked up


@dataclass(frozen=True)
class Ground:
    cover: NDArray[np.uint8]
    moisture: NDArray[np.uint8]
    woods: NDArray[np.uint8]


def clothe(
    key: int, heights: Floats, water: Floats, extent_m: float, climate: Climate, scale: float
) -> Ground:
    """`scale` turns this world's heights into the metres in which the climate's lines are given."""
    dice = Dice(key, "cover")
    size = len(heights)
    steepness = slope(heights, extent_m / (size - 1))
    inland_water = (water > heights) & (water > 0.05)
    low = enlarge(heights, _FIELD_SIZE) * scale
    low_cell_m = extent_m / (_FIELD_SIZE - 1) * scale
    patches, flecks = (fractal(dice.key(), _FIELD_SIZE, a, b, 0.6) for a, b in ((9, 65), (33, 257)))

    # Hollows, stream sides and slopes that face the wind are damp; ridges and the lee are dry.
    wind_east, wind_south = dice.direction()
    east, south = gradient(blur(low, 6), low_cell_m)
    hollow = np.clip((blur(low, 10) - low) * 0.09, -0.25, 0.3)
    step = (size - 1) // (_FIELD_SIZE - 1)
    stream_side = 1 - distance_to(grow(inland_water, step // 2)[::step, ::step], 8) / 8
    moisture = np.clip(
        0.42 + (east * wind_east + south * wind_south) * 0.35 + hollow + stream_side * 0.35, 0, 1
    )

    def fine(field: Floats) -> Floats:
        return enlarge(field, size, curved=False)

    altitude = low + patches * 14 + flecks * 7 + hollow * 40
    vigour = moisture * 0.55 + patches * 0.36 + flecks * 0.07 + climate.wooded - 0.78
    vigour -= smoothstep(-35, 10, altitude - climate.tree_line_m) + smoothstep(6, 2, low) * 0.5
    woods = fine(smoothstep(-0.05, 0.16, vigour)) * np.clip((_ROCK_SLOPE - 0.1 - steepness) * 8, 0, 1)
    altitude = fine(altitude)
    flecks = fine(flecks)

    rock = steepness > _ROCK_SLOPE
    cliffs = enlarge(blur(rock.astype(np.float32), 1), _FIELD_SIZE)
    cliffs_near = blur(cliffs, 3)
    below_cliffs = fine(cliffs_near * smoothstep(0, 3, blur(cliffs * low, 3) / (cliffs_near + 1e-4) - low))
    shore_m = heights * scale

    cover = np.full(heights.shape, Cover.GRASS, dtype=np.uint8)
    for kind, where in (
        (Cover.MEADOW, (steepness < 0.2) & (fine(moisture - patches * 0.25) > 0.42)),
        (Cover.HEATH, altitude > climate.tree_line_m - 15),
        (Cover.FOREST, woods > 0.5),
        (Cover.SCREE, (below_cliffs + flecks * 0.04 > 0.13) & (steepness > 0.3)),
        (Cover.SCREE, (altitude > climate.tree_line_m + 5) & (steepness > 0.8)),
        (Cover.SNOW, altitude > climate.snow_line_m),
        (Cover.SAND, shore_m < 1.9 + flecks * 0.45),
        (Cover.ROCK, rock),
        (Cover.SEA_BED, heights < 0),
        (Cover.RIVER_BED, inland_water),
    ):
        cover[where] = kind
    woods[(cover < Cover.GRASS) | (cover > Cover.HEATH)] = 0
    return Ground(cover, (fine(moisture) * 255).astype(np.uint8), (woods * 255).astype(np.uint8))
