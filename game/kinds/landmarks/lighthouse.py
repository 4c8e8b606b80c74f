"""The lighthouse: a stair to climb, and a beam to start at the top."""

from ...language import tr_later
from ...modelling.masonry import DARK, LAMP, PALE, courses, roof
from ...modelling.palette import Palette
from ...modelling.shapes import GLOW, Mesh, box, join, lathe, marked, place, post
from ..uses import Noise
from .handles import handle
from .kind import Lamp, LandmarkKind
from .pillars import Pillar, stand
from .stair_rides import on_the_landing, stair_uses
from .stairs import Stair

_STAIR = Stair(9, 22.6, 3.2, 1.9, 4.9)
_PILLARS = (Pillar(9, 0, 3.2, 28),)


def _mesh(palette: Palette) -> Mesh:
    (tower,) = _PILLARS
    radius = tower.radius_m
    deck = tower.height_m - 6
    gallery = lathe(
        [(radius * 0.6, deck - 1), (radius * 0.92, deck), (radius * 0.92, deck + 0.5), (0, deck + 0.5)],
        12,
        DARK,
    )
    lamp = marked(post(radius * 0.5, deck + 0.5, deck + 3.3, LAMP, 8), GLOW)
    windows = [
        place(marked(box(0.6, y, y + 1, 0.5, LAMP), GLOW), (0, 0, radius * (0.92 - 0.4 * y / deck)))
        for y in (7, 15)
    ]
    door = place(box(1.3, -2, 2.3, 0.5, DARK), (0, 0, radius * 0.92))
    body = courses(palette, radius, radius * 0.6, deck, 5, (PALE, palette.paint), 12)
    return stand(
        tower,
        join(
            body,
            gallery,
            lamp,
            roof(radius * 0.72, deck + 3.3, tower.height_m, 8, palette.paint),
            door,
            *windows,
        ),
    )


LIGHTHOUSE = LandmarkKind(
    id=tr_later("lighthouse"),
    survey="A tower {tall_m:.0f} m tall, looking {direction} from ground {height_m:.0f} m above the sea.",
    sayings=(
        tr_later("The keeper counted the stairs every night, and never got the same number twice."),
        tr_later("It has worn the same striped pyjamas for two hundred years."),
    ),
    pillars=_PILLARS,
    door_ahead_m=5.8,
    mesh=_mesh,
    uses=(
        handle("beam", tr_later("Start the beam"), Noise.CREAK, spot=on_the_landing(_STAIR)),
        *stair_uses(_STAIR),
    ),
    stair=_STAIR,
    lamp=Lamp("beam", ahead_m=9.0, up_m=25.0),
)
