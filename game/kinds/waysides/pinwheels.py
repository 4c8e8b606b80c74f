"""Three pinwheels that turn."""

from collections.abc import Iterator

from ...modelling.masonry import PALE
from ...modelling.palette import Palette
from ...modelling.shapes import Mesh, faces, join, place, post
from ...modelling.things import Thing
from ...modelling.trinkets import BRIGHTS, trinket
from ..rota import ODD_ISLANDS
from ..stage import SiteStage
from .kind import WaysideKind
from .parts import BURIED_M

_HUBS = ((-0.7, 1.2), (0.0, 1.7), (0.7, 1.35))
"""Each hub's metres to the right, and up."""


def _mesh(palette: Palette) -> Mesh:
    return join(*(place(post(0.025, BURIED_M, up_m, PALE, 4), (x, 0, -0.06)) for x, up_m in _HUBS))


def _pinwheel_mesh() -> Mesh:
    blades = (faces([(0, 0, 0), (0, 0.4, 0), (0.25, 0.25, 0.06)], colour, True) for colour in BRIGHTS)
    return join(*(place(blade, lean_deg=number * 60) for number, blade in enumerate(blades)))


_PINWHEEL = trinket(_pinwheel_mesh)


def _animate(stage: SiteStage) -> Iterator[Thing]:
    for number, (right_m, up_m) in enumerate(_HUBS):
        x, y, z = stage.site.on_the_ground(stage.world, 0, right_m)
        yield stage.put(_PINWHEEL, (x, y + up_m, z), roll_deg=stage.time_s * (110 + number * 45))


PINWHEELS = WaysideKind(
    id="pinwheels", rota=ODD_ISLANDS, mesh=_mesh, steepest=1.3, room_m=0.6, animate=_animate
)
