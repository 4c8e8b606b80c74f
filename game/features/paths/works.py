"""What is built where a path needs help: steps, bridges, stepping stones, boardwalks and jetties."""

from dataclasses import dataclass
from enum import Enum
from itertools import pairwise

import numpy as np

from ...maths.exact import Mask, bearing_deg
from ...maths.grids import Floats
from ...world.world import MAX_WALK_SLOPE, World
from ..ground import ground_at, is_still, lengths, water_at
from .effort import SAILING_DEPTH_M, STEEP_GRADE
from .network import Chain, Network, runs_of

DECK_HALF_WIDTH_M = 1.0
BERTH_M = 2.4
"""From the middle of a jetty to the middle of a boat beside it."""
_DECK_ABOVE_WATER_M = 0.55
_STONES_ABOVE_WATER_M = 0.18
_DAMP_M = 0.08  # ground this little above the water is wet underfoot
_LEAST_SAIL_POINTS = 20  # narrower water is bridged
_JETTY_POINTS = 3  # how far a jetty reaches on into water that can be sailed
_MOST_STONES_POINTS = 4
_MOST_STONES_DEPTH_M = 0.6
_MOST_STONES_FALL_M = 0.5
_PUDDLE_M = 0.25


class Work(Enum):
    STEPS = "steps"
    BRIDGE = "bridge"
    STONES = "stones"
    BOARDWALK = "boardwalk"
    JETTY = "jetty"
    WALL = "wall"
    """Beside a path, so no Structure is one. See `earthworks/walls.py`."""


@dataclass(frozen=True, eq=False)
class Structure:
    work: Work
    points: list[int]
    """Of the network."""
    line: Floats
    """[point, xyz] along the middle of what is walked on. A jetty runs from the shore outward."""


@dataclass(frozen=True)
class Jetty:
    """The far end of one."""

    x: float
    y: float
    z: float
    heading_deg: float
    """Out to sea."""
    water_m: float
    step_off: tuple[float, float, float]
    """Where someone who lands here is put."""


def survey(
    world: World, points: Floats, chains: list[Chain], stops: list[int], offshore: int | None
) -> Network:
    """Decide which points are sailed and which have a deck, and give each its height."""
    x, z = np.ascontiguousarray(points.T)
    ground, _ = ground_at(world, x, z)
    water = water_at(world, x, z)
    deep = (water - ground > SAILING_DEPTH_M) & is_still(world, water)
    afloat = _sailed(deep, chains, offshore)
    on_deck = (water > ground - _DAMP_M) & ~afloat
    y = np.where(afloat, water, np.where(on_deck, water + _DECK_ABOVE_WATER_M, ground))
    return Network(x, y, z, afloat, on_deck, chains, stops)


def _sailed(deep: Mask, chains: list[Chain], offshore: int | None) -> Mask:
    """The long stretches of deep water, less their ends."""
    here, there = (
        np.array([pair for c in chains for pair in pairwise(c.points)], dtype=np.int64).reshape(-1, 2).T
    )
    stretch = {point: [point] for point in np.flatnonzero(deep).tolist()}
    for a, b in zip(here.tolist(), there.tolist(), strict=True):
        if a in stretch and b in stretch and stretch[a] is not stretch[b]:
            stretch[a] += stretch[b]
            stretch |= dict.fromkeys(stretch[b], stretch[a])
    afloat = np.zeros(len(deep), dtype=bool)
    for point, members in stretch.items():
        afloat[point] = len(members) >= _LEAST_SAIL_POINTS or offshore in members
    for _ in range(_JETTY_POINTS):
        ends = np.concatenate((here[~afloat[there]], there[~afloat[here]]))
        afloat[ends] = False
    return afloat


def build(world: World, network: Network) -> tuple[list[Structure], list[Jetty]]:
    """This also sets the heights of the network's decks."""
    structures = []
    for chain in network.chains:
        for run in runs_of(network.on_deck[chain.points].tolist()):
            structures += _decks(world, network, chain.points, run)
    for chain in network.chains:
        structures += _steps(world, network, chain.points)
    return structures, _jetties(world, network)


def _structure(work: Work, network: Network, points: list[int]) -> Structure:
    return Structure(work, points, network.line(points))


def _decks(world: World, network: Network, chain: list[int], run: range) -> list[Structure]:
    with_banks = chain[max(run.start - 1, 0) : run.stop + 1]
    points = [point for point in with_banks if not network.afloat[point]]
    if len(points) < 2:
        return []
    if len(points) < len(with_banks):
        return [_structure(Work.JETTY, network, points[::-1] if network.afloat[with_banks[0]] else points)]
    wet = chain[run.start : run.stop]
    water = water_at(world, network.x[wet], network.z[wet])
    depth_m = float((water - ground_at(world, network.x[wet], network.z[wet])[0]).max())
    from_bank_to_bank = len(points) == len(wet) + 2
    if not from_bank_to_bank or (depth_m < _PUDDLE_M and len(wet) > _MOST_STONES_POINTS):
        return [_structure(Work.BOARDWALK, network, points)]
    near_m, far_m = network.y[points[0]], network.y[points[-1]]
    calm = float(max(near_m, far_m) - water.min()) < _MOST_STONES_FALL_M + _DECK_ABOVE_WATER_M
    if calm and len(wet) <= _MOST_STONES_POINTS and depth_m < _MOST_STONES_DEPTH_M:
        network.y[wet] = water + _STONES_ABOVE_WATER_M
        return [_structure(Work.STONES, network, points)]
    span = near_m + (far_m - near_m) * (np.arange(1, len(wet) + 1) / (len(wet) + 1))
    network.y[wet] = np.maximum(network.y[wet], span)
    return [_structure(Work.BRIDGE, network, points)]


def grades(line: Floats) -> Floats:
    """Of each step from one point to the next."""
    east, rise, south = (line[1:] - line[:-1]).T
    return np.abs(rise) / (lengths(east, south) + 1e-6)


def _steps(world: World, network: Network, chain: list[int]) -> list[Structure]:
    """Where the path is steep, or crosses ground that is too steep to stand on."""
    line = network.line(chain)
    sheer = np.zeros(len(chain) - 1, dtype=bool)
    for share in (0.0, 0.5, 1.0):
        x, _, z = (line[:-1] + (line[1:] - line[:-1]) * share).T
        sheer |= ground_at(world, x, z)[1] > MAX_WALK_SLOPE
    dry = ~(network.afloat | network.on_deck)[chain]
    afloat = network.afloat[chain]
    needed = ((grades(line) > STEEP_GRADE) & ~(afloat[:-1] | afloat[1:])) | (sheer & dry[:-1] & dry[1:])
    needed[1:-1] |= needed[:-2] & needed[2:]  # two flights with one pace between them are one
    return [
        _structure(Work.STEPS, network, chain[run.start : run.stop + 1]) for run in runs_of(needed.tolist())
    ]


def _jetties(world: World, network: Network) -> list[Jetty]:
    jetties = []
    for point in np.flatnonzero(network.on_deck).tolist():
        for seaward in [there for there in network.neighbours[point] if network.afloat[there]][:1]:
            x, y, z = network.line([point])[0].tolist()
            sea_x, water_m, sea_z = network.line([seaward])[0].tolist()
            jetties.append(
                Jetty(x, y, z, bearing_deg(sea_x - x, sea_z - z), water_m, _inland(network, point))
            )
    return jetties


def _inland(network: Network, end: int) -> tuple[float, float, float]:
    route = [end]
    for _ in range(_JETTY_POINTS):
        onward = [there for there in network.neighbours[route[-1]] if there not in route]
        route += [there for there in onward if not network.afloat[there]][:1]
    x, y, z = network.line(route)[-1].tolist()
    return x, y, z
