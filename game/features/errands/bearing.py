"""A bearing in stone: measure it on the map, and dig there."""

import numpy as np

from ...language import tr_later
from ...maths.exact import length
from ...modelling.masonry import DARK, PALE, TIMBER
from ...modelling.palette import Palette, rgb
from ...modelling.shapes import GLOW, Mesh, blob, box, faces, join, lathe, marked, place, skyward, weathered
from .errand import ErrandKind, Marker, Prize, Rule
from .itinerary import Itinerary
from .markers import AT_THE_START, STRAW, TIN
from .scout import Scout, onward

_TRIES = 24
_BEARING_STEPS_M = (90, 100, 120, 140, 150, 180)
_STEEPEST_PACE = 0.9
_CHEST_OFF_PATH_M = 25


def _lay(scout: Scout, share: float) -> Itinerary | None:
    """Round numbers, over dry land with no cliff, to a place that no path passes."""
    for _, start in scout.starts_from(share):
        for _ in range(_TRIES):
            spot = onward(start, scout.dice.pick(range(0, 360, 10)), scout.dice.pick(_BEARING_STEPS_M))
            goal = scout.clearing(spot.x, spot.z, 2.0)
            if goal and scout.off_the_paths_m(goal) > _CHEST_OFF_PATH_M:
                ground, water, _ = scout.heights_along(start, goal)
                pace_m = length(goal.x - start.x, goal.z - start.z) / (len(ground) - 1)
                no_cliff = (np.abs(ground[1:] - ground[:-1]) < pace_m * _STEEPEST_PACE).all()
                if no_cliff and (water < ground + 0.5).all():
                    return Itinerary(start, (goal._replace(heading_deg=spot.heading_deg),))
    return None


def _stone_mesh(palette: Palette) -> Mesh:
    """A compass rose is cut in its top."""
    stone = weathered(lathe([(0.75, -1), (0.6, 0.3), (0.55, 0.8), (0, 0.8)], 8, palette.stone))
    point = faces([(0, 0.84, -0.48), (-0.09, 0.84, 0), (0.09, 0.84, 0)], DARK)
    return join(stone, *(place(point, turn_deg=turn_deg) for turn_deg in range(0, 360, 90)))


def _cross_mesh(palette: Palette) -> Mesh:
    spots = [
        (step * 0.42, step * 0.42 * side) for step in range(-3, 4) for side in (-1, 1) if step or side > 0
    ]
    return skyward(weathered(join(*(place(blob(0.24, 0.2, PALE, 5), (x, 0.05, z)) for x, z in spots))), 0.6)


def _chest_mesh(palette: Palette) -> Mesh:
    """It faces south, toward someone who has come along the bearing."""
    heap = place(blob(0.6, 0.3, rgb("6b4a2f"), 7), (1.3, 0, 0))
    body = join(box(0.9, -0.3, 0.4, 0.6, TIMBER), marked(box(0.78, 0.4, 0.46, 0.48, STRAW), GLOW))
    lid = place(box(0.9, 0.4, 0.9, 0.1, TIMBER), (0, 0, -0.33))
    bands = [place(box(0.08, -0.3, 0.42, 0.64, TIN), (side * 0.3, 0, 0)) for side in (-1, 1)]
    return skyward(weathered(join(heap, body, lid, *bands)), 0.8)


BEARING = ErrandKind(
    id="bearing",
    lay=_lay,
    rule=Rule.SEARCH,
    reach_m=3.5,
    prize=Prize.GRIP,
    start=Marker(_stone_mesh, barriers=AT_THE_START),
    goal=Marker(_cross_mesh, _chest_mesh, range_m=50),
    finish_words=tr_later("Dig here"),
    icon="cross",
    title=tr_later("A bearing in stone"),
    begin_words=tr_later("Read the stone"),
    clue=tr_later(
        "“From this stone, go {distance_m} m on a bearing of {bearing_deg}°, and dig.”\n\n"
        "Your map measures from the stone. Set your pin on the spot, and follow it."
    ),
    done_words=tr_later("A chest, with climbing gloves in it! Your grip lasts longer."),
)
