"""Foxes, hares, bears and the other mammals with paws."""

import math
from dataclasses import replace

from ....modelling.shapes import Mesh, join
from ....play.animals.sighting import Action
from .anatomy import BLACK, IVORY, Coat, Tube, bead, pair, put, spike, tube
from .four_legs import Legs, four_legged
from .heads import ears, muzzled_head, round_ears
from .rig import TUCKED_AWAY, Clip, Pose, Rig, Turn, both_sides

_PINK = "e8b0a6"


def _barrel(half_length: float, up: float, rump: float, chest: float, coats: Coat | list[Coat]) -> Tube:
    """A plain body, by the radii of its two ends."""
    rings = [
        (-half_length, up, 0),
        (-half_length + rump * 0.45, up, rump * 0.82),
        (-half_length * 0.3, up, rump),
    ]
    return Tube([*rings, (half_length - chest * 0.7, up, chest), (half_length, up, 0)], coats, width=0.9)


def _fox(coat: str, socks: str, tail_tip: str, ear_pair: Mesh, head: float) -> Rig:
    cheeks = pair(spike((0.2, -0.3, 0.6), (-0.3, -0.45, 1.45), 0.42, IVORY))
    brush = [
        (-0.34, 0.42, 0.04),
        (-0.52, 0.36, 0.11),
        (-0.72, 0.31, 0.125),
        (-0.84, 0.31, 0.085),
        (-0.98, 0.35, 0),
    ]
    return four_legged(
        _barrel(0.4, 0.4, 0.135, 0.15, (coat, coat, coat, IVORY)),
        Tube([(0.24, 0.4, 0.14), (0.42, 0.57, 0.095)], (coat, IVORY)),
        put(
            muzzled_head((coat, IVORY), (coat, IVORY), 1.9, 0.3, ear_pair, cheeks, eye=0.17),
            pitch=-8,
            size=head,
        ),
        Tube(brush, [coat, coat, tail_tip, tail_tip]),
        Legs(0.24, -0.26, 0.35, 0.075, 0.062, (coat, socks, socks), haunch=1.5, paw=0.008),
    )


def fox() -> Rig:
    return _fox("e8742a", "382a26", IVORY, ears(1.25, 0.5, "b9531d", IVORY, 18, tip="382a26"), 0.13)


def fennec() -> Rig:
    return _fox("efcf9a", "f6e3bf", "4a372b", ears(2.5, 0.9, "efcf9a", "f2bfae", 36), 0.145)


def hare() -> Rig:
    coat, pale = "b48a58", "f1e4cc"
    rings = [(-0.28, 0.2, 0), (-0.21, 0.21, 0.14), (-0.06, 0.23, 0.165), (0.13, 0.25, 0.115), (0.22, 0.26, 0)]
    long_ears = ears(3.1, 0.46, coat, _PINK, 12, tip=BLACK, lean=14)
    return four_legged(
        Tube(rings, (coat, coat, coat, pale), width=0.85),
        Tube([(0.11, 0.26, 0.1), (0.21, 0.39, 0.07)], (coat, pale)),
        put(
            muzzled_head(coat, (coat, pale), 1.35, 0.5, long_ears, nose="8a5a50", eye=0.23),
            pitch=-12,
            size=0.095,
        ),
        Tube([(-0.25, 0.22, 0), (-0.31, 0.25, 0.06), (-0.37, 0.28, 0)], IVORY, 5),
        Legs(0.13, -0.12, 0.18, 0.075, 0.042, (coat, coat, pale), haunch=2.6, slender=0.6, paw=0.014),
        hops=True,
        sits_up=True,
    )


def squirrel() -> Rig:
    coat, tail = "cf6428", "e07d3c"
    plume = [
        (-0.17, 0.15, 0.025),
        (-0.29, 0.2, 0.06),
        (-0.29, 0.35, 0.09),
        (-0.29, 0.48, 0.09),
        (-0.38, 0.55, 0.06),
    ]
    head = muzzled_head(
        (coat, coat, IVORY), (coat, IVORY), 1.3, 0.42, ears(1.4, 0.36, coat, tail, 10, "8a3c18"), eye=0.25
    )
    return four_legged(
        _barrel(0.19, 0.15, 0.11, 0.08, (coat, coat, IVORY, IVORY)),
        Tube([(0.1, 0.16, 0.075), (0.19, 0.24, 0.055)], (coat, IVORY)),
        put(head, size=0.08),
        Tube([*plume, (-0.47, 0.48, 0)], tail, width=0.85),
        Legs(0.11, -0.09, 0.11, 0.055, 0.032, (coat, coat, coat), haunch=2.2, slender=0.6, paw=0.01),
        hops=True,
        sits_up=True,
    )


def marmot() -> Rig:
    coat, pale, dark = "a9875c", "e0bc84", "55463a"
    teeth = bead((1.25, -0.66), 0.17, IVORY)
    rig = four_legged(
        _barrel(0.3, 0.2, 0.175, 0.14, (coat, coat, pale, pale)),
        Tube([(0.16, 0.21, 0.135), (0.3, 0.27, 0.1)], (coat, pale)),
        put(
            muzzled_head((dark, coat, coat, pale), pale, 1.25, 0.58, round_ears(0.26, dark), teeth),
            size=0.115,
        ),
        Tube([(-0.27, 0.16, 0.03), (-0.4, 0.12, 0.05), (-0.52, 0.11, 0)], [coat, dark], 4),
        Legs(0.17, -0.17, 0.13, 0.09, 0.05, (coat, coat, dark), haunch=1.7, slender=0.65, paw=0.012),
        sits_up=True,
    )
    return replace(rig, portrait=Action.WATCH_AHEAD)


def badger() -> Rig:
    grey, dark = "94918f", "2e2b2d"
    stripes = (IVORY, "4a4648", IVORY, IVORY)
    return four_legged(
        _barrel(0.42, 0.26, 0.2, 0.17, (grey, grey, grey, dark)),
        Tube([(0.26, 0.26, 0.16), (0.45, 0.26, 0.11)], (grey, grey, dark)),
        put(
            muzzled_head(stripes, stripes, 2.0, 0.36, round_ears(0.3, IVORY), eye=0.15), pitch=-14, size=0.135
        ),
        Tube([(-0.38, 0.28, 0.04), (-0.5, 0.24, 0.045), (-0.58, 0.19, 0)], "cfcac4", 4),
        Legs(0.24, -0.25, 0.18, 0.11, 0.07, (dark, dark, dark), slender=0.7, paw=0.012),
    )


def _bear(coat: str, legs: str, muzzle: str) -> Rig:
    rings = [(-0.8, 0.76, 0), (-0.64, 0.76, 0.34), (-0.2, 0.74, 0.43), (0.3, 0.8, 0.44), (0.64, 0.76, 0)]
    return four_legged(
        Tube(rings, coat, 7, 0.88),
        Tube([(0.36, 0.8, 0.35), (0.78, 0.86, 0.23)], coat),
        put(muzzled_head(coat, muzzle, 1.55, 0.42, round_ears(0.36, legs), eye=0.12), pitch=-10, size=0.28),
        Tube([(-0.74, 0.86, 0.06), (-0.84, 0.82, 0.07), (-0.88, 0.74, 0)], coat, 4),
        Legs(0.34, -0.46, 0.58, 0.22, 0.2, (coat, legs, legs), haunch=1.25, slender=0.7, paw=0.025),
    )


def brown_bear() -> Rig:
    return _bear("86593a", "65412b", "c9a173")


def spirit_bear() -> Rig:
    return _bear("f8efd9", "ead9b5", "dcbd8e")


def lemur() -> Rig:
    grey = "a7a3a3"
    curl = [
        (-0.26, 0.34),
        (-0.35, 0.42),
        (-0.39, 0.53),
        (-0.39, 0.64),
        (-0.37, 0.75),
        (-0.38, 0.86),
        (-0.45, 0.95),
    ]
    tail = [*((*spot, 0.048) for spot in [*curl, (-0.55, 0.96)]), (-0.63, 0.88, 0)]
    patches = pair(
        put(bead((0, 0), 0.36, BLACK, 5), (0.6, 0.25, 0.54), yaw=-35), bead((0.76, 0.3, 0.72), 0.17, "f5a623")
    )
    head = muzzled_head(
        (grey, IVORY, IVORY), BLACK, 1.55, 0.33, ears(0.9, 0.42, IVORY, IVORY, 48), patches, eye=0.05
    )
    return four_legged(
        _barrel(0.29, 0.33, 0.115, 0.105, ("9b8c82", grey, grey, IVORY)),
        Tube([(0.17, 0.33, 0.095), (0.31, 0.44, 0.065)], (grey, IVORY)),
        put(head, size=0.105),
        Tube(tail, [IVORY, BLACK], 4),
        Legs(0.18, -0.18, 0.29, 0.07, 0.05, (grey, "c9c5c2", BLACK), haunch=1.6, slender=0.55, paw=0.01),
        sits_up=True,
    )


def red_panda() -> Rig:
    coat, dark, ring = "cc5522", "33231f", "eeb877"
    tail = [
        (-0.3 - n * 0.1, 0.3 - 0.035 * n + 0.006 * n * n, r)
        for n, r in enumerate((0.06, 0.095, 0.105, 0.105, 0.095, 0.07, 0))
    ]
    marks = pair(
        spike((0.35, -0.25, 0.65), (0.1, -0.4, 1.35), 0.42, IVORY), bead((0.68, 0.62, 0.36), 0.15, IVORY)
    )
    return four_legged(
        _barrel(0.35, 0.29, 0.16, 0.15, (coat, coat, coat, dark)),
        Tube([(0.2, 0.3, 0.14), (0.38, 0.38, 0.1)], (coat, dark)),
        put(
            muzzled_head(coat, IVORY, 1.3, 0.42, ears(0.95, 0.48, IVORY, dark, 35), marks, eye=0.16),
            size=0.145,
        ),
        Tube(tail, [coat, ring, coat, ring, coat, dark], 5),
        Legs(0.2, -0.21, 0.22, 0.085, 0.068, (dark, dark, dark), slender=0.7, paw=0.01),
        sits_up=True,
    )


def otter() -> Rig:
    coat, pale = "7a5337", "ead7b7"
    rings = [
        (-0.4, 0.17, 0.06),
        (-0.26, 0.2, 0.13),
        (-0.05, 0.21, 0.135),
        (0.22, 0.18, 0.11),
        (0.34, 0.18, 0),
    ]
    whiskers = pair(*(spike((1.1, -0.3, 0.4), (1.0, up, 1.5), 0.05, IVORY) for up in (-0.1, -0.55)))
    return four_legged(
        Tube(rings, (coat, coat, coat, pale)),
        Tube([(0.2, 0.18, 0.105), (0.36, 0.24, 0.085), (0.44, 0.32, 0.075)], (coat, pale)),
        put(muzzled_head((coat, pale), pale, 1.25, 0.6, round_ears(0.22, coat), whiskers), size=0.095),
        Tube([(-0.36, 0.18, 0.085), (-0.56, 0.1, 0.055), (-0.84, 0.06, 0)], coat),
        Legs(0.21, -0.23, 0.13, 0.075, 0.05, (coat, coat, "4f3524"), haunch=1.4, slender=0.65, paw=0.012),
        sits_up=True,
    )


def beaver() -> Rig:
    coat, dark = "8a5833", "3d332f"
    teeth = tube([(1.3, -0.5, 0.12), (1.32, -1.1, 0.12), (1.32, -1.12, 0)], "f29a2e", 4, 2.2)
    paddle = [(-0.32, 0.12, 0.012), (-0.45, 0.07, 0.024), (-0.68, 0.05, 0.026), (-0.78, 0.05, 0)]
    return four_legged(
        _barrel(0.36, 0.24, 0.22, 0.165, coat),
        Tube([(0.2, 0.25, 0.155), (0.36, 0.3, 0.115)], coat),
        put(muzzled_head(coat, "b8895c", 1.3, 0.62, round_ears(0.25, dark), teeth, eye=0.16), size=0.135),
        Tube(paddle, dark, 6, 5.5),
        Legs(0.2, -0.18, 0.13, 0.11, 0.055, (coat, dark, dark), haunch=1.9, slender=0.65, paw=0.016),
        sits_up=True,
    )


def capybara() -> Rig:
    coat, dark = "b5814c", "6a4a30"
    return four_legged(
        _barrel(0.5, 0.42, 0.28, 0.245, coat),
        Tube([(0.28, 0.44, 0.22), (0.5, 0.6, 0.14)], coat),
        put(
            muzzled_head(coat, "9a6a3e", 1.85, 0.82, round_ears(0.25, dark), nose=dark, eye=0.15),
            pitch=-6,
            size=0.17,
        ),
        Tube([(-0.47, 0.42, 0.03), (-0.52, 0.4, 0)], coat, 3),
        Legs(0.27, -0.28, 0.28, 0.13, 0.09, (coat, dark, dark), haunch=1.6, slender=0.55, paw=0.01),
    )


def hedgehog() -> Rig:
    fur, dark, pale = "dfc398", "5c4533", "a88b68"
    spines = []
    for row, (forward, radius) in enumerate(
        ((0.12, 0.12), (0.04, 0.15), (-0.05, 0.155), (-0.13, 0.125), (-0.18, 0.06))
    ):
        count = 3 if radius < 0.1 else 6 + row % 2
        for number in range(count):
            angle = math.radians(-95 + 190 * number / (count - 1))
            up, right = math.cos(angle) * radius, math.sin(angle) * radius
            start, end = (
                (forward, 0.14 + up * 0.7, right * 0.7),
                (forward * 1.2 - 0.07, 0.15 + up * 1.42, right * 1.35),
            )
            spines.append(spike(start, end, 0.045, pale if (number + row) % 3 == 0 else dark))
    rig = four_legged(
        _barrel(0.2, 0.14, 0.14, 0.12, (dark, dark, dark, fur)),
        Tube([(0.1, 0.12, 0.09), (0.2, 0.12, 0.07)], fur),
        put(muzzled_head(fur, fur, 1.9, 0.3, round_ears(0.32, pale), eye=0.19), size=0.075),
        Tube([(-0.18, 0.08, 0.015), (-0.22, 0.06, 0)], fur, 3),
        Legs(0.1, -0.1, 0.075, 0.07, 0.028, (fur, pale, pale), slender=0.7, paw=0.006),
        join(*spines),
    )
    ball = Pose(
        both_sides("fore", TUCKED_AWAY) | both_sides("hind", TUCKED_AWAY) | {"neck": Turn(-60, size=0.4)}
    )
    return replace(rig, clips=rig.clips | {Action.REST: Clip([ball], 1, [Pose()])})
