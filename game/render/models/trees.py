"""Trees: a trunk, branches, and clumps that are dark inside and have leaves all over them."""

import math

import numpy as np

from ...maths.exact import Dice
from ...modelling.masonry import BARK
from ...modelling.palette import Colour, rgb
from ...modelling.shapes import (
    COLOUR,
    NORMAL,
    POSITION,
    WHITE,
    Mesh,
    X,
    Y,
    Z,
    blob,
    cross,
    faces,
    foliage,
    join,
    lathe,
    place,
    unit,
    weathered,
)

BIRCH_BARK = rgb("e4dfd2")
_PALM_BARK = rgb("ac875a")
_INSIDE: Colour = (0.76, 0.73, 0.75)  # a clump, beneath its leaves
_LEAF_LIFT = 0.45  # how far a leaf stands off it

Clump = tuple[float, float, float, float]
"""Its x, y, z and radius."""


def broadleaf(fine: bool) -> Mesh:
    clumps = [(0, 6.9, 0, 2.25), (2.0, 5.2, 0.6, 1.8), (-1.6, 5.4, -1.4, 1.9), (-0.8, 5.0, 2.0, 1.7)]
    if fine:
        clumps += [(0.9, 5.7, -2.1, 1.6), (-2.5, 4.5, 0.5, 1.1)]
    trunk = _barked(lathe([(0.55, -1.5), (0.27, 2.7), (0, 6.5)], 6 if fine else 4, BARK))
    branches = [_branch(1.9 + number * 0.25, clump, 0.2, BARK) for number, clump in enumerate(clumps[1:])]
    return join(trunk, *branches, _crown(clumps, 0.82, *((32, 1.0) if fine else (16, 1.25))))


def birch(fine: bool) -> Mesh:
    clumps = [(0, 7.9, 0, 1.45), (1.0, 5.7, 0.5, 1.2), (-1.0, 6.1, -0.5, 1.15)]
    if fine:
        clumps += [(-0.2, 4.6, 1.1, 0.8), (0.3, 5.0, -1.2, 0.85)]
    branches = [_branch(clump[Y] - 2.4, clump, 0.08, BIRCH_BARK) for clump in clumps[1:]]
    return join(_birch_trunk(), *branches, _crown(clumps, 1.4, *((26, 0.8) if fine else (15, 1.0))))


def conifer(fine: bool) -> Mesh:
    tiers, boughs = (7, 7) if fine else (5, 6)
    crown = []
    for tier in range(tiers):
        share = tier / tiers
        bottom = 2.5 + share * 9.8
        top = min(bottom + 9.8 / tiers * 2.1, 13)
        crown.append(place(_boughs(3.2 * (1 - share * 0.88), bottom, top, boughs), turn_deg=tier * 97))
    trunk = _barked(lathe([(0.45, -1.5), (0.22, 3.8)], 6 if fine else 4, BARK))
    return join(trunk, foliage(join(*crown)))


def palm(fine: bool) -> Mesh:
    trunk = lathe([(0.34, -1.5), (0.22, 3), (0.18, 5.6), (0.17, 8)], 4, _PALM_BARK)
    trunk[..., X] += np.maximum(trunk[..., Y], 0) ** 2 * 0.016
    count, frond = (9, _frond(7)) if fine else (7, _frond(4))
    fronds = [place(frond, (1.02, 8, 0), 360 * i / count, (-18, 14, 0)[i % 3]) for i in range(count)]
    return join(_barked(trunk), foliage(join(*fronds)))


def leafy(lump: Mesh, count: int, leaf_m: float) -> Mesh:
    """A lump about the origin, darkened, with leaves all over it. Each is a folded kite that hangs."""
    spin, size, shade, *weights = (
        Dice("leaves", round(float(lump[..., Y].max()) * 100)).fractions(6 * count).reshape(6, -1, 1)
    )
    hosts = lump[np.arange(count) * len(lump) // count]
    shares = np.stack(weights, axis=1) + 0.15
    roots = (hosts[..., POSITION] * shares).sum(axis=1) / shares.sum(axis=1)
    outward = unit(hosts[:, 0, NORMAL] + unit(roots))
    sideways = unit(cross(outward, np.array([(0.01, 1.0, 0.0)])))
    hanging = unit(cross(outward, sideways) + sideways * (spin * 3 - 1.5))
    length_m = leaf_m * (0.8 + size * 0.4)
    along = unit(hanging + outward * _LEAF_LIFT) * length_m
    across = cross(outward, hanging) * length_m * 0.33
    stalk = roots - along * 0.3 + outward * length_m * 0.14
    tip, widest = stalk + along, stalk + along * 0.45 - outward * length_m * 0.08
    kites = faces(np.stack((stalk, tip, widest + across, stalk, widest - across, tip), axis=1), WHITE)
    kites[..., COLOUR] *= (1 + shade * 0.32).repeat(2, axis=0)[..., None]
    kites[:, 0, COLOUR] *= 0.8
    inside = lump.copy()
    inside[..., COLOUR] *= _INSIDE
    return join(inside, kites)


def _crown(clumps: list[Clump], tallness: float, leaves_each: int, leaf_m: float) -> Mesh:
    parts = []
    for x, y, z, radius in clumps:
        clump = leafy(blob(radius, radius * tallness, WHITE, 5, 2), leaves_each, leaf_m)
        clump[..., COLOUR] *= 1 + clump[..., Y, None] * (0.13 / radius / tallness)
        parts.append(place(clump, (x, y, z)))
    return foliage(join(*parts))


def _branch(fork_m: float, clump: Clump, radius: float, colour: Colour) -> Mesh:
    """From this high on the trunk into the middle of a clump."""
    x, y, z, _ = clump
    out_m, up_m = math.hypot(x, z), y - fork_m
    spike = lathe([(radius, 0), (0, math.hypot(out_m, up_m) * 1.2)], 3, colour)
    return place(spike, (0, fork_m, 0), math.degrees(math.atan2(z, x)), math.degrees(math.atan2(out_m, up_m)))


def _boughs(radius: float, bottom: float, top: float, count: int) -> Mesh:
    """One tier of a conifer: a star of drooping boughs, dark by the trunk and pale at the tips."""
    tier = lathe([(0, bottom + radius * 0.35), (radius, bottom), (0, top)], count * 2, WHITE, rough=0.12)
    points = tier[..., POSITION]
    on_rim = np.hypot(points[..., X], points[..., Z]) > radius / 2
    corner = np.floor(np.arctan2(points[..., Z], points[..., X]) / math.pi * count)
    is_tip = on_rim & (corner % 2 == 0)
    points[is_tip] -= (0, radius * 0.1, 0)
    points[on_rim & ~is_tip] *= (0.6, 1, 0.6)
    points[on_rim & ~is_tip] += (0, radius * 0.12, 0)
    tier = faces(points, WHITE)
    tier[..., COLOUR] *= np.where(is_tip, 1.55, np.where(on_rim, 0.95, 0.74))[..., None]
    tier[tier[:, 0, NORMAL][:, Y] < 0, :, COLOUR] *= 0.85
    return weathered(tier, 0.13)


def _frond(pairs: int) -> Mesh:
    """It arches to the east, with pointed leaflets down each side of its rib."""
    shares = np.linspace(0, 1, pairs + 1)
    rib = np.stack((shares * 4.0, shares * (3.9 - shares * 4.5), shares * 0), axis=1)
    width = np.sin(shares[1:, None] * 2.4 + 0.3)
    sides = [rib[1:] + width * (0.35, -0.45, side) for side in (-0.95, 0.95)]
    corners = np.stack((rib[:-1], rib[1:], sides[0], rib[:-1], sides[1], rib[1:]), axis=1)
    return faces(corners, WHITE, both_sides=True)


def _barked(trunk: Mesh) -> Mesh:
    """Each side has its own shade and darkens toward the leaves, so that it looks round in shade too."""
    corners = np.sin(np.arctan2(trunk[..., Z], trunk[..., X]) * 2) * 0.14
    sides = trunk[..., NORMAL][..., X] * 0.14 + corners
    under_leaves = trunk[..., Y] / trunk[..., Y].max() * 0.3
    trunk[..., COLOUR] *= (1.15 + sides - under_leaves)[..., None]
    return trunk


def _birch_trunk() -> Mesh:
    """White, with dark scars that lie just off its four faces."""
    scars = []
    for number in range(8):
        y = 0.5 + number * 0.55
        half_m = (0.26 - (y + 1.5) * 0.02) * math.sqrt(0.5)
        out_m = half_m + 0.012
        scar = [(-half_m, y, out_m), (half_m * 0.6, y + 0.03, out_m), (-half_m, y + 0.11, out_m)]
        scars.append(place(faces(scar, BARK), turn_deg=number * 90))
    return join(lathe([(0.26, -1.5), (0.08, 7.5)], 4, BIRCH_BARK), *scars)
