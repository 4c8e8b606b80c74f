"""A swing that faces a view."""

from ...modelling.carpentry import Carpentry
from ...modelling.masonry import TIMBER
from ...modelling.palette import Palette
from ...modelling.shapes import Mesh
from ..rota import EVEN_ISLANDS
from ..swinging import Swinging
from .kind import Facing, WaysideKind
from .parts import BURIED_M


def _mesh(palette: Palette) -> Mesh:
    frame = Carpentry()
    for x in (-1.3, 1.3):
        for z in (-1.3, 1.3):
            frame.beam(TIMBER, (x * 1.25, BURIED_M, z), (x, Swinging.bar_up_m, 0), 0.08)
    frame.beam(palette.paint, (-1.5, Swinging.bar_up_m, 0), (1.5, Swinging.bar_up_m, 0), 0.1, capped=True)
    return frame.mesh()


SWING = WaysideKind(
    id="swing",
    rota=EVEN_ISLANDS,
    mesh=_mesh,
    suits=lambda land: land.has_a_view(0.04),
    facing=Facing.VIEW,
    room_m=2.6,
    most=6,
    stands_level=True,
    uses=(Swinging.use(),),
    animate=Swinging.animate,
)
