"""A signpost, and the names that are painted on its arms."""

from collections.abc import Sequence
from functools import cache

from ...features.paths.furniture import SIGNPOST_HEIGHT_M, Arm
from ...modelling.carpentry import Carpentry
from ...modelling.lettering import brush_strokes
from ...modelling.masonry import PALE
from ...modelling.palette import Colour, Palette, rgb
from ...modelling.shapes import Mesh, join, lathe, place, post, skyward

_POST = rgb("8f6a48")
_INK = rgb("33241a")
_TOP_ARM_M = 2.22
_ARMS_APART_M = 0.31
_HALF_ARM_M = 0.135
_BOARD_FROM_M, _BOARD_TO_M, _TIP_M = 0.06, 1.42, 1.62  # out from the post
_MARGIN_M = 0.05
_LETTER_M = 0.14
_PROUD_M = 0.008  # of the board, so that a depth buffer can tell the two apart


def signpost_mesh(arms: Sequence[Arm], palette: Palette) -> Mesh:
    parts = [
        post(0.075, -0.6, 1.1, _POST, 5),
        post(0.075, 1.1, SIGNPOST_HEIGHT_M - 0.08, _POST, 5),
        place(lathe([(0, -0.08), (0.14, -0.08), (0, 0.12)], 5, palette.paint), (0, SIGNPOST_HEIGHT_M, 0)),
    ]
    return skyward(join(*parts, _on_the_arms(arms, [_arm_mesh(palette.paint)] * len(arms))), 0.6)


def names_mesh(arms: Sequence[Arm], names: Sequence[str]) -> Mesh:
    return _on_the_arms(arms, [_name_mesh(name) for name in names])


def _on_the_arms(arms: Sequence[Arm], meshes: Sequence[Mesh]) -> Mesh:
    return join(
        *(
            place(mesh, (0, _TOP_ARM_M - _ARMS_APART_M * number, 0), arm.heading_deg)
            for number, (arm, mesh) in enumerate(zip(arms, meshes, strict=True))
        )
    )


@cache
def _arm_mesh(paint: Colour) -> Mesh:
    """It points north."""
    work = Carpentry()
    near_foot, far_foot = (0, -_HALF_ARM_M, -_BOARD_FROM_M), (0, -_HALF_ARM_M, -_BOARD_TO_M)
    near_top, far_top = (0, _HALF_ARM_M, -_BOARD_FROM_M), (0, _HALF_ARM_M, -_BOARD_TO_M)
    work.face(PALE, near_foot, far_foot, far_top, near_top, both_sides=True)
    work.face(paint, far_foot, (0, 0, -_TIP_M), far_top, both_sides=True)
    return work.mesh()


def _name_mesh(name: str) -> Mesh:
    """On both sides of an arm that points north."""
    work = Carpentry()
    near_m, far_m = _BOARD_FROM_M + _MARGIN_M, _BOARD_TO_M - _MARGIN_M
    for stroke in brush_strokes(name, _LETTER_M, far_m - near_m):
        work.face(_INK, *((_PROUD_M, up - _LETTER_M / 2, -near_m - right) for right, up in stroke))
        work.face(_INK, *((-_PROUD_M, up - _LETTER_M / 2, right - far_m) for right, up in stroke))
    return work.mesh()
