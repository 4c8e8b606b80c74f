"""A sketch in a bottle: find where the view was drawn from."""

import numpy as np

from ...language import tr_later
from ...maths.exact import bearing_deg
from ...modelling.masonry import PALE, TIMBER
from ...modelling.palette import Palette, rgb
from ...modelling.shapes import Mesh, box, join, lathe, place, post, skyward
from ...world.world import EYE_M
from ..ground import lengths
from .errand import ErrandKind, Marker, Prize, Rule
from .itinerary import Itinerary, Station
from .markers import AT_THE_START, STRAW, stump_mesh
from .scout import Scout, onward

_TRIES = 24
_SKETCH_AHEAD_POINTS = 40  # the landmark in the sketch is at least this far on from the bottle
_SKETCH_FROM_M = (45.0, 95.0)
_SKETCH_OFF_PATH_M = (9.0, 45.0)
_MONUMENT_M = 4.0  # this much of it may be hidden
_TRUNK_ROOM_M = 5.0
_SIGHT_CLEARS_M = 0.7


def _lay(scout: Scout, share: float) -> Itinerary | None:
    """A view of a landmark that is still to come, from a little way off the path."""
    for index, start in scout.starts_from(share):
        for _, number in scout.trail[index + _SKETCH_AHEAD_POINTS :][:1]:
            mark = scout.world.landmarks[number]
            monument = Station(mark.x, mark.height_m + _MONUMENT_M, mark.z)
            for _ in range(_TRIES):
                spot = onward(monument, scout.dice.between(0, 360), scout.dice.between(*_SKETCH_FROM_M))
                goal = scout.clearing(spot.x, spot.z, 3.0)
                if goal and _is_a_good_view(scout, goal, monument):
                    goal = goal._replace(heading_deg=bearing_deg(mark.x - goal.x, mark.z - goal.z))
                    return Itinerary(start, (goal,), number)
    return None


def _is_a_good_view(scout: Scout, spot: Station, monument: Station) -> bool:
    ground, water, sight = scout.heights_along(spot._replace(y=spot.y + EYE_M), monument)
    nearest_m, farthest_m = _SKETCH_OFF_PATH_M
    if (np.maximum(ground, water) > sight - _SIGHT_CLEARS_M).any():
        return False
    if not nearest_m < scout.off_the_paths_m(spot) < farthest_m:
        return False
    props = scout.world.props
    east, south = props.x.astype(np.float64) - spot.x, props.z.astype(np.float64) - spot.z
    run_east, run_south = monument.x - spot.x, monument.z - spot.z
    along = np.clip(
        (east * run_east + south * run_south) / (run_east * run_east + run_south * run_south), 0, 1
    )
    return not (lengths(east - along * run_east, south - along * run_south) < _TRUNK_ROOM_M).any()


def _open_bottle_mesh(palette: Palette) -> Mesh:
    glass = lathe([(0, 0.55), (0.13, 0.55), (0.13, 0.9), (0.045, 1.02), (0.045, 1.16)], 6, rgb("5fae86"))
    return join(stump_mesh(), glass)


def _bottle_mesh(palette: Palette) -> Mesh:
    cork = post(0.05, 1.16, 1.24, STRAW, 5)
    return join(_open_bottle_mesh(palette), cork, post(0.135, 0.66, 0.82, PALE, 6))


def _easel_mesh(palette: Palette) -> Mesh:
    legs = [
        place(post(0.035, -0.4, 1.9, TIMBER, 4), (side * 0.4, 0, 0), lean_deg=side * -11) for side in (-1, 1)
    ]
    back_leg = place(place(post(0.035, -0.4, 1.85, TIMBER, 4), (0.6, 0, 0), lean_deg=-19), turn_deg=-90)
    canvas = place(box(0.9, 0.95, 1.6, 0.04, PALE), (0, 0, 0.07))
    return skyward(place(join(*legs, back_leg, canvas), (-1.3, 0, -1.2)), 0.8)


SKETCH = ErrandKind(
    id="sketch",
    lay=_lay,
    rule=Rule.SEARCH,
    reach_m=7.0,
    prize=Prize.GRIP,
    start=Marker(_bottle_mesh, _open_bottle_mesh, barriers=AT_THE_START),
    goal=Marker(_easel_mesh, range_m=50),
    icon="bottle",
    title=tr_later("A sketch in a bottle"),
    begin_words=tr_later("Open the bottle"),
    clue=tr_later("Somebody drew this view, a little way off the path. Can you find where they stood?"),
    done_words=tr_later(
        "This is where the sketch was drawn. The artist left some chalk: your grip lasts longer."
    ),
)
