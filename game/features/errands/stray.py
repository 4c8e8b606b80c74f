"""The stray kid: lead it to its fold."""

from itertools import pairwise

from ...geometry.exact_angles import exact_direction_of
from ...kinds.barriers import Barrier
from ...language import tr_later
from ...maths.exact import length
from ...modelling.palette import Palette
from ...modelling.shapes import Mesh, blob, join, lathe, place, skyward, weathered
from .errand import ErrandKind, Marker, Prize, Rule
from .itinerary import Itinerary
from .markers import STRAW, streamer_mesh
from .scout import Scout

_FOLD_POINTS = range(90, 190, 5)
FOLD_RADIUS_M = 3.2
_FOLD_STONES_DEG = range(50, 311, 20)
"""Where the stones of its wall stand, clockwise from the middle of its gateway."""
_FOLD_HAY = (1.0, 1.4)
"""Metres to the right of its middle, and behind it."""
_LEAST_FOLD_M = 80  # from the kid, in a straight line


def _lay(scout: Scout, share: float) -> Itinerary | None:
    """Its fold is farther along the same footpath."""
    for index, start in scout.starts_from(share):
        route = scout.trail[index : index + _FOLD_POINTS.stop]
        for count in _FOLD_POINTS:
            if count >= len(route) or scout.network.afloat[[point for point, _ in route[:count]]].any():
                break
            point, landmark = route[count]
            fold = scout.beside(point, FOLD_RADIUS_M + 9, FOLD_RADIUS_M + 0.5)
            if fold and length(fold.x - start.x, fold.z - start.z) > _LEAST_FOLD_M:
                return Itinerary(start, (fold,), landmark)
    return None


def _fold_mesh(palette: Palette) -> Mesh:
    """A ring of low stones that is open toward the path, and a heap of hay."""
    stone = place(blob(0.62, 0.6, palette.stone, 5), (0, 0.15, -FOLD_RADIUS_M))
    wall = [place(stone, turn_deg=turn_deg) for turn_deg in _FOLD_STONES_DEG]
    right_m, behind_m = _FOLD_HAY
    hay = place(lathe([(0.9, -0.4), (0.75, 0.6), (0, 1.3)], 7, STRAW, 0.1), (right_m, 0, behind_m))
    return join(skyward(weathered(join(*wall, hay)), 0.5), place(streamer_mesh(), (1.6, 0, -FOLD_RADIUS_M)))


def _fold_barriers() -> tuple[Barrier, ...]:
    """Its wall, which is low enough to jump on, and its hay."""
    directions = [exact_direction_of(turn_deg) for turn_deg in _FOLD_STONES_DEG]
    stones = [(-south * FOLD_RADIUS_M, east * FOLD_RADIUS_M) for east, south in directions]
    wall = [Barrier(0.5, 0.7, start, end, has_floor=True) for start, end in pairwise(stones)]
    right_m, behind_m = _FOLD_HAY
    return *wall, Barrier(0.7, 1.3, (-behind_m, right_m))


STRAY = ErrandKind(
    id="stray",
    lay=_lay,
    rule=Rule.LEAD,
    reach_m=FOLD_RADIUS_M + 3,
    prize=Prize.GRIP,
    start=None,
    goal=Marker(_fold_mesh, range_m=220, barriers=_fold_barriers()),
    icon="heart",
    title=tr_later("The stray kid"),
    begin_words=tr_later("Stroke the kid"),
    clue=tr_later(
        "This young goat is lost. Its mother waits in a stone fold, beside the path to {place}.\n\n"
        "It will follow you on foot. If you leave it behind, it waits for you to come back."
    ),
    done_words=tr_later("The kid is home. You have learnt from it how to climb: your grip lasts longer."),
)
