"""Every kind of prop: trees, bushes and boulders."""

from functools import cache

import numpy as np

from ...modelling.shapes import (
    COLOUR,
    NORMAL,
    TINTED,
    WHITE,
    Mesh,
    Y,
    foliage,
    join,
    lathe,
    marked,
    place,
    swaying,
    weathered,
)
from ...world.world import Prop
from .trees import birch, broadleaf, conifer, leafy, palm

_MOSS = np.array((0.96, 1.12, 0.8))  # on a boulder's top


@cache
def prop_mesh(kind: Prop, fine: bool) -> Mesh:
    """`fine` models have two or three times the triangles."""
    sides = 7 if fine else 5
    match kind:
        case Prop.BROADLEAF:
            return swaying(broadleaf(fine), 0.3)
        case Prop.CONIFER:
            return swaying(conifer(fine), 0.3)
        case Prop.BIRCH:
            return swaying(birch(fine), 0.5)
        case Prop.PALM:
            return swaying(palm(fine), 0.45)
        case Prop.CACTUS:
            limb = lathe([(0.3, -1), (0.38, 3.4), (0.24, 3.85), (0, 4)], sides + 1, WHITE)
            elbow = place(lathe([(0.2, 0), (0.22, 1.0)], 4, WHITE), (0, 1.5, 0), lean_deg=75)
            arm = join(elbow, place(limb, (0.95, 1.9, 0), scale=(0.65, 0.3, 0.65)))
            return marked(weathered(join(limb, arm, place(arm, (0, -0.5, 0), 170))), TINTED)
        case Prop.BUSH:
            lumps = [(-0.1, 0.7, 0, 0.8), (0.65, 0.3, 0.3, 0.7), (-0.55, 0.2, -0.45, 0.72)]
            lumps += [(-0.3, 0.2, 0.7, 0.6)] if fine else []
            crown = [
                place(leafy(_mound(r, sides), 14 if fine else 7, 0.55), (x, y, z)) for x, y, z, r in lumps
            ]
            return swaying(foliage(join(*crown)), 0.06)
    stone = lathe([(1.1, -1.4), (1.3, 0.4), (0.85, 1.3), (0, 1.6)], sides, WHITE, rough=0.28, twist=0.5)
    stone[..., COLOUR] *= (0.95 + stone[..., Y, None] * 0.16).clip(0.85, 1.2)
    stone[stone[:, 0, NORMAL][:, Y] > 0.8, :, COLOUR] *= _MOSS
    return marked(weathered(stone, 0.13), TINTED)


def _mound(radius: float, sides: int) -> Mesh:
    """A lump with no underside."""
    profile = [(radius * 0.6, -1.3), (radius, radius * 0.35), (0, radius)]
    return weathered(lathe(profile, sides, WHITE, rough=0.18, twist=0.5), 0.08)
