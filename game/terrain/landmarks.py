"""Lay out the expedition: the spawn, a chain of landmarks in sight of each other, and finds between them."""

from dataclasses import dataclass
from itertools import product

import numpy as np

from .access import gentle_at
from .exact import Dice, Indices, Mask, bearing_deg, length
from .grids import best, gradient, sample
from .journal import Entry, describe
from .monuments import PILLARS
from .sight import EYE_M, Sightline, in_sight
from .sites import TALLEST_FALLS, Land, Survey
from .world import FIND_NAMES, Find, Landmark, Spawn

_ENOUGH, _MOST = 10, 12
_SPACING = 0.115  # of the world's side
_LEAST_SPACING_M = 48.0
_FIRST_WALK_M = (60.0, 140.0)
_FIRST_KINDS = ("stone-circle", "great-tree", "cove", "ruin", "lighthouse")
_RARE_FIRST = ("waterfall", "lake", "lighthouse", "islet", "pass", "spring", "cove")
_BUILT = ("ruin", "stone-circle", "great-tree")
_SECLUDED = ("waterfall", "lake")  # worth a visit even where no other landmark sees them
_SPAWN_SLOPE, _SPAWN_ROOM_M = 0.45, 30.0
_TRIED_BEACHES = 400
_TRIED = 70  # sites tested for their view, for each kind


@dataclass(frozen=True)
class Expedition:
    spawn: Spawn
    landmarks: tuple[Landmark, ...]
    finds: tuple[Find, ...]
    views: tuple[Sightline, ...]
    connected: bool = False
    """Whether another landmark can be seen from each."""


def _seen_m(kind: str) -> float:
    """The height above its beacon's foot at which a landmark counts as seen."""
    return 0.7 * max(pillar.height_m for pillar in PILLARS[kind])


class _Chain:
    """The landmarks chosen so far, as (kind, survey index), and which pairs see each other."""

    def __init__(self, survey: Survey) -> None:
        self.survey = survey
        self.chosen: list[tuple[str, int]] = []
        self.links: list[tuple[int, int]] = []
        self.spacing_m = max(_SPACING * survey.land.extent_m, _LEAST_SPACING_M)
        self._nearest_m = np.full(survey.heights.size, 1e9, dtype=np.float32)
        self.summit_m = 1e9
        self._clear_of_spawn = np.ones(survey.heights.size, dtype=bool)
        self._sites: dict[str, Indices] = {}

    def sites(self, kind: str) -> Indices:
        if kind not in self._sites:
            self._sites[kind] = self.survey.sites(kind)
        return self._sites[kind]

    def add(self, kind: str, index: int) -> None:
        site = np.array([index], dtype=np.int64)
        self.links += [(n, len(self.chosen)) for n in range(len(self.chosen)) if self.sees(kind, site, n)[0]]
        self.chosen.append((kind, index))
        x, _, z = self.survey.position(index)
        self._nearest_m = np.minimum(self._nearest_m, self.survey.away_m(x, z).ravel())

    def sees(self, kind: str, sites: Indices, number: int) -> Mask:
        """Which of the sites both see the chosen landmark of that number and are seen from it."""
        land, (other_kind, other) = self.survey.land, self.chosen[number]
        (x, y, z), (ox, oy, oz) = self.survey.positions(sites), self.survey.position(other)
        there = in_sight(land.heights, land.cell_m, (x, y + EYE_M, z), (ox, oy + _seen_m(other_kind), oz))
        return there & in_sight(land.heights, land.cell_m, (ox, oy + EYE_M, oz), (x, y + _seen_m(kind), z))

    def lonely(self) -> list[int]:
        return [n for n in range(len(self.chosen)) if not any(n in link for link in self.links)]

    def keep_clear_of(self, spawn: int) -> None:
        x, _, z = self.survey.position(spawn)
        self._clear_of_spawn = self.survey.away_m(x, z).ravel() > _SPAWN_ROOM_M

    def _clear_sites(self, kind: str, spacing: float) -> Indices:
        sites = self.sites(kind)
        clear = self._nearest_m[sites] > max(self.spacing_m * spacing, _LEAST_SPACING_M)
        clear &= self.survey.heights.ravel()[sites] <= self.summit_m
        room = _MOST if self.lonely() else _MOST - 1  # the last place is kept for company for a lonely one
        return sites[clear & (len(self.chosen) < room)]

    def add_with_lookout(self, kind: str, spacing: float) -> bool:
        """Add the best site of this kind together with a new landmark that sees it, or else neither."""
        before = list(self.chosen), list(self.links), self._nearest_m
        sites = self._clear_sites(kind, spacing)
        for index in sites[self._clear_of_spawn[sites]][:1].tolist():
            self.add(kind, index)
            unused = [other for other in ("pass", *_BUILT) if all(other != used for used, _ in self.chosen)]
            if any(self.extend(other, [len(self.chosen) - 1], 0.6) for other in unused):
                return True
        self.chosen, self.links, self._nearest_m = before
        return False

    def extend(self, kind: str, from_these: list[int], spacing: float, tried: int = _TRIED) -> bool:
        """Add the best site of this kind that is clear of the others and in sight of one of `from_these`."""
        sites = self._clear_sites(kind, spacing)
        if kind in _BUILT:  # these fit almost anywhere, so they go where the map is emptiest
            emptiness = np.floor(np.minimum(self._nearest_m[sites] / self.spacing_m, 1.9) * 4)
            sites = sites[np.argsort(-emptiness, kind="stable")]
        for batch in (sites[:8], sites[8 :: 1 + len(sites) // tried]):
            seen = np.zeros(len(batch), dtype=bool)
            for number in from_these if len(batch) else ():
                seen |= self.sees(kind, batch, number)
            seen &= self._clear_of_spawn[batch]
            if seen.any():
                self.add(kind, int(batch[seen.argmax()]))
                return True
        return False


def plan(key: int, land: Land) -> Expedition:
    dice, survey = Dice(key, "expedition"), Survey(key, land)
    chain = _Chain(survey)
    if not len(chain.sites("summit")):  # nowhere to stand: all cliff, or all but drowned
        row, column = divmod(int(best(-survey.slope, survey.heights >= 0, 1)[0]), len(survey.heights))
        return Expedition(Spawn(column * survey.cell_m, row * survey.cell_m, 0.0), (), (), ())
    summit = _summit(chain)
    chain.summit_m = survey.position(summit)[1]
    start = _begin(chain, dice, summit)
    chain.keep_clear_of(start)
    if not chain.chosen or chain.chosen[0][0] != "summit":
        chain.add("summit", summit)

    for spacing in (1.0, 0.7):
        for kind in (*_RARE_FIRST, *_BUILT):
            if any(kind == used for used, _ in chain.chosen):
                continue
            if not chain.extend(kind, list(range(len(chain.chosen))), spacing) and kind in _SECLUDED:
                chain.add_with_lookout(kind, spacing)
    for spacing in (1.0, 0.7, 0.45):
        for kind in (*_BUILT, "cove", "lighthouse", "pass", "spring"):
            if chain.lonely() and len(chain.chosen) < _MOST:
                chain.extend(kind, chain.lonely(), spacing)
            if len(chain.chosen) < _ENOUGH and spacing > 0.5:
                chain.extend(kind, list(range(len(chain.chosen))), spacing)
    for number in chain.lonely():  # a last, closer look
        for kind in _BUILT:
            if number in chain.lonely():
                chain.extend(kind, [number], 0.45, 12 * _TRIED)

    x, y, z = survey.position(start)
    spots = [survey.position(index) for _, index in chain.chosen]
    tops = [(sx, sy + _seen_m(kind), sz) for (sx, sy, sz), (kind, _) in zip(spots, chain.chosen, strict=True)]
    views = [Sightline((x, y + EYE_M, z), (spots[0][0], spots[0][1] + 2, spots[0][2]))]
    entries = []
    for number, ((kind, index), (sx, sy, sz)) in enumerate(zip(chain.chosen, spots, strict=True)):
        seen = [a + b - number for a, b in chain.links if number in (a, b)]
        seen.sort(key=lambda other: length(spots[other][0] - sx, spots[other][2] - sz))
        views += [Sightline((sx, sy + EYE_M, sz), tops[other]) for other in seen[:2]]
        entries.append(Entry(kind, index, _heading_deg(survey, kind, index, (x, z)), seen))
    # Keep the first view wide: past both sides of the first landmark, and up to the summit.
    east, south = (spots[0][0] - x) * 0.16, (spots[0][2] - z) * 0.16
    targets = [
        (spots[0][0] + south * side, spots[0][1] + 2, spots[0][2] - east * side) for side in (-2, -1, 1, 2)
    ]
    views += [Sightline(views[0].eye, target) for target in (*targets, survey.position(summit))]
    views += [
        Sightline((sx, sy, sz), fall.foot)
        for (kind, _), (sx, sy, sz) in zip(chain.chosen, spots, strict=True)
        for fall in land.waterfalls
        if kind == "waterfall" and length(fall.foot[0] - sx, fall.foot[2] - sz) < 60
    ]
    spawn = Spawn(x, z, bearing_deg(spots[0][0] - x, spots[0][2] - z))
    return Expedition(
        spawn, describe(key, survey, entries), _finds(chain, dice), tuple(views), not chain.lonely()
    )


def _summit(chain: _Chain) -> int:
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


def _begin(chain: _Chain, dice: Dice, summit: int) -> int:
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


def _heading_deg(survey: Survey, kind: str, index: int, spawn: tuple[float, float]) -> float:
    """Which way a monument stands from its beacon: toward what it marks, or else on the levellest side."""
    x, _, z = survey.position(index)
    if kind in ("cove", "lighthouse"):
        return survey.seaward_deg(index)
    marked = {
        "waterfall": [(fall.foot[0], fall.foot[2]) for fall in survey.land.waterfalls[:TALLEST_FALLS]],
        "lake": [(lake.x, lake.z) for lake in survey.land.lakes],
    }.get(kind)
    if marked:
        return bearing_deg(*min(((mx - x, mz - z) for mx, mz in marked), key=lambda step: length(*step)))
    east, south = (float(rise.flat[index]) for rise in gradient(survey.heights, survey.cell_m))
    if length(east, south) < 0.2:
        return bearing_deg(x - spawn[0], z - spawn[1])
    return bearing_deg(-south, east)


def _finds(chain: _Chain, dice: Dice) -> tuple[Find, ...]:
    """Two small things on the way from each landmark to the nearest of those before it."""
    survey = chain.survey
    spots = [survey.position(index) for _, index in chain.chosen]
    free = survey.open & (survey.slope < 0.5)
    for x, _, z in spots:
        free &= survey.away_m(x, z) > 24
    unused = {kind: list(names) for kind, names in FIND_NAMES.items()}
    finds = []
    for number, (x, _, z) in enumerate(spots[1:], 1):
        from_x, _, from_z = min(spots[:number], key=lambda spot: length(spot[0] - x, spot[2] - z))
        for share in (0.35, 0.68):
            away_m = survey.away_m(from_x + (x - from_x) * share, from_z + (z - from_z) * share)
            for index in best(-away_m, free & (away_m < 90), 1).tolist():
                find_x, y, find_z = survey.position(index)
                kinds = (
                    ("shell", "bottle")
                    if y < 3
                    else ("crystal", "feather")
                    if y > 45
                    else ("mushrooms", "feather")
                )
                if names := unused[kind := dice.pick(kinds)]:
                    names.remove(name := dice.pick(names))
                    finds.append(Find(kind, name, find_x, find_z, y))
                    free &= survey.away_m(find_x, find_z) > 40
    return tuple(finds)
