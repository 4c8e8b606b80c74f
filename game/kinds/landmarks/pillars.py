"""The upright parts of a monument. Its mesh is built round them, and walking collides with them."""

from dataclasses import dataclass

from ...modelling.shapes import Mesh, place

CLEARING_M = 18.0
"""No tree or boulder stands this near a beacon, and every monument fits inside."""


@dataclass(frozen=True)
class Pillar:
    """An upright cylinder: `ahead_m` along the landmark's heading from its beacon, and `right_m` across."""

    ahead_m: float
    right_m: float
    radius_m: float
    height_m: float


BEACON = Pillar(0.0, 0.0, 0.8, 1.45)


@dataclass(frozen=True)
class SolidPart:
    """What stops a walker. It is round, or drawn out by `width_m` across the landmark's heading."""

    ahead_m: float
    right_m: float
    radius_m: float
    top_m: float
    bottom_m: float = -9.0
    width_m: float = 0.0
    has_floor: bool = False


def stand(pillar: Pillar, mesh: Mesh, up_m: float = 0) -> Mesh:
    return place(mesh, (pillar.right_m, up_m, -pillar.ahead_m))


def solid_of(pillar: Pillar) -> SolidPart:
    return SolidPart(pillar.ahead_m, pillar.right_m, pillar.radius_m, pillar.height_m)
