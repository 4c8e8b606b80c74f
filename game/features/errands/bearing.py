"""Gran's treasure: measure a bearing on the map, and dig there."""

import numpy as np

from ...language import tr_later
from ...maths.exact import length
from ...modelling.carpentry import shaded
from ...modelling.masonry import DARK, PALE, TIMBER
from ...modelling.palette import Palette, rgb
from ...modelling.shapes import (
    GLOW,
    Mesh,
    blob,
    box,
    faces,
    join,
    lathe,
    marked,
    place,
    post,
    skyward,
    weathered,
)
from ...modelling.trinkets import RED
from .errand import Marker, Prize, Rule, TrailKind, WishWords
from .itinerary import Itinerary
from .markers import AT_THE_START, EARTH, STRAW, TIN
from .scout import Scout, onward

_TRIES = 24
_BEARING_STEPS_M = (90, 100, 120, 140, 150, 180)
_STEEPEST_PACE = 0.9
_CHEST_OFF_PATH_M = 25
_GOLD = rgb("ffc83d")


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
    heap = place(blob(0.6, 0.3, EARTH, 7), (1.3, 0, 0))
    body = join(box(0.9, -0.3, 0.4, 0.6, TIMBER), marked(box(0.78, 0.4, 0.46, 0.48, STRAW), GLOW))
    lid = place(box(0.9, 0.4, 0.9, 0.1, TIMBER), (0, 0, -0.33))
    bands = [place(box(0.08, -0.3, 0.42, 0.64, TIN), (side * 0.3, 0, 0)) for side in (-1, 1)]
    return skyward(weathered(join(heap, body, lid, *bands)), 0.8)


def _treasure_mesh(palette: Palette) -> Mesh:
    """A chest that is heaped with gold."""
    gold = [place(blob(0.2, 0.16, _GOLD), (x, y, 0)) for x, y in ((-0.24, 0.5), (0.24, 0.5), (0, 0.6))]
    lock = place(box(0.16, 0.2, 0.38, 0.04, _GOLD), (0, 0, -0.36))
    lid = place(box(0.94, 0.45, 0.9, 0.1, shaded(TIMBER, 0.75)), (0, 0, 0.36))
    return join(box(0.9, 0, 0.45, 0.6, TIMBER), lid, lock, *gold)


def _weather_hen_mesh(palette: Palette) -> Mesh:
    """She looks east, from a rod in the stone."""
    body = place(blob(0.42, 0.32, _GOLD, 7), (0, 0.42, 0), scale=(1, 1, 0.5))
    head = place(blob(0.17, 0.2, _GOLD, 6), (0.34, 0.82, 0), scale=(1, 1, 0.7))
    tail = faces([(-0.2, 0.35, 0), (-0.42, 1.0, 0), (-0.72, 0.7, 0)], _GOLD, both_sides=True)
    beak = faces([(0.46, 0.76, 0), (0.66, 0.8, 0), (0.46, 0.9, 0)], RED, both_sides=True)
    comb = place(blob(0.11, 0.1, RED, 5), (0.32, 1.04, 0), scale=(1, 1, 0.4))
    arrow = faces([(0.55, -0.14, 0), (0.85, 0, 0), (0.55, 0.14, 0)], DARK, both_sides=True)
    hen = join(body, head, tail, beak, comb, arrow, box(1.3, -0.025, 0.025, 0.05, DARK))
    rod = post(0.035, 0.8, 2.3, DARK, 4)
    return join(_stone_mesh(palette), rod, skyward(place(hen, (0, 2.1, 0)), 0.9))


BEARING = TrailKind(
    id="bearing",
    lay=_lay,
    rule=Rule.SEARCH,
    reach_m=3.5,
    opens_its_note=True,
    prize=Prize.GRIP,
    start=Marker(_stone_mesh, _weather_hen_mesh, barriers=AT_THE_START),
    goal=Marker(_cross_mesh, _chest_mesh, range_m=50),
    finish_words=tr_later("Dig here"),
    icon="cross",
    picture=_treasure_mesh,
    words=WishWords(
        title=tr_later("Gran's treasure"),
        asks=(
            tr_later("My gran buried a treasure, and carved the way to it on that stone."),
            tr_later("You have to count your steps, and I get lost at eleven. Will you dig it up?"),
        ),
        advises=tr_later("Your map can do the counting. Mind the worms."),
        reminds=tr_later(
            "From the stone, it's {distance_m} m on a bearing of {bearing_deg}°. I got to twelve today!"
        ),
        thanks=(
            tr_later("Gran's weather hen! She always said that cockerels have all the fun."),
            tr_later("The gloves are for you. With those, you can climb for longer."),
        ),
        celebrates=tr_later("Gran would have loved this. She'd have buried something."),
        note=tr_later(
            "“From this stone, go {distance_m} m on a bearing of {bearing_deg}°, and dig.”\n\n"
            "Your map measures from the stone. Set your pin on the spot, and follow it."
        ),
        note_when_ready=tr_later("The chest had gloves and a golden hen in it. Take them to {name}."),
        note_when_granted=tr_later("Gran's weather hen stands on the stone."),
    ),
)
