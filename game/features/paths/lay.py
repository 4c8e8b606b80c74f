"""Lay a world's paths: choose a round trip, route its legs, wear them in, and build along them."""

from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from ...maths.exact import Mask, key_of
from ...maths.grids import Floats
from ...world.worked import WorkedWorld
from ...world.world import World
from ..arrivals import arrivals_of
from ..clutter import Clutter
from ..crowding import Location
from ..ground import ground_at
from . import furniture, tour, works
from .chains import cut_at_junctions, rounded
from .effort import Effort
from .meander import meander
from .network import LANDING, Chain, Course, Leg, Network, runs_of
from .routes import RETRACING, SHARING, Router
from .treading import Treader

_BESIDE_A_BEACON_M = (3.2, 4.2)
_NUDGES_M = (0.0, 1.2, 2.4)  # a junction moves this far to be clear of a trunk or a stream


@dataclass(frozen=True, eq=False)
class Path:
    kind: str
    """`foot` or `water`. Bridges, jetties and steps are part of a footpath."""
    line: Floats
    """[point, xyz]."""


@dataclass(frozen=True, eq=False)
class Paths:
    """All that is laid for getting about."""

    network: Network
    trip: list[int]
    """The landmarks in the order of the round trip."""
    courses: list[Course]
    """To each stop."""
    course_to_sea: Course | None
    """To `offshore`."""
    needs_care: Mask
    """The network's points that are on steps or a deck."""
    stretches: list[Path]
    structures: list[works.Structure]
    jetties: list[works.Jetty]
    signposts: list[furniture.Signpost]
    lanterns: list[furniture.Lantern]
    offshore: int | None
    """The network's point from which the player sails in, if the landing has open water near."""


def lay_paths(world: World, clutter: Clutter) -> Paths:
    key = key_of(world.spec.seed, "paths")
    effort = Effort(world, clutter, key)
    stops = [effort.point_at(world.spawn.x, world.spawn.z)]
    stops += [effort.point_at(landmark.x, landmark.z) for landmark in world.landmarks]
    costs = tour.costs_between(effort.moves, stops)
    trip = tour.round_trip(costs)

    router = Router(effort, [effort.point_at(find.x, find.z) for find in world.finds])
    to_sea = router.lay_route_to_sea(stops[LANDING])
    routes = [(Leg(LANDING, LANDING, False), to_sea)] if to_sea else []
    for start, end in pairwise([*trip, LANDING]):
        routes.append((Leg(start, end, True), router.lay_leg(stops[start], stops[end], RETRACING)))
    for start, end in tour.short_cuts(trip, costs):
        routes.append((Leg(start, end, False), router.lay_leg(stops[start], stops[end], SHARING)))

    treader = Treader(world, clutter)
    points, chains, junctions = _curves(world, effort, treader, stops, routes)
    meander(world, key, points, [chain.points for chain in chains])
    treader.tread(points, [chain.points for chain in chains])
    offshore = junctions[to_sea[-1]] if to_sea else None
    network = works.survey(world, points, chains, [junctions[stop] for stop in stops], offshore)
    structures, jetties = works.build(world, network)
    return Paths(
        network,
        [stop - 1 for stop in trip[1:]],
        [
            network.course_to(point, None if stop == LANDING else stop)
            for stop, point in enumerate(network.stops)
        ],
        None if offshore is None else network.course_to(offshore),
        _points_of(structures, network),
        _paths(network),
        structures,
        jetties,
        furniture.signposts(world, clutter, network),
        furniture.lanterns(world, clutter, network),
        offshore,
    )


def resettle(paths: Paths, world: WorkedWorld, clutter: Clutter, things: list[Location]) -> Paths:
    """The same ways, with all that is built along them fitted to the earthworks and clear of the `things`."""
    was = paths.network
    is_dry = ~(was.afloat | was.on_deck)
    network = replace(was, y=np.where(is_dry, ground_at(world, was.x, was.z)[0], was.y))
    structures, jetties = works.build(world, network)
    views = arrivals_of(world, jetties)
    things = things + [(each.x, each.z) for each in paths.lanterns]
    return replace(
        paths,
        network=network,
        needs_care=_points_of(structures, network),
        stretches=_paths(network),
        structures=structures,
        jetties=jetties,
        signposts=[
            furniture.out_of_the_views(world, clutter, network, each, views, things)
            for each in paths.signposts
        ],
        lanterns=[replace(each, y=world.height_at(each.x, each.z)) for each in paths.lanterns],
    )


def _points_of(structures: list[works.Structure], network: Network) -> Mask:
    points = np.zeros(len(network.x), dtype=bool)
    for structure in structures:
        points[structure.points] = True
    return points


def _curves(
    world: World, effort: Effort, treader: Treader, stops: list[int], routes: list[tuple[Leg, list[int]]]
) -> tuple[Floats, list[Chain], dict[int, int]]:
    """All the points as [point, xz], their chains, and the number that each junction of the grid has got."""
    pieces = cut_at_junctions(routes)
    places = {stops[LANDING]: (world.spawn.x, world.spawn.z)}
    for stop, landmark in zip(stops[1:], world.landmarks, strict=True):
        places[stop] = treader.best_spot(landmark.x, landmark.z, _BESIDE_A_BEACON_M)
    for end in (piece[which] for piece in pieces for which in (0, -1)):
        if end not in places:
            places[end] = treader.best_spot(*effort.position(end), _NUDGES_M)
    junctions = {point: number for number, point in enumerate(places)}

    points = [list(place) for place in places.values()]
    chains = []
    for (first, *between, last), legs in pieces.items():
        corners = np.array([places[first], *map(effort.position, between), places[last]])
        inner = rounded(corners)[1:-1].tolist()
        numbers = range(len(points), len(points) + len(inner))
        chains.append(Chain([junctions[first], *numbers, junctions[last]], frozenset(legs)))
        points += inner
    return np.array(points), chains, junctions


def _paths(network: Network) -> list[Path]:
    paths = []
    for chain in network.chains:
        afloat = network.afloat[chain.points]
        sailed = afloat[:-1] | afloat[1:]
        for kind, steps in (("foot", ~sailed), ("water", sailed)):
            for run in runs_of(steps.tolist()):
                paths.append(Path(kind, network.line(chain.points[run.start : run.stop + 1])))
    return paths
