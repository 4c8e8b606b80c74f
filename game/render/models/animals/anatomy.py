"""The few shapes that every animal is made of.

An animal is drawn as if seen from its side, so a spot is (forward, up) or (forward, up, right). Any unit will
do, for the finished animal is scaled to the size of its species. Colours are hex codes.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import cast

import numpy as np

from ....maths.grids import Floats
from ....modelling.palette import Colour, rgb
from ....modelling.shapes import NORMAL, POSITION, Mesh, cross, faces, join, ring_triangles, rotation, unit

Spot = tuple[float, ...]
Ring = tuple[float, ...]
"""(forward, up, radius) of a circle round a tube, and then `right` if it is off the middle line."""
Coat = str | tuple[str, ...]
"""One colour, or bands from the back round to the belly."""

BLACK, IVORY = "23201f", "f7f2e6"


def point(spot: Spot) -> Floats:
    """A spot on the axes of a model."""
    forward, up, right = (*spot, 0.0)[:3]
    return np.array((right, up, -forward), dtype=np.float32)


@dataclass(frozen=True)
class Tube:
    """A body, a neck, a leg or a horn: rings joined by a skin."""

    rings: Sequence[Ring]
    coats: Coat | list[Coat]
    """A list has a coat for each stretch from one ring to the next, and starts again if it runs out."""
    sides: int = 6
    width: float = 1.0
    """Less than 1 is slim, and more is flat."""

    @property
    def start(self) -> Spot:
        return _middle(self.rings[0])

    @property
    def end(self) -> Spot:
        return _middle(self.rings[-1])

    def mesh(self) -> Mesh:
        """An end is left open unless its radius is 0."""
        middles = np.array([point(_middle(ring)) for ring in self.rings])
        radii = np.array([ring[2] for ring in self.rings])[:, None, None]
        steps = unit(middles[1:] - middles[:-1])
        along = unit(np.concatenate((steps[:1], steps[:-1] + steps[1:], steps[-1:])))
        across = unit(np.array((1, 0, 0.001)) - along * along[:, :1])
        back = cross(across, along)
        angles = (np.arange(self.sides) - 0.5)[:, None] * (math.tau / self.sides)
        circles = back[:, None] * np.cos(angles) + across[:, None] * (np.sin(angles) * self.width)
        corners = ring_triangles(middles[:, None] + circles * radii)
        return faces(corners, cast(Colour, np.repeat(self._colours(), 2, axis=0)[:, None]))

    def _colours(self) -> list[Colour]:
        coats = self.coats if isinstance(self.coats, list) else [self.coats]
        colours = []
        for stretch in range(len(self.rings) - 1):
            coat = coats[stretch % len(coats)]
            bands = (coat,) if isinstance(coat, str) else coat
            for side in range(self.sides):
                from_back = min(side, self.sides - side) / (self.sides // 2 + 1)
                colours.append(rgb(bands[int(from_back * len(bands) + 1e-6)]))
        return colours


def _middle(ring: Ring) -> Spot:
    return ring[0], ring[1], *ring[3:]


def tube(rings: Sequence[Ring], coats: Coat | list[Coat], sides: int = 6, width: float = 1.0) -> Mesh:
    return Tube(rings, coats, sides, width).mesh()


def spike(start: Spot, end: Spot, radius: float, colour: str) -> Mesh:
    return tube([(*start[:2], radius, *start[2:]), (*end[:2], 0, *end[2:])], colour, 3)


def bead(at: Spot, radius: float, colour: str, sides: int = 4) -> Mesh:
    """The smallest ball: an eye, a nose or a scut."""
    forward, up, right = (*at, 0.0)[:3]
    rings = [(forward, up, 0, right - radius * 0.8), (forward, up, radius, right)]
    return tube([*rings, (forward, up, 0, right + radius * 0.8)], colour, sides)


def sheet(outline: Sequence[Spot], colour: str, under: str | None = None) -> Mesh:
    """A wing or a fin: a fan from the first spot. It may have another colour on the side that faces down."""
    points = [point(spot) for spot in outline]
    fan = np.array([(points[0], points[n], points[n + 1]) for n in range(1, len(points) - 1)])
    if faces(fan, rgb(colour))[..., NORMAL][..., 1].sum() < 0:
        fan = fan[:, ::-1]
    top, bottom = faces(fan, rgb(colour)), faces(fan[:, ::-1], rgb(under or colour))
    bottom[..., NORMAL] += (0, 1.3, 0)  # light comes through it
    return join(top, bottom)


def put(
    mesh: Mesh, at: Spot = (0, 0), pitch: float = 0, yaw: float = 0, roll: float = 0, size: float = 1
) -> Mesh:
    """A copy that is scaled, turned by so many degrees and then moved."""
    matrix, mesh = rotation(*np.array((pitch, yaw, roll))), mesh.copy()
    mesh[..., POSITION] = mesh[..., POSITION] @ matrix * size + point(at)
    mesh[..., NORMAL] = mesh[..., NORMAL] @ matrix
    return mesh


def mirrored(mesh: Mesh) -> Mesh:
    mesh = mesh[:, ::-1].copy()
    mesh[..., [POSITION.start, NORMAL.start]] *= -1
    return mesh


def pair(*right: Mesh) -> Mesh:
    """Something on the right side, and its like on the left."""
    return join(*right, mirrored(join(*right)))
