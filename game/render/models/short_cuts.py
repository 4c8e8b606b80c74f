"""The windsock, the glider on its stand, a handhold, and the lamplighter's chests with what carries them."""

from itertools import combinations

import numpy as np

from ...features.short_cuts.hideaways import FLAG_M, PERCH_M
from ...modelling.carpentry import Carpentry
from ...modelling.masonry import PALE, TIMBER
from ...modelling.palette import rgb
from ...modelling.shapes import (
    COLOUR,
    GLOW,
    POSITION,
    SWAY,
    Mesh,
    X,
    Y,
    Z,
    blob,
    box,
    faces,
    join,
    lathe,
    marked,
    place,
    post,
    skyward,
)
from ...modelling.trinkets import BRASS, SKYWARD
from .glider import AMBER, CORAL, CREAM, wing_mesh

_POLE_M = 5.2
_SOCK_RINGS = ((0.42, 0.0), (0.36, 0.55), (0.3, 1.1), (0.24, 1.65), (0.18, 2.2), (0.12, 2.75))
_DROOP_DEG = 28  # so that its stripes show from behind too
_ENVELOPE = ((0.6, 2.4), (2.2, 4.2), (3.1, 6.2), (2.8, 8.0), (1.6, 9.3), (0, 9.7))
_GORES = 10
_ROPE = rgb("cdb88f")


def windsock_mesh() -> Mesh:
    """It streams north, which is the way to fly."""
    bands = [
        lathe(_SOCK_RINGS[number : number + 2], 6, CREAM if number % 2 else CORAL)
        for number in range(len(_SOCK_RINGS) - 1)
    ]
    mouth = lathe([(0, 0.2), _SOCK_RINGS[0]], 6, AMBER)
    sock = place(join(*bands, mouth), turn_deg=-90, lean_deg=90 + _DROOP_DEG)
    sock[..., SWAY] = np.abs(sock[..., Z]) * 0.12
    sock = place(marked(sock, GLOW, 0.35), (0, _POLE_M - 0.3, -0.25))
    return skyward(join(post(0.06, -1, _POLE_M, PALE, 5), sock), 0.9)


def resting_glider_mesh() -> Mesh:
    """On its bar, with its nose in the air, so that a walker sees the cloth."""
    wing = wing_mesh(as_a_prize=False).copy()
    along_m, sag_m = -wing[..., Z] - 1.05, wing[..., Y] - 1.1
    swept_m = np.abs(wing[..., X]) * 0.22
    wing[..., X] *= 0.8
    wing[..., Y] = 1.9 + along_m * 0.42 + sag_m - swept_m
    wing[..., Z] = 1.3 - along_m * 0.55 + swept_m
    cloth = marked(faces(wing[..., POSITION], wing[..., COLOUR]), GLOW, 0.4)
    frame = Carpentry()
    corners = (0, 2.2, 0.6), (-0.75, 0.1, 0.5), (0.75, 0.1, 0.5)
    for start, end in combinations(corners, 2):
        frame.beam(TIMBER, start, end, 0.04)
    return join(skyward(cloth, 1.2), frame.mesh())


def handhold_mesh() -> Mesh:
    """Pale on dark, so that it shows on any rock."""
    knob = marked(blob(0.19, 0.14, rgb("ffd23f"), 5, 1), GLOW, 0.5)
    plate = blob(0.27, 0.2, rgb("3b2f2a"), 5, 1)
    return skyward(join(place(plate, (0, -0.02, -0.03)), place(knob, (0, 0.1, 0.13))), SKYWARD)


def chest_mesh() -> Mesh:
    lid = place(lathe([(0, -0.5), (0.33, -0.5), (0.33, 0.5), (0, 0.5)], 6, CORAL), (0, 0.5, 0), lean_deg=90)
    straps = [place(box(0.1, 0, 0.86, 0.7, BRASS), (side, 0, 0)) for side in (-0.3, 0.3)]
    return skyward(marked(join(box(1.0, 0, 0.5, 0.64, CORAL), lid, *straps), GLOW, 0.4), SKYWARD)


def _flag() -> Mesh:
    """Swallow-tailed, and in the glider's colours."""
    top, middle, foot = FLAG_M, FLAG_M - 0.8, FLAG_M - 1.6
    tails = [
        faces([(0, edge, 0), (0, middle, 0), (2.8, edge, 0.3)], colour, both_sides=True)
        for edge, colour in ((top, CORAL), (foot, AMBER))
    ]
    cloth = marked(join(*tails), GLOW, 0.4)
    cloth[..., SWAY] = cloth[..., X] * 0.12
    return join(post(0.05, -0.2, FLAG_M, PALE, 4), skyward(cloth, 1.5))


def platform_mesh() -> Mesh:
    """Planks on stilts, for a cliff or for open water. A chest stands at the origin."""
    corners = [(east, 0, south) for east in (-0.8, 0.8) for south in (-0.8, 0.8)]
    stilts = [place(post(0.08, -PERCH_M - 1.5, -0.1, TIMBER, 4), corner) for corner in corners]
    deck = skyward(join(box(1.9, -0.14, 0, 1.9, TIMBER), *stilts), SKYWARD)
    return join(deck, place(_flag(), (0.8, 0, 0.8)))


def balloon_mesh() -> Mesh:
    """A chest stands at the origin, on its tray."""
    envelope = lathe(_ENVELOPE, _GORES, CREAM)
    middles = envelope[..., POSITION].mean(axis=1)
    gore = np.floor(np.arctan2(middles[:, Z], middles[:, X]) / (2 * np.pi) * _GORES + 0.5)
    envelope[gore % 2 == 0, :, COLOUR] = CORAL
    ropes = [place(post(0.025, 0, 2.5, _ROPE, 3), (east, 0, 0)) for east in (-0.62, 0.62)]
    tray = post(0.85, -0.3, 0, TIMBER, 8)
    return skyward(join(marked(envelope, GLOW, 0.6), tray, *ropes), 0.9)
