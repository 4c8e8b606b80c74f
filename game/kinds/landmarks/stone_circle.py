"""The stone circle: eight stones that ring, and make a scale."""

import math
from collections.abc import Iterator

from ...language import tr_later
from ...modelling.masonry import FOOTING_M
from ...modelling.palette import Palette
from ...modelling.shapes import Mesh, box, join, lathe, place, weathered
from ...modelling.things import Thing
from ...modelling.trinkets import BRIGHTS, PEBBLE, SPARK
from ..stage import SiteStage, circling, swell
from ..uses import Noise, Use, on_the_ground
from .kind import LandmarkKind
from .pillars import Pillar, SolidPart, stand

_RING = (
    (9.0, 3.7),
    (3.7, 9.0),
    (-3.7, 9.0),
    (-9.0, 3.7),
    (-9.0, -3.7),
    (-3.7, -9.0),
    (3.7, -9.0),
    (9.0, -3.7),
)
_PILLARS = tuple(Pillar(ahead, right, 1.1, 7) for ahead, right in _RING)


def _mesh(palette: Palette) -> Mesh:
    parts = []
    for number, stone in enumerate(_PILLARS):
        radius = stone.radius_m
        top = stone.height_m - 1
        profile = [
            (radius * 1.2, FOOTING_M),
            (radius * 1.15, 1 + number * 0.1),
            (radius * 0.9, top),
            (0, top + 0.2),
        ]
        parts.append(stand(stone, lathe(profile, 5, palette.stone, 0.16)))
    for first, second, turn in zip(
        _PILLARS[1::2], (*_PILLARS[2::2], _PILLARS[0]), (90, 0, 90, 0), strict=True
    ):
        middle = (
            (first.right_m + second.right_m) / 2,
            first.height_m - 1.2,
            -(first.ahead_m + second.ahead_m) / 2,
        )
        parts.append(place(box(9.8, 0, 1.2, 1.6, palette.stone), middle, turn))
    return weathered(join(*parts))


def _animate(stage: SiteStage) -> Iterator[Thing]:
    """Each stone that has been rung keeps a light. With all eight, the lights dance."""
    stones = _PILLARS
    for number, stone in enumerate(stones):
        colour, since_s = BRIGHTS[number % len(BRIGHTS)], stage.age_s(f"stone{number}")
        x, y, z = stage.site.on_the_ground(stage.world, stone.ahead_m * 0.84, stone.right_m * 0.84)
        if stage.count(f"stone{number}"):
            yield stage.put(SPARK, (x, y + 2, z), 0.22 + 0.2 * swell(since_s), colour, stage.time_s * 60)
        else:
            yield stage.put(PEBBLE, (x, y + 2, z), 0.14, colour)
        if since_s < 2:
            middle = stage.site.on_the_ground(stage.world, stone.ahead_m, stone.right_m)
            for spark in range(10):
                at = circling(middle, 1.6 + since_s * 0.6, spark * math.tau / 10 + since_s, 1 + since_s * 2.5)
                yield stage.put(SPARK, at, swell(since_s / 2) * 0.12, colour)
    if all(stage.count(f"stone{number}") for number in range(len(stones))):
        for number, age in stage.flock(36, 14):
            at = circling(stage.site.at(0), 7.5 - age * 6.5, number * math.tau / 3 + age * 9, 3 + age * 14)
            yield stage.put(SPARK, at, swell(age) * 0.25, BRIGHTS[number % len(BRIGHTS)])


def _ringing(note: int, stone: Pillar) -> Use:
    spot = on_the_ground(stone.ahead_m, stone.right_m)
    return Use(f"stone{note}", tr_later("Ring the stone"), spot, Noise.NOTE, note, rest_s=0.4, reach_m=3.8)


STONE_CIRCLE = LandmarkKind(
    id=tr_later("stone-circle"),
    survey="{stones} standing stones on level ground, {height_m:.0f} m above the sea.",
    sayings=(
        tr_later("They say the stones dance when nobody is looking. Don't turn round too fast."),
        tr_later("Eight old stones, and each knows just one note. Together they manage."),
    ),
    pillars=_PILLARS,
    solids=tuple(SolidPart(ahead, right, 1.2, 7) for ahead, right in _RING),
    mesh=_mesh,
    uses=tuple(_ringing(note, stone) for note, stone in enumerate(_PILLARS)),
    animate=_animate,
)
