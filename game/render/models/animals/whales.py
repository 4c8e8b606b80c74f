"""Dolphins and whales."""

import math

from ....modelling.shapes import Mesh, join
from ....play.animals.sighting import Action
from .anatomy import BLACK, bead, pair, sheet, tube
from .rig import TUCKED_AWAY, Clip, Part, Pose, Rig, Skeleton, Turn, cycle, trunk


def _swimmer(front: Mesh, tail: Mesh, flukes: Mesh, beat_s: float, *more: Part) -> Rig:
    """The tail joins on at -0.3, and the flukes at -0.85. Other parts are hidden while it swims."""

    def beating(share: float) -> Pose:
        angle = share * math.tau
        turns = {"tail": Turn(4 + 11 * math.sin(angle)), "flukes": Turn(-20 * math.cos(angle))}
        return Pose(turns | {part.name: TUCKED_AWAY for part in more}, airborne=True)

    parts = [
        trunk(front, (0, 0)),
        Part("tail", tail, (-0.3, 0)),
        Part("flukes", flukes, (-0.85, 0), "tail"),
        *more,
    ]
    return Rig(Skeleton(parts), {Action.SWIM: cycle(beating, beat_s, 4)}, Action.SWIM)


def _flukes(span: float, colour: str, under: str) -> Mesh:
    outline = [
        (-0.8, 0, 0),
        (-0.9, 0.01, span * 0.65),
        (-1.12, 0.03, span),
        (-1.05, 0.01, span * 0.4),
        (-0.99, 0, 0),
    ]
    return pair(sheet(outline, colour, under))


def dolphin() -> Rig:
    back, side, belly = "5f7f9e", "8fabc4", "eef2f4"
    flank = (back, side, belly, belly)
    rings = [
        (-0.34, 0, 0.17),
        (0.05, 0.02, 0.215),
        (0.45, 0, 0.18),
        (0.66, -0.03, 0.115),
        (0.73, -0.07, 0.05),
        (0.9, -0.09, 0.035),
        (0.92, -0.09, 0),
    ]
    fin = tube([(0.05, 0.17, 0.15), (-0.06, 0.33, 0.07), (-0.22, 0.43, 0)], back, 4, 0.25)
    flipper = sheet([(0.4, -0.1, 0.13), (0.12, -0.28, 0.36), (0.22, -0.11, 0.14)], back)
    front = join(tube(rings, flank, width=0.9), fin, pair(flipper, bead((0.58, 0.01, 0.125), 0.024, BLACK)))
    tail = tube([(-0.9, 0, 0.03), (-0.6, 0, 0.1), (-0.28, 0, 0.175)], flank, width=0.85)
    return _swimmer(front, tail, _flukes(0.3, back, side), 0.7)


def whale() -> Rig:
    back, side, belly, spray = "4a6280", "62799a", "dfe6ea", "f2f9ff"
    flank = (back, back, side, belly, "b9c6d0")
    rings = [
        (-0.34, 0, 0.18),
        (0.05, -0.01, 0.24),
        (0.45, -0.02, 0.23),
        (0.75, -0.03, 0.16),
        (0.9, -0.03, 0.08),
        (0.93, -0.03, 0),
    ]
    fin = tube([(-0.2, 0.16, 0.09), (-0.31, 0.26, 0)], back, 4, 0.3)
    flipper = sheet([(0.42, -0.1, 0.19), (0.3, -0.2, 0.5), (0.02, -0.3, 0.72), (0.26, -0.11, 0.2)], belly)
    knobs = [bead((0.82 - n * 0.09, 0.08 + n * 0.037, 0.03), 0.016, side, 3) for n in range(3)]
    front = join(tube(rings, flank, 8), fin, pair(flipper, bead((0.55, -0.03, 0.2), 0.02, BLACK), *knobs))
    tail = tube([(-0.9, 0, 0.03), (-0.6, 0, 0.1), (-0.28, 0, 0.185)], flank, 8, 0.85)
    jet = tube(
        [(0.45, 0.2, 0.008), (0.45, 0.5, 0.04), (0.44, 0.64, 0.11), (0.43, 0.73, 0.08), (0.43, 0.76, 0)],
        spray,
    )
    drops = [
        bead((0.44 + ahead, 0.58, out), 0.035, spray)
        for ahead, out in ((0.15, 0), (-0.15, 0.05), (0, -0.15), (0, 0.15))
    ]
    rig = _swimmer(front, tail, _flukes(0.38, back, belly), 5, Part("spout", join(jet, *drops), (0.45, 0.2)))
    puffs = [Pose({"spout": Turn(size=size)}, airborne=True) for size in (0.001, 0.8, 1.1, 1.2, 0.001, 0.001)]
    return Rig(rig.skeleton, rig.clips | {Action.FLOAT: Clip(puffs, 4.5)}, Action.SWIM)
