"""The lost easel: find where a sketch was drawn from."""

import numpy as np

from ...language import tr_later
from ...maths.exact import bearing_deg
from ...modelling.masonry import PALE, TIMBER
from ...modelling.palette import Palette, rgb
from ...modelling.shapes import Mesh, box, faces, join, place, post, skyward
from ...modelling.trinkets import BRASS, RED
from ...world.world import EYE_M
from ..ground import lengths
from .errand import Marker, Prize, Rule, TrailKind, WishWords
from .itinerary import Itinerary, Station
from .markers import AT_A_POLE, LEAF, disc_mesh
from .scout import Scout, onward

_TRIES = 24
_SKETCH_AHEAD_POINTS = 40  # the landmark in the sketch is at least this far on from the start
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


def _painting_mesh() -> Mesh:
    """Two hills under the sun, 0.84 m by 0.6 m. It faces north, and its foot is at the origin."""
    sky = box(0.84, 0, 0.6, 0.01, rgb("6fc0f2"))
    sun = place(disc_mesh(0.09, rgb("ffd23e"), 8), (-0.24, 0.45, -0.05))
    far_hill = faces([(-0.42, 0, -0.05), (-0.08, 0.3, -0.05), (0.25, 0, -0.05)], rgb("3f8a55"))
    near_hill = faces([(-0.15, 0, -0.1), (0.18, 0.42, -0.1), (0.42, 0, -0.1)], LEAF)
    dot = place(disc_mesh(0.035, RED, 6), (0.18, 0.44, -0.12))
    return skyward(join(sky, sun, far_hill, near_hill, dot), 0.9)


def _frame_mesh(palette: Palette) -> Mesh:
    """It waits for the picture."""
    rails = [box(1.42, height_m, height_m + 0.08, 0.08, BRASS) for height_m in (1.02, 2.0)]
    sides = [place(box(0.08, 1.1, 2.0, 0.08, BRASS), (side * 0.67, 0, 0)) for side in (-1, 1)]
    return skyward(join(post(0.06, -1, 1.02, TIMBER, 4), *rails, *sides), 0.8)


def _framed_mesh(palette: Palette) -> Mesh:
    both_sides = [place(_painting_mesh(), (0, 1.1, 0), turn_deg, scale=1.5) for turn_deg in (0, 180)]
    return join(_frame_mesh(palette), *both_sides)


def _easel_mesh(palette: Palette) -> Mesh:
    """It faces south, and leaves room for a painter who stands at the origin."""
    legs = [
        place(post(0.035, -0.4, 1.9, TIMBER, 4), (side * 0.4, 0, 0), lean_deg=side * -11) for side in (-1, 1)
    ]
    back_leg = place(place(post(0.035, -0.4, 1.85, TIMBER, 4), (0.6, 0, 0), lean_deg=-19), turn_deg=-90)
    canvas = place(box(0.9, 0.95, 1.6, 0.04, PALE), (0, 0, 0.07))
    return skyward(place(join(*legs, back_leg, canvas), (-1.3, 0, -1.2)), 0.8)


def _painted_easel_mesh(palette: Palette) -> Mesh:
    return join(_easel_mesh(palette), place(_painting_mesh(), (-1.3, 0.975, -1.09), 180))


def _picture_mesh(palette: Palette) -> Mesh:
    """A squat easel, on which the painting shows large."""
    legs = [
        place(post(0.03, 0, 1.15, TIMBER, 4), (side * 0.32, 0, 0.25), lean_deg=side * -14) for side in (-1, 1)
    ]
    return join(*legs, box(0.96, 0.3, 0.36, 0.1, TIMBER), place(_painting_mesh(), (0, 0.36, 0)))


SKETCH = TrailKind(
    id="sketch",
    lay=_lay,
    rule=Rule.SEARCH,
    reach_m=7.0,
    ends_at_the_goal=True,
    opens_its_note=True,
    prize=Prize.GRIP,
    start=Marker(_frame_mesh, _framed_mesh, barriers=AT_A_POLE),
    goal=Marker(_easel_mesh, _painted_easel_mesh, range_m=50),
    icon="easel",
    picture=_picture_mesh,
    words=WishWords(
        title=tr_later("The lost easel"),
        asks=(
            tr_later(
                "I drew the loveliest view, and went home for a sandwich. Now I can't find my best easel."
            ),
            tr_later("All I have is this sketch. Can you find where I was standing?"),
        ),
        advises=tr_later("It's on the way to {place}. I'll be right behind you. Quite far behind."),
        reminds=tr_later("My easel is where I drew the sketch. I remember there was some sky."),
        thanks=(
            tr_later("My easel! Now I can finish the picture. There. It only needed one more dot."),
            tr_later("Have my chalk. With that on your hands, you can climb for longer."),
        ),
        celebrates=tr_later("I'm going to paint all this. Nobody move for about three days."),
        note=tr_later(
            "{name} drew this view of {place}, a little way off the path. Find the easel that stands there."
        ),
        note_when_ready=tr_later("You have found the easel. Talk to {name}, who has followed you."),
        note_when_granted=tr_later("The picture is finished, and a copy hangs by the path."),
    ),
)
