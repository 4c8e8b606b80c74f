"""A ring of toadstools that change colour."""

import math
from collections.abc import Iterator

from ...language import tr_later
from ...modelling.masonry import PALE
from ...modelling.palette import Palette
from ...modelling.shapes import GLOW, WHITE, Mesh, blob, join, lathe, marked, place
from ...modelling.things import Thing
from ...modelling.trinkets import BRIGHTS, SPARK, tinted, trinket
from ...world.world import Cover
from ..rota import EVEN_ISLANDS
from ..stage import SiteStage, circling, swell
from ..uses import Noise, Use
from .kind import WaysideKind
from .parts import ring_of


def _mesh(palette: Palette) -> Mesh:
    return ring_of(blob(0.12, 0.08, PALE, 4), 7, 0.5)


def _toadstool_mesh() -> Mesh:
    cap = tinted(lathe([(0, 0.36), (0.32, 0.34), (0.2, 0.52), (0, 0.58)], 6, WHITE))
    spots = [
        place(place(blob(0.05, 0.04, WHITE, 3, 1), (0.21, 0.5, 0)), turn_deg=turn) for turn in (0, 130, 240)
    ]
    return join(lathe([(0.1, -0.2), (0.07, 0.36)], 4, PALE), marked(join(cap, *spots), GLOW))


_TOADSTOOL = trinket(_toadstool_mesh)


def _animate(stage: SiteStage) -> Iterator[Thing]:
    """A tap sends a bounce round the ring, and leaves it in new colours."""
    taps, since_s = stage.count("wake"), stage.age_s("wake")
    for number in range(7):
        x, _, z = circling(stage.site.at(0), 1.05, number * math.tau / 7)
        y, bounce = stage.world.height_at(x, z), swell(max(since_s - number * 0.16, 0) * 1.6)
        colour = BRIGHTS[(number + taps) % len(BRIGHTS) if taps else 0]
        yield stage.put(_TOADSTOOL, (x, y, z), 0.8 + number % 3 * 0.2 + bounce * 0.6, colour, number * 50)
        if since_s < 4:
            at = circling((x, y, z), 0.3, since_s * 3 + number, 0.6 + since_s * 0.7)
            yield stage.put(SPARK, at, swell(since_s / 4) * 0.07, colour)


TOADSTOOLS = WaysideKind(
    id="toadstools",
    rota=EVEN_ISLANDS,
    mesh=_mesh,
    suits=lambda land: land.is_on(Cover.FOREST),
    steepest=0.9,
    uses=(Use("wake", tr_later("Tap a toadstool"), noise=Noise.TUNE, rest_s=4),),
    animate=_animate,
)
