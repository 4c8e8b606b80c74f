"""The stray kid: lead it to its fold."""

from itertools import pairwise

from ...geometry.exact_angles import exact_direction_of
from ...kinds.barriers import Barrier
from ...language import tr_later
from ...maths.exact import length
from ...modelling.masonry import PALE
from ...modelling.palette import Palette
from ...modelling.shapes import Mesh, blob, join, lathe, place, post, skyward, weathered
from .errand import Marker, Prize, Rule, TrailKind, WishWords
from .itinerary import Itinerary
from .markers import STRAW, bunting_mesh, streamer_mesh
from .scout import Scout

_FOLD_POINTS = range(90, 190, 5)
GOAT = "ibex"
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
                return Itinerary(start, (fold,), landmark, GOAT)
    return None


def _fold_mesh(palette: Palette) -> Mesh:
    """A ring of low stones that is open toward the path, and a heap of hay."""
    stone = place(blob(0.62, 0.6, palette.stone, 5), (0, 0.15, -FOLD_RADIUS_M))
    wall = [place(stone, turn_deg=turn_deg) for turn_deg in _FOLD_STONES_DEG]
    right_m, behind_m = _FOLD_HAY
    hay = place(lathe([(0.9, -0.4), (0.75, 0.6), (0, 1.3)], 7, STRAW, 0.1), (right_m, 0, behind_m))
    return join(skyward(weathered(join(*wall, hay)), 0.5), place(streamer_mesh(), (1.6, 0, -FOLD_RADIUS_M)))


def _merry_fold_mesh(palette: Palette) -> Mesh:
    """With flags over its gateway."""
    pole = place(post(0.04, -1, 2.9, PALE, 4), (-2.3, 0, -2.9))
    return join(_fold_mesh(palette), pole, bunting_mesh((-2.3, 2.85, -2.9), (2.3, 2.85, -2.9), 8))


def _fold_barriers() -> tuple[Barrier, ...]:
    """Its wall, which is low enough to jump on, and its hay."""
    directions = [exact_direction_of(turn_deg) for turn_deg in _FOLD_STONES_DEG]
    stones = [(-south * FOLD_RADIUS_M, east * FOLD_RADIUS_M) for east, south in directions]
    wall = [Barrier(0.5, 0.7, start, end, has_floor=True) for start, end in pairwise(stones)]
    right_m, behind_m = _FOLD_HAY
    return *wall, Barrier(0.7, 1.3, (-behind_m, right_m))


STRAY = TrailKind(
    id="stray",
    lay=_lay,
    rule=Rule.LEAD,
    reach_m=FOLD_RADIUS_M + 3,
    ends_at_the_goal=True,
    prize=Prize.GRIP,
    start=None,
    goal=Marker(_fold_mesh, _merry_fold_mesh, range_m=220, barriers=_fold_barriers()),
    icon="heart",
    words=WishWords(
        title=tr_later("The stray kid"),
        asks=(
            tr_later("This little goat ran off, and now it won't budge. All I said was “bath”."),
            tr_later("It seems to like you. Will you lead it home to its mother?"),
        ),
        advises=tr_later("The fold is by the path to {place}. I'll run ahead and hide the soap."),
        reminds=tr_later("Just walk, and the little goat will follow. If you lose it, look on your map."),
        thanks=(
            tr_later("Home at last! Its mother is pretending that she wasn't worried."),
            tr_later("I see you've picked up its way with rocks. You can climb for longer now."),
        ),
        celebrates=tr_later("The little goat wanted to come too, but it ate the invitation."),
        note=tr_later(
            "Lead the little goat to the stone fold, beside the path to {place}. "
            "If you leave it behind, it waits for you."
        ),
        note_when_ready=tr_later("The little goat is home. Talk to {name} at the fold."),
        note_when_granted=tr_later("The little goat is back with its mother. It has still not had a bath."),
    ),
)
