"""A bench that faces a view."""

from ...language import tr_later
from ...modelling.masonry import TIMBER
from ...modelling.palette import Palette
from ...modelling.shapes import Mesh, box, join, place
from ..rides import Ride
from ..uses import Noise, ride_on
from .kind import Facing, WaysideKind, solid
from .parts import BURIED_M


def _mesh(palette: Palette) -> Mesh:
    legs = [
        place(box(0.1, BURIED_M, top, 0.1, TIMBER), (x, 0, z))
        for x in (-0.7, 0.7)
        for z, top in ((-0.2, 0.42), (0.28, 0.95))
    ]
    slats = [place(box(1.8, y, y + 0.14, 0.05, palette.paint), (0, 0, 0.2)) for y in (0.58, 0.8)]
    return join(*legs, box(1.8, 0.42, 0.49, 0.5, palette.paint), *slats)


BENCH = WaysideKind(
    id="bench",
    mesh=_mesh,
    suits=lambda land: land.has_a_view(0.1),
    facing=Facing.VIEW,
    steepest=0.55,
    barriers=solid(0.45),
    uses=(ride_on(Ride, "sit", tr_later("Sit down"), Noise.CREAK),),
)
