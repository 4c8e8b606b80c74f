"""Lay out the expedition: the spawn, a chain of landmarks in sight of each other, and finds between them."""

from collections.abc import Iterator
from dataclasses import dataclass

from ...maths.exact import Dice, bearing_deg, length
from ...maths.grids import best, gradient
from ...maths.sight import Sightline
from ...world.world import Find, Landmark, Spawn
from .chain import BUILT, TRIED, LandmarkChain, seen_m
from .finds import scatter_finds
from .naming import ChosenSite, name_landmarks
from .rules import EYE_M
from .sites import TALLEST_FALLS
from .summit_and_spawn import choose_spawn, choose_summit
from .survey import Land, Spot, Survey, apart_m, way_m

_ENOUGH = 10
_RARE_FIRST = ("waterfall", "lake", "lighthouse", "islet", "pass", "spring", "cove")
_SECLUDED = ("waterfall", "lake")  # worth a visit even where no other landmark sees them


@dataclass(frozen=True)
class Layout:
    """Where everything of the expedition stands."""

    spawn: Spawn
    landmarks: tuple[Landmark, ...]
    finds: tuple[Find, ...]
    views: tuple[Sightline, ...]
    """What the woods must leave open."""
    connected: bool = False
    """Whether another landmark can be seen from each."""


def lay_out(key: int, land: Land) -> Layout:
    dice = Dice(key, "expedition")
    survey = Survey(key, land)
    chain = LandmarkChain(survey, dice)
    if not len(chain.sites("summit")):  # nowhere to stand: all cliff, or all but drowned
        x, _, z = survey.position(int(best(-survey.slope, survey.heights >= 0, 1)[0]))
        return Layout(Spawn(x, z, 0.0), (), (), ())
    summit = choose_summit(chain)
    _, chain.summit_m, _ = survey.position(summit)
    start = choose_spawn(chain, dice, summit)
    chain.keep_clear_of(start)
    if not chain.count("summit"):
        chain.add("summit", summit)
    _add_the_rest(chain)

    spawn = survey.position(start)
    x, _, z = spawn
    spots = [survey.position(index) for _, index in chain.chosen]
    sites = []
    for number, (kind, index) in enumerate(chain.chosen):
        seen = [b if a == number else a for a, b in chain.links if number in (a, b)]
        seen.sort(key=lambda other: apart_m(spots[other], spots[number]))
        sites.append(ChosenSite(kind, index, _heading_deg(survey, kind, index, spawn), seen))
    return Layout(
        Spawn(x, z, bearing_deg(*way_m(spawn, spots[0]))),
        name_landmarks(key, survey, sites),
        scatter_finds(survey, start, spots, dice),
        (*_first_views(survey, start, sites[0].index, summit), *_later_views(survey, sites)),
        connected=not chain.lonely(),
    )


def _add_the_rest(chain: LandmarkChain) -> None:
    """First one of each kind, leaving room for the land's own features. Then company for the lonely."""
    rounds = (
        (_RARE_FIRST, 1.0),
        (chain.built[:3], 1.0),
        (_RARE_FIRST, 0.7),
        (chain.built, 1.0),
        (chain.built, 0.7),
    )
    for kinds, spacing in rounds:
        for kind in kinds:
            if chain.count(kind) or (kind in BUILT and len(chain.chosen) >= _ENOUGH):
                continue
            if not chain.extend(kind, range(len(chain.chosen)), spacing) and kind in _SECLUDED:
                chain.add_with_lookout(kind, spacing)
    for spacing in (1.0, 0.7, 0.45):
        for kind in chain.rarest_first((*chain.built, "cove", "lighthouse", "pass", "spring")):
            if chain.lonely():
                chain.extend(kind, chain.lonely(), spacing)
            elif len(chain.chosen) < _ENOUGH and spacing > 0.5:
                chain.extend(kind, range(len(chain.chosen)), spacing)
    for number in chain.lonely():  # a last, closer look
        for kind in chain.rarest_first(chain.built):
            if number in chain.lonely():
                chain.extend(kind, [number], 0.45, 12 * TRIED)


def _first_views(survey: Survey, start: int, first: int, summit: int) -> list[Sightline]:
    """From the spawn: the first landmark, well past both sides of it, and the summit."""
    x, y, z = survey.position(start)
    first_x, first_y, first_z = survey.position(first)
    east, south = (first_x - x) * 0.16, (first_z - z) * 0.16
    targets = [(first_x + south * side, first_y + 2, first_z - east * side) for side in range(-2, 3)]
    return [Sightline((x, y + EYE_M, z), target) for target in (*targets, survey.position(summit))]


def _later_views(survey: Survey, sites: list[ChosenSite]) -> Iterator[Sightline]:
    """From each landmark: the two nearest that it sees, and any waterfall that it marks."""
    for site in sites:
        x, y, z = survey.position(site.index)
        for other in (sites[number] for number in site.seen[:2]):
            other_x, other_y, other_z = survey.position(other.index)
            yield Sightline((x, y + EYE_M, z), (other_x, other_y + seen_m(other.kind), other_z))
        for fall in survey.land.waterfalls if site.kind == "waterfall" else ():
            if apart_m(fall.foot, (x, y, z)) < 60:
                yield Sightline((x, y, z), fall.foot)


def _heading_deg(survey: Survey, kind: str, index: int, spawn: Spot) -> float:
    """Which way a monument stands from its beacon: toward what it marks, or else on the levellest side."""
    spot = survey.position(index)
    if kind in ("cove", "lighthouse"):
        return survey.seaward_deg(index)
    marked = {
        "waterfall": [fall.foot for fall in survey.land.waterfalls[:TALLEST_FALLS]],
        "lake": [(lake.x, lake.level_m, lake.z) for lake in survey.land.lakes],
    }.get(kind)
    if marked:
        return bearing_deg(*way_m(spot, min(marked, key=lambda each: apart_m(spot, each))))
    east, south = (float(rise.flat[index]) for rise in gradient(survey.heights, survey.cell_m))
    if length(east, south) < 0.2:
        return bearing_deg(*way_m(spawn, spot))
    return bearing_deg(-south, east)
