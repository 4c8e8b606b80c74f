"""A few solids to build meshes from.

A mesh is a float32 array [triangle, corner, field]. It stands at the origin with y up and faces north (-z).
Triangles wind anticlockwise when seen from outside.
"""

import math
from collections.abc import Sequence
from functools import cache

import numpy as np
from numpy.typing import ArrayLike

from ..maths.exact import Dice
from ..maths.grids import Floats
from .palette import Colour

Mesh = Floats
X, Y, Z = range(3)
POSITION = slice(0, 3)
NORMAL = slice(3, 6)
COLOUR = slice(6, 9)
TINTED = 9
"""1 where the colour is multiplied by the tint of the thing drawn, such as a tree's own shade of green."""
SWAY = 10
"""Metres that the wind moves this corner."""
GLOW = 11
"""1 where it shines by itself at night."""
FIELDS = 12

WHITE: Colour = (1.0, 1.0, 1.0)
LEAF_SHADE, LEAF_SUN = np.array(((0.72, 0.74, 0.8), (1.3, 1.22, 0.98)), dtype=np.float32)
"""What a crown's colour is multiplied by: cool underneath, and warm on top."""
_NEXT_AXIS, _LAST_AXIS = np.array((Y, Z, X)), np.array((Z, X, Y))


def cross(a: Floats, b: Floats) -> Floats:
    """Of two lists of vectors. On lists as short as a mesh's, `np.cross` takes five times as long."""
    return a.take(_NEXT_AXIS, -1) * b.take(_LAST_AXIS, -1) - a.take(_LAST_AXIS, -1) * b.take(_NEXT_AXIS, -1)


def sizes_of(vectors: Floats) -> Floats:
    return np.sqrt((vectors * vectors).sum(axis=-1, keepdims=True))


def unit(vectors: Floats) -> Floats:
    return vectors / sizes_of(vectors)


def faces(corners: ArrayLike, colour: Colour | Floats, both_sides: bool = False) -> Mesh:
    """Triangles with no area are left out."""
    points = np.array(corners, dtype=np.float32).reshape(-1, 3, 3)
    if both_sides:
        points = np.concatenate((points, points[:, ::-1]))
    normals = cross(points[:, 1] - points[:, 0], points[:, 2] - points[:, 0])
    sizes = sizes_of(normals)
    mesh = np.zeros((len(points), 3, FIELDS), dtype=np.float32)
    mesh[..., POSITION] = points
    mesh[..., COLOUR] = colour
    mesh[..., NORMAL] = (normals / np.maximum(sizes, 1e-9))[:, None]
    return mesh[sizes[:, 0] > 1e-7]


def rings_of(radii: Floats, heights: Floats, points: int) -> Floats:
    """Level circles about the y axis, as [ring, point, xyz]."""
    angle = np.arange(points) * (math.tau / points)
    x, z = radii[:, None] * np.cos(angle), radii[:, None] * np.sin(angle)
    return np.stack(np.broadcast_arrays(x, heights[:, None], z), axis=-1)


def ring_triangles(rings: Floats) -> Floats:
    """Join closed rings of points, [ring, point, xyz], each to the next."""
    return rings.reshape(-1, 3).take(_ring_corners(*rings.shape[:2]), axis=0).astype(np.float32)


@cache
def _ring_corners(rings: int, points: int) -> Floats:
    """The numbers of the six corners of each square between two rings."""
    here = np.arange(rings * points).reshape(rings, points)
    onward = np.roll(here, -1, axis=1)
    return np.stack((here[:-1], onward[:-1], here[1:], onward[:-1], onward[1:], here[1:]), axis=2)


def lathe(
    profile: Sequence[tuple[float, float]], sides: int, colour: Colour, rough: float = 0, twist: float = 0
) -> Mesh:
    """Turn (radius, height) pairs, listed from the bottom up, about the y axis."""
    radius, height = np.array(profile, dtype=np.float32).T[..., None]
    angle = (np.arange(sides) + 0.5 + twist * np.arange(len(profile))[:, None]) * (2 * math.pi / sides)
    if rough:
        luck = Dice(str(profile), sides).fractions(2 * angle.size).reshape(2, *angle.shape) * 2 - 1
        height = height + luck[0] * radius * rough * 0.6
        radius = radius * (1 + luck[1] * rough)
    rings = np.empty((*angle.shape, 3))
    rings[..., X] = radius * np.cos(angle)
    rings[..., Y] = height
    rings[..., Z] = -radius * np.sin(angle)
    return faces(ring_triangles(rings), colour)


def post(radius: float, bottom: float, top: float, colour: Colour, sides: int = 6, taper: float = 1) -> Mesh:
    return lathe([(0, bottom), (radius, bottom), (radius * taper, top), (0, top)], sides, colour)


def box(width: float, bottom: float, top: float, depth: float, colour: Colour) -> Mesh:
    return place(post(math.sqrt(0.5), bottom, top, colour, 4), scale=(width, 1, depth))


def blob(radius: float, height: float, colour: Colour, sides: int = 6, rings: int = 2) -> Mesh:
    """A lumpy ball about the origin, `height` from its middle to its top."""
    # The rings are drawn a little toward the middle, away from the poles.
    steps = [0, *(i + 0.25 * (1 - 2 * i / (rings + 1)) for i in range(1, rings + 1)), rings + 1]
    angles = [math.pi * step / (rings + 1) for step in steps]
    profile = [(round(radius * math.sin(a), 4), -height * math.cos(a)) for a in angles]
    return lathe(profile, sides, colour, rough=0.14, twist=0.5)


def hoop(radius: float, half_thickness: float, sides: int, colour: Colour) -> Mesh:
    """It stands upright about the origin, and is open to the north and south."""
    around = np.arange(sides + 1)[:, None] * (math.tau / sides)
    section = np.arange(4) * (math.tau / 4)
    radii = radius + half_thickness * np.cos(section)
    points = np.broadcast_arrays(
        radii * np.cos(around), radii * np.sin(around), half_thickness * np.sin(section)
    )
    return faces(ring_triangles(np.stack(points, axis=-1)), colour)


def place(
    mesh: Mesh,
    at: Sequence[float] = (0, 0, 0),
    turn_deg: float = 0,
    lean_deg: float = 0,
    scale: float | tuple[float, float, float] = 1,
) -> Mesh:
    """A copy that is scaled, leant to the east, turned clockwise and then moved."""
    lean = math.radians(lean_deg)
    turn = math.radians(turn_deg)
    leaning = np.array(((math.cos(lean), -math.sin(lean), 0), (math.sin(lean), math.cos(lean), 0), (0, 0, 1)))
    turning = np.array(((math.cos(turn), 0, math.sin(turn)), (0, 1, 0), (-math.sin(turn), 0, math.cos(turn))))
    both = leaning @ turning
    mesh = mesh.copy()
    corners = mesh.reshape(-1, FIELDS)
    corners[:, POSITION] = (corners[:, POSITION] * scale) @ both + at
    corners[:, NORMAL] = unit((corners[:, NORMAL] / scale) @ both)
    return mesh


def rotation(pitch_deg: Floats, yaw_deg: Floats, roll_deg: Floats) -> Floats:
    """Matrices for row vectors. Pitch lifts the front, yaw turns it right, and roll lifts the right side."""

    def about(first: int, second: int, degrees: Floats) -> Floats:
        matrix = np.zeros((*np.shape(degrees), 3, 3), dtype=np.float32)
        still = 3 - first - second
        matrix[..., still, still] = 1
        sin, cos = np.sin(np.radians(degrees)), np.cos(np.radians(degrees))
        matrix[..., first, first] = matrix[..., second, second] = cos
        matrix[..., first, second], matrix[..., second, first] = sin, -sin
        return matrix

    return about(0, 1, roll_deg) @ about(1, 2, pitch_deg) @ about(0, 2, yaw_deg)


def join(*meshes: Mesh) -> Mesh:
    return np.concatenate(meshes)


def marked(mesh: Mesh, field: int, value: float | Floats = 1.0) -> Mesh:
    mesh = mesh.copy()
    mesh[..., field] = value
    return mesh


def weathered(mesh: Mesh, amount: float = 0.09) -> Mesh:
    """Give each face its own shade, so that stone reads as stone."""
    mesh = mesh.copy()
    mesh[..., COLOUR] *= (1 + (Dice(len(mesh)).fractions(len(mesh)) * 2 - 1) * amount)[:, None, None]
    return mesh


def foliage(mesh: Mesh) -> Mesh:
    """Tint a crown, darken it toward its underside and soften its facets."""
    mesh = marked(weathered(mesh, 0.06), TINTED)
    points = mesh[..., POSITION]
    low, high = points[..., Y].min(), points[..., Y].max()
    height = ((points[..., Y] - low) / (high - low))[..., None]
    mesh[..., COLOUR] *= LEAF_SHADE + (LEAF_SUN - LEAF_SHADE) * height
    outward = points - points.mean(axis=(0, 1))
    mesh[..., NORMAL] += unit(outward) * 0.8
    return skyward(mesh, 0.35)


def skyward(mesh: Mesh, amount: float) -> Mesh:
    """Tip the normals upward, so that more of it catches the light."""
    mesh = mesh.copy()
    normals = mesh[..., NORMAL] + (0, amount, 0)
    mesh[..., NORMAL] = unit(normals)
    return mesh


def swaying(mesh: Mesh, reach_m: float) -> Mesh:
    """Let the wind move the top by `reach_m`, and the foot not at all."""
    share = np.maximum(mesh[..., Y], 0) / mesh[..., Y].max()
    return marked(mesh, SWAY, share * share * reach_m)
