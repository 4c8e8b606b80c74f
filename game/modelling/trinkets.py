"""The small moving parts of landmarks and waysides. White corners that are tinted take a thing's colour."""

from collections.abc import Callable

import numpy as np

from .masonry import DARK, PALE, TIMBER
from .palette import rgb
from .shapes import GLOW, TINTED, WHITE, Mesh, blob, box, faces, join, lathe, marked, place, post

BRASS, RED = rgb("d9a84e"), rgb("d9483b")
BRIGHTS = tuple(rgb(code) for code in ("f0564a", "f79a3a", "f7d94a", "62c76a", "4aa8f0", "a679e8"))
"""In the rainbow's order."""
CORD_M = 2.0
RAINBOW_M = 9.0


def _tinted(mesh: Mesh) -> Mesh:
    return marked(mesh, TINTED)


def _shining(mesh: Mesh) -> Mesh:
    return marked(_tinted(mesh), GLOW)


def _lying(mesh: Mesh) -> Mesh:
    """What pointed up points north."""
    return place(mesh, turn_deg=-90, lean_deg=90)


def bell() -> Mesh:
    """It hangs from the origin."""
    return lathe([(0, -0.8), (0.62, -1.1), (0.42, -0.8), (0.32, -0.25), (0, 0)], 8, BRASS)


def _wheel() -> Mesh:
    rim = place(box(0.24, 0.24, 0.3, 0.05, BRASS))
    spokes = [place(box(0.04, -0.38, 0.38, 0.04, BRASS), lean_deg=lean) for lean in range(0, 180, 45)]
    return join(*spokes, *(place(rim, lean_deg=lean) for lean in range(0, 360, 45)))


def _telescope() -> Mesh:
    legs = [place(post(0.035, -1.9, 0, TIMBER, 4), (0, 1.4, 0), turn, 20) for turn in (30, 150, 270)]
    tube = join(post(0.06, -0.6, 0, BRASS), post(0.12, 0, 1, BRASS, 8), post(0.15, 1, 1.12, DARK, 8))
    return join(*legs, place(tube, (0, 1.5, 0), -90, 55))


def _pinwheel() -> Mesh:
    blades = (faces([(0, 0, 0), (0, 0.4, 0), (0.25, 0.25, 0.06)], colour, True) for colour in BRIGHTS)
    return join(*(place(blade, lean_deg=number * 60) for number, blade in enumerate(blades)))


def _toadstool() -> Mesh:
    cap = _tinted(lathe([(0, 0.36), (0.32, 0.34), (0.2, 0.52), (0, 0.58)], 6, WHITE))
    spots = [
        place(place(blob(0.05, 0.04, WHITE, 3, 1), (0.21, 0.5, 0)), turn_deg=turn) for turn in (0, 130, 240)
    ]
    return join(lathe([(0.1, -0.2), (0.07, 0.36)], 4, PALE), marked(join(cap, *spots), GLOW))


def _kite() -> Mesh:
    corners = (0, 1.5, 0), (-1.2, 0.3, 0.2), (0, -1.9, 0), (1.2, 0.3, 0.2)
    return join(
        *(faces([(0, 0.3, 0), corners[n - 1], corners[n]], BRIGHTS[n % 2 * 2], True) for n in range(4))
    )


def _rainbow() -> Mesh:
    angles = np.radians(np.arange(-10, 191, 10))
    direction = np.stack((np.cos(angles), np.sin(angles), angles * 0), axis=1)
    bands = []
    for number, colour in enumerate(BRIGHTS):
        outer, inner = direction * (RAINBOW_M - number * 0.3), direction * (RAINBOW_M - number * 0.3 - 0.3)
        corners = outer[:-1], inner[:-1], outer[1:], inner[:-1], inner[1:], outer[1:]
        bands.append(faces(np.stack(corners, axis=1), colour, True))
    return marked(join(*bands), GLOW)


def _dove(wing_m: float) -> Mesh:
    wings = [
        faces([(0, 0, -0.15), (side * 0.55, wing_m, 0.05), (0, 0, 0.15)], WHITE, True) for side in (-1, 1)
    ]
    return join(_lying(lathe([(0, -0.35), (0.09, 0.05), (0, 0.3)], 4, WHITE)), *wings)


def _eye() -> Mesh:
    """It looks south."""
    white = place(blob(1, 0.75, PALE, 8, 3), scale=(1, 1, 0.3))
    return marked(join(white, place(blob(0.4, 0.45, DARK, 8, 3), (0, 0, 0.32), scale=(1, 1, 0.3))), GLOW)


def _crab() -> Mesh:
    claws = [place(blob(0.06, 0.05, RED, 4), (x, 0.07, 0.15)) for x in (-0.14, 0.14)]
    return join(place(blob(0.14, 0.06, RED), (0, 0.05, 0)), *claws)


def _duck() -> Mesh:
    yellow = BRIGHTS[2]
    head = place(blob(0.08, 0.08, yellow), (0, 0.17, -0.08))
    return join(blob(0.14, 0.11, yellow), head, place(box(0.07, 0.14, 0.17, 0.1, BRIGHTS[1]), (0, 0, -0.18)))


TRINKETS: dict[str, Callable[[], list[Mesh]]] = {
    "spark": lambda: [_shining(blob(1, 1, WHITE, 4, 1))],
    "pebble": lambda: [_tinted(blob(1, 0.55, WHITE))],
    "puff": lambda: [_shining(blob(1, 1, WHITE))],
    "petal": lambda: [_shining(faces([(-1, 0, 0), (1, 0, 0), (0, -1.6, 0)], WHITE, True))],
    "flame": lambda: [_shining(lathe([(0, 0), (0.3, 0.25), (0, 1)], 4, WHITE))],
    "ripple": lambda: [_shining(lathe([(1, 0), (0.86, 0.01)], 12, WHITE))],
    "lantern": lambda: [_shining(lathe([(0, -0.4), (0.22, -0.4), (0.4, 0.3), (0, 0.5)], 6, WHITE))],
    "cord": lambda: [_lying(lathe([(0.025, 0), (0.025, CORD_M)], 3, rgb("cdb88f")))],
    "seat": lambda: [_tinted(box(1.1, -0.06, 0, 0.35, WHITE))],
    "pulley": lambda: [
        join(blob(0.14, 0.14, RED), post(0.02, -0.7, 0, DARK), box(0.8, -0.76, -0.7, 0.06, RED))
    ],
    "tube": lambda: [_tinted(post(0.055, -1, 0, WHITE, 5))],
    "post": lambda: [post(0.09, -1, 1.25, TIMBER)],
    "wheel": lambda: [_wheel()],
    "bell": lambda: [bell()],
    "telescope": lambda: [_telescope()],
    "pinwheel": lambda: [_pinwheel()],
    "toadstool": lambda: [_toadstool()],
    "kite": lambda: [_kite()],
    "rainbow": lambda: [_rainbow()],
    "dove": lambda: [_dove(-0.25), _dove(0.35)],
    "eye": lambda: [_eye()],
    "crab": lambda: [_crab()],
    "duck": lambda: [_duck()],
}
"""Each gives its poses."""
