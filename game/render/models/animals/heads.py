"""Heads, ears and horns. A skull has radius 1 and its middle at (0, 0); `put` it where it belongs."""

from ....modelling.shapes import Mesh, join
from .anatomy import BLACK, Coat, bead, pair, put, spike, tube


def muzzled_head(
    skull: Coat,
    muzzle: Coat,
    length: float,
    thickness: float,
    *extras: Mesh,
    nose: str = BLACK,
    eye: float = 0.2,
) -> Mesh:
    """A mammal's head. Its muzzle is `thickness` in radius and ends `length` ahead of the middle."""
    droop = (thickness - 1) * 0.55
    rings = [(-1, 0, 0), (-0.45, 0, 0.95), (0.45, 0, 1), (1.0, droop * 0.8, thickness * 1.15 + 0.05)]
    rings += [(length, droop, thickness * 0.75), (length + 0.12, droop, 0)]
    return join(
        tube(rings, [skull, skull, skull, muzzle, muzzle]),
        bead((length + 0.05, droop + thickness * 0.35), 0.14 + thickness * 0.3, nose),
        pair(put(bead((0, 0), eye, BLACK, 5), (0.62, 0.3, 0.7), yaw=-25)),
        *extras,
    )


def ears(
    length: float,
    width: float,
    outside: str,
    inside: str,
    splay: float = 25,
    tip: str | None = None,
    lean: float = 8,
) -> Mesh:
    """Pointed ears, which fall `splay` degrees outward and `lean` degrees back."""
    depth = width * 0.55
    rings = [
        (0, -0.2, depth * 0.7),
        (0, length * 0.4, depth),
        (0, length * 0.75, depth * 0.62),
        (0, length, 0),
    ]
    ear = tube(rings, [(inside, outside), (inside, outside), tip or outside], 3, width=2)
    return pair(put(put(ear, yaw=205), (-0.25, 0.65, 0.5), pitch=lean, roll=-splay))


def round_ears(radius: float, colour: str) -> Mesh:
    return pair(
        put(bead((0, 0), radius, colour, 6), (-0.2, 0.72 + radius * 0.4, 0.62 + radius * 0.2), yaw=-70)
    )


def antlers(colour: str, size: float = 1.0, reach: float = 0.0) -> Mesh:
    """`reach` bends their tops forward."""
    beam = [(0, 0, 0.2, 0), (-0.6, 1.3, 0.18, 0.9), (-1.0, 2.7, 0.16, 1.5), (-0.5 + reach, 4.3, 0, 1.3)]
    tines = (
        ((-0.1, 0.3, 0.2), (1.3, 1.1, 0.5)),
        ((-0.6, 1.3, 0.9), (0.8, 2.3, 1.2)),
        ((-1.0, 2.6, 1.5), (0.4 + reach, 3.5, 1.9)),
        ((-1.0, 2.6, 1.5), (-1.9, 3.9, 2.0)),
    )
    antler = join(tube(beam, colour, 3), *(spike(start, end, 0.17, colour) for start, end in tines))
    return pair(put(antler, (0, 0.7, 0.35), size=size))
