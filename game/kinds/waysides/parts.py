"""The parts that waysides' meshes share."""

from ...modelling.masonry import DARK
from ...modelling.palette import Colour, Palette, rgb
from ...modelling.shapes import Mesh, blob, join, lathe, place, weathered

STRAW, ORANGE = rgb("dcb765"), rgb("f08a2c")
BURIED_M = -0.4
_POOL = rgb("5fd0d0")


def ring_of(mesh: Mesh, count: int, radius_m: float) -> Mesh:
    return join(*(place(place(mesh, (0, 0, radius_m)), turn_deg=360 * n / count) for n in range(count)))


def ball(radius: float, at: tuple[float, float, float], colour: Colour, squash: float = 1.0) -> Mesh:
    return place(blob(radius, radius * squash, colour), at)


def pair_of_balls(apart_m: float, up_m: float, back_m: float, size_m: float, colour: Colour = DARK) -> Mesh:
    return join(*(place(blob(size_m, size_m, colour, 5), (x, up_m, back_m)) for x in (-apart_m, apart_m)))


def pool(palette: Palette, radius_m: float, stones: int) -> Mesh:
    rim = ring_of(blob(radius_m * 0.3, 0.36, palette.stone, 5), stones, radius_m)
    return join(weathered(rim), lathe([(radius_m, 0.16), (0, 0.17)], stones, _POOL))


def teddy(fur: Colour) -> Mesh:
    """It sits 0.2 m above the origin, and looks south."""
    return join(
        ball(0.3, (0, 0.55, 0), fur, 1.15),
        ball(0.22, (0, 1.02, 0), fur),
        pair_of_balls(0.17, 1.22, 0, 0.08, fur),
        pair_of_balls(0.2, 0.38, 0.32, 0.12, fur),
        pair_of_balls(0.08, 1.06, 0.2, 0.03),
    )
