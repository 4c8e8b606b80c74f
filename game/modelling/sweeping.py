"""Shapes that follow a curve, such as bones, boughs and tails, and ways to paint them."""

from collections.abc import Sequence

import numpy as np

from ..geometry.points import Vector
from ..maths.exact import Mask
from ..maths.grids import Floats
from .palette import Colour
from .shapes import COLOUR, NORMAL, Mesh, Y, Z, blob, cross, faces, join, place, ring_triangles, unit

Knots = Sequence[Sequence[float]] | Floats
"""Each is x, y, z and a radius."""


def curve_through(knots: Knots, rounds: int) -> Floats:
    """Each round cuts off every corner, and so doubles the points. The ends stay (Chaikin's algorithm)."""
    points = np.array(knots, dtype=np.float64)
    for _ in range(rounds):
        here, there = points[:-1], points[1:]
        cut = np.stack((here * 0.75 + there * 0.25, here * 0.25 + there * 0.75), axis=1)
        points = np.concatenate((points[:1], cut.reshape(-1, points.shape[1])[1:-1], points[-1:]))
    return points


def tube(knots: Knots, sides: int, colour: Colour, rounds: int = 0, widening: float = 1.0) -> Mesh:
    """A radius of 0 closes an end. `widening` stretches it along the axis that its curve follows least."""
    points = curve_through(knots, rounds)
    middles, radii = points[:, :3], points[:, 3, None, None]
    onward = unit(np.gradient(middles, axis=0))
    axis = np.eye(3)[np.abs(onward).max(axis=0).argmin()]
    across = unit(axis - onward * (onward @ axis)[:, None])
    angles = ((np.arange(sides) + 0.5) * (2 * np.pi / sides))[:, None]
    around = across[:, None] * np.cos(angles) * widening + cross(onward, across)[:, None] * np.sin(angles)
    return faces(ring_triangles(middles[:, None] + around * radii), colour)


def rod(start: Vector, end: Vector, radius: float, colour: Colour, sides: int = 3) -> Mesh:
    return tube([(*start, radius), (*end, radius)], sides, colour)


def spike(foot: Vector, tip: Vector, radius: float, colour: Colour, sides: int = 4) -> Mesh:
    return tube([(*foot, radius), (*tip, 0)], sides, colour)


def lump(at: Vector, radii: Vector, colour: Colour, sides: int = 6, rings: int = 2) -> Mesh:
    return place(blob(1, 1, colour, sides, rings), at, scale=radii)


def with_its_twin(mesh: Mesh, axis: int = Z) -> Mesh:
    """It, and its mirror image along an axis."""
    twin = mesh[:, ::-1].copy()
    twin[..., (axis, NORMAL.start + axis)] *= -1
    return join(mesh, twin)


def graded(mesh: Mesh, *colours: Colour, axis: int = Y) -> Mesh:
    """Its faces go through these colours, from its bottom to its top."""
    mesh = mesh.copy()
    middles = mesh[..., axis].mean(axis=1)
    stops = np.linspace(middles.min(), middles.max(), len(colours))
    channels = [np.interp(middles, stops, channel) for channel in zip(*colours, strict=True)]
    mesh[..., COLOUR] = np.stack(channels, axis=-1)[:, None]
    return mesh


def painted(mesh: Mesh, which: Mask, colour: Colour) -> Mesh:
    """`which` has an entry for each face."""
    mesh = mesh.copy()
    mesh[which, :, COLOUR] = colour
    return mesh


def undersides(mesh: Mesh) -> Mask:
    return mesh[:, 0, NORMAL.start + Y] < -0.3
