"""The waysides that must be sought, well away from the paths."""

from ...modelling.masonry import BARK, PALE, TIMBER
from ...modelling.palette import Palette, rgb
from ...modelling.shapes import GLOW, Mesh, blob, join, lathe, marked, place, post, weathered
from ...modelling.trinkets import BRASS, RED
from ...world.world import Cover
from ..rota import EVEN_ISLANDS, ODD_ISLANDS
from .kind import WaysideKind, Whereabouts, solid
from .parts import STRAW, ring_of, teddy


def _crystals_mesh(palette: Palette) -> Mesh:
    shards = [
        place(
            lathe([(0.2, -0.3), (0.26, tall), (0, tall + 0.45)], 5, rgb(colour)), (0, 0, 0), n * 77, n and 32
        )
        for n, (tall, colour) in enumerate(
            ((2, "b48cf2"), (1.3, "8fd8f2"), (1, "e49be8"), (1.5, "9c8cf2"), (0.8, "8fd8f2"), (1.1, "e49be8"))
        )
    ]
    return marked(weathered(join(*shards), 0.15), GLOW)


CRYSTALS = WaysideKind(
    id="crystals",
    rota=EVEN_ISLANDS,
    mesh=_crystals_mesh,
    suits=lambda land: land.is_on(Cover.FOREST, Cover.SCREE, Cover.ROCK, Cover.SNOW, Cover.HEATH),
    where=Whereabouts.OFF_THE_PATH,
    barriers=solid(0.7),
    most=3,
)


def _eyrie_mesh(palette: Palette) -> Mesh:
    twigs = ring_of(place(post(0.07, -0.8, 0.8, BARK, 3), (0, 0.35, 0), 0, 78), 12, 0.95)
    bowl = lathe([(1.1, -0.2), (0.95, 0.35), (0, 0.15)], 8, STRAW)
    return join(bowl, weathered(twigs), place(ring_of(blob(0.17, 0.24, BRASS, 6, 3), 3, 0.25), (0, 0.42, 0)))


EYRIE = WaysideKind(
    id="eyrie", rota=ODD_ISLANDS, mesh=_eyrie_mesh, where=Whereabouts.UP_A_CLIFF, steepest=0.55, most=2
)


def _raft_mesh(palette: Palette) -> Mesh:
    logs = [place(post(0.22, -1.6, 1.6, TIMBER), (0, 0.08, n * 0.42 - 1.05), 0, 90) for n in range(6)]
    parasol = join(post(0.04, 0.3, 2.4, PALE, 4), lathe([(0, 2.3), (1.3, 2.2), (0, 2.8)], 8, RED))
    return join(weathered(join(*logs)), parasol, place(teddy(STRAW), (0.7, 0, 0.2)))


RAFT = WaysideKind(
    id="raft",
    rota=ODD_ISLANDS,
    mesh=_raft_mesh,
    suits=lambda land: land.depth_m > 6,
    where=Whereabouts.OUT_AT_SEA,
    most=2,
)
