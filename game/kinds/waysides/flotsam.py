"""The waysides beside the sea lanes that are only to be looked at."""

from ...modelling.masonry import BARK, PALE, TIMBER, pennant
from ...modelling.palette import Palette
from ...modelling.shapes import Mesh, box, faces, join, lathe, place, post
from ...modelling.trinkets import BRIGHTS
from ..rota import ODD_ISLANDS
from .kind import WaysideKind, Whereabouts
from .parts import ball


def _fishing_floats_mesh(palette: Palette) -> Mesh:
    floats = [ball(0.3, (n * 1.1 - 2.7, 0.12, n % 2 * 0.6), colour) for n, colour in enumerate(BRIGHTS)]
    return join(*floats, place(join(post(0.04, 0, 2.4, TIMBER, 4), pennant(palette, 2.4, 1.1)), (3.6, 0, 0)))


FISHING_FLOATS = WaysideKind(
    id="fishing-floats", people=("fisher",), mesh=_fishing_floats_mesh, where=Whereabouts.BY_A_SEA_LANE
)


def _sunken_mast_mesh(palette: Palette) -> Mesh:
    nest = lathe([(0, 3.6), (0.45, 3.6), (0.6, 4.3), (0, 4.2)], 7, TIMBER)
    rag = faces([(-1.7, 2.5, 0.15), (1.4, 2.5, 0.15), (-0.6, 0.7, 0.3)], PALE, both_sides=True)
    rig = join(post(0.14, -1, 6, BARK), nest, box(3.8, 2.5, 2.64, 0.14, BARK), rag, pennant(palette, 6, 1.4))
    return place(rig, lean_deg=14)


SUNKEN_MAST = WaysideKind(
    id="sunken-mast", rota=ODD_ISLANDS, mesh=_sunken_mast_mesh, where=Whereabouts.BY_A_SEA_LANE
)
