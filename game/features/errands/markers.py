"""What the errands' markers share."""

from ...kinds.barriers import Barrier
from ...modelling.masonry import PALE, TIMBER
from ...modelling.palette import Colour, Palette, rgb
from ...modelling.shapes import SWAY, Mesh, box, faces, join, lathe, place, post, skyward, weathered
from .errand import Marker

TIN = rgb("cfd6da")
STRAW = rgb("d9b65c")
AT_THE_START = (Barrier(radius_m=0.5, tall_m=0.8),)
_RIBBON = rgb("2fb7c4")


def flag_mesh(height_m: float, length_m: float, colour: Colour) -> Mesh:
    tip = (length_m, height_m - length_m * 0.25, 0.1)
    flag = faces([(0, height_m, 0), (0, height_m - length_m * 0.5, 0), tip], colour, both_sides=True)
    flag[..., SWAY] = flag[..., 0] / length_m * 0.25
    return skyward(flag, 1.5)


def streamer_mesh() -> Mesh:
    """Every errand begins under one."""
    return place(join(post(0.04, -1, 2.9, PALE, 4), flag_mesh(2.9, 1.1, _RIBBON)), (0.7, 0, 0.3))


def stump_mesh() -> Mesh:
    return weathered(
        join(
            lathe([(0.55, -1), (0.4, 0.15), (0.36, 0.55)], 7, TIMBER),
            lathe([(0.36, 0.55), (0, 0.55)], 7, STRAW),
        )
    )


def _notice_mesh(palette: Palette) -> Mesh:
    board = join(box(1.0, 0.95, 1.65, 0.08, TIMBER), place(box(0.7, 1.05, 1.55, 0.02, PALE), (0, 0, -0.07)))
    return skyward(join(post(0.06, -1, 0.95, TIMBER, 4), board), 0.8)


NOTICE = Marker(_notice_mesh, barriers=AT_THE_START)
