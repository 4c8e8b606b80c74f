"""Insects and bats, which are never still."""

import math
from functools import partial

from ....modelling.shapes import GLOW, Mesh, join, marked
from ....play.animals.sighting import Action
from .anatomy import BLACK, IVORY, Spot, bead, pair, put, sheet, spike, tube
from .heads import ears, muzzled_head
from .rig import Part, Pose, Rig, Skeleton, Turn, both_sides, cycle, trunk


def _flutterer(body: Mesh, wing: Mesh, raised_deg: float, beat_deg: float, beat_s: float) -> Rig:
    def beating(reach_deg: float, share: float) -> Pose:
        return Pose(
            both_sides("wing", Turn(roll=raised_deg + reach_deg * math.sin(share * math.tau))), airborne=True
        )

    parts = [trunk(body, (0, 0)), *Part("right wing", wing).with_left_twin()]
    return Rig(Skeleton(parts), {Action.FLY: cycle(partial(beating, beat_deg), beat_s)}, Action.FLY)


def _flat(*outline: tuple[float, float]) -> list[Spot]:
    """A level outline from (forward, right) pairs."""
    return [(forward, 0, right) for forward, right in outline]


def _bordered(outline: list[Spot], colour: str, border: str) -> Mesh:
    """A wing that grows from (0, 0), with a dark edge."""
    inner = [tuple(value * 0.8 for value in spot) for spot in outline]
    edge = [
        sheet([inner[n], outline[n], outline[n + 1], inner[n + 1]], border) for n in range(len(outline) - 1)
    ]
    return join(sheet([(0, 0, 0), *inner], colour), *edge)


def _butterfly(fore: str, hind: str, border: str) -> Rig:
    body = tube([(-0.45, 0, 0), (0, 0, 0.07), (0.28, 0, 0.07), (0.38, 0, 0)], BLACK, 3)
    feelers = pair(spike((0.75, 0.15, 0.22), (0.3, 0, 0), 0.03, BLACK))
    wing = join(
        _bordered(_flat((0.62, 0.5), (0.68, 1.0), (0.2, 0.95), (-0.08, 0.7)), fore, border),
        _bordered(_flat((-0.08, 0.7), (-0.45, 0.75), (-0.7, 0.42), (-0.55, 0.1)), hind, border),
    )
    return _flutterer(join(body, feelers), marked(wing, GLOW, 0.5), 28, 44, 0.24)


def orange_butterfly() -> Rig:
    return _butterfly("ff8a1e", "ffab2e", "3a2a22")


def blue_butterfly() -> Rig:
    return _butterfly("3d9bff", "6fc4ff", "23305a")


def dragonfly() -> Rig:
    blue = "22b4e8"
    rings = [
        (-1.15, 0.06, 0),
        (-0.9, 0.03, 0.05),
        (-0.6, 0, 0.045),
        (-0.5, 0, 0.045),
        (-0.15, 0, 0.055),
        (0.1, 0, 0.12),
        (0.35, 0, 0.06),
    ]
    body = join(
        tube(rings, [BLACK, blue, BLACK, blue, "3fcf8a", "3fcf8a"], 4),
        pair(bead((0.4, 0.02, 0.07), 0.1, "1b6fd0")),
    )
    fore = sheet(_flat((0.15, 0), (0.36, 0.6), (0.36, 1.0), (0.16, 0.75)), "e2f6ff")
    hind = sheet(_flat((0.0, 0), (0.0, 0.7), (-0.16, 0.95), (-0.24, 0.5)), "c4e9fa")
    return _flutterer(body, join(fore, hind), 8, 20, 0.09)


def firefly() -> Rig:
    lamp = tube([(-0.95, -0.15, 0), (-0.7, -0.12, 0.3), (-0.35, -0.06, 0.34), (0, 0, 0.2)], "e6ff5a")
    front = tube(
        [(-0.05, 0, 0.22), (0.25, 0.02, 0.2), (0.4, 0.02, 0.14), (0.58, 0, 0)], ["3d332c", "e8702e", BLACK], 5
    )
    feelers = pair(spike((0.9, 0.25, 0.25), (0.5, 0.05, 0.03), 0.03, BLACK))
    case = sheet([(0.2, 0.16, 0.05), (0.15, 0.3, 0.6), (-0.15, 0.3, 0.75), (-0.1, 0.2, 0.25)], "4a3d33")
    wing = sheet([(0.05, 0.15, 0.05), (-0.25, 0.15, 0.85), (-0.55, 0.15, 0.65)], "dfe8d8")
    return _flutterer(join(marked(lamp, GLOW), front, feelers), join(case, wing), 10, 18, 0.1)


def bat() -> Rig:
    fur, skin = "b08a70", "8a6f80"
    body = tube([(-0.3, 0, 0), (-0.1, 0, 0.11), (0.12, 0, 0.12), (0.22, 0, 0)], fur, 5)
    glints = marked(pair(bead((0.74, 0.34, 0.76), 0.1, IVORY, 3)), GLOW)
    head = muzzled_head(fur, "b08f7c", 1.3, 0.45, ears(1.5, 0.55, skin, "d9a49a", 22), glints)
    edge = _flat(
        (0.32, 0.45),
        (0.08, 1.05),
        (-0.02, 0.78),
        (-0.26, 0.7),
        (-0.14, 0.48),
        (-0.34, 0.34),
        (-0.2, 0.2),
        (-0.3, 0),
        (0.12, 0),
    )
    return _flutterer(join(body, put(head, (0.26, 0.04), size=0.11)), sheet(edge, skin, "a58a98"), 8, 44, 0.2)
