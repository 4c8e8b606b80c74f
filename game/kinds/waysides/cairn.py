"""A cairn that takes more stones."""

import math
from collections.abc import Iterator

from ...geometry.easing import smooth
from ...language import tr_later
from ...modelling.masonry import PALE
from ...modelling.palette import Palette
from ...modelling.shapes import Mesh, blob, join, weathered
from ...modelling.things import Thing
from ...modelling.trinkets import BRIGHTS, PEBBLE
from ..stage import SiteStage
from ..uses import Noise, Use
from .kind import WaysideKind, solid
from .parts import ball, ring_of

CAIRN_STONES = 7
"""As many as it can take."""


def _mesh(palette: Palette) -> Mesh:
    foot = ring_of(blob(0.36, 0.3, palette.stone, 5), 5, 0.4)
    return weathered(join(foot, ball(0.45, (0, 0.42, 0), palette.stone, 0.55)))


def _animate(stage: SiteStage) -> Iterator[Thing]:
    stones, up_m = stage.count("stone"), 0.62
    for number in range(stones):
        size_m = 0.3 - number * 0.027
        falling_m = 0.6 * (1 - smooth(stage.age_s("stone") / 0.35)) if number == stones - 1 else 0.0
        at = stage.site.at(0, 0.03 * math.sin(number * 2), up_m + size_m * 0.45 + falling_m)
        yield stage.put(PEBBLE, at, size_m, BRIGHTS[number - 1] if number else PALE, number * 50)
        up_m += size_m * 0.9


CAIRN = WaysideKind(
    id="cairn",
    mesh=_mesh,
    suits=lambda land: land.height_share > 0.1,
    steepest=1.0,
    room_m=0.8,
    barriers=solid(0.55),
    stands_level=True,
    uses=(Use("stone", tr_later("Add a stone"), noise=Noise.CLACK, times=CAIRN_STONES, rest_s=0.6),),
    animate=_animate,
)
