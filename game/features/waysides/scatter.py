"""Choose the waysides: one about every twenty seconds along the paths, and a few that must be sought."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from ...geometry.points import Point
from ...maths.exact import Dice, Mask, bearing_deg
from ...maths.grids import Floats
from ...world.world import World
from ..clutter import Clutter
from ..ground import ground_at, lengths, water_at
from ..paths.lay import Paths
from ..reach import Reach
from ..sites import Site
from .kinds import KINDS, ROPE_SLIDE, Facing, WaysideKind, Whereabouts
from .spots import HEADINGS_DEG, Spots

ROPE_M = 3.6
"""A slide's rope is tied this far above the ground at each end."""
MOST_SHARE = 0.2
"""Of an island's waysides, for any one kind."""
_EVERY_POINTS = 3
_SPOTS_BETWEEN = 22  # at two spots to every six metres of path, about 65 m
_AFLOAT_M = 1.3
_APART_M = 42.0
_BESIDE_M, _BESIDE_AFLOAT_M = 4.0, 9.0
_CLEAR_OF_PATHS_M = 3.2
_CLEAR_OF_FURNITURE_M = 3.0
_HIDDEN_TRIES = 900
_HIDDEN_FROM_M, _HIDDEN_WITHIN_M = 28.0, 160.0
_SLIDE_M = (45.0, 150.0)
_SLIDE_GRADES = (0.06, 0.4)
_VALLEY_M = 4.0  # the ground falls at least this far below the line between a slide's feet


def scatter_waysides(world: World, clutter: Clutter, paths: Paths) -> tuple[Site, ...]:
    scatterer = Scatterer(world, clutter, paths)
    scatterer.line_the_paths()
    scatterer.hide_some()
    return _in_proportion(scatterer.placed)


def _in_proportion(waysides: list[Site]) -> tuple[Site, ...]:
    """The last ones of any kind that is too common are left out. One of a kind is never too many."""
    while waysides:
        kind, count = Counter(each.kind for each in waysides).most_common(1)[0]
        if count <= max(len(waysides) * MOST_SHARE, 1):
            break
        waysides = [each for each in waysides if each.id != f"{kind}-{count}"]
    return tuple(waysides)


def _fits(kind: WaysideKind, spots: Spots) -> Mask:
    if kind.floats:
        return spots.free & (spots.depth_m > _AFLOAT_M) & kind.suits(spots)
    firm = (spots.depth_m < -0.3) & (spots.slope < kind.steepest) & (spots.room_m > kind.room_m)
    return spots.free & firm & kind.suits(spots)


def _any_within(reach_m: float, x: float, z: float, places: Iterable[tuple[float, float]]) -> bool:
    for other_x, other_z in places:
        east, south = other_x - x, other_z - z
        if east * east + south * south < reach_m * reach_m:
            return True
    return False


class Scatterer:
    def __init__(self, world: World, clutter: Clutter, paths: Paths) -> None:
        self._world = world
        self._clutter = clutter
        self._network = paths.network
        self._dice = Dice(world.spec.seed, "waysides")
        self._furniture = [(each.x, each.z) for each in paths.signposts]
        self._furniture += [(each.x, each.z) for each in paths.lanterns]
        self._furniture += [(each.x, each.z) for each in world.finds]
        self._counts: Counter[str] = Counter()
        self.placed: list[Site] = []

    def line_the_paths(self) -> None:
        network = self._network
        # The round trip is served first, where a short cut runs close by it.
        chains = sorted(
            network.chains, key=lambda chain: not any(leg.on_the_round_trip for leg in chain.legs)
        )
        paces = [
            (chain.points[index], chain.points[index + 1], side)
            for chain in chains
            for index in range(0, len(chain.points) - 1, _EVERY_POINTS)
            for side in (-1, 1)
        ]
        if not paces:
            return
        here, there, side = np.array(paces).T
        east, south = network.x[there] - network.x[here], network.z[there] - network.z[here]
        out = (
            side * np.where(network.afloat[here], _BESIDE_AFLOAT_M, _BESIDE_M) / (lengths(east, south) + 1e-9)
        )
        out_east, out_south = -south * out, east * out
        spots = Spots(self._world, self._clutter, network.x[here] + out_east, network.z[here] + out_south)
        fitting = {
            name: _fits(kind, spots).tolist()
            for name, kind in KINDS.items()
            if kind.where in (Whereabouts.BY_A_PATH, Whereabouts.BY_A_SEA_LANE)
        }
        spot = 0
        while spot < len(paces):
            names = [name for name, fits in fitting.items() if fits[spot] and self._is_wanted(name)]
            if names and self._has_room(spots.x.item(spot), spots.z.item(spot), _CLEAR_OF_PATHS_M):
                away_deg = bearing_deg(out_east.item(spot), out_south.item(spot))
                rarest_first = sorted(self._dice.shuffled(names), key=lambda name: self._counts[name])
                if any(self._try(name, spots, spot, away_deg) for name in rarest_first):
                    spot += _SPOTS_BETWEEN - 1
            spot += 1

    def hide_some(self) -> None:
        world, network = self._world, self._network
        x, z = (self._dice.fractions(_HIDDEN_TRIES).astype(np.float64) * world.extent_m for _ in "xz")
        spots = Spots(world, self._clutter, x, z)
        walkable = Reach(world, network).includes(x, z)
        for name, kind in KINDS.items():
            if kind.where in (Whereabouts.BY_A_PATH, Whereabouts.BY_A_SEA_LANE):
                continue
            fits = _fits(kind, spots)
            if not kind.floats:
                fits &= walkable != (kind.where is Whereabouts.UP_A_CLIFF)
            for spot in np.flatnonzero(fits).tolist():
                if (
                    self._is_wanted(name)
                    and self._from_paths_m(x.item(spot), z.item(spot)) < _HIDDEN_WITHIN_M
                    and self._has_room(x.item(spot), z.item(spot), _HIDDEN_FROM_M)
                ):
                    self._try(name, spots, spot, self._dice.pick(HEADINGS_DEG))

    def _is_wanted(self, name: str) -> bool:
        return self._counts[name] < KINDS[name].most

    def _from_paths_m(self, x: float, z: float) -> float:
        return float(lengths(self._network.x - x, self._network.z - z).min())

    def _has_room(self, x: float, z: float, from_paths_m: float) -> bool:
        return (
            not _any_within(_APART_M, x, z, ((each.x, each.z) for each in reversed(self.placed)))
            and self._from_paths_m(x, z) > from_paths_m
            and not _any_within(_CLEAR_OF_FURNITURE_M, x, z, self._furniture)
        )

    def _try(self, name: str, spots: Spots, spot: int, away_deg: float) -> bool:
        kind = KINDS[name]
        heading_deg = {
            Facing.AWAY_FROM_THE_PATH: away_deg,
            Facing.VIEW: HEADINGS_DEG[spots.to_view[spot]],
            Facing.WATER: HEADINGS_DEG[spots.to_water[spot]],
        }[kind.facing]
        y = (spots.level_m if kind.floats else spots.ground_m).item(spot)
        site_id = f"{name}-{self._counts[name] + 1}"
        site = Site(site_id, name, spots.x.item(spot), y, spots.z.item(spot), float(heading_deg))
        if name == ROPE_SLIDE:
            if (end := self._landing_of(site, spots)) is None:
                return False
            site = replace(site, far_end=end, heading_deg=bearing_deg(end[0] - site.x, end[2] - site.z))
            self._furniture.append((end[0], end[2]))
        self._counts[name] += 1
        self.placed.append(site)
        return True

    def _landing_of(self, top: Site, spots: Spots) -> Point | None:
        """The spot beside a path that a rope could reach over the deepest dip, clear of ground and trunks."""
        away_m = lengths(spots.x - top.x, spots.z - top.z)
        grade = (top.y - spots.ground_m) / np.maximum(away_m, 1)
        in_range = (away_m > _SLIDE_M[0]) & (away_m < _SLIDE_M[1])
        downhill = (grade > _SLIDE_GRADES[0]) & (grade < _SLIDE_GRADES[1])
        ends = np.flatnonzero(in_range & downhill & _fits(WaysideKind(steepest=0.6), spots))
        if not len(ends):
            return None

        def along(start: float, end: Floats) -> Floats:
            return start + (end[ends, None] - start) * (np.arange(1, 64) / 64)

        x, y, z = along(top.x, spots.x), along(top.y, spots.ground_m), along(top.z, spots.z)
        above_m = y - np.maximum(ground_at(self._world, x, z)[0], water_at(self._world, x, z))
        among_trees = (self._clutter.gap_m(x, z) < 1.2) & (above_m < 12)
        dip_m = np.where((above_m.min(axis=1) > -0.5) & ~among_trees.any(axis=1), above_m.max(axis=1), 0)
        if dip_m.max() < _VALLEY_M:
            return None
        end = int(ends[dip_m.argmax()])
        return spots.x.item(end), spots.ground_m.item(end), spots.z.item(end)
