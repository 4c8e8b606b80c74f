"""The fixed points of an expedition: its summit, its spawn and its first landmark."""

from itertools import product

import numpy as np

from ...maths.exact import Dice, Indices, Mask, root
from ...maths.grids import best, sample
from ...maths.sight import in_sight
from .access import gentle_at
from .chain import LandmarkChain
from .rules import EYE_M
from .sites import beaches
from .survey import Survey

_FIRST_WALK = ((60.0, 0.2), (140.0, 0.5))  # the least and the most: in metres, and as a share of the side
_FIRST_KINDS = ("stone-circle", "cove", "ruin", "windmill", "giant")  # nobody can mistake these for the land
_SPAWN_SLOPE = 0.45
_TRIED_BEACHES = 400


def choose_summit(chain: LandmarkChain) -> int:
    """The highest place that can be reached; on a flat top, the nearly highest one with the widest view."""
    survey = chain.survey
    land = chain.survey.land
    tops = chain.sites("summit")[:60]
    tops = tops[survey.heights.ravel()[tops] > float(survey.heights.flat[tops[0]]) - 2.5][::3]
    anywhere = best(-survey.slope, survey.open, survey.open.size)
    x, y, z = survey.positions(anywhere[:: len(anywhere) // 40 + 1])
    seen = []
    for top_x, top_y, top_z in map(survey.position, tops.tolist()):
        eye = top_x, top_y + EYE_M, top_z
        seen.append(int(np.count_nonzero(in_sight(land.heights, land.cell_m, eye, (x, y + 6, z)))))
    return int(tops[next(n for n, count in enumerate(seen) if count * 2 >= max(seen))])


def choose_spawn(chain: LandmarkChain, dice: Dice, summit: int) -> int:
    """Choose a spawn with a view, and add a first landmark that is in that view and an easy walk away."""
    survey = chain.survey
    peak_x, peak_y, peak_z = survey.position(summit)
    starts = _starts(survey, summit)
    from_peak_m = survey.away_m(peak_x, peak_z).ravel()
    near_m, far_m = (min(metres, survey.land.extent_m * share) for metres, share in _FIRST_WALK)
    kinds = (*dice.shuffled(_FIRST_KINDS), "lighthouse", "great-tree")
    # At best the summit is in the same view and the way is nearly level. Each later try asks for less.
    for (aim, steepest), start in product(((0.55, 0.1), (-0.4, 0.12), (-2.0, 0.6)), starts[:24]):
        x, y, z = survey.position(start)
        away_m = survey.away_m(x, z).ravel()
        rise_m = survey.heights.ravel() - y
        inland = (float(from_peak_m[start]) - from_peak_m) / (away_m + 1)
        ring = (away_m > near_m) & (away_m < far_m) & (from_peak_m > chain.spacing_m) & (inland > aim)
        ring &= rise_m < np.minimum(away_m * steepest, peak_y - y + 0.01)
        for kind in kinds:
            sites = chain.sites(kind)[ring[chain.sites(kind)]]
            if not len(sites):
                continue
            sites = sites[np.argsort(rise_m[sites] / away_m[sites] * 3 - inland[sites], kind="stable")[:40]]
            if (easy := _easy_and_in_sight(survey, start, sites)).any():
                chain.add(kind, int(sites[easy.argmax()]))
                return start
    chain.add("summit", summit)
    return starts[0]


def _starts(survey: Survey, summit: int) -> list[int]:
    """Beaches, best first. A good one has open ground, not a wall of hillside, between it and the summit."""
    land = survey.land
    peak_x, peak_y, peak_z = survey.position(summit)
    shores = beaches(survey)
    shores = shores[:: 1 + len(shores) // _TRIED_BEACHES]
    x, y, z = survey.positions(shores)
    sees_summit = in_sight(land.heights, land.cell_m, (x, y + EYE_M, z), (peak_x, peak_y + 5, peak_z))
    east, south = peak_x - x, peak_z - z
    to_peak_m = root(east * east + south * south) + 1
    ahead_m = np.array((25, 45, 70, 100, 140), dtype=np.float32)[:, None] * min(land.extent_m / 1024, 1.0)
    rows, columns = ((v + way / to_peak_m * ahead_m) / survey.cell_m for v, way in ((z, south), (x, east)))
    wall = ((sample(survey.heights, rows, columns) - y) / ahead_m).max(axis=0)
    merit = np.where(sees_summit, np.float32(0.1), np.float32(0)) - np.maximum(wall, 0.03)
    merit -= np.arange(len(x), dtype=np.float32) * (0.1 / len(x))
    merit[~gentle_at(land.heights, land.cell_m, x, z, _SPAWN_SLOPE)] -= 1
    return list(shores[np.argsort(-merit, kind="stable")].tolist())


def _easy_and_in_sight(survey: Survey, start: int, sites: Indices) -> Mask:
    """For each site, whether it shows from the start, and the straight way there is gentle and dry."""
    x0, y0, z0 = survey.position(start)
    x, y, z = survey.positions(sites)
    share = np.arange(33, dtype=np.float32) / 32
    rows, columns = ((a + (b[:, None] - a) * share) / survey.cell_m + 0.5 for a, b in ((z0, z), (x0, x)))
    way = rows.astype(np.int64), columns.astype(np.int64)
    easy = (survey.reachable[way] & (survey.slope[way] < 0.5) & (survey.heights[way] > -0.6)).all(axis=1)
    return easy & in_sight(survey.land.heights, survey.land.cell_m, (x0, y0 + EYE_M, z0), (x, y + 2.5, z))
