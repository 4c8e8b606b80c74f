"""Trees, bushes and boulders."""

import math
from functools import cache

import numpy as np

from ...modelling.masonry import BARK
from ...modelling.palette import rgb
from ...modelling.shapes import (
    COLOUR,
    NORMAL,
    TINTED,
    WHITE,
    Mesh,
    X,
    Y,
    Z,
    blob,
    faces,
    foliage,
    join,
    lathe,
    marked,
    place,
    swaying,
    weathered,
)
from ...world.world import Prop

BIRCH_BARK = rgb("e4dfd2")
_PALM_BARK = rgb("ac875a")
_MOSS = np.array((0.96, 1.12, 0.8))  # on a boulder's top


@cache
def prop_mesh(kind: Prop, fine: bool) -> Mesh:
    """`fine` models have two or three times the triangles."""
    sides, rings = (7, 3) if fine else (5, 2)
    match kind:
        case Prop.BROADLEAF:
            lumps = [(0, 6.4, 0, 2.9), (1.9, 4.7, 0.7, 2.1), (-1.7, 4.9, -0.9, 2.2)]
            lumps += [(-0.6, 4.6, 2.0, 1.8), (0.7, 5.0, -2.0, 1.8)] if fine else []
            crown = [place(blob(r, r * 0.86, WHITE, sides, rings), (x, y, z)) for x, y, z, r in lumps]
            trunk = _barked(lathe([(0.55, -1.5), (0.24, 4.6)], sides - 1, BARK))
            return swaying(join(trunk, foliage(join(*crown))), 0.3)
        case Prop.CONIFER:
            tiers = 5 if fine else 3
            cones = []
            for tier in range(tiers):
                share = tier / tiers
                radius = 3.0 * (1 - share * 0.8)
                bottom = 2.3 + share * 9.2
                top = min(bottom + 9.2 / tiers * 1.85, 13) if tier < tiers - 1 else 13
                cones.append(place(_boughs(radius, bottom, top, sides + 1), turn_deg=tier * 25))
            trunk = _barked(lathe([(0.45, -1.5), (0.24, 3.2)], 4, BARK))
            return swaying(join(trunk, foliage(join(*cones))), 0.3)
        case Prop.BIRCH:
            lumps = [(0, 7.2, 0, 1.9), (0.9, 5.0, 0.4, 1.4), *([(-1.0, 5.5, -0.5, 1.3)] if fine else [])]
            crown = [place(blob(r, r * 1.45, WHITE, sides, rings), (x, y, z)) for x, y, z, r in lumps]
            return swaying(join(_birch_trunk(), foliage(join(*crown))), 0.5)
        case Prop.PALM:
            return _palm(9 if fine else 7)
        case Prop.CACTUS:
            limb = lathe([(0.3, -1), (0.38, 3.4), (0.24, 3.85), (0, 4)], sides + 1, WHITE)
            elbow = place(lathe([(0.2, 0), (0.22, 1.0)], 4, WHITE), (0, 1.5, 0), lean_deg=75)
            arm = join(elbow, place(limb, (0.95, 1.9, 0), scale=(0.65, 0.3, 0.65)))
            return marked(weathered(join(limb, arm, place(arm, (0, -0.5, 0), 170))), TINTED)
        case Prop.BUSH:
            lumps = [(-0.1, 0.7, 0, 0.8), (0.65, 0.3, 0.3, 0.7), (-0.55, 0.2, -0.45, 0.72)]
            lumps += [(-0.3, 0.2, 0.7, 0.6)] if fine else []
            crown = [place(_mound(r, sides), (x, y, z)) for x, y, z, r in lumps]
            return swaying(foliage(join(*crown)), 0.06)
    stone = lathe([(1.1, -1.4), (1.3, 0.4), (0.85, 1.3), (0, 1.6)], sides, WHITE, rough=0.28, twist=0.5)
    stone[..., COLOUR] *= (0.95 + stone[..., Y, None] * 0.16).clip(0.85, 1.2)
    stone[stone[:, 0, NORMAL][:, Y] > 0.8, :, COLOUR] *= _MOSS
    return marked(weathered(stone, 0.13), TINTED)


def _barked(trunk: Mesh) -> Mesh:
    """Each side has its own shade and darkens toward the leaves, so that it looks round in shade too."""
    corners = np.sin(np.arctan2(trunk[..., Z], trunk[..., X]) * 2) * 0.14
    sides = trunk[..., NORMAL][..., X] * 0.14 + corners
    under_leaves = trunk[..., Y] / trunk[..., Y].max() * 0.3
    trunk[..., COLOUR] *= (1.15 + sides - under_leaves)[..., None]
    return trunk


def _boughs(radius: float, bottom: float, top: float, sides: int) -> Mesh:
    """One tier of a conifer. Every other corner droops, and is pale with new growth."""
    tier = lathe([(0, bottom + 0.5), (radius, bottom), (0, top)], sides, WHITE, rough=0.08)
    on_rim = np.hypot(tier[..., X], tier[..., Z]) > radius / 2
    corner = np.floor(np.arctan2(tier[..., Z], tier[..., X]) / math.tau * sides)
    droops = on_rim & (corner % 2 == 0)
    tier[droops, Y] -= radius * 0.07
    tier[on_rim & ~droops, Y] += radius * 0.06
    tier[..., COLOUR] *= np.where(droops, 1.3, np.where(on_rim, 1.08, 0.74))[..., None]
    return tier


def _birch_trunk() -> Mesh:
    """White, with dark scars that lie just off its four faces."""
    scars = []
    for number in range(8):
        y = 0.5 + number * 0.55
        half_m = (0.26 - (y + 1.5) * 0.02) * math.sqrt(0.5)
        out_m = half_m + 0.012
        scar = [(-half_m, y, out_m), (half_m * 0.6, y + 0.03, out_m), (-half_m, y + 0.11, out_m)]
        scars.append(place(faces(scar, BARK), turn_deg=number * 90))
    return join(lathe([(0.26, -1.5), (0.12, 5.6)], 4, BIRCH_BARK), *scars)


def _mound(radius: float, sides: int) -> Mesh:
    """A lump with no underside."""
    profile = [(radius * 0.6, -1.3), (radius, radius * 0.35), (0, radius)]
    return weathered(lathe(profile, sides, WHITE, rough=0.18, twist=0.5), 0.08)


def _palm(count: int) -> Mesh:
    trunk = lathe([(0.34, -1.5), (0.22, 3), (0.18, 5.6), (0.17, 8)], 4, _PALM_BARK)
    trunk[..., X] += np.maximum(trunk[..., Y], 0) ** 2 * 0.016
    root = (0, 0, 0)
    left = (2.0, 0.45, -0.8)
    right = (2.0, 0.45, 0.8)
    rib = (2.1, 0.9, 0)
    tip = (4.2, -0.7, 0)
    frond = faces(
        [root, rib, left, root, right, rib, left, rib, tip, rib, right, tip], WHITE, both_sides=True
    )
    fronds = [place(frond, (1.02, 8, 0), 360 * i / count, (-18, 14, 0)[i % 3]) for i in range(count)]
    return swaying(join(_barked(trunk), foliage(join(*fronds))), 0.45)
