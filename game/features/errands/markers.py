"""What the errands' markers share."""

from ...geometry.points import Point, part_way
from ...kinds.barriers import Barrier
from ...modelling.masonry import PALE, TIMBER
from ...modelling.palette import Colour, rgb
from ...modelling.shapes import SWAY, Mesh, faces, join, lathe, place, post, skyward, weathered
from ...modelling.trinkets import BRIGHTS, lying

TIN = rgb("cfd6da")
STRAW = rgb("d9b65c")
AT_THE_START = (Barrier(radius_m=0.5, tall_m=0.8),)
AT_A_POLE = (Barrier(radius_m=0.15, tall_m=3.0),)
EARTH = rgb("6b4a2f")
LEAF = rgb("5ea845")
STUMP_M = 0.55
_RIBBON = rgb("2fb7c4")
_CLAY = rgb("c8693f")
_FLAG_M = 0.6


def flag_mesh(height_m: float, length_m: float, colour: Colour) -> Mesh:
    tip = (length_m, height_m - length_m * 0.25, 0.1)
    flag = faces([(0, height_m, 0), (0, height_m - length_m * 0.5, 0), tip], colour, both_sides=True)
    flag[..., SWAY] = flag[..., 0] / length_m * 0.25
    return skyward(flag, 1.5)


def streamer_mesh() -> Mesh:
    """It shows a goal from afar."""
    return place(join(post(0.04, -1, 2.9, PALE, 4), flag_mesh(2.9, 1.1, _RIBBON)), (0.7, 0, 0.3))


def stump_mesh() -> Mesh:
    return weathered(
        join(
            lathe([(0.55, -1), (0.4, 0.15), (0.36, STUMP_M)], 7, TIMBER),
            lathe([(0.36, STUMP_M), (0, STUMP_M)], 7, STRAW),
        )
    )


def pot_mesh() -> Mesh:
    pot = lathe([(0, -0.5), (0.3, -0.5), (0.32, 0), (0.46, 0.5), (0.5, 0.62), (0.42, 0.62)], 8, _CLAY)
    return join(pot, lathe([(0.42, 0.62), (0, 0.58)], 8, EARTH))


def disc_mesh(radius_m: float, colour: Colour, sides: int = 10) -> Mesh:
    """It stands upright about the origin, and faces north."""
    return lying(post(radius_m, -0.01, 0.01, colour, sides))


def bunting_mesh(start: Point, end: Point, count: int) -> Mesh:
    """A string of bright flags."""

    def along(share: float, below_m: float = 0.0) -> Point:
        x, y, z = part_way(start, end, share)
        return x, y - below_m, z

    string = faces([start, end, along(0.5, 0.05)], PALE, both_sides=True)
    flags = [
        faces(
            [along(number / count), along((number + 0.9) / count), along((number + 0.45) / count, _FLAG_M)],
            BRIGHTS[number % len(BRIGHTS)],
            both_sides=True,
        )
        for number in range(count)
    ]
    return skyward(join(string, *flags), 1.5)
