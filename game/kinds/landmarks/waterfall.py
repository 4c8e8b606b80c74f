"""The waterfall: a timber gate that frames the fall, and a rainbow."""

import math
from collections.abc import Iterator

import numpy as np

from ...geometry.easing import smooth
from ...language import tr_later
from ...modelling.masonry import FOOTING_M, lantern, roof
from ...modelling.palette import Palette
from ...modelling.shapes import GLOW, Mesh, box, faces, join, marked, place, post
from ...modelling.things import Thing
from ...modelling.trinkets import BRIGHTS, trinket
from ..stage import SiteStage
from ..uses import Noise
from .handles import handle
from .kind import LandmarkKind
from .pillars import Pillar, stand

_RAINBOW_M = 9.0
_PILLARS = (Pillar(5, -3, 0.5, 9), Pillar(5, 3, 0.5, 9))


def _mesh(palette: Palette) -> Mesh:
    left, right = _PILLARS
    top = left.height_m
    posts = [
        stand(pillar, post(pillar.radius_m, FOOTING_M, top - 0.5, palette.paint, 8, 0.75))
        for pillar in (left, right)
    ]
    beams = join(
        box(7.4, top - 2.4, top - 1.9, 0.35, palette.paint),
        place(roof(1, top - 0.6, top + 0.7, 4, palette.roof), scale=(6.6, 1, 1.8)),
    )
    return join(
        *posts,
        place(join(beams, lantern(-1.5, top - 2.9, 0), lantern(1.5, top - 2.9, 0)), (0, 0, -left.ahead_m)),
    )


def rainbow_mesh(from_deg: int = -10, to_deg: int = 190) -> Mesh:
    """The angles are from its right-hand foot."""
    angles = np.radians(np.arange(from_deg, to_deg + 1, 10))
    direction = np.stack((np.cos(angles), np.sin(angles), angles * 0), axis=1)
    bands = []
    for number, colour in enumerate(BRIGHTS):
        outer, inner = direction * (_RAINBOW_M - number * 0.3), direction * (_RAINBOW_M - number * 0.3 - 0.3)
        corners = outer[:-1], inner[:-1], outer[1:], inner[:-1], inner[1:], outer[1:]
        bands.append(faces(np.stack(corners, axis=1), colour, True))
    return marked(join(*bands), GLOW)


_RAINBOW = trinket(rainbow_mesh)


def _animate(stage: SiteStage) -> Iterator[Thing]:
    if stage.count("rainbow"):
        yield stage.put(_RAINBOW, stage.site.at(9, 0, 2), 1.3 * smooth(stage.age_s("rainbow") / 3))


WATERFALL = LandmarkKind(
    id=tr_later("waterfall"),
    survey="The river drops {drop_m:.0f} m here, in a fall {width_m:.0f} m wide.",
    sayings=(
        tr_later("The river runs to the edge, holds its nose and jumps."),
        tr_later("This water has been falling all day, and it is not tired yet."),
    ),
    pillars=_PILLARS,
    mesh=_mesh,
    uses=(handle("rainbow", tr_later("Make a rainbow"), Noise.TUNE),),
    animate=_animate,
    animated_within_m=math.inf,
)
