"""The parts that islanders' homes share. A home faces north, and fills a circle of `HOME_RADIUS_M`."""

from collections.abc import Sequence

from ....modelling.palette import Colour, rgb
from ....modelling.shapes import GLOW, Mesh, join, marked, weathered
from ....modelling.turnery import Inlay, Paint, arch, oval, turned
from .outfit import ball

HOME_RADIUS_M = 1.7
EAVES_M = 2.3
_FOOTING_M = -3.2  # so deep that the software renderer cuts it off at the ground
_SQUARE_SIDES = 4
_WINDOW = rgb("ffbf4d")


def walls(sides: int, paint: Paint, door: Colour, top_share: float = 1.0) -> Mesh:
    """Up to the eaves, with a door, and round windows that shine at night. The top may be narrower."""
    is_square = sides == _SQUARE_SIDES
    radius_m = HOME_RADIUS_M * (1.15 if is_square else 1)
    window = Inlay(oval(0.5, 0.58, 0.14 if is_square else 0.26, 0.16, 8), _WINDOW, glows=True)
    inlays = {(1, side): window for side in (-1, 1, sides // 2)}
    inlays[1, 0] = Inlay(arch(0.22 if is_square else 0.42, 0.82), door)
    profile = [(radius_m, _FOOTING_M), (radius_m, 0), (radius_m * top_share, EAVES_M)]
    mesh = turned(profile, sides, paint, inlays=inlays)
    if is_square:  # its front has no room for a window
        return join(mesh, marked(ball(0.16, _WINDOW, (-0.98, 1.75, -1.58)), GLOW))
    return mesh


def roof_of(profile: Sequence[tuple[float, float]], sides: int, *paints: Paint) -> Mesh:
    """Its heights are from the eaves. It begins with its underside."""
    return weathered(turned([(radius, EAVES_M + up_m) for radius, up_m in profile], sides, *paints), 0.04)
