"""LandmarkChain: landmarks chosen one by one, each clear of the others and in sight of one of them."""

from collections.abc import Iterable, Sequence

import numpy as np

from ...maths.exact import Dice, Indices, Mask
from ...maths.sight import in_sight
from .rules import EYE_M, MONUMENT_HEIGHT_M
from .sites import sites_for
from .survey import Survey

MOST = 12
_SPACING = 0.115  # of the world's side
_LEAST_SPACING_M = 48.0
BUILT = ("ruin", "stone-circle", "great-tree", "windmill", "observatory", "giant")
"""The kinds that mark no feature of the land, and so fit almost anywhere."""
TRIED = 70  # sites tested for their view, for each kind
_SPAWN_ROOM_M = 30.0


def seen_m(kind: str) -> float:
    """The height above its beacon's foot at which a landmark counts as seen."""
    return 0.7 * MONUMENT_HEIGHT_M[kind]


class LandmarkChain:
    """The landmarks chosen so far, as (kind, survey index), and which pairs see each other."""

    def __init__(self, survey: Survey, dice: Dice) -> None:
        self.survey = survey
        self.built = dice.shuffled(BUILT)
        """In the order that this world prefers them."""
        self.chosen: list[tuple[str, int]] = []
        self.links: list[tuple[int, int]] = []
        self.spacing_m = max(_SPACING * survey.land.extent_m, _LEAST_SPACING_M)
        self._nearest_m = np.full(survey.heights.size, 1e9, dtype=np.float32)
        self.summit_m = 1e9
        self._clear_of_spawn = np.ones(survey.heights.size, dtype=bool)
        self._sites: dict[str, Indices] = {}

    def sites(self, kind: str) -> Indices:
        if kind not in self._sites:
            self._sites[kind] = sites_for(self.survey, kind)
        return self._sites[kind]

    def add(self, kind: str, index: int) -> None:
        site = np.array([index], dtype=np.int64)
        self.links += [(n, len(self.chosen)) for n in range(len(self.chosen)) if self.sees(kind, site, n)[0]]
        self.chosen.append((kind, index))
        x, _, z = self.survey.position(index)
        self._nearest_m = np.minimum(self._nearest_m, self.survey.away_m(x, z).ravel())

    def sees(self, kind: str, sites: Indices, number: int) -> Mask:
        """Which of the sites both see the chosen landmark of that number and are seen from it."""
        land = self.survey.land
        other_kind, other = self.chosen[number]
        x, y, z = self.survey.positions(sites)
        ox, oy, oz = self.survey.position(other)
        seen = in_sight(land.heights, land.cell_m, (x, y + EYE_M, z), (ox, oy + seen_m(other_kind), oz))
        if seen.any():
            tops = x[seen], y[seen] + seen_m(kind), z[seen]
            seen[seen.copy()] = in_sight(land.heights, land.cell_m, (ox, oy + EYE_M, oz), tops)
        return seen

    def count(self, kind: str) -> int:
        return sum(kind == used for used, _ in self.chosen)

    def rarest_first(self, kinds: Iterable[str]) -> list[str]:
        return sorted(kinds, key=self.count)

    def lonely(self) -> list[int]:
        return [n for n in range(len(self.chosen)) if not any(n in link for link in self.links)]

    def keep_clear_of(self, spawn: int) -> None:
        x, _, z = self.survey.position(spawn)
        self._clear_of_spawn = self.survey.away_m(x, z).ravel() > _SPAWN_ROOM_M

    def _clear_sites(self, kind: str, spacing: float) -> Indices:
        sites = self.sites(kind)
        clear = self._nearest_m[sites] > max(self.spacing_m * spacing, _LEAST_SPACING_M)
        clear &= self.survey.heights.ravel()[sites] <= self.summit_m
        room = MOST if self.lonely() else MOST - 1  # the last place is kept for company for a lonely one
        return sites[clear & (len(self.chosen) < room)]

    def add_with_lookout(self, kind: str, spacing: float) -> bool:
        """Add the best site of this kind together with a new landmark that sees it, or else neither."""
        before = list(self.chosen), list(self.links), self._nearest_m
        sites = self._clear_sites(kind, spacing)
        for index in sites[self._clear_of_spawn[sites]][:1].tolist():
            self.add(kind, index)
            unused = [other for other in ("pass", *self.built) if not self.count(other)]
            if any(self.extend(other, [len(self.chosen) - 1], 0.6) for other in unused):
                return True
        self.chosen, self.links, self._nearest_m = before
        return False

    def extend(self, kind: str, from_these: Sequence[int], spacing: float, tried: int = TRIED) -> bool:
        """Add the best site of this kind that is clear of the others and in sight of one of `from_these`."""
        sites = self._clear_sites(kind, spacing)
        if kind in BUILT:  # these go where the map is emptiest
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
