"""A buoy with a bell to ring."""

from collections.abc import Iterator

from ...language import tr_later
from ...modelling.masonry import LAMP, PALE
from ...modelling.palette import Palette
from ...modelling.shapes import GLOW, Mesh, join, lathe, marked, place, post
from ...modelling.things import Thing
from ...modelling.trinkets import RED, RIPPLE, bell_mesh
from ..rota import EVEN_ISLANDS
from ..stage import SiteStage
from ..uses import Noise, Use
from .kind import WaysideKind, Whereabouts
from .parts import ball, ring_of


def _mesh(palette: Palette) -> Mesh:
    cage = ring_of(place(post(0.05, 0.4, 2.5, RED, 4), (0, 0, 0)), 4, 0.55)
    hull = lathe([(0.7, -0.3), (1.1, 0.2), (0.9, 0.5), (0, 0.55)], 8, RED)
    top = join(lathe([(0, 2.4), (0.8, 2.4), (0, 3)], 8, PALE), marked(ball(0.18, (0, 3.1, 0), LAMP), GLOW))
    return join(hull, cage, top, place(bell_mesh(), (0, 2.35, 0), scale=0.6))


def _animate(stage: SiteStage) -> Iterator[Thing]:
    for ring in range(3):
        if 0 < (age := stage.age_s("bell") / 2 - ring * 0.25) < 1:
            yield stage.put(RIPPLE, stage.site.at(0, 0, 0.15), 1 + age * 4)


BELL_BUOY = WaysideKind(
    id="bell-buoy",
    rota=EVEN_ISLANDS,
    mesh=_mesh,
    where=Whereabouts.BY_A_SEA_LANE,
    uses=(Use("bell", tr_later("Ring the bell"), noise=Noise.BELL, rest_s=2, reach_m=6),),
    animate=_animate,
)
