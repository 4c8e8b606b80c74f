"""The flat outlines that stand in for far trees: twelve corners of crown and three of trunk."""

from dataclasses import dataclass

from ...world.world import Prop

CROWN_CORNERS = 12
TRUNK = tuple(range(CROWN_CORNERS, CROWN_CORNERS + 3))
Corner = tuple[float, float, float]
"""Metres across and up at scale 1, and a shade."""


@dataclass(frozen=True)
class Outline:
    crown: tuple[Corner, ...]
    near: tuple[int, ...]
    """The triangles that give it its shape, three corners each."""
    far: tuple[int, ...]
    """Fewer, for when it is only a few pixels tall."""
    trunk_top: tuple[float, float] | None = None

    @property
    def trunk(self) -> tuple[int, ...]:
        """Its triangle, if it has one. It is drawn at every distance, or the crown would float."""
        return TRUNK if self.trunk_top else ()


def _fan(rim: int) -> tuple[int, ...]:
    """Triangles from a middle corner, which comes after `rim` others, to each side."""
    return tuple(corner for number in range(rim) for corner in (rim, number, (number + 1) % rim))


def _rounded(half_width: float, bottom: float, top: float, lumps: float) -> tuple[Corner, ...]:
    """Three lobes with notches between them, anticlockwise from the lower right, and then the middle."""
    notch = 1 - lumps
    rim = (
        (0.5, 0.0, 0.56),
        (1.0, 0.2, 0.72),
        (0.95, 0.46, 1.0),
        (0.8 * notch, 0.58, 0.76),
        (0.56, 0.87, 1.16),
        (-0.05, 1.0, 1.22),
        (-0.62, 0.82, 1.14),
        (-0.8 * notch, 0.6, 0.76),
        (-1.0, 0.44, 0.98),
        (-0.92, 0.14, 0.7),
        (-0.3, 0.03, 0.54),
        (0.05, 0.42, 0.86),
    )
    return tuple((across * half_width, bottom + up * (top - bottom), shade) for across, up, shade in rim)


def _tier(half_width: float, bottom: float, top: float, shade: float) -> tuple[Corner, ...]:
    return (half_width, bottom, shade), (0, top, shade - 0.22), (-half_width, bottom, shade)


def _arm(side: int, low: float) -> tuple[Corner, ...]:
    """A cactus's: its shoulder, its elbow, its tip and the crook inside."""
    corners = (0, 0, 0.85), (1.2, 0.2, 0.9), (1.05, 1.8, 1.1), (0.7, 0.6, 1.0)
    return tuple((across * side, low + up, shade) for across, up, shade in corners)


_ROUND_FAR = (0, 2, 8, 0, 8, 9, 2, 4, 8, 4, 6, 8)
_CONIFER = (*_tier(2.9, 2.1, 7.6, 0.78), *_tier(2.3, 4.8, 10.2, 0.92), *_tier(1.6, 7.6, 12, 1.05))
_PALM = (
    *((4.6, 6.4, 0.85), (3.2, 8.4, 1.1), (4.2, 9.3, 1.0), (2.2, 9.4, 1.15)),
    *((-0.4, 9.5, 1.15), (-2.3, 9.1, 1.0), (-1.3, 8.3, 1.1), (-2.7, 6.3, 0.85)),
    *((2.3, 6.2, 0.9), (0.6, 7.0, 0.8), (-0.2, 6.6, 0.8), (1.0, 8.0, 0.85)),
)
_STEM = (-0.36, -0.5, 0.85), (0.36, -0.5, 0.85), (0.3, 4, 1.05), (-0.3, 3.9, 1.05)
_CACTUS = (*_STEM, *_arm(1, 1.4), *_arm(-1, 0.9))

OUTLINES = {
    Prop.BROADLEAF: Outline(_rounded(3.7, 2.8, 8.9, 0.22), _fan(11), _ROUND_FAR, (0, 6.2)),
    Prop.CONIFER: Outline((*_CONIFER, *_tier(0.9, 10.2, 13.2, 1.14)), tuple(range(12)), (0, 10, 2), (0, 7.9)),
    Prop.BIRCH: Outline(_rounded(2.2, 3.2, 10, 0.1), _fan(11), _ROUND_FAR, (0, 7)),
    Prop.PALM: Outline(
        _PALM,
        (11, 0, 1, 11, 2, 3, 11, 4, 5, 11, 6, 7, 11, 9, 8, 11, 10, 9),
        (2, 5, 9),
        (1.2, 9.2),
    ),
    Prop.CACTUS: Outline(_CACTUS, (0, 1, 2, 0, 2, 3, 4, 5, 7, 5, 6, 7, 8, 9, 11, 9, 10, 11), (0, 1, 2)),
    Prop.BUSH: Outline(_rounded(1.35, -0.3, 1.45, 0.1), _ROUND_FAR, _ROUND_FAR),
    Prop.BOULDER: Outline(_rounded(1.3, -0.4, 1.6, 0), _ROUND_FAR, _ROUND_FAR),
}
