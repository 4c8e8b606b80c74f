"""Trinkets: small parts that move. White corners that are tinted take a thing's colour."""

from collections.abc import Callable
from itertools import pairwise

from .masonry import TIMBER
from .palette import rgb
from .shapes import GLOW, TINTED, WHITE, Mesh, blob, box, faces, join, lathe, marked, place, post, skyward
from .things import LazyPoses, Model, Shadows

BRASS, RED = rgb("d9a84e"), rgb("d9483b")
BRIGHTS = tuple(rgb(code) for code in ("f0564a", "f79a3a", "f7d94a", "62c76a", "4aa8f0", "a679e8"))
"""In the rainbow's order."""
SPRAY = rgb("bfeaff")
CORD_M = 2.0
SKYWARD = 0.55
"""How far normals tip upward, so that a side with its back to the sun is not gloomy."""
_CORD_RANGE_M = 130.0


def trinket(*poses: Callable[[], Mesh], range_m: float = 1e6, fade_m: float = 10.0) -> Model:
    """Give a function for each pose. None is called until the trinket is first wanted."""
    built = LazyPoses(lambda: [skyward(build(), SKYWARD) for build in poses], len(poses))
    return Model(built, range_m, fade_m, Shadows.HILLS)


def tinted(mesh: Mesh) -> Mesh:
    return marked(mesh, TINTED)


def shining(mesh: Mesh) -> Mesh:
    return marked(tinted(mesh), GLOW)


def lying(mesh: Mesh) -> Mesh:
    """What pointed up points north."""
    return place(mesh, turn_deg=-90, lean_deg=90)


def bell_mesh() -> Mesh:
    """It hangs from the origin."""
    return lathe([(0, -0.8), (0.62, -1.1), (0.42, -0.8), (0.32, -0.25), (0, 0)], 8, BRASS)


def _wheel_mesh() -> Mesh:
    rim = place(box(0.24, 0.24, 0.3, 0.05, BRASS))
    spokes = [place(box(0.04, -0.38, 0.38, 0.04, BRASS), lean_deg=lean) for lean in range(0, 180, 45)]
    return join(*spokes, *(place(rim, lean_deg=lean) for lean in range(0, 360, 45)))


def _heart_mesh() -> Mesh:
    half = [(0, -0.95), (0.9, 0), (0.97, 0.45), (0.7, 0.8), (0.3, 0.8), (0, 0.4)]
    fans = [
        [(0, 0, 0), (side * x, y, 0), (side * next_x, next_y, 0)]
        for side in (-1, 1)
        for (x, y), (next_x, next_y) in pairwise(half)
    ]
    return marked(faces(fans, rgb("ff5c7c"), both_sides=True), GLOW)


HEART = trinket(_heart_mesh)
SPARK = trinket(lambda: shining(blob(1, 1, WHITE, 4, 1)))
PEBBLE = trinket(lambda: tinted(blob(1, 0.55, WHITE)))
PETAL = trinket(lambda: shining(faces([(-1, 0, 0), (1, 0, 0), (0, -1.6, 0)], WHITE, True)))
FLAME = trinket(lambda: shining(lathe([(0, 0), (0.3, 0.25), (0, 1)], 4, WHITE)))
RIPPLE = trinket(lambda: shining(lathe([(1, 0), (0.86, 0.01)], 12, WHITE)))
CORD = trinket(
    lambda: lying(lathe([(0.025, 0), (0.025, CORD_M)], 3, rgb("cdb88f"))), range_m=_CORD_RANGE_M, fade_m=1
)
SEAT = trinket(lambda: tinted(box(1.1, -0.06, 0, 0.35, WHITE)))
HANDLE_POST = trinket(lambda: post(0.09, -1, 1.25, TIMBER))
HANDLE_WHEEL = trinket(_wheel_mesh)
