"""Doll: an outfit's parts, put together in any posture."""

from functools import cache, cached_property
from typing import NamedTuple

import numpy as np

from ....geometry.points import Vector
from ....maths.grids import Floats
from ....modelling.masonry import LAMP
from ....modelling.palette import rgb
from ....modelling.shapes import (
    COLOUR,
    GLOW,
    NORMAL,
    POSITION,
    Mesh,
    cross,
    join,
    marked,
    place,
    rotation,
    skyward,
    unit,
)
from ....modelling.trinkets import RED
from ....modelling.turnery import turned
from .gestures import Face, Posture
from .head import BROW_M, head_mesh
from .outfit import CREAM, INK, NECK_M, WOOD, Outfit, ball, stick

_SHOULDER: Vector = (0.2, 0.78, 0.0)
_LAMP_HAND: Vector = (0.56, 0.84, 0.3)
_UMBRELLA_HAND: Vector = (0.58, 0.8, 0.32)
_UMBRELLA_DEG = (-4.0, -4.0)  # tipped ahead, and outward
_FEET_APART_M = 0.34
_BOOTS = rgb("5b3d2e")
_SKYWARD = 0.85  # they turn to the player, and so often have their backs to the sun
_LAMPLIGHT = (1.0, 0.9, 0.74)
_LAMPLIT_GLOW = 0.68


class Gear(NamedTuple):
    """What they hold for the hour and the weather. The umbrella takes the place of the tool."""

    lamp: bool = False
    umbrella: bool = False


class Doll:
    def __init__(self, outfit: Outfit) -> None:
        self.outfit = outfit
        self._heads: dict[Face, Mesh] = {}

    def head(self, face: Face) -> Mesh:
        """With its hat on."""
        if face not in self._heads:
            outfit = self.outfit
            self._heads[face] = join(
                head_mesh(outfit.skin, outfit.hair, face), place(outfit.hat, (0, BROW_M, 0))
            )
        return self._heads[face]

    @cached_property
    def _sleeve(self) -> Mesh:
        """It is a metre long, and points up."""
        return turned([(0.1, 0), (0.085, 1)], 5, self.outfit.sleeves)

    @cached_property
    def _mitten(self) -> Mesh:
        return ball(0.1, self.outfit.skin)

    def posed(self, posture: Posture, gear: Gear) -> Mesh:
        """Every posture with the same gear has the same triangles in the same order."""
        tool, tool_hand, free_hand = self.outfit.tool, posture.tool_hand, posture.free_hand
        ahead_deg, out_deg = posture.tool_ahead_deg, posture.tool_out_deg
        if gear.umbrella:
            tool, tool_hand, (ahead_deg, out_deg) = _umbrella(), _UMBRELLA_HAND, _UMBRELLA_DEG
        if gear.lamp and free_hand[1] < _LAMP_HAND[1]:
            free_hand = _LAMP_HAND
        pitches = (-posture.bow_deg, -posture.nod_deg, -ahead_deg, 70 * posture.is_seated)
        yaws = (posture.twist_deg, posture.look_deg, 0, 0)
        rolls = (-posture.sway_deg, -posture.tilt_deg, -out_deg, 0)
        of_body, of_head, of_tool, of_feet = rotation(*np.array((pitches, yaws, rolls)))

        rise = np.array((0, NECK_M * (posture.stretch - 1), 0))
        right, left = _on_side(1, tool_hand) + rise, _on_side(-1, free_hand) + rise
        upper = [
            _moved(self.outfit.coat, np.diag((1, posture.stretch, 1))),
            _moved(self.head(posture.face), of_head, (0, NECK_M * posture.stretch, 0)),
            *self._arm(_on_side(1, _SHOULDER) + rise, right),
            *self._arm(_on_side(-1, _SHOULDER) + rise, left),
            _moved(tool, of_tool, right),
        ]
        if gear.lamp:
            upper.append(_moved(_lamp(), of_body.T, left))
        body = _moved(join(*upper), of_body, (0, posture.hop_m, 0))
        boots = [_moved(_boot(), of_feet, _foot(side, posture)) for side in (1, -1)]
        mesh = skyward(join(body, *boots), _SKYWARD)
        mesh[..., POSITION] *= self.outfit.size
        return _lamplit(mesh) if gear.lamp else mesh

    def _arm(self, shoulder: Floats, hand: Floats) -> tuple[Mesh, Mesh]:
        along = unit(hand - shoulder)
        across = unit(cross(along, np.array((0.0, 0.0, 1.0))))
        axes = np.array((across, along, cross(across, along)))
        sleeve = _moved(self._sleeve, axes, shoulder)
        sleeve[..., POSITION] += self._sleeve[..., 1, None] * (hand - shoulder - along)
        return sleeve, _moved(self._mitten, np.eye(3), hand)


def _on_side(side: int, spot: Vector) -> Floats:
    out_m, up_m, ahead_m = spot
    return np.array((side * out_m, up_m, -ahead_m))


def _foot(side: int, posture: Posture) -> Vector:
    if posture.is_seated:
        return side * _FEET_APART_M * 0.65, 0.14 + side * posture.stride_m, -0.5
    return side * _FEET_APART_M / 2, max(posture.hop_m, 0.0), -side * posture.stride_m


def _moved(mesh: Mesh, axes: Floats, to: Floats | Vector = (0, 0, 0)) -> Mesh:
    mesh = mesh.copy()
    mesh[..., POSITION] = mesh[..., POSITION] @ axes + to
    mesh[..., NORMAL] = mesh[..., NORMAL] @ axes
    return mesh


def _lamplit(mesh: Mesh) -> Mesh:
    """So that whoever holds a lamp can be seen by it."""
    mesh[..., COLOUR] *= _LAMPLIGHT
    mesh[..., GLOW] = np.maximum(mesh[..., GLOW], _LAMPLIT_GLOW)
    return mesh


@cache
def _boot() -> Mesh:
    return place(
        turned([(0, 0), (0.14, 0), (0.12, 0.12), (0, 0.19)], 5, _BOOTS), (0, 0, -0.12), scale=(1, 1, 1.6)
    )


@cache
def _lamp() -> Mesh:
    """It hangs from the origin."""
    glass = marked(turned([(0, -0.5), (0.12, -0.48), (0.17, -0.22)], 5, LAMP), GLOW)
    return join(glass, turned([(0.19, -0.22), (0, -0.06)], 5, INK))


@cache
def _umbrella() -> Mesh:
    stripes = [RED, CREAM]
    canopy = turned([(0, 1.85), (1.05, 1.52), (0.66, 1.88), (0, 2.02)], 8, stripes)
    return join(
        stick(WOOD, 0.025, (0, -0.15, 0), (0, 0.7, 0), (0, 1.35, 0), (-0.3, 1.8, 0.1)),
        place(canopy, (-0.3, 0, 0.1)),
    )
