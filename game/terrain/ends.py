"""The fixed points of an expedition: its summit, its spawn and its first landmark."""

from itertools import product

import numpy as np

from .access import gentle_at
from .chain import Chain
from .exact import Dice
from .grids import best, sample
from .sight import EYE_M, in_sight

_FIRST_WALK_M = (60.0, 140.0)
_FIRST_KINDS = ("stone-circle", "great-tree", "cove", "ruin", "lighthouse")
_SPAWN_SLOPE = 0.45
_TRIED_BEACHES = 400


def choose_summit(chain: Chain) -> int:
    """The highest place that can be reached; on a flat top, the nearly highest one with the widest view."""
    survey = chain.survey
    tops = chain.sites("summit")[:60]
    tops = tops[survey.heights.ravel()[tops] > float(survey.heights.flat[tops[0]]) - 2.5][::3]
    x, y, z = survey.positions(
        best(-survey.slope, survey.open, survey.open.size)[:: int(survey.open.sum()) // 40 + 1]
    )
    seen = []
    for top in tops.tolist():
        top_x, top_y, top_z = survey.position(top)
        seen.append(
            int(
                in_sight(
                    survey.land.heights, survey.land.cell_m, (top_x, top_y + EYE_M, top_z), (x, y + 6, z)
                ).sum()
            )
        )
    return int(tops[next(n for n, count in enumerate(seen) if count * 2 >= max(seen))])


def begin(chain: Chain, dice: Dice, summit: int) -> int:
    """Choose a spawn with a view, and add a first landmark that is in that view and an easy walk away."""
    survey, land = chain.survey, chain.survey.land
    peak_x, peak_y, peak_z = survey.position(summit)
    beaches = survey.beaches()
    beaches = beaches[:: 1 + len(beaches) // _TRIED_BEACHES]
    x, y, z = survey.positions(beaches)
    sees_summit = in_sight(land.heights, land.cell_m, (x, y + EYE_M, z), (peak_x, peak_y + 5, peak_z))
    east, south = peak_x - x, peak_z - z
    to_peak_m = np.sqrt(east * east + south * south) + 1
    # A good beach has open ground, not a wall of hillside, between it and the summit.
    ahead_m = np.array((25, 45, 70, 100, 140), dtype=np.float32)[:, None] * min(land.extent_m / 1024, 1.0)
    rows, columns = ((v + way / to_peak_m * ahead_m) / survey.cell_m for v, way in ((z, south), (x, east)))
    wall = ((sample(survey.heights, rows, columns) - y) / ahead_m).max(axis=0)
    merit = (
        sees_summit * np.float32(0.1)
        - np.maximum(wall, 0.03)
        - np.arange(len(x), dtype=np.float32) * (0.1 / len(x))
    )
    merit -= ~gentle_at(land.heights, land.cell_m, x, z, _SPAWN_SLOPE)
    starts = beaches[np.argsort(-merit, kind="stable")].tolist()

    near_m, far_m = (
        min(metres, land.extent_m * share) for metres, share in zip(_FIRST_WALK_M, (0.2, 0.5), strict=True)
    )
    turn = dice.pick((0, 1, 2, 3))
    kinds = (*_FIRST_KINDS[turn:4], *_FIRST_KINDS[:turn], *_FIRST_KINDS[4:])
    share = np.arange(33, dtype=np.float32) / 32
    # At best the summit is in the same view and the way is nearly level. Each later try asks for less.
    for (aim, steepest), start in product(((0.55, 0.1), (-0.4, 0.12), (-2.0, 0.6)), starts[:24]):
        x0, y0, z0 = survey.position(start)
        away_m, from_peak_m = survey.away_m(x0, z0).ravel(), survey.away_m(peak_x, peak_z).ravel()
        inland = (float(from_peak_m[start]) - from_peak_m) / (away_m + 1)
        ring = (away_m > near_m) & (away_m < far_m) & (from_peak_m > chain.spacing_m) & (inland > aim)
        ring &= survey.heights.ravel() - y0 < np.minimum(away_m * steepest, peak_y - y0 + 0.01)
        for kind in kinds:
            sites = chain.sites(kind)[ring[chain.sites(kind)]]
            if not len(sites):
                continue
            rise = (survey.heights.ravel()[sites] - y0) / away_m[sites]
            sites = sites[np.argsort(rise * 3 - inland[sites], kind="stable")[:40]]
            x, y, z = survey.positions(sites)
            rows, columns = (
                (a + (b[:, None] - a) * share) / survey.cell_m + 0.5 for a, b in ((z0, z), (x0, x))
            )
            on_the_way = rows.astype(np.int64), columns.astype(np.int64)
            easy = (
                survey.reachable[on_the_way]
                & (survey.slope[on_the_way] < 0.5)
                & (survey.heights[on_the_way] > -0.6)
            ).all(axis=1)
            easy &= in_sight(land.heights, land.cell_m, (x0, y0 + EYE_M, z0), (x, y + 2.5, z))
            if easy.any():
                chain.add(kind, int(sites[easy.argmax()]))
                return int(start)
    chain.add("summit", summit)
    return int(starts[0])
