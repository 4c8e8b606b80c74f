"""Chimes to play."""

import math
from collections.abc import Iterator

from ...language import tr_later
from ...modelling.masonry import TIMBER
from ...modelling.palette import Palette
from ...modelling.shapes import WHITE, Mesh, box, join, place, post
from ...modelling.things import Thing
from ...modelling.trinkets import BRIGHTS, tinted, trinket
from ..rota import ODD_ISLANDS
from ..stage import SiteStage
from ..uses import Noise, Use
from .kind import WaysideKind, solid
from .parts import BURIED_M


def _mesh(palette: Palette) -> Mesh:
    posts = [place(post(0.06, BURIED_M, 2.3, TIMBER, 4), (x, 0, 0)) for x in (-0.8, 0.8)]
    return join(*posts, box(2.0, 2.3, 2.42, 0.16, palette.paint))


_TUBE = trinket(lambda: tinted(post(0.055, -1, 0, WHITE, 5)))


def _animate(stage: SiteStage) -> Iterator[Thing]:
    reach_deg = 3 + 35 * math.exp(-stage.age_s("play") / 1.5)
    for number, colour in enumerate(BRIGHTS):
        sway_deg = reach_deg * math.sin(stage.time_s * (4 + number * 0.35))
        at = stage.site.at(0, number * 0.23 - 0.575, 2.3)
        yield stage.put(_TUBE, at, 1.3 - number * 0.12, colour, pitch_deg=sway_deg)


CHIMES = WaysideKind(
    id="chimes",
    rota=ODD_ISLANDS,
    mesh=_mesh,
    steepest=0.8,
    barriers=solid(0.3),
    stands_level=True,
    uses=(Use("play", tr_later("Play the chimes"), noise=Noise.TUNE, rest_s=2),),
    animate=_animate,
)
