"""Lay out the expedition: the spawn, a chain of landmarks in sight of each other, and finds between them."""

from dataclasses import dataclass

from .chain import BUILT, MOST, TRIED, Chain, seen_m
from .ends import begin, choose_summit
from .exact import Dice, bearing_deg, length
from .grids import best, gradient
from .journal import Entry, describe
from .sight import EYE_M, Sightline
from .sites import TALLEST_FALLS, Land, Survey
from .world import FIND_NAMES, Find, Landmark, Spawn

_ENOUGH = 10
_RARE_FIRST = ("waterfall", "lake", "lighthouse", "islet", "pass", "spring", "cove")
_SECLUDED = ("waterfall", "lake")  # worth a visit even where no other landmark sees them


@dataclass(frozen=True)
class Expedition:
    spawn: Spawn
    landmarks: tuple[Landmark, ...]
    finds: tuple[Find, ...]
    views: tuple[Sightline, ...]
    connected: bool = False
    """Whether another landmark can be seen from each."""


def plan(key: int, land: Land) -> Expedition:
    dice, survey = Dice(key, "expedition"), Survey(key, land)
    chain = Chain(survey)
    if not len(chain.sites("summit")):  # nowhere to stand: all cliff, or all but drowned
        row, column = divmod(int(best(-survey.slope, survey.heights >= 0, 1)[0]), len(survey.heights))
        return Expedition(Spawn(column * survey.cell_m, row * survey.cell_m, 0.0), (), (), ())
    summit = choose_summit(chain)
    chain.summit_m = survey.position(summit)[1]
    start = begin(chain, dice, summit)
    chain.keep_clear_of(start)
    if not chain.chosen or chain.chosen[0][0] != "summit":
        chain.add("summit", summit)

    for spacing in (1.0, 0.7):
        for kind in (*_RARE_FIRST, *BUILT):
            if any(kind == used for used, _ in chain.chosen):
                continue
            if not chain.extend(kind, list(range(len(chain.chosen))), spacing) and kind in _SECLUDED:
                chain.add_with_lookout(kind, spacing)
    for spacing in (1.0, 0.7, 0.45):
        for kind in (*BUILT, "cove", "lighthouse", "pass", "spring"):
            if chain.lonely() and len(chain.chosen) < MOST:
                chain.extend(kind, chain.lonely(), spacing)
            if len(chain.chosen) < _ENOUGH and spacing > 0.5:
                chain.extend(kind, list(range(len(chain.chosen))), spacing)
    for number in chain.lonely():  # a last, closer look
        for kind in BUILT:
            if number in chain.lonely():
                chain.extend(kind, [number], 0.45, 12 * TRIED)

    x, y, z = survey.position(start)
    spots = [survey.position(index) for _, index in chain.chosen]
    tops = [(sx, sy + seen_m(kind), sz) for (sx, sy, sz), (kind, _) in zip(spots, chain.chosen, strict=True)]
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


def _finds(chain: Chain, dice: Dice) -> tuple[Find, ...]:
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
