"""The ruin: a broken tower, with a bell that sends out doves."""

import math
from collections.abc import Iterator

from ...language import tr_later
from ...modelling.masonry import DARK, FOOTING_M, PALE, courses
from ...modelling.palette import Palette
from ...modelling.shapes import WHITE, Mesh, blob, box, faces, foliage, join, lathe, place, post, weathered
from ...modelling.things import Thing
from ...modelling.trinkets import bell_mesh, lying, trinket
from ..stage import GOLDEN_TURN, SiteStage, circling, cord, swell
from ..uses import Noise
from .handles import handle, top_of_the_handle
from .kind import LandmarkKind
from .pillars import Pillar, SolidPart, stand

_PILLARS = (Pillar(10, 0, 3.5, 17), Pillar(4, -8, 0.7, 7), Pillar(-2, -8, 0.7, 4), Pillar(4, 8, 0.7, 7))


def _mesh(palette: Palette) -> Mesh:
    tower, *columns = _PILLARS
    radius = tower.radius_m
    top = tower.height_m
    colour = palette.stone
    parts = [courses(palette, radius, radius * 0.92, top - 6, 7, (colour,), 10)]
    for number, share in enumerate((1, 0.85, 0.95, 0.5, 0.3, 0.1, 0.25, 0.15, 0.55, 0.7)):
        parts.append(
            place(
                place(box(2.0, top - 6.2, top - 6 + 6 * share, 0.8, colour), (0, 0, radius * 0.76)),
                turn_deg=36 * number,
            )
        )
    openings = [
        place(place(box(w, y, y + h, 0.6, DARK), (0, 0, radius * 0.85)), turn_deg=turn)
        for w, y, h, turn in ((1.5, -2, 4.6, 0), (0.6, 7, 1.7, 0), (0.6, 5, 1.7, 108), (0.6, 8, 1.7, 216))
    ]
    ivy = [
        place(foliage(blob(s, s * 1.3, WHITE)), (x, y, z))
        for x, y, z, s in ((2.6, 1.5, 1.4, 1.5), (2.6, 4.4, 0.8, 1.1), (-1, top - 5.6, 0, 1.6))
    ]
    shafts = [
        stand(
            c,
            join(
                post(c.radius_m, FOOTING_M, c.height_m - 0.4, PALE, 8, 0.8),
                box(1.6, c.height_m - 0.4, c.height_m, 1.6, PALE),
            ),
        )
        for c in columns
    ]
    return join(stand(tower, join(weathered(join(*parts)), *openings, *ivy)), weathered(join(*shafts)))


def _dove_mesh(wing_m: float) -> Mesh:
    wings = [
        faces([(0, 0, -0.15), (side * 0.55, wing_m, 0.05), (0, 0, 0.15)], WHITE, True) for side in (-1, 1)
    ]
    return join(lying(lathe([(0, -0.35), (0.09, 0.05), (0, 0.3)], 4, WHITE)), *wings)


DOVE = trinket(lambda: _dove_mesh(-0.25), lambda: _dove_mesh(0.35))
_BELL = trinket(bell_mesh)


def _animate(stage: SiteStage) -> Iterator[Thing]:
    since_s, hook = stage.age_s("bell"), stage.site.at(5.6, 0, 7)
    yield from cord(stage.site.at(7, 0, 8.2), hook)
    yield from cord(top_of_the_handle(stage), hook)
    yield stage.put(_BELL, hook, 1.2, roll_deg=40 * math.exp(-since_s / 3) * math.sin(since_s * 4))
    for number in range(14):
        if 0 < (age := (since_s - number * 0.15) / 12) < 1:
            angle = number * GOLDEN_TURN + age * 11
            at = circling(
                stage.site.at(10), swell(age) * (7 + number % 4), angle, 12 - swell(age) * (number % 7)
            )
            turn_deg = math.degrees(angle) + 90 - stage.site.heading_deg
            yield stage.put(
                DOVE, at, 1.3, turn_deg=turn_deg, pose=0.5 + 0.49 * math.sin(since_s * 13 + number)
            )


RUIN = LandmarkKind(
    id=tr_later("ruin"),
    survey="A broken tower, still {tall_m:.0f} m tall, {height_m:.0f} m above the sea.",
    sayings=(
        tr_later("A queen lived here once. The doves like it better without the roof."),
        tr_later("The roof blew away one Tuesday. If you find it, please bring it back."),
    ),
    pillars=_PILLARS,
    door_ahead_m=6.7,
    solids=(
        SolidPart(10, 0, 3.5, 17),
        SolidPart(8.6, 2.6, 1.3, 3),  # ivy
        SolidPart(4, -8, 0.7, 7),
        SolidPart(-2, -8, 0.7, 4),
        SolidPart(4, 8, 0.7, 7),
    ),
    mesh=_mesh,
    uses=(handle("bell", tr_later("Ring the bell"), Noise.BELL, rest_s=12),),
    animate=_animate,
)
