"""An islander's head, with each of its faces."""

from ....modelling.palette import Colour, rgb
from ....modelling.shapes import Mesh, join, place, skyward
from ....modelling.turnery import Inlay, Outline, oval, turned
from .gestures import Face
from .outfit import BROW_RADIUS_M, HEAD_SIDES, INK

BROW_M = 0.5
"""Above the neck, which is the head's origin."""
_PROFILE = [(0.15, -0.02), (0.33, 0.07), (0.41, 0.24), (BROW_RADIUS_M, BROW_M)]
_CHIN, _CHEEKS, _EYES = range(3)
_BLUSH, _LIPS = rgb("f2706a"), rgb("7a2630")

# The faces are blended into each other, so each has the same corners in the same order.
_EYE_HEIGHTS = {Face.CALM: 0.24, Face.SPEAKING: 0.26, Face.GLAD: 0.2, Face.EYES_SHUT: 0.06}
_MOUTHS = {
    Face.CALM: (0.27, 0.26),
    Face.SPEAKING: (0.2, 0.6),
    Face.GLAD: (0.35, 0.55),
    Face.EYES_SHUT: (0.27, 0.26),
}
"""Half the width, and the depth."""


def head_mesh(skin: Colour, hair: Colour, face: Face) -> Mesh:
    """It is open at the top, where the hat goes."""
    cheek = _blushing(skin, 0.6)
    inlays = {(_CHEEKS, 0): Inlay(_smile(*_MOUTHS[face]), _LIPS)}
    for side in (-1, 1):
        inlays[_EYES, side] = Inlay(oval(0.5 - side * 0.24, 0.36, 0.19, _EYE_HEIGHTS[face], 8), INK)
        inlays[_CHEEKS, side] = Inlay(oval(0.5 + side * 0.14, 0.7, 0.26, 0.24), cheek)
    nape = [hair if 2 < side < HEAD_SIDES - 2 else skin for side in range(HEAD_SIDES)]
    temples = [hair if 1 < side < HEAD_SIDES - 1 else skin for side in range(HEAD_SIDES)]
    nose = turned([(0, -0.035), (0.06, 0), (0, 0.055)], 5, _blushing(skin, 0.3))
    head = turned(_PROFILE, HEAD_SIDES, skin, nape, temples, inlays=inlays)
    return skyward(join(head, place(nose, (0, 0.275, -0.42))), 0.3)


def _smile(half_width: float, depth: float) -> Outline:
    top = 0.86
    corners = [(-1, 0), (-0.65, 0.7), (0, 1), (0.65, 0.7), (1, 0), (0, 0.12)]
    return [(0.5 + across * half_width, top - down * depth) for across, down in corners]


def _blushing(skin: Colour, share: float) -> Colour:
    red, green, blue = (own + (blush - own) * share for own, blush in zip(skin, _BLUSH, strict=True))
    return red, green, blue
