"""A rock pool, with a crab in it."""

import math
from collections.abc import Iterator

from ...modelling.palette import Palette
from ...modelling.shapes import Mesh, blob, faces, join, lathe, place
from ...modelling.things import Thing
from ...modelling.trinkets import BRIGHTS, RED, trinket
from ..rota import ODD_ISLANDS
from ..stage import SiteStage
from .kind import WaysideKind
from .parts import ORANGE, pool, ring_of


def _mesh(palette: Palette) -> Mesh:
    arm = faces([(-0.07, 0, 0), (0.07, 0, 0), (0, 0, -0.3)], ORANGE, both_sides=True)
    starfish = place(ring_of(arm, 5, 0), (0.35, 0.21, 0.3))
    anemones = [
        place(lathe([(0.06, 0.15), (0.16, 0.34), (0, 0.27)], 6, BRIGHTS[n]), (x, 0, z))
        for n, x, z in ((0, -0.5, 0.2), (5, -0.2, -0.55), (3, 0.5, -0.4))
    ]
    return join(pool(palette, 1.4, 10), starfish, *anemones)


def _crab_mesh() -> Mesh:
    claws = [place(blob(0.06, 0.05, RED, 4), (x, 0.07, 0.15)) for x in (-0.14, 0.14)]
    return join(place(blob(0.14, 0.06, RED), (0, 0.05, 0)), *claws)


_CRAB = trinket(_crab_mesh)


def _animate(stage: SiteStage) -> Iterator[Thing]:
    x, y, z = stage.site.on_the_ground(stage.world, 0.05, 0.6 * math.sin(stage.time_s * 0.7))
    yield stage.put(_CRAB, (x, y + 0.18, z), 1.2, roll_deg=6 * math.sin(stage.time_s * 12))


ROCK_POOL = WaysideKind(
    id="rock-pool",
    rota=ODD_ISLANDS,
    mesh=_mesh,
    suits=lambda land: land.by_the_sea,
    room_m=1.8,
    steepest=0.25,
    animate=_animate,
)
