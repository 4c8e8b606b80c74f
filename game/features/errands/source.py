"""The source of the river: follow it up to its spring."""

import numpy as np

from ...kinds.barriers import Barrier
from ...language import tr_later
from ...modelling.palette import Palette
from ...modelling.shapes import Mesh, blob, box, join, lathe, place, skyward, weathered
from ...world.world import River
from ..ground import lengths
from .errand import ErrandKind, Marker, Prize, Rule
from .itinerary import Itinerary, Station
from .markers import AT_THE_START, TIN, streamer_mesh, stump_mesh
from .scout import Scout, onward

_LEAST_RIVER_M, _MOST_RIVER_M = 110.0, 600.0
_RIVERSIDE_M = 22.0
_BANK_M = (4.0, 7.0, 11.0)
_SPRING_OFF_PATH_M = 30
_SAME_LEVEL_M = 0.5


def _lay(scout: Scout, share: float) -> Itinerary | None:
    """From where a path meets a river, up to its spring."""
    points = [point for point, _ in scout.trail]
    for river in scout.dice.shuffled(scout.world.rivers):
        goal = _spring_of(scout, river)
        if goal is None or not points:
            continue
        river_x, river_z = river.x[::3].astype(np.float64), river.z[::3].astype(np.float64)
        path_x, path_z = scout.network.x[points[::2], None], scout.network.z[points[::2], None]
        to_river_m = lengths(path_x - river_x, path_z - river_z).min(axis=1)
        to_spring_m = lengths(path_x[:, 0] - goal.x, path_z[:, 0] - goal.z)
        suitable = (
            (to_river_m < _RIVERSIDE_M) & (to_spring_m > _LEAST_RIVER_M) & (to_spring_m < _MOST_RIVER_M)
        )
        for order in np.argsort(to_river_m, kind="stable").tolist():
            if (
                suitable[order]
                and (start := scout.beside(points[2 * order]))
                and _is_nearest(scout, river, start)
            ):
                return Itinerary(start, (goal,))
    return None


def _spring_of(scout: Scout, river: River) -> Station | None:
    """A place on the bank at its head, unless it flows out of a lake or a path goes there anyway."""
    head = Station(float(river.x[0]), float(river.level_m[0]), float(river.z[0]))
    leaves_a_lake = any(abs(lake.level_m - head.y) < _SAME_LEVEL_M for lake in scout.world.lakes)
    if leaves_a_lake or scout.off_the_paths_m(head) < _SPRING_OFF_PATH_M:
        return None
    spots = (onward(head, heading_deg, away_m) for away_m in _BANK_M for heading_deg in range(0, 360, 60))
    return next(filter(None, (scout.clearing(spot.x, spot.z, 0.8, steepest=0.8) for spot in spots)), None)


def _is_nearest(scout: Scout, river: River, start: Station) -> bool:
    def away_m(other: River) -> float:
        return float(
            lengths(other.x.astype(np.float64) - start.x, other.z.astype(np.float64) - start.z).min()
        )

    return min(scout.world.rivers, key=away_m) is river


def _cup_mesh(palette: Palette) -> Mesh:
    mug = lathe([(0, 0.55), (0.12, 0.55), (0.16, 0.84), (0.14, 0.84), (0, 0.6)], 7, TIN)
    return join(stump_mesh(), mug, place(box(0.12, 0.62, 0.78, 0.03, TIN), (0.19, 0, 0)))


def _spring_mesh(palette: Palette) -> Mesh:
    stones = [
        place(blob(0.55 - level * 0.11, 0.22, palette.stone, 6), (0, 0.1 + level * 0.33, 0), level * 40)
        for level in range(4)
    ]
    return join(skyward(weathered(join(*stones)), 0.5), streamer_mesh())


SOURCE = ErrandKind(
    id="source",
    lay=_lay,
    rule=Rule.SEARCH,
    reach_m=5.0,
    prize=Prize.GRIP,
    start=Marker(_cup_mesh, lambda palette: stump_mesh(), barriers=AT_THE_START),
    goal=Marker(_spring_mesh, barriers=(Barrier(radius_m=0.5, tall_m=1.3),)),
    finish_words=tr_later("Fill the cup"),
    icon="drop",
    title=tr_later("The source of the river"),
    begin_words=tr_later("Pick up the cup"),
    clue=tr_later(
        "A note is tied to this cup: “The sweetest water is where this river begins.”\n\n"
        "Follow the river uphill. Where it forks, try each branch, and look for a pile of stones."
    ),
    done_words=tr_later("Cold, clear water, straight from the spring. Your grip lasts longer."),
)
